//! The direct superclasses of the named classes: as the axioms state them, or as they follow.

use petgraph::Direction::{Incoming, Outgoing};
use petgraph::graphmap::GraphMap;
use petgraph::visit::{Bfs, Dfs, Reversed, Walker};
use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use crate::engine::Engine;
use crate::explain::classify::{Place, places};
use crate::logic::{Concept, ConceptId, IndexMap, IndexSet, Operands, Sentence, Theory};
use crate::read::Diagnostic;

/// Which hierarchy, in Protégé's words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Source {
    #[default]
    Asserted,
    Inferred,
}

/// The two hierarchies of one engine. Each is made when it is first needed, and kept until the theory changes.
#[derive(Default)]
pub struct Taxonomies {
    revision: u64,
    asserted: Option<Taxonomy>,
    inferred: Option<Taxonomy>,
}

/// The hierarchy that is to be shown, and the asserted one to compare it with.
pub(super) struct Chosen<'a> {
    pub shown: &'a Taxonomy,
    pub asserted: &'a Taxonomy,
}

impl Taxonomies {
    pub(super) fn asserted(&mut self, engine: &Engine) -> &Taxonomy {
        self.keep_up_with(engine);
        self.asserted.get_or_insert_with(|| Taxonomy::asserted(engine.theory()))
    }

    pub(super) fn choose(&mut self, engine: &mut Engine, source: Source) -> Result<Chosen<'_>, Diagnostic> {
        self.keep_up_with(engine);
        let mut subsumptions = engine.subsumptions()?;
        if source == Source::Inferred && self.inferred.is_none() {
            self.inferred = Some(Taxonomy::inferred(&places(&mut subsumptions).map_err(Diagnostic::cut_short)?));
        }
        let asserted = self.asserted.get_or_insert_with(|| Taxonomy::asserted(subsumptions.theory));
        match (source, &self.inferred) {
            (Source::Inferred, Some(inferred)) => Ok(Chosen { shown: inferred, asserted }),
            _ => Ok(Chosen { shown: asserted, asserted }),
        }
    }

    fn keep_up_with(&mut self, engine: &Engine) {
        if self.revision != engine.revision() {
            *self = Self { revision: engine.revision(), ..Self::default() };
        }
    }
}

/// An arrow leads from each class to each of its parents, and on to ⊤. The unsatisfiable classes hang under ⊥, if they
/// are known.
#[derive(Default)]
pub(super) struct Taxonomy(GraphMap<ConceptId, (), petgraph::Directed, FxBuildHasher>);

impl Taxonomy {
    /// As in Protégé, `A ⊑ B`, `A ⊑ B ⊓ …` and `A ≡ B ⊓ …` put `A` under `B`.
    fn asserted(theory: &Theory) -> Self {
        let terms = &theory.terms;
        let mut taxonomy = Self::default();
        let mut link = |child: ConceptId, parents: &[ConceptId]| {
            for &parent in parents {
                if terms.is_class(child) && terms.is_class(parent) {
                    taxonomy.link(child, parent);
                }
            }
        };
        let conjuncts = |concept: ConceptId| if let Concept::And(parts) = &terms[concept] { &parts[..] } else { &[] };
        for axiom in theory.axioms.keys() {
            match axiom {
                &Sentence::Inclusion(sub, sup) => {
                    link(sub, &[sup]);
                    link(sub, conjuncts(sup));
                }
                Sentence::Equivalence(all) => {
                    for (sub, sup) in all.directions() {
                        link(sub, conjuncts(sup));
                    }
                }
                Sentence::DisjointUnion(whole, parts) => {
                    for &part in parts.iter() {
                        link(part, &[*whole]);
                    }
                }
                _ => {}
            }
        }
        taxonomy.add_roots(&terms.classes());
        taxonomy
    }

    fn inferred(places: &IndexMap<ConceptId, Place>) -> Self {
        let mut taxonomy = Self::default();
        for (&class, place) in places {
            if !place.is_satisfiable {
                taxonomy.link(ConceptId::BOTTOM, ConceptId::TOP);
                taxonomy.link(class, ConceptId::BOTTOM);
            } else if place.parents.is_empty() {
                taxonomy.link(class, ConceptId::TOP);
            }
            for &parent in &place.parents {
                taxonomy.link(class, parent);
                let Some(above) = places.get(&parent) else { continue };
                for &equivalent in above.equivalents.iter().filter(|&&other| other != ConceptId::TOP) {
                    taxonomy.link(class, equivalent);
                }
            }
        }
        taxonomy
    }

    fn link(&mut self, child: ConceptId, parent: ConceptId) {
        if child != parent {
            self.0.add_edge(child, parent, ());
        }
    }

    /// Hangs under ⊤ each class without a parent, and then one of each cycle that is still cut off.
    fn add_roots(&mut self, classes: &[ConceptId]) {
        let mut candidates = classes.to_vec();
        candidates.sort_by_key(|&class| self.0.neighbors_directed(class, Outgoing).next().is_some());
        let mut downwards = Dfs::empty(&self.0);
        for class in candidates {
            if !downwards.discovered.contains(&class) {
                self.link(class, ConceptId::TOP);
                downwards.move_to(class);
                while downwards.next(Reversed(&self.0)).is_some() {}
            }
        }
    }

    /// For the asserted hierarchy: whether one axiom says that `sub` is included in `sup`.
    pub fn is_stated(&self, theory: &Theory, sub: ConceptId, sup: ConceptId) -> bool {
        theory.contains(&Sentence::Inclusion(sub, sup))
            || theory.contains(&Sentence::Equivalence(Operands::new([sub, sup])))
            || self.0.contains_edge(sub, sup)
    }

    pub fn children(&self, class: ConceptId) -> impl Iterator<Item = ConceptId> {
        self.0.neighbors_directed(class, Incoming)
    }

    pub fn has_children(&self, class: ConceptId) -> bool {
        self.children(class).next().is_some()
    }

    /// The class, and then all above it by rising distance.
    pub fn ancestors(&self, class: ConceptId) -> IndexSet<ConceptId> {
        Bfs::new(&self.0, class).iter(&self.0).collect()
    }

    /// A shortest way down from ⊤ to the class, without ⊤.
    pub fn path_to(&self, class: ConceptId) -> Vec<ConceptId> {
        let ancestors = self.ancestors(class);
        let mut path = Vec::new();
        let mut current = ConceptId::TOP;
        while current != class {
            let children = self.children(current).filter_map(|child| ancestors.get_index_of(&child));
            let Some(nearest) = children.min() else { break };
            current = ancestors[nearest];
            path.push(current);
        }
        path
    }
}
