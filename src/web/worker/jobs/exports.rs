//! Jobs that write the text of a file.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::answer::{Answer, StructureView};
use crate::engine::Query;
use crate::explain;
use crate::read::Diagnostic;
use crate::teach::{handout, normal_form::normal_form, table::table};
use crate::web::worker::job::Job;
use crate::web::worker::session::Session;
use crate::write::tables::TableFormat;
use crate::write::{
    self,
    export::{self, Export},
};

#[derive(Serialize, Deserialize)]
pub struct ExportJson(pub Rc<Answer>);

impl Job for ExportJson {
    type Reply = String;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        Ok(write::json(&self.0))
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportProof {
    pub proof: Rc<Answer>,
    pub export: Export,
}

impl Job for ExportProof {
    type Reply = String;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        export::proof(&self.proof.vertices, self.export)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportCountermodel {
    pub query: Query,
    pub export: Export,
}

impl Job for ExportCountermodel {
    type Reply = String;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        let model = explain::countermodel(&mut session.engine, &self.query)?;
        let model = model.ok_or_else(|| Diagnostic::new("no countermodel was found"))?;
        export::countermodel(&model, self.export)
    }
}

/// The axioms that the goal needs, in the notation.
#[derive(Serialize, Deserialize)]
pub struct ExportModule(pub Query);

impl Job for ExportModule {
    type Reply = String;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        explain::axioms_used(&mut session.engine, &self.0)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportText {
    pub proof: Rc<Answer>,
    /// Otherwise it is a numbered list.
    pub is_english: bool,
}

impl Job for ExportText {
    type Reply = String;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        if !self.is_english {
            return Ok(write::text::steps(&self.proof));
        }
        let mut text = String::new();
        for (number, sentence) in (1..).zip(write::english::proof(&self.proof.vertices)) {
            text += &format!("({number}) {sentence}\n");
        }
        Ok(text)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportStructure {
    pub structure: Rc<StructureView>,
    pub export: Export,
}

impl Job for ExportStructure {
    type Reply = String;

    fn run(self, _: &mut Session) -> Result<Self::Reply, Diagnostic> {
        export::structure(&self.structure, self.export)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportNormalForm {
    pub query: Query,
    pub format: TableFormat,
}

impl Job for ExportNormalForm {
    type Reply = String;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        handout::normal_form(&normal_form(&mut session.engine, &self.query)?, usize::MAX, self.format)
    }
}

#[derive(Serialize, Deserialize)]
pub struct ExportTable {
    pub query: Query,
    /// How many entries have been added.
    pub step: usize,
    pub format: TableFormat,
}

impl Job for ExportTable {
    type Reply = String;

    fn run(self, session: &mut Session) -> Result<Self::Reply, Diagnostic> {
        handout::table(&table(&mut session.engine, &self.query)?, self.step, self.format)
    }
}
