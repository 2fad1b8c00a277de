//! Lists of entailed sentences, to pick a goal from.

use serde::{Deserialize, Serialize};

use super::taxonomy::{Taxonomies, Taxonomy};
use crate::engine::{Engine, Subsumptions};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Sentence, Theory};
use crate::read::Diagnostic;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entailment {
    pub sentence: String,
    /// The right side alone.
    pub superclass: String,
    /// Whether one axiom says so, alone or as a conjunct.
    pub is_stated: bool,
}

impl Entailment {
    /// The most that a list has.
    pub const MOST: usize = 500;

    pub(super) fn new(theory: &Theory, asserted: &Taxonomy, sub: ConceptId, sup: ConceptId) -> Self {
        Self {
            sentence: theory.terms.show(&Sentence::Inclusion(sub, sup)),
            superclass: theory.terms.show_concept(sup),
            is_stated: asserted.is_stated(theory, sub, sup),
        }
    }

    /// For sentences that are no inclusions of classes.
    pub(super) fn list(theory: &Theory, sentences: Vec<Sentence>) -> Vec<Self> {
        let entailment =
            |own| Self { sentence: theory.terms.show(own), superclass: String::new(), is_stated: theory.contains(own) };
        sentences.iter().take(Self::MOST).map(entailment).collect()
    }
}

/// The entailments of some kind that have a proof.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Listing {
    pub found: Vec<Entailment>,
    /// What further ones could follow from, unless it is certain that there are none.
    pub doubt: Option<String>,
}

/// The entailed inclusions between named classes. Those that are not stated come first.
pub fn entailments(engine: &mut Engine, taxonomies: &mut Taxonomies) -> Result<Listing, Diagnostic> {
    let asserted = taxonomies.asserted(engine);
    let mut subsumptions = engine.subsumptions()?;
    let mut found = Vec::new();
    for class in subsumptions.theory.terms.classes() {
        let supers = subsumptions.superclasses(class).map_err(Diagnostic::cut_short)?;
        for sup in supers.unwrap_or(vec![ConceptId::BOTTOM]) {
            if sup != class {
                found.push(Entailment::new(subsumptions.theory, asserted, class, sup));
            }
        }
        if found.len() > 4 * Entailment::MOST {
            break;
        }
    }
    found.sort_by_key(|entailment| entailment.is_stated);
    found.truncate(Entailment::MOST);
    listing(&mut subsumptions, found).map_err(Diagnostic::cut_short)
}

pub(super) fn listing(subsumptions: &mut Subsumptions, found: Vec<Entailment>) -> Result<Listing, Exhausted> {
    Ok(Listing { found, doubt: doubt(subsumptions)? })
}

/// What more could follow from than has been found, unless it is certain that nothing does.
pub(super) fn doubt(subsumptions: &mut Subsumptions) -> Result<Option<String>, Exhausted> {
    if !subsumptions.caveats.is_empty() {
        return Ok(Some("what was left out or read only in part".into()));
    }
    Ok(subsumptions.doubt()?.map(String::from))
}
