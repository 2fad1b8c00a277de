//! The view of any tab but Proof, on the page and in a presentation alike.

use yew::prelude::*;

use super::compare::CompareView;
use super::complexity::ComplexityView;
use super::justifications::JustificationsView;
use super::normal_form::NormalFormView;
use super::practice::PracticeView;
use super::read::ReadView;
use super::search::SearchView;
use super::structure::StructureView;
use super::table::TableView;
use crate::document::Tab;
use crate::web::answering::Shown;
use crate::web::state::use_store;

#[derive(Clone, PartialEq, Properties)]
pub struct CurrentViewProps {
    pub shown: Option<Shown>,
    /// Whether the page has moved on to a question without an answer.
    pub is_stale: bool,
}

#[component]
pub fn CurrentView(props: &CurrentViewProps) -> Html {
    let proof = props.shown.clone().filter(|shown| !shown.vertices.is_empty());
    match (use_store().document.tab, props.shown.clone(), proof) {
        (Tab::NormalForm, ..) => html! { <NormalFormView /> },
        (Tab::Completion, ..) => html! { <TableView /> },
        (Tab::Complexity, shown, _) => html! { <ComplexityView deriver={shown.map(|shown| shown.deriver.clone())} /> },
        (Tab::Compare, Some(_), _) => html! { <CompareView /> },
        (Tab::Justifications, Some(_), _) => html! { <JustificationsView /> },
        (Tab::Practice, Some(_), _) => html! { <PracticeView is_stale={props.is_stale} /> },
        (Tab::Read, _, Some(proof)) => html! { <ReadView {proof} /> },
        (Tab::AllSteps, _, Some(proof)) => html! { <StructureView {proof} /> },
        (Tab::Search, _, Some(proof)) => html! { <SearchView {proof} /> },
        _ => needs_proof(),
    }
}

pub fn needs_proof() -> Html {
    html! { <p class="verdict note late">{"This view needs a goal that has a proof."}</p> }
}
