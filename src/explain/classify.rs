//! The hierarchy of the named classes, with the types of individuals and the hierarchy of roles.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::realise::{RolePlace, role_places, types};
use crate::answer::VERSION;
use crate::engine::{Count, Subsumptions};
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, IndexMap, Role};

const INCONSISTENT: &str = "the theory is inconsistent, so every class is unsatisfiable; to see why, ask for ⊤ ⊑ ⊥";

#[derive(Debug, Serialize)]
pub struct Hierarchy {
    version: u32,
    pub classes: Vec<Placement>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub individuals: Vec<Typing>,
    /// Those that have an equivalent or a parent.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<RolePlacement>,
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

#[derive(Debug, Serialize)]
pub struct Typing {
    individual: String,
    /// The most specific ones, or ⊤.
    pub types: Vec<String>,
}

#[derive(Debug, Serialize)]
pub struct RolePlacement {
    role: String,
    equivalents: Vec<String>,
    parents: Vec<String>,
}

/// One sentence of the notation a line.
impl fmt::Display for Hierarchy {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for placement in &self.classes {
            write!(f, "{placement}")?;
        }
        for Typing { individual, types } in &self.individuals {
            for class in types {
                writeln!(f, "{individual} : {class}")?;
            }
        }
        for RolePlacement { role, equivalents, parents } in &self.roles {
            for other in equivalents {
                writeln!(f, "role {role} ≡ {other}")?;
            }
            for parent in parents {
                writeln!(f, "role {role} ⊑ {parent}")?;
            }
        }
        Ok(())
    }
}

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
    let types = types(subsumptions)?;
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
    let terms = &subsumptions.theory.terms;
    let mut individuals = Vec::new();
    for (individual, classes) in types {
        individuals.push(Typing {
            individual: terms.show_individual(individual),
            types: classes.into_iter().map(show).collect(),
        });
    }
    let show_roles = |roles: &[Role]| roles.iter().map(|&role| terms.show_role(role)).collect();
    let mut roles = Vec::new();
    for RolePlace { role, equivalents, parents } in role_places(subsumptions.theory) {
        roles.push(RolePlacement {
            role: terms.show_role(role),
            equivalents: show_roles(&equivalents),
            parents: show_roles(&parents),
        });
    }
    Ok(Hierarchy { version: VERSION, classes, individuals, roles, certain, caveats })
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
