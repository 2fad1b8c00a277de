//! The normal form and the completion table as files.

use std::fs;
use std::process::Command;

use super::engine;
use crate::Query;
use crate::teach::handout;
use crate::teach::normal_form::normal_form;
use crate::teach::table::table;
use crate::write::tables::TableFormat::{self, Csv, Latex, Text};

const THEORY: &str = "A ⊑ B ⊓ ∃r.(B ⊓ C); B ⊑ C; goal: A ⊑ C";

fn form_as(text: &str, shown: usize, format: TableFormat) -> String {
    handout::normal_form(&normal_form(&mut engine(text), &Query::default()).unwrap(), shown, format).unwrap()
}

fn table_as(text: &str, position: usize, format: TableFormat) -> String {
    handout::table(&table(&mut engine(text), &Query::default()).unwrap(), position, format).unwrap()
}

#[test]
fn the_normal_form_is_written_up_to_a_row() {
    let first = "Axiom               In normal form\nA ⊑ B ⊓ ∃r.(B ⊓ C)  A ⊑ B\n                    A ⊑ ∃r.X₁\n";
    assert_eq!(form_as(THEORY, 1, Text), first);
    assert!(form_as(THEORY, 3, Text).ends_with("Goal   In normal form\nA ⊑ C  (as it stands)\n"));
    assert!(form_as(THEORY, usize::MAX, Text).contains("X₁          B ⊓ C       X₁ ⊑ B\n"));
}

#[test]
fn the_table_is_written_up_to_a_step() {
    assert!(table_as(THEORY, 0, Csv).starts_with("Name,Subsumers,Successors\r\nA,\"A, ⊤, B\",∃r.X₁\r\n"));
    let whole = table_as(THEORY, usize::MAX, Csv);
    assert!(whole.contains("\r\nA,\"A, ⊤, B, C\",∃r.X₁\r\n") && whole.ends_with("X₁,B ⊓ C,\r\n"), "{whole}");
}

#[test]
fn names_stay_text_in_a_spreadsheet() {
    let csv = table_as("'=1+1' ⊑ 0123", 0, Csv);
    assert!(csv.contains("\r\n''=1+1',\"''=1+1', ") && csv.contains("\r\n'0123,"), "{csv}");
}

#[test]
#[ignore = "needs pdflatex"]
fn both_are_typeset_on_a_page_and_within_a_slide() {
    let chain: String = (0..25).map(|n| format!("Name{n} ⊑ Name{} ⊓ ∃r.(B ⊓ Name{n})\n", n + 1)).collect();
    let text = format!(r"{chain}'a_b' ⊑ '5%' ⊓ ∃'R&D'.('#1' ⊓ '[x]\\input')");
    for write in [form_as, table_as] {
        let snippet = write(&text, usize::MAX, Latex { is_snippet: true });
        let packages = snippet.lines().next().unwrap().split_once(": ").unwrap().1;
        let slide = format!(
            "\\documentclass{{beamer}}{packages}\\begin{{document}}\\begin{{frame}}{{Title}}\n{snippet}\\end{{frame}}\\end{{document}}"
        );
        for latex in [slide, write(&text, usize::MAX, Latex { is_snippet: false })] {
            let folder = tempfile::tempdir().unwrap();
            fs::write(folder.path().join("in.tex"), latex).unwrap();
            let ran =
                Command::new("pdflatex").args(["-halt-on-error", "in.tex"]).current_dir(&folder).output().unwrap();
            let log = String::from_utf8_lossy(&ran.stdout);
            assert!(ran.status.success() && !log.contains("Overfull"), "{log}");
        }
    }
}
