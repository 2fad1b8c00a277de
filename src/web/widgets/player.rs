use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::web::dom;

const MILLIS_A_STEP: u32 = 1100;

#[derive(PartialEq, Properties)]
pub struct PlayerProps {
    pub position: usize,
    pub last: usize,
    pub on_move: Callback<usize>,
}

/// Back, forward, play and scrub, through the positions from 0 to `last`.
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
