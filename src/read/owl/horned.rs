//! Runs horned-owl's readers, and turns their errors into ones with a line.

use std::cell::Cell;
use std::io::{BufReader, Read};
use std::panic::{AssertUnwindSafe, catch_unwind};

use horned_owl::error::{HornedError, Location};
use horned_owl::io::{ParserConfiguration, RDFParserConfiguration, ofn, omn, owx, rdf};
use horned_owl::model::{
    AnnotatedComponent, Build, Component, DisjointClasses, DisjointUnion, MutableOntology, Ontology,
    RcAnnotatedComponent, RcStr,
};
use oxrdfio::RdfFormat;

use super::source::Source;
use super::triples::Synonym;
use super::{Job, convert, guard, manchester, triples};
use crate::read::{Diagnostic, Syntax};

pub fn read(mut job: Job) -> Result<(), Diagnostic> {
    guard::check(&job)?;
    // horned-owl panics on some malformed axioms. In the browser that ends the worker, which the page reports.
    let mut synonyms = Vec::new();
    let parsed = catch_unwind(AssertUnwindSafe(|| parse(&mut job, &mut synonyms)));
    let Logical(components) =
        parsed.unwrap_or_else(|_| Err(job.syntax_error(None, "an axiom or an annotation is malformed")))?;
    convert::add(&mut job, components.into_iter().map(|annotated| annotated.component).collect())?;
    for Synonym { iri, text } in synonyms {
        super::add_synonym(&mut job.theory.terms, &iri, &text);
    }
    Ok(())
}

fn configuration() -> ParserConfiguration<RcStr> {
    let mut configuration = ParserConfiguration::new(Build::new_rc());
    configuration.local_only = true;
    configuration
}

/// Declares the prefixes that OWL has without a declaration.
fn prelude(syntax: Syntax) -> String {
    let declare = |(prefix, iri)| match syntax {
        Syntax::Manchester => format!("Prefix: {prefix}: <{iri}>\n"),
        _ => format!("Prefix({prefix}:=<{iri}>)\n"),
    };
    ["rdf", "rdfs", "owl", "xsd"].into_iter().zip(triples::VOCABULARIES).map(declare).collect()
}

fn parse(job: &mut Job, synonyms: &mut Vec<Synonym>) -> Result<Logical, Diagnostic> {
    let (text, prelude) = (job.text.trim_start(), prelude(job.syntax));
    let rest = Cell::new(text.as_bytes());
    let parsed = match job.syntax {
        Syntax::Functional => ofn::reader::read(&mut prelude.as_bytes().chain(text.as_bytes()), configuration()),
        Syntax::Manchester => {
            omn::reader::read(prelude.as_bytes().chain(&manchester::simplified(text)[..]), configuration())
        }
        Syntax::OwlXml => owx::reader::read(&mut BufReader::new(Source::new(&rest, job.progress)), configuration()),
        _ => return parse_rdf(job, synonyms),
    };
    parsed.map(|(components, _)| components).map_err(|error| {
        let (cause, offset) = explain(&error);
        let stopped_at = (job.syntax == Syntax::OwlXml).then(|| (job.text.len() - rest.get().len()).saturating_sub(1));
        let offset = offset.map(|offset| offset.saturating_sub(prelude.len()) + job.text.len() - text.len());
        job.syntax_error(stopped_at.or(offset), &cause)
    })
}

fn parse_rdf(job: &mut Job, synonyms: &mut Vec<Synonym>) -> Result<Logical, Diagnostic> {
    let triples = triples::logical(job, synonyms)?;
    let mut common = configuration();
    // A property that is not declared is then an object property.
    common.lax = true;
    let configuration = RDFParserConfiguration { common, format: Some(RdfFormat::NTriples) };
    let parsed = rdf::reader::read::<RcStr, RcAnnotatedComponent, _, _>(&mut triples.as_bytes(), configuration);
    let (ontology, unread) = parsed.map_err(|error| job.syntax_error(None, &explain(&error).0))?;

    let unread = unread
        .simple
        .iter()
        .map(|triple| triple.triple())
        .chain(unread.bnode.iter().filter_map(|group| group.vec_triple().first()));
    let mut unread: Vec<String> =
        unread.map(|triple| triple.iter().map(show_term).collect::<Vec<_>>().join(" ")).collect();
    let mut logical = Logical::default();
    for AnnotatedComponent { component, .. } in ontology {
        logical.insert(match component {
            Component::DisjointUnion(DisjointUnion(whole, members)) if &*whole.0 == triples::ALL_DISJOINT => {
                DisjointClasses(members).into()
            }
            other => other,
        });
    }
    // Both come in the order of a hash table, and order decides ties between proofs.
    unread.sort_unstable();
    logical.0.sort_unstable();
    unread.into_iter().for_each(|triple| job.remainder.leave_out("RDF that was not understood", || triple));
    Ok(logical)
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

/// An error's cause, and its offset if it has one.
fn explain(error: &HornedError) -> (String, Option<usize>) {
    let (cause, location) = match error {
        HornedError::ParserError(cause, location) => (cause.to_string(), location),
        HornedError::ValidityError(cause, location) => (cause.clone(), location),
        other => (other.to_string(), &Location::Unknown),
    };
    let offset = match location {
        Location::BytePosition(start) | Location::ByteSpan(std::ops::Range { start, .. }) => Some(*start as usize),
        Location::Unknown => None,
    };
    // A grammar's error quotes the line, and ends with what was expected.
    let expected = cause.rsplit_once(" = ").map(|(_, rules)| rules.replace("EOI", "the end").replace("Kw", ""));
    (expected.unwrap_or(cause).chars().take(300).collect(), offset)
}

/// Components in the order of the file, without the annotations that make up most of it. Labels and synonyms stay.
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
        let is_kept = match &component {
            Component::AnnotationAssertion(assertion) => {
                &*assertion.ann.ap.0 == convert::LABEL || super::is_synonym(&assertion.ann.ap.0)
            }
            _ => true,
        };
        self.0.extend(is_kept.then(|| component.into()));
        is_kept
    }

    fn take(&mut self, component: &AnnotatedComponent<RcStr>) -> Option<AnnotatedComponent<RcStr>> {
        self.0.iter().position(|known| known == component).map(|position| self.0.remove(position))
    }
}
