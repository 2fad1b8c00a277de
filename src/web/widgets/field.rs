//! A text area or input for the notation: a native control, over a coloured copy of its text.

use std::ops::Range;
use std::rc::Rc;

use yew::prelude::*;

use super::controls::problem;
use super::syntax::{Line, Underline};
use super::typing::{caret_after_key, deselect_shorthand, occurrences, replace_shorthand, typed_names, word_before};
use crate::layout::text;
use crate::logic::IndexSet;
use crate::read::Diagnostic;
use crate::teach::sheet::is_prose;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::state::use_store;
use crate::web::worker::jobs;

/// Past this many lines or bytes, the text is shown without colours, which would slow down typing.
const COLOURED: (usize, usize) = (1500, 100_000);
/// The most that are spelled out under a field.
const MOST_MESSAGES: usize = 3;
const SUGGESTIONS: usize = 6;
/// A line of more ems than this is wrapped: letters that fitted it would be too small.
const LONGEST_FITTED: f64 = 33.0;

#[derive(Clone, PartialEq)]
pub struct Fault {
    pub diagnostic: Diagnostic,
    /// Otherwise it is a warning.
    pub is_error: bool,
}

impl Fault {
    /// The characters at fault, if they are on this line.
    fn on_line(&self, line: usize) -> Option<Underline> {
        let place = self.diagnostic.place.as_ref().filter(|place| place.line == line)?;
        let class = if self.is_error { "error" } else { "warning" };
        Some(Underline { characters: place.column - 1..place.column - 1 + place.length, class })
    }
}

pub fn messages(faults: &[Fault]) -> Html {
    html! {
        for fault in faults.iter().take(MOST_MESSAGES) {
            <p class={if fault.is_error { "fault error" } else { "fault warning" }}>{problem(&fault.diagnostic)}</p>
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub id: &'static str,
    pub value: AttrValue,
    pub on_input: Callback<String>,
    #[prop_or_default]
    pub is_multiline: bool,
    #[prop_or_default]
    pub placeholder: &'static str,
    pub faults: Vec<Fault>,
    /// The lines that the proof uses, and those of the part of it that is pointed at.
    #[prop_or_default]
    pub used_lines: Rc<Vec<u32>>,
    #[prop_or_default]
    pub lit_lines: Rc<Vec<u32>>,
}

/// The width of the longest axiom in ems, which the style sheet fits the letters to.
fn longest_axiom(text: &str) -> f64 {
    let lengths = text
        .lines()
        .filter(|line| !is_prose(line))
        .map(|line| text::width(line.split('#').next().unwrap_or_default(), 1.0));
    lengths.filter(|&ems| ems <= LONGEST_FITTED).fold(1.0, f64::max).ceil()
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let &FieldProps { id, is_multiline, placeholder, .. } = props;
    let store = use_store();
    let control = use_node_ref();
    let text = props.value.as_str();
    let is_plain = !is_multiline || text.len() > COLOURED.1 || text.lines().count() > COLOURED.0;
    let sheet = use_node_ref();
    use_effect_with(if text.len() > COLOURED.1 { LONGEST_FITTED } else { longest_axiom(text) }, {
        let sheet = sheet.clone();
        move |ems| {
            if let Some(sheet) = sheet.cast() {
                dom::set_style(&sheet, "--ems", &ems.to_string());
            }
        }
    });
    let completing = use_state_eq(|| None::<Range<usize>>);
    let active = use_state_eq(|| None::<usize>);
    let word = (*completing).clone().and_then(|bytes| Some((bytes.start, text.get(bytes)?)));

    let search = match word {
        Some((_, word)) if store.ontology.is_some() => {
            Some(jobs::SearchNames { text: word.into(), kind: None, limit: SUGGESTIONS })
        }
        _ => None,
    };
    let found = use_job(search);
    let from_files = found.value().into_iter().flat_map(|found| found.found.iter().map(|found| found.name.as_str()));
    let names: IndexSet<&str> =
        word.into_iter().flat_map(|(_, word)| typed_names(&store.document.text, word)).chain(from_files).collect();
    let is_whole = word.is_some_and(|(_, word)| names.len() == 1 && names.contains(word));
    // In the axioms, the word that is being typed is one of the occurrences.
    let is_name = word.is_some_and(|(_, word)| {
        names.contains(word) || occurrences(&store.document.text, word) > usize::from(is_multiline)
    });
    let suggestions: Rc<[String]> =
        names.into_iter().take(if is_whole { 0 } else { SUGGESTIONS }).map(String::from).collect();

    let accept = {
        let control = control.clone();
        let completing = completing.clone();
        let value = props.value.clone();
        Callback::from(move |name: String| {
            if let (Some(control), Some(before)) = (
                control.cast::<web_sys::HtmlInputElement>(),
                (*completing).as_ref().and_then(|bytes| value.get(..bytes.start)),
            ) {
                let _ = control.set_selection_start(Some(dom::utf16_length(before)));
                dom::type_text(&name);
            }
            completing.set(None);
        })
    };
    let on_input = {
        let on_input = props.on_input.clone();
        let completing = completing.clone();
        let active = active.clone();
        Callback::from(move |event: InputEvent| {
            let text = dom::value(&event);
            let caret = caret_after_key(&event, &text);
            if caret.is_some_and(|caret| replace_shorthand(&event, &text, caret)) {
                return;
            }
            if event.input_type() == "historyUndo" {
                deselect_shorthand(&event, &text);
            }
            completing.set(caret.and_then(|caret| word_before(&text, caret)));
            active.set(None);
            on_input.emit(text);
        })
    };
    // Enter takes a suggestion only once an arrow key has chosen it, since a new name may begin like an old one.
    // So does Tab, after a word that is a name already.
    let on_key = {
        let suggestions = suggestions.clone();
        let completing = completing.clone();
        let active = active.clone();
        let accept = accept.clone();
        Callback::from(move |event: KeyboardEvent| {
            let count = suggestions.len();
            match (event.key().as_str(), *active) {
                ("ArrowDown", at) if count > 0 => active.set(Some(at.map_or(0, |at| (at + 1) % count))),
                ("ArrowUp", Some(at)) if count > 0 => active.set(Some((at + count - 1) % count)),
                ("Tab", at) if count > 0 && !event.shift_key() && (at.is_some() || !is_name) => {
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
        let faults: Vec<Underline> = props.faults.iter().filter_map(|fault| fault.on_line(number)).collect();
        let is_used = props.used_lines.contains(&(number as u32));
        let anchored = if anchor.is_some() { popup.clone() } else { Html::default() };
        html! { <Line text={line.to_owned()} is_lit={props.lit_lines.contains(&(number as u32))} {is_used} {faults} {anchor} {anchored} /> }
    };
    let invalid = props.faults.iter().any(|fault| fault.is_error).to_string();
    html! {
        <div class={classes!("field", if is_multiline { "editor" } else { "single" }, is_plain.then_some("plain"))}>
            <div class="sheet" ref={sheet}>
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
