//! What a worker keeps from one job to the next, and how it speaks to the page.

use js_sys::Array;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::DedicatedWorkerGlobalScope;

use super::protocol::{PROGRESS, Progress, Workspace, encode};
use crate::browse::{Lookup, Positions, Taxonomies};
use crate::engine::Engine;

pub struct Session {
    pub engine: Engine,
    /// What the files hold in the notation.
    pub opened_text: String,
    pub positions: Positions,
    /// As the page has them.
    pub switched_off: Vec<String>,
    pub lookup: Lookup,
    pub taxonomies: Taxonomies,
}

impl Session {
    pub fn new(engine: Engine, opened_text: String) -> Self {
        Self {
            engine,
            opened_text,
            positions: Positions::default(),
            switched_off: Vec::new(),
            lookup: Lookup::default(),
            taxonomies: Taxonomies::default(),
        }
    }

    /// Brings the engine to the theory that the next job is about.
    pub fn enter(&mut self, workspace: Workspace) {
        let engine = &mut self.engine;
        engine.attach_typed_proofs();
        engine.set_name_style(workspace.names);
        engine.set_dialect(workspace.dialect);
        engine.set_deriver(workspace.deriver);
        let switched_off = self.positions.of(engine, &workspace.switched_off);
        engine.switch_off_typed(&workspace.switched_off);
        // Some jobs are about the files alone, and the others report an error in the text themselves.
        let _ = engine.edit(&workspace.text, &switched_off);
        self.switched_off = workspace.switched_off;
    }
}

pub fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn post(kind: &str, content: &JsValue) {
    let _ = scope().post_message(&Array::of2(&kind.into(), content));
}

pub fn report(progress: Progress) {
    post(PROGRESS, &encode(&progress));
}
