//! An OBO file, less its annotations.

use super::clause::{Value, unescaped};
use super::identifiers::ontology_iri;
use super::tags::{ANNOTATIONS, Stanza, Tag, is_misspelt_logical_tag, logical_tag};
use crate::logic::{FileLine, IndexSet};
use crate::read::hidden::{hidden_character, is_stray};
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::Prefixes;
use crate::read::owl::labels::Wording;
use crate::read::{Diagnostic, Syntax, Text};

/// An identifier, as a position in [`Document::ids`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(pub u32);

pub struct Clause {
    pub stanza: Stanza,
    pub subject: Id,
    pub tag: Tag,
    pub ids: Vec<Id>,
    pub qualifiers: Option<Box<Qualifiers>>,
    pub at: FileLine,
}

/// Those that change what a clause means.
#[derive(Default, PartialEq)]
pub struct Qualifiers {
    pub exactly: Option<u32>,
    pub least: Option<u32>,
    pub most: Option<u32>,
    pub all_only: bool,
    pub all_some: bool,
    pub gci_relation: Option<Id>,
    pub gci_filler: Option<Id>,
}

#[derive(Default)]
pub struct Document {
    pub ontology: String,
    pub idspaces: Prefixes,
    pub view_relation: Option<Id>,
    /// What OBO cannot say stands in the header, in functional syntax.
    pub embedded: Vec<(String, FileLine)>,
    pub ids: IndexSet<Box<str>>,
    pub clauses: Vec<Clause>,
    pub labels: Vec<(Id, Wording, Box<str>)>,
}

pub fn read(text: &mut Text, collector: &mut Collector) -> Result<Document, Diagnostic> {
    let document = Document { ontology: "TEMP".into(), ..Document::default() };
    let mut reader = Reader { document, collector, section: Section::Header };
    while let Some(length) = text.line_length() {
        let at = reader.collector.at(text.line());
        match reader.line(text.rest()[..length].trim_ascii(), at) {
            Ok(()) => text.advance(length),
            Err(Fault::InLine(cause)) => return Err(text.error(Syntax::Obo.violated(cause), length)),
            Err(Fault::Elsewhere(error)) => return Err(error),
        }
    }
    match reader.end_stanza() {
        Err(Fault::Elsewhere(error)) => Err(error),
        _ => Ok(reader.document),
    }
}

enum Fault {
    /// What is wrong with the line that is being read.
    InLine(String),
    /// An error that has a place of its own.
    Elsewhere(Diagnostic),
}

enum Section {
    Header,
    /// `early` are the lines that came before the `id`.
    Unnamed {
        stanza: Stanza,
        at: FileLine,
        early: Vec<(String, FileLine)>,
    },
    Frame {
        stanza: Stanza,
        subject: Id,
    },
    Unknown,
}

struct Reader<'a> {
    document: Document,
    collector: &'a mut Collector,
    section: Section,
}

impl Reader<'_> {
    fn line(&mut self, line: &str, at: FileLine) -> Result<(), Fault> {
        if line.is_empty() || line.starts_with(['!', '#']) {
            return Ok(());
        }
        if let Some(heading) = line.strip_prefix('[') {
            return self.begin_stanza(heading, at);
        }
        let colon = line.bytes().position(|byte| byte == b':');
        let Some(colon) = colon.filter(|&colon| !line[..colon].trim_ascii_end().bytes().any(|byte| byte == b' '))
        else {
            return Err(Fault::InLine("expected a line of the form “tag: value”".into()));
        };
        let (tag, value) = (line[..colon].trim_ascii_end(), Value(&line[colon + 1..]));
        match &mut self.section {
            Section::Header => self.header(tag, value, at),
            &mut Section::Frame { stanza, subject } => self.clause(stanza, subject, tag, value, at)?,
            Section::Unnamed { stanza, early, .. } if tag == "id" && !value.bare().is_empty() => {
                let (stanza, early) = (*stanza, std::mem::take(early));
                let subject = self.whole_id(&unescaped(value.bare()))?;
                self.section = Section::Frame { stanza, subject };
                self.document.clauses.push(Clause {
                    stanza,
                    subject,
                    tag: Tag::Id,
                    ids: Vec::new(),
                    qualifiers: None,
                    at,
                });
                for (line, at) in early {
                    self.line(&line, at)?;
                }
            }
            Section::Unnamed { early, .. } => early.push((line.into(), at)),
            Section::Unknown => {}
        }
        Ok(())
    }

    fn begin_stanza(&mut self, heading: &str, at: FileLine) -> Result<(), Fault> {
        self.end_stanza()?;
        let unnamed = |stanza| Section::Unnamed { stanza, at, early: Vec::new() };
        self.section = match heading.split_once(']').map(|(kind, _)| kind.trim()) {
            Some("Term") => unnamed(Stanza::Term),
            Some("Typedef") => unnamed(Stanza::Typedef),
            Some("Instance") => unnamed(Stanza::Instance),
            Some(kind) => {
                self.collector.remainder.leave_out("unknown OBO stanzas", at, || format!("[{kind}]"));
                Section::Unknown
            }
            None => return Err(Fault::InLine("expected a heading such as [Term]".into())),
        };
        Ok(())
    }

    fn end_stanza(&self) -> Result<(), Fault> {
        match self.section {
            Section::Unnamed { at, .. } => {
                Err(Fault::Elsewhere(self.collector.error(at, Syntax::Obo.violated("this stanza has no id"))))
            }
            _ => Ok(()),
        }
    }

    /// Any other tag of the header annotates the ontology.
    fn header(&mut self, tag: &str, value: Value, at: FileLine) {
        let words: Vec<_> = value.words().collect();
        match (tag, &words[..]) {
            ("ontology", [id, ..]) => {
                self.document.ontology = id.to_string();
                self.collector.identify(&ontology_iri(id));
            }
            ("import", [id, ..]) => self.collector.remainder.import(&ontology_iri(id), at),
            ("idspace", [prefix, namespace, ..]) => {
                self.document.idspaces.add(prefix, namespace);
                self.collector.add_prefix(prefix, namespace);
            }
            ("logical-definition-view-relation", [relation]) => self.document.view_relation = Some(self.id(relation)),
            ("owl-axioms", _) => self.document.embedded.push((unescaped(value.0).into(), at)),
            _ if tag.starts_with("treat-xrefs-as")
                || tag == "id-mapping"
                || tag == "default-relationship-id-prefix" =>
            {
                self.collector.remainder.leave_out("OBO macros", at, || format!("{tag}: {}", value.bare()));
            }
            _ => {}
        }
    }

    fn clause(&mut self, stanza: Stanza, subject: Id, name: &str, value: Value, at: FileLine) -> Result<(), Fault> {
        let Some((tag, counts)) = logical_tag(stanza, name) else {
            match name {
                "name" => self.document.labels.push((subject, Wording::Label, value.text().into())),
                "alt_id" => self.document.labels.push((subject, Wording::Synonym, unescaped(value.bare()).into())),
                "id" => return Err(Fault::InLine("this stanza has an id already".into())),
                _ if name.ends_with("synonym") => {
                    self.document.labels.push((subject, Wording::Synonym, value.quoted_text().into()));
                }
                _ if ANNOTATIONS.contains(&name) => {}
                _ if is_misspelt_logical_tag(stanza, name) => {
                    self.collector.remainder.leave_out("misspelt OBO tags", at, || format!("{name}: {}", value.bare()));
                }
                _ => {
                    let remark = "is no tag of such a stanza, and was taken for an annotation";
                    self.collector.remainder.remark(at, || format!("“{name}”"), remark);
                }
            }
            return Ok(());
        };
        let mut clause = Clause { stanza, subject, tag, ids: Vec::new(), qualifiers: None, at };
        match tag {
            Tag::Is(_) | Tag::IsMetadata | Tag::IsClassLevel => {
                if !boolean(name, value.bare())? {
                    return Ok(());
                }
            }
            Tag::Xref => clause.ids.push(self.xref(value, at)),
            // With a literal, it is an annotation.
            Tag::PropertyValue if value.0.contains('"') || value.words().count() != 2 => return Ok(()),
            _ => {
                for word in value.words() {
                    clause.ids.push(self.whole_id(&word)?);
                }
                if !counts.contains(&clause.ids.len()) {
                    let wanted = if *counts.start() == 1 { "one identifier" } else { "two identifiers" };
                    return Err(Fault::InLine(format!("{name} takes {wanted}")));
                }
                clause.qualifiers = self.qualifiers(value)?;
            }
        }
        self.document.clauses.push(clause);
        Ok(())
    }

    fn qualifiers(&mut self, value: Value) -> Result<Option<Box<Qualifiers>>, Fault> {
        let malformed = || Fault::InLine("the qualifiers should be as in {name=\"value\", name=\"value\"}".into());
        let mut qualifiers = Qualifiers::default();
        for (name, value) in value.qualifiers().ok_or_else(malformed)? {
            let number = || value.parse().map(Some).map_err(|_| Fault::InLine(format!("{name} takes a number")));
            match &*name.to_ascii_lowercase() {
                "cardinality" => qualifiers.exactly = number()?,
                "mincardinality" => qualifiers.least = number()?,
                "maxcardinality" => qualifiers.most = number()?,
                "all_only" => qualifiers.all_only = boolean(name, &value)?,
                "all_some" => qualifiers.all_some = boolean(name, &value)?,
                "gci_relation" => qualifiers.gci_relation = Some(self.whole_id(&value)?),
                "gci_filler" => qualifiers.gci_filler = Some(self.whole_id(&value)?),
                _ => {}
            }
        }
        if qualifiers.gci_relation.is_some() != qualifiers.gci_filler.is_some() {
            return Err(Fault::InLine("gci_relation and gci_filler need each other".into()));
        }
        Ok((qualifiers != Qualifiers::default()).then(|| Box::new(qualifiers)))
    }

    /// An xref gives a relation its IRI, so all of it counts, up to its description.
    fn xref(&mut self, value: Value, at: FileLine) -> Id {
        let written = unescaped(value.bare().split('"').next().unwrap_or_default().trim());
        let Some((prefix, local)) = written.split_once(':') else { return self.id(&written) };
        let closed_up = format!("{}:{}", prefix.trim(), local.trim());
        if closed_up != written {
            let remark = "has a space beside its colon, and was read without it";
            self.collector.remainder.remark(at, || format!("the xref “{written}”"), remark);
        }
        // With nothing after its prefix, it names nothing.
        self.id(closed_up.trim_end_matches(':'))
    }

    /// An identifier that has been cut in two, or that hides a space, would be a new name without anyone noticing.
    fn whole_id(&mut self, id: &str) -> Result<Id, Fault> {
        if id.ends_with(':') {
            return Err(Fault::InLine(format!("the identifier “{id}” has nothing after its colon")));
        }
        if !id.is_ascii()
            && let Some(hidden) = id.chars().find(|&c| is_stray(c) || c.is_whitespace() && !c.is_ascii())
        {
            return Err(Fault::InLine(hidden_character(hidden)));
        }
        Ok(self.id(id))
    }

    fn id(&mut self, id: &str) -> Id {
        let ids = &mut self.document.ids;
        Id(ids.get_index_of(id).unwrap_or_else(|| ids.insert_full(id.into()).0) as u32)
    }
}

/// The OWL API takes these in any case.
fn boolean(name: &str, value: &str) -> Result<bool, Fault> {
    value.to_ascii_lowercase().parse().map_err(|_| Fault::InLine(format!("{name} is true or false")))
}
