//! The theory and the goal in normal form, and the fresh names that this takes.

use yew::prelude::*;

use crate::numerals::counted;
use crate::teach::normal_form::{Definition, NormalForm, Outcome, Rewriting};
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{awaited, sentence_case};
use crate::web::worker::Job;

#[component]
pub fn NormalFormView() -> Html {
    let store = use_store();
    let reply: Reply<NormalForm> = use_job(Some(Job::NormalForm(store.document.query.clone())));
    awaited(&reply, |form| {
        html! {
            <div class="card board" tabindex="0">
                <table data-testid="normal-form">
                    {head(&["Axiom", "In normal form"])}
                    <tbody class="formula">{for form.axioms.iter().map(rewriting)}</tbody>
                    if let Some(goal) = &form.goal {
                        <tbody>{headings(&["Goal", "In normal form"])}</tbody>
                        <tbody class="formula">{rewriting(goal)}</tbody>
                    }
                </table>
                if form.more_axioms > 0 {
                    <p class="note">{format!("The theory has {} more. Those that can matter to the goal come first.", counted(form.more_axioms, "axiom"))}</p>
                }
                if !form.definitions.is_empty() {
                    <table data-testid="definitions">
                        {head(&["Fresh name", "Stands for", "Adds to the theory"])}
                        <tbody class="formula">{for form.definitions.iter().map(definition)}</tbody>
                    </table>
                    <p class="note">{"A proof shows each fresh name as the concept that it stands for, underlined."}</p>
                }
            </div>
        }
    })
}

fn headings(titles: &[&'static str]) -> Html {
    html! { <tr>{for titles.iter().map(|&title| html! { <th scope="col">{title}</th> })}</tr> }
}

pub fn head(titles: &[&'static str]) -> Html {
    html! { <thead>{headings(titles)}</thead> }
}

fn lines(sentences: &[String]) -> Html {
    sentences.iter().map(|sentence| html! { <div>{sentence}</div> }).collect()
}

fn rewriting(Rewriting { stated, outcome }: &Rewriting) -> Html {
    let remark = |text: &str| html! { <span class="note">{sentence_case(text)}</span> };
    let outcome = match outcome {
        Outcome::AlreadyNormal => remark("as it stands"),
        Outcome::Becomes(sentences) if sentences.is_empty() => remark("nothing, since it always holds"),
        Outcome::Becomes(sentences) => lines(sentences),
        Outcome::LeftOut(reason) => remark(reason),
    };
    html! { <tr><td>{stated}</td><td>{outcome}</td></tr> }
}

fn definition(Definition { fresh, sentences }: &Definition) -> Html {
    html! { <tr><th scope="row">{&fresh.name}</th><td>{&fresh.meaning}</td><td>{lines(sentences)}</td></tr> }
}
