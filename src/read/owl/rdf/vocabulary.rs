//! The predicates that the mapping gives a meaning.

use crate::logic::vocabulary::{OWL, RDF, RDFS, XSD};

pub const SWRL: &str = "http://www.w3.org/2003/11/swrl#";

macro_rules! predicates {
    ($($namespace:ident: $($variant:ident $word:literal),*;)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Predicate {
            $($($variant,)*)*
            /// `xsd:minInclusive`, and the like.
            Facet,
            /// Any of SWRL's.
            OfRule,
            /// A property of the ontology's own, or a standard annotation property.
            Other,
        }

        impl Predicate {
            pub fn of(iri: &str) -> Self {
                $(match iri.strip_prefix($namespace) {
                    $(Some($word) => return Self::$variant,)*
                    _ => {}
                })*
                match iri {
                    _ if iri.starts_with(XSD) || iri.strip_prefix(RDF) == Some("langRange") => Self::Facet,
                    _ if iri.starts_with(SWRL) => Self::OfRule,
                    _ => Self::Other,
                }
            }
        }
    };
}

predicates! {
    RDF: Type "type", First "first", Rest "rest";
    RDFS: SubClassOf "subClassOf", SubPropertyOf "subPropertyOf", Domain "domain", Range "range";
    OWL:
        Imports "imports", VersionIri "versionIRI",
        EquivalentClass "equivalentClass", DisjointWith "disjointWith", DisjointUnionOf "disjointUnionOf",
        EquivalentProperty "equivalentProperty", PropertyDisjointWith "propertyDisjointWith", InverseOf "inverseOf",
        PropertyChainAxiom "propertyChainAxiom", HasKey "hasKey", SameAs "sameAs", DifferentFrom "differentFrom",
        Members "members", DistinctMembers "distinctMembers",
        SourceIndividual "sourceIndividual", AssertionProperty "assertionProperty",
        TargetIndividual "targetIndividual", TargetValue "targetValue",
        AnnotatedSource "annotatedSource", AnnotatedProperty "annotatedProperty", AnnotatedTarget "annotatedTarget",
        IntersectionOf "intersectionOf", UnionOf "unionOf", ComplementOf "complementOf", OneOf "oneOf",
        DatatypeComplementOf "datatypeComplementOf", OnDatatype "onDatatype", WithRestrictions "withRestrictions",
        OnProperty "onProperty", OnClass "onClass", OnDataRange "onDataRange",
        SomeValuesFrom "someValuesFrom", AllValuesFrom "allValuesFrom", HasValue "hasValue", HasSelf "hasSelf",
        Cardinality "cardinality", MinCardinality "minCardinality", MaxCardinality "maxCardinality",
        QualifiedCardinality "qualifiedCardinality", MinQualifiedCardinality "minQualifiedCardinality",
        MaxQualifiedCardinality "maxQualifiedCardinality";
}

impl Predicate {
    /// Whether it makes its subject a class expression or a data range.
    pub fn is_constructor(self) -> bool {
        use Predicate::*;
        matches!(self, IntersectionOf | UnionOf | ComplementOf | OneOf | DatatypeComplementOf | OnDatatype | OnProperty)
    }
}
