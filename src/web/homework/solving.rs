//! A sheet as its students see it.

use std::rc::Rc;

use yew::prelude::*;

use super::file_stem;
use super::progress::{Progress, use_progress};
use super::returning::Returning;
use crate::teach::practice::Attempt;
use crate::teach::sheet::{HandIn, Outline, Submission};
use crate::web::address::address;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::storage::{self, progress::Solver};
use crate::web::views::ExerciseView;
use crate::web::widgets::{Menu, awaited, copyable};
use crate::web::worker::jobs;

#[derive(PartialEq, Properties)]
pub struct SolvingProps {
    pub outline: Rc<Outline>,
    pub solver: Solver,
}

#[component]
pub fn Solving(SolvingProps { outline, solver }: &SolvingProps) -> Html {
    let store = use_store();
    let progress = use_progress(outline.clone(), *solver);
    let current = store.document.sheet_task.min(outline.tasks.len() - 1);
    let hand_in = progress.hand_in(&store.document.text);
    let submissions = vec![as_checked(&hand_in, outline)];
    let marks = use_job(Some(jobs::Mark { sheet: store.document.text.clone(), submissions }));
    let own = marks.last_value.as_ref().map(|marks| &marks.rows[0]);

    let task_button = |task: usize| {
        let is_solved = own.and_then(|row| row.marks.get(task)).is_some_and(|mark| mark.is_solved);
        html! {
            <button
                class={classes!(is_solved.then_some("solved"))}
                aria-current={(task == current).to_string()}
                aria-label={format!("Task {}{}", task + 1, if is_solved { ", solved" } else { "" })}
                onclick={store.on(move |state, _| state.document.sheet_task = task)}
            >{task + 1}{if is_solved { " ✓" } else { "" }}</button>
        }
    };
    let earned = own.and_then(|row| row.total()).unwrap_or_default();
    let task = &outline.tasks[current];
    html! {
        <>
            <div class="sheet-title">
                <div><h2>{&outline.title}</h2><p class="note">{&outline.text}</p></div>
                <Menu label="Hand in">{hand_in_form(hand_in, &progress)}</Menu>
            </div>
            if *solver == Solver::Student {
                <Returning progress={progress.clone()} />
            }
            if storage::has_unsaved() {
                <p class="fault warning" role="alert">{"The browser’s storage is full or switched off. Hand in before you leave this page."}</p>
            }
            <nav class="tasks" aria-label="Tasks">
                {for (0..outline.tasks.len()).map(task_button)}
                <span class="note" data-testid="score">{format!("{earned} of {}", outline.points.with_unit())}</span>
            </nav>
            <div class="task-title">
                <h3>{format!("Task {} ", current + 1)}<small>{task.points.with_unit()}</small></h3>
                <p>{&task.text}</p>
            </div>
            <SheetTask key={current} task={current} {progress} />
        </>
    }
}

/// Without the entries that have not been checked, or a tick would judge them as they are typed.
fn as_checked(hand_in: &HandIn, outline: &Outline) -> Submission {
    let mut checked = hand_in.clone();
    for (attempt, task) in checked.attempts.iter_mut().zip(&outline.tasks) {
        if !attempt.entries.is_checked && !attempt.is_proof_for(task.kind) {
            *attempt = Attempt::default();
        }
    }
    Submission { source: String::new(), content: Ok(checked.to_json().into()) }
}

fn hand_in_form(hand_in: HandIn, progress: &Progress) -> Html {
    let on_name = progress.on(|work, event: InputEvent| work.student = dom::value(&event));
    let has_name = !hand_in.student.trim().is_empty();
    let link = hand_in.to_fragment().map(|fragment| format!("{}#{fragment}", address()));
    let student = hand_in.student.clone();
    let save = move |_| {
        let name = format!("{}.hand-in.json", file_stem(&hand_in.student, "my"));
        dom::download(&name, "application/json", &hand_in.to_json());
    };
    html! {
        <div class="form">
            <label class="entry">{"Your name"}<input autocomplete="name" data-testid="student" value={student} oninput={on_name} /></label>
            <button class="primary" disabled={!has_name} onclick={save}>{"Save the hand-in"}</button>
            if let Some(link) = link && has_name {
                {copyable("Or the same as a link", "hand-in-link", link)}
            }
            <p class="note">{"Nothing is sent from here. Give the file or the link to your tutor."}</p>
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct SheetTaskProps {
    task: usize,
    progress: Progress,
}

#[component]
fn SheetTask(&SheetTaskProps { task, ref progress }: &SheetTaskProps) -> Html {
    let sheet = use_store().document.text.clone();
    let attempt = progress.attempt(task);
    let reply = use_job(Some(jobs::SolveTask { sheet, task, attempt: attempt.clone() }));
    let on_change = progress.on_attempt(task);
    html! {
        <div class="practice">
            {awaited(&reply, |exercise| html! { <ExerciseView exercise={exercise.clone()} {attempt} is_judged={!reply.is_working} {on_change} /> })}
        </div>
    }
}
