//! Sheets and hand-ins that come to the page, as files or as a link. A hand-in goes to a tutor's table of marks, or
//! back to its student.

use gloo::file::File;
use gloo::file::futures::read_as_text;

use super::state::{Notice, State};
use super::storage::documents;
use super::storage::piles::Pile;
use super::storage::progress::Solver;
use crate::document::{Document, SheetView};
use crate::examples::SHEET;
use crate::read::Diagnostic;
use crate::teach::sheet::{HandIn, LARGEST_HAND_IN, Submission, is_revision, is_sheet};

/// What the user has asked for by opening files.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Intent {
    /// They take the place of what is on the page.
    #[default]
    Replace,
    /// They join the open files, or the hand-ins that are being marked.
    Add,
    /// They are a tutor's own sheet.
    Mark,
}

#[derive(Clone, PartialEq)]
pub struct SheetFile {
    pub name: String,
    text: String,
}

#[derive(Default)]
pub struct Handed {
    sheets: Vec<SheetFile>,
    submissions: Vec<Submission>,
    /// A version of the sheet that is being marked. Only the tutor knows whether it is their own correction.
    other_version: Option<SheetFile>,
}

impl Handed {
    /// `None` if they are no homework. Otherwise each file but the sheet gets a row among the marks, whatever it is.
    pub async fn read(files: &[File], expects_hand_ins: bool) -> Option<Self> {
        let mut handed = Self::default();
        let mut is_homework = expects_hand_ins;
        for file in files {
            let name = file.name();
            if file.size() > LARGEST_HAND_IN as u64 {
                handed.submissions.push(Submission::too_large(&name));
                continue;
            }
            let Ok(text) = read_as_text(file).await else {
                handed.submissions.push(Submission { source: name, content: Err("it could not be read".into()) });
                continue;
            };
            let text = text.replace("\r\n", "\n").replace('\r', "\n");
            if is_sheet(&name, &text) {
                handed.sheets.push(SheetFile { name, text });
                is_homework = true;
            } else {
                handed.submissions.extend(Submission::all_in(&name, &text));
                is_homework |= Submission::is_in(&text);
            }
        }
        is_homework.then_some(handed)
    }

    pub fn from_link(fragment: &str) -> Option<Self> {
        let link = format!("#{fragment}");
        Submission::is_in(&link).then(|| Self { submissions: Submission::all_in("a link", &link), ..Self::default() })
    }

    /// Nothing in the files says who has opened them. A tutor's view, several hand-ins, or a sheet together with
    /// someone else's hand-in mean marking. A sheet alone, or a student's own hand-in, means solving.
    pub fn show(mut self, state: &mut State, intent: Intent) {
        let open = state.document.sheet.map(|_| state.document.text.to_string()).filter(|text| !text.is_empty());
        let is_tutor = intent == Intent::Mark || state.document.is_tutors();
        let brought = self.take_sheet(open.as_deref().filter(|_| intent == Intent::Add));
        match (brought, open) {
            (Some(sheet), _) if is_tutor => self.mark(state, &sheet),
            (Some(sheet), _) if self.submissions.is_empty() => open_sheet(state, &sheet, SheetView::Solve),
            (Some(sheet), _) if self.is_students_own(state) => self.give_back(state, &sheet),
            (Some(sheet), _) => self.mark(state, &sheet),
            (None, open) if is_tutor => self.mark(state, &open.unwrap_or_default()),
            (None, Some(open)) if self.submissions.len() > 1 => self.mark(state, &open),
            (None, Some(open)) if self.likeness(&open) > 0 => self.give_back(state, &open),
            (None, _) => self.show_with_known_sheet(state),
        }
    }

    fn hand_ins(&self) -> Vec<HandIn> {
        self.submissions.iter().filter_map(|submission| submission.read().ok()).collect()
    }

    /// How well the hand-ins fit a sheet, all together.
    fn likeness(&self, sheet: &str) -> usize {
        self.hand_ins().iter().map(|hand_in| hand_in.likeness(sheet) as usize).sum()
    }

    /// The sheet to go on with, if it is among the files. Any other sheet there was handed in by mistake.
    ///
    /// A student's copy must not take the place of the sheet that is `being_marked`, but next week's sheet must.
    fn take_sheet(&mut self, being_marked: Option<&str>) -> Option<String> {
        let mut sheets = std::mem::take(&mut self.sheets);
        let best = (0..sheets.len()).rev().max_by_key(|&index| self.likeness(&sheets[index].text));
        let takes_over = |&index: &usize| match being_marked {
            None => true,
            Some(open) if self.hand_ins().is_empty() => !is_revision(&sheets[index].text, open),
            Some(open) => self.likeness(&sheets[index].text) > self.likeness(open),
        };
        let taken = best.filter(takes_over).map(|index| sheets.remove(index).text);
        for sheet in sheets.into_iter().filter(|sheet| Some(sheet.text.as_str()) != being_marked) {
            self.submissions.push(Submission { source: sheet.name.clone(), content: Ok(sheet.text.as_str().into()) });
            if taken.is_none() && being_marked.is_some_and(|open| is_revision(&sheet.text, open)) {
                self.other_version = Some(sheet);
            }
        }
        taken
    }

    /// Whether it is one hand-in, that comes to a student's view or to the browser in which it was made.
    fn is_students_own(&self, state: &State) -> bool {
        let [submission] = &self.submissions[..] else { return false };
        let Ok(hand_in) = submission.read() else { return false };
        let was_made_here = Solver::Student.work_like(&hand_in).is_some_and(|work| work.student == hand_in.student);
        was_made_here || state.document.sheet == Some(SheetView::Solve)
    }

    /// Looks for the sheet among those that this browser has had open. Whoever has written or marked it is its tutor.
    pub fn show_with_known_sheet(self, state: &mut State) {
        let mut known = vec![Document::from_sheet(SHEET, SheetView::Solve)];
        known.extend(documents::earlier().into_iter().rev());
        known.push(state.document.clone());
        known.retain(|document| document.sheet.is_some() && self.likeness(&document.text) > 0);
        let best = known.into_iter().max_by_key(|document| (self.likeness(&document.text), document.is_tutors()));
        let sheet = best.as_ref().map_or("", |document| &document.text);
        if self.submissions.len() > 1 || best.as_ref().is_some_and(Document::is_tutors) {
            self.mark(state, sheet);
        } else {
            self.give_back(state, sheet);
        }
    }

    fn mark(mut self, state: &mut State, sheet: &str) {
        let mut view = state.document.sheet.filter(|_| state.document.is_tutors()).unwrap_or(SheetView::Mark);
        if !self.submissions.is_empty() {
            view = SheetView::Mark;
        }
        // The page has been asking for the sheet of these.
        if state.document.sheet.is_some() && state.document.text.is_empty() {
            let mut waiting = Pile::waiting();
            self.submissions.splice(0..0, waiting.all());
            waiting.clear();
            waiting.keep();
        }
        let mut pile = Pile::of(sheet);
        for submission in self.submissions {
            pile.add(submission);
        }
        pile.keep();
        open_sheet(state, sheet, view);
        if let Some(version) = self.other_version {
            state.notice = Some(Notice::OtherVersion(version));
        }
    }

    /// The hand-in waits until its sheet is shown, which may be in a later visit.
    fn give_back(self, state: &mut State, sheet: &str) {
        let mut waiting = Pile::waiting();
        waiting.clear();
        for submission in self.submissions {
            if let Err(error) = submission.read() {
                let refusal = format!("the hand-in from {} cannot be opened: {}", submission.source, error.message);
                state.notice = Some(Notice::Refused(Diagnostic::new(refusal)));
                return;
            }
            waiting.add(submission);
        }
        waiting.keep();
        open_sheet(state, sheet, SheetView::Solve);
    }
}

impl SheetFile {
    /// It then is no hand-in any more, and loses its row.
    pub fn mark_against(&self, state: &mut State) {
        let mut pile = Pile::of(&self.text);
        pile.submissions.retain(|submission| submission.source != self.name);
        pile.keep();
        open_sheet(state, &self.text, SheetView::Mark);
    }
}

/// For a student who has opened a sheet together with their own hand-in, and was taken for its tutor.
pub fn go_on_as_student(state: &mut State) {
    let sheet = state.document.text.clone();
    let mut pile = Pile::of(&sheet);
    let handed = Handed { submissions: pile.all(), ..Handed::default() };
    pile.clear();
    pile.keep();
    // Otherwise the tutor's view would be kept as earlier work.
    state.document.sheet = Some(SheetView::Solve);
    handed.give_back(state, &sheet);
}

fn open_sheet(state: &mut State, sheet: &str, view: SheetView) {
    state.open(Document::from_sheet(sheet, view), None);
    state.homework_changes += 1;
}
