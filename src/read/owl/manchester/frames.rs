//! The frames and sections of a document.

use super::expressions::Expressions;
use super::sorts::{Pending, Untyped, about_data, rename};
use crate::read::owl::collector::{Collector, RULES};
use crate::read::owl::iris::{DEFAULT_BASE, Sort};
use crate::read::owl::tokens::{Parsed, Token, Tokens};
use crate::read::owl::tree::{Head, Tree, too_deep};
use crate::read::{NESTING_LIMIT, Syntax, Text};

const FRAMES: [(&str, Sort); 6] = [
    ("Class:", Sort::Class),
    ("ObjectProperty:", Sort::ObjectProperty),
    ("DataProperty:", Sort::DataProperty),
    ("AnnotationProperty:", Sort::AnnotationProperty),
    ("Individual:", Sort::Individual),
    ("Datatype:", Sort::Datatype),
];
/// The frames that are one axiom each.
const LISTS: [(&str, Head); 6] = [
    ("EquivalentClasses:", Head::EquivalentClasses),
    ("DisjointClasses:", Head::DisjointClasses),
    ("EquivalentProperties:", Head::EquivalentObjectProperties),
    ("DisjointProperties:", Head::DisjointObjectProperties),
    ("SameIndividual:", Head::SameIndividual),
    ("DifferentIndividuals:", Head::DifferentIndividuals),
];
const OTHER_FRAMES: [&str; 4] = ["Prefix:", "Ontology:", "Import:", "Rule:"];
const SECTIONS: [&str; 19] = [
    "Annotations:",
    "SubClassOf:",
    "SuperClassOf:",
    "EquivalentTo:",
    "DisjointWith:",
    "DisjointUnionOf:",
    "HasKey:",
    "Individuals:",
    "Domain:",
    "Range:",
    "Characteristics:",
    "SubPropertyOf:",
    "SuperPropertyOf:",
    "InverseOf:",
    "SubPropertyChain:",
    "Types:",
    "Facts:",
    "SameAs:",
    "DifferentFrom:",
];

fn is_frame(word: &str) -> bool {
    FRAMES.iter().any(|(own, _)| *own == word)
        || LISTS.iter().any(|(own, _)| *own == word)
        || OTHER_FRAMES.contains(&word)
}

fn is_heading(word: &str) -> bool {
    word.ends_with(':')
        && word.starts_with(|c: char| c.is_ascii_uppercase())
        && (SECTIONS.contains(&word) || is_frame(word))
}

pub fn read(text: &mut Text, collector: &mut Collector, pending: &mut Pending) -> Parsed<()> {
    let Pending { axioms, quoted } = pending;
    let mut tokens = Tokens::new(text, Syntax::Manchester, is_heading)?;
    tokens.prefixes.add("", &format!("{DEFAULT_BASE}#"));
    let earlier = axioms.len();
    let mut reader = Reader { parser: Expressions::new(tokens, collector, is_heading), axioms };
    while reader.parser.tokens.token != Token::End {
        reader.frame()?;
    }
    quoted.extend(reader.parser.tokens.quoted);
    let mut built_ins = reader.parser.tokens.built_ins;
    built_ins.retain(|&name, _| !collector.iris.is_known(name));
    for Untyped { axiom, .. } in &mut axioms[earlier..] {
        rename(axiom, &built_ins);
    }
    Ok(())
}

struct Reader<'t, 'a> {
    parser: Expressions<'t, 'a>,
    axioms: &'t mut Vec<Untyped>,
}

impl Reader<'_, '_> {
    fn frame(&mut self) -> Parsed<()> {
        let Expressions { tokens, collector, .. } = &mut self.parser;
        let line = tokens.line();
        if let Some(&(_, sort)) = FRAMES.iter().find(|(heading, _)| tokens.is(heading)) {
            tokens.advance()?;
            return self.entity(sort);
        }
        if let Some(&(_, head)) = LISTS.iter().find(|(heading, _)| tokens.is(heading)) {
            tokens.advance()?;
            let members = self.members()?;
            self.add(Tree::Node(head, members), line);
        } else if tokens.eat("Prefix:")? {
            tokens.prefix_declaration(collector)?;
        } else if tokens.eat("Ontology:")? {
            while tokens.token != Token::End && !is_heading(tokens.written()) {
                let iri = tokens.iri(collector)?;
                collector.identify(&iri);
            }
        } else if tokens.eat("Import:")? {
            let iri = tokens.iri(collector)?;
            collector.remainder.import(&iri, collector.at(line));
        } else if tokens.eat("Rule:")? {
            collector.remainder.leave_out(RULES, collector.at(line), || "Rule: …".into());
            while tokens.token != Token::End && !is_frame(tokens.written()) {
                tokens.advance()?;
            }
        } else if tokens.eat("Annotations:")? {
            self.annotations(None, 0)?;
        } else {
            return Err(tokens.unexpected("a frame or a section, such as Class: or SubClassOf:"));
        }
        Ok(())
    }

    fn entity(&mut self, sort: Sort) -> Parsed<()> {
        self.skip_annotations(0)?;
        // The OWL API writes a general axiom as a frame about an expression.
        let subject = self.parser.expression()?;
        if let Tree::Name(name) = subject {
            self.parser.collector.declare(name, sort);
        }
        while let Some(section) = SECTIONS.into_iter().find(|section| self.parser.tokens.is(section)) {
            let heading_line = self.parser.tokens.line();
            self.parser.tokens.advance()?;
            if section == "Annotations:" {
                self.annotations(Some(&subject), 0)?;
                continue;
            }
            loop {
                self.skip_annotations(0)?;
                let line = self.parser.tokens.line();
                match self.item(sort, section, subject.clone(), heading_line)? {
                    _ if sort == Sort::AnnotationProperty => {}
                    axiom if sort == Sort::DataProperty => self.add(about_data(axiom), line),
                    axiom => self.add(axiom, line),
                }
                if !self.parser.tokens.eat(",")? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// The axiom that one item of a section is. `line` is that of the section's heading.
    fn item(&mut self, sort: Sort, section: &str, subject: Tree, line: u32) -> Parsed<Tree> {
        use Head::*;
        let is_property = matches!(sort, Sort::ObjectProperty | Sort::DataProperty | Sort::AnnotationProperty);
        let head = match (sort, section) {
            (Sort::Class, "SubClassOf:" | "SuperClassOf:") => SubClassOf,
            (Sort::Class, "EquivalentTo:") => EquivalentClasses,
            (Sort::Class, "DisjointWith:") => DisjointClasses,
            (Sort::Class, "Individuals:") | (Sort::Individual, "Types:") => ClassAssertion,
            (Sort::Class, "DisjointUnionOf:") => {
                return Ok(Tree::Node(DisjointUnion, [vec![subject], self.members()?].concat()));
            }
            (Sort::Class, "HasKey:") => return Ok(HasKey.of([subject, Tree::Node(Group, self.key()?), Group.of([])])),
            (Sort::Individual, "SameAs:") => SameIndividual,
            (Sort::Individual, "DifferentFrom:") => DifferentIndividuals,
            (Sort::Individual, "Facts:") => return self.fact(subject),
            (Sort::Datatype, "EquivalentTo:") => {
                return Ok(about_data(DatatypeDefinition.of([subject, self.parser.expression()?])));
            }
            (Sort::ObjectProperty, "InverseOf:") => InverseObjectProperties,
            (Sort::ObjectProperty, "SubPropertyChain:") => return Ok(SubObjectPropertyOf.of([self.chain()?, subject])),
            (_, "Domain:") if is_property => ObjectPropertyDomain,
            (_, "Range:") if is_property => ObjectPropertyRange,
            (_, "SubPropertyOf:" | "SuperPropertyOf:") if is_property => SubObjectPropertyOf,
            (_, "EquivalentTo:") if is_property => EquivalentObjectProperties,
            (_, "DisjointWith:") if is_property => DisjointObjectProperties,
            (_, "Characteristics:") if is_property => return Ok(self.characteristic(sort)?.of([subject])),
            _ => {
                let collector = &self.parser.collector;
                let message = Syntax::Manchester.violated(format!("this frame can have no section {section}"));
                return Err(collector.error(collector.at(line), message));
            }
        };
        let other = self.parser.expression()?;
        let is_reversed = matches!(section, "SuperClassOf:" | "SuperPropertyOf:" | "Types:");
        Ok(head.of(if is_reversed { [other, subject] } else { [subject, other] }))
    }

    fn characteristic(&mut self, sort: Sort) -> Parsed<Head> {
        let tokens = &mut self.parser.tokens;
        match Head::of_characteristic(tokens.written()) {
            Some(head) if sort == Sort::ObjectProperty || head == Head::FunctionalObjectProperty => {
                tokens.advance().map(|()| head)
            }
            _ => Err(tokens.unexpected("a characteristic, such as Functional")),
        }
    }

    fn fact(&mut self, subject: Tree) -> Parsed<Tree> {
        let is_negative = self.parser.tokens.eat("not")?;
        let head = if is_negative { Head::NegativeObjectPropertyAssertion } else { Head::ObjectPropertyAssertion };
        Ok(head.of([self.parser.property()?, subject, self.parser.individual_or_value()?]))
    }

    fn chain(&mut self) -> Parsed<Tree> {
        let mut roles = vec![self.parser.property()?];
        while self.parser.tokens.eat("o")? {
            roles.push(self.parser.property()?);
        }
        Ok(Tree::Node(Head::ObjectPropertyChain, roles))
    }

    /// The specification has no commas between the properties, and the OWL API has.
    fn key(&mut self) -> Parsed<Vec<Tree>> {
        let mut properties = vec![self.parser.property()?];
        while self.parser.tokens.eat(",")? || self.parser.starts_expression() {
            properties.push(self.parser.property()?);
        }
        Ok(properties)
    }

    fn members(&mut self) -> Parsed<Vec<Tree>> {
        self.skip_annotations(0)?;
        let mut members = vec![self.parser.expression()?];
        while self.parser.tokens.eat(",")? {
            members.push(self.parser.expression()?);
        }
        Ok(members)
    }

    /// Those of an axiom, or of another annotation.
    fn skip_annotations(&mut self, depth: usize) -> Parsed<()> {
        while self.parser.tokens.eat("Annotations:")? {
            self.annotations(None, depth + 1)?;
        }
        Ok(())
    }

    fn annotations(&mut self, subject: Option<&Tree>, depth: usize) -> Parsed<()> {
        if depth > NESTING_LIMIT {
            return Err(self.parser.tokens.error(&too_deep()));
        }
        loop {
            self.skip_annotations(depth)?;
            let property = self.parser.tokens.name(self.parser.collector)?;
            if let (Tree::Literal(value), Some(&Tree::Name(subject))) = (self.parser.individual_or_value()?, subject) {
                self.parser.collector.annotate(subject, property, &value.text, &value.language);
            }
            if !self.parser.tokens.eat(",")? {
                return Ok(());
            }
        }
    }

    fn add(&mut self, axiom: Tree, line: u32) {
        self.axioms.push(Untyped { axiom, at: self.parser.collector.at(line) });
    }
}
