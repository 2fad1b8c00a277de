//! The editor for a sheet, beside what each task comes to and the ways to hand it out.

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::file_stem;
use crate::document::{Document, SheetView};
use crate::teach::practice::TaskKind;
use crate::teach::sheet::Outline;
use crate::web::address::address;
use crate::web::dom;
use crate::web::opening::FileChange;
use crate::web::replies::{Reply, use_errands};
use crate::web::state::use_store;
use crate::web::widgets::FileButton;
use crate::web::widgets::{Fault, Field, Menu, Palette, awaited, copyable, local_link_warning, messages};
use crate::web::worker::jobs;

const EDITOR: &str = "sheet-text";

const SETTINGS: [(&str, &str); 8] = [
    ("points: 2", "what the task is worth"),
    ("hints: no", "or yes"),
    ("calculus: textbook", "or auto, el, envelope, eli, dl"),
    ("measure: depth", "or tree-size, size, cutwidth, …"),
    ("bound: 5", "under task: prove, the most that the proof may measure"),
    ("text: …", "words for the students"),
    ("A ⊑ B", "an axiom"),
    ("theory:", "the tasks after this line start without axioms"),
];

#[derive(PartialEq, Properties)]
pub struct WritingProps {
    pub reply: Reply<Outline>,
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn Writing(WritingProps { reply, on_open }: &WritingProps) -> Html {
    let store = use_store();
    let mut faults = Vec::new();
    faults.extend(reply.error().map(|error| Fault { diagnostic: error.clone(), is_error: true }));
    for warning in reply.value().iter().flat_map(|outline| &outline.warnings) {
        faults.push(Fault { diagnostic: warning.clone(), is_error: false });
    }
    let add = |kind: TaskKind| html! { <button class="item" onclick={move |_| add_task(kind)}>{kind.title()}</button> };
    html! {
        <div class="writing">
            <section class="inputs" aria-label="The sheet’s text">
                <div class="actions">
                    <label class="heading" for={EDITOR}>{"Sheet"}</label>
                    <span class="spacer" />
                    <FileButton label="Open a sheet…" test_id="open-sheet" {on_open} />
                    <Menu label="Add a task">{for TaskKind::ALL.map(add)}</Menu>
                </div>
                <Field id={EDITOR} is_multiline=true placeholder="sheet: Week 3" value={store.document.text.clone()} faults={faults.clone()}
                    on_input={store.on(|state, text: String| state.document.text = text.into())} />
                <div aria-live="polite">{messages(&faults)}</div>
                <Palette fields={&[EDITOR][..]} />
            </section>
            <section class="card summary-of-sheet" aria-label="Tasks and sharing" tabindex="0">
                <HandOut outline={reply.finished_value().cloned()} />
                {awaited(reply, |outline| tasks(outline))}
                <h2 class="heading">{"Lines that a sheet can have"}</h2>
                <p class="note">{"Under a task, a line is for that task alone. Above the tasks, it is for all of them."}</p>
                <dl class="settings-help">
                    for (line, meaning) in SETTINGS {
                        <dt class="formula">{line}</dt><dd class="note">{meaning}</dd>
                    }
                </dl>
            </section>
        </div>
    }
}

/// Types it at the end, so that it can be undone, and leaves the caret where its goal goes.
fn add_task(kind: TaskKind) {
    // Once the menu has closed, which gives the focus to its button.
    let type_it = move || {
        let Some(editor) = gloo::utils::document().get_element_by_id(EDITOR) else { return };
        dom::focus(&editor);
        let _ = editor.unchecked_ref::<HtmlInputElement>().set_selection_range(u32::MAX >> 1, u32::MAX >> 1);
        dom::type_text(&format!("\n\ntask: {}\npoints: 1\ngoal: ", kind.name()));
    };
    gloo::timers::callback::Timeout::new(0, type_it).forget();
}

fn tasks(outline: &Outline) -> Html {
    html! {
        <>
            <h2 class="heading">{format!("Tasks, for {}", outline.points.with_unit())}</h2>
            <ol class="outline" data-testid="outline">
                for task in &outline.tasks {
                    <li>
                        {&task.instruction}{" "}<small>{task.points.with_unit()}</small>
                        <p class="formula">{&task.goal}</p>
                        <p class="note">{&task.answer}</p>
                    </li>
                }
            </ol>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct HandOutProps {
    /// `None` while the sheet has an error. Then it can only be saved.
    outline: Option<std::rc::Rc<Outline>>,
}

#[component]
fn HandOut(HandOutProps { outline }: &HandOutProps) -> Html {
    let text = use_store().document.text.clone();
    let errands = use_errands();
    let stem = file_stem(outline.as_ref().map_or("", |outline| &outline.title), "exercises");
    let latex = |label: &'static str, has_solutions: bool| {
        let sheet = text.clone();
        let name = format!("{stem}{}.tex", if has_solutions { "-solutions" } else { "" });
        let errands = errands.clone();
        let export = move |_| {
            let name = name.clone();
            errands.run(jobs::Typeset { sheet: sheet.clone(), has_solutions }, move |latex: String| {
                dom::download(&name, "text/x-tex", &latex)
            });
        };
        html! { <button disabled={outline.is_none()} onclick={export}>{label}</button> }
    };
    let link = match Document::from_sheet(&text, SheetView::Solve).to_fragment() {
        _ if outline.is_none() => {
            html! { <p class="note">{"The link for students appears once the sheet has no error."}</p> }
        }
        Some(fragment) => html! {
            <>{copyable("The link for students", "link", format!("{}#{fragment}", address()))}{local_link_warning()}</>
        },
        None => html! { <p>{"This sheet is too large for a link. Hand out its file."}</p> },
    };
    let exports = html! { <>{latex("LaTeX", false)}{latex("LaTeX with solutions", true)}</> };
    html! {
        <>
            <div class="link-for-students">{link}</div>
            <div class="actions">
                <button onclick={move |_| dom::download(&format!("{stem}.sheet"), "text/plain", &text)}>{"Save the sheet"}</button>
                {exports}
            </div>
        </>
    }
}
