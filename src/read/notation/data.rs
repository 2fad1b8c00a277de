//! The grammar of values and data ranges. It applies under a data property, and nowhere else.

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::spelling::{closing_quote, is_joiner, is_name_char, unescaped};
use crate::logic::vocabulary::datatype_iri;
use crate::logic::{Concept, ConceptId, Data, Datatype, FACET_SIGNS, Facet, Kind, Space};
use crate::read::owl::Literal;

impl Parser<'_> {
    /// `dataProperty(p, q)` says that these are data properties, where no file does. False if it does not stand here.
    pub fn data_declaration(&mut self) -> Parsed<bool> {
        if self.ahead(1) != Token::Open || !self.is_word(0, &["dataproperty"]) {
            return Ok(false);
        }
        self.position += 2;
        for word in self.list(Token::Comma, |parser| parser.word("a name"))? {
            self.resolve(Kind::DataProperty, &word)?;
        }
        self.expect(Token::Close, "a closing parenthesis").map(|()| true)
    }

    pub fn data_range(&mut self) -> Parsed<ConceptId> {
        let disjuncts = self.list(Token::Or, |parser| {
            let conjuncts = parser.list(Token::And, Self::data_operand)?;
            Ok(parser.terms.and(conjuncts))
        })?;
        Ok(self.terms.or(disjuncts))
    }

    pub fn data_operand(&mut self) -> Parsed<ConceptId> {
        self.nested(|parser| {
            if parser.eat(Token::Top) {
                Ok(ConceptId::TOP)
            } else if parser.eat(Token::Bottom) {
                Ok(ConceptId::BOTTOM)
            } else if parser.eat(Token::Not) {
                let negated = parser.data_operand()?;
                Ok(parser.terms.intern(Concept::Not(negated)))
            } else if parser.eat(Token::Open) {
                let inner = parser.data_range()?;
                parser.expect(Token::Close, "a closing parenthesis").map(|()| inner)
            } else if parser.eat(Token::OpenBrace) {
                let values = parser.list(Token::Comma, Self::value)?;
                parser.expect(Token::CloseBrace, "a closing brace").map(|()| parser.terms.or(values))
            } else {
                parser.datatype()
            }
        })
    }

    /// The range that has just this value.
    pub fn value(&mut self) -> Parsed<ConceptId> {
        let literal = self.literal()?;
        Ok(self.terms.intern_data(Data::Value(literal.value())))
    }

    pub fn literal(&mut self) -> Parsed<Literal> {
        let mut rest = &self.text[self.bytes().start..];
        let Some(literal) = self.scan_literal(&mut rest) else {
            return Err(self.unexpected("a value").hint(r#"write 568, 0.5, true, "text" or "1.5"^^xsd:float"#));
        };
        self.skip_to(rest);
        Ok(literal)
    }

    fn datatype(&mut self) -> Parsed<ConceptId> {
        let mut rest = &self.text[self.bytes().start..];
        let Some(iri) = self.scan_iri(&mut rest) else {
            return Err(self
                .unexpected("a datatype")
                .hint("write xsd:integer, xsd:integer[≥ 18], or values as in {568}"));
        };
        let mut facets = Vec::new();
        if let Some(inside) = rest.strip_prefix('[').filter(|inside| !inside.starts_with('=')) {
            rest = inside;
            while facets.is_empty() || eat(&mut rest, ",") {
                let Some(facet) = self.scan_facet(&mut rest) else { break };
                facets.push(facet);
            }
            if facets.is_empty() || !eat(&mut rest, "]") {
                self.skip_to(rest);
                return Err(self.unexpected("a facet or a closing bracket").hint("write xsd:integer[≥ 18, < 65]"));
            }
        }
        self.skip_to(rest);
        Ok(self.terms.intern_data(Data::Datatype(Datatype::new(&iri, facets))))
    }

    // Numbers, strings and facets are not made of our tokens, so these go by the text, and cut off what they take.

    fn scan_facet(&self, rest: &mut &str) -> Option<Facet> {
        *rest = rest.trim_start_matches(' ');
        let is_iri = rest.starts_with('<') && rest[1..].starts_with(char::is_alphabetic);
        let iri = match FACET_SIGNS.iter().find(|facet| !is_iri && (eat(rest, facet.typed) || eat(rest, facet.sign))) {
            Some(facet) => datatype_iri(facet.word),
            None if is_iri || rest.starts_with("xsd:") => self.scan_iri(rest)?,
            None => datatype_iri(scan(rest, |c| c.is_ascii_alphabetic())),
        };
        *rest = rest.trim_start_matches(' ');
        Some(Facet { iri: iri.into(), value: self.scan_literal(rest)?.value() })
    }

    fn scan_literal(&self, rest: &mut &str) -> Option<Literal> {
        if !rest.starts_with('"') {
            let word = scan(&mut &**rest, |c| c.is_ascii_alphanumeric() || "+-.".contains(c)).trim_end_matches('.');
            *rest = &rest[word.len()..];
            return Literal::bare(word);
        }
        let end = closing_quote(rest).filter(|&end| !rest[..end].contains('\n'))?;
        let lines = rest[1..end].split(r"\\").map(|part| unescaped(&part.replace(r"\n", "\n")).into_owned());
        let mut literal = Literal { text: lines.collect::<Vec<_>>().join("\\"), ..Literal::default() };
        *rest = &rest[end + 1..];
        if let Some(tagged) = rest.strip_prefix('@') {
            *rest = tagged;
            literal.language = scan(rest, |c| c.is_ascii_alphanumeric() || c == '-').into();
        } else if let Some(typed) = rest.strip_prefix("^^") {
            *rest = typed;
            literal.datatype = self.scan_iri(rest)?;
        }
        Some(literal)
    }

    fn scan_iri(&self, rest: &mut &str) -> Option<String> {
        if let Some(inside) = rest.strip_prefix('<') {
            *rest = inside;
            let iri = scan(rest, |c| c != '>' && !c.is_whitespace());
            return eat(rest, ">").then(|| iri.into());
        }
        self.datatype_called(scan(rest, |c| is_name_char(c) || is_joiner(c)))
    }

    /// A standard datatype needs no prefix.
    pub fn datatype_called(&self, word: &str) -> Option<String> {
        if Space::of_datatype(word).is_some() || matches!(word, "Literal" | "PlainLiteral" | "date") {
            return Some(datatype_iri(word));
        }
        self.terms.names.expansions(word).pop()
    }

    /// Passes the tokens that begin before the rest of the text does.
    fn skip_to(&mut self, rest: &str) {
        while self.peek() != Token::End && self.bytes().start < self.text.len() - rest.len() {
            self.position += 1;
        }
    }
}

fn scan<'t>(rest: &mut &'t str, belongs: impl Fn(char) -> bool) -> &'t str {
    let (taken, after) = rest.split_at(rest.find(|c| !belongs(c)).unwrap_or(rest.len()));
    *rest = after;
    taken
}

fn eat(rest: &mut &str, wanted: &str) -> bool {
    let after = rest.trim_start_matches(' ').strip_prefix(wanted);
    *rest = after.unwrap_or(rest);
    after.is_some()
}
