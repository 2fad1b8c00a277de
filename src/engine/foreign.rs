//! Finding a sentence in a derivation structure that was read from a file.

use crate::calculus::file::Foreign;
use crate::logic::{Sentence, Terms, Theory};
use crate::read::{Diagnostic, Input, notation};

pub(super) fn find_foreign(theory: &Theory, foreign: &Foreign, text: &str) -> Result<Sentence, Diagnostic> {
    let structure = &foreign.structure;
    let labels = || [&foreign.goal].into_iter().chain(structure.vertices().map(|vertex| structure.label(vertex)));
    // A sentence of another logic is found by its text, and one of ours in any spelling.
    let mut terms = Terms::default();
    let mut read = |text: &str| Some(notation::read_sentence(&mut terms, &Input::Goal, text).ok()?.0.sentence);
    let is_written =
        |label: &&Sentence| [theory.terms.show(label), theory.terms.evee(label)].contains(&text.trim().into());
    let found = labels().find(is_written).or_else(|| {
        let wanted = read(text)?;
        labels().find(|label| read(&theory.terms.show(label)).as_ref() == Some(&wanted))
    });
    let missing =
        || Diagnostic::new(format!("the file has no sentence {text}")).hint("only its own can be asked about");
    found.cloned().ok_or_else(missing)
}
