//! Lists of sentences, to read or to pick from.

use yew::prelude::*;

use crate::logic::IndexSet;
use crate::unicode::lowercase;
use crate::web::dom;

/// A longer list gets a filter, and shows no more than this at once.
const MOST_SHOWN: usize = 40;

pub fn axiom_list(axioms: &[String]) -> Html {
    html! {
        <>
            <h3 class="heading">{"Axioms"}</h3>
            <ul class="axiom-list formula">{for axioms.iter().map(|axiom| html! { <li>{axiom}</li> })}</ul>
        </>
    }
}

/// Adds an item to a list, or takes it out.
pub fn toggle<T: PartialEq>(list: &mut Vec<T>, item: T) {
    match list.iter().position(|own| *own == item) {
        Some(position) => _ = list.remove(position),
        None => list.push(item),
    }
}

#[derive(PartialEq, Properties)]
pub struct PicksProps {
    pub title: &'static str,
    pub sentences: Vec<String>,
    pub picked: Vec<String>,
    pub on_toggle: Callback<String>,
}

#[component]
pub fn Picks(props: &PicksProps) -> Html {
    let filter = use_state(String::new);
    let wanted = lowercase(filter.trim());
    // Sentences that are displayed alike are one pick.
    let mut shown = IndexSet::default();
    let mut hidden = 0;
    for sentence in &props.sentences {
        let is_wanted = wanted.is_empty() || lowercase(sentence).contains(&wanted);
        if props.picked.contains(sentence) || is_wanted && shown.len() < MOST_SHOWN {
            shown.insert(sentence);
        } else if is_wanted {
            hidden += 1;
        }
    }
    let pick = |sentence: &String| {
        let own = sentence.clone();
        html! {
            <label class="check" key={sentence.as_str()}>
                <input type="checkbox" checked={props.picked.contains(sentence)} onchange={props.on_toggle.reform(move |_| own.clone())} />
                <span class="formula">{sentence}</span>
            </label>
        }
    };
    let set_filter = filter.setter();
    html! {
        <fieldset>
            <legend class="heading">{props.title}</legend>
            if props.sentences.len() > MOST_SHOWN {
                <input type="search" aria-label="Filter" placeholder="Filter" value={(*filter).clone()} oninput={move |event: InputEvent| set_filter.set(dom::value(&event))} />
            }
            {shown.into_iter().map(pick).collect::<Html>()}
            if hidden > 0 {
                <p class="note">{format!("The filter finds {hidden} more.")}</p>
            }
        </fieldset>
    }
}
