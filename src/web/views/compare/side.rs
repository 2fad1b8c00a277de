//! One of the two proofs that are compared: what it wins and pays, and where it differs.

use std::rc::Rc;

use yew::prelude::*;

use crate::explain::difference::{Standing, overlap, standings, trade};
use crate::layout::{Sketch, SketchVertex, Spotlight};
use crate::web::answering::Shown;
use crate::web::exhibits::Content;
use crate::web::state::use_exhibit;
use crate::web::widgets::{Look, ProofPane, SharedSketch};

#[derive(PartialEq, Properties)]
pub struct SideProps {
    pub id: &'static str,
    pub name: AttrValue,
    pub proof: Shown,
    pub other: Shown,
}

struct Marked {
    sketch: SharedSketch,
    looks: Rc<[Look]>,
}

#[component]
pub fn Side(props: &SideProps) -> Html {
    let marked = use_memo((props.proof.clone(), props.other.clone()), |(proof, other)| mark(proof, other));
    use_exhibit(props.id, Some(Content::Proof(props.proof.clone())));
    let name = &props.name;
    let is_alone = props.proof == props.other;
    let title = if is_alone { name.trim_end_matches(',').into() } else { overlap(&props.proof, &props.other) };
    let spotlight = Spotlight::Some(marked.looks.iter().map(|&look| look != Look::Plain).collect());
    html! {
        <div class={classes!("side", props.id)}>
            if !is_alone {
                <p class="trade" data-testid={format!("{}-trade", props.id)}><b>{name}</b>{format!(" {}.", trade(&props.proof, &props.other))}</p>
            }
            <ProofPane id={props.id} {title} sketch={marked.sketch.clone()} looks={marked.looks.clone()} {spotlight} />
        </div>
    }
}

/// What the marks in the two drawings mean.
pub fn key() -> Html {
    html! {
        <>
            <span class="own">{"only in this proof"}</span>
            <span class="rederived">{"in both, by another step"}</span>
            <span><span class="count">{"+3"}</span>{" the same in both, folded"}</span>
        </>
    }
}

/// Folds the subproofs that both have, and marks what differs.
fn mark(proof: &Shown, other: &Shown) -> Marked {
    let mut vertices: Vec<SketchVertex> = proof.vertices.iter().map(SketchVertex::from).collect();
    let mut looks = vec![Look::Plain; vertices.len()];
    if proof != other {
        for (index, standing) in standings(proof, other).into_iter().enumerate() {
            match standing {
                Standing::Same => vertices[index].starts_folded = true,
                Standing::SameStep => {}
                Standing::OtherStep => looks[index] = Look::Rederived,
                Standing::Own => {
                    looks[index] = Look::Different;
                    vertices[index].note = Some("◆".into());
                }
            }
        }
    }
    // The colours of sharing within one proof would compete with those of the differences.
    Marked { sketch: Sketch::new(vertices).without_marks().into(), looks: looks.into() }
}
