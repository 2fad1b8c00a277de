//! The measure that a query names, as one type with natural numbers for values.

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{One, ToPrimitive, Zero};
use rustc_hash::FxHashMap;

use super::question::Question;
use super::{Query, WeightTarget};
use crate::answer::MeasureName;
use crate::calculus::{Proof, Rule};
use crate::logic::{Sentence, Symbol};
use crate::measure::{Combine, Depth, Measure, Natural, TreeSize, Weighted};
use crate::read::Diagnostic;

pub(crate) type Rational = Ratio<Natural>;

/// Reads `3`, `0.25` or `1/3`.
pub(crate) fn rational(text: &str, what: &str) -> Result<Rational, Diagnostic> {
    let natural =
        |digits: &str| digits.bytes().all(|byte| byte.is_ascii_digit()).then(|| digits.parse::<Natural>().ok())?;
    let text = text.trim();
    let parts = match (text.split_once('/'), text.split_once('.')) {
        (Some((above, below)), _) => natural(above.trim()).zip(natural(below.trim())),
        (_, Some((whole, digits))) => {
            natural(&[whole, digits].concat()).zip(Some(Natural::from(10u8).pow(digits.len() as u32)))
        }
        _ => natural(text).zip(Some(Natural::one())),
    };
    let bad =
        || Diagnostic::new(format!("{what} “{text}” is not a non-negative rational")).hint("write 3, 0.25 or 1/3");
    parts.filter(|(_, below)| !below.is_zero()).map(|(above, below)| Ratio::new(above, below)).ok_or_else(bad)
}

/// Weights with a default.
struct Table<K> {
    default: Natural,
    own: FxHashMap<K, Natural>,
}

impl<K: Eq + std::hash::Hash> Table<K> {
    fn new(default: Natural) -> Self {
        Self { default, own: FxHashMap::default() }
    }

    fn get(&self, key: &K) -> &Natural {
        self.own.get(key).unwrap_or(&self.default)
    }

    fn least(&self) -> &Natural {
        self.own.values().fold(&self.default, Ord::min)
    }

    fn set(&mut self, keys: Option<Vec<K>>, weight: Natural) {
        match keys {
            Some(keys) => self.own.extend(keys.into_iter().map(|key| (key, weight.clone()))),
            None => self.default = weight,
        }
    }
}

/// A vertex weighs as much as its rule or axiom, plus its symbols.
struct Weights {
    combine: Combine,
    rules: Table<Rule>,
    axioms: Table<Sentence>,
    symbols: Table<Symbol>,
    /// A value that no proof undercuts.
    least: Natural,
}

impl Weights {
    fn uniform(combine: Combine, vertex: Natural, symbol: Natural) -> Self {
        let (rules, axioms) = (Table::new(vertex.clone()), Table::new(vertex));
        Self { combine, rules, axioms, symbols: Table::new(symbol), least: Natural::ZERO }
    }
}

pub(crate) struct Objective<'q, 'e> {
    pub name: MeasureName,
    question: &'q Question<'e>,
    weights: Option<Weights>,
    /// Values are multiples of one over this, so that rational weights add up without fractions.
    unit: Natural,
}

impl<'q, 'e> Objective<'q, 'e> {
    /// For size this is tree size, whose optimum is where the search for least size starts.
    pub fn new(question: &'q Question<'e>, query: &Query, name: MeasureName) -> Result<Self, Diagnostic> {
        let by_symbols = |combine| Some(Weights::uniform(combine, Natural::ZERO, Natural::one()));
        let mut unit = Natural::one();
        let weights = match name {
            MeasureName::WeightedDepth => by_symbols(Combine::Max),
            MeasureName::WeightedTreeSize => by_symbols(Combine::Sum),
            MeasureName::Custom => {
                // A weight without a name or a value is one that is still being typed.
                let given = || query.weights.iter().filter(|w| !w.name.trim().is_empty() && !w.value.trim().is_empty());
                let values = given().map(|weight| rational(&weight.value, "the weight"));
                let values: Vec<Rational> = values.collect::<Result<_, _>>()?;
                unit = values.iter().fold(unit, |unit, value| unit.lcm(value.denom()));
                let mut weights = Weights::uniform(query.combine, unit.clone(), Natural::ZERO);
                for (weight, value) in given().zip(values) {
                    let (name, value) =
                        (Some(weight.name.trim()).filter(|name| *name != "*"), (value * &unit).to_integer());
                    match weight.target {
                        WeightTarget::Rule => weights
                            .rules
                            .set(name.map(|name| question.rule_named(name).map(|rule| vec![rule])).transpose()?, value),
                        WeightTarget::Axiom => {
                            weights.axioms.set(name.map(|name| axiom(question, name)).transpose()?, value)
                        }
                        WeightTarget::Symbol => {
                            weights.symbols.set(name.map(|name| symbols(question, name)).transpose()?, value)
                        }
                    }
                }
                Some(weights)
            }
            _ => None,
        };
        let weights = weights.map(|weights| {
            let symbols = weights.symbols.least() * question.calculus().shortest_sentence();
            Weights { least: weights.rules.least().min(weights.axioms.least()) + symbols, ..weights }
        });
        Ok(Self { name, question, weights, unit })
    }

    fn weigh_symbols(&self, weights: &Weights, sentence: &Sentence) -> Natural {
        let terms = &self.question.theory().terms;
        if weights.symbols.own.is_empty() {
            return &weights.symbols.default * terms.size(sentence);
        }
        let mut total = Natural::ZERO;
        terms.for_each_symbol(sentence, &mut |symbol| total += weights.symbols.get(&symbol));
        total
    }

    fn weighted(&self, weights: &Weights) -> impl Measure<Sentence, Rule, Value = Natural> {
        Weighted::new(weights.combine, move |sentence: &Sentence, rule: Option<&Rule>| {
            self.weigh_symbols(weights, sentence)
                + rule.map_or_else(|| weights.axioms.get(sentence), |rule| weights.rules.get(rule))
        })
    }

    fn is_depth(&self) -> bool {
        matches!(self.name, MeasureName::Depth | MeasureName::LogDepth)
    }

    pub fn value_of(&self, proof: &Proof) -> Natural {
        if self.name == MeasureName::Size { proof.size().into() } else { self.of(proof) }
    }

    pub fn show(&self, value: &Natural) -> String {
        if self.name == MeasureName::LogDepth {
            let thousandths = (1000.0 * log2(value)).round() as u64;
            let decimal = format!("{}.{:03}", thousandths / 1000, thousandths % 1000);
            return decimal.trim_end_matches('0').trim_end_matches('.').to_owned();
        }
        Ratio::new(value.clone(), self.unit.clone()).to_string()
    }

    /// Whether a value is at most `bound`. `None` if a logarithm is too close to it to be told apart.
    pub fn is_within(&self, value: &Natural, bound: &Rational) -> Option<bool> {
        if self.name != MeasureName::LogDepth {
            return Some(value * bound.denom() <= bound.numer() * &self.unit);
        }
        if value.count_ones() <= 1 {
            return Some(bound.denom() * value.bits().saturating_sub(1) <= *bound.numer());
        }
        let gap =
            ((bound.numer() << 40u8) / bound.denom()).to_f64().unwrap_or(f64::INFINITY) / 2f64.powi(40) - log2(value);
        if gap.abs() > 1e-9 {
            return Some(gap > 0.0);
        }
        let root = bound.denom().to_u32().filter(|&root| root <= 100_000)?;
        Some(value.pow(root).bits() <= bound.numer().to_u64()?)
    }
}

fn log2(depth: &Natural) -> f64 {
    depth.to_f64().unwrap_or(f64::INFINITY).max(1.0).log2()
}

fn axiom(question: &Question, text: &str) -> Result<Vec<Sentence>, Diagnostic> {
    let sentence = question.read("the weight of an axiom", text)?;
    if !question.may_be_leaf(&sentence) {
        return Err(Diagnostic::new(format!("{text} has a weight, but is no axiom")));
    }
    Ok(vec![sentence])
}

fn symbols(question: &Question, text: &str) -> Result<Vec<Symbol>, Diagnostic> {
    if let [operator] = text.chars().collect::<Vec<_>>()[..]
        && "⊑≡⊓⊔¬∃∀⊤⊥∘".contains(operator)
    {
        return Ok(vec![Symbol::Operator(operator)]);
    }
    Ok(question.names_called(text)?.into_iter().map(Symbol::Name).collect())
}

impl Measure<Sentence, Rule> for Objective<'_, '_> {
    type Value = Natural;

    fn leaf(&self, label: &Sentence) -> Natural {
        match &self.weights {
            Some(weights) => self.weighted(weights).leaf(label),
            None if self.is_depth() => Measure::<_, Rule>::leaf(&Depth, label),
            None => Measure::<_, Rule>::leaf(&TreeSize, label),
        }
    }

    fn edge<'a>(
        &self,
        rule: &Rule,
        conclusion: &Sentence,
        premises: impl Iterator<Item = (&'a Sentence, &'a Natural)>,
    ) -> Natural {
        match &self.weights {
            Some(weights) => self.weighted(weights).edge(rule, conclusion, premises),
            None if self.is_depth() => Depth.edge(rule, conclusion, premises),
            None => TreeSize.edge(rule, conclusion, premises),
        }
    }

    fn floor(&self, conclusion: &Sentence) -> Natural {
        match &self.weights {
            Some(weights) => self.weigh_symbols(weights, conclusion) + weights.rules.least() + &weights.least,
            None if self.is_depth() => Measure::<_, Rule>::floor(&Depth, conclusion),
            None => Measure::<_, Rule>::floor(&TreeSize, conclusion),
        }
    }
}
