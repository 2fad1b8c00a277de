//! Concepts that travel with their sentences, because the [`Terms`] that get those may not have them.

use serde::{Deserialize, Serialize};

use super::{Concept, ConceptId, Mark, Sentence, Terms};

/// Concepts that were interned after a mark, numbered as if they had come right after it. Only inclusions and
/// concept assertions have such concepts: no deriver makes up one for another kind of sentence.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Appendix {
    mark: Mark,
    concepts: Vec<Concept>,
}

impl Appendix {
    pub fn after(mark: Mark) -> Self {
        Self { mark, concepts: Vec::new() }
    }

    pub fn follows(&self, mark: Mark) -> bool {
        self.mark == mark
    }

    /// The sentence in the numbers of this appendix, which gets what it needs of `terms`.
    pub fn take(&mut self, terms: &Terms, sentence: &Sentence) -> Sentence {
        sentence.map_sides(|side| self.take_concept(terms, side))
    }

    fn take_concept(&mut self, terms: &Terms, id: ConceptId) -> ConceptId {
        if id.index() < self.mark.concepts {
            return id;
        }
        let concept = terms[id].map_children(|child| self.take_concept(terms, child));
        self.concepts.push(concept);
        ConceptId((self.mark.concepts + self.concepts.len() - 1) as u32)
    }

    /// The sentence in the numbers of `terms`, which get what they need of this appendix.
    pub fn restore(&self, terms: &mut Terms, sentence: &Sentence) -> Sentence {
        sentence.map_sides(|side| self.restore_concept(terms, side))
    }

    fn restore_concept(&self, terms: &mut Terms, id: ConceptId) -> ConceptId {
        let Some(position) = id.index().checked_sub(self.mark.concepts) else { return id };
        let concept = self.concepts[position].map_children(|child| self.restore_concept(terms, child));
        terms.intern(concept)
    }
}
