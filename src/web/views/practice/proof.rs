//! A proof under construction: the form for the next step, beside the drawing.

use std::rc::Rc;

use yew::prelude::*;

use super::exercise::{ExerciseProps, method};
use super::moves::{Moves, use_moves};
use super::step::{StepForm, Target};
use crate::layout::{Shape, Sketch, SketchVertex, Spotlight};
use crate::teach::practice::{Board, Exercise, Open};
use crate::web::identity::ByIdentity;
use crate::web::widgets::{Look, ModelPane, ProofPane, SharedSketch, radios, select, sentence};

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
    let Moves { apply, fill, controls, root } = use_moves(props, board.accepted);
    let form = props.attempt.scratch.form.clone().filter(|form| form.after == board.accepted);
    let direction = use_state(|| {
        let has_conclusion = form.as_ref().is_some_and(|form| !form.conclusion.is_empty());
        let went_forwards = props.attempt.moves.last().is_some_and(|step| step.conclusion.is_some());
        if has_conclusion || went_forwards { Direction::Forwards } else { Direction::Backwards }
    });
    let picked = use_state(|| None::<usize>);
    let sketch = ByIdentity(use_memo(exercise.clone(), |_| sketch_of(board)));
    let latest = ByIdentity(use_memo(board.latest.clone(), |latest| Sketch::of(latest)));
    let best = ByIdentity(use_memo(exercise.proof.clone(), |proof| Sketch::of(proof)));
    if exercise.judgement.is_solved {
        return html! {
            <div class="building" ref={root}>
                <div class="actions">
                    <p class="narration" role="status" tabindex="-1" data-testid="finished">{&exercise.judgement.feedback.text}</p>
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
    let refused = props.attempt.moves.get(board.accepted).cloned();
    let chosen = board.open.iter().find(|open| Some(open.vertex) == *picked);
    let to_mend = board.open.iter().find(|open| refused.as_ref().is_some_and(|step| step.at == open.number));
    let open = match *direction {
        Direction::Backwards => chosen.or(to_mend).or(board.open.first()),
        Direction::Forwards => None,
    };
    let target = match open {
        Some(open) => Target::Open { number: open.number, hint: open.hint.clone() },
        None => Target::New,
    };
    let on_pick = Callback::from(move |vertex| picked.set(vertex));
    let set_direction = direction.setter();
    let on_direction = Callback::from(move |chosen| set_direction.set(chosen));
    let heading = heading(exercise, open, *direction, on_direction, on_pick.clone());
    html! {
        <div class="building" ref={root}>
            <div class="pair">
                <StepForm key={board.accepted} exercise={exercise.clone()} {target} {form} {refused} on_fill={fill} on_move={apply} {heading} {controls} />
                {drawing(board, open, sketch, latest, on_pick)}
            </div>
        </div>
    }
}

/// What the next move is about. `open` is the sentence that it goes backwards from, if it does.
fn heading(
    exercise: &Exercise,
    open: Option<&Open>,
    direction: Direction,
    on_direction: Callback<Direction>,
    on_pick: Callback<Option<usize>>,
) -> Html {
    let board = exercise.board.as_ref().expect("it is shown for a board");
    let choice = |own: &Open| (Some(own.vertex), own.vertex.to_string(), board.vertices[own.vertex].sentence.clone());
    html! {
        <>
            <div class="slot">
                if board.open.is_empty() {
                    <p class="fault warning" role="status" data-testid="unsolved">
                        {&exercise.judgement.feedback.text}{" Undo some moves, or give a sentence another step."}
                    </p>
                } else {
                    {radios("Direction", &DIRECTIONS, direction, on_direction)}
                }
            </div>
            <div class="slot">
                if let Some(open) = open && board.open.len() > 1 {
                    {select(("Open", "open-sentences"), board.open.iter().map(choice), Some(open.vertex), on_pick)}
                }
            </div>
            <div class="slot">
                if let Some(open) = open {
                    <p class="formula to-prove"><span class="heading">{"To prove "}</span><span data-testid="open">{sentence(&board.vertices[open.vertex])}</span></p>
                }
            </div>
            {method(exercise)}
        </>
    }
}

/// `whole` is what the goal rests on, and `latest` the proof of what was last derived forwards.
fn drawing(
    board: &Board,
    open: Option<&Open>,
    whole: SharedSketch,
    latest: SharedSketch,
    on_pick: Callback<Option<usize>>,
) -> Html {
    if let Some(model) = board.mistake.as_ref().and_then(|mistake| mistake.countermodel.clone()) {
        return html! { <ModelPane {model} /> };
    }
    match open {
        Some(open) => {
            let look = |vertex| if vertex == open.vertex { Look::Focus } else { Look::Plain };
            let looks: Rc<[Look]> = (0..board.vertices.len()).map(look).collect();
            let spotlight = Spotlight::Vertex(open.vertex);
            html! { <ProofPane id="practice" title="Your proof; dotted sentences are open" sketch={whole} {looks} {spotlight} on_select={on_pick} /> }
        }
        None if board.latest.is_empty() || board.open.is_empty() => {
            html! { <ProofPane id="practice" title="Your proof" sketch={whole} /> }
        }
        None => html! { <ProofPane id="practice" title="What you derived last" sketch={latest} /> },
    }
}
