//! The part of a theory that is typed, and whether it stays within the logic.

use std::cell::OnceCell;

use super::Engine;
use super::slips::{Slip, find_slips};
use super::taxonomy::Taxonomy;
use crate::calculus::el::{Asked, Gap, Reasoner, for_each_gap};
use crate::calculus::eli::lack;
use crate::logic::{Concept, ConceptId, Form, Kind, Locality, Origin, Sentence, Terms};
use crate::read::notation::{self, OPAQUE_DIRECTIVE, Statement};
use crate::read::{Diagnostic, ErrorKind, Input};

#[derive(Default)]
pub(super) struct Typed {
    pub text: String,
    /// Positions in the files' axioms.
    pub switched_off: Vec<usize>,
    pub error: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    pub slips: Vec<Slip>,
    /// The roles of the goal, if they decided how the text was read.
    goal_roles: Vec<(Form, String)>,
    allows_opaque: bool,
    /// The place of the last `goal:` sentence in `text`.
    pub goal: Option<std::ops::Range<usize>>,
    pub fit: Fit,
    pub caveats: OnceCell<Vec<super::Caveat>>,
    pub locality: OnceCell<Locality>,
    pub asserted: OnceCell<Taxonomy>,
    pub inferred: Option<Taxonomy>,
}

/// How typed sentences fit the calculi.
#[derive(Clone, Default)]
pub(super) struct Fit {
    pub wants_eli: bool,
    /// The first construct that EL lacks.
    pub outside_el: Option<Diagnostic>,
    pub outside_eli: Option<Diagnostic>,
    /// A construct that EL takes, but may miss consequences of.
    pub doubt: Option<Gap>,
}

impl Fit {
    pub fn add(&mut self, terms: &Terms, statement: &Statement, is_goal: bool, (input, text): (&Input, &str)) {
        let place = |concept: Option<ConceptId>| {
            let found = statement.beyond_el.iter().find(|(own, _)| Some(*own) == concept);
            found.map_or(&statement.bytes, |(_, bytes)| bytes).clone()
        };
        if let Some((name, concept)) = lack(terms, &statement.sentence, is_goal).filter(|_| self.outside_eli.is_none())
        {
            let error = Diagnostic::new(format!("ELI has no {name}"))
                .hint("ELI has ⊓, ∃, ⊤, inverse roles, and ∀ on the right of ⊑");
            let is_universal = concept.is_some_and(|concept| matches!(terms[concept], Concept::ForAll(..)));
            let error = if is_universal { error.of_kind(ErrorKind::MisplacedUniversal) } else { error };
            self.outside_eli = Some(error.at(input, text, place(concept)));
        }
        for_each_gap(terms, &statement.sentence, is_goal, &mut |gap, concept| {
            let message = match gap {
                Gap::Universal | Gap::InverseRole => {
                    self.wants_eli = true;
                    Diagnostic::new(format!("{} is not part of EL", gap.name())).hint("choose the ELI deriver")
                }
                Gap::UnionOnRight | Gap::ComplementOnLeft | Gap::SelfOnLeft | Gap::TopRoleOnLeft if is_goal => return,
                Gap::SelfOnLeft | Gap::TopRoleOnLeft => return self.doubt = Some(gap),
                Gap::UnionOnRight if matches!(statement.sentence, Sentence::DisjointUnion(..)) => {
                    return self.doubt = Some(gap);
                }
                Gap::UnionOnRight | Gap::ComplementOnLeft => Diagnostic::new(format!(
                    "{} is outside the logic",
                    gap.name()
                ))
                .hint(
                    "⊔ may stand on the left of ⊑ and ¬ on the right, and an equivalence has both sides in both places",
                ),
                Gap::Cardinality | Gap::Data => Diagnostic::new(format!("{} is outside the logic", gap.name()))
                    .hint("EL has ⊓, ∃ and ⊤, and ELI adds inverse roles and ∀"),
            };
            self.outside_el.get_or_insert_with(|| message.at(input, text, place(concept)));
        });
    }
}

impl Engine {
    /// Makes the theory the files' axioms, less those at the positions `switched_off`, and those of `text`.
    pub(crate) fn edit(&mut self, text: &str, switched_off: &[usize]) -> Result<(), Diagnostic> {
        if self.typed.text != text || self.typed.switched_off != switched_off {
            self.replace_typed(text, switched_off, &[]);
        }
        self.edit_error()
    }

    pub(super) fn edit_error(&self) -> Result<(), Diagnostic> {
        self.typed.error.clone().map_or(Ok(()), Err)
    }

    /// Whether what the calculus lacks is read as opaque and reported, rather than refused.
    pub(super) fn is_lenient(&self) -> bool {
        self.files.has_ontology() || self.typed.allows_opaque
    }

    /// Reads the text again where the goal is all that shows `r ⊑ s` to be about roles, or that goal has gone.
    pub(super) fn take_roles_from(&mut self, goal: &str) {
        let roles = if self.typed.text.is_empty() { Vec::new() } else { roles_of(goal) };
        if roles == self.typed.goal_roles {
            return;
        }
        self.reset();
        if !self.typed.goal_roles.is_empty() {
            self.read_typed_again(&[]);
        }
        let names = &self.theory.terms.names;
        let is = |kind, (form, text): &(Form, String)| names.find(kind, *form, text).is_some();
        let is_role = |role: &(Form, String)| is(Kind::Role, role) || !names.meanings(Kind::Role, &role.1).is_empty();
        let misread: Vec<_> = roles.iter().filter(|role| is(Kind::Class, role) && !is_role(role)).collect();
        if !misread.is_empty() {
            self.read_typed_again(&misread);
            self.typed.goal_roles = roles;
        }
    }

    fn read_typed_again(&mut self, roles: &[&(Form, String)]) {
        let Typed { text, switched_off, .. } = &self.typed;
        self.replace_typed(&text.clone(), &switched_off.clone(), roles);
    }

    fn replace_typed(&mut self, text: &str, switched_off: &[usize], roles: &[&(Form, String)]) {
        let Self { theory, files, typed, .. } = self;
        files.mark.into_iter().for_each(|mark| theory.terms.roll_back(mark));
        if typed.switched_off == switched_off {
            theory.axioms.truncate(theory.axioms.values().take_while(|origin| **origin == Origin::File).count());
        } else {
            let kept = files.axioms.iter().enumerate().filter(|(position, _)| !switched_off.contains(position));
            theory.axioms = kept.map(|(_, axiom)| (axiom.clone(), Origin::File)).collect();
        }
        let allows_opaque = text.lines().any(|line| line.trim() == OPAQUE_DIRECTIVE);
        *typed = Typed { text: text.into(), switched_off: switched_off.into(), allows_opaque, ..Typed::default() };
        roles.iter().for_each(|(form, text)| _ = theory.terms.names.intern(Kind::Role, *form, text));
        match notation::read(&mut theory.terms, &Input::Axioms, text) {
            Ok(document) => {
                typed.slips = find_slips(&theory.terms, &document);
                typed.warnings = document.warnings;
                typed.goal = document.goals.last().map(|goal| goal.bytes.clone());
                for statement in document.axioms {
                    typed.fit.add(&theory.terms, &statement, false, (&Input::Axioms, text));
                    theory.add(statement.sentence, Origin::Line(statement.line));
                }
            }
            Err(error) => typed.error = Some(error),
        }
        self.indexed = (Reasoner::new(theory, &Asked::default()), theory.terms.mark());
    }
}

fn roles_of(sentence: &str) -> Vec<(Form, String)> {
    let mut terms = Terms::default();
    // A sentence that does not parse is reported when it is read for good.
    let _ = notation::read(&mut terms, &Input::Goal, sentence);
    let roles = terms.names.declared().filter(|&name| terms.names.kind(name) == Kind::Role);
    roles.map(|name| (terms.names.form(name), terms.names.text(name).to_owned())).collect()
}
