use std::ops::Index;

use serde::{Deserialize, Serialize};

use super::{Concept, ConceptId, FreshNames, IndexSet, NameId, Names, Operands, Role, Sentence};

/// How sentences are shown. Either can be typed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Dialect {
    #[default]
    Symbols,
    Manchester,
}

/// The names and concepts of one theory, each stored once.
#[derive(Clone, Debug)]
pub struct Terms {
    pub names: Names,
    pub dialect: Dialect,
    /// They last until the next roll-back.
    pub fresh_names: FreshNames,
    concepts: IndexSet<Concept>,
}

/// A point in the growth of [`Terms`] to which they can be rolled back. Ids decide ties, so rolling back is
/// what makes an answer independent of the questions before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Mark {
    names: usize,
    pub(super) concepts: usize,
}

impl Mark {
    pub fn has_name(self, name: NameId) -> bool {
        (name.0 as usize) < self.names
    }
}

impl Default for Terms {
    fn default() -> Self {
        let concepts = [Concept::Top, Concept::Bottom].into_iter().collect();
        Self { names: Names::default(), dialect: Dialect::default(), fresh_names: FreshNames::default(), concepts }
    }
}

impl Terms {
    pub fn intern(&mut self, concept: Concept) -> ConceptId {
        ConceptId(self.concepts.insert_full(concept).0 as u32)
    }

    pub fn find(&self, concept: &Concept) -> Option<ConceptId> {
        self.concepts.get_index_of(concept).map(|index| ConceptId(index as u32))
    }

    pub fn find_conjunction(&self, distinct: impl IntoIterator<Item = ConceptId>) -> Option<ConceptId> {
        let conjuncts = Operands::new(distinct);
        match *conjuncts {
            [] => Some(ConceptId::TOP),
            [only] => Some(only),
            _ => self.find(&Concept::And(conjuncts)),
        }
    }

    /// The sentence that is displayed, with each helper name replaced by its concept.
    pub fn as_displayed(&mut self, sentence: &Sentence) -> Sentence {
        sentence.map_sides(|side| self.without_helpers(side))
    }

    fn without_helpers(&mut self, id: ConceptId) -> ConceptId {
        let plain = match self[id].clone() {
            Concept::Helper(inner) => return inner,
            Concept::And(parts) => {
                let parts: Vec<ConceptId> = parts.iter().map(|&part| self.without_helpers(part)).collect();
                return self.and(parts);
            }
            Concept::Exists(role, filler) => Concept::Exists(role, self.without_helpers(filler)),
            Concept::ForAll(role, filler) => Concept::ForAll(role, self.without_helpers(filler)),
            _ => return id,
        };
        self.intern(plain)
    }

    pub fn exists(&mut self, role: Role, filler: ConceptId) -> ConceptId {
        self.intern(Concept::Exists(role, filler))
    }

    /// A conjunction is a set: `A ⊓ A` is `A`, and that of nothing is `⊤`.
    pub fn and(&mut self, conjuncts: impl IntoIterator<Item = ConceptId>) -> ConceptId {
        self.set_of(conjuncts, ConceptId::TOP, Concept::And)
    }

    pub fn or(&mut self, disjuncts: impl IntoIterator<Item = ConceptId>) -> ConceptId {
        self.set_of(disjuncts, ConceptId::BOTTOM, Concept::Or)
    }

    fn set_of(
        &mut self,
        operands: impl IntoIterator<Item = ConceptId>,
        neutral: ConceptId,
        build: fn(Operands<ConceptId>) -> Concept,
    ) -> ConceptId {
        let distinct: IndexSet<ConceptId> = operands.into_iter().collect();
        match distinct.len() {
            0 => neutral,
            1 => distinct[0],
            _ => self.intern(build(Operands::new(distinct))),
        }
    }

    pub fn concepts(&self) -> impl ExactSizeIterator<Item = ConceptId> + use<> {
        (0..self.concepts.len() as u32).map(ConceptId)
    }

    /// The named classes, in the order in which they were read.
    pub fn classes(&self) -> Vec<ConceptId> {
        self.concepts().filter(|&concept| self.is_class(concept)).collect()
    }

    /// Whether these terms have such a concept, and it is a named class.
    pub fn is_class(&self, concept: ConceptId) -> bool {
        matches!(self.concepts.get_index(concept.index()), Some(Concept::Name(_)))
    }

    pub fn mark(&self) -> Mark {
        Mark { names: self.names.len(), concepts: self.concepts.len() }
    }

    pub fn roll_back(&mut self, mark: Mark) {
        self.names.truncate(mark.names);
        self.concepts.truncate(mark.concepts);
        self.fresh_names = FreshNames::default();
    }
}

impl Index<ConceptId> for Terms {
    type Output = Concept;

    fn index(&self, id: ConceptId) -> &Concept {
        &self.concepts[id.index()]
    }
}
