//! What the files hold besides axioms and annotations.

use crate::logic::{FileLine, IndexMap, IndexSet};
use crate::read::Diagnostic;

const MOST_EXAMPLES: usize = 3;

#[derive(Clone, Debug)]
pub struct Example {
    pub text: String,
    pub at: Option<FileLine>,
}

/// Some things of one kind: how many, and the first few.
#[derive(Clone, Debug, Default)]
pub struct Tally {
    pub count: usize,
    pub examples: Vec<Example>,
}

impl Tally {
    pub fn add(&mut self, at: Option<FileLine>, text: impl FnOnce() -> String) {
        self.count += 1;
        if self.examples.len() < MOST_EXAMPLES {
            self.examples.push(Example { text: text(), at });
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Remainder {
    /// What has no sentence, but may say something, by its kind. While there is any, no refutation is certain.
    pub left_out: IndexMap<&'static str, Tally>,
    /// What says nothing, and what had to be guessed, by what there is to say about it.
    remarks: IndexMap<&'static str, Tally>,
    imports: IndexMap<String, FileLine>,
    /// The ontologies that were read, each by every IRI that it goes by.
    identities: IndexSet<String>,
}

impl Remainder {
    pub fn leave_out(&mut self, kind: &'static str, at: FileLine, example: impl FnOnce() -> String) {
        self.left_out.entry(kind).or_default().add(Some(at), example);
    }

    /// `predicate` goes on from `subject`.
    pub fn remark(&mut self, at: FileLine, subject: impl FnOnce() -> String, predicate: &'static str) {
        self.remarks.entry(predicate).or_default().add(Some(at), subject);
    }

    /// One for each kind of remark. `files` are the names of the files.
    pub fn warnings(&self, files: &[String]) -> Vec<Diagnostic> {
        let mut warnings = Vec::new();
        for (predicate, Tally { count, examples }) in &self.remarks {
            let Some(Example { text, at: Some(at) }) = examples.first() else { continue };
            let mut warning = Diagnostic::about(text, predicate).on_line(&files[at.file as usize], at.line);
            if *count > 1 {
                warning = warning.hint(format!("the same goes for {} more", count - 1));
            }
            warnings.push(warning);
        }
        warnings
    }

    pub fn import(&mut self, iri: &str, at: FileLine) {
        self.imports.entry(iri.into()).or_insert(at);
    }

    pub fn identify(&mut self, iri: &str) {
        self.identities.insert(stem(iri).into());
    }

    pub fn missing_imports(&self) -> impl Iterator<Item = (&str, FileLine)> {
        let missing = self.imports.iter().filter(|(iri, _)| !self.identities.contains(stem(iri)));
        missing.map(|(iri, at)| (iri.as_str(), *at))
    }
}

/// An OBO ontology goes by one name in both its formats, and people are careless with a last `#` or `/`.
fn stem(iri: &str) -> &str {
    iri.trim_end_matches(['#', '/']).trim_end_matches(".owl").trim_end_matches(".obo")
}
