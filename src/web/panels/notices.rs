use yew::prelude::*;

use crate::web::state::{Notice, use_store};
use crate::web::widgets::problem;

#[derive(PartialEq, Properties)]
pub struct NoticesProps {
    pub reading: Option<(String, f64)>,
    pub on_stop: Callback<()>,
}

/// The strip under the header, for what happened to a file or a link.
#[component]
pub fn Notices(props: &NoticesProps) -> Html {
    let store = use_store();
    let content = match (&props.reading, &store.notice) {
        (Some((name, fraction)), _) => html! {
            <div class="notice" data-testid="reading">
                <span>{format!("Reading {name}")}</span>
                <progress aria-label="Read so far" value={(*fraction > 0.0 && *fraction < 1.0).then(|| fraction.to_string())} />
                <button onclick={props.on_stop.reform(|_| ())}>{"Stop"}</button>
            </div>
        },
        (_, Some(notice)) => html! {
            <div class={classes!("notice", matches!(notice, Notice::Refused(_)).then_some("problem"))} data-testid="notice">
                {match notice {
                    Notice::Refused(diagnostic) | Notice::Warning(diagnostic) => html! { <span>{problem(diagnostic)}</span> },
                    Notice::Replaced(earlier) => {
                        let earlier = earlier.clone();
                        html! {
                            <>
                                <span>{"Your earlier work is kept under Examples."}</span>
                                <button onclick={store.on(move |state, _| state.open((*earlier).clone(), None))}>{"Bring it back"}</button>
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
