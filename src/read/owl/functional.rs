//! OWL's functional syntax (Structural Specification).

use super::collector::{Collector, RULES};
use super::iris::Sort;
use super::labels::Wording;
use super::tokens::{Parsed, Token, Tokens};
use super::tree::{Head, Tree, too_deep};
use crate::logic::FileLine;
use crate::read::{NESTING_LIMIT, Syntax, Text};

/// For a text that is embedded in another file, `within` is the place of all that it has.
pub fn read(text: &mut Text, collector: &mut Collector, within: Option<FileLine>) -> Parsed<()> {
    let tokens = Tokens::new(text, Syntax::Functional, |_| false)?;
    Reader { tokens, collector, within }.document()
}

struct Reader<'t, 'a> {
    tokens: Tokens<'t, 'a>,
    collector: &'t mut Collector,
    within: Option<FileLine>,
}

impl Reader<'_, '_> {
    fn document(&mut self) -> Parsed<()> {
        while self.tokens.eat("Prefix")? {
            self.tokens.expect("(")?;
            self.tokens.prefix_declaration(self.collector)?;
            self.tokens.expect(")")?;
        }
        self.tokens.expect("Ontology")?;
        self.tokens.expect("(")?;
        // Its IRI, and that of its version.
        while self.tokens.token == Token::Iri || self.tokens.written().contains(':') {
            let iri = self.tokens.iri(self.collector)?;
            self.collector.identify(&iri);
        }
        while !self.tokens.eat(")")? {
            self.statement()?;
        }
        if self.tokens.token != Token::End {
            return Err(self.tokens.unexpected("the end, since the ontology has been closed"));
        }
        Ok(())
    }

    fn statement(&mut self) -> Parsed<()> {
        let at = self.within.unwrap_or(self.collector.at(self.tokens.line()));
        match self.tokens.written() {
            "AnnotationAssertion" => self.annotation_assertion(),
            "Declaration" => self.declaration(),
            "Import" => {
                self.open()?;
                let iri = self.tokens.iri(self.collector)?;
                self.collector.remainder.import(&iri, at);
                self.tokens.expect(")")
            }
            "Annotation" | "SubAnnotationPropertyOf" | "AnnotationPropertyDomain" | "AnnotationPropertyRange" => {
                self.open()?;
                self.tokens.skip_to_close()
            }
            "DLSafeRule" => {
                self.collector.remainder.leave_out(RULES, at, || "DLSafeRule(…)".into());
                self.open()?;
                self.tokens.skip_to_close()
            }
            word if Head::named(word).is_some_and(Head::is_axiom) => {
                let axiom = self.tree(0)?;
                let added = self.collector.add(&axiom, at);
                added.map_err(|error| self.collector.error(at, Syntax::Functional.violated(error.message)))
            }
            _ => Err(self.tokens.unexpected("an axiom")),
        }
    }

    /// Takes a keyword, its opening parenthesis, and any annotations.
    fn open(&mut self) -> Parsed<()> {
        self.tokens.advance()?;
        self.tokens.expect("(")?;
        while self.tokens.eat("Annotation")? {
            self.tokens.expect("(")?;
            self.tokens.skip_to_close()?;
        }
        Ok(())
    }

    fn declaration(&mut self) -> Parsed<()> {
        self.open()?;
        let Some(sort) = Sort::named(self.tokens.written()) else {
            return Err(self.tokens.unexpected("Class, ObjectProperty or another sort of name"));
        };
        self.open()?;
        let name = self.tokens.name(self.collector)?;
        self.collector.declare(name, sort);
        self.tokens.expect(")")?;
        self.tokens.expect(")")
    }

    fn annotation_assertion(&mut self) -> Parsed<()> {
        self.open()?;
        let property = self.tokens.name(self.collector)?;
        self.collector.iris.mark(property, Sort::AnnotationProperty);
        if Wording::of(self.collector.iris.text(property), "").is_some() {
            let subject = self.tokens.name(self.collector)?;
            if self.tokens.token == Token::String {
                let literal = self.tokens.literal(self.collector)?;
                self.collector.annotate(subject, property, &literal.text, &literal.language);
            }
        }
        // Only a subject and a value are left. To skip more would swallow axioms where a parenthesis is missing.
        while !self.tokens.is("(") && !self.tokens.is(")") && self.tokens.token != Token::End {
            self.tokens.advance()?;
        }
        self.tokens.expect(")")
    }

    fn tree(&mut self, depth: usize) -> Parsed<Tree> {
        let written = self.tokens.written();
        let head = match self.tokens.token {
            Token::String => return Ok(self.tokens.literal(self.collector)?.into()),
            Token::Sign if written == "(" => Head::Group,
            Token::Word if let Some(head) = Head::named(written) => head,
            Token::Word if let Ok(number) = written.parse() => {
                return self.tokens.advance().map(|()| Tree::Number(number));
            }
            _ => return Ok(self.tokens.name(self.collector)?.into()),
        };
        if depth > NESTING_LIMIT {
            return Err(self.tokens.error(&too_deep()));
        }
        if depth > 0 && head.is_axiom() {
            return Err(self.tokens.unexpected("“)” to close the axiom before"));
        }
        if head == Head::Group {
            self.tokens.advance()?;
        } else {
            self.open()?;
        }
        let mut arguments = Vec::new();
        while !self.tokens.eat(")")? {
            arguments.push(self.tree(depth + 1)?);
        }
        Ok(Tree::Node(head, arguments))
    }
}
