//! Each threshold against the search, and against the direct answer to the question that it encodes.

use std::time::Duration;

use proptest::prelude::*;
use proptest::sample::select;

use super::{Construction, MACHINES, counter, hitting_set, qbf, turing};
use crate::tests::{engine, prove, query, random, seeded};
use crate::{Answer, DeriverName, MeasureName, Query, Status};

fn decide(built: &Construction) -> Answer {
    let query = Query {
        bound: built.bound.clone(),
        time_limit: Some(Duration::from_secs(600)),
        ..query("", built.measure, built.deriver)
    };
    engine(&built.text).prove(&query).unwrap()
}

#[test]
fn every_proof_of_a_counter_is_deeper_than_its_threshold() {
    for bits in 1..=5 {
        let answer = decide(&counter(bits).unwrap());
        assert_eq!((answer.status, answer.optimal), (Status::OverBound, true));
        assert!(answer.value(MeasureName::Depth).parse::<u64>().unwrap() >= 2 * ((1 << bits) - 1));
    }
}

/// A prefix of whether each variable is universal, and clauses of literals.
type Cnf = (Vec<bool>, Vec<Vec<(usize, bool)>>);

fn cnf(most_variables: usize) -> impl Strategy<Value = Cnf> {
    (1..=most_variables).prop_flat_map(|count| {
        (
            prop::collection::vec(any::<bool>(), count),
            prop::collection::vec(prop::collection::vec((0..count, any::<bool>()), 1..4), 1..4),
        )
    })
}

fn is_true(formula: &Cnf, values: &[bool]) -> bool {
    let branches = || [true, false].map(|value| is_true(formula, &[values, &[value]].concat()));
    match formula.0.get(values.len()) {
        Some(true) => branches() == [true; 2],
        Some(false) => branches() != [false; 2],
        None => formula.1.iter().all(|clause| clause.iter().any(|&(variable, sign)| values[variable] == sign)),
    }
}

fn written((prefix, clauses): &Cnf) -> String {
    let quantifiers: String = prefix
        .iter()
        .enumerate()
        .map(|(variable, &all)| format!("{}x{variable} ", if all { "∀" } else { "exists " }))
        .collect();
    // Each clause is written as an implication, so that negation normal form has work to do.
    let clause = |clause: &Vec<(usize, bool)>| {
        let literals: Vec<String> =
            clause.iter().map(|&(variable, sign)| format!("{}x{variable}", if sign { "" } else { "!" })).collect();
        format!("(not ({}) -> {})", literals.join(" | "), literals[0])
    };
    quantifiers + &clauses.iter().map(clause).collect::<Vec<_>>().join(" & ")
}

/// For each state and each symbol of `_01`: the next state, the symbol written and the move, if it goes on.
type Table = Vec<Option<(usize, usize, usize)>>;
const SYMBOLS: [char; 3] = ['_', '0', '1'];

fn accepts(table: &Table, word: &str) -> bool {
    let mut tape: Vec<usize> =
        word.chars().chain(['_']).map(|c| SYMBOLS.iter().position(|&known| known == c).unwrap()).collect();
    let mut state = 0;
    let mut head = 0usize;
    for _ in 0..1000 {
        let Some(&Some((next, written, step))) = tape.get(head).and_then(|symbol| table.get(3 * state + symbol)) else {
            break;
        };
        tape[head] = written;
        (state, head) = (next, (head + step).wrapping_sub(1));
    }
    state == 2 && head < tape.len()
}

fn machine(table: &Table) -> String {
    let row = |(index, action): (usize, &Option<(usize, usize, usize)>)| {
        action.map(|(next, written, step)| {
            format!("q{} {} -> q{next} {} {}\n", index / 3, SYMBOLS[index % 3], SYMBOLS[written], ["L", "S", "R"][step])
        })
    };
    "start: q0\naccept: q2\n".to_owned() + &table.iter().enumerate().filter_map(row).collect::<String>()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_formula_is_true_exactly_if_the_bound_is_met(formula in cnf(4)) {
        let expected = if is_true(&formula, &[]) { Status::Proved } else { Status::NotEntailed };
        prop_assert_eq!(decide(&qbf(&written(&formula), false).unwrap()).status, expected);
    }

    #[test]
    fn with_the_counter_a_false_formula_is_over_the_bound(formula in cnf(2)) {
        let expected = if is_true(&formula, &[]) { Status::Proved } else { Status::OverBound };
        prop_assert_eq!(decide(&qbf(&written(&formula), true).unwrap()).status, expected);
    }

    #[test]
    fn a_machine_accepts_exactly_if_the_bound_is_met(
        table in prop::collection::vec(prop::option::weighted(0.9, (0..3usize, 0..3usize, select(&[0, 1, 2, 2][..]))), 6),
        word in "[01]{0,2}",
    ) {
        let expected = if accepts(&table, &word) { Status::Proved } else { Status::NotEntailed };
        prop_assert_eq!(decide(&turing(&machine(&table), &word, None, false).unwrap()).status, expected);
    }

    #[test]
    fn sets_can_be_hit_exactly_if_the_bound_is_met(sets in prop::collection::vec(1..32u32, 1..6), most in 0..4u32) {
        // A set has a bit for each of its elements.
        let elements = |set: &u32| (0..5).filter(|bit| set >> bit & 1 == 1).map(|bit| format!("e{bit} ")).collect::<String>();
        let written = sets.iter().map(elements).collect::<Vec<_>>().join(",");
        let can_be_hit = (0..32u32).any(|picked| picked.count_ones() <= most && sets.iter().all(|set| set & picked != 0));
        let expected = if can_be_hit { Status::Proved } else { Status::OverBound };
        prop_assert_eq!(decide(&hitting_set(&written, most).unwrap()).status, expected);
    }

    #[test]
    fn the_threshold_for_eli_leaves_room_for_a_proof(text in random::eli_theory(), goal in random::eli_goal()) {
        let query = query(&goal, MeasureName::Depth, DeriverName::Eli);
        let threshold: u64 = crate::teach::padding(&mut engine(&text), &query).unwrap().bound.parse().unwrap();
        let depth = engine(&text).prove(&query).unwrap().value(MeasureName::Depth).parse().unwrap_or(0);
        prop_assert!(threshold >= depth);
    }

    #[test]
    fn a_padded_el_goal_is_within_the_bound_exactly_if_it_was_entailed(text in random::el_theory(), goal in random::el_goal()) {
        pads(&text, &goal, DeriverName::El);
    }
}

fn pads(text: &str, goal: &str, deriver: DeriverName) {
    let padded = crate::teach::padding(&mut engine(text), &query(goal, MeasureName::Depth, deriver)).unwrap();
    let expected = if prove(text, goal).status == Status::Proved { Status::Proved } else { Status::OverBound };
    let bound = padded.bound_for(MeasureName::LogDepth).unwrap();
    assert_eq!(decide(&padded).status, expected, "{}", padded.text);
    assert_eq!(decide(&Construction { measure: MeasureName::LogDepth, bound, ..padded }).status, expected);
}

#[test]
fn a_padded_eli_goal_is_within_the_bound_exactly_if_it_was_entailed() {
    let cases = [
        ("A ⊑ ∃r.C; C ⊑ ∀r⁻.B", "A ⊑ B"),
        ("A ⊑ ∃r.C; C ⊑ ∀r.B", "A ⊑ B"),
        ("⊤ ⊑ A; B ⊑ ∀r.B", "A ⊑ B"),
        ("B ⊑ A", "A ⊑ ∃r⁻.B"),
    ];
    for (text, goal) in cases {
        pads(text, goal, DeriverName::Eli);
    }
}

#[test]
fn a_theory_that_is_too_hard_to_saturate_is_padded_all_the_same() {
    let padded = crate::teach::padding(&mut engine(&counter(40).unwrap().text), &Query::default()).unwrap();
    assert!(padded.bound.parse::<u128>().unwrap() > 1 << 41);
}

#[test]
fn the_shipped_machines_do_what_they_say() {
    for (index, word, is_accepted) in
        [(0, "101", true), (0, "1", false), (0, "", true), (1, "aba", true), (1, "abb", false)]
    {
        let answer = decide(&turing(MACHINES[index].1, word, None, false).unwrap());
        assert_eq!(answer.status, if is_accepted { Status::Proved } else { Status::NotEntailed }, "{word}");
    }
}

#[test]
fn the_optimum_on_three_cells_is_within_the_cost_of_its_three_moves() {
    let built = turing(MACHINES[0].1, "11", None, false).unwrap();
    let answer = decide(&Construction { bound: String::new(), ..built });
    assert!(answer.optimal && answer.value(MeasureName::TreeSize).parse::<u32>().unwrap() <= 3 * (11 * 3 + 9) + 3);
}

#[test]
fn with_the_counter_a_rejected_word_is_over_the_bound() {
    let stuck = "start: q\naccept: yes\nq 1 -> yes 1 S";
    assert_eq!(decide(&turing(stuck, "", None, true).unwrap()).status, Status::OverBound);
}
