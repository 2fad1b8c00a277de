//! Sheets and hand-ins that come to the page, as files or as a link.

use gloo::file::File;
use gloo::file::futures::read_as_text;

use super::state::State;
use super::storage;
use crate::document::{Document, SheetView};
use crate::teach::sheet::{LARGEST_HAND_IN, Submission, is_sheet, title_of};

#[derive(Default)]
pub struct Handed {
    sheet: Option<String>,
    pub submissions: Vec<Submission>,
}

impl Handed {
    /// `None` if they are no homework. Otherwise each file but the sheet gets a row among the marks, whatever it is.
    pub async fn read(files: &[File], expects_hand_ins: bool) -> Option<Self> {
        let mut handed = Self::default();
        let mut is_homework = expects_hand_ins;
        for file in files {
            let source = file.name();
            if file.size() > LARGEST_HAND_IN as u64 {
                handed.submissions.push(Submission::too_large(&source));
                continue;
            }
            let Ok(text) = read_as_text(file).await else {
                handed.submissions.push(Submission { source, content: Err("it could not be read".into()) });
                continue;
            };
            let text = text.replace("\r\n", "\n").replace('\r', "\n");
            // Among hand-ins, a sheet may be a student's, and must not take the place of the tutor's.
            if is_sheet(&source, &text) && handed.sheet.is_none() && !expects_hand_ins {
                handed.sheet = Some(text);
                is_homework = true;
            } else {
                handed.submissions.extend(Submission::all_in(&source, &text));
                is_homework |= Submission::is_in(&text);
            }
        }
        is_homework.then_some(handed)
    }

    pub fn from_link(fragment: &str) -> Option<Self> {
        let link = format!("#{fragment}");
        Submission::is_in(&link).then(|| Self { sheet: None, submissions: Submission::all_in("a link", &link) })
    }

    pub fn show(self, state: &mut State) {
        let view = match state.document.sheet {
            _ if !self.submissions.is_empty() => SheetView::Mark,
            Some(tutors) if tutors != SheetView::Solve => tutors,
            _ => SheetView::Solve,
        };
        let sheet = match self.sheet {
            Some(sheet) => sheet,
            None if state.document.sheet.is_some() => state.document.text.to_string(),
            None => String::new(),
        };
        state.open(Document::from_sheet(&sheet, view), None);
        for submission in self.submissions {
            if !state.submissions.contains(&submission) {
                state.submissions.push(submission);
            }
        }
    }

    /// A link opens in a tab of its own, so its sheet is the latest with that title that was open for writing or marking.
    pub fn with_tutors_sheet(self, current: &Document) -> Self {
        let title = self.submissions.first().and_then(|own| own.read().ok()).map(|hand_in| hand_in.sheet);
        let is_it = |document: &Document| {
            document.sheet.is_some_and(|view| view != SheetView::Solve) && title_of(&document.text) == title.as_deref()
        };
        let found = [current.clone()].into_iter().chain(storage::earlier()).find(is_it);
        Self { sheet: Some(found.map(|document| document.text.to_string()).unwrap_or_default()), ..self }
    }
}
