//! A proof under construction.

use petgraph::graphmap::DiGraphMap;
use petgraph::visit::{Dfs, Walker};

use crate::calculus::{self, Proof, Rule};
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

    pub fn step_into(&self, conclusion: &Sentence) -> Option<calculus::Step> {
        let Step { rule, premises } = self.0.get(conclusion)?.as_ref()?;
        Some(calculus::Step {
            rule: *rule,
            premises: premises.iter().map(|&number| self.sentence(number).clone()).collect(),
        })
    }

    pub fn add_step(&mut self, conclusion: usize, rule: Rule, premises: &[Sentence]) {
        let mut numbers = IndexSet::default();
        for premise in premises {
            let entry = self.0.entry(premise.clone());
            numbers.insert(entry.index());
            entry.or_default();
        }
        self.0[conclusion] = Some(Step { rule, premises: numbers.into_iter().collect() });
    }

    /// A sentence, and all whose proofs rest on it. None of them can help to prove it.
    pub fn dependants(&self, number: usize) -> IndexSet<&Sentence> {
        let mut uses: DiGraphMap<usize, ()> = DiGraphMap::new();
        for (conclusion, step) in self.0.values().enumerate() {
            let Some(step) = step else { continue };
            for &premise in &step.premises {
                uses.add_edge(premise, conclusion, ());
            }
        }
        Dfs::new(&uses, number).iter(&uses).map(|number| self.sentence(number)).collect()
    }

    /// With a leaf for each sentence that lacks a step, whether or not it is an axiom.
    pub fn as_proof(&self) -> Proof {
        Proof::from_sink(0, |number| {
            let sentence = self.sentence(number).clone();
            match self.0[number].clone() {
                Some(Step { rule, premises }) => (sentence, Some(rule), premises),
                None => (sentence, None, Vec::new()),
            }
        })
    }
}
