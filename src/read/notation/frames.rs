//! The sentences of Manchester syntax that are no inclusions or equivalences, such as `r Domain C`.
//!
//! Their words are names anywhere else.

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::{Operands, Sentence};

/// What may follow a role or an individual.
pub const AFTER_A_NAME: &[&str] =
    &["domain", "range", "type", "types", "sameas", "differentfrom", "disjointunionof", "inverseof"];
const HEADINGS: &[&str] =
    &["DisjointClasses", "SameIndividual", "DifferentIndividuals", "EquivalentProperties", "DisjointProperties"];

impl Parser<'_> {
    /// `None` if no such sentence starts here.
    pub fn frame(&mut self) -> Parsed<Option<Sentence>> {
        // With a space before the colon, it is an assertion about an individual of that name.
        if self.text[self.bytes().end..].starts_with(':') {
            if HEADINGS.contains(&self.written()) {
                return self.headed_list().map(Some);
            }
            if self.written().starts_with(char::is_uppercase)
                && let Some(said_of) = self.characteristic()
            {
                self.frame_word();
                return Ok(Some(said_of(self.role()?)));
            }
        }
        // In `role type ⊑ s`, the second word is a name.
        let is_role_axiom =
            matches!(self.ahead(2), Token::Included | Token::Equivalent | Token::Compose | Token::InverseMark);
        if self.is_word(0, &["role"]) && (is_role_axiom || self.is_word(2, &["o", "subpropertyof"]) && self.is_name(3))
        {
            return Ok(None);
        }
        if self
            .role_length(0)
            .is_some_and(|after| self.is_word(after, &["domain", "range", "characteristics", "inverseof"]))
        {
            return self.about_role().map(Some);
        }
        if self.is_name(0) && self.is_word(1, &["type", "types", "facts", "sameas", "differentfrom"]) {
            return self.about_individual().map(Some);
        }
        Ok(None)
    }

    /// Takes a word with or without its colon, and returns it in lower case.
    pub fn frame_word(&mut self) -> String {
        let word = self.written().to_ascii_lowercase();
        self.position += 1;
        self.eat(Token::Colon);
        word
    }

    fn headed_list(&mut self) -> Parsed<Sentence> {
        Ok(match &*self.frame_word() {
            "disjointclasses" => Sentence::Disjoint(self.distinct_operands(Self::concept)?),
            "differentindividuals" => Sentence::Different(self.distinct_operands(Self::individual)?),
            "sameindividual" => Sentence::Same(Operands::new(self.two_or_more(Self::individual)?)),
            "disjointproperties" => Sentence::RoleDisjoint(Operands::new(self.two_or_more(Self::role)?)),
            _ => Sentence::RoleEquivalence(Operands::new(self.two_or_more(Self::role)?)),
        })
    }

    fn about_role(&mut self) -> Parsed<Sentence> {
        let role = self.role()?;
        Ok(match &*self.frame_word() {
            "domain" => Sentence::Domain(role, self.concept()?),
            "range" => self.range_of(role)?,
            "inverseof" => Sentence::inverses(role, self.role()?, &self.terms.names),
            _ => {
                let said_of = self.characteristic().ok_or_else(|| self.unexpected("Transitive or Reflexive"))?;
                self.position += 1;
                said_of(role)
            }
        })
    }

    fn about_individual(&mut self) -> Parsed<Sentence> {
        let subject = self.individual()?;
        Ok(match &*self.frame_word() {
            "facts" => {
                let is_negated = self.eat(Token::Not);
                let role = self.role()?;
                self.fact(subject, role, is_negated)?
            }
            "sameas" => Sentence::Same(Operands::new([subject, self.individual()?])),
            "differentfrom" => Sentence::Different(self.distinct_from(subject, Self::individual)?),
            _ => Sentence::Instance(subject, self.concept()?),
        })
    }
}
