//! The worker's side.

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Serialize;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{BUILD, DONE, Job, Opened, PROGRESS, Progress, READY, Request};
use crate::engine::Engine;
use crate::read::Diagnostic;

type Open = fn(Vec<(String, Vec<u8>)>) -> Result<(Engine, String), Diagnostic>;

/// Answers requests about typed axioms.
pub fn serve() {
    listen(|_| Err(Diagnostic::new("this worker cannot read files")));
}

/// Answers requests about files too.
pub fn serve_with_readers() {
    listen(|files| Engine::open(files, &mut |name, fraction| post(PROGRESS, &json(&Progress::Reading { name: name.into(), fraction }))));
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(kind: &str, text: &str) {
    let _ = scope().post_message(&Array::of2(&kind.into(), &text.into()));
}

fn json(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("replies are valid JSON")
}

fn listen(open: Open) {
    let (mut engine, mut opened_text) = (Engine::default(), String::new());
    let mut handle = move |message: Array| -> Result<String, Diagnostic> {
        let request = serde_json::from_str(&message.get(0).as_string().unwrap_or_default());
        let Request { workspace, job } = request.map_err(|error| Diagnostic::new(format!("the request was garbled: {error}")))?;
        let file = |at: u32| (message.get(at).as_string().unwrap_or_default(), message.get(at + 1).unchecked_into::<Uint8Array>().to_vec());
        if message.length() > 1 {
            (engine, opened_text) = open((1..message.length()).step_by(2).map(file).collect())?;
        }
        engine.set_name_style(workspace.names);
        // Some jobs are about the files alone, and the others report an error in the text themselves.
        let _ = engine.edit(&workspace.text, &workspace.switched_off);
        run(&mut engine, job, &opened_text)
    };
    let on_message = move |event: &web_sys::Event| {
        let result = handle(event.unchecked_ref::<MessageEvent>().data().unchecked_into());
        post(DONE, &result.map_or_else(|error| json(&Err::<(), _>(error)), |value| format!("{{\"Ok\":{value}}}")));
    };
    EventListener::new(&scope(), "message", on_message).forget();
    post(READY, BUILD);
}

fn run(engine: &mut Engine, job: Job, opened_text: &str) -> Result<String, Diagnostic> {
    Ok(match job {
        Job::Open => json(&Opened { summary: engine.summary(), text: opened_text.into() }),
        Job::Prove(query) => json(&engine.prove_reporting(&query, &mut |best| post(PROGRESS, &json(&Progress::Best(best.into()))))?),
        Job::Compare(query) => json(&engine.compare(&query)?),
        Job::Alternatives { query, proof, vertex } => json(&engine.alternatives(&query, &proof, vertex)?),
        Job::Structure { query, proof, cap } => json(&engine.structure_around(&query, &proof, cap)?),
        Job::Search { text, kind, limit } => json(&engine.search(&text, kind, limit)),
        Job::Axioms { filter, start, count } => json(&engine.axiom_page(&filter, start, count)),
        Job::AxiomPosition(sentence) => json(&engine.axiom_position(&sentence)),
        Job::Entailments(class) => json(&engine.entailments(class.as_deref())?),
        Job::Unsatisfiable => json(&engine.unsatisfiable()?),
    })
}
