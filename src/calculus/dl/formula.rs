//! Concepts as the tableau sees them: atoms and their negations.
//!
//! `C ⊔ D` is `¬(¬C ⊓ ¬D)`, `∀r.C` is `¬∃r.¬C`, `∃r.C` is `≥1 r.C`, and `≤n r.C` is `¬≥(n+1) r.C`. So concepts that differ
//! only by such laws are one literal, and to negate one takes no work.

use std::ops::Not;

use rustc_hash::FxHashMap;

use crate::logic::{Bound, Concept, ConceptId, IndexSet, Operands, Role, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Literal(u32);

impl Literal {
    pub const TOP: Self = Self(0);
    pub const BOTTOM: Self = Self(1);

    pub fn of_atom(number: usize) -> Self {
        Self((number as u32) << 1)
    }

    /// A literal and its negation are neighbours.
    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn atom_number(self) -> usize {
        self.index() >> 1
    }

    pub fn is_positive(self) -> bool {
        self.0 & 1 == 0
    }
}

impl Not for Literal {
    type Output = Self;

    fn not(self) -> Self {
        Self(self.0 ^ 1)
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Atom {
    Top,
    Name(ConceptId),
    Nominal(ConceptId),
    /// A value or a datatype.
    Range(ConceptId),
    /// A name that no axiom has. It decides goals about roles, and is never shown.
    Marker,
    And(Operands<Literal>),
    AtLeast(Restriction),
    Loop(Role),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Restriction {
    pub count: u64,
    pub role: Role,
    pub filler: Literal,
}

pub struct Formulas {
    atoms: IndexSet<Atom>,
    /// By literal.
    holds_by_default: Vec<bool>,
    literal_of: FxHashMap<ConceptId, Literal>,
    /// How each literal was first written.
    written: FxHashMap<Literal, ConceptId>,
}

impl Default for Formulas {
    fn default() -> Self {
        Self {
            atoms: IndexSet::from_iter([Atom::Top]),
            holds_by_default: vec![false, false],
            literal_of: FxHashMap::default(),
            written: FxHashMap::from_iter([(Literal::TOP, ConceptId::TOP), (Literal::BOTTOM, ConceptId::BOTTOM)]),
        }
    }
}

impl Formulas {
    pub fn atom_count(&self) -> usize {
        self.atoms.len()
    }

    pub fn atom(&self, literal: Literal) -> &Atom {
        &self.atoms[literal.atom_number()]
    }

    pub fn intern(&mut self, atom: Atom) -> Literal {
        let (number, is_new) = self.atoms.insert_full(atom);
        if is_new {
            let defaults = match &self.atoms[number] {
                Atom::Name(_) | Atom::Nominal(_) | Atom::Marker | Atom::Loop(_) => [false, true],
                Atom::And(parts) => [
                    parts.iter().all(|&part| self.holds_by_default(part)),
                    parts.iter().all(|&part| self.holds_by_default(!part)),
                ],
                _ => [false, false],
            };
            self.holds_by_default.extend(defaults);
        }
        Literal::of_atom(number)
    }

    /// Whether the literal holds of an element that has only the names that it must have.
    pub fn holds_by_default(&self, literal: Literal) -> bool {
        self.holds_by_default[literal.index()]
    }

    pub fn read(&mut self, terms: &Terms, concept: ConceptId) -> Literal {
        if let Some(&known) = self.literal_of.get(&concept) {
            return known;
        }
        let parts: Vec<Literal> = terms[concept].children().iter().map(|&child| self.read(terms, child)).collect();
        let literal = match terms[concept] {
            Concept::Top => Literal::TOP,
            Concept::Bottom => Literal::BOTTOM,
            Concept::Name(_) => self.intern(Atom::Name(concept)),
            Concept::Nominal(_) => self.intern(Atom::Nominal(concept)),
            Concept::Data(_) => self.intern(Atom::Range(concept)),
            Concept::Loop(role) => self.intern(Atom::Loop(role)),
            Concept::Helper(_) => parts[0],
            Concept::Not(_) => !parts[0],
            Concept::And(_) => self.and(&parts),
            Concept::Or(_) => self.or(&parts),
            Concept::Exists(role, _) => self.exists(role, parts[0]),
            Concept::ForAll(role, _) => self.for_all(role, parts[0]),
            Concept::Count(bound, number, role, _) => self.count(bound, number.into(), role, parts[0]),
        };
        self.literal_of.insert(concept, literal);
        self.written.entry(literal).or_insert(concept);
        literal
    }

    pub fn written(&self, literal: Literal) -> Option<ConceptId> {
        self.written.get(&literal).copied()
    }

    pub fn and(&mut self, parts: &[Literal]) -> Literal {
        let parts: IndexSet<Literal> = parts.iter().flat_map(|&part| self.conjuncts(part)).collect();
        match parts.len() {
            _ if parts.contains(&Literal::BOTTOM) => Literal::BOTTOM,
            0 => Literal::TOP,
            1 => parts[0],
            _ => self.intern(Atom::And(Operands::new(parts))),
        }
    }

    pub fn or(&mut self, parts: &[Literal]) -> Literal {
        let negated: Vec<Literal> = parts.iter().map(|&part| !part).collect();
        !self.and(&negated)
    }

    pub fn at_least(&mut self, count: u64, role: Role, filler: Literal) -> Literal {
        if count == 0 {
            return Literal::TOP;
        }
        let role = if role.forward() == Role::TOP { Role::TOP } else { role };
        self.intern(Atom::AtLeast(Restriction { count, role, filler }))
    }

    pub fn count(&mut self, bound: Bound, count: u64, role: Role, filler: Literal) -> Literal {
        match bound {
            Bound::AtLeast => self.at_least(count, role, filler),
            Bound::AtMost => !self.at_least(count + 1, role, filler),
            Bound::Exactly => {
                let both = [Bound::AtLeast, Bound::AtMost].map(|bound| self.count(bound, count, role, filler));
                self.and(&both)
            }
        }
    }

    pub fn exists(&mut self, role: Role, filler: Literal) -> Literal {
        self.at_least(1, role, filler)
    }

    pub fn for_all(&mut self, role: Role, filler: Literal) -> Literal {
        !self.exists(role, !filler)
    }

    pub fn exists_along(&mut self, path: &[Role], end: Literal) -> Literal {
        path.iter().rev().fold(end, |rest, &role| self.exists(role, rest))
    }

    /// None for `⊤`, and the literal itself if it is no conjunction.
    pub fn conjuncts(&self, literal: Literal) -> Vec<Literal> {
        match self.atom(literal) {
            Atom::Top if literal.is_positive() => Vec::new(),
            Atom::And(parts) if literal.is_positive() => parts.to_vec(),
            _ => vec![literal],
        }
    }

    pub fn disjuncts(&self, literal: Literal) -> Vec<Literal> {
        self.conjuncts(!literal).into_iter().map(Not::not).collect()
    }

    /// Whatever the literal's sign.
    pub fn restriction(&self, literal: Literal) -> Option<Restriction> {
        match self.atom(literal) {
            Atom::AtLeast(restriction) => Some(*restriction),
            _ => None,
        }
    }

    /// The role and the filler of `∀r.C`.
    pub fn universal(&self, literal: Literal) -> Option<(Role, Literal)> {
        let Restriction { count, role, filler } = self.restriction(literal)?;
        (!literal.is_positive() && count == 1).then_some((role, !filler))
    }

    /// Such a literal is about the top role, so it holds of all elements or of none.
    pub fn is_global(&self, literal: Literal) -> bool {
        self.restriction(literal).is_some_and(|restriction| restriction.role == Role::TOP)
    }

    /// Whether it is about the neighbours of an element.
    pub fn is_modal(&self, literal: Literal) -> bool {
        self.restriction(literal).is_some_and(|restriction| restriction.role != Role::TOP)
    }

    pub fn is_nominal(&self, literal: Literal) -> bool {
        literal.is_positive() && matches!(self.atom(literal), Atom::Nominal(_))
    }

    /// For literals that stand under a data property: whether they are known to share no value.
    pub fn share_no_value(&self, terms: &Terms, ranges: &[Literal]) -> bool {
        let mut signed = Vec::new();
        for (position, &range) in ranges.iter().enumerate() {
            let replaced_by = |parts: &[Literal]| {
                self.share_no_value(terms, &[&ranges[..position], parts, &ranges[position + 1..]].concat())
            };
            match self.atom(range) {
                _ if range == Literal::BOTTOM => return true,
                Atom::And(parts) if range.is_positive() => return replaced_by(parts),
                Atom::And(parts) => return parts.iter().all(|&part| replaced_by(&[!part])),
                Atom::Range(concept) => signed.push((*concept, range.is_positive())),
                _ => {}
            }
        }
        terms.leave_no_value(&signed)
    }
}
