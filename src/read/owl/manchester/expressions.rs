//! The grammar of class expressions, which is also that of data ranges.

use super::ambiguous::either;
use crate::logic::FACET_SIGNS;
use crate::logic::vocabulary::datatype_iri;
use crate::read::NESTING_LIMIT;
use crate::read::owl::collector::Collector;
use crate::read::owl::tokens::{Parsed, Token, Tokens};
use crate::read::owl::tree::{Head, Literal, Tree, too_deep};

/// By what follows the property or the datatype.
const RESTRICTIONS: [(&str, Head); 8] = [
    ("some", Head::ObjectSomeValuesFrom),
    ("only", Head::ObjectAllValuesFrom),
    ("value", Head::ObjectHasValue),
    ("Self", Head::ObjectHasSelf),
    ("min", Head::ObjectMinCardinality),
    ("max", Head::ObjectMaxCardinality),
    ("exactly", Head::ObjectExactCardinality),
    ("[", Head::DatatypeRestriction),
];
const FACET_WORDS: [&str; 7] =
    ["length", "minLength", "maxLength", "pattern", "langRange", "totalDigits", "fractionDigits"];

pub struct Expressions<'t, 'a> {
    pub tokens: Tokens<'t, 'a>,
    pub collector: &'t mut Collector,
    is_heading: fn(&str) -> bool,
    depth: usize,
}

impl<'t, 'a> Expressions<'t, 'a> {
    pub fn new(tokens: Tokens<'t, 'a>, collector: &'t mut Collector, is_heading: fn(&str) -> bool) -> Self {
        Self { tokens, collector, is_heading, depth: 0 }
    }

    /// A class expression or a data range. A property or an individual on its own passes for one too.
    pub fn expression(&mut self) -> Parsed<Tree> {
        let mut disjuncts = vec![self.conjunction()?];
        while self.tokens.eat_keyword("or")? {
            disjuncts.push(self.conjunction()?);
        }
        Ok(combined(Head::ObjectUnionOf, disjuncts))
    }

    fn conjunction(&mut self) -> Parsed<Tree> {
        let mut conjuncts = vec![self.primary()?];
        while self.tokens.eat_keyword("and")? || self.tokens.eat_keyword("that")? {
            conjuncts.push(self.primary()?);
        }
        Ok(combined(Head::ObjectIntersectionOf, conjuncts))
    }

    fn primary(&mut self) -> Parsed<Tree> {
        // The OWL API puts parentheses around each level.
        if self.depth > 2 * NESTING_LIMIT {
            return Err(self.tokens.error(&too_deep()));
        }
        self.depth += 1;
        let primary = self.unnested_primary()?;
        self.depth -= 1;
        Ok(primary)
    }

    fn unnested_primary(&mut self) -> Parsed<Tree> {
        match self.tokens.written() {
            "not" | "NOT" => self.tokens.advance().and_then(|()| self.filled(Head::ObjectComplementOf, Vec::new())),
            "{" => self.enumeration(),
            "(" => self.parenthesised().and_then(|first| self.restriction(first)),
            _ => self.property().and_then(|first| self.restriction(first)),
        }
    }

    fn parenthesised(&mut self) -> Parsed<Tree> {
        self.tokens.advance()?;
        let inner = self.expression()?;
        self.tokens.expect(")").map(|()| inner)
    }

    fn enumeration(&mut self) -> Parsed<Tree> {
        self.tokens.advance()?;
        let mut members = Vec::new();
        while !self.tokens.eat("}")? {
            if !members.is_empty() {
                self.tokens.expect(",")?;
            }
            members.push(self.individual_or_value()?);
        }
        Ok(Tree::Node(Head::ObjectOneOf, members))
    }

    /// What `first` begins, if it is the property of a restriction or a datatype with facets. Otherwise just `first`.
    fn restriction(&mut self, first: Tree) -> Parsed<Tree> {
        let written = self.tokens.written();
        let Some(&(_, head)) = RESTRICTIONS.iter().find(|(word, _)| word.eq_ignore_ascii_case(written)) else {
            return Ok(first);
        };
        self.tokens.advance()?;
        match head {
            Head::ObjectSomeValuesFrom if self.tokens.is("Self") => self.restriction(first),
            Head::ObjectSomeValuesFrom | Head::ObjectAllValuesFrom => self.filled(head, vec![first]),
            Head::ObjectHasSelf => Ok(head.of([first])),
            Head::ObjectHasValue => self.individual_or_value().map(|value| head.of([first, value])),
            Head::DatatypeRestriction => self.facets().map(|facets| Tree::Node(head, [vec![first], facets].concat())),
            _ => self.cardinality(head, first),
        }
    }

    fn cardinality(&mut self, head: Head, property: Tree) -> Parsed<Tree> {
        let Ok(number) = self.tokens.written().parse() else { return Err(self.tokens.unexpected("a number")) };
        self.tokens.advance()?;
        let arguments = vec![Tree::Number(number), property];
        if self.starts_expression() { self.filled(head, arguments) } else { Ok(Tree::Node(head, arguments)) }
    }

    /// With the expression that comes next as its last argument.
    fn filled(&mut self, head: Head, mut arguments: Vec<Tree>) -> Parsed<Tree> {
        arguments.push(self.primary()?);
        Ok(Tree::Node(head, arguments))
    }

    /// Up to the closing bracket, each facet followed by its value.
    fn facets(&mut self) -> Parsed<Vec<Tree>> {
        let mut facets = Vec::new();
        loop {
            let written = self.tokens.written();
            let by_sign = FACET_SIGNS.iter().find(|facet| facet.typed == written || facet.sign == written);
            let word = by_sign.map(|facet| facet.word).or(FACET_WORDS.into_iter().find(|word| *word == written));
            let facet = match word {
                Some(word) => self.tokens.advance().map(|()| self.collector.iris.name(&datatype_iri(word)))?,
                None => self.tokens.name(self.collector)?,
            };
            facets.extend([facet.into(), self.individual_or_value()?]);
            if !self.tokens.eat(",")? {
                return self.tokens.expect("]").map(|()| facets);
            }
        }
    }

    pub fn property(&mut self) -> Parsed<Tree> {
        if !self.tokens.eat("inverse")? {
            return Ok(self.tokens.name(self.collector)?.into());
        }
        let is_bracketed = self.tokens.eat("(")?;
        let inverted = self.tokens.name(self.collector)?;
        if is_bracketed {
            self.tokens.expect(")")?;
        }
        Ok(Head::ObjectInverseOf.of([inverted.into()]))
    }

    pub fn individual_or_value(&mut self) -> Parsed<Tree> {
        if self.tokens.token == Token::String {
            return Ok(self.tokens.literal(self.collector)?.into());
        }
        match Literal::bare(self.tokens.written()) {
            Some(literal) => Ok(either(literal, self.tokens.name(self.collector)?)),
            None => Ok(self.tokens.name(self.collector)?.into()),
        }
    }

    pub fn starts_expression(&self) -> bool {
        match (self.tokens.token, self.tokens.written()) {
            (Token::Word, word) => {
                !matches!(word, "and" | "or" | "that" | "AND" | "OR" | "THAT") && !(self.is_heading)(word)
            }
            (token, written) => token == Token::Iri || matches!(written, "(" | "{"),
        }
    }
}

fn combined(head: Head, mut parts: Vec<Tree>) -> Tree {
    if parts.len() == 1 { parts.remove(0) } else { Tree::Node(head, parts) }
}
