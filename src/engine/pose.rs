//! From a query to a question: reading the goal, and choosing the deriver.

use std::borrow::Cow;

use super::question::{Question, Source};
use super::suggest::unknown_names;
use super::{Engine, Query};
use crate::answer::DeriverName;
use crate::derive::el::{Asked, Reasoner};
use crate::derive::eli::{self, Problem};
use crate::logic::{Sentence, Theory};
use crate::read::foreign::Foreign;
use crate::read::{Diagnostic, Input, notation};

impl Engine {
    pub(super) fn question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        self.edit_error()?;
        self.check_known(query)?;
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
        let goal = if is_own { foreign.goal.clone() } else { find_foreign(&self.theory, foreign, &query.goal)? };
        let mut question = Question::new(&mut self.theory, goal, Source::File(foreign));
        question.caveats.push("the steps come from a file, and are taken on trust".into());
        Ok(question)
    }

    fn own_question(&mut self, query: &Query) -> Result<Question<'_>, Diagnostic> {
        let (is_lenient, has_ontology) = (self.is_lenient(), self.files.has_ontology());
        let mut caveats: Vec<String> = self.caveats().iter().map(ToString::to_string).collect();
        let Self { theory, typed, indexed, widened, .. } = self;
        let (input, text) = match &typed.goal {
            _ if !query.goal.trim().is_empty() => (Input::Goal, Cow::from(&query.goal)),
            // It is read where it stands, with all before it blanked, so that errors have its place.
            Some(own) => {
                let blanks = typed.text[..own.start].chars().map(|c| if c == '\n' { c } else { ' ' });
                (Input::Axioms, blanks.chain(typed.text[own.clone()].chars()).collect())
            }
            None => return Err(Diagnostic::new("there is no goal").hint("give a sentence to prove, such as A ⊑ B")),
        };
        let (statement, document) = notation::read_sentence(&mut theory.terms, &input, &text)?;
        let warnings = unknown_names(theory, &statement.sentence, &document, (&input, &text));
        let mut fit = if is_lenient { Default::default() } else { typed.fit.clone() };
        fit.add(&theory.terms, &statement, true, (&input, &text));
        let goal = statement.sentence;

        let source = if query.deriver == DeriverName::Eli
            || query.deriver == DeriverName::Auto && fit.wants_eli && !is_lenient
        {
            fit.outside_eli.map_or(Ok(()), Err)?;
            if is_lenient {
                caveats.retain(|caveat| !caveat.contains("read as opaque"));
                caveats.extend(left_out_of_eli(theory));
            }
            Source::Eli(Box::new(Problem::new(theory, &goal)))
        } else {
            fit.outside_el.filter(|_| !is_lenient).map_or(Ok(()), Err)?;
            let asked = Asked::new(&mut theory.terms, &goal);
            Source::El(
                if indexed.0.covers(&asked) { &mut indexed.0 } else { widened.insert(Reasoner::new(theory, &asked)) },
                asked,
            )
        };
        let mut question = Question::new(theory, goal, source);
        (question.warnings, question.caveats, question.gap) = (warnings, caveats, fit.doubt);
        (question.has_ontology, question.is_lenient) = (has_ontology, is_lenient);
        Ok(question)
    }
}

fn left_out_of_eli(theory: &Theory) -> Vec<String> {
    let mut tallies: crate::logic::IndexMap<&str, (usize, &Sentence)> = Default::default();
    for axiom in theory.axioms.keys() {
        eli::lack(&theory.terms, axiom, false)
            .into_iter()
            .for_each(|(name, _)| tallies.entry(name).or_insert((0, axiom)).0 += 1);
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

pub(super) fn find_foreign(theory: &Theory, foreign: &Foreign, text: &str) -> Result<Sentence, Diagnostic> {
    let structure = &foreign.structure;
    let mut labels = [&foreign.goal].into_iter().chain(structure.vertices().map(|vertex| structure.label(vertex)));
    let found = labels.find(|label| theory.terms.show(label) == text.trim() || theory.terms.evee(label) == text.trim());
    let missing =
        || Diagnostic::new(format!("the file has no sentence {text}")).hint("leave the goal blank for the file's own");
    found.cloned().ok_or_else(missing)
}
