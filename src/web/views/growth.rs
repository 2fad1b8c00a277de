//! How a family's theories, structures and proofs grow.

use std::rc::Rc;

use yew::prelude::*;

use super::plot::{Axis, Plot, rough};
use crate::numerals::grouped;
use crate::teach::{Growth, Recipe};
use crate::web::replies::use_job;
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

/// Each series' name, its letter, and its figure.
type Series = (&'static str, char, fn(&Growth) -> &str);

const SERIES: [Series; 4] = [
    ("symbols of the theory", 'T', |growth| &growth.symbols),
    ("steps of the structure", 'S', |growth| &growth.steps),
    ("least depth", 'D', |growth| &growth.depth),
    ("least tree size", 'U', |growth| &growth.tree_size),
];

#[component]
pub fn GrowthCharts() -> Html {
    html! {
        <section class="card growth">
            <h2>{"Growth, on a logarithmic scale"}</h2>
            <div class="charts">
                <Chart title="n: bits of the ELI counter" is_counter=true last=5 />
                <Chart title="n: levels of an EL family with exponential trees" is_counter=false last=14 />
            </div>
            <p class="legend">
                {for SERIES.iter().enumerate().map(|(index, (name, letter, _))| html! { <span class={format!("series-{index}")}><b>{letter}</b>{" "}{name}</span> })}
            </p>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct ChartProps {
    title: &'static str,
    is_counter: bool,
    last: usize,
}

/// Asks for one member at a time, so that the chart grows as they come and other work can go between.
#[component]
fn Chart(&ChartProps { title, is_counter, last }: &ChartProps) -> Html {
    let members = use_state(Vec::<Rc<Growth>>::new);
    let next = members.len() as u64 + 1;
    let recipe = if is_counter { Recipe::Counter(next) } else { Recipe::Doubling(next) };
    let reply = use_job((members.len() < last).then_some(jobs::MeasureGrowth(recipe)));
    use_effect_with(reply.finished_value().cloned(), {
        let members = members.clone();
        move |arrived| {
            if let Some(arrived) = arrived {
                members.set(members.iter().chain([arrived]).cloned().collect());
            }
        }
    });

    let plot = Plot {
        x: Axis { title, ticks: (1..=last).map(|n| (n as f64, n.to_string())).collect() },
        y: Axis {
            title: "",
            ticks: (0..=5).map(|power| (f64::from(power), grouped(&10u32.pow(power).to_string()))).collect(),
        },
    };
    let series = |(index, &(name, letter, figure)): (usize, &Series)| {
        let points =
            || members.iter().zip(1..).map(|(member, n)| (f64::from(n), rough(figure(member)).max(1.0).log10()));
        let (x, y) = plot.project(points().last().unwrap_or((1.0, 0.0)));
        html! {
            <g class={format!("series-{index}")}>
                <title>{format!("{name}: {}", members.iter().map(|member| figure(member)).collect::<Vec<_>>().join(", "))}</title>
                {plot.line("series".into(), points())}
                <text x={format!("{:.0}", x + 5.0)} y={format!("{:.0}", y + 4.0)}>{letter}</text>
            </g>
        }
    };
    html! { <div>{plot.draw(if is_counter { "counter-growth" } else { "el-growth" }, title, SERIES.iter().enumerate().map(series).collect())}{awaited(&reply, |_| Html::default())}</div> }
}
