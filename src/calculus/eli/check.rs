//! The ELI rules as tests on a step as it is displayed, with each helper name replaced by its concept.
//!
//! A displayed conjunction is either a set of names, or the one helper for that conjunction. Where that matters, a
//! step passes if it is an instance under one of the two readings.

use super::rules;
use crate::calculus::{Checker, Rule};
use crate::logic::{Concept, ConceptId, IndexSet, Operands, Sentence, Terms, Theory};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Inclusion {
    sub: ConceptId,
    sup: ConceptId,
}

type Set = IndexSet<ConceptId>;

struct Step<'a> {
    terms: &'a Terms,
    premises: IndexSet<Inclusion>,
    conclusion: Inclusion,
}

pub struct EliChecker<'a> {
    pub theory: &'a Theory,
}

impl EliChecker<'_> {
    /// Whether it is an axiom, or a direction of one.
    fn is_stated(&self, Inclusion { sub, sup }: Inclusion) -> bool {
        let has_direction =
            |axiom: &Sentence| matches!(axiom, Sentence::Equivalence(all) if all.contains_pair(sub, sup));
        self.theory.contains(&Sentence::Inclusion(sub, sup))
            || self.theory.contains(&Sentence::Equivalence(Operands::new([sub, sup])))
            || self.theory.axioms.keys().any(has_direction)
    }

    fn is_in_eli(&self, concept: ConceptId) -> bool {
        let concept = &self.theory.terms[concept];
        let has_constructor = matches!(
            concept,
            Concept::Top | Concept::Name(_) | Concept::And(_) | Concept::Exists(..) | Concept::ForAll(..)
        );
        has_constructor && concept.children().iter().all(|&child| self.is_in_eli(child))
    }
}

impl Checker for EliChecker<'_> {
    fn is_instance(&self, rule: Rule, premises: &[&Sentence], conclusion: &Sentence) -> bool {
        if !conclusion.concepts().all(|concept| self.is_in_eli(concept)) {
            return false;
        }
        if rule == rules::EQUIV_ELIM {
            let ([Sentence::Equivalence(all)], &Sentence::Inclusion(sub, sup)) = (premises, conclusion) else {
                return false;
            };
            return all.contains_pair(sub, sup);
        }
        let premises: Option<IndexSet<Inclusion>> = premises.iter().map(|premise| as_inclusion(premise)).collect();
        let Some(premises) = premises else { return false };
        let conclusion = match *conclusion {
            Sentence::Inclusion(sub, sup) => Inclusion { sub, sup },
            Sentence::Equivalence(ref all) => return rule == rules::EQUIV_INTRO && is_ring(&premises, all),
            _ => return false,
        };
        let step = Step { terms: &self.theory.terms, premises, conclusion };
        match rule {
            rules::CR1 => step.is_cr1(),
            rules::CR2 => step.is_cr2(),
            rules::CR3 => step.is_cr3(),
            rules::CR4 => step.is_cr4(),
            rules::NORMALISE => step.normalises_axiom() && step.premises.iter().all(|&axiom| self.is_stated(axiom)),
            rules::DEFINE => step.defines_helper(),
            rules::DENORMALISE => step.reads_off_goal(),
            rules::TURN => step.turns_round(),
            rules::TOP => step.premises.is_empty() && conclusion.sup == ConceptId::TOP,
            rules::AND_INTRO => step.joins_conjuncts(),
            _ => false,
        }
    }
}

fn is_ring(premises: &IndexSet<Inclusion>, all: &Operands<ConceptId>) -> bool {
    let arrows: Vec<(ConceptId, ConceptId)> = premises.iter().map(|premise| (premise.sub, premise.sup)).collect();
    all.is_ring(&arrows)
}

fn as_inclusion(sentence: &Sentence) -> Option<Inclusion> {
    match *sentence {
        Sentence::Inclusion(sub, sup) => Some(Inclusion { sub, sup }),
        _ => None,
    }
}

impl Step<'_> {
    fn is_cr1(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        self.premises.is_empty() && self.readings(sub).iter().any(|names| names.contains(&sup))
    }

    fn is_cr2(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        for &main in self.premises.iter().filter(|premise| premise.sup == sup) {
            for names in self.readings(main.sub) {
                let mut expected = IndexSet::from_iter([main]);
                expected.extend(names.into_iter().map(|name| Inclusion { sub, sup: name }));
                if expected == self.premises {
                    return true;
                }
            }
        }
        false
    }

    fn is_cr3(&self) -> bool {
        self.in_either_order(|existential, universal| {
            let Concept::Exists(role, filler) = self.terms[existential.sup] else { return false };
            existential.sub == self.conclusion.sub
                && universal.sub == filler
                && self.terms[universal.sup] == Concept::ForAll(role.inverse(), self.conclusion.sup)
        })
    }

    fn is_cr4(&self) -> bool {
        let Concept::Exists(role, widened) = self.terms[self.conclusion.sup] else { return false };
        self.in_either_order(|existential, universal| {
            let Concept::Exists(own_role, filler) = self.terms[existential.sup] else { return false };
            let Concept::ForAll(other_role, name) = self.terms[universal.sup] else { return false };
            let is_widening = |mut names: Set| {
                names.insert(name);
                self.readings(widened).contains(&names)
            };
            [existential.sub, universal.sub] == [self.conclusion.sub; 2]
                && [own_role, other_role] == [role; 2]
                && self.readings(filler).into_iter().any(is_widening)
        })
    }

    /// From `C ⊑ D` to set(`C`) `⊑` a normal conjunct of `D`.
    fn normalises_axiom(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        self.sole_premise()
            .is_some_and(|axiom| self.is_set_of(sub, axiom.sub) && self.is_normal_conjunct_of(sup, axiom.sup))
    }

    /// `[D] ⊑` a normal conjunct of `D`, or set(`D`) `⊑ ∀r⁻.[∃r.D]`.
    fn defines_helper(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        let takes_apart = !matches!(self.terms[sub], Concept::Name(_)) && self.is_normal_conjunct_of(sup, sub);
        let leads_back = match self.terms[sup] {
            Concept::ForAll(role, helper) => match self.terms[helper] {
                Concept::Exists(back, filler) => back == role.inverse() && self.is_set_of(sub, filler),
                _ => false,
            },
            _ => false,
        };
        self.premises.is_empty() && (takes_apart || leads_back)
    }

    /// From set(`C`) `⊑ D` to `C ⊑ D`.
    fn reads_off_goal(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        let is_sought = matches!(self.terms[sup], Concept::Name(_) | Concept::Exists(..));
        self.sole_premise().is_some_and(|normal| is_sought && normal.sup == sup && self.is_set_of(normal.sub, sub))
    }

    fn turns_round(&self) -> bool {
        let Concept::ForAll(role, filler) = self.terms[self.conclusion.sup] else { return false };
        self.sole_premise().is_some_and(|premise| {
            premise.sup == filler && self.terms[premise.sub] == Concept::Exists(role.inverse(), self.conclusion.sub)
        })
    }

    fn joins_conjuncts(&self) -> bool {
        let Inclusion { sub, sup } = self.conclusion;
        let Concept::And(parts) = &self.terms[sup] else { return false };
        self.premises == parts.iter().map(|&part| Inclusion { sub, sup: part }).collect::<IndexSet<_>>()
    }

    fn sole_premise(&self) -> Option<Inclusion> {
        if self.premises.len() == 1 { self.premises.first().copied() } else { None }
    }

    fn in_either_order(&self, test: impl Fn(Inclusion, Inclusion) -> bool) -> bool {
        match self.premises.iter().copied().collect::<Vec<_>>()[..] {
            [first, second] => test(first, second) || test(second, first),
            _ => false,
        }
    }

    /// The sets of names that can be displayed as this concept.
    fn readings(&self, concept: ConceptId) -> Vec<Set> {
        match &self.terms[concept] {
            Concept::Top => vec![Set::default()],
            Concept::And(members) => vec![members.iter().copied().collect(), Set::from_iter([concept])],
            _ => vec![Set::from_iter([concept])],
        }
    }

    /// Through any nesting, and without ⊤.
    fn conjuncts(&self, concept: ConceptId) -> Set {
        match &self.terms[concept] {
            Concept::Top => Set::default(),
            Concept::And(parts) => parts.iter().flat_map(|&part| self.conjuncts(part)).collect(),
            _ => Set::from_iter([concept]),
        }
    }

    fn is_set_of(&self, set: ConceptId, concept: ConceptId) -> bool {
        self.readings(set).contains(&self.conjuncts(concept))
    }

    fn is_normal_conjunct_of(&self, normal: ConceptId, whole: ConceptId) -> bool {
        self.conjuncts(whole).into_iter().any(|conjunct| match (&self.terms[normal], &self.terms[conjunct]) {
            (&Concept::Exists(own_role, set), &Concept::Exists(role, filler)) => {
                own_role == role && self.is_set_of(set, filler)
            }
            _ => normal == conjunct,
        })
    }
}
