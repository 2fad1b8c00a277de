//! What a student is asked, and what they answer. Both are stored, so a field may be added but never changed.

use serde::{Deserialize, Serialize};

use crate::engine::Query;
use crate::numerals::subscript;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum TaskKind {
    /// Within the query's bound, if it has one.
    #[default]
    Prove,
    Optimal,
    Decide,
    Justify,
    Measure,
}

impl TaskKind {
    pub const ALL: [Self; 5] = [Self::Prove, Self::Optimal, Self::Decide, Self::Justify, Self::Measure];

    /// As a sheet has it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Prove => "prove",
            Self::Optimal => "optimal",
            Self::Decide => "decide",
            Self::Justify => "justify",
            Self::Measure => "measure",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Prove => "Prove it",
            Self::Optimal => "Prove it optimally",
            Self::Decide => "Does it follow?",
            Self::Justify => "Give a justification",
            Self::Measure => "Measure a proof",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Task {
    pub kind: TaskKind,
    pub query: Query,
    pub allows_hints: bool,
    /// Otherwise the verdict is only a tab away.
    pub is_on_sheet: bool,
}

impl Task {
    /// The most that a proof may measure.
    pub fn bound(&self) -> Option<&str> {
        let bound = self.query.bound.trim();
        if self.kind == TaskKind::Prove && !bound.is_empty() { Some(bound) } else { None }
    }

    /// What to do about the goal, which is shown after it.
    pub fn instruction(&self) -> String {
        let measure = self.query.measure_in_words();
        match (self.kind, self.bound()) {
            (TaskKind::Prove, None) => "Prove this sentence from the axioms.".into(),
            (TaskKind::Prove, Some(bound)) => format!("Prove this sentence, with {measure} at most {bound}."),
            (TaskKind::Optimal, _) => format!("Prove this sentence, with the least {measure} that you can."),
            (TaskKind::Decide, _) => {
                "Does this sentence follow from the axioms? Prove it, or give a countermodel.".into()
            }
            (TaskKind::Justify, _) => "Choose axioms from which this sentence follows, with none to spare.".into(),
            (TaskKind::Measure, _) => {
                "Give the depth and the tree size of the proof that is drawn for this sentence.".into()
            }
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    pub moves: Vec<Move>,
    pub entries: Entries,
    /// It is no part of the answer, so it is neither judged nor handed in.
    #[serde(skip)]
    pub scratch: Scratch,
}

/// What a student has typed and not applied, or applied and taken back.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scratch {
    pub form: Option<MoveForm>,
    /// The last of them is redone first.
    pub undone: Vec<Move>,
    /// What "Start again" has taken away.
    pub erased: Vec<Move>,
}

impl Scratch {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

/// The fields in which a move is put together.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct MoveForm {
    /// How many moves come before it. Once it has been accepted, there is one more, and the form is done with.
    pub after: usize,
    pub rule: Option<String>,
    pub ticked: Vec<String>,
    pub typed: String,
    pub conclusion: String,
}

/// One step of a proof, as the student wrote it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Move {
    /// For a move backwards, the number of the open sentence. The goal is 0, and the others are numbered as they appear.
    #[serde(default)]
    pub at: usize,
    pub rule: String,
    pub premises: Vec<String>,
    /// For a move forwards, what it derives.
    #[serde(default)]
    pub conclusion: Option<String>,
}

/// The parts of an answer that are no proof. Each kind of task reads its own.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Entries {
    pub claim: Option<Claim>,
    /// The elements of a countermodel.
    pub model: Vec<Element>,
    pub justification: Vec<String>,
    pub depth: String,
    pub tree_size: String,
    /// Whether the student has asked for these to be judged. Marking judges them in any case.
    pub is_checked: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Claim {
    Follows,
    DoesNotFollow,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Element {
    /// The classes that it is in, and `{a}` for each individual that it is.
    pub names: Vec<String>,
    pub arrows: Vec<Arrow>,
}

impl Element {
    /// The most that a countermodel may have.
    pub const MOST: usize = 9;

    /// `d₁`, `d₂` and so on.
    pub fn name_at(position: usize) -> String {
        format!("d{}", subscript(position + 1))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Arrow {
    pub role: String,
    /// The position of an element.
    pub to: usize,
}

impl Attempt {
    /// Whether its answer to such a task is a proof.
    pub fn is_proof_for(&self, kind: TaskKind) -> bool {
        match kind {
            TaskKind::Prove | TaskKind::Optimal => true,
            TaskKind::Decide => self.entries.claim == Some(Claim::Follows),
            TaskKind::Justify | TaskKind::Measure => false,
        }
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::default()
    }
}
