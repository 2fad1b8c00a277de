//! The step that a student offers: what it can mean, or why it is wrong.

use super::justification::lettering;
use super::misfit::misfit;
use super::task::Move;
use crate::calculus::{Rule, Step, Steps};
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};
use crate::numerals::listed;
use crate::write::text::bracketed;

#[derive(Clone, Copy, PartialEq)]
pub enum Guidance {
    Full,
    /// Any instance of a rule is right, and the deriver is not asked. What it knows would answer a task which asks
    /// whether the goal follows.
    RulesOnly,
}

/// All but the first three need other questions than the task's for their whole reason.
pub enum Mistake {
    Explained(String),
    /// The step is right, but changes nothing.
    Needless(String),
    /// A move forwards has a premise that is not at hand.
    Underived(String),
    /// No rule has this step. The sentences are as displayed.
    NoInstance {
        misfit: String,
        premises: Vec<Sentence>,
        conclusion: Sentence,
    },
    /// The step is an instance of its rule, but the deriver does not have it. These premises have no fresh names.
    NotInStructure {
        reason: String,
        premises: Vec<String>,
    },
    /// The premise has no proof that keeps to the student's steps.
    DeadEnd {
        premise: String,
    },
}

impl Mistake {
    pub fn may_lack_a_step(&self) -> bool {
        !matches!(self, Self::Explained(_) | Self::DeadEnd { .. })
    }

    /// As far as it is known without further questions.
    pub fn reason(&self) -> String {
        match self {
            Self::Explained(reason) | Self::Needless(reason) | Self::Underived(reason) => reason.clone(),
            Self::NoInstance { misfit, .. } => misfit.clone(),
            Self::NotInStructure { reason, .. } => reason.clone(),
            Self::DeadEnd { premise } => format!("It is a dead end, at {premise}."),
        }
    }
}

pub fn explained(reason: impl ToString) -> Mistake {
    Mistake::Explained(reason.to_string())
}

pub fn circle(question: &Question, premise: &Sentence) -> Mistake {
    explained(format!("That goes round in a circle: the proof of {} rests on this sentence.", question.show(premise)))
}

/// `part` says what the sentence is in its step.
pub fn read_sentence(question: &mut Question, part: &str, text: &str) -> Result<Sentence, Mistake> {
    if text.trim().is_empty() {
        return Err(explained(format!("The {part} is missing.")));
    }
    let sentence = question.read(part, text).map_err(|error| {
        let column = error.place.map(|place| format!(", column {}", place.column)).unwrap_or_default();
        let hint = error.hint.map(|hint| format!("; {hint}")).unwrap_or_default();
        explained(format!("In the {part} “{text}”{column}: {}{hint}.", error.message))
    })?;
    match question.new_name_in(&sentence) {
        Some(name) => {
            Err(explained(format!("The {part} “{text}” has {name}, which is in no axiom and not in the goal.")))
        }
        None => Ok(sentence),
    }
}

/// A rule and premises, as the student wrote them.
pub struct Offer {
    pub rule: Rule,
    pub given: IndexSet<Sentence>,
    /// A student may write the concept that a helper stands for, so steps are compared as they are displayed.
    displayed: IndexSet<Sentence>,
    pub guidance: Guidance,
}

impl Offer {
    pub fn read(question: &mut Question, step: &Move, guidance: Guidance) -> Result<Self, Mistake> {
        let Some(rule) = question.rule_named(&step.rule).map_err(explained)? else {
            return Err(explained(format!("{} is a rule of another calculus.", step.rule)));
        };
        let mut given = IndexSet::default();
        for text in &step.premises {
            given.insert(read_sentence(question, "premise", text)?);
        }
        let displayed = given.iter().map(|premise| question.as_displayed(premise)).collect();
        Ok(Self { rule, given, displayed, guidance })
    }

    /// The premises of each of the deriver's steps that it can mean.
    pub fn meanings(&self, question: &mut Question, steps: &Steps) -> Vec<Vec<Sentence>> {
        let mut meanings: Vec<Vec<Sentence>> = Vec::new();
        for (&rule, premises) in steps.iter() {
            if rule == self.rule && self.has_premises(question, premises) {
                meanings.push(premises.to_vec());
            }
        }
        // Where helpers have names, a step that is just what was written goes first.
        if !question.terms().fresh_names.is_empty() {
            meanings.sort_by_key(|premises| !premises.iter().all(|premise| self.given.contains(premise)));
        }
        meanings
    }

    fn has_premises(&self, question: &mut Question, premises: &[Sentence]) -> bool {
        let displayed: IndexSet<Sentence> = premises.iter().map(|premise| question.as_displayed(premise)).collect();
        displayed == self.displayed
    }

    /// Whether the deriver has no say in which steps are right.
    pub fn is_judged_by_checker(&self, question: &Question) -> bool {
        self.guidance == Guidance::RulesOnly || !question.description().lists_every_step
    }

    /// Whether a step that the deriver lacks is right all the same, once its premises are proved. The deriver keeps to
    /// the theory's concepts only to stay small, which a student need not. A normal form is part of the task, though.
    pub fn may_leave_structure(&self, question: &Question) -> bool {
        let description = question.description();
        let is_free = description.normalising_rule.is_none() && !description.closing_rules.contains(&self.rule);
        is_free || self.is_judged_by_checker(question)
    }

    /// As the checker has it.
    pub fn is_right_for(&self, question: &mut Question, conclusion: &Sentence) -> bool {
        !self.given.contains(conclusion) && self.is_instance_of(self.rule, question, conclusion)
    }

    fn is_instance_of(&self, rule: Rule, question: &mut Question, conclusion: &Sentence) -> bool {
        let conclusion = question.as_displayed(conclusion);
        let premises: Vec<&Sentence> = self.displayed.iter().collect();
        question.calculus().checker(question.theory()).is_instance(rule, &premises, &conclusion)
    }

    /// For an offer that has no meaning: the most helpful reason that applies. `steps` are those that the deriver was
    /// found to have into the conclusion.
    pub fn mistake(&self, question: &mut Question, conclusion: &Sentence, steps: &Steps) -> Mistake {
        let name = question.rule_name(self.rule).to_owned();
        let is_instance = self.is_instance_of(self.rule, question, conclusion);
        if self.given.contains(conclusion) {
            if is_instance && question.description().normalising_rule.is_some() {
                let reason = "That step changes nothing, and you do not need it here. Go on from the same sentence.";
                return Mistake::Needless(reason.into());
            }
            return explained("A sentence cannot be a premise of itself.");
        }
        let found = steps.iter().find(|(_, premises)| self.has_premises(question, premises));
        let mut other_rule = found.map(|(&rule, _)| rule);
        if other_rule.is_none() && !is_instance && self.may_leave_structure(question) {
            let mut rules = (0..question.description().schemas.len()).map(Rule::at);
            other_rule = rules.find(|&rule| self.is_instance_of(rule, question, conclusion));
        }
        if let Some(other) = other_rule {
            let other = question.rule_name(other);
            return explained(format!("These premises do give the sentence, but by {other}, not by {name}."));
        }

        let description = question.description();
        if is_instance {
            let reason = self.why_not_in_structure(question, conclusion);
            let premises = self.displayed.iter().map(|premise| question.show(premise)).collect();
            return Mistake::NotInStructure { reason, premises };
        }
        let Some(schema) = description.schema(self.rule) else {
            return explained(format!("The file has no such step by {name}."));
        };
        let premises: Vec<Sentence> = self.displayed.iter().cloned().collect();
        let conclusion = question.as_displayed(conclusion);
        let lettering = lettering(question);
        let misfit = misfit(schema, &lettering, question.terms(), &premises, &conclusion);
        Mistake::NoInstance { misfit, premises, conclusion }
    }

    fn why_not_in_structure(&self, question: &mut Question, conclusion: &Sentence) -> String {
        let description = question.description();
        let mut from_normal_form = None;
        if self.guidance == Guidance::Full {
            from_normal_form = step_from_normal_form(question, conclusion);
        }
        let name = question.rule_name(self.rule);
        let obstacle = match description.normalising_rule {
            _ if description.closing_rules.contains(&self.rule) => {
                format!("{name} may conclude only the goal, or a part of it")
            }
            Some(_) if let Some(Step { rule, premises }) = from_normal_form => {
                let (sentence, helpers) = question.show_with_helpers(&premises[0]);
                let normal = bracketed(&sentence, &helpers);
                format!(
                    "{name} works on the normal form, where the goal is {normal}. {} gives the goal from that",
                    question.rule_name(rule)
                )
            }
            Some(normalising) if self.rule == normalising || !self.has_axiom_to_normalise(question) => {
                format!("{name} works on the normal form, which has no such step")
            }
            Some(normalising) => {
                let normalising = question.rule_name(normalising);
                format!(
                    "{name} works on the normal form. Bring an axiom into that with {normalising} before you use it"
                )
            }
            None => {
                let unproved = self.given.iter().filter(|premise| !question.may_be_leaf(premise));
                let unproved = listed(unproved.map(|premise| question.show(premise)), "and");
                format!("it can be taken only once its premises are proved. Derive {unproved} forwards first")
            }
        };
        format!("That step is sound, but {obstacle}.")
    }

    /// Where the calculus does not list its normal form, any axiom may be one.
    fn has_axiom_to_normalise(&self, question: &Question) -> bool {
        let normalisation = question.calculus().normalisation();
        let is_rewritten = |axiom| normalisation.is_none_or(|(form, _)| form.rewritten.contains_key(axiom));
        self.displayed.iter().any(|premise| question.is_stated(premise) && is_rewritten(premise))
    }
}

/// The step that reads the goal, or one direction of it, off its normal form, if `conclusion` is that and needs one.
fn step_from_normal_form(question: &mut Question, conclusion: &Sentence) -> Option<Step> {
    let closing = question.description().closing_rules;
    let displayed = question.as_displayed(conclusion);
    let is_of_goal = displayed.concepts().all(|side| question.goal.concepts().any(|own| own == side));
    if !is_of_goal || question.description().normalising_rule.is_none() {
        return None;
    }
    for (&rule, premises) in question.steps(conclusion).ok()?.iter() {
        if closing.contains(&rule) && matches!(premises, [only] if question.as_displayed(only) == displayed) {
            return Some(Step { rule, premises: premises.into() });
        }
    }
    None
}
