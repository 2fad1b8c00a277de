//! Replays a student's moves, from a draft that is just the goal.
//!
//! **Idea.** A move [`backwards`] gives a rule and premises for an *open* sentence: one that has no step yet, and is no
//! axiom. A move [`forwards`] derives a sentence from axioms and from what is derived already. The proof is finished
//! when the goal rests on nothing open.
//!
//! **Invariant.** The draft has no circle. Under [`Guidance::Full`], it can be completed to a proof.
//!
//! **Cost.** One run of Algorithm 1 for each premise of each move backwards. The first move forwards lists the goal's
//! structure.

use super::backwards::backwards;
use super::draft::Draft;
use super::forwards::Forwards;
use super::offer::{Guidance, Mistake, Offer, explained};
use super::task::Move;
use crate::engine::Question;

/// No exercise is that long, and a hand-in must not hold up the others.
const MOST_MOVES: usize = 1000;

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
    let mut replay = Replay { draft, accepted: 0, mistake: None, latest_forwards: None };
    let mut forwards = Forwards::default();
    for step in moves {
        match replay.play(question, step, guidance, &mut forwards) {
            Ok(()) => replay.accepted += 1,
            // The student went on from it, so it was needed before the axioms changed.
            Err(Mistake::Needless(_)) if replay.accepted + 1 < moves.len() => replay.accepted += 1,
            Err(mistake) => {
                replay.mistake = Some(mistake);
                break;
            }
        }
    }
    replay
}

impl Replay {
    fn play(
        &mut self,
        question: &mut Question,
        step: &Move,
        guidance: Guidance,
        forwards: &mut Forwards,
    ) -> Result<(), Mistake> {
        if self.accepted == MOST_MOVES {
            return Err(explained(format!("A proof can have at most {MOST_MOVES} moves.")));
        }
        question.budget.check(0).map_err(explained)?;
        let offer = Offer::read(question, step, guidance)?;
        match &step.conclusion {
            Some(conclusion) => {
                self.latest_forwards = Some(forwards.derive(question, &mut self.draft, &offer, conclusion)?)
            }
            None => backwards(question, &mut self.draft, &offer, step.at)?,
        }
        Ok(())
    }
}
