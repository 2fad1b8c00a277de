use yew::prelude::*;

use crate::web::state::{Notice, use_store};
use crate::web::widgets::problem;
use crate::web::worker::Reading;

#[derive(PartialEq, Properties)]
pub struct NoticesProps {
    pub reading: Option<Reading>,
    pub on_stop: Callback<()>,
}

/// The strip under the header, for what happened to a file or a link.
#[component]
pub fn Notices(props: &NoticesProps) -> Html {
    let store = use_store();
    let content = match (&props.reading, &store.notice) {
        (Some(Reading { name, read, total }), _) => html! {
            <div class="notice" data-testid="reading">
                <span>{format!("Reading {name}: {} of {} MB", megabytes(*read), megabytes(*total))}</span>
                <progress aria-label="Read so far" max={total.to_string()} value={(*read > 0).then(|| read.to_string())} />
                <button onclick={props.on_stop.reform(|_| ())}>{"Stop"}</button>
            </div>
        },
        (_, Some(notice)) => html! {
            <div class={classes!("notice", matches!(notice, Notice::Refused(_)).then_some("problem"))} data-testid="notice">
                {match notice {
                    Notice::Refused(diagnostic) | Notice::Warning(diagnostic) => html! { <span>{problem(diagnostic)}</span> },
                    Notice::OtherVersion(sheet) => {
                        let sheet = sheet.clone();
                        html! {
                            <>
                                <span>{format!("{} is another version of this sheet: your correction, or a student’s copy.", sheet.name)}</span>
                                <button onclick={store.on(move |state, _| sheet.mark_against(state))}>{"Mark against it"}</button>
                            </>
                        }
                    }
                    Notice::Replaced(earlier) => {
                        let earlier = earlier.clone();
                        html! {
                            <>
                                <span>{"Your earlier work is kept under Examples."}</span>
                                <button onclick={store.on(move |state, _| state.reopen((*earlier).clone()))}>{"Bring it back"}</button>
                            </>
                        }
                    }
                }}
                <button onclick={store.on(|state, _| state.notice = None)}>{"Dismiss"}</button>
            </div>
        },
        _ => Html::default(),
    };
    html! { <section class="notices" aria-label="Notices" aria-live="polite">{content}</section> }
}

fn megabytes(bytes: u32) -> String {
    let tenths = bytes.div_ceil(100_000);
    format!("{}.{}", tenths / 10, tenths % 10)
}
