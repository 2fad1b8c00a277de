//! A look at a JSON-LD text before the library parses it.
//!
//! The library has no limits: it recurses over nested graphs and chained terms, and copies an object once for each
//! object around it. It also leaves no trace of a key that is mapped to `null`, or that only looks like a keyword.

use std::ops::Range;

use json_event_parser::{JsonEvent, LowLevelJsonParser};

use crate::logic::{IndexMap, IndexSet};
use crate::read::NESTING_LIMIT;

/// A level of an expression takes up to two objects, and the document has a few around those.
const DEEPEST_OBJECT: usize = 2 * NESTING_LIMIT + 16;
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

/// The keys outside contexts, each at its first use.
#[derive(Default)]
pub struct Keys {
    /// Those that are mapped to `null`, or that look like a keyword and are none.
    pub ignored: Vec<Finding>,
    /// Those that differ from a keyword only in case.
    pub misspelt: Vec<Finding>,
    /// Whether any key needs a context to define it.
    pub has_terms: bool,
}

/// The error says why the text cannot be read. Faults of syntax are left to the library.
pub fn survey(text: &str) -> Result<Keys, Finding> {
    let mut survey = Survey::default();
    for (event, bytes) in events(text) {
        survey.take(event, bytes.end).map_err(|text| Finding { text, offset: bytes.end })?;
    }
    let mut keys = Keys::default();
    let is_keyword = |key: &str| KEYWORDS.split(' ').any(|keyword| keyword == key);
    for (key, offset) in survey.keys.into_iter().filter(|(key, _)| !is_keyword(key)) {
        if is_keyword(&key.to_ascii_lowercase()) {
            keys.misspelt.push(Finding { text: key, offset });
        } else if key.starts_with('@') || survey.nulled.contains(&key) {
            keys.ignored.push(Finding { text: key, offset });
        } else {
            keys.has_terms |= !key.contains(':');
        }
    }
    Ok(keys)
}

/// The text with these keys replaced by one that the library drops together with its value.
pub fn without_keys(text: &str, keys: &IndexSet<String>) -> String {
    let mut rewritten = String::new();
    let mut copied = 0;
    for (event, bytes) in events(text) {
        if matches!(event, JsonEvent::ObjectKey(key) if keys.contains(&*key))
            && let (Some(open), Some(close)) = (text[bytes.clone()].find('"'), text[bytes.clone()].rfind('"'))
        {
            rewritten += &text[copied..=bytes.start + open];
            rewritten += "@dropped";
            copied = bytes.start + close;
        }
    }
    rewritten + &text[copied..]
}

/// Each with the bytes since the one before it, up to the first fault.
fn events(text: &str) -> impl Iterator<Item = (JsonEvent<'_>, Range<usize>)> {
    let mut parser = LowLevelJsonParser::new();
    let mut offset = 0;
    std::iter::from_fn(move || {
        let start = offset;
        loop {
            let parsed = parser.parse_next(&text.as_bytes()[offset..], true);
            offset += parsed.consumed_bytes;
            match parsed.event {
                Some(Ok(JsonEvent::Eof) | Err(_)) => return None,
                Some(Ok(event)) => return Some((event, start..offset)),
                None => {}
            }
        }
    })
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
            && context.has_long_chain()
        {
            return Err(format!(
                "a context of this JSON-LD has a chain of more than {NESTING_LIMIT} terms that each define the next"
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
        if self.arrays > DEEPEST_OBJECT {
            return Err(format!("this JSON-LD is nested more than {DEEPEST_OBJECT} arrays deep"));
        }
        if self.open.len() > DEEPEST_OBJECT {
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
    /// Takes away the terms that depend on none that is left, until too few are left to make a long chain.
    fn has_long_chain(&self) -> bool {
        let mut left: IndexSet<&String> = self.terms.keys().collect();
        for length in 0..NESTING_LIMIT {
            if length + left.len() <= NESTING_LIMIT {
                return false;
            }
            let is_dependent = |term: &&String| self.terms[*term].iter().any(|word| left.contains(word));
            left = left.iter().copied().filter(is_dependent).collect();
        }
        !left.is_empty()
    }
}
