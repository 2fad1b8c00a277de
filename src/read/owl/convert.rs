//! From horned-owl's model to sentences.

use horned_owl::io::ofn::writer::AsFunctional;
use horned_owl::model::{
    AnnotationSubject, AnnotationValue, ClassExpression, Component, Individual, Literal, ObjectPropertyExpression,
    RcStr, SubObjectPropertyExpression,
};

use super::{Job, abbreviate, class, guard, nominal, role};
use crate::logic::spelling::short_name;
use crate::logic::{Bound, Concept, ConceptId, Form, Kind, Operands, Origin, Role, Sentence, Terms};
use crate::read::{Diagnostic, NESTING_LIMIT};

pub const LABEL: &str = "http://www.w3.org/2000/01/rdf-schema#label";

pub fn add(job: &mut Job, components: Vec<Component<RcStr>>) -> Result<(), Diagnostic> {
    let Job { theory, remainder, name, .. } = job;
    let mut labels = Vec::new();
    let mut synonyms = Vec::new();
    for component in &components {
        let terms = &mut theory.terms;
        match component {
            Component::OntologyID(id) => {
                remainder.identities.extend(id.iri.iter().chain(&id.viri).map(|iri| iri.to_string()))
            }
            Component::Import(import) => _ = remainder.imports.insert(import.0.to_string()),
            Component::DeclareClass(declared) => _ = class(terms, &declared.0.0),
            Component::DeclareObjectProperty(declared) => _ = role(terms, &declared.0.0),
            Component::DeclareNamedIndividual(declared) => _ = nominal(terms, &declared.0.0),
            Component::AnnotationAssertion(assertion) => {
                if let (AnnotationSubject::IRI(iri), AnnotationValue::Literal(label)) =
                    (&assertion.subject, &assertion.ann.av)
                {
                    let list = if &*assertion.ann.ap.0 == LABEL { &mut labels } else { &mut synonyms };
                    list.push((iri, label));
                }
            }
            Component::DocIRI(_)
            | Component::OntologyAnnotation(_)
            | Component::DeclareAnnotationProperty(_)
            | Component::DeclareDataProperty(_)
            | Component::DeclareDatatype(_)
            | Component::SubAnnotationPropertyOf(_)
            | Component::AnnotationPropertyDomain(_)
            | Component::AnnotationPropertyRange(_) => {}
            axiom => {
                let mut converter = Converter { terms, is_rewritten: false, depth: 0, is_too_deep: false };
                let sentence = converter.sentence(axiom);
                if converter.is_too_deep {
                    return Err(Diagnostic::new(format!("in {name}, {}", guard::too_deep_message())));
                }
                match sentence {
                    Ok(sentence) => {
                        if converter.is_rewritten && !theory.contains(&sentence) {
                            theory.as_stated.insert(sentence.clone(), axiom.as_functional().to_string().into());
                        }
                        theory.add(sentence, Origin::File);
                    }
                    Err(kind) => remainder.leave_out(kind, || axiom.as_functional().to_string()),
                }
            }
        }
    }
    for (iri, synonym) in synonyms {
        super::add_synonym(&mut theory.terms, iri, synonym.literal());
    }
    add_labels(&mut theory.terms, labels.into_iter().map(|(iri, label)| (&**iri, label)).collect());
    Ok(())
}

/// English and untagged labels are shown before others. In an ontology that has any, a short name that is a
/// word rather than a code also comes before a translation.
fn add_labels(terms: &mut Terms, mut labels: Vec<(&str, &Literal<RcStr>)>) {
    let is_translation =
        |label: &Literal<RcStr>| matches!(label, Literal::Language { lang, .. } if !lang.starts_with("en"));
    labels.sort_by_key(|(_, label)| is_translation(label));
    let is_english = labels.first().is_some_and(|(_, label)| !is_translation(label));
    for (iri, label) in labels {
        for kind in [Kind::Class, Kind::Role, Kind::Individual] {
            if let Some(name) = terms.names.find(kind, Form::Iri, iri) {
                let short = short_name(iri);
                if is_english && is_translation(label) && !short.contains(|c: char| c.is_ascii_digit()) {
                    terms.names.add_label(name, &short);
                }
                terms.names.add_label(name, label.literal());
            }
        }
    }
}

struct Converter<'a> {
    terms: &'a mut Terms,
    /// Whether the sentence's functional syntax differs from the axiom's.
    is_rewritten: bool,
    depth: usize,
    is_too_deep: bool,
}

impl Converter<'_> {
    /// The sentence, or the kind of axiom if the logic has none for it.
    fn sentence(&mut self, axiom: &Component<RcStr>) -> Result<Sentence, &'static str> {
        Ok(match axiom {
            Component::SubClassOf(axiom) => Sentence::Inclusion(self.concept(&axiom.sub), self.concept(&axiom.sup)),
            Component::EquivalentClasses(axiom) => Sentence::Equivalence(group(self.concepts(&axiom.0))?),
            Component::DisjointClasses(axiom) => Sentence::Disjoint(group(self.concepts(&axiom.0))?),
            Component::DisjointUnion(axiom) => {
                Sentence::DisjointUnion(class(self.terms, &axiom.0.0), group(self.concepts(&axiom.1))?)
            }
            Component::SubObjectPropertyOf(axiom) => {
                let chain = match &axiom.sub {
                    SubObjectPropertyExpression::ObjectPropertyChain(chain) if chain.is_empty() => return Err(TOO_FEW),
                    SubObjectPropertyExpression::ObjectPropertyChain(chain) => self.roles(chain),
                    SubObjectPropertyExpression::ObjectPropertyExpression(sub) => vec![self.role(sub)],
                };
                Sentence::RoleInclusion(chain.into(), self.role(&axiom.sup))
            }
            Component::EquivalentObjectProperties(axiom) => Sentence::RoleEquivalence(group(self.roles(&axiom.0))?),
            Component::TransitiveObjectProperty(axiom) => Sentence::Transitive(self.role(&axiom.0)),
            Component::ReflexiveObjectProperty(axiom) => Sentence::Reflexive(self.role(&axiom.0)),
            Component::ObjectPropertyDomain(axiom) => Sentence::Domain(self.role(&axiom.ope), self.concept(&axiom.ce)),
            Component::ObjectPropertyRange(axiom) => Sentence::Range(self.role(&axiom.ope), self.concept(&axiom.ce)),
            Component::ClassAssertion(axiom) => Sentence::Instance(self.individual(&axiom.i)?, self.concept(&axiom.ce)),
            Component::ObjectPropertyAssertion(axiom) => {
                Sentence::Related(self.individual(&axiom.from)?, self.individual(&axiom.to)?, self.role(&axiom.ope))
            }
            Component::SameIndividual(axiom) => Sentence::Same(group(self.individuals(&axiom.0)?)?),
            Component::DifferentIndividuals(axiom) => Sentence::Different(group(self.individuals(&axiom.0)?)?),
            Component::InverseObjectProperties(_) => return Err("inverse roles"),
            Component::DisjointObjectProperties(_) => return Err("disjoint roles"),
            Component::FunctionalObjectProperty(_) => return Err("functional roles"),
            Component::InverseFunctionalObjectProperty(_) => return Err("inverse-functional roles"),
            Component::SymmetricObjectProperty(_) => return Err("symmetric roles"),
            Component::AsymmetricObjectProperty(_) => return Err("asymmetric roles"),
            Component::IrreflexiveObjectProperty(_) => return Err("irreflexive roles"),
            Component::NegativeObjectPropertyAssertion(_) => return Err("negative role assertions"),
            Component::HasKey(_) => return Err("keys"),
            Component::Rule(_) => return Err("SWRL rules"),
            _ => return Err("data properties"),
        })
    }

    fn concept(&mut self, expression: &ClassExpression<RcStr>) -> ConceptId {
        self.is_too_deep |= self.depth > NESTING_LIMIT;
        if self.is_too_deep {
            return ConceptId::TOP;
        }
        self.depth += 1;
        let concept = self.structured(expression).unwrap_or_else(|| self.opaque(expression));
        self.depth -= 1;
        concept
    }

    fn structured(&mut self, expression: &ClassExpression<RcStr>) -> Option<ConceptId> {
        let concept = match expression {
            ClassExpression::Class(named) => return Some(class(self.terms, &named.0)),
            ClassExpression::ObjectIntersectionOf(parts) | ClassExpression::ObjectUnionOf(parts) => {
                let parts = self.concepts(parts);
                self.is_rewritten |= parts.iter().all(|part| *part == parts[0]);
                let is_union = matches!(expression, ClassExpression::ObjectUnionOf(_));
                return Some(if is_union { self.terms.or(parts) } else { self.terms.and(parts) });
            }
            ClassExpression::ObjectOneOf(members) => {
                self.is_rewritten |= members.len() != 1;
                return self.individuals(members).ok().map(|members| self.terms.or(members));
            }
            ClassExpression::ObjectHasValue { ope, i } => {
                self.is_rewritten = true;
                Concept::Exists(self.role(ope), self.individual(i).ok()?)
            }
            ClassExpression::ObjectComplementOf(negated) => Concept::Not(self.concept(negated)),
            ClassExpression::ObjectSomeValuesFrom { ope, bce } => Concept::Exists(self.role(ope), self.concept(bce)),
            ClassExpression::ObjectAllValuesFrom { ope, bce } => Concept::ForAll(self.role(ope), self.concept(bce)),
            ClassExpression::ObjectHasSelf(ope) => Concept::Loop(self.role(ope)),
            ClassExpression::ObjectMinCardinality { n, ope, bce } => {
                Concept::Count(Bound::AtLeast, *n, self.role(ope), self.concept(bce))
            }
            ClassExpression::ObjectMaxCardinality { n, ope, bce } => {
                Concept::Count(Bound::AtMost, *n, self.role(ope), self.concept(bce))
            }
            ClassExpression::ObjectExactCardinality { n, ope, bce } => {
                Concept::Count(Bound::Exactly, *n, self.role(ope), self.concept(bce))
            }
            _ => return None,
        };
        Some(self.terms.intern(concept))
    }

    fn opaque(&mut self, expression: &ClassExpression<RcStr>) -> ConceptId {
        let functional = expression.as_functional().to_string();
        let name = self.terms.names.intern(Kind::Class, Form::Opaque, &functional);
        self.terms.names.add_label(name, &abbreviate(&functional, |iri| short_name(iri).into()));
        self.terms.intern(Concept::Name(name))
    }

    fn concepts(&mut self, expressions: &[ClassExpression<RcStr>]) -> Vec<ConceptId> {
        expressions.iter().map(|expression| self.concept(expression)).collect()
    }

    fn role(&mut self, expression: &ObjectPropertyExpression<RcStr>) -> Role {
        match expression {
            ObjectPropertyExpression::ObjectProperty(named) => role(self.terms, &named.0),
            ObjectPropertyExpression::InverseObjectProperty(named) => role(self.terms, &named.0).inverse(),
        }
    }

    fn roles(&mut self, expressions: &[ObjectPropertyExpression<RcStr>]) -> Vec<Role> {
        expressions.iter().map(|expression| self.role(expression)).collect()
    }

    fn individual(&mut self, individual: &Individual<RcStr>) -> Result<ConceptId, &'static str> {
        match individual {
            Individual::Named(named) => Ok(nominal(self.terms, &named.0)),
            Individual::Anonymous(_) => Err("anonymous individuals"),
        }
    }

    fn individuals(&mut self, individuals: &[Individual<RcStr>]) -> Result<Vec<ConceptId>, &'static str> {
        individuals.iter().map(|individual| self.individual(individual)).collect()
    }
}

const TOO_FEW: &str = "too few operands";

fn group<T: Copy + Ord>(members: Vec<T>) -> Result<Operands<T>, &'static str> {
    if members.len() < 2 { Err(TOO_FEW) } else { Ok(Operands::new(members)) }
}
