//! Finds the hand-ins in the files and links that a tutor has received.

use std::rc::Rc;

use base64::prelude::{BASE64_URL_SAFE_NO_PAD, Engine};
use miniz_oxide::inflate::decompress_to_vec_zlib_with_limit;
use percent_encoding::percent_decode_str;
use serde::{Deserialize, Serialize};

use super::hand_in::{FORMAT, HandIn, LINK};
use super::tasks::title_of;
use crate::link::{LARGEST_UNPACKED, LONGEST_LINK, LinkFormat};
use crate::read::Diagnostic;

/// In bytes.
pub const LARGEST_HAND_IN: usize = LARGEST_UNPACKED;
/// The links that the page makes of a sheet, or of any other problem.
const LINK_TO_PAGE: LinkFormat = LinkFormat { letter: 'v', version: 1 };
/// How much of a faulty line its row quotes, in characters.
const LONGEST_QUOTE: usize = 60;

/// What a tutor has received as one hand-in, and has not read yet.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Submission {
    /// The name of its file, or of its place in a list of links.
    pub source: String,
    /// JSON or a link, or why there is neither.
    pub content: Result<Rc<str>, String>,
}

impl Submission {
    /// A file is one hand-in, unless it has links to some. Then each line with any link counts, and the words around
    /// those lines are taken for a mail's.
    pub fn all_in(source: &str, text: &str) -> Vec<Self> {
        if text.len() > LARGEST_HAND_IN {
            return vec![Self::too_large(source)];
        }
        let mut lines = unwrapped(text);
        if text.trim_start().starts_with('{') || lines.iter().all(|line| fragments(&line.text).next().is_none()) {
            return vec![Self { source: source.into(), content: Ok(text.into()) }];
        }
        lines.retain(|line| line.text.split_whitespace().any(is_link));
        let mut submissions = Self::of_lines(source, &lines);
        if let [only] = &mut submissions[..] {
            only.source = source.into();
        }
        submissions
    }

    /// At least one for each line that is not blank, so that no student goes missing.
    pub fn pasted(source: &str, text: &str) -> Vec<Self> {
        let text_alone = text.trim();
        let is_one_file = text_alone.starts_with('{') && text_alone.ends_with('}') && text.matches(FORMAT).count() == 1;
        if is_one_file || text.len() > LARGEST_HAND_IN {
            return Self::all_in(source, text);
        }
        Self::of_lines(source, &unwrapped(text))
    }

    fn of_lines(source: &str, lines: &[Line]) -> Vec<Self> {
        let mut submissions = Vec::new();
        for Line { number, text } in lines {
            let mut contents: Vec<_> = fragments(text).map(|fragment| Ok(fragment.into())).collect();
            if contents.is_empty() {
                contents.push(if text.starts_with('{') {
                    Ok(text.as_str().into())
                } else {
                    Err(fault_of(text).into())
                });
            }
            for content in contents {
                let mut source = format!("{source}, line {number}");
                if !content.as_ref().is_ok_and(|own: &Rc<str>| own.starts_with('{') || LINK.unpack(own).is_ok()) {
                    source += &format!(": {}", quote(text));
                }
                submissions.push(Self { source, content });
            }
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
        is_json || text.split_whitespace().next().is_some_and(|first| fragments(&decoded(first)).any(is_zlib))
    }

    pub fn read(&self) -> Result<HandIn, Diagnostic> {
        match &self.content {
            Err(reason) => Err(Diagnostic::new(reason)),
            Ok(text) if text.trim().is_empty() => Err(Diagnostic::new("it is empty")),
            Ok(text) if LINK.split(text).is_some() => HandIn::from_json(&LINK.unpack(text)?),
            Ok(text) if title_of(text).is_some() => Err(Diagnostic::new("it is a sheet, and no hand-in")),
            Ok(text) if !text.trim().contains('\n') && links_to_page(text) => Err(Diagnostic::new(fault_of(text))),
            Ok(text) => HandIn::from_json(text),
        }
    }

    /// The name comes early in a hand-in, so it outlasts most cuts.
    pub(super) fn student_of_cut_link(&self) -> Option<String> {
        let (_, packed) = LINK.split(self.content.as_ref().ok()?)?;
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(packed.get(..packed.len() / 4 * 4)?).ok()?;
        let start = decompress_to_vec_zlib_with_limit(&bytes, LARGEST_UNPACKED).unwrap_or_else(|error| error.output);
        let start = String::from_utf8_lossy(&start);
        let (_, name) = start.split_once("\"student\":")?;
        String::deserialize(&mut serde_json::Deserializer::from_str(name)).ok()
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

fn links_to_page(text: &str) -> bool {
    text.split('#').skip(1).any(|rest| LINK_TO_PAGE.split(rest).is_some())
}

fn is_link(word: &str) -> bool {
    word.contains("://") || links_to_page(word) || fragments(word).next().is_some()
}

/// For a line without a link to a hand-in.
fn fault_of(line: &str) -> &'static str {
    if links_to_page(line) {
        "it is a link to a sheet or a problem, and has no answers; ask for the link under Hand in"
    } else if is_link(line) {
        "this link has no hand-in, and may have been cut short"
    } else {
        "it is no link to a hand-in"
    }
}

/// The words beside the link, which may be a student's name, or else how the line begins.
fn quote(line: &str) -> String {
    let words: Vec<&str> = line.split_whitespace().filter(|word| !is_link(word)).collect();
    let words = words.join(" ");
    let text = if words.is_empty() { line } else { words.trim_end_matches([':', ',', ';']) };
    match text.char_indices().nth(LONGEST_QUOTE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}

/// A mail filter puts a link into one of its own, in percent-encoding, and a second filter may do so again.
fn decoded(line: &str) -> String {
    let mut line = line.to_owned();
    for _ in 0..3 {
        line = percent_decode_str(&line).decode_utf8_lossy().into_owned();
    }
    line
}

struct Line {
    /// Counted from 1.
    number: usize,
    text: String,
}

/// The lines that are not blank, each with the rest of any link that mail has broken over further lines.
fn unwrapped(text: &str) -> Vec<Line> {
    let written: Vec<&str> = text.lines().map(str::trim).collect();
    let mut lines = Vec::new();
    let mut next = 0;
    while let Some(&line) = written.get(next) {
        next += 1;
        if line.is_empty() {
            continue;
        }
        let mut text = if line.starts_with('{') { line.into() } else { decoded(line) };
        let count = lines_that_complete(&text, &written[next..]);
        text.extend(written[next..][..count].iter().copied());
        lines.push(Line { number: next, text });
        next += count;
    }
    lines
}

/// How many of the `later` lines it takes to complete a link at the end of `line`. It is 0 if they do not, since they
/// may then be about other students.
fn lines_that_complete(line: &str, later: &[&str]) -> usize {
    let Some(start) = fragments(line).last().filter(|link| line.ends_with(link) && LINK.unpack(link).is_err()) else {
        return 0;
    };
    let mut link = start.to_owned();
    for (count, line) in (1..).zip(later) {
        let rest = line.trim_start_matches(is_packed);
        link += &line[..line.len() - rest.len()];
        if LINK.unpack(&link).is_ok() {
            return count;
        }
        if !rest.is_empty() || link.len() > LONGEST_LINK {
            break;
        }
    }
    0
}
