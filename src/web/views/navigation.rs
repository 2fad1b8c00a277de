//! The tabs, and under Algorithms a second row of them.

use yew::prelude::*;

use super::compare::CalculiSwitch;
use crate::document::Tab;
use crate::web::panels::ViewMenu;
use crate::web::state::use_store;
use crate::web::widgets::Tabs;

/// Every view, with its name in a link and its title.
pub const VIEWS: [(Tab, &str, &str); 10] = [
    (Tab::Proof, "proof", "Proof"),
    (Tab::Read, "read", "Read"),
    (Tab::Compare, "compare", "Compare"),
    (Tab::Justifications, "why", "Justifications"),
    (Tab::AllSteps, "structure", "All steps"),
    (Tab::Search, "search", "Algorithm 1"),
    (Tab::NormalForm, "normal-form", "Normal form"),
    (Tab::Completion, "table", "Completion"),
    (Tab::Complexity, "complexity", "Complexity"),
    (Tab::Practice, "practice", "Practice"),
];
const ALGORITHMS: [Tab; 5] = [Tab::AllSteps, Tab::Search, Tab::NormalForm, Tab::Completion, Tab::Complexity];

#[component]
pub fn Navigation() -> Html {
    let store = use_store();
    let current = store.document.tab;
    let shows_algorithm = ALGORITHMS.contains(&current);
    // The tab Algorithms leads back to the one that was last shown.
    let last_algorithm = use_mut_ref(|| ALGORITHMS[0]);
    if shows_algorithm {
        last_algorithm.replace(current);
    }

    let mut tabs = Vec::new();
    let mut algorithms = Vec::new();
    for (tab, _, title) in VIEWS {
        if tab == *last_algorithm.borrow() {
            tabs.push((tab, "Algorithms"));
        }
        if ALGORITHMS.contains(&tab) { algorithms.push((tab, title)) } else { tabs.push((tab, title)) }
    }
    let on_choose = store.on(|state, tab| {
        state.document.tab = tab;
        state.visit += 1;
    });
    html! {
        <>
            <div class="tab-row">
                <Tabs<Tab> label="Views" {tabs} {current} on_choose={&on_choose} />
                <CalculiSwitch />
                <ViewMenu />
            </div>
            if shows_algorithm {
                <div class="algorithms"><Tabs<Tab> label="Algorithms" tabs={algorithms} {current} {on_choose} /></div>
            }
        </>
    }
}
