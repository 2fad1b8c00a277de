//! The steps into sentences about roles. They are few, so their premises are not checked in advance.

use super::roles::RoleBox;
use super::rules;
use crate::calculus::Steps;
use crate::hypergraph::Exhausted;
use crate::logic::{Role, Sentence};
use crate::search::Budget;

pub fn without_premises(conclusion: &Sentence, steps: &mut Steps) {
    match *conclusion {
        Sentence::RoleInclusion(ref path, sup) if **path == [sup] => steps.push(rules::IDENTITY, []),
        Sentence::RoleInclusion(_, Role::TOP | Role::TOP_DATA)
        | Sentence::Transitive(Role::TOP)
        | Sentence::Reflexive(Role::TOP) => {
            steps.push(rules::TOP_ROLE, []);
        }
        _ => {}
    }
}

pub fn with_premises(
    roles: &RoleBox,
    conclusion: &Sentence,
    steps: &mut Steps,
    budget: &Budget,
) -> Result<(), Exhausted> {
    let (path, sup): (&[Role], _) = match *conclusion {
        Sentence::RoleInclusion(ref path, sup) => (path, sup),
        Sentence::Reflexive(sup) => (&[], sup),
        Sentence::Range(role, range) => {
            for &sup in roles.facts(role).told_supers.iter().filter(|&&sup| roles.ranges(sup).contains(&range)) {
                steps.push(rules::RANGE_OF_SUBROLE, [Sentence::subrole(role, sup), Sentence::Range(sup, range)]);
            }
            return Ok(());
        }
        _ => return Ok(()),
    };
    let inclusion = Inclusion { roles, conclusion, path, budget };
    for &sub in &roles.facts(sup).told_subs {
        inclusion.steps_through(&[sub], &Sentence::subrole(sub, sup), steps)?;
    }
    for chain in roles.chains.iter().filter(|chain| chain.sup == sup) {
        inclusion.steps_through(&chain.roles, &chain.stated_as, steps)?;
    }
    Ok(())
}

/// A `conclusion` that says that `path` is included in some role.
struct Inclusion<'a> {
    roles: &'a RoleBox,
    conclusion: &'a Sentence,
    path: &'a [Role],
    budget: &'a Budget,
}

/// The start of a way to cut the path into one stretch for each role of a chain.
#[derive(Default)]
struct Split {
    path_used: usize,
    chain_used: usize,
    /// That each stretch is included in its role.
    premises: Vec<Sentence>,
}

impl Inclusion<'_> {
    /// R∘⁺, where the last premise is `stated` and has `chain` on its left.
    fn steps_through(&self, chain: &[Role], stated: &Sentence, steps: &mut Steps) -> Result<(), Exhausted> {
        let mut splits = vec![Split::default()];
        while let Some(Split { path_used, chain_used, mut premises }) = splits.pop() {
            self.budget.check(2 * steps.premise_count())?;
            let Some(&role) = chain.get(chain_used) else {
                premises.push(stated.clone());
                if !premises.contains(self.conclusion) {
                    steps.push(rules::COMPOSE, premises);
                }
                continue;
            };
            let is_last = chain_used + 1 == chain.len();
            let earliest_end = if is_last { self.path.len() } else { path_used };
            for end in earliest_end..=self.path.len() {
                let mut premises = premises.clone();
                match self.path[path_used..end] {
                    [] if self.roles.reflexive.is_empty() => continue,
                    [] => premises.push(Sentence::Reflexive(role)),
                    [same] if same == role => {}
                    ref stretch => premises.push(Sentence::RoleInclusion(stretch.into(), role)),
                }
                splits.push(Split { path_used: end, chain_used: chain_used + 1, premises });
            }
        }
        Ok(())
    }
}
