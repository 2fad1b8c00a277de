//! The table of marks.

use std::rc::Rc;

use gloo::file::FileList;
use yew::prelude::*;

use super::file_stem;
use crate::numerals::counted;
use crate::teach::sheet::{Marks, Outline, Row, Submission};
use crate::web::dom;
use crate::web::jobs::{Reply, use_job};
use crate::web::panels::FileButton;
use crate::web::state::use_store;
use crate::web::widgets::awaited;
use crate::web::worker::Job;

#[derive(PartialEq, Properties)]
pub struct MarkingProps {
    pub outline: Rc<Outline>,
    pub on_open: Callback<(FileList, bool)>,
}

#[component]
pub fn Marking(MarkingProps { outline, on_open }: &MarkingProps) -> Html {
    let store = use_store();
    let mut submissions = store.submissions.clone();
    if !store.pasted_links.trim().is_empty() {
        submissions.extend(Submission::all_in("pasted", &store.pasted_links));
    }
    let has_any = !submissions.is_empty();
    let reply: Reply<Marks> = use_job(has_any.then(|| Job::Mark { sheet: store.document.text.clone(), submissions }));

    let marks = reply.finished_value().cloned();
    let name = format!("{}-marks.csv", file_stem(&outline.title, "sheet"));
    let has_marks = marks.is_some();
    let save = move |_| {
        if let Some(marks) = &marks {
            dom::download_csv(&name, &marks.to_csv());
        }
    };
    let clear = store.on(|state, _| {
        state.submissions.clear();
        state.pasted_links = Rc::default();
    });
    html! {
        <>
            <div class="sheet-title"><h2>{&outline.title}</h2></div>
            <div class="actions">
                <FileButton label="Add hand-ins…" test_id="add-hand-ins" joins=true {on_open} />
                <textarea class="links" rows="1" aria-label="Links to hand-ins" placeholder="Or paste links, one a line" value={store.pasted_links.clone()}
                    oninput={store.on(|state, event: InputEvent| state.pasted_links = dom::value(&event).into())} />
                <button disabled={!has_marks} onclick={save}>{"Save as CSV"}</button>
                <button disabled={!has_any} onclick={clear}>{"Clear"}</button>
            </div>
            if has_any {
                {awaited(&reply, |marks| table(marks))}
            } else {
                <p class="verdict note">{"Drop the students’ files here. Each move is replayed against this sheet, and nothing is uploaded."}</p>
            }
        </>
    }
}

fn table(marks: &Marks) -> Html {
    let broken = marks.rows.iter().filter(|row| row.total().is_none()).count();
    let mut caption = counted(marks.rows.len(), "hand-in");
    if broken > 0 {
        caption += &format!(", of which {broken} could not be marked");
    }
    html! {
        <div class="table-frame marks" tabindex="0" role="region" aria-label="Marks">
            <table data-testid="marks">
                <caption class="note">{caption}</caption>
                <thead>
                    <tr>
                        <th scope="col">{"Student"}</th>
                        for (number, points) in (1..).zip(&marks.possible) {
                            <th scope="col">{format!("Task {number}")}<small>{format!("of {points}")}</small></th>
                        }
                        <th scope="col">{"Total"}<small>{format!("of {}", marks.total())}</small></th>
                        <th scope="col" class="notes">{"Notes"}</th>
                    </tr>
                </thead>
                <tbody>{for marks.rows.iter().map(|own| row(own, marks.possible.len()))}</tbody>
            </table>
        </div>
    }
}

fn row(row: &Row, task_count: usize) -> Html {
    let remarks = row.remarks();
    html! {
        <tr>
            <th scope="row">{&row.student}<small>{&row.source}</small></th>
            if let Some(total) = row.total() {
                for mark in &row.marks {
                    <td class={classes!(mark.is_solved.then_some("best"))}>{mark.points.to_string()}</td>
                }
                <td><b>{total.to_string()}</b></td>
            } else {
                <td colspan={(task_count + 1).to_string()} />
            }
            <td class="notes">
                for note in &row.notes {
                    <p class="slip">{note}</p>
                }
                if !remarks.is_empty() {
                    <details>
                        <summary>{format!("{} begun and not solved", counted(remarks.len(), "task"))}</summary>
                        {for remarks.iter().map(|remark| html! { <p>{remark}</p> })}
                    </details>
                }
            </td>
        </tr>
    }
}
