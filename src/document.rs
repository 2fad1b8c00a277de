//! A problem with its settings and its view, and the formats in which it is linked and stored.

use std::rc::Rc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::inflate::TINFLStatus;
use serde::{Deserialize, Serialize};

use crate::engine::{Move, Query};
use crate::examples::Example;
use crate::logic::NameStyle;
use crate::read::{Diagnostic, notation};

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
    /// Whether the comparison has the proofs of the other calculus too.
    pub both_calculi: bool,
    pub fold_runs: bool,
    pub names: NameStyle,
    pub practice: Vec<Move>,
    /// The names of the files that the text adds to.
    pub files: Vec<String>,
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
        document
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
        let json = Some(self).filter(|_| self.files.is_empty() && self.text.len() < LARGEST_UNPACKED)?.to_stored();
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
