//! Names such as `X₁` for the helpers of a normal form, as a lecture writes them.

use super::{Concept, ConceptId, Form, IndexSet, Kind, Sentence, Terms};
use crate::numerals::subscript;

const LETTERS: [&str; 4] = ["X", "Y", "Z", "W"];

/// A helper that is not here is shown as the concept that it stands for.
#[derive(Clone, Debug, Default)]
pub struct FreshNames {
    stem: String,
    helpers: IndexSet<ConceptId>,
}

impl FreshNames {
    /// Numbers the helpers from 1, after letters that no class has before such a number.
    pub fn new(terms: &Terms, helpers: IndexSet<ConceptId>) -> Self {
        let is_class = |word: String| !terms.names.meanings(Kind::Class, &word).is_empty();
        let is_free = |stem: &String| {
            (1..=helpers.len())
                .all(|number| !is_class(format!("{stem}_{number}")) && !is_class(format!("{stem}{number}")))
        };
        let mut stems = (1..).flat_map(|length| LETTERS.map(|letter| letter.repeat(length)));
        Self { stem: stems.find(is_free).expect("a theory has only so many names"), helpers }
    }

    pub fn is_empty(&self) -> bool {
        self.helpers.is_empty()
    }

    pub fn helpers(&self) -> &IndexSet<ConceptId> {
        &self.helpers
    }

    pub fn name(&self, helper: ConceptId) -> Option<String> {
        let number = self.helpers.get_index_of(&helper)? + 1;
        Some(self.stem.clone() + &subscript(number))
    }

    /// By the text of a name that was typed as `X₁`, `X_1` or `X1`.
    fn helper_called(&self, text: &str) -> Option<ConceptId> {
        let number: usize = text.strip_prefix(&self.stem)?.trim_start_matches('_').parse().ok()?;
        self.helpers.get_index(number.checked_sub(1)?).copied()
    }
}

impl Terms {
    /// A sentence that was typed, with the helper for each fresh name that it has.
    pub fn with_helpers(&mut self, sentence: &Sentence) -> Sentence {
        sentence.map_sides(|side| self.concept_with_helpers(side))
    }

    fn concept_with_helpers(&mut self, id: ConceptId) -> ConceptId {
        match self[id].clone() {
            Concept::Name(name) if self.names.form(name) == Form::Plain => {
                self.fresh_names.helper_called(self.names.text(name)).unwrap_or(id)
            }
            concept => {
                let rebuilt = concept.map_children(|child| self.concept_with_helpers(child));
                self.intern(rebuilt)
            }
        }
    }

    /// The helpers that stand in a sentence, and not inside another helper.
    pub fn helpers_in(&self, sentence: &Sentence) -> Vec<ConceptId> {
        let mut helpers = Vec::new();
        let mut pending: Vec<ConceptId> = sentence.concepts().collect();
        while let Some(id) = pending.pop() {
            match &self[id] {
                Concept::Helper(_) => helpers.push(id),
                concept => pending.extend(concept.children()),
            }
        }
        helpers
    }
}
