//! Quantified Boolean formulas in prenex form, such as `forall x exists y. (x | y) & (!x | !y)`.

use crate::read::{Diagnostic, Input, NESTING_LIMIT};

#[derive(Clone, Debug, PartialEq)]
pub enum Matrix {
    /// A variable, by its position in the prefix, and whether it is positive.
    Literal(usize, bool),
    And(Vec<Matrix>),
    Or(Vec<Matrix>),
}

impl Matrix {
    fn negated(self) -> Self {
        match self {
            Self::Literal(variable, is_positive) => Self::Literal(variable, !is_positive),
            Self::And(parts) => Self::Or(parts.into_iter().map(Self::negated).collect()),
            Self::Or(parts) => Self::And(parts.into_iter().map(Self::negated).collect()),
        }
    }
}

/// In negation normal form.
pub struct Formula {
    /// Each variable, and whether it is universal.
    pub prefix: Vec<(String, bool)>,
    pub matrix: Matrix,
}

const FOR_ALL: &[&str] = &["forall", "∀", r"\forall"];
const EXISTS: &[&str] = &["exists", "∃", r"\exists"];
const NOT: &[&str] = &["not", "¬", "!", "~", "-", r"\neg"];
const AND: &[&str] = &["and", "∧", "&&", "&", r"/\", r"\land", r"\wedge"];
const OR: &[&str] = &["or", "∨", "||", "|", r"\/", r"\lor", r"\vee"];
const IMPLIES: &[&str] = &["->", "→", "=>"];
const IFF: &[&str] = &["<->", "↔", "<=>"];
/// Each ↔ doubles what it joins.
const MOST_EQUIVALENCES: usize = 10;

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
    prefix: Vec<(String, bool)>,
    equivalences: usize,
}

impl Formula {
    pub fn read(text: &str) -> Result<Self, Diagnostic> {
        let mut parser = Parser { text, rest: text.trim_start(), prefix: Vec::new(), equivalences: 0 };
        while let Some(is_universal) =
            parser.eat(FOR_ALL).then_some(true).or_else(|| parser.eat(EXISTS).then_some(false))
        {
            loop {
                let variable = parser.word().filter(|word| parser.prefix.iter().all(|(known, _)| known != word));
                let variable = variable.ok_or_else(|| parser.error("expected a new variable"))?;
                parser.eat(&[variable]);
                parser.prefix.push((variable.into(), is_universal));
                // A word after a variable is another one, unless it is bound already and so begins the matrix.
                let is_new = |word| {
                    parser.prefix.iter().all(|(known, _)| known != word)
                        && ![FOR_ALL[0], EXISTS[0], NOT[0]].contains(&word)
                };
                if !parser.word().is_some_and(is_new) && !parser.eat(&[","]) {
                    break;
                }
            }
            parser.eat(&[".", ":"]);
        }
        let matrix = parser.equivalence(0)?;
        if !parser.rest.is_empty() {
            return Err(parser.error("expected &, |, -> or the end of the formula"));
        }
        Ok(Self { prefix: parser.prefix, matrix })
    }
}

impl<'a> Parser<'a> {
    fn word(&self) -> Option<&'a str> {
        Some(&self.rest[..self.rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(self.rest.len())])
            .filter(|word| !word.is_empty())
    }

    fn eat(&mut self, spellings: &[&str]) -> bool {
        let is_here =
            |spelling: &&&str| self.word().map_or(self.rest.starts_with(**spelling), |word| word == **spelling);
        spellings.iter().find(is_here).map(|spelling| self.rest = self.rest[spelling.len()..].trim_start()).is_some()
    }

    fn error(&self, message: &str) -> Diagnostic {
        let offset = self.text.len() - self.rest.len();
        Diagnostic::new(message).at(
            &Input::Named("the formula".into()),
            self.text,
            offset..offset + self.word().map_or(0, str::len),
        )
    }

    fn equivalence(&mut self, depth: usize) -> Result<Matrix, Diagnostic> {
        let left =
            self.joined(OR, Matrix::Or, &|parser| parser.joined(AND, Matrix::And, &|parser| parser.literal(depth)))?;
        if self.eat(IMPLIES) {
            return Ok(Matrix::Or(vec![left.negated(), self.equivalence(depth + 1)?]));
        }
        if !self.eat(IFF) {
            return Ok(left);
        }
        self.equivalences += 1;
        if self.equivalences > MOST_EQUIVALENCES {
            return Err(self.error(&format!("a formula may have at most {MOST_EQUIVALENCES} equivalences")));
        }
        let right = self.equivalence(depth + 1)?;
        Ok(Matrix::Or(vec![
            Matrix::And(vec![left.clone(), right.clone()]),
            Matrix::And(vec![left.negated(), right.negated()]),
        ]))
    }

    fn joined(
        &mut self,
        connective: &[&str],
        join: fn(Vec<Matrix>) -> Matrix,
        part: &dyn Fn(&mut Self) -> Result<Matrix, Diagnostic>,
    ) -> Result<Matrix, Diagnostic> {
        let mut parts = vec![part(self)?];
        while self.eat(connective) {
            parts.push(part(self)?);
        }
        Ok(if parts.len() == 1 { parts.remove(0) } else { join(parts) })
    }

    fn literal(&mut self, depth: usize) -> Result<Matrix, Diagnostic> {
        if depth > NESTING_LIMIT {
            return Err(self.error(&format!("the formula is nested more than {NESTING_LIMIT} deep")));
        }
        if self.eat(NOT) {
            return Ok(self.literal(depth + 1)?.negated());
        }
        if self.eat(&["("]) {
            let inner = self.equivalence(depth + 1)?;
            return if self.eat(&[")"]) { Ok(inner) } else { Err(self.error("expected a closing parenthesis")) };
        }
        let unbound = || {
            self.error("expected a quantified variable").hint("all quantifiers come first: forall x exists y. x | !y")
        };
        let variable =
            self.prefix.iter().position(|(known, _)| Some(known.as_str()) == self.word()).ok_or_else(unbound)?;
        self.rest = self.rest[self.prefix[variable].0.len()..].trim_start();
        Ok(Matrix::Literal(variable, true))
    }
}
