//! What stands in place of the drawings when the goal has no proof.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::Countermodel;
use crate::read::Diagnostic;
use crate::web::answering::Shown;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{ModelPane, awaited, problem, sentence_case};
use crate::web::worker::jobs;

#[derive(PartialEq, Properties)]
pub struct RefutationProps {
    pub shown: Shown,
}

#[component]
pub fn Refutation(RefutationProps { shown }: &RefutationProps) -> Html {
    let store = use_store();
    let is_refuted = shown.certain == Some(true);
    let reply = use_job(is_refuted.then(|| jobs::Refute(store.document.query.clone())));
    let model = reply.finished_value().and_then(|model| Option::as_ref(model));
    let title = match shown.certain {
        Some(true) => "Not entailed",
        Some(false) => "No proof found",
        None => "No answer",
    };
    let explain = |found: &Rc<Option<Countermodel>>| match (model, found.is_some()) {
        (Some(Countermodel { sides: Some((sub, sup)), elements, .. }), _) => html! {
            <p>
                {"The model satisfies every axiom, yet its element "}<span class="formula">{&elements[0].0}</span>{" (★) is in "}
                <span class="formula">{sub}</span>{" and not in "}<span class="formula">{sup}</span>{"."}
            </p>
        },
        (Some(_), _) => html! { <p>{"The model satisfies every axiom, but not the goal."}</p> },
        (None, true) => Html::default(),
        (None, false) => html! { <p>{"No countermodel was found."}</p> },
    };
    let mut warning = shown.warnings.first().cloned();
    if store.is_presenting {
        // A guess at a slip is for whoever typed it, and may well be wrong. So is the hint at a name that was meant.
        let certain = shown.warnings.iter().find(|warning| !warning.is_guess());
        warning = certain.map(|warning| Diagnostic { hint: None, ..warning.clone() });
    }
    html! {
        <div class={classes!("pair", "refutation", model.is_some().then_some("with-model"))}>
            <div class="verdict" tabindex="0">
                <h2>{title}</h2>
                <p class="formula large">{&shown.goal}</p>
                if let Some(reason) = &shown.reason {
                    <p>{sentence_case(reason)}{"."}</p>
                }
                if let Some(warning) = warning {
                    <p class="slip">{problem(&warning)}</p>
                }
                {awaited(&reply, explain)}
                if !is_refuted && shown.could_matter.len() + shown.caveats.len() > 0 {
                    <p>{"The goal may still follow from what was left out, used only in part or guessed:"}</p>
                }
                if !shown.could_matter.is_empty() {
                    <ul class="formula" data-testid="could-matter">{for shown.could_matter.iter().map(|axiom| html! { <li>{axiom}</li> })}</ul>
                }
                if let Some(more) = shown.more_could_matter {
                    <p class="note">{format!("and {more} more")}</p>
                }
                if !is_refuted && !shown.caveats.is_empty() {
                    <ul>{for shown.caveats.iter().map(|caveat| html! { <li>{caveat}</li> })}</ul>
                }
            </div>
            if let Some(model) = model {
                <ModelPane model={model.clone()} />
            }
        </div>
    }
}
