//! Both drawings on the whole screen, revealed step by step.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions, EventListenerPhase};
use gloo::utils::{document, document_element};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::proof::use_sketch;
use crate::answer::MeasureName;
use crate::layout::Sketch;
use crate::numerals::grouped;
use crate::web::app::Shown;
use crate::web::dom;
use crate::web::state::use_store;
use crate::web::widgets::{Look, Player, ProofPane, select};

#[derive(Clone, Copy, PartialEq)]
enum Mode {
    FromAxioms,
    FromConclusion,
    Unravel,
}

const MODES: [(Mode, &str, &str); 3] = [
    (Mode::FromAxioms, "axioms", "from the axioms"),
    (Mode::FromConclusion, "conclusion", "from the conclusion"),
    (Mode::Unravel, "unravel", "the unraveling"),
];

#[derive(PartialEq, Properties)]
pub struct PresentationProps {
    pub shown: Shown,
}

/// The vertices that are revealed or split, one for each click.
fn stages(sketch: &Sketch, mode: Mode) -> Vec<usize> {
    let mut copies = vec![0u8; sketch.vertices.len()];
    copies[sketch.sink()] = 1;
    for (index, vertex) in sketch.vertices.iter().enumerate().rev() {
        vertex.premises.iter().for_each(|&premise| copies[premise] = copies[premise].saturating_add(copies[index]));
    }
    let drawn = (0..copies.len()).filter(|&index| copies[index] > 0);
    match mode {
        Mode::FromAxioms => drawn.filter(|&index| sketch.vertices[index].rule.is_some()).collect(),
        Mode::FromConclusion => drawn.rev().filter(|&index| sketch.vertices[index].rule.is_some()).collect(),
        Mode::Unravel => drawn.rev().filter(|&index| copies[index] > 1).collect(),
    }
}

fn looks(sketch: &Sketch, mode: Mode, passed: &[usize]) -> Rc<[Look]> {
    let at_first = |index: usize| match mode {
        Mode::FromAxioms if sketch.vertices[index].rule.is_some() => Look::Hidden,
        Mode::FromConclusion if index == sketch.sink() => Look::Bare,
        Mode::FromConclusion => Look::Hidden,
        _ => Look::Plain,
    };
    let mut looks: Vec<Look> = (0..sketch.vertices.len()).map(at_first).collect();
    for &vertex in passed {
        looks[vertex] = Look::Plain;
        for &premise in &sketch.vertices[vertex].premises {
            looks[premise] = if looks[premise] == Look::Hidden { Look::Bare } else { looks[premise] };
        }
    }
    passed.last().into_iter().for_each(|&latest| looks[latest] = Look::Focus);
    looks.into()
}

fn caption(sketch: &Sketch, mode: Mode, latest: Option<usize>) -> String {
    let Some(vertex) = latest.map(|latest| &sketch.vertices[latest]) else {
        return match mode {
            Mode::FromAxioms => "These are the leaves. Press → for the first step.",
            Mode::FromConclusion => "This is the goal. Press → for the step that gives it.",
            Mode::Unravel if sketch.marks.iter().all(Option::is_none) => {
                "Nothing is shared, so this proof is its own unraveling."
            }
            Mode::Unravel => "Press → to give a shared vertex a copy for each use.",
        }
        .into();
    };
    let rule = vertex.rule.as_deref().unwrap_or_default();
    let text = |premise: usize| &sketch.vertices[premise].text;
    match vertex.premises[..] {
        _ if mode == Mode::Unravel => format!("{} gets a copy for each use.", vertex.text),
        [] => format!("{rule} gives {}.", vertex.text),
        [only] => format!("From {}, {rule} gives {}.", text(only), vertex.text),
        [first, second] => format!("From {} and {}, {rule} gives {}.", text(first), text(second), vertex.text),
        ref all => format!("From {} premises, {rule} gives {}.", all.len(), vertex.text),
    }
}

#[component]
pub fn Presentation(PresentationProps { shown }: &PresentationProps) -> Html {
    let store = use_store();
    let sketch = use_sketch(Some(shown.clone())).unwrap_or_default();
    let place = use_state(|| (Mode::FromAxioms, 0));
    let (mode, stages) = (place.0, stages(&sketch, place.0));
    let (position, last) = (place.1.min(stages.len()), stages.len());
    let (set_place, set_mode) = (place.setter(), place.setter());
    let (go, leave) =
        (Callback::from(move |to| set_place.set((mode, to))), store.on(|state, ()| state.is_presenting = false));

    use_effect_with((), {
        let leave = leave.clone();
        move |()| {
            let _ = document_element().request_fullscreen();
            let listener = EventListener::new(&document(), "fullscreenchange", move |_| {
                if document().fullscreen_element().is_none() {
                    leave.emit(());
                }
            });
            move || {
                drop(listener);
                document().fullscreen_element().into_iter().for_each(|_| document().exit_fullscreen());
            }
        }
    });
    // Heard before the drawings hear them, so that a clicker works wherever the focus is.
    use_effect_with((mode, position), {
        let (go, leave) = (go.clone(), leave.clone());
        move |_| {
            let options = EventListenerOptions { phase: EventListenerPhase::Capture, passive: false };
            let listener = EventListener::new_with_options(&document(), "keydown", options, move |event| {
                let key: &KeyboardEvent = event.unchecked_ref();
                let is_free = dom::closest(event, "select, button").is_none();
                match key.key().as_str() {
                    _ if key.shift_key() || key.alt_key() => return,
                    "ArrowRight" | "PageDown" => go.emit(last.min(position + 1)),
                    "ArrowLeft" | "PageUp" => go.emit(position.saturating_sub(1)),
                    "ArrowDown" | " " if is_free => go.emit(last.min(position + 1)),
                    "ArrowUp" if is_free => go.emit(position.saturating_sub(1)),
                    "Home" => go.emit(0),
                    "End" => go.emit(last),
                    "Escape" => leave.emit(()),
                    _ => return,
                }
                event.prevent_default();
                event.stop_propagation();
            });
            move || drop(listener)
        }
    });

    let (looks, latest) = (looks(&sketch, mode, &stages[..position]), stages[..position].last().copied());
    let split_from = if mode == Mode::Unravel && position < last { latest.unwrap_or(usize::MAX) } else { 0 };
    let values = [MeasureName::Depth, MeasureName::TreeSize, MeasureName::Size]
        .map(|measure| format!("{} {}", measure.title(), grouped(shown.value(measure))));
    html! {
        <main class="presentation" data-testid="presentation">
            <div class="banner"><h1 class="formula">{&shown.goal}</h1><p>{values.join(" · ")}</p></div>
            <div class="pair">
                <ProofPane id="hypergraph" title="Proof hypergraph" sketch={&sketch} looks={looks.clone()} />
                <ProofPane id="tree" title="Tree unraveling" sketch={&sketch} {split_from} {looks} glides={mode == Mode::Unravel} />
            </div>
            <p class="caption" aria-live="polite" data-testid="caption">{caption(&sketch, mode, latest)}</p>
            <div class="actions">
                {select(("Show", "reveal"), MODES, mode, Callback::from(move |mode| set_mode.set((mode, 0))))}
                <Player {position} {last} on_move={go} />
                <button onclick={leave.reform(|_| ())}>{"Leave"}</button>
            </div>
        </main>
    }
}
