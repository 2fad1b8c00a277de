//! Jobs that show an algorithm at work, or judge a student’s.

use serde::{Deserialize, Serialize};

use crate::calculus::TypedProof;
use crate::construct::Construction;
use crate::engine::Query;
use crate::read::Diagnostic;
use crate::search::Procedure;
use crate::teach::normal_form::{NormalForm, normal_form};
use crate::teach::practice::{Attempt, Examiner, Exercise, Task};
use crate::teach::table::{Table, table};
use crate::teach::{self, Growth, Recipe, Run, Trace};
use crate::web::worker::job::Job;
use crate::web::worker::session::Session;

#[derive(Serialize, Deserialize)]
pub struct Normalise(pub Query);

impl Job for Normalise {
    type Reply = NormalForm;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        normal_form(&mut session.engine, &self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Complete(pub Query);

impl Job for Complete {
    type Reply = Table;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        table(&mut session.engine, &self.0)
    }
}

/// A run of Algorithm 1 on the steps around a proof.
#[derive(Serialize, Deserialize)]
pub struct TraceSearch {
    pub query: Query,
    pub proof: TypedProof,
    /// The most steps.
    pub cap: usize,
}

impl Job for TraceSearch {
    type Reply = Trace;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        teach::trace(&mut session.engine, &self.query, &self.proof, self.cap)
    }
}

#[derive(Serialize, Deserialize)]
pub struct RunBounded {
    pub query: Query,
    pub procedure: Procedure,
}

impl Job for RunBounded {
    type Reply = Run;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        teach::run_bounded(&mut session.engine, &self.query, self.procedure, teach::STEP_BUDGET)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Practise {
    pub task: Task,
    pub attempt: Attempt,
}

impl Job for Practise {
    type Reply = Exercise;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Examiner::new(&mut session.engine, &self.task)?.exercise(&self.attempt)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Construct(pub Recipe);

impl Job for Construct {
    type Reply = Construction;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        self.0.construct()
    }
}

#[derive(Serialize, Deserialize)]
pub struct MeasureGrowth(pub Recipe);

impl Job for MeasureGrowth {
    type Reply = Growth;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        self.0.growth()
    }
}
