//! The controls for anything that is played step by step.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::keys::use_keys;
use crate::document::Position;
use crate::web::dom;
use crate::web::state::{Store, use_store};

const MILLIS_A_STEP: u32 = 1100;

/// A move. It is relative where it can be, since a second key may come before the page has drawn the first.
#[derive(Clone, Copy)]
pub enum Seek {
    To(usize),
    Back { last: usize },
    Forward { last: usize },
}

impl Seek {
    pub fn target(self, position: usize) -> usize {
        match self {
            Self::To(target) => target,
            Self::Back { last } => position.min(last).saturating_sub(1),
            Self::Forward { last } => last.min(position.saturating_add(1)),
        }
    }

    /// A callback that moves one of the document's positions.
    pub fn moving(store: &Store, step: fn(&mut Position) -> &mut usize) -> Callback<Self> {
        store.on(move |state, seek: Self| {
            let step = step(&mut state.document.position);
            *step = seek.target(*step);
        })
    }
}

#[derive(PartialEq, Properties)]
pub struct PlayerProps {
    pub position: usize,
    pub last: usize,
    pub on_move: Callback<Seek>,
}

/// Back, forward, play and scrub, through the positions from 0 to `last`. In Present, it follows the keys.
#[component]
pub fn Player(props: &PlayerProps) -> Html {
    let &PlayerProps { position, last, ref on_move } = props;
    let wants_play = use_state(|| false);
    let is_playing = *wants_play && position < last;
    use_effect_with((is_playing, position), {
        let on_move = on_move.clone();
        let set_play = wants_play.setter();
        move |&(is_playing, position)| {
            let next = move || {
                set_play.set(position + 1 < last);
                on_move.emit(Seek::Forward { last });
            };
            let timer = is_playing.then(|| Timeout::new(MILLIS_A_STEP, next));
            move || drop(timer)
        }
    });
    let store = use_store();
    let follows_keys = store.is_presenting && !store.shows_axioms;
    use_keys({
        let on_move = on_move.clone();
        move |event| {
            let target = if follows_keys { target_of(event, last) } else { None };
            if let Some(target) = target {
                on_move.emit(target);
            }
            target.is_some()
        }
    });
    let rewind = on_move.clone();
    let toggle = move |_| {
        if position == last {
            rewind.emit(Seek::To(0));
        }
        wants_play.set(!is_playing);
    };
    html! {
        <div class="player" role="group" aria-label="Playback">
            <button onclick={on_move.reform(move |_| Seek::Back { last })}>{"Back"}</button>
            <button class="play" onclick={toggle}>{if is_playing { "Pause" } else { "Play" }}</button>
            <button onclick={on_move.reform(move |_| Seek::Forward { last })}>{"Forward"}</button>
            <Scrubber {position} {last} {on_move} />
            <span data-testid="position">{format!("{position} / {last}")}</span>
        </div>
    }
}

fn target_of(event: &KeyboardEvent, last: usize) -> Option<Seek> {
    let next = Seek::Forward { last };
    let previous = Seek::Back { last };
    let is_free = dom::closest(event, "select, button").is_none();
    match event.key().as_str() {
        _ if event.shift_key() => None,
        "ArrowRight" | "PageDown" => Some(next),
        "ArrowLeft" | "PageUp" => Some(previous),
        "ArrowDown" | " " if is_free => Some(next),
        "ArrowUp" if is_free => Some(previous),
        "Home" => Some(Seek::To(0)),
        "End" => Some(Seek::To(last)),
        _ => None,
    }
}

#[component]
fn Scrubber(props: &PlayerProps) -> Html {
    let slider = use_node_ref();
    // The value is set after the maximum, which would otherwise clamp it.
    use_effect({
        let slider = slider.clone();
        let position = props.position as f64;
        move || {
            if let Some(slider) = slider.cast::<web_sys::HtmlInputElement>() {
                slider.set_value_as_number(position);
            }
        }
    });
    let on_input = props.on_move.reform(|event: InputEvent| Seek::To(dom::value(&event).parse().unwrap_or(0)));
    html! { <input ref={slider} type="range" aria-label="Position" min="0" max={props.last.to_string()} oninput={on_input} /> }
}
