//! Refuses, before a library sees it, input that would overflow its stack or fill the memory.

use rustc_hash::FxHashMap;

use super::{Job, next_unescaped};
use crate::read::{Diagnostic, FILE_SIZE_LIMIT, NESTING_LIMIT, Syntax};

/// The longest text that one XML entity may stand for.
const ENTITY_LIMIT: usize = 1 << 16;

pub fn check(job: &Job) -> Result<(), Diagnostic> {
    // A level of a concept takes two elements in RDF/XML, and a bracket and a list in Turtle.
    let too_deep = match job.syntax {
        Syntax::RdfXml | Syntax::OwlXml => {
            check_entities(job)?;
            // The parsers take a file that ends between two elements for a whole one.
            if element_depths(job.text).map(|(_, change)| change).sum::<isize>() > 0
                && !job.text.trim_end().ends_with("RDF>")
                && !job.text.trim_end().ends_with("Ontology>")
            {
                return Err(job.syntax_error(Some(job.text.len()), "it ends inside an element"));
            }
            first_too_deep(element_depths(job.text), 2 * NESTING_LIMIT + 8)
        }
        Syntax::Turtle => first_too_deep(bracket_depths(job.text), 2 * NESTING_LIMIT + 8),
        Syntax::Manchester => {
            first_too_deep(bracket_depths(job.text), NESTING_LIMIT + 8).or_else(|| first_long_prefix(job.text))
        }
        _ => first_too_deep(bracket_depths(job.text), NESTING_LIMIT + 8),
    };
    too_deep.map_or(Ok(()), |offset| Err(job.error_at(offset, too_deep_message())))
}

pub fn too_deep_message() -> String {
    format!("an expression is nested more than {NESTING_LIMIT} deep")
}

fn first_too_deep(mut changes: impl Iterator<Item = (usize, isize)>, limit: usize) -> Option<usize> {
    let mut depth = 0usize;
    let too_deep = changes.find(|&(_, change)| {
        depth = depth.saturating_add_signed(change);
        depth > limit
    });
    too_deep.map(|(offset, _)| offset)
}

/// Manchester syntax nests without brackets too: `r some s some not …`.
fn first_long_prefix(text: &str) -> Option<usize> {
    let change = |word: &str| match word {
        "some" | "only" | "not" | "min" | "max" | "exactly" => 1,
        _ if word == "and" || word == "or" || word.ends_with([',', ':', ')']) => isize::MIN,
        _ => 0,
    };
    let words = text.split_ascii_whitespace().map(|word| (word.as_ptr().addr() - text.as_ptr().addr(), change(word)));
    first_too_deep(words, NESTING_LIMIT)
}

/// The offset of each tag, and what it does to the depth.
fn element_depths(text: &str) -> impl Iterator<Item = (usize, isize)> {
    let mut position = 0;
    std::iter::from_fn(move || {
        let start = position + text[position..].find('<')?;
        let tag = &text[start..];
        let end =
            [("<!--", "-->"), ("<![CDATA[", "]]>")].iter().find(|(open, _)| tag.starts_with(open)).map_or(">", |p| p.1);
        let tag = &tag[..tag.find(end)?];
        position = start + tag.len();
        let is_flat = tag.starts_with("<!") || tag.starts_with("<?") || tag.ends_with('/');
        Some((start, if tag.starts_with("</") { -1 } else { isize::from(!is_flat) }))
    })
}

/// The offset of each bracket outside strings, IRIs and comments, and what it does to the depth.
fn bracket_depths(text: &str) -> impl Iterator<Item = (usize, isize)> {
    let bytes = text.as_bytes();
    let mut position = 0;
    std::iter::from_fn(move || {
        loop {
            let start = position;
            position += 1;
            let closes: &[u8] = match bytes.get(start)? {
                b'(' | b'[' => return Some((start, 1)),
                b')' | b']' => return Some((start, -1)),
                b'"' if bytes[start..].starts_with(b"\"\"\"") => {
                    position = text[start + 3..].find("\"\"\"").map_or(text.len(), |end| start + end + 6);
                    continue;
                }
                b'"' => b"\"",
                b'<' => b"> \n",
                b'#' => b"\n",
                _ => continue,
            };
            position = next_unescaped(bytes, position, closes) + 1;
        }
    })
}

fn check_entities(job: &Job) -> Result<(), Diagnostic> {
    let mut lengths: FxHashMap<&str, usize> = FxHashMap::default();
    let expanded = |text: &str, lengths: &FxHashMap<&str, usize>| {
        let references = text.split('&').skip(1).filter_map(|rest| lengths.get(rest.split(';').next()?));
        references.fold(text.len(), |total, length| total.saturating_add(*length))
    };
    for (offset, _) in job.text.match_indices("<!ENTITY") {
        let mut parts = job.text[offset + "<!ENTITY".len()..].splitn(3, ['"', '\'']);
        let (name, value) = (parts.next().unwrap_or_default().trim(), parts.next().unwrap_or_default());
        let length = expanded(value, &lengths);
        if length > ENTITY_LIMIT {
            return Err(job.error_at(offset, "this XML entity expands to more than the limit of 64 kB"));
        }
        lengths.insert(name, length);
    }
    if !lengths.is_empty() && expanded(job.text, &lengths) > FILE_SIZE_LIMIT {
        return Err(job.error_at(0, "with its XML entities expanded, the file is larger than the limit of 256 MB"));
    }
    Ok(())
}
