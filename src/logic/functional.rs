//! Sentences in OWL's functional syntax, with full IRIs.
//!
//! Each vertex of a proof is written so. The commonest forms use `concat`, which allocates once where `format!` grows.

use super::print::join;
use super::{Bound, Concept, ConceptId, Data, Facet, Form, NameId, Role, Sentence, Terms, Theory};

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
        let sort = if sentence.roles().any(Role::is_data) { "Data" } else { "Object" };
        match sentence {
            Sentence::Inclusion(sub, sup) => ["SubClassOf(", &classes(&[*sub, *sup]), ")"].concat(),
            Sentence::Equivalence(all) => ["EquivalentClasses(", &classes(all), ")"].concat(),
            Sentence::Disjoint(all) => format!("DisjointClasses({})", classes(all)),
            Sentence::DisjointUnion(whole, parts) => {
                format!("DisjointUnion({} {})", classes(&[*whole]), classes(parts))
            }
            Sentence::RoleInclusion(chain, sup) => match **chain {
                [sub] => format!("Sub{sort}PropertyOf({})", roles(&[sub, *sup])),
                _ => format!("SubObjectPropertyOf(ObjectPropertyChain({}) {})", roles(chain), self.property(*sup)),
            },
            Sentence::RoleEquivalence(all) => format!("Equivalent{sort}Properties({})", roles(all)),
            Sentence::Transitive(role) => format!("TransitiveObjectProperty({})", self.property(*role)),
            Sentence::Reflexive(role) => format!("ReflexiveObjectProperty({})", self.property(*role)),
            Sentence::Domain(role, c) => format!("{sort}PropertyDomain({} {})", self.property(*role), classes(&[*c])),
            Sentence::Range(role, c) => {
                format!("{sort}PropertyRange({} {})", self.property(*role), self.filler(*role, *c))
            }
            Sentence::Characteristic(characteristic, role) => {
                format!("{}{sort}Property({})", characteristic.word(), self.property(*role))
            }
            Sentence::RoleDisjoint(all) => format!("Disjoint{sort}Properties({})", roles(all)),
            Sentence::Key(concept, all) => {
                let (data, object): (Vec<Role>, Vec<Role>) = all.iter().partition(|role| role.is_data());
                format!("HasKey({} ({}) ({}))", classes(&[*concept]), roles(&object), roles(&data))
            }
            Sentence::Datatype(name, range) => {
                format!("DatatypeDefinition({} {})", self.data_range(*name), self.data_range(*range))
            }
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
        let sort = if concept.is_data_restriction() { "Data" } else { "Object" };
        let restricting = |role, filler| [&self.property(role), " ", &self.filler(role, filler)].concat();
        match *concept {
            Concept::Top => "<http://www.w3.org/2002/07/owl#Thing>".into(),
            Concept::Bottom => "<http://www.w3.org/2002/07/owl#Nothing>".into(),
            Concept::Name(name) => self.entity(name),
            Concept::Nominal(name) => format!("ObjectOneOf({})", self.entity(name)),
            Concept::And(_) => ["ObjectIntersectionOf(", &operands(), ")"].concat(),
            Concept::Or(_) => format!("ObjectUnionOf({})", operands()),
            Concept::Helper(_) => operands(),
            Concept::Not(_) => format!("ObjectComplementOf({})", operands()),
            Concept::Exists(role, filler) if let Some(value) = self.value(filler) => {
                format!("DataHasValue({} {})", self.property(role), value.functional())
            }
            Concept::Exists(role, filler) => [sort, "SomeValuesFrom(", &restricting(role, filler), ")"].concat(),
            Concept::ForAll(role, filler) => format!("{sort}AllValuesFrom({})", restricting(role, filler)),
            Concept::Data(_) => self.data_range(id),
            Concept::Loop(role) => format!("ObjectHasSelf({})", self.property(role)),
            Concept::Count(bound, number, role, filler) => {
                let bound = match bound {
                    Bound::AtLeast => "Min",
                    Bound::AtMost => "Max",
                    Bound::Exactly => "Exact",
                };
                format!("{sort}{bound}Cardinality({number} {})", restricting(role, filler))
            }
        }
    }

    fn filler(&self, role: Role, filler: ConceptId) -> String {
        if role.is_data() { self.data_range(filler) } else { self.class_expression(filler) }
    }

    fn data_range(&self, id: ConceptId) -> String {
        const LITERAL: &str = "<http://www.w3.org/2000/01/rdf-schema#Literal>";
        let operands = || join(self[id].children(), " ", |&child| self.data_range(child));
        let facet = |facet: &Facet| format!("<{}> {}", facet.iri, facet.value.functional());
        match &self[id] {
            Concept::Data(data) => match &**data {
                Data::Value(value) => format!("DataOneOf({})", value.functional()),
                Data::Datatype(datatype) if datatype.facets.is_empty() => format!("<{}>", datatype.iri),
                Data::Datatype(datatype) => {
                    format!("DatatypeRestriction(<{}> {})", datatype.iri, join(&datatype.facets, " ", facet))
                }
            },
            Concept::And(_) => format!("DataIntersectionOf({})", operands()),
            Concept::Or(_) => format!("DataUnionOf({})", operands()),
            Concept::Not(_) => format!("DataComplementOf({})", operands()),
            Concept::Bottom => format!("DataComplementOf({LITERAL})"),
            _ => LITERAL.into(),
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
            Form::Anonymous => text.into(),
            Form::Iri => ["<", text, ">"].concat(),
            Form::Plain => {
                let escape = |b: u8| if b.is_ascii_alphanumeric() { char::from(b).into() } else { format!("%{b:02X}") };
                format!("<urn:elucidate:{}>", text.bytes().map(escape).collect::<String>())
            }
        }
    }
}
