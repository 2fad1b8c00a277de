//! The justifications of the goal, each with its proof, and its repairs, each ready to be tried.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::{Answer, DeriverName};
use crate::engine::Query;
use crate::explain::{Losses, SetKind, Sets, report};
use crate::layout::Sketch;
use crate::numerals::counted;
use crate::web::identity::ByIdentity;
use crate::web::jobs::{Reply, use_errands, use_job};
use crate::web::state::{Trial, use_store};
use crate::web::widgets::{ProofPane, awaited, select, sentence_case};
use crate::web::worker::{Job, Progress};
use crate::write::text::verdict;

const AT_A_TIME: usize = 30;
const KINDS: [(SetKind, &str, &str); 2] = [
    (SetKind::Justifications, "justifications", "justifications: why it follows"),
    (SetKind::Repairs, "repairs", "repairs: what to remove"),
];

#[component]
pub fn WhyView() -> Html {
    let store = use_store();
    let errands = use_errands();
    let limit = use_state(|| AT_A_TIME);
    let chosen = use_state(|| 0);
    let kind = store.document.sets;
    let query = store.document.query.clone();
    let mut reply: Reply<Sets> = use_job(Some(Job::Sets { query: query.clone(), kind, limit: *limit }));
    if let Some(Progress::Sets(so_far)) = &reply.progress {
        reply.result = Some(Ok(so_far.clone()));
    }
    let owl_of =
        |sets: &Sets, set: &[usize]| set.iter().map(|&axiom| sets.axioms[axiom].owl.clone()).collect::<Vec<_>>();
    let opened = reply.finished_value().filter(|sets| sets.kind == SetKind::Justifications).and_then(|sets| {
        let set = sets.sets.get(*chosen).or(sets.sets.first())?;
        // Where `auto` listed in DL, one set may still have a proof in EL, which is optimal.
        Some(Job::ProveFrom(query.clone(), owl_of(sets, set)))
    });
    let proof: Reply<Answer> = use_job(opened);
    let sketch = use_memo(proof.value().cloned().map(ByIdentity), |proof| {
        proof
            .as_ref()
            .filter(|proof| !proof.vertices.is_empty())
            .map(|proof| ByIdentity(Rc::new(Sketch::of(&proof.vertices))))
    });

    let try_repair = {
        let store = store.clone();
        let listed_by = reply.value().and_then(|sets| DeriverName::named(&sets.deriver)).unwrap_or_default();
        let query = Query { deriver: listed_by, ..query.clone() };
        Callback::from(move |axioms: Vec<String>| {
            let store = store.clone();
            errands.run(Job::Losses(query.clone(), axioms.clone()), move |losses: Losses| {
                let trial = Trial { axioms: axioms.clone(), losses };
                store.update(move |state| state.start_trial(trial));
            });
        })
    };
    let list = |sets: &Rc<Sets>| {
        let set = |(position, set): (usize, &Vec<usize>)| {
            let title = format!("{} {}", sentence_case(report::noun(sets.kind)), position + 1);
            let is_justification = sets.kind == SetKind::Justifications;
            let is_open = is_justification && position == if *chosen < sets.sets.len() { *chosen } else { 0 };
            let (label, onclick) = if is_justification {
                let set_chosen = chosen.setter();
                ("Show its proof", Callback::from(move |_| set_chosen.set(position)))
            } else {
                let axioms = owl_of(sets, set);
                ("Try it", try_repair.reform(move |_| axioms.clone()))
            };
            let axiom = |member: &usize| {
                let axiom = &sets.axioms[*member];
                let mark = if is_justification && sets.common.contains(member) { "★ in all · " } else { "" };
                html! { <p><span class="formula">{&axiom.sentence}</span>{" "}<small>{format!("{mark}{}", axiom.place())}</small></p> }
            };
            html! {
                <li aria-current={is_open.to_string()}>
                    <div class="actions"><b>{title}</b><span class="note">{counted(set.len(), "axiom")}</span><button {onclick}>{label}</button></div>
                    {for set.iter().map(axiom)}
                </li>
            }
        };
        let more = {
            let limit = limit.clone();
            move |_| limit.set(4 * *limit)
        };
        html! {
            <>
                <p class="actions" data-testid="set-count">
                    {report::summary(sets)}
                    if !sets.complete && sets.sets.len() == *limit {
                        <button onclick={more}>{"List more"}</button>
                    }
                </p>
                <ol class="sets" data-testid="sets">{for sets.sets.iter().enumerate().map(set)}</ol>
                {for sets.caveats.iter().map(|caveat| html! { <p class="note">{sentence_case(caveat)}</p> })}
            </>
        }
    };
    html! {
        <div class="pair">
            <div class="card board" tabindex="0">
                {select(("List", "set-kind"), KINDS, kind, store.on(|state, kind| state.document.sets = kind))}
                {for store.trial.iter().map(|trial| tried(trial, store.on(|state, _| state.end_trial())))}
                {awaited(&reply, list)}
            </div>
            if let (Some(sketch), Some(proof)) = (&*sketch, proof.value()) {
                <ProofPane id="justified" title={verdict(proof)} sketch={sketch.clone()} />
            }
        </div>
    }
}

fn tried(Trial { axioms, losses }: &Trial, undo: Callback<MouseEvent>) -> Html {
    let doubt = if losses.is_certain { "" } else { ", as far as the calculus can tell" };
    let lost = counted(losses.count, "other subsumption");
    html! {
        <div class="trial" role="status" data-testid="trial">
            <p class="actions">
                {format!("Switched off: {}. Lost with this repair: {lost} between names{doubt}.", counted(axioms.len(), "axiom"))}
                <button onclick={undo}>{"Switch back on"}</button>
            </p>
            {for losses.listed.iter().map(|sentence| html! { <p class="formula">{sentence}</p> })}
        </div>
    }
}
