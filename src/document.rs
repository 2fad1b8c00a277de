//! A problem with its settings and its view, and the formats in which it is linked and stored.

use std::rc::Rc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::inflate::TINFLStatus;
use serde::{Deserialize, Serialize};

use crate::engine::Query;
use crate::examples::{EXAMPLES, Example};
use crate::explain::SetKind;
use crate::layout::Layout;
use crate::logic::{Dialect, NameStyle};
use crate::read::{Diagnostic, notation};
use crate::teach::Move;

/// The version of links and of stored documents.
const VERSION: u32 = 1;
/// Longer links do not survive mail and chat programs.
const LONGEST_LINK: usize = 16_000;
/// The most bytes that a link may unpack to.
const LARGEST_UNPACKED: usize = 1 << 20;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Proof,
    Read,
    Compare,
    Structure,
    Search,
    Practice,
    Complexity,
    NormalForm,
    Table,
    Why,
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
    pub practice: Vec<Move>,
    /// The names of the files that the text adds to.
    pub files: Vec<String>,
    /// The axioms, of those files or typed, that are not to be used, in functional syntax.
    pub switched_off: Vec<String>,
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

    pub fn is_first_screen(&self) -> bool {
        *self == Self::from_example(&EXAMPLES[0])
    }

    /// Whether it holds anything that the gallery could not give back.
    pub fn is_work(&self) -> bool {
        let is_typed = !self.text.trim().is_empty()
            && EXAMPLES.iter().all(|example| Self::from_example(example).text != self.text);
        is_typed || !self.practice.is_empty() || !self.switched_off.is_empty()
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

    /// Whether this is a later state of the same work, so that keeping `earlier` beside it would add nothing.
    pub fn supersedes(&self, earlier: &Self) -> bool {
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
    pub fn to_fragment(&self) -> Option<String> {
        if !self.files.is_empty() || self.text.len() >= LARGEST_UNPACKED {
            return None;
        }
        let json = self.to_stored();
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(json.as_bytes(), 6);
        let fragment = format!("v{VERSION}.{}", BASE64_URL_SAFE_NO_PAD.encode(packed));
        (fragment.len() <= LONGEST_LINK && json.len() <= LARGEST_UNPACKED).then_some(fragment)
    }

    pub fn from_fragment(fragment: &str) -> Result<Self, Diagnostic> {
        let damaged =
            || Diagnostic::new("this link is damaged").hint("it may have been cut short on its way; ask for it again");
        let (version, packed) = fragment.strip_prefix('v').and_then(|rest| rest.split_once('.')).ok_or_else(damaged)?;
        if version.parse::<u32>().map_err(|_| damaged())? > VERSION {
            return Err(
                Diagnostic::new("this link was made by a newer version of Elucidate").hint("reload the page to get it")
            );
        }
        let packed = BASE64_URL_SAFE_NO_PAD.decode(packed).map_err(|_| damaged())?;
        let json =
            miniz_oxide::inflate::decompress_to_vec_zlib_with_limit(&packed, LARGEST_UNPACKED).map_err(|error| {
                match error.status {
                    TINFLStatus::HasMoreOutput => Diagnostic::new("this link unpacks to more than the limit of 1 MB"),
                    _ => damaged(),
                }
            })?;
        str::from_utf8(&json).ok().and_then(Self::from_stored).ok_or_else(damaged)
    }
}
