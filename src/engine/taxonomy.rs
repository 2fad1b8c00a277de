//! The direct superclasses of the named classes: as the axioms state them, or as they follow.

use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};

use super::Engine;
use crate::hypergraph::Exhausted;
use crate::logic::{Concept, ConceptId, IndexSet, Operands, Sentence};
use crate::search::Budget;

/// Which hierarchy, in Protégé's words.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Source {
    #[default]
    Asserted,
    Inferred,
}

/// Every class can be reached from ⊤. The unsatisfiable ones hang under ⊥, if they are known.
#[derive(Default)]
pub(super) struct Taxonomy {
    parents: FxHashMap<ConceptId, Vec<ConceptId>>,
    children: FxHashMap<ConceptId, Vec<ConceptId>>,
}

impl Taxonomy {
    fn link(&mut self, child: ConceptId, parent: ConceptId) {
        let parents = self.parents.entry(child).or_default();
        if child != parent && !parents.contains(&parent) {
            parents.push(parent);
            self.children.entry(parent).or_default().push(child);
        }
    }

    pub fn parents(&self, class: ConceptId) -> &[ConceptId] {
        self.parents.get(&class).map_or(&[], Vec::as_slice)
    }

    pub fn children(&self, class: ConceptId) -> &[ConceptId] {
        self.children.get(&class).map_or(&[], Vec::as_slice)
    }

    /// The class, and then all above it by rising distance.
    pub fn ancestors(&self, class: ConceptId) -> IndexSet<ConceptId> {
        let mut found = IndexSet::from_iter([class]);
        let mut next = 0;
        while let Some(&class) = found.get_index(next) {
            found.extend(self.parents(class));
            next += 1;
        }
        found
    }

    /// A shortest way down from ⊤ to the class, without ⊤.
    pub fn path_to(&self, class: ConceptId) -> Vec<ConceptId> {
        let ancestors = self.ancestors(class);
        let mut path = Vec::new();
        let mut current = ConceptId::TOP;
        while current != class {
            let children = self.children(current).iter().filter_map(|child| ancestors.get_index_of(child));
            let Some(nearest) = children.min() else { break };
            current = ancestors[nearest];
            path.push(current);
        }
        path
    }

    /// Hangs under ⊤ each class without a parent, and then one of each cycle that is still cut off.
    fn add_roots(&mut self, classes: &[ConceptId]) {
        let orphans: Vec<ConceptId> = classes.iter().copied().filter(|&class| self.parents(class).is_empty()).collect();
        let mut reached = FxHashSet::default();
        for &class in orphans.iter().chain(classes) {
            if reached.contains(&class) {
                continue;
            }
            self.link(class, ConceptId::TOP);
            let mut pending = vec![class];
            while let Some(next) = pending.pop() {
                if reached.insert(next) {
                    pending.extend(self.children(next));
                }
            }
        }
    }
}

impl Engine {
    /// Whether one axiom says that `sub` is included in `sup`.
    pub(super) fn is_asserted(&self, sub: ConceptId, sup: ConceptId) -> bool {
        self.theory.contains(&Sentence::Inclusion(sub, sup))
            || self.theory.contains(&Sentence::Equivalence(Operands::new([sub, sup])))
            || self.taxonomy(Source::Asserted).parents(sub).contains(&sup)
    }

    /// The inferred one is there once [`Engine::infer_taxonomy`] has run.
    pub(super) fn taxonomy(&self, source: Source) -> &Taxonomy {
        match (source, &self.typed.inferred) {
            (Source::Inferred, Some(inferred)) => inferred,
            _ => self.typed.asserted.get_or_init(|| self.asserted_taxonomy()),
        }
    }

    /// As in Protégé, `A ⊑ B`, `A ⊑ B ⊓ …` and `A ≡ B ⊓ …` put `A` under `B`.
    fn asserted_taxonomy(&self) -> Taxonomy {
        let terms = &self.theory.terms;
        let mut taxonomy = Taxonomy::default();
        let mut link = |child: ConceptId, parents: &[ConceptId]| {
            for &parent in parents.iter().filter(|&&parent| self.is_class(child) && self.is_class(parent)) {
                taxonomy.link(child, parent);
            }
        };
        let conjuncts = |concept: ConceptId| if let Concept::And(parts) = &terms[concept] { &parts[..] } else { &[] };
        for axiom in self.theory.axioms.keys() {
            match axiom {
                &Sentence::Inclusion(sub, sup) => {
                    link(sub, &[sup]);
                    link(sub, conjuncts(sup));
                }
                Sentence::Equivalence(all) => {
                    for (first, second) in all.pairs() {
                        link(first, conjuncts(second));
                        link(second, conjuncts(first));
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
        taxonomy.add_roots(&self.classes());
        taxonomy
    }

    /// Classifies the theory, unless that has been done since its last change.
    pub(super) fn infer_taxonomy(&mut self) -> Result<(), Exhausted> {
        if self.typed.inferred.is_some() {
            return Ok(());
        }
        let places = self.places(&Budget::default())?;
        let mut taxonomy = Taxonomy::default();
        for (&class, place) in &places {
            if !place.is_satisfiable {
                taxonomy.link(ConceptId::BOTTOM, ConceptId::TOP);
                taxonomy.link(class, ConceptId::BOTTOM);
            } else if place.parents.is_empty() {
                taxonomy.link(class, ConceptId::TOP);
            }
            for &parent in &place.parents {
                taxonomy.link(class, parent);
                for &equivalent in places.get(&parent).map_or(&[][..], |above| &above.equivalents) {
                    if equivalent != ConceptId::TOP {
                        taxonomy.link(class, equivalent);
                    }
                }
            }
        }
        self.typed.inferred = Some(taxonomy);
        Ok(())
    }
}
