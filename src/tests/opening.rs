//! Which files the page opens, and which it refuses.

use std::io::{Read, repeat};

use crate::Engine;
use crate::examples::{EXAMPLES, SHEET};
use crate::read::{Diagnostic, Source};

fn open(files: &[(&str, &str)]) -> Result<String, Diagnostic> {
    let sources = files.iter().map(|&(name, text)| Source::in_memory(name.into(), text.into()));
    Engine::open_recognised(sources.collect()).map(|(_, text)| text)
}

#[test]
fn a_wrong_file_is_refused_by_name_alone_and_among_others() {
    for (name, text) in [
        ("marks.csv", "name,points\nAda,3\nBob,4"),
        ("marks.txt", "name;points\nAda;3"),
        ("proofs.txt", "proof,depth,goal\ndepth,3,A ⊑ B\nsize,4,A ⊑ B"),
        ("goals.csv", "goal,depth\nA ⊑ B,3\nB ⊑ C,4"),
        ("README.md", include_str!("../../README.md")),
        ("notation.txt", include_str!("../../docs/homework.md")),
        ("README.md", "# Pizza"),
        ("README", "Author: Ada"),
        ("notes.txt", "This is the pizza ontology."),
        ("notes.dl", include_str!("../../LICENSE-MIT")),
        ("Cargo.txt", include_str!("../../Cargo.toml")),
        ("script.rs", include_str!("opening.rs")),
        ("config.yml", "name: pizza\nversion: two"),
        ("Makefile", "all: pizza\nOBO = x"),
        ("a.py", "x = 1\ny = 2"),
        ("run.sh", "#!/bin/sh\nROBOT=robot"),
        ("pizza.owl", "# only a comment"),
        ("empty.dl", ""),
        ("blank.owl", " \n\t\r\n\u{feff}"),
        ("pizza.owl", "404: Not Found"),
        ("pizza.dl", "404: Not Found\n"),
        ("pizza.owl", "403 Forbidden"),
        ("pizza.owl", "Error: Forbidden"),
        ("pizza.owl", "Not Found"),
        ("pizza.owl", "<!DOCTYPE html>\n<title>404</title>"),
        ("pizza.owl", "<h1>Not Found</h1>\n<p>The page is gone.</p>"),
        ("pizza.owl", r#"{"message": "Not Found"}"#),
        ("data.json", "{}"),
        ("data.json", "[1, 2, 3]"),
    ] {
        for files in [&[(name, text)][..], &[("good.dl", "A ⊑ B"), (name, text)]] {
            let error = open(files).expect_err(name);
            assert!(error.message.starts_with(name), "{name}: {error}");
        }
    }
}

#[test]
fn the_notation_opens_whatever_its_file_is_called() {
    let texts = [
        "A ⊑ B",
        "A <= B\nB <= and\nthis line is wrong\nB <= C",
        "A ⊑ ⊓ B",
        "// To do\ngoal: A ⊑ B",
        "tom: Cat\n(tom, jerry): hunts",
        "Cat(tom)",
        "T = {\n  A ⊑ B\n}",
        "A SubClassOf B\n  and C\n  and D",
        "1. A ⊑ B\n2. B ⊑ C",
        "\\begin{align}\nA &\\sqsubseteq B \\\\\n\\end{align}",
        "404 ⊑ Status",
        SHEET,
    ];
    for text in texts.into_iter().chain(EXAMPLES.iter().map(|example| example.text)) {
        for name in ["theory.dl", "theory.txt", "theory.owl", "theory"] {
            assert_eq!(open(&[(name, text)]).as_deref(), Ok(text), "{name}");
        }
    }
    for (name, text) in [
        ("one.dl", "# To do"),
        ("one.txt", "A = B and C"),
        ("one.dl", "Cat SubClasOf Pet"),
        ("one.dl", "A -> B"),
        ("axioms.md", "# Week 3\n- A ⊑ B"),
    ] {
        assert!(open(&[(name, text)]).is_ok(), "{text}");
    }
}

#[test]
fn a_large_wrong_file_is_refused_by_its_beginning() {
    let rows = "Ada,3,4\n".repeat(100_000);
    let endless = Source { name: "huge.txt".into(), bytes: Box::new(rows.as_bytes().chain(repeat(b'\n'))) };
    let endless = endless.watched(|_| panic!("a megabyte has been read"));
    assert!(Engine::open_recognised(vec![endless]).is_err());
}

#[test]
fn the_library_still_reads_any_text_as_the_notation() {
    assert!(Engine::from_files([("empty.dl".to_owned(), Vec::new())]).is_ok());
}
