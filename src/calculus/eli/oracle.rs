//! The paper's oracle for ELI: the steps into a sentence, one at a time, in polynomial space and without saturating.
//!
//! **Idea.** Read backwards, CR2 and CR3 leave a choice of a set of names: the left side `K` of the last premise, or
//! the filler `L`. The candidates lie in a few [`Span`]s, and are counted through. A [`Lookahead`] drops those whose
//! premises cannot hold.
//!
//! CR2 also needs its `K` to *appear*, and to decide that is as hard as entailment. So where a lookahead from the
//! axioms cannot tell, the step is listed as doubtful.
//!
//! **Invariant.** Every step of the structure is listed. One that is not doubtful is in the structure, if its left side
//! appears and its premises have proofs.
//!
//! **Cost.** Exponential time for each sentence.

use std::rc::Rc;

use super::lookahead::{Beyond, Derived, Lookahead, Names, Span, along, names_of};
use super::normalise::NormalForm;
use super::rules;
use super::sets::is_atom;
use crate::calculus::{Listed, Step, StepCursor};
use crate::hypergraph::Exhausted;
use crate::logic::Sentence::{self, Inclusion};
use crate::logic::{Concept, ConceptId, IndexSet, Mark, Role, Terms};
use crate::search::Budget;

/// How many successors are looked at to judge one premise, and how many to tell which sets appear.
const SUCCESSORS_FOR_A_PREMISE: usize = 8;
const SUCCESSORS_FOR_APPEARING: usize = 64;

pub struct Oracle {
    form: Rc<NormalForm>,
    /// Sets that appear. So does each single name that is derived.
    certain: IndexSet<Span>,
    /// No other sets do.
    possible: IndexSet<Span>,
}

impl Oracle {
    pub fn new(terms: &Terms, form: Rc<NormalForm>) -> Self {
        let left_sides = form.targets.iter().chain(&form.axioms).map(|sentence| names_of(terms, sentence.set));
        let mut certain: IndexSet<Span> = left_sides.map(Span::of_one).collect();
        let mut roots: Vec<Names> = certain.iter().map(|span| span.least.clone()).collect();
        let mut any_filler = Derived::default();
        for &side in form.right_sides() {
            any_filler.right_sides.insert(side);
            if let Concept::ForAll(_, name) = terms[side] {
                roots.push(Names::from([name]));
            }
        }

        let mut possible = certain.clone();
        let lookahead = Lookahead::new(terms, &form, roots, SUCCESSORS_FOR_APPEARING, Beyond::Nothing);
        for derived in lookahead.sets.values() {
            certain.extend(derived.successors(terms).into_iter().map(|(_, fillers)| fillers));
        }
        if lookahead.is_whole {
            possible = certain.clone();
        } else {
            possible.extend(any_filler.successors(terms).into_iter().map(|(_, fillers)| fillers));
        }
        Self { form: form.clone(), certain, possible }
    }

    /// All that these names derive, and perhaps more.
    fn may_derive(&self, terms: &Terms, names: &Names) -> Derived {
        let roots = vec![names.clone()];
        Lookahead::new(terms, &self.form, roots, SUCCESSORS_FOR_A_PREMISE, Beyond::Everything)
            .sets
            .swap_remove_index(0)
            .unwrap_or_default()
            .1
    }

    /// The same for one right side, which may be an existential that CR4 has made.
    fn may_give(terms: &Terms, derived: &Derived, side: ConceptId) -> bool {
        let Concept::Exists(role, filler) = terms[side] else { return derived.right_sides.contains(&side) };
        let filler = names_of(terms, filler);
        derived.successors(terms).iter().any(|(own, fillers)| *own == role && fillers.contains(&filler))
    }
}

/// A rule with a choice of a set.
#[derive(Clone, Copy, PartialEq)]
enum Choice {
    /// CR2.
    LeftSide,
    /// CR3, with the universal that the filler must have.
    Filler(Role, ConceptId),
}

pub struct Cursor {
    oracle: Rc<Oracle>,
    set: ConceptId,
    sup: ConceptId,
    /// The steps that leave no choice.
    fixed: std::vec::IntoIter<Step>,
    choices: Vec<(Choice, Span)>,
    /// A position in `choices`, and the set of its span that is next.
    position: usize,
    next: Option<Names>,
    /// Later terms belong to steps that have been given up.
    mark: Mark,
}

impl Cursor {
    pub fn new(oracle: Rc<Oracle>, terms: &mut Terms, conclusion: &Sentence) -> Self {
        let mut fixed = oracle.form.steps_into(conclusion).to_vec();
        let mut choices = Vec::new();
        let (set, sup) = normal_sides(terms, conclusion).unwrap_or((ConceptId::TOP, ConceptId::TOP));
        let names = names_of(terms, set);
        let derived = oracle.may_derive(terms, &names);
        if names.contains(&sup) {
            fixed.push(Step { rule: rules::CR1, premises: Vec::new() });
        }
        if Oracle::may_give(terms, &derived, sup) {
            fixed.extend(widenings(terms, &derived, set, sup));
            choices = list_choices(&oracle, terms, &derived, sup);
        }
        let next = choices.first().map(|(_, span)| span.least.clone());
        Self { oracle, set, sup, fixed: fixed.into_iter(), choices, position: 0, next, mark: terms.mark() }
    }

    /// Each set of each span in turn, but for those that an earlier span had.
    fn next_choice(&mut self, budget: &Budget) -> Result<Option<(Choice, Names)>, Exhausted> {
        while let Some(names) = self.next.take() {
            budget.check(0)?;
            let (choice, span) = &self.choices[self.position];
            let is_new =
                !self.choices[..self.position].iter().any(|(own, earlier)| own == choice && earlier.contains(&names));
            self.next = successor_in(span, &names);
            if self.next.is_none() {
                self.position += 1;
                self.next = self.choices.get(self.position).map(|(_, span)| span.least.clone());
            }
            if is_new {
                return Ok(Some((*choice, names)));
            }
        }
        Ok(None)
    }

    fn step_for(&self, terms: &mut Terms, choice: Choice, names: &Names) -> Option<Listed> {
        let Self { set, sup, .. } = *self;
        let is_detour = choice == Choice::LeftSide && (names.contains(&sup) || *names == names_of(terms, set));
        if is_detour || !may_serve(&self.oracle, terms, choice, names, sup) {
            return None;
        }
        let chosen = terms.and(names.iter().copied());
        Some(match choice {
            Choice::LeftSide => Listed {
                rule: rules::CR2,
                premises: names.iter().map(|&name| Inclusion(set, name)).chain([Inclusion(chosen, sup)]).collect(),
                is_doubtful: names.len() != 1 && !self.oracle.certain.iter().any(|span| span.contains(names)),
            },
            Choice::Filler(role, universal) => Listed {
                rule: rules::CR3,
                premises: vec![Inclusion(set, terms.exists(role, chosen)), Inclusion(chosen, universal)],
                is_doubtful: false,
            },
        })
    }
}

impl StepCursor for Cursor {
    fn next(&mut self, terms: &mut Terms, budget: &Budget) -> Result<Option<Listed>, Exhausted> {
        terms.roll_back(self.mark);
        if let Some(Step { rule, premises }) = self.fixed.next() {
            return Ok(Some(Listed { rule, premises, is_doubtful: false }));
        }
        while let Some((choice, names)) = self.next_choice(budget)? {
            if let Some(step) = self.step_for(terms, choice, &names) {
                return Ok(Some(step));
            }
        }
        Ok(None)
    }
}

/// Its two sides, if it has a set of names on the left.
fn normal_sides(terms: &Terms, sentence: &Sentence) -> Option<(ConceptId, ConceptId)> {
    let Inclusion(set, sup) = *sentence else { return None };
    names_of(terms, set).iter().all(|&name| is_atom(&terms[name])).then_some((set, sup))
}

/// The steps of CR4.
fn widenings(terms: &mut Terms, derived: &Derived, set: ConceptId, sup: ConceptId) -> Vec<Step> {
    let Concept::Exists(role, filler) = terms[sup] else { return Vec::new() };
    let mut steps = Vec::new();
    for name in along(terms, role, &derived.right_sides) {
        let mut rest = names_of(terms, filler);
        if rest.remove(&name) {
            let rest = terms.and(rest);
            let narrower = terms.exists(role, rest);
            let universal = terms.intern(Concept::ForAll(role, name));
            if Oracle::may_give(terms, derived, narrower) {
                steps.push(Step {
                    rule: rules::CR4,
                    premises: vec![Inclusion(set, narrower), Inclusion(set, universal)],
                });
            }
        }
    }
    steps
}

/// The left sides of axioms come first, since most proofs need no others.
fn list_choices(oracle: &Oracle, terms: &Terms, derived: &Derived, sup: ConceptId) -> Vec<(Choice, Span)> {
    let names: Names = derived.right_sides.iter().copied().filter(|&side| is_atom(&terms[side])).collect();
    let stated = oracle.form.left_sides_of(sup).iter().map(|&left| Span::of_one(names_of(terms, left)));
    let single = names.iter().map(|&name| Span::of_one(Names::from([name])));
    let within_names = |span: Span| {
        let most = &span.most & &names;
        span.least.is_subset(&names).then_some((Choice::LeftSide, Span { most, ..span }))
    };
    let mut choices: Vec<(Choice, Span)> = stated.filter_map(within_names).collect();
    for (role, fillers) in derived.successors(terms) {
        if let Some(universal) = terms.find(&Concept::ForAll(role.inverse(), sup)) {
            choices.push((Choice::Filler(role, universal), fillers));
        }
    }
    choices.extend(single.chain(oracle.possible.iter().cloned()).filter_map(within_names));
    // More names derive more, so if the largest set of a span cannot serve, none can.
    choices.retain(|(choice, span)| span.least == span.most || may_serve(oracle, terms, *choice, &span.most, sup));
    choices
}

/// Whether the premise that has these names for its left side may hold.
fn may_serve(oracle: &Oracle, terms: &Terms, choice: Choice, names: &Names, sup: ConceptId) -> bool {
    let needed = match choice {
        Choice::LeftSide => sup,
        Choice::Filler(_, universal) => universal,
    };
    Oracle::may_give(terms, &oracle.may_derive(terms, names), needed)
}

/// Counts in binary, with a digit for each name that a set of the span may have or lack.
fn successor_in(span: &Span, names: &Names) -> Option<Names> {
    let mut next = names.clone();
    for &digit in span.most.difference(&span.least) {
        if next.insert(digit) {
            return Some(next);
        }
        next.remove(&digit);
    }
    None
}
