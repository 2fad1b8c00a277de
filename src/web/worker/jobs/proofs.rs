//! Jobs that find, compare and explain proofs.

use serde::{Deserialize, Serialize};

use crate::answer::{Answer, AnswerVertex, Comparison, Countermodel, Survey};
use crate::calculus::TypedProof;
use crate::engine::Query;
use crate::explain::{self, Alternatives, Detour, Embedding};
use crate::read::Diagnostic;
use crate::web::worker::job::Job;
use crate::web::worker::protocol::Progress;
use crate::web::worker::session::{Session, report};
use crate::write::english;

#[derive(Serialize, Deserialize)]
pub struct Prove(pub Query);

impl Job for Prove {
    type Reply = Answer;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        session.engine.prove_reporting(&self.0, &mut |best| report(Progress::Best(best.into())))
    }
}

/// The proof that the user has picked in place of the optimal one.
#[derive(Serialize, Deserialize)]
pub struct Retrace {
    pub query: Query,
    pub detour: Detour,
}

impl Job for Retrace {
    type Reply = Answer;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::retrace(&mut session.engine, &self.query, &self.detour)
    }
}

#[derive(Serialize, Deserialize)]
pub struct CompareMeasures(pub Query);

impl Job for CompareMeasures {
    type Reply = Comparison;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        session.engine.compare(&self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct CompareCalculi(pub Query);

impl Job for CompareCalculi {
    type Reply = Survey;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::survey(&mut session.engine, &self.0, &mut |rows| report(Progress::Calculi(rows.clone().into())))
    }
}

/// Other ways to derive one vertex of a proof.
#[derive(Serialize, Deserialize)]
pub struct FindAlternatives {
    pub query: Query,
    pub proof: TypedProof,
    pub vertex: usize,
}

impl Job for FindAlternatives {
    type Reply = Alternatives;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::alternatives(&mut session.engine, &self.query, &self.proof, self.vertex)
    }
}

/// The derivation structure around a proof.
#[derive(Serialize, Deserialize)]
pub struct Embed {
    pub query: Query,
    pub proof: TypedProof,
    /// The most steps.
    pub cap: usize,
}

impl Job for Embed {
    type Reply = Embedding;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::structure_around(&mut session.engine, &self.query, &self.proof, self.cap)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Refute(pub Query);

impl Job for Refute {
    type Reply = Option<Countermodel>;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::countermodel(&mut session.engine, &self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct SayInEnglish(pub Vec<AnswerVertex>);

impl Job for SayInEnglish {
    type Reply = Vec<String>;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(english::proof(&self.0))
    }
}
