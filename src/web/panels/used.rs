//! The axioms that the proof uses.

use yew::prelude::*;

use super::browser::axiom_switch;
use crate::answer::Answer;
use crate::browse::FileAxiom;
use crate::numerals::counted;
use crate::web::answering::Shown;
use crate::web::state::use_store;
use crate::web::widgets::Highlight;

const MOST_LISTED: usize = 100;

pub fn used_summary(proof: &Answer) -> String {
    format!("The proof uses {}", counted(proof.axiom_count(), "axiom"))
}

#[derive(PartialEq, Properties)]
pub struct UsedProps {
    pub proof: Shown,
    pub on_highlight: Callback<Highlight>,
}

/// Pointing at one lights its vertex. One of a file can be switched off here.
#[component]
pub fn UsedAxioms(UsedProps { proof, on_highlight }: &UsedProps) -> Html {
    let store = use_store();
    let axioms = proof.axioms();
    let row = |&index: &usize| {
        let vertex = &proof.vertices[index];
        let content = match (&vertex.owl, vertex.line) {
            (Some(owl), None) => {
                axiom_switch(&store, &FileAxiom { owl: owl.clone(), sentence: vertex.sentence.clone() })
            }
            (_, line) => html! {
                <div class="axiom">
                    <small>{line.map(|line| line.to_string()).unwrap_or_default()}</small>
                    <span class="formula">{&vertex.sentence}</span>
                </div>
            },
        };
        html! {
            <li
                key={vertex.sentence.clone()}
                onmouseenter={on_highlight.reform(move |_| Highlight::Vertex(index))}
                onmouseleave={on_highlight.reform(|_| Highlight::None)}
                onchange={on_highlight.reform(|_| Highlight::None)}
            >{content}</li>
        }
    };
    html! {
        <ul class="list" tabindex="0" aria-label="The axioms that the proof uses" data-testid="used-axioms">
            {for axioms.iter().take(MOST_LISTED).map(row)}
            if axioms.len() > MOST_LISTED {
                <li class="note">{format!("Only the first {MOST_LISTED} are listed.")}</li>
            }
        </ul>
    }
}
