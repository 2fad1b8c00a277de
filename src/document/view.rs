//! Which view of a problem is on the screen, and where the user is in it. All of this is stored and linked, so a
//! variant keeps the name under which it was released.

use serde::{Deserialize, Serialize};

use crate::explain::Detour;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Proof,
    Read,
    Compare,
    #[serde(rename = "why")]
    Justifications,
    #[serde(rename = "structure")]
    AllSteps,
    Search,
    NormalForm,
    #[serde(rename = "table")]
    Completion,
    Complexity,
    Practice,
}

impl Tab {
    /// The others need no answer, and not even a goal.
    pub fn is_about_the_answer(self) -> bool {
        !matches!(self, Self::NormalForm | Self::Completion)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reading {
    #[default]
    Derivation,
    List,
    English,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Algorithm {
    #[default]
    Dijkstra,
    Branch,
    Pairs,
}

/// What is done with a sheet. All but the first are for its tutor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SheetView {
    Solve,
    Write,
    Try,
    Mark,
}

/// The order in which a presentation reveals a proof.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Reveal {
    #[default]
    FromAxioms,
    FromConclusion,
    Unravel,
}

/// Where the user is in each view of one question. Another question starts afresh.
///
/// A link can hold any numbers here, so each view checks them against what it shows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Position {
    /// The way to a proof that was picked in place of the optimal one.
    pub detour: Option<Detour>,
    /// The vertex whose step is explained.
    pub selected: Option<usize>,
    /// The two proofs that are compared.
    pub compared: Option<[usize; 2]>,
    /// The justification whose proof is shown, and how often more sets were asked for.
    pub justification: usize,
    pub further_sets: u8,
    /// The most steps of the derivation structure that are drawn.
    pub cap: Option<usize>,
    /// How far each thing that is played step by step has come.
    pub proof_step: usize,
    pub search_step: usize,
    pub run_step: usize,
    pub normal_form_step: usize,
    pub table_step: usize,
    /// The bound of a space-bounded run, as it was typed.
    pub run_bound: Option<String>,
    /// The vertex of the entry that was clicked in the table.
    pub table_entry: Option<usize>,
}

impl Position {
    pub fn is_start(&self) -> bool {
        *self == Self::default()
    }
}
