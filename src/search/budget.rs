use std::time::Duration;

use web_time::Instant;

use crate::hypergraph::Exhausted;

/// The time and memory that a search may use. The default has no time limit.
#[derive(Clone, Copy, Debug, Default)]
pub struct Budget {
    deadline: Option<Instant>,
}

impl Budget {
    /// The largest `Structure::weight`. At some 16 bytes a unit, that is well within a browser tab's memory.
    const WEIGHT: usize = 40_000_000;

    /// A budget that ends `limit` from now.
    pub fn with_time_limit(limit: Duration) -> Self {
        Self { deadline: Instant::now().checked_add(limit) }
    }

    /// This budget, ending `limit` from now at the latest.
    pub(crate) fn capped(self, limit: Duration) -> Self {
        Self { deadline: self.deadline.into_iter().chain(Self::with_time_limit(limit).deadline).min() }
    }

    /// This budget, less some time that is needed for what follows the search.
    pub(crate) fn reserving(self, time: Duration) -> Self {
        Self { deadline: self.deadline.map(|deadline| deadline.checked_sub(time).unwrap_or_else(Instant::now)) }
    }

    pub(crate) fn check_time(&self) -> Result<(), Exhausted> {
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) { Err(Exhausted::Time) } else { Ok(()) }
    }

    pub(crate) fn check(&self, weight: usize) -> Result<(), Exhausted> {
        if weight > Self::WEIGHT { Err(Exhausted::Memory) } else { self.check_time() }
    }
}
