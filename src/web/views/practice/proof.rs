//! A proof under construction: the form for the next step, beside the drawing.

use std::rc::Rc;

use yew::prelude::*;

use super::exercise::{ExerciseProps, method};
use super::step::{StepForm, Target};
use crate::layout::{Shape, Sketch, SketchVertex, Spotlight};
use crate::teach::practice::{Attempt, Board, Move};
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::widgets::{Look, ModelPane, ProofPane, radios, select, sentence};

#[derive(Clone, Copy, PartialEq)]
enum Direction {
    Backwards,
    Forwards,
}

const DIRECTIONS: [(Direction, &str); 2] = [(Direction::Backwards, "Backwards"), (Direction::Forwards, "Forwards")];

fn sketch_of(board: &Board) -> Sketch {
    let mut vertices: Vec<SketchVertex> = board.vertices.iter().map(SketchVertex::from).collect();
    for open in &board.open {
        vertices[open.vertex].shape = Shape::Open;
    }
    Sketch::new(vertices)
}

#[component]
pub fn ProofBuilder(props: &ExerciseProps) -> Html {
    let exercise = &props.exercise;
    let board = exercise.board.as_ref().expect("it is shown for a board");
    let moves = &props.attempt.moves;
    let direction = use_state(|| match moves.last() {
        Some(Move { conclusion: Some(_), .. }) => Direction::Forwards,
        _ => Direction::Backwards,
    });
    // What "Start again" has taken away.
    let erased = use_state(Vec::<Move>::new);
    let picked = use_state(|| None::<usize>);
    let sketch = ByIdentity(use_memo(exercise.clone(), |_| sketch_of(board)));
    let latest = ByIdentity(use_memo(board.latest.clone(), |latest| Sketch::of(latest)));
    let best = ByIdentity(use_memo(exercise.proof.clone(), |proof| Sketch::of(proof)));

    // A move replaces the form, and the focus goes on in the next one.
    let root = use_node_ref();
    let has_moved = use_mut_ref(|| false);
    use_effect_with(board.accepted, {
        let root = root.clone();
        let has_moved = has_moved.clone();
        move |_| {
            let next =
                root.cast().and_then(|root| dom::elements(&root, "#conclusion, [data-testid=rule], .narration").next());
            if has_moved.take()
                && let Some(next) = next
            {
                dom::focus(&next);
            }
        }
    });
    let accepted = board.accepted;
    let attempt = props.attempt.clone();
    let set_moves = props.on_change.reform(move |moves: Vec<Move>| {
        has_moved.replace(true);
        Attempt { moves, ..attempt.clone() }
    });
    let first_moves = |count: usize| moves[..count.min(moves.len())].to_vec();
    let all_but_last = first_moves(accepted.saturating_sub(1));
    let undo = set_moves.reform(move |_| all_but_last.clone());
    let can_bring_back = moves.is_empty() && !erased.is_empty();
    let present = moves.clone();
    let exchange = set_moves.reform(move |_| {
        let next = if can_bring_back { (*erased).clone() } else { Vec::new() };
        erased.set(present.clone());
        next
    });
    let controls = html! {
        <>
            <button type="button" disabled={accepted == 0} onclick={undo}>{"Undo"}</button>
            <button type="button" disabled={moves.is_empty() && !can_bring_back} onclick={exchange}>
                {if can_bring_back { "Restore" } else { "Start again" }}
            </button>
        </>
    };

    let judgement = &exercise.judgement;
    if judgement.is_solved {
        return html! {
            <div class="building" ref={root}>
                <div class="actions">
                    <p class="narration" role="status" tabindex="-1" data-testid="finished">{&judgement.feedback.text}</p>
                    {controls}
                </div>
                <div class="pair">
                    <ProofPane id="practice" title="Your proof" {sketch} />
                    <ProofPane id="optimum" title={if exercise.is_proof_optimal { "An optimal proof" } else { "The best proof found" }} sketch={best} />
                </div>
            </div>
        };
    }

    // A proof that is finished but too large has nothing open, and can only be improved forwards.
    let mut open = board.open.iter().find(|open| Some(open.vertex) == *picked).or(board.open.first());
    if *direction == Direction::Forwards {
        open = None;
    }
    let set_picked = picked.setter();
    let on_pick = Callback::from(move |vertex| set_picked.set(vertex));
    let drawing = match (board.mistake.as_ref().and_then(|mistake| mistake.countermodel.clone()), open) {
        (Some(model), _) => html! { <ModelPane {model} /> },
        (_, Some(open)) => {
            let look = |vertex| if vertex == open.vertex { Look::Focus } else { Look::Plain };
            let looks: Rc<[Look]> = (0..board.vertices.len()).map(look).collect();
            html! {
                <ProofPane id="practice" title="Your proof; dotted sentences are open" {sketch} {looks} spotlight={Spotlight::Vertex(open.vertex)} on_select={&on_pick} />
            }
        }
        _ if !board.latest.is_empty() && !board.open.is_empty() => {
            html! { <ProofPane id="practice" title="What you derived last" sketch={latest} /> }
        }
        _ => html! { <ProofPane id="practice" title="Your proof" {sketch} /> },
    };

    let kept = first_moves(accepted);
    let on_move = set_moves.reform(move |step: Move| [&kept[..], &[step]].concat());
    let target = match open {
        Some(open) => Target::Open { number: open.number, hint: open.hint.clone() },
        None => Target::New,
    };
    let set_direction = direction.setter();
    let choices = board
        .open
        .iter()
        .map(|own| (Some(own.vertex), own.vertex.to_string(), board.vertices[own.vertex].sentence.clone()));
    let heading = html! {
        <>
            <div class="slot">
                if board.open.is_empty() {
                    <p class="fault warning" role="status" data-testid="unsolved">
                        {&judgement.feedback.text}{" Undo some moves, or give a sentence another step."}
                    </p>
                } else {
                    {radios("Direction", &DIRECTIONS, *direction, Callback::from(move |own| set_direction.set(own)))}
                }
            </div>
            <div class="slot">
                if let (Some(open), 2..) = (open, board.open.len()) {
                    {select(("Open", "open-sentences"), choices, Some(open.vertex), on_pick)}
                }
            </div>
            <div class="slot">
                if let Some(open) = open {
                    <p class="formula to-prove"><span class="heading">{"To prove "}</span><span data-testid="open">{sentence(&board.vertices[open.vertex])}</span></p>
                }
            </div>
            {method(exercise)}
        </>
    };
    html! {
        <div class="building" ref={root}>
            <div class="pair">
                <StepForm key={accepted} exercise={exercise.clone()} {target} refused={moves.get(accepted).cloned()} {on_move} {heading} {controls} />
                {drawing}
            </div>
        </div>
    }
}
