//! A job on its way to a worker.

use super::job::{Job, Listed};
use super::jobs::Prove;
use super::protocol::{Tier, Workspace, to_bytes};

/// The job is held in its encoding, so the page has one type, and one comparison, for all of them.
#[derive(Clone, PartialEq)]
pub struct Request {
    pub workspace: Workspace,
    pub name: &'static str,
    pub job: Vec<u8>,
}

impl Request {
    pub fn new<J: Job>(job: &J, workspace: Workspace) -> Self {
        Self { workspace, name: J::NAME, job: to_bytes(job) }
    }

    pub fn is_for_proof(&self) -> bool {
        self.name == Prove::NAME
    }

    /// The first to try. The basic worker hands a goal on if that needs another calculus than EL.
    pub fn tier(&self) -> Tier {
        if self.workspace.files.is_some() {
            Tier::Files
        } else if self.is_for_proof() {
            Tier::Basic
        } else {
            Tier::Study
        }
    }
}
