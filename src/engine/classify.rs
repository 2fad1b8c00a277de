//! The hierarchy of the named classes.

use std::fmt;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Engine;
use crate::answer::VERSION;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, Form, IndexMap};
use crate::read::Diagnostic;
use crate::search::Budget;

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
        equivalents.iter().try_for_each(|other| writeln!(f, "{class} ≡ {other}"))?;
        parents.iter().try_for_each(|parent| writeln!(f, "{class} ⊑ {parent}"))
    }
}

/// Where a class stands among the named classes.
#[derive(Default)]
pub(super) struct Place {
    pub is_satisfiable: bool,
    pub equivalents: Vec<ConceptId>,
    /// As in [`Placement`].
    pub parents: Vec<ConceptId>,
}

impl Engine {
    /// The named classes, in the order in which they were read.
    pub(super) fn classes(&self) -> Vec<ConceptId> {
        self.theory.terms.concepts().filter(|&concept| self.is_class(concept)).collect()
    }

    pub(super) fn is_class(&self, concept: ConceptId) -> bool {
        let terms = &self.theory.terms;
        matches!(terms[concept], Concept::Name(name) if terms.names.form(name) != Form::Opaque)
    }

    /// Refuses what the EL deriver cannot browse.
    pub(super) fn prepare_to_browse(&mut self) -> Result<(), Diagnostic> {
        self.edit_error()?;
        self.reset();
        if self.files.foreign.is_some() {
            return Err(Diagnostic::new("a derivation structure has no class hierarchy"));
        }
        self.typed.fit.outside_el.clone().filter(|_| !self.is_lenient()).map_or(Ok(()), Err)
    }

    /// The named classes that include `class`, itself among them, or `None` if it is unsatisfiable.
    pub(super) fn superclasses_of(
        &mut self,
        class: ConceptId,
        budget: &Budget,
    ) -> Result<Option<Vec<ConceptId>>, Exhausted> {
        let (reasoner, terms) = (&mut self.indexed.0, &self.theory.terms);
        let is_inconsistent = !reasoner.impossible_individuals(terms, budget)?.is_empty();
        let mut supers: Vec<ConceptId> = reasoner.subsumers(terms, class, budget)?.collect();
        if is_inconsistent || supers.contains(&ConceptId::BOTTOM) {
            return Ok(None);
        }
        supers.retain(|&concept| self.is_class(concept));
        supers.sort_unstable();
        Ok(Some(supers))
    }

    pub(crate) fn classify(&mut self, budget: &Budget) -> Result<Result<Hierarchy, Exhausted>, Diagnostic> {
        let is_eli = self.typed.fit.wants_eli;
        self.prepare_to_browse().map_err(|error| {
            if is_eli { error.hint("only EL is classified; ask about ELI goal by goal") } else { error }
        })?;
        Ok(self.hierarchy(budget))
    }

    /// What could give the classes that have been asked about more superclasses than were found.
    pub(super) fn doubt_about_subsumers(&mut self, budget: &Budget) -> Result<Option<&'static str>, Exhausted> {
        if let Some(gap) = self.typed.fit.doubt
            && !self.is_lenient()
        {
            return Ok(Some(gap.name()));
        }
        let lacks_some = self.indexed.0.lacks_subsumers(&self.theory.terms, budget)?;
        Ok(lacks_some.then_some("a nominal, or a range that a role chain does not keep"))
    }

    fn hierarchy(&mut self, budget: &Budget) -> Result<Hierarchy, Exhausted> {
        let places = self.places(budget)?;
        let doubt = self
            .doubt_about_subsumers(budget)?
            .map(|cause| format!("the hierarchy may lack what follows from {cause}"));
        let mut caveats: Vec<String> = self.caveats().iter().map(ToString::to_string).chain(doubt).collect();
        let mut certain = None;
        if self.indexed.0.is_inconsistent(&self.theory.terms, budget)? {
            caveats.insert(0, INCONSISTENT.into());
        } else if !caveats.is_empty() {
            certain = Some(false);
        }
        let show = |concept: ConceptId| self.theory.terms.show_concept(concept);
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

    pub(super) fn places(&mut self, budget: &Budget) -> Result<IndexMap<ConceptId, Place>, Exhausted> {
        let classes = self.classes();
        let mut supers = FxHashMap::default();
        for &class in [ConceptId::TOP].iter().chain(&classes) {
            supers.insert(class, self.superclasses_of(class, budget)?);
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
}
