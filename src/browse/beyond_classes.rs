//! The types of individuals, and the hierarchy of roles, as lists to pick a goal from.

use super::entailments::{Entailment, Listing, listing};
use crate::engine::Engine;
use crate::explain::realise::{role_places, types};
use crate::logic::Sentence;
use crate::read::Diagnostic;

/// The most specific ones.
pub fn individuals(engine: &mut Engine) -> Result<Listing, Diagnostic> {
    let mut subsumptions = engine.subsumptions()?;
    let mut sentences = Vec::new();
    for (individual, classes) in types(&mut subsumptions).map_err(Diagnostic::cut_short)? {
        sentences.extend(classes.into_iter().map(|class| Sentence::Instance(individual, class)));
    }
    let found = Entailment::list(subsumptions.theory, sentences);
    listing(&mut subsumptions, found).map_err(Diagnostic::cut_short)
}

pub fn roles(engine: &mut Engine) -> Result<Listing, Diagnostic> {
    let subsumptions = engine.subsumptions()?;
    let mut sentences = Vec::new();
    for place in role_places(subsumptions.theory) {
        sentences.extend(place.equivalents.iter().chain(&place.parents).map(|&sup| Sentence::subrole(place.role, sup)));
    }
    Ok(Listing { found: Entailment::list(subsumptions.theory, sentences), doubt: None })
}
