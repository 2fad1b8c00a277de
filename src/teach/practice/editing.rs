//! The ways in which a student changes their list of moves. None of them loses a move.
//!
//! `accepted` is how many of the moves are right. The next one, if there is one, has been refused, and any after
//! that are waiting for it to be mended.

use super::task::{Attempt, Entries, Move};

impl Move {
    /// Whether both derive the same sentence.
    fn has_aim_of(&self, other: &Self) -> bool {
        self.at == other.at && self.conclusion == other.conclusion
    }
}

impl Attempt {
    /// The move takes the place of the one that was refused, or of the one that was undone for the same sentence.
    pub fn apply(&mut self, accepted: usize, step: Move) {
        self.scratch.undone.pop_if(|undone| undone.has_aim_of(&step));
        self.put(accepted, step);
    }

    fn put(&mut self, accepted: usize, step: Move) {
        match self.moves.get_mut(accepted) {
            Some(refused) => *refused = step,
            None => self.moves.push(step),
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.moves.is_empty() || self.can_restore()
    }

    /// Takes back a refused move with those that wait for it, or else the last good one, or else a new start.
    pub fn undo(&mut self, accepted: usize) {
        if self.can_restore() {
            return self.restore();
        }
        let kept = if accepted < self.moves.len() { accepted } else { self.moves.len().saturating_sub(1) };
        self.scratch.undone.extend(self.moves.drain(kept..).rev());
        self.scratch.form = None;
    }

    pub fn redo(&mut self, accepted: usize) {
        if let Some(step) = self.scratch.undone.pop() {
            self.put(accepted, step);
            self.scratch.form = None;
        }
    }

    pub fn start_again(&mut self) {
        self.scratch.erased = std::mem::take(&mut self.moves);
        self.scratch.form = None;
    }

    pub fn can_restore(&self) -> bool {
        self.moves.is_empty() && !self.scratch.erased.is_empty()
    }

    pub fn restore(&mut self) {
        self.moves = std::mem::take(&mut self.scratch.erased);
        self.scratch.form = None;
    }

    /// Whether it has all of the other's answer.
    pub fn continues(&self, other: &Self) -> bool {
        let has_entries = other.entries == Entries::default() || self.entries == other.entries;
        has_entries && self.moves.starts_with(&other.moves)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn step(at: usize, rule: &str) -> Move {
        Move { at, rule: rule.into(), ..Move::default() }
    }

    fn three_moves() -> Attempt {
        Attempt { moves: vec![step(0, "a"), step(1, "b"), step(2, "c")], ..Attempt::default() }
    }

    fn rules(attempt: &Attempt) -> String {
        attempt.moves.iter().map(|step| step.rule.as_str()).collect()
    }

    #[test]
    fn undoing_a_refused_move_keeps_the_good_ones() {
        let mut attempt = three_moves();
        attempt.undo(2);
        assert_eq!(rules(&attempt), "ab");
        attempt.undo(2);
        assert_eq!(rules(&attempt), "a");
        attempt.redo(1);
        attempt.redo(2);
        assert_eq!(attempt, three_moves());
    }

    #[test]
    fn mending_a_move_keeps_the_later_ones() {
        let mut refused = three_moves();
        refused.apply(1, step(1, "x"));
        assert_eq!(rules(&refused), "axc");

        let mut undone = three_moves();
        undone.undo(3);
        undone.undo(2);
        undone.apply(1, step(1, "x"));
        undone.redo(2);
        assert_eq!(undone, refused);
    }

    #[test]
    fn a_new_start_can_be_undone() {
        let mut attempt = three_moves();
        attempt.start_again();
        assert_eq!(rules(&attempt), "");
        attempt.undo(0);
        assert_eq!(attempt, three_moves());
    }
}
