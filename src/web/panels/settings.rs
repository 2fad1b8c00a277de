//! The measure, the calculus, and the options behind a menu.

use std::time::Duration;

use yew::prelude::*;

use super::weights::Weights;
use crate::answer::{DeriverName, MeasureName};
use crate::web::dom;
use crate::web::state::{State, Store, use_store};
use crate::web::widgets::{Menu, checkbox, select};

#[component]
pub fn Settings() -> Html {
    let store = use_store();
    let query = &store.document.query;
    let fixed = MeasureName::fixed().into_iter();
    let measures = fixed
        .chain([MeasureName::Custom, MeasureName::Formula])
        .map(|measure| (measure, measure.name(), measure.title()));
    let derivers = DeriverName::ALL.iter().map(|&deriver| (deriver, deriver.name(), deriver.title()));
    let has_options = !query.bound.is_empty() || !query.known.is_empty() || !query.known_names.is_empty();
    html! {
        <div class="settings">
            {select(("Optimise", "measure"), measures, query.measure, store.on(choose_measure))}
            {select(("Calculus", "deriver"), derivers, query.deriver, store.on(|state, deriver| state.document.query.deriver = deriver))}
            if query.measure == MeasureName::Custom {
                <Menu label="Weights"><Weights /></Menu>
            }
            <Menu label={if has_options { "Options •" } else { "Options" }}><Options /></Menu>
            if query.measure == MeasureName::Formula {
                <input
                    class="own-formula"
                    data-testid="formula-text"
                    aria-label="Your own formula"
                    title="Numbers, +, *, ^, max(a, b), length, n, rule(NAME), and sum(…), max(…) or product(…) of the premises’ values q"
                    spellcheck="false"
                    autocapitalize="off"
                    value={query.formula.clone()}
                    oninput={store.on(|state, event: InputEvent| state.document.query.formula = dom::value(&event))}
                />
            }
        </div>
    }
}

/// A formula starts as the measure that it replaces, unless the user has one of their own already.
fn choose_measure(state: &mut State, measure: MeasureName) {
    let query = &mut state.document.query;
    let is_edited =
        !query.formula.is_empty() && MeasureName::ALL.iter().all(|known| known.as_formula() != query.formula);
    if measure == MeasureName::Formula && !is_edited {
        query.formula = query.measure.as_formula().into();
    }
    query.measure = measure;
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    label: &'static str,
    test_id: &'static str,
    placeholder: &'static str,
    initial: String,
    on_input: Callback<String>,
    #[prop_or_default]
    is_multiline: bool,
}

/// Keeps its own text, since the setting that it changes holds a tidied form.
#[component]
fn Entry(props: &EntryProps) -> Html {
    let text = use_state(|| props.initial.clone());
    let set_text = text.setter();
    let on_input = props.on_input.clone();
    let on_input = move |event: InputEvent| {
        set_text.set(dom::value(&event));
        on_input.emit(dom::value(&event));
    };
    html! {
        <label class="entry">
            <span>{props.label}</span>
            <@{if props.is_multiline { "textarea" } else { "input" }} data-testid={props.test_id} placeholder={props.placeholder} value={(*text).clone()} oninput={on_input} />
        </label>
    }
}

fn entry(
    store: &Store,
    [label, test_id, placeholder]: [&'static str; 3],
    initial: String,
    is_multiline: bool,
    set: fn(&mut State, String),
) -> Html {
    html! { <Entry {label} {test_id} {placeholder} {initial} {is_multiline} on_input={store.on(set)} /> }
}

fn lines(text: &str) -> Vec<String> {
    text.lines().map(str::trim).filter(|line| !line.is_empty()).map(String::from).collect()
}

#[component]
fn Options() -> Html {
    let store = use_store();
    let query = &store.document.query;
    let seconds = query.time_limit.map(|limit| format!("{:.1}", limit.as_secs_f64())).unwrap_or_default();
    html! {
        <div class="form">
            {entry(&store, ["Is there a proof within this bound?", "bound", "such as 5 or 7/2"], query.bound.clone(), false, |state, bound| {
                state.document.query.bound = bound;
            })}
            {entry(&store, ["Time limit in seconds", "time-limit", "10 for size and for ELI"], seconds, false, |state, seconds| {
                state.document.query.time_limit = Duration::try_from_secs_f64(js_sys::Number::parse_float(&seconds)).ok();
            })}
            {entry(&store, ["Sentences that are already known", "known", "one a line"], query.known.join("\n"), true, |state, known| {
                state.document.query.known = lines(&known);
            })}
            {entry(&store, ["Names about which all is known", "known-names", "one a line"], query.known_names.join("\n"), true, |state, names| {
                state.document.query.known_names = lines(&names.replace(',', "\n"));
            })}
            {checkbox(("Draw each run of R⊑ as one step", "fold-runs"), store.document.fold_runs, store.on(|state, _| state.document.fold_runs ^= true))}
        </div>
    }
}
