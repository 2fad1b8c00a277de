//! The theory, laid over whatever is being presented.

use yew::prelude::*;

use crate::browse::TypedAxiom;
use crate::numerals::counted;
use crate::web::answering::Shown;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

/// Of the typed axioms, and of those of the files.
const MOST_LISTED: usize = 200;

#[derive(PartialEq, Properties)]
pub struct AxiomSheetProps {
    pub proof: Option<Shown>,
}

/// The typed axioms, and of an ontology's those that the proof uses.
#[component]
pub fn AxiomSheet(AxiomSheetProps { proof }: &AxiomSheetProps) -> Html {
    let store = use_store();
    let typed = use_job(Some(jobs::ListTypedAxioms));
    // With the focus, it is scrolled by the keys that otherwise step.
    let sheet = use_node_ref();
    use_effect_with(sheet.clone(), |sheet| {
        if let Some(sheet) = sheet.cast() {
            dom::focus(&sheet);
        }
    });
    let mut used = Vec::new();
    if let Some(proof) = proof {
        used.extend(proof.axioms().into_iter().map(|index| &proof.vertices[index]));
    }
    let row = |sentence: &str, is_used: bool| {
        html! { <li class={classes!(is_used.then_some("used"))}>{sentence}<span class="unseen">{if is_used { ", used" } else { "" }}</span></li> }
    };
    let typed_rows = |axioms: &std::rc::Rc<Vec<TypedAxiom>>| {
        let is_used = |axiom: &TypedAxiom| {
            used.iter().any(|vertex| vertex.line == Some(axiom.line) && vertex.sentence == axiom.sentence)
        };
        html! {
            <ul class="formula">
                {for used.iter().filter(|vertex| vertex.line.is_none()).take(MOST_LISTED).map(|vertex| row(&vertex.sentence, true))}
                {for axioms.iter().take(MOST_LISTED).map(|axiom| row(&axiom.sentence, is_used(axiom)))}
                if axioms.len() > MOST_LISTED {
                    <li class="note">{format!("and {}", counted(axioms.len() - MOST_LISTED, "further axiom"))}</li>
                }
            </ul>
        }
    };
    let title = match (&store.ontology, proof) {
        (Some(_), Some(_)) => "The axioms of the ontology that the proof uses (●), and those added",
        (Some(_), None) => "The axioms added to the ontology",
        (None, Some(_)) => "The axioms; ● marks those that the proof uses",
        (None, None) => "The axioms",
    };
    html! {
        <section ref={sheet} class="card axiom-sheet" aria-label="The axioms" tabindex="0" data-testid="axiom-sheet">
            <h2>{title}</h2>
            {awaited(&typed, typed_rows)}
        </section>
    }
}
