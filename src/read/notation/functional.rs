//! An axiom in OWL's functional syntax, with names as the notation has them.

use super::Token;
use super::parser::{Parsed, Parser};
use super::words::Word;
use crate::logic::vocabulary::OWL;
use crate::logic::{ConceptId, Kind, Role, Sentence, Terms};
use crate::read::owl::{Head, Name, Scope, Translator, Tree};
use crate::read::{Diagnostic, Input};

impl<'a> Parser<'a> {
    pub fn is_functional_axiom(&self) -> bool {
        if self.ahead(1) != Token::Open {
            return false;
        }
        match Head::named(self.written()) {
            // With commas, it is the notation's own.
            Some(Head::DisjointUnion) => {
                let mut line = (2..).map(|offset| self.ahead(offset));
                line.find(|token| matches!(token, Token::Comma | Token::Newline | Token::Semicolon | Token::End))
                    != Some(Token::Comma)
            }
            head => head.is_some_and(Head::is_axiom),
        }
    }

    pub fn functional_axiom(&mut self) -> Parsed<Sentence> {
        self.functional(|translator, tree| translator.axiom(tree))
    }

    /// The data restriction that a proof of format version 1 has as a quoted name: `'DataHasValue(age "5"^^integer)'`.
    pub fn quoted_data_restriction(&mut self, quoted: &str) -> Option<ConceptId> {
        let is_restriction = quoted.strip_prefix("Data")?.contains('(');
        let mut inner = Parser::new(self.terms, &Input::Goal, quoted, 0..quoted.len());
        let property = if inner.is_number(2) { 3 } else { 2 };
        let (token, bytes) = inner.tokens.get(property).filter(|_| is_restriction && inner.is_name(property))?.clone();
        if inner.meanings(Kind::DataProperty, &Word::new(token, quoted, bytes)).is_empty() {
            return None;
        }
        inner.functional(|translator, tree| translator.class(tree)).ok()
    }

    fn functional<T>(&mut self, translate: fn(&mut Translator, &Tree) -> Parsed<T>) -> Parsed<T> {
        let start = self.bytes().start;
        let mut words = Vec::new();
        let tree = self.tree(&mut words)?;
        let translated = translate(&mut Translator::new(&mut Words { parser: self, words }), &tree);
        translated.map_err(|error| match error.place {
            Some(_) => error,
            None => self.error_at(self.since(start), error.message),
        })
    }

    fn tree(&mut self, words: &mut Vec<Word<'a>>) -> Parsed<Tree> {
        let head = match self.peek() {
            Token::Open => Some(Head::Group),
            _ => Head::named(self.written()).filter(|_| self.ahead(1) == Token::Open),
        };
        if let Some(head) = head {
            self.position += if head == Head::Group { 1 } else { 2 };
            return self.nested(|parser| parser.arguments(head, words));
        }
        if self.written().starts_with('"') {
            return Ok(self.literal()?.into());
        }
        let word = match self.peek() {
            built_in @ (Token::Top | Token::Bottom) => {
                let text = [OWL, if built_in == Token::Top { "Thing" } else { "Nothing" }].concat();
                self.position += 1;
                Word { text: text.into(), is_iri: true, bytes: self.bytes() }
            }
            _ => {
                self.eat(Token::Colon);
                self.word("a name, an expression or a closing parenthesis")?
            }
        };
        words.push(word);
        Ok(Name(words.len() as u32 - 1).into())
    }

    fn arguments(&mut self, head: Head, words: &mut Vec<Word<'a>>) -> Parsed<Tree> {
        let mut arguments = Vec::new();
        while !self.eat(Token::Close) {
            if self.eat(Token::Newline) || self.eat(Token::Comma) {
                continue;
            }
            if self.written() == "Annotation" && self.ahead(1) == Token::Open {
                self.position += 1;
                self.skip_parentheses()?;
            } else if arguments.is_empty() && head.name().ends_with("Cardinality") {
                arguments.push(Tree::Number(self.number()?));
            } else {
                arguments.push(self.tree(words)?);
            }
        }
        Ok(Tree::Node(head, arguments))
    }

    fn skip_parentheses(&mut self) -> Parsed<()> {
        let mut depth = 0;
        loop {
            match self.peek() {
                Token::Open => depth += 1,
                Token::Close => depth -= 1,
                Token::End => return Err(self.unexpected("a closing parenthesis")),
                _ => {}
            }
            self.position += 1;
            if depth == 0 {
                return Ok(());
            }
        }
    }
}

struct Words<'p, 'a> {
    parser: &'p mut Parser<'a>,
    /// By [`Name`].
    words: Vec<Word<'a>>,
}

impl Scope for Words<'_, '_> {
    fn terms(&mut self) -> &mut Terms {
        self.parser.terms
    }

    fn class(&mut self, name: Name) -> Parsed<ConceptId> {
        self.parser.class(&self.words[name.index()])
    }

    fn individual(&mut self, name: Name) -> Parsed<ConceptId> {
        self.parser.nominal(&self.words[name.index()])
    }

    fn role(&mut self, name: Name) -> Parsed<Role> {
        self.parser.resolve(Kind::Role, &self.words[name.index()]).map(Role::named)
    }

    fn data_property(&mut self, name: Name) -> Parsed<Role> {
        self.parser.resolve(Kind::DataProperty, &self.words[name.index()]).map(Role::data)
    }

    fn iri(&mut self, name: Name) -> Parsed<String> {
        let Word { text, is_iri, .. } = &self.words[name.index()];
        if *is_iri {
            return Ok(text.to_string());
        }
        let is_facet = text.ends_with("clusive") && !text.contains(':');
        let iri = self.parser.datatype_called(&if is_facet { format!("xsd:{text}") } else { text.to_string() });
        iri.ok_or_else(|| Diagnostic::new(format!("“{text}” is no datatype or facet")))
    }
}
