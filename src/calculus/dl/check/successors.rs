//! The rules about successors, counting and individuals.

use super::form::{Form, Forms};
use super::premises::Premises;
use crate::calculus::Rule;
use crate::calculus::dl::rules;
use crate::logic::{Role, Sentence};

/// `count` successors in a filler.
struct Successors {
    count: u64,
    role: Role,
    filler: Form,
}

impl Premises<'_> {
    pub(super) fn give_by_roles(&self, rule: Rule, right: &Form) -> bool {
        let negated = right.negated();
        match (rule, right, &negated) {
            (rules::EXISTS, Form::AtLeast(least, wider, wanted), _) => self.has_one(|fact| {
                matches!(fact, Form::AtLeast(count, role, filler) if count >= least
                    && self.includes(&[*role], *wider)
                    && self.shows_of_successor(*role, self.of_successor(*role, filler), wanted))
            }),
            (rules::FOR_ALL, _, Form::AtLeast(_, role, excluded)) => {
                let mut assumed = self.of_successor(*role, &Form::TOP);
                assumed.extend(Some(negated.clone()).filter(Form::is_global));
                self.shows_of_successor(*role, assumed, &excluded.negated())
            }
            (rules::NO_SUCCESSOR, ..) => self.has_one(|fact| {
                matches!(fact, Form::AtLeast(_, role, filler)
                    if (*right == Form::bottom() || right.is_global() && !role.is_data())
                        && self.shows_of_successor(*role, self.of_successor(*role, filler), right))
            }),
            (rules::BACK, ..) => self.in_either_direction(right, |first, second| self.comes_back(first, second)),
            (rules::CHAIN, ..) => self.in_either_direction(right, |long, short| {
                short
                    .existential()
                    .is_some_and(|(sup, end)| long.path_to(end).is_some_and(|path| self.includes(&path, sup)))
            }),
            (rules::CHAIN_ON, ..) => self.has_one(|fact| {
                let (Some((back, _)), Some(path)) = (fact.existential(), negated.path_to(&fact.negated())) else {
                    return false;
                };
                self.includes(&[&[back.inverse()], &path[..]].concat(), back.inverse())
            }),
            (rules::LOOP, ..) => self
                .has_one(|fact| fact.universal().is_some_and(|(role, filler)| filler == *right && self.has_loop(role))),
            (rules::LOOP_INTRO, Form::Loop(role), _) => {
                self.has_loop(*role)
                    || self.has_one(|own| self.is_nominal(own) && self.has(&Form::along(&[*role], own.clone())))
            }
            (rules::BOTTOM_ROLE, _, Form::AtLeast(1, role, filler)) => {
                [Role::BOTTOM, Role::BOTTOM_DATA].contains(&role.forward()) && **filler == Form::TOP
            }
            (rules::COUNT, Form::AtLeast(..), _) => self.add_up(right, &Forms::new()),
            (rules::MERGE, ..) => self.has_one(|limit| self.add_up(&limit.negated(), &right.disjuncts())),
            (rules::SPLIT, ..) => self.has_one(|whole| splits(whole, &Vec::from_iter(right.disjuncts()))),
            (rules::INDIVIDUAL, Form::AtLeast(1, Role::TOP, own), _) => self.is_nominal(own) && self.cites_top_role(),
            (rules::INDIVIDUAL, _, Form::AtLeast(2, _, own)) => self.is_nominal(own),
            (rules::EXISTENCE, ..) if *right == Form::bottom() || right.is_global() => {
                let inclusions = self.all.iter().filter_map(|premise| premise.inclusion.as_ref());
                let mut individuals = inclusions.flat_map(|own| &own.left).filter(|form| self.is_nominal(form));
                individuals.any(|own| self.shows_of_successor(Role::TOP, self.of_successor(Role::TOP, own), right))
            }
            (rules::SOMEWHERE, Form::AtLeast(1, Role::TOP, filler), _) => {
                self.has_all(&filler.conjuncts()) && self.cites_top_role()
            }
            (rules::NOMINAL, ..) => self.has_one(|fact| {
                let Some((Role::TOP, filler)) = fact.existential() else { return false };
                let parts = filler.conjuncts();
                right.conjuncts().is_subset(&parts) && parts.iter().any(|part| self.is_nominal(part) && self.has(part))
            }),
            _ => false,
        }
    }

    fn cites_top_role(&self) -> bool {
        self.any(|premise| *premise.sentence == Sentence::Transitive(Role::TOP))
    }

    /// For a rule that gives its second form from its first, and so the negation of the first from that of the second.
    fn in_either_direction(&self, right: &Form, gives: impl Fn(&Form, &Form) -> bool) -> bool {
        // `K ⊑ ∀r.∃r⁻.C` needs no premise if `C` is made of conjuncts of `K`.
        let assumed = right.universal().and_then(|(_, inner)| inner.existential().map(|(_, own)| own.clone()));
        let serves = |fact: &Form| gives(fact, right) || gives(&right.negated(), &fact.negated());
        self.has_one(serves) || assumed.is_some_and(|own| serves(&own) && self.has(&own))
    }

    fn comes_back(&self, there: &Form, here: &Form) -> bool {
        let Some((role, filler)) = there.existential() else { return false };
        filler.universal().is_some_and(|(back, own)| own == *here && self.includes(&[role.inverse()], back))
    }

    fn has_loop(&self, along: Role) -> bool {
        self.has_one(|fact| matches!(*fact, Form::Loop(own) if self.includes(&[own], along) || self.includes(&[own.inverse()], along)))
    }

    /// Whether the facts give `total`, unless two of their successors are one, as one of the `overlaps` says.
    fn add_up(&self, total: &Form, overlaps: &Forms) -> bool {
        let Form::AtLeast(least, wider, wanted) = total else { return false };
        let mut candidates = Vec::new();
        for fact in self.facts() {
            if let Form::AtLeast(count, role, filler) = &fact
                && self.includes(&[*role], *wider)
                && self.shows_of_successor(*role, filler.conjuncts(), wanted)
                && self.has(&fact)
            {
                candidates.push(Successors { count: *count, role: *role, filler: (**filler).clone() });
            }
        }
        let differ = |first: &Successors, second: &Successors| {
            let both = Form::all([first.filler.clone(), second.filler.clone()]);
            self.shows_of_successor(*wider, both.conjuncts(), &Form::bottom())
                || [*wider, first.role, second.role]
                    .iter()
                    .any(|&role| overlaps.contains(&Form::along(&[role], both.clone())))
        };
        // This notes each premise that tells two apart, whichever of them are then counted.
        let are_different: Vec<Vec<bool>> =
            candidates.iter().map(|first| candidates.iter().map(|second| differ(first, second)).collect()).collect();
        reaches(*least, &candidates, &are_different, &Vec::from_iter(0..candidates.len()))
    }
}

/// Whether some of the candidates at these positions, each two of them different, have that many successors.
fn reaches(least: u64, candidates: &[Successors], are_different: &[Vec<bool>], positions: &[usize]) -> bool {
    let Some((&first, rest)) = positions.split_first() else { return least == 0 };
    if positions.iter().map(|&position| candidates[position].count).sum::<u64>() < least {
        return false;
    }
    let compatible: Vec<usize> = rest.iter().copied().filter(|&other| are_different[first][other]).collect();
    reaches(least.saturating_sub(candidates[first].count), candidates, are_different, &compatible)
        || reaches(least, candidates, are_different, rest)
}

fn splits(whole: &Form, cases: &[Form]) -> bool {
    let (Form::AtLeast(count, role, filler), [Form::AtLeast(m, r, first), Form::AtLeast(n, s, second)]) =
        (whole, cases)
    else {
        return false;
    };
    let is_side = |side: &Form, test: &Form| *side == Form::all([(**filler).clone(), test.clone()]);
    let divides = |one: &Form, other: &Form| {
        one.conjuncts().iter().any(|test| is_side(one, test) && is_side(other, &test.negated()))
    };
    r == role && s == role && m + n == count + 1 && (divides(first, second) || divides(second, first))
}
