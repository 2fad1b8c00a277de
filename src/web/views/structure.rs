//! The goal's derivation structure, with the proof lit inside it.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use yew::prelude::*;

use crate::answer::{self, StructureEdge};
use crate::layout::{Junction, Scene, Shape, draw_graph};
use crate::numerals::counted;
use crate::web::app::Shown;
use crate::web::state::use_store;
use crate::web::widgets::{Drawing, Look, Looks, awaited, select};
use crate::web::worker::{Job, Reply, use_job};

const CAPS: [usize; 5] = [15, 25, 40, 100, 250];

/// A cap with room for the proof and some other ways. Long sentences leave room for fewer.
pub fn fitting_cap(proof: &answer::Answer) -> usize {
    let steps = proof.vertices.iter().filter(|vertex| vertex.rule.is_some()).count();
    let wanted = if proof.goal.chars().count() > 20 { steps + 8 } else { CAPS[2] };
    CAPS.into_iter().find(|&cap| cap >= wanted).unwrap_or(CAPS[2])
}

#[derive(PartialEq, Properties)]
pub struct StructureProps {
    pub shown: Option<Shown>,
}

pub fn draw_structure(view: &answer::StructureView) -> Scene {
    let shape = |vertex: &answer::StructureVertex| match (vertex.assumed, vertex.axiom) {
        (true, _) => Shape::Assumed,
        (_, true) => Shape::Axiom,
        _ => Shape::Derived,
    };
    let vertices: Vec<_> = view.vertices.iter().map(|vertex| (vertex.sentence.as_str(), shape(vertex))).collect();
    let junctions: Vec<_> = view
        .edges
        .iter()
        .map(|edge| Junction { label: &edge.rule, sources: &edge.premises, target: edge.conclusion })
        .collect();
    draw_graph(&vertices, &junctions, false)
}

/// The same for equal steps, whatever the order of their premises.
pub fn step_key<'a>(conclusion: &str, rule: &str, premises: impl Iterator<Item = &'a str>) -> String {
    let mut premises: Vec<&str> = premises.collect();
    premises.sort_unstable();
    [conclusion, rule, &premises.join("\n")].join("\n")
}

fn step(view: &answer::StructureView, edge: &StructureEdge) -> String {
    let sentence = |&vertex: &usize| view.vertices[vertex].sentence.as_str();
    step_key(sentence(&edge.conclusion), &edge.rule, edge.premises.iter().map(sentence))
}

#[component]
pub fn StructureView(StructureProps { shown }: &StructureProps) -> Html {
    let (store, chosen_cap) = (use_store(), use_state(|| None));
    let proof = shown.as_ref();
    let cap = chosen_cap.or_else(|| proof.map(|proof| fitting_cap(proof))).unwrap_or_default();
    let job =
        proof.map(|proof| Job::Structure { query: store.document.query.clone(), proof: proof.vertices.clone(), cap });
    let reply: Reply<answer::StructureView> = use_job(job);
    let scene = use_memo(reply.value().cloned(), |view| view.as_deref().map(draw_structure).map(Rc::new));
    let Some(proof) = proof else { return super::needs_proof() };

    let (lit, set_cap) = (answer::StructureView::of_proof(&proof.vertices), chosen_cap.setter());
    let lit_steps: FxHashSet<_> = lit.edges.iter().map(|edge| step(&lit, edge)).collect();
    let lit_sentences: FxHashSet<_> = lit.vertices.iter().map(|vertex| vertex.sentence.clone()).collect();
    awaited(&reply, |view| {
        let scene = (*scene).clone().unwrap_or_default();
        let look = |is_lit| if is_lit { Look::Focus } else { Look::Plain };
        let looks = Looks::by_item(
            &scene,
            |v| look(lit_sentences.contains(&view.vertices[v].sentence)),
            |e| look(lit_steps.contains(&step(view, &view.edges[e]))),
        );
        let steps = counted(view.edges.len(), "step");
        let title = match view.capped {
            true => format!("Derivation structure: {steps} in and around the proof, which is lit. There are more."),
            false => format!("Derivation structure: all {steps} that lead to the goal. The proof is lit."),
        };
        html! {
            <Drawing id="structure" {title} {scene} {looks}>
                {select(("At most", "cap"), CAPS.map(|cap| (cap, cap.to_string(), counted(cap, "step"))), cap, Callback::from(move |cap| set_cap.set(Some(cap))))}
            </Drawing>
        }
    })
}
