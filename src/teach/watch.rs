//! A run of Algorithm 1, recorded so that it can be played.

use serde::{Deserialize, Serialize};

use crate::answer::{FreshName, StructureView};
use crate::calculus::TypedProof;
use crate::engine::{Engine, Objective, Query};
use crate::explain::Around;
use crate::hypergraph::{EdgeId, VertexId};
use crate::measure::Natural;
use crate::read::Diagnostic;
use crate::search::{self, Observer, Standing};

/// A run of Algorithm 1 on a structure that is small enough to draw.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Trace {
    pub structure: StructureView,
    pub events: Vec<TraceEvent>,
    pub legend: Vec<FreshName>,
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
    let proof = question.restore(proof)?;
    let around = Around::proof(&mut question, &proof, cap);
    question.use_fresh_names();
    let measure = objective.over(question.terms());
    let goal = around.structure.find(&question.goal);
    let mut recorder = Recorder { objective: &objective, events: Vec::new() };
    search::settle_observed(&around.structure, &measure, goal, |_| Standing::Listed, &mut recorder);
    let legend = question.legend(around.structure.vertices().map(|vertex| around.structure.label(vertex)));
    Ok(Trace { structure: around.view(&question), events: recorder.events, legend })
}
