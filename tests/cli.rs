//! The command line, as scripts see it.

mod common;

use std::fs;

use common::{Ran, elucidate};
use serde_json::{Value, json};

const PAPER: &str = "A ⊑ B\nB <= exists r.A\ngoal: A ⊑ B ⊓ ∃r.A\n";

fn json_of(ran: &Ran) -> Value {
    serde_json::from_str(&ran.out).unwrap_or_else(|_| panic!("{}{}", ran.out, ran.err))
}

fn file(text: &str) -> tempfile::NamedTempFile {
    let file = tempfile::NamedTempFile::new().unwrap();
    fs::write(&file, text).unwrap();
    file
}

fn path(file: &tempfile::NamedTempFile) -> &str {
    file.path().to_str().unwrap()
}

#[test]
fn the_json_of_a_proof() {
    let mut answer = json_of(&elucidate(
        &["prove", "-", "--goal", "A <= r some A", "--measure", "depth", "--format", "json"],
        PAPER,
    ));
    assert!(answer["millis"].take().is_number());
    let vertices = json!([
        {"sentence": "A ⊑ B", "rule": null, "premises": [], "line": 1},
        {"sentence": "B ⊑ ∃r.A", "rule": null, "premises": [], "line": 2},
        {"sentence": "A ⊑ ∃r.A", "rule": "R⊑", "premises": [0, 1]},
    ]);
    let values = json!({"depth": "1", "tree-size": "3", "size": "3"});
    let expected = json!({"version": 1, "status": "proved", "goal": "A ⊑ ∃r.A", "deriver": "el", "measure": "depth", "optimal": true, "millis": null, "values": values, "vertices": vertices});
    assert_eq!(answer, expected);
}

#[test]
fn each_exit_status() {
    let counter = elucidate(&["generate", "counter", "40"], "").out;
    let cases: [(&[&str], &str, i32); 9] = [
        (&[], PAPER, 0),
        (&["--goal", "B ⊑ A"], PAPER, 1),
        (&["--bound", "9/2"], PAPER, 1),
        (&["--bound", "-1"], PAPER, 2),
        (&[], "A ⊑ B", 2),
        (&["--measure", "beauty"], PAPER, 2),
        (&["--measure", "depth", "--weight", "rule:*=2"], PAPER, 2),
        (&["--weight", "rule:*=2", "--bound", "5"], PAPER, 1),
        (&["--time-limit", "0.05"], &counter, 3),
    ];
    for (flags, input, status) in cases {
        assert_eq!(elucidate(&[&["prove", "-"], flags].concat(), input).status, status, "{flags:?}");
    }
    assert_eq!(elucidate(&["prove", "no such file"], "").status, 2);
}

#[test]
fn an_empty_file_is_named_as_that() {
    let ran = elucidate(&["prove", "-", "--goal", "A ⊑ B"], "\n");
    assert!(ran.status == 1 && ran.err.contains("standard input is empty"), "{}", ran.err);
}

#[test]
fn an_error_in_a_further_file_has_its_own_line() {
    let further = file("B ⊑ C\nC ⊑\n");
    let ran = elucidate(&["prove", "-", "--with", path(&further)], PAPER);
    assert!(ran.err.contains(&format!("{}:2:4", path(&further))), "{}", ran.err);
}

#[test]
fn imports_are_found_through_the_catalog_beside_a_file() {
    let folder = tempfile::tempdir().unwrap();
    let write = |name: &str, text: &str| fs::write(folder.path().join(name), text).unwrap();
    fs::create_dir(folder.path().join("my imports")).unwrap();
    write(
        "catalog-v001.xml",
        r#"<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
             <uri name="urn:vessels" uri="my%20imports/vessels.ofn"/> <uri name="urn:things" uri="things.ofn"/>
           </catalog>"#,
    );
    write("mugs.ofn", "Ontology(Import(<urn:vessels>) SubClassOf(<urn:x#Mug> <urn:x#Cup>))");
    write("my imports/vessels.ofn", "Ontology(Import(<urn:things>)\nSubClassOf(<urn:x#Cup> <urn:x#Vessel>))");
    write("things.ofn", "Ontology(Import(<urn:vessels>) SubClassOf(<urn:x#Vessel> <urn:x#Good>))");
    let mugs = folder.path().join("mugs.ofn");
    let ask = |goal| elucidate(&["prove", mugs.to_str().unwrap(), "--goal", goal, "--format", "json"], "");

    assert_eq!(ask("Mug ⊑ Good").status, 0);
    assert_eq!(json_of(&ask("Good ⊑ Mug"))["certain"], true);
    let source = json_of(&ask("Cup ⊑ Vessel"))["vertices"][0]["source"].take();
    assert!(source["file"].as_str().unwrap().ends_with("vessels.ofn") && source["line"] == 2, "{source}");

    write("things.ofn", "Ontology(\nSubClassOf(");
    assert_eq!(ask("Mug ⊑ Vessel").status, 0);
    let refuted = ask("Vessel ⊑ Mug");
    assert_eq!(json_of(&refuted)["certain"], false);
    assert!(refuted.err.contains("things.ofn") && refuted.err.contains("line 2"), "{}", refuted.err);
}

#[test]
fn classify_says_where_it_may_be_incomplete() {
    let caveats = |theory| json_of(&elucidate(&["classify", "-", "--format", "json"], theory))["caveats"].take();
    assert!(caveats("A ⊑ ∃r.{a}; a : B; range(s, C); s ∘ s ⊑ s").is_null());
    for theory in ["A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a})", "r ∘ s ⊑ t; range(t, D); A ⊑ ∃r.∃s.B", "∃r.Self ⊑ A"]
    {
        assert!(caveats(theory)[0].as_str().is_some_and(|caveat| caveat.contains("may lack")), "{theory}");
    }
}

#[test]
fn classify_says_when_it_is_not_certain_and_when_the_theory_is_inconsistent() {
    let classify = |theory| json_of(&elucidate(&["classify", "-", "--format", "json"], theory));
    assert!(classify("A ⊑ B")["certain"].is_null());
    assert_eq!(classify("A ⊑ ∃r.(B ⊓ {a}) ⊓ ∃r.(C ⊓ {a}); disjoint(B, C)")["certain"], false);
    let inconsistent = classify("a : A; A ⊑ ⊥; B ⊑ C");
    assert!(inconsistent["certain"].is_null());
    assert!(inconsistent["caveats"][0].as_str().unwrap().starts_with("the theory is inconsistent"));
}

#[test]
fn a_list_of_goals_gets_a_line_for_each() {
    let ran = elucidate(&["prove", "-", "--goals", path(&file("A ⊑ B\n\n# a comment\nB ⊑ A\n"))], PAPER);
    let statuses = |ran: &Ran| {
        ran.out.lines().map(|line| serde_json::from_str::<Value>(line).unwrap()["status"].take()).collect::<Vec<_>>()
    };
    assert_eq!((ran.status, statuses(&ran)), (0, vec!["proved".into(), "not-entailed".into()]));

    let ran = elucidate(&["prove", "-", "--goals", path(&file("A ⊑ B\nA ⊑\nA ⊑ A"))], PAPER);
    assert_eq!((ran.status, statuses(&ran).len()), (2, 3));
    assert!(ran.err.contains("line 2, column 4"), "{}", ran.err);
}

#[test]
fn a_list_of_goals_is_compared_across_calculi() {
    let goals = file("A ⊑ E\nE ⊑ A\n=1+1\n");
    let ran = elucidate(
        &["compare", "-", "--goals", path(&goals), "--format", "csv"],
        "A ⊑ B; B ⊑ C; C ⊑ D; D ⊑ E; r ∘ r ⊑ r",
    );
    let rows: Vec<&str> = ran.out.lines().collect();
    assert_eq!(
        rows[..4],
        [
            "goal,calculus,status,depth,tree-size,size,log-depth,weighted-depth,weighted-tree-size,cutwidth,not optimal,note",
            "A ⊑ E,el,proved,3,7,7,1.585,12,21,2,,",
            "A ⊑ E,textbook,refused,,,,,,,,,the textbook calculus has no role chains",
            "A ⊑ E,envelope,proved,3,7,7,1.585,12,21,2,,",
        ]
    );
    assert!(rows[6].starts_with("E ⊑ A,el,not-entailed,"), "{}", ran.out);
    assert!(rows.len() == 12 && rows[11].starts_with("'=1+1,auto,refused,"), "{}", ran.out);
    assert!(ran.status == 2 && ran.err.contains("line 3"), "{}", ran.err);
}

#[test]
fn decide_answers_yes_no_or_not_at_all() {
    let counter = elucidate(&["generate", "counter", "20"], "").out;
    let cases: [(&[&str], &str, i32, Value); 4] = [
        (&["--bound", "5"], PAPER, 0, json!(true)),
        (&["--bound", "9/2"], PAPER, 1, json!(false)),
        (&["--bound", "2", "--measure", "depth"], PAPER, 0, json!(true)),
        (&["--bound", "1000000", "--time-limit", "0.05"], &counter, 3, json!(null)),
    ];
    for (flags, input, status, within) in cases {
        let ran = elucidate(&[&["decide", "-", "--format", "json"], flags].concat(), input);
        assert_eq!((ran.status, &json_of(&ran)["within"]), (status, &within), "{flags:?}");
    }
}

#[test]
fn check_accepts_a_proof_and_rejects_each_kind_of_forgery() {
    let proof = json_of(&elucidate(&["prove", "-", "--format", "json"], PAPER));
    let check = |proof: &Value| elucidate(&["check", "-", path(&file(&proof.to_string()))], PAPER);
    assert_eq!(check(&proof).status, 0);
    let forgeries = [
        ("/vertices/1/sentence", json!("B ⊑ ∃r.B"), "is no axiom"),
        ("/vertices/2/rule", json!("R∃"), "does not derive"),
        ("/vertices/2/rule", json!("magic"), "no rule"),
        ("/vertices/2/premises", json!([0, 3]), "earlier vertices"),
        ("/vertices/3/premises", json!([2]), "does not derive"),
        ("/values/tree-size", json!("4"), "its tree-size is 5, not 4"),
        ("/goal", json!("A ⊑ C"), "not the goal"),
    ];
    for (pointer, value, cause) in forgeries {
        let mut forged = proof.clone();
        *forged.pointer_mut(pointer).unwrap() = value;
        let ran = check(&forged);
        assert!(ran.status == 1 && ran.out.contains(cause), "{pointer}: {}", ran.out);
    }
}

#[test]
fn check_says_what_a_file_lacks() {
    let heart = include_str!("fixtures/ontologies/heart.ofn");
    let proof = elucidate(&["prove", "-", "--goal", "'valve disease' ⊑ cardiopathy", "--format", "json"], heart).out;
    let ran = elucidate(&["check", "-", path(&file(&proof))], heart);
    assert!(ran.status == 0 && ran.err.contains("1 import not loaded"), "{}", ran.err);
}

#[test]
fn a_chain_of_100_000_axioms_is_proved_measured_printed_and_checked() {
    let chain: String = (0..100_000).map(|link| format!("A{link} ⊑ A{}\n", link + 1)).collect();
    let ran = elucidate(&["prove", "-", "--goal", "A0 ⊑ A100000", "--format", "json"], &chain);
    assert_eq!(json_of(&ran)["values"], json!({"depth": "99999", "tree-size": "199999", "size": "199999"}));
    assert_eq!(elucidate(&["check", "-", path(&file(&ran.out))], &chain).status, 0);
}

#[test]
fn a_structure_survives_evee_s_format() {
    let theory = include_str!("../src/examples/three-optima.dl");
    let figures = |input: &str| {
        let comparison = json_of(&elucidate(&["compare", "-", "--format", "json"], input));
        comparison["proofs"]
            .as_array()
            .unwrap()
            .iter()
            .map(|proof| proof["values"][proof["measure"].as_str().unwrap()].clone())
            .collect::<Vec<_>>()
    };
    assert_eq!(figures(&elucidate(&["structure", "-", "--format", "evee"], theory).out), figures(theory));
    let count = |flags: &[&str]| {
        json_of(&elucidate(&[&["structure", "-"], flags].concat(), PAPER))["edges"].as_array().unwrap().len()
    };
    assert!(count(&[]) < count(&["--whole"]));
}

#[test]
fn names_and_assumed_leaves_survive_evee_s_format() {
    let theory = "'mg/dL' ⊑ '=g/dL'; '=g/dL' ⊑ 'r <1%'; 'r <1%' ⊑ <urn:a#P>; <urn:a#P> ⊑ <urn:b#P>";
    let ask = ["prove", "-", "--goal", "'mg/dL' <= <urn:b#P>"];
    let written =
        |format| elucidate(&[&ask[..], &["--known", "'mg/dL' ⊑ 'r <1%'", "--format", format]].concat(), theory);
    let mut expected = json_of(&written("json"))["vertices"].take();
    expected.as_array_mut().unwrap().iter_mut().for_each(|vertex| _ = vertex.as_object_mut().unwrap().remove("line"));
    assert_eq!(expected[0]["assumed"], true);
    for format in ["evee", "json"] {
        let reopened = elucidate(&[&ask[..], &["--format", "json"]].concat(), &written(format).out);
        assert_eq!(json_of(&reopened)["vertices"], expected, "{format}");
    }
}

#[test]
fn evee_s_structures_are_trusted_and_its_tasks_are_theories() {
    let ran = elucidate(&["prove", "-", "--format", "json"], include_str!("fixtures/structure.json"));
    let answer = json_of(&ran);
    assert_eq!(
        (&answer["vertices"][0]["sentence"], &answer["vertices"][3]["rule"]),
        (&json!("A ⊑ (B ⊔ C)"), &json!("by \"cases\""))
    );
    assert!(ran.err.contains("taken on trust"));
    assert!(elucidate(&["structure", "-"], include_str!("fixtures/structure.json")).err.contains("taken on trust"));
    let task = json_of(&elucidate(&["prove", "-", "--format", "json"], include_str!("fixtures/task.json")));
    assert_eq!([&task["status"], &task["goal"], &task["deriver"]], ["proved", "A ⊑ ⊥", "el"]);
}

#[test]
fn evee_s_own_spellings_are_read_and_written() {
    for (axioms, goal) in [
        (&["domain(<r>) = <C>", "<r>(<a>, <b>)"][..], "<C>(<a>)"),
        (&["<A> <= E(<r>)^-1.<B>", "<B> <= A<r>.<C>"], "<A> <= <C>"),
    ] {
        let task =
            json!({"finalConclusion": goal, "inferences": [{"conclusion": goal, "ruleName": "", "premises": axioms}]});
        let proof = json_of(&elucidate(&["prove", "-", "--format", "evee"], &task.to_string()));
        assert_eq!(proof["finalConclusion"], goal);
        for axiom in axioms {
            let asserted = json!({"conclusion": axiom, "ruleName": "asserted", "premises": []});
            assert!(proof["inferences"].as_array().unwrap().contains(&asserted), "{axiom}: {proof}");
        }
    }
}

#[test]
fn evee_s_format_is_refused_for_what_it_cannot_hold() {
    for command in ["prove", "structure"] {
        let ran = elucidate(&[command, "-", "--format", "evee"], "reflexive(r)\ngoal: A ⊑ ∃r.A");
        assert_eq!((ran.status, &*ran.out), (2, ""));
        assert!(ran.err.contains("Evee's format has no syntax for"), "{}", ran.err);
    }
}

#[test]
fn the_first_of_a_list_of_conclusions_is_the_goal() {
    let asserted = |sentence| json!({"conclusion": sentence, "ruleName": "Asserted", "premises": []});
    let file = json!({"finalConclusion": ["p(a)", "q(a)"], "inferences": [asserted("q(a)"), asserted("p(a)")]});
    assert_eq!(json_of(&elucidate(&["prove", "-", "--format", "json"], &file.to_string()))["goal"], "p(a)");
}

/// In a `console` block of the docs, `$ cat FILE` shows a file for later commands, and `$ elucidate …` must
/// print the lines after it.
#[test]
fn the_examples_of_the_docs_run() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let pages =
        fs::read_dir(root.join("docs")).unwrap().map(|entry| entry.unwrap().path()).chain([root.join("README.md")]);
    let (folder, mut count) = (tempfile::tempdir().unwrap(), 0);
    for page in pages.filter(|page| page.extension().is_some_and(|ending| ending == "md")) {
        let text = fs::read_to_string(&page).unwrap();
        let blocks = |kind: &str| {
            text.split(&format!("```{kind}\n"))
                .skip(1)
                .map(|rest| rest.split("```").next().unwrap().to_owned())
                .collect::<Vec<_>>()
        };
        for theory in blocks("dl") {
            assert_eq!(elucidate(&["prove", "-"], &theory).status, 0, "{theory}");
        }
        for session in blocks("console").iter().map(|block| format!("\n{}", block.trim_end())) {
            for (command, expected) in
                session.split("\n$ ").skip(1).map(|entry| entry.split_once('\n').unwrap_or((entry, "")))
            {
                if let Some(name) = command.strip_prefix("cat ") {
                    fs::write(folder.path().join(name), expected).unwrap();
                    continue;
                }
                let script =
                    format!("elucidate() {{ '{}' \"$@\"; }}; {{ {command}; }} 2>&1", env!("CARGO_BIN_EXE_elucidate"));
                let output =
                    std::process::Command::new("sh").args(["-c", &script]).current_dir(&folder).output().unwrap();
                assert_eq!(
                    String::from_utf8_lossy(&output.stdout).trim_end(),
                    expected,
                    "{}: {command}",
                    page.display()
                );
                count += 1;
            }
        }
    }
    assert!(count >= 10, "only {count} examples were found");
}

#[test]
fn the_map_of_the_paper_names_files_and_tests_that_exist() {
    let root = std::path::Path::new(env!("CARGO_MANIFEST_DIR"));
    let rows = include_str!("../docs/paper.md").lines().filter(|line| line.starts_with('|') && line.contains('`'));
    for row in rows {
        let cells: Vec<&str> = row.split('|').collect();
        let quoted = |cell: usize| cells[cell].split('`').skip(1).step_by(2);
        assert!(quoted(2).all(|file| root.join("src").join(file).exists()), "{row}");
        let tests = std::fs::read_to_string(root.join(quoted(3).nth(1).unwrap_or("tests/framework.rs"))).unwrap();
        assert!(tests.contains(&format!("fn {}(", quoted(3).next().unwrap())), "{row}");
    }
}

#[test]
fn marking_takes_files_and_links_and_goes_on_past_what_it_cannot_read() {
    let stored = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/fixtures/stored");
    let file = format!("{stored}/hand-in-v1.json");
    let link = include_str!("fixtures/stored/hand-in-link-v1.txt").trim();
    let sheet = include_str!("fixtures/stored/sheet-v1.sheet");
    let ran = elucidate(&["mark", "-", "missing.json", stored, &file, link, "--format", "csv"], sheet);
    let rows: Vec<&str> = ran.out.lines().collect();
    assert_eq!((ran.status, rows.len()), (0, 5), "{}", ran.err);
    assert_eq!(rows[0], "hand-in,student,task 1,task 2,task 3,task 4,task 5,total,possible,notes");
    assert!(rows[1].starts_with("missing.json,,,,,,,,7.5,Not marked: cannot read") && rows[2].contains("Not marked"));
    assert!(rows[3].ends_with(",Student 1,1.5,2,1.5,1.5,1,7.5,7.5,"), "{}", rows[3]);
    assert!(rows[4].starts_with("link 4,Student 1,1.5,2,1.5,1.5,1,7.5,"), "{}", rows[4]);

    let faulty = elucidate(&["mark", "-", &file], &sheet.replace("Cat ⊑ Mortal", "Cat ⊑ ⊓"));
    assert_eq!((faulty.status, &*faulty.out), (2, ""));
    assert!(faulty.err.contains("standard input:20:"), "{}", faulty.err);
}
