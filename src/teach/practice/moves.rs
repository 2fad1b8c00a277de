//! Replays a student's moves, from a draft that is just the goal.
//!
//! **Idea.** A move backwards gives a rule and premises for an *open* sentence: one that has no step yet, and is no
//! axiom. A move forwards derives a sentence from axioms and from what is derived already. Either is right if the
//! deriver has that step. The proof is finished when the goal rests on nothing open.
//!
//! **Invariant.** The draft has no circle. Under [`Guidance::Full`] it can also be completed to a proof: a move is
//! taken in only if each of its premises has a proof that keeps to the draft's steps, the new one included.
//!
//! **Cost.** One run of Algorithm 1 for each premise of each move backwards.

use super::completion::complete;
use super::draft::Draft;
use super::mistakes::{Mistake, Offer, explained};
use super::task::Move;
use crate::engine::Question;
use crate::logic::{IndexSet, Sentence};
use crate::write::text::bracketed;

/// No exercise is that long, and a hand-in must not hold up the others.
const MOST_MOVES: usize = 1000;

#[derive(Clone, Copy, PartialEq)]
pub enum Guidance {
    Full,
    /// Any instance of a rule is right, and nothing is said about what follows from what. That would answer a task
    /// which asks whether the goal follows.
    RulesOnly,
}

pub struct Replay {
    pub draft: Draft,
    /// How many of the moves were right, and what is wrong with the next.
    pub accepted: usize,
    pub mistake: Option<Mistake>,
    /// The number of the sentence that was last derived forwards.
    pub latest_forwards: Option<usize>,
}

pub fn replay(question: &mut Question, moves: &[Move], guidance: Guidance) -> Replay {
    let draft = Draft::new(question.goal.clone());
    let mut player = Player { question, guidance, draft, latest_forwards: None };
    let mut accepted = 0;
    let mut mistake = None;
    for step in moves {
        if accepted == MOST_MOVES {
            mistake = Some(explained(format!("A proof can have at most {MOST_MOVES} moves.")));
        } else {
            mistake = player.play(step).err();
        }
        if mistake.is_some() {
            break;
        }
        accepted += 1;
    }
    Replay { draft: player.draft, accepted, mistake, latest_forwards: player.latest_forwards }
}

struct Player<'a, 'e> {
    question: &'a mut Question<'e>,
    guidance: Guidance,
    draft: Draft,
    latest_forwards: Option<usize>,
}

impl Player<'_, '_> {
    fn play(&mut self, step: &Move) -> Result<(), Mistake> {
        self.question.budget.check(0).map_err(explained)?;
        let offer = Offer::read(self.question, step)?;
        if let Some(conclusion) = &step.conclusion {
            let conclusion = self.question.read("the conclusion", conclusion).map_err(explained)?;
            return self.forwards(&offer, &conclusion);
        }
        if self.draft.lacks_step(step.at) && !self.question.may_be_leaf(self.draft.sentence(step.at)) {
            return self.backwards(&offer, step.at);
        }
        // An edit since the move has made an axiom of its sentence, or has renumbered the sentences. It stays if it
        // still fits one.
        let count = self.draft.sentences().len();
        if step.at < count {
            for number in 0..count {
                if self.draft.lacks_step(number) && self.backwards(&offer, number).is_ok() {
                    return Ok(());
                }
            }
        }
        Err(explained("That sentence is not open."))
    }

    fn backwards(&mut self, offer: &Offer, number: usize) -> Result<(), Mistake> {
        let conclusion = self.draft.sentence(number).clone();
        let mut meanings = offer.meanings(self.question, &conclusion)?;
        if meanings.is_empty() && self.takes_on_its_shape(offer, &conclusion) {
            meanings.push(offer.given.iter().cloned().collect());
        }
        let mut first_mistake = None;
        for premises in meanings {
            let mut extended = self.draft.clone();
            extended.set_step(&conclusion, offer.rule, &premises);
            match self.check_that_all_can_be_proved(&extended, number, &premises) {
                Ok(()) => {
                    self.draft = extended;
                    return Ok(());
                }
                Err(mistake) => first_mistake = first_mistake.or(Some(mistake)),
            }
        }
        Err(first_mistake.unwrap_or_else(|| offer.mistake(self.question, &conclusion, self.guidance)))
    }

    /// `extended` has the new step, from `premises` into the sentence with the number `conclusion`.
    fn check_that_all_can_be_proved(
        &mut self,
        extended: &Draft,
        conclusion: usize,
        premises: &[Sentence],
    ) -> Result<(), Mistake> {
        let dependants = extended.dependants(conclusion);
        for premise in premises {
            if dependants.contains(premise) {
                return Err(self.circle(premise));
            }
            if self.guidance == Guidance::Full
                && complete(self.question, extended, premise).map_err(explained)?.is_none()
            {
                let displayed = self.question.as_displayed(premise);
                return Err(Mistake::DeadEnd { premise: self.question.show(&displayed) });
            }
        }
        Ok(())
    }

    fn circle(&self, premise: &Sentence) -> Mistake {
        let shown = self.question.show(premise);
        explained(format!("That goes round in a circle: the proof of {shown} rests on this sentence."))
    }

    /// Whether a step that the deriver does not list is right all the same.
    fn takes_on_its_shape(&mut self, offer: &Offer, conclusion: &Sentence) -> bool {
        let is_lenient = self.guidance == Guidance::RulesOnly || !self.question.description().lists_every_step;
        is_lenient && !offer.given.contains(conclusion) && offer.is_instance_of(offer.rule, self.question, conclusion)
    }

    fn forwards(&mut self, offer: &Offer, written: &Sentence) -> Result<(), Mistake> {
        let derived = self.draft.derived(self.question);
        self.check_that_all_are_at_hand(offer, &derived)?;

        let mut steps = Vec::new();
        for conclusion in self.question.sentences_displayed_as(written) {
            for premises in offer.meanings(self.question, &conclusion)? {
                steps.push(Inference { premises, conclusion: conclusion.clone() });
            }
        }
        let is_at_hand = |question: &Question, premise| question.may_be_leaf(premise) || derived.contains(premise);
        if self.takes_on_its_shape(offer, written) {
            steps.push(Inference { premises: offer.given.iter().cloned().collect(), conclusion: written.clone() });
        }
        let Some(first) = steps.first() else { return Err(offer.mistake(self.question, written, self.guidance)) };

        let mut possible: Vec<&Inference> = steps.iter().collect();
        possible.retain(|step| step.premises.iter().all(|premise| is_at_hand(self.question, premise)));
        if possible.is_empty() {
            let lacking = first.premises.iter().find(|premise| !is_at_hand(self.question, premise));
            let (sentence, helpers) = self.question.show_with_helpers(lacking.expect("that is why it is not possible"));
            let normal = bracketed(&sentence, &helpers);
            return Err(explained(format!("This step needs {normal}, which is in normal form. Derive that first.")));
        }
        possible.retain(|step| !self.question.may_be_leaf(&step.conclusion));
        if possible.is_empty() {
            return Err(explained(format!("{} is an axiom, and needs no step.", self.question.show(written))));
        }

        let circular = self.premise_in_circle(possible[0]);
        possible.retain(|step| self.premise_in_circle(step).is_none());
        if possible.is_empty() {
            return Err(self.circle(circular.expect("that is why none is left")));
        }

        // The student cannot tell apart sentences that are displayed alike, so each of them counts as derived.
        let mut new = IndexSet::default();
        for step in &possible {
            if !derived.contains(&step.conclusion) && new.insert(&step.conclusion) {
                self.latest_forwards = Some(self.draft.set_step(&step.conclusion, offer.rule, &step.premises));
            }
        }
        if new.is_empty() { self.derive_anew(offer, possible[0]) } else { Ok(()) }
    }

    fn premise_in_circle<'s>(&self, step: &'s Inference) -> Option<&'s Sentence> {
        let dependants = self.draft.dependants(self.draft.number_of(&step.conclusion)?);
        step.premises.iter().find(|premise| dependants.contains(premise))
    }

    fn check_that_all_are_at_hand(&mut self, offer: &Offer, derived: &IndexSet<Sentence>) -> Result<(), Mistake> {
        let derived: IndexSet<Sentence> = derived.iter().map(|sentence| self.question.as_displayed(sentence)).collect();
        for premise in &offer.given {
            let displayed = self.question.as_displayed(premise);
            if !derived.contains(&displayed) && !self.question.may_be_leaf(&displayed) {
                let shown = self.question.show(premise);
                return Err(explained(format!(
                    "{shown} is no axiom, and you have not derived it. Derive it first, or work backwards."
                )));
            }
        }
        Ok(())
    }

    /// A student who looks for a better proof may give a sentence another step.
    fn derive_anew(&mut self, offer: &Offer, Inference { premises, conclusion }: &Inference) -> Result<(), Mistake> {
        let earlier = self.draft.step_into(conclusion).expect("a derived sentence has a step");
        if earlier.rule == offer.rule && IndexSet::from_iter(&earlier.premises) == IndexSet::from_iter(premises) {
            return Err(explained("You have taken that step already."));
        }
        self.latest_forwards = Some(self.draft.set_step(conclusion, offer.rule, premises));
        Ok(())
    }
}

/// One thing that a move forwards can mean.
struct Inference {
    premises: Vec<Sentence>,
    conclusion: Sentence,
}
