//! Countermodels are checked by the engine. Here they are checked again, from what the page is sent.

use proptest::prelude::*;

use super::{engine, query, random, seeded};
use crate::answer::Countermodel;
use crate::explain;
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};
use crate::read::{Input, notation};
use crate::{DeriverName, MeasureName, Status};

struct Drawn<'a>(&'a Terms, &'a Countermodel);

impl Drawn<'_> {
    fn elements(&self) -> std::ops::Range<usize> {
        0..self.1.elements.len()
    }

    fn relates(&self, from: usize, role: Role, to: usize) -> bool {
        let ends = if role.is_inverse() { (to, from) } else { (from, to) };
        self.1.arrows.iter().any(|(a, roles, b)| {
            (*a, *b) == ends && roles.split(", ").any(|name| name == self.0.names.spell(role.name()))
        })
    }

    fn reaches(&self, from: usize, path: &[Role], to: usize) -> bool {
        path.split_first().map_or(from == to, |(&role, rest)| {
            self.elements().any(|next| self.relates(from, role, next) && self.reaches(next, rest, to))
        })
    }

    fn is(&self, x: usize, concept: ConceptId) -> bool {
        match self.0[concept] {
            Concept::Top => true,
            Concept::Name(name) => self.1.elements[x].1.split(", ").any(|own| own == self.0.names.spell(name)),
            Concept::Nominal(name) => self.1.elements[x].0.split(" = ").any(|own| own == self.0.names.spell(name)),
            Concept::And(ref parts) => parts.iter().all(|&part| self.is(x, part)),
            Concept::Or(ref parts) => parts.iter().any(|&part| self.is(x, part)),
            Concept::Not(negated) => !self.is(x, negated),
            Concept::Exists(role, filler) => self.elements().any(|y| self.relates(x, role, y) && self.is(y, filler)),
            Concept::ForAll(role, filler) => self.elements().all(|y| !self.relates(x, role, y) || self.is(y, filler)),
            Concept::Loop(role) => self.relates(x, role, x),
            _ => false,
        }
    }

    fn satisfies(&self, sentence: &Sentence) -> bool {
        let holds_at = |x, y| match *sentence {
            Sentence::Inclusion(c, d) | Sentence::Instance(c, d) => !self.is(x, c) || self.is(x, d),
            Sentence::Equivalence(ref c) | Sentence::Same(ref c) => self.is(x, c[0]) == self.is(x, c[1]),
            Sentence::Disjoint(ref c) | Sentence::Different(ref c) => !self.is(x, c[0]) || !self.is(x, c[1]),
            Sentence::RoleInclusion(ref path, sup) => !self.reaches(x, path, y) || self.relates(x, sup, y),
            Sentence::RoleEquivalence(ref r) => self.relates(x, r[0], y) == self.relates(x, r[1], y),
            Sentence::Transitive(r) => !self.reaches(x, &[r, r], y) || self.relates(x, r, y),
            Sentence::Reflexive(r) => self.relates(x, r, x),
            Sentence::Domain(r, c) => !self.relates(x, r, y) || self.is(x, c),
            Sentence::Range(r, c) => !self.relates(x, r, y) || self.is(y, c),
            Sentence::Related(a, b, r) => !self.is(x, a) || !self.is(y, b) || self.relates(x, r, y),
            _ => unreachable!("random theories have no others"),
        };
        self.elements().all(|x| self.elements().all(|y| holds_at(x, y)))
    }
}

/// Returns whether there is a countermodel, having checked that it is one.
fn is_refuted(text: &str, goal: &str, deriver: DeriverName) -> (Status, bool) {
    let mut engine = engine(text);
    let query = query(goal, MeasureName::Depth, deriver);
    let status = engine.prove(&query).unwrap().status;
    let model = explain::countermodel(&mut engine, &query).unwrap();
    assert!(
        status == Status::NotEntailed || model.is_none() || status == Status::Unknown,
        "a proof and a countermodel of {goal} in\n{text}"
    );
    if let Some(model) = model.as_ref().filter(|model| model.is_whole) {
        let mut terms = Terms::default();
        let axioms = notation::read(&mut terms, &Input::Axioms, text).unwrap().axioms;
        let goal = notation::read_sentence(&mut terms, &Input::Goal, goal).unwrap().0.sentence;
        let drawn = Drawn(&terms, model);
        assert!(
            axioms.iter().all(|axiom| drawn.satisfies(&axiom.sentence)) && !drawn.satisfies(&goal),
            "{model:?} for\n{text}"
        );
        if let Sentence::Inclusion(sub, sup) = goal {
            assert!(drawn.is(0, sub) && !drawn.is(0, sup));
        }
    }
    (status, model.is_some())
}

proptest! {
    #![proptest_config(seeded(600))]

    /// This also shows that the calculus is complete wherever it says “not entailed”.
    #[test]
    fn a_goal_that_is_not_entailed_has_a_countermodel(text in random::extended_theory(), goal in random::any_goal()) {
        let (status, has_model) = is_refuted(&text, &goal, DeriverName::El);
        prop_assert_eq!(status == Status::NotEntailed, has_model);
    }

    #[test]
    fn an_eli_goal_has_a_proof_or_a_countermodel(text in random::eli_theory(), goal in random::eli_goal()) {
        let (status, has_model) = is_refuted(&text, &goal, DeriverName::Eli);
        prop_assert_eq!(status, if has_model { Status::NotEntailed } else { Status::Proved });
    }
}
