//! The part of a theory that is typed.

use std::ops::Range;

use crate::logic::{Form, Kind, Names, Origin, Sentence, Terms, Theory};
use crate::read::notation::{self, OPAQUE_DIRECTIVE, Slip, Statement, find_slips};
use crate::read::{Diagnostic, Input};

#[derive(Default)]
pub(super) struct Typed {
    pub text: String,
    /// Positions in the files' axioms.
    pub switched_off: Vec<usize>,
    /// Typed axioms that are switched off, in functional syntax, and those of them that the text has.
    pub unwanted: Vec<String>,
    pub left_out: Vec<Sentence>,
    /// Whether `unwanted` has changed since the text was read.
    pub is_outdated: bool,
    pub error: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    pub slips: Vec<Slip>,
    /// The roles of the goal, if they decided how the text was read.
    pub goal_roles: Vec<RoleName>,
    pub allows_opaque: bool,
    /// The place of the last `goal:` sentence in `text`.
    pub goal: Option<Range<usize>>,
}

impl Typed {
    /// Adds the axioms of `text` to the theory, and gives them back with their places.
    pub fn read(
        theory: &mut Theory,
        text: String,
        switched_off: Vec<usize>,
        unwanted: Vec<String>,
        roles: &[RoleName],
    ) -> (Self, Vec<Statement>) {
        let allows_opaque = text.lines().any(|line| line.trim() == OPAQUE_DIRECTIVE);
        let mut typed = Self { text, switched_off, unwanted, allows_opaque, ..Self::default() };
        for role in roles {
            theory.terms.names.intern(Kind::Role, role.form, &role.text);
        }
        let document = match notation::read(&mut theory.terms, &Input::Axioms, &typed.text) {
            Ok(document) => document,
            Err(error) => return (Self { error: Some(error), ..typed }, Vec::new()),
        };
        typed.slips = find_slips(&theory.terms, &document);
        typed.warnings = document.warnings;
        typed.goal = document.goals.last().map(|goal| goal.bytes.clone());
        let mut statements = Vec::new();
        for statement in document.axioms {
            if !typed.unwanted.is_empty() && typed.unwanted.contains(&theory.functional(&statement.sentence)) {
                typed.left_out.push(statement.sentence);
            } else {
                theory.add(statement.sentence.clone(), Origin::Line(statement.line));
                statements.push(statement);
            }
        }
        (typed, statements)
    }
}

/// A role, apart from any theory.
#[derive(Clone, PartialEq)]
pub(super) struct RoleName {
    form: Form,
    text: String,
}

impl RoleName {
    pub fn was_read_as_class(&self, names: &Names) -> bool {
        let is = |kind| names.find(kind, self.form, &self.text).is_some();
        is(Kind::Class) && !is(Kind::Role) && names.meanings(Kind::Role, &self.text).is_empty()
    }
}

pub(super) fn roles_in(sentence: &str) -> Vec<RoleName> {
    let mut terms = Terms::default();
    // A sentence that does not parse is reported when it is read for good.
    let _ = notation::read(&mut terms, &Input::Goal, sentence);
    let names = &terms.names;
    let roles = names.declared().filter(|&name| names.kind(name) == Kind::Role);
    roles.map(|name| RoleName { form: names.form(name), text: names.text(name).into() }).collect()
}
