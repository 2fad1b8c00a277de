//! A sheet without its comments, in which a tutor may keep solutions.

use crate::read::notation::{Lexer, OPAQUE_DIRECTIVE, Token};

/// The same sheet with the same tasks. In a title and in a `text:` line, `#` is an ordinary character, and stays.
pub fn students_text(sheet: &str) -> String {
    let mut text = String::new();
    for line in sheet.lines() {
        let kept = without_comment(line).trim_end();
        if !kept.is_empty() || line.trim().is_empty() {
            text += kept;
            text.push('\n');
        }
    }
    text
}

fn without_comment(line: &str) -> &str {
    let key = line.trim_start().split_once(':').map_or("", |(key, _)| key);
    if key.eq_ignore_ascii_case("sheet") || key.eq_ignore_ascii_case("text") || line.trim() == OPAQUE_DIRECTIVE {
        return line;
    }
    let comment = Lexer::new(line).find(|(token, _)| *token == Token::Comment);
    comment.map_or(line, |(_, bytes)| &line[..bytes.start])
}
