//! The paper's two space-bounded procedures, with backtracking in place of guessing.
//!
//! **Idea.** To prove a sentence within a bound q, the paper guesses a step into it and a bound for each premise, and
//! goes on with the premises. For depth, each premise gets q − 1. For tree size, the premises share q − 1 between
//! them, and the one with the smallest share is taken first.
//!
//! Here the steps are tried in turn. The shares are not enumerated: each premise gets the least share that has not
//! failed yet, and one premise gets all that is left. If a premise fails, it would fail with any smaller share too, so
//! its least share rises above the one that it had. The step is given up once the least shares exceed q − 1.
//!
//! **Invariant.** `branch` is a path from the goal, and each attempt on it is proving a premise of the one before. No
//! premise has a proof within less than its `least`, except by way of a sentence on the branch.
//!
//! **Cost.** No table of results is kept, so the time is exponential, and a step budget ends it. The paper's bounds
//! on space hold for the successful run alone, which [`replay`](super::replay) plays back from `record`.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::hypergraph::{Exhausted, Label, Proof};

/// A derivation structure that tells its steps one at a time, so that not even those into one sentence need be held.
pub(crate) trait Oracle<L, R> {
    type Cursor;

    fn is_leaf(&self, label: &L) -> bool;

    fn cursor(&mut self, conclusion: &L) -> Result<Self::Cursor, Exhausted>;

    /// A rule and its premises. The labels of all steps since this cursor's last one may mean nothing afterwards.
    fn next_step(&mut self, cursor: &mut Self::Cursor) -> Result<Option<(R, Vec<L>)>, Exhausted>;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Procedure {
    /// Depth first, for a bound on depth.
    Branch,
    /// For a bound on tree size. The paper keeps a set of pairs of a sentence and its bound, and takes the smallest
    /// bound first. The shares of a pair's premises are below its own, and so below those of all pairs that wait. So
    /// the paper's order is depth first, with the smallest of the siblings first.
    Pairs,
}

impl Procedure {
    /// The depth or the tree size of a leaf.
    fn leaf_value(self) -> u64 {
        match self {
            Self::Branch => 0,
            Self::Pairs => 1,
        }
    }
}

pub(crate) enum Decision<L, R> {
    /// A tree proof, each of whose sentences comes with the bound that the run gave it.
    Within(Proof<(L, u64), R>),
    Beyond,
    OutOfSteps,
    Cut(Exhausted),
}

pub(crate) struct Decided<L, R> {
    pub decision: Decision<L, R>,
    /// How many times a sentence was looked at.
    pub visited: u64,
}

/// Decides whether `goal` has a proof within `bound`, looking at a sentence at most `step_budget` times.
pub(crate) fn decide<L: Label, R: Clone, O: Oracle<L, R>>(
    oracle: &mut O,
    goal: &L,
    bound: u64,
    procedure: Procedure,
    step_budget: u64,
) -> Decided<L, R> {
    let mut run = Run { oracle, procedure, branch: Vec::new(), record: Vec::new(), visited: 0 };
    let decision = run.decide(Task { label: goal.clone(), bound }, step_budget).unwrap_or_else(Decision::Cut);
    Decided { decision, visited: run.visited }
}

/// A sentence to prove within a bound: one of the paper's pairs.
#[derive(Clone)]
struct Task<L> {
    label: L,
    bound: u64,
}

/// How a task has ended.
#[derive(Clone, Copy)]
enum End {
    /// With the place of its last step in the record.
    Proved(usize),
    Failed,
}

enum Next<L> {
    Visit(Task<L>),
    /// Tell the last attempt on the branch how its premise has ended.
    Report(End),
}

/// A task that is done. Its premises stand earlier in the record.
struct Done<L, R> {
    task: Task<L>,
    rule: Option<R>,
    premises: Vec<usize>,
}

/// A task that is under way.
struct Attempt<L, R, C> {
    task: Task<L>,
    current: Option<Trial<L, R>>,
    untried: C,
    /// The length of the record before this attempt.
    recorded: usize,
}

/// One step into an attempt's sentence, and how far its premises have got.
struct Trial<L, R> {
    rule: R,
    premises: Vec<Premise<L>>,
}

struct Premise<L> {
    task: Task<L>,
    /// Smaller bounds have failed.
    least: u64,
    takes_the_rest: bool,
    proved_at: Option<usize>,
}

struct Run<'a, L, R, O: Oracle<L, R>> {
    oracle: &'a mut O,
    procedure: Procedure,
    branch: Vec<Attempt<L, R, O::Cursor>>,
    record: Vec<Done<L, R>>,
    visited: u64,
}

impl<L: Label, R: Clone, O: Oracle<L, R>> Run<'_, L, R, O> {
    fn decide(&mut self, goal: Task<L>, step_budget: u64) -> Result<Decision<L, R>, Exhausted> {
        let mut next = Next::Visit(goal);
        loop {
            next = match next {
                Next::Visit(_) if self.visited == step_budget => return Ok(Decision::OutOfSteps),
                Next::Visit(task) => self.visit(task)?,
                Next::Report(end) if self.branch.is_empty() => return Ok(self.decision(end)),
                Next::Report(end) => self.report(end)?,
            };
        }
    }

    fn visit(&mut self, task: Task<L>) -> Result<Next<L>, Exhausted> {
        self.visited += 1;
        if self.oracle.is_leaf(&task.label) && task.bound >= self.procedure.leaf_value() {
            return Ok(self.finish(Done { task, rule: None, premises: Vec::new() }));
        }
        // A sentence that is needed for its own proof has a smaller proof without the detour.
        let is_detour = self.branch.iter().any(|attempt| attempt.task.label == task.label);
        if task.bound == 0 || is_detour {
            return Ok(Next::Report(End::Failed));
        }
        let mut untried = self.oracle.cursor(&task.label)?;
        let current = self.next_trial(&mut untried)?;
        self.branch.push(Attempt { task, current, untried, recorded: self.record.len() });
        self.go_on()
    }

    fn next_trial(&mut self, untried: &mut O::Cursor) -> Result<Option<Trial<L, R>>, Exhausted> {
        let Some((rule, labels)) = self.oracle.next_step(untried)? else { return Ok(None) };
        let labels: IndexSet<L, FxBuildHasher> = labels.into_iter().collect();
        // An axiom has no use for more than its least share.
        let taker = labels.iter().position(|label| !self.oracle.is_leaf(label)).unwrap_or(0);
        let mut premises = Vec::new();
        for (index, label) in labels.into_iter().enumerate() {
            premises.push(Premise {
                task: Task { label, bound: 0 },
                least: self.procedure.leaf_value(),
                takes_the_rest: index == taker,
                proved_at: None,
            });
        }
        Ok(Some(Trial { rule, premises }))
    }

    fn report(&mut self, end: End) -> Result<Next<L>, Exhausted> {
        let trial = self.branch.last_mut().and_then(|attempt| attempt.current.as_mut());
        let premise = trial.and_then(Trial::next_premise).expect("this is the premise that was visited");
        match end {
            End::Proved(place) => premise.proved_at = Some(place),
            End::Failed => premise.least = premise.task.bound + 1,
        }
        self.go_on()
    }

    /// Takes the last attempt on to its next premise, if need be in another step, or ends it.
    fn go_on(&mut self) -> Result<Next<L>, Exhausted> {
        let mut attempt = self.branch.pop().expect("an attempt is under way");
        while let Some(mut trial) = attempt.current.take() {
            if !trial.share_out(attempt.task.bound - 1, self.procedure) {
                self.record.truncate(attempt.recorded);
                attempt.current = self.next_trial(&mut attempt.untried)?;
                continue;
            }
            let Some(premise) = trial.next_premise() else {
                let premises = trial.premises.iter().filter_map(|premise| premise.proved_at).collect();
                return Ok(self.finish(Done { task: attempt.task, rule: Some(trial.rule), premises }));
            };
            let task = premise.task.clone();
            self.branch.push(Attempt { current: Some(trial), ..attempt });
            return Ok(Next::Visit(task));
        }
        Ok(Next::Report(End::Failed))
    }

    fn finish(&mut self, done: Done<L, R>) -> Next<L> {
        self.record.push(done);
        Next::Report(End::Proved(self.record.len() - 1))
    }

    fn decision(&self, end_of_goal: End) -> Decision<L, R> {
        let End::Proved(sink) = end_of_goal else { return Decision::Beyond };
        Decision::Within(Proof::from_sink(sink, |place| {
            let Done { task, rule, premises } = &self.record[place];
            ((task.label.clone(), task.bound), rule.clone(), premises.clone())
        }))
    }
}

impl<L, R> Trial<L, R> {
    /// Gives each premise its bound out of what is `available`. False if that is too little for this step.
    fn share_out(&mut self, available: u64, procedure: Procedure) -> bool {
        let least = self.premises.iter().map(|premise| premise.least);
        let needed = match procedure {
            Procedure::Branch => least.max().unwrap_or(0),
            Procedure::Pairs => least.fold(0, u64::saturating_add),
        };
        let Some(spare) = available.checked_sub(needed) else { return false };
        for premise in &mut self.premises {
            let bound = match procedure {
                Procedure::Branch => available,
                Procedure::Pairs if premise.takes_the_rest => premise.least + spare,
                Procedure::Pairs => premise.least,
            };
            // What was proved within another bound has to be proved again.
            if premise.task.bound != bound {
                premise.task.bound = bound;
                premise.proved_at = None;
            }
        }
        true
    }

    /// Of those that are not proved yet, the one with the smallest bound.
    fn next_premise(&mut self) -> Option<&mut Premise<L>> {
        let open = self.premises.iter_mut().filter(|premise| premise.proved_at.is_none());
        open.min_by_key(|premise| premise.task.bound)
    }
}
