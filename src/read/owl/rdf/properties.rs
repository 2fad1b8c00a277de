//! What each property is that no file declares.
//!
//! Most show it by their use, or by a property that they are related to. The rest are guessed, and that is reported.

use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

use super::expressions::{is_data, sort_by_filler};
use super::graph::{Graph, Object, Triple};
use super::vocabulary::Predicate::*;
use crate::logic::vocabulary::standard_word;
use crate::logic::{FileLine, IndexMap};
use crate::read::owl::collector::Collector;
use crate::read::owl::iris::{Iris, Sort};
use crate::read::owl::tree::{Head, Name};

const PROPERTY_SORTS: [Sort; 3] = [Sort::ObjectProperty, Sort::DataProperty, Sort::AnnotationProperty];

/// How an undeclared property is used.
#[derive(Default)]
struct Uses {
    /// Where it first matters what it is.
    at: Option<FileLine>,
    /// In an axiom that no annotation property can have.
    is_logical: bool,
    /// In one that any property can have.
    is_described: bool,
    has_values: bool,
    relates_individuals: bool,
}

pub fn settle(graph: &Graph, collector: &mut Collector) {
    let iris = &mut collector.iris;
    for triple in &graph.triples {
        if triple.predicate == Type && is_class_of_individuals(iris, triple.object) {
            iris.mark(triple.subject, Sort::Individual);
        }
        for (property, sort) in evidence(graph, iris, triple) {
            if !iris.is_property(property) && !iris.is(property, Sort::Blank) {
                iris.mark(property, sort);
            }
        }
    }
    let undeclared = uses(graph, iris);
    if !undeclared.is_empty() {
        settle_by_family(graph, collector, &undeclared);
    }
}

pub fn is_class_of_individuals(iris: &Iris, class: Object) -> bool {
    class.name().is_some_and(|class| {
        let iri = iris.text(class);
        matches!(standard_word(iri), None | Some("Thing" | "Nothing")) && !iri.starts_with(super::vocabulary::SWRL)
    })
}

/// The properties that can only be of one sort, by this triple.
fn evidence(graph: &Graph, iris: &Iris, triple: &Triple) -> Vec<(Name, Sort)> {
    let Triple { subject, predicate, object: Object::Name(object), .. } = *triple else { return Vec::new() };
    match predicate {
        Type if characteristic(iris, object).is_some_and(|head| head != Head::FunctionalObjectProperty) => {
            vec![(subject, Sort::ObjectProperty)]
        }
        InverseOf => vec![(subject, Sort::ObjectProperty), (object, Sort::ObjectProperty)],
        PropertyChainAxiom => {
            let members = members(graph, object).chain([subject]);
            members.map(|member| (member, Sort::ObjectProperty)).collect()
        }
        Range if is_data(graph, iris, triple.object) => vec![(subject, Sort::DataProperty)],
        OnProperty if !iris.is_property(object) => {
            sort_by_filler(graph, iris, subject).map(|sort| (object, sort)).into_iter().collect()
        }
        _ => Vec::new(),
    }
}

/// The axiom that a property is in by having this type.
pub fn characteristic(iris: &Iris, class: Name) -> Option<Head> {
    Head::of_characteristic(standard_word(iris.text(class))?.strip_suffix("Property")?)
}

/// As far as the list is well-formed.
fn members(graph: &Graph, list: Name) -> impl Iterator<Item = Name> {
    let cells = std::iter::successors(Some(list), |&cell| graph.object(cell, Rest)?.name());
    cells.take(graph.triples.len()).filter_map(|cell| graph.object(cell, First)?.name())
}

fn uses(graph: &Graph, iris: &Iris) -> IndexMap<Name, Uses> {
    let mut undeclared: IndexMap<Name, Uses> = IndexMap::default();
    let mut only_annotated = FxHashMap::default();
    for &Triple { subject, property, predicate, object, at } in &graph.triples {
        let mut note = |property: Option<Name>, matters: bool, change: &dyn Fn(&mut Uses)| {
            if let Some(property) = property
                && !iris.is_property(property)
                && !iris.is(property, Sort::Blank)
                && standard_word(iris.text(property)).is_none()
            {
                let uses = undeclared.entry(property).or_default();
                uses.at = uses.at.or(matters.then_some(at));
                change(uses);
            }
        };
        let logical: &dyn Fn(&mut Uses) = &|uses| uses.is_logical = true;
        let described: &dyn Fn(&mut Uses) = &|uses| uses.is_described = true;
        match (predicate, object) {
            (Other, _) if iris.is_property(property) => {}
            (Other, _) => {
                let matters =
                    !*only_annotated.entry(subject).or_insert_with(|| is_only_annotated(graph, iris, subject));
                note(Some(property), matters, &|uses| {
                    uses.has_values |= object.name().is_none();
                    uses.relates_individuals |= object.name().is_some() && iris.is(subject, Sort::Individual);
                });
            }
            (Domain | Range, _) => note(Some(subject), true, described),
            (SubPropertyOf, _) => {
                note(Some(subject), true, described);
                note(object.name(), true, described);
            }
            (EquivalentProperty | PropertyDisjointWith, _) => {
                note(Some(subject), true, logical);
                note(object.name(), true, logical);
            }
            (OnProperty | AssertionProperty, _) => note(object.name(), true, logical),
            (Type, Object::Name(class)) if characteristic(iris, class).is_some() => note(Some(subject), true, logical),
            (HasKey, Object::Name(list)) => {
                for member in members(graph, list) {
                    note(Some(member), true, logical);
                }
            }
            _ => {}
        }
    }
    undeclared
}

/// Whether it is something that can have annotations, but no assertions.
fn is_only_annotated(graph: &Graph, iris: &Iris, subject: Name) -> bool {
    let is_axiom = || graph.about(subject).any(|(_, triple)| triple.predicate != Other && triple.predicate != SameAs);
    !iris.is(subject, Sort::Individual)
        && ([Sort::Class, Sort::Datatype, Sort::Ontology].into_iter().any(|sort| iris.is(subject, sort))
            || iris.is_property(subject)
            || is_axiom())
}

/// Properties that include, equal or exclude one another are of one sort.
fn settle_by_family(graph: &Graph, collector: &mut Collector, undeclared: &IndexMap<Name, Uses>) {
    let Collector { iris, remainder, .. } = collector;
    let mut families = UnionFind::<u32>::new(iris.len());
    let mut declared_relatives = Vec::new();
    for triple in &graph.triples {
        let (SubPropertyOf | EquivalentProperty | PropertyDisjointWith, Object::Name(object)) =
            (triple.predicate, triple.object)
        else {
            continue;
        };
        for (own, other) in [(triple.subject, object), (object, triple.subject)] {
            if undeclared.contains_key(&own) && undeclared.contains_key(&other) {
                families.union(own.0, other.0);
            } else if undeclared.contains_key(&own) {
                declared_relatives.push((own, other));
            }
        }
    }
    let mut known: FxHashMap<u32, Sort> = FxHashMap::default();
    for (own, relative) in declared_relatives {
        let is_inverse = iris.is(relative, Sort::Blank);
        let sort = PROPERTY_SORTS.into_iter().find(|&sort| iris.is(relative, sort) || is_inverse);
        // Where the relatives disagree, an annotation property counts least.
        let family = families.find(own.0);
        if known.get(&family).is_none_or(|&earlier| earlier == Sort::AnnotationProperty) {
            known.extend(sort.map(|sort| (family, sort)));
        }
    }
    let mut together: FxHashMap<u32, Uses> = FxHashMap::default();
    for (property, uses) in undeclared {
        let all = together.entry(families.find(property.0)).or_default();
        all.is_logical |= uses.is_logical;
        all.is_described |= uses.is_described;
        all.has_values |= uses.has_values;
        all.relates_individuals |= uses.relates_individuals;
    }

    let lacks_import = remainder.missing_imports().next().is_some();
    for (&property, uses) in undeclared {
        let family = families.find(property.0);
        if let Some(&sort) = known.get(&family) {
            iris.mark(property, sort);
            continue;
        }
        let (sort, remark) = guess(&together[&family], lacks_import);
        iris.mark(property, sort);
        if let Some(at) = uses.at {
            remainder.remark(at, || iris.short(property), remark);
        }
    }
}

/// A missing import may declare it an annotation property, and then a proof that used it would be wrong.
fn guess(uses: &Uses, lacks_import: bool) -> (Sort, &'static str) {
    let is_logical = uses.is_logical || !lacks_import && (uses.is_described || uses.relates_individuals);
    if !is_logical {
        (Sort::AnnotationProperty, "is not declared, and was taken for an annotation property")
    } else if uses.has_values && !uses.relates_individuals {
        (Sort::DataProperty, "is not declared, and was taken for a data property")
    } else {
        (Sort::ObjectProperty, "is not declared, and was taken for an object property")
    }
}
