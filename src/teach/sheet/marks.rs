//! Marks hand-ins, by replaying them against the tutor's own sheet.

use serde::{Deserialize, Serialize};

use super::hand_in::{HandIn, Relation};
use super::key::Key;
use super::points::Points;
use super::submission::Submission;
use super::tasks::{DEFAULT_TITLE, Sheet};
use crate::read::Diagnostic;
use crate::teach::practice::{Attempt, Examiner, Judgement};
use crate::write::{csv, text};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Marks {
    /// What each task is worth.
    pub possible: Vec<Points>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Row {
    pub source: String,
    pub student: String,
    /// One for each task, unless the hand-in is broken or for another sheet.
    pub marks: Vec<Mark>,
    /// The title of the sheet that it is for, if that is another.
    pub other_sheet: Option<String>,
    /// Why it is broken, or what else the tutor should know.
    pub notes: Vec<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub points: Points,
    pub is_solved: bool,
    /// Empty if the task was not begun.
    pub remark: String,
}

impl Row {
    /// `None` if the hand-in was not marked.
    pub fn total(&self) -> Option<Points> {
        if self.marks.is_empty() { None } else { Some(self.marks.iter().map(|mark| mark.points).sum()) }
    }

    /// What is wrong with each task that was begun and not solved.
    pub fn remarks(&self) -> Vec<String> {
        let mut remarks = Vec::new();
        for (number, mark) in (1..).zip(&self.marks) {
            if !mark.is_solved && !mark.remark.is_empty() {
                remarks.push(format!("Task {number}: {}", mark.remark));
            }
        }
        remarks
    }
}

pub fn mark(sheet: &Sheet, submissions: &[Submission]) -> Result<Marks, Diagnostic> {
    let keys: Vec<&str> = sheet.tasks.iter().map(|own| own.key.as_str()).collect();
    let mut rows: Vec<Row> = Vec::new();
    // By row, an attempt at each task, unless the hand-in is broken.
    let mut attempts: Vec<Vec<Attempt>> = Vec::new();
    for submission in submissions {
        let mut row = Row { source: on_one_line(&submission.source), ..Row::default() };
        match submission.read() {
            Ok(hand_in) => {
                row.student = on_one_line(&hand_in.student);
                let relation = hand_in.relation(&sheet.title, &sheet.fingerprints, &keys);
                if relation == Relation::OtherSheet {
                    row.other_sheet = Some(on_one_line(&hand_in.sheet));
                }
                // It may be for this sheet all the same, if each goal has been corrected since. Its answers will tell.
                let has_own_title = hand_in.sheet == sheet.title && sheet.title != DEFAULT_TITLE;
                let is_replayed = relation != Relation::OtherSheet || has_own_title;
                row.notes = notes(sheet, &hand_in, relation, &rows);
                attempts.push(if is_replayed { attempts_at(&keys, &hand_in) } else { Vec::new() });
            }
            Err(error) => {
                row.student = on_one_line(&submission.student_of_cut_link().unwrap_or_default());
                row.notes.push(format!("Not marked: {}.", on_one_line(&error.message)));
                attempts.push(Vec::new());
            }
        }
        rows.push(row);
    }

    // Task by task, so that each theory is loaded once.
    for (position, own) in sheet.tasks.iter().enumerate() {
        let mut engine = own.engine()?;
        let mut examiner = Examiner::new(&mut engine, &own.task)?;
        for (row, attempts) in rows.iter_mut().zip(&attempts) {
            let Some(attempt) = attempts.get(position) else { continue };
            let mut judgement = examiner.judge(attempt).unwrap_or_else(Judgement::unsolved);
            if attempt.is_blank() {
                judgement.feedback.text.clear();
            }
            row.marks.push(Mark {
                points: if judgement.is_solved { own.points } else { Points::default() },
                is_solved: judgement.is_solved,
                remark: on_one_line(&judgement.feedback.text),
            });
        }
    }
    for row in &mut rows {
        if row.marks.iter().any(|mark| mark.is_solved) {
            row.other_sheet = None;
        } else if let Some(title) = &row.other_sheet {
            let alike = if *title == sheet.title { " with the same title" } else { "" };
            row.notes = vec![format!("Not marked: it is for another sheet{alike}, “{title}”.")];
            row.marks.clear();
        }
    }
    Ok(Marks { possible: sheet.tasks.iter().map(|task| task.points).collect(), rows })
}

/// The attempt at each of the tasks with these keys. If a goal has been corrected since, the one in its task's place.
fn attempts_at(keys: &[&str], hand_in: &HandIn) -> Vec<Attempt> {
    let positions = hand_in.positions(keys);
    let is_still_asked =
        |own: &String| keys.iter().any(|key| Key::read(key).kind_and_goal == Key::read(own).kind_and_goal);
    let mut attempts = Vec::new();
    for (task, &position) in positions.iter().enumerate() {
        let attempt = match position {
            Some(position) => hand_in.attempts.get(position),
            None if hand_in.tasks.get(task).is_some_and(is_still_asked) => None,
            None => hand_in.attempts.get(task),
        };
        attempts.push(attempt.cloned().unwrap_or_default());
    }
    attempts
}

fn notes(sheet: &Sheet, hand_in: &HandIn, relation: Relation, earlier: &[Row]) -> Vec<String> {
    let student = on_one_line(&hand_in.student);
    let mut notes = Vec::new();
    if student.is_empty() {
        notes.push("It has no name.".into());
    } else if let Some(other) = earlier.iter().find(|row| row.student == student && row.other_sheet.is_none()) {
        notes.push(format!("The same name is in {}.", other.source));
    }
    if hand_in.sheet != sheet.title {
        notes.push(format!("It was made for the sheet “{}”.", on_one_line(&hand_in.sheet)));
    } else if relation != Relation::Same {
        notes.push("It was made for another version of the sheet.".into());
    }
    notes
}

/// A student's text must not forge a row, steer a terminal, turn its neighbours round, or fill the screen.
fn on_one_line(text: &str) -> String {
    const LONGEST: usize = 400;
    let is_steering = |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let plain = text.replace(is_steering, " ");
    let mut line: String = plain.trim().chars().take(LONGEST).collect();
    if line.len() < plain.trim().len() {
        line.push('…');
    }
    line
}

impl Marks {
    pub fn total(&self) -> Points {
        self.possible.iter().copied().sum()
    }

    /// The hand-in, the student, the points for each task, and their sum.
    fn cells(&self, row: &Row) -> Vec<String> {
        let mut cells = vec![row.source.clone(), row.student.clone()];
        cells.extend(row.marks.iter().map(|mark| mark.points.to_string()));
        cells.extend(row.total().map(|total| total.to_string()));
        cells.resize(self.possible.len() + 3, String::new());
        cells
    }

    fn header(&self, task: impl Fn(usize) -> String) -> Vec<String> {
        let mut header = vec!["hand-in".into(), "student".into()];
        header.extend((1..=self.possible.len()).map(task));
        header.push("total".into());
        header
    }

    pub fn to_text(&self) -> String {
        let mut possible = vec!["possible".into(), String::new()];
        possible.extend(self.possible.iter().chain([&self.total()]).map(Points::to_string));
        let mut table = vec![self.header(|number| number.to_string()), possible];
        table.extend(self.rows.iter().map(|row| self.cells(row)));

        let mut notes = vec![String::new(); 2];
        notes.extend(self.rows.iter().map(|row| row.notes.join(" ")));
        let mut text = String::new();
        for (line, note) in text::aligned(&table, 2).lines().zip(notes) {
            text += format!("{line}  {note}").trim_end();
            text.push('\n');
        }
        text
    }

    pub fn to_csv(&self) -> String {
        let mut header = self.header(|number| format!("task {number}"));
        header.extend(["possible".into(), "notes".into()]);
        let mut table = vec![header];
        for row in &self.rows {
            let mut cells = self.cells(row);
            cells[0] = csv::name(&row.source);
            cells[1] = csv::name(&row.student);
            cells.push(self.total().to_string());
            cells.push([row.notes.clone(), row.remarks()].concat().join(" "));
            table.push(cells);
        }
        csv::lines(&table)
    }
}
