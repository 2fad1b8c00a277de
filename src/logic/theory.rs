use indexmap::map::Entry;
use rustc_hash::FxHashMap;

use super::{IndexMap, Sentence, Terms};

/// Where an axiom was stated.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// On this line of the typed text, counting from 1.
    Line(u32),
    File(FileLine),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FileLine {
    /// A position in [`Theory::files`].
    pub file: u32,
    /// Counted from 1.
    pub line: u32,
}

/// Axioms as they were stated, in the order in which they were read.
#[derive(Clone, Debug, Default)]
pub struct Theory {
    pub terms: Terms,
    pub axioms: IndexMap<Sentence, Origin>,
    /// The further places of the axioms that were stated more than once.
    pub repeats: FxHashMap<Sentence, Vec<Origin>>,
    /// An OWL axiom's own functional syntax, where OWL has another way to write the same sentence.
    pub as_stated: FxHashMap<Sentence, Box<str>>,
    /// The names of the ontologies that were read.
    pub files: Vec<String>,
}

impl Theory {
    pub fn add(&mut self, axiom: Sentence, origin: Origin) {
        match self.axioms.entry(axiom) {
            Entry::Vacant(new) => _ = new.insert(origin),
            Entry::Occupied(first) if *first.get() == origin => {}
            Entry::Occupied(first) => self.repeats.entry(first.key().clone()).or_default().push(origin),
        }
    }

    pub fn forget_typed_repeats(&mut self) {
        self.repeats.retain(|_, origins| {
            origins.retain(|origin| matches!(origin, Origin::File(_)));
            !origins.is_empty()
        });
    }

    pub fn file_name(&self, at: FileLine) -> &str {
        &self.files[at.file as usize]
    }

    pub fn contains(&self, sentence: &Sentence) -> bool {
        self.axioms.contains_key(sentence)
    }
}
