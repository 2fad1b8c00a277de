//! The table of the different proofs, and the plot of the Pareto front.

use yew::prelude::*;

use super::rows::{Row, is_same_point};
use crate::answer::{Answer, Comparison, MeasureName};
use crate::numerals::{compare_values, grouped};
use crate::web::views::plot::{Axis, Plot, magnitude, rough};

pub fn table(
    comparison: &Comparison,
    rows: &[Row],
    chosen: [usize; 2],
    choose: &Callback<(usize, usize)>,
    open: &Callback<Row>,
) -> Html {
    let measures = || comparison.proofs.iter().map(|proof| proof.measure);
    let values = |row: &Row| {
        measures()
            .map(|measure| row.proof.value(measure).to_owned())
            .chain([row.proof.axiom_count().to_string()])
            .collect()
    };
    let cells: Vec<Vec<String>> = rows.iter().map(values).collect();
    let cell = |(column, value): (usize, &String)| {
        let is_best = cells.iter().all(|other| compare_values(value, &other[column]).is_le());
        html! { <td class={classes!(is_best.then_some("best"))} title={value.clone()}>{if is_best { "★ " } else { "" }}{grouped(value)}</td> }
    };
    let row = |(index, row): (usize, &Row)| {
        let side = |side: usize| {
            let name = format!("side-{side}");
            let label = format!("Show proof {} on the {}", index + 1, ["left", "right"][side]);
            html! { <td><input type="radio" {name} aria-label={label} checked={chosen[side] == index} onchange={choose.reform(move |_| (side, index))} /></td> }
        };
        let own = row.clone();
        html! {
            <tr>
                <th scope="row"><button class="link" title="Open in the Proof tab" onclick={open.reform(move |_| own.clone())}>{format!("{}. {}", index + 1, row.names.join(", "))}</button></th>
                {for cells[index].iter().enumerate().map(cell)}
                {side(0)}{side(1)}
            </tr>
        }
    };
    let headings =
        ["Best for"].into_iter().chain(measures().map(MeasureName::title)).chain(["Axioms", "Left", "Right"]);
    html! {
        <table data-testid="comparison">
            <thead><tr>{for headings.map(|heading| html! { <th scope="col">{heading}</th> })}</tr></thead>
            <tbody>{for rows.iter().enumerate().map(row)}</tbody>
        </table>
    }
}

/// Nothing if the front is a single point.
pub fn front(comparison: &Comparison, rows: &[Row], chosen: [usize; 2], choose: &Callback<(usize, usize)>) -> Html {
    if let Some(reason) = &comparison.reason {
        return html! { <p class="note">{format!("The Pareto front is missing: {reason}.")}</p> };
    }
    if comparison.pareto.len() < 2 {
        return Html::default();
    }
    let depth = |proof: &Answer| rough(proof.value(MeasureName::Depth));
    let height = |proof: &Answer| magnitude(proof.value(MeasureName::TreeSize));
    let ticks = |at: &dyn Fn(&Answer) -> f64, measure| {
        comparison.pareto.iter().map(|proof| (at(proof), grouped(proof.value(measure)))).collect()
    };
    let plot = Plot {
        x: Axis { title: "Pareto front: depth", ticks: ticks(&depth, MeasureName::Depth) },
        y: Axis { title: "tree size", ticks: ticks(&height, MeasureName::TreeSize) },
    };
    let stairs = comparison
        .pareto
        .windows(2)
        .flat_map(|pair| [(0, 0), (1, 0), (1, 1)].map(|(x, y)| (depth(&pair[x]), height(&pair[y]))));
    let point = |proof: &Answer| {
        let row = rows.iter().position(|row| is_same_point(&row.proof, proof)).unwrap_or(0);
        let (x, y) = plot.project((depth(proof), height(proof)));
        let label = format!(
            "Proof {}: depth {}, tree size {}",
            row + 1,
            proof.value(MeasureName::Depth),
            proof.value(MeasureName::TreeSize)
        );
        let on_key = choose.filter_reform(move |event: KeyboardEvent| {
            matches!(event.key().as_str(), "Enter" | " ").then_some((0, row))
        });
        html! {
            <g
                class={classes!("point", (chosen[0] == row).then_some("current"))}
                transform={format!("translate({x:.1} {y:.1})")}
                role="button"
                tabindex="0"
                aria-label={label}
                onclick={choose.reform(move |_| (0, row))}
                onkeydown={move |event| _ = on_key.emit(event)}
            >
                <circle r="11" /><text y="4.5" text-anchor="middle">{row + 1}</text>
            </g>
        }
    };
    plot.draw(
        "pareto",
        "The Pareto front",
        html! { <>{plot.line("series".into(), stairs)}{for comparison.pareto.iter().map(point)}</> },
    )
}
