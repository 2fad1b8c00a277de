//! The theory and the goal in normal form, and the fresh names that this takes. A player goes through the rows.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::DeriverName;
use crate::numerals::counted;
use crate::teach::normal_form::{Definition, NormalForm, Outcome, Rewriting};
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::{Store, use_store};
use crate::web::widgets::{Player, Seek, awaited, legend, sentence_case};
use crate::web::worker::jobs;

#[component]
pub fn NormalFormView() -> Html {
    let store = use_store();
    let reply = use_job(Some(jobs::Normalise(store.document.query.clone())));
    awaited(&reply, |form| html! { <Board form={form.clone()} /> })
}

#[derive(PartialEq, Properties)]
struct BoardProps {
    form: Rc<NormalForm>,
}

#[component]
fn Board(BoardProps { form }: &BoardProps) -> Html {
    let store = use_store();
    let rewritings: Vec<&Rewriting> = form.axioms.iter().chain(&form.goal).collect();
    let last = rewritings.len() + form.definitions.len();
    let position = store.document.position.normal_form_step.min(last);
    let board = use_node_ref();
    dom::use_scroll_to(&board, if position == 0 { "tr" } else { "[aria-current=true]" }, position);

    // The rows are numbered from 1, through both tables.
    let row = |number: usize, cells: Html| html! { <tr aria-current={(number == position).to_string()}>{cells}</tr> };
    let mut spoken_of = Vec::new();
    if let Some(Rewriting { outcome: Outcome::Becomes(sentences), .. }) = rewritings.get(position.wrapping_sub(1)) {
        spoken_of.extend(form.definitions.iter().map(|definition| definition.fresh.clone()));
        spoken_of.retain(|fresh| sentences.iter().any(|sentence| fresh.occurs_in(sentence)));
    }
    html! {
        <>
            <div ref={board} class="card board" tabindex="0">
                <table data-testid="normal-form">
                    {head(&["Axiom", "In normal form"])}
                    <tbody class="formula">{for (1..).zip(&form.axioms).map(|(number, own)| row(number, rewriting(own)))}</tbody>
                    if let Some(goal) = &form.goal {
                        <tbody>{headings(&["Goal", "In normal form"])}</tbody>
                        <tbody class="formula">{row(rewritings.len(), rewriting(goal))}</tbody>
                    }
                </table>
                {other_calculus(&store, form.deriver)}
                if form.more_axioms > 0 {
                    <p class="note">{format!("The theory has {} more. Those that can matter to the goal come first.", counted(form.more_axioms, "axiom"))}</p>
                }
                if !form.definitions.is_empty() {
                    <table data-testid="definitions">
                        {head(&["Fresh name", "Stands for", "Adds to the theory"])}
                        <tbody class="formula">
                            {for (rewritings.len() + 1..).zip(&form.definitions).map(|(number, own)| row(number, definition(own)))}
                        </tbody>
                    </table>
                    <p class="note">{"A proof shows each fresh name as the concept that it stands for, underlined."}</p>
                }
            </div>
            if store.is_presenting && !form.definitions.is_empty() {
                <div class="spoken-of">{legend(&spoken_of)}</div>
            }
            <div class="actions playing">
                <Player {position} {last} on_move={Seek::moving(&store, |position| &mut position.normal_form_step)} />
            </div>
        </>
    }
}

/// Says whose rules these are, unless the user has chosen just those.
pub fn other_calculus(store: &Store, deriver: DeriverName) -> Html {
    html! {
        if store.document.query.deriver != deriver {
            <p class="note" data-testid="board-calculus">{format!("This goes by the calculus {}.", deriver.title())}</p>
        }
    }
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
    html! { <><td>{stated}</td><td>{outcome}</td></> }
}

fn definition(Definition { fresh, sentences }: &Definition) -> Html {
    html! { <><th scope="row">{&fresh.name}</th><td>{&fresh.meaning}</td><td>{lines(sentences)}</td></> }
}
