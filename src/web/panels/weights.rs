//! The form for a measure of one's own.

use yew::prelude::*;

use crate::calculus::rule_names;
use crate::engine::{Weight, WeightTarget};
use crate::measure::Combine;
use crate::web::dom;
use crate::web::state::{State, use_store};
use crate::web::widgets::select;

/// Each target, its name, the weight that it has by default, and an example of one.
const TARGETS: [(WeightTarget, &str, &str, &str); 3] = [
    (WeightTarget::Rule, "rule", "1", "R⊑"),
    (WeightTarget::Axiom, "axiom", "1", "A ⊑ B"),
    (WeightTarget::Symbol, "symbol", "0", "∃, or a name"),
];

fn set_default(state: &mut State, target: WeightTarget, value: String) {
    let weights = &mut state.document.query.weights;
    match weights.iter_mut().find(|weight| weight.target == target && weight.name == "*") {
        Some(weight) => weight.value = value,
        None => weights.push(Weight { target, name: "*".into(), value }),
    }
}

#[component]
pub fn Weights() -> Html {
    let store = use_store();
    let query = &store.document.query;
    let combines = [(Combine::Sum, "sum", "their sum"), (Combine::Max, "max", "their maximum")];
    let group = |(target, kind, default, example): (WeightTarget, &'static str, &'static str, &'static str)| {
        let own = || query.weights.iter().enumerate().filter(|(_, weight)| weight.target == target);
        let value = own().find(|(_, weight)| weight.name == "*").map_or(default, |(_, weight)| &weight.value);
        let row = |(index, weight): (usize, &Weight)| {
            let edit = |field: fn(&mut Weight) -> &mut String| {
                store.on(move |state, event: InputEvent| {
                    *field(&mut state.document.query.weights[index]) = dom::value(&event)
                })
            };
            html! {
                <div class="weight">
                    <input aria-label={format!("Which {kind}")} list={(target == WeightTarget::Rule).then_some("rule-names")} placeholder={example} value={weight.name.clone()} oninput={edit(|weight| &mut weight.name)} />
                    <input aria-label={format!("Weight of this {kind}")} class="number" value={weight.value.clone()} oninput={edit(|weight| &mut weight.value)} />
                    <button aria-label="Remove this weight" onclick={store.on(move |state, _| _ = state.document.query.weights.remove(index))}>{"×"}</button>
                </div>
            }
        };
        let add = store.on(move |state, _| {
            state.document.query.weights.push(Weight { target, name: String::new(), value: "1".into() })
        });
        html! {
            <>
                <div class="weight">
                    <label for={format!("weight-{kind}")}>{format!("Each {kind} weighs")}</label>
                    <input id={format!("weight-{kind}")} class="number" value={value.to_owned()} oninput={store.on(move |state, event: InputEvent| set_default(state, target, dom::value(&event)))} />
                    <button aria-label={format!("Weigh one {kind} on its own")} title={format!("Weigh one {kind} on its own")} onclick={add}>{"+"}</button>
                </div>
                {for own().filter(|(_, weight)| weight.name != "*").map(row)}
            </>
        }
    };
    html! {
        <div class="form">
            <p class="note">{"A vertex weighs as much as its rule or axiom, plus the symbols of its sentence."}</p>
            {select(("Premises add", "combine"), combines, query.combine, store.on(|state, combine| state.document.query.combine = combine))}
            {for TARGETS.map(group)}
            <datalist id="rule-names">
                {for rule_names().into_iter().map(|name| html! { <option value={name} /> })}
            </datalist>
        </div>
    }
}
