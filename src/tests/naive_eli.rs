//! CR1 to CR4 as the paper states them, on theories in normal form: every instance, found by trying all.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::{assert_optima, engine, seeded};
use crate::DeriverName;
use crate::hypergraph::Structure;

const NAMES: [&str; 4] = ["A", "B", "C", "D"];
/// Each is next to its inverse.
const ROLES: [&str; 2] = ["r", "r⁻"];

/// Positions in `NAMES`.
type Set = BTreeSet<usize>;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Right {
    Name(usize),
    Exists(usize, Set),
    ForAll(usize, usize),
}

type Sentence = (Set, Right);

fn show((set, right): &Sentence) -> String {
    let conjunction = |set: &Set| {
        if set.is_empty() {
            "⊤".into()
        } else {
            set.iter().map(|&name| NAMES[name]).collect::<Vec<_>>().join(" ⊓ ")
        }
    };
    let right = match right {
        Right::Name(name) => NAMES[*name].into(),
        Right::Exists(role, filler) => format!("∃{}.({})", ROLES[*role], conjunction(filler)),
        Right::ForAll(role, name) => format!("∀{}.{}", ROLES[*role], NAMES[*name]),
    };
    format!("{} ⊑ {right}", conjunction(set))
}

fn appearing<'a>(sentences: impl Iterator<Item = &'a Sentence>) -> BTreeSet<Set> {
    let mut sets = BTreeSet::new();
    for (left, right) in sentences {
        sets.insert(left.clone());
        sets.insert(match right {
            Right::Name(name) | Right::ForAll(_, name) => Set::from([*name]),
            Right::Exists(_, filler) => filler.clone(),
        });
    }
    sets
}

/// Each as its premises and its conclusion.
fn instances(derived: &BTreeSet<Sentence>, goal: &Sentence) -> BTreeSet<(BTreeSet<Sentence>, Sentence)> {
    let mut steps = BTreeSet::new();
    for set in appearing(derived.iter().chain([goal])) {
        for &name in &set {
            steps.insert((BTreeSet::new(), (set.clone(), Right::Name(name))));
        }
        for main @ (wider, right) in derived {
            let mut premises: BTreeSet<Sentence> = wider.iter().map(|&name| (set.clone(), Right::Name(name))).collect();
            premises.insert(main.clone());
            if premises.is_subset(derived) {
                steps.insert((premises, (set.clone(), right.clone())));
            }
        }
    }
    for first in derived {
        for second in derived {
            let ((left, Right::Exists(role, filler)), (other, Right::ForAll(other_role, name))) = (first, second)
            else {
                continue;
            };
            let premises = BTreeSet::from([first.clone(), second.clone()]);
            if other == filler && *other_role == 1 - role {
                steps.insert((premises.clone(), (left.clone(), Right::Name(*name))));
            }
            if other == left && other_role == role {
                steps.insert((premises, (left.clone(), Right::Exists(*role, filler | &Set::from([*name])))));
            }
        }
    }
    steps
}

fn structure(axioms: &[Sentence], goal: &Sentence) -> Structure<Sentence, ()> {
    let mut derived: BTreeSet<Sentence> = axioms.iter().cloned().collect();
    let steps = loop {
        let steps = instances(&derived, goal);
        let count = derived.len();
        derived.extend(steps.iter().map(|(_, conclusion)| conclusion.clone()));
        if derived.len() == count {
            break steps;
        }
    };
    let mut structure = Structure::default();
    for axiom in axioms {
        structure.add_axiom(axiom.clone());
    }
    for (premises, conclusion) in steps {
        structure.add_step((), premises, conclusion);
    }
    structure
}

fn set() -> impl Strategy<Value = Set> {
    prop_oneof![8 => prop::collection::btree_set(0..4usize, 1), 3 => prop::collection::btree_set(0..4usize, 0..3)]
}

fn axiom() -> impl Strategy<Value = Sentence> {
    let name = (0..4usize).prop_map(Right::Name);
    let exists = (0..2usize, set()).prop_map(|(role, filler)| Right::Exists(role, filler));
    let for_all = (0..2usize, 0..4usize).prop_map(|(role, name)| Right::ForAll(role, name));
    (set(), prop_oneof![2 => name, 2 => exists, 3 => for_all])
}

pub fn normal_theory() -> impl Strategy<Value = String> {
    prop::collection::vec(axiom(), 4..10).prop_map(|axioms| axioms.iter().map(show).collect::<Vec<_>>().join("\n"))
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn eli_proofs_are_optimal(axioms in prop::collection::vec(axiom(), 4..10), left in set()) {
        let mut engine = engine(&axioms.iter().map(show).collect::<Vec<_>>().join("\n"));
        for name in 0..NAMES.len() {
            let goal = (left.clone(), Right::Name(name));
            assert_optima(&mut engine, DeriverName::Eli, &show(&goal), &structure(&axioms, &goal), &goal);
        }
    }
}
