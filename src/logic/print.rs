//! The canonical notation: the first spelling of each construct, with the fewest parentheses.

use super::{Bound, Concept, ConceptId, Data, Dialect, Kind, Role, Sentence, Terms};

/// How tightly the surroundings of a concept bind.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Context {
    Side,
    Disjunct,
    Operand,
}

/// Stands on both sides of a helper while a sentence is put together. No name has a line break.
pub(super) const HELPER_MARK: char = '\n';

impl Terms {
    pub fn show(&self, sentence: &Sentence) -> String {
        self.show_with_helpers(sentence).0
    }

    /// The sentence, and the ranges of its characters that helper names stand for.
    pub fn show_with_helpers(&self, sentence: &Sentence) -> (String, Vec<(usize, usize)>) {
        let marked = match self.dialect {
            Dialect::Symbols => self.show_marked(sentence),
            Dialect::Manchester => self.manchester(sentence),
        };
        if !marked.contains(HELPER_MARK) {
            return (marked, Vec::new());
        }
        if matches!(sentence, Sentence::Foreign(_)) {
            return (marked.replace(HELPER_MARK, " "), Vec::new());
        }
        let marks = marked.chars().enumerate().filter(|&(_, c)| c == HELPER_MARK);
        let positions: Vec<usize> = marks.enumerate().map(|(earlier, (position, _))| position - earlier).collect();
        (marked.replace(HELPER_MARK, ""), positions.chunks_exact(2).map(|ends| (ends[0], ends[1])).collect())
    }

    pub(super) fn show_marked(&self, sentence: &Sentence) -> String {
        let concepts = |all: &[ConceptId], separator| join(all, separator, |&concept| self.show_concept(concept));
        let individuals = |all: &[ConceptId]| join(all, ", ", |&nominal| self.show_individual(nominal));
        let roles = |all: &[Role], separator| join(all, separator, |&role| self.show_role(role));
        match sentence {
            Sentence::Inclusion(sub, sup) => self.show_relation(&[*sub, *sup], " ⊑ "),
            Sentence::Equivalence(all) => self.show_relation(all, " ≡ "),
            Sentence::Disjoint(all) => format!("disjoint({})", concepts(all, ", ")),
            Sentence::DisjointUnion(whole, parts) => {
                format!("disjointUnion({}, {})", self.show_concept(*whole), concepts(parts, ", "))
            }
            Sentence::RoleInclusion(chain, sup) => {
                let keyword = if chain.len() == 1 { "role " } else { "" };
                format!("{keyword}{} ⊑ {}", roles(chain, " ∘ "), self.show_role(*sup))
            }
            Sentence::RoleEquivalence(all) => format!("role {}", roles(all, " ≡ ")),
            Sentence::Transitive(role) => format!("transitive({})", self.show_role(*role)),
            Sentence::Reflexive(role) => format!("reflexive({})", self.show_role(*role)),
            Sentence::Characteristic(characteristic, role) => {
                let (initial, rest) = characteristic.word().split_at(1);
                format!("{}{rest}({})", initial.to_ascii_lowercase(), self.show_role(*role))
            }
            Sentence::RoleDisjoint(all) => format!("disjointRoles({})", roles(all, ", ")),
            Sentence::Key(concept, all) => format!("key({}, {})", self.show_concept(*concept), roles(all, ", ")),
            Sentence::Datatype(name, range) => format!("datatype({})", concepts(&[*name, *range], ", ")),
            Sentence::Domain(role, concept) => {
                format!("domain({}, {})", self.show_role(*role), self.show_concept(*concept))
            }
            Sentence::Range(role, concept) => {
                format!("range({}, {})", self.show_role(*role), self.show_concept(*concept))
            }
            Sentence::Instance(individual, concept) => {
                format!("{} : {}", self.show_individual(*individual), self.show_concept(*concept))
            }
            Sentence::Related(from, to, role) => {
                format!("({}) : {}", individuals(&[*from, *to]), self.show_role(*role))
            }
            Sentence::Same(all) => format!("same({})", individuals(all)),
            Sentence::Different(all) => format!("different({})", individuals(all)),
            Sentence::Foreign(text) => self.evee_to_notation(text),
        }
    }

    /// A class that shares its name with a role gets parentheses, or `A ⊑ B` would read back as about roles.
    pub(super) fn show_relation(&self, sides: &[ConceptId], relation: &str) -> String {
        let is_name = |side: &ConceptId| matches!(self[*side], Concept::Name(_));
        join(sides, relation, |&side| match self[side] {
            Concept::Name(name)
                if sides.iter().all(is_name)
                    && self.names.find(Kind::Role, self.names.form(name), self.names.text(name)).is_some() =>
            {
                format!("({})", self.names.spell(name))
            }
            _ => self.show_concept(side),
        })
    }

    pub fn show_concept(&self, concept: ConceptId) -> String {
        match self.dialect {
            Dialect::Symbols => self.show_in(concept, Context::Side),
            Dialect::Manchester => self.manchester_concept(concept),
        }
    }

    fn show_in(&self, concept: ConceptId, context: Context) -> String {
        let infix = |operands: &[ConceptId], operator, inner| {
            let text = join(operands, operator, |&operand| self.show_in(operand, inner));
            if context >= inner { ["(", &text, ")"].concat() } else { text }
        };
        let restriction = |prefix: &str, role, filler| {
            [prefix, &self.show_role(role), ".", &self.show_in(filler, Context::Operand)].concat()
        };
        match self[concept] {
            Concept::Top => "⊤".into(),
            Concept::Bottom => "⊥".into(),
            Concept::Name(name) => self.names.spell(name),
            Concept::Nominal(name) => format!("{{{}}}", self.names.spell(name)),
            Concept::And(ref conjuncts) => infix(conjuncts, " ⊓ ", Context::Operand),
            Concept::Or(ref disjuncts) => infix(disjuncts, " ⊔ ", Context::Disjunct),
            Concept::Helper(_) if let Some(name) = self.fresh_names.name(concept) => name,
            Concept::Helper(inner) => format!("{HELPER_MARK}{}{HELPER_MARK}", self.show_in(inner, context)),
            Concept::Not(negated) => format!("¬{}", self.show_in(negated, Context::Operand)),
            Concept::Exists(role, filler) => restriction("∃", role, filler),
            Concept::ForAll(role, filler) => restriction("∀", role, filler),
            Concept::Data(ref data) => data.show(),
            Concept::Loop(role) => format!("∃{}.Self", self.show_role(role)),
            Concept::Count(bound, number, role, filler) => {
                restriction(&format!("{}{number} ", bound.sign()), role, filler)
            }
        }
    }

    pub fn show_role(&self, role: Role) -> String {
        self.names.spell(role.name()) + if role.is_inverse() { "⁻" } else { "" }
    }

    pub fn show_individual(&self, nominal: ConceptId) -> String {
        match self[nominal] {
            Concept::Nominal(name) => self.names.spell(name),
            _ => self.show_concept(nominal),
        }
    }
}

impl Data {
    pub fn show(&self) -> String {
        match self {
            Self::Value(value) => format!("{{{}}}", value.show()),
            Self::Datatype(datatype) => datatype.show(),
        }
    }
}

impl Bound {
    pub(super) fn sign(self) -> char {
        match self {
            Self::AtLeast => '≥',
            Self::AtMost => '≤',
            Self::Exactly => '=',
        }
    }
}

pub(super) fn join<T>(items: &[T], separator: &str, show: impl Fn(&T) -> String) -> String {
    let Some((first, others)) = items.split_first() else { return String::new() };
    let mut text = show(first);
    for item in others {
        let next = show(item);
        text.reserve(separator.len() + next.len());
        text += separator;
        text += &next;
    }
    text
}
