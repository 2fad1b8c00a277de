//! The part of EL that a calculus has, and what becomes of the rest.

use crate::calculus::{Lack, Omission, Position, el};
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};

/// Each two members make an axiom, so a longer list is not taken apart.
pub const MOST_DISJOINT: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Fragment {
    /// `⊓`, `∃` and `⊤`.
    Textbook,
    /// Also `⊥`, role inclusions and chains.
    Envelope,
}

/// What a concept is to the normal form.
#[derive(Clone, Copy, PartialEq)]
pub enum Shape<'t> {
    /// A concept that the fragment lacks is one too: it is read as a name.
    Atom,
    And(&'t [ConceptId]),
    Exists(Role, ConceptId),
}

/// Neither an inverse, nor a data property, nor the top or the bottom role.
pub fn is_plain(role: Role) -> bool {
    !role.is_inverse() && !role.is_data() && role != Role::TOP && role != Role::BOTTOM
}

fn kind_of_role(role: Role) -> &'static str {
    if role.is_inverse() {
        "inverse roles"
    } else if role.is_data() {
        "data properties"
    } else {
        "top or bottom role"
    }
}

impl Shape<'_> {
    pub fn of(terms: &Terms, concept: ConceptId) -> Shape<'_> {
        match terms[concept] {
            Concept::And(ref conjuncts) => Shape::And(conjuncts),
            Concept::Exists(role, filler) if is_plain(role) => Shape::Exists(role, filler),
            _ => Shape::Atom,
        }
    }
}

impl Fragment {
    fn name(self) -> &'static str {
        match self {
            Self::Textbook => "the textbook calculus",
            Self::Envelope => "the envelope calculus",
        }
    }

    /// What it lacks to use any part of an axiom.
    pub fn lacking_kind(self, axiom: &Sentence) -> Option<&'static str> {
        if let Some(role) = axiom.roles().find(|&role| !is_plain(role)) {
            return Some(kind_of_role(role));
        }
        let in_envelope_alone = |kind| (self == Self::Textbook).then_some(kind);
        match axiom {
            Sentence::Inclusion(..) | Sentence::Equivalence(_) | Sentence::Domain(..) => None,
            Sentence::Disjoint(members) if members.len() > MOST_DISJOINT => Some("disjointness of over 200 concepts"),
            Sentence::Disjoint(_) => in_envelope_alone("disjointness"),
            Sentence::RoleInclusion(chain, _) if chain.len() > 1 => in_envelope_alone("role chains"),
            Sentence::RoleInclusion(..) | Sentence::RoleEquivalence(_) => in_envelope_alone("role inclusions"),
            Sentence::Transitive(_) => in_envelope_alone("transitive roles"),
            Sentence::DisjointUnion(..) => Some("disjoint unions"),
            Sentence::Reflexive(_) => Some("reflexive roles"),
            Sentence::Range(..) => Some("ranges"),
            Sentence::Characteristic(..) => Some("role characteristics"),
            Sentence::RoleDisjoint(_) => Some("disjoint roles"),
            Sentence::Key(..) => Some("keys"),
            Sentence::Datatype(..) => Some("datatypes"),
            Sentence::Instance(..) | Sentence::Related(..) | Sentence::Same(_) | Sentence::Different(_) => {
                Some("assertions")
            }
            Sentence::Foreign(_) => Some("sentences of other logics"),
        }
    }

    /// The first part of a concept that it reads as a name though it is none, and what that is.
    fn opaque_part(self, terms: &Terms, id: ConceptId) -> Option<(ConceptId, &'static str)> {
        let construct = match terms[id] {
            Concept::Top | Concept::Name(_) | Concept::Helper(_) => return None,
            Concept::Bottom if self == Self::Envelope => return None,
            Concept::And(ref conjuncts) => return conjuncts.iter().find_map(|&part| self.opaque_part(terms, part)),
            Concept::Exists(role, filler) if is_plain(role) => return self.opaque_part(terms, filler),
            Concept::Exists(role, _) => kind_of_role(role),
            Concept::Bottom => "⊥",
            Concept::Nominal(_) => "individuals",
            Concept::Or(_) => "unions (⊔)",
            Concept::Not(_) => "complements (¬)",
            Concept::ForAll(..) => "universal restrictions (∀)",
            Concept::Loop(_) => "Self restrictions",
            Concept::Count(..) => "number restrictions",
            Concept::Data(_) => "data properties",
        };
        Some((id, construct))
    }

    fn first_opaque(self, terms: &Terms, sentence: &Sentence) -> Option<(ConceptId, &'static str)> {
        sentence.concepts().find_map(|concept| self.opaque_part(terms, concept))
    }

    pub fn lack(self, terms: &Terms, sentence: &Sentence, position: Position) -> Option<Lack> {
        let (concept, construct) = match self.lacking_kind(sentence) {
            Some(kind) => (None, kind),
            None if position == Position::Goal
                && !matches!(sentence, Sentence::Inclusion(..) | Sentence::Equivalence(_)) =>
            {
                (None, "goals but inclusions and equivalences of concepts")
            }
            None => self.first_opaque(terms, sentence).map(|(concept, construct)| (Some(concept), construct))?,
        };
        Some(Lack {
            message: format!("{} has no {construct}", self.name()),
            hint: match self {
                Self::Textbook => "its axioms may have ⊓, ∃, ⊤ and domains",
                Self::Envelope => "its axioms may have ⊓, ∃, ⊤, ⊥, disjointness, domains, role inclusions and chains",
            },
            concept,
            found_in: None,
            occurs_in_steps: false,
        })
    }

    pub fn omission(self, terms: &Terms, axiom: &Sentence) -> Option<Omission> {
        let (is_left_out, construct) = match self.lacking_kind(axiom) {
            Some(kind) => (true, kind),
            None => (false, self.first_opaque(terms, axiom)?.1),
        };
        let fate = if is_left_out { "left out" } else { "with a part read as opaque" };
        let contrast = if el::omissions(terms, axiom).is_empty() {
            " (EL can use them)"
        } else {
            " (nor can EL use them in full)"
        };
        Some(Omission { is_left_out, wording: format!("{fate}, since {} has no {construct}{contrast}", self.name()) })
    }
}
