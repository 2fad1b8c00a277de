//! OWL/XML (XML Serialization). Its elements have the names and the order of functional syntax.

use super::collector::{Collector, RULES};
use super::iris::{Prefixes, Sort, is_absolute, resolved};
use super::labels::Wording;
use super::tree::{Head, Literal, Name, Tree, too_deep};
use super::xml::{Tag, Xml};
use crate::logic::vocabulary::standard_word;
use crate::read::{Diagnostic, NESTING_LIMIT, Syntax, Text};

type Parsed<T> = Result<T, Diagnostic>;

pub fn read(text: &mut Text, collector: &mut Collector) -> Parsed<()> {
    let xml = Xml::new(text, Syntax::OwlXml);
    Reader { xml, ontology: collector.default_base(), collector, prefixes: Prefixes::default() }.document()
}

/// Each method that reads an element starts at its opening tag, and ends at its closing one.
struct Reader<'t, 'a> {
    xml: Xml<'t, 'a>,
    collector: &'t mut Collector,
    prefixes: Prefixes,
    /// It is the base where there is no `xml:base`.
    ontology: String,
}

impl Reader<'_, '_> {
    fn document(&mut self) -> Parsed<()> {
        self.xml.next()?;
        for attribute in ["versionIRI", "ontologyIRI"] {
            if self.xml.element.attribute(attribute).is_some() {
                self.ontology = self.required_iri(attribute)?;
                self.collector.identify(&self.ontology);
            }
        }
        while self.next_child()? {
            self.statement()?;
        }
        if self.xml.next()? != Tag::End {
            return Err(self.xml.error("an element follows the ontology"));
        }
        Ok(())
    }

    /// Goes to the next child that is no annotation. False once the parent is closed.
    fn next_child(&mut self) -> Parsed<bool> {
        while self.xml.next()? == Tag::Open {
            if self.xml.element.local_name() != "Annotation" {
                return Ok(true);
            }
            self.xml.skip_element()?;
        }
        Ok(false)
    }

    fn statement(&mut self) -> Parsed<()> {
        let at = self.collector.at(self.xml.line);
        let element = &self.xml.element;
        match element.local_name() {
            "AnnotationAssertion" => return self.annotation_assertion(),
            "Declaration" => return self.declaration(),
            "Import" => {
                let import = self.content_iri()?;
                self.collector.remainder.import(&import, at);
                return Ok(());
            }
            "Prefix" => {
                let prefix = element.attribute("name").unwrap_or_default().trim_end_matches(':').to_owned();
                let namespace = self.required_iri("IRI")?;
                self.prefixes.add(&prefix, &namespace);
                self.collector.add_prefix(&prefix, &namespace);
            }
            "SubAnnotationPropertyOf" | "AnnotationPropertyDomain" | "AnnotationPropertyRange" => {}
            "DLSafeRule" => self.collector.remainder.leave_out(RULES, at, || "<DLSafeRule>".into()),
            name if Head::named(name).is_some() => {
                let axiom = self.tree(0)?;
                let added = self.collector.add(&axiom, at);
                return added.map_err(|error| self.collector.error(at, Syntax::OwlXml.violated(error.message)));
            }
            name => self.collector.remainder.leave_out("unknown elements", at, || format!("<{name}>")),
        }
        self.xml.skip_element()
    }

    fn declaration(&mut self) -> Parsed<()> {
        while self.next_child()? {
            let Some(sort) = Sort::named(self.xml.element.local_name()) else {
                return Err(self.xml.error(format!("<{}> cannot be declared", self.xml.element.name())));
            };
            let name = self.entity()?;
            self.collector.declare(name, sort);
        }
        Ok(())
    }

    fn annotation_assertion(&mut self) -> Parsed<()> {
        let mut parts = Vec::new();
        while self.next_child()? {
            match parts[..] {
                [Tree::Name(property)] if Wording::of(self.collector.iris.text(property), "").is_none() => {
                    self.xml.skip_element()?;
                }
                _ => parts.push(self.tree(0)?),
            }
        }
        if let [Tree::Name(property), Tree::Name(subject), Tree::Literal(value)] = &parts[..] {
            self.collector.annotate(*subject, *property, &value.text, &value.language);
        }
        Ok(())
    }

    fn tree(&mut self, depth: usize) -> Parsed<Tree> {
        let kind = self.xml.element.local_name();
        if let Some(sort) = Sort::named(kind) {
            let name = self.entity()?;
            self.collector.iris.mark(name, sort);
            return Ok(name.into());
        }
        let name = match kind {
            _ if let Some(head) = Head::named(kind) => return self.node(head, depth),
            "Literal" => return Ok(self.literal()?.into()),
            "AnonymousIndividual" => {
                let label = self.required("nodeID")?.to_owned();
                self.xml.skip_element()?;
                self.collector.blank(label.trim_start_matches("_:"))
            }
            "IRI" => {
                let iri = self.content_iri()?;
                self.collector.iris.name(&iri)
            }
            "AbbreviatedIRI" => {
                self.xml.skip_element()?;
                self.collector.iris.name(&self.expanded(self.xml.text.trim())?)
            }
            _ => return Err(self.xml.error(format!("OWL has no element <{kind}> that could stand here"))),
        };
        Ok(name.into())
    }

    fn node(&mut self, head: Head, depth: usize) -> Parsed<Tree> {
        if depth > NESTING_LIMIT {
            return Err(self.xml.error(too_deep()));
        }
        let mut arguments = Vec::new();
        if let Some(number) = self.xml.element.attribute("cardinality") {
            let number = number.trim().parse().map_err(|_| self.xml.error(format!("“{number}” is no cardinality")))?;
            arguments.push(Tree::Number(number));
        }
        let mut data_keys = Vec::new();
        while self.next_child()? {
            match self.xml.element.local_name() {
                "FacetRestriction" => {
                    let facet = self.required_iri("facet")?;
                    arguments.push(self.collector.iris.name(&facet).into());
                    while self.next_child()? {
                        arguments.push(self.tree(depth + 1)?);
                    }
                }
                "DataProperty" if head == Head::HasKey => data_keys.push(self.tree(depth + 1)?),
                _ => arguments.push(self.tree(depth + 1)?),
            }
        }
        if head == Head::HasKey && !arguments.is_empty() {
            let object_keys = arguments.split_off(1);
            arguments.extend([Tree::Node(Head::Group, object_keys), Tree::Node(Head::Group, data_keys)]);
        }
        Ok(Tree::Node(head, arguments))
    }

    fn entity(&mut self) -> Parsed<Name> {
        let iri = match self.xml.element.attribute("abbreviatedIRI") {
            Some(abbreviated) => self.expanded(abbreviated)?,
            None => self.required_iri("IRI")?,
        };
        self.xml.skip_element()?;
        Ok(self.collector.iris.name(&iri))
    }

    fn literal(&mut self) -> Parsed<Literal> {
        let mut literal = Literal::default();
        // Here a plain literal has its language in an attribute, and not after an `@`.
        match self.xml.element.attribute("datatypeIRI") {
            Some(iri) if !matches!(standard_word(iri), Some("PlainLiteral" | "langString")) => {
                literal.datatype = self.required_iri("datatypeIRI")?;
            }
            _ => literal.language = self.xml.language().into(),
        }
        self.xml.skip_element()?;
        literal.text = self.xml.text.clone();
        Ok(literal)
    }

    fn required(&self, attribute: &str) -> Parsed<&str> {
        let element = &self.xml.element;
        element.attribute(attribute).ok_or_else(|| self.xml.error(format!("<{}> needs {attribute}=", element.name())))
    }

    fn expanded(&self, abbreviated: &str) -> Parsed<String> {
        let (namespace, local) = self.prefixes.split(abbreviated).map_err(|cause| self.xml.error(cause))?;
        Ok([namespace, local].concat())
    }

    /// The OWL API writes an IRI by cutting the base off its front, wherever that ends, and reads it by putting the
    /// base back. The specification resolves it as any relative IRI.
    fn absolute(&mut self, iri: &str) -> String {
        let base = self.xml.base().unwrap_or(&self.ontology);
        let by_specification = resolved(base, iri);
        if is_absolute(iri) || ["#", "./", "../", "//"].iter().any(|start| iri.starts_with(start)) {
            return by_specification.into();
        }
        let joined = [base, iri].concat();
        // Nobody writes `-core#Vessel` by hand, but `core#Vessel` may have been meant either way.
        if iri.starts_with(char::is_alphanumeric) && !base.ends_with('#') && joined != by_specification {
            let at = self.collector.at(self.xml.line);
            let example = || format!("“{iri}”, which was read as <{joined}> and may mean <{by_specification}>");
            self.collector.remainder.guess("a relative IRI", at, example);
        }
        joined
    }

    fn required_iri(&mut self, attribute: &str) -> Parsed<String> {
        let written = self.required(attribute)?.to_owned();
        Ok(self.absolute(&written))
    }

    /// The IRI that is the content of the element.
    fn content_iri(&mut self) -> Parsed<String> {
        self.xml.skip_element()?;
        let written = self.xml.text.trim().to_owned();
        Ok(self.absolute(&written))
    }
}
