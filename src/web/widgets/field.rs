//! A text area or input for the notation: a native control, over a coloured copy of its text.

use std::ops::Range;
use std::rc::Rc;

use js_sys::Reflect;
use yew::prelude::*;

use super::syntax::Line;
use crate::engine::Found;
use crate::logic::IndexSet;
use crate::read::Place;
use crate::read::notation::{Lexer, Token};
use crate::web::dom;
use crate::web::state::use_store;
use crate::web::worker::{Job, Reply, use_job};

/// Past this many lines or bytes, the text is shown without colours, which would slow down typing.
const COLOURED: (usize, usize) = (1500, 100_000);
const SUGGESTIONS: usize = 6;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub id: &'static str,
    pub value: AttrValue,
    pub on_input: Callback<String>,
    #[prop_or_default]
    pub is_multiline: bool,
    #[prop_or_default]
    pub placeholder: &'static str,
    /// A place, and whether it has an error rather than a warning.
    #[prop_or_default]
    pub fault: Option<(Place, bool)>,
    #[prop_or_default]
    pub lit_lines: Rc<Vec<u32>>,
}

/// The name, or open quote, that ends at the caret.
fn word_before(text: &str, caret: usize) -> Option<Range<usize>> {
    let start = text[..caret].rfind('\n').map_or(0, |newline| newline + 1);
    let (token, bytes) = Lexer::new(&text[start..caret]).last()?;
    let is_at_end = !text[caret..].starts_with(crate::logic::spelling::is_name_char);
    (matches!(token, Token::Word | Token::Unclosed) && start + bytes.end == caret && is_at_end && bytes.len() > 1)
        .then(|| start + bytes.start..caret)
}

/// Longer names that the typed axioms have.
fn typed_names<'a>(axioms: &'a str, word: &str) -> impl Iterator<Item = &'a str> + use<'a> {
    let (word, axioms) =
        (word.trim_start_matches('\'').to_ascii_lowercase(), &axioms[..axioms.floor_char_boundary(COLOURED.1)]);
    let names = Lexer::new(axioms)
        .filter(|(token, _)| matches!(token, Token::Word | Token::Quoted))
        .map(|(_, bytes)| &axioms[bytes]);
    names.filter(move |name| {
        name.len() > word.len() && name.trim_start_matches('\'').to_ascii_lowercase().starts_with(&word)
    })
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let &FieldProps { id, is_multiline, placeholder, .. } = props;
    let (store, control, text) = (use_store(), use_node_ref(), props.value.as_str());
    let completing = use_state_eq(|| None::<Range<usize>>);
    let active = use_state_eq(|| None::<usize>);
    let word = (*completing).clone().and_then(|bytes| Some((bytes.start, text.get(bytes)?)));

    let search = word.filter(|_| store.ontology.is_some()).map(|(_, word)| Job::Search {
        text: word.into(),
        kind: None,
        limit: SUGGESTIONS,
    });
    let found: Reply<Vec<Found>> = use_job(search);
    let from_files = found.value().into_iter().flat_map(|found| found.iter().map(|found| found.name.as_str()));
    let names: IndexSet<&str> =
        word.into_iter().flat_map(|(_, word)| typed_names(&store.document.text, word)).chain(from_files).collect();
    let is_whole = word.is_some_and(|(_, word)| names.len() == 1 && names.contains(word));
    let suggestions: Rc<[String]> =
        names.into_iter().take(if is_whole { 0 } else { SUGGESTIONS }).map(String::from).collect();

    let accept = {
        let (control, completing, value) = (control.clone(), completing.clone(), props.value.clone());
        Callback::from(move |name: String| {
            if let (Some(control), Some(before)) =
                (control.get(), (*completing).as_ref().and_then(|bytes| value.get(..bytes.start)))
            {
                let _ = Reflect::set(&control, &"selectionStart".into(), &dom::utf16_length(before).into());
                dom::type_text(&name);
            }
            completing.set(None);
        })
    };
    let on_input = {
        let (on_input, completing, active) = (props.on_input.clone(), completing.clone(), active.clone());
        Callback::from(move |event: InputEvent| {
            let text = dom::value(&event);
            let caret =
                Reflect::get(&dom::control(&event), &"selectionStart".into()).ok().and_then(|caret| caret.as_f64());
            let is_typed = event.data().is_some_and(|data| data.chars().count() == 1);
            completing.set(
                caret.filter(|_| is_typed).and_then(|caret| word_before(&text, dom::byte_offset(&text, caret as u32))),
            );
            active.set(None);
            on_input.emit(text);
        })
    };
    // Enter takes a suggestion only once an arrow key has chosen it, since a new name may begin like an old one.
    let on_key = {
        let (suggestions, completing, active, accept) =
            (suggestions.clone(), completing.clone(), active.clone(), accept.clone());
        Callback::from(move |event: KeyboardEvent| {
            let count = suggestions.len();
            match (event.key().as_str(), *active) {
                ("ArrowDown", at) if count > 0 => active.set(Some(at.map_or(0, |at| (at + 1) % count))),
                ("ArrowUp", Some(at)) if count > 0 => active.set(Some((at + count - 1) % count)),
                ("Tab", at) if count > 0 && !event.shift_key() => {
                    accept.emit(suggestions[at.unwrap_or(0) % count].clone())
                }
                ("Enter", Some(at)) if count > 0 => accept.emit(suggestions[at % count].clone()),
                ("Escape" | "ArrowLeft" | "ArrowRight" | "ArrowUp" | "Home" | "End" | "Enter", _) => {
                    return completing.set(None);
                }
                _ => return,
            }
            event.prevent_default();
        })
    };
    let on_blur = {
        let completing = completing.clone();
        Callback::from(move |_: FocusEvent| completing.set(None))
    };
    let on_click = Callback::from(move |_: MouseEvent| completing.set(None));

    let option = |(index, name): (usize, &String)| {
        let chosen = name.clone();
        let on_press = accept.reform(move |event: MouseEvent| {
            event.prevent_default();
            chosen.clone()
        });
        html! { <li id={format!("{id}-{index}")} role="option" aria-selected={(*active == Some(index)).to_string()} onmousedown={on_press}>{name}</li> }
    };
    let popup = html! {
        if !suggestions.is_empty() {
            <ul class="suggestions" role="listbox" aria-label="Names">{for suggestions.iter().enumerate().map(option)}</ul>
        }
    };
    let mut offset = 0;
    let line = |(number, line): (usize, &str)| {
        let anchor = word.and_then(|(start, _)| start.checked_sub(offset)).filter(|&anchor| anchor < line.len());
        offset += line.len() + 1;
        let fault = props.fault.as_ref().filter(|(place, _)| place.line == number);
        let fault = fault.map(|(place, is_error)| (place.column - 1..place.column - 1 + place.length, *is_error));
        let anchored = if anchor.is_some() { popup.clone() } else { Html::default() };
        html! { <Line text={line.to_owned()} is_lit={props.lit_lines.contains(&(number as u32))} {fault} {anchor} {anchored} /> }
    };
    let is_plain = !is_multiline || text.len() > COLOURED.1 || text.lines().count() > COLOURED.0;
    let invalid = props.fault.as_ref().is_some_and(|(_, is_error)| *is_error).to_string();
    html! {
        <div class={classes!("field", if is_multiline { "editor" } else { "single" }, is_plain.then_some("plain"))}>
            <div class="sheet">
                if !is_plain {
                    <div class="copy">{for (1..).zip(text.split('\n')).map(line)}</div>
                }
                <@{if is_multiline { "textarea" } else { "input" }}
                    ref={control}
                    {id}
                    data-testid={id}
                    value={props.value.clone()}
                    {placeholder}
                    spellcheck="false"
                    autocomplete="off"
                    autocapitalize="off"
                    aria-invalid={invalid}
                    aria-autocomplete="list"
                    aria-activedescendant={active.filter(|_| !suggestions.is_empty()).map(|index| format!("{id}-{index}"))}
                    oninput={on_input}
                    onkeydown={on_key}
                    onblur={on_blur}
                    onclick={on_click}
                />
                if !is_multiline {
                    {popup.clone()}
                }
            </div>
        </div>
    }
}
