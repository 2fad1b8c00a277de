//! The textbook's and the envelope's rules as their authors state them, on theories in normal form: every instance,
//! found by trying all.

use std::collections::BTreeSet;
use std::fmt;

use proptest::prelude::*;
use proptest::sample::select;

use super::{assert_optima, engine, seeded};
use crate::DeriverName;
use crate::hypergraph::Structure;

const ATOMS: [char; 6] = ['A', 'B', 'C', 'D', '⊤', '⊥'];
const ROLES: [char; 2] = ['r', 's'];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Side {
    Atom(char),
    And(char, char),
    Exists(char, char),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Sentence {
    Sequent(Side, Side),
    Subrole(char, char),
    Chain(char, char, char),
}

use Sentence::{Chain, Sequent, Subrole};
use Side::{And, Atom, Exists};

impl fmt::Display for Side {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Atom(name) => write!(out, "{name}"),
            And(first, second) => write!(out, "{first} ⊓ {second}"),
            Exists(role, filler) => write!(out, "∃{role}.{filler}"),
        }
    }
}

impl fmt::Display for Sentence {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Sequent(sub, sup) => write!(out, "{sub} ⊑ {sup}"),
            Subrole(sub, sup) => write!(out, "role {sub} ⊑ {sup}"),
            Chain(first, second, sup) => write!(out, "{first} ∘ {second} ⊑ {sup}"),
        }
    }
}

/// Premises and a conclusion.
type Instance = (Vec<Sentence>, Sentence);

/// The steps into `sub ⊑ sup` whose last premise is `last ⊑ sup`. Both calculi have these three patterns.
fn completions(sub: Side, last: Side, sup: Side) -> Vec<Instance> {
    let mut choices = vec![vec![Sequent(sub, last)]];
    match last {
        Atom(_) => {}
        And(first, second) => choices.push(vec![Sequent(sub, Atom(first)), Sequent(sub, Atom(second))]),
        Exists(role, wider) => {
            for filler in ATOMS {
                choices.push(vec![Sequent(sub, Exists(role, filler)), Sequent(Atom(filler), Atom(wider))]);
            }
        }
    }
    choices.into_iter().map(|first| ([first, vec![Sequent(last, sup)]].concat(), Sequent(sub, sup))).collect()
}

fn textbook(axioms: &[Sentence]) -> Vec<Instance> {
    let mut sides: BTreeSet<Side> = ATOMS.map(Atom).into();
    for axiom in axioms {
        if let Sequent(sub, sup) = *axiom {
            sides.extend([sub, sup]);
        }
    }
    let mut instances = Vec::new();
    for &sub in &sides {
        instances.push((Vec::new(), Sequent(sub, sub)));
        instances.push((Vec::new(), Sequent(sub, Atom('⊤'))));
        for &last in &sides {
            for &sup in &sides {
                instances.extend(completions(sub, last, sup));
            }
        }
    }
    let is_sequent = |sentence: &Sentence| match *sentence {
        Sequent(side, Atom(_)) | Sequent(Atom(_), side @ Exists(..)) => sides.contains(&side),
        _ => false,
    };
    instances.retain(|(premises, conclusion)| premises.iter().chain([conclusion]).all(is_sequent));
    instances
}

fn envelope(axioms: &[Sentence], goal: Sentence) -> Vec<Instance> {
    let link = |from, role, to| Sequent(Atom(from), Exists(role, to));
    let is_empty = |name| Sequent(Atom(name), Atom('⊥'));
    let mut instances = Vec::new();
    for c in ATOMS {
        instances.push((Vec::new(), Sequent(Atom(c), Atom(c))));
        instances.push((Vec::new(), Sequent(Atom(c), Atom('⊤'))));
        for d in ATOMS {
            instances.extend(ROLES.map(|role| (vec![link(c, role, d), is_empty(d)], is_empty(c))));
        }
        for &axiom in axioms {
            match axiom {
                // Only a name is passed through.
                Sequent(last @ Atom(_), sup) => instances.extend(completions(Atom(c), last, sup)),
                Sequent(last, sup) => instances.extend(completions(Atom(c), last, sup).into_iter().skip(1)),
                Subrole(sub, sup) => instances.extend(ATOMS.map(|d| (vec![link(c, sub, d), axiom], link(c, sup, d)))),
                Chain(first, second, sup) => {
                    for d in ATOMS {
                        instances.extend(
                            ATOMS.map(|e| (vec![link(c, first, d), link(d, second, e), axiom], link(c, sup, e))),
                        );
                    }
                }
            }
        }
        if matches!(goal, Sequent(sub, _) if sub == Atom(c)) {
            instances.push((vec![is_empty(c)], goal));
        }
    }
    instances
}

/// A step whose premises have no proof does no harm, so all are kept.
fn agrees(axioms: &[Sentence], deriver: DeriverName, instances: impl Fn(Sentence) -> Vec<Instance>) {
    let mut engine = engine(&axioms.iter().map(|axiom| format!("{axiom}\n")).collect::<String>());
    for (sub, sup) in [('A', 'B'), ('B', 'C'), ('C', 'D'), ('D', 'A'), ('⊤', 'A')] {
        let goal = Sequent(Atom(sub), Atom(sup));
        let mut structure = Structure::default();
        for &axiom in axioms {
            structure.add_axiom(axiom);
        }
        for (premises, conclusion) in instances(goal) {
            structure.add_step((), premises, conclusion);
        }
        assert_optima(&mut engine, deriver, &goal.to_string(), &structure, &goal);
    }
}

fn sequent() -> impl Strategy<Value = Sentence> {
    let atom = || prop_oneof![12 => select(&ATOMS[..4]), 1 => Just('⊤')];
    let pair = prop::sample::subsequence(&ATOMS[..4], 2).prop_map(|both| And(both[0], both[1]));
    let exists = || (select(&ROLES[..]), atom()).prop_map(|(role, filler)| Exists(role, filler));
    prop_oneof![
        (atom(), atom()).prop_map(|(sub, sup)| Sequent(Atom(sub), Atom(sup))),
        (pair, atom()).prop_map(|(sub, sup)| Sequent(sub, Atom(sup))),
        (atom(), exists()).prop_map(|(sub, sup)| Sequent(Atom(sub), sup)),
        (exists(), atom()).prop_map(|(sub, sup)| Sequent(sub, Atom(sup))),
    ]
}

fn envelope_axiom() -> impl Strategy<Value = Sentence> {
    let role = || select(&ROLES[..]);
    prop_oneof![
        12 => sequent(),
        1 => select(&[Subrole('r', 's'), Subrole('s', 'r')][..]),
        2 => (role(), role(), role()).prop_map(|(first, second, sup)| Chain(first, second, sup)),
        1 => select(&[Sequent(And('B', 'C'), Atom('⊥')), Sequent(Exists('s', 'D'), Atom('⊥'))][..]),
    ]
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn textbook_proofs_are_optimal(axioms in prop::collection::vec(sequent(), 6..16)) {
        agrees(&axioms, DeriverName::Textbook, |_| textbook(&axioms));
    }

    #[test]
    fn envelope_proofs_are_optimal(axioms in prop::collection::vec(envelope_axiom(), 6..16)) {
        agrees(&axioms, DeriverName::Envelope, |goal| envelope(&axioms, goal));
    }
}
