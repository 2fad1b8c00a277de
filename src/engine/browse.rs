//! Finding one's way in a theory: names, axioms, and entailed sentences to pick a goal from.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use super::Engine;
use crate::hypergraph::Exhausted;
use crate::logic::{ConceptId, Kind, NameId, Sentence, Symbol};
use crate::read::{Diagnostic, Input, notation};
use crate::search::Budget;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Found {
    /// As it is written in a sentence.
    pub name: String,
    pub kind: Kind,
    /// Its other spellings.
    pub also: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Entailment {
    pub sentence: String,
    /// The right side alone.
    pub superclass: String,
    pub is_stated: bool,
}

impl Entailment {
    /// The most that a list has.
    pub const MOST: usize = 500;
}

/// Some of the files' axioms, each with its position.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct AxiomPage {
    pub total: usize,
    pub axioms: Vec<(usize, String)>,
}

fn cut_short(cause: Exhausted) -> Diagnostic {
    Diagnostic::new(cause.to_string())
}

impl Engine {
    /// The files' names that contain every word of `text`, the closest matches first.
    fn matching_names(&self, text: &str) -> Vec<NameId> {
        let names = &self.theory.terms.names;
        let keys = self.files.search_keys.get_or_init(|| {
            let from_files = names.declared().filter(|&name| self.files.mark.is_some_and(|mark| mark.has_name(name)));
            from_files
                .map(|name| (name, names.spellings(name).map(|spelling| spelling.to_lowercase()).collect()))
                .collect()
        });
        let text = text.trim().trim_matches('\'').to_lowercase();
        let words: Vec<&str> = text.split_whitespace().collect();
        let closeness = |key: &String| {
            words
                .iter()
                .all(|word| key.contains(word))
                .then(|| (!key.starts_with(&text), if text.is_empty() { 0 } else { key.len() }))
        };
        let mut found: Vec<_> =
            keys.iter().filter_map(|(name, keys)| Some((keys.iter().filter_map(closeness).min()?, *name))).collect();
        found.sort_unstable();
        found.into_iter().map(|(_, name)| name).collect()
    }

    pub(crate) fn search(&self, text: &str, kind: Option<Kind>, limit: usize) -> Vec<Found> {
        let names = &self.theory.terms.names;
        let found =
            self.matching_names(text).into_iter().filter(|&name| kind.is_none_or(|kind| names.kind(name) == kind));
        let describe = |name| {
            let spelled = names.spell(name);
            let others: Vec<_> = names.spellings(name).filter(|other| spelled.trim_matches('\'') != other).collect();
            Found { kind: names.kind(name), also: others.join(" · "), name: spelled }
        };
        found.take(limit).map(describe).collect()
    }

    /// The axioms of the files that have a name matching `filter`, from the `start`th on.
    pub(crate) fn axiom_page(&self, filter: &str, start: usize, count: usize) -> AxiomPage {
        let terms = &self.theory.terms;
        let names: Option<FxHashSet<NameId>> =
            (!filter.trim().is_empty()).then(|| self.matching_names(filter).into_iter().collect());
        let is_listed = |axiom: &Sentence| {
            let Some(names) = &names else { return true };
            let mut has_name = false;
            terms.for_each_symbol(axiom, &mut |symbol| {
                has_name |= matches!(symbol, Symbol::Name(name) if names.contains(&name))
            });
            has_name
        };
        let listed: Vec<_> = self.files.axioms.iter().enumerate().filter(|(_, axiom)| is_listed(axiom)).collect();
        let shown = listed.iter().skip(start).take(count).map(|&(position, axiom)| (position, terms.show(axiom)));
        AxiomPage { total: listed.len(), axioms: shown.collect() }
    }

    /// The position of the file axiom that is shown as this sentence.
    pub(crate) fn axiom_position(&mut self, sentence: &str) -> Option<usize> {
        self.reset();
        let (statement, _) = notation::read_sentence(&mut self.theory.terms, &Input::Goal, sentence).ok()?;
        self.files.axioms.iter().position(|axiom| *axiom == statement.sentence)
    }

    /// The entailed inclusions of one class, or of all, in named classes. Those that are not stated come first.
    pub(crate) fn entailments(&mut self, class: Option<&str>) -> Result<Vec<Entailment>, Diagnostic> {
        self.prepare_to_browse()?;
        let classes = match class {
            Some(class) => {
                let (statement, _) =
                    notation::read_sentence(&mut self.theory.terms, &Input::Goal, &format!("{class} ⊑ ⊤"))?;
                self.reset();
                let known = self.classes();
                statement.sentence.concepts().filter(|concept| known.contains(concept)).collect()
            }
            None => self.classes(),
        };
        let mut found = Vec::new();
        for class in classes {
            let supers =
                self.superclasses_of(class, &Budget::default()).map_err(cut_short)?.unwrap_or(vec![ConceptId::BOTTOM]);
            found.extend(supers.into_iter().filter(|&sup| sup != class).map(|sup| (class, sup)));
            if found.len() > 4 * Entailment::MOST {
                break;
            }
        }
        found.sort_by_key(|&(sub, sup)| self.theory.contains(&Sentence::Inclusion(sub, sup)));
        Ok(found.into_iter().take(Entailment::MOST).map(|(sub, sup)| self.entailment(sub, sup)).collect())
    }

    pub(crate) fn unsatisfiable(&mut self) -> Result<Vec<Entailment>, Diagnostic> {
        self.prepare_to_browse()?;
        let mut found = Vec::new();
        for class in self.classes() {
            if found.len() < Entailment::MOST
                && self.superclasses_of(class, &Budget::default()).map_err(cut_short)?.is_none()
            {
                found.push(self.entailment(class, ConceptId::BOTTOM));
            }
        }
        Ok(found)
    }

    fn entailment(&self, sub: ConceptId, sup: ConceptId) -> Entailment {
        let (terms, inclusion) = (&self.theory.terms, Sentence::Inclusion(sub, sup));
        Entailment {
            sentence: terms.show(&inclusion),
            superclass: terms.show_concept(sup),
            is_stated: self.theory.contains(&inclusion),
        }
    }
}
