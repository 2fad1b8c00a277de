//! The worker's side.

use std::io::{self, Read};

use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use serde::Deserialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{
    BUILD, DONE, Job, Opened, PROGRESS, Progress, READY, REFUSED, Reading, Workspace, bytes_of, decode, encode,
};
use crate::answer::{DeriverName, Survey};
use crate::browse::{self, Lookup, Positions, Taxonomies};
use crate::calculus;
use crate::engine::{Engine, Query};
use crate::explain::{self, Proofs, Sets};
use crate::read::{Diagnostic, Source};
use crate::teach;
use crate::teach::practice::Examiner;
use crate::teach::sheet::{self, Sheet};
use crate::write;

type Open = fn(Vec<(String, Uint8Array)>) -> Result<(Engine, String), Diagnostic>;
/// Takes the encoded job.
type Run = fn(&mut Session, &[u8]) -> Result<Uint8Array, Diagnostic>;

/// What a worker keeps from one job to the next.
struct Session {
    engine: Engine,
    /// What the files hold in the notation.
    opened_text: String,
    positions: Positions,
    /// As the page has them.
    switched_off: Vec<String>,
    lookup: Lookup,
    taxonomies: Taxonomies,
}

impl Session {
    fn new(engine: Engine, opened_text: String) -> Self {
        Self {
            engine,
            opened_text,
            positions: Positions::default(),
            switched_off: Vec::new(),
            lookup: Lookup::default(),
            taxonomies: Taxonomies::default(),
        }
    }
}

/// Proves goals about typed axioms, in EL.
pub fn serve_basic() {
    /// Reads one kind of [`Job`], which lets the linker drop the code for all others.
    #[derive(Deserialize)]
    enum BasicJob {
        Prove(Query),
    }
    listen(Engine::with_calculi(calculus::load_first), None, |session, job| {
        decode(job).and_then(|BasicJob::Prove(query)| prove(&mut session.engine, &query))
    });
}

/// Does every job about typed axioms.
pub fn serve_study() {
    listen(Engine::default(), None, run);
}

/// Does every job, and reads files.
pub fn serve_files() {
    listen(Engine::default(), Some(|files| Engine::open(files.into_iter().map(source).collect(), &mut |_| None)), run);
}

fn source((name, bytes): (String, Uint8Array)) -> Source<'static> {
    let total = bytes.length();
    let source = Source { name: name.clone(), bytes: Box::new(Unread(bytes)) };
    source.watched(move |read| {
        post(PROGRESS, &encode(&Progress::Reading(Reading { name: name.clone(), read: read as u32, total })));
    })
}

/// The bytes stay in JavaScript's memory, and are copied a stretch at a time.
struct Unread(Uint8Array);

impl Read for Unread {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.0.length().min(buffer.len() as u32);
        self.0.subarray(0, length).copy_to(&mut buffer[..length as usize]);
        self.0 = self.0.subarray(length, self.0.length());
        Ok(length as usize)
    }
}

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn post(kind: &str, content: &JsValue) {
    let _ = scope().post_message(&Array::of2(&kind.into(), content));
}

fn listen(engine: Engine, open: Option<Open>, run: Run) {
    let mut session = Session::new(engine, String::new());
    let mut handle = move |message: Array| {
        let bytes = |at: u32| bytes_of(message.get(at));
        let file = |at: u32| (message.get(at).as_string().unwrap_or_default(), message.get(at + 1).unchecked_into());
        if let Some(open) = open
            && message.length() > 2
        {
            let (engine, opened_text) = open((2..message.length()).step_by(2).map(file).collect())?;
            session = Session::new(engine, opened_text);
        }
        let engine = &mut session.engine;
        engine.attach_typed_proofs();
        let workspace: Workspace = decode(&bytes(0))?;
        engine.set_name_style(workspace.names);
        engine.set_dialect(workspace.dialect);
        engine.set_deriver(workspace.deriver);
        let switched_off = session.positions.of(engine, &workspace.switched_off);
        engine.switch_off_typed(&workspace.switched_off);
        // Some jobs are about the files alone, and the others report an error in the text themselves.
        let _ = engine.edit(&workspace.text, &switched_off);
        session.switched_off = workspace.switched_off;
        run(&mut session, &bytes(1))
    };
    let on_message =
        move |event: &web_sys::Event| match handle(event.unchecked_ref::<MessageEvent>().data().unchecked_into()) {
            Ok(value) => post(DONE, &value),
            Err(error) => post(REFUSED, &encode(&error)),
        };
    EventListener::new(&scope(), "message", on_message).forget();
    post(READY, &BUILD.into());
}

fn prove(engine: &mut Engine, query: &Query) -> Result<Uint8Array, Diagnostic> {
    Ok(encode(&engine.prove_reporting(query, &mut |best| post(PROGRESS, &encode(&Progress::Best(best.into()))))?))
}

fn run(session: &mut Session, job: &[u8]) -> Result<Uint8Array, Diagnostic> {
    let Session { engine, opened_text, positions, switched_off, lookup, taxonomies } = session;
    engine.report = |count| {
        if count.is_new_percent() {
            post(PROGRESS, &encode(&Progress::Classes(count)));
        }
    };
    Ok(match decode(job)? {
        Job::Open => {
            engine.set_deriver(DeriverName::Auto);
            encode(&Opened { summary: engine.summary(), text: opened_text.clone() })
        }
        Job::Summary => encode(&engine.summary()),
        Job::Prove(query) => prove(engine, &query)?,
        Job::Json(answer) => encode(&write::json(&answer)),
        Job::Compare(query) => encode(&engine.compare(&query)?),
        Job::Survey(query) => {
            let mut report = |rows: &Survey| post(PROGRESS, &encode(&Progress::Calculi(rows.clone().into())));
            encode(&explain::survey(engine, &query, &mut report)?)
        }
        Job::NormalForm(query) => encode(&teach::normal_form::normal_form(engine, &query)?),
        Job::Table(query) => encode(&teach::table::table(engine, &query)?),
        Job::Alternatives { query, proof, vertex } => encode(&explain::alternatives(engine, &query, &proof, vertex)?),
        Job::Structure { query, proof, cap } => encode(&explain::structure_around(engine, &query, &proof, cap)?),
        Job::Search { text, kind, limit } => encode(&lookup.search(engine, &text, kind, limit)),
        Job::Axioms { filter, start, count } => encode(&browse::axiom_page(engine, lookup, &filter, start, count)),
        Job::SwitchedOff => encode(&positions.found(engine, switched_off)),
        Job::TypedAxioms => encode(&browse::typed_axioms(engine)?),
        Job::ClassTree { source, open, chosen } => {
            encode(&browse::class_tree(engine, taxonomies, source, &open, chosen)?)
        }
        Job::Lineage { source, topic } => encode(&browse::lineage(engine, taxonomies, source, &topic)?),
        Job::Entailments => encode(&browse::entailments(engine, taxonomies)?),
        Job::Individuals => encode(&browse::individuals(engine)?),
        Job::Roles => encode(&browse::roles(engine)?),
        Job::Diagnose => encode(&explain::diagnose(engine, engine.deriver(), Proofs::LeftOut)?),
        Job::Sets { query, kind, limit } => {
            let mut report = |sets: &Sets, _| {
                if sets.sets.len().is_power_of_two() {
                    post(PROGRESS, &encode(&Progress::Sets(sets.clone().into())));
                }
            };
            encode(&explain::minimal_sets(engine, &query, kind, limit, &mut report)?)
        }
        Job::ProveFrom(query, axioms) => encode(&explain::prove_from(engine, &query, &axioms)?),
        Job::Losses(query, axioms) => encode(&explain::losses(engine, &query, &axioms)?),
        Job::Countermodel(query) => encode(&explain::countermodel(engine, &query)?),
        Job::Trace { query, proof, cap } => encode(&teach::trace(engine, &query, &proof, cap)?),
        Job::Bounded { query, procedure } => {
            encode(&teach::run_bounded(engine, &query, procedure, teach::STEP_BUDGET)?)
        }
        Job::Practise { task, attempt } => encode(&Examiner::new(engine, &task)?.exercise(&attempt)?),
        Job::Outline(sheet) => encode(&sheet::outline(&sheet)?.1),
        Job::SheetTask { sheet, task, attempt } => encode(&Sheet::read(&sheet)?.exercise(task, &attempt)?),
        Job::Mark { sheet, submissions } => encode(&sheet::mark(&Sheet::read(&sheet)?, &submissions)?),
        Job::Typeset { sheet, has_solutions } => encode(&sheet::latex(&Sheet::read(&sheet)?, has_solutions)?),
        Job::English(proof) => encode(&write::english::proof(&proof)),
        Job::Export(proof, export) => encode(&write::export::proof(&proof, export)?),
        Job::ExportCountermodel(query, export) => {
            let model =
                explain::countermodel(engine, &query)?.ok_or_else(|| Diagnostic::new("no countermodel was found"))?;
            encode(&write::export::countermodel(&model, export)?)
        }
        Job::Module(query) => encode(&explain::axioms_used(engine, &query)?),
        Job::Construct(recipe) => encode(&recipe.construct()?),
        Job::Growth(recipe) => encode(&recipe.growth()?),
    })
}
