use yew::prelude::*;

use crate::answer::MeasureName::{self, Depth, Size, TreeSize};
use crate::numerals::grouped;
use crate::web::answering::Shown;
use crate::web::widgets::Highlight;

#[derive(PartialEq, Properties)]
pub struct ReadoutsProps {
    pub shown: Option<Shown>,
    pub is_stale: bool,
    pub on_highlight: Callback<Highlight>,
}

#[component]
pub fn Readouts(ReadoutsProps { shown, is_stale, on_highlight }: &ReadoutsProps) -> Html {
    let proof = shown.as_ref().filter(|shown| !shown.vertices.is_empty());
    let chosen = proof.map(|proof| proof.measure).filter(|measure| ![Depth, TreeSize, Size].contains(measure));
    let readout = |measure: MeasureName| {
        let value = proof.map_or("–", |proof| proof.value(measure));
        let light = on_highlight
            .reform(move |is_on| if is_on && measure == Depth { Highlight::LongestPath } else { Highlight::None });
        let is_long = value.len() > 12 && !value.contains('/');
        html! {
            <div
                class="readout"
                tabindex={(measure == Depth).then_some("0")}
                title={is_long.then(|| value.to_owned())}
                onmouseenter={light.reform(|_| true)}
                onmouseleave={light.reform(|_| false)}
                onfocus={light.reform(|_| true)}
                onblur={light.reform(|_| false)}
            >
                <span class="name">
                    {measure.title()}
                    if proof.is_some_and(|proof| proof.optimal && proof.measure == measure) {
                        <span class="optimal">{" ✓ optimal"}</span>
                    }
                </span>
                <span class={classes!("value", is_long.then_some("long"))} data-testid={measure.name()}>{value}</span>
                if is_long {
                    <span class="rough">{format!("≈ {}", grouped(value))}</span>
                }
            </div>
        }
    };
    html! { <div class={classes!("readouts", is_stale.then_some("stale"))}>{for [Depth, TreeSize, Size].into_iter().chain(chosen).map(readout)}</div> }
}
