//! The task, and the means to answer one of its kind.

use std::rc::Rc;

use yew::prelude::*;

use super::axioms::axiom_list;
use super::entries::{JustificationForm, ValuesForm};
use super::model::ModelForm;
use super::proof::ProofBuilder;
use crate::teach::practice::{Attempt, Claim, Entries, Exercise, Feedback, Judgement, TaskKind};
use crate::web::dom;
use crate::web::widgets::radios;

#[derive(Clone, PartialEq, Properties)]
pub struct ExerciseProps {
    pub exercise: Rc<Exercise>,
    pub attempt: Attempt,
    /// If not, the exercise is still that of an earlier attempt.
    pub is_judged: bool,
    pub on_change: Callback<Attempt>,
}

impl ExerciseProps {
    pub fn on_attempt<E>(&self, change: impl Fn(&mut Attempt, E) + 'static) -> Callback<E> {
        let attempt = self.attempt.clone();
        self.on_change.reform(move |event| {
            let mut next = attempt.clone();
            change(&mut next, event);
            next
        })
    }

    /// A callback that changes the entries, which then wait to be checked again.
    pub fn on_edit<E>(&self, edit: impl Fn(&mut Entries, E) + 'static) -> Callback<E> {
        self.on_attempt(move |attempt, event| {
            attempt.entries.is_checked = false;
            edit(&mut attempt.entries, event);
        })
    }

    pub fn on_check(&self) -> Callback<SubmitEvent> {
        self.on_edit(|entries, event: SubmitEvent| {
            event.prevent_default();
            entries.is_checked = true;
        })
    }

    /// Of the entries, once the student has asked for it.
    pub fn judgement(&self) -> Option<&Judgement> {
        if self.attempt.entries.is_checked && self.is_judged { Some(&self.exercise.judgement) } else { None }
    }
}

const CLAIMS: [(Option<Claim>, &str); 2] =
    [(Some(Claim::Follows), "It follows"), (Some(Claim::DoesNotFollow), "It does not follow")];

#[component]
pub fn ExerciseView(props: &ExerciseProps) -> Html {
    let exercise = &props.exercise;
    let answer = match exercise.kind {
        _ if exercise.board.is_some() => html! { <ProofBuilder ..props.clone() /> },
        _ if exercise.vocabulary.is_some() => html! { <ModelForm ..props.clone() /> },
        TaskKind::Justify => html! { <JustificationForm ..props.clone() /> },
        TaskKind::Measure => html! { <ValuesForm ..props.clone() /> },
        _ => html! {
            <div class="pair">
                <div class="card aside" tabindex="0">{axiom_list(&exercise.axioms)}{method(exercise)}</div>
            </div>
        },
    };
    html! {
        <>
            <div class="problem-statement">
                <p data-testid="instruction">{&exercise.instruction}</p>
                <p class="formula large">{&exercise.goal}</p>
                if exercise.kind == TaskKind::Decide {
                    {radios("Your answer", &CLAIMS, props.attempt.entries.claim, props.on_edit(|entries, claim| entries.claim = claim))}
                }
            </div>
            {answer}
        </>
    }
}

/// How such a task is done, on request.
pub fn method(exercise: &Exercise) -> Html {
    html! {
        <div class="slot">
            if let Some(method) = &exercise.method {
                <details><summary>{"Hint"}</summary><p class="fault warning" data-testid="hint">{method}</p></details>
            }
        </div>
    }
}

/// On a phone, a countermodel is drawn below the form.
pub fn feedback_text(feedback: &Feedback) -> Html {
    let show_model = |_| {
        if let Some(model) = dom::elements(&gloo::utils::document_element(), ".practice .drawing").next() {
            model.scroll_into_view();
        }
    };
    html! {
        <>
            {&feedback.text}
            if feedback.countermodel.is_some() {
                <button type="button" class="link to-model" onclick={show_model}>{"Show the model"}</button>
            }
        </>
    }
}

/// The end of a form for entries.
pub fn check_footer(props: &ExerciseProps) -> Html {
    html! {
        <>
            {method(&props.exercise)}
            <div class="footer">
                <div aria-live="polite">
                    if let Some(Judgement { is_solved, feedback }) = props.judgement() {
                        <p class={if *is_solved { "fault solved" } else { "fault error" }} data-testid={if *is_solved { "finished" } else { "mistake" }}>
                            {feedback_text(feedback)}
                        </p>
                    }
                </div>
                <div class="actions"><button class="primary" type="submit">{"Check"}</button></div>
            </div>
        </>
    }
}
