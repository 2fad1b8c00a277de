//! Telling which restrictions and axioms are about data properties.

use rustc_hash::FxHashMap;

use super::ambiguous::{labelled, settle_numerals};
use crate::logic::{FileLine, IndexMap};
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::{Iris, Sort};
use crate::read::owl::tokens::Quoted;
use crate::read::owl::tree::{Head, Name, Tree};

/// An axiom in which a data property may still stand as an object property.
pub struct Untyped {
    pub axiom: Tree,
    pub at: FileLine,
}

/// What the files so far have said.
#[derive(Default)]
pub struct Pending {
    pub axioms: Vec<Untyped>,
    pub quoted: IndexMap<Name, Quoted>,
}

pub fn add_axioms(Pending { mut axioms, quoted }: Pending, collector: &mut Collector) {
    let meanings = labelled(&quoted, collector);
    for Untyped { axiom, .. } in &mut axioms {
        rename(axiom, &meanings);
        settle_numerals(axiom, &collector.iris);
    }
    for Untyped { axiom, .. } in &axioms {
        mark_evident_data_properties(axiom, &mut collector.iris);
    }
    for Untyped { axiom, at } in &mut axioms {
        if let Tree::Node(Head::ObjectPropertyAssertion, arguments) = axiom
            && matches!(arguments[0], Tree::Name(property) if collector.iris.only_annotates(property))
        {
            continue;
        }
        sort_out(axiom, collector, *at);
        collector.add_or_leave_out(axiom, *at);
    }
}

/// The property of a restriction or an axiom that has a counterpart for data.
pub fn property_of(head: Head, arguments: &[Tree]) -> Option<&Tree> {
    use Head::*;
    match head {
        ObjectIntersectionOf | ObjectUnionOf | ObjectComplementOf | ObjectOneOf => None,
        ObjectMinCardinality | ObjectMaxCardinality | ObjectExactCardinality => arguments.get(1),
        _ => head.for_data().and(arguments.first()),
    }
}

/// Those that are not declared, but have a value or a data range.
fn mark_evident_data_properties(tree: &Tree, iris: &mut Iris) {
    let Tree::Node(head, arguments) = tree else { return };
    if let Some(&Tree::Name(property)) = property_of(*head, arguments)
        && !iris.is_property(property)
        && arguments.last().is_some_and(|filler| is_data(filler, iris))
    {
        iris.mark(property, Sort::DataProperty);
    }
    for argument in arguments {
        mark_evident_data_properties(argument, iris);
    }
}

fn is_data(filler: &Tree, iris: &Iris) -> bool {
    use Head::*;
    match filler {
        Tree::Literal(_) | Tree::Node(DatatypeRestriction, _) => true,
        Tree::Name(name) => iris.is(*name, Sort::Datatype) && !iris.is(*name, Sort::Class),
        Tree::Node(ObjectIntersectionOf | ObjectUnionOf | ObjectComplementOf | ObjectOneOf, parts) => {
            parts.first().is_some_and(|part| is_data(part, iris))
        }
        _ => false,
    }
}

fn sort_out(tree: &mut Tree, collector: &mut Collector, at: FileLine) {
    let Tree::Node(head, arguments) = tree else { return };
    let iris = &collector.iris;
    let is_data_property = |tree: &Tree| matches!(*tree, Tree::Name(name) if iris.is(name, Sort::DataProperty));
    if let (Head::HasKey, [_, Tree::Node(_, roles), Tree::Node(_, properties)]) = (*head, &mut arguments[..]) {
        properties.extend(roles.extract_if(.., |property| is_data_property(property)));
    } else if let Some(&Tree::Name(property)) = property_of(*head, arguments) {
        let has_data = arguments.last().is_some_and(|filler| is_data(filler, iris));
        if has_data || iris.is(property, Sort::DataProperty) && !iris.is(property, Sort::ObjectProperty) {
            *tree = about_data(Tree::Node(*head, std::mem::take(arguments)));
        } else if !iris.is_property(property) {
            collector.remainder.remark(
                at,
                || iris.short(property),
                "is not declared, and was taken for an object property",
            );
            collector.iris.mark(property, Sort::ObjectProperty);
        }
    }
    if let Tree::Node(_, arguments) = tree {
        for argument in arguments {
            sort_out(argument, collector, at);
        }
    }
}

/// The same restriction or axiom, about a data property and its data range.
pub fn about_data(tree: Tree) -> Tree {
    let Tree::Node(head, mut arguments) = tree else { return tree };
    // A domain stays a class.
    if head != Head::ObjectPropertyDomain {
        arguments = arguments.into_iter().map(about_data).collect();
    }
    Tree::Node(head.for_data().unwrap_or(head), arguments)
}

pub fn rename(tree: &mut Tree, names: &FxHashMap<Name, Name>) {
    match tree {
        Tree::Name(name) => *name = names.get(name).copied().unwrap_or(*name),
        Tree::Node(_, arguments) => {
            for argument in arguments {
                rename(argument, names);
            }
        }
        Tree::Literal(_) | Tree::Number(_) => {}
    }
}
