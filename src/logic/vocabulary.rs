//! The namespaces that every ontology may use without declaring them.

pub const OWL: &str = "http://www.w3.org/2002/07/owl#";
pub const RDF: &str = "http://www.w3.org/1999/02/22-rdf-syntax-ns#";
pub const RDFS: &str = "http://www.w3.org/2000/01/rdf-schema#";
pub const XSD: &str = "http://www.w3.org/2001/XMLSchema#";
pub const OBO: &str = "http://purl.obolibrary.org/obo/";

pub const STANDARD_PREFIXES: [(&str, &str); 4] = [("owl", OWL), ("rdf", RDF), ("rdfs", RDFS), ("xsd", XSD)];

/// What follows the namespace, in an IRI of one of the standard ones. No word that we use is in two of them.
pub fn standard_word(iri: &str) -> Option<&str> {
    STANDARD_PREFIXES.iter().find_map(|(_, namespace)| iri.strip_prefix(namespace))
}

/// `xsd:integer` for a standard IRI, and `<iri>` for any other.
pub fn abbreviated(iri: &str) -> String {
    for (prefix, namespace) in STANDARD_PREFIXES {
        if let Some(word) = iri.strip_prefix(namespace) {
            return format!("{prefix}:{word}");
        }
    }
    format!("<{iri}>")
}

/// The IRI of a datatype of OWL 2 or XML Schema, from its last part.
pub fn datatype_iri(word: &str) -> String {
    let namespace = match word {
        "real" | "rational" => OWL,
        "PlainLiteral" | "XMLLiteral" | "langString" | "langRange" => RDF,
        "Literal" => RDFS,
        _ => XSD,
    };
    [namespace, word].concat()
}

pub fn is_standard_datatype(iri: &str) -> bool {
    standard_word(iri).is_some_and(|word| datatype_iri(word) == iri)
}
