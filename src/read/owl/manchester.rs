//! Prepares Manchester syntax for horned-owl, which refuses `that`, and annotations on a later fact or characteristic.

use std::iter::Peekable;
use std::ops::Range;

use super::next_unescaped;

const ANNOTATIONS: &str = "Annotations:";

/// The text with `and` for `that`, and spaces for the annotations that follow a comma. Those annotate an axiom or
/// another annotation, and so are never the label of a name. Errors keep their offsets.
pub fn simplified(text: &str) -> Vec<u8> {
    let mut simple = text.as_bytes().to_vec();
    let mut words = words(text).peekable();
    while let Some((word, bytes)) = words.next() {
        if word == "that" {
            simple[bytes].copy_from_slice(b"and ");
        } else if word == ","
            && let Some((_, keyword)) = words.next_if(|(word, _)| *word == ANNOTATIONS)
            && let Some(end) = end_of_annotations(&mut words)
        {
            simple[keyword.start..end].fill(b' ');
        }
    }
    simple
}

type Word<'a> = (&'a str, Range<usize>);

/// Skips a list of properties with their values, each of which may have a list of its own in front.
fn end_of_annotations<'a>(words: &mut Peekable<impl Iterator<Item = Word<'a>>>) -> Option<usize> {
    let mut open_lists = 1;
    loop {
        if words.next()?.0 == ANNOTATIONS {
            open_lists += 1;
            continue;
        }
        let (_, value) = words.next()?;
        if words.next_if(|(word, _)| *word == ",").is_none() {
            open_lists -= 1;
        }
        if open_lists == 0 {
            return Some(value.end);
        }
    }
}

/// Each comma, and what stands between commas and spaces. Strings and IRIs stay whole, and comments are skipped.
fn words(text: &str) -> impl Iterator<Item = Word<'_>> {
    let (bytes, mut position) = (text.as_bytes(), 0);
    std::iter::from_fn(move || {
        while let byte @ (b'#' | b' ' | b'\t' | b'\n') = *bytes.get(position)? {
            position = if byte == b'#' { next_unescaped(bytes, position, b"\n") } else { position + 1 };
        }
        let start = position;
        position += usize::from(bytes[start] == b',');
        while let Some(&byte) = bytes.get(position).filter(|byte| bytes[start] != b',' && !b", \t\n".contains(byte)) {
            position = match byte {
                b'"' => bytes.len().min(next_unescaped(bytes, position + 1, b"\"") + 1),
                b'<' => next_unescaped(bytes, position + 1, b"> \n"),
                _ => position + 1,
            };
        }
        Some((&text[start..position], start..position))
    })
}
