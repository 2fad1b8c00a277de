//! What Algorithm 1 holds after some events of a run, and what it has just done, in words.

use super::watch::{Trace, TraceEvent};
use crate::answer::StructureView;
use crate::numerals::{compare_values, listed};

/// Each line with its indentation.
pub const PSEUDOCODE: [(u8, &str); 7] = [
    (0, "Queue each axiom and each step without premises."),
    (0, "Take a vertex of least value from the queue."),
    (1, "If it is the goal, return its proof."),
    (1, "Count it at each step that uses it."),
    (2, "With all premises in, build a candidate."),
    (3, "If that is better, keep and queue it."),
    (3, "If not, drop it."),
];
const GOAL: usize = 0;

/// Vertices and edges are indices into the trace's structure.
pub struct Moment<'a> {
    pub best: Vec<Option<&'a str>>,
    pub is_settled: Vec<bool>,
    /// How many premises of each edge are settled.
    pub counters: Vec<usize>,
}

#[derive(Default)]
pub struct Narration {
    /// The lines of the pseudocode that the event is on.
    pub lines: &'static [usize],
    pub text: String,
    pub vertex: Option<usize>,
    pub edge: Option<usize>,
}

impl<'a> Moment<'a> {
    pub fn after(trace: &'a Trace, count: usize) -> Self {
        let StructureView { vertices, edges, .. } = &trace.structure;
        let mut moment = Self {
            best: vec![None; vertices.len()],
            is_settled: vec![false; vertices.len()],
            counters: vec![0; edges.len()],
        };
        for event in &trace.events[..count] {
            match event {
                TraceEvent::Offered { vertex, value, is_better: true, .. } => moment.best[*vertex] = Some(value),
                TraceEvent::Settled(vertex) => moment.is_settled[*vertex] = true,
                TraceEvent::Counted(edge) => moment.counters[*edge] += 1,
                _ => {}
            }
        }
        moment
    }

    /// The vertices in the queue with their values: as the run takes them, and then those that it never gets to.
    pub fn queue(&self, trace: &Trace) -> Vec<(usize, &'a str)> {
        let mut queue = Vec::new();
        for (vertex, best) in self.best.iter().enumerate() {
            if let (Some(value), false) = (best, self.is_settled[vertex]) {
                queue.push((vertex, *value));
            }
        }
        let turn = |vertex| trace.events.iter().position(|event| *event == TraceEvent::Settled(vertex));
        queue.sort_by_cached_key(|&(vertex, _)| turn(vertex).unwrap_or(usize::MAX));
        queue.sort_by(|(_, first), (_, second)| compare_values(first, second));
        queue
    }
}

/// Tells the last of the first `count` events. `optimum` is the goal's least value, if a search has found that.
pub fn narrate(trace: &Trace, count: usize, optimum: Option<&str>) -> Narration {
    let Some(earlier) = count.checked_sub(1) else {
        return Narration { text: "No vertex has a proof yet.".into(), ..Narration::default() };
    };
    let structure = &trace.structure;
    let before = Moment::after(trace, earlier);
    let sentence = |vertex: usize| &structure.vertices[vertex].sentence;
    let value_of = |vertex: usize| before.best[vertex].unwrap_or_default();
    match trace.events[earlier] {
        TraceEvent::Offered { vertex, edge, ref value, is_better } => {
            let how = match edge.map(|edge| &structure.edges[edge]) {
                None => "As a leaf".into(),
                Some(step) if step.premises.is_empty() => format!("By {}", step.rule),
                Some(step) => {
                    let values = step.premises.iter().map(|&premise| value_of(premise).to_owned());
                    format!(
                        "By {} from {} {}",
                        step.rule,
                        if step.premises.len() == 1 { "the value" } else { "the values" },
                        listed(values, "and")
                    )
                }
            };
            let outcome = match (before.best[vertex], is_better) {
                (None, _) => "It is queued.".into(),
                (Some(best), true) if best == value => format!("That ties with {best}, but has the smaller tree."),
                (Some(best), true) => format!("That beats {best}, the best so far."),
                (Some(best), false) => format!("That does not beat {best}, the best so far."),
            };
            let lines: &[usize] = match (before.is_settled.contains(&true), is_better) {
                (false, _) => &[0],
                (true, true) => &[4, 5],
                (true, false) => &[4, 6],
            };
            let text = format!("{how}, {} has the value {value}. {outcome}", sentence(vertex));
            Narration { lines, text, vertex: Some(vertex), edge }
        }
        TraceEvent::Settled(GOAL) => {
            let value = value_of(GOAL);
            let outcome = if !structure.capped || optimum == Some(value) {
                "optimal"
            } else {
                "the best in this part of the structure"
            };
            let text = format!("The goal leaves the queue with the value {value}, so its proof is {outcome}.");
            Narration { lines: &[1, 2], text, vertex: Some(GOAL), edge: None }
        }
        TraceEvent::Settled(vertex) => {
            let text = format!(
                "{} has the least value in the queue, {}, so it is settled.",
                sentence(vertex),
                value_of(vertex)
            );
            Narration { lines: &[1], text, vertex: Some(vertex), edge: None }
        }
        TraceEvent::Counted(edge) => {
            let step = &structure.edges[edge];
            let premises = match step.premises.len() {
                1 => "its one premise".into(),
                all => format!("{} of its {all} premises", before.counters[edge] + 1),
            };
            let text = format!("The step {} into {} has {premises}.", step.rule, sentence(step.conclusion));
            Narration { lines: &[3], text, vertex: None, edge: Some(edge) }
        }
        TraceEvent::PassedOver(edge) => {
            let vertex = structure.edges[edge].conclusion;
            let text = format!("{} is settled already, so this candidate loses.", sentence(vertex));
            Narration { lines: &[4, 6], text, vertex: Some(vertex), edge: Some(edge) }
        }
    }
}
