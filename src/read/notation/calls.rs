//! The sentences that are written like the call of a function: `transitive(r)`, `Mug(mug1)`, `r(a, b)`.

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::{Characteristic, Concept, ConceptId, Operands, Role, Sentence};

/// Besides the [`Characteristic`]s. With any other word, it is an assertion.
const FUNCTIONS: &[&str] = &[
    "transitive",
    "trans",
    "reflexive",
    "domain",
    "range",
    "disjoint",
    "disjointunion",
    "disjointroles",
    "same",
    "different",
    "key",
    "datatype",
];
/// Shorter words are often one letter apart without any slip: `name` and `same`.
const LEAST_FOR_SLIP: usize = 6;

impl Parser<'_> {
    /// `None` if no such sentence starts here, or it is about a class: that may be any concept.
    pub fn call(&mut self) -> Parsed<Option<Sentence>> {
        if self.ahead(1) == Token::Open && self.peek() == Token::Word {
            if self.is_word(0, FUNCTIONS) || self.characteristic().is_some() {
                return self.function().map(Some);
            }
            self.refuse_misspelt_function()?;
        }
        let start = usize::from(self.peek() == Token::Not);
        let is_role_assertion = self.role_length(start).is_some_and(|length| {
            let open = start + length;
            self.ahead(open) == Token::Open && self.is_name(open + 1) && self.ahead(open + 2) == Token::Comma
        });
        if !is_role_assertion {
            return Ok(None);
        }
        let is_negated = self.eat(Token::Not);
        let role = self.role()?;
        self.position += 1;
        let subject = self.individual()?;
        self.position += 1;
        let fact = self.fact(subject, role, is_negated)?;
        self.expect(Token::Close, "a closing parenthesis").map(|()| Some(fact))
    }

    /// Reads the individual or the value that `role` does, or does not, relate `subject` to.
    pub fn fact(&mut self, subject: ConceptId, role: Role, is_negated: bool) -> Parsed<Sentence> {
        let object = if role.is_data() { self.value()? } else { self.individual()? };
        if !is_negated && !role.is_data() {
            return Ok(Sentence::Related(subject, object, role));
        }
        let has_object = self.terms.exists(role, object);
        Ok(Sentence::Instance(
            subject,
            if is_negated { self.terms.intern(Concept::Not(has_object)) } else { has_object },
        ))
    }

    /// What the word here says of a role, if it is one such as `transitive`.
    pub fn characteristic(&self) -> Option<Box<dyn Fn(Role) -> Sentence>> {
        if self.is_word(0, &["transitive"]) {
            return Some(Box::new(Sentence::Transitive));
        }
        if self.is_word(0, &["reflexive"]) {
            return Some(Box::new(Sentence::Reflexive));
        }
        let other = Characteristic::ALL.into_iter().find(|other| self.is_word(0, &[other.word()]))?;
        Some(Box::new(move |role| Sentence::Characteristic(other, role)))
    }

    fn function(&mut self) -> Parsed<Sentence> {
        let name = self.written().to_ascii_lowercase();
        let characteristic = self.characteristic();
        self.position += 2;
        let sentence = match name.as_str() {
            _ if let Some(said_of) = characteristic => said_of(self.role()?),
            "trans" => Sentence::Transitive(self.role()?),
            "domain" | "range" => return self.domain_or_range(name == "range"),
            "disjoint" => Sentence::Disjoint(self.distinct_operands(Self::concept)?),
            "disjointroles" => Sentence::RoleDisjoint(Operands::new(self.two_or_more(Self::role)?)),
            "same" => Sentence::Same(Operands::new(self.two_or_more(Self::individual)?)),
            "different" => Sentence::Different(self.distinct_operands(Self::individual)?),
            "key" => Sentence::Key(self.first(Self::concept)?, Operands::new(self.list(Token::Comma, Self::role)?)),
            "datatype" => Sentence::Datatype(self.first(Self::data_range)?, self.data_range()?),
            _ => Sentence::DisjointUnion(self.first(Self::concept)?, self.distinct_operands(Self::concept)?),
        };
        self.expect(Token::Close, "a closing parenthesis")?;
        Ok(sentence)
    }

    /// After the parenthesis of `domain(r, C)`, or of Evee's `domain(r) = C`.
    fn domain_or_range(&mut self, is_range: bool) -> Parsed<Sentence> {
        let role = self.role()?;
        let is_equation = self.ahead(1) == Token::Equivalent && self.eat(Token::Close);
        self.expect(if is_equation { Token::Equivalent } else { Token::Comma }, "a comma and a further argument")?;
        let sentence = if is_range { self.range_of(role)? } else { Sentence::Domain(role, self.concept()?) };
        if !is_equation {
            self.expect(Token::Close, "a closing parenthesis")?;
        }
        Ok(sentence)
    }

    pub fn range_of(&mut self, role: Role) -> Parsed<Sentence> {
        Ok(Sentence::Range(role, if role.is_data() { self.data_range()? } else { self.concept()? }))
    }

    /// An argument that is not the last.
    fn first(&mut self, argument: fn(&mut Self) -> Parsed<ConceptId>) -> Parsed<ConceptId> {
        let first = argument(self)?;
        self.expect(Token::Comma, "a comma and a further argument").map(|()| first)
    }

    /// `transtive(r)` would otherwise be an assertion about an individual `r`.
    fn refuse_misspelt_function(&self) -> Parsed<()> {
        let written = self.written();
        let characteristics = Characteristic::ALL.map(|characteristic| characteristic.word().to_ascii_lowercase());
        let mut functions = FUNCTIONS.iter().copied().chain(characteristics.iter().map(String::as_str));
        match functions.find(|name| name.len() >= LEAST_FOR_SLIP && strsim::osa_distance(name, written) == 1) {
            Some(meant) if written.starts_with(char::is_lowercase) => {
                let error = self.error_at(self.bytes(), format!("“{written}” looks like a slip for {meant}"));
                Err(error.hint(format!("if it is a name of yours, quote it: '{written}'")))
            }
            _ => Ok(()),
        }
    }
}
