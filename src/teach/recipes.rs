//! The paper's constructions on request, with what they need to know of a theory.

use serde::{Deserialize, Serialize};

use crate::answer::{DeriverName, MeasureName, Status};
use crate::calculus::{Reading, Scope};
use crate::construct::{self, Construction, Padding};
use crate::engine::{Engine, Query};
use crate::explain;
use crate::hypergraph::Exhausted;
use crate::logic::{IndexSet, Sentence};
use crate::read::Diagnostic;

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
                padding(&mut Engine::from_text(text)?, &Query { deriver: *deriver, ..Query::new(goal) })
            }
        }
    }

    pub fn growth(&self) -> Result<Growth, Diagnostic> {
        let mut engine = Engine::from_text(&self.construct()?.text)?;
        let theory = engine.theory();
        let symbols: u64 = theory.axioms.keys().map(|axiom| theory.terms.size(axiom)).sum();
        let whole = explain::structure(&mut engine, &Query::default(), true)?.map_err(Diagnostic::cut_short)?;
        Ok(Growth {
            symbols: symbols.to_string(),
            steps: whole.view.edges.len().to_string(),
            depth: least_value(&mut engine, MeasureName::Depth)?,
            tree_size: least_value(&mut engine, MeasureName::TreeSize)?,
        })
    }
}

fn least_value(engine: &mut Engine, measure: MeasureName) -> Result<String, Diagnostic> {
    let answer = engine.prove(&Query { measure, ..Query::default() })?;
    if !answer.optimal {
        return Err(Diagnostic::cut_short(Exhausted::Time));
    }
    Ok(answer.value(measure).into())
}

pub fn padding(engine: &mut Engine, query: &Query) -> Result<Construction, Diagnostic> {
    let mut question = engine.question(&query.about(&query.goal))?;
    let (&Sentence::Inclusion(sub, sup), Reading::Strict) = (&question.goal, question.setting.reading) else {
        return Err(Diagnostic::new("padding takes typed axioms, and a goal of the form C ⊑ D"));
    };
    question.start_limited_clock();
    // The part of an exponential structure near the goal has a proof if there is one, and is far smaller.
    question.scope = Scope::Goal;
    let mut sentences: IndexSet<Sentence> =
        question.all_sentences().map_err(Diagnostic::cut_short)?.into_iter().collect();
    sentences.insert(question.goal.clone());

    let description = question.description();
    let mut padding = Padding {
        axioms: question.theory().axioms.keys().map(|axiom| question.show(axiom)).collect(),
        sub: question.terms().show_concept(sub),
        sup: question.terms().show_concept(sup),
        deriver: DeriverName::named(description.name).unwrap_or_default(),
        is_exponential: description.is_exponential,
        sentences: sentences.len(),
        sub_is_universal: false,
    };
    let axioms: Vec<&Sentence> = question.theory().axioms.keys().collect();
    let is_complete = question.calculus().is_complete_for(question.terms(), &axioms);

    // The threshold tells a goal that has a proof from one that has none, which must be the same as entailment.
    let in_calculus = Query { deriver: padding.deriver, ..Query::default() };
    if !is_complete && engine.prove(&in_calculus.about(&query.goal))?.status == Status::Unknown {
        return Err(Diagnostic::new("this goal cannot be padded: whether it is entailed is unknown"));
    }
    let is_universal = engine.prove(&in_calculus.about(format!("⊤ ⊑ {}", padding.sub)))?;
    padding.sub_is_universal = is_universal.status != Status::NotEntailed;
    let padded = construct::padding(padding)?;
    if Engine::from_text(&padded.text)?.question(&in_calculus).is_err() {
        return Err(Diagnostic::new("this goal cannot be padded: as an axiom it would be outside the logic"));
    }
    Ok(padded)
}
