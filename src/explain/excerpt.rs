//! The part of a theory that a link to one goal needs.

use crate::engine::{Engine, Query};
use crate::logic::{IndexSet, Kind, NameId, Sentence};
use crate::read::Diagnostic;
use crate::read::notation::OPAQUE_DIRECTIVE;

/// The axioms that take part in some proof of the goal, as a text with a `goal:` line.
pub fn axioms_used(engine: &mut Engine, query: &Query) -> Result<String, Diagnostic> {
    let has_axioms = !engine.is_structure();
    let mut question = engine.question(&query.about(&query.goal))?;
    question.start_limited_clock();
    let structure = question.structure(&[question.goal.clone()], true).map_err(Diagnostic::cut_short)?;
    if !has_axioms || structure.vertices().len() == 0 {
        return Err(Diagnostic::new("only a goal that has a proof from axioms has a module"));
    }
    let axioms: Vec<&Sentence> =
        question.theory().axioms.keys().filter(|axiom| structure.find(axiom).is_some()).collect();
    let mut text = String::new();
    if !axioms.iter().all(|axiom| question.reads_in_full(axiom)) {
        text = format!("{OPAQUE_DIRECTIVE}\n");
    }
    let terms = question.terms();
    let names: IndexSet<NameId> =
        axioms.iter().copied().chain([&question.goal]).flat_map(|axiom| terms.names_in(axiom)).collect();
    for name in names.into_iter().filter(|&name| terms.names.kind(name) == Kind::DataProperty) {
        text += &format!("dataProperty({})\n", terms.names.spell(name));
    }
    for axiom in axioms {
        text += &format!("{}\n", question.show(axiom));
    }
    Ok(format!("{text}goal: {}\n", question.show(&question.goal)))
}
