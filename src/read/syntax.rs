//! Telling syntaxes apart by how a text begins.

use super::{Diagnostic, Text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Notation,
    /// Evee's, or a saved proof.
    Json,
    /// An XML catalog, which says in which files imports are.
    Catalog,
    RdfXml,
    Turtle,
    JsonLd,
    OwlXml,
    Functional,
    Manchester,
    Obo,
    OboGraphs,
}

const MANCHESTER_FRAMES: &[&str] =
    &["Prefix", "Ontology", "Class", "ObjectProperty", "DataProperty", "AnnotationProperty", "Individual", "Datatype"];
const OBO_HEADERS: &[&str] = &["format-version", "data-version", "default-namespace", "saved-by", "auto-generated-by"];
const OBO_STANZAS: &[&str] = &["[Term]", "[Typedef]", "[Instance]"];
/// What the first form of a KRSS file begins with.
const KRSS_FORMS: &[&str] =
    &["define-", "defprim", "defconcept", "defrole", "implies ", "in-knowledge-base", "in-tbox"];
/// JSON is of the first kind here whose key it has.
const JSON_KEYS: [(&str, Syntax); 7] = [
    ("\"graphs\"", Syntax::OboGraphs),
    ("\"@context\"", Syntax::JsonLd),
    ("\"inferences\"", Syntax::Json),
    ("\"vertices\"", Syntax::Json),
    ("\"@graph\"", Syntax::JsonLd),
    ("\"@id\"", Syntax::JsonLd),
    ("\"@type\"", Syntax::JsonLd),
];

/// What a text is, if it is something that is not read, and how to get something that is.
type Refusal = (&'static str, &'static str);

impl Syntax {
    pub fn of(text: &mut Text) -> Result<Self, Diagnostic> {
        while is_all_preamble(text.rest()) && text.load_more() {}
        Self::by_start(text.rest()).map_err(|(cause, hint)| Diagnostic::about(&text.name, cause).hint(hint))
    }

    fn by_start(head: &str) -> Result<Self, Refusal> {
        let start = after_remarks(head, &['#', '!']);
        if let Some(refusal) = known_but_not_read(start) {
            return Err(refusal);
        }
        let (word, rest) =
            start.split_at(start.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(start.len()));
        let first_line = rest.lines().next().unwrap_or_default();
        let is_stanza = |line: &str| OBO_STANZAS.iter().any(|stanza| line.trim_start().starts_with(stanza));
        let declares_prefix = first_line.split_once(':').is_some_and(|(_, iri)| iri.trim_start().starts_with('<'));

        Ok(match (word, rest.trim_start().chars().next()) {
            ("", Some('<')) => Self::of_markup(start)?,
            ("", Some('@' | '_')) if ["@prefix", "@base", "_:"].iter().any(|key| starts_loosely(start, key)) => {
                if start.starts_with("_:") && !first_line.contains('<') { Self::Notation } else { Self::Turtle }
            }
            ("", Some('{' | '[')) if is_json(start) => {
                JSON_KEYS.iter().find(|(key, _)| has_key(start, key)).map_or(Self::Json, |&(_, syntax)| syntax)
            }
            ("", Some('[')) if is_stanza(start) => Self::Obo,
            ("", Some('[')) if ["]", "<", "a "].iter().any(|key| start[1..].trim_start().starts_with(key)) => {
                Self::Turtle
            }
            ("Prefix" | "Ontology", Some('(')) => Self::Functional,
            (_, Some(':')) if rest.starts_with(':') && MANCHESTER_FRAMES.contains(&word) => Self::Manchester,
            (_, Some(':')) if OBO_HEADERS.contains(&word) || head.lines().any(is_stanza) => Self::Obo,
            _ if word.eq_ignore_ascii_case("prefix") && declares_prefix && rest.starts_with([' ', '\t']) => {
                Self::Turtle
            }
            (_, Some('<')) if word.eq_ignore_ascii_case("base") && first_line.contains("://") => Self::Turtle,
            _ => Self::Notation,
        })
    }

    fn of_markup(start: &str) -> Result<Self, Refusal> {
        let tag = xml_root(start).unwrap_or_default();
        let root = tag.split_whitespace().next().unwrap_or_default();
        // An IRI is no tag.
        let root = if root.contains('/') { "" } else { root.rsplit(':').next().unwrap_or_default() };
        Ok(match root {
            "RDF" => Self::RdfXml,
            "Ontology" if !tag.contains("rdf:about") => Self::OwlXml,
            "catalog" if tag.contains("entity:xmlns:xml:catalog") => Self::Catalog,
            _ if ["html", "head", "body"].iter().any(|known| known.eq_ignore_ascii_case(root)) => {
                return Err(("is an HTML page, not an ontology", "download the raw file, not the page that shows it"));
            }
            _ if has_xml_prolog(start) || tag.contains("xmlns") => {
                if !start.contains("22-rdf-syntax-ns#") {
                    return Err(("is XML, but neither RDF/XML nor OWL/XML", "save the ontology in one of those"));
                }
                Self::RdfXml
            }
            _ if is_triple(start) => Self::Turtle,
            _ => Self::Notation,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Notation => "the notation",
            Self::Json => "JSON",
            Self::Catalog => "XML catalog",
            Self::RdfXml => "RDF/XML",
            Self::Turtle => "Turtle",
            Self::JsonLd => "JSON-LD",
            Self::OwlXml => "OWL/XML",
            Self::Functional => "functional syntax",
            Self::Manchester => "Manchester syntax",
            Self::Obo => "OBO",
            Self::OboGraphs => "OBO Graphs JSON",
        }
    }

    /// The message of a syntax error.
    pub fn violated(self, cause: impl std::fmt::Display) -> String {
        format!("not valid {}: {cause}", self.name())
    }
}

fn known_but_not_read(start: &str) -> Option<Refusal> {
    if start.starts_with("version https://git-lfs") {
        return Some(("is a Git LFS pointer, not the ontology itself", "run `git lfs pull`, or download the raw file"));
    }
    if start.starts_with("id\teffectiveTime\t") {
        let hint = "convert the release to OWL with the snomed-owl-toolkit of SNOMED International";
        return Some(("is a table of a SNOMED CT release (RF2), which is not read", hint));
    }
    let form = after_remarks(start, &[';']).strip_prefix('(').unwrap_or_default();
    if KRSS_FORMS.iter().any(|known| starts_loosely(form, known)) {
        return Some(("is in KRSS syntax, which is not read", "open it in Protégé, and save it in an OWL syntax"));
    }
    None
}

fn starts_loosely(text: &str, start: &str) -> bool {
    text.get(..start.len()).is_some_and(|own| own.eq_ignore_ascii_case(start))
}

/// The text from its first line that is neither blank nor begins with one of the `marks`.
fn after_remarks<'a>(text: &'a str, marks: &[char]) -> &'a str {
    let is_remark = |line: &str| line.trim().is_empty() || line.trim_start().starts_with(marks);
    let skipped: usize = text.split_inclusive('\n').take_while(|line| is_remark(line)).map(str::len).sum();
    text[skipped..].trim_start()
}

fn is_all_preamble(head: &str) -> bool {
    let start = after_remarks(head, &['#', '!']);
    start.is_empty() || has_xml_prolog(start) && xml_root(start).is_none()
}

fn has_xml_prolog(text: &str) -> bool {
    text.starts_with("<?") || text.starts_with("<!")
}

/// What stands in the first tag, after any declarations and comments.
fn xml_root(mut text: &str) -> Option<&str> {
    loop {
        text = &text[text.find('<')? + 1..];
        if starts_loosely(text, "!doctype html") {
            return Some("html");
        } else if text.starts_with("!--") {
            text = &text[text.find("-->")?..];
        } else if text.starts_with('!') {
            text = after_declaration(text)?;
        } else if !text.starts_with('?') {
            return Some(&text[..text.find('>')?]);
        }
    }
}

/// What follows a declaration, or the `[` of one that holds others. An entity may have tags in its quotes.
fn after_declaration(mut text: &str) -> Option<&str> {
    loop {
        let (sign, rest) = text[text.find(['>', '[', '"', '\''])?..].split_at(1);
        if matches!(sign, ">" | "[") {
            return Some(rest);
        }
        text = rest.split_once(sign)?.1;
    }
}

/// Whether a text that begins with an IRI goes on with a predicate.
fn is_triple(text: &str) -> bool {
    let after = text.split_once('>').map_or("", |(_, after)| after.trim_start());
    after.starts_with('<') && !after.starts_with("<=")
        || after.strip_prefix('a').is_some_and(|s| s.starts_with([' ', '\t']))
}

fn is_json(text: &str) -> bool {
    text[1..].trim_start().starts_with(['"', '{']) && (text.contains("\":") || text.contains("\" :"))
}

fn has_key(json: &str, key: &str) -> bool {
    json.match_indices(key).any(|(at, _)| json[at + key.len()..].trim_start().starts_with(':'))
}
