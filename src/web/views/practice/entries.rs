//! The forms for a justification, and for the values of a proof.

use yew::prelude::*;

use super::axioms::{Picks, toggle};
use super::exercise::{ExerciseProps, check_footer};
use crate::layout::Sketch;
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::widgets::{ModelPane, ProofPane};

#[component]
pub fn JustificationForm(props: &ExerciseProps) -> Html {
    let picked = props.attempt.entries.justification.clone();
    // An axiom that has been edited since it was picked stays in the list, so that it can be taken out.
    let mut sentences = props.exercise.axioms.clone();
    sentences.extend(picked.iter().filter(|own| !props.exercise.axioms.contains(own)).cloned());
    let on_toggle = props.on_edit(|entries, axiom| toggle(&mut entries.justification, axiom));
    html! {
        <div class="pair">
            <form class="card aside" onsubmit={props.on_check()}>
                <Picks title="Axioms" {sentences} {picked} {on_toggle} />
                {check_footer(props)}
            </form>
            if let Some(model) = props.judgement().and_then(|judgement| judgement.feedback.countermodel.clone()) {
                <ModelPane {model} />
            }
        </div>
    }
}

#[component]
pub fn ValuesForm(props: &ExerciseProps) -> Html {
    let sketch = ByIdentity(use_memo(props.exercise.proof.clone(), |proof| Sketch::of(proof)));
    let entries = &props.attempt.entries;
    let entry = |label: &'static str, value: &String, oninput: Callback<InputEvent>| {
        html! { <label class="entry">{label}<input inputmode="numeric" autocomplete="off" value={value.clone()} {oninput} /></label> }
    };
    html! {
        <div class="pair">
            <ProofPane id="practice" title="The proof, as a hypergraph" {sketch} />
            <form class="card aside narrow" onsubmit={props.on_check()}>
                {entry("Depth", &entries.depth, props.on_edit(|entries, event: InputEvent| entries.depth = dom::value(&event)))}
                {entry("Tree size", &entries.tree_size, props.on_edit(|entries, event: InputEvent| entries.tree_size = dom::value(&event)))}
                {check_footer(props)}
            </form>
        </div>
    }
}
