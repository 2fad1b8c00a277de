//! New theories that are made from the current one, and figures about whole theories.

use serde::{Deserialize, Serialize};

use super::{Engine, Query};
use crate::answer::{DeriverName, MeasureName, Status};
use crate::calculus::Scope;
use crate::calculus::el::has_gap;
use crate::construct::{self, Construction, Padding};
use crate::hypergraph::Exhausted;
use crate::logic::{IndexSet, Sentence};
use crate::read::Diagnostic;
use crate::read::notation::OPAQUE_DIRECTIVE;

/// How large one member of a family is.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Growth {
    pub symbols: String,
    pub steps: String,
    pub depth: String,
    pub tree_size: String,
}

/// A construction, with all that it takes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Recipe {
    Counter(u64),
    Doubling(u64),
    Qbf { formula: String, force: bool },
    Turing { machine: String, word: String, force: bool },
    Padding { text: String, goal: String, deriver: DeriverName },
}

impl Recipe {
    pub fn construct(&self) -> Result<Construction, Diagnostic> {
        match self {
            Self::Counter(bits) => construct::counter(*bits),
            Self::Doubling(levels) => Ok(construct::doubling(*levels)),
            Self::Qbf { formula, force } => construct::qbf(formula, *force),
            Self::Turing { machine, word, force } => construct::turing(machine, word, None, *force),
            Self::Padding { text, goal, deriver } => {
                Engine::from_text(text)?.padding(&Query { deriver: *deriver, ..Query::new(goal) })
            }
        }
    }

    pub fn growth(&self) -> Result<Growth, Diagnostic> {
        let mut engine = Engine::from_text(&self.construct()?.text)?;
        let symbols = engine.theory.axioms.keys().map(|axiom| engine.theory.terms.size(axiom)).sum::<u64>().to_string();
        let steps = engine.structure(&Query::default(), true)?.map_err(Diagnostic::cut_short)?.edges.len().to_string();
        let mut least = |measure| match engine.prove(&Query { measure, ..Query::default() })? {
            answer if answer.optimal => Ok(answer.value(measure).to_owned()),
            _ => Err(Diagnostic::cut_short(Exhausted::Time)),
        };
        Ok(Growth { symbols, steps, depth: least(MeasureName::Depth)?, tree_size: least(MeasureName::TreeSize)? })
    }
}

impl Engine {
    pub(crate) fn padding(&mut self, query: &Query) -> Result<Construction, Diagnostic> {
        let padded = self.pad(query)?;
        // The threshold tells a goal that has a proof from one that has none, which must be the same as entailment.
        if padded.deriver == DeriverName::El
            && self.prove(&Query { deriver: padded.deriver, ..Query::new(&query.goal) })?.status == Status::Unknown
        {
            return Err(Diagnostic::new("this goal cannot be padded: whether it is entailed is unknown"));
        }
        Ok(padded)
    }

    fn pad(&mut self, query: &Query) -> Result<Construction, Diagnostic> {
        let question = self.question(&Query { deriver: query.deriver, ..Query::new(&query.goal) })?;
        let (Sentence::Inclusion(sub, sup), false) = (question.goal.clone(), question.is_lenient) else {
            return Err(Diagnostic::new("padding takes typed axioms, and a goal of the form C ⊑ D"));
        };
        question.start_clock(MeasureName::Size);
        // The goal-directed saturation of ELI has a proof if there is one, and is far smaller than the whole.
        question.scope.set(Scope::Goal);
        let sentences = question
            .all_sentences()
            .map_err(Diagnostic::cut_short)?
            .into_iter()
            .chain([question.goal.clone()])
            .collect::<IndexSet<_>>()
            .len();
        let deriver =
            if question.calculus().name() == DeriverName::Eli.name() { DeriverName::Eli } else { DeriverName::El };
        drop(question);
        let (terms, axioms) = (&self.theory.terms, self.theory.axioms.keys());
        let (axioms, sub, sup) =
            (axioms.map(|axiom| terms.show(axiom)).collect(), terms.show_concept(sub), terms.show_concept(sup));
        let sub_is_universal =
            self.prove(&Query { deriver, ..Query::new(format!("⊤ ⊑ {sub}")) })?.status != Status::NotEntailed;
        let padded = construct::padding(Padding { axioms, sub, sup, deriver, sentences, sub_is_universal })?;
        let is_refused = Self::from_text(&padded.text)?.question(&Query { deriver, ..Query::default() }).is_err();
        if is_refused {
            Err(Diagnostic::new("this goal cannot be padded: as an axiom it would be outside the logic"))
        } else {
            Ok(padded)
        }
    }

    /// The axioms that take part in some proof of the goal, as a text with a `goal:` line.
    pub(crate) fn module(&mut self, query: &Query) -> Result<String, Diagnostic> {
        let question = self.question(&Query { deriver: query.deriver, ..Query::new(&query.goal) })?;
        question.start_clock(MeasureName::Size);
        let structure =
            question.structure(std::slice::from_ref(&question.goal), true).map_err(Diagnostic::cut_short)?;
        if question.is_foreign() || structure.vertices().len() == 0 {
            return Err(Diagnostic::new("only a goal that has a proof from axioms has a module"));
        }
        let theory = question.theory();
        let axioms: Vec<&Sentence> = theory.axioms.keys().filter(|axiom| structure.find(axiom).is_some()).collect();
        let mut text = String::new();
        if question.is_lenient && axioms.iter().any(|axiom| has_gap(&theory.terms, axiom, false)) {
            text = format!("{OPAQUE_DIRECTIVE}\n");
        }
        for axiom in axioms {
            text += &(theory.terms.show(axiom) + "\n");
        }
        Ok(text + "goal: " + &theory.terms.show(&question.goal) + "\n")
    }
}
