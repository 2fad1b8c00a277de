//! Lists to pick a goal from, and the list of a file's axioms.

use yew::prelude::*;

use crate::browse::{Entailment, FileAxiom, Listing};
use crate::numerals::{counted, grouped};
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::{Store, use_store};
use crate::web::widgets::awaited;
use crate::web::worker::jobs::{self, About};

pub const PAGE_LENGTH: usize = 50;

/// How a list of goals shows each.
#[derive(Clone, Copy, PartialEq)]
pub enum Listed {
    Sentences,
    /// They have one left side, which is left out.
    Superclasses,
}

pub fn goals(store: &Store, found: &[Entailment], listed: Listed, if_none: &'static str) -> Html {
    let row = |entailment: &Entailment| {
        let goal = entailment.sentence.clone();
        let is_current = goal == store.document.query.goal;
        let onclick = store.on(move |state, _| {
            state.pick_goal(goal.clone());
            dom::scroll_to_result();
        });
        html! {
            <li>
                <button aria-current={is_current.to_string()} {onclick}>
                    if listed == Listed::Superclasses {
                        <span class="formula">{&entailment.superclass}</span>
                        if !entailment.is_stated {
                            <small class="inferred">{"inferred"}</small>
                        }
                    } else {
                        <span class="formula">{&entailment.sentence}</span>
                        if entailment.is_stated {
                            <small>{"stated"}</small>
                        }
                    }
                </button>
            </li>
        }
    };
    html! {
        if found.is_empty() {
            <p class="note">{if_none}</p>
        } else {
            <ul class="list" data-testid="entailments">
                {for found.iter().map(row)}
                if found.len() == Entailment::MOST && listed == Listed::Sentences {
                    <li class="note">{format!("Only the first {} are listed.", found.len())}</li>
                }
            </ul>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct EntailmentsProps {
    pub about: About,
}

/// The inclusions between class names, the types of individuals, or the hierarchy of roles.
#[component]
pub fn Entailments(&EntailmentsProps { about }: &EntailmentsProps) -> Html {
    let store = use_store();
    let reply = use_job(Some(jobs::ListGoals(about)));
    let if_none =
        if about == About::Classes { "No inclusion between two names is entailed." } else { "There are none." };
    awaited(&reply, |found| listing(&store, found, if_none))
}

fn listing(store: &Store, listing: &Listing, if_certainly_none: &'static str) -> Html {
    let if_none = if listing.doubt.is_some() { "None was found." } else { if_certainly_none };
    html! {
        <>
            {goals(store, &listing.found, Listed::Sentences, if_none)}
            if let Some(doubt) = &listing.doubt {
                <p class="note">{format!("Some may be missing, which follow from {doubt}.")}</p>
            }
        </>
    }
}

pub fn search_box(test_id: &'static str, label: &'static str, text: &str, on_input: impl Fn(String) + 'static) -> Html {
    let on_input = move |event: InputEvent| on_input(dom::value(&event));
    html! { <input type="search" data-testid={test_id} aria-label={label} placeholder={label} value={text.to_owned()} oninput={on_input} /> }
}

pub fn axiom_switch(store: &Store, axiom: &FileAxiom) -> Html {
    let is_on = !store.document.switched_off.contains(&axiom.owl);
    let owl = axiom.owl.clone();
    html! {
        <label>
            <input type="checkbox" checked={is_on} onchange={store.on(move |state, _| state.switch(&owl, !is_on))} />
            <span class="formula">{&axiom.sentence}</span>
        </label>
    }
}

fn switch_row(store: &Store, axiom: &FileAxiom) -> Html {
    html! { <li key={axiom.owl.clone()}>{axiom_switch(store, axiom)}</li> }
}

#[component]
pub fn SwitchedOff() -> Html {
    let store = use_store();
    let reply = use_job(Some(jobs::ListSwitchedOff));
    let axioms = reply.value().map_or(&[][..], |axioms| axioms);
    let is_listed = |owl: &&String| reply.is_working || axioms.iter().any(|axiom| axiom.owl == **owl);
    let gone = store.document.switched_off.iter().filter(|owl| !is_listed(owl));
    let gone = gone.map(|owl| FileAxiom { owl: owl.clone(), sentence: format!("no longer there: {owl}") });
    html! {
        <>
            <h3 class="heading">{"Switched off"}</h3>
            <ul class="list short" data-testid="switched-off">
                {for axioms.iter().cloned().chain(gone).map(|axiom| switch_row(&store, &axiom))}
            </ul>
        </>
    }
}

/// One page at a time, so that its cost does not grow with the ontology.
#[component]
pub fn Axioms() -> Html {
    let store = use_store();
    let place = use_state(|| (String::new(), 0));
    let (filter, start) = (*place).clone();
    let reply = use_job(Some(jobs::ListAxioms { filter: filter.clone(), start, count: PAGE_LENGTH }));
    let turn_to = |start: usize| {
        let place = place.clone();
        let filter = filter.clone();
        move |_| place.set((filter.clone(), start))
    };
    let set_place = place.setter();
    html! {
        <>
            {search_box("axiom-filter", "Filter by a name", &filter, move |typed| set_place.set((typed, 0)))}
            {awaited(&reply, |page| html! {
                <>
                    <ul class="list" data-testid="axiom-list">{for page.axioms.iter().map(|axiom| switch_row(&store, axiom))}</ul>
                    <p class="pager">
                        <button disabled={start == 0} onclick={turn_to(start.saturating_sub(PAGE_LENGTH))}>{"Previous"}</button>
                        <span>{format!("{} of {}", grouped(&page.total.min(start + PAGE_LENGTH).to_string()), counted(page.total, "axiom"))}</span>
                        <button disabled={start + PAGE_LENGTH >= page.total} onclick={turn_to(start + PAGE_LENGTH)}>{"Next"}</button>
                    </p>
                </>
            })}
        </>
    }
}
