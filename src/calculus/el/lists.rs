use crate::logic::ConceptId;

/// A list for each concept.
pub struct Lists<T>(Vec<Vec<T>>);

impl<T> Default for Lists<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Lists<T> {
    pub fn of(&self, concept: ConceptId) -> &[T] {
        self.0.get(concept.index()).map_or(&[], Vec::as_slice)
    }

    pub fn push(&mut self, concept: ConceptId, item: T) {
        if self.0.len() <= concept.index() {
            self.0.resize_with(concept.index() + 1, Vec::new);
        }
        self.0[concept.index()].push(item);
    }
}

impl<T: Ord> Lists<T> {
    /// Sorts each list, and drops what it repeats.
    pub fn sort(&mut self) {
        for list in &mut self.0 {
            list.sort_unstable();
            list.dedup();
        }
    }
}
