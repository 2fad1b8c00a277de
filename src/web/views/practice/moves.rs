//! The ways to change the list of a student's moves.

use yew::prelude::*;

use super::exercise::ExerciseProps;
use crate::teach::practice::{Attempt, Move};
use crate::web::dom;

pub struct Moves {
    /// It takes the place of a move that was refused.
    pub add: Callback<Move>,
    /// The buttons that take moves back.
    pub controls: Html,
    /// For the element around the form. A move replaces the form, and the focus goes on in the next one.
    pub root: NodeRef,
}

/// `accepted` is how many of the attempt's moves are right.
#[hook]
pub fn use_moves(props: &ExerciseProps, accepted: usize) -> Moves {
    let root = use_node_ref();
    let has_moved = use_mut_ref(|| false);
    // What "Start again" has taken away.
    let erased = use_state(Vec::<Move>::new);
    use_effect_with(accepted, {
        let root = root.clone();
        let has_moved = has_moved.clone();
        move |_| {
            if has_moved.take()
                && let Some(root) = root.cast()
                && let Some(next) = dom::elements(&root, "#conclusion, [data-testid=rule], .narration").next()
            {
                dom::focus(&next);
            }
        }
    });

    let attempt = props.attempt.clone();
    let set_moves = props.on_change.reform(move |moves: Vec<Move>| {
        has_moved.replace(true);
        Attempt { moves, ..attempt.clone() }
    });
    let moves = props.attempt.moves.clone();
    let first = |count: usize| moves[..count.min(moves.len())].to_vec();
    let right = first(accepted);
    let add = set_moves.reform(move |step: Move| [&right[..], &[step]].concat());
    let all_but_last = first(accepted.saturating_sub(1));
    let undo = set_moves.reform(move |_| all_but_last.clone());

    let can_restore = moves.is_empty() && !erased.is_empty();
    let is_untouched = moves.is_empty() && erased.is_empty();
    let erase_or_restore = set_moves.reform(move |_| {
        let next = if can_restore { (*erased).clone() } else { Vec::new() };
        erased.set(moves.clone());
        next
    });
    let controls = html! {
        <>
            <button type="button" disabled={accepted == 0} onclick={undo}>{"Undo"}</button>
            <button type="button" disabled={is_untouched} onclick={erase_or_restore}>
                {if can_restore { "Restore" } else { "Start again" }}
            </button>
        </>
    };
    Moves { add, controls, root }
}
