//! Which attempt belongs to which task, when the sheet may have changed since.
//!
//! **Idea.** An attempt can go only to a task with its kind and goal. Among several such tasks, the [`CLUES`] decide,
//! the surest first. A clue pairs tasks and attempts in their order, and only if it fits equally many of each.
//!
//! **Invariant.** No attempt goes to two tasks.

use super::key::Key;
use crate::calculus::described;
use crate::teach::practice::Attempt;

pub struct Work<'a> {
    /// Of the task as it was then.
    pub key: Key<'a>,
    pub attempt: &'a Attempt,
}

type Clue = fn(&Key, &Work) -> bool;

const CLUES: [Clue; 8] = [
    // The task has not changed, or only in its comments.
    |task, work| task.fingerprint == work.key.fingerprint,
    |task, work| task.axioms == work.key.axioms && task.settings == work.key.settings,
    // Its axioms have been corrected.
    |task, work| task.settings == work.key.settings && task.place == work.key.place,
    |task, work| task.settings == work.key.settings,
    // Its settings have been.
    |task, work| task.place == work.key.place && (task.is_only_one_with_its_goal() || has_rules_for(task, work)),
    // A key of the first release does not tell its calculus, but the moves do.
    |task, work| {
        let tells = !work.attempt.moves.is_empty() && described(task.calculus()).is_some();
        work.key.place.is_empty() && tells && has_rules_for(task, work)
    },
    |task, work| work.key.place.is_empty() && has_rules_for(task, work),
    |task, work| work.key.place.is_empty() && task.is_only_one_with_its_goal(),
];

/// For each task, a position in `works`.
pub fn positions(tasks: &[Key], works: &[Work]) -> Vec<Option<usize>> {
    let mut positions = vec![None; tasks.len()];
    for clue in CLUES {
        let fits = |task: usize, work: usize| {
            tasks[task].kind_and_goal == works[work].key.kind_and_goal && clue(&tasks[task], &works[work])
        };
        for task in 0..tasks.len() {
            if positions[task].is_some() {
                continue;
            }
            let mut candidates = (0..works.len()).filter(|&work| fits(task, work) && !positions.contains(&Some(work)));
            let Some(first) = candidates.next() else { continue };
            let rivals = (0..tasks.len()).filter(|&other| positions[other].is_none() && fits(other, first));
            if rivals.count() == 1 + candidates.count() {
                positions[task] = Some(first);
            }
        }
    }
    positions
}

/// `auto` may have any rule. The last move does not count if there are others, since it may be a mistake.
fn has_rules_for(task: &Key, work: &Work) -> bool {
    let Some(calculus) = described(task.calculus()) else { return true };
    let moves = &work.attempt.moves;
    let accepted = if moves.len() > 1 { &moves[..moves.len() - 1] } else { moves };
    accepted.iter().all(|step| calculus.rule_named(&step.rule).is_some())
}
