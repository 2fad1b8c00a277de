//! Matches a sentence against one of a schema, whose names are *letters* that may stand for anything.

use std::mem::discriminant;

use rustc_hash::FxHashMap;

use super::readings::LONGEST_LIST;
use crate::calculus::Lettering;
use crate::logic::{Concept, ConceptId, Role, Sentence, Terms};
use crate::numerals::subscript;

/// What the letters have been found to stand for.
#[derive(Clone, Default)]
pub struct Letters {
    concepts: FxHashMap<ConceptId, ConceptId>,
    roles: FxHashMap<Role, Role>,
}

/// Where and why a sentence does not fit, as in “its left side is A, but the schema’s D stands for B here”.
pub type Clash = String;

pub struct Matcher<'a> {
    /// The terms of the patterns.
    pub schema: &'a Terms,
    pub terms: &'a Terms,
    pub lettering: &'a Lettering,
}

impl Matcher<'_> {
    /// After a clash, `letters` may have gained some of the sentence's.
    pub fn fit(&self, pattern: &Sentence, sentence: &Sentence, letters: &mut Letters) -> Result<(), Clash> {
        let roles: Vec<Role> = sentence.roles().collect();
        if discriminant(pattern) != discriminant(sentence) || pattern.roles().count() != roles.len() {
            return Err("it is another kind of sentence".into());
        }
        for (letter, role) in pattern.roles().zip(roles) {
            self.fit_role(letter, role, "its role", letters)?;
        }
        match (pattern, sentence) {
            (&Sentence::Inclusion(left, right), &Sentence::Inclusion(sub, sup)) => {
                self.fit_concept(left, sub, "its left side", letters)?;
                self.fit_concept(right, sup, "its right side", letters)
            }
            (Sentence::Equivalence(wanted), Sentence::Equivalence(found))
            | (Sentence::Disjoint(wanted), Sentence::Disjoint(found)) => {
                self.fit_operands(wanted, found, "it", letters)
            }
            _ => {
                for (wanted, found) in pattern.concepts().zip(sentence.concepts()) {
                    self.fit_concept(wanted, found, "its argument", letters)?;
                }
                Ok(())
            }
        }
    }

    /// How many sides of a sentence fit on their own. It tells which pattern the sentence was meant for.
    pub fn likeness(&self, pattern: &Sentence, sentence: &Sentence, letters: &Letters) -> usize {
        if discriminant(pattern) != discriminant(sentence) {
            return 0;
        }
        let mut likeness = 1;
        for (wanted, found) in pattern.concepts().zip(sentence.concepts()) {
            likeness += usize::from(self.fit_concept(wanted, found, "", &mut letters.clone()).is_ok());
        }
        likeness
    }

    fn fit_concept(&self, pattern: ConceptId, id: ConceptId, place: &str, letters: &mut Letters) -> Result<(), Clash> {
        let found = || self.terms.show_concept(id);
        let wanted = || self.as_in_schema(&self.schema.show_concept(pattern));
        match (&self.schema[pattern], &self.terms[id]) {
            (Concept::Name(_), _) | (Concept::Nominal(_), Concept::Nominal(_)) => {
                let meaning = *letters.concepts.entry(pattern).or_insert(id);
                if meaning == id {
                    return Ok(());
                }
                let meaning = self.terms.show_concept(meaning);
                Err(format!("{place} is {}, but the schema’s {} stands for {meaning} here", found(), wanted()))
            }
            (Concept::And(parts), Concept::And(own)) | (Concept::Or(parts), Concept::Or(own))
                if parts.len() == own.len() =>
            {
                self.fit_operands(parts, own, place, letters)
            }
            (shape, concept) if discriminant(shape) == discriminant(concept) && shape.children().len() < 2 => {
                if let (Some(letter), Some(role)) = (shape.role(), concept.role()) {
                    self.fit_role(letter, role, &format!("the role on {place}"), letters)?;
                }
                for (&inner, &own) in shape.children().iter().zip(concept.children()) {
                    self.fit_concept(inner, own, &format!("the inner concept on {place}"), letters)?;
                }
                Ok(())
            }
            _ => Err(format!("{place} is {}, which does not have the form {}", found(), wanted())),
        }
    }

    /// Their order does not count, so each pattern takes the first operand that fits it.
    fn fit_operands(
        &self,
        patterns: &[ConceptId],
        operands: &[ConceptId],
        place: &str,
        letters: &mut Letters,
    ) -> Result<(), Clash> {
        // A letter that is still free would take any operand, so those wait.
        let mut patterns = patterns.to_vec();
        patterns.sort_by_key(|pattern| {
            matches!(self.schema[*pattern], Concept::Name(_)) && !letters.concepts.contains_key(pattern)
        });
        let mut unused = operands.to_vec();
        for pattern in patterns {
            let fits = |&operand: &ConceptId| self.fit_concept(pattern, operand, "", &mut letters.clone()).is_ok();
            let Some(position) = unused.iter().position(fits) else {
                let wanted = self.as_in_schema(&self.schema.show_concept(pattern));
                return Err(match letters.concepts.get(&pattern) {
                    Some(&meaning) => {
                        let meaning = self.terms.show_concept(meaning);
                        format!("{place} lacks {meaning}, which the schema’s {wanted} stands for here")
                    }
                    None => format!("{place} has no part of the form {wanted}"),
                });
            };
            self.fit_concept(pattern, unused.remove(position), place, letters)?;
        }
        Ok(())
    }

    fn fit_role(&self, letter: Role, role: Role, place: &str, letters: &mut Letters) -> Result<(), Clash> {
        let as_in_pattern = |own: Role| if letter.is_inverse() { own.inverse() } else { own };
        let meaning = as_in_pattern(*letters.roles.entry(letter.forward()).or_insert(as_in_pattern(role)));
        if meaning == role {
            return Ok(());
        }
        let found = self.terms.show_role(role);
        let meaning = self.terms.show_role(meaning);
        let letter = self.as_in_schema(&self.schema.show_role(letter));
        Err(format!("{place} is {found}, but the schema’s {letter} stands for {meaning} here"))
    }

    /// `D₁` is read as `D_1`.
    fn as_in_schema(&self, shown: &str) -> String {
        let mut text = self.lettering.apply(shown);
        for digit in 0..=LONGEST_LIST {
            text = text.replace(&format!("_{digit}"), &subscript(digit));
        }
        text
    }
}
