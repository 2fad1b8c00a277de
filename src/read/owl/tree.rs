//! An axiom or an expression as OWL's functional syntax has it. It is what all readers have in common.

use crate::logic::floats::is_numeral;
use crate::logic::vocabulary::datatype_iri;
use crate::logic::{Value, quoted};
use crate::read::NESTING_LIMIT;

/// An IRI or a blank node, as a position in the table of whoever made the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Name(pub u32);

impl Name {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Tree {
    Name(Name),
    Literal(Box<Literal>),
    Number(u32),
    Node(Head, Vec<Tree>),
}

/// A value as it was written.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Literal {
    pub text: String,
    /// Empty for a plain string.
    pub datatype: String,
    pub language: String,
}

pub fn too_deep() -> String {
    format!("an expression is nested more than {NESTING_LIMIT} deep")
}

macro_rules! heads {
    (axioms: $($axiom:ident)*; parts: $($part:ident)*;) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Head {
            $($axiom,)*
            $($part,)*
            /// The bare parentheses of a key.
            Group,
        }

        impl Head {
            pub fn named(name: &str) -> Option<Self> {
                match name {
                    $(stringify!($axiom) => Some(Self::$axiom),)*
                    $(stringify!($part) => Some(Self::$part),)*
                    _ => None,
                }
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$axiom => stringify!($axiom),)*
                    $(Self::$part => stringify!($part),)*
                    Self::Group => "",
                }
            }

            pub fn is_axiom(self) -> bool {
                matches!(self, $(Self::$axiom)|*)
            }
        }
    };
}

heads! {
    axioms:
        SubClassOf EquivalentClasses DisjointClasses DisjointUnion
        SubObjectPropertyOf EquivalentObjectProperties DisjointObjectProperties InverseObjectProperties
        ObjectPropertyDomain ObjectPropertyRange FunctionalObjectProperty InverseFunctionalObjectProperty
        ReflexiveObjectProperty IrreflexiveObjectProperty SymmetricObjectProperty AsymmetricObjectProperty
        TransitiveObjectProperty
        SubDataPropertyOf EquivalentDataProperties DisjointDataProperties DataPropertyDomain DataPropertyRange
        FunctionalDataProperty DatatypeDefinition HasKey
        SameIndividual DifferentIndividuals ClassAssertion ObjectPropertyAssertion NegativeObjectPropertyAssertion
        DataPropertyAssertion NegativeDataPropertyAssertion;
    parts:
        ObjectInverseOf ObjectPropertyChain
        ObjectIntersectionOf ObjectUnionOf ObjectComplementOf ObjectOneOf
        ObjectSomeValuesFrom ObjectAllValuesFrom ObjectHasValue ObjectHasSelf
        ObjectMinCardinality ObjectMaxCardinality ObjectExactCardinality
        DataIntersectionOf DataUnionOf DataComplementOf DataOneOf DatatypeRestriction
        DataSomeValuesFrom DataAllValuesFrom DataHasValue
        DataMinCardinality DataMaxCardinality DataExactCardinality;
}

impl Head {
    pub fn of<const N: usize>(self, arguments: [Tree; N]) -> Tree {
        Tree::Node(self, arguments.into())
    }

    /// What says the same of data properties or data ranges, if anything does.
    pub fn for_data(self) -> Option<Self> {
        Some(match self {
            Self::SubObjectPropertyOf => Self::SubDataPropertyOf,
            Self::EquivalentObjectProperties => Self::EquivalentDataProperties,
            Self::DisjointObjectProperties => Self::DisjointDataProperties,
            Self::ObjectPropertyDomain => Self::DataPropertyDomain,
            Self::ObjectPropertyRange => Self::DataPropertyRange,
            Self::FunctionalObjectProperty => Self::FunctionalDataProperty,
            Self::ObjectPropertyAssertion => Self::DataPropertyAssertion,
            Self::NegativeObjectPropertyAssertion => Self::NegativeDataPropertyAssertion,
            Self::ObjectIntersectionOf => Self::DataIntersectionOf,
            Self::ObjectUnionOf => Self::DataUnionOf,
            Self::ObjectComplementOf => Self::DataComplementOf,
            Self::ObjectOneOf => Self::DataOneOf,
            Self::ObjectSomeValuesFrom => Self::DataSomeValuesFrom,
            Self::ObjectAllValuesFrom => Self::DataAllValuesFrom,
            Self::ObjectHasValue => Self::DataHasValue,
            Self::ObjectMinCardinality => Self::DataMinCardinality,
            Self::ObjectMaxCardinality => Self::DataMaxCardinality,
            Self::ObjectExactCardinality => Self::DataExactCardinality,
            _ => return None,
        })
    }

    /// The axiom that gives a role this characteristic, such as `Transitive`.
    pub fn of_characteristic(word: &str) -> Option<Self> {
        Self::named(&format!("{word}ObjectProperty"))
    }
}

impl Tree {
    /// In functional syntax, with names as `spell` has them.
    pub fn write(&self, spell: &dyn Fn(Name) -> String) -> String {
        match self {
            Self::Name(name) => spell(*name),
            Self::Literal(literal) => literal.write(),
            Self::Number(number) => number.to_string(),
            Self::Node(head, arguments) => {
                let arguments: Vec<String> = arguments.iter().map(|argument| argument.write(spell)).collect();
                format!("{}({})", head.name(), arguments.join(" "))
            }
        }
    }
}

impl From<Name> for Tree {
    fn from(name: Name) -> Self {
        Self::Name(name)
    }
}

impl From<Literal> for Tree {
    fn from(literal: Literal) -> Self {
        Self::Literal(Box::new(literal))
    }
}

impl Literal {
    /// One that needs no quotes: `5`, `-0.5`, `1.5f`, `1e3` or `true`.
    pub fn bare(word: &str) -> Option<Self> {
        let number = word.strip_suffix(['f', 'F']).unwrap_or(word);
        let datatype = match word {
            "true" | "false" => "boolean",
            _ if !is_numeral(number) => return None,
            _ if number != word => "float",
            _ if number.contains(['e', 'E']) => "double",
            _ if number.contains('.') => "decimal",
            _ => "integer",
        };
        let text = if datatype == "float" { number } else { word };
        Some(Self { text: text.into(), datatype: datatype_iri(datatype), language: String::new() })
    }

    pub fn value(&self) -> Value {
        if self.datatype.is_empty() || !self.language.is_empty() {
            return Value::string(&self.text, &self.language);
        }
        Value::typed(&self.text, &self.datatype)
    }

    pub fn write(&self) -> String {
        match (&*self.language, &*self.datatype) {
            ("", "") => quoted(&self.text),
            ("", datatype) => format!("{}^^<{datatype}>", quoted(&self.text)),
            (language, _) => format!("{}@{language}", quoted(&self.text)),
        }
    }
}
