//! Forms for the paper's constructions.

use yew::prelude::*;

use crate::answer::MeasureName;
use crate::construct::{Construction, MACHINES};
use crate::document::Document;
use crate::teach::Recipe;
use crate::teach::complexity::{FORMULA, SETS};
use crate::web::dom;
use crate::web::replies::{Errands, use_errands};
use crate::web::state::{Store, use_store};
use crate::web::widgets::select;
use crate::web::worker::jobs;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Counter,
    HittingSet,
    Padding,
    Qbf,
    Turing,
}

const KINDS: [(Kind, &str, &str); 5] = [
    (Kind::Counter, "counter", "a binary counter"),
    (Kind::HittingSet, "hitting-set", "a hitting-set problem"),
    (Kind::Padding, "padding", "padding"),
    (Kind::Qbf, "qbf", "a quantified Boolean formula"),
    (Kind::Turing, "turing", "a Turing machine"),
];

/// Opens a construction with its threshold as the bound, if that says anything of the `measure` that is asked for.
pub fn open_construction(store: &Store, errands: &Errands, recipe: Recipe, measure: Option<MeasureName>) {
    let store = store.clone();
    errands.run(jobs::Construct(recipe), move |built: Construction| {
        let mut document = Document::from_text(&built.text);
        let query = &mut document.query;
        query.deriver = built.deriver;
        query.measure = measure.unwrap_or(built.measure);
        query.bound = built.bound_for(query.measure).unwrap_or_default();
        store.update(|state| state.open_problem(document, None));
    });
}

#[component]
pub fn Constructions() -> Html {
    let store = use_store();
    let errands = use_errands();
    let kind = use_state(|| Kind::Counter);
    let force = use_state(|| false);
    // The bits, the formula, the machine, the word, the sets, and the elements that may hit them.
    let texts = use_state(|| ["3", FORMULA, MACHINES[0].1, "11", SETS, "2"].map(String::from));
    let set_text = {
        let texts = texts.clone();
        Callback::from(move |(slot, text): (usize, String)| {
            texts.set(std::array::from_fn(|own| if own == slot { &text } else { &texts[own] }.clone()))
        })
    };
    let entry = |slot: usize, label: &'static str, tag: &'static str| {
        let on_input = set_text.reform(move |event: InputEvent| (slot, dom::value(&event)));
        html! { <label class="entry"><span>{label}</span><@{tag} spellcheck="false" value={texts[slot].clone()} oninput={on_input} /></label> }
    };
    let ([bits, formula, machine, word, sets, most], is_forced, query) =
        ((*texts).clone(), *force, &store.document.query);
    let shipped = MACHINES.iter().position(|(_, text)| *text == machine).unwrap_or(0);
    let machines = MACHINES.iter().enumerate().map(|(index, &(name, _))| (index, name, name));
    let (recipe, summary, fields) = match *kind {
        Kind::Counter => (
            Recipe::Counter(bits.trim().parse().unwrap_or(0)),
            "An ELI theory, quadratic in n, all of whose proofs are deeper than 2ⁿ.",
            entry(0, "Bits n", "input"),
        ),
        Kind::HittingSet => (
            Recipe::HittingSet { sets, most },
            "An EL theory with a size bound that is met exactly if k elements suffice to have one of each set.",
            html! { <>{entry(4, "Sets", "input")}{entry(5, "Elements k", "input")}</> },
        ),
        Kind::Padding => (
            Recipe::Padding { text: store.document.text.to_string(), goal: query.goal.clone(), deriver: query.deriver },
            "Makes your goal entailed, and provable within a depth bound exactly if it was entailed before.",
            Html::default(),
        ),
        Kind::Qbf => (
            Recipe::Qbf { formula, force: is_forced },
            "An ELI theory with a depth bound that is met exactly if the formula is true.",
            entry(1, "Formula", "input"),
        ),
        Kind::Turing => (
            Recipe::Turing { machine, word, force: is_forced },
            "An ELI theory with a tree-size bound that is met exactly if the machine accepts, on one cell more than the word.",
            html! {
                <>
                    {select(("Start from", "machine"), machines, shipped, set_text.reform(|index: usize| (2, MACHINES[index].1.into())))}
                    {entry(2, "Machine", "textarea")}
                    {entry(3, "Word", "input")}
                </>
            },
        ),
    };
    let build = move |event: SubmitEvent| {
        event.prevent_default();
        open_construction(&store, &errands, recipe.clone(), None);
    };
    let set_kind = kind.setter();
    html! {
        <form class="card" onsubmit={build}>
            <h2>{"Constructions"}</h2>
            {select(("Build from", "construction"), KINDS, *kind, Callback::from(move |kind| set_kind.set(kind)))}
            <p>{summary}</p>
            {fields}
            if matches!(*kind, Kind::Qbf | Kind::Turing) {
                <label class="check"><input type="checkbox" checked={is_forced} onchange={move |_| force.set(!is_forced)} />{"Force the entailment with a counter (costly)"}</label>
            }
            <div class="actions"><button class="primary" type="submit">{"Build and open"}</button></div>
        </form>
    }
}
