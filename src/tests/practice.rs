use proptest::prelude::*;

use super::{engine, query, random, seeded};
use crate::calculus::CALCULI;
use crate::teach::practice::{
    Arrow, Attempt, Board, Claim, Element, Entries, Examiner, Exercise, Feedback, Move, Task, TaskKind,
};
use crate::{DeriverName, Engine, MeasureName, Query};

const HEART: &str = "Pericardium ⊑ Membrane ⊓ ∃partOf.Heart
    Membrane ⊑ Tissue
    Pericarditis ≡ Inflammation ⊓ ∃hasLocation.Pericardium
    Inflammation ⊑ Disease
    Tissue ⊓ ∃partOf.Heart ⊑ HeartTissue
    Pericardium ⊑ HeartTissue";

pub fn step(at: usize, rule: &str, premises: &[&str]) -> Move {
    Move { at, rule: rule.into(), premises: premises.iter().map(|&premise| premise.into()).collect(), conclusion: None }
}

pub fn forwards(conclusion: &str, rule: &str, premises: &[&str]) -> Move {
    Move { conclusion: Some(conclusion.into()), ..step(0, rule, premises) }
}

fn task(kind: TaskKind, query: &Query) -> Task {
    Task { kind, query: query.clone(), allows_hints: true, is_on_sheet: true }
}

fn exercise(engine: &mut Engine, task: &Task, attempt: &Attempt) -> Exercise {
    let mut examiner = Examiner::new(engine, task).unwrap();
    let exercise = examiner.exercise(attempt).unwrap();
    assert_eq!(examiner.judge(attempt).unwrap(), exercise.judgement, "marking agrees with the page");
    exercise
}

pub fn practise(engine: &mut Engine, query: &Query, moves: &[Move]) -> Exercise {
    exercise(engine, &task(TaskKind::Prove, query), &Attempt { moves: moves.into(), ..Attempt::default() })
}

fn board(engine: &mut Engine, query: &Query, moves: &[Move]) -> Board {
    practise(engine, query, moves).board.unwrap()
}

fn hinted(board: &Board, goes_forwards: bool) -> Move {
    match if goes_forwards { &board.hint_forwards } else { &board.open[0].hint } {
        Some(step) => step.clone(),
        None => panic!("no hint for {board:#?}"),
    }
}

/// Takes the hinted step until nothing is open. `directions` says for each in turn whether it goes forwards.
pub fn follow_hints(engine: &mut Engine, task: &Task, directions: &[bool]) -> Attempt {
    let task = Task { allows_hints: true, ..task.clone() };
    let mut attempt = Attempt::default();
    for &goes_forwards in directions.iter().cycle() {
        let board = exercise(engine, &task, &attempt).board.unwrap();
        assert_eq!(board.mistake, None, "after {:#?}", attempt.moves);
        if board.open.is_empty() {
            break;
        }
        attempt.moves.push(hinted(&board, goes_forwards));
    }
    attempt
}

#[test]
fn each_kind_of_wrong_step_has_its_own_reason() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ B; C ⊑ D; E ⊑ D; A ⊑ ∃r.B; E ⊑ ∃s.E");
    let cases = [
        (step(0, "R∃", &["A ⊑ C", "C ⊑ D"]), "These premises do give the sentence, but by R⊑, not by R∃.", false),
        (
            step(0, "R⊓⁺", &["A ⊑ B"]),
            "cannot give A ⊑ D: its right side is D, which does not have the form Q₁ ⊓ Q₂.",
            true,
        ),
        (
            step(0, "R⊑", &["A ⊑ B", "C ⊑ D"]),
            "The premise C ⊑ D does not fit Q ⊑ R in R⊑: its left side is C, but",
            true,
        ),
        (step(0, "R⊑", &["A ⊑ C"]), "A premise is missing: R⊑ needs one of the form Q ⊑ R.", true),
        (step(0, "R⊑", &["A ⊑ C", "C ⊑ D", "A ⊑ B"]), "R⊑ has no use for the premise A ⊑ B. The step is sound", false),
        (
            step(0, "R⊑", &["B ⊑ D", "A ⊑ B"]),
            "from A ⊑ B and then B ⊑ D, but that is not enough. Its second premise",
            false,
        ),
        (step(0, "R⊑", &["A ⊑ E", "E ⊑ D"]), "dead end: A ⊑ E does not follow from the axioms.", true),
        (step(0, "R⊓⁻", &["A ⊑ D ⊓ B"]), "proved. Derive A ⊑ D ⊓ B forwards first.", false),
        (step(0, "R⊑", &["A ⊑"]), "In the premise “A ⊑”, column 4: expected a concept", false),
        (step(0, "R⊑", &["A ⊑ D"]), "premise of itself", false),
        (step(0, "R⊑", &["A ⊑ c"]), "has c, which is in no axiom", false),
        (forwards(" ", "R0", &[]), "The conclusion is missing.", false),
        (step(7, "R0", &[]), "not open", false),
        (forwards("A ⊑ D", "R⊑", &["A ⊑ C", "C ⊑ D"]), "A ⊑ C is no axiom, and you have not derived it.", false),
        (
            forwards("A ⊑ ∃s.C", "R∃", &["A ⊑ ∃r.B", "B ⊑ C"]),
            "the role on its right side is r, but the schema’s u stands for s",
            true,
        ),
        (
            forwards("A ⊑ ∃r.D", "R∃", &["A ⊑ ∃r.B", "B ⊑ C"]),
            "The premise B ⊑ C does not fit Q ⊑ R in R∃: its right side is C",
            true,
        ),
        (forwards("A ⊑ C", "R0", &[]), "its right side is C, but the schema’s P stands for A here.", false),
    ];
    for (step, reason, has_countermodel) in cases {
        let board = board(&mut engine, &Query::new("A ⊑ D"), &[step]);
        let mistake = board.mistake.expect(reason);
        assert!(mistake.text.contains(reason), "{}", mistake.text);
        assert_eq!((board.accepted, mistake.countermodel.is_some()), (0, has_countermodel), "{reason}");
    }
}

#[test]
fn the_premise_at_fault_is_named_in_rules_with_any_number_of_premises() {
    let cases = [
        (DeriverName::El, "A ⊑ B ⊓ C ⊓ D", step(0, "R⊓⁺", &["A ⊑ D", "B ⊑ C", "A ⊑ B"]), "B ⊑ C does not fit P ⊑ Q₂"),
        (DeriverName::Textbook, "A ⊑ D", step(0, "CR4", &["B ⊓ C ⊑ D", "A ⊑ B", "B ⊑ C"]), "B ⊑ C does not fit P ⊑ Q₂"),
        (DeriverName::Eli, "A ⊑ D", step(0, "CR2", &["A ⊑ B", "A ⊑ C", "B ⊓ E ⊑ D"]), "does not fit"),
        (
            DeriverName::Dl,
            "A ⊑ D",
            step(0, "R⊑", &["A ⊑ B", "A ⊑ C", "B ⊓ C ⊑ E"]),
            "B ⊓ C ⊑ E does not fit P₁ ⊓ P₂ ⊑ Q",
        ),
    ];
    for (deriver, goal, step, reason) in cases {
        let query = query(goal, MeasureName::TreeSize, deriver);
        let mistake = board(&mut engine("A ⊑ B; A ⊑ C; B ⊓ C ⊑ D; E ⊑ A"), &query, &[step]).mistake.unwrap();
        assert!(mistake.text.contains(reason), "{}", mistake.text);
    }
}

#[test]
fn what_is_on_offer_does_not_depend_on_the_goal() {
    let mut engine = engine(&format!("{HEART}\ntransitive(partOf)"));
    let [first, second] = ["Pericarditis ⊑ Disease", "Pericardium ⊑ Tissue"].map(|goal| {
        let exercise = practise(&mut engine, &Query::new(goal), &[]);
        let board = exercise.board.unwrap();
        (exercise.axioms, exercise.proof, board.rules, board.derived)
    });
    assert_eq!(first, second);
    assert_eq!((first.0.len(), first.1.len(), first.3.len()), (7, 0, 0));
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn following_the_hints_in_any_direction_solves_the_task(
        el in random::extended_theory(), eli in random::eli_theory(), plain in random::el_theory(),
        envelope in random::envelope_theory(), goal in random::el_goal(),
        directions in proptest::collection::vec(any::<bool>(), 1..4),
        measure in proptest::sample::select(&[MeasureName::Depth, MeasureName::TreeSize, MeasureName::Size][..]),
    ) {
        let theories = [(&el, DeriverName::El), (&eli, DeriverName::Eli), (&plain, DeriverName::Textbook), (&envelope, DeriverName::Envelope), (&eli, DeriverName::Dl)];
        for (text, deriver) in theories {
            let mut engine = engine(text);
            // In ELI, a step as it is displayed can stand for several, of which only one is optimal.
            let kind = if deriver == DeriverName::Eli { TaskKind::Prove } else { TaskKind::Optimal };
            let task = task(kind, &query(&goal, measure, deriver));
            if !engine.prove(&task.query).unwrap().vertices.is_empty() {
                let attempt = follow_hints(&mut engine, &task, &directions);
                let judgement = exercise(&mut engine, &task, &attempt).judgement;
                prop_assert!(judgement.is_solved, "{deriver:?}: {judgement:?}");
            }
        }
    }

    /// Whatever a hand-in says, it gets no points for a goal that does not follow, and leaves the engine as it was.
    #[test]
    fn no_moves_prove_what_does_not_follow(
        text in random::el_theory(), goal in random::el_goal(), others in proptest::collection::vec(random::el_goal(), 4),
        picks in proptest::collection::vec((0..40usize, 0..4usize, proptest::collection::vec(0..12usize, 0..4)), 30),
    ) {
        let sentences: Vec<&str> = others.iter().map(String::as_str).chain([&*goal]).chain(text.lines()).collect();
        let sentence = |number: usize| sentences[number % sentences.len()];
        for calculus in CALCULI {
            let mut engine = engine(&text);
            let query = query(&goal, MeasureName::TreeSize, DeriverName::named(calculus.name).unwrap());
            let before = engine.prove(&query).unwrap().vertices;
            let follows = !before.is_empty();
            let task = task(if follows { TaskKind::Prove } else { TaskKind::Decide }, &query);
            let mut attempt = Attempt { entries: Entries { claim: Some(Claim::Follows), ..Entries::default() }, ..Attempt::default() };
            for (rule, at, numbers) in &picks {
                let rule = calculus.schemas[rule % calculus.schemas.len()].name;
                let premises: Vec<&str> = numbers.iter().map(|&number| sentence(number)).collect();
                attempt.moves.push(if at % 2 == 0 { step(at / 2, rule, &premises) } else { forwards(sentence(rule.len() + at), rule, &premises) });
                let exercise = exercise(&mut engine, &task, &attempt);
                prop_assert!(follows || !exercise.judgement.is_solved);
                attempt.moves.truncate(exercise.board.unwrap().accepted);
            }
            prop_assert_eq!(engine.prove(&query).unwrap().vertices, before);
        }
    }
}

#[test]
fn each_example_can_be_practised_in_both_directions() {
    for example in crate::examples::EXAMPLES {
        let mut engine = engine(example.text);
        let task = task(TaskKind::Prove, &query("", MeasureName::TreeSize, example.deriver));
        if engine.prove(&task.query).unwrap().vertices.is_empty() {
            continue;
        }
        for goes_forwards in [false, true] {
            let attempt = follow_hints(&mut engine, &task, &[goes_forwards]);
            assert!(exercise(&mut engine, &task, &attempt).judgement.is_solved, "{}", example.id);
        }
    }
}

#[test]
fn a_bound_and_the_optimum_are_enforced_without_being_told() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ D; A ⊑ C");
    let mut moves = vec![forwards("A ⊑ D", "R⊑", &["A ⊑ C", "C ⊑ D"])];
    let mut judge = |kind, bound: &str, moves: &[Move]| {
        let query = Query { bound: bound.into(), ..Query::new("A ⊑ D ⊓ B") };
        let moves = [moves, &[step(0, "R⊓⁺", &["A ⊑ D", "A ⊑ B"])]].concat();
        let exercise = exercise(&mut engine, &task(kind, &query), &Attempt { moves, ..Attempt::default() });
        assert_eq!(exercise.proof.is_empty(), !exercise.judgement.is_solved);
        exercise.judgement.feedback.text
    };
    assert_eq!(judge(TaskKind::Optimal, "", &moves), "Proved, with tree size 5. That is optimal.");
    assert_eq!(judge(TaskKind::Prove, "9/2", &moves), "Proved, with tree size 5, but that is over the bound of 9/2.");
    moves = vec![forwards("A ⊑ A", "R0", &[]), forwards("A ⊑ D", "R⊑", &["A ⊑ C"])];
    let remark = judge(TaskKind::Prove, "", &moves);
    assert!(remark.starts_with("The proof is unfinished, with 1 sentence open. Move 2 is wrong. A premise is missing"));
}

#[test]
fn a_sentence_can_get_a_better_step() {
    let mut engine = engine("A ⊑ B; B ⊑ C; C ⊑ D; B ⊑ D");
    let task = task(TaskKind::Optimal, &Query::new("A ⊑ D"));
    let moves = vec![forwards("A ⊑ C", "R⊑", &["A ⊑ B", "B ⊑ C"]), forwards("A ⊑ D", "R⊑", &["A ⊑ C", "C ⊑ D"])];
    let mut attempt = Attempt { moves, ..Attempt::default() };
    let judgement = exercise(&mut engine, &task, &attempt).judgement;
    assert_eq!(judgement.feedback.text, "Proved, with tree size 5, but there is a better proof.");
    attempt.moves.push(forwards("A ⊑ D", "R⊑", &["A ⊑ B", "B ⊑ D"]));
    assert!(exercise(&mut engine, &task, &attempt).judgement.is_solved);
}

#[test]
fn steps_tell_nothing_of_whether_the_goal_follows() {
    let entries = Entries { claim: Some(Claim::Follows), ..Entries::default() };
    let task = task(TaskKind::Decide, &Query::new("A ⊑ D"));
    for moves in [vec![step(0, "R⊑", &["A ⊑ C", "C ⊑ D"])], vec![step(0, "R⊑", &["A ⊑ B", "C ⊑ D"])], vec![]]
    {
        let attempt = Attempt { moves, entries: entries.clone(), ..Attempt::default() };
        let [follows, fails] = ["B ⊑ C", "C ⊑ B"].map(|axiom| {
            let shown = exercise(&mut engine(&format!("A ⊑ B; C ⊑ D; {axiom}")), &task, &attempt);
            Exercise { axioms: Vec::new(), ..shown }
        });
        assert_eq!(follows, fails);
    }
}

pub fn element(names: &[&str], arrows: &[(&str, usize)]) -> Element {
    Element {
        names: names.iter().map(|&name| name.into()).collect(),
        arrows: arrows.iter().map(|&(role, to)| Arrow { role: role.into(), to }).collect(),
    }
}

#[test]
fn a_countermodel_is_checked_against_every_axiom() {
    let mut engine = engine("Cat ⊑ ∃hunts.Mouse; tom : Cat");
    let task = task(TaskKind::Decide, &Query::new("Cat ⊑ ∀hunts.Mouse"));
    let tom = |arrows| element(&["Cat", "{tom}"], arrows);
    let mouse = || element(&["Mouse"], &[]);
    let cases = [
        (vec![], "A countermodel needs from 1 to 9 elements."),
        (vec![element(&["Cat"], &[])], "The individual tom must be exactly one element."),
        (
            vec![tom(&[("hunts", 5)])],
            "The axiom Cat ⊑ ∃hunts.Mouse fails in your model: d₁ is in Cat, but not in ∃hunts.Mouse.",
        ),
        (vec![tom(&[("hunts", 1)]), mouse()], "All axioms hold in your model, but so does the goal."),
        (vec![tom(&[("hunts", 1), ("hunts", 0)]), mouse()], "It does not follow."),
    ];
    for (model, remark) in cases {
        let entries = Entries { claim: Some(Claim::DoesNotFollow), model, ..Entries::default() };
        let exercise = exercise(&mut engine, &task, &Attempt { entries, ..Attempt::default() });
        assert!(exercise.judgement.feedback.text.starts_with(remark), "{:?}", exercise.judgement);
        assert_eq!(exercise.judgement.is_solved, remark == "It does not follow.");
        assert_eq!(exercise.vocabulary.unwrap().names, ["Cat", "Mouse", "{tom}"]);
    }
}

#[test]
fn just_the_justifications_are_accepted() {
    let axioms: Vec<String> = HEART.lines().map(|line| line.trim().into()).collect();
    for deriver in [DeriverName::El, DeriverName::Textbook, DeriverName::Eli, DeriverName::Dl] {
        let mut engine = engine(HEART);
        let task =
            task(TaskKind::Justify, &query("Pericarditis ⊑ ∃hasLocation.HeartTissue", MeasureName::Depth, deriver));
        let mut accepted = Vec::new();
        for subset in 0..1u32 << axioms.len() {
            let positions: Vec<usize> = (0..axioms.len()).filter(|position| subset >> position & 1 == 1).collect();
            let justification = positions.iter().map(|&position| axioms[position].clone()).collect();
            let attempt = Attempt { entries: Entries { justification, ..Entries::default() }, ..Attempt::default() };
            if exercise(&mut engine, &task, &attempt).judgement.is_solved {
                accepted.push(positions);
            }
        }
        assert_eq!(accepted, [vec![0, 1, 2, 4], vec![2, 5]], "{deriver:?}");
    }
}

#[test]
fn a_proof_is_measured() {
    let mut engine = engine("A ⊑ B; B ⊑ ∃r.A");
    let task = task(TaskKind::Measure, &Query::new("A ⊑ B ⊓ ∃r.A"));
    for (depth, tree_size, is_solved) in [
        (" 2", "05", true),
        ("2", "4", false),
        ("3", "5", false),
        ("0,2", "5", false),
        ("", "", false),
        ("2.0", "5,0", true),
        ("+2", "10/2", true),
        ("2.5", "5", false),
        ("-2", "5", false),
        ("2", "5,000", false),
        ("2 0", "5", false),
    ] {
        let entries = Entries { depth: depth.into(), tree_size: tree_size.into(), ..Entries::default() };
        let exercise = exercise(&mut engine, &task, &Attempt { entries, ..Attempt::default() });
        assert_eq!((exercise.judgement.is_solved, exercise.proof.len()), (is_solved, 4));
    }
}

#[test]
fn a_step_stays_when_its_conclusion_becomes_an_axiom() {
    let moves = [step(0, "R⊓⁺", &["A ⊑ B", "A ⊑ ∃r.A"]), step(2, "R⊑", &["A ⊑ B", "B ⊑ ∃r.A"])];
    let exercise = practise(&mut engine("A ⊑ B; B ⊑ ∃r.A; A ⊑ ∃r.A ⊓ B"), &Query::new("A ⊑ B ⊓ ∃r.A"), &moves);
    assert_eq!(exercise.judgement.feedback.text, "Proved, with tree size 5. The optimum is 1.");
}

#[test]
fn a_move_is_refused_if_it_cuts_off_a_sentence_that_an_earlier_move_needs() {
    let mut engine = engine("A ⊑ M; M ⊑ P; M ⊑ X; X ⊑ Y; Y ⊑ P; P ⊑ X");
    let query = Query::new("A ⊑ P ⊓ X");
    let moves = [
        step(0, "R⊓⁺", &["A ⊑ P", "A ⊑ X"]),
        step(1, "R⊑", &["A ⊑ Y", "Y ⊑ P"]),
        // A ⊑ P has a proof by way of M, but the draft's rests on A ⊑ Y, which needs A ⊑ X.
        step(2, "R⊑", &["A ⊑ P", "P ⊑ X"]),
    ];
    let board = board(&mut engine, &query, &moves);
    assert_eq!(board.accepted, 2);
    assert!(board.mistake.as_ref().unwrap().text.starts_with("That is a dead end: A ⊑ P"));
    assert!(board.open.iter().any(|open| open.hint == Some(step(2, "R⊑", &["A ⊑ M", "M ⊑ X"]))));
}

#[test]
fn the_textbook_s_steps_are_accepted_with_fresh_names_or_with_their_concepts() {
    let mut engine = engine(include_str!("../examples/textbook.dl"));
    let query = query("", MeasureName::TreeSize, DeriverName::Textbook);
    for [outer, inner] in [["X1", "X2"], ["∃locatedIn.∃partOf.Heart", "∃partOf.Heart"]] {
        let moves = [
            step(
                0,
                "CR4",
                &[
                    "Pericarditis ⊑ Disease",
                    &format!("Pericarditis ⊑ {outer}"),
                    &format!("Disease ⊓ {outer} ⊑ HeartDisease"),
                ],
            ),
            step(
                2,
                "CR5",
                &[
                    "Pericarditis ⊑ ∃locatedIn.Pericardium",
                    &format!("Pericardium ⊑ {inner}"),
                    &format!("∃locatedIn.{inner} ⊑ {outer}"),
                ],
            ),
        ];
        let board = board(&mut engine, &query, &moves);
        assert_eq!((board.accepted, board.mistake), (2, None));
        assert!(board.legend.iter().any(|fresh| fresh.name == "X₂" && fresh.meaning == "∃partOf.Heart"));
    }
}

#[test]
fn a_proof_may_pass_through_concepts_that_the_theory_lacks() {
    let mut engine = engine("A ⊑ ∃r.B; B ⊑ C; C ⊑ D");
    let first = forwards("A ⊑ ∃r.C", "R∃", &["A ⊑ ∃r.B", "B ⊑ C"]);
    for last in [forwards("A ⊑ ∃r.D", "R∃", &["A ⊑ ∃r.C", "C ⊑ D"]), step(0, "R∃", &["A ⊑ ∃r.C", "C ⊑ D"])]
    {
        let exercise = practise(&mut engine, &Query::new("A ⊑ ∃r.D"), &[first.clone(), last]);
        assert_eq!(exercise.judgement.feedback.text, "Proved, with tree size 5. That is optimal.");
    }
}

#[test]
fn an_axiom_must_be_normalised_before_it_is_used() {
    let mut engine = engine("A ⊑ B ⊓ C; B ⊓ C ⊑ D");
    let query = query("A ⊑ D", MeasureName::TreeSize, DeriverName::Textbook);
    let [by_cr3, by_nax] = ["CR3", "Nax"]
        .map(|rule| board(&mut engine, &query, &[step(0, rule, &["A ⊑ B ⊓ C", "B ⊓ C ⊑ D"])]).mistake.unwrap().text);
    assert!(by_cr3.ends_with("Bring an axiom into that with Nax before you use it."), "{by_cr3}");
    assert!(!by_nax.contains("CR3"), "{by_nax}");
}

#[test]
fn the_steps_of_a_proof_also_show_that_the_goal_follows() {
    for example in crate::examples::EXAMPLES {
        let mut engine = engine(example.text);
        let answer = engine.prove(&query("", MeasureName::TreeSize, example.deriver)).unwrap();
        let query = query("", MeasureName::TreeSize, DeriverName::named(&answer.deriver).unwrap());
        if answer.vertices.is_empty() {
            continue;
        }
        let mut attempt = Attempt::default();
        attempt.entries.claim = Some(Claim::Follows);
        for step in follow_hints(&mut engine, &task(TaskKind::Prove, &query), &[true]).moves {
            attempt.moves.push(step);
            let board = exercise(&mut engine, &task(TaskKind::Decide, &query), &attempt).board.unwrap();
            if let Some(Feedback { text, .. }) = board.mistake {
                assert!(
                    text.contains("you do not need it") || text.contains("needs no step"),
                    "{}: {text}",
                    example.id
                );
                attempt.moves.pop();
            }
        }
        assert!(exercise(&mut engine, &task(TaskKind::Decide, &query), &attempt).judgement.is_solved, "{}", example.id);
    }
}

#[test]
fn the_calculus_of_a_question_does_not_tell_its_verdict() {
    let mut engine = engine("A ⊑ {a}; A ⊑ B; C ⊑ ∃r.A; C ⊑ {a}");
    let [follows, fails] = ["C ⊑ B", "C ⊑ ∃r.∃r.C ⊓ Other"]
        .map(|goal| exercise(&mut engine, &task(TaskKind::Decide, &Query::new(goal)), &Attempt::default()).deriver);
    assert_eq!(follows, fails);
}

#[test]
fn the_elements_at_fault_are_named() {
    let model = vec![element(&["A", "B"], &[("r", 1)]), element(&[], &[("r", 2)]), element(&[], &[])];
    let entries = Entries { claim: Some(Claim::DoesNotFollow), model, ..Entries::default() };
    for (axiom, reason) in [
        ("transitive(r)", "r does not lead from d₁ to d₃."),
        ("r ∘ r ⊑ s", "s does not lead from d₁ to d₃."),
        ("domain(r, A)", "d₂ is not in A."),
        ("range(r, A)", "d₂ is not in A."),
        ("disjoint(A, B)", "d₁ is in both A and B."),
    ] {
        let attempt = Attempt { entries: entries.clone(), ..Attempt::default() };
        let judgement = exercise(&mut engine(axiom), &task(TaskKind::Decide, &Query::new("A ⊑ C")), &attempt).judgement;
        assert!(judgement.feedback.text.ends_with(reason), "{judgement:?}");
    }
}

#[test]
fn a_move_forwards_is_passed_over_once_its_conclusion_is_an_axiom() {
    let moves = [forwards("A ⊑ C", "R⊑", &["A ⊑ B", "B ⊑ C"]), forwards("A ⊑ D", "R⊑", &["A ⊑ C", "C ⊑ D"])];
    let exercise = practise(&mut engine("A ⊑ B; B ⊑ C; C ⊑ D; A ⊑ C"), &Query::new("A ⊑ D"), &moves);
    assert_eq!(exercise.judgement.feedback.text, "Proved, with tree size 3. That is optimal.");
}
