//! Which ontology a file is. It may call others ontologies too: those that it imports, follows or refers to.

use super::graph::Graph;
use crate::logic::{FileLine, IndexMap, IndexSet};
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::Iris;
use crate::read::owl::tree::Name;

/// A node that the file treats as an ontology.
pub struct Candidate {
    pub imports: Vec<Name>,
    pub versions: Vec<Name>,
    at: FileLine,
}

/// Those of the file that is being read.
#[derive(Default)]
pub struct Candidates(IndexMap<Name, Candidate>);

impl Candidates {
    pub fn note(&mut self, node: Name, at: FileLine) -> &mut Candidate {
        self.0.entry(node).or_insert(Candidate { imports: Vec::new(), versions: Vec::new(), at })
    }

    /// Where it stays unclear, the file is none of them, so that no import counts as loaded by a guess.
    pub fn identify(self, graph: &Graph, collector: &mut Collector) {
        let mentioned = self.mentioned(graph, collector.file());
        let mut headers: Vec<(&Name, &Candidate)> = self.0.iter().collect();
        narrow(&mut headers, |(node, _)| !mentioned.contains(*node));
        narrow(&mut headers, |(_, header)| !header.imports.is_empty());
        let Collector { iris, remainder, .. } = collector;
        match headers[..] {
            [] => {}
            [(&node, header)]
                if header.imports.is_empty()
                    && header.versions.is_empty()
                    && is_cited(node, graph, iris, header.at) =>
            {
                remainder.remark(
                    header.at,
                    || iris.short(node),
                    "seems only to be cited, so this file stands for no import",
                );
            }
            [(node, header)] => {
                for &name in header.versions.iter().chain([node]) {
                    remainder.identify(iris.text(name));
                }
            }
            [_, (&node, header), ..] => {
                let remark = "is one of several ontologies that this file could be, so the file stands for no import";
                remainder.remark(header.at, || iris.short(node), remark);
            }
        }
    }

    /// All that one candidate refers to, other than itself.
    fn mentioned(&self, graph: &Graph, file: u32) -> IndexSet<Name> {
        let mut mentioned = IndexSet::default();
        for (&node, candidate) in &self.0 {
            let triples = graph.about(node).take_while(|(_, triple)| triple.at.file == file);
            let objects = triples.filter_map(|(_, triple)| triple.object.name());
            let linked = candidate.imports.iter().chain(&candidate.versions).copied();
            mentioned.extend(objects.chain(linked).filter(|&other| other != node));
        }
        mentioned
    }
}

/// Whether the file refers to the ontology, but only from names outside its namespace, as by `rdfs:isDefinedBy`.
fn is_cited(ontology: Name, graph: &Graph, iris: &Iris, at: FileLine) -> bool {
    let namespace = iris.text(ontology).trim_end_matches(".owl");
    let in_file = graph.triples.iter().rev().take_while(|triple| triple.at.file == at.file);
    let mut references = in_file.filter(|triple| triple.object.name() == Some(ontology)).peekable();
    references.peek().is_some() && references.all(|triple| !iris.text(triple.subject).starts_with(namespace))
}

/// Keeps the preferred ones, if there are any.
fn narrow<T>(all: &mut Vec<T>, is_preferred: impl Fn(&T) -> bool) {
    if all.iter().any(&is_preferred) {
        all.retain(is_preferred);
    }
}
