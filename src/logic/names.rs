use std::borrow::Cow;

use indexmap::Equivalent;
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::spelling::{quoted_if_needed, short_name, tidy};
use super::vocabulary::{OBO, OWL, STANDARD_PREFIXES};
use super::{IndexMap, IndexSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct NameId(pub(super) u32);

impl NameId {
    pub(super) const TOP_ROLE: Self = Self(0);
    pub(super) const BOTTOM_ROLE: Self = Self(1);
    pub(super) const TOP_DATA: Self = Self(2);
    pub(super) const BOTTOM_DATA: Self = Self(3);
}

/// What a name stands for. Each kind has its own namespace.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Kind {
    Class,
    Role,
    Individual,
    DataProperty,
}

impl Kind {
    pub const ALL: [Self; 4] = [Self::Class, Self::Role, Self::Individual, Self::DataProperty];

    pub fn with_article(self) -> &'static str {
        match self {
            Self::Class => "a class",
            Self::Role => "a role",
            Self::Individual => "an individual",
            Self::DataProperty => "a data property",
        }
    }
}

/// What a name's text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Form {
    /// A name as it was typed.
    Plain,
    Iri,
    /// `_:a1`, for an individual that has no name in its file.
    Anonymous,
}

/// How the names of an ontology are shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum NameStyle {
    #[default]
    Label,
    Short,
    Iri,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Key(Kind, Form, Box<str>);

#[derive(Hash)]
struct KeyRef<'a>(Kind, Form, &'a str);

impl Equivalent<Key> for KeyRef<'_> {
    fn equivalent(&self, key: &Key) -> bool {
        (self.0, self.1, self.2) == (key.0, key.1, &key.2)
    }
}

/// The names of a theory, and the ways to spell those that came from files.
#[derive(Clone, Debug)]
pub struct Names {
    /// Each name with its labels, the one to show first.
    entries: IndexMap<Key, Vec<Box<str>>>,
    /// Labels and short names, each with the names that it could mean.
    aliases: FxHashMap<Box<str>, Vec<NameId>>,
    /// These can be searched for, but not typed: many mean something wider or narrower.
    synonyms: Vec<(NameId, Box<str>)>,
    /// Those that the files declare, each with its namespace. Two files may disagree on one.
    prefixes: IndexSet<(Box<str>, Box<str>)>,
    pub style: NameStyle,
}

/// In the order of their [`NameId`]s.
const BUILT_IN_ROLES: [(Kind, &str); 4] = [
    (Kind::Role, "topObjectProperty"),
    (Kind::Role, "bottomObjectProperty"),
    (Kind::DataProperty, "topDataProperty"),
    (Kind::DataProperty, "bottomDataProperty"),
];

impl Default for Names {
    fn default() -> Self {
        let mut names = Self {
            entries: IndexMap::default(),
            aliases: FxHashMap::default(),
            synonyms: Vec::new(),
            prefixes: IndexSet::default(),
            style: NameStyle::Label,
        };
        for (kind, role) in BUILT_IN_ROLES {
            let name = names.intern(kind, Form::Iri, &format!("{OWL}{role}"));
            names.add_label(name, &format!("owl:{role}"));
        }
        names.index_aliases();
        names
    }
}

impl Names {
    pub fn intern(&mut self, kind: Kind, form: Form, text: &str) -> NameId {
        self.find(kind, form, text)
            .unwrap_or_else(|| NameId(self.entries.insert_full(Key(kind, form, text.into()), Vec::new()).0 as u32))
    }

    pub fn find(&self, kind: Kind, form: Form, text: &str) -> Option<NameId> {
        self.entries.get_index_of(&KeyRef(kind, form, text)).map(|index| NameId(index as u32))
    }

    /// Any label can be typed, and the first is shown.
    pub fn add_label(&mut self, name: NameId, label: &str) {
        let label = tidy(label).into_boxed_str();
        let labels = &mut self.entries[name.0 as usize];
        if !label.is_empty() && !labels.contains(&label) {
            labels.reserve_exact(1);
            labels.push(label);
        }
    }

    pub fn add_synonym(&mut self, name: NameId, synonym: &str) {
        self.synonyms.push((name, synonym.into()));
    }

    pub fn add_prefix(&mut self, prefix: &str, namespace: &str) {
        self.prefixes.insert((prefix.into(), namespace.into()));
    }

    /// The IRIs that a word such as `obo:GO_0005634` could stand for.
    pub fn expansions(&self, word: &str) -> Vec<String> {
        let Some((prefix, local)) = word.split_once(':') else { return Vec::new() };
        let declared = self.prefixes.iter().map(|(prefix, namespace)| (&**prefix, &**namespace));
        let mut iris = IndexSet::default();
        for (own, namespace) in declared.chain(STANDARD_PREFIXES).chain([("obo", OBO)]) {
            if own == prefix {
                iris.insert([namespace, local].concat());
            }
        }
        iris.into_iter().collect()
    }

    pub fn synonyms(&self) -> &[(NameId, Box<str>)] {
        &self.synonyms
    }

    /// Makes labels and short names readable as names. To be called once the files are read.
    pub fn index_aliases(&mut self) {
        let mut aliases: FxHashMap<Box<str>, Vec<NameId>> = FxHashMap::default();
        aliases.reserve(2 * self.len());
        let add = |aliases: &mut FxHashMap<_, Vec<_>>, alias: &str, name| {
            let meanings = aliases.entry(alias.into()).or_default();
            if meanings.last() != Some(&name) {
                meanings.push(name);
            }
        };
        for name in self.all().filter(|&name| self.form(name) != Form::Plain) {
            for alias in self.spellings(name) {
                add(&mut aliases, &alias, name);
            }
        }
        for name in self.all() {
            if self.label(name).is_some_and(|label| aliases.get(label).is_some_and(|meanings| meanings.len() > 1)) {
                add(&mut aliases, &self.qualified_label(name), name);
            }
        }
        self.aliases = aliases;
    }

    /// The names of this kind that a typed word could mean.
    pub fn meanings(&self, kind: Kind, word: &str) -> Vec<NameId> {
        if let Some(typed) = self.find(kind, Form::Plain, word) {
            return vec![typed];
        }
        let by_alias = |alias: &str| self.aliased(kind, alias).collect::<Vec<_>>();
        let mut meanings = by_alias(word);
        if meanings.is_empty() {
            meanings.extend(self.expansions(word).iter().filter_map(|iri| self.find(kind, Form::Iri, iri)));
        }
        if meanings.is_empty() && word.contains('_') {
            // `GO_0005634` for `GO:0005634`.
            meanings = by_alias(&word.replacen('_', ":", 1));
        }
        match word.split_once(':') {
            Some(("", local)) if meanings.is_empty() && !local.starts_with(':') => self.meanings(kind, local),
            // `pizza:Cajun` for `Cajun`, where no file declares that prefix.
            Some((prefix, local)) if meanings.is_empty() => {
                self.aliased(kind, local).filter(|&name| self.text(name).contains(prefix)).collect()
            }
            _ => meanings,
        }
    }

    fn aliased(&self, kind: Kind, alias: &str) -> impl Iterator<Item = NameId> {
        self.aliases.get(alias).into_iter().flatten().copied().filter(move |&name| self.kind(name) == kind)
    }

    /// The name in the chosen style, falling back on a longer form wherever that would mean two things.
    pub fn spell(&self, name: NameId) -> String {
        let Key(kind, form, text) = self.key(name);
        if *form == Form::Plain {
            return quoted_if_needed(text).into_owned();
        }
        let if_unique =
            |alias: &str| self.aliased(*kind, alias).eq([name]).then(|| quoted_if_needed(alias).into_owned());
        let by_label =
            || self.label(name).and_then(|l| if_unique(l).or_else(|| if_unique(&self.qualified_label(name))));
        let spelled = match (self.style, form) {
            (NameStyle::Label, _) | (_, Form::Anonymous) => by_label().or_else(|| if_unique(&short_name(text))),
            (NameStyle::Short, _) => if_unique(&short_name(text)),
            (NameStyle::Iri, _) => None,
        };
        spelled.unwrap_or_else(|| format!("<{text}>"))
    }

    fn qualified_label(&self, name: NameId) -> String {
        format!("{} ({})", self.label(name).unwrap_or_default(), short_name(self.text(name)))
    }

    /// All that a name is called, unquoted: its labels, then its short name.
    pub fn spellings(&self, name: NameId) -> impl Iterator<Item = Cow<'_, str>> {
        let own = match self.form(name) {
            Form::Plain | Form::Anonymous => self.text(name).into(),
            Form::Iri => short_name(self.text(name)),
        };
        self.entries[name.0 as usize].iter().map(|label| Cow::from(&**label)).chain([own])
    }

    fn label(&self, name: NameId) -> Option<&str> {
        self.entries[name.0 as usize].first().map(|label| &**label)
    }

    fn key(&self, name: NameId) -> &Key {
        self.entries.get_index(name.0 as usize).expect("the name is of this theory").0
    }

    pub fn kind(&self, name: NameId) -> Kind {
        self.key(name).0
    }

    pub fn form(&self, name: NameId) -> Form {
        self.key(name).1
    }

    pub fn text(&self, name: NameId) -> &str {
        &self.key(name).2
    }

    pub fn all(&self) -> impl Iterator<Item = NameId> + use<> {
        (0..self.len() as u32).map(NameId)
    }

    /// The names that users know: all but the built-in roles.
    pub fn declared(&self) -> impl Iterator<Item = NameId> {
        self.all().skip(BUILT_IN_ROLES.len())
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn truncate(&mut self, len: usize) {
        self.entries.truncate(len);
    }
}
