//! The hierarchy of the named classes.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Serialize;

use crate::answer::VERSION;
use crate::engine::{Count, Subsumptions};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexMap};

const INCONSISTENT: &str = "the theory is inconsistent, so every class is unsatisfiable; to see why, ask for ⊤ ⊑ ⊥";

#[derive(Debug, Serialize)]
pub struct Hierarchy {
    version: u32,
    pub classes: Vec<Placement>,
    /// `false` if a class may have more superclasses than are listed, ⊥ among them.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub certain: Option<bool>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub caveats: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct Placement {
    pub class: String,
    /// Whether `class ⊑ ⊥` has no proof. See [`Hierarchy::certain`].
    pub satisfiable: bool,
    pub equivalents: Vec<String>,
    /// One class for each direct superclass, or ⊤.
    pub parents: Vec<String>,
}

/// One sentence of the notation a line.
impl fmt::Display for Placement {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { class, satisfiable, equivalents, parents } = self;
        if !satisfiable {
            return writeln!(f, "{class} ⊑ ⊥");
        }
        for other in equivalents {
            writeln!(f, "{class} ≡ {other}")?;
        }
        for parent in parents {
            writeln!(f, "{class} ⊑ {parent}")?;
        }
        Ok(())
    }
}

/// Where a class stands among the named classes.
#[derive(Default)]
pub struct Place {
    pub is_satisfiable: bool,
    pub equivalents: Vec<ConceptId>,
    /// As in [`Placement`].
    pub parents: Vec<ConceptId>,
}

pub fn classify(subsumptions: &mut Subsumptions) -> Result<Hierarchy, Exhausted> {
    let places = places(subsumptions)?;
    let mut caveats = subsumptions.caveats.clone();
    if let Some(cause) = subsumptions.doubt()? {
        caveats.push(format!("the hierarchy may lack what follows from {cause}"));
    }
    let mut certain = None;
    if subsumptions.is_inconsistent()? {
        caveats.insert(0, INCONSISTENT.into());
    } else if !caveats.is_empty() {
        certain = Some(false);
    }
    let show = |concept: ConceptId| subsumptions.theory.terms.show_concept(concept);
    let mut classes = Vec::new();
    for (class, place) in places {
        classes.push(Placement {
            class: show(class),
            satisfiable: place.is_satisfiable,
            equivalents: place.equivalents.into_iter().map(show).collect(),
            parents: place.parents.into_iter().map(show).collect(),
        });
    }
    Ok(Hierarchy { version: VERSION, classes, certain, caveats })
}

pub fn places(subsumptions: &mut Subsumptions) -> Result<IndexMap<ConceptId, Place>, Exhausted> {
    let classes = subsumptions.theory.terms.classes();
    let mut supers = FxHashMap::default();
    for (done, &class) in [ConceptId::TOP].iter().chain(&classes).enumerate() {
        (subsumptions.report)(Count { done, total: classes.len() });
        supers.insert(class, subsumptions.superclasses(class)?);
    }
    let above = |class: ConceptId| supers[&class].as_deref().unwrap_or_default();
    let includes = |sup: ConceptId, sub: ConceptId| above(sub).binary_search(&sup).is_ok();

    let mut places = IndexMap::default();
    for class in classes {
        let mut place = Place { is_satisfiable: supers[&class].is_some(), ..Place::default() };
        let mut others: Vec<ConceptId> = above(class).iter().copied().filter(|&sup| sup != class).collect();
        // A class has more superclasses than any class above it, so the direct ones are met first.
        others.sort_by_key(|&sup| std::cmp::Reverse(above(sup).len()));
        for sup in others {
            if includes(class, sup) {
                place.equivalents.push(sup);
            } else if !place.parents.iter().any(|&parent| includes(sup, parent)) {
                place.parents.push(sup);
            }
        }
        if includes(class, ConceptId::TOP) {
            place.equivalents.push(ConceptId::TOP);
        } else if place.is_satisfiable && place.parents.is_empty() {
            place.parents.push(ConceptId::TOP);
        }
        places.insert(class, place);
    }
    Ok(places)
}
