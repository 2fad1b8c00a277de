//! Data ranges, and what can be told about the values in them.
//!
//! A data range is a concept that stands under a data property: a [`Data`], `⊤` for `rdfs:Literal`, or `⊓`, `⊔` and
//! `¬` of those. Each test here errs towards "cannot tell".

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::floats;
use super::numbers::{Cut, Interval, Side};
use super::print::join;
use super::vocabulary::{abbreviated, datatype_iri, is_standard_datatype, standard_word};
use super::{Concept, ConceptId, Space, Terms, Value};

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Data {
    /// `{568}`
    Value(Value),
    /// `xsd:integer[≥ 18]`
    Datatype(Datatype),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Datatype {
    pub iri: Box<str>,
    pub(super) facets: Vec<Facet>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Facet {
    pub iri: Box<str>,
    pub value: Value,
}

/// A facet that is written as a sign.
pub struct FacetSign {
    pub sign: &'static str,
    pub typed: &'static str,
    pub word: &'static str,
}

/// A spelling comes before those that it begins with.
pub const FACET_SIGNS: [FacetSign; 4] = [
    FacetSign { sign: "≥", typed: ">=", word: "minInclusive" },
    FacetSign { sign: "≤", typed: "<=", word: "maxInclusive" },
    FacetSign { sign: ">", typed: ">", word: "minExclusive" },
    FacetSign { sign: "<", typed: "<", word: "maxExclusive" },
];

impl Facet {
    fn word(&self) -> &str {
        standard_word(&self.iri).unwrap_or_default()
    }

    fn show(&self) -> String {
        let name = match FACET_SIGNS.iter().find(|facet| facet.word == self.word()) {
            Some(facet) => facet.sign.into(),
            None if is_standard_datatype(&self.iri) => self.word().into(),
            None => abbreviated(&self.iri),
        };
        format!("{name} {}", self.value.show())
    }

    fn interval(&self) -> Option<Interval> {
        let bound = self.value.as_number()?;
        Some(match self.word() {
            "minInclusive" => Interval::between(Cut::At(bound, Side::JustBelow), Cut::AboveAll),
            "minExclusive" => Interval::between(Cut::At(bound, Side::JustAbove), Cut::AboveAll),
            "maxInclusive" => Interval::between(Cut::BelowAll, Cut::At(bound, Side::JustAbove)),
            "maxExclusive" => Interval::between(Cut::BelowAll, Cut::At(bound, Side::JustBelow)),
            _ => return None,
        })
    }

    /// For a value that is no exact number.
    fn admits(&self, value: &Value) -> Option<bool> {
        let order = match value.space {
            Space::Float | Space::Double if self.value.space == value.space => {
                floats::parse(&value.text)?.partial_cmp(&floats::parse(&self.value.text)?)?
            }
            Space::String if self.word().ends_with("ength") => {
                value.text.chars().count().cmp(&self.value.text.parse().ok()?)
            }
            _ => return None,
        };
        match self.word() {
            "minInclusive" | "minLength" => Some(order.is_ge()),
            "maxInclusive" | "maxLength" => Some(order.is_le()),
            "minExclusive" => Some(order.is_gt()),
            "maxExclusive" => Some(order.is_lt()),
            "length" => Some(order == Ordering::Equal),
            _ => None,
        }
    }
}

impl Datatype {
    /// The order of the facets does not count.
    pub fn new(iri: &str, facets: Vec<Facet>) -> Self {
        let mut sorted: Vec<Facet> = Vec::new();
        for facet in facets {
            // Backwards by name, `min` comes before `max`.
            sorted.insert(sorted.partition_point(|earlier| earlier.iri >= facet.iri), facet);
        }
        Self { iri: iri.into(), facets: sorted }
    }

    pub fn show(&self) -> String {
        if self.facets.is_empty() {
            return abbreviated(&self.iri);
        }
        format!("{}[{}]", abbreviated(&self.iri), join(&self.facets, ", ", Facet::show))
    }

    fn word(&self) -> &str {
        standard_word(&self.iri).unwrap_or_default()
    }

    fn space(&self) -> Option<Space> {
        Space::of_datatype(self.word())
    }

    fn interval(&self) -> Option<Interval> {
        let mut interval = Interval::of_datatype(self.word())?;
        for facet in &self.facets {
            interval = interval.intersection(facet.interval()?);
        }
        Some(interval)
    }

    /// Whether it has every value of its space.
    fn is_whole_space(&self) -> bool {
        let is_narrower = matches!(self.space(), Some(Space::String | Space::Number) | None) && self.word() != "string";
        self.facets.is_empty() && !is_narrower && self.word() != "dateTimeStamp"
    }

    fn admits(&self, value: &Value) -> Option<bool> {
        if self.facets.is_empty() && value.space == Space::Unknown(self.iri.clone()) && self.space().is_none() {
            return Some(true);
        }
        if !value.is_understood() {
            return None;
        }
        if self.word() == "PlainLiteral" && self.facets.is_empty() {
            return Some(matches!(value.space, Space::String | Space::Tagged(_)));
        }
        if self.space()? != value.space {
            return Some(false);
        }
        if let Some(number) = value.as_number() {
            return Some(self.interval()?.contains(&number));
        }
        let has_whole_base = Self { iri: self.iri.clone(), facets: Vec::new() }.is_whole_space();
        let by_facets = all(self.facets.iter().map(|facet| facet.admits(value)));
        all([has_whole_base.then_some(true), by_facets])
    }

    fn is_within(&self, other: &Self) -> bool {
        if let (Some(own), Some(others)) = (self.interval(), other.interval()) {
            return own.is_within(&others);
        }
        self.iri == other.iri && other.facets.iter().all(|facet| self.facets.contains(facet))
            || other.is_whole_space() && self.space() == other.space()
    }

    fn is_disjoint_from(&self, other: &Self) -> bool {
        if let (Some(own), Some(others)) = (self.interval(), other.interval()) {
            return own.intersection(others).is_empty();
        }
        matches!((self.space(), other.space()), (Some(own), Some(others)) if own != others)
    }
}

/// Kleene's "and".
fn all(truths: impl IntoIterator<Item = Option<bool>>) -> Option<bool> {
    let mut result = Some(true);
    for truth in truths {
        match truth {
            Some(false) => return Some(false),
            Some(true) => {}
            None => result = None,
        }
    }
    result
}

fn not(truth: Option<bool>) -> Option<bool> {
    truth.map(|is_true| !is_true)
}

impl Terms {
    pub fn intern_data(&mut self, data: Data) -> ConceptId {
        match &data {
            Data::Datatype(datatype) if datatype.word() == "Literal" && datatype.facets.is_empty() => ConceptId::TOP,
            _ => self.intern(Concept::Data(Box::new(data))),
        }
    }

    /// The one value of a range `{v}`.
    pub fn value(&self, range: ConceptId) -> Option<&Value> {
        match &self[range] {
            Concept::Data(data) if let Data::Value(value) = &**data => Some(value),
            _ => None,
        }
    }

    fn datatype(&self, range: ConceptId) -> Option<&Datatype> {
        match &self[range] {
            Concept::Data(data) if let Data::Datatype(datatype) = &**data => Some(datatype),
            _ => None,
        }
    }

    /// Whether the range has the value. `None` if that cannot be told.
    pub fn admits(&self, range: ConceptId, value: &Value) -> Option<bool> {
        match &self[range] {
            Concept::Top => Some(true),
            Concept::Bottom => Some(false),
            Concept::And(parts) => all(parts.iter().map(|&part| self.admits(part, value))),
            Concept::Or(parts) => not(all(parts.iter().map(|&part| not(self.admits(part, value))))),
            Concept::Not(negated) => not(self.admits(*negated, value)),
            Concept::Data(data) => match &**data {
                Data::Value(own) => own.equals(value),
                Data::Datatype(datatype) => datatype.admits(value),
            },
            _ => None,
        }
    }

    /// Whether `sup` is known to have every value of `sub`.
    pub fn is_subrange(&self, sub: ConceptId, sup: ConceptId) -> bool {
        if let Some(value) = self.value(sub) {
            return self.admits(sup, value) == Some(true);
        }
        match (&self[sub], &self[sup]) {
            _ if sub == sup || sup == ConceptId::TOP => true,
            (Concept::Or(parts), _) => parts.iter().all(|&part| self.is_subrange(part, sup)),
            (_, Concept::And(parts)) => parts.iter().all(|&part| self.is_subrange(sub, part)),
            (_, Concept::Not(negated)) => self.are_disjoint_ranges(sub, *negated),
            (Concept::And(parts), _) => parts.iter().any(|&part| self.is_subrange(part, sup)),
            (_, Concept::Or(parts)) => parts.iter().any(|&part| self.is_subrange(sub, part)),
            _ => matches!((self.datatype(sub), self.datatype(sup)), (Some(sub), Some(sup)) if sub.is_within(sup)),
        }
    }

    /// Whether the two are known to share no value. A range that is disjoint from itself is empty.
    pub fn are_disjoint_ranges(&self, first: ConceptId, second: ConceptId) -> bool {
        for (own, other) in [(first, second), (second, first)] {
            if let Some(value) = self.value(own) {
                return self.admits(other, value) == Some(false);
            }
        }
        for (own, other) in [(first, second), (second, first)] {
            match &self[own] {
                Concept::Bottom => return true,
                Concept::Or(parts) => return parts.iter().all(|&part| self.are_disjoint_ranges(part, other)),
                Concept::And(parts) => return parts.iter().any(|&part| self.are_disjoint_ranges(part, other)),
                Concept::Not(negated) => return self.is_subrange(other, *negated),
                _ => {}
            }
        }
        matches!((self.datatype(first), self.datatype(second)), (Some(own), Some(other)) if own.is_disjoint_from(other))
    }

    /// For values and datatypes, each with whether a value has to be in it or outside it: whether it is known that no
    /// value meets all that.
    pub fn leave_no_value(&self, demands: &[(ConceptId, bool)]) -> bool {
        let inside = || demands.iter().filter(|(_, is_in)| *is_in).map(|&(range, _)| range);
        let rules_out = |range: ConceptId, &(other, is_in): &(ConceptId, bool)| {
            if is_in {
                self.are_disjoint_ranges(range, other)
            } else {
                range == other || self.is_subrange(range, other)
            }
        };
        let common = inside().filter_map(|range| self.datatype(range)?.interval()).reduce(Interval::intersection);
        let outside =
            demands.iter().filter(|(_, is_in)| !is_in).filter_map(|&(range, _)| self.datatype(range)?.interval());
        inside().any(|range| demands.iter().any(|demand| rules_out(range, demand)))
            || common
                .is_some_and(|common| common.is_empty() || outside.into_iter().any(|other| common.is_within(&other)))
    }

    /// A value that all these ranges are known to have, if one of a few tries finds it.
    pub fn sample(&self, ranges: &[ConceptId]) -> Option<Value> {
        let is_in_all = |value: &Value| ranges.iter().all(|&range| self.admits(range, value) == Some(true));
        self.values_to_try(ranges).into_iter().find(is_in_all)
    }

    /// A few of each kind, and those that the ranges mention.
    pub fn values_to_try(&self, ranges: &[ConceptId]) -> Vec<Value> {
        // Unusual values come first, since they are the least likely to lie in other ranges too.
        let mut candidates = vec![Value::string("a value", "")];
        for (text, datatype) in [
            ("-7331.25", "decimal"),
            ("7331", "integer"),
            ("7331.25", "double"),
            ("7331.25", "float"),
            ("1931-03-07T07:33:01Z", "dateTime"),
            ("urn:example:value", "anyURI"),
            ("true", "boolean"),
            ("false", "boolean"),
        ] {
            candidates.push(Value::typed(text, &datatype_iri(datatype)));
        }
        let mut parts = ranges.to_vec();
        while let Some(part) = parts.pop() {
            parts.extend(self[part].children());
            candidates.extend(self.value(part).cloned());
            if let Some(datatype) = self.datatype(part) {
                candidates.extend(datatype.facets.iter().map(|facet| facet.value.clone()));
                candidates.extend(datatype.interval().iter().flat_map(Interval::samples).map(|n| Value::number(&n)));
            }
        }
        candidates
    }
}
