//! Sentences as Evee's parser reads them.
//!
//! Evee tells sentences apart by their text. So where two of ours mean the same, one of them has brackets that it
//! does not need, or the other way of writing an inverse.

use super::ESCAPES;
use crate::logic::print::join;
use crate::logic::{Bound, Characteristic, Concept, ConceptId, Form, NameId, Role, Sentence, Terms};

/// The error names what Evee has no syntax for.
type Written = Result<String, &'static str>;

const DATA: &str = "data values";

impl Terms {
    pub fn evee(&self, sentence: &Sentence) -> Written {
        if sentence.roles().any(Role::is_data) {
            return Err(DATA);
        }
        let role = |role: Role| self.evee_role(role);
        let individuals = |all: &[ConceptId], separator| {
            join(all, separator, |&individual| format!("({{{}}})", self.evee_individual(individual)))
        };
        Ok(match *sentence {
            Sentence::Inclusion(sub, sup) => self.evee_concepts(&[sub, sup], " <= ")?,
            Sentence::Equivalence(ref all) => self.evee_concepts(all, " = ")?,
            Sentence::Disjoint(ref all) => format!("disjoint({})", self.evee_concepts(all, ",")?),
            Sentence::Same(ref all) => individuals(all, " = "),
            Sentence::Different(ref all) => format!("disjoint({})", individuals(all, ",")),
            Sentence::RoleInclusion(ref chain, sup) => {
                format!("{} <r {}", join(chain, " o ", |&link| role(link)), role(sup))
            }
            Sentence::Transitive(own) => format!("trans({})", role(own)),
            Sentence::Domain(own, concept) => format!("domain({}) = {}", role(own), self.evee_concept(concept)?),
            Sentence::Range(own, concept) => format!("range({}) = {}", role(own), self.evee_concept(concept)?),
            Sentence::Instance(individual, concept) => {
                format!("{}({})", self.evee_concept(concept)?, self.evee_individual(individual))
            }
            Sentence::Related(from, to, own) => {
                format!("{}({}, {})", role(own), self.evee_individual(from), self.evee_individual(to))
            }
            Sentence::Characteristic(characteristic, own) => match characteristic {
                Characteristic::Functional => format!("func({})", role(own)),
                Characteristic::InverseFunctional => format!("func(inv({}))", role(own)),
                Characteristic::Symmetric => format!("{0} <r inv({0})", role(own)),
                Characteristic::Asymmetric => return Err("asymmetric roles"),
                Characteristic::Irreflexive => return Err("irreflexive roles"),
            },
            Sentence::Foreign(ref text) => text.to_string(),
            Sentence::DisjointUnion(..) => return Err("disjoint unions"),
            Sentence::RoleEquivalence(_) => return Err("equivalent roles"),
            Sentence::Reflexive(_) => return Err("reflexive roles"),
            Sentence::RoleDisjoint(_) => return Err("disjoint roles"),
            Sentence::Key(..) => return Err("keys"),
            Sentence::Datatype(..) => return Err(DATA),
        })
    }

    fn evee_concepts(&self, all: &[ConceptId], separator: &str) -> Written {
        let written: Result<Vec<String>, _> = all.iter().map(|&concept| self.evee_concept(concept)).collect();
        Ok(written?.join(separator))
    }

    fn evee_concept(&self, id: ConceptId) -> Written {
        let restriction = |sign: &str, role: Role, filler| {
            if role.is_data() {
                return Err(DATA);
            }
            Ok(format!("{sign}{}.{}", self.evee_role(role), self.evee_concept(filler)?))
        };
        Ok(match self[id] {
            Concept::Top => "TOP".into(),
            Concept::Bottom => "BOTTOM".into(),
            Concept::Name(name) => self.evee_name(name),
            Concept::Nominal(name) => format!("{{{}}}", self.evee_name(name)),
            Concept::And(ref all) => format!("({})", self.evee_concepts(all, " n ")?),
            Concept::Or(ref all) => format!("({})", self.evee_concepts(all, " u ")?),
            Concept::Helper(inner) => format!("({})", self.evee_concept(inner)?),
            Concept::Not(inner) => format!("-{}", self.evee_concept(inner)?),
            Concept::Exists(role, filler) => restriction("E", role, filler)?,
            Concept::ForAll(role, filler) => restriction("A", role, filler)?,
            Concept::Count(bound, number, role, filler) => {
                let sign = match bound {
                    Bound::AtLeast => ">=",
                    Bound::AtMost => "=<",
                    Bound::Exactly => "=",
                };
                restriction(&format!("{sign}{number}"), role, filler)?
            }
            Concept::Loop(_) => return Err("Self"),
            Concept::Data(_) => return Err(DATA),
        })
    }

    fn evee_individual(&self, nominal: ConceptId) -> String {
        let Concept::Nominal(name) = self[nominal] else { unreachable!("an individual is given by its nominal") };
        self.evee_name(name)
    }

    fn evee_role(&self, role: Role) -> String {
        let name = self.evee_name(role.name());
        if role.is_inverse() { format!("({name})^-1") } else { name }
    }

    fn evee_name(&self, name: NameId) -> String {
        let text = self.names.text(name);
        match self.names.form(name) {
            Form::Iri => format!("<{text}>"),
            Form::Plain | Form::Anonymous => {
                format!("<{}>", ESCAPES.iter().fold(text.to_owned(), |name, (plain, code)| name.replace(plain, code)))
            }
        }
    }
}
