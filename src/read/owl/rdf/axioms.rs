//! The axiom that each triple begins, if it begins one.

use super::expressions::{Expressions, Fault, Mapped, for_sort, is_data, is_data_property};
use super::graph::{Graph, Object, Triple, declared_by};
use super::properties::{self, characteristic, is_class_of_individuals};
use super::vocabulary::Predicate::{self, *};
use super::vocabulary::SWRL;
use crate::logic::vocabulary::standard_word;
use crate::read::Diagnostic;
use crate::read::owl::collector::{Collector, MALFORMED, RULES};
use crate::read::owl::iris::Sort;
use crate::read::owl::tree::{Head, Name, Tree};

/// What a triple is on its own.
enum Meaning {
    Axiom(Tree),
    /// An annotation, or something that has been reported.
    Settled,
    /// A part of whatever leads to it.
    Part,
    Unknown,
}

pub fn add_axioms(graph: Graph, collector: &mut Collector) -> Result<(), Diagnostic> {
    properties::settle(&graph, collector);
    let mut mapper = Mapper { expressions: Expressions::new(&graph), graph: &graph, collector };
    for (position, triple) in graph.triples.iter().enumerate() {
        mapper.expressions.is_used[position] |= mapper.take_up(triple)?;
    }
    // An annotated axiom should have its plain triple too, but the OWL API does without.
    for triple in graph.triples.iter().filter(|triple| triple.predicate == AnnotatedSource) {
        if let Some(annotated) = mapper.annotated_by(triple) {
            mapper.take_up(&annotated)?;
        }
    }
    mapper.report_unused();
    Ok(())
}

struct Mapper<'a> {
    graph: &'a Graph,
    expressions: Expressions<'a>,
    collector: &'a mut Collector,
}

impl Mapper<'_> {
    /// Whether the triple has been accounted for.
    fn take_up(&mut self, triple: &Triple) -> Result<bool, Diagnostic> {
        self.expressions.begin_axiom();
        match self.meaning(triple) {
            Ok(Meaning::Axiom(axiom)) => self.collector.add_or_leave_out(&axiom, triple.at),
            Ok(Meaning::Settled) => {}
            Ok(Meaning::Part) => return Ok(false),
            Ok(Meaning::Unknown) => {
                let text = self.show(triple);
                self.collector.remainder.leave_out("RDF that has no meaning in OWL 2", triple.at, || text);
            }
            Err(Fault::Malformed(cause)) => {
                let text = self.show(triple);
                self.collector.remainder.leave_out(MALFORMED, triple.at, || format!("{text}: {cause}"));
            }
            Err(Fault::OverLimit(cause)) => return Err(self.collector.error(triple.at, cause)),
        }
        Ok(true)
    }

    fn meaning(&mut self, triple: &Triple) -> Mapped<Meaning> {
        let Triple { subject, predicate, object, .. } = *triple;
        let iris = &self.collector.iris;
        let own = Object::Name(subject);
        let is_blank = iris.is(subject, Sort::Blank);
        let is_about_data = |node| is_data(self.graph, iris, node);
        let expressions = &mut self.expressions;
        let mut class = |node| expressions.expression(iris, node, false);
        Ok(Meaning::Axiom(match predicate {
            Type => return self.typing(triple),
            Other => return Ok(self.assertion(triple)),
            SubPropertyOf | EquivalentProperty | PropertyDisjointWith | Domain | Range => {
                return self.about_property(triple);
            }
            SubClassOf => Head::SubClassOf.of([class(own)?, class(object)?]),
            DisjointWith => Head::DisjointClasses.of([class(own)?, class(object)?]),
            EquivalentClass if is_about_data(own) || is_about_data(object) => {
                let (name, range) = if is_blank { (object, own) } else { (own, object) };
                Head::DatatypeDefinition.of([expressions.plain(name), expressions.expression(iris, range, true)?])
            }
            EquivalentClass => Head::EquivalentClasses.of([class(own)?, class(object)?]),
            DisjointUnionOf => Tree::Node(
                Head::DisjointUnion,
                [vec![class(own)?], expressions.expressions(iris, object, false)?].concat(),
            ),
            HasKey => {
                let keyed = class(own)?;
                let is_data = |key: &Tree| matches!(*key, Tree::Name(name) if is_data_property(iris, name));
                let (data, roles) = expressions.properties(iris, object)?.into_iter().partition(is_data);
                Head::HasKey.of([keyed, Tree::Node(Head::Group, roles), Tree::Node(Head::Group, data)])
            }
            InverseOf if is_blank => return self.further_inverse(triple),
            InverseOf => Head::InverseObjectProperties.of([subject.into(), expressions.property(iris, object)?]),
            PropertyChainAxiom => {
                let chain = Tree::Node(Head::ObjectPropertyChain, expressions.properties(iris, object)?);
                Head::SubObjectPropertyOf.of([chain, expressions.property(iris, own)?])
            }
            SameAs => Head::SameIndividual.of([subject.into(), expressions.plain(object)]),
            DifferentFrom => Head::DifferentIndividuals.of([subject.into(), expressions.plain(object)]),
            // OWL 1 defines a class by describing the class's own node.
            _ if predicate.is_constructor() && !is_blank => {
                let is_datatype = is_about_data(own) || predicate != OnProperty && is_about_data(object);
                let head = if is_datatype { Head::DatatypeDefinition } else { Head::EquivalentClasses };
                head.of([subject.into(), expressions.constructed(iris, triple, is_datatype)?])
            }
            AnnotatedSource | AnnotatedProperty | AnnotatedTarget | VersionIri => return Ok(Meaning::Settled),
            _ => return Ok(Meaning::Part),
        }))
    }

    /// One triple says what a blank node is. Any other property that it is the inverse of equals the first.
    fn further_inverse(&mut self, triple: &Triple) -> Mapped<Meaning> {
        let iris = &self.collector.iris;
        let Some(position) = self.expressions.defining_inverse(iris, triple.subject) else { return Ok(Meaning::Part) };
        let defining = &self.graph.triples[position];
        if defining.object == triple.object {
            return Ok(if std::ptr::eq(defining, triple) { Meaning::Part } else { Meaning::Settled });
        }
        self.expressions.is_used[position] = true;
        let first = self.expressions.property(iris, defining.object)?;
        let second = self.expressions.property(iris, triple.object)?;
        Ok(Meaning::Axiom(Head::EquivalentObjectProperties.of([first, second])))
    }

    fn typing(&mut self, triple: &Triple) -> Mapped<Meaning> {
        let Triple { subject, object, at, .. } = *triple;
        let iris = &self.collector.iris;
        let expressions = &mut self.expressions;
        let Object::Name(class) = object else { return Ok(Meaning::Unknown) };
        if is_class_of_individuals(iris, object) {
            return Ok(Meaning::Axiom(
                Head::ClassAssertion.of([expressions.expression(iris, object, false)?, subject.into()]),
            ));
        }
        if let Some(head) = characteristic(iris, class) {
            let property = expressions.property(iris, Object::Name(subject))?;
            let is_data = is_data_property(iris, subject);
            if is_data && head.for_data().is_none() {
                return Err(Fault::Malformed("a data property cannot be that"));
            }
            return Ok(Meaning::Axiom(for_sort(head, is_data).of([property])));
        }
        if let Some(word) = iris.text(class).strip_prefix(SWRL) {
            if word == "Imp" {
                self.collector.remainder.leave_out(RULES, at, || "swrl:Imp".into());
                self.pass_over_rule(subject);
            }
            return Ok(Meaning::Settled);
        }
        let mut members = || match expressions.one(subject, Members)? {
            Some(list) => Ok(list),
            None => expressions.required(subject, DistinctMembers, "it has no members"),
        };
        Ok(Meaning::Axiom(match standard_word(iris.text(class)).unwrap_or_default() {
            "AllDisjointClasses" => {
                let list = members()?;
                Tree::Node(Head::DisjointClasses, expressions.expressions(iris, list, false)?)
            }
            "AllDifferent" => {
                let list = members()?;
                let individuals = expressions.list(iris, list)?;
                Tree::Node(
                    Head::DifferentIndividuals,
                    individuals.into_iter().map(|one| expressions.plain(one)).collect(),
                )
            }
            "AllDisjointProperties" => {
                let list = members()?;
                let properties = expressions.properties(iris, list)?;
                let is_data =
                    properties.iter().any(|one| matches!(*one, Tree::Name(one) if is_data_property(iris, one)));
                Tree::Node(for_sort(Head::DisjointObjectProperties, is_data), properties)
            }
            "NegativePropertyAssertion" => self.negative_assertion(subject)?,
            "Restriction" | "List" | "Property" | "DeprecatedProperty" | "Axiom" | "Annotation" | "Resource" => {
                return Ok(Meaning::Settled);
            }
            _ => return Ok(Meaning::Unknown),
        }))
    }

    fn negative_assertion(&mut self, node: Name) -> Mapped<Tree> {
        let expressions = &mut self.expressions;
        let property = expressions.required(node, AssertionProperty, "it has no property")?;
        let source = expressions.required(node, SourceIndividual, "it has no source")?;
        let target = match expressions.one(node, TargetValue)? {
            Some(value) => value,
            None => expressions.required(node, TargetIndividual, "it has no target")?,
        };
        let head = for_sort(Head::NegativeObjectPropertyAssertion, target.name().is_none());
        let property = expressions.property(&self.collector.iris, property)?;
        Ok(head.of([property, expressions.plain(source), expressions.plain(target)]))
    }

    fn about_property(&mut self, triple: &Triple) -> Mapped<Meaning> {
        let Triple { subject, predicate, object, at, .. } = *triple;
        let Collector { iris, remainder, .. } = &mut *self.collector;
        let expressions = &mut self.expressions;
        let other = object.name().filter(|_| !matches!(predicate, Domain | Range));
        if [Some(subject), other].into_iter().flatten().any(|property| iris.only_annotates(property)) {
            let is_mixed =
                [Some(subject), other].into_iter().flatten().any(|property| iris.is_logical_property(property));
            if is_mixed || matches!(predicate, EquivalentProperty | PropertyDisjointWith) {
                let subject = || iris.short(subject);
                remainder.remark(at, subject, "is in an axiom with an annotation property, which says nothing");
            }
            return Ok(Meaning::Settled);
        }
        let is_data = is_data_property(iris, subject) || predicate == Range && is_data(self.graph, iris, object);
        if other.is_some_and(|other| {
            !iris.is(other, if is_data { Sort::DataProperty } else { Sort::ObjectProperty })
                && iris.is_logical_property(other)
        }) {
            return Err(Fault::Malformed("one is an object property, and the other a data property"));
        }
        let property = expressions.property(iris, Object::Name(subject))?;
        let (head, second) = match predicate {
            Domain => (Head::ObjectPropertyDomain, expressions.expression(iris, object, false)?),
            Range => (Head::ObjectPropertyRange, expressions.expression(iris, object, is_data)?),
            SubPropertyOf => (Head::SubObjectPropertyOf, expressions.property(iris, object)?),
            EquivalentProperty => (Head::EquivalentObjectProperties, expressions.property(iris, object)?),
            _ => (Head::DisjointObjectProperties, expressions.property(iris, object)?),
        };
        Ok(Meaning::Axiom(for_sort(head, is_data).of([property, second])))
    }

    fn assertion(&mut self, triple: &Triple) -> Meaning {
        let Triple { subject, property, object, at, .. } = *triple;
        let Collector { iris, remainder, .. } = &mut *self.collector;
        if !iris.is_property(property) {
            return Meaning::Unknown;
        }
        let (sort, head) = match object {
            Object::Name(_) => (Sort::ObjectProperty, Head::ObjectPropertyAssertion),
            Object::Literal(_) => (Sort::DataProperty, Head::DataPropertyAssertion),
        };
        let annotates = iris.is(property, Sort::AnnotationProperty);
        if iris.is(property, sort)
            && (!annotates || iris.is(subject, Sort::Individual) && standard_word(iris.text(property)).is_none())
        {
            return Meaning::Axiom(head.of([property.into(), subject.into(), self.expressions.plain(object)]));
        }
        if !annotates {
            let remark = "has an object here that does not suit it, and was taken for an annotation";
            remainder.remark(at, || iris.short(property), remark);
        } else if iris.is(property, sort) && standard_word(iris.text(property)).is_none() {
            let remark = "is declared in two ways, and was taken for an annotation where its subject is no individual";
            remainder.remark(at, || iris.short(property), remark);
        }
        Meaning::Settled
    }

    /// The triple that a node of type `owl:Axiom` is about, given the node's triple that names its subject.
    fn annotated_by(&mut self, source: &Triple) -> Option<Triple> {
        let property = self.graph.object(source.subject, AnnotatedProperty)?.name()?;
        let object = self.graph.object(source.subject, AnnotatedTarget)?;
        let subject = source.object.name()?;
        if let Object::Literal(position) = object
            && standard_word(self.collector.iris.text(property)) == Some("label")
        {
            let label = self.graph.literal(position);
            self.collector.annotate(subject, property, &label.text, &label.language);
        }
        let iris = &self.collector.iris;
        let predicate = Predicate::of(iris.text(property));
        let is_declaration =
            predicate == Type && object.name().is_some_and(|class| declared_by(iris.text(class)).is_some());
        if is_declaration || predicate == Other && !iris.is_logical_property(property) {
            return None;
        }
        Some(Triple { subject, property, predicate, object, at: source.at })
    }

    fn pass_over_rule(&mut self, rule: Name) {
        let mut nodes = vec![rule];
        while let Some(node) = nodes.pop() {
            for (position, triple) in self.graph.about(node) {
                let is_part = matches!(triple.predicate, OfRule | First | Rest)
                    || node != rule && self.collector.iris.is(node, Sort::Blank);
                if is_part && !std::mem::replace(&mut self.expressions.is_used[position], true) {
                    nodes.extend(triple.object.name());
                }
            }
        }
    }

    fn report_unused(&mut self) {
        for (triple, _) in self.graph.triples.iter().zip(&self.expressions.is_used).filter(|(_, is_used)| !**is_used) {
            let text = self.show(triple);
            // A node without its type may have been meant as an axiom.
            if matches!(triple.predicate, Members | DistinctMembers | SourceIndividual) {
                self.collector.remainder.leave_out(MALFORMED, triple.at, || format!("{text}: its node has no type"));
            } else {
                self.collector.remainder.remark(triple.at, || format!("the triple {text}"), "is part of no axiom");
            }
        }
    }

    fn show(&self, triple: &Triple) -> String {
        let iris = &self.collector.iris;
        let object = self.expressions.plain(triple.object).write(&|name| iris.short(name));
        format!("{} {} {object}", iris.short(triple.subject), iris.short(triple.property))
    }
}
