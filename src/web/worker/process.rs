//! One running worker.

use gloo::events::EventListener;
use gloo::file::ObjectUrl;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Url, Worker};

use super::protocol::{BUILD, Files, Tier, encode};
use super::request::Request;
use crate::web::dom::{embedded, json_string, object_url};

/// What the page is told when the worker throws, or its script does not load.
pub const FAILED: &str = "failed";

/// Dropping it stops the worker at once, which no message could do to a busy one.
pub struct Process {
    worker: Worker,
    _script_url: ObjectUrl,
    pub tier: Tier,
    /// Those that it has been sent.
    files: Option<Files>,
    pub is_ready: bool,
    _listeners: [EventListener; 2],
}

impl Process {
    /// `hear` gets the kind and content of each message.
    pub fn start(tier: Tier, hear: impl Fn(&str, JsValue) + Clone + 'static) -> Result<Self, JsValue> {
        let script_url =
            object_url(&script(["worker", "study_worker", "owl_worker"][tier as usize])?, "text/javascript");
        let worker = Worker::new(&script_url)?;
        let hear_failure = hear.clone();
        let on_message = EventListener::new(&worker, "message", move |event| {
            let message: Array = event.unchecked_ref::<MessageEvent>().data().unchecked_into();
            hear(&message.get(0).as_string().unwrap_or_default(), message.get(1));
        });
        let on_error = EventListener::new(&worker, "error", move |_| hear_failure(FAILED, JsValue::NULL));
        Ok(Self {
            worker,
            _script_url: script_url,
            tier,
            files: None,
            is_ready: false,
            _listeners: [on_message, on_error],
        })
    }

    /// Memory that wasm has used is never given back, so other files get another worker.
    pub fn can_do(&self, request: &Request, tier: Tier) -> bool {
        self.tier >= tier && (self.files.is_none() || self.files == request.workspace.files)
    }

    /// Whether it will have to read the files first.
    pub fn must_read(&self, request: &Request) -> bool {
        self.files != request.workspace.files
    }

    pub fn send(&mut self, request: &Request) -> Result<(), JsValue> {
        let job = Uint8Array::from(&request.job[..]);
        let message = Array::of3(&encode(&request.workspace), &request.name.into(), &job);
        if self.must_read(request) {
            self.files = request.workspace.files.clone();
            for (name, bytes) in self.files.iter().flat_map(|files| files.0.iter()) {
                message.push(&name.into());
                message.push(bytes);
            }
        }
        self.worker.post_message(&message)
    }
}

impl Drop for Process {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

/// A script that loads a worker's bindings and its wasm: from the page itself if that is the single file, and
/// otherwise from beside it, under this build's name so that no cache can answer with an older one.
fn script(name: &str) -> Result<String, JsValue> {
    let document = gloo::utils::document();
    let beside =
        |file: String| Url::new_with_base(&format!("{file}?build={BUILD}"), &document.base_uri()?.unwrap_or_default());
    let (bindings, wasm) = match (embedded("owl_worker.js"), embedded("owl_worker.wasm.gz")) {
        (Some(bindings), Some(wasm)) => (bindings, format!("{UNPACK}({})", json_string(&wasm))),
        _ => {
            let bindings = beside(format!("{name}.js"))?.href();
            let wasm = beside(format!("{name}_bg.wasm"))?.href();
            (format!("importScripts({});", json_string(&bindings)), format!("fetch({})", json_string(&wasm)))
        }
    };
    Ok(format!("{bindings}\nwasm_bindgen({{ module_or_path: {wasm} }}).catch(() => postMessage(['{FAILED}', '']));"))
}

const UNPACK: &str = "(text => new Response(new Blob([Uint8Array.from(atob(text), c => c.charCodeAt(0))]).stream()\
                      .pipeThrough(new DecompressionStream('gzip'))).arrayBuffer())";
