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

use crate::hypergraph::{Deriver, Exhausted, Label, Proof, Steps};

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
}

pub(crate) struct Decided<L, R> {
    pub decision: Decision<L, R>,
    /// How many times a sentence was looked at.
    pub visited: u64,
}

/// Decides whether `goal` has a proof within `bound`, looking at a sentence at most `step_budget` times.
pub(crate) fn decide<L: Label, R: Clone>(
    deriver: &mut dyn Deriver<L, R>,
    goal: &L,
    bound: u64,
    procedure: Procedure,
    step_budget: u64,
) -> Result<Decided<L, R>, Exhausted> {
    let mut run = Run { deriver, procedure, branch: Vec::new(), record: Vec::new() };
    let mut task = Task { label: goal.clone(), bound };
    for visited in 1..=step_budget {
        let mut next = run.visit(task)?;
        task = loop {
            match next {
                Next::Visit(premise) => break premise,
                Next::Report(end) if run.branch.is_empty() => {
                    return Ok(Decided { decision: run.decision(end), visited });
                }
                Next::Report(end) => next = run.report(end),
            }
        };
    }
    Ok(Decided { decision: Decision::OutOfSteps, visited: step_budget })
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
struct Attempt<L, R> {
    task: Task<L>,
    current: Option<Trial<L, R>>,
    untried: std::vec::IntoIter<Trial<L, R>>,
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

struct Run<'a, L, R> {
    deriver: &'a mut dyn Deriver<L, R>,
    procedure: Procedure,
    branch: Vec<Attempt<L, R>>,
    record: Vec<Done<L, R>>,
}

impl<L: Label, R: Clone> Run<'_, L, R> {
    fn visit(&mut self, task: Task<L>) -> Result<Next<L>, Exhausted> {
        if self.deriver.is_axiom(&task.label) && task.bound >= self.procedure.leaf_value() {
            return Ok(self.finish(Done { task, rule: None, premises: Vec::new() }));
        }
        // A sentence that is needed for its own proof has a smaller proof without the detour.
        let is_detour = self.branch.iter().any(|attempt| attempt.task.label == task.label);
        if task.bound == 0 || is_detour {
            return Ok(Next::Report(End::Failed));
        }
        let mut untried = self.trials(&task.label)?.into_iter();
        self.branch.push(Attempt { task, current: untried.next(), untried, recorded: self.record.len() });
        Ok(self.go_on())
    }

    fn trials(&mut self, conclusion: &L) -> Result<Vec<Trial<L, R>>, Exhausted> {
        let mut steps = Steps::default();
        self.deriver.steps_into(conclusion, &mut steps)?;
        let mut trials = Vec::new();
        for (rule, labels) in steps.iter() {
            let labels: IndexSet<&L, FxBuildHasher> = labels.iter().collect();
            // An axiom has no use for more than its least share.
            let taker = labels.iter().position(|label| !self.deriver.is_axiom(label)).unwrap_or(0);
            let mut premises = Vec::new();
            for (index, label) in labels.into_iter().enumerate() {
                premises.push(Premise {
                    task: Task { label: label.clone(), bound: 0 },
                    least: self.procedure.leaf_value(),
                    takes_the_rest: index == taker,
                    proved_at: None,
                });
            }
            trials.push(Trial { rule: rule.clone(), premises });
        }
        Ok(trials)
    }

    fn report(&mut self, end: End) -> Next<L> {
        let trial = self.branch.last_mut().and_then(|attempt| attempt.current.as_mut());
        let premise = trial.and_then(Trial::next_premise).expect("this is the premise that was visited");
        match end {
            End::Proved(place) => premise.proved_at = Some(place),
            End::Failed => premise.least = premise.task.bound + 1,
        }
        self.go_on()
    }

    /// Takes the last attempt on to its next premise, if need be in another step, or ends it.
    fn go_on(&mut self) -> Next<L> {
        let mut attempt = self.branch.pop().expect("an attempt is under way");
        while let Some(mut trial) = attempt.current.take() {
            if !trial.share_out(attempt.task.bound - 1, self.procedure) {
                self.record.truncate(attempt.recorded);
                attempt.current = attempt.untried.next();
                continue;
            }
            let Some(premise) = trial.next_premise() else {
                let premises = trial.premises.iter().filter_map(|premise| premise.proved_at).collect();
                return self.finish(Done { task: attempt.task, rule: Some(trial.rule), premises });
            };
            let task = premise.task.clone();
            self.branch.push(Attempt { current: Some(trial), ..attempt });
            return Next::Visit(task);
        }
        Next::Report(End::Failed)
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
