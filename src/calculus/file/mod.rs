//! A derivation structure that was read from a file, as a [`Calculus`]. Its steps are taken on trust, and nothing is
//! known of what its sentences mean.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::{Calculus, Checker, Context, Description, Reading, Rule, Steps, Structure};
use crate::hypergraph::{Deriver, Exhausted};
use crate::logic::{IndexSet, Sentence, Theory};

const DESCRIPTION: Description = Description {
    name: "file",
    title: "File",
    schemas: &[],
    basic_rules: &[],
    closing_rules: &[],
    normalising_rule: None,
    keeps_to: "the steps of the file",
    is_exponential: false,
    lists_every_step: true,
    has_fresh_names: false,
};

pub struct Foreign {
    pub structure: Structure,
    pub goal: Sentence,
    /// One for each [`Rule`].
    pub rule_names: IndexSet<String>,
    /// The leaves that are no axioms.
    pub assumed: FxHashSet<Sentence>,
}

impl Calculus for Rc<Foreign> {
    fn description(&self) -> &'static Description {
        &DESCRIPTION
    }

    fn rule_name(&self, rule: Rule) -> &str {
        &self.rule_names[rule.position()]
    }

    fn rule_named(&self, name: &str) -> Option<Rule> {
        self.rule_names.get_index_of(name).map(Rule::at)
    }

    fn checker<'a>(&'a self, _theory: &'a Theory) -> Box<dyn Checker + 'a> {
        Box::new(&self.structure)
    }

    fn is_axiom(&self, _theory: &Theory, sentence: &Sentence) -> bool {
        Deriver::is_axiom(&&self.structure, sentence)
    }

    fn set_goal(&mut self, _theory: &mut Theory, _goal: &Sentence, _reading: Reading) {}

    fn steps_into(&mut self, _context: Context, conclusion: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        (&self.structure).steps_into(conclusion, steps)
    }

    fn immediate_steps_into(&mut self, _context: Context, conclusion: &Sentence, steps: &mut Steps) {
        (&self.structure).immediate_steps_into(conclusion, steps);
    }

    fn conclusions(&mut self, _context: Context) -> Result<Vec<Sentence>, Exhausted> {
        let structure = &self.structure;
        Ok(structure.vertices().map(|vertex| structure.label(vertex).clone()).collect())
    }

    fn why_undecided(&self) -> &'static str {
        "the file holds no proof of this goal, which may be entailed all the same"
    }
}

/// A step is an instance of its rule if the file has it.
impl Checker for &Structure {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool {
        let Some(conclusion) = self.find(conclusion) else { return false };
        let given: FxHashSet<&Sentence> = premises.iter().copied().collect();
        self.incoming(conclusion).iter().any(|&edge| {
            let edge = self.edge(edge);
            *edge.rule == rule
                && edge.premises.len() == given.len()
                && edge.premises.iter().all(|&premise| given.contains(self.label(premise)))
        })
    }
}
