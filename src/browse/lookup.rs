//! Finding the names of an ontology by their labels, identifiers and synonyms.

use std::cell::OnceCell;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::engine::Engine;
use crate::logic::spelling::short_name;
use crate::logic::{Concept, ConceptId, Kind, NameId, Names};
use crate::unicode::{decomposed, lowercase};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    /// As it is written in a sentence.
    pub name: String,
    pub kind: Kind,
    /// `None` for a role or an individual.
    pub class: Option<ConceptId>,
    /// The synonym that matched, and its other spellings.
    pub also: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Matches {
    /// The closest ones.
    pub found: Vec<Found>,
    /// How many there are in all.
    pub total: usize,
}

/// One thing that a name is called.
struct SearchKey {
    name: NameId,
    folded: Box<str>,
    /// Its position among the synonyms, if it is one.
    synonym: Option<usize>,
}

/// Makes one spelling of `CL_0000540` and `cl:0000540`, of `Sjögren's` and `sjogrens`, and of `cell-cycle` and
/// `cell cycle`.
fn folded(text: &str) -> String {
    let lower = if text.is_ascii() { text.to_ascii_lowercase() } else { lowercase(&decomposed(text)) };
    let mut folded = String::with_capacity(lower.len());
    for (at, c) in lower.char_indices() {
        match c {
            '_' | ':' if lower[at + 1..].starts_with(|next: char| next.is_ascii_digit()) => folded.push(':'),
            ' ' | '\t' | '_' | ':' | ',' | '/' | '-' | '\u{2010}'..='\u{2015}' => {
                if !folded.is_empty() && !folded.ends_with(' ') {
                    folded.push(' ');
                }
            }
            '\'' | '’' | '\u{300}'..='\u{36f}' => {}
            // These have no accent to take off.
            'ß' => folded += "ss",
            'æ' => folded += "ae",
            'œ' => folded += "oe",
            'ø' => folded.push('o'),
            'ł' => folded.push('l'),
            _ => folded.push(c),
        }
    }
    folded.truncate(folded.trim_end().len());
    folded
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

    /// Without a `kind`, it finds classes, roles, individuals and data properties alike.
    pub fn search(&self, engine: &Engine, text: &str, kind: Option<Kind>, limit: usize) -> Matches {
        let terms = &engine.theory().terms;
        let names = &terms.names;
        let mut found = Vec::new();
        let mut keys = self.matches(engine, text);
        keys.retain(|key| kind.is_none_or(|kind| names.kind(key.name) == kind));
        for key in keys.iter().take(limit) {
            let mut also = other_spellings(names, key.name);
            if let Some(position) = key.synonym {
                also.insert(0, format!("“{}”", names.synonyms()[position].1));
            }
            let class = terms.find(&Concept::Name(key.name));
            found.push(Found {
                name: names.spell(key.name),
                kind: names.kind(key.name),
                class,
                also: also.join(" · "),
            });
        }
        Matches { found, total: keys.len() }
    }
}

fn other_spellings(names: &Names, name: NameId) -> Vec<String> {
    let spelled = names.spell(name);
    let mut others: Vec<String> = names.spellings(name).map(String::from).collect();
    others.retain(|other| spelled.trim_matches('\'') != other);
    others
}
