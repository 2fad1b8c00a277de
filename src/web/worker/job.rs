//! What the page can ask of a worker.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::session::Session;
use crate::read::Diagnostic;

/// A question that names the type of its answer. The page makes and sends it, and only a worker runs it.
pub(crate) trait Job: Listed + Serialize + DeserializeOwned + 'static {
    type Reply: Serialize + DeserializeOwned;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic>;
}

/// The list of jobs implements this, so a job that no worker would know does not compile.
pub trait Listed {
    const NAME: &str;
}
