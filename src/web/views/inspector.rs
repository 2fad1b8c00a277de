//! A selected vertex: what its step says, and what else could be done there.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::{Answer, AnswerVertex, MeasureName};
use crate::calculus::{self, Lettering, Schema};
use crate::explain::{Alternatives, Swap};
use crate::numerals::grouped;
use crate::web::answering::Shown;
use crate::web::replies::use_job;
use crate::web::state::{Store, use_store};
use crate::web::widgets::{self, awaited};
use crate::web::worker::jobs;

#[derive(PartialEq, Properties)]
pub struct InspectorProps {
    pub shown: Shown,
    pub vertex: usize,
}

/// Premises over a bar, and the conclusion under it.
pub fn bar(premises: Html, conclusion: Html, rule: &str) -> Html {
    html! {
        <div class="inference">
            <div class="premises">{premises}</div>
            <div class="conclusion">{conclusion}</div>
            <div class="rule">{rule}</div>
        </div>
    }
}

fn inference(premises: impl Iterator<Item = Html>, conclusion: Html, rule: &str) -> Html {
    html! { <div class="formula">{bar(premises.take(30).map(|premise| html! { <span>{premise}</span> }).collect(), conclusion, rule)}</div> }
}

pub fn schema(rule: &Schema, lettering: &Lettering) -> Html {
    let premises = rule.premises.iter().map(|premise| lettering.apply(premise).into());
    inference(premises, lettering.apply(rule.conclusion).into(), rule.name)
}

/// Letters for the schemas that are no names in this proof.
#[hook]
pub fn use_lettering(proof: &Shown) -> Rc<Lettering> {
    use_memo(proof.clone(), |proof| Lettering::avoiding(proof.vertices.iter().map(|vertex| vertex.sentence.as_str())))
}

fn premises(proof: &Answer, vertex: &AnswerVertex) -> impl Iterator<Item = Html> {
    vertex.premises.iter().map(|&premise| widgets::sentence(&proof.vertices[premise]))
}

#[component]
pub fn Inspector(props: &InspectorProps) -> Html {
    let store = use_store();
    let shown = &props.shown;
    let index = props.vertex;
    let vertex = &shown.vertices[index];
    let others = use_job(Some(jobs::FindAlternatives {
        query: store.document.query.clone(),
        proof: shown.typed.clone(),
        vertex: index,
    }));
    let lettering = use_lettering(shown);
    let is_file_axiom = vertex.rule.is_none() && vertex.line.is_none() && !vertex.assumed;

    let description = vertex.rule.as_deref().and_then(|rule| calculus::schema(&shown.deriver, rule));
    let wording = match (description, &vertex.rule, vertex.line) {
        (Some(description), ..) => lettering.apply(description.wording),
        (_, Some(_), _) => "This step comes from the file, and is taken on trust.".into(),
        _ if vertex.assumed => "This sentence is marked as known, so it stands without a proof.".into(),
        (.., Some(line)) => format!("This is the axiom on line {line}."),
        _ if let Some(source) = &vertex.source => {
            format!("This is the axiom on line {} of {}.", source.line, source.file)
        }
        _ => "This is an axiom of the file.".into(),
    };
    let sentence = vertex.sentence.clone();
    let is_listed = store.document.query.known.contains(&sentence);
    let action = match vertex.owl.clone() {
        Some(owl) if is_file_axiom => Some(("Switch off", store.on(move |state, _| state.switch(&owl, false)))),
        _ if is_listed => Some((
            "Prove it after all",
            store.on(move |state, _| state.document.query.known.retain(|known| *known != sentence)),
        )),
        _ if vertex.rule.is_some() => {
            Some(("Mark as known", store.on(move |state, _| state.document.query.known.push(sentence.clone()))))
        }
        _ => None,
    };
    html! {
        <section class="inspector" aria-label="The selected step" tabindex="0" data-testid="inspector">
            <p class="actions">
                if let Some((label, act)) = action {
                    <button onclick={act}>{label}</button>
                }
                <button onclick={store.on(|state, _| state.document.position.selected = None)}>{"Close"}</button>
            </p>
            <div class="explanation">
                <div class="figures">
                    if let Some(rule) = description {
                        <div><h2 class="heading">{"Rule"}</h2>{schema(rule, &lettering)}</div>
                    }
                    <div>
                        <h2 class="heading">{if vertex.rule.is_some() { "This step" } else { "Leaf" }}</h2>
                        if let Some(rule) = &vertex.rule {
                            {inference(premises(shown, vertex), widgets::sentence(vertex), rule)}
                        } else {
                            <p class="formula">{&vertex.sentence}</p>
                        }
                    </div>
                </div>
                <p>{wording}</p>
            </div>
            <div class="alternatives" data-testid="alternatives">
                <h2 class="heading">{"Other ways to derive it"}</h2>
                {awaited(&others, |found| if others.is_working { Html::default() } else { swaps(&store, found, index) })}
            </div>
        </section>
    }
}

/// `selected` is the vertex that they are alternatives for.
fn swaps(store: &Store, found: &Alternatives, selected: usize) -> Html {
    let swap = |(alternative, (proof, index)): (usize, &(Answer, usize))| {
        let vertex = &proof.vertices[*index];
        let index = *index;
        let picked = Rc::new(proof.clone());
        let pick = store.on(move |state, _| {
            let mut detour = state.document.position.detour.clone().unwrap_or_default();
            detour.swaps.push(Swap { vertex: selected, alternative });
            state.pick_proof(detour, picked.clone());
            state.document.position.selected = Some(index);
        });
        let from = premises(proof, vertex).flat_map(|premise| [",  ".into(), premise]).skip(1).collect::<Html>();
        let value = |(measure, value): (&MeasureName, &String)| format!("{} {}", measure.in_words(), grouped(value));
        html! {
            <li>
                <button onclick={pick}>
                    <span class="formula"><span class="rule">{vertex.rule.as_deref().unwrap_or("As a leaf")}</span>{" "}{from}</span>
                    <small>{proof.values.iter().map(value).collect::<Vec<_>>().join(", ")}</small>
                </button>
            </li>
        }
    };
    html! {
        if found.best.is_empty() {
            <p class="note">{"There is none that would not go round in a circle."}</p>
        } else {
            <ul class="list">
                {for found.best.iter().enumerate().map(swap)}
                if found.count > found.best.len() {
                    <li class="note">{format!("These are the best {} of {}.", found.best.len(), found.count)}</li>
                }
            </ul>
        }
    }
}
