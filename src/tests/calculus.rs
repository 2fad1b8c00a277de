//! The EL deriver against a naive saturation, and each construct on a case of its own.

use proptest::prelude::*;

use super::{engine, naive, prove, query, random, seeded};
use crate::calculus::{CALCULI, Rule};
use crate::logic::Terms;
use crate::measure::{Combine, Depth, Measure, Natural, TreeSize, Weighted};
use crate::read::{Input, notation};
use crate::search::{Budget, Outcome, least_size, optimal_proof};
use crate::{Answer, DeriverName, MeasureName, Query, Status};

/// Tries the goal, and every inclusion between two names.
fn agrees_with_naive(text: &str, goal: &str) {
    let mut engine = engine(text);
    for goal in [goal, "A ⊑ B", "B ⊑ C", "C ⊑ A", "D ⊑ ⊥"] {
        let mut terms = Terms::default();
        let axioms: Vec<_> = notation::read(&mut terms, &Input::Axioms, text)
            .unwrap()
            .axioms
            .into_iter()
            .map(|axiom| axiom.sentence)
            .collect();
        let sentence = notation::read_sentence(&mut terms, &Input::Goal, goal).unwrap().0.sentence;
        let structure = naive::structure(&mut terms, &axioms, &sentence);
        let by_symbols = |combine| Weighted::new(combine, |label, _: Option<&Rule>| Natural::from(terms.size(label)));
        let smallest = |start| match least_size(&mut &structure, &start, &Budget::default(), &mut |_, _| {}) {
            Outcome::Optimal(proof) => proof.size().into(),
            _ => unreachable!("there is no time limit"),
        };
        let by_sum = by_symbols(Combine::Sum);
        let by_max = by_symbols(Combine::Max);
        let optima = [
            (MeasureName::Depth, optimal_proof(&structure, &sentence, &Depth).map(|proof| Depth.of(&proof))),
            (MeasureName::TreeSize, optimal_proof(&structure, &sentence, &TreeSize).map(|proof| TreeSize.of(&proof))),
            (
                MeasureName::WeightedTreeSize,
                optimal_proof(&structure, &sentence, &by_sum).map(|proof| by_sum.of(&proof)),
            ),
            (MeasureName::WeightedDepth, optimal_proof(&structure, &sentence, &by_max).map(|proof| by_max.of(&proof))),
            (MeasureName::Size, optimal_proof(&structure, &sentence, &TreeSize).map(smallest)),
        ];
        for (measure, optimum) in optima {
            let answer = engine.prove(&query(goal, measure, DeriverName::El)).unwrap();
            let found = answer.optimal.then(|| answer.value(measure).to_owned());
            assert_eq!(found, optimum.map(|value| value.to_string()), "{measure:?} of {goal} in\n{text}");
        }
    }
}

fn without_time(answer: Answer) -> Answer {
    Answer { millis: 0.0, ..answer }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn el_proofs_are_optimal(text in random::el_theory(), goal in random::el_goal()) {
        agrees_with_naive(&text, &goal);
    }

    #[test]
    fn proofs_in_the_extended_calculus_are_optimal(text in random::extended_theory(), goal in random::el_goal()) {
        agrees_with_naive(&text, &goal);
    }

    #[test]
    fn proofs_about_loops_are_optimal(text in random::looping_theory(), goal in random::el_goal()) {
        agrees_with_naive(&text, &goal);
    }

    #[test]
    fn an_answer_does_not_depend_on_earlier_goals(text in random::extended_theory(), earlier in random::any_goal(), goal in random::any_goal()) {
        let mut used = engine(&text);
        for other in [&*earlier, "B ⊑ A", "C ⊑ D"] {
            used.prove(&Query::new(other)).unwrap();
        }
        prop_assert_eq!(without_time(used.prove(&Query::new(&goal)).unwrap()), without_time(prove(&text, &goal)));
    }
}

/// A rule, and a theory and a goal whose proof has it.
type Case = (&'static str, &'static str, &'static str);

const EL_CASES: &[Case] = &[
    ("R0", "", "A ⊑ A"),
    ("R⊤", "", "A ⊑ ⊤"),
    ("R⊑", "A ⊑ B; B ⊑ C", "A ⊑ C"),
    ("R⊓⁻", "A ⊑ B ⊓ C", "A ⊑ C"),
    ("R⊓⁺", "A ⊑ B; disjoint(A, C)", "A ⊑ B ⊓ ¬C"),
    ("R∃", "A ⊑ ∃r.B; B ⊑ C", "A ⊑ ∃r.C"),
    ("R≡⁻", "A ≡ B ≡ C", "C ⊑ A"),
    ("R≡⁺", "r ⊑ s; s ⊑ r; transitive(r)", "role r ≡ s"),
    ("R∃⊥", "A ⊑ ∃r.B; B ⊑ ⊥", "A ⊑ ⊥"),
    ("Rdisj", "same(a, b); different(a, b, c)", "{a} ⊑ ⊥"),
    ("R¬⁻", "A ⊑ B; A ⊑ ¬B", "A ⊑ ⊥"),
    ("R⊔⁺", "A ⊔ B ⊑ C", "A ⊑ C"),
    ("Rsub", "A ⊑ ∃r.B; r ⊑ s", "A ⊑ ∃s.B"),
    ("R∘", "A ⊑ ∃r.∃s.∃t.B; r o s o t ⊑ u", "A ⊑ ∃u.B"),
    ("Rtrans", "A ⊑ ∃r.B; B ⊑ ∃r.C; transitive(r)", "A ⊑ ∃r.C"),
    ("Rrefl", "reflexive(r)", "A ⊑ ∃r.A"),
    ("Rself", "A ⊑ ∃r.Self", "A ⊑ ∃r.A"),
    ("Rself⁺", "reflexive(r); r ⊑ s; s ⊑ t; ∃t.Self ⊑ B", "A ⊑ B"),
    ("Rdom", "A ⊑ ∃r.B; domain(r, C)", "A ⊑ C"),
    ("Rran", "A ⊑ ∃r.B; range(r, C); range(r, D)", "A ⊑ ∃r.(C ⊓ D)"),
    ("Rran⊑", "r ⊑ s; range(s, C)", "range(r, C)"),
    ("Rran°", "reflexive(r); range(r, C)", "⊤ ⊑ C"),
    ("Rran:", "(a, b) : r; range(r, C)", "b : C"),
    ("R{}", "same(a, b); b : C", "a : C"),
    ("Rdef⁻", "(a, b) : r; ∃r.{b} ⊑ C", "a : C"),
    ("R⊤r", "A ⊑ ∃r.B", "A ⊑ ∃owl:topObjectProperty.B"),
    ("R⊥r", "A ⊑ ∃r.B; r ⊑ owl:bottomObjectProperty", "A ⊑ ⊥"),
    ("R⊤{}", "a : B; ∃owl:topObjectProperty.B ⊑ C", "A ⊑ C"),
    ("Rval", "dataProperty(p); A ⊑ ∃p.{5}", "A ⊑ ∃p.xsd:integer"),
    ("Rval⊥", "dataProperty(p); A ⊑ ∃p.{5}; range(p, xsd:string)", "A ⊑ ⊥"),
    ("Rfun", "dataProperty(p); A ⊑ ∃p.{5} ⊓ ∃p.{6}; functional(p)", "A ⊑ ⊥"),
    ("R⊥", "A ⊑ ⊥", "A ⊑ ∃r.Z"),
    ("R{⊥}", "a : A; A ⊑ ⊥", "transitive(r)"),
    ("R¬⁺", "disjoint(A, B)", "B ⊑ ¬A"),
    ("R⊔⁻", "A ⊑ C; B ⊑ C", "A ⊔ B ⊑ C"),
    ("Rdef⁺", "∃r.⊤ ⊑ A", "domain(r, A)"),
    ("R∘⁺", "r ⊑ s; s ∘ t ⊑ u; reflexive(t)", "role r ⊑ u"),
    ("R∅", "domain(r, ⊥)", "r ∘ s ⊑ t"),
];

const ELI_CASES: &[Case] = &[
    ("CR1", "A ⊑ ∀r.A", "A ⊓ B ⊑ A"),
    ("CR2", "A ⊑ ∀r.A; A ⊑ B; B ⊑ C", "A ⊑ C"),
    ("CR3", "A ⊑ ∃r.B; B ⊑ ∀r⁻.C", "A ⊑ C"),
    ("CR4", "A ⊑ ∃r.B; A ⊑ ∀r.C; B ⊓ C ⊑ ∀r⁻.D", "A ⊑ D"),
    ("Nax", "A ⊑ B ⊓ ∀r.C", "A ⊑ B"),
    ("Ndef", "A ⊑ ∃r⁻.B; ∃r⁻.B ⊑ C", "A ⊑ C"),
    ("Ngoal", "A ⊑ ∃r⁻.B; B ⊑ C", "A ⊑ ∃r⁻.C"),
    ("N∀", "∃r⁻.A ⊑ B", "A ⊑ ∀r.B"),
];

const TEXTBOOK_CASES: &[Case] = &[
    ("CR1", "A ⊑ ∃r.B; ∃r.B ⊑ C", "A ⊑ A"),
    ("CR2", "⊤ ⊑ B", "A ⊑ B"),
    ("CR3", "A ⊑ B; B ⊑ C", "A ⊑ C"),
    ("CR4", "A ⊑ B; A ⊑ C; B ⊓ C ⊑ D", "A ⊑ D"),
    ("CR5", "A ⊑ ∃r.B; B ⊑ C; ∃r.C ⊑ D", "A ⊑ D"),
];

const ENVELOPE_CASES: &[Case] = &[
    ("Init", "A ⊑ ∃r.B; ∃r.B ⊑ C", "A ⊑ C"),
    ("CR1", "A ⊑ B; B ⊑ C", "A ⊑ C"),
    ("CR2", "A ⊑ B; A ⊑ C; B ⊓ C ⊑ D", "A ⊑ D"),
    ("CR3", "A ⊑ B; B ⊑ ∃r.C; ∃r.C ⊑ D", "A ⊑ D"),
    ("CR4", "A ⊑ ∃r.B; B ⊑ C; ∃r.C ⊑ D", "A ⊑ D"),
    ("CR5", "A ⊑ ∃r.B; B ⊑ ⊥", "A ⊑ ⊥"),
    ("CR10", "A ⊑ ∃r.B; r ⊑ s; ∃s.B ⊑ C", "A ⊑ C"),
    ("CR11", "A ⊑ ∃r.B; B ⊑ ∃s.C; r ∘ s ⊑ t; ∃t.C ⊑ D", "A ⊑ D"),
    ("R⊥", "A ⊑ ⊥", "A ⊑ B"),
];

const DL_CASES: &[Case] = &[
    ("R0", "", "A ⊓ B ⊑ A"),
    ("R⊑", "A ⊑ B; B ⊑ C", "A ⊑ C"),
    ("R≡", "A ⊑ B; B ≡ C", "A ⊑ C"),
    ("Rdisj", "A ⊑ B; disjoint(B, C)", "A ⊑ ¬C"),
    ("Rax", "A ⊑ ∃r.⊤; domain(r, C)", "A ⊑ C"),
    ("R⊓⁻", "A ⊑ B ⊓ C", "A ⊑ C"),
    ("R⊓⁺", "A ⊑ B; A ⊑ C", "A ⊑ B ⊓ C"),
    ("R⊔⁺", "A ⊑ B", "A ⊑ B ⊔ C"),
    ("R⊔⁻", "A ⊑ B ⊔ C; A ⊑ ¬B", "A ⊑ C"),
    ("Rcases", "A ⊑ B ⊔ C; B ⊑ D; C ⊑ D", "A ⊑ D"),
    ("Reither", "A ⊑ C; ¬A ⊑ C", "⊤ ⊑ C"),
    ("Rcontra", "A ⊑ ¬C; B ⊑ C", "A ⊑ ¬B"),
    ("R¬⁺", "A ⊓ ¬C ⊑ B; A ⊓ ¬C ⊑ D; disjoint(B, D)", "A ⊑ C"),
    ("R¬⁻", "A ⊑ B; A ⊑ ¬B", "A ⊑ ⊥"),
    ("R⊥", "A ⊑ ⊥", "A ⊑ B"),
    ("R∃", "A ⊑ ∃r.B; A ⊑ ∀s.C; r ⊑ s; B ⊓ C ⊑ D", "A ⊑ ∃r.D"),
    ("R∀", "A ⊑ ∀r.B; B ⊑ C", "A ⊑ ∀r.C"),
    ("R∃⊥", "A ⊑ ∃r.B; B ⊑ ⊥", "A ⊑ ⊥"),
    ("R⁻", "A ⊑ ∃r.B; B ⊑ ∀r⁻.C", "A ⊑ C"),
    ("R∘", "A ⊑ ∃r.∃s.B; r ∘ s ⊑ t", "A ⊑ ∃t.B"),
    ("R∘⁻", "A ⊑ ∀s.B; s ∘ r ⊑ s", "A ⊑ ∀s.∀r.B"),
    ("Rself", "A ⊑ ∃r.Self; A ⊑ ∀r.B", "A ⊑ B"),
    ("Rself⁺", "(a, a) : r", "a : ∃r.Self"),
    ("R⊥r", "A ⊑ ∃r.B; r ⊑ owl:bottomObjectProperty", "A ⊑ ⊥"),
    ("R≥", "A ⊑ ∃r.B; A ⊑ ∃r.C; B ⊓ C ⊑ ⊥", "A ⊑ ≥2 r.⊤"),
    ("R≤", "A ⊑ ∃r.B; A ⊑ ∃r.C; A ⊑ ∃r.D; A ⊑ ≤1 r.⊤; B ⊓ C ⊓ D ⊑ ⊥", "A ⊑ ⊥"),
    ("Rsplit", "A ⊑ ≥3 r.C; A ⊑ ≤1 r.B; A ⊑ ≤1 r.¬B", "A ⊑ ⊥"),
    ("R{}⁺", "A ⊑ ≥2 r.{a}", "A ⊑ ⊥"),
    ("R{∃}", "a : A; A ⊑ ⊥", "B ⊑ ⊥"),
    ("RU⁺", "A ⊑ B", "A ⊑ ∃owl:topObjectProperty.B"),
    ("RU", "A ⊑ B", "A ⊑ ∃owl:topObjectProperty.B"),
    ("R{}", "A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a})", "A ⊑ ∃r.(B ⊓ C)"),
    ("Rdef⁺", "A ⊑ B; B ⊑ A", "A ≡ B"),
    ("R∘⁺", "r ⊑ s; s ∘ t ⊑ u", "r ∘ t ⊑ u"),
    ("R∅", "domain(r, ⊥)", "r ∘ s ⊑ t"),
    ("R∘{}", "domain(r, {a}); range(r, {b}); (a, b) : s", "role r ⊑ s"),
];

/// The textbook and the envelope share these.
const NORMALISING_CASES: &[Case] = &[
    ("Nax", "A ⊑ B ⊓ C", "A ⊑ B"),
    ("Ndef", "A ⊑ ∃r.(B ⊓ C); ∃r.B ⊑ D", "A ⊑ D"),
    ("Ngoal", "A ⊑ ∃r.B; B ⊑ C", "A ⊑ ∃r.C"),
    ("R≡⁻", "A ≡ B", "B ⊑ A"),
    ("R≡⁺", "A ⊑ B; B ⊑ A", "A ≡ B"),
];

pub fn rule_cases() -> Vec<(DeriverName, Case)> {
    let groups = [
        (DeriverName::El, EL_CASES),
        (DeriverName::Eli, ELI_CASES),
        (DeriverName::Textbook, TEXTBOOK_CASES),
        (DeriverName::Textbook, NORMALISING_CASES),
        (DeriverName::Envelope, ENVELOPE_CASES),
        (DeriverName::Envelope, NORMALISING_CASES),
        (DeriverName::Dl, DL_CASES),
    ];
    groups.into_iter().flat_map(|(deriver, cases)| cases.iter().map(move |&case| (deriver, case))).collect()
}

#[test]
fn each_rule_proves_its_own_case() {
    let cases = rule_cases();
    for calculus in CALCULI {
        for schema in calculus.schemas {
            // ELI takes the rules that close a goal from EL.
            let is_own = |deriver: DeriverName| {
                deriver.name() == calculus.name || calculus.name == "eli" && deriver == DeriverName::El
            };
            assert!(
                cases.iter().any(|&(deriver, (rule, ..))| is_own(deriver) && rule == schema.name),
                "{}",
                schema.name
            );
        }
    }
    for (deriver, (rule, text, goal)) in cases {
        let answer = engine(text).prove(&query(goal, MeasureName::TreeSize, deriver)).unwrap();
        assert!(answer.vertices.iter().any(|vertex| vertex.rule.as_deref() == Some(rule)), "{rule}: {answer:#?}");
    }
}

#[test]
fn each_calculus_can_be_chosen_by_its_name() {
    let choices: Vec<&str> = DeriverName::ALL[1..].iter().map(|deriver| deriver.name()).collect();
    assert_eq!(choices, CALCULI.iter().map(|calculus| calculus.name).collect::<Vec<_>>());
    for &deriver in &DeriverName::ALL[1..] {
        let answer = engine("A ⊑ B; B ⊑ C").prove(&query("A ⊑ C", MeasureName::Depth, deriver)).unwrap();
        assert_eq!(answer.deriver, deriver.name());
    }
}

#[test]
fn the_manual_lists_every_rule() {
    let manual = [include_str!("../../docs/calculi.md"), include_str!("../../docs/dl.md")].concat();
    for rule in CALCULI.iter().flat_map(|calculus| calculus.schemas) {
        let premises = if rule.premises.is_empty() {
            "none".into()
        } else {
            rule.premises.iter().map(|p| format!("`{p}`")).collect::<Vec<_>>().join(", ")
        };
        let row = format!("| {} | {premises} | `{}` | {} |", rule.name, rule.conclusion, rule.wording);
        assert!(manual.contains(&row), "the manual lacks\n{row}");
    }
}

#[test]
fn what_the_calculus_could_miss_is_unknown_rather_than_not_entailed() {
    let entailed_without_a_proof = [
        ("A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a})", "A ⊑ ∃r.(B ⊓ C)"),
        ("A ⊑ ∃r.B; B ⊑ ∃s.C; r ∘ s ⊑ t; range(t, D)", "A ⊑ ∃r.∃s.D"),
        ("", "∃r.(B ⊔ C) ⊑ ∃r.B ⊔ ∃r.C"),
        ("disjoint(B, C); A ⊑ ∃r.B", "A ⊑ ∃r.¬C"),
        ("⊤ ⊑ ∃r.Self; ∃r.Self ⊑ B; ∃s.Self ⊑ C; ⊤ ⊑ {a}; (a, a) : s", "A ⊑ C"),
        ("domain(r, {a}); range(r, {b}); (a, b) : s", "role r ⊑ s"),
        ("⊤ ⊑ ∃r.Self", "reflexive(r)"),
        ("disjointUnion(A, B, C); B ⊑ D; C ⊑ ⊥", "A ⊑ D"),
    ];
    for (text, goal) in entailed_without_a_proof {
        let answer = engine(text).prove(&query(goal, MeasureName::TreeSize, DeriverName::El)).unwrap();
        assert_eq!(answer.status, Status::Unknown, "{goal} in {text}");
        assert_eq!(prove(text, goal).status, Status::Proved, "{goal} in {text}");
    }
    for (text, goal) in [("A ⊑ ∃r.{a}; range(r, B)", "A ⊑ B"), ("A ⊑ ∃r.B; B ⊑ ∃s.C; r ∘ s ⊑ t; range(t, D)", "C ⊑ D")]
    {
        assert_eq!(prove(text, goal).status, Status::NotEntailed, "{goal} in {text}");
    }
}
