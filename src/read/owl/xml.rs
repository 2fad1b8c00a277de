//! XML as a series of tags, with entities expanded, and namespaces, bases and languages kept track of.

use std::io::Cursor;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::events::{BytesStart, Event};
use rustc_hash::FxHashMap;

use super::entities::{Entities, LONGEST_CHAIN};
use super::iris::{DEFAULT_BASE, resolved};
use crate::read::{Diagnostic, Syntax, Text};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Open,
    Close,
    /// The end of a document that is whole.
    End,
}

pub struct Xml<'t, 'a> {
    reader: Reader<&'t mut Text<'a>>,
    /// The entities with markup that are being read in place of their names, the innermost last.
    inserted: Vec<Inserted>,
    buffer: Vec<u8>,
    syntax: Syntax,
    entities: Entities,
    /// The last that was opened.
    pub element: Element,
    /// What stands between the current tag and the one before it.
    pub text: String,
    /// Where the current tag begins.
    pub line: u32,
    /// For each prefix, and for `xml:base` and `xml:lang`, its values in the open elements.
    inherited: FxHashMap<String, Vec<String>>,
    /// The keys of those values, each with the depth of its element.
    in_scope: Vec<(usize, String)>,
    depth: usize,
}

struct Inserted {
    reader: Reader<Cursor<String>>,
    /// How many elements were open where it began.
    depth: usize,
}

#[derive(Default)]
pub struct Element {
    /// The name, and then the names and values of the attributes.
    storage: String,
    name_length: usize,
    attributes: Vec<(Range<usize>, Range<usize>)>,
}

impl Element {
    pub fn name(&self) -> &str {
        &self.storage[..self.name_length]
    }

    pub fn local_name(&self) -> &str {
        self.name().rsplit(':').next().unwrap_or_default()
    }

    pub fn attributes(&self) -> impl Iterator<Item = (&str, &str)> {
        self.attributes.iter().map(|(name, value)| (&self.storage[name.clone()], &self.storage[value.clone()]))
    }

    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    fn set(&mut self, start: &BytesStart, entities: &mut Entities) -> Result<(), String> {
        self.storage.clear();
        self.attributes.clear();
        self.name_length = self.store(start.name().0).end;
        for attribute in start.attributes().with_checks(false) {
            let attribute = attribute.map_err(|error| error.to_string())?;
            let name = self.store(attribute.key.0);
            let mut written = attribute.value;
            // XML 1.0, section 3.3.3.
            if written.bytes().any(|byte| byte == b'\n' || byte == b'\t') {
                written = written.replace(['\n', '\t'], " ").into();
            }
            let value = self.store(&entities.expand(&written)?);
            self.attributes.push((name, value));
        }
        Ok(())
    }

    fn store(&mut self, text: &str) -> Range<usize> {
        self.storage += text;
        self.storage.len() - text.len()..self.storage.len()
    }
}

impl<'t, 'a> Xml<'t, 'a> {
    pub fn new(text: &'t mut Text<'a>, syntax: Syntax) -> Self {
        let mut reader = Reader::from_reader(text);
        reader.config_mut().expand_empty_elements = true;
        Self {
            reader,
            inserted: Vec::new(),
            buffer: Vec::new(),
            syntax,
            entities: Entities::default(),
            element: Element::default(),
            text: String::new(),
            line: 1,
            inherited: FxHashMap::default(),
            in_scope: Vec::new(),
            depth: 0,
        }
    }

    pub fn next(&mut self) -> Result<Tag, Diagnostic> {
        self.text.clear();
        // What an element passed on held until its closing tag had been dealt with.
        while let Some((_, attribute)) = self.in_scope.pop_if(|(depth, _)| *depth > self.depth) {
            self.inherited.entry(attribute).or_default().pop();
        }
        loop {
            match self.step() {
                Ok(Some(tag)) => return Ok(tag),
                Ok(None) => {}
                Err(cause) => return Err(self.reader.get_mut().error(self.syntax.violated(cause), 0)),
            }
        }
    }

    fn step(&mut self) -> Result<Option<Tag>, String> {
        self.line = self.reader.get_mut().line();
        self.entities.allow_for(self.reader.buffer_position());
        self.buffer.clear();
        let event = match self.inserted.last_mut() {
            Some(inserted) => inserted.reader.read_event_into(&mut self.buffer),
            None => self.reader.read_event_into(&mut self.buffer),
        };
        match event.map_err(|error| error.to_string())? {
            Event::Start(start) => {
                self.element.set(&start, &mut self.entities)?;
                self.depth += 1;
                self.inherit();
                return Ok(Some(Tag::Open));
            }
            Event::End(_) => {
                self.depth -= 1;
                return Ok(Some(Tag::Close));
            }
            Event::Eof if let Some(inserted) = self.inserted.pop() => {
                if inserted.depth != self.depth {
                    return Err("an entity opens an element that it does not close".into());
                }
            }
            Event::Eof if self.depth > 0 => return Err("it ends inside an element".into()),
            Event::Eof => return Ok(Some(Tag::End)),
            Event::Text(text) => self.text += &text,
            Event::CData(text) => self.text += &text,
            Event::GeneralRef(name) => match self.entities.markup(&name)? {
                Some(markup) => self.insert(markup)?,
                None => self.text += &self.entities.expand(&format!("&{};", &*name))?,
            },
            Event::DocType(declarations) => self.entities.declare(&declarations)?,
            Event::Empty(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) => {}
        }
        Ok(None)
    }

    fn insert(&mut self, markup: String) -> Result<(), String> {
        if self.inserted.len() == LONGEST_CHAIN {
            return Err(format!("entities are nested more than {LONGEST_CHAIN} deep, or one is a part of itself"));
        }
        let mut reader = Reader::from_reader(Cursor::new(markup));
        reader.config_mut().expand_empty_elements = true;
        self.inserted.push(Inserted { reader, depth: self.depth });
        Ok(())
    }

    /// The base where the document has no `xml:base`.
    pub fn with_base(mut self, base: String) -> Self {
        self.inherited.insert("xml:base".into(), vec![base]);
        self
    }

    fn inherit(&mut self) {
        for (name, value) in self.element.attributes().filter(|(name, _)| name.starts_with("xml")) {
            let value =
                if name == "xml:base" { resolved(self.base().unwrap_or(DEFAULT_BASE), value) } else { value.into() };
            let key = match name.strip_prefix("xmlns") {
                Some(prefix) => prefix.trim_start_matches(':'),
                None => name,
            };
            self.inherited.entry(key.into()).or_default().push(value.into_owned());
            self.in_scope.push((self.depth, key.into()));
        }
    }

    /// The empty prefix has the default namespace.
    pub fn namespace(&self, prefix: &str) -> Option<&str> {
        self.inherited.get(prefix)?.last().map(String::as_str)
    }

    pub fn base(&self) -> Option<&str> {
        self.namespace("xml:base")
    }

    pub fn language(&self) -> &str {
        self.namespace("xml:lang").unwrap_or_default()
    }

    /// Goes to the closing tag of the element that was just opened.
    pub fn skip_element(&mut self) -> Result<(), Diagnostic> {
        let depth = self.depth;
        while self.depth >= depth {
            self.next()?;
        }
        Ok(())
    }

    /// An error about the current tag.
    pub fn error(&self, cause: impl std::fmt::Display) -> Diagnostic {
        Diagnostic::new(self.syntax.violated(cause)).on_line(&self.reader.get_ref().name, self.line)
    }
}
