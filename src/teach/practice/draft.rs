//! A proof under construction.

use petgraph::algo::toposort;
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Walker};

use crate::calculus::{self, Proof, Rule};
use crate::engine::Question;
use crate::logic::{IndexMap, IndexSet, Sentence};

#[derive(Clone)]
struct Step {
    rule: Rule,
    /// By their numbers.
    premises: Vec<usize>,
}

/// Each sentence so far, with the step into it if it has one. The goal has the number 0, and the others are numbered
/// as they appear. A sentence that is used twice is there once.
#[derive(Clone)]
pub struct Draft(IndexMap<Sentence, Option<Step>>);

impl Draft {
    pub fn new(goal: Sentence) -> Self {
        Self(IndexMap::from_iter([(goal, None)]))
    }

    pub fn sentences(&self) -> impl ExactSizeIterator<Item = &Sentence> {
        self.0.keys()
    }

    pub fn sentence(&self, number: usize) -> &Sentence {
        self.0.get_index(number).expect("the draft has this number").0
    }

    pub fn number_of(&self, sentence: &Sentence) -> Option<usize> {
        self.0.get_index_of(sentence)
    }

    pub fn lacks_step(&self, number: usize) -> bool {
        self.0.get_index(number).is_some_and(|(_, step)| step.is_none())
    }

    /// Whether the sentence with this number has no step yet, and needs one.
    pub fn is_open(&self, number: usize, question: &Question) -> bool {
        self.lacks_step(number) && !question.may_be_leaf(self.sentence(number))
    }

    pub fn step_into(&self, conclusion: &Sentence) -> Option<calculus::Step> {
        let Step { rule, premises } = self.0.get(conclusion)?.as_ref()?;
        Some(calculus::Step {
            rule: *rule,
            premises: premises.iter().map(|&number| self.sentence(number).clone()).collect(),
        })
    }

    /// Takes the place of any other step into the conclusion, whose number it returns.
    pub fn set_step(&mut self, conclusion: &Sentence, rule: Rule, premises: &[Sentence]) -> usize {
        let premises: IndexSet<usize> = premises.iter().map(|premise| self.add(premise)).collect();
        let number = self.add(conclusion);
        self.0[number] = Some(Step { rule, premises: premises.into_iter().collect() });
        number
    }

    fn add(&mut self, sentence: &Sentence) -> usize {
        let entry = self.0.entry(sentence.clone());
        let number = entry.index();
        entry.or_default();
        number
    }

    /// The sentences that have a step, and rest on nothing open. Premises come first.
    pub fn derived(&self, question: &Question) -> IndexSet<Sentence> {
        let order = toposort(&self.uses(), None).expect("a draft has no circle");
        let mut derived = IndexSet::default();
        for number in order {
            let Some(step) = &self.0[number] else { continue };
            let mut premises = step.premises.iter().map(|&premise| self.sentence(premise));
            if premises.all(|premise| derived.contains(premise) || question.may_be_leaf(premise)) {
                derived.insert(self.sentence(number).clone());
            }
        }
        derived
    }

    /// An edge from each premise to its conclusion.
    fn uses(&self) -> DiGraphMap<usize, ()> {
        let mut uses = DiGraphMap::new();
        for (conclusion, step) in self.0.values().enumerate() {
            uses.add_node(conclusion);
            for &premise in step.iter().flat_map(|step| &step.premises) {
                uses.add_edge(premise, conclusion, ());
            }
        }
        uses
    }

    /// A sentence, and all whose proofs rest on it. None of them can help to prove it.
    pub fn dependants(&self, number: usize) -> IndexSet<&Sentence> {
        let uses = self.uses();
        Dfs::new(&uses, number).iter(&uses).map(|number| self.sentence(number)).collect()
    }

    /// With a leaf for each sentence that lacks a step, whether or not it is an axiom.
    pub fn proof_of(&self, number: usize) -> Proof {
        Proof::from_sink(number, |number| {
            let sentence = self.sentence(number).clone();
            match self.0[number].clone() {
                Some(Step { rule, premises }) => (sentence, Some(rule), premises),
                None => (sentence, None, Vec::new()),
            }
        })
    }
}
