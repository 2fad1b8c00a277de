//! OBO Graphs JSON. It is parsed an element at a time, so that each has its line, and none keeps its annotations.

use std::cell::Cell;
use std::fmt;
use std::io::BufReader;
use std::marker::PhantomData;

use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, de};

use super::elements::{Edge, Elements, Property};
use crate::logic::vocabulary::standard_word;
use crate::read::owl::collector::Collector;
use crate::read::text::ByLine;
use crate::read::{Diagnostic, Syntax, Text};

pub fn read(text: &mut Text, collector: &mut Collector) -> Result<(), Diagnostic> {
    let line = Cell::new(1);
    let mut reader = Reader { elements: Elements::new(collector), edges: Vec::new(), line: &line };
    let mut json = serde_json::Deserializer::from_reader(BufReader::new(ByLine { text, line: &line }));
    if let Err(error) = (&mut reader).deserialize(&mut json).and_then(|()| json.end()) {
        let cause = error.to_string();
        let cause = cause.rsplit_once(" at line ").map_or(&*cause, |(cause, _)| cause);
        return Err(text.error_near(
            Syntax::OboGraphs.violated(cause),
            error.line() as u32,
            error.column().saturating_sub(1),
        ));
    }
    // What an edge says depends on what its nodes are, and those may come after it.
    reader.elements.edges(&reader.edges);
    Ok(())
}

/// The annotations of a graph, among which its imports stand.
#[derive(Deserialize)]
struct Meta {
    #[serde(default, rename = "basicPropertyValues")]
    basic_property_values: Vec<Property>,
}

/// It reads the document and each of its graphs alike, since no key means one thing here and another there.
struct Reader<'a> {
    elements: Elements<'a>,
    edges: Vec<(Edge, u32)>,
    line: &'a Cell<u32>,
}

impl<'de> DeserializeSeed<'de> for &mut Reader<'_> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for &mut Reader<'_> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a graph, or a list of graphs")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut graphs: A) -> Result<(), A::Error> {
        while graphs.next_element_seed(&mut *self)?.is_some() {}
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        while let Some(key) = map.next_key::<String>()? {
            let Reader { elements, edges, line } = self;
            match &*key {
                "graphs" => map.next_value_seed(&mut *self)?,
                "id" => elements.collector.identify(&map.next_value::<String>()?),
                "meta" => {
                    let meta: Option<Meta> = map.next_value()?;
                    for Property { pred, val } in meta.into_iter().flat_map(|meta| meta.basic_property_values) {
                        if let (Some("imports"), Some(import)) = (standard_word(&pred), val.as_str()) {
                            elements.collector.remainder.import(import, elements.collector.at(line.get()));
                        }
                    }
                }
                "nodes" => map.next_value_seed(each(line, |node, _| elements.node(node)))?,
                "edges" => map.next_value_seed(each(line, |edge, line| edges.push((edge, line))))?,
                "logicalDefinitionAxioms" => {
                    map.next_value_seed(each(line, |it, line| elements.definition(it, line)))?
                }
                "equivalentNodesSets" => map.next_value_seed(each(line, |it, line| elements.equivalence(it, line)))?,
                "domainRangeAxioms" => map.next_value_seed(each(line, |it, line| elements.domains(it, line)))?,
                "propertyChainAxioms" => map.next_value_seed(each(line, |it, line| elements.chain(it, line)))?,
                _ => {
                    if !matches!(&*key, "lbl" | "@context") {
                        let at = elements.collector.at(line.get());
                        elements.collector.remainder.leave_out("unknown parts of a graph", at, || format!("“{key}”"));
                    }
                    map.next_value::<IgnoredAny>()?;
                }
            }
        }
        Ok(())
    }
}

/// Hands each element of a list to `take`, with the line on which it ends.
struct Each<'a, T, F> {
    line: &'a Cell<u32>,
    take: F,
    element: PhantomData<T>,
}

fn each<T, F: FnMut(T, u32)>(line: &Cell<u32>, take: F) -> Each<'_, T, F> {
    Each { line, take, element: PhantomData }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T, u32)> DeserializeSeed<'de> for Each<'_, T, F> {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, json: D) -> Result<(), D::Error> {
        json.deserialize_any(self)
    }
}

impl<'de, T: Deserialize<'de>, F: FnMut(T, u32)> Visitor<'de> for Each<'_, T, F> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a list")
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut list: A) -> Result<(), A::Error> {
        while let Some(element) = list.next_element()? {
            (self.take)(element, self.line.get());
        }
        Ok(())
    }
}
