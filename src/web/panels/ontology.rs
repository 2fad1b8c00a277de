//! The opened files: what they hold, what was left out, and ways through them.

use std::rc::Rc;

use yew::prelude::*;

use super::browser::{Axioms, SwitchedOff};
use super::classes::Classes;
use super::faults::Faults;
use super::used::{UsedAxioms, used_summary};
use crate::answer::DeriverName;
use crate::document::Document;
use crate::engine::{CaveatKind, Summary};
use crate::logic::NameStyle;
use crate::numerals::{counted, grouped};
use crate::web::answering::Shown;
use crate::web::handed::Intent;
use crate::web::opening::FileChange;
use crate::web::replies::{use_job, use_second_worker};
use crate::web::state::{Ontology, use_store};
use crate::web::widgets::{FileButton, Highlight, Menu, Tabs, problem, select};
use crate::web::worker::jobs;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Classes,
    Axioms,
    Used,
    Faults,
    LeftOut,
}

const PARTS: [(Part, &str); 5] = [
    (Part::Classes, "Classes"),
    (Part::Axioms, "Axioms"),
    (Part::Used, "Used"),
    (Part::Faults, "Faults"),
    (Part::LeftOut, "Left out"),
];
const STYLES: [(NameStyle, &str, &str); 3] = [
    (NameStyle::Label, "label", "labels"),
    (NameStyle::Short, "short", "short names"),
    (NameStyle::Iri, "iri", "IRIs"),
];

#[derive(PartialEq, Properties)]
pub struct OntologyProps {
    pub ontology: Rc<Ontology>,
    pub proof: Option<Shown>,
    pub on_highlight: Callback<Highlight>,
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn OntologyPanel(props: &OntologyProps) -> Html {
    let store = use_store();
    // What is left out depends on the calculus, and on what is switched off.
    let is_as_opened = store.document.switched_off.is_empty() && store.document.query.deriver == DeriverName::Auto;
    let recount = use_job((!is_as_opened).then_some(jobs::Summarise));
    let summary = recount.value().map_or(&props.ontology.summary, |summary| summary);
    // It outlasts the tree, so that a look at another part does not undo a long classification.
    let classifier = use_second_worker();
    let part = use_state(|| Part::Classes);
    let set_part = part.setter();
    let show_faults = part.setter();
    let files = props.ontology.files.names();
    let remove = |name: &String| {
        let own = name.clone();
        let onclick = props.on_open.reform(move |_| FileChange::Remove(own.clone()));
        html! { <button class="item" {onclick}>{format!("Remove {name}")}</button> }
    };
    let syntaxes: Vec<String> = summary.files.iter().map(|(name, syntax)| format!("{name}: {syntax}")).collect();
    let missing_imports = summary.caveats.iter().find(|caveat| caveat.kind == CaveatKind::MissingImports);
    let facts = if summary.is_structure {
        format!("A derivation structure with {}, which are taken on trust.", counted(summary.axioms, "step"))
    } else {
        let classes = counted(summary.classes, "class");
        let axioms = counted(summary.axioms, "axiom");
        let imports = missing_imports.map(|imports| format!(" {}.", imports.summary));
        format!(
            "{classes} and {axioms}, {} of them outside {}.{}",
            grouped(&summary.outside.to_string()),
            if store.document.query.deriver == DeriverName::Auto { "EL" } else { "the calculus" },
            imports.unwrap_or_default()
        )
    };
    html! {
        <div class="ontology" data-testid="ontology">
            <div class="files">
                <h2 title={syntaxes.join("\n")}>{files.join(", ")}</h2>
                if !summary.is_structure {
                    <FileButton label="Add…" test_id="add-file" intent={Intent::Add} on_open={&props.on_open} />
                }
                if files.len() > 1 {
                    <Menu label="Remove">{for files.iter().map(remove)}</Menu>
                }
                if missing_imports.is_some() {
                    <FileButton label="Folder…" test_id="add-folder" picks_folder=true intent={Intent::Add} on_open={&props.on_open} />
                }
                <button onclick={store.on(|state, _| state.open_problem(Document::default(), None))}>{"Close"}</button>
            </div>
            <div class="facts">
                <p class="note">{facts}</p>
                if !summary.is_structure {
                    {select(("Show", "names"), STYLES, store.document.names, store.on(|state, style| state.document.names = style))}
                }
            </div>
            if !summary.is_structure {
                <Tabs<Part> label="Browse" tabs={PARTS.to_vec()} current={*part} on_choose={move |chosen| set_part.set(chosen)} />
                <Faults is_open={*part == Part::Faults} on_open={move |_| show_faults.set(Part::Faults)} />
                <div class="browser" role="tabpanel" aria-label="Browser" hidden={*part == Part::Faults}>
                    {match *part {
                        Part::Classes => html! { <Classes {classifier} /> },
                        Part::Axioms => html! { <Axioms /> },
                        Part::Used => match &props.proof {
                            Some(proof) => html! {
                                <>
                                    <p class="note">{used_summary(proof)}{". Untick one to do without it."}</p>
                                    <UsedAxioms proof={proof.clone()} on_highlight={&props.on_highlight} />
                                </>
                            },
                            None => html! { <p class="note">{"The axioms that a proof uses are listed here."}</p> },
                        },
                        Part::Faults => Html::default(),
                        Part::LeftOut => html! {
                            <>
                                if store.document.query.deriver == DeriverName::Auto && summary.outside > 0 {
                                    <p class="note">{"This is how EL reads it. Where EL cannot tell, Auto goes on to DL, which uses most of these."}</p>
                                }
                                {caveats(summary)}
                            </>
                        },
                    }}
                </div>
                if !store.document.switched_off.is_empty() {
                    <SwitchedOff />
                }
            }
        </div>
    }
}

fn caveats(Summary { caveats, warnings, .. }: &Summary) -> Html {
    html! {
        <dl class="list caveats" tabindex="0" data-testid="caveats">
            if caveats.is_empty() {
                <dt>{"Nothing was left out."}</dt><dd />
            }
            for caveat in caveats {
                <>
                    <dt>{&caveat.summary}</dt>
                    {for caveat.examples.iter().map(|example| html! { <dd class="formula">{example}</dd> })}
                </>
            }
            if !warnings.is_empty() {
                <dt>{"Noted while reading"}</dt>
                {for warnings.iter().map(|warning| html! { <dd>{problem(warning)}</dd> })}
            }
        </dl>
    }
}
