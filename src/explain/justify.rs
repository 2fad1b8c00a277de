//! `justify` and `repair`: the minimal sets of axioms for a query, and a proof from one of them.

use std::time::Duration;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::subsets::{SetKind, Subject};
use crate::answer::{Answer, Status, VERSION};
use crate::engine::{Engine, Objective, Query, WeightTarget, millis_since};
use crate::logic::{IndexSet, Origin, Sentence, Theory};
use crate::read::{Diagnostic, Input};
use crate::search::Outcome;
use crate::search::subsets::{Next, Set};

const TIME_FOR_A_THOROUGH_TRY: Duration = Duration::from_secs(2);

/// In the page no field is skipped, as for an [`Answer`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Sets {
    pub version: u32,
    pub status: Status,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub certain: Option<bool>,
    pub goal: String,
    pub deriver: String,
    pub kind: SetKind,
    pub millis: f64,
    pub axioms: Vec<StatedAxiom>,
    /// Positions in `axioms`. The smallest set comes first.
    pub sets: Vec<Vec<usize>>,
    /// The axioms that are known to be in every justification.
    pub common: Vec<usize>,
    pub complete: bool,
    /// Why it is not complete.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub reason: Option<String>,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub caveats: Vec<String>,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub warnings: Vec<Diagnostic>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct StatedAxiom {
    pub sentence: String,
    /// It names the axiom when that is switched off, so a typed one has it too.
    pub owl: String,
    /// `None` for a typed axiom.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub file: Option<String>,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub line: Option<u32>,
    /// Where it is stated again, with the file if that is another. A repair must remove it there too.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub also_at: Vec<String>,
}

impl StatedAxiom {
    pub fn new(theory: &Theory, axiom: &Sentence) -> Self {
        let file_and_line = |origin: &Origin| match *origin {
            Origin::File(at) => (Some(theory.file_name(at).to_owned()), Some(at.line)),
            Origin::Line(line) => (None, Some(line)),
        };
        let (file, line) = theory.axioms.get(axiom).map(file_and_line).unwrap_or_default();
        let mut also_at = Vec::new();
        for origin in theory.repeats.get(axiom).into_iter().flatten() {
            let (other_file, other_line) = file_and_line(origin);
            let named_file = if other_file == file { None } else { other_file.as_deref() };
            also_at.push(place(named_file, other_line));
        }
        Self { sentence: theory.terms.show(axiom), owl: theory.functional(axiom), file, line, also_at }
    }

    /// `pizza.owl, line 12`, and any further places.
    pub fn place(&self) -> String {
        [&[place(self.file.as_deref(), self.line)], &self.also_at[..]].concat().join(" and ")
    }
}

fn place(file: Option<&str>, line: Option<u32>) -> String {
    match (file, line) {
        (Some(file), Some(line)) => format!("{file}, line {line}"),
        (None, Some(line)) => format!("line {line}"),
        (_, None) => String::new(),
    }
}

/// Whether the sets that were found so far are the smallest ones.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    BySize,
    AsFound,
}

/// `report` gets the sets so far after each new one, up to the limit.
pub fn minimal_sets(
    engine: &mut Engine,
    query: &Query,
    kind: SetKind,
    limit: usize,
    report: &mut dyn FnMut(&Sets, Order),
) -> Result<Sets, Diagnostic> {
    let start = Instant::now();
    let query = Query { time_limit: query.time_limit, ..query.about(&query.goal) };
    let calculi = engine.calculi_for_all_proofs(&query)?;
    let Some(quick) = calculi.quick else {
        return sets_in(engine, &Query { deriver: calculi.thorough, ..query }, kind, limit, start, report);
    };
    let half = query.time_limit.map(|all| all / 2);
    let trial =
        Query { deriver: calculi.thorough, time_limit: half.or(Some(TIME_FOR_A_THOROUGH_TRY)), ..query.clone() };
    let thorough = sets_in(engine, &trial, kind, limit, start, &mut |_, _| {})?;
    if thorough.complete || thorough.sets.len() == limit {
        return Ok(thorough);
    }
    let mut sets = sets_in(engine, &Query { deriver: quick, time_limit: half, ..query }, kind, limit, start, report)?;
    if sets.status == Status::Proved && sets.complete {
        sets.complete = false;
        sets.reason =
            Some(format!("these are all in {}, and {} did not finish", quick.title(), calculi.thorough.title()));
    }
    Ok(sets)
}

fn sets_in(
    engine: &mut Engine,
    query: &Query,
    kind: SetKind,
    limit: usize,
    start: Instant,
    report: &mut dyn FnMut(&Sets, Order),
) -> Result<Sets, Diagnostic> {
    let mut question = engine.pose(query)?;
    let budget = question.start_limited_clock();
    let mut sets = Sets {
        version: VERSION,
        status: Status::Proved,
        goal: question.show(&question.goal),
        deriver: question.description().name.into(),
        kind,
        caveats: question.setting.caveats.clone(),
        warnings: question.setting.warnings.clone(),
        ..Sets::default()
    };
    let subject = match Subject::new(&mut question) {
        Ok(Some(subject)) => subject,
        Ok(None) => {
            let objective = Objective::new(&mut question, query, query.measure)?;
            let Answer { status, certain, reason, .. } = question.answer(&objective, &Outcome::Underivable, None)?;
            return Ok(Sets {
                status,
                certain,
                reason,
                complete: certain == Some(true),
                millis: millis_since(start),
                ..sets
            });
        }
        Err(cause) => {
            return Ok(Sets {
                status: Status::Unknown,
                reason: Some(cause.to_string()),
                millis: millis_since(start),
                ..sets
            });
        }
    };
    sets.caveats.extend(question.what_could_be_missed());

    // The engine is busy while sets are listed, so the axioms that they can have are described first.
    let theory = engine.theory();
    let mut collector = Collector {
        stated: subject.axioms.iter().map(|(&number, axiom)| (number, StatedAxiom::new(theory, axiom))).collect(),
        listed: IndexSet::default(),
        sets,
    };
    let common = subject.common_axioms(engine, budget).unwrap_or_default();
    collector.sets.common = collector.positions(common);
    let order = if subject.lists_in_order(kind) { Order::BySize } else { Order::AsFound };
    let ended = subject.list(engine, kind, budget, &mut |set| {
        let positions = collector.positions(set);
        collector.sets.sets.push(positions);
        if collector.sets.sets.len() <= limit {
            report(&collector.sets, order);
        } else if order == Order::BySize {
            return Next::Stop;
        }
        Next::GoOn
    });

    let mut sets = collector.sets;
    sets.sets.sort_by_key(Vec::len);
    sets.reason = ended.err().map(|cause| cause.to_string());
    if sets.sets.len() > limit {
        sets.sets.truncate(limit);
        sets.reason.get_or_insert("there are more than the limit".into());
    }
    Ok(Sets { complete: sets.reason.is_none(), millis: millis_since(start), ..sets })
}

struct Collector {
    stated: FxHashMap<u32, StatedAxiom>,
    /// The numbers of `sets.axioms`.
    listed: IndexSet<u32>,
    sets: Sets,
}

impl Collector {
    /// In the order of the files.
    fn positions(&mut self, set: Set) -> Vec<usize> {
        let mut positions = Vec::new();
        for number in set {
            positions.push(self.listed.insert_full(number).0);
            self.sets.axioms.extend(self.stated.remove(&number));
        }
        let axioms = &self.sets.axioms;
        positions
            .sort_by_key(|&position| (axioms[position].file.is_none(), &axioms[position].file, axioms[position].line));
        positions
    }
}

/// An optimal proof from just these axioms, which are given in functional syntax.
pub fn prove_from(engine: &mut Engine, query: &Query, axioms: &[String]) -> Result<Answer, Diagnostic> {
    if engine.is_structure() {
        return Err(Diagnostic::new("the steps of a derivation structure cannot be limited to some of its axioms"));
    }
    let mut query = Query { bound: String::new(), known: Vec::new(), known_names: Vec::new(), ..query.clone() };
    engine.pose(&query)?;
    // The weight of an axiom that is gone would be an error.
    let sentences = engine.axioms_called(axioms);
    query.weights.retain(|weight| {
        let is_gone = |own: Sentence| !sentences.contains(&own);
        weight.target != WeightTarget::Axiom || !engine.read_sentence(&Input::Goal, &weight.name).is_ok_and(is_gone)
    });
    engine.with_only(sentences, |engine| engine.prove(&query))
}
