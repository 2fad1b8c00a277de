//! Jobs that open an ontology, and list what it holds.

use serde::{Deserialize, Serialize};

use crate::answer::DeriverName;
use crate::browse::{
    self, AxiomPage, Branch, FileAxiom, Lineage, Listing, Matches, Source, Topic, TreeRow, TypedAxiom,
};
use crate::engine::Summary;
use crate::logic::{ConceptId, Kind};
use crate::read::Diagnostic;
use crate::web::worker::job::Job;
use crate::web::worker::protocol::Opened;
use crate::web::worker::session::Session;

/// The worker reads the files before any job, so this one only reports on them.
#[derive(Serialize, Deserialize)]
pub struct Open;

impl Job for Open {
    type Reply = Opened;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        session.engine.set_deriver(DeriverName::Auto);
        Ok(Opened { summary: session.engine.summary(), text: session.opened_text.clone() })
    }
}

#[derive(Serialize, Deserialize)]
pub struct Summarise;

impl Job for Summarise {
    type Reply = Summary;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(session.engine.summary())
    }
}

#[derive(Serialize, Deserialize)]
pub struct SearchNames {
    pub text: String,
    pub kind: Option<Kind>,
    pub limit: usize,
}

impl Job for SearchNames {
    type Reply = Matches;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(session.lookup.search(&session.engine, &self.text, self.kind, self.limit))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ListAxioms {
    pub filter: String,
    pub start: usize,
    pub count: usize,
}

impl Job for ListAxioms {
    type Reply = AxiomPage;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(browse::axiom_page(&session.engine, &session.lookup, &self.filter, self.start, self.count))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ListSwitchedOff;

impl Job for ListSwitchedOff {
    type Reply = Vec<FileAxiom>;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(session.positions.found(&session.engine, &session.switched_off))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ListTypedAxioms;

impl Job for ListTypedAxioms {
    type Reply = Vec<TypedAxiom>;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        browse::typed_axioms(&session.engine)
    }
}

/// The rows of the class tree.
#[derive(Serialize, Deserialize)]
pub struct ListClasses {
    pub source: Source,
    pub open: Vec<Branch>,
    pub chosen: Option<ConceptId>,
}

impl Job for ListClasses {
    type Reply = Vec<TreeRow>;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        browse::class_tree(&mut session.engine, &mut session.taxonomies, self.source, &self.open, self.chosen)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ListSuperclasses {
    pub source: Source,
    pub topic: Topic,
}

impl Job for ListSuperclasses {
    type Reply = Option<Lineage>;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        browse::lineage(&mut session.engine, &mut session.taxonomies, self.source, &self.topic)
    }
}

/// Entailments to pick a goal from.
#[derive(Serialize, Deserialize)]
pub struct ListGoals(pub About);

impl Job for ListGoals {
    type Reply = Listing;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        match self.0 {
            About::Classes => browse::entailments(&mut session.engine, &mut session.taxonomies),
            About::Individuals => browse::individuals(&mut session.engine),
            About::Roles => browse::roles(&mut session.engine),
        }
    }
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum About {
    Classes,
    Individuals,
    Roles,
}
