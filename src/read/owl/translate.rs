//! From the [`Tree`] of an axiom to its sentence.

use rustc_hash::FxHashMap;

use super::tree::{Head, Name, Tree, too_deep};
use crate::logic::{
    Bound, Characteristic, Concept, ConceptId, Data, Datatype, Facet, IndexSet, Operands, Role, Sentence, Terms,
};
use crate::read::{Diagnostic, NESTING_LIMIT};

type Translated<T> = Result<T, Diagnostic>;

/// What the names of a tree mean.
pub trait Scope {
    fn terms(&mut self) -> &mut Terms;
    fn class(&mut self, name: Name) -> Translated<ConceptId>;
    fn individual(&mut self, name: Name) -> Translated<ConceptId>;
    fn role(&mut self, name: Name) -> Translated<Role>;
    fn data_property(&mut self, name: Name) -> Translated<Role>;
    /// For a datatype or a facet.
    fn iri(&mut self, name: Name) -> Translated<String>;
}

pub struct Translator<'a> {
    scope: &'a mut dyn Scope,
    depth: usize,
    /// Whether the functional syntax of the sentence may differ from the tree.
    pub is_rewritten: bool,
}

impl<'a> Translator<'a> {
    pub fn new(scope: &'a mut dyn Scope) -> Self {
        Self { scope, depth: 0, is_rewritten: false }
    }

    pub fn axiom(&mut self, tree: &Tree) -> Translated<Sentence> {
        use Head::*;
        let Tree::Node(head, arguments) = tree else { return Err(expected("an axiom", tree)) };
        let has = Sentence::Characteristic;
        Ok(match (head, &arguments[..]) {
            (SubClassOf, [sub, sup]) => Sentence::Inclusion(self.class(sub)?, self.class(sup)?),
            (EquivalentClasses, [_, ..]) => Sentence::Equivalence(self.set(arguments, Self::class)?),
            (DisjointClasses, [_, _, ..]) => Sentence::Disjoint(at_least_two(self.members(arguments)?)),
            (DisjointUnion, [whole, parts @ ..]) => self.disjoint_union(whole, parts)?,

            (SubObjectPropertyOf, [Tree::Node(ObjectPropertyChain, chain), sup]) if !chain.is_empty() => {
                self.is_rewritten |= chain.len() == 1;
                Sentence::RoleInclusion(self.each(chain, Self::role)?.into(), self.role(sup)?)
            }
            (SubObjectPropertyOf, [sub, sup]) => Sentence::subrole(self.role(sub)?, self.role(sup)?),
            (EquivalentObjectProperties, [_, ..]) => Sentence::RoleEquivalence(self.set(arguments, Self::role)?),
            (DisjointObjectProperties, [_, _, ..]) => Sentence::RoleDisjoint(self.set(arguments, Self::role)?),
            (InverseObjectProperties, [first, second]) => {
                self.is_rewritten = true;
                Sentence::inverses(self.role(first)?, self.role(second)?, &self.scope.terms().names)
            }
            (ObjectPropertyDomain, [role, domain]) => Sentence::Domain(self.role(role)?, self.class(domain)?),
            (ObjectPropertyRange, [role, range]) => Sentence::Range(self.role(role)?, self.class(range)?),
            (TransitiveObjectProperty, [role]) => Sentence::Transitive(self.role(role)?),
            (ReflexiveObjectProperty, [role]) => Sentence::Reflexive(self.role(role)?),
            (FunctionalObjectProperty, [role]) => has(Characteristic::Functional, self.role(role)?),
            (InverseFunctionalObjectProperty, [role]) => has(Characteristic::InverseFunctional, self.role(role)?),
            (SymmetricObjectProperty, [role]) => has(Characteristic::Symmetric, self.role(role)?),
            (AsymmetricObjectProperty, [role]) => has(Characteristic::Asymmetric, self.role(role)?),
            (IrreflexiveObjectProperty, [role]) => has(Characteristic::Irreflexive, self.role(role)?),

            (SubDataPropertyOf, [sub, sup]) => Sentence::subrole(self.property(sub)?, self.property(sup)?),
            (EquivalentDataProperties, [_, ..]) => Sentence::RoleEquivalence(self.set(arguments, Self::property)?),
            (DisjointDataProperties, [_, _, ..]) => Sentence::RoleDisjoint(self.set(arguments, Self::property)?),
            (DataPropertyDomain, [property, domain]) => Sentence::Domain(self.property(property)?, self.class(domain)?),
            (DataPropertyRange, [property, range]) => Sentence::Range(self.property(property)?, self.range(range)?),
            (FunctionalDataProperty, [property]) => has(Characteristic::Functional, self.property(property)?),
            (DatatypeDefinition, [name, range]) => Sentence::Datatype(self.range(name)?, self.range(range)?),
            (HasKey, [class, Tree::Node(Group, roles), Tree::Node(Group, properties)]) => {
                let class = self.class(class)?;
                let all = [self.each(roles, Self::role)?, self.each(properties, Self::property)?].concat();
                Sentence::Key(class, Operands::new(all))
            }

            (SameIndividual, [_, ..]) => Sentence::Same(self.set(arguments, Self::individual)?),
            (DifferentIndividuals, [_, _, ..]) => Sentence::Different(self.set(arguments, Self::individual)?),
            (ClassAssertion, [class, member]) => Sentence::Instance(self.individual(member)?, self.class(class)?),
            (ObjectPropertyAssertion, [role, subject, object]) => {
                let (subject, object) = (self.individual(subject)?, self.individual(object)?);
                match self.role(role)? {
                    role if role.is_inverse() => self.rewritten(Sentence::Related(object, subject, role.inverse())),
                    role => Sentence::Related(subject, object, role),
                }
            }
            (NegativeObjectPropertyAssertion, [role, subject, object]) => {
                self.has_not(subject, ObjectHasValue.of([role.clone(), object.clone()]))?
            }
            (DataPropertyAssertion, [property, subject, value]) => {
                let has_value = DataHasValue.of([property.clone(), value.clone()]);
                Sentence::Instance(self.individual(subject)?, self.class(&has_value)?)
            }
            (NegativeDataPropertyAssertion, [property, subject, value]) => {
                self.has_not(subject, DataHasValue.of([property.clone(), value.clone()]))?
            }
            _ if head.is_axiom() => return Err(misfit(*head, arguments)),
            _ => return Err(expected("an axiom", tree)),
        })
    }

    fn disjoint_union(&mut self, whole: &Tree, parts: &[Tree]) -> Translated<Sentence> {
        let whole = self.class(whole)?;
        let mut parts = self.members(parts)?;
        if parts.len() > 1 {
            return Ok(Sentence::DisjointUnion(whole, Operands::new(parts)));
        }
        let union = parts.pop().unwrap_or(ConceptId::BOTTOM);
        Ok(self.rewritten(Sentence::Equivalence(Operands::new([whole, union]))))
    }

    fn has_not(&mut self, subject: &Tree, class: Tree) -> Translated<Sentence> {
        Ok(Sentence::Instance(self.individual(subject)?, self.class(&Head::ObjectComplementOf.of([class]))?))
    }

    pub fn class(&mut self, tree: &Tree) -> Translated<ConceptId> {
        match tree {
            Tree::Name(name) => self.scope.class(*name),
            Tree::Node(head, arguments) => self.nested(|own| own.class_expression(*head, arguments, tree)),
            _ => Err(expected("a class", tree)),
        }
    }

    fn class_expression(&mut self, head: Head, arguments: &[Tree], whole: &Tree) -> Translated<ConceptId> {
        use Head::*;
        let concept = match (head, arguments) {
            (ObjectIntersectionOf, _) => return self.combined(arguments, Self::class, Terms::and),
            (ObjectUnionOf, _) => return self.combined(arguments, Self::class, Terms::or),
            (ObjectOneOf, _) => {
                self.is_rewritten = true;
                return self.combined(arguments, Self::individual, Terms::or);
            }
            (ObjectComplementOf, [negated]) => Concept::Not(self.class(negated)?),
            (ObjectSomeValuesFrom, [role, filler]) => Concept::Exists(self.role(role)?, self.class(filler)?),
            (ObjectAllValuesFrom, [role, filler]) => Concept::ForAll(self.role(role)?, self.class(filler)?),
            (ObjectHasValue, [role, object]) => {
                self.is_rewritten = true;
                Concept::Exists(self.role(role)?, self.individual(object)?)
            }
            (ObjectHasSelf, [role]) => Concept::Loop(self.role(role)?),
            (ObjectMinCardinality, _) => self.count(Bound::AtLeast, arguments, Self::role, Self::class)?,
            (ObjectMaxCardinality, _) => self.count(Bound::AtMost, arguments, Self::role, Self::class)?,
            (ObjectExactCardinality, _) => self.count(Bound::Exactly, arguments, Self::role, Self::class)?,
            (DataSomeValuesFrom, [property, range]) => Concept::Exists(self.property(property)?, self.range(range)?),
            (DataAllValuesFrom, [property, range]) => Concept::ForAll(self.property(property)?, self.range(range)?),
            (DataHasValue, [property, value]) => Concept::Exists(self.property(property)?, self.value(value)?),
            (DataMinCardinality, _) => self.count(Bound::AtLeast, arguments, Self::property, Self::range)?,
            (DataMaxCardinality, _) => self.count(Bound::AtMost, arguments, Self::property, Self::range)?,
            (DataExactCardinality, _) => self.count(Bound::Exactly, arguments, Self::property, Self::range)?,
            (ObjectComplementOf | ObjectSomeValuesFrom | ObjectAllValuesFrom | ObjectHasValue | ObjectHasSelf, _)
            | (DataSomeValuesFrom | DataAllValuesFrom | DataHasValue, _) => return Err(misfit(head, arguments)),
            _ => return Err(expected("a class", whole)),
        };
        Ok(self.scope.terms().intern(concept))
    }

    fn count(
        &mut self,
        bound: Bound,
        arguments: &[Tree],
        role: Part<Self, Role>,
        filler: Part<Self>,
    ) -> Translated<Concept> {
        match arguments {
            [Tree::Number(number), counted] => Ok(Concept::Count(bound, *number, role(self, counted)?, ConceptId::TOP)),
            [Tree::Number(number), counted, within] => {
                Ok(Concept::Count(bound, *number, role(self, counted)?, filler(self, within)?))
            }
            _ => Err(Diagnostic::new("a cardinality takes a number, a property, and perhaps a class or data range")),
        }
    }

    fn range(&mut self, tree: &Tree) -> Translated<ConceptId> {
        self.nested(|own| match tree {
            Tree::Name(name) => own.datatype(*name, &[]),
            Tree::Node(head, arguments) => match (head, &arguments[..]) {
                (Head::DataIntersectionOf, _) => own.combined(arguments, Self::range, Terms::and),
                (Head::DataUnionOf, _) => own.combined(arguments, Self::range, Terms::or),
                (Head::DataOneOf, _) => own.combined(arguments, Self::value, Terms::or),
                (Head::DataComplementOf, [negated]) => {
                    let negated = own.range(negated)?;
                    Ok(own.scope.terms().intern(Concept::Not(negated)))
                }
                (Head::DatatypeRestriction, [Tree::Name(name), facets @ ..]) => own.datatype(*name, facets),
                _ => Err(expected("a data range", tree)),
            },
            _ => Err(expected("a data range", tree)),
        })
    }

    fn datatype(&mut self, name: Name, restrictions: &[Tree]) -> Translated<ConceptId> {
        let mut facets = Vec::new();
        for pair in restrictions.chunks(2) {
            let [Tree::Name(facet), Tree::Literal(literal)] = pair else {
                return Err(Diagnostic::new("DatatypeRestriction takes a datatype, and facets with their values"));
            };
            facets.push(Facet { iri: self.scope.iri(*facet)?.into(), value: literal.value() });
            self.is_rewritten = true;
        }
        let datatype = Datatype::new(&self.scope.iri(name)?, facets);
        Ok(self.scope.terms().intern_data(Data::Datatype(datatype)))
    }

    fn value(&mut self, tree: &Tree) -> Translated<ConceptId> {
        let Tree::Literal(literal) = tree else { return Err(expected("a literal", tree)) };
        self.is_rewritten = true;
        Ok(self.scope.terms().intern_data(Data::Value(literal.value())))
    }

    fn role(&mut self, tree: &Tree) -> Translated<Role> {
        match tree {
            Tree::Name(name) => self.scope.role(*name),
            Tree::Node(Head::ObjectInverseOf, arguments) if let [inverted] = &arguments[..] => {
                Ok(self.nested(|own| own.role(inverted))?.inverse())
            }
            _ => Err(expected("an object property", tree)),
        }
    }

    fn property(&mut self, tree: &Tree) -> Translated<Role> {
        match tree {
            Tree::Name(name) => self.scope.data_property(*name),
            _ => Err(expected("a data property", tree)),
        }
    }

    fn individual(&mut self, tree: &Tree) -> Translated<ConceptId> {
        match tree {
            Tree::Name(name) => self.scope.individual(*name),
            _ => Err(expected("an individual", tree)),
        }
    }

    fn each<T>(&mut self, trees: &[Tree], part: Part<Self, T>) -> Translated<Vec<T>> {
        trees.iter().map(|tree| part(self, tree)).collect()
    }

    /// Operands are a set, so one that is repeated counts once.
    fn set<T: Copy + Ord + std::hash::Hash>(&mut self, trees: &[Tree], part: Part<Self, T>) -> Translated<Operands<T>> {
        let distinct: IndexSet<T> = self.each(trees, part)?.into_iter().collect();
        Ok(at_least_two(distinct.into_iter().collect()))
    }

    /// The same for classes that are disjoint. Two that only mean the same are still two, and so are empty.
    fn members(&mut self, trees: &[Tree]) -> Translated<Vec<ConceptId>> {
        let mut members = Vec::new();
        let mut last_written = FxHashMap::default();
        for tree in trees {
            let member = self.class(tree)?;
            if !last_written.insert(member, tree).is_some_and(|earlier| is_repetition(earlier, tree)) {
                members.push(member);
            }
        }
        Ok(members)
    }

    fn combined(
        &mut self,
        trees: &[Tree],
        part: Part<Self>,
        combine: fn(&mut Terms, Vec<ConceptId>) -> ConceptId,
    ) -> Translated<ConceptId> {
        let parts = self.each(trees, part)?;
        self.is_rewritten |= parts.iter().all(|part| *part == parts[0]);
        Ok(combine(self.scope.terms(), parts))
    }

    fn nested<T>(&mut self, translate: impl FnOnce(&mut Self) -> Translated<T>) -> Translated<T> {
        if self.depth > NESTING_LIMIT {
            return Err(Diagnostic::new(too_deep()));
        }
        self.depth += 1;
        let translated = translate(self);
        self.depth -= 1;
        translated
    }

    fn rewritten(&mut self, sentence: Sentence) -> Sentence {
        self.is_rewritten = true;
        sentence
    }
}

/// A way to translate one argument.
type Part<T, Made = ConceptId> = fn(&mut T, &Tree) -> Translated<Made>;

/// An operand that is left alone is related to itself.
fn at_least_two<T: Copy + Ord>(operands: Vec<T>) -> Operands<T> {
    match operands[..] {
        [only] => Operands::new([only, only]),
        _ => Operands::new(operands),
    }
}

/// For two trees of one concept: whether they have the same structure, whatever the order of their operands.
fn is_repetition(first: &Tree, second: &Tree) -> bool {
    fn parts(tree: &Tree, all: &mut IndexSet<String>) {
        match tree {
            Tree::Node(head, arguments) => {
                all.insert(head.name().into());
                for argument in arguments {
                    parts(argument, all);
                }
            }
            Tree::Literal(literal) => _ = all.insert([&*literal.text, &literal.datatype].concat()),
            Tree::Name(_) | Tree::Number(_) => {}
        }
    }
    let [mut own, mut other] = Default::default();
    parts(first, &mut own);
    parts(second, &mut other);
    own == other
}

fn expected(what: &str, found: &Tree) -> Diagnostic {
    let found = match found {
        Tree::Name(_) => "a name",
        Tree::Literal(_) => "a literal",
        Tree::Number(_) => "a number",
        Tree::Node(Head::Group, _) => "a parenthesis",
        Tree::Node(head, _) => head.name(),
    };
    Diagnostic::new(format!("expected {what}, but found {found}"))
}

fn misfit(head: Head, arguments: &[Tree]) -> Diagnostic {
    match arguments.len() {
        1 => Diagnostic::new(format!("{} cannot have just this one argument", head.name())),
        count => Diagnostic::new(format!("{} cannot have these {count} arguments", head.name())),
    }
}
