//! What is wrong with the opened files. Each entry leads to its proof.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::document::Tab;
use crate::explain::{Diagnosis, report};
use crate::numerals::counted;
use crate::web::dom;
use crate::web::replies::{use_job, use_second_worker};
use crate::web::state::{Store, use_store};
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

const MOST_LISTED: usize = 100;
/// So that the first goal does not have to share the processor.
const MILLIS_BEFORE_STARTING: u32 = 1500;
/// A second copy of a larger theory could fill the memory.
const MOST_AXIOMS_UNASKED: usize = 200_000;

#[derive(PartialEq, Properties)]
pub struct FaultsProps {
    /// If not, it shows only a warning, and only if there is something to warn of.
    pub is_open: bool,
    pub on_open: Callback<MouseEvent>,
}

/// A diagnosis can take seconds, so it has a worker of its own, and no proof waits for it.
#[component]
pub fn Faults(FaultsProps { is_open, on_open }: &FaultsProps) -> Html {
    let store = use_store();
    let bridge = use_second_worker();
    let is_due = use_state_eq(|| false);
    let is_modest = store.ontology.as_ref().is_some_and(|open| open.summary.axioms <= MOST_AXIOMS_UNASKED);
    use_effect_with((), {
        let set_due = is_due.setter();
        move |()| {
            let timer = is_modest.then(|| Timeout::new(MILLIS_BEFORE_STARTING, move || set_due.set(true)));
            move || drop(timer)
        }
    });
    html! {
        if *is_due || *is_open {
            <ContextProvider<Store> context={store.with_bridge(bridge)}>
                <Findings is_open={*is_open} {on_open} />
            </ContextProvider<Store>>
        }
    }
}

#[component]
fn Findings(FaultsProps { is_open, on_open }: &FaultsProps) -> Html {
    let store = use_store();
    let reply = use_job(Some(jobs::Diagnose));
    if *is_open {
        return html! { <div class="browser" role="tabpanel" aria-label="Faults">{awaited(&reply, |found| entries(&store, found))}</div> };
    }
    let Some(found) = reply.value().filter(|found| found.has_errors() || !found.equivalences.is_empty()) else {
        return Html::default();
    };
    let warning = if found.has_errors() {
        report::verdict(found)
    } else {
        counted(found.equivalences.len(), "inferred equivalence") + "."
    };
    html! { <p class="fault warning" role="status" data-testid="faulty">{warning}{" "}<button class="link" onclick={on_open}>{"Show"}</button></p> }
}

fn entries(store: &Store, found: &Rc<Diagnosis>) -> Html {
    let goal = |goal: &str, label: &str, remark: &str, class: &'static str| {
        let own = goal.to_owned();
        let pick = store.on(move |state, _| {
            state.pick_goal(own.clone());
            if state.document.tab != Tab::Justifications {
                state.document.tab = Tab::Proof;
            }
            dom::scroll_to_result();
        });
        html! {
            <li {class}>
                <button aria-current={(goal == store.document.query.goal).to_string()} onclick={pick}>
                    <span class="formula">{label}</span><small>{remark}</small>
                </button>
            </li>
        }
    };
    let note = |text: String| html! { <li class="note">{text}</li> };
    let mut rows = vec![note(report::verdict(found))];
    rows.extend(found.inconsistency.iter().map(|entry| goal(&entry.goal, &entry.goal, "", "")));
    let rest_of = |count: usize| (count > MOST_LISTED).then(|| note(format!("and {} more", count - MOST_LISTED)));
    let roots: Vec<_> = found.unsatisfiable.iter().filter(|class| class.root).collect();
    for root in roots.iter().take(MOST_LISTED) {
        rows.push(goal(&root.entry.goal, &root.class, if root.certain { "root" } else { "likely a root" }, ""));
        let dependants: Vec<_> =
            found.unsatisfiable.iter().filter(|own| own.depends_on.contains(&root.class)).collect();
        rows.extend(dependants.iter().take(MOST_LISTED).map(|own| goal(&own.entry.goal, &own.class, "", "dependant")));
        rows.extend(rest_of(dependants.len()));
    }
    rows.extend(rest_of(roots.len()));
    if !found.equivalences.is_empty() {
        rows.push(note("Equivalences that no axiom states".into()));
        rows.extend(found.equivalences.iter().take(MOST_LISTED).map(|entry| goal(&entry.goal, &entry.goal, "", "")));
        rows.extend(rest_of(found.equivalences.len()));
    }
    if !found.axioms.is_empty() {
        rows.push(note("The axioms that take part most".into()));
    }
    for suspect in found.axioms.iter().take(MOST_LISTED / 5) {
        let count = format!("{}{}", if found.complete { "" } else { "at least " }, counted(suspect.classes, "class"));
        let remark =
            if found.consistent { format!("{count} · {}", suspect.axiom.place()) } else { suspect.axiom.place() };
        rows.push(goal(&suspect.axiom.sentence, &suspect.axiom.sentence, &remark, ""));
    }
    if !found.certain {
        rows.push(note("Faults that follow from what the calculus cannot use may be missing.".into()));
    }
    html! { <ul class="list" data-testid="faults">{for rows}</ul> }
}
