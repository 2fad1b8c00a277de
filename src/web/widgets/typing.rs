//! What a field does as one types: it turns keyboard spellings into symbols, and offers names.

use std::ops::Range;

use web_sys::InputEvent;

use crate::logic::spelling::is_name_char;
use crate::read::notation::{Lexer, Token, shorthand};
use crate::teach::sheet::is_prose;
use crate::unicode::lowercase;
use crate::web::dom;

/// Names are looked for in no more of the axioms than this many bytes.
const SEARCHED: usize = 100_000;

/// The byte after a character that was just typed. `None` for any other change, such as a paste, and in prose.
pub fn caret_after_key(event: &InputEvent, text: &str) -> Option<usize> {
    if event.data()?.chars().count() != 1 {
        return None;
    }
    let caret = dom::byte_offset(text, dom::control(event).selection_start().ok()??);
    if is_prose(&text[line_start(text, caret)..]) { None } else { Some(caret) }
}

fn line_start(text: &str, caret: usize) -> usize {
    text[..caret].rfind('\n').map_or(0, |newline| newline + 1)
}

/// Types its symbol over a spelling that ends at the caret, as an edit of its own, so that one Undo takes it back.
/// If that is done, the field has had another input event.
pub fn replace_shorthand(event: &InputEvent, text: &str, caret: usize) -> bool {
    let start = line_start(text, caret);
    let Some(replacement) = shorthand::completed(&text[start..caret]) else { return false };
    // An input method would lose its place.
    if event.is_composing() {
        return false;
    }
    let control = dom::control(event);
    let _ = control.set_selection_start(Some(dom::utf16_length(&text[..start + replacement.bytes.start])));
    let is_done = dom::type_text(&replacement.symbol);
    if !is_done {
        let _ = control.set_selection_start(Some(dom::utf16_length(&text[..caret])));
    }
    is_done
}

/// Undo selects the spelling that it brings back, and the next key would type over it.
pub fn deselect_shorthand(event: &InputEvent, text: &str) {
    let control = dom::control(event);
    let Ok(Some(end)) = control.selection_end() else { return };
    let caret = dom::byte_offset(text, end);
    if shorthand::completed(&text[line_start(text, caret)..caret]).is_some() {
        let _ = control.set_selection_start(Some(end));
    }
}

/// The name, or open quote, that ends at the caret.
pub fn word_before(text: &str, caret: usize) -> Option<Range<usize>> {
    let start = line_start(text, caret);
    let (token, bytes) = Lexer::new(&text[start..caret]).last()?;
    let is_at_end = start + bytes.end == caret && !text[caret..].starts_with(is_name_char);
    let is_begun = matches!(token, Token::Word | Token::Unclosed) && bytes.len() > 1;
    (is_begun && is_at_end).then(|| start + bytes.start..caret)
}

/// The names of the typed axioms that begin with `word`, and then those that have it further in.
pub fn typed_names<'a>(axioms: &'a str, word: &str) -> Vec<&'a str> {
    let wanted = lowercase(word.trim_start_matches('\''));
    let axioms = &axioms[..axioms.floor_char_boundary(SEARCHED)];
    let mut beginning = Vec::new();
    let mut containing = Vec::new();
    for (token, bytes) in Lexer::new(axioms) {
        let name = &axioms[bytes];
        if !matches!(token, Token::Word | Token::Quoted) || name == word {
            continue;
        }
        match lowercase(name.trim_start_matches('\'')).find(&wanted) {
            Some(0) => beginning.push(name),
            Some(_) if wanted.len() > 3 => containing.push(name),
            _ => {}
        }
    }
    [beginning, containing].concat()
}

pub fn occurrences(axioms: &str, word: &str) -> usize {
    let axioms = &axioms[..axioms.floor_char_boundary(SEARCHED)];
    Lexer::new(axioms).filter(|(_, bytes)| axioms[bytes.clone()] == *word).count()
}
