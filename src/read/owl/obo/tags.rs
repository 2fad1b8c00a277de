//! The kinds of stanza, and the tags that each can have.

use crate::read::owl::tree::Head;

/// The tags of stanzas that the mapping makes annotations of.
pub const ANNOTATIONS: &[&str] = &[
    "def",
    "xref",
    "namespace",
    "subset",
    "comment",
    "property_value",
    "created_by",
    "creation_date",
    "is_obsolete",
    "replaced_by",
    "consider",
    "is_anonymous",
    "builtin",
    "is_cyclic",
    "is_anti_symmetric",
    "disjoint_over",
    "expand_assertion_to",
    "expand_expression_to",
    "xref_analog",
    "xref_unk",
    "xref_unknown",
    "use_term",
    "relationship",
];
const CHARACTERISTICS: [(&str, Head); 7] = [
    ("is_transitive", Head::TransitiveObjectProperty),
    ("is_reflexive", Head::ReflexiveObjectProperty),
    ("is_irreflexive", Head::IrreflexiveObjectProperty),
    ("is_symmetric", Head::SymmetricObjectProperty),
    ("is_asymmetric", Head::AsymmetricObjectProperty),
    ("is_functional", Head::FunctionalObjectProperty),
    ("is_inverse_functional", Head::InverseFunctionalObjectProperty),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stanza {
    Term,
    Typedef,
    Instance,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Tag {
    Id,
    IsA,
    IntersectionOf,
    UnionOf,
    EquivalentTo,
    DisjointFrom,
    Relationship,
    InstanceOf,
    PropertyValue,
    Domain,
    Range,
    InverseOf,
    TransitiveOver,
    Chain,
    Xref,
    IsMetadata,
    IsClassLevel,
    Is(Head),
}

/// Such as `Is_a` or `intersection-of`.
pub fn is_misspelt_logical_tag(stanza: Stanza, name: &str) -> bool {
    logical_tag(stanza, &name.to_ascii_lowercase().replace('-', "_")).is_some() || name.eq_ignore_ascii_case("isa")
}

/// With how many identifiers it may have.
pub fn logical_tag(stanza: Stanza, name: &str) -> Option<(Tag, std::ops::RangeInclusive<usize>)> {
    use Stanza::*;
    let tag = match (stanza, name) {
        (Term, "intersection_of") => return Some((Tag::IntersectionOf, 1..=2)),
        (Term | Instance, "relationship") => return Some((Tag::Relationship, 2..=2)),
        (Instance, "property_value") => return Some((Tag::PropertyValue, 2..=2)),
        (Typedef, "holds_over_chain" | "equivalent_to_chain") => return Some((Tag::Chain, 2..=usize::MAX)),
        (Term | Typedef, "is_a") => Tag::IsA,
        (Term | Typedef, "union_of") => Tag::UnionOf,
        (Term | Typedef, "equivalent_to") => Tag::EquivalentTo,
        (Term | Typedef, "disjoint_from") => Tag::DisjointFrom,
        (Instance, "instance_of") => Tag::InstanceOf,
        (Typedef, "intersection_of") => Tag::IntersectionOf,
        (Typedef, "domain") => Tag::Domain,
        (Typedef, "range") => Tag::Range,
        (Typedef, "inverse_of") => Tag::InverseOf,
        (Typedef, "transitive_over") => Tag::TransitiveOver,
        (Typedef, "xref" | "xref_analog") => Tag::Xref,
        (Typedef, "is_metadata_tag") => Tag::IsMetadata,
        (Typedef, "is_class_level") => Tag::IsClassLevel,
        (Typedef, _) => Tag::Is(CHARACTERISTICS.iter().find(|(own, _)| *own == name)?.1),
        _ => return None,
    };
    Some((tag, 1..=1))
}
