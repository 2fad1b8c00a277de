//! What a student is told.

use serde::{Deserialize, Serialize};

use crate::answer::Countermodel;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Feedback {
    pub text: String,
    /// Where the text says that something does not follow.
    pub countermodel: Option<Countermodel>,
}

impl Feedback {
    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string(), countermodel: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Judgement {
    pub is_solved: bool,
    /// Unless the task is solved, it has no verdict, optimum or solution.
    pub feedback: Feedback,
}

impl Judgement {
    pub fn solved(text: impl ToString) -> Self {
        Self { is_solved: true, feedback: Feedback::new(text) }
    }

    pub fn unsolved(text: impl ToString) -> Self {
        Self { is_solved: false, feedback: Feedback::new(text) }
    }
}
