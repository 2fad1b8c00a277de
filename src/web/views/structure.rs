//! The goal's derivation structure, with the proof lit inside it.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::{self, Answer, StructureEdge};
use crate::explain::difference::{self, StepKey};
use crate::layout::{Distance, Graph};
use crate::numerals::counted;
use crate::web::answering::Shown;
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{GraphPane, Look, awaited, select};
use crate::web::worker::Job;

const CAPS: [usize; 5] = [15, 25, 40, 100, 250];

/// A cap with room for the proof and some other ways. Long sentences leave room for fewer.
pub fn fitting_cap(proof: &Answer) -> usize {
    let steps = proof.vertices.iter().filter(|vertex| vertex.rule.is_some()).count();
    let wanted = if proof.goal.chars().count() > 20 { steps + 6 } else { CAPS[2].max(steps + 6) };
    CAPS.into_iter().find(|&cap| cap >= wanted).unwrap_or(CAPS[CAPS.len() - 1])
}

#[derive(PartialEq, Properties)]
pub struct StructureProps {
    pub shown: Option<Shown>,
}

fn step_key<'a>(view: &'a answer::StructureView, edge: &'a StructureEdge) -> StepKey<'a> {
    let sentence = |&vertex: &usize| view.vertices[vertex].sentence.as_str();
    StepKey::new(sentence(&edge.conclusion), Some(&edge.rule), edge.premises.iter().map(sentence))
}

#[component]
pub fn StructureView(StructureProps { shown }: &StructureProps) -> Html {
    let store = use_store();
    let chosen_cap = use_state(|| None);
    let proof = shown.as_ref();
    let cap = chosen_cap.or_else(|| proof.map(|proof| fitting_cap(proof))).unwrap_or_default();
    let job =
        proof.map(|proof| Job::Structure { query: store.document.query.clone(), proof: proof.typed.clone(), cap });
    let reply: Reply<answer::StructureView> = use_job(job);
    let graph = use_memo(reply.value().cloned(), |view| view.as_deref().map(Graph::of_structure).unwrap_or_default());
    let Some(proof) = proof else { return super::needs_proof() };

    let lit_steps = difference::steps(proof);
    let lit_sentences = difference::sentences(proof);
    let caps = CAPS.map(|cap| (cap, cap.to_string(), counted(cap, "step")));
    awaited(&reply, |view| {
        let look = |is_lit| if is_lit { Look::Focus } else { Look::Plain };
        let vertex_looks: Rc<[Look]> =
            view.vertices.iter().map(|vertex| look(lit_sentences.contains(&*vertex.sentence))).collect();
        let junction_looks: Rc<[Look]> =
            view.edges.iter().map(|edge| look(lit_steps.contains(&step_key(view, edge)))).collect();
        let steps = counted(view.edges.len(), "step");
        let title = match view.capped {
            true => format!("{steps} in and around the proof, which is lit. There are more."),
            false => format!("Derivation structure: all {steps} that lead to the goal. The proof is lit."),
        };
        html! {
            <GraphPane id="structure" {title} {graph} {vertex_looks} {junction_looks} distance={Distance::Room}>
                {select(("At most", "cap"), caps, cap, Callback::from(move |cap| chosen_cap.set(Some(cap))))}
            </GraphPane>
        }
    })
}
