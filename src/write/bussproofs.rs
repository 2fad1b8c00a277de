//! The tree with inference bars.

use std::fmt::Write;

use super::latex::{displayed, stacked, text};
use super::text::with_brackets;
use crate::answer::AnswerVertex;
use crate::layout::lemmas;

const INFERENCES: [&str; 5] = ["Unary", "Binary", "Trinary", "Quaternary", "Quinary"];
/// The most characters across that TeX can set: its boxes end at 16,383 points.
const WIDEST_STEP: usize = 2000;
/// The characters across that are still legible once scaled to a page.
const PAGE_WIDTH: usize = 150;

/// The most lines of sentences that one box is sure to hold.
const TALLEST_BOX: usize = 600;

/// `None` if a step is too wide. The lemmas of a snippet are shrunk together, since a slide has no next page.
pub fn derivations(vertices: &[AnswerVertex], is_snippet: bool) -> Option<String> {
    let width = |vertex: &AnswerVertex| vertex.sentence.chars().count() + 4;
    let step_width = |vertex: &AnswerVertex| {
        vertex.premises.iter().map(|&premise| width(&vertices[premise])).sum::<usize>().max(width(vertex))
    };
    if vertices.iter().any(|vertex| step_width(vertex) > WIDEST_STEP) {
        return None;
    }
    let numbers = lemmas(vertices, PAGE_WIDTH);
    let mut latex = String::new();
    let mut boxes = Vec::new();
    for (index, number) in numbers.iter().enumerate().filter_map(|(index, number)| Some((index, (*number)?))) {
        let mut tree = String::new();
        derivation(vertices, &numbers, index, &mut tree);
        tree += r"\DisplayProof";
        if number > 1 || index + 1 < vertices.len() {
            let title = if index + 1 == vertices.len() { "Goal".into() } else { format!("Lemma {number}") };
            let _ = writeln!(latex, r"\noindent\textbf{{{title}.}}");
            boxes.push(format!(r"\textbf{{{title}.}}"));
        }
        latex += &displayed(&tree);
        boxes.push(tree);
    }
    if !is_snippet || boxes.len() == 1 {
        return Some(latex);
    }
    if height(vertices, &numbers) > TALLEST_BOX {
        return Some(format!(
            "% This is too long to shrink to one slide. Use a frame with [allowframebreaks].\n{latex}"
        ));
    }
    Some(displayed(&stacked(&boxes)))
}

/// In lines, of all lemmas with their titles.
fn height(vertices: &[AnswerVertex], numbers: &[Option<usize>]) -> usize {
    let mut heights: Vec<usize> = Vec::new();
    let mut total = 0;
    for (vertex, number) in vertices.iter().zip(numbers) {
        let above =
            vertex.premises.iter().map(|&premise| if numbers[premise].is_some() { 2 } else { heights[premise] });
        let own = 1 + above.max().unwrap_or(0);
        heights.push(own);
        if number.is_some() {
            total += own + 2;
        }
    }
    total
}

/// Lemmas keep the recursion shallow.
fn derivation(vertices: &[AnswerVertex], numbers: &[Option<usize>], index: usize, latex: &mut String) {
    let vertex = &vertices[index];
    let Some(rule) = &vertex.rule else {
        let note = if vertex.assumed { " (assumed)" } else { "" };
        let _ = writeln!(latex, r"\AxiomC{{{}{note}}}", text(&with_brackets(vertex)));
        return;
    };
    let mut count = 0;
    for (position, &premise) in vertex.premises.iter().enumerate() {
        // bussproofs stops at five premises, so five are joined without a bar and then count as one. A phantom
        // of them makes the real bar reach beneath them all.
        if count == INFERENCES.len() {
            let joined: Vec<_> =
                vertex.premises[..position].iter().map(|&own| text(&with_brackets(&vertices[own]))).collect();
            let phantom = format!(r"\hphantom{{{}}}", joined.join(r"\defaultHypSeparation\hskip8pt{}"));
            let _ = writeln!(latex, r"\def\extraVskip{{-1.2pt}}\noLine\QuinaryInfC{{{phantom}}}\def\extraVskip{{2pt}}");
            count = 1;
        }
        match numbers[premise] {
            Some(number) => {
                let sentence = text(&with_brackets(&vertices[premise]));
                let _ = writeln!(latex, r"\AxiomC{{(Lemma {number})}}\noLine\UnaryInfC{{{sentence}}}");
            }
            None => derivation(vertices, numbers, premise, latex),
        }
        count += 1;
    }
    if count == 0 {
        *latex += "\\AxiomC{}\n";
    }
    let inference = INFERENCES[count.max(1) - 1];
    let _ =
        writeln!(latex, r"\RightLabel{{\small {}}}\{inference}InfC{{{}}}", text(rule), text(&with_brackets(vertex)));
}
