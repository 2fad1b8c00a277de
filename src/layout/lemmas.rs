//! Cutting a proof into derivations that each fit on a page.

use super::sorting::sort_by_key;
use crate::answer::AnswerVertex;

/// The most steps from top to bottom that fit on a page.
const HEIGHT: usize = 14;
/// Under a step with more premises, bussproofs can only draw the bar if none is wider than its sentence.
const MOST_SUBTREES: usize = 5;
/// What a reference to a lemma takes, besides its sentence.
const GAP: usize = 6;

/// For each vertex, its number if it is written as a derivation of its own and cited elsewhere. The goal is the
/// last of them. A tree that fits on a page of `page_width` characters has no others; a larger one has each
/// shared step, and whatever else it takes to make the pieces fit.
pub fn lemmas(vertices: &[AnswerVertex], page_width: usize) -> Vec<Option<usize>> {
    let mut uses = vec![0; vertices.len()];
    for &premise in vertices.iter().flat_map(|vertex| &vertex.premises) {
        uses[premise] += 1;
    }
    let mut is_lemma = cut(vertices, page_width, vec![false; vertices.len()]);
    if is_lemma.contains(&true) {
        is_lemma = cut(
            vertices,
            page_width,
            vertices.iter().zip(uses).map(|(vertex, uses)| uses > 1 && !vertex.premises.is_empty()).collect(),
        );
    }
    if let Some(goal) = is_lemma.last_mut() {
        *goal = true;
    }
    let mut numbers = 1..;
    is_lemma.into_iter().map(|is_lemma| if is_lemma { numbers.next() } else { None }).collect()
}

/// In characters and in steps.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Extent {
    width: usize,
    height: usize,
}

/// Makes lemmas of the widest premises of each step until the step fits.
fn cut(vertices: &[AnswerVertex], page_width: usize, mut is_lemma: Vec<bool>) -> Vec<bool> {
    let own_width = |index: usize| vertices[index].sentence.chars().count() + GAP;
    let mut extents: Vec<Extent> = Vec::new();
    for (index, vertex) in vertices.iter().enumerate() {
        let extent = |premise: usize, is_lemma: &[bool]| {
            if is_lemma[premise] { Extent { width: own_width(premise), height: 1 } } else { extents[premise] }
        };
        let mut premises = vertex.premises.clone();
        sort_by_key(&mut premises, |&premise| std::cmp::Reverse(extent(premise, &is_lemma)));
        let mut width: usize = premises.iter().map(|&premise| extent(premise, &is_lemma).width).sum();
        for &premise in &premises {
            let Extent { width: across, height } = extent(premise, &is_lemma);
            let is_crowded = width > page_width || premises.len() > MOST_SUBTREES;
            if is_crowded && across > own_width(premise) || height >= HEIGHT {
                is_lemma[premise] = true;
                width -= across - own_width(premise);
            }
        }
        let height = premises.iter().map(|&premise| extent(premise, &is_lemma).height).max().unwrap_or(0) + 1;
        extents.push(Extent { width: width.max(own_width(index)), height });
    }
    is_lemma
}
