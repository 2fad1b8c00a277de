//! The width of text in the font that the page ships, and line breaks.

use std::ops::Range;

/// Thousandths of an em, sorted by character.
const WIDTHS: &[(char, u16)] = include!(concat!(env!("OUT_DIR"), "/widths.rs"));
/// In ems: how long a line may be, and from what length a sentence is broken before its ⊑.
const WIDE: (f64, f64) = (18.0, 18.0);
const NARROW: (f64, f64) = (12.0, 5.6);
const MOST_LINES: usize = 5;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line {
    /// Each piece with whether it stands for a helper name.
    pub pieces: Vec<(String, bool)>,
    pub width: f64,
    /// Whether another font has to step in, so that the text must be fitted to `width`.
    pub is_estimate: bool,
}

fn known_width(c: char) -> Option<f64> {
    WIDTHS.binary_search_by_key(&c, |&(known, _)| known).ok().map(|index| f64::from(WIDTHS[index].1) / 1000.0)
}

fn ems(text: impl IntoIterator<Item = char>) -> f64 {
    text.into_iter().map(|c| known_width(c).unwrap_or(if c < '\u{1100}' { 0.6 } else { 1.0 })).sum()
}

pub fn width(text: &str, font_size: f64) -> f64 {
    ems(text.chars()) * font_size
}

/// Breaks a text into lines, and cuts it short if it needs too many. `helpers` are ranges of characters.
pub fn wrap(text: &str, helpers: &[(usize, usize)], font_size: f64, is_narrow: bool) -> Vec<Line> {
    let mut characters: Vec<char> = text.chars().take(400).collect();
    let mut ranges: Vec<Range<usize>> = Vec::new();
    let mut start = 0;
    while start < characters.len() || ranges.is_empty() {
        let end = start + line_length(&characters[start..], if is_narrow { NARROW } else { WIDE });
        ranges.push(start..end);
        start = end + usize::from(matches!(characters.get(end), Some(' ' | '\n')));
        if ranges.len() == MOST_LINES && start < characters.len() {
            characters.splice(end.., ['…']);
            ranges[MOST_LINES - 1].end += 1;
            break;
        }
    }
    let is_helper = |&position: &usize| helpers.iter().any(|&(start, end)| (start..end).contains(&position));
    let line = |range: Range<usize>| {
        let positions: Vec<usize> = range.clone().collect();
        let pieces = positions.chunk_by(|a, b| is_helper(a) == is_helper(b));
        Line {
            pieces: pieces
                .map(|piece| (piece.iter().map(|&at| characters[at]).collect(), is_helper(&piece[0])))
                .collect(),
            width: ems(characters[range.clone()].iter().copied()) * font_size,
            is_estimate: characters[range].iter().any(|&c| known_width(c).is_none()),
        }
    };
    ranges.into_iter().map(line).collect()
}

/// Breaks before ⊑ if it can, or else before ⊓, at a space, after a dot, or anywhere.
fn line_length(text: &[char], (line_width, unbroken_width): (f64, f64)) -> usize {
    let mut used = 0.0;
    let fitting = text.iter().take_while(|&&c| {
        used += ems([c]);
        used <= line_width && c != '\n'
    });
    let fitting = fitting.count();
    let before = |operators: &str| {
        (1..text.len().min(fitting + 1))
            .rfind(|&at| text[at] == ' ' && text.get(at + 1).is_some_and(|&c| operators.contains(c)))
    };
    let relation = before("⊑≡").filter(|&at| at > 2 && ems(text.iter().copied()) > unbroken_width);
    if text.get(fitting).is_none_or(|&next| next == '\n') {
        return relation.unwrap_or(fitting);
    }
    let late = |test: &dyn Fn(usize) -> bool| (fitting / 3..=fitting).rfind(|&at| at > 0 && test(at));
    relation
        .or_else(|| before("⊓⊔").filter(|&at| at > fitting / 3))
        .or_else(|| late(&|at| text[at] == ' ' || text[at - 1] == '.'))
        .or_else(|| late(&|at| matches!(text[at - 1], '/' | '#' | '_' | '-') || text[at].is_uppercase()))
        .unwrap_or(fitting.max(1))
}
