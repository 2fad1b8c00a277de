//! Sets of names. One is the concept that is their conjunction, and `⊤` if it is empty.

use crate::logic::{Concept, ConceptId, Terms};

pub fn members<'a>(terms: &'a Terms, set: &'a ConceptId) -> &'a [ConceptId] {
    match &terms[*set] {
        Concept::Top => &[],
        Concept::And(members) => members,
        _ => std::slice::from_ref(set),
    }
}

/// A name of the theory, or a helper name.
pub fn is_atom(concept: &Concept) -> bool {
    matches!(concept, Concept::Name(_) | Concept::Helper(_))
}

/// The set with one more name.
pub fn with(terms: &mut Terms, set: ConceptId, name: ConceptId) -> ConceptId {
    let mut names = members(terms, &set).to_vec();
    names.push(name);
    terms.and(names)
}
