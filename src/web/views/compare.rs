//! The optimal proofs of all measures: a table, the Pareto front, and any two side by side.

use std::rc::Rc;

use rustc_hash::FxHashSet;
use yew::prelude::*;

use super::plot::{Axis, Plot, magnitude, rough};
use super::structure::step_key;
use crate::answer::{Answer, AnswerVertex, Comparison, DeriverName, MeasureName};
use crate::document::Tab;
use crate::engine::Query;
use crate::layout::Sketch;
use crate::numerals::{counted, grouped};
use crate::web::dom;
use crate::web::state::use_store;
use crate::web::widgets::{Look, ProofPane, awaited};
use crate::web::worker::{Job, Reply, use_job};
use crate::write::{csv, text::verdict};

/// One proof, with all that it is best at.
#[derive(PartialEq)]
struct Row {
    names: Vec<String>,
    proof: Rc<Answer>,
    sketch: Rc<Sketch>,
}

fn steps(proof: &Answer) -> FxHashSet<String> {
    proof.vertices.iter().map(|vertex| step(proof, vertex)).collect()
}

fn step(proof: &Answer, vertex: &AnswerVertex) -> String {
    step_key(
        &vertex.sentence,
        vertex.rule.as_deref().unwrap_or_default(),
        vertex.premises.iter().map(|&premise| &*proof.vertices[premise].sentence),
    )
}

fn is_same(first: &Answer, second: &Answer) -> bool {
    (&first.deriver, &first.values) == (&second.deriver, &second.values) && steps(first) == steps(second)
}

fn is_same_point(first: &Answer, second: &Answer) -> bool {
    first.deriver == second.deriver
        && [MeasureName::Depth, MeasureName::TreeSize].into_iter().all(|axis| first.value(axis) == second.value(axis))
}

/// With two comparisons, each row's name says which calculus it is from.
fn rows(comparisons: &[&Comparison]) -> Vec<Row> {
    let mut rows: Vec<Row> = Vec::new();
    for comparison in comparisons {
        let name = |proof: &Answer| {
            proof.measure.title().to_ascii_lowercase() + if proof.optimal { "" } else { " (best found)" }
        };
        let optima =
            comparison.proofs.iter().filter(|proof| !proof.vertices.is_empty()).map(|proof| (Some(name(proof)), proof));
        for (name, proof) in optima.chain(comparison.pareto.iter().map(|proof| (None, proof))) {
            let stands_for_it = if name.is_some() { is_same } else { is_same_point };
            if let Some(row) = rows.iter_mut().find(|row| stands_for_it(&row.proof, proof)) {
                row.names.extend(name);
                continue;
            }
            let calculus =
                if comparisons.len() > 1 { proof.deriver.to_ascii_uppercase() + ": " } else { String::new() };
            let names = vec![calculus + name.as_deref().unwrap_or("a point of the front")];
            rows.push(Row { names, proof: proof.clone().into(), sketch: Sketch::of(&proof.vertices).into() });
        }
    }
    rows
}

/// Integers are compared exactly, and fractions as floats.
fn is_at_most(first: &str, second: &str) -> bool {
    if [first, second].iter().any(|value| value.contains(['/', '.'])) {
        rough(first) <= rough(second)
    } else {
        (first.len(), first) <= (second.len(), second)
    }
}

#[component]
pub fn CompareView() -> Html {
    let store = use_store();
    let query = &store.document.query;
    let measure = if query.measure == MeasureName::Custom { query.measure } else { MeasureName::default() };
    let query = Query { measure, bound: String::new(), ..query.clone() };
    let reply: Reply<Comparison> = use_job(Some(Job::Compare(query.clone())));
    let other_calculus =
        match reply.value().and_then(|comparison| comparison.proofs.first()).map(|proof| &*proof.deriver) {
            Some("el") => Some(DeriverName::Eli),
            Some("eli") => Some(DeriverName::El),
            _ => None,
        };
    let other = other_calculus
        .filter(|_| store.document.both_calculi && !reply.is_working)
        .map(|deriver| Job::Compare(Query { deriver, ..query }));
    let other: Reply<Comparison> = use_job(other);
    awaited(&reply, |comparison| match &comparison.proofs[..] {
        [first, ..] if comparison.proofs.iter().all(|proof| proof.vertices.is_empty()) => {
            html! { <p class="note">{format!("{}. There are no proofs to compare.", verdict(first))}</p> }
        }
        _ => html! { <Compared comparison={comparison.clone()} other={other.clone()} /> },
    })
}

#[derive(PartialEq, Properties)]
struct ComparedProps {
    comparison: Rc<Comparison>,
    /// The same in the other calculus, if that is asked for.
    other: Reply<Comparison>,
}

#[component]
fn Compared(ComparedProps { comparison, other }: &ComparedProps) -> Html {
    let store = use_store();
    let rows =
        use_memo((comparison.clone(), other.value().filter(|_| !other.is_working).cloned()), |(comparison, other)| {
            rows(&[comparison].into_iter().chain(other).map(|comparison| &**comparison).collect::<Vec<_>>())
        });
    let sides = use_state(|| [0, 1]);
    let chosen = sides.map(|row| row.min(rows.len() - 1));
    let choose = Callback::from(move |(side, row): (usize, usize)| {
        sides.set(std::array::from_fn(|own| if own == side { row } else { chosen[own] }))
    });

    let pane = |side: usize| {
        let (row, other) = (&rows[chosen[side]], steps(&rows[chosen[1 - side]].proof));
        let is_shared = |vertex| other.contains(&step(&row.proof, vertex));
        let looks: Rc<[Look]> = row
            .proof
            .vertices
            .iter()
            .map(|vertex| if is_shared(vertex) { Look::Plain } else { Look::Different })
            .collect();
        let own = looks.iter().filter(|&&look| look == Look::Different).count();
        let title = format!("Proof {}: {} shared, {own} different (dotted)", chosen[side] + 1, looks.len() - own);
        html! { <ProofPane id={["left", "right"][side]} {title} sketch={&row.sketch} {looks} /> }
    };
    let export = {
        let comparison = comparison.clone();
        move |_| dom::download("comparison.csv", "text/csv", &format!("\u{feff}{}", csv::comparison(&comparison)))
    };
    let (own_deriver, dispatcher) = (comparison.proofs[0].deriver.clone(), store.clone());
    let open = Callback::from(move |proof: Rc<Answer>| {
        // A change of calculus is a new question, which would forget the pick.
        if proof.deriver != own_deriver {
            let deriver = if proof.deriver == "el" { DeriverName::El } else { DeriverName::Eli };
            dispatcher.update(move |state| state.document.query.deriver = deriver);
        }
        dispatcher.update(|state| (state.picked, state.selected, state.document.tab) = (Some(proof), None, Tab::Proof));
    });
    html! {
        <div class="compare">
            <div class="overview">
                <div class="table-frame" tabindex="0">
                    {table(comparison, &rows, chosen, &choose, &open)}
                    <p class="actions">
                        <span class="note">{format!("{}; ★ marks the best of each column.", counted(rows.len(), "different proof"))}</span>
                        if comparison.proofs[0].deriver != "file" {
                            <label class="check">
                                <input type="checkbox" data-testid="both-calculi" checked={store.document.both_calculi} onchange={store.on(|state, _| state.document.both_calculi ^= true)} />
                                {"EL and ELI"}
                            </label>
                        }
                        <button onclick={export}>{"Export CSV"}</button>
                    </p>
                    if let Some(error) = other.error().filter(|_| !other.is_working && !other.is_stopped) {
                        <p class="note">{format!("The other calculus has no answer: {}.", error.message)}</p>
                    } else {
                        {awaited(other, |_| Html::default())}
                    }
                </div>
                {front(comparison, &rows, chosen, &choose)}
            </div>
            <div class="pair">{pane(0)}{pane(1)}</div>
        </div>
    }
}

fn table(
    comparison: &Comparison,
    rows: &[Row],
    chosen: [usize; 2],
    choose: &Callback<(usize, usize)>,
    open: &Callback<Rc<Answer>>,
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
        let is_best = cells.iter().all(|other| is_at_most(value, &other[column]));
        html! { <td class={classes!(is_best.then_some("best"))} title={value.clone()}>{if is_best { "★ " } else { "" }}{grouped(value)}</td> }
    };
    let row = |(index, row): (usize, &Row)| {
        let side = |side: usize| {
            let (name, label) =
                (format!("side-{side}"), format!("Show proof {} on the {}", index + 1, ["left", "right"][side]));
            html! { <td><input type="radio" {name} aria-label={label} checked={chosen[side] == index} onchange={choose.reform(move |_| (side, index))} /></td> }
        };
        let proof = row.proof.clone();
        html! {
            <tr>
                <th scope="row"><button class="link" title="Open in the Proof tab" onclick={open.reform(move |_| proof.clone())}>{format!("{}. {}", index + 1, row.names.join(", "))}</button></th>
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

fn front(comparison: &Comparison, rows: &[Row], chosen: [usize; 2], choose: &Callback<(usize, usize)>) -> Html {
    if let Some(reason) = &comparison.reason {
        return html! { <p class="note">{format!("The Pareto front is missing: {reason}.")}</p> };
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
