//! Manchester syntax, as Protégé shows it in its explanations. It reads back as the same sentence.

use super::print::{HELPER_MARK, join};
use super::{Bound, Concept, ConceptId, Role, Sentence, Terms};

impl Terms {
    pub(super) fn manchester(&self, sentence: &Sentence) -> String {
        let class = |concept: &ConceptId| self.manchester_concept(*concept);
        let individual = |nominal: &ConceptId| self.show_individual(*nominal);
        let role = |role: &Role| self.manchester_role(*role);
        let between_or_before = |all: &[ConceptId], show: &dyn Fn(&ConceptId) -> String, infix, heading| match all {
            [first, second] => format!("{} {infix} {}", show(first), show(second)),
            _ => format!("{heading}: {}", join(all, ", ", show)),
        };
        match sentence {
            Sentence::Inclusion(sub, sup) => self.show_relation(&[*sub, *sup], " SubClassOf "),
            Sentence::Equivalence(all) => self.show_relation(all, " EquivalentTo "),
            Sentence::Disjoint(all) => between_or_before(all, &class, "DisjointWith", "DisjointClasses"),
            Sentence::DisjointUnion(whole, parts) => {
                format!("{} DisjointUnionOf {}", class(whole), join(parts, ", ", class))
            }
            Sentence::RoleInclusion(chain, sup) => format!("{} SubPropertyOf {}", join(chain, " o ", role), role(sup)),
            Sentence::RoleEquivalence(all) => format!("EquivalentProperties: {}", join(all, ", ", role)),
            Sentence::Transitive(own) => format!("{} Characteristics: Transitive", role(own)),
            Sentence::Reflexive(own) => format!("{} Characteristics: Reflexive", role(own)),
            Sentence::Characteristic(characteristic, own) => {
                format!("{} Characteristics: {}", role(own), characteristic.word())
            }
            Sentence::RoleDisjoint(all) => format!("DisjointProperties: {}", join(all, ", ", role)),
            Sentence::Key(..) | Sentence::Datatype(..) => self.show_marked(sentence),
            Sentence::Range(own, ConceptId::TOP) if own.is_data() => format!("{} Range rdfs:Literal", role(own)),
            Sentence::Domain(own, concept) => format!("{} Domain {}", role(own), class(concept)),
            Sentence::Range(own, concept) => format!("{} Range {}", role(own), class(concept)),
            Sentence::Instance(own, concept) => format!("{} Type {}", individual(own), class(concept)),
            Sentence::Related(from, to, by) => format!("{} Facts: {} {}", individual(from), role(by), individual(to)),
            Sentence::Same(all) => between_or_before(all, &individual, "SameAs", "SameIndividual"),
            Sentence::Different(all) => between_or_before(all, &individual, "DifferentFrom", "DifferentIndividuals"),
            Sentence::Foreign(text) => self.evee_to_notation(text),
        }
    }

    pub(super) fn manchester_concept(&self, concept: ConceptId) -> String {
        let operand = |concept: &ConceptId| self.manchester_operand(*concept);
        let restriction = |role: Role, word: &str, filler| {
            let is_any_value = role.is_data() && filler == ConceptId::TOP;
            let filler = if is_any_value { "rdfs:Literal".into() } else { operand(&filler) };
            format!("{} {word} {filler}", self.manchester_role(role))
        };
        match self[concept] {
            Concept::Top => "owl:Thing".into(),
            Concept::Bottom => "owl:Nothing".into(),
            Concept::Name(name) => self.names.spell(name),
            Concept::Nominal(name) => format!("{{{}}}", self.names.spell(name)),
            Concept::And(ref conjuncts) => join(conjuncts, " and ", operand),
            Concept::Or(ref disjuncts) => join(disjuncts, " or ", operand),
            Concept::Helper(_) if let Some(name) = self.fresh_names.name(concept) => name,
            Concept::Helper(inner) => format!("{HELPER_MARK}{}{HELPER_MARK}", self.manchester_concept(inner)),
            Concept::Not(negated) => format!("not {}", operand(&negated)),
            Concept::Exists(role, filler) if matches!(self[filler], Concept::Nominal(_)) => {
                format!("{} value {}", self.manchester_role(role), self.show_individual(filler))
            }
            Concept::Exists(role, filler) if let Some(value) = self.value(filler) => {
                format!("{} value {}", self.manchester_role(role), value.show())
            }
            Concept::Data(ref data) => data.show(),
            Concept::Exists(role, filler) => restriction(role, "some", filler),
            Concept::ForAll(role, filler) => restriction(role, "only", filler),
            Concept::Loop(role) => format!("{} Self", self.manchester_role(role)),
            Concept::Count(bound, number, role, filler) => {
                let word = match bound {
                    Bound::AtLeast => "min",
                    Bound::AtMost => "max",
                    Bound::Exactly => "exactly",
                };
                restriction(role, &format!("{word} {number}"), filler)
            }
        }
    }

    /// Words do not show how tightly they bind, so every compound operand gets parentheses.
    fn manchester_operand(&self, concept: ConceptId) -> String {
        let shown = match self[concept] {
            Concept::Helper(_) if let Some(name) = self.fresh_names.name(concept) => return name,
            Concept::Helper(inner) => inner,
            _ => concept,
        };
        let text = self.manchester_concept(concept);
        match self[shown] {
            Concept::Top | Concept::Bottom | Concept::Name(_) | Concept::Nominal(_) | Concept::Data(_) => text,
            _ => format!("({text})"),
        }
    }

    fn manchester_role(&self, role: Role) -> String {
        let name = self.names.spell(role.name());
        if role.is_inverse() { format!("inverse ({name})") } else { name }
    }
}
