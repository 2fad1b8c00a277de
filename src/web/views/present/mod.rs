//! A view on the whole screen, in letters for a lecture hall.

mod axioms;
mod steps;

use gloo::events::EventListener;
use gloo::utils::{document, document_element};
use yew::prelude::*;

use self::axioms::AxiomSheet;
use self::steps::{ProofSteps, RevealChoice};
use super::compare::CalculiSwitch;
use super::navigation::VIEWS;
use crate::document::Tab;
use crate::read::Diagnostic;
use crate::web::answering::Shown;
use crate::web::dom;
use crate::web::panels::ViewMenu;
use crate::web::state::use_store;
use crate::web::widgets::{problem, select, use_keys};

#[derive(PartialEq, Properties)]
pub struct PresentationProps {
    pub shown: Option<Shown>,
    /// Why the text on the page has no answer. What is shown is then the answer to an earlier text.
    pub error: Option<Diagnostic>,
    /// The tab's view. Only a proof is presented in another way than it is on the page.
    pub children: Html,
}

#[component]
pub fn Presentation(PresentationProps { shown, error, children }: &PresentationProps) -> Html {
    let store = use_store();
    let leave = store.on(|state, ()| {
        state.is_presenting = false;
        state.shows_axioms = false;
    });
    use_full_screen(leave.clone());
    let tab = store.document.tab;
    let has_content = shown.is_some() || !tab.is_about_the_answer();
    let shows_axioms = store.shows_axioms || !has_content;
    let go_to = store.on(|state, tab| state.document.tab = tab);
    let toggle_axioms = store.on(|state, ()| state.shows_axioms ^= true);
    use_keys({
        let toggle_axioms = toggle_axioms.clone();
        let go_to = go_to.clone();
        let on_escape = if shows_axioms && has_content { toggle_axioms.clone() } else { leave.clone() };
        move |event| {
            match event.key().as_str() {
                "a" | "A" => toggle_axioms.emit(()),
                "Escape" => on_escape.emit(()),
                key if let Some(tab) = view_with_key(key) => go_to.emit(tab),
                _ => return false,
            }
            true
        }
    });

    let proof = shown.clone().filter(|shown| !shown.vertices.is_empty());
    let steps = proof.clone().filter(|_| tab == Tab::Proof);
    // From here, Tab comes to the choice of the view first.
    let root = use_node_ref();
    use_effect_with(root.clone(), |root| {
        if let Some(root) = root.cast() {
            dom::focus(&root);
        }
    });
    let mut views = Vec::new();
    for (number, (tab, name, title)) in (1u32..).zip(VIEWS) {
        views.push((tab, name, format!("{}  {title}", number % 10)));
    }
    html! {
        <main ref={root} class="presentation" tabindex="-1" data-testid="presentation">
            <div class="banner">
                <h1 class="formula">{shown.as_ref().map_or("The theory", |shown| &shown.goal)}</h1>
                {select(("Present", "subject"), views, tab, go_to)}
                if steps.is_some() {
                    <RevealChoice />
                }
                <CalculiSwitch />
                <button aria-pressed={shows_axioms.to_string()} aria-keyshortcuts="A" title="Key: A" onclick={toggle_axioms.reform(|_| ())}>{"Axioms"}</button>
                <ViewMenu />
                <button onclick={leave.reform(|_| ())}>{"Leave"}</button>
            </div>
            <div class="slot">
                if let Some(error) = error {
                    <p class="fault error" role="alert" data-testid="presented-error">
                        {if shown.is_some() && tab.is_about_the_answer() { "This is the answer to an earlier text. " } else { "" }}
                        {problem(&Diagnostic { hint: None, ..error.clone() })}
                    </p>
                } else if shown.as_ref().is_some_and(|shown| shown.inconsistent) && tab != Tab::Practice {
                    <p class="fault warning inconsistent" data-testid="inconsistent">{"The theory is inconsistent, so every goal follows from it."}</p>
                }
            </div>
            <div class="view">
                if let Some(shown) = steps {
                    <ProofSteps {shown} />
                } else {
                    {children.clone()}
                }
                if shows_axioms {
                    <AxiomSheet proof={proof.filter(|_| tab != Tab::Practice)} />
                }
            </div>
        </main>
    }
}

/// The digits are in the order of the keyboard, so 0 is the tenth.
fn view_with_key(key: &str) -> Option<Tab> {
    let digit: usize = key.parse().ok()?;
    let (tab, ..) = VIEWS.get((digit + 9) % 10)?;
    Some(*tab)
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
