//! Sentences as implications between literals, and the constructs for which the tableau is not complete.

use super::clauses::Implication;
use super::formula::{Atom, Formulas, Literal};
use super::roles::RoleInclusion;
use crate::calculus::Position;
use crate::logic::{Bound, Characteristic, Concept, ConceptId, Operands, Role, Sentence, Terms};

/// Each two members make a clause, so a longer list is not used.
const MOST_MEMBERS: usize = 500;

/// What a sentence says about concepts. An axiom says it in every way that a step may use, and a goal in only one.
pub fn implications(
    formulas: &mut Formulas,
    terms: &Terms,
    sentence: &Sentence,
    position: Position,
) -> Vec<Implication> {
    let literals: Vec<Literal> = sentence.concepts().map(|concept| formulas.read(terms, concept)).collect();
    let mut inclusions: Vec<(Literal, Literal)> = Vec::new();
    match *sentence {
        Sentence::Inclusion(..) | Sentence::Instance(..) => inclusions.push((literals[0], literals[1])),
        Sentence::Equivalence(_) | Sentence::Same(_) => inclusions.extend(both_ways(&literals, position)),
        Sentence::Disjoint(_) | Sentence::Different(_) => inclusions.extend(overlaps(formulas, &literals)),
        Sentence::DisjointUnion(..) => {
            inclusions.extend(both_ways(&[literals[0], formulas.or(&literals[1..])], position));
            inclusions.extend(overlaps(formulas, &literals[1..]));
        }
        Sentence::Related(_, _, role) => {
            inclusions.push((literals[0], formulas.exists(role, literals[1])));
            if position == Position::Axiom {
                inclusions.push((literals[1], formulas.exists(role.inverse(), literals[0])));
            }
        }
        Sentence::Domain(role, _) => inclusions.push((formulas.exists(role, Literal::TOP), literals[0])),
        Sentence::Range(role, _) => inclusions.push((Literal::TOP, formulas.for_all(role, literals[0]))),
        _ => inclusions.extend(of_everything(formulas, sentence).map(|literal| (Literal::TOP, literal))),
    }
    inclusions.into_iter().map(|(sub, sup)| Implication { body: formulas.conjuncts(sub), head: sup }).collect()
}

fn both_ways(sides: &[Literal], position: Position) -> Vec<(Literal, Literal)> {
    let sides = Operands::new(sides.iter().copied());
    if position == Position::Axiom { sides.directions().collect() } else { sides.ring().collect() }
}

fn overlaps(formulas: &mut Formulas, members: &[Literal]) -> Vec<(Literal, Literal)> {
    let members = Operands::new(members.iter().copied());
    members.pairs().map(|(first, second)| (formulas.and(&[first, second]), Literal::BOTTOM)).collect()
}

/// What a property of a role says of each element.
fn of_everything(formulas: &mut Formulas, sentence: &Sentence) -> Option<Literal> {
    Some(match *sentence {
        Sentence::Reflexive(role) => formulas.intern(Atom::Loop(role)),
        Sentence::Characteristic(Characteristic::Irreflexive, role) => !formulas.intern(Atom::Loop(role)),
        Sentence::Characteristic(Characteristic::Functional, role) => {
            formulas.count(Bound::AtMost, 1, role, Literal::TOP)
        }
        Sentence::Characteristic(Characteristic::InverseFunctional, role) => {
            formulas.count(Bound::AtMost, 1, role.inverse(), Literal::TOP)
        }
        _ => return None,
    })
}

/// The kind of a sentence, if no rule uses it.
pub fn unused_kind(sentence: &Sentence) -> Option<&'static str> {
    let is_from_top = |inclusion: &RoleInclusion| {
        inclusion.has_top_role() && ![Role::TOP, Role::TOP_DATA].contains(&inclusion.sup.forward())
    };
    match sentence {
        Sentence::Characteristic(Characteristic::Asymmetric, _) => Some("asymmetric roles"),
        Sentence::RoleDisjoint(_) => Some("disjoint roles"),
        Sentence::Key(..) => Some("keys"),
        Sentence::Datatype(..) => Some("datatype definitions"),
        Sentence::Foreign(_) => Some("sentences of other logics"),
        _ if sentence.concepts().count() > MOST_MEMBERS => Some("lists of over 500 members"),
        _ if RoleInclusion::all_in(sentence).iter().any(is_from_top) => Some("roles that include the top role"),
        _ => None,
    }
}

/// Whether a sentence has a construct whose rules are only sound: counting, data values or `Self`.
pub fn is_beyond_completeness(terms: &Terms, sentence: &Sentence) -> bool {
    let is_such_a_property = match sentence {
        Sentence::Characteristic(characteristic, _) => *characteristic != Characteristic::Symmetric,
        Sentence::Reflexive(_) => true,
        _ => false,
    };
    is_such_a_property
        || unused_kind(sentence).is_some()
        || sentence.roles().any(Role::is_data)
        || sentence.concepts().any(|concept| has_such_a_construct(terms, concept))
}

fn has_such_a_construct(terms: &Terms, concept: ConceptId) -> bool {
    let concept = &terms[concept];
    let is_such = match *concept {
        Concept::Count(Bound::AtLeast, 0 | 1, ..) | Concept::Count(Bound::AtMost | Bound::Exactly, 0, ..) => false,
        Concept::Count(..) | Concept::Loop(_) => true,
        _ => false,
    };
    is_such
        || concept.is_data_restriction()
        || concept.children().iter().any(|&child| has_such_a_construct(terms, child))
}
