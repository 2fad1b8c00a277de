//! From a query to a question: reading the goal, and giving it to a calculus.

use super::choice::{Placed, choose, position_of};
use super::language::Language;
use super::query::Query;
use super::question::{Question, Setting};
use super::state::Engine;
use crate::answer::DeriverName;
use crate::logic::Sentence;
use crate::read::foreign::ON_TRUST;
use crate::read::notation::{self, slip_warnings, unknown_names};
use crate::read::{Diagnostic, ErrorKind, Input};

/// A goal that has been read.
struct Posed {
    goal: Sentence,
    /// The index of its calculus.
    candidate: usize,
    warnings: Vec<Diagnostic>,
}

impl Engine {
    /// In the query's calculus. For `auto`, that is the first that takes the typed text, whatever it then finds.
    pub(crate) fn pose(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        self.check_text()?;
        self.check_known(query)?;
        self.expect_goal(&query.goal);
        self.prepare(query.deriver);
        let Posed { goal, candidate, warnings } = self.read_goal(query)?;
        let mut caveats: Vec<String> = self.caveats(candidate).iter().map(ToString::to_string).collect();
        if self.is_structure() {
            caveats.push(ON_TRUST.into());
        }
        let mut question = self.put_to(candidate, goal);
        question.setting = Setting {
            warnings,
            caveats,
            time_limit: query.time_limit,
            in_evee_syntax: query.in_evee_syntax,
            ..question.setting
        };
        question.mark_known(query)?;
        Ok(question)
    }

    /// For a goal made of the theory's own terms, and a calculus that takes them. It has no caveats.
    pub(crate) fn question_about(&mut self, goal: Sentence, deriver: DeriverName) -> Question<'_> {
        self.theory.terms.roll_back(self.prepared.1);
        self.prepare(deriver);
        self.put_to(position_of(&self.candidates, deriver.name()).unwrap_or(0), goal)
    }

    fn put_to(&mut self, candidate: usize, goal: Sentence) -> Question<'_> {
        let setting = Setting {
            warnings: Vec::new(),
            caveats: Vec::new(),
            reading: self.reading(),
            has_ontology: self.files.has_ontology(),
            has_unread_axioms: self.files.has_unread_axioms(),
            time_limit: None,
            in_evee_syntax: false,
            read_formula: self.read_formula,
            attaches_typed_proofs: self.attaches_typed_proofs,
            language: &self.files.language,
            locality: &self.locality,
        };
        let mut question = Question::new(&mut self.theory, &mut *self.candidates[candidate].calculus, goal, setting);
        if let Language::OfStructure(foreign) = &self.files.language {
            question.known.extend(foreign.assumed.iter().cloned());
        }
        question
    }

    fn read_goal(&mut self, query: &Query) -> Result<Posed, Diagnostic> {
        let is_given = !query.goal.trim().is_empty();
        let reading = self.reading();
        let Self { theory, typed, files, candidates, .. } = self;
        if let Language::OfStructure(foreign) = &files.language {
            let mut goal = foreign.goal.clone();
            if is_given {
                goal = files.language.read(&mut theory.terms, &Input::Goal, &query.goal)?;
            }
            return Ok(Posed { goal, candidate: 0, warnings: Vec::new() });
        }

        let (input, text, bytes) = match &typed.goal {
            _ if is_given => (Input::Goal, &query.goal, 0..query.goal.len()),
            Some(own) => (Input::Axioms, &typed.text, own.clone()),
            None => return Err(Diagnostic::new("there is no goal").hint("give a sentence to prove, such as A ⊑ B")),
        };
        let (statement, document) = notation::read_sentence_at(&mut theory.terms, &input, text, bytes)?;
        let mut about_goal = unknown_names(theory, &statement, &document, &input, text);
        // A `goal:` line was read with the axioms, and has had its other warnings there.
        if about_goal.is_empty() && is_given {
            about_goal = document.warnings;
        }
        let mut warnings = typed.warnings.clone();
        warnings.extend(slip_warnings(&theory.terms, &typed.slips, &statement.sentence, &typed.text));
        warnings.extend(about_goal);

        let typed_goal = Placed { statement: &statement, input: &input, text };
        let candidate = choose(candidates, query.deriver, &theory.terms, &typed_goal, reading)?;
        Ok(Posed { goal: statement.sentence, candidate, warnings })
    }

    fn check_known(&mut self, query: &Query) -> Result<(), Diagnostic> {
        for sentence in &query.known {
            match self.prove(&query.about(sentence)) {
                Ok(answer) if answer.vertices.is_empty() => {
                    return Err(Diagnostic::about(sentence, "is marked as known, but has no proof"));
                }
                // Such a sentence cannot be a goal. If it has no proof, it is never marked.
                Err(error) if error.kind == ErrorKind::OnlyInSteps => {}
                Err(error) => return Err(error.within("a known sentence")),
                Ok(_) => {}
            }
        }
        Ok(())
    }
}
