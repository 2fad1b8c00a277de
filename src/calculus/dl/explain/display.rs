//! From literals back to concepts, in the author's words where there are any.

use crate::calculus::dl::formula::{Atom, Formulas, Literal, Restriction};
use crate::logic::{Bound, Concept, ConceptId, Sentence, Terms};

/// `left ⊑ right`, or an assertion if it is about one individual.
pub fn sentence(terms: &mut Terms, formulas: &Formulas, left: &[Literal], right: Literal) -> Sentence {
    let conjuncts: Vec<ConceptId> = left.iter().map(|&literal| concept(terms, formulas, literal)).collect();
    let sub = terms.and(conjuncts);
    let sup = concept(terms, formulas, right);
    if matches!(terms[sub], Concept::Nominal(_)) && sup != ConceptId::BOTTOM {
        return Sentence::Instance(sub, sup);
    }
    Sentence::Inclusion(sub, sup)
}

fn concept(terms: &mut Terms, formulas: &Formulas, literal: Literal) -> ConceptId {
    if let Some(written) = formulas.written(literal) {
        return written;
    }
    if let Some(opposite) = formulas.written(!literal)
        && !is_plainer_inside(formulas, literal)
    {
        return terms.intern(Concept::Not(opposite));
    }
    let built = match *formulas.atom(literal) {
        Atom::And(ref parts) => {
            let signed = parts.iter().map(|&part| if literal.is_positive() { part } else { !part });
            let parts: Vec<ConceptId> = signed.map(|part| concept(terms, formulas, part)).collect();
            return if literal.is_positive() { terms.and(parts) } else { terms.or(parts) };
        }
        Atom::AtLeast(Restriction { count, role, filler }) => match (count, literal.is_positive()) {
            (1, true) => Concept::Exists(role, concept(terms, formulas, filler)),
            (1, false) => Concept::ForAll(role, concept(terms, formulas, !filler)),
            (_, true) if let Ok(count) = count.try_into() => {
                Concept::Count(Bound::AtLeast, count, role, concept(terms, formulas, filler))
            }
            (_, true) => Concept::Not(concept(terms, formulas, !literal)),
            (_, false) => Concept::Count(Bound::AtMost, (count - 1) as u32, role, concept(terms, formulas, filler)),
        },
        Atom::Loop(role) if literal.is_positive() => Concept::Loop(role),
        Atom::Loop(_) => Concept::Not(concept(terms, formulas, !literal)),
        Atom::Top | Atom::Name(_) | Atom::Nominal(_) | Atom::Range(_) | Atom::Marker => {
            unreachable!("these are written, or never shown")
        }
    };
    terms.intern(built)
}

/// `∃r.¬C` says more than `¬∀r.C`, and `≥3 r.C` more than `¬≤2 r.C`. But `¬∃r.C` is as plain as can be.
fn is_plainer_inside(formulas: &Formulas, literal: Literal) -> bool {
    formulas
        .restriction(literal)
        .is_some_and(|own| (literal.is_positive() || own.count > 1) && own.count <= u32::MAX.into())
}
