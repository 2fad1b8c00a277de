//! From clauses to axioms (OBO 1.4, section 5).

use rustc_hash::{FxHashMap, FxHashSet};

use super::document::{Clause, Document, Id, Qualifiers};
use super::identifiers::{expand, local_iri};
use super::tags::{Stanza, Tag};
use crate::logic::{FileLine, IndexMap};
use crate::read::Text;
use crate::read::owl::collector::{Collector, MALFORMED};
use crate::read::owl::functional;
use crate::read::owl::iris::Sort;
use crate::read::owl::labels::Wording;
use crate::read::owl::tree::Head::{self, *};
use crate::read::owl::tree::{Name, Tree};

/// The IRI of each relation whose identifier has no prefix.
type Shorthands = FxHashMap<Box<str>, String>;

pub fn add_axioms(documents: Vec<Document>, collector: &mut Collector) {
    let shorthands: Vec<Shorthands> = documents.iter().map(shorthands_of).collect();
    let mut relations = Relations::default();
    let mut all_names = Vec::new();
    for (document, own) in documents.iter().zip(&shorthands) {
        let mut names = Vec::new();
        for id in &document.ids {
            // A file may use a relation that only another describes.
            let shorthand = || std::iter::once(own).chain(&shorthands).find_map(|some| some.get(id).cloned());
            let iri = expand(id, &document.idspaces).or_else(shorthand);
            names.push(collector.iris.name(&iri.unwrap_or_else(|| local_iri(id, &document.ontology))));
        }
        relations.learn(document, &names);
        all_names.push(names);
    }
    for (document, names) in documents.into_iter().zip(all_names) {
        Mapper { collector, relations: &relations, names }.add(document);
    }
}

/// Such a relation is the one that it has an `xref` to, those of BFO and RO before others.
fn shorthands_of(document: &Document) -> Shorthands {
    let text = |id: Id| &document.ids[id.0 as usize];
    let is_preferred = |xref: &str| xref.starts_with("BFO:") || xref.starts_with("RO:");
    let mut xrefs: FxHashMap<Id, Option<&str>> = FxHashMap::default();
    for clause in document.clauses.iter().filter(|clause| clause.stanza == Stanza::Typedef) {
        let chosen = xrefs.entry(clause.subject).or_default();
        if let (Tag::Xref, &[xref]) = (clause.tag, &clause.ids[..])
            && text(xref).contains(':')
            && chosen.is_none_or(|chosen| !is_preferred(chosen) && is_preferred(text(xref)))
        {
            *chosen = Some(text(xref));
        }
    }
    let mut shorthands = Shorthands::default();
    for (id, xref) in xrefs {
        let iri = xref.and_then(|xref| expand(xref, &document.idspaces));
        shorthands.insert(text(id).clone(), iri.unwrap_or_else(|| local_iri(text(id), &document.ontology)));
    }
    shorthands
}

/// What the typedefs of all files say that changes how a relation's uses are read.
#[derive(Default)]
struct Relations {
    described: FxHashSet<Name>,
    metadata: FxHashSet<Name>,
    class_level: FxHashSet<Name>,
}

impl Relations {
    fn learn(&mut self, document: &Document, names: &[Name]) {
        for clause in document.clauses.iter().filter(|clause| clause.stanza == Stanza::Typedef) {
            let set = match clause.tag {
                Tag::IsMetadata => &mut self.metadata,
                Tag::IsClassLevel => &mut self.class_level,
                _ => &mut self.described,
            };
            set.insert(names[clause.subject.0 as usize]);
        }
    }
}

/// The `intersection_of` or the `union_of` clauses of one term.
struct Definition {
    /// `None` for one that is an annotation.
    parts: Vec<Option<Tree>>,
    at: FileLine,
}

struct Mapper<'a> {
    collector: &'a mut Collector,
    relations: &'a Relations,
    /// By [`Id`].
    names: Vec<Name>,
}

impl Mapper<'_> {
    fn add(mut self, document: Document) {
        let mut definitions: IndexMap<(Name, bool), Definition> = IndexMap::default();
        for clause in &document.clauses {
            if let (Stanza::Term, Tag::IntersectionOf | Tag::UnionOf) = (clause.stanza, clause.tag) {
                let key = (self.name(clause.subject), clause.tag == Tag::UnionOf);
                let definition = definitions.entry(key).or_insert(Definition { parts: Vec::new(), at: clause.at });
                definition.parts.push(self.class_expression(clause));
            } else if let Some(axiom) = self.axiom(clause, document.view_relation) {
                self.collector.add_or_leave_out(&axiom, clause.at);
            }
        }
        for ((term, is_union), definition) in definitions {
            let head = if is_union { ObjectUnionOf } else { ObjectIntersectionOf };
            self.define(term, head, definition, document.view_relation);
        }

        for (id, wording, text) in document.labels {
            self.collector.labels.add(self.name(id), wording, text);
        }
        for clause in document.clauses.iter().filter(|clause| clause.stanza == Stanza::Typedef && clause.tag == Tag::Id)
        {
            let id = &document.ids[clause.subject.0 as usize];
            if !id.contains(':') {
                self.collector.labels.add(self.name(clause.subject), Wording::Label, id.clone());
            }
        }
        // This comes last, so that the name of a term is the first of its labels.
        for (axioms, at) in document.embedded {
            if let Err(error) = functional::read(&mut Text::of("owl-axioms", axioms), self.collector, Some(at)) {
                let example = || format!("owl-axioms: {}", error.message);
                self.collector.remainder.leave_out("OWL embedded in an OBO header", at, example);
            }
        }
    }

    fn define(&mut self, term: Name, head: Head, Definition { parts, at }: Definition, view_relation: Option<Id>) {
        // Without the part that is an annotation, the definition would say too much.
        let Some(mut parts) = parts.into_iter().collect::<Option<Vec<Tree>>>() else {
            let term = self.collector.iris.short(term);
            return self
                .collector
                .remainder
                .leave_out(MALFORMED, at, || format!("{term} is defined by a metadata tag"));
        };
        let expression = if parts.len() == 1 { parts.remove(0) } else { Tree::Node(head, parts) };
        let axiom = self.equivalence(term.into(), expression, view_relation);
        self.collector.add_or_leave_out(&axiom, at);
    }

    /// Under a view relation, a definition is about what the term has that relation to.
    fn equivalence(&self, first: Tree, second: Tree, view_relation: Option<Id>) -> Tree {
        match (view_relation, &first, &second) {
            (Some(view), Tree::Name(_), Tree::Node(..)) => {
                EquivalentClasses.of([first, ObjectSomeValuesFrom.of([self.name(view).into(), second])])
            }
            (Some(_), Tree::Node(..), Tree::Name(_)) => self.equivalence(second, first, view_relation),
            _ => EquivalentClasses.of([first, second]),
        }
    }

    /// `None` for a declaration or an annotation.
    fn axiom(&mut self, clause: &Clause, view_relation: Option<Id>) -> Option<Tree> {
        let subject = self.name(clause.subject);
        let id = |position: usize| Tree::from(self.name(clause.ids[position]));
        Some(match (clause.stanza, clause.tag) {
            (stanza, Tag::Id) => {
                let sort = match stanza {
                    Stanza::Term => Sort::Class,
                    Stanza::Typedef if self.relations.metadata.contains(&subject) => Sort::AnnotationProperty,
                    Stanza::Typedef => Sort::ObjectProperty,
                    Stanza::Instance => Sort::Individual,
                };
                self.collector.declare(subject, sort);
                return None;
            }
            (Stanza::Term, Tag::EquivalentTo) => self.equivalence(self.subject(clause)?, id(0), view_relation),
            (Stanza::Term, Tag::DisjointFrom) => DisjointClasses.of([self.subject(clause)?, id(0)]),
            (Stanza::Term, _) => SubClassOf.of([self.subject(clause)?, self.class_expression(clause)?]),
            (Stanza::Instance, Tag::InstanceOf) => ClassAssertion.of([id(0), subject.into()]),
            (Stanza::Instance, tag) => {
                let relation = self.relation(clause.ids[0])?;
                if tag == Tag::PropertyValue && !self.relations.described.contains(&self.name(clause.ids[0])) {
                    return None;
                }
                ObjectPropertyAssertion.of([relation, subject.into(), id(1)])
            }
            (Stanza::Typedef, _) => self.about_relation(clause)?,
        })
    }

    fn about_relation(&self, clause: &Clause) -> Option<Tree> {
        let own = self.relation(clause.subject)?;
        let other = || self.relation(clause.ids[0]);
        Some(match clause.tag {
            // OWL has no intersection or union of roles, so one direction of each is all that is mapped.
            Tag::IsA | Tag::IntersectionOf => SubObjectPropertyOf.of([own, other()?]),
            Tag::UnionOf => SubObjectPropertyOf.of([other()?, own]),
            Tag::EquivalentTo => EquivalentObjectProperties.of([own, other()?]),
            Tag::DisjointFrom => DisjointObjectProperties.of([own, other()?]),
            Tag::InverseOf => InverseObjectProperties.of([own, other()?]),
            Tag::Domain => ObjectPropertyDomain.of([own, self.name(clause.ids[0]).into()]),
            Tag::Range => ObjectPropertyRange.of([own, self.name(clause.ids[0]).into()]),
            Tag::TransitiveOver => SubObjectPropertyOf.of([ObjectPropertyChain.of([own.clone(), other()?]), own]),
            Tag::Chain => {
                let chain = clause.ids.iter().map(|&id| self.relation(id)).collect::<Option<_>>()?;
                SubObjectPropertyOf.of([Tree::Node(ObjectPropertyChain, chain), own])
            }
            Tag::Is(characteristic) => characteristic.of([own]),
            _ => return None,
        })
    }

    /// The term, or that part of it to which a `gci_relation` confines the clause.
    fn subject(&self, clause: &Clause) -> Option<Tree> {
        let term = self.name(clause.subject).into();
        let Some(&Qualifiers { gci_relation: Some(relation), gci_filler: Some(filler), .. }) =
            clause.qualifiers.as_deref()
        else {
            return Some(term);
        };
        let condition = ObjectSomeValuesFrom.of([self.relation(relation)?, self.name(filler).into()]);
        Some(ObjectIntersectionOf.of([term, condition]))
    }

    /// What a term or a relation with a term stands for.
    fn class_expression(&self, clause: &Clause) -> Option<Tree> {
        let &[relation, target] = &clause.ids[..] else { return Some(self.name(clause.ids[0]).into()) };
        let role = self.relation(relation)?;
        let filler = Tree::from(self.name(target));
        let restriction = |head: Head| head.of([role.clone(), filler.clone()]);
        let count = |head: Head, number| head.of([Tree::Number(number), role.clone(), filler.clone()]);
        let plain = Qualifiers::default();
        let qualifiers = clause.qualifiers.as_deref().unwrap_or(&plain);
        Some(match (qualifiers.exactly, qualifiers.least, qualifiers.most) {
            (Some(0), ..) | (None, _, Some(0)) => ObjectAllValuesFrom.of([role, ObjectComplementOf.of([filler])]),
            (Some(number), ..) => count(ObjectExactCardinality, number),
            (None, Some(least), Some(most)) => {
                ObjectIntersectionOf.of([count(ObjectMinCardinality, least), count(ObjectMaxCardinality, most)])
            }
            (None, Some(least), None) => count(ObjectMinCardinality, least),
            (None, None, Some(most)) => count(ObjectMaxCardinality, most),
            _ if qualifiers.all_only && qualifiers.all_some => {
                ObjectIntersectionOf.of([restriction(ObjectSomeValuesFrom), restriction(ObjectAllValuesFrom)])
            }
            _ if qualifiers.all_only => restriction(ObjectAllValuesFrom),
            _ if self.relations.class_level.contains(&self.name(relation)) => restriction(ObjectHasValue),
            _ => restriction(ObjectSomeValuesFrom),
        })
    }

    /// `None` if it is an annotation property.
    fn relation(&self, id: Id) -> Option<Tree> {
        let name = self.name(id);
        let annotates = self.relations.metadata.contains(&name)
            || self.collector.iris.only_annotates(name) && !self.relations.described.contains(&name);
        (!annotates).then_some(name.into())
    }

    fn name(&self, id: Id) -> Name {
        self.names[id.0 as usize]
    }
}
