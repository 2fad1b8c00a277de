//! What the npm package calls. `package/` has its TypeScript, which is all that its users see.

mod figure;
mod options;

use serde::Serialize;
use wasm_bindgen::prelude::*;

use self::options::Options;
use crate::engine::Engine;
use crate::explain::{self, SetKind};
use crate::read::Diagnostic;
use crate::write::export::{self, Export, Format};
use crate::write::text::verdict;

/// It is thrown as a plain object, of which the TypeScript makes an error.
struct Thrown(Diagnostic);

impl From<Thrown> for JsValue {
    fn from(Thrown(diagnostic): Thrown) -> Self {
        #[derive(Serialize)]
        struct Fault {
            headline: String,
            diagnostic: Diagnostic,
        }
        plain(&Fault { headline: diagnostic.to_string(), diagnostic })
    }
}

impl From<Diagnostic> for Thrown {
    fn from(diagnostic: Diagnostic) -> Self {
        Self(diagnostic)
    }
}

/// As `JSON.parse` would give it.
fn plain(value: &impl Serialize) -> JsValue {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).expect("answers are valid JSON")
}

#[wasm_bindgen]
#[derive(Default)]
struct Files(Vec<(String, Vec<u8>)>);

#[wasm_bindgen]
impl Files {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn add(&mut self, name: String, bytes: Vec<u8>) {
        self.0.push((name, bytes));
    }
}

#[wasm_bindgen]
struct Theory(Engine);

#[wasm_bindgen]
impl Theory {
    pub fn from_text(text: &str) -> Result<Theory, Thrown> {
        Ok(Self(Engine::from_text(text)?))
    }

    pub fn from_files(files: Files) -> Result<Theory, Thrown> {
        Ok(Self(Engine::from_files(files.0)?))
    }

    pub fn warnings(&self) -> JsValue {
        plain(&self.0.file_warnings())
    }

    pub fn prove(&mut self, options: JsValue) -> Result<JsValue, Thrown> {
        Ok(plain(&self.0.prove(&Options::read(options)?.query)?))
    }

    pub fn compare(&mut self, options: JsValue) -> Result<JsValue, Thrown> {
        Ok(plain(&self.0.compare(&Options::read(options)?.query)?))
    }

    pub fn justify(&mut self, options: JsValue) -> Result<JsValue, Thrown> {
        let options = Options::read(options)?;
        let limit = options.limit.unwrap_or(usize::MAX);
        let kind = SetKind::Justifications;
        Ok(plain(&explain::minimal_sets(&mut self.0, &options.query, kind, limit, &mut |_, _| {})?))
    }

    pub fn classify(&mut self, options: JsValue) -> Result<JsValue, Thrown> {
        self.0.set_deriver(Options::read(options)?.query.deriver);
        Ok(plain(&explain::classify::classify(&mut self.0.subsumptions()?).map_err(Diagnostic::cut_short)?))
    }

    pub fn svg(&mut self, options: JsValue) -> Result<String, Thrown> {
        let options = Options::read(options)?;
        let answer = self.0.prove(&options.query)?;
        if answer.vertices.is_empty() {
            return Err(Diagnostic::new(format!("there is no proof to draw. {}", verdict(&answer))).into());
        }
        let Options { view, layout, .. } = options;
        let export = Export { format: Format::Svg, view, is_snippet: false, layout, pane: None, fold_runs: false };
        Ok(export::proof(&answer.vertices, export)?)
    }

    /// For `<elucidate-proof>`, with the room that it has in pixels.
    pub fn figure(&mut self, options: JsValue, width: f64, height: f64) -> Result<JsValue, Thrown> {
        Ok(plain(&figure::figure(&mut self.0, &Options::read(options)?, width, height)?))
    }
}
