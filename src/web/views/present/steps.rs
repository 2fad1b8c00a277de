//! A proof, revealed step by step.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::MeasureName;
use crate::calculus::{self, Lettering};
use crate::document::Reveal;
use crate::layout::{Copies, Sketch, SketchVertex, Spotlight};
use crate::numerals::{counted, grouped};
use crate::web::answering::Shown;
use crate::web::state::{State, use_store};
use crate::web::views::inspector::{schema, use_lettering};
use crate::web::views::proof::use_sketch;
use crate::web::widgets::{Look, Player, ProofPane, Seek, select, use_keys};

const OWN_UNRAVELING: &str = "Nothing is shared, so this proof is its own unraveling.";
/// A step whose sentences have more characters than this would not fit the caption, which then counts its premises.
const LONGEST_CAPTION: usize = 220;

const MODES: [(Reveal, &str, &str); 3] = [
    (Reveal::FromAxioms, "axioms", "from the axioms"),
    (Reveal::FromConclusion, "conclusion", "from the conclusion"),
    (Reveal::Unravel, "unravel", "the unraveling"),
];

fn start(state: &mut State, mode: Reveal) {
    state.document.reveal = mode;
    state.document.position.proof_step = 0;
}

/// The key M goes on to the next mode.
#[component]
pub fn RevealChoice() -> Html {
    let store = use_store();
    let go_on = store.on(|state, ()| {
        let (next, ..) = MODES[(state.document.reveal as usize + 1) % MODES.len()];
        start(state, next);
    });
    use_keys(move |event| {
        let is_its_key = matches!(event.key().as_str(), "m" | "M");
        if is_its_key {
            go_on.emit(());
        }
        is_its_key
    });
    select(("Show", "reveal"), MODES, store.document.reveal, store.on(start))
}

#[derive(PartialEq, Properties)]
pub struct ProofStepsProps {
    pub shown: Shown,
}

#[component]
pub fn ProofSteps(ProofStepsProps { shown }: &ProofStepsProps) -> Html {
    let sketch = use_sketch(shown);
    let lettering = use_lettering(shown);
    let store = use_store();
    let mode = store.document.reveal;
    let stages = stages(&sketch, mode);
    let position = stages.len().min(store.document.position.proof_step);
    // A proof that was told to its end starts afresh.
    use_effect_with((), {
        let start = store.on(start);
        let is_told = position > 0 && position == stages.len();
        move |()| {
            if is_told {
                start.emit(Reveal::default());
            }
        }
    });
    let latest = stages[..position].last().copied();
    let looks = looks(&sketch, mode, &stages[..position]);

    let is_step = latest.is_some() && mode != Reveal::Unravel;
    let spotlight = match (latest, mode) {
        (Some(vertex), Reveal::Unravel) => Spotlight::Copies(vertex),
        (Some(vertex), _) => Spotlight::Step(vertex),
        (None, Reveal::FromAxioms) => Spotlight::Vertex(first_leaf(&sketch)),
        (None, _) => Spotlight::Vertex(sketch.sink()),
    };
    let copies = match latest {
        _ if mode != Reveal::Unravel => Copies::All,
        Some(_) if position == stages.len() => Copies::From(0),
        Some(vertex) => Copies::From(vertex),
        None => Copies::From(sketch.vertices.len()),
    };
    let figure = |measure: MeasureName| format!("{} {}", measure.in_words(), grouped(shown.value(measure)));
    html! {
        <>
            <div class={classes!("pair", is_step.then_some("stepping"))}>
                <ProofPane
                    key={(mode as u8).to_string()}
                    id="hypergraph"
                    title={format!("Proof hypergraph: {}, {}", figure(MeasureName::Depth), figure(MeasureName::Size))}
                    sketch={sketch.clone()}
                    looks={looks.clone()}
                    spotlight={spotlight.clone()}
                    step_attribute={is_step.then_some("data-step")}
                />
                if sketch.shares_a_vertex() {
                    <ProofPane
                        id="tree"
                        title={format!("Tree unraveling: {}", figure(MeasureName::TreeSize))}
                        sketch={sketch.clone()}
                        {copies}
                        {looks}
                        {spotlight}
                        step_attribute={is_step.then_some("data-copy")}
                        glides={mode == Reveal::Unravel}
                    />
                } else {
                    {rule_card(&shown.deriver, &lettering, latest.map(|vertex| &sketch.vertices[vertex]))}
                }
            </div>
            <p class="caption" aria-live="polite" tabindex="0" data-testid="caption"><span>{caption(&sketch, mode, latest)}</span></p>
            <div class="actions">
                <Player {position} last={stages.len()} on_move={Seek::moving(&store, |position| &mut position.proof_step)} />
            </div>
        </>
    }
}

/// The vertices that are revealed or split, one for each click.
fn stages(sketch: &Sketch, mode: Reveal) -> Vec<usize> {
    let mut copies = vec![0u8; sketch.vertices.len()];
    copies[sketch.sink()] = 1;
    for (index, vertex) in sketch.vertices.iter().enumerate().rev() {
        for &premise in &vertex.premises {
            copies[premise] = copies[premise].saturating_add(copies[index]);
        }
    }
    let drawn = (0..copies.len()).filter(|&index| copies[index] > 0);
    match mode {
        Reveal::FromAxioms => drawn.filter(|&index| sketch.vertices[index].rule.is_some()).collect(),
        Reveal::FromConclusion => drawn.rev().filter(|&index| sketch.vertices[index].rule.is_some()).collect(),
        Reveal::Unravel => drawn.rev().filter(|&index| copies[index] > 1).collect(),
    }
}

fn first_leaf(sketch: &Sketch) -> usize {
    let mut vertex = sketch.sink();
    while let Some(&premise) = sketch.vertices[vertex].premises.first() {
        vertex = premise;
    }
    vertex
}

fn looks(sketch: &Sketch, mode: Reveal, passed: &[usize]) -> Rc<[Look]> {
    let at_first = |index: usize| match mode {
        Reveal::FromAxioms if sketch.vertices[index].rule.is_some() => Look::Hidden,
        Reveal::FromConclusion if index == sketch.sink() => Look::Bare,
        Reveal::FromConclusion => Look::Hidden,
        _ => Look::Plain,
    };
    let mut looks: Vec<Look> = (0..sketch.vertices.len()).map(at_first).collect();
    for &vertex in passed {
        looks[vertex] = Look::Plain;
        for &premise in &sketch.vertices[vertex].premises {
            if looks[premise] == Look::Hidden {
                looks[premise] = Look::Bare;
            }
        }
    }
    if let Some(&latest) = passed.last() {
        looks[latest] = Look::Focus;
    }
    looks.into()
}

fn caption(sketch: &Sketch, mode: Reveal, latest: Option<usize>) -> Html {
    let Some(latest) = latest else {
        return match mode {
            Reveal::Unravel if !sketch.shares_a_vertex() => OWN_UNRAVELING,
            Reveal::Unravel => "Press → to give a shared vertex a copy for each use.",
            _ if sketch.vertices[sketch.sink()].rule.is_none() => "The goal is a leaf, so its proof has no step.",
            Reveal::FromAxioms => "The proof starts from its axioms. Press → for the first step, A to see them all, or M for another order.",
            Reveal::FromConclusion => "This is the goal. Press → for the step that gives it.",
        }
        .into();
    };
    // A line is broken between sentences rather than inside one.
    let sentence = |vertex: usize, after: &str| html! { <span class="sentence"><b>{&sketch.vertices[vertex].text}</b>{after.to_owned()}</span> };
    let vertex = &sketch.vertices[latest];
    let length: usize =
        vertex.premises.iter().chain([&latest]).map(|&own| sketch.vertices[own].text.chars().count()).sum();
    let from = match vertex.premises[..] {
        _ if mode == Reveal::Unravel => return html! { <>{sentence(latest, "")}{" gets a copy for each use."}</> },
        [] => Html::default(),
        ref all if length > LONGEST_CAPTION => format!("From {}, ", counted(all.len(), "premise")).into(),
        [only] => html! { <>{"From "}{sentence(only, ",")}{" "}</> },
        [first, second] => html! { <>{"From "}{sentence(first, "")}{" and "}{sentence(second, ",")}{" "}</> },
        ref all => format!("From {} premises, ", all.len()).into(),
    };
    html! { <>{from}{format!("{} gives ", vertex.rule.as_deref().unwrap_or_default())}{sentence(latest, ".")}</> }
}

/// Takes the place of a tree that would repeat the hypergraph.
fn rule_card(deriver: &str, lettering: &Lettering, step: Option<&SketchVertex>) -> Html {
    let rule = step.and_then(|step| step.rule.as_deref()).and_then(|rule| calculus::schema(deriver, rule));
    html! {
        <div class="card aside rule-card" tabindex="0">
            if let Some(rule) = rule {
                <h2 class="heading">{"The rule"}</h2>
                {schema(rule, lettering)}
                <p class="wording">{lettering.apply(rule.wording)}</p>
            }
            <p class="note">{OWN_UNRAVELING}</p>
        </div>
    }
}
