//! The left column: the axioms, the goal, and ways to pick one.

use std::rc::Rc;

use yew::prelude::*;

use super::browser::{Entailments, SwitchedOff};
use super::ontology::OntologyPanel;
use super::used::{UsedAxioms, used_summary};
use crate::read::{Diagnostic, Input};
use crate::web::answering::Shown;
use crate::web::opening::FileChange;
use crate::web::state::use_store;
use crate::web::widgets::{Fault, Field, Highlight, Palette, messages};
use crate::web::worker::jobs::About;

#[derive(PartialEq, Properties)]
pub struct InputsProps {
    pub error: Option<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
    /// `None` during practice too, where its axioms would give the answer away.
    pub proof: Option<Shown>,
    /// If not, the proof's line numbers may be out of date.
    pub is_proof_of_this_text: bool,
    pub highlight: Highlight,
    pub on_highlight: Callback<Highlight>,
    pub on_open: Callback<FileChange>,
    /// It stands in this column, so that selecting a vertex takes no room from the drawings.
    pub inspector: Html,
}

impl InputsProps {
    fn faults_in(&self, input: &Input) -> Vec<Fault> {
        let errors = self.error.iter().map(|error| Fault { diagnostic: error.clone(), is_error: true });
        let warnings = self.warnings.iter().map(|warning| Fault { diagnostic: warning.clone(), is_error: false });
        errors.chain(warnings).filter(|fault| fault.diagnostic.is_in(input)).collect()
    }
}

#[component]
pub fn Inputs(props: &InputsProps) -> Html {
    let store = use_store();
    let is_structure = store.ontology.as_ref().is_some_and(|ontology| ontology.summary.is_structure);
    // While the next answer is on its way the marks stay, or they would blink at each key.
    let marked = if props.is_proof_of_this_text || props.error.is_none() { props.proof.clone() } else { None };
    let lit_lines = use_memo((marked.clone(), props.highlight), |(proof, highlight)| {
        proof.as_ref().map(|proof| highlight.lines(proof)).unwrap_or_default()
    });
    let used_lines: Rc<Vec<u32>> = use_memo(marked, |proof| {
        proof.as_ref().map(|proof| Highlight::Vertex(proof.vertices.len() - 1).lines(proof)).unwrap_or_default()
    });

    let axiom_faults = props.faults_in(&Input::Axioms);
    let goal_faults = props.faults_in(&Input::Goal);
    html! {
        <section class={classes!("inputs", store.ontology.is_some().then_some("with-files"))} aria-label="Theory and goal">
            if let Some(ontology) = &store.ontology {
                // What was picked or opened in one ontology means nothing in the next.
                <OntologyPanel key={format!("{:p}", *ontology)} ontology={ontology.clone()} proof={props.proof.clone()} on_highlight={&props.on_highlight} on_open={&props.on_open} />
            }
            if !is_structure {
                <label class="heading" for="axioms">{if store.ontology.is_some() { "Added axioms" } else { "Axioms" }}</label>
                <Field
                    id="axioms"
                    is_multiline=true
                    placeholder="A ⊑ ∃r.B, or A <= r some B"
                    value={store.document.text.clone()}
                    faults={axiom_faults.clone()}
                    {lit_lines}
                    {used_lines}
                    on_input={store.on(|state, text| state.set_text(text))}
                />
                {messages(&axiom_faults)}
                <Palette fields={&["axioms", "goal"][..]} />
            }
            <label class="heading" for="goal">{"Goal"}</label>
            <Field
                id="goal"
                placeholder={if is_structure { "The file’s own goal" } else { "A ⊑ B" }}
                value={store.document.query.goal.clone()}
                faults={goal_faults.clone()}
                on_input={store.on(|state, goal| state.document.query.goal = goal)}
            />
            {messages(&goal_faults)}
            if store.ontology.is_none() {
                if !store.document.switched_off.is_empty() && !store.awaits_files() {
                    <SwitchedOff />
                }
                <Lists proof={props.proof.clone()} on_highlight={&props.on_highlight} />
            }
            {props.inspector.clone()}
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ListsProps {
    proof: Option<Shown>,
    on_highlight: Callback<Highlight>,
}

/// A proof with fewer axioms than this is taken in at a glance, so their list starts closed.
const WORTH_LISTING: usize = 4;
/// So it does in a window of fewer pixels than this, where it would push the drawings down.
const TWO_COLUMNS: i32 = 820;

/// What can be opened under the goal.
#[component]
fn Lists(ListsProps { proof, on_highlight }: &ListsProps) -> Html {
    let lists_goals = use_state(|| false);
    let chosen = use_state(|| None::<bool>);
    let has_room = use_memo((), |()| gloo::utils::document_element().client_width() >= TWO_COLUMNS);
    let is_worth_listing = *has_room && proof.as_ref().is_some_and(|proof| proof.axiom_count() >= WORTH_LISTING);
    let lists_axioms = chosen.unwrap_or(is_worth_listing && !*lists_goals);
    let toggle_goals = {
        let lists_goals = lists_goals.clone();
        move |_| lists_goals.set(!*lists_goals)
    };
    html! {
        <>
            <button class="disclosure" aria-expanded={lists_goals.to_string()} onclick={toggle_goals}>{"Pick a goal from what is entailed"}</button>
            if *lists_goals {
                <Entailments about={About::Classes} />
            }
            if let Some(proof) = proof {
                <div class="used">
                    <button class="disclosure" aria-expanded={lists_axioms.to_string()} onclick={move |_| chosen.set(Some(!lists_axioms))}>
                        {used_summary(proof)}
                    </button>
                    if lists_axioms {
                        <UsedAxioms proof={proof.clone()} {on_highlight} />
                    }
                </div>
            }
        </>
    }
}
