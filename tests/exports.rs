//! Exports through the programs that they are for. `./x test` installs those; without them the tests are
//! ignored, and `cargo test -- --include-ignored` runs them.

mod common;

use std::fs;
use std::process::Command;

use common::elucidate;

/// A step of seven premises, sharing, and names that each format could mistake for its own markup.
const AWKWARD: &str = r#"X ⊑ 'a_b', X ⊑ '5%', X ⊑ 'R&D', X ⊑ '#1', X ⊑ 'a\\b', X ⊑ '<i>"q"', X ⊑ Café
Café ⊑ 'β-{cell}$^~'
goal: X ⊑ 'a_b' ⊓ '5%' ⊓ 'R&D' ⊓ '#1' ⊓ 'a\\b' ⊓ '<i>"q"' ⊓ Café ⊓ 'β-{cell}$^~'"#;
const NAMES: [&str; 6] = ["a_b", "5%", "R&D", "#1", "<i>", "Café"];

fn export(theory: &str, flags: &[&str]) -> String {
    let ran = elucidate(&[&["prove", "-", "--format"], flags].concat(), theory);
    assert_eq!(ran.status, 0, "{}", ran.err);
    ran.out
}

/// Runs a shell command on a file named `in`, and returns what it prints.
fn through(command: &str, input: &str) -> String {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join("in"), input).unwrap();
    let output = Command::new("sh").args(["-c", command]).current_dir(&folder).output().unwrap();
    let printed = String::from_utf8_lossy(&output.stdout).into_owned();
    assert!(output.status.success(), "{command}: {printed}{}", String::from_utf8_lossy(&output.stderr));
    printed
}

fn typeset(latex: &str) -> String {
    through(
        "mv in in.tex; pdflatex -halt-on-error in.tex >log && pdftotext in.pdf - || { tail -n 30 log; false; }",
        latex,
    )
}

fn doubling(levels: usize) -> String {
    let axioms: String = (0..levels).map(|n| format!("A{n} ⊑ B{n}, A{n} ⊑ C{n}, B{n} ⊓ C{n} ⊑ A{}\n", n + 1)).collect();
    format!("{axioms}goal: A0 ⊑ A{levels}")
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles_as_a_document_and_in_beamer() {
    for format in [
        &["latex"][..],
        &["tikz"],
        &["tikz", "--view", "tree"],
        &["tikz", "--layout", "rows"],
        &["tikz", "--layout", "rows", "--view", "tree"],
    ] {
        let snippet = export(AWKWARD, &[format, &["--snippet"]].concat());
        let packages = snippet.lines().next().unwrap().split_once(": ").unwrap().1;
        let slides = format!(
            "\\documentclass{{beamer}}{packages}\\begin{{document}}\\begin{{frame}}\n{snippet}\\end{{frame}}\\end{{document}}"
        );
        for text in [typeset(&export(AWKWARD, format)), typeset(&slides)] {
            assert!(NAMES.iter().all(|name| text.contains(name)), "{format:?}: {text}");
        }
    }
    typeset(&export(include_str!("../src/examples/helpers.dl"), &["tikz"]));
}

#[test]
#[ignore = "needs pdflatex"]
fn a_snippet_fits_its_frame() {
    let chain: String = (0..40).map(|n| format!("A{n} ⊑ A{}\n", n + 1)).collect();
    for theory in [include_str!("../src/examples/campus.dl"), &doubling(4), &format!("{chain}goal: A0 ⊑ A40")] {
        for format in [&["latex"][..], &["tikz"], &["tikz", "--view", "tree"], &["tikz", "--layout", "rows"]] {
            let snippet = export(theory, &[format, &["--snippet"]].concat());
            let packages = snippet.lines().next().unwrap().split_once(": ").unwrap().1;
            let slides = format!(
                "\\documentclass[aspectratio=169]{{beamer}}{packages}\\begin{{document}}\\begin{{frame}}{{Title}}\n\
                 {snippet}\\end{{frame}}\\end{{document}}"
            );
            let log = through("mv in in.tex; pdflatex -halt-on-error in.tex", &slides);
            assert!(!log.contains("Overfull"), "{format:?}: {log}");
        }
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn capital_greek_letters_are_typeset() {
    for format in ["latex", "tikz"] {
        let text = typeset(&export("ΓΘΛ ⊑ ΞΠΣ; ΞΠΣ ⊑ ΦΨ; goal: ΓΘΛ ⊑ ΦΨ", &[format]));
        assert!(["ΓΘΛ", "ΞΠΣ", "ΦΨ"].iter().all(|name| text.contains(name)), "{format}: {text}");
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_huge_tree_is_written_with_lemmas() {
    assert!(typeset(&export(&doubling(130), &["latex"])).contains("Lemma 120"));
}

#[test]
#[ignore = "needs Graphviz"]
fn graphviz_renders_the_dot() {
    let structure = elucidate(&["structure", "-", "--format", "dot"], AWKWARD).out;
    for dot in [export(AWKWARD, &["dot"]), export(AWKWARD, &["dot", "--view", "tree"]), structure] {
        let drawn = through("dot -Tsvg in", &dot).replace("&amp;", "&").replace("&lt;", "<").replace("&gt;", ">");
        assert!(NAMES.iter().chain([&r"a\\b"]).all(|name| drawn.contains(name)), "{drawn}");
    }
}

#[test]
fn svg_stands_alone_and_keeps_names_as_text() {
    let svg = export(AWKWARD, &["svg"]);
    assert!(svg.contains("data:font/woff2;base64,") && svg.contains("&lt;i&gt;&quot;q&quot;") && !svg.contains("<i>"));
    let count = |svg: &str| svg.matches("class=\"vertex").count();
    assert_eq!([count(&svg), count(&export(AWKWARD, &["svg", "--view", "tree"]))], [10, 11]);
}

#[test]
fn a_tree_too_large_to_draw_is_refused_with_its_size() {
    for format in ["svg", "dot", "tikz"] {
        let ran = elucidate(&["prove", "-", "--format", format, "--view", "tree"], &doubling(20));
        assert!(
            ran.status == 3 && ran.out.is_empty() && ran.err.contains("the tree has 6291449 vertices"),
            "{}",
            ran.err
        );
    }
}

#[test]
#[ignore = "needs pdflatex"]
fn a_sheet_is_typeset_with_and_without_solutions() {
    let sheets = [include_str!("fixtures/stored/sheet-v1.sheet"), include_str!("../src/examples/orchard.sheet")];
    for sheet in sheets {
        let plain = typeset(&elucidate(&["sheet", "-"], sheet).out);
        let solved = typeset(&elucidate(&["sheet", "-", "--solutions"], sheet).out);
        let tasks = sheet.matches("\ntask:").count();
        assert_eq!([&plain, &solved].map(|text| text.matches("Task ").count()), [tasks, tasks]);
        assert_eq!([&plain, &solved].map(|text| text.matches("Solution.").count()), [0, tasks]);
        assert!(solved.contains("It does not follow") && !plain.contains("It does not follow"));
    }
    assert!(typeset(&elucidate(&["sheet", "-"], sheets[0]).out).contains("Is 100% of this_one clear?"));
}
