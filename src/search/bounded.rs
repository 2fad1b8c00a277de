//! The paper's two space-bounded procedures, with backtracking in place of guessing.
//!
//! Both only ask the deriver for the steps into a sentence, and keep no table of results. What they hold is the
//! current branch with the choices along it, and a record of the run that is succeeding. The bounds on space
//! are claimed for that run alone.

use indexmap::IndexSet;

use crate::hypergraph::{Deriver, Exhausted, Label, Proof, Steps};

#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) enum Procedure {
    /// Depth first, for a bound on depth.
    Branch,
    /// A set of pairs of a sentence and a bound on its tree size, smallest bound first.
    Pairs,
}

pub(crate) enum Decision<L, R> {
    /// A tree proof, each of whose sentences comes with the bound that the run gave it.
    Within(Proof<(L, u64), R>),
    Beyond,
    OutOfSteps,
}

/// A sentence that is being proved, and the choices made for it.
struct Attempt<L, R> {
    label: L,
    bound: u64,
    untried: std::vec::IntoIter<(R, Vec<L>)>,
    rule: Option<R>,
    premises: Vec<Premise<L>>,
    /// The length of the record before this attempt.
    recorded: usize,
}

struct Premise<L> {
    label: L,
    bound: u64,
    /// Smaller bounds have failed.
    least: u64,
    takes_the_rest: bool,
    proved_at: Option<usize>,
}

impl<L, R> Attempt<L, R> {
    /// Hands out bounds for the current step, or says that no split is left. Each premise gets the least that
    /// has not failed, and one of them all the rest, so a failure rules out every split that gives it no more.
    fn split(&mut self, procedure: Procedure) -> bool {
        let Some(below) = self.bound.checked_sub(1) else { return false };
        let spare = below.checked_sub(self.premises.iter().map(|premise| premise.least).fold(0, u64::saturating_add));
        for premise in &mut self.premises {
            let bound = match procedure {
                Procedure::Branch => below,
                Procedure::Pairs => premise.least + spare.filter(|_| premise.takes_the_rest).unwrap_or(0),
            };
            if std::mem::replace(&mut premise.bound, bound) != bound {
                premise.proved_at = None;
            }
        }
        self.premises.iter().all(|premise| premise.least <= premise.bound)
            && (procedure == Procedure::Branch || spare.is_some())
    }

    fn next_premise(&mut self) -> Option<&mut Premise<L>> {
        self.premises.iter_mut().filter(|premise| premise.proved_at.is_none()).min_by_key(|premise| premise.bound)
    }
}

/// Decides whether `goal` has a proof within `bound`, visiting at most `step_budget` sentences. Also returns
/// how many it visited.
pub(crate) fn decide<L: Label, R: Clone>(
    deriver: &mut dyn Deriver<L, R>,
    (goal, bound): (&L, u64),
    procedure: Procedure,
    step_budget: u64,
) -> Result<(Decision<L, R>, u64), Exhausted> {
    let leaf_cost = u64::from(procedure == Procedure::Pairs);
    let mut record: Vec<(_, Option<R>, Vec<usize>)> = Vec::new();
    let mut branch: Vec<Attempt<L, R>> = Vec::new();
    let (mut label, mut bound) = (goal.clone(), bound);
    for visited in 1..=step_budget {
        // What has come of the latest sentence: its place in the record, or a failure.
        let mut result = None;
        if deriver.is_axiom(&label) && bound >= leaf_cost {
            record.push(((label, bound), None, Vec::new()));
            result = Some(Some(record.len() - 1));
        } else if bound == 0 || branch.iter().any(|attempt| attempt.label == label) {
            // A sentence that is needed for its own proof has a smaller proof without the detour.
            result = Some(None);
        } else {
            let mut steps = Steps::default();
            deriver.steps_into(&label, &mut steps)?;
            let distinct = |premises: &[L]| {
                premises.iter().cloned().collect::<IndexSet<L, rustc_hash::FxBuildHasher>>().into_iter().collect()
            };
            let untried: Vec<_> = steps.iter().map(|(rule, premises)| (rule.clone(), distinct(premises))).collect();
            branch.push(Attempt {
                label,
                bound,
                untried: untried.into_iter(),
                rule: None,
                premises: Vec::new(),
                recorded: record.len(),
            });
        }
        (label, bound) = loop {
            let Some(attempt) = branch.last_mut() else {
                let proof = result.flatten().map(|sink| Proof::from_sink(sink, |at| record[at].clone()));
                return Ok((proof.map_or(Decision::Beyond, Decision::Within), visited));
            };
            match (result.take(), attempt.next_premise()) {
                (Some(Some(at)), Some(premise)) => premise.proved_at = Some(at),
                (Some(None), Some(premise)) => premise.least = premise.bound + 1,
                _ => {}
            }
            while attempt.rule.is_none() || !attempt.split(procedure) {
                record.truncate(attempt.recorded);
                let Some((rule, premises)) = attempt.untried.next() else {
                    attempt.rule = None;
                    break;
                };
                let taker = premises.iter().position(|premise| !deriver.is_axiom(premise)).unwrap_or(0);
                let premise = |(index, label)| Premise {
                    label,
                    bound: 0,
                    least: leaf_cost,
                    takes_the_rest: index == taker,
                    proved_at: None,
                };
                (attempt.rule, attempt.premises) =
                    (Some(rule), premises.into_iter().enumerate().map(premise).collect());
            }
            if attempt.rule.is_some()
                && let Some(premise) = attempt.next_premise()
            {
                break (premise.label.clone(), premise.bound);
            }
            result = branch.pop().map(|Attempt { label, bound, rule, premises, .. }| {
                record.push((
                    (label, bound),
                    Some(rule?),
                    premises.iter().filter_map(|premise| premise.proved_at).collect(),
                ));
                Some(record.len() - 1)
            });
        };
    }
    Ok((Decision::OutOfSteps, step_budget))
}
