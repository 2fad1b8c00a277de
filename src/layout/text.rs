//! The width of text in the font that the page ships, and line breaks.

use std::rc::Rc;

use crate::read::notation::{Lexer, Token};

/// Thousandths of an em, sorted by character.
const WIDTHS: &[(char, u16)] = include!(concat!(env!("OUT_DIR"), "/widths.rs"));
/// Each side of a sentence is drawn whole up to this many characters, however long the other is.
const LONGEST_SIDE: usize = 600;

/// The words of Manchester syntax that are names anywhere but after an operand.
const INFIX_WORDS: &[&str] = &[
    "value",
    "min",
    "max",
    "exactly",
    "o",
    "DisjointWith",
    "DisjointUnionOf",
    "SubPropertyOf",
    "Domain",
    "Range",
    "Characteristics",
    "Type",
    "Facts",
    "SameAs",
    "DifferentFrom",
];

/// How a piece of a sentence is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    /// It stands for a helper name.
    Helper,
    /// A word of Manchester syntax.
    Keyword,
    /// The left side, where the step before had the same.
    Repeated,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Piece {
    pub text: String,
    pub tone: Tone,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Line {
    pub pieces: Vec<Piece>,
    pub indent: f64,
    pub width: f64,
    /// Whether it was broken off at a space, which is in none of the pieces.
    pub ends_at_space: bool,
    /// Whether another font has to step in, so that the text must be fitted to `width`.
    pub is_estimate: bool,
}

/// When lines are broken. All are in ems.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Breaks {
    line: f64,
    /// A longer sentence is broken before its ⊑, even if it fits a line.
    unbroken: f64,
    /// How far later lines are indented.
    hanging: f64,
}

impl Breaks {
    pub const WIDE: Self = Self { line: 18.0, unbroken: 18.0, hanging: 0.0 };
    /// For a drawing that would be far wider than high.
    pub const NARROW: Self = Self { line: 12.0, unbroken: 5.6, hanging: 0.0 };

    /// For text that is flush left.
    pub fn within(ems: f64) -> Self {
        let line = ems.max(6.0);
        Self { line, unbroken: line, hanging: 1.0 }
    }
}

/// What a line break would come before, from the worst place for one to the best.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
enum Seam {
    Letter,
    PartOfName,
    Word,
    Operand,
    Relation,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Glyph {
    character: char,
    ems: f64,
    tone: Tone,
    seam: Seam,
}

/// A sentence or a label, measured once so that it can be broken at any width.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text {
    pub whole: Rc<str>,
    glyphs: Rc<[Glyph]>,
    /// Whether a side was too long to be drawn whole.
    pub is_shortened: bool,
}

fn known_width(c: char) -> Option<f64> {
    WIDTHS.binary_search_by_key(&c, |&(known, _)| known).ok().map(|index| f64::from(WIDTHS[index].1) / 1000.0)
}

fn ems_of(c: char) -> f64 {
    known_width(c).unwrap_or(if c < '\u{1100}' { 0.6 } else { 1.0 })
}

pub fn width(text: &str, font_size: f64) -> f64 {
    text.chars().map(ems_of).sum::<f64>() * font_size
}

fn length(glyphs: &[Glyph]) -> f64 {
    glyphs.iter().map(|glyph| glyph.ems).sum()
}

impl Text {
    /// Text that is no sentence.
    pub fn label(text: &str) -> Self {
        Self::shortened(text, glyphs_of(text))
    }

    /// `helpers` are ranges of characters.
    pub fn sentence(text: &str, helpers: &[(usize, usize)]) -> Self {
        let mut glyphs = glyphs_of(text);
        let starts: Vec<usize> = text.char_indices().map(|(byte, _)| byte).collect();
        let position = |byte: usize| starts.partition_point(|&start| start < byte);
        let mut follows_operand = false;
        for (token, bytes) in Lexer::new(text) {
            let own = &mut glyphs[position(bytes.start)..position(bytes.end)];
            match token {
                Token::Included | Token::Equivalent => own[0].seam = Seam::Relation,
                Token::And | Token::Or => own[0].seam = Seam::Operand,
                _ => {}
            }
            let is_keyword = match token {
                Token::Word => follows_operand && INFIX_WORDS.contains(&&text[bytes]),
                _ => own[0].character.is_ascii_alphabetic(),
            };
            follows_operand = !is_keyword && matches!(token, Token::Word | Token::Quoted | Token::Iri | Token::Close);
            if is_keyword {
                for glyph in own {
                    glyph.tone = Tone::Keyword;
                }
            }
        }
        for &(start, end) in helpers {
            for glyph in glyphs.iter_mut().take(end).skip(start) {
                glyph.tone = Tone::Helper;
            }
        }
        Self::shortened(text, glyphs)
    }

    fn shortened(text: &str, mut glyphs: Vec<Glyph>) -> Self {
        let count = glyphs.len();
        let ellipsis = Glyph { character: '…', ems: ems_of('…'), tone: Tone::Plain, seam: Seam::Letter };
        let relation = relation_in(&glyphs).unwrap_or(0);
        if count - relation > LONGEST_SIDE + 1 {
            glyphs.splice(relation + LONGEST_SIDE.., [ellipsis]);
        }
        if relation > LONGEST_SIDE + 2 {
            glyphs.splice(LONGEST_SIDE..relation - 1, [ellipsis]);
        }
        Self { whole: text.into(), is_shortened: glyphs.len() < count, glyphs: glyphs.into() }
    }

    /// Its width on one line.
    pub fn ems(&self) -> f64 {
        length(&self.glyphs)
    }

    /// Whether both are inclusions or equivalences with the same left side.
    pub fn has_subject_of(&self, other: &Self) -> bool {
        !self.is_shortened && !self.subject().is_empty() && self.subject() == other.subject()
    }

    fn subject(&self) -> &[Glyph] {
        &self.glyphs[..relation_in(&self.glyphs).unwrap_or(0)]
    }

    pub fn wrap(&self, breaks: Breaks, dims_subject: bool, font_size: f64) -> Vec<Line> {
        // A break before ⊑ reads best, but a row should not spend a line on it.
        let mut ends = line_ends(&self.glyphs, breaks, Seam::Relation);
        if breaks.hanging > 0.0 && ends.len() > 2 {
            let tighter = line_ends(&self.glyphs, breaks, Seam::Operand);
            if tighter.len() < ends.len() {
                ends = tighter;
            }
        }
        let dimmed = if dims_subject { self.subject().len() } else { 0 };
        let mut lines = Vec::new();
        let mut start = 0;
        for end in ends {
            let mut line = line_of(&self.glyphs[start..end], dimmed.saturating_sub(start));
            line.width *= font_size;
            line.indent = if start > 0 { breaks.hanging * font_size } else { 0.0 };
            lines.push(line);
            start = end;
        }
        lines
    }
}

fn glyphs_of(text: &str) -> Vec<Glyph> {
    let mut glyphs = Vec::with_capacity(text.len());
    let mut before = ' ';
    for character in text.chars() {
        let seam = match before {
            ' ' | '.' => Seam::Word,
            '/' | '#' | '_' | '-' => Seam::PartOfName,
            _ if character.is_uppercase() => Seam::PartOfName,
            _ => Seam::Letter,
        };
        let ems = if character == '\n' { 0.0 } else { ems_of(character) };
        glyphs.push(Glyph { character, ems, tone: Tone::Plain, seam });
        before = character;
    }
    glyphs
}

fn relation_in(glyphs: &[Glyph]) -> Option<usize> {
    glyphs.iter().position(|glyph| glyph.seam == Seam::Relation)
}

/// The first `dimmed` glyphs repeat a subject. The width is in ems.
fn line_of(mut glyphs: &[Glyph], dimmed: usize) -> Line {
    let mut line = Line::default();
    if let [before @ .., Glyph { character: ' ' | '\n', .. }] = glyphs {
        glyphs = before;
        line.ends_at_space = true;
    }
    for (index, glyph) in glyphs.iter().enumerate() {
        let tone = if index < dimmed && glyph.tone != Tone::Helper { Tone::Repeated } else { glyph.tone };
        match line.pieces.last_mut() {
            Some(piece) if piece.tone == tone => piece.text.push(glyph.character),
            _ => line.pieces.push(Piece { text: glyph.character.into(), tone }),
        }
        line.width += glyph.ems;
        line.is_estimate |= !glyph.character.is_ascii() && known_width(glyph.character).is_none();
    }
    line
}

/// Where each line ends. No seam counts as better than `best`.
fn line_ends(glyphs: &[Glyph], breaks: Breaks, best: Seam) -> Vec<usize> {
    let mut ends = vec![line_length(glyphs, breaks, best)];
    let later = Breaks { line: breaks.line - breaks.hanging, ..breaks };
    while let Some(&start) = ends.last().filter(|&&end| end < glyphs.len()) {
        ends.push(start + line_length(&glyphs[start..], later, best));
    }
    ends
}

/// How many glyphs the next line takes: up to the last of the best seams, if that does not leave it nearly empty.
fn line_length(glyphs: &[Glyph], breaks: Breaks, best: Seam) -> usize {
    let mut fitting = 0;
    let mut used = 0.0;
    for glyph in glyphs {
        used += glyph.ems;
        if glyph.character == '\n' {
            return fitting + 1;
        }
        if used > breaks.line && glyph.character != ' ' {
            break;
        }
        fitting += 1;
    }
    let relation = relation_in(glyphs).filter(|relation| (4..=fitting).contains(relation));
    if let Some(relation) = relation
        && best == Seam::Relation
        && length(glyphs) > breaks.unbroken
    {
        return relation;
    }
    if fitting == glyphs.len() {
        return fitting;
    }
    for seam in [Seam::Operand, Seam::Word, Seam::PartOfName] {
        if let Some(end) = (fitting / 3 + 1..=fitting).rfind(|&end| glyphs[end].seam >= seam) {
            return end;
        }
    }
    fitting.max(1)
}
