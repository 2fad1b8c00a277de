//! Reads a sheet: the notation, with lines such as `task: prove` and `points: 2` among the axioms.

use std::ops::Range;

use super::key::give_keys;
use super::points::Points;
use super::tasks::{Fingerprints, Sheet, SheetTask, title_of};
use crate::answer::{DeriverName, MeasureName};
use crate::engine::rational;
use crate::logic::Terms;
use crate::numerals::listed;
use crate::read::{Diagnostic, Input, formula, notation};
use crate::teach::practice::{Task, TaskKind};

pub(super) const KEYS: [&str; 10] =
    ["sheet", "theory", "task", "goal", "text", "points", "hints", "calculus", "measure", "bound"];
const MOST_TASKS: usize = 50;

impl Sheet {
    /// Its axioms and goals are read later, by each task's [engine](SheetTask::engine).
    pub fn read(text: &str) -> Result<Self, Diagnostic> {
        let Some(title) = title_of(text) else {
            let error = Diagnostic::new("a sheet begins with its title").hint("write a line such as sheet: Week 3");
            return Err(error.at(&Input::Axioms, text, 0..0));
        };
        let task = Task { allows_hints: true, is_on_sheet: true, ..Task::default() };
        let mut reader = Reader {
            text,
            sheet: Self { title: title.into(), fingerprints: Fingerprints::of(text), ..Self::default() },
            shared: SheetTask { task, points: Points::ONE, ..SheetTask::default() },
            is_in_task: false,
            has_title: false,
        };
        let mut start = 0;
        for (number, line) in text.split('\n').enumerate() {
            reader.read_line(number, start..start + line.trim_end().len())?;
            start += line.len() + 1;
        }
        reader.finish()
    }
}

/// An error in it is reported when the task's engine reads it.
fn as_printed(goal: &str) -> String {
    let mut terms = Terms::default();
    match notation::read_sentence(&mut terms, &Input::Goal, goal) {
        Ok((statement, _)) => terms.show(&statement.sentence),
        Err(_) => goal.into(),
    }
}

struct Reader<'a> {
    text: &'a str,
    sheet: Sheet,
    /// The axioms and settings that the next task starts from.
    shared: SheetTask,
    is_in_task: bool,
    has_title: bool,
}

/// A line such as `points: 2`.
struct Setting<'a> {
    key: String,
    /// With any comment, which only prose keeps.
    value: &'a str,
    line: Range<usize>,
}

impl Setting<'_> {
    fn word(&self) -> String {
        self.uncommented().to_ascii_lowercase()
    }

    fn uncommented(&self) -> &str {
        self.value.split('#').next().unwrap_or_default().split("//").next().unwrap_or_default().trim()
    }
}

impl<'a> Reader<'a> {
    /// What a line now belongs to.
    fn current(&mut self) -> &mut SheetTask {
        match self.sheet.tasks.last_mut() {
            Some(task) if self.is_in_task => task,
            _ => &mut self.shared,
        }
    }

    /// `number` counts from 0.
    fn read_line(&mut self, number: usize, bytes: Range<usize>) -> Result<(), Diagnostic> {
        let line = &self.text[bytes.clone()];
        match self.setting(bytes.clone())? {
            Some(setting) if setting.key != "goal" => return self.apply(&setting),
            Some(goal) if !self.is_in_task => {
                return Err(self.error(&goal, "a goal belongs to a task, such as task: prove"));
            }
            Some(goal) if self.current().goal.is_some() => {
                return Err(self.error(&goal, "this task has a goal already").hint("begin another with task: prove"));
            }
            Some(goal) => self.current().goal = Some(as_printed(goal.value)),
            None => self.warn_of_stray_key(bytes),
        }
        let theory = &mut self.current().theory;
        let line_breaks = theory.bytes().filter(|&byte| byte == b'\n').count();
        theory.extend(std::iter::repeat_n('\n', number - line_breaks));
        theory.push_str(line);
        Ok(())
    }

    /// `None` for a line of the notation. There, `a: C` is an assertion, so a slip in a key would go unnoticed.
    fn setting(&self, line: Range<usize>) -> Result<Option<Setting<'a>>, Diagnostic> {
        let Some((word, value)) = self.text[line.clone()].trim_start().split_once(':') else { return Ok(None) };
        let setting = Setting { key: word.to_ascii_lowercase(), value: value.trim(), line };
        if KEYS.contains(&setting.key.as_str()) {
            return Ok(Some(setting));
        }
        let is_near = |key: &&str| match setting.key.as_str() {
            "deriver" => *key == "calculus",
            numbered if numbered.starts_with("task ") => *key == "task",
            other => other.len() >= 4 && strsim::osa_distance(other, key) == 1,
        };
        let Some(key) = KEYS.into_iter().find(is_near) else { return Ok(None) };
        let error = self.error(&setting, &format!("“{word}:” is no setting of a sheet"));
        Err(error.hint(format!("write “{key}:”, or for an assertion put the individual’s name in quotes")))
    }

    /// `solution: Transitivity` is an assertion, which students would see. An individual has other uses too.
    fn warn_of_stray_key(&mut self, line: Range<usize>) {
        let Some((word, _)) = self.text[line.clone()].trim_start().split_once(':') else { return };
        if word.is_empty() || !word.chars().all(char::is_alphabetic) {
            return;
        }
        let uses = self.text.split(|c: char| !c.is_alphanumeric()).filter(|own| *own == word).count();
        let uses_as_key = self.text.lines().filter(|own| own.trim_start().starts_with(&format!("{word}:"))).count();
        if uses == uses_as_key {
            let warning = Diagnostic::new(format!("“{word}:” is no setting, so students see this line as an axiom"));
            let warning = warning.hint("if it is meant as one, put a space before the colon");
            self.sheet.warnings.push(warning.at(&Input::Axioms, self.text, line));
        }
    }

    fn apply(&mut self, setting: &Setting) -> Result<(), Diagnostic> {
        match setting.key.as_str() {
            "sheet" if self.has_title => return Err(self.error(setting, "a file can hold only one sheet")),
            "sheet" => self.has_title = true,
            "theory" if !setting.word().is_empty() => {
                return Err(self.error(setting, "the axioms go on the lines after “theory:”"));
            }
            "theory" => {
                self.is_in_task = false;
                self.shared.theory.clear();
            }
            "task" => self.begin_task(setting)?,
            "text" => {
                let text = if self.is_in_task { &mut self.current().text } else { &mut self.sheet.text };
                *text = format!("{text} {}", setting.value).trim().into();
            }
            "points" => {
                let error = || self.error(setting, "points must be a number such as 2 or 0.5, below 10,000");
                self.current().points = Points::read(&setting.word()).ok_or_else(error)?;
            }
            "hints" => {
                let name = |allows_hints| if allows_hints { "yes" } else { "no" };
                self.current().task.allows_hints = self.choice(setting, &[true, false], name)?;
            }
            "calculus" => {
                self.current().task.query.deriver = self.choice(setting, DeriverName::ALL, DeriverName::name)?
            }
            "measure" if setting.word().contains(':') => self.set_formula(setting)?,
            "measure" => {
                self.current().task.query.measure = self.choice(setting, &MeasureName::fixed(), MeasureName::name)?
            }
            "bound" => self.set_bound(setting)?,
            other => unreachable!("{other} is no key"),
        }
        Ok(())
    }

    fn begin_task(&mut self, setting: &Setting) -> Result<(), Diagnostic> {
        if self.sheet.tasks.len() == MOST_TASKS {
            return Err(self.error(setting, &format!("a sheet can have at most {MOST_TASKS} tasks")));
        }
        let mut task = SheetTask { heading: setting.line.clone(), ..self.shared.clone() };
        task.task.kind = self.choice(setting, &TaskKind::ALL, TaskKind::name)?;
        self.sheet.tasks.push(task);
        self.is_in_task = true;
        Ok(())
    }

    fn set_formula(&mut self, setting: &Setting) -> Result<(), Diagnostic> {
        let text = setting.uncommented();
        if let Err(fault) = formula::read(text) {
            return Err(Diagnostic { hint: fault.hint, ..self.error(setting, &fault.message) });
        }
        let query = &mut self.current().task.query;
        query.measure = MeasureName::Formula;
        query.formula = text.into();
        Ok(())
    }

    fn set_bound(&mut self, setting: &Setting) -> Result<(), Diagnostic> {
        if !self.is_in_task || self.current().task.kind != TaskKind::Prove {
            return Err(self.error(setting, "a bound belongs under task: prove"));
        }
        rational(&setting.word(), "the bound")
            .map_err(|error| error.at(&Input::Axioms, self.text, setting.line.clone()))?;
        self.current().task.query.bound = setting.word();
        Ok(())
    }

    fn choice<T: Copy>(&self, setting: &Setting, all: &[T], name: fn(T) -> &'static str) -> Result<T, Diagnostic> {
        let word = setting.word().replace(' ', "-");
        all.iter().copied().find(|&choice| name(choice) == word).ok_or_else(|| {
            let choices = listed(all.iter().map(|&choice| name(choice).to_owned()), "or");
            self.error(setting, &format!("expected {choices} after “{}:”", setting.key))
        })
    }

    fn error(&self, setting: &Setting, message: &str) -> Diagnostic {
        Diagnostic::new(message).at(&Input::Axioms, self.text, setting.line.clone())
    }

    fn finish(mut self) -> Result<Sheet, Diagnostic> {
        if self.sheet.tasks.is_empty() {
            let error = Diagnostic::new("the sheet has no task").hint("add task: prove, and under it a goal: line");
            return Err(error.at(&Input::Axioms, self.text, self.text.len()..self.text.len()));
        }
        if let Some(task) = self.sheet.tasks.iter().find(|task| task.goal.is_none()) {
            let error = Diagnostic::new("this task has no goal").hint("add a line such as goal: A ⊑ B");
            return Err(error.at(&Input::Axioms, self.text, task.heading.clone()));
        }
        give_keys(&mut self.sheet.tasks);
        Ok(self.sheet)
    }
}
