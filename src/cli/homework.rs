//! `elucidate sheet` and `mark`

use std::path::Path;

use annotate_snippets::Level;

use super::arguments::{MarkArguments, MarkFormat, SheetArguments};
use super::console::{name_of, open, print, read_text};
use super::run::{Ended, Exit, Run};
use crate::read::{Diagnostic, Text};
use crate::teach::sheet::{self, LARGEST_HAND_IN, Sheet, Submission};

pub fn typeset(run: &mut Run, SheetArguments { sheet, solutions }: SheetArguments) -> Ended {
    print(&sheet::latex(&load(run, &sheet)?, solutions)?)?;
    Ok(Exit::Yes)
}

pub fn mark(run: &mut Run, MarkArguments { sheet, hand_ins, format }: MarkArguments) -> Ended {
    let sheet = load(run, &sheet)?;
    let mut submissions = Vec::new();
    for (number, path) in (1..).zip(&hand_ins) {
        let argument = path.to_string_lossy();
        if Submission::is_in(&argument) && !path.exists() {
            submissions.extend(Submission::all_in(&format!("link {number}"), &argument));
            continue;
        }
        match beginning_of(path) {
            Ok(text) => submissions.extend(Submission::all_in(&name_of(path), &text)),
            Err(error) => submissions.push(Submission { source: name_of(path), content: Err(error.message) }),
        }
    }
    let marks = sheet::mark(&sheet, &submissions)?;
    print(&match format {
        MarkFormat::Text => marks.to_text(),
        MarkFormat::Csv => marks.to_csv(),
    })?;
    Ok(Exit::Yes)
}

fn load(run: &mut Run, path: &Path) -> Result<Sheet, Diagnostic> {
    let text = read_text(path)?;
    run.add_text_file(&name_of(path), &text);
    let (sheet, outline) = sheet::outline(&text)?;
    for warning in &outline.warnings {
        run.report(Level::WARNING, warning);
    }
    Ok(sheet)
}

/// All of a hand-in, and enough of any other file to see that it is too large for one.
fn beginning_of(path: &Path) -> Result<String, Diagnostic> {
    if path.is_dir() {
        return Err(Diagnostic::new(format!("it is a folder; for its files, write {}", path.join("*").display())));
    }
    let mut text = Text::open(open(path)?)?;
    while text.rest().len() <= LARGEST_HAND_IN && text.load_more() {}
    text.conclude(Ok(()))?;
    Ok(text.rest().into())
}
