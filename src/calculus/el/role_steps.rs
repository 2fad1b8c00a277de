//! The steps into sentences about roles. They are few, so their premises are not checked in advance.

use super::roles::RoleBox;
use crate::calculus::{Rule, Steps};
use crate::hypergraph::Exhausted;
use crate::logic::{Role, Sentence};
use crate::search::Budget;

pub fn without_premises(conclusion: &Sentence, steps: &mut Steps) {
    match *conclusion {
        Sentence::RoleInclusion(ref path, sup) if **path == [sup] => steps.push(Rule::Identity, []),
        Sentence::RoleInclusion(_, Role::TOP) | Sentence::Transitive(Role::TOP) | Sentence::Reflexive(Role::TOP) => {
            steps.push(Rule::TopRole, []);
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
                steps.push(Rule::RangeOfSubrole, [Sentence::subrole(role, sup), Sentence::Range(sup, range)]);
            }
            return Ok(());
        }
        _ => return Ok(()),
    };
    let singles =
        roles.facts(sup).told_subs.iter().map(|sub| (std::slice::from_ref(sub), Sentence::subrole(*sub, sup)));
    let chains =
        roles.chains.iter().filter(|chain| chain.sup == sup).map(|chain| (&*chain.roles, chain.stated_as.clone()));
    for (chain, stated) in singles.chain(chains) {
        // Each partial split is how much of the path is used, how many roles cover it, and the premises so far.
        let mut splits = vec![(0, 0, Vec::new())];
        while let Some((used, covering, mut premises)) = splits.pop() {
            budget.check(2 * steps.premise_count())?;
            let Some(&role) = chain.get(covering) else {
                premises.push(stated.clone());
                if !premises.contains(conclusion) {
                    steps.push(Rule::Compose, premises);
                }
                continue;
            };
            let least = if covering + 1 == chain.len() { path.len() } else { used };
            for end in (least..=path.len()).filter(|&end| end > used || !roles.reflexive.is_empty()) {
                let premise = match path[used..end] {
                    [] => Some(Sentence::Reflexive(role)),
                    [same] if same == role => None,
                    ref stretch => Some(Sentence::RoleInclusion(stretch.into(), role)),
                };
                splits.push((end, covering + 1, premises.iter().cloned().chain(premise).collect()));
            }
        }
    }
    Ok(())
}
