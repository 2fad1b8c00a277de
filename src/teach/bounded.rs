//! A run of a space-bounded procedure, recorded so that it can be played.

use serde::{Deserialize, Serialize};

use crate::answer::{Answer, FreshName, MeasureName};
use crate::engine::{Applied, Engine, Objective, Query, Question, rational};
use crate::hypergraph::{Exhausted, Proof, Vertex};
use crate::logic::Sentence;
use crate::read::Diagnostic;
use crate::search::{self, Decided, Decision, Procedure, replay};

/// How many sentences a procedure may visit while the page waits.
pub const STEP_BUDGET: u64 = 300_000;
const MOST_FRAMES: usize = 300;
const DOUBTFUL: &str =
    "the proof that it found has a set of names that may not appear, which only saturating could tell";

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Run {
    /// `None` if the procedure cannot tell.
    pub is_within: Option<bool>,
    /// Why it cannot.
    pub reason: Option<String>,
    pub visited: u64,
    /// The rest is about the successful run, if there is one.
    pub proof: Option<Answer>,
    pub most_held: usize,
    /// How many sentences the procedure may have to hold, and the p in that bound.
    pub capacity: u64,
    pub widest_step: usize,
    pub step_count: usize,
    pub frames: Vec<Frame>,
    pub legend: Vec<FreshName>,
}

/// The last pair is the one that the step deals with.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame {
    /// A sentence, its bound, and its parent's position.
    pub pairs: Vec<(String, u64, Option<usize>)>,
    /// The rule that derives it, unless it is a leaf.
    pub rule: Option<String>,
}

/// Decides whether the goal has a proof within the query's bound.
pub fn run_bounded(
    engine: &mut Engine,
    query: &Query,
    procedure: Procedure,
    step_budget: u64,
) -> Result<Run, Diagnostic> {
    let bound = rational(&query.bound, "the bound")?.to_integer();
    let bound = u64::try_from(bound).ok().filter(|&bound| bound < u64::MAX / 2);
    let bound = bound.ok_or_else(|| Diagnostic::new("this bound is too large to be searched step by step"))?;
    let mut question = engine.question(query)?;
    question.start_limited_clock();
    let goal = question.goal.clone();
    let Decided { decision, visited } = search::decide(&mut question, &goal, bound, procedure, step_budget);
    let undecided = |reason: &str| Run { reason: Some(reason.into()), visited, ..Run::default() };
    let is_doubtful = |vertex: &Vertex<_, Applied>| vertex.rule.is_some_and(|applied| applied.is_doubtful);
    Ok(match decision {
        Decision::Within(run) if run.vertices().iter().any(is_doubtful) => undecided(DOUBTFUL),
        Decision::Within(run) => Run { visited, ..successful(&mut question, query, &run, procedure)? },
        Decision::Beyond if !question.description().lists_every_step => undecided(&Exhausted::Steps.to_string()),
        Decision::Beyond => Run { is_within: Some(false), visited, ..Run::default() },
        Decision::OutOfSteps => undecided("the step budget ran out"),
        Decision::Cut(cause) => undecided(&cause.to_string()),
    })
}

fn successful(
    question: &mut Question,
    query: &Query,
    run: &Proof<(Sentence, u64), Applied>,
    procedure: Procedure,
) -> Result<Run, Diagnostic> {
    let tree = Proof::from_sink(run.size() - 1, |index| {
        let Vertex { label: (sentence, _), rule, premises } = &run.vertices()[index];
        (sentence.clone(), rule.map(|applied| applied.rule), premises.clone())
    });
    let measure = match procedure {
        Procedure::Branch => MeasureName::Depth,
        Procedure::Pairs => MeasureName::TreeSize,
    };
    let objective = Objective::new(question, query, measure)?;
    let proof = question.describe(&objective, &tree)?;

    question.use_fresh_names();
    let frame = |memory: replay::Memory| {
        let applied = memory.last().and_then(|current| run.vertices()[current.vertex].rule);
        let pair = |replay::Held { vertex, parent }| {
            let (sentence, bound) = &run.vertices()[vertex].label;
            (question.show(sentence), *bound, parent)
        };
        let rule = applied.map(|applied| question.rule_name(applied.rule).into());
        Frame { pairs: memory.into_iter().map(pair).collect(), rule }
    };
    Ok(Run {
        is_within: Some(true),
        proof: Some(proof),
        most_held: replay::replay(run, procedure).map(|memory| memory.len()).max().unwrap_or(0),
        capacity: replay::capacity(run, procedure),
        widest_step: replay::widest_step(run),
        step_count: run.size(),
        frames: replay::replay(run, procedure).take(MOST_FRAMES).map(frame).collect(),
        legend: question.legend(tree.vertices().iter().map(|vertex| &vertex.label)),
        ..Run::default()
    })
}
