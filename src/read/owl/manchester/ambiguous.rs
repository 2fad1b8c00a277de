//! Words that can be read in two ways until all declarations and labels are known: `7`, and `'drinking vessel'`.

use rustc_hash::FxHashMap;

use super::sorts::property_of;
use crate::logic::IndexMap;
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::{Iris, Sort};
use crate::read::owl::tokens::Quoted;
use crate::read::owl::tree::{Head, Literal, Name, Tree};

/// What stands in an axiom for a word that is a value, or else the name of an individual.
pub fn either(value: Literal, individual: Name) -> Tree {
    Head::Group.of([value.into(), individual.into()])
}

/// What can stand at a place in an axiom.
#[derive(Clone, Copy, PartialEq)]
enum Wanted {
    Individual,
    Value,
    Either,
}

/// Leaves no [`either`] in the axiom.
pub fn settle_numerals(axiom: &mut Tree, iris: &Iris) {
    settle(axiom, Wanted::Individual, iris);
}

fn settle(tree: &mut Tree, wanted: Wanted, iris: &Iris) {
    let Tree::Node(head, arguments) = tree else { return };
    if let (Head::Group, [value @ Tree::Literal(_), Tree::Name(name)]) = (*head, &arguments[..]) {
        let is_individual =
            wanted == Wanted::Individual || wanted == Wanted::Either && iris.is(*name, Sort::Individual);
        *tree = if is_individual { Tree::Name(*name) } else { value.clone() };
        return;
    }
    let inside = match (*head, property_of(*head, arguments)) {
        (Head::DataOneOf | Head::DatatypeRestriction, _) => Wanted::Value,
        (Head::ObjectPropertyDomain, _) | (_, Some(Tree::Node(Head::ObjectInverseOf, _))) => Wanted::Individual,
        (_, Some(&Tree::Name(property))) => wanted_by(property, iris),
        _ => wanted,
    };
    for argument in arguments {
        settle(argument, inside, iris);
    }
}

fn wanted_by(property: Name, iris: &Iris) -> Wanted {
    match (iris.is(property, Sort::ObjectProperty), iris.is(property, Sort::DataProperty)) {
        (true, false) => Wanted::Individual,
        (false, true) => Wanted::Value,
        _ => Wanted::Either,
    }
}

/// For each quoted name that is not declared, the one thing that has it as its label, as in Protégé.
pub fn labelled(quoted: &IndexMap<Name, Quoted>, collector: &mut Collector) -> FxHashMap<Name, Name> {
    let mut meanings = FxHashMap::default();
    if quoted.is_empty() {
        return meanings;
    }
    let Collector { iris, labels, remainder, .. } = collector;
    let owners = labels.owners();
    for (&name, Quoted { text, at }) in quoted {
        match (iris.is_known(name), owners.get(text.as_str()).map_or(&[][..], Vec::as_slice)) {
            (true, owners) if owners.is_empty() || owners.contains(&name) => {}
            (false, []) => {
                let example =
                    || format!("“{}”, which is neither declared nor a label", text.replace('\u{a0}', "[U+00A0]"));
                remainder.guess("a name in quotes", *at, example);
            }
            (false, &[owner]) => _ = meanings.insert(name, owner),
            (_, owners) => {
                let owners: Vec<String> = owners.iter().map(|&owner| iris.short(owner)).collect();
                let example =
                    || format!("“{text}”, which was taken for a name but is the label of {}", owners.join(" and "));
                remainder.guess("a name in quotes", *at, example);
            }
        }
    }
    meanings
}
