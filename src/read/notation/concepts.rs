//! The grammar of concepts and roles.

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::{Bound, Concept, ConceptId, Role};

const BOUNDS: [(&str, Bound); 3] = [("min", Bound::AtLeast), ("max", Bound::AtMost), ("exactly", Bound::Exactly)];

impl Parser<'_> {
    pub fn concept(&mut self) -> Parsed<ConceptId> {
        let start = self.bytes().start;
        let disjuncts = self.list(Token::Or, |parser| {
            let conjuncts = parser.list(Token::And, Self::operand)?;
            Ok(parser.terms.and(conjuncts))
        })?;
        let concept = self.terms.or(disjuncts);
        Ok(self.noted(concept, start))
    }

    fn operand(&mut self) -> Parsed<ConceptId> {
        let start = self.bytes().start;
        let concept = self.nested(Self::unnested_operand)?;
        Ok(self.noted(concept, start))
    }

    fn filler(&mut self, role: Role) -> Parsed<ConceptId> {
        if role.is_data() { self.data_operand() } else { self.operand() }
    }

    fn unnested_operand(&mut self) -> Parsed<ConceptId> {
        if self.is_manchester_restriction() {
            return self.manchester_restriction();
        }
        if self.is_name(0) {
            let word = self.word("a concept")?;
            return self.class(&word);
        }
        let token = match self.peek() {
            Token::Equivalent if self.is_number(1) => Token::Bound(Bound::Exactly),
            Token::Included if self.is_number(1) && self.written() == "<=" => Token::Bound(Bound::AtMost),
            token => token,
        };
        let error_position = self.position;
        self.position += 1;
        let concept = match token {
            Token::Top => Concept::Top,
            Token::Bottom => Concept::Bottom,
            Token::Not => Concept::Not(self.operand()?),
            Token::Open => {
                let inner = self.concept()?;
                return self.expect(Token::Close, "a closing parenthesis").map(|()| inner);
            }
            Token::OpenBrace => {
                let members = self.list(Token::Comma, Self::individual)?;
                return self.expect(Token::CloseBrace, "a closing brace").map(|()| self.terms.or(members));
            }
            Token::Exists | Token::ForAll => {
                let role = self.role()?;
                self.expect(Token::Dot, "a dot after the role")
                    .map_err(|error| error.hint("write ∃r.C or r some C"))?;
                self.quantified(token == Token::Exists, role)?
            }
            Token::Bound(bound) => {
                let number = self.number()?;
                let role = self.role()?;
                Concept::Count(
                    bound,
                    number,
                    role,
                    if self.eat(Token::Dot) { self.filler(role)? } else { ConceptId::TOP },
                )
            }
            _ => {
                self.position = error_position;
                return Err(self.unexpected("a concept"));
            }
        };
        Ok(self.terms.intern(concept))
    }

    fn quantified(&mut self, is_existential: bool, role: Role) -> Parsed<Concept> {
        Ok(match is_existential {
            true if !role.is_data() && self.eat(Token::Itself) => Concept::Loop(role),
            true => Concept::Exists(role, self.filler(role)?),
            false => Concept::ForAll(role, self.filler(role)?),
        })
    }

    fn is_manchester_restriction(&self) -> bool {
        self.role_length(0).is_some_and(|after| {
            matches!(self.ahead(after), Token::Some | Token::Only | Token::Itself)
                || self.is_word(after, &["value"])
                    && (self.is_name(after + 1) || self.ahead(after + 1) == Token::Unknown)
                || self.is_word(after, &BOUNDS.map(|(word, _)| word)) && self.is_number(after + 1)
        })
    }

    fn manchester_restriction(&mut self) -> Parsed<ConceptId> {
        let role = self.role()?;
        let concept = if let Some((_, bound)) = BOUNDS.into_iter().find(|(word, _)| self.eat_word(&[word])) {
            let number = self.number()?;
            let has_filler = self.is_name(0)
                || matches!(self.peek(), Token::Open | Token::OpenBrace | Token::Top | Token::Bottom | Token::Not);
            Concept::Count(bound, number, role, if has_filler { self.filler(role)? } else { ConceptId::TOP })
        } else if self.eat_word(&["value"]) {
            Concept::Exists(role, if role.is_data() { self.value()? } else { self.individual()? })
        } else {
            let is_existential = !self.eat(Token::Only);
            self.eat(Token::Some);
            self.quantified(is_existential, role)?
        };
        Ok(self.terms.intern(concept))
    }

    /// How many tokens the role that starts `offset` tokens ahead has, if one does.
    pub fn role_length(&self, offset: usize) -> Option<usize> {
        let (name, length) = match (self.ahead(offset), self.ahead(offset + 1), self.ahead(offset + 3)) {
            (Token::Inverse, Token::Open, Token::Close) | (Token::Open, Token::Inverse, Token::Close) => (2, 4),
            (Token::Open, _, Token::InverseMark) if self.ahead(offset + 2) == Token::Close => (1, 4),
            (Token::Inverse, ..) => (1, 2),
            (_, Token::InverseMark, _) => (0, 2),
            _ => (0, 1),
        };
        self.is_name(offset + name).then_some(length)
    }

    pub fn role(&mut self) -> Parsed<Role> {
        let mut is_inverse = self.eat(Token::Inverse);
        let is_bracketed = self.eat(Token::Open);
        is_inverse ^= is_bracketed && self.eat(Token::Inverse);
        let word = self.word("a role name")?;
        is_inverse ^= self.eat(Token::InverseMark);
        if is_bracketed {
            self.expect(Token::Close, "a closing parenthesis")?;
            is_inverse ^= self.eat(Token::InverseMark);
        }
        let role = self.role_called(&word)?;
        if is_inverse && role.is_data() {
            return Err(self.error_at(word.bytes, "a data property has no inverse"));
        }
        Ok(if is_inverse { role.inverse() } else { role })
    }

    pub fn individual(&mut self) -> Parsed<ConceptId> {
        let word = self.word("an individual")?;
        self.nominal(&word)
    }

    pub fn is_number(&self, offset: usize) -> bool {
        self.ahead(offset) == Token::Word
            && self.text[self.tokens[self.position + offset].1.clone()].bytes().all(|byte| byte.is_ascii_digit())
    }

    pub fn number(&mut self) -> Parsed<u32> {
        let number = self.written().parse().map_err(|_| self.unexpected("the number of a number restriction"))?;
        self.position += 1;
        Ok(number)
    }

    /// Remembers where a concept stands, in case the logic in use does not allow it there.
    fn noted(&mut self, concept: ConceptId, start: usize) -> ConceptId {
        let is_plain = match self.terms[concept] {
            Concept::Top | Concept::Name(_) | Concept::And(_) => true,
            Concept::Exists(role, _) => !role.is_inverse() && role != Role::TOP,
            _ => false,
        };
        if !is_plain {
            self.places.push((concept, self.since(start)));
        }
        concept
    }
}
