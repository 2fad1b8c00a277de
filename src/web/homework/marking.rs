//! The table of marks.

use std::rc::Rc;

use yew::prelude::*;

use super::file_stem;
use crate::numerals::counted;
use crate::teach::sheet::{Marks, Outline, Row};
use crate::web::dom;
use crate::web::handed::{Intent, go_on_as_student};
use crate::web::opening::FileChange;
use crate::web::replies::use_job;
use crate::web::state::{Store, use_store};
use crate::web::storage::{self, piles::Pile};
use crate::web::widgets::FileButton;
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

#[derive(PartialEq, Properties)]
pub struct MarkingProps {
    pub outline: Rc<Outline>,
    pub on_open: Callback<FileChange>,
}

#[component]
pub fn Marking(MarkingProps { outline, on_open }: &MarkingProps) -> Html {
    let store = use_store();
    let pile = use_memo((store.document.text.clone(), store.homework_changes), |(sheet, _)| Pile::of(sheet));
    let submissions = pile.all();
    let has_any = !submissions.is_empty();
    let may_be_students_own = matches!(&submissions[..], [only] if only.read().is_ok());
    let reply = use_job(has_any.then(|| jobs::Mark { sheet: store.document.text.clone(), submissions }));

    let marks = reply.finished_value().cloned();
    let name = format!("{}-marks.csv", file_stem(&outline.title, "sheet"));
    let has_marks = marks.is_some();
    let save = move |_| {
        if let Some(marks) = &marks {
            dom::download_csv(&name, &marks.to_csv());
        }
    };
    let clear = on_pile(&store, |pile, _| pile.clear());
    let paste = on_pile(&store, |pile, event: InputEvent| pile.pasted = dom::value(&event));
    // While the rows are out of date, their positions are too.
    let remove = if reply.is_working { Callback::noop() } else { on_pile(&store, Pile::remove) };
    html! {
        <>
            <div class="sheet-title"><h2>{&outline.title}</h2></div>
            <div class="actions">
                <FileButton label="Add hand-ins…" test_id="add-hand-ins" intent={Intent::Add} {on_open} />
                <textarea class="links" rows="1" aria-label="Links to hand-ins" placeholder="Or paste links, one a line" value={pile.pasted.clone()} oninput={paste} />
                <button disabled={!has_marks} onclick={save}>{"Save as CSV"}</button>
                <button disabled={!has_any} onclick={clear}>{"Clear"}</button>
                if may_be_students_own {
                    <button onclick={store.on(|state, _| go_on_as_student(state))}>{"This is my own work: go on with it"}</button>
                }
            </div>
            <div class="slot">
                if has_any && storage::has_unsaved() {
                    <p class="fault warning" role="alert">{"The browser’s storage is full or switched off. Save the table before you leave this page."}</p>
                }
            </div>
            if has_any {
                {awaited(&reply, |marks| table(marks, &remove))}
            } else {
                <p class="verdict note">{"Drop the students’ files here. Each move is replayed against this sheet, and nothing is uploaded."}</p>
            }
        </>
    }
}

fn on_pile<E: 'static>(store: &Store, change: fn(&mut Pile, E)) -> Callback<E> {
    store.on(move |state, event| {
        let mut pile = Pile::of(&state.document.text);
        change(&mut pile, event);
        pile.keep();
        state.homework_changes += 1;
    })
}

fn table(marks: &Marks, remove: &Callback<usize>) -> Html {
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
                        <th scope="col"><span class="unseen">{"Remove"}</span></th>
                    </tr>
                </thead>
                <tbody>
                    for (position, own) in marks.rows.iter().enumerate() {
                        {row(own, marks.possible.len(), remove.reform(move |_| position))}
                    }
                </tbody>
            </table>
        </div>
    }
}

fn row(row: &Row, task_count: usize, remove: Callback<MouseEvent>) -> Html {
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
            <td><button class="tool remove" aria-label={format!("Remove {}", row.source)} title="Remove this row" onclick={remove} /></td>
        </tr>
    }
}
