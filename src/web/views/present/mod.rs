//! A view on the whole screen, in letters for a lecture hall.

mod axioms;
mod steps;

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::prelude::*;

use self::axioms::AxiomSheet;
use self::steps::ProofSteps;
use super::compare::{CalculiSwitch, CompareView};
use super::normal_form::NormalFormView;
use super::refutation::Refutation;
use super::search::SearchView;
use super::table::TableView;
use crate::document::Tab;
use crate::web::answering::Shown;
use crate::web::panels::ViewMenu;
use crate::web::state::use_store;
use crate::web::widgets::{select, use_keys};

const SUBJECTS: [(Tab, &str, &str); 5] = [
    (Tab::Proof, "proof", "the proof"),
    (Tab::Search, "search", "the search"),
    (Tab::Compare, "compare", "a comparison"),
    (Tab::NormalForm, "normal-form", "the normal form"),
    (Tab::Table, "table", "the table"),
];
/// The others are for a calculus that has a normal form.
const COMMON_SUBJECTS: usize = 3;

#[derive(PartialEq, Properties)]
pub struct PresentationProps {
    pub shown: Option<Shown>,
}

#[component]
pub fn Presentation(PresentationProps { shown }: &PresentationProps) -> Html {
    let store = use_store();
    let leave = store.on(|state, ()| {
        state.is_presenting = false;
        state.shows_axioms = false;
    });
    use_full_screen(leave.clone());
    let has_content = shown.is_some() || matches!(store.document.tab, Tab::NormalForm | Tab::Table);
    let shows_axioms = store.shows_axioms || !has_content;
    let toggle_axioms = store.on(|state, ()| state.shows_axioms ^= true);
    use_keys({
        let toggle_axioms = toggle_axioms.clone();
        let on_escape = if shows_axioms && has_content { toggle_axioms.clone() } else { leave.clone() };
        move |event| {
            match event.key().as_str() {
                "a" | "A" => toggle_axioms.emit(()),
                "Escape" => on_escape.emit(()),
                _ => return false,
            }
            true
        }
    });

    let proof = shown.clone().filter(|shown| !shown.vertices.is_empty());
    let content = match (&proof, shown, store.document.tab) {
        (.., Tab::NormalForm) => html! { <NormalFormView /> },
        (.., Tab::Table) => html! { <TableView /> },
        (Some(_), _, Tab::Search) => html! { <SearchView shown={proof.clone()} /> },
        (Some(_), _, Tab::Compare) => html! { <CompareView is_answered=true /> },
        (Some(proof), ..) => html! { <ProofSteps shown={proof.clone()} /> },
        (None, Some(shown), _) => html! { <Refutation shown={shown.clone()} /> },
        (None, None, _) => super::needs_proof(),
    };
    let subjects = SUBJECTS.into_iter().take(if store.has_normal_form() { SUBJECTS.len() } else { COMMON_SUBJECTS });
    html! {
        <main class="presentation" data-testid="presentation">
            <div class="banner">
                <h1 class="formula">{shown.as_ref().map_or("The theory", |shown| &shown.goal)}</h1>
                if proof.is_some() || store.has_normal_form() {
                    {select(("Present", "subject"), subjects, store.document.tab, store.on(|state, tab| state.document.tab = tab))}
                    <CalculiSwitch />
                }
                <button aria-pressed={shows_axioms.to_string()} aria-keyshortcuts="A" title="Key: A" onclick={toggle_axioms.reform(|_| ())}>{"Axioms"}</button>
                <ViewMenu />
                <button onclick={leave.reform(|_| ())}>{"Leave"}</button>
            </div>
            if shown.as_ref().is_some_and(|shown| shown.inconsistent) {
                <p class="fault warning inconsistent" data-testid="inconsistent">{"The theory is inconsistent, so every goal follows from it."}</p>
            }
            <div class="view">
                {content}
                if shows_axioms {
                    <AxiomSheet {proof} />
                }
            </div>
        </main>
    }
}

/// Holds the full screen for as long as the component lives, and tells it when the user has left that.
#[hook]
fn use_full_screen(on_leave: Callback<()>) {
    use_effect_with((), move |()| {
        let _ = document_element().request_fullscreen();
        let listener = EventListener::new(&document(), "fullscreenchange", move |_| {
            if document().fullscreen_element().is_none() {
                on_leave.emit(());
            }
        });
        move || {
            drop(listener);
            if document().fullscreen_element().is_some() {
                document().exit_fullscreen();
            }
        }
    });
}
