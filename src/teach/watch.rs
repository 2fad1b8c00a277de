//! Runs of the searches, recorded so that the page can play them.

use serde::{Deserialize, Serialize};

use crate::answer::StructureView;
use crate::calculus::TypedProof;
use crate::engine::{Engine, Objective, Query, rational};
use crate::explain::Around;
use crate::hypergraph::{EdgeId, VertexId};
use crate::measure::Natural;
use crate::read::Diagnostic;
use crate::search::{self, Decided, Decision, Observer, Procedure, Standing, replay};

/// How many sentences a space-bounded procedure may visit.
const STEP_BUDGET: u64 = 300_000;
const MOST_FRAMES: usize = 300;

/// A run of Algorithm 1 on a structure that is small enough to draw.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub structure: StructureView,
    pub events: Vec<TraceEvent>,
}

/// Vertices and edges are indices into the structure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum TraceEvent {
    Offered {
        vertex: usize,
        /// `None` for a leaf.
        edge: Option<usize>,
        value: String,
        /// Whether it beats the best so far.
        is_better: bool,
    },
    Settled(usize),
    Counted(usize),
    PassedOver(usize),
}

struct Recorder<'a> {
    objective: &'a Objective,
    events: Vec<TraceEvent>,
}

/// The successful run of a space-bounded procedure, if there is one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// `None` if the step budget ran out.
    pub is_within: Option<bool>,
    pub visited: u64,
    /// How many sentences the procedure may have to hold, and the p in that bound.
    pub capacity: u64,
    pub widest_step: usize,
    pub step_count: usize,
    pub frames: Vec<Frame>,
}

/// The last pair is the one that the step deals with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// A sentence, its bound, and its parent's position.
    pub pairs: Vec<(String, u64, Option<usize>)>,
    /// The rule that derives it, unless it is a leaf.
    pub rule: Option<String>,
}

impl Observer<Natural> for Recorder<'_> {
    fn offered(&mut self, vertex: VertexId, step: Option<EdgeId>, value: &Natural, is_better: bool) {
        let value = self.objective.show(value);
        self.events.push(TraceEvent::Offered {
            vertex: vertex.index(),
            edge: step.map(EdgeId::index),
            value,
            is_better,
        });
    }

    fn settled(&mut self, vertex: VertexId) {
        self.events.push(TraceEvent::Settled(vertex.index()));
    }

    fn counted(&mut self, edge: EdgeId) {
        self.events.push(TraceEvent::Counted(edge.index()));
    }

    fn passed_over(&mut self, edge: EdgeId) {
        self.events.push(TraceEvent::PassedOver(edge.index()));
    }
}

pub fn trace(engine: &mut Engine, query: &Query, proof: &TypedProof, cap: usize) -> Result<Trace, Diagnostic> {
    let mut question = engine.question(query)?;
    let objective = Objective::new(&mut question, query, query.measure)?;
    let around = Around::proof(&mut question, proof, cap)?;
    let measure = objective.over(question.terms());
    let goal = around.structure.find(&question.goal);
    let mut recorder = Recorder { objective: &objective, events: Vec::new() };
    search::settle_observed(&around.structure, &measure, goal, |_| Standing::Listed, &mut recorder);
    Ok(Trace { structure: around.view(&question), events: recorder.events })
}

pub fn run_bounded(engine: &mut Engine, query: &Query, procedure: Procedure, bound: &str) -> Result<Run, Diagnostic> {
    let bound = u64::try_from(rational(bound, "the bound")?.to_integer()).ok().filter(|&bound| bound < u64::MAX / 2);
    let bound = bound.ok_or_else(|| Diagnostic::new("this bound is too large to be searched step by step"))?;
    let mut question = engine.question(query)?;
    question.start_limited_clock();
    let goal = question.goal.clone();
    let decided = search::decide(&mut question, &goal, bound, procedure, STEP_BUDGET);
    let Decided { decision, visited } = decided.map_err(Diagnostic::cut_short)?;
    let run = match decision {
        Decision::Within(run) => run,
        Decision::Beyond => return Ok(Run { is_within: Some(false), visited, ..Run::default() }),
        Decision::OutOfSteps => return Ok(Run { visited, ..Run::default() }),
    };
    let frame = |memory: replay::Memory| {
        let rule = memory
            .last()
            .and_then(|current| run.vertices()[current.vertex].rule)
            .map(|rule| question.rule_name(rule).into());
        let pair = |replay::Held { vertex, parent }| {
            let (sentence, bound) = &run.vertices()[vertex].label;
            (question.show(sentence), *bound, parent)
        };
        Frame { pairs: memory.into_iter().map(pair).collect(), rule }
    };
    Ok(Run {
        is_within: Some(true),
        visited,
        capacity: replay::capacity(&run, procedure),
        widest_step: replay::widest_step(&run),
        step_count: run.size(),
        frames: replay::replay(&run, procedure).take(MOST_FRAMES).map(frame).collect(),
    })
}
