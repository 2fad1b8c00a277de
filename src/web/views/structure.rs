//! The goal's derivation structure, with the proof lit inside it, and on request the homomorphism that puts it there.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::Answer;
use crate::explain::Embedding;
use crate::layout::{Distance, Graph, Sketch};
use crate::numerals::counted;
use crate::web::answering::Shown;
use crate::web::exhibits::Content;
use crate::web::identity::ByIdentity;
use crate::web::replies::use_job;
use crate::web::state::{use_exhibit, use_store};
use crate::web::widgets::{GraphPane, Highlight, Look, ProofPane, awaited, select};
use crate::web::worker::jobs;

const CAPS: [usize; 5] = [15, 25, 40, 100, 250];

/// A cap with room for the proof and some other ways. Long sentences leave room for fewer.
pub fn fitting_cap(proof: &Answer) -> usize {
    let steps = proof.vertices.iter().filter(|vertex| vertex.rule.is_some()).count();
    let wanted = if proof.goal.chars().count() > 20 { steps + 6 } else { CAPS[2].max(steps + 6) };
    CAPS.into_iter().find(|&cap| cap >= wanted).unwrap_or(CAPS[CAPS.len() - 1])
}

#[derive(PartialEq, Properties)]
pub struct StructureProps {
    pub proof: Shown,
}

#[component]
pub fn StructureView(StructureProps { proof }: &StructureProps) -> Html {
    let store = use_store();
    let cap = store.document.position.cap.filter(|cap| CAPS.contains(cap)).unwrap_or_else(|| fitting_cap(proof));
    let reply = use_job(Some(jobs::Embed { query: store.document.query.clone(), proof: proof.typed.clone(), cap }));
    let caps = CAPS.map(|cap| (cap, cap.to_string(), counted(cap, "step")));
    awaited(&reply, |embedding| {
        html! {
            <Embedded embedding={ByIdentity(embedding.clone())}>
                {select(("At most", "cap"), caps, cap, store.on(|state, cap| state.document.position.cap = Some(cap)))}
            </Embedded>
        }
    })
}

#[derive(PartialEq, Properties)]
struct EmbeddedProps {
    embedding: ByIdentity<Embedding>,
    children: Html,
}

#[component]
fn Embedded(EmbeddedProps { embedding, children }: &EmbeddedProps) -> Html {
    let store = use_store();
    let shows_map = store.document.shows_homomorphisms;
    let highlight = use_state_eq(Highlight::default);
    let pointed_at = match *highlight {
        Highlight::Vertex(vertex) if shows_map => embedding.vertex_images.get(vertex).copied().flatten(),
        _ => None,
    };
    let graph = use_memo((embedding.clone(), shows_map, pointed_at), |(embedding, shows_map, pointed_at)| {
        let mut graph = Graph::of_structure(&embedding.structure);
        if *shows_map {
            for (number, node) in (1u32..).zip(&mut graph.vertices) {
                node.note = Some(number.to_string());
            }
        }
        graph.spotlit.extend(pointed_at);
        graph
    });
    let sketch = ByIdentity(use_memo(embedding.clone(), |embedding| {
        Sketch::of(&embedding.proof).mapped(|vertex| embedding.vertex_images[vertex])
    }));

    let view = ByIdentity(use_memo(embedding.clone(), |embedding| embedding.structure.clone()));
    use_exhibit("structure", Some(Content::Structure(view.clone())));
    let lit = if pointed_at.is_some() { Look::Lit } else { Look::Focus };
    let mut vertex_looks = vec![Look::Plain; view.vertices.len()];
    for &image in embedding.vertex_images.iter().flatten() {
        vertex_looks[image] = if pointed_at == Some(image) { Look::Focus } else { lit };
    }
    let mut junction_looks = vec![Look::Plain; view.edges.len()];
    for &image in &embedding.step_images {
        junction_looks[image] = lit;
    }
    let steps = counted(view.edges.len(), "step");
    let title = match view.capped {
        true => format!("{steps} in and around the proof, which is lit. There are more."),
        false => format!("Derivation structure: all {steps} that lead to the goal. The proof is lit."),
    };
    let structure = html! {
        <GraphPane id="structure" {title} {graph} vertex_looks={Rc::from(vertex_looks)} junction_looks={Rc::from(junction_looks)} distance={Distance::Room}>
            {children.clone()}
        </GraphPane>
    };
    if !shows_map {
        return structure;
    }
    let set_highlight = highlight.setter();
    html! {
        <>
            <div class="pair">
                <ProofPane id="embedded" title="Proof hypergraph" {sketch} highlight={*highlight} on_highlight={move |next| set_highlight.set(next)} />
                {structure}
            </div>
            {super::proof::homomorphism_note("proof", "structure")}
        </>
    }
}
