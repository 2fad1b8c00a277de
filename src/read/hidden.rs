//! Characters that come along with pasted text, and make two names differ that look the same.

use crate::logic::spelling::is_invisible;

/// The two joiners are not among them, since some scripts need those in words.
pub fn is_stray(character: char) -> bool {
    is_invisible(character) && !matches!(character, '\u{200c}' | '\u{200d}')
}

pub fn hidden_character(character: char) -> String {
    format!("a name has the character U+{:04X}, which does not show", u32::from(character))
}
