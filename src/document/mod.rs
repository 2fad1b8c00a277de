//! A problem with its settings and its view, and the formats in which it is linked and stored.

mod view;

use std::rc::Rc;

use serde::{Deserialize, Serialize};

pub use self::view::{Algorithm, Position, Reading, Reveal, SheetView, Tab};
use crate::answer::{DeriverName, MeasureName};
use crate::engine::Query;
use crate::examples::{EXAMPLES, Example, SHEET};
use crate::explain::SetKind;
use crate::layout::Layout;
use crate::link::{LARGEST_UNPACKED, LinkFormat, damaged};
use crate::logic::{Dialect, NameStyle};
use crate::read::{Diagnostic, notation};
use crate::teach::practice::{Attempt, Entries, Move, Scratch, TaskKind};
use crate::teach::sheet::{DEFAULT_TITLE, students_text};

/// The version of links and of stored documents.
const VERSION: u32 = 1;
const LINK: LinkFormat = LinkFormat { letter: 'v', version: VERSION };

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Document {
    pub text: Rc<str>,
    pub query: Query,
    pub tab: Tab,
    pub reading: Reading,
    pub algorithm: Algorithm,
    /// Whether the comparison is of calculi, and not of measures within one.
    #[serde(rename = "both_calculi")]
    pub compares_calculi: bool,
    pub shows_homomorphisms: bool,
    pub sets: SetKind,
    pub fold_runs: bool,
    pub layout: Layout,
    pub names: NameStyle,
    pub dialect: Dialect,
    pub reveal: Reveal,
    #[serde(skip_serializing_if = "Position::is_start")]
    pub position: Position,
    /// What is practised, and the student's answer.
    pub task: TaskKind,
    pub practice: Vec<Move>,
    pub entries: Entries,
    #[serde(skip_serializing_if = "Scratch::is_empty")]
    pub scratch: Scratch,
    /// If there is one, the text is an exercise sheet, and the fields above do not count.
    pub sheet: Option<SheetView>,
    /// The position of the sheet's task that is shown.
    pub sheet_task: usize,
    /// The names of the files that the text adds to.
    pub files: Vec<String>,
    /// Which files those were, where a visit has had several with these names.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub files_serial: Option<u32>,
    /// The axioms, of those files or typed, that are not to be used, in functional syntax.
    pub switched_off: Vec<String>,
    /// Once a repair is being tried, the calculus that found it. That one also tells what it loses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub repaired_in: Option<DeriverName>,
}

#[derive(Serialize, Deserialize)]
struct Stored<D> {
    version: u32,
    document: D,
}

impl Document {
    /// Moves a `goal:` line from the text to the goal field.
    pub fn from_text(text: &str) -> Self {
        let (text, goal) = match notation::goal_line(text) {
            Some((goal, line)) => ([&text[..line.start], &text[line.end..]].concat(), goal),
            None => (text.into(), ""),
        };
        Self { text: text.trim_end().into(), query: Query::new(goal), ..Self::default() }
    }

    pub fn from_example(example: &Example) -> Self {
        let mut document = Self::from_text(example.text);
        document.query.measure = example.measure;
        document.query.deriver = example.deriver;
        document
    }

    pub fn from_sheet(text: &str, view: SheetView) -> Self {
        Self { text: text.into(), sheet: Some(view), ..Self::default() }
    }

    pub fn attempt(&self) -> Attempt {
        Attempt { moves: self.practice.clone(), entries: self.entries.clone(), scratch: self.scratch.clone() }
    }

    pub fn set_attempt(&mut self, attempt: Attempt) {
        self.practice = attempt.moves;
        self.entries = attempt.entries;
        self.scratch = attempt.scratch;
    }

    pub fn has_attempt(&self) -> bool {
        !self.practice.is_empty() || self.entries != Entries::default() || !self.scratch.is_empty()
    }

    pub fn is_first_screen(&self) -> bool {
        *self == Self::from_example(&EXAMPLES[0])
    }

    /// Whether it holds anything that the gallery could not give back.
    pub fn is_work(&self) -> bool {
        let is_typed = !self.text.trim().is_empty()
            && *self.text != *SHEET
            && EXAMPLES.iter().all(|example| Self::from_example(example).text != self.text);
        is_typed || self.has_attempt() || !self.switched_off.is_empty()
    }

    /// Whether both ask for a proof of the same goal in the same calculus.
    pub fn has_goal_of(&self, other: &Self) -> bool {
        let unspaced = |document: &Self| document.query.goal.replace(' ', "");
        unspaced(self) == unspaced(other) && self.query.deriver == other.query.deriver
    }

    /// Whether both ask that of the same axioms, too.
    pub fn has_problem_of(&self, other: &Self) -> bool {
        self.has_goal_of(other) && self.text == other.text && self.files == other.files
    }

    /// Whether the two differ in nothing but their view.
    pub fn has_work_of(&self, other: &Self) -> bool {
        self.has_problem_of(other)
            && self.query == other.query
            && self.switched_off == other.switched_off
            && self.attempt() == other.attempt()
            && self.is_tutors() == other.is_tutors()
    }

    pub fn is_tutors(&self) -> bool {
        self.sheet.is_some_and(|view| view != SheetView::Solve)
    }

    /// Whether this is a later state of the same work, so that keeping `earlier` beside it would add nothing.
    pub fn supersedes(&self, earlier: &Self) -> bool {
        // A tutor who follows their own link must still get back to writing.
        if self.sheet == Some(SheetView::Solve) && earlier.sheet != self.sheet {
            return false;
        }
        if earlier.practice.is_empty() && earlier.has_attempt() {
            return self.has_problem_of(earlier) && self.has_attempt();
        }
        if earlier.practice.is_empty() {
            let is_same_theory = self.text == earlier.text && self.files == earlier.files;
            return is_same_theory && earlier.switched_off.iter().all(|axiom| self.switched_off.contains(axiom));
        }
        // One attempt goes on by a move, takes one back, or mends its last one.
        let common = self.practice.iter().zip(&earlier.practice).take_while(|(own, other)| own == other).count();
        let goes_on = common == earlier.practice.len();
        let changes_last = common + 1 == earlier.practice.len() && (1..=common + 1).contains(&self.practice.len());
        self.has_problem_of(earlier) && (goes_on || changes_last)
    }

    /// As a `.dl` file.
    pub fn to_text(&self) -> String {
        match self.query.goal.trim() {
            goal if goal.is_empty() || notation::goal_line(&self.text).is_some_and(|(own, _)| own == goal) => {
                format!("{}\n", self.text)
            }
            goal => format!("{}\ngoal: {goal}\n", self.text),
        }
    }

    /// The text of a sheet whose one task is this problem.
    pub fn as_sheet(&self) -> String {
        let mut axioms = self.text.to_string();
        while let Some((_, line)) = notation::goal_line(&axioms) {
            axioms.replace_range(line, "");
        }
        let Query { goal, measure, formula, deriver, bound, .. } = &self.query;
        let mut sheet =
            format!("sheet: {DEFAULT_TITLE}\ncalculus: {}\nhints: yes\n\n{}\n\n", deriver.name(), axioms.trim());
        sheet += &format!("task: {}\npoints: 1\n", self.task.name());
        if *measure == MeasureName::Formula {
            sheet += &format!("measure: {formula}\n");
        } else if ![MeasureName::TreeSize, MeasureName::Custom].contains(measure) {
            sheet += &format!("measure: {}\n", measure.name());
        }
        if self.task == TaskKind::Prove && !bound.trim().is_empty() {
            sheet += &format!("bound: {bound}\n");
        }
        sheet + "goal: " + goal
    }

    pub fn to_stored(&self) -> String {
        serde_json::to_string(&Stored { version: VERSION, document: self }).expect("a document is valid JSON")
    }

    pub fn from_stored(json: &str) -> Option<Self> {
        serde_json::from_str(json)
            .ok()
            .filter(|stored: &Stored<Self>| stored.version == VERSION)
            .map(|stored| stored.document)
    }

    /// The fragment of a link, without its `#`. `None` if the document needs files or is too large.
    ///
    /// A link is passed on, so it has no moves that were taken back, and of a sheet only what students may see.
    pub fn to_fragment(&self) -> Option<String> {
        if !self.files.is_empty() || self.text.len() >= LARGEST_UNPACKED {
            return None;
        }
        let linked = match self.sheet {
            Some(_) => Self::from_sheet(&students_text(&self.text), SheetView::Solve),
            None => Self { scratch: Scratch::default(), ..self.clone() },
        };
        LINK.pack(&linked.to_stored())
    }

    pub fn from_fragment(fragment: &str) -> Result<Self, Diagnostic> {
        Self::from_stored(&LINK.unpack(fragment)?).ok_or_else(damaged)
    }
}
