use std::fmt;

/// Oracle access to a derivation structure that need never be built whole.
pub trait Deriver<L, R> {
    /// Whether `label` may stand as a leaf.
    fn is_axiom(&self, label: &L) -> bool;

    /// Lists every step into `conclusion` whose premises are derivable, in an order that depends on
    /// nothing but the theory and the goal. It may also list steps whose premises are not.
    fn steps_into(&mut self, conclusion: &L, steps: &mut Steps<L, R>) -> Result<(), Exhausted>;

    /// Lists the steps into `conclusion` that take no reasoning to find: all those without premises, and
    /// any others whose premises are axioms. Where one of them cannot be beaten, a search does not call
    /// [`steps_into`](Self::steps_into).
    fn immediate_steps_into(&mut self, conclusion: &L, steps: &mut Steps<L, R>);
}

/// The steps into one conclusion, in a buffer that can be reused.
#[derive(Debug)]
pub struct Steps<L, R> {
    rules: Vec<(R, usize)>,
    premises: Vec<L>,
}

impl<L, R> Default for Steps<L, R> {
    fn default() -> Self {
        Self { rules: Vec::new(), premises: Vec::new() }
    }
}

impl<L, R> Steps<L, R> {
    /// Adds a step.
    pub fn push(&mut self, rule: R, premises: impl IntoIterator<Item = L>) {
        self.premises.extend(premises);
        self.rules.push((rule, self.premises.len()));
    }

    /// Each step's rule and premises.
    pub fn iter(&self) -> impl Iterator<Item = (&R, &[L])> {
        let mut start = 0;
        self.rules.iter().map(move |(rule, end)| (rule, &self.premises[std::mem::replace(&mut start, *end)..*end]))
    }

    pub(crate) fn premise_count(&self) -> usize {
        self.premises.len()
    }

    pub(crate) fn clear(&mut self) {
        self.rules.clear();
        self.premises.clear();
    }
}

/// The limit that ended a piece of work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Exhausted {
    /// The time limit passed.
    Time,
    /// The derivation structure outgrew the memory set aside for it.
    Memory,
    /// The deriver lists only some of the steps that its rules allow.
    Steps,
}

impl fmt::Display for Exhausted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Time => "the time limit was reached",
            Self::Memory => "the derivation structure outgrew its memory limit",
            Self::Steps => "not every step of this calculus is searched",
        })
    }
}

impl std::error::Error for Exhausted {}
