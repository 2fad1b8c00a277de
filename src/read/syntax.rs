//! Telling syntaxes apart by how a text begins.

use super::Diagnostic;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Notation,
    Json,
    RdfXml,
    Turtle,
    OwlXml,
    Functional,
    Manchester,
    Obo,
}

const MANCHESTER_FRAMES: &[&str] =
    &["Prefix", "Ontology", "Class", "ObjectProperty", "DataProperty", "AnnotationProperty", "Individual", "Datatype"];
const OBO_HEADERS: &[&str] = &["format-version", "data-version", "default-namespace", "saved-by", "auto-generated-by"];

impl Syntax {
    pub fn of(name: &str, text: &str) -> Result<Self, Diagnostic> {
        let refuse = |cause: &str, hint: &str| Err(Diagnostic::about(name, cause).hint(hint));
        let is_remark = |line: &str| line.trim().is_empty() || line.trim_start().starts_with(['#', '!']);
        let skipped: usize = text.split_inclusive('\n').take_while(|line| is_remark(line)).map(str::len).sum();
        let start = text[skipped..].trim_start();
        let (word, rest) =
            start.split_at(start.find(|c: char| !c.is_alphanumeric() && c != '-').unwrap_or(start.len()));
        let first_line = rest.lines().next().unwrap_or_default();

        if start.starts_with("version https://git-lfs") {
            return refuse(
                "is a Git LFS pointer, not the ontology itself",
                "run `git lfs pull`, or download the raw file",
            );
        }
        Ok(match (word, rest.trim_start().chars().next()) {
            ("", Some('<')) => match xml_root(start) {
                Some("RDF") => Self::RdfXml,
                Some("Ontology") if !start.contains("rdf:about") => Self::OwlXml,
                Some(root) if ["html", "head", "body"].iter().any(|tag| tag.eq_ignore_ascii_case(root)) => {
                    return refuse(
                        "is an HTML page, not an ontology",
                        "download the raw file, not the page that shows it",
                    );
                }
                _ if start.starts_with("<?") || start.starts_with("<!") || first_line.contains("xmlns") => {
                    if !start.contains("22-rdf-syntax-ns#") {
                        return refuse("is XML, but neither RDF/XML nor OWL/XML", "save the ontology in one of those");
                    }
                    Self::RdfXml
                }
                _ if is_triple(start) => Self::Turtle,
                _ => Self::Notation,
            },
            ("", Some('@' | '_')) if ["@prefix", "@base", "_:"].iter().any(|key| start.starts_with(key)) => {
                Self::Turtle
            }
            ("", Some('{' | '[')) if start[1..].trim_start().starts_with(['"', '{']) && start.contains("\":") => {
                Self::Json
            }
            ("", Some('{')) if start[1..].trim_start().starts_with('"') && start.contains("\" :") => Self::Json,
            ("", Some('[')) => {
                if ["[Term]", "[Typedef]", "[Instance]"].iter().any(|s| start.starts_with(s)) {
                    Self::Obo
                } else {
                    Self::Turtle
                }
            }
            ("Prefix" | "Ontology", Some('(')) => Self::Functional,
            (_, Some(':')) if rest.starts_with(':') && MANCHESTER_FRAMES.contains(&word) => Self::Manchester,
            (_, Some(':')) if OBO_HEADERS.contains(&word) || text.contains("\n[Term]") => Self::Obo,
            _ if word.eq_ignore_ascii_case("prefix") && first_line.contains(": <") => Self::Turtle,
            ("BASE" | "base", Some('<')) if first_line.contains("://") => Self::Turtle,
            _ => Self::Notation,
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Notation => "the notation",
            Self::Json => "JSON",
            Self::RdfXml => "RDF/XML",
            Self::Turtle => "Turtle",
            Self::OwlXml => "OWL/XML",
            Self::Functional => "functional syntax",
            Self::Manchester => "Manchester syntax",
            Self::Obo => "OBO",
        }
    }
}

/// The local name of the first element, after any declarations and comments.
fn xml_root(mut text: &str) -> Option<&str> {
    loop {
        text = &text[text.find('<')? + 1..];
        if text.get(..13).is_some_and(|head| head.eq_ignore_ascii_case("!doctype html")) {
            return Some("html");
        } else if text.starts_with("!--") {
            text = &text[text.find("-->")?..];
        } else if !text.starts_with(['?', '!']) {
            let tag = &text[..text.find(|c: char| c.is_whitespace() || c == '>')?];
            return if tag.contains('/') { None } else { tag.rsplit(':').next() };
        }
    }
}

/// Whether a text that begins with an IRI goes on with a predicate.
fn is_triple(text: &str) -> bool {
    let after = text.split_once('>').map_or("", |(_, after)| after.trim_start());
    after.starts_with('<') && !after.starts_with("<=")
        || after.strip_prefix('a').is_some_and(|s| s.starts_with([' ', '\t']))
}
