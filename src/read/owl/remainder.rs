//! What the files hold besides axioms and annotations.

use crate::logic::vocabulary::OBO;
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
    /// What could be read in two ways that say different things, by its kind. No refutation is certain then either.
    pub guessed: IndexMap<&'static str, Tally>,
    /// What says nothing, and guesses that no refutation rests on, by what there is to say about them.
    remarks: IndexMap<&'static str, Tally>,
    /// Each with the first place that asks for it.
    imports: IndexMap<String, FileLine>,
    /// The IRIs that the opened ontologies go by.
    identities: IndexSet<String>,
    /// The imports whose files a catalog has led to.
    found: IndexSet<String>,
}

impl Remainder {
    pub fn leave_out(&mut self, kind: &'static str, at: FileLine, example: impl FnOnce() -> String) {
        self.left_out.entry(kind).or_default().add(Some(at), example);
    }

    pub fn guess(&mut self, kind: &'static str, at: FileLine, example: impl FnOnce() -> String) {
        self.guessed.entry(kind).or_default().add(Some(at), example);
    }

    /// Whether the files may say more than their sentences do.
    pub fn leaves_doubt(&self) -> bool {
        !self.left_out.is_empty() || !self.guessed.is_empty() || self.missing_imports().next().is_some()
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
                let mut others: Vec<String> = examples[1..].iter().map(|other| other.text.clone()).collect();
                if *count > examples.len() {
                    others.push(format!("{} more", count - examples.len()));
                }
                warning = warning.hint(format!("the same goes for {}", others.join(", and for ")));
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

    pub fn mark_found(&mut self, import: &str) {
        self.found.insert(import.into());
    }

    pub fn missing_imports(&self) -> impl Iterator<Item = (&str, FileLine)> {
        let missing = self.imports.iter().filter(|(iri, _)| !self.is_loaded(iri));
        missing.map(|(iri, at)| (iri.as_str(), *at))
    }

    fn is_loaded(&self, import: &str) -> bool {
        self.found.contains(import) || self.identities.contains(stem(import))
    }
}

/// An OBO ontology goes by one name in both its formats, and people are careless with a last `#` or `/`.
fn stem(iri: &str) -> &str {
    let iri = iri.trim_end_matches(['#', '/']);
    if iri.starts_with(OBO) { iri.trim_end_matches(".owl").trim_end_matches(".obo") } else { iri }
}
