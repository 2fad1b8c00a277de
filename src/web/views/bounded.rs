//! The successful run of a space-bounded procedure.

use std::rc::Rc;

use yew::prelude::*;

use crate::engine::Query;
use crate::layout::{Distance, Sketch, SketchVertex, Spotlight};
use crate::numerals::{counted, grouped};
use crate::search::Procedure;
use crate::teach::{Frame, Run};
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::widgets::{Look, Player, ProofPane, Seek, SharedSketch, awaited, legend};
use crate::web::worker::jobs;

const PROPERTIES: [&str; 6] = [
    "The root is ε.",
    "Each other node is one pair of the set.",
    "An inner node has two children or more.",
    "No node has more than p children.",
    "At most one child is no leaf, and its bound is under half its parent’s.",
    "The children’s bounds sum to less than their parent’s.",
];

#[derive(PartialEq, Properties)]
pub struct BoundedProps {
    pub procedure: Procedure,
    /// The bound to start with.
    pub value: String,
    pub children: Html,
}

/// The pairs as a tree that grows upwards from its root, like a proof.
fn sketch(frame: &Frame, procedure: Procedure) -> Sketch {
    let count = frame.pairs.len();
    let vertex = |text: String, own: Option<usize>| {
        let premises: Vec<usize> =
            (0..count).filter(|&child| frame.pairs[child].2 == own).map(|child| count - 1 - child).collect();
        SketchVertex { text, rule: (!premises.is_empty()).then(String::new), premises, ..SketchVertex::default() }
    };
    let pairs = frame
        .pairs
        .iter()
        .enumerate()
        .rev()
        .map(|(own, (sentence, bound, _))| vertex(format!("⟨{sentence}, {bound}⟩"), Some(own)));
    Sketch::new(pairs.chain((procedure == Procedure::Pairs).then(|| vertex("ε".into(), None))).collect())
}

#[component]
pub fn Bounded(props: &BoundedProps) -> Html {
    let store = use_store();
    let procedure = props.procedure;
    let position = &store.document.position;
    let bound = position.run_bound.clone().unwrap_or_else(|| props.value.clone());
    let query = Query { bound: bound.clone(), ..store.document.query.clone() };
    let reply = use_job(Some(jobs::RunBounded { query, procedure }));

    let replay = |run: &Rc<Run>| {
        let visited = format!("visiting {}", counted(run.visited as usize, "sentence"));
        let at = position.run_step.min(run.frames.len().saturating_sub(1));
        let Some(frame) = run.frames.get(at) else {
            let text = match &run.reason {
                None => format!("There is no proof within the bound: every choice failed, after {visited}."),
                Some(reason) => format!("This procedure cannot tell, after {visited}: {reason}."),
            };
            return html! { <p class="verdict" data-testid="decision">{text}</p> };
        };
        let looks: Rc<[Look]> =
            (0..=frame.pairs.len()).map(|vertex| if vertex == 0 { Look::Focus } else { Look::Plain }).collect();
        let (title, limit) = match procedure {
            Procedure::Branch => ("The current branch", "q + 1".into()),
            Procedure::Pairs => {
                ("The set, arranged as a tree", format!("max(1, p · log₂ q) with p = {}", run.widest_step))
            }
        };
        let current = frame.pairs.last().map_or("", |(sentence, ..)| sentence);
        html! {
            <>
                <div class="pair">
                    <ProofPane id="memory" {title} sketch={SharedSketch::from(sketch(frame, procedure))} {looks} spotlight={Spotlight::Vertex(0)} distance={Distance::Room} />
                    <div class="card aside" tabindex="0">
                        <p data-testid="decision">{format!("There is a proof within the bound, found after {visited}.")}</p>
                        <p class="narration" aria-live="polite">
                            {frame.rule.as_ref().map_or_else(|| format!("{current} is a leaf, and is removed."), |rule| format!("{current} follows by {rule}, whose premises come next."))}
                        </p>
                        <p data-testid="space"><b>{format!("Held: {} of at most {}", frame.pairs.len(), grouped(&run.capacity.to_string()))}</b>{format!(", which is {limit}.")}</p>
                        {legend(&run.legend)}
                        if procedure == Procedure::Pairs {
                            <ol class="properties">{for PROPERTIES.map(|property| html! { <li>{property}</li> })}</ol>
                        }
                        <p class="note">
                            {"The paper’s procedure guesses, so the bound on space holds for this run alone, not for the backtracking that found it."}
                            if run.step_count > run.frames.len() {
                                {format!(" These are the first {} of its {}.", run.frames.len(), counted(run.step_count, "step"))}
                            }
                        </p>
                    </div>
                </div>
                <Player position={at} last={run.frames.len() - 1} on_move={Seek::moving(&store, |position| &mut position.run_step)} />
            </>
        }
    };
    let on_bound = store.on(|state, event: InputEvent| state.document.position.run_bound = Some(dom::value(&event)));
    html! {
        <>
            <div class="actions">
                {props.children.clone()}
                <label class="choice"><span>{"Bound q"}</span><input size="6" data-testid="run-bound" value={bound} oninput={on_bound} /></label>
            </div>
            {awaited(&reply, replay)}
        </>
    }
}
