//! One box of a drawing, and where its text, its rule and its badges stand.

use super::geometry::{Bounds, Point};
use super::text::{self, Breaks, Line, Text};

pub const FONT_SIZE: f64 = 18.0;
pub const RULE_FONT_SIZE: f64 = 16.0;
/// For the count on a fold.
pub const SMALL_FONT_SIZE: f64 = 14.0;
const LINE_HEIGHT: f64 = 20.0;
/// The room between the things that follow a box in its row.
const SPACE: f64 = 6.0;
const MARK_WIDTH: f64 = 19.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Derived,
    Axiom,
    Assumed,
    /// Still to be proved.
    Open,
    /// Of a model.
    Element,
    /// A step of a derivation structure, or a role of a model.
    Junction,
    /// Stands for the premises of a step that has too many to draw.
    Ellipsis,
    /// Stands for rows that are left out, so that the ends of a step come closer.
    Gap,
}

/// Which of the two layouts a node is set in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Style {
    /// Centred, with its rule above it.
    #[default]
    Paper,
    /// Flush left, with its rule after it.
    Row,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Fold {
    /// There is nothing to fold.
    #[default]
    Fixed,
    Open,
    /// With the number of vertices that it hides.
    Closed(String),
}

/// The points that its methods return are relative to `top`.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Node {
    /// Stays the same when other nodes are folded or unfolded.
    pub key: u64,
    /// The index of the vertex or junction that is drawn.
    pub item: usize,
    pub shape: Shape,
    pub text: Text,
    /// Which of the shared vertices this is.
    pub mark: Option<usize>,
    pub fold: Fold,
    /// The name of the step into this node.
    pub rule: Option<String>,
    /// A value or a sign beside the box.
    pub note: Option<String>,
    /// The least that a row keeps free for it, so that nothing moves when it changes.
    pub note_room: f64,

    pub style: Style,
    /// The middle of the top side.
    pub top: Point,
    pub width: f64,
    pub height: f64,
    pub lines: Vec<Line>,
}

impl Node {
    /// In the paper's layout, the length of the arrow from where the premises join.
    pub const STEM: f64 = 26.0;

    /// A node that has yet to be set and placed.
    pub(super) fn new(item: usize, shape: Shape, text: Text) -> Self {
        Self { item, shape, text, ..Self::default() }
    }

    /// Breaks the text into lines for the paper's layout, and sizes the box to them.
    pub(super) fn set_in_paper(&mut self, breaks: Breaks) {
        self.style = Style::Paper;
        self.set_lines(breaks, false);
    }

    /// The same for a row, in which the box and all that follows it have `room`.
    pub(super) fn set_in_row(&mut self, room: f64, dims_subject: bool) {
        self.style = Style::Row;
        let for_text = room - self.trailer_width() - 2.0 * self.padding().x;
        self.set_lines(Breaks::within(for_text / self.font_size()), dims_subject);
    }

    fn set_lines(&mut self, breaks: Breaks, dims_subject: bool) {
        self.lines = self.text.wrap(breaks, dims_subject, self.font_size());
        let widest = self.lines.iter().map(|line| line.indent + line.width).fold(0.0, f64::max);
        self.width = widest + 2.0 * self.padding().x;
        self.height = self.lines.len() as f64 * LINE_HEIGHT + 2.0 * self.padding().y;
    }

    pub(super) fn move_corner_to(&mut self, left: f64, top: f64) {
        self.top = Point { x: left + self.width / 2.0, y: top };
    }

    fn padding(&self) -> Point {
        match (self.shape, self.style) {
            (Shape::Gap, _) => Point { x: 9.0, y: 0.0 },
            (Shape::Junction, _) => Point { x: 7.0, y: 2.0 },
            (_, Style::Paper) => Point { x: 14.0, y: 7.0 },
            (_, Style::Row) => Point { x: 8.0, y: 3.5 },
        }
    }

    pub fn font_size(&self) -> f64 {
        if matches!(self.shape, Shape::Junction | Shape::Gap) { RULE_FONT_SIZE } else { FONT_SIZE }
    }

    pub fn corner_radius(&self) -> f64 {
        match (self.shape, self.style) {
            (Shape::Junction, _) => 5.0,
            (_, Style::Row) => 9.0,
            (_, Style::Paper) => 15.0,
        }
    }

    /// The left end of a line's baseline.
    pub fn line_at(&self, index: usize) -> Point {
        let line = &self.lines[index];
        let x = match self.style {
            Style::Paper => -line.width / 2.0,
            Style::Row => self.padding().x + line.indent - self.width / 2.0,
        };
        Point { x, y: self.padding().y + LINE_HEIGHT * (index as f64 + 0.5) + 0.3 * self.font_size() }
    }

    /// The middle of the badge of a shared vertex.
    pub fn mark_at(&self) -> Point {
        match self.style {
            Style::Paper => Point { x: 5.0 - self.width / 2.0, y: 1.0 },
            Style::Row => self.after_box(MARK_WIDTH / 2.0),
        }
    }

    /// The left end of the baseline of the rule's name.
    pub fn rule_at(&self) -> Point {
        match self.style {
            Style::Paper => Point { x: 8.0, y: -8.0 },
            Style::Row => Point { y: self.height / 2.0 + 0.3 * RULE_FONT_SIZE, ..self.after_box(self.mark_width()) },
        }
    }

    /// The middle of the handle that folds or unfolds the step.
    pub fn fold_at(&self) -> Point {
        match (self.style, &self.fold) {
            (Style::Paper, Fold::Closed(_)) => Point { x: 0.0, y: -15.0 },
            (Style::Paper, _) => Point { x: 0.0, y: -Self::STEM },
            (Style::Row, Fold::Closed(_)) => self.after_box(self.mark_width() + self.fold_width() / 2.0),
            (Style::Row, _) => Point { x: -self.width / 2.0 - 2.0, y: self.height / 2.0 },
        }
    }

    /// The left end of the note's baseline.
    pub fn note_at(&self) -> Point {
        match self.style {
            Style::Paper => Point { x: (self.width / 2.0 - 12.0).max(4.0 + self.step_width()), y: -3.0 },
            Style::Row => {
                let before = self.after_box(self.mark_width() + self.step_width() + SPACE);
                Point { y: before.y + 0.3 * FONT_SIZE, ..before }
            }
        }
    }

    fn after_box(&self, distance: f64) -> Point {
        Point { x: self.width / 2.0 + SPACE + distance, y: self.height / 2.0 }
    }

    /// The width of the handle of a closed fold.
    pub fn fold_width(&self) -> f64 {
        let Fold::Closed(hidden) = &self.fold else { return 0.0 };
        text::width(hidden, SMALL_FONT_SIZE) + 24.0
    }

    fn mark_width(&self) -> f64 {
        if self.mark.is_some() { MARK_WIDTH + SPACE } else { 0.0 }
    }

    /// A folded step shows its count in place of its rule.
    fn step_width(&self) -> f64 {
        match (&self.fold, &self.rule) {
            (Fold::Closed(_), _) => self.fold_width() + SPACE,
            (_, Some(rule)) => text::width(rule, RULE_FONT_SIZE) + SPACE,
            _ => 0.0,
        }
    }

    /// The width of all that follows the box in a row.
    fn trailer_width(&self) -> f64 {
        let note = self.note.as_ref().map_or(0.0, |note| text::width(note, FONT_SIZE) + 2.0 * SPACE);
        let note = note.max(self.note_room);
        self.mark_width() + self.step_width() + note
    }

    /// The box, in the scene.
    pub fn bounds(&self) -> Bounds {
        let Point { x, y } = self.top;
        Bounds { left: x - self.width / 2.0, top: y, right: x + self.width / 2.0, bottom: y + self.height }
    }

    /// The box with what is written beside it, in the scene.
    pub fn extent(&self) -> Bounds {
        let bounds = self.bounds();
        match self.style {
            Style::Paper => bounds,
            Style::Row => Bounds { right: bounds.right + self.trailer_width(), ..bounds },
        }
    }

    /// `a` to `z`, then `a2` and on.
    pub fn mark_name(mark: usize) -> String {
        let letter = char::from(b'a' + (mark % 26) as u8);
        if mark < 26 { letter.into() } else { format!("{letter}{}", mark / 26 + 1) }
    }
}
