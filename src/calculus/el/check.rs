//! The EL rules as tests on a finished step.

use std::slice;

use rustc_hash::FxHashSet;

use super::rules;
use super::stated::Stated;
use crate::calculus::{Checker, Rule};
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Characteristic, Concept, ConceptId, IndexSet, Operands, Role, Theory};

const BOTTOM: ConceptId = ConceptId::BOTTOM;

pub struct ElChecker<'a> {
    stated: Stated<'a>,
    theory: &'a Theory,
}

impl<'a> ElChecker<'a> {
    pub fn new(theory: &'a Theory) -> Self {
        Self { stated: Stated::new(theory), theory }
    }
}

impl Checker for ElChecker<'_> {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool {
        Step { checker: self, premises: premises.iter().copied().collect(), conclusion }.is_instance_of(rule)
    }
}

struct Step<'a, 'b> {
    checker: &'a ElChecker<'b>,
    premises: IndexSet<&'a Sentence>,
    conclusion: &'a Sentence,
}

impl Step<'_, '_> {
    fn is_instance_of(&self, rule: Rule) -> bool {
        match (rule, self.conclusion) {
            (rules::INCONSISTENT, _) => {
                self.sole(|premise| matches!(*premise, Inclusion(a, BOTTOM) if self.is_nominal(a)))
            }
            (rules::EQUIV_ELIM | rules::UNFOLD, conclusion) => {
                self.sole(|premise| self.spells_out(rule, premise, conclusion))
            }
            (rules::FOLD, _) => self.is_fold(),
            (_, &Inclusion(sub, sup)) => self.concludes_inclusion(rule, sub, sup),
            (rules::EQUIV_INTRO, Sentence::Equivalence(all)) => self.is_ring(all, |premise| match *premise {
                Inclusion(sub, sup) => Some((sub, sup)),
                _ => None,
            }),
            (rules::EQUIV_INTRO, Sentence::RoleEquivalence(all)) => self.is_ring(all, |premise| match premise {
                Sentence::RoleInclusion(path, sup) if path.len() == 1 => Some((path[0], *sup)),
                _ => None,
            }),
            (rules::RANGE_OF_SUBROLE, &Sentence::Range(role, range)) => self.any(|premise| {
                matches!(*premise, Sentence::Range(sup, _)
                    if self.are([Sentence::subrole(role, sup), Sentence::Range(sup, range)]) && self.checker.stated.includes(role, sup))
            }),
            (_, Sentence::RoleInclusion(path, sup)) => self.concludes_path(rule, path, *sup),
            (_, &Sentence::Reflexive(role)) => self.concludes_path(rule, &[], role),
            (rules::TOP_ROLE, Sentence::Transitive(Role::TOP)) => self.premises.is_empty(),
            _ => false,
        }
    }

    fn concludes_inclusion(&self, rule: Rule, sub: ConceptId, sup: ConceptId) -> bool {
        let of = |concept| Inclusion(sub, concept);
        match (rule, self.concept(sup)) {
            (rules::IDENTITY, _) => sub == sup && self.premises.is_empty(),
            (rules::TOP, Concept::Top) => self.premises.is_empty(),
            (rules::TOLD, _) => self.any_subsumer(sub, |middle| {
                self.are([of(middle), Inclusion(middle, sup)]) && self.is_stated(middle, sup)
            }),
            (rules::NOMINAL, _) => {
                self.any_subsumer(sub, |a| self.is_nominal(a) && self.are([of(a), Inclusion(a, sup)]))
            }
            (rules::AND_ELIM, _) => self.any_subsumer(sub, |whole| {
                matches!(self.concept(whole), Concept::And(parts) if parts.contains(sup)) && self.are([of(whole)])
            }),
            (rules::AND_INTRO, Concept::And(parts)) => self.are(parts.iter().map(|&part| of(part))),
            (rules::OR_INTRO, Concept::Or(parts)) => {
                self.any_subsumer(sub, |part| parts.contains(part) && self.are([of(part)]))
            }
            (rules::OR_ELIM, _) => {
                matches!(self.concept(sub), Concept::Or(parts) if self.are(parts.iter().map(|&part| Inclusion(part, sup))))
            }
            (rules::BOTTOM, _) => self.are([of(BOTTOM)]),
            (rules::NOT_INTRO, &Concept::Not(negated)) => {
                self.sole(|premise| self.says_disjoint(premise, sub, negated))
            }
            (rules::DOMAIN, _) => {
                self.any_successor(sub, |first, role, _| self.are([first, Sentence::Domain(role, sup)]))
            }
            (rules::RANGE_OF_LOOP | rules::RANGE_OF_INDIVIDUAL, _) => self.any(|premise| {
                let role = match (rule, premise) {
                    (rules::RANGE_OF_LOOP, &Sentence::Reflexive(role)) => role,
                    (rules::RANGE_OF_LOOP, &Inclusion(c, d))
                        if c == sub
                            && let Concept::Loop(role) = self.concept(d) =>
                    {
                        *role
                    }
                    (rules::RANGE_OF_INDIVIDUAL, &Sentence::Related(_, object, role)) if object == sub => role,
                    _ => return false,
                };
                self.are([premise.clone(), Sentence::Range(role, sup)])
            }),
            (rules::LOOP_INTRO, &Concept::Loop(role)) => self.are([Sentence::Reflexive(role)]),
            (rules::SUBROLE, &Concept::Loop(role)) => self.any_subsumer(sub, |narrower| {
                matches!(*self.concept(narrower), Concept::Loop(r)
                    if self.are([of(narrower), Sentence::subrole(r, role)]) && self.checker.stated.includes(r, role))
            }),
            (_, Concept::Bottom) => self.concludes_bottom(rule, sub),
            (_, &Concept::Exists(role, filler)) => self.concludes_existential(rule, sub, role, filler),
            _ => false,
        }
    }

    fn concludes_bottom(&self, rule: Rule, sub: ConceptId) -> bool {
        let of = |concept| Inclusion(sub, concept);
        let terms = &self.checker.theory.terms;
        match rule {
            rules::EXISTS_BOTTOM => self.any_successor(sub, |first, role, filler| {
                !role.is_data() && self.are([first, Inclusion(filler, BOTTOM)])
            }),
            rules::BOTTOM_ROLE => self.any_successor(sub, |first, role, _| {
                matches!(role, Role::BOTTOM | Role::BOTTOM_DATA) && self.are([first])
            }),
            rules::NO_VALUE => self.any_successor(sub, |first, property, values| {
                let excludes = |premise: &Sentence| match *premise {
                    Sentence::Range(own, range) if own == property => {
                        terms.are_disjoint_ranges(values, range) && self.are([first.clone(), premise.clone()])
                    }
                    _ => terms.are_disjoint_ranges(values, values) && self.are([first.clone()]),
                };
                property.is_data() && self.any(excludes)
            }),
            rules::TWO_VALUES => self.any_successor(sub, |first, property, values| {
                let functional = Sentence::Characteristic(Characteristic::Functional, property);
                property.is_data()
                    && self.any_successor(sub, |second, own, others| {
                        own == property
                            && terms.are_disjoint_ranges(values, others)
                            && self.are([first.clone(), second, functional.clone()])
                    })
            }),
            rules::CLASH => self.any_subsumer(sub, |negation| {
                matches!(*self.concept(negation), Concept::Not(negated) if self.are([of(negation), of(negated)]))
            }),
            rules::DISJOINT => self.any(|axiom| {
                let (Sentence::Disjoint(all) | Sentence::Different(all) | Sentence::DisjointUnion(_, all)) = axiom else {
                    return false;
                };
                self.any_subsumer(sub, |d| {
                    self.any_subsumer(sub, |e| all.contains_pair(d, e) && self.are([of(d), of(e), axiom.clone()]))
                })
            }),
            _ => false,
        }
    }

    fn concludes_existential(&self, rule: Rule, sub: ConceptId, role: Role, filler: ConceptId) -> bool {
        let terms = &self.checker.theory.terms;
        match rule {
            rules::VALUE if role.is_data() => self.any_successor(sub, |first, r, d| {
                r == role && d != filler && terms.is_subrange(d, filler) && self.are([first])
            }),
            // Values are not things, so of the other rules only this one is about them.
            _ if role.is_data() && rule != rules::SUBROLE => false,
            rules::ANYWHERE => role == Role::TOP && self.is_nominal(filler) && self.premises.is_empty(),
            rules::EXISTS => {
                self.any_successor(sub, |first, r, d| r == role && self.are([first, Inclusion(d, filler)]))
            }
            rules::SUBROLE => self.any_successor(sub, |first, r, d| {
                d == filler && self.are([first, Sentence::subrole(r, role)]) && self.checker.stated.includes(r, role)
            }),
            rules::REFLEXIVE => sub == filler && self.are([Sentence::Reflexive(role)]),
            rules::LOOP => {
                sub == filler
                    && self.any_subsumer(sub, |d| *self.concept(d) == Concept::Loop(role) && self.premises.len() == 1)
            }
            rules::RANGE => self.any_successor(sub, |first, r, d| {
                let Concept::And(parts) = self.concept(filler) else { return false };
                let ranges = parts.iter().filter(|&&part| part != d).map(|&part| Sentence::Range(role, part));
                let has_all = || self.checker.stated.ranges(role).into_iter().all(|range| parts.contains(range));
                r == role && parts.contains(d) && self.are(ranges.chain([first])) && (parts.len() == 2 || has_all())
            }),
            rules::CHAIN | rules::TRANSITIVE => self.any(|axiom| {
                let roles = match (rule, axiom) {
                    (rules::CHAIN, Sentence::RoleInclusion(roles, sup)) if *sup == role && roles.len() > 1 => roles,
                    (rules::TRANSITIVE, Sentence::Transitive(own)) if *own == role => &[role, role][..],
                    _ => return false,
                };
                self.is_path(sub, roles, filler, slice::from_ref(axiom))
            }),
            _ => false,
        }
    }

    /// Whether the premises are `used` and a path from `at` along `roles` to `end`.
    fn is_path(&self, at: ConceptId, roles: &[Role], end: ConceptId, used: &[Sentence]) -> bool {
        let Some((&first, rest)) = roles.split_first() else { return at == end && self.are(used.iter().cloned()) };
        self.any_successor(at, |leg, role, next| {
            role == first && self.is_path(next, rest, end, &[used, &[leg]].concat())
        })
    }

    /// `path ⊑ sup`, where the empty path stands for reflexivity.
    fn concludes_path(&self, rule: Rule, path: &[Role], sup: Role) -> bool {
        match rule {
            rules::IDENTITY => path == [sup] && self.premises.is_empty(),
            rules::TOP_ROLE => {
                sup == if path.iter().any(|role| role.is_data()) { Role::TOP_DATA } else { Role::TOP }
                    && self.premises.is_empty()
            }
            rules::EMPTY_ROLE => self.sole(|premise| {
                let &Inclusion(start, BOTTOM) = premise else { return false };
                let end = path.iter().try_fold(start, |at, &role| match *self.concept(at) {
                    Concept::Exists(own, rest) if own == role => Some(rest),
                    _ => None,
                });
                end == Some(ConceptId::TOP)
            }),
            rules::COMPOSE => self.any(|stated| match stated {
                Sentence::RoleInclusion(chain, own) if *own == sup => self.covers(path, chain, slice::from_ref(stated)),
                Sentence::Transitive(own) if *own == sup => self.covers(path, &[sup, sup], slice::from_ref(stated)),
                _ => false,
            }),
            _ => false,
        }
    }

    /// Whether the premises are `used` and what it takes to split `path` into one stretch for each role of `chain`.
    fn covers(&self, path: &[Role], chain: &[Role], used: &[Sentence]) -> bool {
        let Some((&role, rest)) = chain.split_first() else { return path.is_empty() && self.are(used.iter().cloned()) };
        (0..=path.len()).map(|length| path.split_at(length)).any(|(stretch, after)| {
            let needed = if stretch.is_empty() {
                Sentence::Reflexive(role)
            } else {
                Sentence::RoleInclusion(stretch.into(), role)
            };
            stretch == [role] && self.covers(after, rest, used)
                || self.premises.contains(&needed) && self.covers(after, rest, &[used, &[needed]].concat())
        })
    }

    /// Whether `conclusion` is part of what `axiom` says.
    fn spells_out(&self, rule: Rule, axiom: &Sentence, conclusion: &Sentence) -> bool {
        match (rule, axiom, conclusion) {
            (rules::EQUIV_ELIM, Sentence::RoleEquivalence(all), Sentence::RoleInclusion(path, sup)) => {
                path.len() == 1 && all.contains_pair(path[0], *sup)
            }
            (rules::EQUIV_ELIM, Sentence::Equivalence(all), &Inclusion(sub, sup))
            | (rules::UNFOLD, Sentence::Same(all), &Inclusion(sub, sup)) => all.contains_pair(sub, sup),
            (rules::UNFOLD, &Sentence::Instance(a, c), _) => *conclusion == Inclusion(a, c),
            (rules::UNFOLD, &Sentence::Related(a, b, role), &Inclusion(sub, sup)) => {
                sub == a && *self.concept(sup) == Concept::Exists(role, b)
            }
            (rules::UNFOLD, Sentence::DisjointUnion(whole, parts), &Inclusion(sub, sup)) => {
                sub == *whole && self.is_union(sup, parts) || sup == *whole && self.is_union(sub, parts)
            }
            _ => false,
        }
    }

    fn is_fold(&self) -> bool {
        // Whether the premises are `others`, and one for each two of `all` that says they are disjoint.
        let all_disjoint = |all: &Operands<ConceptId>, others: &[Sentence]| {
            let overlaps: FxHashSet<Concept> = all.pairs().map(|(c, d)| self.overlap(c, d)).collect();
            let mut empty = FxHashSet::default();
            for &premise in &self.premises {
                match *premise {
                    Inclusion(overlap, BOTTOM) if overlaps.contains(self.concept(overlap)) => {
                        empty.insert(self.concept(overlap));
                    }
                    _ if others.contains(premise) => {}
                    _ => return false,
                }
            }
            others.iter().all(|other| self.premises.contains(other)) && empty.len() == overlaps.len()
        };
        match *self.conclusion {
            Sentence::Instance(..) | Sentence::Related(..) => {
                self.sole(|premise| self.spells_out(rules::UNFOLD, self.conclusion, premise))
            }
            Sentence::Same(ref all) => {
                (0..all.len()).any(|first| {
                    let others = (0..all.len()).filter(|&other| other != first);
                    self.are(others.map(|other| Inclusion(all[first], all[other])))
                })
            }
            Sentence::Disjoint(ref all) | Sentence::Different(ref all) => all_disjoint(all, &[]),
            Sentence::DisjointUnion(whole, ref parts) => {
                self.any_subsumer(whole, |union| {
                    self.is_union(union, parts) && all_disjoint(parts, &[Inclusion(whole, union), Inclusion(union, whole)])
                })
            }
            Sentence::Domain(role, domain) => self.sole(|premise| {
                matches!(*premise, Inclusion(sub, sup)
                    if sup == domain && *self.concept(sub) == Concept::Exists(role, ConceptId::TOP))
            }),
            Sentence::Range(role, range) => self.sole(|premise| {
                let &Inclusion(sub, BOTTOM) = premise else { return false };
                matches!(*self.concept(sub), Concept::Exists(r, d) if r == role && *self.concept(d) == Concept::Not(range))
            }),
            Sentence::Transitive(role) => self.are([Sentence::RoleInclusion([role, role].into(), role)]),
            _ => false,
        }
    }

    /// Whether the premises are inclusions that lead round all of `all` once.
    fn is_ring<T: Copy + Ord>(&self, all: &Operands<T>, sides: impl Fn(&Sentence) -> Option<(T, T)>) -> bool {
        let arrows: Option<Vec<(T, T)>> = self.premises.iter().map(|premise| sides(premise)).collect();
        arrows.is_some_and(|arrows| all.is_ring(&arrows))
    }

    /// The side condition of R⊑.
    fn is_stated(&self, sub: ConceptId, sup: ConceptId) -> bool {
        let theory = self.checker.theory;
        let inclusion = Inclusion(sub, sup);
        let is_direction_of = |axiom: &&Sentence| {
            self.spells_out(rules::EQUIV_ELIM, axiom, &inclusion) || self.spells_out(rules::UNFOLD, axiom, &inclusion)
        };
        theory.contains(&inclusion)
            || theory.contains(&Sentence::Equivalence(Operands::new([sub, sup])))
            || self.checker.stated.definitions().iter().any(is_direction_of)
    }

    fn overlap(&self, first: ConceptId, second: ConceptId) -> Concept {
        if first == second { self.concept(first).clone() } else { Concept::And(Operands::new([first, second])) }
    }

    fn says_disjoint(&self, sentence: &Sentence, first: ConceptId, second: ConceptId) -> bool {
        matches!(*sentence, Inclusion(sub, BOTTOM) if *self.concept(sub) == self.overlap(first, second))
    }

    fn is_union(&self, concept: ConceptId, parts: &Operands<ConceptId>) -> bool {
        parts.iter().all(|&part| part == concept)
            || matches!(self.concept(concept), Concept::Or(own)
                if own.iter().all(|&part| parts.contains(part)) && parts.iter().all(|&part| own.contains(part)))
    }

    fn concept(&self, id: ConceptId) -> &Concept {
        &self.checker.theory.terms[id]
    }

    fn is_nominal(&self, id: ConceptId) -> bool {
        matches!(self.concept(id), Concept::Nominal(_))
    }

    /// Whether the premises are exactly this set.
    fn are(&self, expected: impl IntoIterator<Item = Sentence>) -> bool {
        let expected: FxHashSet<Sentence> = expected.into_iter().collect();
        expected.len() == self.premises.len() && self.premises.iter().all(|&premise| expected.contains(premise))
    }

    fn any(&self, test: impl Fn(&Sentence) -> bool) -> bool {
        self.premises.iter().any(|premise| test(premise))
    }

    fn sole(&self, test: impl Fn(&Sentence) -> bool) -> bool {
        self.premises.len() == 1 && self.any(test)
    }

    /// Whether `D` passes the test for some premise `sub ⊑ D`.
    fn any_subsumer(&self, sub: ConceptId, test: impl Fn(ConceptId) -> bool) -> bool {
        self.any(|premise| matches!(*premise, Inclusion(own, sup) if own == sub && test(sup)))
    }

    /// Whether some premise `sub ⊑ ∃r.D` passes the test along with its `r` and `D`.
    fn any_successor(&self, sub: ConceptId, test: impl Fn(Sentence, Role, ConceptId) -> bool) -> bool {
        self.any_subsumer(sub, |sup| match *self.concept(sup) {
            Concept::Exists(role, filler) => test(Inclusion(sub, sup), role, filler),
            _ => false,
        })
    }
}
