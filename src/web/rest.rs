//! The parts of the page that the first screen does not need. The site loads their code when one of them is shown, or
//! else once the first proof has been on the screen for a while.
//!
//! The build finds that code by following the calls from [`Rest::new`], so nothing else may name these components.

use std::cell::Cell;
use std::pin::Pin;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::homework::{Homework, HomeworkProps};
use super::views::{CurrentView, CurrentViewProps};

const IDLE_MILLIS: u32 = 2000;

#[derive(Clone, PartialEq)]
pub enum Part {
    View(CurrentViewProps),
    Homework(HomeworkProps),
}

/// Shows the parts that are loaded later. To hold one is to know that their code is there.
#[derive(Clone, Copy)]
pub struct Rest(fn(Part) -> Html);

/// Gives `None` if the code could not be fetched.
pub type LoadRest = fn() -> Pin<Box<dyn Future<Output = Option<Rest>>>>;

impl Rest {
    /// Only a [`LoadRest`] calls this.
    #[expect(clippy::new_without_default, reason = "a default would be called from anywhere")]
    pub fn new() -> Self {
        Self(|part| match part {
            Part::View(props) => html! { <CurrentView ..props /> },
            Part::Homework(props) => html! { <Homework ..props /> },
        })
    }
}

thread_local! {
    static LOAD: Cell<Option<LoadRest>> = const { Cell::new(None) };
    static LOADED: Cell<Option<Rest>> = const { Cell::new(None) };
}

pub fn set_loader(load: LoadRest) {
    LOAD.set(Some(load));
}

async fn load() {
    if let Some(load) = LOAD.get() {
        LOADED.set(load().await);
    }
}

/// So that a tab opens at once, even if the network has gone by then.
#[hook]
pub fn use_loading_when_idle(has_answer: bool) {
    use_effect_with(has_answer, |&has_answer| {
        let timer = has_answer.then(|| Timeout::new(IDLE_MILLIS, || yew::platform::spawn_local(load())));
        move || drop(timer)
    });
}

#[derive(PartialEq, Properties)]
pub struct DeferredProps {
    pub part: Part,
}

#[component]
pub fn Deferred(DeferredProps { part }: &DeferredProps) -> Html {
    // How often the loading has been asked for, and how often it has ended.
    let asked = use_state(|| 1);
    let ended = use_state(|| 0);
    use_effect_with(*asked, {
        let set_ended = ended.setter();
        move |&asked| {
            if LOADED.get().is_none() {
                yew::platform::spawn_local(async move {
                    load().await;
                    set_ended.set(asked);
                });
            }
        }
    });
    match LOADED.get() {
        Some(Rest(show)) => show(part.clone()),
        None if *ended < *asked => html! { <p class="verdict note late"><span class="spinner" />{"Loading…"}</p> },
        None => html! {
            <p class="verdict" role="alert" data-testid="not-loaded">
                {"This part of the page could not be loaded. If trying again does not help, reload the page; your work is kept."}
                <button onclick={move |_| asked.set(*asked + 1)}>{"Try again"}</button>
            </p>
        },
    }
}
