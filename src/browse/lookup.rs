//! Finding the names of an ontology by their labels, identifiers and synonyms.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::engine::Engine;
use crate::logic::spelling::short_name;
use crate::logic::{Concept, ConceptId, Kind, NameId, Names};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    /// As it is written in a sentence.
    pub name: String,
    /// `None` for a role or an individual.
    pub class: Option<ConceptId>,
    /// The synonym that matched, and its other spellings.
    pub also: String,
}

/// One thing that a name is called.
struct SearchKey {
    name: NameId,
    folded: Box<str>,
    /// Its position among the synonyms, if it is one.
    synonym: Option<usize>,
}

/// Makes one spelling of `CL_0000540` and `cl:0000540`.
fn folded(text: &str) -> String {
    text.to_lowercase().replace('_', ":")
}

/// All that the names of one engine's files are called. It is filled when first needed.
#[derive(Default)]
pub struct Lookup(OnceCell<Vec<SearchKey>>);

impl Lookup {
    fn keys(&self, engine: &Engine) -> &[SearchKey] {
        self.0.get_or_init(|| {
            let names = &engine.theory().terms.names;
            let mut keys = Vec::new();
            for name in names.declared().filter(|&name| engine.is_from_files(name)) {
                for spelling in names.spellings(name) {
                    keys.push(SearchKey { name, folded: folded(&spelling).into(), synonym: None });
                }
            }
            for (position, (name, synonym)) in names.synonyms().iter().enumerate() {
                keys.push(SearchKey { name: *name, folded: folded(synonym).into(), synonym: Some(position) });
            }
            keys
        })
    }

    /// For each name of the files that has every word of `text`, its closest key. The closest of those come first.
    fn matches(&self, engine: &Engine, text: &str) -> Vec<&SearchKey> {
        let text = text.trim().trim_matches(['\'', '"', '<', '>']);
        let text = if text.contains("://") { folded(&short_name(text)) } else { folded(text) };
        let words: Vec<&str> = text.split_whitespace().collect();
        let mut found: Vec<&SearchKey> =
            self.keys(engine).iter().filter(|key| words.iter().all(|word| key.folded.contains(word))).collect();
        found.sort_by_cached_key(|key| {
            let is_exact = *key.folded == text;
            (!is_exact, key.synonym.is_some(), !key.folded.starts_with(&text), key.folded.len(), key.name)
        });
        let mut met = FxHashSet::default();
        found.retain(|key| met.insert(key.name));
        found
    }

    pub(super) fn matching_names(&self, engine: &Engine, text: &str) -> impl Iterator<Item = NameId> {
        self.matches(engine, text).into_iter().map(|key| key.name)
    }

    pub fn search(&self, engine: &Engine, text: &str, kind: Option<Kind>, limit: usize) -> Vec<Found> {
        let terms = &engine.theory().terms;
        let names = &terms.names;
        let mut found = Vec::new();
        let of_kind =
            self.matches(engine, text).into_iter().filter(|key| kind.is_none_or(|kind| names.kind(key.name) == kind));
        for key in of_kind.take(limit) {
            let mut also = other_spellings(names, key.name);
            if let Some(position) = key.synonym {
                also.insert(0, format!("“{}”", names.synonyms()[position].1));
            }
            let class = terms.find(&Concept::Name(key.name));
            found.push(Found { name: names.spell(key.name), class, also: also.join(" · ") });
        }
        found
    }
}

fn other_spellings(names: &Names, name: NameId) -> Vec<String> {
    let spelled = names.spell(name);
    let mut others: Vec<String> = names.spellings(name).map(String::from).collect();
    others.retain(|other| spelled.trim_matches('\'') != other);
    others
}
