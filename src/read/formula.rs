//! The text of a measure, such as `leaf: 1; step: 1 + sum(q^2)`.

use std::ops::Range;

use super::{Diagnostic, Input};
use crate::measure::formula::{Descent, Fold, Formula, Operation, Term};
use crate::numerals::listed;

/// Formulas are typed by hand, and each level takes a few frames of the stack.
const DEEPEST: usize = 50;
const EXAMPLE: &str = "write leaf: 1; step: 1 + sum(q)";

type Parsed<T> = Result<T, Diagnostic>;

pub struct WrittenFormula<'a> {
    pub formula: Formula,
    /// The rules that it names, by their numbers in the formula, each with its bytes in the text.
    pub rules: Vec<(&'a str, Range<usize>)>,
}

pub fn input() -> Input {
    Input::Named("the formula".into())
}

/// Refuses a formula for which Algorithm 1 might miss the optimum.
pub fn read(text: &str) -> Parsed<WrittenFormula<'_>> {
    let mut parser = Parser { text, position: 0, depth: 0, open_folds: 0, folds: Vec::new(), rules: Vec::new() };
    let mut leaf = None;
    let mut step = None;
    let mut place_of_step = 0..0;
    while parser.skip_separators() {
        let start = parser.position;
        let key = parser.word();
        let part = match key {
            "leaf" => &mut leaf,
            "step" => &mut step,
            "name" => {
                parser.position += parser.rest().find([';', '\n']).unwrap_or(parser.rest().len());
                continue;
            }
            _ => return Err(parser.error(start, "expected leaf:, step: or name:").hint(EXAMPLE)),
        };
        if part.is_some() {
            return Err(parser.error(start, &format!("{key}: is given twice")));
        }
        parser.expect(':')?;
        *part = Some(parser.sum()?);
        if !parser.rest().is_empty() && !parser.rest().starts_with([';', '\n']) {
            return Err(parser.expected("+, *, ^ or ;"));
        }
        if key == "step" {
            place_of_step = start..parser.position;
        }
    }
    let (Some(leaf), Some(step)) = (leaf, step) else {
        return Err(parser.error(text.len(), "a formula needs both leaf: and step:").hint(EXAMPLE));
    };
    let formula = Formula::new(leaf, step, parser.folds);
    if !formula.is_superior() {
        return Err(not_superior(&formula).at(&input(), text, place_of_step));
    }
    Ok(WrittenFormula { formula, rules: parser.rules })
}

fn not_superior(formula: &Formula) -> Diagnostic {
    let need = "Algorithm 1 needs a step to be worth at least as much as each of its premises";
    let message = match formula.find_descent() {
        Some(Descent { premises, value }) => {
            format!(
                "{need}, but premises worth {} give {value}",
                listed(premises.iter().map(ToString::to_string), "and")
            )
        }
        None => format!("{need}, and that could not be shown for this formula"),
    };
    Diagnostic::new(message).hint("add max(q) or sum(q) to the step, or let no factor be 0")
}

struct Parser<'a> {
    text: &'a str,
    position: usize,
    depth: usize,
    open_folds: usize,
    folds: Vec<Fold>,
    rules: Vec<(&'a str, Range<usize>)>,
}

impl<'a> Parser<'a> {
    fn sum(&mut self) -> Parsed<Term> {
        let mut terms = vec![self.product()?];
        while self.eat('+') {
            terms.push(self.product()?);
        }
        Ok(combined(Operation::Sum, terms))
    }

    fn product(&mut self) -> Parsed<Term> {
        let mut factors = vec![self.power()?];
        while self.eat('*') || self.eat('·') || self.eat('×') {
            factors.push(self.power()?);
        }
        Ok(combined(Operation::Product, factors))
    }

    fn power(&mut self) -> Parsed<Term> {
        let base = self.atom()?;
        if !self.eat('^') {
            return Ok(base);
        }
        self.skip_spaces();
        let start = self.position;
        let exponent = self.word().parse();
        let exponent =
            exponent.map_err(|_| self.error(start, "an exponent must be a number of at most nine digits"))?;
        Ok(Term::Power(base.into(), exponent))
    }

    fn atom(&mut self) -> Parsed<Term> {
        if self.eat('(') {
            let inner = self.nested()?;
            return self.expect(')').map(|()| inner);
        }
        let start = self.position;
        match self.word() {
            "" => Err(self.expected("a number, length, n, sum(…), max(…), product(…) or rule(…)")),
            "length" => Ok(Term::Length),
            "n" => Ok(Term::PremiseCount),
            "q" if self.open_folds > 0 => Ok(Term::Premise),
            "q" => Err(self.error(start, "q is the value of one premise").hint("write sum(q), max(q) or product(q)")),
            "sum" => self.fold(Operation::Sum),
            "product" => self.fold(Operation::Product),
            "max" if self.has_several_arguments() => self.maximum(),
            "max" => self.fold(Operation::Max),
            "rule" => self.rule(),
            word => word.parse().map(Term::Number).map_err(|_| self.error(start, &format!("there is no term {word}"))),
        }
    }

    fn nested(&mut self) -> Parsed<Term> {
        if self.depth == DEEPEST {
            return Err(self.error(self.position, &format!("the formula is nested more than {DEEPEST} deep")));
        }
        self.depth += 1;
        let term = self.sum()?;
        self.depth -= 1;
        Ok(term)
    }

    fn fold(&mut self, operation: Operation) -> Parsed<Term> {
        self.expect('(')?;
        self.open_folds += 1;
        let of_each = self.nested()?;
        self.open_folds -= 1;
        self.expect(')')?;
        self.folds.push(Fold { operation, of_each });
        Ok(Term::Folded(self.folds.len() - 1))
    }

    /// Whether the brackets that come next have a comma of their own.
    fn has_several_arguments(&self) -> bool {
        let mut open = 0;
        for character in self.rest().chars() {
            match character {
                '(' => open += 1,
                ')' if open <= 1 => break,
                ')' => open -= 1,
                ',' if open == 1 => return true,
                _ => {}
            }
        }
        false
    }

    fn maximum(&mut self) -> Parsed<Term> {
        self.expect('(')?;
        let mut terms = vec![self.nested()?];
        while self.eat(',') {
            terms.push(self.nested()?);
        }
        self.expect(')').map(|()| Term::Combined(Operation::Max, terms))
    }

    fn rule(&mut self) -> Parsed<Term> {
        self.expect('(')?;
        self.skip_spaces();
        let start = self.position;
        let name = self.rest().split([')', ';', '\n']).next().unwrap_or_default().trim_end();
        if name.is_empty() {
            return Err(self.expected("the name of a rule"));
        }
        self.position += name.len();
        self.expect(')')?;
        let known = self.rules.iter().position(|(other, _)| *other == name);
        Ok(Term::IsRule(known.unwrap_or_else(|| {
            self.rules.push((name, start..start + name.len()));
            self.rules.len() - 1
        })))
    }

    fn rest(&self) -> &'a str {
        &self.text[self.position..]
    }

    fn skip_while(&mut self, is_skipped: impl Fn(char) -> bool) -> &'a str {
        let rest = self.rest();
        let length = rest.len() - rest.trim_start_matches(is_skipped).len();
        self.position += length;
        &rest[..length]
    }

    fn skip_spaces(&mut self) {
        self.skip_while(|c| c.is_whitespace() && c != '\n');
    }

    /// False at the end.
    fn skip_separators(&mut self) -> bool {
        self.skip_while(|c| c.is_whitespace() || c == ';');
        !self.rest().is_empty()
    }

    fn word(&mut self) -> &'a str {
        self.skip_while(char::is_alphanumeric)
    }

    fn eat(&mut self, sign: char) -> bool {
        self.skip_spaces();
        let is_there = self.rest().starts_with(sign);
        if is_there {
            self.position += sign.len_utf8();
        }
        is_there
    }

    fn expect(&mut self, sign: char) -> Parsed<()> {
        if self.eat(sign) { Ok(()) } else { Err(self.expected(&format!("“{sign}”"))) }
    }

    fn expected(&self, what: &str) -> Diagnostic {
        let error = self.error(self.position, &format!("expected {what}"));
        match self.rest().chars().next() {
            Some('-' | '−' | '/') => error.hint("a formula cannot subtract or divide, since it must be monotone"),
            Some('.') => error.hint("a formula has whole numbers only"),
            _ => error,
        }
    }

    /// About the text from `start` to the position.
    fn error(&self, start: usize, message: &str) -> Diagnostic {
        Diagnostic::new(message).at(&input(), self.text, start..self.position)
    }
}

fn combined(operation: Operation, mut terms: Vec<Term>) -> Term {
    if terms.len() == 1 { terms.remove(0) } else { Term::Combined(operation, terms) }
}
