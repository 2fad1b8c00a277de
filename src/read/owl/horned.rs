//! Runs horned-owl's readers, and turns their errors into ones with a line.

use std::io::{self, BufReader, Read};

use horned_owl::error::{HornedError, Location};
use horned_owl::io::{ParserConfiguration, RDFParserConfiguration, ofn, omn, owx, rdf};
use horned_owl::model::{AnnotatedComponent, Build, Component, MutableOntology, Ontology, RcAnnotatedComponent, RcStr};
use oxrdfio::{RdfFormat, RdfParser};

use super::{Job, convert, guard};
use crate::read::{Diagnostic, Syntax};

pub fn read(job: Job) -> Result<(), Diagnostic> {
    guard::check(&job)?;
    let mut job = job;
    let components = parse(&mut job).map_err(|error| explain(&job, &error))?;
    convert::add(job, components)
}

fn parse(job: &mut Job) -> Result<Vec<Component<RcStr>>, HornedError> {
    let text = job.text.trim_start();
    let mut input =
        BufReader::with_capacity(1 << 18, Watched { rest: text.as_bytes(), total: text.len(), progress: job.progress });
    let mut config = ParserConfiguration::new(Build::new_rc());
    config.local_only = true;
    let Logical(components) = match job.syntax {
        Syntax::Functional => ofn::reader::read(&mut input, config)?.0,
        Syntax::Manchester => omn::reader::read(input, config)?.0,
        Syntax::OwlXml => owx::reader::read(&mut input, config)?.0,
        _ => {
            // Files that rely on their imports use names that they do not declare.
            config.lax = true;
            let config = RDFParserConfiguration { common: config, format: Some(rdf_format(job.syntax)) };
            let (ontology, unread) = rdf::reader::read::<RcStr, RcAnnotatedComponent, _, _>(&mut input, config)?;
            let triples = unread.simple.iter().map(|triple| triple.triple());
            let mut triples: Vec<String> = triples
                .chain(unread.bnode.iter().filter_map(|group| group.vec_triple().first()))
                .map(|triple| triple.iter().map(show_term).collect::<Vec<_>>().join(" "))
                .collect();
            triples.sort_unstable();
            triples.into_iter().for_each(|triple| job.remainder.leave_out("RDF that is no OWL axiom", || triple));
            let mut logical = Logical::default();
            ontology.into_iter().for_each(|component| _ = logical.insert(component));
            // They come in the order of a hash table, and order decides ties between proofs.
            logical.0.sort_unstable();
            logical
        }
    };
    Ok(components.into_iter().map(|annotated| annotated.component).collect())
}

fn show_term(term: &rdf::reader::Term<RcStr>) -> String {
    use rdf::reader::Term;
    match term {
        Term::Iri(iri) => format!("<{iri}>"),
        Term::BNode(_) => "[…]".into(),
        Term::Literal(literal) => format!("{:?}", literal.literal()),
        Term::OWL(word) => format!("<{}>", word.as_ref()),
        Term::RDF(word) => format!("<{}>", word.as_ref()),
        Term::RDFS(word) => format!("<{}>", word.as_ref()),
        other => format!("{other:?}"),
    }
}

fn rdf_format(syntax: Syntax) -> RdfFormat {
    if syntax == Syntax::Turtle { RdfFormat::Turtle } else { RdfFormat::RdfXml }
}

fn explain(job: &Job, error: &HornedError) -> Diagnostic {
    let (cause, location) = match error {
        HornedError::ParserError(cause, location) => (cause.to_string(), Some(location)),
        HornedError::ValidityError(cause, location) => (cause.clone(), Some(location)),
        other => (other.to_string(), None),
    };
    // A grammar's error quotes the line and ends with what was expected.
    let cause =
        cause.rsplit_once("\n  = ").or_else(|| cause.rsplit_once(" = ")).map_or(&*cause, |(_, expected)| expected);
    let cause: String = cause.chars().take(300).collect();
    let skipped = job.text.len() - job.text.trim_start().len();
    let (offset, cause) = match (job.syntax, location) {
        (Syntax::RdfXml | Syntax::Turtle, _) if let Some((offset, cause)) = rdf_syntax_error(job) => {
            (Some(offset), cause)
        }
        (_, Some(&(Location::BytePosition(start) | Location::ByteSpan(std::ops::Range { start, .. }))))
            if start > 0 =>
        {
            (Some(skipped + start as usize), cause)
        }
        (Syntax::OwlXml, _) => (Some(skipped + owl_xml_error_offset(job.text.trim_start())), cause),
        _ => (None, cause),
    };
    let message = format!("not valid {}: {cause}", job.syntax.name());
    match offset {
        Some(offset) if offset >= job.text.trim_end().len() => {
            job.error_at(job.text.trim_end().len(), message).hint("the file may have been cut short")
        }
        Some(offset) => job.error_at(offset, message),
        None => Diagnostic::new(format!("{} is {message}", job.name)),
    }
}

/// Hands out a text in the smallest pieces, so that how far a parser has read is where it stopped.
struct Trickle<'a>(&'a std::cell::Cell<&'a [u8]>);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let mut rest = self.0.get();
        let piece =
            rest.iter().take(buffer.len()).position(|byte| b">\n".contains(byte)).map_or(buffer.len(), |end| end + 1);
        let count = rest.read(&mut buffer[..piece])?;
        self.0.set(rest);
        Ok(count)
    }
}

/// horned-owl drops the place of an RDF syntax error, so the text is parsed again to find it.
fn rdf_syntax_error(job: &Job) -> Option<(usize, String)> {
    let rest = job.text.trim_start().as_bytes().into();
    let error = RdfParser::from_format(rdf_format(job.syntax)).for_reader(Trickle(&rest)).find_map(Result::err)?;
    let cause = error.to_string();
    let cause = cause.strip_prefix("Parser error").and_then(|rest| rest.split_once(": ")).map_or(&*cause, |(_, c)| c);
    Some(((job.text.len() - rest.get().len()).saturating_sub(1), cause.to_owned()))
}

fn owl_xml_error_offset(text: &str) -> usize {
    let rest = text.as_bytes().into();
    let config = ParserConfiguration::new(Build::new_rc());
    owx::reader::read_to_stream(BufReader::new(Trickle(&rest)), config).find_map(Result::err);
    (text.len() - rest.get().len()).saturating_sub(1)
}

struct Watched<'a> {
    rest: &'a [u8],
    total: usize,
    progress: &'a mut dyn FnMut(f64),
}

impl Read for Watched<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        (self.progress)(1.0 - self.rest.len() as f64 / self.total.max(1) as f64);
        self.rest.read(buffer)
    }
}

/// Components in the order of the file, without the annotations that make up most of it.
#[derive(Default)]
struct Logical(Vec<AnnotatedComponent<RcStr>>);

impl IntoIterator for Logical {
    type Item = AnnotatedComponent<RcStr>;
    type IntoIter = std::vec::IntoIter<Self::Item>;

    fn into_iter(self) -> Self::IntoIter {
        self.0.into_iter()
    }
}

impl Ontology<RcStr> for Logical {
    type ComponentIter<'a> = std::slice::Iter<'a, AnnotatedComponent<RcStr>>;

    fn iter(&self) -> Self::ComponentIter<'_> {
        self.0.iter()
    }
}

impl MutableOntology<RcStr> for Logical {
    fn insert<C: Into<AnnotatedComponent<RcStr>>>(&mut self, component: C) -> bool {
        let component = component.into().component;
        let is_kept =
            !matches!(&component, Component::AnnotationAssertion(assertion) if &*assertion.ann.ap.0 != convert::LABEL);
        self.0.extend(is_kept.then(|| component.into()));
        is_kept
    }

    fn take(&mut self, component: &AnnotatedComponent<RcStr>) -> Option<AnnotatedComponent<RcStr>> {
        self.0.iter().position(|known| known == component).map(|position| self.0.remove(position))
    }
}
