//! The measure that a query names, as one type with natural numbers for values.

use num_rational::Ratio;
use num_traits::{One, ToPrimitive};

use super::formula::FormulaMeasure;
use super::query::Query;
use super::question::Question;
use super::rational::Rational;
use super::weights::Weights;
use crate::answer::MeasureName;
use crate::calculus::{Proof, Rule};
use crate::logic::{Sentence, Terms};
use crate::measure::{Combine, Cutwidth, Depth, Measure, Natural, TreeSize, Weighted};
use crate::read::{Diagnostic, ErrorKind};

/// A logarithm and a bound that are further apart than this can be compared in floating point.
const CLEAR_GAP: f64 = 1e-9;
/// Closer ones are compared exactly, which takes a power of the bound's denominator.
const LARGEST_POWER: u32 = 100_000;

pub(crate) struct Objective {
    pub name: MeasureName,
    recursion: Recursion,
}

enum Recursion {
    Depth,
    TreeSize,
    Cutwidth,
    Weighted(Box<Weights>),
    Formula(Box<dyn FormulaMeasure>),
}

impl Objective {
    pub fn new(question: &mut Question, query: &Query, name: MeasureName) -> Result<Self, Diagnostic> {
        let weighted = |weights| Recursion::Weighted(Box::new(weights));
        let recursion = match name {
            MeasureName::Depth | MeasureName::LogDepth => Recursion::Depth,
            // The search for least size starts from a proof of least tree size.
            MeasureName::TreeSize | MeasureName::Size => Recursion::TreeSize,
            MeasureName::Cutwidth => Recursion::Cutwidth,
            MeasureName::WeightedDepth => weighted(Weights::by_symbols(question, Combine::Max)),
            MeasureName::WeightedTreeSize => weighted(Weights::by_symbols(question, Combine::Sum)),
            MeasureName::Custom => weighted(Weights::of_query(question, query)?),
            MeasureName::Formula => {
                let unloaded = || Diagnostic::new("formulas are not loaded").of_kind(ErrorKind::NotLoaded);
                let read = question.setting.read_formula.ok_or_else(unloaded)?;
                Recursion::Formula(read(question, &query.formula)?)
            }
        };
        Ok(Self { name, recursion })
    }

    /// The recursive measure, on sentences made of these terms.
    pub fn over<'a>(&'a self, terms: &'a Terms) -> impl Measure<Sentence, Rule, Value = Natural> {
        Applied { recursion: &self.recursion, terms }
    }

    pub fn value_of(&self, terms: &Terms, proof: &Proof) -> Natural {
        if self.name == MeasureName::Size { proof.size().into() } else { self.over(terms).of(proof) }
    }

    fn as_rational(&self, value: &Natural) -> Rational {
        match &self.recursion {
            Recursion::Weighted(weights) => Ratio::new(value.clone(), weights.unit.clone()),
            _ => Ratio::new_raw(value.clone(), Natural::one()),
        }
    }

    /// Whether the true value is larger than a formula computes.
    pub fn is_too_large(&self, value: &Natural) -> bool {
        matches!(&self.recursion, Recursion::Formula(measure) if measure.is_too_large(value))
    }

    pub fn show(&self, value: &Natural) -> String {
        if self.is_too_large(value) {
            return "too large".into();
        }
        if self.name != MeasureName::LogDepth {
            return self.as_rational(value).to_string();
        }
        let thousandths = (1000.0 * log2(value)).round() as u64;
        let decimal = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
        decimal.trim_end_matches('0').trim_end_matches('.').to_owned()
    }

    /// Whether a value is at most `bound`. `None` if a logarithm is too close to it to be told apart.
    pub fn is_within(&self, value: &Natural, bound: &Rational) -> Option<bool> {
        if self.name == MeasureName::LogDepth {
            return is_logarithm_within(value, bound);
        }
        let value = self.as_rational(value);
        Some(value.numer() * bound.denom() <= bound.numer() * value.denom())
    }
}

fn log2(depth: &Natural) -> f64 {
    depth.to_f64().unwrap_or(f64::INFINITY).max(1.0).log2()
}

fn is_logarithm_within(depth: &Natural, bound: &Rational) -> Option<bool> {
    if depth.count_ones() <= 1 {
        let logarithm = depth.bits().saturating_sub(1);
        return Some(bound.denom() * logarithm <= *bound.numer());
    }
    let scaled_bound = (bound.numer() << 40u8) / bound.denom();
    let gap = scaled_bound.to_f64().unwrap_or(f64::INFINITY) / 2f64.powi(40) - log2(depth);
    if gap.abs() > CLEAR_GAP {
        return Some(gap > 0.0);
    }
    // log₂ d ≤ p/q exactly if d^q ≤ 2^p, and d is no power of two.
    let power = bound.denom().to_u32().filter(|&power| power <= LARGEST_POWER)?;
    Some(depth.pow(power).bits() <= bound.numer().to_u64()?)
}

struct Applied<'a> {
    recursion: &'a Recursion,
    terms: &'a Terms,
}

impl Measure<Sentence, Rule> for Applied<'_> {
    type Value = Natural;

    fn leaf(&self, label: &Sentence) -> Natural {
        match self.recursion {
            Recursion::Depth => Measure::<_, Rule>::leaf(&Depth, label),
            Recursion::TreeSize => Measure::<_, Rule>::leaf(&TreeSize, label),
            Recursion::Cutwidth => Measure::<_, Rule>::leaf(&Cutwidth, label),
            Recursion::Weighted(weights) => weights.of_vertex(self.terms, label, None),
            Recursion::Formula(measure) => measure.of_leaf(self.terms, label),
        }
    }

    fn edge<'a>(
        &self,
        rule: &Rule,
        conclusion: &Sentence,
        premises: impl Iterator<Item = (&'a Sentence, &'a Natural)>,
    ) -> Natural {
        match self.recursion {
            Recursion::Depth => Depth.edge(rule, conclusion, premises),
            Recursion::TreeSize => TreeSize.edge(rule, conclusion, premises),
            Recursion::Cutwidth => Cutwidth.edge(rule, conclusion, premises),
            Recursion::Weighted(weights) => {
                let weigh = |sentence: &Sentence, rule: Option<&Rule>| weights.of_vertex(self.terms, sentence, rule);
                Weighted::new(weights.combine, weigh).edge(rule, conclusion, premises)
            }
            Recursion::Formula(measure) => {
                let values: Vec<&Natural> = premises.map(|(_, value)| value).collect();
                measure.of_step(self.terms, *rule, conclusion, &values)
            }
        }
    }

    fn floor(&self, conclusion: &Sentence) -> Natural {
        match self.recursion {
            Recursion::Depth => Measure::<_, Rule>::floor(&Depth, conclusion),
            Recursion::TreeSize => Measure::<_, Rule>::floor(&TreeSize, conclusion),
            Recursion::Cutwidth => Measure::<_, Rule>::floor(&Cutwidth, conclusion),
            Recursion::Weighted(weights) => weights.floor(self.terms, conclusion),
            Recursion::Formula(measure) => measure.floor(self.terms, conclusion),
        }
    }
}
