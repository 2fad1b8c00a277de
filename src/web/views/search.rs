//! Algorithm 1, played back from the events of a real run.

use std::rc::Rc;

use yew::prelude::*;

use super::bounded::Bounded;
use super::structure::fitting_cap;
use crate::answer::{FreshName, MeasureName, StructureView};
use crate::document::Algorithm;
use crate::layout::{Distance, Graph};
use crate::search::Procedure;
use crate::teach::Trace;
use crate::teach::playback::{Moment, Narration, PSEUDOCODE, narrate};
use crate::web::answering::Shown;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{GraphPane, Look, Player, Seek, awaited, legend, select};
use crate::web::worker::jobs;

const ALGORITHMS: [(Algorithm, &str, &str); 3] = [
    (Algorithm::Dijkstra, "dijkstra", "Algorithm 1"),
    (Algorithm::Branch, "branch", "one branch (depth)"),
    (Algorithm::Pairs, "pairs", "a set of pairs (tree size)"),
];

/// Enough for two digits and a tick.
const VALUE_ROOM: f64 = 44.0;
/// A longer legend would push the queue out of a presentation.
const NAMES_IN_A_HALL: usize = 4;

#[derive(PartialEq, Properties)]
pub struct SearchProps {
    pub proof: Shown,
}

#[component]
pub fn SearchView(SearchProps { proof }: &SearchProps) -> Html {
    let store = use_store();
    let algorithm = store.document.algorithm;
    let query = &store.document.query;
    let job = || jobs::TraceSearch { query: query.clone(), proof: proof.typed.clone(), cap: fitting_cap(proof) };
    let reply = use_job((algorithm == Algorithm::Dijkstra).then(job));
    let on_choose = store.on(|state, algorithm| {
        state.document.algorithm = algorithm;
        state.document.position.run_bound = None;
        state.document.position.run_step = 0;
    });
    let choice = select(("Watch", "algorithm"), ALGORITHMS, algorithm, on_choose);
    let optimum = (proof.optimal && proof.measure != MeasureName::Size).then(|| proof.value(proof.measure).to_owned());
    match algorithm {
        Algorithm::Dijkstra => awaited(
            &reply,
            |trace| html! { <Playback trace={trace.clone()} measure={query.measure} {optimum}>{choice}</Playback> },
        ),
        Algorithm::Branch => {
            html! { <Bounded key="branch" procedure={Procedure::Branch} value={proof.value(MeasureName::Depth).to_owned()}>{choice}</Bounded> }
        }
        Algorithm::Pairs => {
            html! { <Bounded key="pairs" procedure={Procedure::Pairs} value={proof.value(MeasureName::TreeSize).to_owned()}>{choice}</Bounded> }
        }
    }
}

#[derive(PartialEq, Properties)]
struct PlaybackProps {
    trace: Rc<Trace>,
    measure: MeasureName,
    optimum: Option<String>,
    children: Html,
}

#[component]
fn Playback(PlaybackProps { trace, measure, optimum, children }: &PlaybackProps) -> Html {
    let store = use_store();
    let structure = &trace.structure;
    let position = store.document.position.search_step.min(trace.events.len());
    let moment = Moment::after(trace, position);
    let narration = narrate(trace, position, optimum.as_deref());

    let vertex_look = |vertex: usize| match moment.best[vertex] {
        _ if narration.vertex == Some(vertex) => Look::Focus,
        Some(_) if moment.is_settled[vertex] => Look::Plain,
        Some(_) => Look::Queued,
        None => Look::Unreached,
    };
    let edge_look = |edge: usize| match moment.counters[edge] {
        _ if narration.edge == Some(edge) => Look::Focus,
        0 if !structure.edges[edge].premises.is_empty() => Look::Unreached,
        _ => Look::Plain,
    };
    let vertex_looks: Rc<[Look]> = (0..structure.vertices.len()).map(vertex_look).collect();
    let junction_looks: Rc<[Look]> = (0..structure.edges.len()).map(edge_look).collect();
    let graph = Rc::new(annotated(structure, &moment, &narration));
    let part = if structure.capped { " among the steps near the proof" } else { "" };
    let title = match measure {
        MeasureName::Size => format!("Size is not recursive, so this is least tree size{part}"),
        _ => format!("Least {}{part}", measure.in_words()),
    };
    let queue = moment.queue(trace);
    let queue_list = use_node_ref();
    dom::use_scroll_to(&queue_list, "[aria-current=true]", position);
    let queued: Vec<&str> = queue.iter().map(|&(vertex, _)| structure.vertices[vertex].sentence.as_str()).collect();
    let most_names = if store.is_presenting { NAMES_IN_A_HALL } else { usize::MAX };
    let fresh_names = names_in_use(&trace.legend, &narration.text, &queued.join("\n"), most_names);
    html! {
        <>
            <div class="pair search">
                <GraphPane id="search" {title} {graph} {vertex_looks} {junction_looks} distance={Distance::Room} />
                <div class="card aside" tabindex="0">
                    <ol class="pseudocode">
                        for (number, (indent, line)) in PSEUDOCODE.iter().enumerate() {
                            <li class={format!("indent-{indent}")} aria-current={narration.lines.contains(&number).to_string()}>{line}</li>
                        }
                    </ol>
                    <h2 class="heading">{"Queue"}<small>{" (what has left it has a ✓)"}</small></h2>
                    <ul ref={queue_list} class="queue formula" tabindex="0" aria-label="Queue" data-testid="queue">
                        for &(vertex, value) in &queue {
                            <li aria-current={(narration.vertex == Some(vertex)).to_string()}><b>{value}</b><span>{&structure.vertices[vertex].sentence}</span></li>
                        }
                    </ul>
                    {legend(&fresh_names)}
                </div>
            </div>
            <p class="caption" aria-live="polite" tabindex="0" data-testid="narration"><span>{&narration.text}</span></p>
            <div class="actions playing">
                {children.clone()}
                <Player {position} last={trace.events.len()} on_move={Seek::moving(&store, |position| &mut position.search_step)} />
            </div>
        </>
    }
}

/// Those that are spoken of come first, however many they are, and then those in the queue.
fn names_in_use(legend: &[FreshName], spoken: &str, queued: &str, most: usize) -> Vec<FreshName> {
    let mut names: Vec<FreshName> = legend.iter().filter(|fresh| fresh.occurs_in(spoken)).cloned().collect();
    for fresh in legend.iter().filter(|fresh| fresh.occurs_in(queued)).chain(legend) {
        if names.len() < most && !names.contains(fresh) {
            names.push(fresh.clone());
        }
    }
    names
}

/// The structure with each vertex's value and each step's counter, and the current step in the spotlight.
fn annotated(structure: &StructureView, moment: &Moment, narration: &Narration) -> Graph {
    let mut graph = Graph::of_structure(structure);
    for (vertex, node) in graph.vertices.iter_mut().enumerate() {
        let value = moment.best[vertex].unwrap_or_default();
        node.note_room = VALUE_ROOM;
        node.note = Some(if moment.is_settled[vertex] { format!("{value} ✓") } else { value.into() });
    }
    for (junction, count) in graph.junctions.iter_mut().zip(&moment.counters) {
        junction.label = format!("{} {count}/{}", junction.label, junction.sources.len());
    }
    graph.spotlit = match narration.edge.map(|edge| &structure.edges[edge]) {
        Some(step) => [&[step.conclusion], &step.premises[..]].concat(),
        None => narration.vertex.into_iter().collect(),
    };
    graph
}
