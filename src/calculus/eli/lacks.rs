//! The constructs that ELI does not have.

use crate::calculus::Position;
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};

pub struct Missing {
    pub construct: &'static str,
    /// The concept at fault, if it is not the sentence as a whole.
    pub concept: Option<ConceptId>,
}

pub fn first_missing(terms: &Terms, sentence: &Sentence, position: Position) -> Option<Missing> {
    let construct = match sentence {
        Sentence::Inclusion(sub, sup) => {
            let universals = if position == Position::Goal { Universals::Outermost } else { Universals::Anywhere };
            return walk(terms, *sub, Universals::Nowhere).or_else(|| walk(terms, *sup, universals));
        }
        Sentence::Equivalence(all) => return all.iter().find_map(|&side| walk(terms, side, Universals::Nowhere)),
        Sentence::Disjoint(_) | Sentence::DisjointUnion(..) => "disjointness",
        Sentence::RoleInclusion(chain, _) if chain.len() > 1 => "role chains",
        Sentence::RoleInclusion(..) | Sentence::RoleEquivalence(_) => "role inclusions",
        Sentence::Transitive(_) => "transitive roles",
        Sentence::Reflexive(_) => "reflexive roles",
        _ if sentence.roles().any(Role::is_data) => "data properties",
        Sentence::Datatype(..) => "datatypes",
        Sentence::Characteristic(..) => "role characteristics",
        Sentence::RoleDisjoint(_) => "disjoint roles",
        Sentence::Key(..) => "keys",
        Sentence::Domain(..) => "domain axioms (write ∃r.⊤ ⊑ C)",
        Sentence::Range(..) => "range axioms (write ⊤ ⊑ ∀r.C)",
        _ => "individuals",
    };
    Some(Missing { construct, concept: None })
}

/// Where ∀ may stand.
#[derive(Clone, Copy, PartialEq)]
enum Universals {
    Nowhere,
    /// Not under an existential: a goal can only be turned round from the outside in.
    Outermost,
    Anywhere,
}

fn walk(terms: &Terms, id: ConceptId, allowed: Universals) -> Option<Missing> {
    let construct = match terms[id] {
        Concept::Bottom => "⊥",
        Concept::Or(_) => "unions (⊔)",
        Concept::Not(_) => "complements (¬)",
        Concept::Nominal(_) => "individuals",
        Concept::Loop(_) => "Self restrictions",
        Concept::Count(..) => "number restrictions",
        ref concept if concept.is_data_restriction() => "data restrictions",
        ref concept
            if concept.role().is_some_and(|role| [Role::TOP.name(), Role::BOTTOM.name()].contains(&role.name())) =>
        {
            "top or bottom role"
        }
        Concept::ForAll(..) if allowed == Universals::Nowhere => {
            "∀ on the left of ⊑, in an equivalence, or under an ∃ of the goal"
        }
        Concept::Exists(_, filler) if allowed == Universals::Outermost => {
            return walk(terms, filler, Universals::Nowhere);
        }
        ref concept => return concept.children().iter().find_map(|&child| walk(terms, child, allowed)),
    };
    Some(Missing { construct, concept: Some(id) })
}
