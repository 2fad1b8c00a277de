//! A proof that a student builds backwards from the goal. The page keeps only the moves, which are replayed.

use serde::{Deserialize, Serialize};

use super::objective::Objective;
use super::question::Question;
use super::{Engine, Query};
use crate::answer::{Answer, AnswerVertex, MeasureName};
use crate::derive::check::Checker;
use crate::derive::{Proof, Rule};
use crate::hypergraph::{Deriver, Exhausted, Steps};
use crate::logic::{IndexMap, IndexSet, Sentence};
use crate::measure::TreeSize;
use crate::read::Diagnostic;
use crate::search::{self, Outcome};

const MOST_CANDIDATES: usize = 14;

/// A step into the open sentence with this number. The goal is 0, and premises are numbered as they appear.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Move {
    pub at: usize,
    pub rule: String,
    pub premises: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Exercise {
    pub vertices: Vec<AnswerVertex>,
    pub tasks: Vec<Task>,
    /// The rules to choose from.
    pub rules: Vec<String>,
    /// How many of the moves were right, and what is wrong with the next.
    pub accepted: usize,
    pub mistake: Option<String>,
    pub finished: Option<Answer>,
}

/// An open sentence.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub vertex: usize,
    /// Sentences to choose premises from. Not all of them help.
    pub candidates: Vec<String>,
    /// The step that a smallest tree would take.
    pub hint: Move,
}

/// Each sentence so far, with its step if it has one.
type Draft = IndexMap<Sentence, Option<(Rule, Vec<usize>)>>;

enum Mistake {
    Explained(String),
    /// The step is an instance of its rule, but the deriver does not have it.
    Outside,
}

/// A deriver without the steps that use one of some sentences.
struct Avoiding<'a, 'e>(&'a Question<'e>, IndexSet<&'a Sentence>);

impl Avoiding<'_, '_> {
    fn copy(&self, from: &Steps<Sentence, Rule>, to: &mut Steps<Sentence, Rule>) {
        let allowed = from.iter().filter(|(_, premises)| !premises.iter().any(|premise| self.1.contains(premise)));
        allowed.for_each(|(rule, premises)| to.push(*rule, premises.iter().cloned()));
    }

    fn prove(&mut self, sentence: &Sentence) -> Option<Proof> {
        let budget = self.0.budget.get();
        match search::optimal_proof_on_demand(self, sentence, &TreeSize, &budget) {
            Outcome::Optimal(proof) => Some(proof),
            Outcome::Cut { best, .. } => best,
            Outcome::Underivable => None,
        }
    }
}

impl Deriver<Sentence, Rule> for Avoiding<'_, '_> {
    fn is_axiom(&self, label: &Sentence) -> bool {
        self.0.may_be_leaf(label)
    }

    fn steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps<Sentence, Rule>) -> Result<(), Exhausted> {
        self.0.steps(conclusion).map(|all| self.copy(&all, steps))
    }

    fn immediate_steps_into(&mut self, conclusion: &Sentence, steps: &mut Steps<Sentence, Rule>) {
        let mut all = Steps::default();
        self.0.immediate_steps_into(conclusion, &mut all);
        self.copy(&all, steps);
    }
}

impl Engine {
    pub(crate) fn practise(&mut self, query: &Query, moves: &[Move]) -> Result<Exercise, Diagnostic> {
        let question = self.question(query)?;
        question.start_clock(MeasureName::Size);
        let mut draft: Draft = [(question.goal.clone(), None)].into_iter().collect();
        let failure = moves
            .iter()
            .enumerate()
            .find_map(|(count, step)| Some((count, question.make_move(&mut draft, step).err()?)));
        let exercise = Exercise {
            accepted: failure.as_ref().map_or(moves.len(), |(count, _)| *count),
            ..question.exercise(query, &draft)?
        };
        let mistake = failure.map(|(count, mistake)| match mistake {
            Mistake::Explained(text) => text,
            Mistake::Outside => self.explain_outside(query, &moves[count]),
        });
        Ok(Exercise { mistake, ..exercise })
    }

    fn explain_outside(&mut self, query: &Query, step: &Move) -> String {
        let mut fails = |premise: &&String| {
            self.prove(&Query { deriver: query.deriver, ..Query::new(*premise) })
                .is_ok_and(|answer| answer.vertices.is_empty())
        };
        match step.premises.iter().find(|premise| fails(premise)) {
            Some(premise) => format!("That is an instance of {}, but a dead end: {premise} has no proof.", step.rule),
            None => "That step is sound, but the deriver does not have it: it only uses the concepts of the theory and the goal.".into(),
        }
    }
}

/// The sentence at `at`, and those whose proofs rest on it.
fn dependants(draft: &Draft, at: usize) -> IndexSet<&Sentence> {
    let mut found = vec![at];
    let uses = |index: usize, found: &[usize]| {
        draft[index].iter().flat_map(|(_, premises)| premises).any(|premise| found.contains(premise))
    };
    while let Some(user) = (0..draft.len()).find(|&index| !found.contains(&index) && uses(index, &found)) {
        found.push(user);
    }
    found.into_iter().filter_map(|index| draft.get_index(index)).map(|(sentence, _)| sentence).collect()
}

impl Question<'_> {
    fn make_move(&self, draft: &mut Draft, step: &Move) -> Result<(), Mistake> {
        let lacks_step = |at: usize, draft: &Draft| draft.get_index(at).is_some_and(|(_, step)| step.is_none());
        if lacks_step(step.at, draft) && !self.may_be_leaf(&draft.keys()[step.at]) {
            return self.add_step(draft, step);
        }
        // An edit since the move has made an axiom of its sentence, or has renumbered the sentences. It stays if it
        // still fits one.
        for at in 0..draft.len() {
            if step.at < draft.len()
                && lacks_step(at, draft)
                && self.add_step(draft, &Move { at, ..step.clone() }).is_ok()
            {
                return Ok(());
            }
        }
        Err(Mistake::Explained("That sentence is not open.".into()))
    }

    fn add_step(&self, draft: &mut Draft, step: &Move) -> Result<(), Mistake> {
        let explained = |error: &dyn ToString| Mistake::Explained(error.to_string());
        let show = |sentence: &Sentence| self.theory().terms.show(sentence);
        let conclusion = &draft.keys()[step.at];
        let rule = self.rule_named(&step.rule).map_err(|error| explained(&error))?;
        let given = step.premises.iter().map(|text| self.read("the premise", text));
        let given: IndexSet<Sentence> = given.collect::<Result<_, _>>().map_err(|error| explained(&error))?;

        let steps = self.steps(conclusion).map_err(|cause| explained(&cause))?;
        let is_given = |premises: &[Sentence]| {
            premises.iter().map(|premise| self.as_displayed(premise)).collect::<IndexSet<_>>() == given
        };
        let Some((_, premises)) = steps.iter().find(|(own, premises)| **own == rule && is_given(premises)) else {
            if given.contains(conclusion) {
                return Err(explained(&"A sentence cannot be a premise of itself."));
            }
            if let Some((other, _)) = steps.iter().find(|(_, premises)| is_given(premises)) {
                return Err(explained(&format!(
                    "These premises do give the sentence, but by {}.",
                    self.rule_name(*other)
                )));
            }
            let displayed = self.as_displayed(conclusion);
            if Checker::new(&self.theory()).is_instance(rule, given.iter(), &displayed) {
                return Err(Mistake::Outside);
            }
            return Err(explained(&mismatch(&step.rule, rule, steps.iter().any(|(own, _)| *own == rule))));
        };
        let mut avoiding = Avoiding(self, dependants(draft, step.at));
        for premise in premises {
            if avoiding.1.contains(premise) {
                return Err(explained(&format!(
                    "That goes round in a circle: the proof of {} rests on this sentence.",
                    show(premise)
                )));
            }
            if avoiding.prove(premise).is_none() {
                return Err(explained(&format!(
                    "That is a dead end: {} has no proof that does without this sentence.",
                    show(premise)
                )));
            }
        }
        let number = |premise: &Sentence| {
            let entry = draft.entry(premise.clone());
            let index = entry.index();
            entry.or_default();
            index
        };
        let numbers: IndexSet<usize> = premises.iter().map(number).collect();
        draft[step.at] = Some((rule, numbers.into_iter().collect()));
        Ok(())
    }

    fn exercise(&self, query: &Query, draft: &Draft) -> Result<Exercise, Diagnostic> {
        let sentences: Vec<&Sentence> = draft.keys().collect();
        let proof = Proof::from_sink(0, |at| {
            let (rule, premises) = draft[at].clone().unzip();
            (sentences[at].clone(), rule, premises.unwrap_or_default())
        });
        let open = proof
            .vertices()
            .iter()
            .enumerate()
            .filter(|(_, vertex)| vertex.rule.is_none() && !self.may_be_leaf(&vertex.label));
        let tasks: Vec<Task> = open.map(|(vertex, open)| self.task(query, draft, vertex, &open.label)).collect();
        let basic = if self.is_eli() {
            &[Rule::Cr1, Rule::Cr2, Rule::Cr3, Rule::Cr4]
        } else if self.is_foreign() {
            &[]
        } else {
            &Rule::ALL[..8]
        };
        let used = sentences.iter().filter_map(|sentence| self.steps(sentence).ok());
        let rules: IndexSet<Rule> = basic
            .iter()
            .copied()
            .chain(used.flat_map(|steps| steps.iter().map(|(rule, _)| *rule).collect::<Vec<_>>()))
            .collect();
        let finished = tasks
            .is_empty()
            .then(|| self.describe(query, &Objective::new(self, query, query.measure)?, &proof))
            .transpose()?;
        let rules = rules.into_iter().map(|rule| self.rule_name(rule).into()).collect();
        Ok(Exercise { vertices: self.vertices(query, &proof), tasks, rules, finished, ..Exercise::default() })
    }

    fn task(&self, query: &Query, draft: &Draft, vertex: usize, sentence: &Sentence) -> Task {
        let mut hint = Move { at: draft.get_index_of(sentence).unwrap_or(0), ..Move::default() };
        if let Some(proof) = Avoiding(self, dependants(draft, hint.at)).prove(sentence) {
            let last = &proof.vertices()[proof.size() - 1];
            hint.rule = last.rule.map_or("", |rule| self.rule_name(rule)).into();
            hint.premises =
                last.premises.iter().map(|&premise| self.show(query, &proof.vertices()[premise].label)).collect();
        }
        let steps = self.steps(sentence).unwrap_or_default();
        let axioms: Vec<Sentence> =
            self.theory().axioms.keys().take(if self.has_ontology { 0 } else { MOST_CANDIDATES }).cloned().collect();
        let others = steps
            .iter()
            .flat_map(|(_, premises)| premises)
            .chain(&axioms)
            .take(200)
            .map(|other| self.show(query, other));
        let mut candidates: IndexSet<String> = hint.premises.iter().cloned().chain(others).collect();
        candidates.truncate(MOST_CANDIDATES.max(hint.premises.len()));
        // Sorted, so that the order gives nothing away.
        candidates.sort_unstable();
        Task { vertex, candidates: candidates.into_iter().collect(), hint }
    }
}

fn mismatch(name: &str, rule: Rule, can_conclude: bool) -> String {
    let verdict = if can_conclude {
        "can give this sentence, but not from these premises"
    } else {
        "cannot give this sentence here"
    };
    let schema = rule.description().map(|rule| match rule.premises {
        [] => format!(" It has no premises, and gives {}.", rule.conclusion),
        premises => format!(" It goes from {} to {}.", premises.join(" and "), rule.conclusion),
    });
    let condition = if rule == Rule::Told {
        " Its second premise must be an axiom, or one direction of an equivalence."
    } else {
        ""
    };
    format!("{name} {verdict}.{}{condition}", schema.unwrap_or_default())
}
