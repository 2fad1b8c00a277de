//! The justifications of the goal, each with its proof, and its repairs, each ready to be tried.

use std::rc::Rc;

use yew::prelude::*;

use super::losses::Trial;
use crate::answer::DeriverName;
use crate::explain::{SetKind, Sets, report};
use crate::layout::Sketch;
use crate::numerals::counted;
use crate::web::exhibits::Content;
use crate::web::identity::ByIdentity;
use crate::web::replies::use_job;
use crate::web::state::{Store, use_exhibit, use_store};
use crate::web::widgets::{ProofPane, awaited, select, sentence_case, use_paging};
use crate::web::worker::{Progress, jobs};
use crate::write::text::verdict;

/// So many sets are listed at first. Each request for more makes that four times as many.
const AT_FIRST: usize = 30;
const MOST_REQUESTS: u8 = 8;
const KINDS: [(SetKind, &str, &str); 2] = [
    (SetKind::Justifications, "justifications", "justifications: why it follows"),
    (SetKind::Repairs, "repairs", "repairs: what to remove"),
];

#[component]
pub fn JustificationsView() -> Html {
    let store = use_store();
    let kind = store.document.sets;
    let query = &store.document.query;
    let limit = AT_FIRST << (2 * store.document.position.further_sets.min(MOST_REQUESTS));
    let mut reply = use_job(Some(jobs::ListSets { query: query.clone(), kind, limit }));
    if let Some(Progress::Sets(so_far)) = &reply.progress {
        reply.result = Some(Ok(so_far.clone()));
    }

    let justifications = reply.finished_value().filter(|sets| sets.kind == SetKind::Justifications);
    let proof = use_job(justifications.and_then(|sets| {
        let set = sets.sets.get(opened(&store, sets))?;
        // Where `auto` listed in DL, one set may still have a proof in EL, which is optimal.
        Some(jobs::ProveFrom { query: query.clone(), axioms: owl_of(sets, set) })
    }));
    let proof = proof.value().filter(|proof| !proof.vertices.is_empty()).cloned().map(ByIdentity);
    use_exhibit("justified", proof.clone().map(Content::Proof));
    let sketch = use_memo(proof.clone(), |proof| proof.as_ref().map(|own| ByIdentity::from(Sketch::of(&own.vertices))));
    let board = use_node_ref();
    use_paging(&board);

    let list_more = store.on(|state, _| state.document.position.further_sets += 1);
    let list = |sets: &Rc<Sets>| {
        html! {
            <>
                <p class="actions" data-testid="set-count">
                    {report::summary(sets)}
                    if !sets.complete && sets.sets.len() == limit {
                        <button onclick={list_more}>{"List more"}</button>
                    }
                </p>
                <ol class="sets" data-testid="sets">{for (0..sets.sets.len()).map(|position| set(&store, sets, position))}</ol>
                {for sets.caveats.iter().map(|caveat| html! { <p class="note">{sentence_case(caveat)}</p> })}
            </>
        }
    };
    html! {
        <div class="pair">
            <div ref={board} class="card board" tabindex="0">
                {select(("List", "set-kind"), KINDS, kind, store.on(|state, kind| state.document.sets = kind))}
                if let Some(deriver) = store.document.repaired_in {
                    <Trial {deriver} />
                }
                {awaited(&reply, list)}
            </div>
            if let (Some(sketch), Some(proof)) = (&*sketch, &proof) {
                <ProofPane id="justified" title={verdict(proof)} sketch={sketch.clone()} />
            }
        </div>
    }
}

/// The position of the justification whose proof is shown.
fn opened(store: &Store, sets: &Sets) -> usize {
    let chosen = store.document.position.justification;
    if chosen < sets.sets.len() { chosen } else { 0 }
}

fn owl_of(sets: &Sets, set: &[usize]) -> Vec<String> {
    set.iter().map(|&axiom| sets.axioms[axiom].owl.clone()).collect()
}

fn set(store: &Store, sets: &Sets, position: usize) -> Html {
    let set = &sets.sets[position];
    let is_justification = sets.kind == SetKind::Justifications;
    let action = if is_justification {
        let show = store.on(move |state, _| state.document.position.justification = position);
        html! { <button onclick={show}>{"Show its proof"}</button> }
    } else {
        let axioms = owl_of(sets, set);
        let deriver = DeriverName::named(&sets.deriver).unwrap_or_default();
        let try_it = store.on(move |state, _| {
            for axiom in &axioms {
                state.switch(axiom, false);
            }
            // The losses of an earlier repair may take DL to find, and they are counted again with these.
            if state.document.repaired_in != Some(DeriverName::Dl) {
                state.document.repaired_in = Some(deriver);
            }
        });
        html! { <button onclick={try_it}>{"Try it"}</button> }
    };
    let axiom = |member: &usize| {
        let axiom = &sets.axioms[*member];
        let mark = if is_justification && sets.common.contains(member) { "★ in all · " } else { "" };
        html! { <p><span class="formula">{&axiom.sentence}</span>{" "}<small>{format!("{mark}{}", axiom.place())}</small></p> }
    };
    html! {
        <li aria-current={(is_justification && position == opened(store, sets)).to_string()}>
            <div class="actions">
                <b>{format!("{} {}", sentence_case(report::noun(sets.kind)), position + 1)}</b>
                <span class="note">{counted(set.len(), "axiom")}</span>
                {action}
            </div>
            {for set.iter().map(axiom)}
        </li>
    }
}
