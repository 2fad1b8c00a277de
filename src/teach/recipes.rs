//! The paper's constructions on request, with what they need to know of a theory.

use serde::{Deserialize, Serialize};

use crate::answer::{DeriverName, MeasureName, Status};
use crate::calculus::Reading;
use crate::construct::{self, Construction, Unpadded};
use crate::engine::{Engine, Query};
use crate::explain;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexSet, Sentence, Theory};
use crate::measure::Natural;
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
    HittingSet { sets: String, most: String },
    Qbf { formula: String, force: bool },
    Turing { machine: String, word: String, force: bool },
    Padding { text: String, goal: String, deriver: DeriverName },
}

impl Recipe {
    pub fn construct(&self) -> Result<Construction, Diagnostic> {
        match self {
            Self::Counter(bits) => construct::counter(*bits),
            Self::Doubling(levels) => Ok(construct::doubling(*levels)),
            Self::HittingSet { sets, most } => {
                let most = most
                    .trim()
                    .parse()
                    .map_err(|_| Diagnostic::new("the number of elements must be a whole number"))?;
                construct::hitting_set(sets, most)
            }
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
    let question = engine.pose(&query.about(&query.goal))?;
    let (&Sentence::Inclusion(sub, sup), Reading::Strict) = (&question.goal, question.setting.reading) else {
        return Err(Diagnostic::new("padding takes typed axioms, and a goal of the form C ⊑ D"));
    };
    let mut theory = Unpadded {
        lines: question.theory().axioms.keys().map(|axiom| question.show(axiom)).collect(),
        sub: question.terms().show_concept(sub),
        sup: question.terms().show_concept(sup),
    };
    let deriver = question.deriver();
    let in_calculus = Query { deriver, ..Query::new(theory.goal()) };
    let sentences = match deriver {
        DeriverName::El => sentences_in_el(engine, &in_calculus)?,
        DeriverName::Eli => {
            if may_be_everything(question.theory(), sub) {
                theory.start_from_new_name();
            }
            sentences_in_eli(&theory)?
        }
        _ => return Err(Diagnostic::new("the paper pads for EL and for ELI alone").hint("choose one of those calculi")),
    };
    let padded = construct::padding(&theory, deriver, &sentences)?;
    if Engine::from_text(&padded.text)?.question(&in_calculus.about("")).is_err() {
        return Err(Diagnostic::new("this goal cannot be padded: as an axiom it would be outside the logic"));
    }
    Ok(padded)
}

/// The vertices of the derivation structure, which is polynomial.
fn sentences_in_el(engine: &mut Engine, query: &Query) -> Result<Natural, Diagnostic> {
    // The threshold tells a goal that has a proof from one that has none, which must be the same as entailment.
    if engine.prove(query)?.status == Status::Unknown {
        return Err(Diagnostic::new("this goal cannot be padded: whether it is entailed is unknown"));
    }
    let mut question = engine.question(query)?;
    question.start_limited_clock();
    let mut sentences: IndexSet<Sentence> =
        question.all_sentences().map_err(Diagnostic::cut_short)?.into_iter().collect();
    sentences.insert(question.goal.clone());
    Ok(sentences.len().into())
}

/// A reduction has polynomial time, so it must not reason in ELI.
fn sentences_in_eli(theory: &Unpadded) -> Result<Natural, Diagnostic> {
    let mut engine = Engine::from_text(&theory.lines.join("\n"))?;
    let question = engine.question(&Query { deriver: DeriverName::Eli, ..Query::new(theory.goal()) })?;
    Ok(question.calculus().sentences_for_a_proof(question.terms()).expect("ELI has such a bound") + 1u8)
}

/// False if one element without names and successors is a model, and is not in the concept.
fn may_be_everything(theory: &Theory, concept: ConceptId) -> bool {
    let has_no_name = |side| theory.terms.names_in(&Sentence::Inclusion(side, ConceptId::TOP)).is_empty();
    let applies_to_everything = |axiom: &Sentence| match *axiom {
        Sentence::Inclusion(sub, _) => has_no_name(sub),
        _ => axiom.concepts().any(has_no_name),
    };
    has_no_name(concept) || theory.axioms.keys().any(applies_to_everything)
}
