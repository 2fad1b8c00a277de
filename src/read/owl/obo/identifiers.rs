//! From OBO's identifiers to IRIs (OBO 1.4, section 5.9).

use crate::logic::vocabulary::OBO;
use crate::read::owl::iris::Prefixes;

/// For an identifier with a prefix, such as `GO:0005634`. An IRI stays as it is.
pub fn expand(id: &str, idspaces: &Prefixes) -> Option<String> {
    let (prefix, local) = id.split_once(':')?;
    Some(match idspaces.namespace(prefix) {
        _ if local.starts_with("//") || prefix == "urn" => id.into(),
        Some(namespace) => [namespace, local].concat(),
        None => [OBO, prefix, if local.contains('_') { "#_" } else { "_" }, local].concat(),
    })
}

/// For what an `ontology:` or an `import:` says.
pub fn ontology_iri(id: &str) -> String {
    if id.contains(':') {
        id.into()
    } else {
        format!("{OBO}{}.owl", id.trim_end_matches(".obo").trim_end_matches(".owl"))
    }
}

/// For an identifier without a prefix, in the ontology that has this `ontology:`.
pub fn local_iri(id: &str, ontology: &str) -> String {
    if ontology.contains(':') { format!("{ontology}#{id}") } else { format!("{OBO}{ontology}#{id}") }
}
