//! The entities that an XML document declares itself. External ones are never fetched.

use std::borrow::Cow;

use quick_xml::escape::{EscapeError, resolve_xml_entity, unescape, unescape_with};
use rustc_hash::FxHashMap;

use crate::logic::IndexMap;

/// The longest text that one entity may stand for.
const ENTITY_LIMIT: usize = 1 << 16;
/// All uses of entities together may stand for this much, and for `GROWTH_LIMIT` times the file so far.
const EXPANSION_LIMIT: u64 = 1 << 24;
const GROWTH_LIMIT: u64 = 16;
/// How long a chain of entities may be in which each uses a later one, or one with markup.
pub const LONGEST_CHAIN: usize = 10;
const TOO_MUCH: &str = "its entities expand to many times its own size";

#[derive(Default)]
pub struct Entities {
    /// Those that stand for plain text, with the entities in them expanded.
    texts: FxHashMap<String, String>,
    /// The others, which have to be parsed where they are used.
    markup: IndexMap<String, String>,
    expanded: u64,
    allowance: u64,
}

impl Entities {
    pub fn allow_for(&mut self, bytes_read: u64) {
        self.allowance = EXPANSION_LIMIT + GROWTH_LIMIT * bytes_read;
    }

    pub fn declare(&mut self, declarations: &str) -> Result<(), String> {
        let mut waiting = IndexMap::default();
        for (name, written) in entities_in(declarations) {
            waiting.entry(name.to_owned()).or_insert_with(|| replacement_text(written));
        }
        // An entity may use one that is declared after it, and then waits for the next round.
        for _ in 0..LONGEST_CHAIN {
            for (name, replacement) in std::mem::take(&mut waiting) {
                let text = if replacement.contains('<') { None } else { self.expand(&replacement).ok() };
                if self.expanded > self.allowance {
                    return Err(TOO_MUCH.into());
                }
                if text.as_deref().unwrap_or(&replacement).len() > ENTITY_LIMIT {
                    return Err(format!("the entity “{name}” expands to more than the limit of 64 kB"));
                }
                match text {
                    Some(text) => self.texts.insert(name, text.into_owned()),
                    None => waiting.insert(name, replacement),
                };
            }
        }
        self.markup.extend(waiting);
        Ok(())
    }

    /// What is to be parsed in place of this entity, unless it is plain text.
    pub fn markup(&mut self, name: &str) -> Result<Option<String>, String> {
        if resolve_xml_entity(name).is_some() {
            return Ok(None);
        }
        let Some(markup) = self.markup.get(name) else { return Ok(None) };
        self.expanded += markup.len() as u64;
        if self.expanded > self.allowance { Err(TOO_MUCH.into()) } else { Ok(Some(markup.clone())) }
    }

    /// For a place that can have no markup.
    pub fn expand<'a>(&mut self, text: &'a str) -> Result<Cow<'a, str>, String> {
        let Self { texts, markup, expanded, allowance } = self;
        let result = unescape_with(text, |name| {
            let value = resolve_xml_entity(name).or_else(|| texts.get(name).map(String::as_str))?;
            *expanded += value.len() as u64;
            (*expanded <= *allowance).then_some(value)
        });
        result.map_err(|error| match error {
            _ if expanded > allowance => TOO_MUCH.into(),
            EscapeError::UnrecognizedEntity(_, name) if markup.contains_key(&name) => {
                format!("the entity “{name}” is in an attribute, but does not expand to plain text")
            }
            error => error.to_string(),
        })
    }
}

/// References to characters are replaced at once, so `&#60;` begins a tag and `&lt;` does not (XML 1.0, section 4.5).
fn replacement_text(mut written: &str) -> String {
    let mut replacement = String::new();
    while let Some(start) = written.find("&#")
        && let Some(length) = written[start..].find(';')
        && let Ok(character) = unescape(&written[start..=start + length])
    {
        replacement += &written[..start];
        replacement += &character;
        written = &written[start + length + 1..];
    }
    replacement + written
}

/// Each name with its value, as it is written.
fn entities_in(mut declarations: &str) -> Vec<(&str, &str)> {
    let mut entities = Vec::new();
    while let Some((_, rest)) = declarations.split_once("<!") {
        declarations = rest;
        if let Some(comment) = rest.strip_prefix("--") {
            declarations = comment.split_once("-->").map_or("", |(_, after)| after);
        } else if let Some(entity) = rest.strip_prefix("ENTITY")
            && let Some((name, rest)) = entity.trim_start().split_once(char::is_whitespace)
            && let Some(quote @ ('"' | '\'')) = rest.trim_start().chars().next()
            && let Some((value, after)) = rest.trim_start()[1..].split_once(quote)
        {
            entities.push((name, value));
            declarations = after;
        }
    }
    entities
}
