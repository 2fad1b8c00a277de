//! The buttons that change the list of a student's moves.

use yew::prelude::*;

use super::exercise::ExerciseProps;
use crate::teach::practice::{Attempt, Move, MoveForm};
use crate::web::dom;

pub struct Moves {
    pub apply: Callback<Move>,
    pub fill: Callback<MoveForm>,
    /// The buttons that take moves back, and bring them back.
    pub controls: Html,
    /// For the element around the form. A move replaces the form, and the focus goes on in the next one.
    pub root: NodeRef,
}

/// `accepted` is how many of the attempt's moves are right.
#[hook]
pub fn use_moves(props: &ExerciseProps, accepted: usize) -> Moves {
    let root = use_node_ref();
    let has_moved = use_mut_ref(|| false);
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

    let attempt = &props.attempt;
    // Until the last change has been judged, `accepted` is that of the moves before it.
    let accepted = accepted.min(attempt.moves.len());
    let button = |label: &'static str, is_enabled: bool, change: fn(&mut Attempt, usize)| {
        let has_moved = has_moved.clone();
        let onclick = props.on_attempt(move |attempt, _: MouseEvent| {
            has_moved.replace(true);
            change(attempt, accepted);
        });
        html! { <button type="button" disabled={!is_enabled} {onclick}>{label}</button> }
    };
    let controls = html! {
        <>
            {button("Undo", attempt.can_undo(), Attempt::undo)}
            {button("Redo", !attempt.scratch.undone.is_empty(), Attempt::redo)}
            {match attempt.can_restore() {
                true => button("Restore", true, |attempt, _| attempt.restore()),
                false => button("Start again", !attempt.moves.is_empty(), |attempt, _| attempt.start_again()),
            }}
        </>
    };
    let apply = props.on_attempt(move |attempt, step| {
        has_moved.replace(true);
        attempt.apply(accepted, step);
    });
    let fill = props.on_attempt(|attempt, form| attempt.scratch.form = Some(form));
    Moves { apply, fill, controls, root }
}
