//! What normalisation makes of a theory and its goal.

use serde::{Deserialize, Serialize};

use crate::answer::{DeriverName, FreshName};
use crate::calculus::described;
use crate::engine::{Engine, Query, Question};
use crate::logic::{IndexSet, Sentence};
use crate::read::Diagnostic;

/// Of a larger theory, only the axioms that can matter to the goal are shown, and no more than this.
const MOST_AXIOMS: usize = 150;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct NormalForm {
    /// The calculus whose normal form it is, which need not be the query's.
    pub deriver: DeriverName,
    pub axioms: Vec<Rewriting>,
    /// How many of the theory's axioms are not among those.
    pub more_axioms: usize,
    pub goal: Option<Rewriting>,
    pub definitions: Vec<Definition>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rewriting {
    pub stated: String,
    pub outcome: Outcome,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Outcome {
    AlreadyNormal,
    Becomes(Vec<String>),
    /// With the reason.
    LeftOut(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Definition {
    pub fresh: FreshName,
    pub sentences: Vec<String>,
}

/// The question for a view that also does without a goal, with fresh names in use.
pub(super) fn pose<'e>(engine: &'e mut Engine, query: &Query) -> Result<Question<'e>, Diagnostic> {
    let mut query = query.clone();
    if !engine.has_goal(&query) {
        query.goal = "⊤ ⊑ ⊤".into();
    }
    if engine.is_structure() {
        return Err(Diagnostic::new("a derivation structure has only steps, and no axioms to normalise"));
    }
    if !described(query.deriver.name()).is_some_and(|calculus| calculus.has_fresh_names) {
        // These are sentences of proofs in another calculus.
        query.known.clear();
        query.deriver = calculus_with_normal_form(engine, &query)?;
    }
    let mut question = engine.pose(&query)?;
    question.use_fresh_names();
    Ok(question)
}

/// The textbook's, unless the envelope can use more of the theory.
fn calculus_with_normal_form(engine: &mut Engine, query: &Query) -> Result<DeriverName, Diagnostic> {
    let mut axioms_omitted_by = |deriver| -> Result<usize, Diagnostic> {
        let question = engine.pose(&Query { deriver, ..Query::new(&query.goal) })?;
        Ok(question.theory().axioms.keys().filter(|axiom| !question.reads_in_full(axiom)).count())
    };
    let by_textbook = axioms_omitted_by(DeriverName::Textbook);
    if by_textbook == Ok(0) {
        return Ok(DeriverName::Textbook);
    }
    match (by_textbook, axioms_omitted_by(DeriverName::Envelope)) {
        (Ok(textbook), Ok(envelope)) if envelope < textbook => Ok(DeriverName::Envelope),
        (Ok(_), _) => Ok(DeriverName::Textbook),
        (_, Ok(_)) => Ok(DeriverName::Envelope),
        // An error in the text is the same for any calculus.
        (Err(first), Err(second)) if first == second => Err(first),
        (_, Err(lack)) => {
            let message =
                format!("only the textbook and the envelope calculus have a normal form, and even {}", lack.message);
            let hint = "they take ⊓, ∃, ⊤, ⊥, disjointness, domains, role inclusions and chains";
            Err(Diagnostic { message, ..lack }.hint(hint))
        }
    }
}

pub fn normal_form(engine: &mut Engine, query: &Query) -> Result<NormalForm, Diagnostic> {
    let has_goal = engine.has_goal(query);
    let question = pose(engine, query)?;
    let (normalisation, targets) = question.calculus().normalisation().expect("it has fresh names");
    let all = &question.theory().axioms;
    let mut axioms: Vec<Sentence> = all.keys().take(MOST_AXIOMS).cloned().collect();
    if all.len() > MOST_AXIOMS && has_goal {
        axioms = question.module();
        axioms.truncate(MOST_AXIOMS);
    }

    let show_all = |sentences: &[Sentence]| sentences.iter().map(|sentence| question.show(sentence)).collect();
    let mut form =
        NormalForm { deriver: question.deriver(), more_axioms: all.len() - axioms.len(), ..NormalForm::default() };
    let mut normal: IndexSet<&Sentence> = targets.iter().collect();
    for axiom in &axioms {
        let mut omissions = question.calculus().omissions(question.terms(), axiom).into_iter();
        let outcome = match (normalisation.rewritten.get(axiom), omissions.find(|omission| omission.is_left_out)) {
            (_, Some(omission)) => Outcome::LeftOut(omission.wording),
            (None, None) => Outcome::AlreadyNormal,
            (Some(sentences), None) => {
                normal.extend(sentences);
                Outcome::Becomes(show_all(sentences))
            }
        };
        form.axioms.push(Rewriting { stated: question.show(axiom), outcome });
    }
    if has_goal {
        let is_normal = targets == [question.goal.clone()];
        let outcome = if is_normal { Outcome::AlreadyNormal } else { Outcome::Becomes(show_all(targets)) };
        form.goal = Some(Rewriting { stated: question.show(&question.goal), outcome });
    }

    // A definition can need further helpers.
    let mut next = 0;
    while let Some(&sentence) = normal.get_index(next) {
        for helper in question.terms().helpers_in(sentence) {
            normal.extend(&normalisation.definitions[&helper]);
        }
        next += 1;
    }
    for helper in question.named_helpers(normal) {
        let sentences = show_all(&normalisation.definitions[&helper]);
        form.definitions.push(Definition { fresh: question.fresh_name(helper), sentences });
    }
    Ok(form)
}
