//! A proof as a derivation with inference bars, as a numbered list, or in English.

use yew::prelude::*;

use crate::answer::AnswerVertex;
use crate::document::Reading;
use crate::layout::lemmas;
use crate::numerals::grouped;
use crate::web::answering::Shown;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{awaited, select, sentence, use_paging};
use crate::web::worker::jobs;
use crate::write::text::justification;

const MOST_VERTICES: usize = 2000;
const READINGS: [(Reading, &str, &str); 3] = [
    (Reading::Derivation, "derivation", "a derivation"),
    (Reading::List, "list", "a numbered list"),
    (Reading::English, "english", "plain English"),
];

#[derive(PartialEq, Properties)]
pub struct ReadProps {
    pub proof: Shown,
}

#[component]
pub fn ReadView(props: &ReadProps) -> Html {
    let store = use_store();
    let reading = store.document.reading;
    let all = &props.proof.vertices;
    let vertices = &all[..all.len().min(MOST_VERTICES)];
    let english = use_job((reading == Reading::English).then(|| jobs::SayInEnglish(vertices.to_vec())));
    let text = use_node_ref();
    use_paging(&text);
    let row = |vertex: &AnswerVertex| html! { <li><span class="formula">{sentence(vertex)}</span><span class="reason">{justification(vertex)}</span></li> };
    html! {
        <div class="card reading">
            {select(("Read as", "reading"), READINGS, reading, store.on(|state, reading| state.document.reading = reading))}
            <div ref={text} class="text" tabindex="0" data-testid="text">
                {match reading {
                    Reading::Derivation => derivations(vertices, vertices.len() == all.len()),
                    Reading::List => html! { <ol class="steps">{for vertices.iter().map(row)}</ol> },
                    Reading::English => awaited(&english, |lines| html! { <ol class="prose">{for lines.iter().map(|line| html! { <li>{line}</li> })}</ol> }),
                }}
                if vertices.len() < all.len() {
                    <p class="note">{format!("These are the first {MOST_VERTICES} of {} sentences. The JSON export has them all.", grouped(&all.len().to_string()))}</p>
                }
            </div>
        </div>
    }
}

fn derivations(vertices: &[AnswerVertex], has_goal: bool) -> Html {
    // The type grows with a wide window, so only a narrow one holds fewer characters.
    let characters = gloo::utils::document_element().client_width() as usize / 14;
    let numbers = lemmas(vertices, characters.clamp(60, 92));
    let piece = |(index, number): (usize, &Option<usize>)| {
        let title = match (has_goal && index + 1 == vertices.len(), (*number)?) {
            (true, 1) => None,
            (true, _) => Some("Goal".to_owned()),
            (false, number) => Some(format!("Lemma {number}")),
        };
        Some(
            html! { <>{for title.map(|title| html! { <h2 class="heading">{title}</h2> })}<div class="derivation formula">{derivation(vertices, &numbers, index)}</div></> },
        )
    };
    numbers.iter().enumerate().filter_map(piece).collect()
}

/// Lemmas keep the recursion shallow.
fn derivation(vertices: &[AnswerVertex], numbers: &[Option<usize>], index: usize) -> Html {
    let vertex = &vertices[index];
    let Some(rule) = &vertex.rule else {
        return html! { <span>{sentence(vertex)}{if vertex.assumed { " (assumed)" } else { "" }}</span> };
    };
    let premise = |&premise: &usize| match numbers[premise] {
        Some(number) => {
            html! { <span><small>{format!("Lemma {number}")}</small><br />{sentence(&vertices[premise])}</span> }
        }
        None => derivation(vertices, numbers, premise),
    };
    super::inspector::bar(vertex.premises.iter().map(premise).collect(), sentence(vertex), rule)
}
