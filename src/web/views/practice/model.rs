//! The form in which a student builds a countermodel.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::axioms::{axiom_list, toggle};
use super::exercise::{ExerciseProps, check_footer};
use crate::answer::Countermodel;
use crate::teach::practice::{Arrow, Element, Vocabulary};
use crate::web::dom;
use crate::web::widgets::ModelPane;

#[component]
pub fn ModelForm(props: &ExerciseProps) -> Html {
    let Some(vocabulary) = &props.exercise.vocabulary else { return Html::default() };
    let elements = &props.attempt.entries.model;
    let add = props.on_edit(|entries, _: MouseEvent| {
        entries.model.push(Element::default());
        Timeout::new(0, focus_last_element).forget();
    });
    html! {
        <div class="pair">
            <form class="card aside" onsubmit={props.on_check()}>
                <div class="columns">
                    <div class="pinned">{axiom_list(&props.exercise.axioms)}</div>
                    <div>
                        <p class="note">{"Build a model of the axioms in which the sentence fails. Only what you tick holds."}</p>
                        {for (0..elements.len()).map(|position| element(props, vocabulary, position))}
                        <div class="actions">
                            <button type="button" class="add" disabled={elements.len() >= Element::MOST} onclick={add}>{"Add an element"}</button>
                        </div>
                    </div>
                </div>
                {check_footer(props)}
            </form>
            if !elements.is_empty() {
                <ModelPane title="Your model" model={drawn(elements)} />
            }
        </div>
    }
}

fn focus_last_element() {
    let Some(last) = dom::elements(&gloo::utils::document_element(), ".model-element").last() else { return };
    if let Some(first) = dom::elements(&last, "input").next() {
        dom::focus(&first);
    }
}

fn element(props: &ExerciseProps, vocabulary: &Vocabulary, position: usize) -> Html {
    let elements = &props.attempt.entries.model;
    let own = &elements[position];
    let name = Element::name_at(position);
    let membership = |class: &String| {
        let toggled = class.clone();
        let on_toggle = props.on_edit(move |entries, _| toggle(&mut entries.model[position].names, toggled.clone()));
        chip(class, format!("{name} in {class}"), own.names.contains(class), on_toggle)
    };
    let arrow = |role: &String, to: usize| {
        let arrow = Arrow { role: role.clone(), to };
        let is_there = own.arrows.contains(&arrow);
        let on_toggle = props.on_edit(move |entries, _| toggle(&mut entries.model[position].arrows, arrow.clone()));
        chip(&Element::name_at(to), format!("{name} {role} {}", Element::name_at(to)), is_there, on_toggle)
    };
    let remove = props.on_edit(move |entries, event: MouseEvent| {
        // The button is about to go, and would take the focus with it.
        if let Some(add) = dom::closest(&event, "form").and_then(|form| dom::elements(&form, ".add").next()) {
            dom::focus(&add);
        }
        remove_element(&mut entries.model, position);
    });
    html! {
        <fieldset class="model-element">
            <legend class="formula">{&name}</legend>
            <div class="chips"><span class="note">{"is in"}</span>{for vocabulary.names.iter().map(membership)}</div>
            for role in &vocabulary.roles {
                <div class="chips"><span class="formula">{role}{" →"}</span>{for (0..elements.len()).map(|to| arrow(role, to))}</div>
            }
            <button type="button" class="link" onclick={remove}>{format!("Remove {name}")}</button>
        </fieldset>
    }
}

fn chip(face: &str, label: String, is_ticked: bool, on_toggle: Callback<Event>) -> Html {
    html! {
        <label class="check chip">
            <input type="checkbox" aria-label={label} checked={is_ticked} onchange={on_toggle} /><span class="formula">{face}</span>
        </label>
    }
}

fn remove_element(elements: &mut Vec<Element>, position: usize) {
    elements.remove(position);
    for element in elements {
        element.arrows.retain(|arrow| arrow.to != position);
        for arrow in element.arrows.iter_mut().filter(|arrow| arrow.to > position) {
            arrow.to -= 1;
        }
    }
}

fn drawn(elements: &[Element]) -> Countermodel {
    let elements = &elements[..elements.len().min(Element::MOST)];
    let mut model =
        Countermodel { elements: Vec::new(), arrows: Vec::new(), sides: None, size: elements.len(), is_whole: true };
    for (from, element) in elements.iter().enumerate() {
        model.elements.push((Element::name_at(from), element.names.join(", ")));
        for to in 0..elements.len() {
            let roles: Vec<&str> =
                element.arrows.iter().filter(|arrow| arrow.to == to).map(|arrow| &*arrow.role).collect();
            if !roles.is_empty() {
                model.arrows.push((from, roles.join(", "), to));
            }
        }
    }
    model
}
