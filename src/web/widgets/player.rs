use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::keys::use_keys;
use crate::web::dom;
use crate::web::state::use_store;

const MILLIS_A_STEP: u32 = 1100;

#[derive(PartialEq, Properties)]
pub struct PlayerProps {
    pub position: usize,
    pub last: usize,
    pub on_move: Callback<usize>,
}

/// Back, forward, play and scrub, through the positions from 0 to `last`. In Present, it follows the keys.
#[component]
pub fn Player(props: &PlayerProps) -> Html {
    let (&PlayerProps { position, last, .. }, on_move) = (props, &props.on_move);
    let wants_play = use_state(|| false);
    let is_playing = *wants_play && position < last;
    use_effect_with((is_playing, position), {
        let (on_move, set_play) = (on_move.clone(), wants_play.setter());
        move |&(is_playing, position)| {
            let next = move || {
                set_play.set(position + 1 < last);
                on_move.emit(position + 1);
            };
            let timer = is_playing.then(|| Timeout::new(MILLIS_A_STEP, next));
            move || drop(timer)
        }
    });
    let is_presenting = use_store().is_presenting;
    use_keys({
        let on_move = on_move.clone();
        move |event| {
            let target = if is_presenting { target_of(event, position, last) } else { None };
            if let Some(target) = target {
                on_move.emit(target);
            }
            target.is_some()
        }
    });
    let rewind = on_move.clone();
    let toggle = move |_| {
        if position == last {
            rewind.emit(0);
        }
        wants_play.set(!is_playing);
    };
    html! {
        <div class="player" role="group" aria-label="Playback">
            <button onclick={on_move.reform(move |_| position.saturating_sub(1))}>{"Back"}</button>
            <button class="play" onclick={toggle}>{if is_playing { "Pause" } else { "Play" }}</button>
            <button onclick={on_move.reform(move |_| last.min(position + 1))}>{"Forward"}</button>
            <Scrubber {position} {last} {on_move} />
            <span data-testid="position">{format!("{position} / {last}")}</span>
        </div>
    }
}

fn target_of(event: &KeyboardEvent, position: usize, last: usize) -> Option<usize> {
    let next = last.min(position + 1);
    let previous = position.saturating_sub(1);
    let is_free = dom::closest(event, "select, button, .axiom-sheet").is_none();
    match event.key().as_str() {
        _ if event.shift_key() => None,
        "ArrowRight" | "PageDown" => Some(next),
        "ArrowLeft" | "PageUp" => Some(previous),
        "ArrowDown" | " " if is_free => Some(next),
        "ArrowUp" if is_free => Some(previous),
        "Home" => Some(0),
        "End" => Some(last),
        _ => None,
    }
}

#[component]
fn Scrubber(props: &PlayerProps) -> Html {
    let slider = use_node_ref();
    // The value is set after the maximum, which would otherwise clamp it.
    use_effect({
        let (slider, position) = (slider.clone(), props.position as f64);
        move || {
            slider.cast::<web_sys::HtmlInputElement>().iter().for_each(|slider| slider.set_value_as_number(position))
        }
    });
    let on_input = props.on_move.reform(|event: InputEvent| dom::value(&event).parse().unwrap_or(0));
    html! { <input ref={slider} type="range" aria-label="Position" min="0" max={props.last.to_string()} oninput={on_input} /> }
}
