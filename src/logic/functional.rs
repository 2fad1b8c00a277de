//! Sentences in OWL's functional syntax, with full IRIs.

use super::print::join;
use super::{Bound, Concept, ConceptId, Form, NameId, Role, Sentence, Terms, Theory};

impl Theory {
    pub fn functional(&self, sentence: &Sentence) -> String {
        self.as_stated.get(sentence).map_or_else(|| self.terms.functional(sentence), |stated| stated.to_string())
    }
}

impl Terms {
    pub fn functional(&self, sentence: &Sentence) -> String {
        let classes = |all: &[ConceptId]| join(all, " ", |&concept| self.class_expression(concept));
        let individuals = |all: &[ConceptId]| join(all, " ", |&nominal| self.individual(nominal));
        let roles = |all: &[Role]| join(all, " ", |&role| self.property(role));
        match sentence {
            Sentence::Inclusion(sub, sup) => format!("SubClassOf({})", classes(&[*sub, *sup])),
            Sentence::Equivalence(all) => format!("EquivalentClasses({})", classes(all)),
            Sentence::Disjoint(all) => format!("DisjointClasses({})", classes(all)),
            Sentence::DisjointUnion(whole, parts) => {
                format!("DisjointUnion({} {})", classes(&[*whole]), classes(parts))
            }
            Sentence::RoleInclusion(chain, sup) => match **chain {
                [sub] => format!("SubObjectPropertyOf({})", roles(&[sub, *sup])),
                _ => format!("SubObjectPropertyOf(ObjectPropertyChain({}) {})", roles(chain), self.property(*sup)),
            },
            Sentence::RoleEquivalence(all) => format!("EquivalentObjectProperties({})", roles(all)),
            Sentence::Transitive(role) => format!("TransitiveObjectProperty({})", self.property(*role)),
            Sentence::Reflexive(role) => format!("ReflexiveObjectProperty({})", self.property(*role)),
            Sentence::Domain(role, c) => format!("ObjectPropertyDomain({} {})", self.property(*role), classes(&[*c])),
            Sentence::Range(role, c) => format!("ObjectPropertyRange({} {})", self.property(*role), classes(&[*c])),
            Sentence::Instance(a, c) => format!("ClassAssertion({} {})", classes(&[*c]), self.individual(*a)),
            Sentence::Related(a, b, role) => {
                format!("ObjectPropertyAssertion({} {})", self.property(*role), individuals(&[*a, *b]))
            }
            Sentence::Same(all) => format!("SameIndividual({})", individuals(all)),
            Sentence::Different(all) => format!("DifferentIndividuals({})", individuals(all)),
            Sentence::Foreign(text) => text.to_string(),
        }
    }

    fn class_expression(&self, id: ConceptId) -> String {
        let concept = &self[id];
        let operands = || join(concept.children(), " ", |&child| self.class_expression(child));
        match *concept {
            Concept::Top => "<http://www.w3.org/2002/07/owl#Thing>".into(),
            Concept::Bottom => "<http://www.w3.org/2002/07/owl#Nothing>".into(),
            Concept::Name(name) => self.entity(name),
            Concept::Nominal(name) => format!("ObjectOneOf({})", self.entity(name)),
            Concept::And(_) => format!("ObjectIntersectionOf({})", operands()),
            Concept::Or(_) => format!("ObjectUnionOf({})", operands()),
            Concept::Helper(_) => operands(),
            Concept::Not(_) => format!("ObjectComplementOf({})", operands()),
            Concept::Exists(role, _) => format!("ObjectSomeValuesFrom({} {})", self.property(role), operands()),
            Concept::ForAll(role, _) => format!("ObjectAllValuesFrom({} {})", self.property(role), operands()),
            Concept::Loop(role) => format!("ObjectHasSelf({})", self.property(role)),
            Concept::Count(bound, number, role, _) => {
                let bound = match bound {
                    Bound::AtLeast => "Min",
                    Bound::AtMost => "Max",
                    Bound::Exactly => "Exact",
                };
                format!("Object{bound}Cardinality({number} {} {})", self.property(role), operands())
            }
        }
    }

    fn property(&self, role: Role) -> String {
        let name = self.entity(role.name());
        if role.is_inverse() { format!("ObjectInverseOf({name})") } else { name }
    }

    fn individual(&self, nominal: ConceptId) -> String {
        match self[nominal] {
            Concept::Nominal(name) => self.entity(name),
            _ => self.class_expression(nominal),
        }
    }

    fn entity(&self, name: NameId) -> String {
        let text = self.names.text(name);
        match self.names.form(name) {
            Form::Opaque => text.into(),
            Form::Iri => format!("<{text}>"),
            Form::Plain => {
                let escape = |b: u8| if b.is_ascii_alphanumeric() { char::from(b).into() } else { format!("%{b:02X}") };
                format!("<urn:elucidate:{}>", text.bytes().map(escape).collect::<String>())
            }
        }
    }
}
