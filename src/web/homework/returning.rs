//! A student's own hand-in, on its way back into its sheet.

use yew::prelude::*;

use super::progress::Progress;
use crate::read::Diagnostic;
use crate::teach::sheet::HandIn;
use crate::web::handed::Intent;
use crate::web::opening::FileChange;
use crate::web::state::{Notice, State, use_store};
use crate::web::storage::piles::Pile;
use crate::web::widgets::FileButton;

fn waiting() -> Option<HandIn> {
    let [submission] = &Pile::waiting().submissions[..] else { return None };
    submission.read().ok()
}

fn stop_waiting(state: &mut State) {
    let mut pile = Pile::waiting();
    pile.clear();
    pile.keep();
    state.homework_changes += 1;
}

#[derive(PartialEq, Properties)]
pub struct AwaitingSheetProps {
    pub on_open: Callback<FileChange>,
}

/// Whether a student or a tutor has opened the hand-in, only they can say.
#[component]
pub fn AwaitingSheet(AwaitingSheetProps { on_open }: &AwaitingSheetProps) -> Html {
    let HandIn { student, sheet, .. } = waiting().unwrap_or_default();
    html! {
        <div class="verdict" data-testid="awaiting-sheet">
            <p>{format!("This is the hand-in of {student} for “{sheet}”. It holds the answers, but not the sheet.")}</p>
            <p>{"To go on with your own work, follow the link to the sheet or open its file. Your answers will be there."}</p>
            <FileButton label="Open the sheet…" test_id="open-own-sheet" {on_open} />
            <p>{"To mark it as a tutor, open your sheet."}</p>
            <FileButton label="Mark it…" test_id="open-sheet" intent={Intent::Mark} {on_open} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ReturningProps {
    pub progress: Progress,
}

/// Takes over the hand-in that waits for this sheet. If that would replace other work, it asks first.
#[component]
pub fn Returning(ReturningProps { progress }: &ReturningProps) -> Html {
    let store = use_store();
    let waiting = waiting();
    let hand_in = waiting.clone().filter(|hand_in| hand_in.is_about(&store.document.text, &progress.outline.keys()));
    let has_conflict = hand_in.as_ref().is_some_and(|hand_in| progress.conflicts_with(hand_in));
    let take_over = {
        let store = store.clone();
        let progress = progress.clone();
        let hand_in = hand_in.clone();
        Callback::from(move |()| {
            let Some(hand_in) = &hand_in else { return };
            progress.take_over(hand_in);
            let told = Diagnostic::new(format!("the answers of {} are back in the sheet", hand_in.student));
            store.update(|state| {
                stop_waiting(state);
                state.notice = Some(Notice::Warning(told));
            });
        })
    };
    use_effect_with(hand_in.is_some() && !has_conflict, {
        let take_over = take_over.clone();
        move |&is_harmless| {
            if is_harmless {
                take_over.emit(());
            }
        }
    });
    html! {
        <div class="slot">
            if has_conflict {
                <p class="fault warning actions" role="alert" data-testid="returning">
                    {"For some tasks, this browser has other answers than the hand-in."}
                    <button onclick={take_over.reform(|_| ())}>{"Use the hand-in’s"}</button>
                    <button onclick={store.on(|state, _| stop_waiting(state))}>{"Keep these"}</button>
                </p>
            } else if let (Some(other), None) = (&waiting, &hand_in) {
                <p class="fault warning actions" role="status" data-testid="returning">
                    {format!("The hand-in of {} is for another sheet, “{}”. Its answers will be there when you open that.", other.student, other.sheet)}
                    <button onclick={store.on(|state, _| stop_waiting(state))}>{"Forget it"}</button>
                </p>
            }
        </div>
    }
}
