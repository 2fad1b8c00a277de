//! The one further step that would make a refused move right.
//!
//! **Idea.** Such a *bridge* comes before the move, and gives the premise that it lacks. Or it comes after, and leads
//! from what the move does give to the sentence that the student wanted. In a calculus with a normal form, only the
//! deriver knows which sentences are in that, so it is asked. Elsewhere, inclusions between the concepts around the
//! move are tried on the checker.
//!
//! **Invariant.** This only words a refusal. Without hints, a bridge has no premises but those of the move.
//!
//! **Cost.** The numbers of premises, concepts and sentences that are tried are all limited.

use super::draft::Draft;
use super::forwards::Forwards;
use super::justification::relevant_axioms;
use super::offer::{Guidance, Offer, read_sentence};
use super::task::Move;
use crate::calculus::{Checker, Rule};
use crate::engine::Question;
use crate::logic::{ConceptId, IndexSet, Sentence, Terms};
use crate::numerals::listed;
use crate::write::text::bracketed;

const MOST_PREMISES: usize = 4;
const MOST_CONCEPTS: usize = 30;
/// Of the sentences at hand, for one bridge.
const MOST_NEIGHBOURS: usize = 12;
/// How many of those a bridge may use.
const MOST_ADDED: usize = 3;

struct Bridge {
    rule: Rule,
    premises: Vec<Sentence>,
    conclusion: Sentence,
    /// What the move gives, if the bridge comes after it.
    after: Option<Sentence>,
}

/// A refused move.
struct Gap {
    offer: Offer,
    /// As displayed.
    given: Vec<Sentence>,
    is_forwards: bool,
    /// The axioms and the derived sentences.
    proved: IndexSet<Sentence>,
    /// Whether a bridge may use those that the move does not.
    may_add: bool,
}

/// A sentence for the student, if one more step would help.
pub fn advice(
    question: &mut Question,
    draft: &Draft,
    step: &Move,
    guidance: Guidance,
    allows_hints: bool,
) -> Option<String> {
    let offer = Offer::read(question, step, guidance).ok()?;
    let given = offer.given.iter().map(|premise| question.as_displayed(premise)).collect();
    let mut proved = draft.derived(question);
    proved.extend(relevant_axioms(question));
    let may_add = allows_hints && guidance == Guidance::Full;
    let gap = Gap { offer, given, is_forwards: step.conclusion.is_some(), proved, may_add };

    let wanted = match &step.conclusion {
        Some(text) => read_sentence(question, "conclusion", text).ok()?,
        None => draft.sentences().nth(step.at)?.clone(),
    };
    let mut in_structure = Vec::new();
    if question.description().normalising_rule.is_some() && guidance == Guidance::Full {
        in_structure = vec![wanted.clone()];
        if gap.is_forwards {
            in_structure = Forwards::default().displayed_like(question, &wanted).ok()?;
        }
    }
    let bridge = if in_structure.is_empty() {
        gap.by_checker(question, &wanted)
    } else {
        in_structure.retain(|sentence| !gap.proved.contains(sentence));
        in_structure.iter().find_map(|wanted| gap.by_deriver(question, wanted))
    };
    match bridge {
        Some(bridge) => Some(bridge.in_words(question, gap.offer.rule)),
        None => gap.about_equivalence(question),
    }
}

impl Bridge {
    fn in_words(&self, question: &Question, offered: Rule) -> String {
        // Without their brackets, a sentence and its normal form would look the same.
        let show = |sentence: &Sentence| {
            let (shown, helpers) = question.show_with_helpers(sentence);
            bracketed(&shown, &helpers)
        };
        let mut step = format!("{} gives {}", question.rule_name(self.rule), show(&self.conclusion));
        if !self.premises.is_empty() {
            step += &format!(" from {}", listed(self.premises.iter().map(show), "and"));
        }
        let offered = question.rule_name(offered);
        match &self.after {
            Some(middle) => format!("One more step is needed: your {offered} gives {}, and then {step}.", show(middle)),
            None => format!("One more step is needed: {step}, and your {offered} can use that."),
        }
    }
}

impl Gap {
    fn is_given(&self, question: &mut Question, sentence: &Sentence) -> bool {
        self.given.contains(&question.as_displayed(sentence))
    }

    /// Whether it may be a premise of a bridge.
    fn is_at_hand(&self, question: &mut Question, sentence: &Sentence) -> bool {
        let is_given = self.is_given(question, sentence);
        if self.proved.contains(sentence) { is_given || self.may_add } else { is_given && !self.is_forwards }
    }

    /// A move backwards may have premises that are still open.
    fn may_use(&self, premises: &[Sentence]) -> bool {
        !self.is_forwards || premises.iter().all(|premise| self.proved.contains(premise))
    }

    /// `wanted` is a sentence of the structure.
    fn by_deriver(&self, question: &mut Question, wanted: &Sentence) -> Option<Bridge> {
        let steps = question.steps(wanted).ok()?;
        for (_, premises) in steps.iter().filter(|(rule, _)| **rule == self.offer.rule) {
            if let Some(bridge) = self.towards(question, premises) {
                return Some(bridge);
            }
        }
        for (&rule, premises) in steps.iter() {
            for middle in premises {
                if premises.iter().all(|other| other == middle || self.is_at_hand(question, other))
                    && !question.may_be_leaf(middle)
                    && self.offer.is_right_for(question, middle)
                    && let Ok(into_middle) = question.steps(middle)
                    && self.offer.meanings(question, &into_middle).iter().any(|meant| self.may_use(meant))
                {
                    let after = Some(middle.clone());
                    return Some(Bridge { rule, premises: premises.into(), conclusion: wanted.clone(), after });
                }
            }
        }
        None
    }

    /// A bridge from the move to one that has the premises `needed`.
    fn towards(&self, question: &mut Question, needed: &[Sentence]) -> Option<Bridge> {
        let mut lacking = needed.to_vec();
        lacking
            .retain(|premise| !self.is_given(question, premise) || self.is_forwards && !self.proved.contains(premise));
        let [lacking] = &lacking[..] else { return None };
        if self.proved.contains(lacking) || self.given.is_empty() {
            return None;
        }
        let needed: Vec<Sentence> = needed.iter().map(|premise| question.as_displayed(premise)).collect();
        for (&rule, premises) in question.steps(lacking).ok()?.iter() {
            let used: Vec<Sentence> = premises.iter().map(|premise| question.as_displayed(premise)).collect();
            if self.given.iter().all(|own| needed.contains(own) || used.contains(own))
                && premises.iter().all(|premise| self.is_at_hand(question, premise))
            {
                return Some(Bridge { rule, premises: premises.into(), conclusion: lacking.clone(), after: None });
            }
        }
        None
    }

    fn by_checker(&self, question: &mut Question, wanted: &Sentence) -> Option<Bridge> {
        if self.given.len() > MOST_PREMISES {
            return None;
        }
        let wanted = question.as_displayed(wanted);
        let proved = self.proved.iter().map(|sentence| question.as_displayed(sentence)).collect();
        let checker = question.calculus().checker(question.theory());
        Trial { gap: self, question, checker: &*checker, wanted, proved }.bridge()
    }

    /// For a move that would take more than one step to mend.
    fn about_equivalence(&self, question: &Question) -> Option<String> {
        let schema = question.description().schema(self.offer.rule)?;
        let equivalence = self.given.iter().find(|premise| matches!(premise, Sentence::Equivalence(_)))?;
        if schema.premises.iter().any(|premise| premise.contains('≡')) {
            return None;
        }
        let mut sides = equivalence.concepts();
        let direction = Sentence::Inclusion(sides.next()?, sides.next()?);
        let checker = question.calculus().checker(question.theory());
        let rule = rules(question).find(|&rule| checker.is_instance(rule, &[equivalence], &direction))?;
        let shown = question.show(equivalence);
        Some(format!(
            "{} takes no equivalence, but {} gives each direction of {shown}.",
            schema.name,
            question.rule_name(rule)
        ))
    }
}

fn rules(question: &Question) -> impl Iterator<Item = Rule> + use<> {
    (0..question.description().schemas.len()).map(Rule::at)
}

/// The search for a bridge by the checker. All its sentences are as displayed.
struct Trial<'a, 'e> {
    gap: &'a Gap,
    question: &'a Question<'e>,
    checker: &'a dyn Checker,
    wanted: Sentence,
    proved: IndexSet<Sentence>,
}

impl Trial<'_, '_> {
    fn bridge(&self) -> Option<Bridge> {
        let given: Vec<&Sentence> = self.gap.given.iter().collect();
        let rule = self.gap.offer.rule;
        let unproved: Vec<&Sentence> = given.iter().copied().filter(|own| !self.proved.contains(*own)).collect();
        if self.checker.is_instance(rule, &given, &self.wanted) {
            let [only] = unproved[..] else { return None };
            return self.step_into(only, &[]);
        }
        if self.gap.is_forwards && !unproved.is_empty() {
            return None;
        }
        let mut bridges = Vec::new();
        for middle in self.middles() {
            self.question.budget.check(0).ok()?;
            if self.checker.is_instance(rule, &given, &middle) {
                let after = Some(middle.clone());
                bridges.extend(self.step_into(&self.wanted, &[&middle]).map(|bridge| Bridge { after, ..bridge }));
            }
            if given.is_empty() || self.proved.contains(&middle) {
                continue;
            }
            for mut kept in subsets(&given, MOST_PREMISES) {
                let replaced: Vec<&Sentence> = given.iter().copied().filter(|own| !kept.contains(own)).collect();
                kept.push(&middle);
                if self.checker.is_instance(rule, &kept, &self.wanted) {
                    bridges.extend(self.step_into(&middle, &replaced));
                }
            }
        }
        // The one that adds least is most likely what the student had in mind.
        let is_added =
            |bridge: &Bridge, premise: &Sentence| !given.contains(&premise) && bridge.after.as_ref() != Some(premise);
        bridges.into_iter().min_by_key(|bridge| bridge.premises.iter().filter(|own| is_added(bridge, own)).count())
    }

    /// The sentences that could stand between the move and a bridge.
    fn middles(&self) -> Vec<Sentence> {
        let own: Vec<&Sentence> = self.gap.given.iter().chain([&self.wanted]).collect();
        let mut concepts = concepts_in(self.question.terms(), &own);
        concepts.extend(self.neighbours(&own).into_iter().flat_map(Sentence::concepts));
        concepts.truncate(MOST_CONCEPTS);
        let mut middles = Vec::new();
        for &sub in &concepts {
            middles.extend(concepts.iter().map(|&sup| Sentence::Inclusion(sub, sup)));
        }
        middles.retain(|middle| !own.contains(&middle));
        middles
    }

    /// The proved sentences that a bridge may use, and that share the most concepts with these.
    fn neighbours(&self, sentences: &[&Sentence]) -> Vec<&Sentence> {
        let terms = self.question.terms();
        let concepts = concepts_in(terms, sentences);
        let shared = |other: &Sentence| concepts_in(terms, &[other]).intersection(&concepts).count();
        let mut near: Vec<&Sentence> = self.proved.iter().collect();
        near.retain(|other| self.gap.may_add || self.gap.given.contains(other));
        near.retain(|other| **other != self.wanted && !sentences.contains(other) && shared(other) > 0);
        near.sort_by_cached_key(|other| std::cmp::Reverse(shared(other)));
        near.truncate(MOST_NEIGHBOURS);
        near
    }

    /// A step from all of `required`, and from as few other sentences as it takes.
    fn step_into(&self, conclusion: &Sentence, required: &[&Sentence]) -> Option<Bridge> {
        let is_goal = *conclusion == self.question.goal;
        let closing = self.question.description().closing_rules;
        let near = self.neighbours(&[required, &[conclusion]].concat());
        for added in subsets(&near, MOST_ADDED.saturating_sub(required.len())) {
            let premises = [required, &added].concat();
            for rule in rules(self.question).filter(|rule| is_goal || !closing.contains(rule)) {
                if self.checker.is_instance(rule, &premises, conclusion) {
                    let premises = premises.into_iter().cloned().collect();
                    return Some(Bridge { rule, premises, conclusion: conclusion.clone(), after: None });
                }
            }
        }
        None
    }
}

/// The sides of the sentences, and what those are made of.
fn concepts_in(terms: &Terms, sentences: &[&Sentence]) -> IndexSet<ConceptId> {
    let sides: Vec<ConceptId> = sentences.iter().flat_map(|sentence| sentence.concepts()).collect();
    let parts = sides.iter().flat_map(|&side| terms[side].children());
    sides.iter().chain(parts).copied().collect()
}

/// Those with at most this many members, the smallest first.
fn subsets<'s>(all: &[&'s Sentence], most: usize) -> Vec<Vec<&'s Sentence>> {
    let mut subsets = vec![Vec::new()];
    for &member in all {
        for earlier in 0..subsets.len() {
            if subsets[earlier].len() < most {
                subsets.push([&subsets[earlier][..], &[member]].concat());
            }
        }
    }
    subsets.sort_by_key(Vec::len);
    subsets
}
