//! The step that a student offers, and the reason why it is wrong.

use super::feedback::Feedback;
use super::misfit::misfit;
use super::moves::Guidance;
use super::task::Move;
use crate::answer::DeriverName;
use crate::calculus::Rule;
use crate::engine::{Engine, Query, Question};
use crate::explain::{countermodel, countermodel_of};
use crate::logic::{IndexSet, Sentence};

/// All but the first need other questions than the task's for their whole reason.
pub enum Mistake {
    Explained(String),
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

pub fn explained(reason: impl ToString) -> Mistake {
    Mistake::Explained(reason.to_string())
}

/// A rule and premises, as the student wrote them.
pub struct Offer {
    pub rule: Rule,
    pub given: IndexSet<Sentence>,
    /// A student may write the concept that a helper stands for, so steps are compared as they are displayed.
    displayed: IndexSet<Sentence>,
}

impl Offer {
    pub fn read(question: &mut Question, step: &Move) -> Result<Self, Mistake> {
        let Some(rule) = question.rule_named(&step.rule).map_err(explained)? else {
            return Err(explained(format!("{} is a rule of another calculus.", step.rule)));
        };
        let mut given = IndexSet::default();
        for text in &step.premises {
            given.insert(question.read(&format!("The premise {text}"), text).map_err(explained)?);
        }
        let displayed = given.iter().map(|premise| question.as_displayed(premise)).collect();
        Ok(Self { rule, given, displayed })
    }

    /// The premises of each step of the deriver that it can mean.
    pub fn meanings(&self, question: &mut Question, conclusion: &Sentence) -> Result<Vec<Vec<Sentence>>, Mistake> {
        let mut meanings: Vec<Vec<Sentence>> = Vec::new();
        for (&rule, premises) in question.steps(conclusion).map_err(explained)?.iter() {
            if rule == self.rule && self.has_premises(question, premises) {
                meanings.push(premises.to_vec());
            }
        }
        // Where helpers have names, a step that is just what was written goes first.
        if !question.terms().fresh_names.is_empty() {
            meanings.sort_by_key(|premises| !premises.iter().all(|premise| self.given.contains(premise)));
        }
        Ok(meanings)
    }

    fn has_premises(&self, question: &mut Question, premises: &[Sentence]) -> bool {
        let displayed: IndexSet<Sentence> = premises.iter().map(|premise| question.as_displayed(premise)).collect();
        displayed == self.displayed
    }

    pub fn is_instance_of(&self, rule: Rule, question: &mut Question, conclusion: &Sentence) -> bool {
        let conclusion = question.as_displayed(conclusion);
        let premises: Vec<&Sentence> = self.displayed.iter().collect();
        question.calculus().checker(question.theory()).is_instance(rule, &premises, &conclusion)
    }

    /// For an offer that has no meaning: the most helpful reason that applies.
    pub fn mistake(&self, question: &mut Question, conclusion: &Sentence, guidance: Guidance) -> Mistake {
        if self.given.contains(conclusion) {
            return explained("A sentence cannot be a premise of itself.");
        }
        let name = question.rule_name(self.rule).to_owned();
        let is_instance = self.is_instance_of(self.rule, question, conclusion);
        let mut other_rule = None;
        if guidance == Guidance::Full {
            other_rule = self.other_rule_in_structure(question, conclusion);
        }
        if other_rule.is_none() && !is_instance {
            let mut rules = (0..question.description().schemas.len()).map(Rule::at);
            other_rule = rules.find(|&rule| self.is_instance_of(rule, question, conclusion));
        }
        if let Some(other) = other_rule {
            let other = question.rule_name(other);
            return explained(format!("These premises do give the sentence, but by {other}, not by {name}."));
        }

        let description = question.description();
        if is_instance {
            let reason = if description.closing_rules.contains(&self.rule) {
                format!("That step is sound, but {name} may conclude only the goal, or a part of it.")
            } else {
                format!("That step is sound, but the deriver does not have it: it only uses {}.", description.keeps_to)
            };
            let premises = self.displayed.iter().map(|premise| question.show(premise)).collect();
            return Mistake::NotInStructure { reason, premises };
        }
        let Some(schema) = description.schema(self.rule) else {
            return explained(format!("The file has no such step by {name}."));
        };
        let premises: Vec<Sentence> = self.displayed.iter().cloned().collect();
        let conclusion = question.as_displayed(conclusion);
        Mistake::NoInstance { misfit: misfit(schema, question.terms(), &premises, &conclusion), premises, conclusion }
    }

    fn other_rule_in_structure(&self, question: &mut Question, conclusion: &Sentence) -> Option<Rule> {
        let steps = question.steps(conclusion).ok()?;
        let found = steps.iter().find(|(_, premises)| self.has_premises(question, premises));
        found.map(|(&rule, _)| rule)
    }
}

/// The engine must have had no other question since the one in which the mistake was made.
pub fn explain(engine: &mut Engine, query: &Query, mistake: Mistake, guidance: Guidance) -> Feedback {
    match mistake {
        Mistake::Explained(reason) => Feedback::new(reason),
        Mistake::NoInstance { misfit, .. } if guidance == Guidance::RulesOnly => Feedback::new(misfit),
        Mistake::NoInstance { misfit, premises, conclusion } => with_soundness(engine, misfit, premises, conclusion),
        Mistake::NotInStructure { reason, .. } if guidance == Guidance::RulesOnly => Feedback::new(reason),
        Mistake::NotInStructure { reason, premises } => {
            let unproved = premises.iter().find_map(|premise| why_unproved(engine, query, premise));
            unproved.unwrap_or_else(|| Feedback::new(reason))
        }
        Mistake::DeadEnd { premise } => why_unproved(engine, query, &premise).unwrap_or_else(|| {
            Feedback::new(format!("That is a dead end: {premise} has no proof that does without this sentence."))
        }),
    }
}

/// Adds whether the conclusion follows from the premises alone, where that is certain.
fn with_soundness(engine: &mut Engine, misfit: String, premises: Vec<Sentence>, conclusion: Sentence) -> Feedback {
    let has_premises = !premises.is_empty();
    engine.with_axioms(premises, |engine| {
        let mut question = engine.question_about(conclusion, DeriverName::Dl);
        question.start_limited_clock();
        if let Ok(Some(_)) = question.first_proof() {
            return Feedback::new(format!("{misfit} The step is sound, but no single rule takes it."));
        }
        let Ok(Some(model)) = countermodel_of(&mut question) else { return Feedback::new(misfit) };
        let text = if has_premises {
            format!(
                "{misfit} Nor does the conclusion follow from these premises: they hold in this model, and it fails."
            )
        } else {
            format!("{misfit} Nor does the conclusion hold without premises: it fails in this model.")
        };
        Feedback { text, countermodel: Some(model) }
    })
}

/// `None` if the premise has a proof.
fn why_unproved(engine: &mut Engine, query: &Query, premise: &str) -> Option<Feedback> {
    let query = query.about(premise);
    let answer = engine.prove(&query).ok()?;
    if !answer.vertices.is_empty() {
        return None;
    }
    let dead_end = "The step fits its rule, but it is a dead end";
    if answer.certain != Some(true) {
        return Some(Feedback::new(format!("{dead_end}: no proof of {premise} was found.")));
    }
    let countermodel = countermodel(engine, &query).unwrap_or_default();
    let mut text = format!("{dead_end}: {premise} does not follow from the axioms.");
    if countermodel.is_some() {
        text += " They hold in this model, and it fails.";
    }
    Some(Feedback { text, countermodel })
}
