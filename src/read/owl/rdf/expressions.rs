//! Class expressions, data ranges and lists, from the triples about their nodes.

use super::graph::{Graph, Object, Triple};
use super::vocabulary::Predicate::{self, *};
use crate::logic::Value;
use crate::logic::vocabulary::RDF;
use crate::read::NESTING_LIMIT;
use crate::read::owl::iris::{Iris, Sort};
use crate::read::owl::tree::{Head, Name, Tree, too_deep};

/// Nodes can be shared, so that an expression written out is exponentially larger than its file. These are the most
/// parts that one axiom may have, and that all may have for each triple.
const MOST_PARTS: usize = 1_000_000;
const MOST_PARTS_PER_TRIPLE: usize = 100;

pub enum Fault {
    /// It costs one axiom.
    Malformed(&'static str),
    /// It costs the whole file.
    OverLimit(String),
}

pub type Mapped<T> = Result<T, Fault>;

pub struct Expressions<'a> {
    pub graph: &'a Graph,
    /// For each triple, whether it has been accounted for.
    pub is_used: Vec<bool>,
    depth: usize,
    parts_left_in_axiom: usize,
    parts_left: usize,
}

impl<'a> Expressions<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let count = graph.triples.len();
        let parts_left = count.saturating_mul(MOST_PARTS_PER_TRIPLE).saturating_add(20 * MOST_PARTS);
        Self { graph, is_used: vec![false; count], depth: 0, parts_left_in_axiom: 0, parts_left }
    }

    pub fn begin_axiom(&mut self) {
        self.depth = 0;
        self.parts_left_in_axiom = MOST_PARTS.max(4 * self.graph.triples.len());
    }

    fn count_part(&mut self) -> Mapped<()> {
        if self.parts_left_in_axiom == 0 || self.parts_left == 0 {
            return Err(Fault::OverLimit("an expression has more than a million parts".into()));
        }
        self.parts_left_in_axiom -= 1;
        self.parts_left -= 1;
        Ok(())
    }

    /// A name or a literal as it stands.
    pub fn plain(&self, object: Object) -> Tree {
        match object {
            Object::Name(name) => name.into(),
            Object::Literal(position) => self.graph.literal(position).clone().into(),
        }
    }

    /// A class expression, or with `is_data` a data range.
    pub fn expression(&mut self, iris: &Iris, object: Object, is_data: bool) -> Mapped<Tree> {
        self.count_part()?;
        let Some(node) = object.name().filter(|&node| iris.is(node, Sort::Blank)) else {
            return Ok(self.plain(object));
        };
        if self.depth > NESTING_LIMIT {
            return Err(Fault::OverLimit(too_deep() + ", or is a part of itself"));
        }
        self.depth += 1;
        let mut readings = Vec::new();
        for (position, triple) in self.graph.about(node).filter(|(_, triple)| triple.predicate.is_constructor()) {
            self.is_used[position] = true;
            readings.push(self.constructed(iris, triple, is_data)?);
        }
        self.depth -= 1;
        all_of(readings, is_data).ok_or(Fault::Malformed("a blank node stands for no class expression"))
    }

    /// What a triple with a [constructor](Predicate::is_constructor) says that its subject is.
    pub fn constructed(&mut self, iris: &Iris, triple: &Triple, is_data: bool) -> Mapped<Tree> {
        let Triple { subject, predicate, object, .. } = *triple;
        let (head, arguments) = match predicate {
            IntersectionOf => (Head::ObjectIntersectionOf, self.expressions(iris, object, is_data)?),
            UnionOf => (Head::ObjectUnionOf, self.expressions(iris, object, is_data)?),
            OneOf => (Head::ObjectOneOf, self.list(iris, object)?.into_iter().map(|one| self.plain(one)).collect()),
            ComplementOf => (Head::ObjectComplementOf, vec![self.expression(iris, object, is_data)?]),
            DatatypeComplementOf => (Head::DataComplementOf, vec![self.expression(iris, object, true)?]),
            OnDatatype => (Head::DatatypeRestriction, [vec![self.plain(object)], self.facets(iris, subject)?].concat()),
            _ => return self.restriction(iris, subject),
        };
        Ok(Tree::Node(for_sort(head, is_data), arguments))
    }

    pub fn expressions(&mut self, iris: &Iris, list: Object, is_data: bool) -> Mapped<Vec<Tree>> {
        self.list(iris, list)?.into_iter().map(|member| self.expression(iris, member, is_data)).collect()
    }

    fn restriction(&mut self, iris: &Iris, node: Name) -> Mapped<Tree> {
        let restricted = self.required(node, OnProperty, "a restriction has no property")?;
        let property = self.property(iris, restricted)?;
        let is_data = is_data_restriction(self.graph, iris, node);
        let within = self.one(node, OnClass)?.or(self.one(node, OnDataRange)?);
        let mut readings = Vec::new();
        for (position, &Triple { predicate, object, .. }) in self.graph.about(node) {
            let head = match predicate {
                SomeValuesFrom => Head::ObjectSomeValuesFrom,
                AllValuesFrom => Head::ObjectAllValuesFrom,
                HasValue => Head::ObjectHasValue,
                HasSelf => Head::ObjectHasSelf,
                MinCardinality | MinQualifiedCardinality => Head::ObjectMinCardinality,
                MaxCardinality | MaxQualifiedCardinality => Head::ObjectMaxCardinality,
                Cardinality | QualifiedCardinality => Head::ObjectExactCardinality,
                _ => continue,
            };
            self.is_used[position] = true;
            let property = property.clone();
            let arguments = match (predicate, within) {
                (SomeValuesFrom | AllValuesFrom, _) => vec![property, self.expression(iris, object, is_data)?],
                (HasValue, _) => vec![property, self.plain(object)],
                (HasSelf, _) if matches!(self.text(object), "true" | "1") => vec![property],
                (HasSelf, _) => return Err(Fault::Malformed("owl:hasSelf is not true")),
                // Drafts of OWL 2 had `owl:onClass` beside the plain cardinalities.
                (_, Some(within)) => vec![self.number(object)?, property, self.expression(iris, within, is_data)?],
                (MinCardinality | MaxCardinality | Cardinality, None) => vec![self.number(object)?, property],
                (_, None) => return Err(Fault::Malformed("a qualified cardinality has no class")),
            };
            readings.push(Tree::Node(for_sort(head, is_data), arguments));
        }
        all_of(readings, false).ok_or(Fault::Malformed("a restriction says nothing about its property"))
    }

    fn text(&self, object: Object) -> &str {
        match object {
            Object::Literal(position) => self.graph.literal(position).text.trim(),
            Object::Name(_) => "",
        }
    }

    fn number(&self, object: Object) -> Mapped<Tree> {
        let value = Value::typed(self.text(object), "http://www.w3.org/2001/XMLSchema#decimal");
        value.text.parse().map(Tree::Number).map_err(|_| Fault::Malformed("a cardinality is no natural number"))
    }

    /// Each followed by its value.
    fn facets(&mut self, iris: &Iris, node: Name) -> Mapped<Vec<Tree>> {
        let list = self.required(node, WithRestrictions, "a restricted datatype has no facets")?;
        let mut facets = Vec::new();
        for member in self.list(iris, list)? {
            let before = facets.len();
            for (position, triple) in member.name().into_iter().flat_map(|member| self.graph.about(member)) {
                if triple.predicate == Facet {
                    self.is_used[position] = true;
                    facets.extend([triple.property.into(), self.plain(triple.object)]);
                }
            }
            if facets.len() == before {
                return Err(Fault::Malformed("a datatype is restricted by something that is no facet"));
            }
        }
        Ok(facets)
    }

    pub fn property(&mut self, iris: &Iris, mut object: Object) -> Mapped<Tree> {
        let mut is_inverse = false;
        for _ in 0..=NESTING_LIMIT {
            let Some(node) = object.name().filter(|&node| iris.is(node, Sort::Blank)) else {
                let named = self.plain(object);
                return Ok(if is_inverse { Head::ObjectInverseOf.of([named]) } else { named });
            };
            let position =
                self.defining_inverse(iris, node).ok_or(Fault::Malformed("a blank node stands for no property"))?;
            self.is_used[position] = true;
            object = self.graph.triples[position].object;
            is_inverse = !is_inverse;
        }
        Err(Fault::Malformed("a chain of inverses leads to no named property"))
    }

    /// The position of the triple that says what a blank node is the inverse of. Any further one is an axiom.
    pub fn defining_inverse(&self, iris: &Iris, node: Name) -> Option<usize> {
        let is_blank = |triple: &Triple| triple.object.name().is_none_or(|name| iris.is(name, Sort::Blank));
        let inverses = self.graph.about(node).filter(|(_, triple)| triple.predicate == InverseOf);
        inverses.min_by_key(|&(position, triple)| (is_blank(triple), position)).map(|(position, _)| position)
    }

    pub fn properties(&mut self, iris: &Iris, list: Object) -> Mapped<Vec<Tree>> {
        self.list(iris, list)?.into_iter().map(|member| self.property(iris, member)).collect()
    }

    pub fn list(&mut self, iris: &Iris, mut rest: Object) -> Mapped<Vec<Object>> {
        let mut members = Vec::new();
        loop {
            self.count_part()?;
            let Some(cell) = rest.name().filter(|_| members.len() <= self.graph.triples.len()) else {
                return Err(Fault::Malformed("a list has no end"));
            };
            if !iris.is(cell, Sort::Blank) && iris.text(cell).strip_prefix(RDF) == Some("nil") {
                return Ok(members);
            }
            members.push(self.required(cell, First, "a list lacks a member")?);
            rest = self.required(cell, Rest, "a list has no end")?;
        }
    }

    /// The object of the triple with this subject and predicate, which may have been written more than once.
    pub fn one(&mut self, subject: Name, predicate: Predicate) -> Mapped<Option<Object>> {
        let mut found = None;
        for (position, triple) in self.graph.about(subject).filter(|(_, triple)| triple.predicate == predicate) {
            self.is_used[position] = true;
            if !self.graph.are_equal(*found.get_or_insert(triple.object), triple.object) {
                return Err(Fault::Malformed("a node has two values where it can have one"));
            }
        }
        Ok(found)
    }

    pub fn required(&mut self, subject: Name, predicate: Predicate, complaint: &'static str) -> Mapped<Object> {
        self.one(subject, predicate)?.ok_or(Fault::Malformed(complaint))
    }
}

pub fn for_sort(head: Head, is_data: bool) -> Head {
    if is_data { head.for_data().unwrap_or(head) } else { head }
}

/// A node that is described in several ways, such as by a least and a greatest cardinality, is all of them.
fn all_of(mut readings: Vec<Tree>, is_data: bool) -> Option<Tree> {
    readings.dedup();
    if readings.len() <= 1 {
        return readings.pop();
    }
    readings.reverse();
    Some(Tree::Node(for_sort(Head::ObjectIntersectionOf, is_data), readings))
}

/// Whether it is a literal or a data range, as far as its first part shows.
pub fn is_data(graph: &Graph, iris: &Iris, mut object: Object) -> bool {
    for _ in 0..=2 * NESTING_LIMIT {
        let Object::Name(node) = object else { return true };
        if iris.is(node, Sort::Datatype) || !iris.is(node, Sort::Blank) {
            return iris.is(node, Sort::Datatype) && !iris.is(node, Sort::Class);
        }
        match graph.about(node).find(|(_, triple)| triple.predicate.is_constructor() || triple.predicate == First) {
            Some((_, triple)) if matches!(triple.predicate, OnDatatype | DatatypeComplementOf) => return true,
            Some((_, triple)) if triple.predicate != OnProperty => object = triple.object,
            _ => break,
        }
    }
    false
}

/// What a restriction's filler shows its property to be, if it shows anything.
pub fn sort_by_filler(graph: &Graph, iris: &Iris, restriction: Name) -> Option<Sort> {
    graph.about(restriction).find_map(|(_, triple)| match triple.predicate {
        SomeValuesFrom | AllValuesFrom | HasValue if is_data(graph, iris, triple.object) => Some(Sort::DataProperty),
        OnDataRange => Some(Sort::DataProperty),
        SomeValuesFrom | AllValuesFrom | HasValue | HasSelf | OnClass => Some(Sort::ObjectProperty),
        _ => None,
    })
}

fn is_data_restriction(graph: &Graph, iris: &Iris, node: Name) -> bool {
    let Some(Object::Name(property)) = graph.object(node, OnProperty) else { return false };
    if is_data_property(iris, property) {
        return true;
    }
    sort_by_filler(graph, iris, node) == Some(Sort::DataProperty)
}

pub fn is_data_property(iris: &Iris, property: Name) -> bool {
    iris.is(property, Sort::DataProperty) && !iris.is(property, Sort::ObjectProperty)
}
