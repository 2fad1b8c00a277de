//! Jobs that find faults, their causes, and what mending them costs. Axioms are given in functional syntax.

use serde::{Deserialize, Serialize};

use crate::answer::Answer;
use crate::engine::Query;
use crate::explain::{self, Diagnosis, Losses, Proofs, SetKind, Sets};
use crate::read::Diagnostic;
use crate::web::worker::job::Job;
use crate::web::worker::protocol::Progress;
use crate::web::worker::session::{Session, report};

#[derive(Serialize, Deserialize)]
pub struct Diagnose;

impl Job for Diagnose {
    type Reply = Diagnosis;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        let deriver = session.engine.deriver();
        explain::diagnose(&mut session.engine, deriver, Proofs::LeftOut)
    }
}

/// Justifications or repairs.
#[derive(Serialize, Deserialize)]
pub struct ListSets {
    pub query: Query,
    pub kind: SetKind,
    pub limit: usize,
}

impl Job for ListSets {
    type Reply = Sets;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        let mut show_some = |sets: &Sets, _| {
            if sets.sets.len().is_power_of_two() {
                report(Progress::Sets(sets.clone().into()));
            }
        };
        explain::minimal_sets(&mut session.engine, &self.query, self.kind, self.limit, &mut show_some)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ProveFrom {
    pub query: Query,
    pub axioms: Vec<String>,
}

impl Job for ProveFrom {
    type Reply = Answer;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::prove_from(&mut session.engine, &self.query, &self.axioms)
    }
}

/// What no longer follows, now that some axioms are switched off.
#[derive(Serialize, Deserialize)]
pub struct CountLosses(pub Query);

impl Job for CountLosses {
    type Reply = Losses;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::losses(&mut session.engine, &self.0, &session.switched_off)
    }
}
