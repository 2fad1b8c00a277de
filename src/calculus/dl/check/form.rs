//! Concepts up to the laws of De Morgan, and what sentences say about them. The deriver has its own.

use std::collections::BTreeSet;

use crate::logic::{Bound, Characteristic, Concept, ConceptId, Role, Sentence, Terms};

pub type Forms = BTreeSet<Form>;

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Form {
    /// A name, an individual, a value or a datatype.
    Plain(ConceptId),
    /// Of none, which is `⊤`, or of several, none of which is a conjunction or `⊥`.
    All(Forms),
    Not(Box<Form>),
    AtLeast(u64, Role, Box<Form>),
    Loop(Role),
}

impl Form {
    pub const TOP: Self = Self::All(Forms::new());

    pub fn bottom() -> Self {
        Self::TOP.negated()
    }

    pub fn of(terms: &Terms, concept: ConceptId) -> Self {
        let mut parts = terms[concept].children().iter().map(|&child| Self::of(terms, child));
        let mut only = || parts.next().expect("it has a part");
        match terms[concept] {
            Concept::Top => Self::TOP,
            Concept::Bottom => Self::bottom(),
            Concept::Name(_) | Concept::Nominal(_) | Concept::Data(_) => Self::Plain(concept),
            Concept::Loop(role) => Self::Loop(role),
            Concept::Helper(_) => only(),
            Concept::Not(_) => only().negated(),
            Concept::Exists(role, _) => Self::at_least(1, role, only()),
            Concept::ForAll(role, _) => Self::for_all(role, &only()),
            Concept::Count(Bound::AtLeast, count, role, _) => Self::at_least(count.into(), role, only()),
            Concept::Count(Bound::AtMost, count, role, _) => Self::at_most(count.into(), role, only()),
            Concept::Count(Bound::Exactly, count, role, _) => {
                let filler = only();
                Self::all([
                    Self::at_least(count.into(), role, filler.clone()),
                    Self::at_most(count.into(), role, filler),
                ])
            }
            Concept::And(_) => Self::all(parts),
            Concept::Or(_) => Self::any(parts),
        }
    }

    pub fn negated(&self) -> Self {
        match self {
            Self::Not(inner) => (**inner).clone(),
            _ => Self::Not(Box::new(self.clone())),
        }
    }

    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        let mut parts: Forms = parts.into_iter().flat_map(|part| part.conjuncts()).collect();
        if parts.contains(&Self::bottom()) {
            return Self::bottom();
        }
        if parts.len() == 1 { parts.pop_first().expect("there is one") } else { Self::All(parts) }
    }

    pub fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::all(parts.into_iter().map(|part| part.negated())).negated()
    }

    pub fn at_least(count: u64, role: Role, filler: Self) -> Self {
        let role = if role == Role::TOP.inverse() { Role::TOP } else { role };
        if count == 0 { Self::TOP } else { Self::AtLeast(count, role, Box::new(filler)) }
    }

    pub fn at_most(count: u64, role: Role, filler: Self) -> Self {
        Self::at_least(count + 1, role, filler).negated()
    }

    pub fn for_all(role: Role, filler: &Self) -> Self {
        Self::at_most(0, role, filler.negated())
    }

    pub fn along(path: &[Role], end: Self) -> Self {
        path.iter().rev().fold(end, |rest, &role| Self::at_least(1, role, rest))
    }

    pub fn conjuncts(&self) -> Forms {
        match self {
            Self::All(parts) => parts.clone(),
            _ => Forms::from([self.clone()]),
        }
    }

    pub fn disjuncts(&self) -> Forms {
        self.negated().conjuncts().iter().map(Self::negated).collect()
    }

    /// The role and the filler of `∃r.C`.
    pub fn existential(&self) -> Option<(Role, &Self)> {
        match self {
            Self::AtLeast(1, role, filler) => Some((*role, filler)),
            _ => None,
        }
    }

    /// The role and the filler of `∀r.C`.
    pub fn universal(&self) -> Option<(Role, Self)> {
        self.negated().existential().map(|(role, filler)| (role, filler.negated()))
    }

    /// The roles of the existentials that lead from this form to `end`, if there are any.
    pub fn path_to(&self, end: &Self) -> Option<Vec<Role>> {
        let (role, filler) = self.existential()?;
        let rest = if filler == end { Vec::new() } else { filler.path_to(end)? };
        Some([vec![role], rest].concat())
    }

    /// Whether it is about the top role, and so holds everywhere or nowhere.
    pub fn is_global(&self) -> bool {
        match self {
            Self::Not(inner) => inner.is_global(),
            Self::AtLeast(_, role, _) => *role == Role::TOP,
            _ => false,
        }
    }
}

/// `left ⊑ right`
#[derive(Clone)]
pub struct Inclusion {
    pub left: Forms,
    pub right: Form,
}

impl Inclusion {
    pub fn new(sub: &Form, sup: &Form) -> Self {
        Self { left: sub.conjuncts(), right: sup.clone() }
    }

    /// An assertion `a : C` is `{a} ⊑ C`.
    pub fn of(terms: &Terms, sentence: &Sentence) -> Option<Self> {
        let (Sentence::Inclusion(sub, sup) | Sentence::Instance(sub, sup)) = *sentence else { return None };
        Some(Self::new(&Form::of(terms, sub), &Form::of(terms, sup)))
    }
}

/// The concepts that a sentence says to be the same.
pub fn equivalents(terms: &Terms, sentence: &Sentence) -> Vec<Form> {
    let forms = sentence.concepts().map(|concept| Form::of(terms, concept));
    match sentence {
        Sentence::Equivalence(_) | Sentence::Same(_) => forms.collect(),
        Sentence::DisjointUnion(whole, _) => vec![Form::of(terms, *whole), Form::any(forms.skip(1))],
        _ => Vec::new(),
    }
}

/// The concepts that it says to be disjoint.
pub fn disjoint_members(terms: &Terms, sentence: &Sentence) -> Vec<Form> {
    match sentence {
        Sentence::Disjoint(members) | Sentence::Different(members) | Sentence::DisjointUnion(_, members) => {
            members.iter().map(|&member| Form::of(terms, member)).collect()
        }
        _ => Vec::new(),
    }
}

/// What an axiom about a role says about concepts. The first is what it means.
pub fn restatements(terms: &Terms, sentence: &Sentence) -> Vec<Inclusion> {
    let form = |concept| Form::of(terms, concept);
    let of_everything = match *sentence {
        Sentence::Domain(role, domain) => return vec![Inclusion::new(&Form::along(&[role], Form::TOP), &form(domain))],
        Sentence::Related(subject, object, role) => {
            return vec![
                Inclusion::new(&form(subject), &Form::along(&[role], form(object))),
                Inclusion::new(&form(object), &Form::along(&[role.inverse()], form(subject))),
            ];
        }
        Sentence::Range(role, range) => Form::for_all(role, &form(range)),
        Sentence::Reflexive(role) => Form::Loop(role),
        Sentence::Characteristic(Characteristic::Irreflexive, role) => Form::Loop(role).negated(),
        Sentence::Characteristic(Characteristic::Functional, role) => Form::at_most(1, role, Form::TOP),
        Sentence::Characteristic(Characteristic::InverseFunctional, role) => {
            Form::at_most(1, role.inverse(), Form::TOP)
        }
        _ => return Vec::new(),
    };
    vec![Inclusion::new(&Form::TOP, &of_everything)]
}

/// Each path, with the role that a sentence says to include it.
pub fn role_inclusions(sentence: &Sentence) -> Vec<(Vec<Role>, Role)> {
    match *sentence {
        Sentence::RoleInclusion(ref path, sup) => vec![(path.to_vec(), sup)],
        Sentence::RoleEquivalence(ref all) => all.ring().map(|(sub, sup)| (vec![sub], sup)).collect(),
        Sentence::Transitive(role) => vec![(vec![role; 2], role)],
        Sentence::Characteristic(Characteristic::Symmetric, role) => vec![(vec![role], role.inverse())],
        _ => Vec::new(),
    }
}

pub fn backwards(path: &[Role]) -> Vec<Role> {
    path.iter().rev().map(|role| role.inverse()).collect()
}
