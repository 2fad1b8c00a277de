//! Every job, by topic. To add one, write its type and put its name in the list below.

mod browsing;
mod debugging;
mod exports;
mod proofs;
mod sheets;
mod teaching;

use js_sys::Uint8Array;

pub use self::browsing::*;
pub use self::debugging::*;
pub use self::exports::*;
pub use self::proofs::*;
pub use self::sheets::*;
pub use self::teaching::*;
use super::job::{Job, Listed};
use super::protocol::{decode, encode, garbled};
use super::session::Session;
use crate::read::Diagnostic;

macro_rules! list {
    ($($job:ident)*) => {
        $(impl Listed for $job {
            const NAME: &str = stringify!($job);
        })*

        pub fn run_named(name: &str, job: &[u8], session: &mut Session) -> Result<Uint8Array, Diagnostic> {
            match name {
                $($job::NAME => run::<$job>(job, session),)*
                _ => Err(garbled()),
            }
        }
    };
}

list! {
    Prove Retrace CompareMeasures CompareCalculi FindAlternatives Embed Refute SayInEnglish
    Open Summarise SearchNames ListAxioms ListSwitchedOff ListTypedAxioms ListClasses ListSuperclasses ListGoals
    Diagnose ListSets ProveFrom CountLosses
    Normalise Complete TraceSearch RunBounded Practise Construct MeasureGrowth
    ReadSheet SolveTask Mark Typeset
    ExportJson ExportText ExportProof ExportStructure ExportCountermodel ExportNormalForm ExportTable ExportModule
}

/// From the encoded job to its encoded reply.
pub fn run<J: Job>(job: &[u8], session: &mut Session) -> Result<Uint8Array, Diagnostic> {
    let job: J = decode(job)?;
    Ok(encode(&job.run(session)?))
}
