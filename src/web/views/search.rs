//! Algorithm 1, played back from the events of a real run.

use std::rc::Rc;

use yew::prelude::*;

use super::bounded::Bounded;
use super::structure::{draw_structure, fitting_cap};
use crate::answer::{MeasureName, StructureView};
use crate::document::Algorithm;
use crate::engine::{Trace, TraceEvent};
use crate::search::Procedure;
use crate::web::app::Shown;
use crate::web::state::use_store;
use crate::web::widgets::{Drawing, Look, Looks, Player, awaited, select};
use crate::web::worker::{Job, Reply, use_job};

const ALGORITHMS: [(Algorithm, &str, &str); 3] = [
    (Algorithm::Dijkstra, "dijkstra", "Algorithm 1, with a queue"),
    (Algorithm::Branch, "branch", "one branch, for a depth bound"),
    (Algorithm::Pairs, "pairs", "a set of pairs, for a tree-size bound"),
];

/// Each line with its indentation.
const PSEUDOCODE: [(u8, &str); 7] = [
    (0, "Queue each axiom and each step without premises."),
    (0, "Take a vertex of least value from the queue."),
    (1, "If it is the goal, return its proof."),
    (1, "Count it at each step that uses it."),
    (2, "With all premises in, build a candidate."),
    (3, "If that is better, keep and queue it."),
    (3, "If not, drop it."),
];

#[derive(PartialEq, Properties)]
pub struct SearchProps {
    pub shown: Option<Shown>,
}

#[component]
pub fn SearchView(SearchProps { shown }: &SearchProps) -> Html {
    let store = use_store();
    let (algorithm, query) = (store.document.algorithm, &store.document.query);
    let job =
        |proof: &Shown| Job::Trace { query: query.clone(), proof: proof.vertices.clone(), cap: fitting_cap(proof) };
    let reply: Reply<Trace> = use_job(shown.as_ref().filter(|_| algorithm == Algorithm::Dijkstra).map(job));
    let choice = select(
        ("Watch", "algorithm"),
        ALGORITHMS,
        algorithm,
        store.on(|state, algorithm| state.document.algorithm = algorithm),
    );
    let Some(proof) = shown else { return super::needs_proof() };
    let measure = if query.measure == MeasureName::Size { MeasureName::TreeSize } else { query.measure };
    match algorithm {
        Algorithm::Dijkstra => {
            let remark = (measure != query.measure)
                .then(|| html! { <span class="note">{"Size is not recursive, so this run is for tree size."}</span> });
            html! { <><div class="actions">{choice}{remark.unwrap_or_default()}</div>{awaited(&reply, |trace| html! { <Playback trace={trace.clone()} {measure} /> })}</> }
        }
        Algorithm::Branch => {
            html! { <Bounded key="branch" procedure={Procedure::Branch} value={proof.value(MeasureName::Depth).to_owned()}>{choice}</Bounded> }
        }
        Algorithm::Pairs => {
            html! { <Bounded key="pairs" procedure={Procedure::Pairs} value={proof.value(MeasureName::TreeSize).to_owned()}>{choice}</Bounded> }
        }
    }
}

/// What the algorithm holds after some events.
struct Moment<'a> {
    best: Vec<Option<&'a str>>,
    is_settled: Vec<bool>,
    counters: Vec<usize>,
}

impl<'a> Moment<'a> {
    fn after(structure: &StructureView, events: &'a [TraceEvent]) -> Self {
        let count = structure.vertices.len();
        let mut moment =
            Self { best: vec![None; count], is_settled: vec![false; count], counters: vec![0; structure.edges.len()] };
        for event in events {
            match event {
                TraceEvent::Offered(vertex, _, value, true) => moment.best[*vertex] = Some(value),
                TraceEvent::Settled(vertex) => moment.is_settled[*vertex] = true,
                TraceEvent::Counted(edge) => moment.counters[*edge] += 1,
                _ => {}
            }
        }
        moment
    }
}

/// The lines of the pseudocode that the last of `events` is on, what it does, and its vertex and edge.
fn narrate(
    structure: &StructureView,
    events: &[TraceEvent],
) -> (&'static [usize], String, Option<usize>, Option<usize>) {
    let Some((event, earlier)) = events.split_last() else {
        return (&[], "No vertex has a proof yet.".into(), None, None);
    };
    let (before, sentence) = (Moment::after(structure, earlier), |vertex: usize| &structure.vertices[vertex].sentence);
    match *event {
        TraceEvent::Offered(vertex, edge, ref value, is_better) => {
            let how = edge.map_or("As a leaf".into(), |edge| format!("By {}", structure.edges[edge].rule));
            let outcome = match (before.best[vertex], is_better) {
                (None, _) => "It is the first proof of it, and is queued.".into(),
                (Some(best), true) if best == value => format!("That ties with {best}, but has the smaller tree."),
                (Some(best), true) => format!("That beats {best}, the best so far."),
                (Some(best), false) => format!("That does not beat {best}, the best so far."),
            };
            let lines: &[usize] = if !before.is_settled.contains(&true) {
                &[0]
            } else if is_better {
                &[4, 5]
            } else {
                &[4, 6]
            };
            (lines, format!("{how}, {} has the value {value}. {outcome}", sentence(vertex)), Some(vertex), edge)
        }
        TraceEvent::Settled(0) => (
            &[1, 2],
            format!(
                "The goal leaves the queue with the value {}, so its proof is optimal.",
                before.best[0].unwrap_or_default()
            ),
            Some(0),
            None,
        ),
        TraceEvent::Settled(vertex) => (
            &[1],
            format!("{} has the least value in the queue, so it is settled.", sentence(vertex)),
            Some(vertex),
            None,
        ),
        TraceEvent::Counted(edge) => {
            let step = &structure.edges[edge];
            let text = format!(
                "The step {} into {} has {} of its {} premises.",
                step.rule,
                sentence(step.conclusion),
                before.counters[edge] + 1,
                step.premises.len()
            );
            (&[3], text, None, Some(edge))
        }
        TraceEvent::PassedOver(edge) => {
            let vertex = structure.edges[edge].conclusion;
            (
                &[4, 6],
                format!("{} is settled already, so this candidate loses.", sentence(vertex)),
                Some(vertex),
                Some(edge),
            )
        }
    }
}

#[derive(PartialEq, Properties)]
struct PlaybackProps {
    trace: Rc<Trace>,
    measure: MeasureName,
}

#[component]
fn Playback(PlaybackProps { trace, measure }: &PlaybackProps) -> Html {
    let position = use_state(|| 0);
    let (structure, events) = (&trace.structure, &trace.events[..trace.events.len().min(*position)]);
    let moment = Moment::after(structure, events);
    let (lines, narration, current_vertex, current_edge) = narrate(structure, events);

    let mut counted = structure.clone();
    for (edge, count) in counted.edges.iter_mut().zip(&moment.counters) {
        edge.rule = format!("{} {count}/{}", edge.rule, edge.premises.len());
    }
    let mut scene = draw_structure(&counted);
    for ((node, best), &is_settled) in scene.nodes.iter_mut().zip(&moment.best).zip(&moment.is_settled) {
        node.note = best.map(|value| if is_settled { format!("{value} ✓") } else { value.into() });
    }
    let vertex_look = |vertex: usize| match moment.best[vertex] {
        _ if current_vertex == Some(vertex) => Look::Focus,
        Some(_) if moment.is_settled[vertex] => Look::Plain,
        Some(_) => Look::Queued,
        None => Look::Dim,
    };
    let edge_look = |edge: usize| match moment.counters[edge] {
        _ if current_edge == Some(edge) => Look::Focus,
        0 if !structure.edges[edge].premises.is_empty() => Look::Dim,
        _ => Look::Plain,
    };
    let looks = Looks::by_item(&scene, vertex_look, edge_look);

    // The order in which the run takes them, and then those that it never gets to.
    let turn = |vertex: usize| {
        trace.events.iter().position(|event| *event == TraceEvent::Settled(vertex)).unwrap_or(usize::MAX)
    };
    let queued = moment
        .best
        .iter()
        .enumerate()
        .filter_map(|(vertex, best)| Some((best.filter(|_| !moment.is_settled[vertex])?, vertex)));
    let mut queue: Vec<_> = queued.collect();
    queue.sort_by_key(|&(value, vertex)| (super::plot::rough(value).to_bits(), turn(vertex)));
    let part = if structure.capped { ", on the part of the structure around the proof" } else { "" };
    html! {
        <>
            <div class="pair">
                <Drawing id="search" title={format!("Least {}{part}. ✓ marks what is settled.", measure.title().to_ascii_lowercase())} scene={Rc::new(scene)} {looks} follows_focus=true />
                <div class="card aside" tabindex="0">
                    <ol class="pseudocode">
                        for (number, (indent, line)) in PSEUDOCODE.iter().enumerate() {
                            <li class={format!("indent-{indent}")} aria-current={lines.contains(&number).to_string()}>{line}</li>
                        }
                    </ol>
                    <p class="narration" aria-live="polite" data-testid="narration">{narration}</p>
                    <h2 class="heading">{"Queue"}</h2>
                    <ul class="queue formula" data-testid="queue">
                        {for queue.iter().map(|&(value, vertex)| html! { <li><b>{value}</b><span>{&structure.vertices[vertex].sentence}</span></li> })}
                    </ul>
                </div>
            </div>
            <Player position={events.len()} last={trace.events.len()} on_move={move |to| position.set(to)} />
        </>
    }
}
