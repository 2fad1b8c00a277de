//! Finds the hand-ins in the files and links that a tutor has received.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::hand_in::{FORMAT, HandIn, LINK};
use super::tasks::title_of;
use crate::link::{LARGEST_UNPACKED, LONGEST_LINK};
use crate::read::Diagnostic;

/// In bytes.
pub const LARGEST_HAND_IN: usize = LARGEST_UNPACKED;

/// What a tutor has received as one hand-in, and has not read yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    /// The name of its file, or of its place in a list of links.
    pub source: String,
    /// JSON or a link, or why there is neither.
    pub content: Result<Rc<str>, String>,
}

impl Submission {
    /// A text is one hand-in, unless it is a list of links.
    pub fn all_in(source: &str, text: &str) -> Vec<Self> {
        if text.len() > LARGEST_HAND_IN {
            return vec![Self::too_large(source)];
        }
        let mut submissions = Vec::new();
        for (number, line) in unwrapped(text) {
            for fragment in fragments(&line) {
                submissions.push(Self { source: format!("{source}, line {number}"), content: Ok(fragment.into()) });
            }
        }
        if submissions.is_empty() || text.trim_start().starts_with('{') {
            return vec![Self { source: source.into(), content: Ok(text.into()) }];
        }
        if let [only] = &mut submissions[..] {
            only.source = source.into();
        }
        submissions
    }

    pub fn too_large(source: &str) -> Self {
        Self { source: source.into(), content: Err("it is larger than the limit of 1 MB".into()) }
    }

    /// Whether a text is meant as one or more hand-ins, however damaged.
    pub fn is_in(text: &str) -> bool {
        let is_json = text.trim_start().starts_with('{') && text.contains(FORMAT);
        // An IRI or a comment can have `#h1.` too, but hardly with zlib's header after it.
        let is_zlib = |fragment: &str| {
            LINK.split(fragment).is_some_and(|(_, rest)| rest.starts_with("eJ") || rest.starts_with("eN"))
        };
        is_json || text.split_whitespace().next().is_some_and(|first| fragments(first).any(is_zlib))
    }

    pub fn read(&self) -> Result<HandIn, Diagnostic> {
        match &self.content {
            Err(reason) => Err(Diagnostic::new(reason)),
            Ok(text) if text.trim().is_empty() => Err(Diagnostic::new("it is empty")),
            Ok(text) if LINK.split(text).is_some() => HandIn::from_json(&LINK.unpack(text)?),
            Ok(text) if title_of(text).is_some() => Err(Diagnostic::new("it is a sheet, and no hand-in")),
            Ok(text) => HandIn::from_json(text),
        }
    }
}

/// What follows the `#` of each link to a hand-in. Mail puts brackets and full stops around those.
fn fragments(line: &str) -> impl Iterator<Item = &str> {
    line.split('#').skip(1).filter_map(|rest| {
        let (_, packed) = LINK.split(rest)?;
        let after = packed.trim_start_matches(is_packed);
        Some(&rest[..rest.len() - after.len()])
    })
}

fn is_packed(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '-' || c == '_'
}

/// Each line with its number, and with the rest of any link that mail has broken over further lines.
fn unwrapped(text: &str) -> Vec<(usize, String)> {
    let mut lines: Vec<(usize, String)> = Vec::new();
    for (number, line) in (1..).zip(text.lines().map(str::trim)) {
        let ends_in_cut_link = |before: &str| {
            fragments(before).last().is_some_and(|link| before.ends_with(link) && LINK.unpack(link).is_err())
        };
        match lines.last_mut() {
            Some((_, before)) if !line.contains('#') && before.len() < LONGEST_LINK && ends_in_cut_link(before) => {
                *before += line
            }
            _ => lines.push((number, line.into())),
        }
    }
    lines
}
