//! Sheets, hand-ins and marks.

use super::practice::{element, follow_hints, step};
use crate::document::{Document, SheetView};
use crate::examples::{EXAMPLES, SHEET};
use crate::teach::practice::{Attempt, Claim, Entries, TaskKind};
use crate::teach::sheet::{
    DEFAULT_TITLE, HandIn, Marks, Relation, Sheet, Submission, is_sheet, mark, outline, students_text,
};

const STORED_SHEET: &str = include_str!("../../tests/fixtures/stored/sheet-v1.sheet");

fn marks(sheet: &str, texts: &[&str]) -> Marks {
    let submissions: Vec<Submission> = texts.iter().flat_map(|text| Submission::all_in("file", text)).collect();
    mark(&outline(sheet).unwrap().0, &submissions).unwrap()
}

fn totals(marks: &Marks) -> Vec<String> {
    marks.rows.iter().map(|row| row.total().map_or_else(|| row.notes.join(" "), |total| total.to_string())).collect()
}

fn hand_in(sheet: &str, student: &str, attempts: Vec<Attempt>) -> HandIn {
    let mut hand_in = HandIn::new(sheet, student.into());
    for (task, attempt) in Sheet::read(sheet).unwrap().tasks.iter().zip(attempts) {
        hand_in.set_attempt(None, &task.key, attempt);
    }
    hand_in
}

fn entered(entries: Entries) -> Attempt {
    Attempt { entries, ..Attempt::default() }
}

#[test]
fn the_sheet_of_the_gallery_has_each_kind_of_task_and_can_be_solved() {
    let (sheet, outline) = outline(SHEET).unwrap();
    assert_eq!((outline.tasks.len(), outline.warnings), (6, vec![]));
    assert!(TaskKind::ALL.iter().all(|&kind| sheet.tasks.iter().any(|own| own.task.kind == kind)));

    let mut attempts: Vec<Attempt> =
        sheet.tasks[..3].iter().map(|own| follow_hints(&mut own.engine().unwrap(), &own.task, &[false])).collect();
    let model = vec![element(&["Pollinator", "Insect", "Blossom"], &[("visits", 0)])];
    attempts.extend([
        entered(Entries { claim: Some(Claim::DoesNotFollow), model, ..Entries::default() }),
        entered(Entries {
            justification: vec!["Honeybee ⊑ Bee".into(), "Bee ⊑ Pollinator".into()],
            ..Entries::default()
        }),
        entered(Entries { depth: "3".into(), tree_size: "11".into(), ..Entries::default() }),
    ]);
    assert_eq!(totals(&marks(SHEET, &[&hand_in(SHEET, "Student 1", attempts).to_json()])), ["12"]);
}

#[test]
fn version_1_of_a_sheet_and_its_hand_in_get_full_marks() {
    let file = include_str!("../../tests/fixtures/stored/hand-in-v1.json");
    let link = include_str!("../../tests/fixtures/stored/hand-in-link-v1.txt");
    let marks = marks(&STORED_SHEET.replace('\n', "\r\n"), &[file, link]);
    assert_eq!(totals(&marks), ["7.5", "7.5"]);
    for (stored, key) in HandIn::from_json(file).unwrap().tasks.iter().zip(outline(STORED_SHEET).unwrap().1.keys()) {
        assert!(key.starts_with(&format!("{stored} ")), "{key}");
    }
    assert_eq!(marks.rows[0].notes, [""; 0]);
    assert_eq!(marks.rows[1].notes, ["The same name is in file."]);
}

#[test]
fn nothing_in_a_hand_in_is_trusted() {
    let easier = "sheet: One\nA ⊑ C\ntask: prove\ngoal: A ⊑ C\npoints: 100";
    let own = "sheet: One\nA ⊑ B\nB ⊑ C\ntask: prove\ngoal: A ⊑ C\npoints: 2";
    let with = |moves| hand_in(easier, "S", vec![Attempt { moves, ..Attempt::default() }; 3]).to_json();
    let claiming = with(vec![]).replacen('{', r#"{"points":100,"solved":true,"#, 1);
    let marks =
        marks(own, &[&claiming, &with(vec![step(0, "R0", &[])]), &with(vec![step(0, "R⊑", &["A ⊑ B", "B ⊑ C"])])]);
    assert_eq!(totals(&marks), ["0", "0", "2"]);
    assert_eq!(marks.rows[0].notes, ["It was made for another version of the sheet."]);
}

#[test]
fn a_broken_hand_in_gets_a_row_that_says_why() {
    let blank = hand_in(SHEET, "S", vec![Attempt::default()]);
    let json = blank.to_json();
    let link = format!("https://example.org/#{}", blank.to_fragment().unwrap());
    let cases = [
        ("", "it is empty"),
        ("%PDF-1.7", "it is no hand-in"),
        (SHEET, "it is a sheet"),
        (&json[..json.len() - 9], "it is damaged: EOF"),
        (&json.replace(r#""moves":[]"#, r#""moves":7"#), "it is damaged: invalid type"),
        (&json.replace(r#""version":1"#, r#""version":2"#), "newer version"),
        (&link[..link.len() - 9], "this link is damaged"),
        (&" ".repeat(2 << 20), "larger than the limit"),
    ];
    for (text, reason) in cases {
        let totals = totals(&marks(SHEET, &[text, &format!("Here it is: <{link}>.")]));
        assert!(totals[0].starts_with("Not marked") && totals[0].contains(reason), "{totals:?}");
        assert_eq!(totals[1], "0");
    }
}

#[test]
fn names_stay_text() {
    let names = ["=1+1", " @SUM(A1)", "0012345", "a,\"b\"\nc", "\u{1b}[2J"];
    let hand_ins = names.map(|name| hand_in(SHEET, name, Vec::new()).to_json());
    let marks = marks(SHEET, &hand_ins.each_ref().map(String::as_str));
    let cells: Vec<String> =
        marks.to_csv().lines().skip(1).map(|line| line.replace(",0,0,0,0,0,0,0,12,", "")).collect();
    assert_eq!(cells, ["file,'=1+1", "file,'@SUM(A1)", "file,'0012345", "file,\"a,\"\"b\"\" c\"", "file,[2J"]);
    assert_eq!(marks.to_text().lines().count(), 2 + names.len());
}

#[test]
fn a_fault_in_a_sheet_has_its_line() {
    let cases = [
        ("task: proof\ngoal: A ⊑ B", 3, "expected prove, optimal, decide, justify or measure"),
        ("task: prove", 3, "has no goal"),
        ("goal: A ⊑ B", 3, "belongs to a task"),
        ("task: prove\ngoal: A ⊑ B\ngoal: A ⊑ A", 5, "has a goal already"),
        ("task: prove\ngoal: A ⊑ B\npoint: 2", 5, "“point:” is no setting"),
        ("Task 1: prove\ngoal: A ⊑ B", 3, "is no setting"),
        ("task: prove\ngoal: A ⊑ B\npoints: -1", 5, "points must be"),
        ("task: decide\ngoal: A ⊑ B\nbound: 3", 5, "a bound belongs"),
        ("task: prove\ngoal: A ⊑ B\ntask: prove\nB ⊑ ⊓\ngoal: A ⊑ B", 6, "expected a concept"),
        ("task: prove\n\ngoal: A ⊑ ∃r.", 5, "expected a concept"),
        ("task: justify\ngoal: B ⊑ A", 3, "does not follow"),
        ("theory:\nC ⊑ D\ntask: prove\ngoal: A ⊑ B", 5, "does not follow"),
        ("task: prove\nB ⊑ C\ngoal: A ⊑ C\nbound: 2", 3, "the least tree size is 3"),
        ("task: optimal\nB ⊑ C ⊔ D\nC ⊑ D\ngoal: A ⊑ D", 3, "the optimum for this task is not known"),
    ];
    for (rest, line, message) in cases {
        let error = outline(&format!("sheet: Faults\nA ⊑ B\n{rest}")).unwrap_err();
        assert!(error.message.contains(message), "{error}");
        assert_eq!(error.place.unwrap().line, line, "{rest}");
    }
}

#[test]
fn settings_above_the_tasks_are_their_defaults() {
    let sheet = Sheet::read(STORED_SHEET).unwrap();
    let settings: Vec<_> = sheet.tasks.iter().map(|own| (own.points.to_string(), own.task.allows_hints)).collect();
    let expected = [("1.5", false), ("2", true), ("1.5", false), ("1.5", false), ("1", false)];
    assert_eq!(settings, expected.map(|(points, hints)| (points.to_owned(), hints)));
    assert_eq!(sheet.exercise(0, &Attempt::default()).unwrap().board.unwrap().open[0].hint, None);
}

#[test]
fn a_problem_becomes_a_sheet() {
    for example in EXAMPLES {
        let document = Document { task: TaskKind::Decide, ..Document::from_example(example) };
        let (_, outline) = outline(&document.as_sheet()).unwrap_or_else(|error| panic!("{}: {error}", example.id));
        assert_eq!(outline.tasks.len(), 1);
    }
    let [solving, writing] = [SheetView::Solve, SheetView::Write].map(|view| Document::from_sheet(STORED_SHEET, view));
    assert!(writing.supersedes(&solving) && !solving.supersedes(&writing));
}

#[test]
fn answers_find_their_tasks_in_a_changed_sheet() {
    let file = include_str!("../../tests/fixtures/stored/hand-in-v1.json");
    let longer = STORED_SHEET.replacen("task: prove", "task: prove\ngoal: Cat ⊑ Cat\n\ntask: prove", 1);
    let corrected = STORED_SHEET.replace("goal: Cat ⊑ Mouse", "goal: Cat ⊑ Mouse ⊓ Cat");
    let trivial = format!("{STORED_SHEET}task: prove\ngoal: Cat ⊑ ∃hunts.Mouse");
    assert_eq!(
        [&longer, &corrected, &trivial].map(|sheet| totals(&marks(sheet, &[file])).concat()),
        ["7.5", "7.5", "9"]
    );
}

#[test]
fn a_link_that_mail_has_wrapped_is_read() {
    let link = include_str!("../../tests/fixtures/stored/hand-in-link-v1.txt").trim();
    let lines: Vec<&str> = link.as_bytes().chunks(72).map(|line| str::from_utf8(line).unwrap()).collect();
    let mail = format!("Hello\n{}\nRegards\n{link}\nBye", lines.join("\n"));
    assert_eq!(totals(&marks(STORED_SHEET, &[&mail])), ["7.5", "7.5"]);
}

#[test]
fn what_looks_like_a_slip_in_a_sheet_gets_a_warning() {
    let text = "sheet: Slips\ntom: Cat\ntask: prove\nsolution: Easy\ngoal: tom : Cat";
    let warnings = outline(text).unwrap().1.warnings;
    assert_eq!(warnings.iter().map(|own| own.place.as_ref().unwrap().line).collect::<Vec<_>>(), [4, 3], "{warnings:?}");
}

#[test]
fn tasks_with_one_goal_are_told_apart_by_their_axioms() {
    let task = |middle: &str| format!("theory:\nA ⊑ {middle}\n{middle} ⊑ D\ntask: prove\ngoal: A ⊑ D\n");
    let proof = |middle: &str| {
        let moves = vec![step(0, "R⊑", &[&format!("A ⊑ {middle}"), &format!("{middle} ⊑ D")])];
        Attempt { moves, ..Attempt::default() }
    };
    let sheet = |middles: &[&str]| middles.iter().fold("sheet: Two\n".to_owned(), |text, middle| text + &task(middle));
    let file = hand_in(&sheet(&["B", "C"]), "S", vec![proof("B"), proof("C")]).to_json();
    let both_changed = sheet(&["B", "C"]).replace("goal: A ⊑ D", "E ⊑ D\ngoal: A <= D");
    let versions = [sheet(&["C", "B"]), sheet(&["C"]), both_changed];
    assert_eq!(versions.map(|sheet| totals(&marks(&sheet, &[&file])).concat()), ["2", "1", "2"]);
}

#[test]
fn no_theory_is_taken_for_homework() {
    assert!(is_sheet("week3.txt", STORED_SHEET) && is_sheet("begun.sheet", "sheet: Week 3"));
    assert!(!is_sheet("office.dl", "sheet: Paper\ntask: Chore"));
    assert!(Submission::is_in(include_str!("../../tests/fixtures/stored/hand-in-link-v1.txt")));
    assert!(!Submission::is_in("<http://example.org/doc#h1.intro> a <http://example.org/Heading> ."));
}

fn keys(sheet: &str) -> Vec<String> {
    Sheet::read(sheet).unwrap().tasks.into_iter().map(|task| task.key).collect()
}

fn as_first_released(key: &str) -> String {
    let (goal, rest) = key.rsplit_once(" #").unwrap();
    format!("{goal} #{}", rest.split(' ').next().unwrap())
}

fn relation(work: &HandIn, sheet: &str) -> Relation {
    work.relation_to(sheet, &keys(sheet).iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn work_stays_with_its_calculus_when_a_sheet_is_corrected() {
    let sheet = |axioms: &str, calculi: &[&str]| {
        let tasks: String = calculi.iter().map(|own| format!("task: prove\ncalculus: {own}\ngoal: A ⊑ C\n")).collect();
        format!("sheet: Twins\n{axioms}\n{tasks}")
    };
    let rule_of = |calculus: &str| if calculus == "textbook" { "CR3" } else { "R⊑" };
    for first in ["el", "auto"] {
        let calculi = [first, "textbook"];
        let old_keys = keys(&sheet("A ⊑ B; B ⊑ C", &calculi));
        for order in [&[0, 1][..], &[1, 0], &[0], &[1]] {
            for stored_as in [str::to_owned, as_first_released] {
                let mut work = HandIn::default();
                for &task in order {
                    let moves = vec![step(0, rule_of(calculi[task]), &["A ⊑ B", "B ⊑ C"])];
                    work.set_attempt(None, &stored_as(&old_keys[task]), Attempt { moves, ..Attempt::default() });
                }
                for now in [calculi, ["textbook", first]] {
                    let new_keys = keys(&sheet("A ⊑ B; B ⊑ C; C ⊑ D", &now));
                    let expected = now.map(|calculus| order.iter().position(|&task| calculi[task] == calculus));
                    assert_eq!(work.positions(&[&new_keys[0], &new_keys[1]]), expected, "{:?} {now:?}", work.tasks);
                }
            }
        }
    }
}

#[test]
fn work_stays_with_its_measure_and_its_place() {
    for [first, second] in [["measure: depth", "measure: size"], ["A ⊑ E", "A ⊑ F"]] {
        let old = format!("sheet: T\nA ⊑ B\ntask: optimal\n{first}\ngoal: A ⊑ B\ntask: optimal\n{second}\ngoal: A ⊑ B");
        let mut work = HandIn::default();
        work.set_attempt(None, &keys(&old)[1], Attempt::default());
        let new = keys(&old.replacen("A ⊑ B", "A ⊑ B ⊓ C", 1));
        assert_eq!(work.positions(&[&new[0], &new[1]]), [None, Some(0)]);
    }
}

#[test]
fn each_pasted_line_gets_a_row() {
    let link = include_str!("../../tests/fixtures/stored/hand-in-link-v1.txt").trim();
    let of_sheet = Document::from_sheet(STORED_SHEET, SheetView::Solve).to_fragment().unwrap();
    let encoded = link.replace(':', "%3A").replace('/', "%2F").replace('#', "%23");
    let lines = [
        format!("Ada: https://example.org/#{of_sheet}"),
        link.replace('#', "%23"),
        format!("Bob {}", &link[..300]),
        "Cleo".into(),
        String::new(),
        "Dan https://example.org/eluc".into(),
        format!("https://filter.example/?url={encoded}&data=05"),
        format!("https://filter.example/?url={}", encoded.replace('%', "%25")),
        format!("{}\n{}", &link[..72], &link[72..]),
    ];
    let submissions = Submission::pasted("pasted", &lines.join("\n"));
    let marks = mark(&Sheet::read(STORED_SHEET).unwrap(), &submissions).unwrap();
    let expected = [
        ("pasted, line 1: Ada", "a link to a sheet"),
        ("pasted, line 2", "7.5"),
        ("pasted, line 3: Bob", "damaged"),
        ("pasted, line 4: Cleo", "no link"),
        ("pasted, line 6: Dan", "cut short"),
        ("pasted, line 7", "7.5"),
        ("pasted, line 8", "7.5"),
        ("pasted, line 9", "7.5"),
    ];
    assert_eq!(marks.rows.len(), expected.len());
    for ((row, total), (source, reason)) in marks.rows.iter().zip(totals(&marks)).zip(expected) {
        assert!(row.source == source && total.contains(reason), "{row:?}");
    }
    assert_eq!(marks.rows[2].student, marks.rows[1].student);
    assert_eq!(Submission::pasted("pasted", "Ada\nBob").len(), 2);
    assert_eq!(Submission::all_in("file", &lines.join("\n")).len(), expected.len() - 1);
}

#[test]
fn students_get_the_same_sheet_without_its_comments() {
    let tutors = "# Secret\nsheet: Week #3\ntext: See #4.\n#! opaque\n'a#b' ⊑ <urn:x#B> // secret\n  # secret\n\
                  task: prove # secret\ngoal: 'a#b' ⊑ ⊤ # secret: R⊤\n";
    let students = "sheet: Week #3\ntext: See #4.\n#! opaque\n'a#b' ⊑ <urn:x#B>\ntask: prove\ngoal: 'a#b' ⊑ ⊤\n";
    assert_eq!(students_text(tutors), students);

    let released = HandIn::from_json(include_str!("../../tests/fixtures/stored/hand-in-v1.json")).unwrap();
    let new = hand_in(&students_text(STORED_SHEET), "S", released.attempts.clone());
    let marks = marks(STORED_SHEET, &[&released.to_json(), &new.to_json()]);
    assert_eq!(totals(&marks), ["7.5", "7.5"]);
    assert!(marks.rows.iter().all(|row| row.notes.is_empty()), "{marks:?}");
    assert_eq!([&released, &new].map(|work| relation(work, STORED_SHEET)), [Relation::Same; 2]);
}

#[test]
fn work_is_for_this_sheet_for_a_version_of_it_or_for_another() {
    let sheet = |title: &str, axioms: &str, goals: &str| {
        let tasks: String = goals.chars().map(|sup| format!("task: decide\ngoal: A ⊑ {sup}\n")).collect();
        format!("sheet: {title}\n{axioms}\n{tasks}")
    };
    for (title, now, expected) in [
        ("One", sheet("One", "A ⊑ B", "BCD"), Relation::Same),
        ("One", sheet("One", "A ⊑ C", "BEF"), Relation::OtherVersion),
        ("One", sheet("One", "A ⊑ B", "EFG"), Relation::OtherSheet),
        ("One", sheet("Two", "A ⊑ B", "BCE"), Relation::OtherVersion),
        ("One", sheet("Two", "A ⊑ B", "BEF"), Relation::OtherSheet),
        ("One", sheet("Two", "A ⊑ C", "BCD"), Relation::OtherSheet),
        (DEFAULT_TITLE, sheet(DEFAULT_TITLE, "A ⊑ C", "BCD"), Relation::OtherVersion),
        (DEFAULT_TITLE, sheet(DEFAULT_TITLE, "A ⊑ C", "BEF"), Relation::OtherSheet),
    ] {
        let work = hand_in(&sheet(title, "A ⊑ B", "BCD"), "S", vec![Attempt::default(); 3]);
        assert_eq!(relation(&work, &now), expected, "{now}");
        let row = marks(&now, &[&work.to_json()]).rows.remove(0);
        assert_eq!(row.total().is_none(), expected == Relation::OtherSheet);
        assert_eq!(row.other_sheet.as_deref(), (expected == Relation::OtherSheet).then_some(title));
    }
    let file = include_str!("../../tests/fixtures/stored/hand-in-v1.json");
    assert_eq!(totals(&marks(SHEET, &[file])), ["Not marked: it is for another sheet, “Pets & their prey”."]);
    assert!(Document::default().as_sheet().starts_with(&format!("sheet: {DEFAULT_TITLE}\n")));
}

#[test]
fn an_answer_counts_when_the_only_goal_has_been_corrected() {
    let old = "sheet: One\nA ⊑ B; B ⊑ C; B ⊑ D\ntask: justify\ngoal: A ⊑ B ⊓ C";
    let justification = vec!["A ⊑ B".into(), "B ⊑ C".into()];
    let file = hand_in(old, "S", vec![entered(Entries { justification, ..Entries::default() })]).to_json();
    assert_eq!(totals(&marks(&old.replace("B ⊓ C", "C"), &[&file])), ["1"]);
}
