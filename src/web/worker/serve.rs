//! The worker's side.

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{BUILD, DONE, Job, Opened, PROGRESS, Progress, READY, Workspace};
use crate::engine::{Engine, Query};
use crate::read::Diagnostic;
use crate::web::dom::json_string as json;
use crate::write;

type Open = fn(Vec<(String, Vec<u8>)>) -> Result<(Engine, String), Diagnostic>;
/// Takes the job as JSON, and the text that the files hold in the notation.
type Run = fn(&mut Engine, &str, &str) -> Result<String, Diagnostic>;

/// Proves goals about typed axioms.
pub fn serve_basic() {
    /// Reads one kind of [`Job`], which lets the linker drop the code for all others.
    #[derive(Deserialize)]
    enum BasicJob {
        Prove(Query),
    }
    listen(None, |engine, job, _| parse(job).and_then(|BasicJob::Prove(query)| prove(engine, &query)));
}

/// Does every job about typed axioms.
pub fn serve_study() {
    listen(None, run);
}

/// Does every job, and reads files.
pub fn serve_files() {
    let open: Open = |files| {
        Engine::open(files, &mut |name, fraction| {
            post(PROGRESS, &json(&Progress::Reading { name: name.into(), fraction }))
        })
    };
    listen(Some(open), run);
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(kind: &str, text: &str) {
    let _ = scope().post_message(&Array::of2(&kind.into(), &text.into()));
}

fn parse<T: DeserializeOwned>(text: &str) -> Result<T, Diagnostic> {
    serde_json::from_str(text).map_err(|error| Diagnostic::new(format!("the request was garbled: {error}")))
}

fn listen(open: Option<Open>, run: Run) {
    let (mut engine, mut opened_text) = (Engine::default(), String::new());
    let mut handle = move |message: Array| {
        let text = |at: u32| message.get(at).as_string().unwrap_or_default();
        let file = |at: u32| (text(at), message.get(at + 1).unchecked_into::<Uint8Array>().to_vec());
        if let Some(open) = open.filter(|_| message.length() > 2) {
            (engine, opened_text) = open((2..message.length()).step_by(2).map(file).collect())?;
        }
        let workspace: Workspace = parse(&text(0))?;
        engine.set_name_style(workspace.names);
        // Some jobs are about the files alone, and the others report an error in the text themselves.
        let _ = engine.edit(&workspace.text, &workspace.switched_off);
        run(&mut engine, &text(1), &opened_text)
    };
    let on_message = move |event: &web_sys::Event| {
        let result = handle(event.unchecked_ref::<MessageEvent>().data().unchecked_into());
        post(DONE, &result.map_or_else(|error| json(&Err::<(), _>(error)), |value| format!("{{\"Ok\":{value}}}")));
    };
    EventListener::new(&scope(), "message", on_message).forget();
    post(READY, BUILD);
}

fn prove(engine: &mut Engine, query: &Query) -> Result<String, Diagnostic> {
    Ok(json(&engine.prove_reporting(query, &mut |best| post(PROGRESS, &json(&Progress::Best(best.into()))))?))
}

fn run(engine: &mut Engine, job: &str, opened_text: &str) -> Result<String, Diagnostic> {
    Ok(match parse(job)? {
        Job::Open => json(&Opened { summary: engine.summary(), text: opened_text.into() }),
        Job::Prove(query) => prove(engine, &query)?,
        Job::Compare(query) => json(&engine.compare(&query)?),
        Job::Alternatives { query, proof, vertex } => json(&engine.alternatives(&query, &proof, vertex)?),
        Job::Structure { query, proof, cap } => json(&engine.structure_around(&query, &proof, cap)?),
        Job::Search { text, kind, limit } => json(&engine.search(&text, kind, limit)),
        Job::Axioms { filter, start, count } => json(&engine.axiom_page(&filter, start, count)),
        Job::AxiomPosition(sentence) => json(&engine.axiom_position(&sentence)),
        Job::Entailments(class) => json(&engine.entailments(class.as_deref())?),
        Job::Unsatisfiable => json(&engine.unsatisfiable()?),
        Job::Countermodel(query) => json(&engine.countermodel(&query)?),
        Job::Trace { query, proof, cap } => json(&engine.trace(&query, &proof, cap)?),
        Job::Bounded { query, procedure, bound } => json(&engine.run_bounded(&query, procedure, &bound)?),
        Job::Practise { query, moves } => json(&engine.practise(&query, &moves)?),
        Job::English(proof) => json(&write::english::proof(&proof)),
        Job::Export(proof, export) => json(&write::export(&proof, export)?),
        Job::Module(query) => json(&engine.module(&query)?),
        Job::Construct(recipe) => json(&recipe.construct()?),
        Job::Growth(recipe) => json(&recipe.growth()?),
    })
}
