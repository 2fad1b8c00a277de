//! Lists to pick a goal from, and the list of a file's axioms.

use yew::prelude::*;

use crate::engine::{AxiomPage, Entailment, Found};
use crate::logic::Kind;
use crate::numerals::{counted, grouped};
use crate::web::dom;
use crate::web::state::{Store, use_store};
use crate::web::widgets::awaited;
use crate::web::worker::{Job, Reply, use_job};

const PAGE_LENGTH: usize = 50;

fn goals(store: &Store, found: &[Entailment], show: fn(&Entailment) -> &String, if_none: &'static str) -> Html {
    let row = |entailment: &Entailment| {
        let goal = entailment.sentence.clone();
        let is_current = goal == store.document.query.goal;
        html! {
            <li>
                <button aria-current={is_current.to_string()} onclick={store.on(move |state, _| (state.document.query.goal, state.visit, state.document.practice) = (goal.clone(), state.visit + 1, Vec::new()))}>
                    <span class="formula">{show(entailment)}</span>
                    if entailment.is_stated {
                        <small>{"stated"}</small>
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
                if found.len() == Entailment::MOST {
                    <li class="note">{format!("Only the first {} are listed.", found.len())}</li>
                }
            </ul>
        }
    }
}

#[component]
pub fn Entailments() -> Html {
    let (store, reply) = (use_store(), use_job::<Vec<Entailment>>(Some(Job::Entailments(None))));
    awaited(&reply, |found| {
        goals(&store, found, |entailment| &entailment.sentence, "No inclusion between two names is entailed.")
    })
}

#[component]
pub fn Unsatisfiable() -> Html {
    let (store, reply) = (use_store(), use_job::<Vec<Entailment>>(Some(Job::Unsatisfiable)));
    awaited(&reply, |found| {
        goals(&store, found, |entailment| &entailment.sentence, "No class is unsatisfiable by the axioms as read.")
    })
}

fn search_box(test_id: &'static str, label: &'static str, text: &str, on_input: impl Fn(String) + 'static) -> Html {
    let on_input = move |event: InputEvent| on_input(dom::value(&event));
    html! { <input type="search" data-testid={test_id} aria-label={label} placeholder={label} value={text.to_owned()} oninput={on_input} /> }
}

#[component]
pub fn Classes() -> Html {
    let store = use_store();
    let (text, chosen) = (use_state(String::new), use_state(|| None::<String>));
    let found: Reply<Vec<Found>> =
        use_job(Some(Job::Search { text: (*text).clone(), kind: Some(Kind::Class), limit: PAGE_LENGTH }));
    let supers: Reply<Vec<Entailment>> = use_job(chosen.is_some().then(|| Job::Entailments((*chosen).clone())));
    let choose = {
        let chosen = chosen.clone();
        Callback::from(move |class| chosen.set(class))
    };
    let row = |found: &Found| {
        let name = found.name.clone();
        html! { <li><button onclick={choose.reform(move |_| Some(name.clone()))}><span class="formula">{&found.name}</span><small>{&found.also}</small></button></li> }
    };
    let (set_text, forget) = (text.setter(), choose.clone());
    html! {
        <>
            {search_box("search", "Search classes", &text, move |typed| { set_text.set(typed); forget.emit(None) })}
            if let Some(class) = &*chosen {
                <p class="chosen">
                    <span>{"Superclasses of "}<span class="formula">{class}</span></span>
                    <button onclick={choose.reform(|_| None)}>{"Back"}</button>
                </p>
                {awaited(&supers, |found| goals(&store, found, |entailment| &entailment.superclass, "It has no named superclass."))}
            } else {
                {awaited(&found, |found| html! {
                    if found.is_empty() {
                        <p class="note">{"No class has such a name."}</p>
                    } else {
                        <ul class="list" data-testid="classes">{for found.iter().map(row)}</ul>
                    }
                })}
            }
        </>
    }
}

pub fn axiom_switch(store: &Store, position: usize, axiom: &str) -> Html {
    let (is_on, text) = (store.switched_off.iter().all(|(off, _)| *off != position), axiom.to_owned());
    html! {
        <li key={position}>
            <label>
                <input type="checkbox" checked={is_on} onchange={store.on(move |state, _| state.switch(position, text.clone(), !is_on))} />
                <span class="formula">{axiom}</span>
            </label>
        </li>
    }
}

/// One page at a time, so that its cost does not grow with the ontology.
#[component]
pub fn Axioms() -> Html {
    let store = use_store();
    let place = use_state(|| (String::new(), 0));
    let (filter, start) = (*place).clone();
    let reply: Reply<AxiomPage> = use_job(Some(Job::Axioms { filter: filter.clone(), start, count: PAGE_LENGTH }));
    let turn_to = |start: usize| {
        let (place, filter) = (place.clone(), filter.clone());
        move |_| place.set((filter.clone(), start))
    };
    let set_place = place.setter();
    html! {
        <>
            {search_box("axiom-filter", "Filter by a name", &filter, move |typed| set_place.set((typed, 0)))}
            {awaited(&reply, |page| html! {
                <>
                    <ul class="list" data-testid="axiom-list">{for page.axioms.iter().map(|(position, axiom)| axiom_switch(&store, *position, axiom))}</ul>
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
