//! A look at a JSON-LD text before the library parses it.
//!
//! The library has no limits: it recurses over nested graphs and chained terms, and copies an object once for each
//! object around it. It also leaves no trace of a key that is mapped to `null`, or that only looks like a keyword.

use json_event_parser::{JsonEvent, LowLevelJsonParser};

use crate::logic::{IndexMap, IndexSet};
use crate::read::NESTING_LIMIT;

/// A level of an expression takes up to two objects, and the document has a few around those.
const DEEPEST_OBJECT: usize = 2 * NESTING_LIMIT + 16;
/// In the expanded form, each object is in an array.
const DEEPEST_VALUE: usize = 2 * DEEPEST_OBJECT;
/// How many copies of keys and values the library may make: these, and `COPIES_PER_TOKEN` for each in the text.
const MOST_COPIES: usize = 4_000_000;
const COPIES_PER_TOKEN: usize = 16;
const KEYWORDS: &str =
    "@context @direction @graph @id @included @index @language @list @nest @none @reverse @set @type @value";

/// Something that was found, with its position in the text.
pub struct Finding {
    pub text: String,
    pub offset: usize,
}

/// The keys that the library will drop, or else why the text cannot be read. Faults of syntax are left to the library.
pub fn dropped_keys(text: &str) -> Result<Vec<Finding>, Finding> {
    let mut survey = Survey::default();
    let mut parser = LowLevelJsonParser::new();
    let mut offset = 0;
    loop {
        let parsed = parser.parse_next(&text.as_bytes()[offset..], true);
        offset += parsed.consumed_bytes;
        match parsed.event {
            Some(Ok(JsonEvent::Eof) | Err(_)) => break,
            Some(Ok(event)) => survey.take(event, offset).map_err(|text| Finding { text, offset })?,
            None => {}
        }
    }
    let is_unknown_keyword = |key: &str| key.starts_with('@') && !KEYWORDS.split(' ').any(|keyword| keyword == key);
    let dropped = survey.keys.into_iter().filter(|(key, _)| is_unknown_keyword(key) || survey.nulled.contains(key));
    Ok(dropped.map(|(text, offset)| Finding { text, offset }).collect())
}

#[derive(Default)]
struct Survey {
    /// For each open object, the key whose value is being read.
    open: Vec<String>,
    arrays: usize,
    context: Option<Context>,
    /// Those outside contexts, each with its first position.
    keys: IndexMap<String, usize>,
    /// The terms that are defined as `null`.
    nulled: IndexSet<String>,
    tokens: usize,
    copies: usize,
}

/// The context that is being read, with those inside it.
struct Context {
    /// How many objects were open where it began.
    depth: usize,
    /// For each term, the words in its definition that may be other terms.
    terms: IndexMap<String, Vec<String>>,
}

impl Survey {
    fn take(&mut self, event: JsonEvent, offset: usize) -> Result<(), String> {
        if matches!(event, JsonEvent::EndObject | JsonEvent::ObjectKey(_))
            && let Some(context) = self.context.take_if(|context| context.depth == self.open.len())
            && context.links() > NESTING_LIMIT
        {
            return Err(format!(
                "a context of this JSON-LD has more than {NESTING_LIMIT} terms in chains of definitions"
            ));
        }
        match event {
            JsonEvent::StartObject => self.open.push(String::new()),
            JsonEvent::EndObject => _ = self.open.pop(),
            JsonEvent::StartArray => self.arrays += 1,
            JsonEvent::EndArray => self.arrays -= 1,
            JsonEvent::ObjectKey(key) => self.key(&key, offset),
            JsonEvent::String(value) => self.mention(&value),
            JsonEvent::Null if self.open.last().is_some_and(|key| key == "@id" || !key.starts_with('@')) => {
                self.nulled.extend(self.term().map(String::from));
            }
            _ => {}
        }
        self.tokens += 1;
        self.copies += self.open.len();
        if self.open.len() > DEEPEST_OBJECT || self.open.len() + self.arrays > DEEPEST_VALUE {
            return Err(format!("this JSON-LD is nested more than {DEEPEST_OBJECT} objects deep"));
        }
        if self.copies > MOST_COPIES + COPIES_PER_TOKEN * self.tokens {
            return Err("too much of this JSON-LD is deeply nested".into());
        }
        Ok(())
    }

    fn key(&mut self, key: &str, offset: usize) {
        if let Some(current) = self.open.last_mut() {
            key.clone_into(current);
        }
        if self.context.is_some() {
            // A term such as `a:b` depends on its own prefix.
            if key.contains(':') {
                self.mention(key);
            }
        } else if key == "@context" {
            self.context = Some(Context { depth: self.open.len(), terms: IndexMap::default() });
        } else if !self.keys.contains_key(key) {
            self.keys.insert(key.into(), offset);
        }
    }

    /// The term whose definition is being read.
    fn term(&self) -> Option<&str> {
        let in_context = &self.open[self.context.as_ref()?.depth..];
        in_context.iter().map(String::as_str).rfind(|key| !key.starts_with('@'))
    }

    fn mention(&mut self, text: &str) {
        if let Some(term) = self.term().map(String::from)
            && let Some(context) = &mut self.context
        {
            let prefix = text.split_once(':').map(|(prefix, _)| prefix);
            let words =
                prefix.into_iter().chain([text]).filter(|word| *word != term).map(String::from).collect::<Vec<_>>();
            context.terms.entry(term).or_default().extend(words);
        }
    }
}

impl Context {
    /// How many terms are defined by another and define another. No chain of definitions has more inner links.
    fn links(&self) -> usize {
        let depended_on: IndexSet<&String> = self.terms.values().flatten().collect();
        let is_dependent = |words: &[String]| words.iter().any(|word| self.terms.contains_key(word));
        self.terms.iter().filter(|(term, words)| depended_on.contains(term) && is_dependent(words)).count()
    }
}
