//! What the engine answers. These types are the JSON of `docs/command-line.md`, and all that the page sees.
//!
//! In the page no field is skipped, because the worker sends them in a format that has no field names.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::calculus::{TypedProof, described};
use crate::read::Diagnostic;

/// The version of the JSON formats.
pub(crate) const VERSION: u32 = 1;

/// Defines an enum whose variants have the same names in JSON, on the command line and on the page.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident { $($(#[$variant_doc:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        #[cfg_attr(not(target_family = "wasm"), derive(clap::ValueEnum))]
        #[non_exhaustive]
        pub enum $name {
            $(
                $(#[$variant_doc])*
                #[serde(rename = $text)]
                #[cfg_attr(not(target_family = "wasm"), value(name = $text))]
                $variant,
            )*
        }

        impl $name {
            /// Every choice.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// The name in JSON and on the command line.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $text,)*
                }
            }
        }
    };
}

choices! {
    /// What a proof is judged by.
    MeasureName {
        /// The steps on a longest path
        Depth = "depth",
        /// The vertices of the tree unraveling
        #[default]
        TreeSize = "tree-size",
        /// The vertices of the proof
        Size = "size",
        /// The binary logarithm of the depth
        LogDepth = "log-depth",
        /// The symbols on a heaviest path
        WeightedDepth = "weighted-depth",
        /// The symbols of the tree unraveling
        WeightedTreeSize = "weighted-tree-size",
        /// Weights of your own
        Custom = "custom",
        /// The most results that a reader of the tree must hold at once
        Cutwidth = "cutwidth",
        /// A formula of your own
        Formula = "formula",
    }
}

choices! {
    /// The calculus to prove a goal in.
    DeriverName {
        /// EL where that suffices, ELI for typed inverse roles and ∀, and otherwise DL
        #[default]
        Auto = "auto",
        /// The polynomial calculus of ELK
        El = "el",
        /// The exponential calculus CR1 to CR4
        Eli = "eli",
        /// The EL calculus of An Introduction to Description Logic
        Textbook = "textbook",
        /// The EL calculus of Pushing the EL Envelope
        Envelope = "envelope",
        /// Natural rules for ¬, ⊔, ∀, inverse roles, individuals and counting
        Dl = "dl",
    }
}

choices! {
    /// What was found out about a goal.
    Status {
        /// There is a proof, within the bound if one was given
        Proved = "proved",
        /// The goal does not follow from the axioms as read
        NotEntailed = "not-entailed",
        /// The goal follows, but has no proof within the bound
        OverBound = "over-bound",
        /// A limit was reached, or the calculus cannot decide the goal
        #[default]
        Unknown = "unknown",
    }
}

impl DeriverName {
    pub(crate) fn title(self) -> &'static str {
        described(self.name()).map_or("Auto", |description| description.title)
    }

    /// By the name that an answer has for its calculus.
    pub(crate) fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|deriver| deriver.name() == name)
    }
}

impl MeasureName {
    /// Those that need no weights and no formula.
    pub(crate) fn fixed() -> Vec<Self> {
        Self::ALL.iter().copied().filter(|&measure| !measure.is_own()).collect()
    }

    pub(crate) fn is_own(self) -> bool {
        matches!(self, Self::Custom | Self::Formula)
    }

    /// The formula for this measure, or for tree size if no formula can express it.
    pub(crate) fn as_formula(self) -> &'static str {
        match self {
            Self::Depth | Self::LogDepth => "leaf: 0; step: 1 + max(q)",
            Self::WeightedDepth => "leaf: length; step: length + max(q)",
            Self::WeightedTreeSize => "leaf: length; step: length + sum(q)",
            Self::TreeSize | Self::Size | Self::Custom | Self::Cutwidth | Self::Formula => "leaf: 1; step: 1 + sum(q)",
        }
    }

    /// As it stands inside a sentence.
    pub(crate) fn in_words(self) -> String {
        self.title().to_ascii_lowercase()
    }

    pub(crate) fn title(self) -> &'static str {
        match self {
            Self::Depth => "Depth",
            Self::TreeSize => "Tree size",
            Self::Size => "Size",
            Self::LogDepth => "Log-depth",
            Self::WeightedDepth => "Weighted depth",
            Self::WeightedTreeSize => "Weighted tree size",
            Self::Custom => "Own weights",
            Self::Cutwidth => "Cutwidth",
            Self::Formula => "Own formula",
        }
    }
}

/// The answer to one goal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Answer {
    /// The version of this format.
    pub version: u32,
    /// What was found out.
    pub status: Status,
    /// With [`Status::NotEntailed`]: whether that holds for the ontology as it was written, and not only as it was read.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub certain: Option<bool>,
    /// Where that is not certain: the axioms that were not read in full and could matter. So could all `caveats`.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub could_matter: Vec<String>,
    /// How many further axioms could matter, if there are too many to list.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub more_could_matter: Option<usize>,
    /// Whether the theory is known to have no model, so that every goal follows.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "std::ops::Not::not"))]
    pub inconsistent: bool,
    /// The goal, in the canonical notation.
    pub goal: String,
    /// The [name](DeriverName::name) of the calculus, or `file` for steps that are taken on trust.
    pub deriver: String,
    /// The measure that was minimised.
    pub measure: MeasureName,
    /// Whether the proof is known to be optimal.
    pub optimal: bool,
    /// The time that the goal took, loading excluded.
    pub millis: f64,
    /// The proof's exact values: integers or fractions, and a decimal for log-depth.
    pub values: BTreeMap<MeasureName, String>,
    /// A value that no proof undercuts, where the proof is not known to be optimal.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub lower_bound: Option<String>,
    /// Why the status is unknown, or the proof not known to be optimal.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub reason: Option<String>,
    /// What the theory lacks of its files.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub caveats: Vec<String>,
    /// What looks like a slip in the input.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub warnings: Vec<Diagnostic>,
    /// The proof, premises first and the goal last. Empty if there is none.
    pub vertices: Vec<AnswerVertex>,
    /// The same proof, for further questions about it. Only the page gets it.
    #[cfg_attr(not(in_page), serde(skip))]
    pub(crate) typed: TypedProof,
}

/// A sentence of a proof, with the step that derives it.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct AnswerVertex {
    /// In the canonical notation.
    pub sentence: String,
    /// `None` for a leaf.
    pub rule: Option<String>,
    /// Indices of earlier vertices.
    pub premises: Vec<usize>,
    /// The sentence in OWL's functional syntax, for OWL input.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub owl: Option<String>,
    /// The line of the typed text on which an axiom stands.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub line: Option<u32>,
    /// Where an axiom of an ontology stands.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub source: Option<AxiomSource>,
    /// Whether the leaf is no axiom, but was marked as known.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "std::ops::Not::not"))]
    pub assumed: bool,
    /// The ranges of characters in `sentence` that a helper name of a normal form stands for.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub helpers: Vec<(usize, usize)>,
}

/// A line of an ontology.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct AxiomSource {
    /// The name under which the file was opened.
    pub file: String,
    /// Counted from 1.
    pub line: u32,
}

impl Answer {
    /// A vertex for each different axiom that the proof uses: those of files, and then the typed ones by line.
    pub(crate) fn axioms(&self) -> Vec<usize> {
        let mut met = rustc_hash::FxHashSet::default();
        let mut axioms = Vec::new();
        for (index, vertex) in self.vertices.iter().enumerate() {
            if vertex.rule.is_none() && !vertex.assumed && met.insert(&vertex.sentence) {
                axioms.push(index);
            }
        }
        axioms.sort_by_key(|&index| self.vertices[index].line);
        axioms
    }

    pub(crate) fn axiom_count(&self) -> usize {
        self.axioms().len()
    }

    pub(crate) fn value(&self, measure: MeasureName) -> &str {
        self.values.get(&measure).map_or("", String::as_str)
    }
}

/// The optimal proofs of one goal.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Comparison {
    /// The version of this format.
    pub version: u32,
    /// One answer for each measure, with its values under all of them.
    pub proofs: Vec<Answer>,
    /// The Pareto front of depth against tree size, by rising depth.
    pub pareto: Vec<Answer>,
    /// Why the front is missing, if it is.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub reason: Option<String>,
}

/// The optimal proofs of one goal in several calculi.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Survey {
    pub version: u32,
    pub goal: String,
    pub measures: Vec<MeasureName>,
    pub calculi: Vec<SurveyRow>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct SurveyRow {
    pub deriver: DeriverName,
    /// One answer for each measure, unless the calculus refuses the theory or the goal.
    pub proofs: Vec<Answer>,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Option::is_none"))]
    pub refusal: Option<String>,
    /// How many axioms of the goal's module the calculus leaves out, or reads in part.
    pub omitted: usize,
}

impl SurveyRow {
    pub fn proof_for(&self, measure: MeasureName) -> Option<&Answer> {
        self.proofs.iter().find(|answer| answer.measure == measure && !answer.vertices.is_empty())
    }
}

/// A name such as `X₁`, and the concept that it stands for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct FreshName {
    pub name: String,
    pub meaning: String,
}

impl FreshName {
    /// `X₁` does not occur in `X₁₂`.
    pub fn occurs_in(&self, text: &str) -> bool {
        let is_digit = |c: char| c.is_ascii_digit() || ('₀'..='₉').contains(&c);
        text.split(&self.name).skip(1).any(|after| !after.starts_with(is_digit))
    }
}

/// The part of a countermodel around the element at which the goal fails, which comes first.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Countermodel {
    /// Each element's name, and the names that it has.
    pub elements: Vec<(String, String)>,
    /// From an element, along these roles, to another.
    pub arrows: Vec<(usize, String, usize)>,
    /// The concepts that the first element is and is not in, if the goal relates concepts.
    pub sides: Option<(String, String)>,
    /// How many elements the whole model has.
    pub size: usize,
    pub is_whole: bool,
}

impl Countermodel {
    /// Whether its first element is singled out: as that where the goal fails, or as the middle of an excerpt.
    pub fn has_witness(&self) -> bool {
        self.sides.is_some() || !self.is_whole
    }
}

/// A derivation structure, or as much of one as was asked for.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct StructureView {
    pub version: u32,
    pub goal: Option<String>,
    pub vertices: Vec<StructureVertex>,
    pub edges: Vec<StructureEdge>,
    /// Whether a cap left some of it out.
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "std::ops::Not::not"))]
    pub capped: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StructureVertex {
    pub sentence: String,
    pub axiom: bool,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "std::ops::Not::not"))]
    pub assumed: bool,
    #[cfg_attr(not(in_page), serde(skip_serializing_if = "Vec::is_empty"))]
    pub helpers: Vec<(usize, usize)>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StructureEdge {
    pub rule: String,
    pub premises: Vec<usize>,
    pub conclusion: usize,
}

impl StructureView {
    /// A proof is a derivation structure too.
    pub fn of_proof(vertices: &[AnswerVertex]) -> Self {
        let vertex = |v: &AnswerVertex| StructureVertex {
            sentence: v.sentence.clone(),
            axiom: v.rule.is_none(),
            assumed: v.assumed,
            helpers: v.helpers.clone(),
        };
        let edges = vertices.iter().enumerate().filter_map(|(conclusion, vertex)| {
            Some(StructureEdge { rule: vertex.rule.clone()?, premises: vertex.premises.clone(), conclusion })
        });
        let goal = vertices.last().map(|sink| sink.sentence.clone());
        Self {
            version: VERSION,
            goal,
            vertices: vertices.iter().map(vertex).collect(),
            edges: edges.collect(),
            capped: false,
        }
    }
}
