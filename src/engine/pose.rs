//! From a query to a question: reading the goal, and choosing the calculus.

use super::foreign::find_foreign;
use super::question::Question;
use super::slips::slip_warnings;
use super::suggest::unknown_names;
use super::{CaveatKind, Engine, Query};
use crate::answer::DeriverName;
use crate::calculus::Calculus;
use crate::calculus::el::{Asked, El, Reasoner};
use crate::calculus::eli::{self, Eli};
use crate::logic::{Sentence, Theory};
use crate::read::foreign::ON_TRUST;
use crate::read::{Diagnostic, Input, notation};

impl Engine {
    pub(crate) fn question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        self.edit_error()?;
        self.check_known(query)?;
        self.take_roles_from(&query.goal);
        self.reset();
        let mut question =
            if self.files.foreign.is_some() { self.foreign_question(query)? } else { self.own_question(query)? };
        question.time_limit = query.time_limit;
        question.mark_known(query)?;
        Ok(question)
    }

    fn foreign_question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        let foreign = self.files.foreign.as_deref().expect("the caller has looked");
        let is_own = query.goal.trim().is_empty();
        let goal = if is_own { Ok(foreign.goal.clone()) } else { find_foreign(&self.theory, foreign, &query.goal) };
        let mut question = Question::new(&mut self.theory, goal?, Box::new(foreign), &self.typed.locality);
        question.foreign = Some(foreign);
        question.known.clone_from(&foreign.assumed);
        question.caveats.push(ON_TRUST.into());
        Ok(question)
    }

    fn own_question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        let (is_lenient, has_ontology) = (self.is_lenient(), self.files.has_ontology());
        let mut caveats = self.caveats().to_vec();
        let mut left_out = Vec::new();
        let has_unread_axioms = !self.files.remainder.left_out.is_empty() || !self.missing_imports().is_empty();
        let Self { theory, typed, indexed, widened, .. } = self;
        let (input, text, bytes) = match &typed.goal {
            _ if !query.goal.trim().is_empty() => (Input::Goal, &query.goal, 0..query.goal.len()),
            Some(own) => (Input::Axioms, &typed.text, own.clone()),
            None => return Err(Diagnostic::new("there is no goal").hint("give a sentence to prove, such as A ⊑ B")),
        };
        let (statement, document) = notation::read_sentence_at(&mut theory.terms, &input, text, bytes)?;
        let mut about_goal = unknown_names(theory, &statement, &document, (&input, text));
        // A `goal:` line was read with the axioms, and has had its other warnings there.
        if about_goal.is_empty() && input == Input::Goal {
            about_goal = document.warnings;
        }
        let slips = slip_warnings(&theory.terms, &typed.slips, &statement.sentence, &typed.text);
        let warnings = [typed.warnings.clone(), slips, about_goal].concat();
        let mut fit = if is_lenient { Default::default() } else { typed.fit.clone() };
        fit.add(&theory.terms, &statement, true, (&input, text));
        let goal = statement.sentence;

        let calculus: Box<dyn Calculus> = if query.deriver == DeriverName::Eli
            || query.deriver == DeriverName::Auto && fit.wants_eli && !is_lenient
        {
            fit.outside_eli.map_or(Ok(()), Err)?;
            if is_lenient {
                caveats.retain(|caveat| caveat.kind != CaveatKind::Opaque);
                left_out = left_out_of_eli(theory);
            }
            Box::new(Eli::new(theory, &goal))
        } else {
            fit.outside_el.filter(|_| !is_lenient).map_or(Ok(()), Err)?;
            let asked = Asked::new(&mut theory.terms, &goal);
            let reasoner =
                if indexed.0.covers(&asked) { &mut indexed.0 } else { widened.insert(Reasoner::new(theory, &asked)) };
            Box::new(El { reasoner, asked, is_lenient })
        };
        let mut question = Question::new(theory, goal, calculus, &typed.locality);
        question.warnings = warnings;
        question.caveats = caveats.iter().map(ToString::to_string).chain(left_out).collect();
        question.has_ontology = has_ontology;
        question.is_lenient = is_lenient;
        question.has_unread_axioms = has_unread_axioms;
        Ok(question)
    }
}

fn left_out_of_eli(theory: &Theory) -> Vec<String> {
    let mut tallies: crate::logic::IndexMap<&str, (usize, &Sentence)> = Default::default();
    for axiom in theory.axioms.keys() {
        if let Some((name, _)) = eli::lack(&theory.terms, axiom, false) {
            let (count, _) = tallies.entry(name).or_insert((0, axiom));
            *count += 1;
        }
    }
    let caveat = |(name, (count, example))| {
        format!(
            "{} left out, since ELI has no {name}, such as {}",
            crate::numerals::counted(count, "axiom"),
            theory.terms.show(example)
        )
    };
    tallies.into_iter().map(caveat).collect()
}
