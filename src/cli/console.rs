//! Reading the files that are named, and writing results and diagnostics.

use std::io::{self, IsTerminal, Write};
use std::path::Path;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

use crate::engine::{Count, TextFiles};
use crate::read::{Diagnostic, Input, Source, Text};

pub fn name_of(path: &Path) -> String {
    if path == "-" { "standard input".into() } else { path.display().to_string() }
}

pub fn open(path: &Path) -> Result<Source<'static>, Diagnostic> {
    let name = name_of(path);
    if path == "-" {
        return Ok(Source { name, bytes: Box::new(io::stdin()) });
    }
    match std::fs::File::open(path) {
        Ok(file) => Ok(Source { name, bytes: Box::new(file) }),
        Err(error) => Err(Diagnostic::new(format!("cannot read {name}: {error}"))),
    }
}

/// For a file that the user did not name. A pipe or a device is not opened, since reading it may never end.
pub fn open_if_there(path: &str) -> Option<Source<'static>> {
    let path = Path::new(path);
    if path.is_file() && path != "-" { open(path).ok() } else { None }
}

pub fn read_text(path: &Path) -> Result<String, Diagnostic> {
    Text::open(open(path)?)?.read_whole()
}

/// Writes to standard output. A reader that has had enough, such as `head`, is no error.
pub fn print(text: &str) -> Result<(), Diagnostic> {
    match io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Diagnostic::new(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

pub fn json_line(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("answers are valid JSON") + "\n"
}

pub fn note(text: &str) {
    let _ = writeln!(io::stderr(), "note: {text}");
}

/// Keeps a count on one line of a terminal, and clears it at the end.
pub fn show_progress(done: usize, total: usize, things: &str) {
    if (Count { done, total }.is_new_percent() || done == total) && io::stderr().is_terminal() {
        let count = if done == total { String::new() } else { format!("{done} of {total} {things}") };
        let _ = write!(io::stderr(), "\r\x1b[K{count}\r");
    }
}

/// Shows a diagnostic with its line. `files` are those that the typed axioms came from.
pub fn report(level: Level<'_>, diagnostic: &Diagnostic, files: &TextFiles) {
    let mut diagnostic = diagnostic.clone();
    let mut file = "";
    if let Some(place) = diagnostic.place.as_mut().filter(|place| place.input == Input::Axioms) {
        (file, place.line) = files.locate(place.line).unwrap_or(("axioms", place.line));
    }
    let mut group = Group::with_title(level.primary_title(diagnostic.headline()));
    if let Some(place) = &diagnostic.place
        && let Some(line) = &place.excerpt
    {
        let offset = |column: usize| line.char_indices().nth(column - 1).map_or(line.len(), |(offset, _)| offset);
        let path = match &place.input {
            Input::Axioms => file,
            Input::Goal => "goal",
            Input::Named(name) => name,
        };
        let span = AnnotationKind::Primary.span(offset(place.column)..offset(place.column + place.length));
        group = group.element(Snippet::source(line).line_start(place.line).path(path).annotation(span));
    }
    let group = group.elements(diagnostic.hint.iter().map(|hint| Level::HELP.message(hint)));
    let renderer = if io::stderr().is_terminal() && std::env::var_os("NO_COLOR").is_none() {
        Renderer::styled()
    } else {
        Renderer::plain()
    };
    let _ = writeln!(io::stderr(), "{}", renderer.render(&[group]));
}
