//! RDF/XML (*RDF 1.1 XML Syntax*, section 7).
//!
//! Elements for nodes and for properties alternate. Unlike `oxrdfxml`, this forgives what the OWL API does, and real
//! files have: an `rdf:ID` that is no XML name, `about=` without its prefix, and entities in single quotes.

use super::graph::{Graph, Written};
use crate::logic::vocabulary::RDF;
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::{DEFAULT_BASE, resolved};
use crate::read::owl::tree::Name;
use crate::read::owl::xml::{Tag, Xml};
use crate::read::{Diagnostic, Syntax, Text};

type Parsed<T> = Result<T, Diagnostic>;

/// A triple that lacks its object.
#[derive(Clone, Copy)]
struct Slot {
    subject: Name,
    property: Name,
    line: u32,
}

/// What an open element is waiting for.
enum Open {
    Nodes,
    Properties {
        subject: Name,
        items: u32,
    },
    /// A node, or else text.
    Object {
        slot: Slot,
        datatype: String,
        is_filled: bool,
    },
    /// Nodes, of which the next goes into a new cell of a list.
    Members {
        next_cell: Slot,
    },
}

/// What the attributes of one element say.
#[derive(Default)]
struct Attributes {
    about: Option<Name>,
    id: Option<Name>,
    resource: Option<Name>,
    node: Option<Name>,
    class: Option<Name>,
    datatype: String,
    parse_type: Option<String>,
    values: Vec<(Name, String)>,
}

pub fn read(text: &mut Text, collector: &mut Collector, graph: &mut Graph) -> Parsed<()> {
    let mut reader = Reader {
        xml: Xml::new(text, Syntax::RdfXml).with_base(collector.default_base()),
        collector,
        graph,
        open: Vec::new(),
    };
    loop {
        match reader.xml.next()? {
            Tag::Open => reader.open_element()?,
            Tag::Close => reader.close_element(),
            Tag::End => return Ok(()),
        }
    }
}

struct Reader<'t, 'a> {
    xml: Xml<'t, 'a>,
    collector: &'t mut Collector,
    graph: &'t mut Graph,
    open: Vec<Open>,
}

impl Reader<'_, '_> {
    fn open_element(&mut self) -> Parsed<()> {
        self.report_stray_text();
        let (namespace, local) = split(&self.xml, self.xml.element.name())?;
        let name = self.collector.iris.joined(namespace, local);
        let attributes = self.attributes()?;
        let is_root = self.open.is_empty() && self.is_rdf(name, "RDF");
        match self.open.last_mut() {
            None if is_root => self.open.push(Open::Nodes),
            Some(Open::Properties { subject, items }) => {
                let mut slot = Slot { subject: *subject, property: name, line: self.xml.line };
                if self.collector.iris.text(name).strip_prefix(RDF) == Some("li") {
                    *items += 1;
                    slot.property = self.collector.iris.joined(RDF, &format!("_{items}"));
                }
                self.property_element(slot, attributes)?;
            }
            _ => self.node_element(name, attributes),
        }
        Ok(())
    }

    fn node_element(&mut self, class: Name, attributes: Attributes) {
        let given = attributes.about.or(attributes.id).or(attributes.node).or(attributes.resource);
        let subject = given.unwrap_or_else(|| self.collector.iris.fresh_blank());
        match self.open.pop() {
            Some(Open::Object { slot, datatype, .. }) => {
                self.fill(slot, subject);
                self.open.push(Open::Object { slot, datatype, is_filled: true });
            }
            Some(Open::Members { next_cell }) => {
                let cell = self.collector.iris.fresh_blank();
                self.fill(next_cell, cell);
                let first = self.slot(cell, "first");
                self.fill(first, subject);
                let next_cell = self.slot(cell, "rest");
                self.open.push(Open::Members { next_cell });
            }
            parent => self.open.extend(parent),
        }
        if !self.is_rdf(class, "Description") {
            let slot = self.slot(subject, "type");
            self.fill(slot, class);
        }
        self.describe(subject, &attributes);
        self.open.push(Open::Properties { subject, items: 0 });
    }

    fn property_element(&mut self, slot: Slot, attributes: Attributes) -> Parsed<()> {
        let waiting = match attributes.parse_type.as_deref() {
            Some("Collection") => Open::Members { next_cell: slot },
            Some("Resource") => {
                let subject = self.collector.iris.fresh_blank();
                self.fill(slot, subject);
                Open::Properties { subject, items: 0 }
            }
            Some(_) => return self.xml_literal(slot),
            None => {
                let mut object = attributes.resource.or(attributes.node).or(attributes.about);
                if object.is_none() && (attributes.class.is_some() || !attributes.values.is_empty()) {
                    object = Some(self.collector.iris.fresh_blank());
                }
                if let Some(object) = object {
                    self.fill(slot, object);
                    self.describe(object, &attributes);
                }
                Open::Object { slot, datatype: attributes.datatype, is_filled: object.is_some() }
            }
        };
        self.open.push(waiting);
        Ok(())
    }

    fn close_element(&mut self) {
        match self.open.pop() {
            Some(Open::Object { slot, datatype, is_filled: false }) => {
                let language = if datatype.is_empty() { self.xml.language() } else { "" };
                let value = Written { text: &self.xml.text, datatype: &datatype, language };
                return self.graph.add_value(self.collector, slot.subject, slot.property, value, slot.line);
            }
            Some(Open::Members { next_cell }) => {
                let nil = self.collector.iris.joined(RDF, "nil");
                self.fill(next_cell, nil);
            }
            _ => {}
        }
        self.report_stray_text();
    }

    /// Markup as a value. Its text is only ever compared with another such text.
    fn xml_literal(&mut self, slot: Slot) -> Parsed<()> {
        let mut markup = String::new();
        let mut depth = 1;
        while depth > 0 {
            let tag = self.xml.next()?;
            markup += &self.xml.text;
            if tag == Tag::Open {
                let element = &self.xml.element;
                let attributes = element.attributes().map(|(name, value)| format!(" {name}=\"{value}\""));
                markup += &format!("<{}{}>", element.name(), attributes.collect::<String>());
                depth += 1;
            } else {
                depth -= 1;
                markup += if depth > 0 { "</>" } else { "" };
            }
        }
        let value = Written { text: &markup, datatype: &format!("{RDF}XMLLiteral"), language: "" };
        self.graph.add_value(self.collector, slot.subject, slot.property, value, slot.line);
        Ok(())
    }

    fn attributes(&mut self) -> Parsed<Attributes> {
        let Self { xml, collector, .. } = self;
        let mut attributes = Attributes::default();
        for (name, value) in xml.element.attributes() {
            if let Some(prefix) = name.strip_prefix("xmlns") {
                collector.add_prefix(prefix.trim_start_matches(':'), value);
            }
            if name.starts_with("xml") {
                continue;
            }
            let (namespace, local) = if name.contains(':') { split(xml, name)? } else { (RDF, name) };
            let absolute = |iri| resolved(xml.base().unwrap_or(DEFAULT_BASE), iri);
            match (namespace, local) {
                (RDF, "about") => attributes.about = Some(collector.iris.name(&absolute(value))),
                (RDF, "resource") => attributes.resource = Some(collector.iris.name(&absolute(value))),
                (RDF, "type") => attributes.class = Some(collector.iris.name(&absolute(value))),
                (RDF, "ID") => attributes.id = Some(collector.iris.joined(&absolute("#"), value)),
                (RDF, "nodeID") => attributes.node = Some(collector.blank(value)),
                (RDF, "datatype") => attributes.datatype = absolute(value).into(),
                (RDF, "parseType") => attributes.parse_type = Some(value.into()),
                _ => attributes.values.push((collector.iris.joined(namespace, local), value.into())),
            }
        }
        Ok(attributes)
    }

    /// Adds the triples that are written as attributes.
    fn describe(&mut self, subject: Name, attributes: &Attributes) {
        if let Some(class) = attributes.class {
            let slot = self.slot(subject, "type");
            self.fill(slot, class);
        }
        for (property, text) in &attributes.values {
            let value = Written { text, datatype: "", language: self.xml.language() };
            self.graph.add_value(self.collector, subject, *property, value, self.xml.line);
        }
    }

    fn report_stray_text(&mut self) {
        let text = self.xml.text.trim_ascii();
        if !text.is_empty() {
            let quoted = || format!("“{}”", text.chars().take(40).collect::<String>().escape_debug());
            let at = self.collector.at(self.xml.line);
            self.collector.remainder.remark(at, quoted, "is text between elements, and was passed over");
        }
    }

    /// With a property of RDF's own, on the current line.
    fn slot(&mut self, subject: Name, word: &str) -> Slot {
        Slot { subject, property: self.collector.iris.joined(RDF, word), line: self.xml.line }
    }

    fn fill(&mut self, Slot { subject, property, line }: Slot, object: Name) {
        self.graph.add(self.collector, subject, property, object, line);
    }

    fn is_rdf(&self, name: Name, word: &str) -> bool {
        self.collector.iris.text(name).strip_prefix(RDF) == Some(word)
    }
}

/// The namespace and the local part of a name.
fn split<'x>(xml: &'x Xml, name: &'x str) -> Parsed<(&'x str, &'x str)> {
    let (prefix, local) = name.split_once(':').unwrap_or(("", name));
    match xml.namespace(prefix) {
        Some(namespace) => Ok((namespace, local)),
        None if prefix.is_empty() => Err(xml.error(format!("<{name}> has no namespace"))),
        None => Err(xml.error(format!("the prefix “{prefix}:” is not declared"))),
    }
}
