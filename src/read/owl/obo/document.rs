//! An OBO file, less its annotations.

use super::clause::{Value, unescaped};
use super::identifiers::ontology_iri;
use crate::logic::{FileLine, IndexSet};
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::Prefixes;
use crate::read::owl::labels::Wording;
use crate::read::owl::tree::Head;
use crate::read::{Diagnostic, Syntax, Text};

/// The tags of stanzas that the mapping makes annotations of.
const ANNOTATIONS: &[&str] = &[
    "def",
    "xref",
    "namespace",
    "subset",
    "comment",
    "property_value",
    "created_by",
    "creation_date",
    "is_obsolete",
    "replaced_by",
    "consider",
    "is_anonymous",
    "builtin",
    "is_cyclic",
    "is_anti_symmetric",
    "disjoint_over",
    "expand_assertion_to",
    "expand_expression_to",
    "xref_analog",
    "xref_unk",
    "xref_unknown",
    "use_term",
    "relationship",
];
const CHARACTERISTICS: [(&str, Head); 7] = [
    ("is_transitive", Head::TransitiveObjectProperty),
    ("is_reflexive", Head::ReflexiveObjectProperty),
    ("is_irreflexive", Head::IrreflexiveObjectProperty),
    ("is_symmetric", Head::SymmetricObjectProperty),
    ("is_asymmetric", Head::AsymmetricObjectProperty),
    ("is_functional", Head::FunctionalObjectProperty),
    ("is_inverse_functional", Head::InverseFunctionalObjectProperty),
];

/// An identifier, as a position in [`Document::ids`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Id(pub u32);

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stanza {
    Term,
    Typedef,
    Instance,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Id,
    IsA,
    IntersectionOf,
    UnionOf,
    EquivalentTo,
    DisjointFrom,
    Relationship,
    InstanceOf,
    PropertyValue,
    Domain,
    Range,
    InverseOf,
    TransitiveOver,
    Chain,
    Xref,
    IsMetadata,
    IsClassLevel,
    Is(Head),
}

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
                let subject = self.id(&unescaped(value.bare()));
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
                _ => {
                    let remark = "is no tag of such a stanza, and was taken for an annotation";
                    self.collector.remainder.remark(at, || format!("“{name}”"), remark);
                }
            }
            return Ok(());
        };
        let mut clause = Clause { stanza, subject, tag, ids: Vec::new(), qualifiers: None, at };
        match tag {
            Tag::Is(_) | Tag::IsMetadata | Tag::IsClassLevel => match value.bare() {
                "true" => {}
                "false" => return Ok(()),
                _ => return Err(Fault::InLine(format!("{name} is true or false"))),
            },
            Tag::Xref => clause.ids.extend(value.words().next().map(|word| self.id(&word))),
            // With a literal, it is an annotation.
            Tag::PropertyValue if value.0.contains('"') || value.words().count() != 2 => return Ok(()),
            _ => {
                clause.ids = value.words().map(|word| self.id(&word)).collect();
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
            match name {
                "cardinality" => qualifiers.exactly = number()?,
                "minCardinality" => qualifiers.least = number()?,
                "maxCardinality" => qualifiers.most = number()?,
                "all_only" => qualifiers.all_only = value == "true",
                "all_some" => qualifiers.all_some = value == "true",
                "gci_relation" => qualifiers.gci_relation = Some(self.id(&value)),
                "gci_filler" => qualifiers.gci_filler = Some(self.id(&value)),
                _ => {}
            }
        }
        Ok((qualifiers != Qualifiers::default()).then(|| Box::new(qualifiers)))
    }

    fn id(&mut self, id: &str) -> Id {
        let ids = &mut self.document.ids;
        Id(ids.get_index_of(id).unwrap_or_else(|| ids.insert_full(id.into()).0) as u32)
    }
}

/// With how many identifiers it may have.
fn logical_tag(stanza: Stanza, name: &str) -> Option<(Tag, std::ops::RangeInclusive<usize>)> {
    use Stanza::*;
    let tag = match (stanza, name) {
        (Term, "intersection_of") => return Some((Tag::IntersectionOf, 1..=2)),
        (Term | Instance, "relationship") => return Some((Tag::Relationship, 2..=2)),
        (Instance, "property_value") => return Some((Tag::PropertyValue, 2..=2)),
        (Typedef, "holds_over_chain" | "equivalent_to_chain") => return Some((Tag::Chain, 2..=usize::MAX)),
        (Term | Typedef, "is_a") => Tag::IsA,
        (Term | Typedef, "union_of") => Tag::UnionOf,
        (Term | Typedef, "equivalent_to") => Tag::EquivalentTo,
        (Term | Typedef, "disjoint_from") => Tag::DisjointFrom,
        (Instance, "instance_of") => Tag::InstanceOf,
        (Typedef, "intersection_of") => Tag::IntersectionOf,
        (Typedef, "domain") => Tag::Domain,
        (Typedef, "range") => Tag::Range,
        (Typedef, "inverse_of") => Tag::InverseOf,
        (Typedef, "transitive_over") => Tag::TransitiveOver,
        (Typedef, "xref" | "xref_analog") => Tag::Xref,
        (Typedef, "is_metadata_tag") => Tag::IsMetadata,
        (Typedef, "is_class_level") => Tag::IsClassLevel,
        (Typedef, _) => Tag::Is(CHARACTERISTICS.iter().find(|(own, _)| *own == name)?.1),
        _ => return None,
    };
    Some((tag, 1..=1))
}
