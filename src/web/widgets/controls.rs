//! Menus, tabs, selects and messages.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::engine::Count;
use crate::read::{Diagnostic, ErrorKind, Input};
use crate::web::address::address;
use crate::web::dom;
use crate::web::replies::Reply;
use crate::web::state::{Store, use_store};
use crate::web::worker::Progress;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A button that shows a panel until Escape, a click elsewhere, a click on one of its `item`s, or the choice of a file.
#[component]
pub fn Menu(MenuProps { label, children }: &MenuProps) -> Html {
    let is_open = use_state(|| false);
    let root = use_node_ref();
    use_effect_with(*is_open, {
        let set_open = is_open.setter();
        let root = root.clone();
        move |&is_open| {
            let listen = |kind: &'static str| {
                let set_open = set_open.clone();
                let root = root.clone();
                EventListener::new(&gloo::utils::document(), kind, move |event| {
                    let Some(root) = root.cast::<Element>() else { return };
                    let is_inside = event.composed_path().includes(&root, 0);
                    let is_finished = match event.dyn_ref::<KeyboardEvent>() {
                        Some(key) => key.key() == "Escape",
                        None if kind == "change" => dom::closest(event, "[type=file]").is_some(),
                        None => kind == "click" && dom::closest(event, ".item").is_some(),
                    };
                    if is_finished || !is_inside {
                        set_open.set(false);
                    }
                    if is_finished
                        && is_inside
                        && let Some(button) = root.first_element_child()
                    {
                        dom::focus(&button);
                    }
                })
            };
            let listeners = is_open.then(|| ["click", "change", "keydown", "focusin"].map(listen));
            move || drop(listeners)
        }
    });
    let toggle = {
        let is_open = is_open.clone();
        move |_| is_open.set(!*is_open)
    };
    html! {
        <div class="menu" ref={root}>
            <button aria-expanded={is_open.to_string()} onclick={toggle}>{label}</button>
            if *is_open {
                <div class="popup">{children.clone()}</div>
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct TabsProps<T: PartialEq + 'static> {
    pub label: &'static str,
    pub tabs: Vec<(T, &'static str)>,
    pub current: T,
    pub on_choose: Callback<T>,
}

#[component]
pub fn Tabs<T: Copy + PartialEq + 'static>(props: &TabsProps<T>) -> Html {
    let &TabsProps { label, current, .. } = props;
    let tabs = props.tabs.clone();
    let on_choose = props.on_choose.clone();
    let on_key = move |event: KeyboardEvent| {
        let at = tabs.iter().position(|(tab, _)| *tab == current).unwrap_or(0);
        let next = match event.key().as_str() {
            "ArrowRight" => (at + 1) % tabs.len(),
            "ArrowLeft" => (at + tabs.len() - 1) % tabs.len(),
            _ => return,
        };
        on_choose.emit(tabs[next].0);
        if let Some(list) = dom::closest(&event, ".tabs")
            && let Some(tab) = dom::elements(&list, "button").nth(next)
        {
            dom::focus(&tab);
        }
    };
    html! {
        <div class="tabs" role="tablist" aria-label={label} onkeydown={on_key}>
            for &(tab, name) in &props.tabs {
                <button
                    role="tab"
                    aria-selected={(tab == current).to_string()}
                    tabindex={if tab == current { "0" } else { "-1" }}
                    onclick={props.on_choose.reform(move |_| tab)}
                >{name}</button>
            }
        </div>
    }
}

/// A labeled select. Each option is its value, the value's name, and what is shown.
pub fn select<T: Copy + PartialEq + 'static>(
    (label, test_id): (&'static str, &'static str),
    options: impl IntoIterator<Item = (T, impl Into<AttrValue>, impl Into<AttrValue>)>,
    current: T,
    on_choose: Callback<T>,
) -> Html {
    let (values, options): (Vec<T>, Vec<_>) =
        options.into_iter().map(|(value, name, title)| (value, (name.into(), title.into()))).unzip();
    let current = values.iter().position(|value| *value == current).unwrap_or(0);
    let on_choose = Callback::from(move |index: usize| {
        if let Some(&value) = values.get(index) {
            on_choose.emit(value);
        }
    });
    html! { <Select {label} {test_id} {options} {current} {on_choose} /> }
}

#[derive(PartialEq, Properties)]
struct SelectProps {
    label: &'static str,
    test_id: &'static str,
    options: Vec<(AttrValue, AttrValue)>,
    current: usize,
    on_choose: Callback<usize>,
}

#[component]
fn Select(props: &SelectProps) -> Html {
    let element = use_node_ref();
    // Once the user has chosen, the `selected` attribute no longer moves the choice.
    use_effect({
        let element = element.clone();
        let current = props.current as i32;
        move || {
            if let Some(select) = element.cast::<web_sys::HtmlSelectElement>() {
                select.set_selected_index(current);
            }
        }
    });
    let on_change = props
        .on_choose
        .reform(|event: Event| event.target_unchecked_into::<web_sys::HtmlSelectElement>().selected_index() as usize);
    html! {
        <label class="choice">
            <span>{props.label}</span>
            <select ref={element} data-testid={props.test_id} onchange={on_change}>
                for (name, title) in &props.options {
                    <option value={name}>{title}</option>
                }
            </select>
        </label>
    }
}

pub fn checkbox((label, test_id): (&'static str, &'static str), is_checked: bool, on_toggle: Callback<Event>) -> Html {
    html! { <label class="check"><input type="checkbox" data-testid={test_id} checked={is_checked} onchange={on_toggle} />{label}</label> }
}

/// One of a few choices, each with its label.
pub fn radios<T: Copy + PartialEq + 'static>(
    name: &'static str,
    choices: &[(T, &'static str)],
    current: T,
    on_choose: Callback<T>,
) -> Html {
    html! {
        <div class="radios" role="radiogroup" aria-label={name}>
            for &(choice, label) in choices {
                <label class="check chip"><input type="radio" {name} checked={choice == current} onchange={on_choose.reform(move |_| choice)} />{label}</label>
            }
        </div>
    }
}

pub fn copyable(label: &'static str, test_id: &'static str, text: String) -> Html {
    // The older command also works from disk and over plain HTTP, where there is no clipboard object.
    let copy = |event: MouseEvent| {
        let Some(button) = dom::closest(&event, "button") else { return };
        let Some(input) = button.previous_element_sibling() else { return };
        button.set_text_content(Some(if dom::copy_from(&input) { "Copied" } else { "Press Ctrl+C" }));
    };
    html! {
        <div class="entry">
            <label for={test_id}>{label}</label>
            <div class="copyable"><input id={test_id} data-testid={test_id} readonly=true value={text} /><button onclick={copy}>{"Copy"}</button></div>
        </div>
    }
}

/// Says so if the page's address, and with it every link, means nothing on another computer.
pub fn local_link_warning() -> Html {
    html! {
        if address().starts_with("file:") {
            <p class="fault warning" data-testid="local-link">
                {"This page was opened from a file, so the link works only on this computer. Put the page on a server, or pass on the saved file."}
            </p>
        }
    }
}

/// For a text that begins with a word of our own.
pub fn sentence_case(text: &str) -> String {
    let mut cased = text.to_owned();
    if let Some(first) = cased.get_mut(..1) {
        first.make_ascii_uppercase();
    }
    cased
}

pub fn problem(diagnostic: &Diagnostic) -> Html {
    let headline = match diagnostic.place.as_ref().map(|place| &place.input) {
        Some(Input::Named(_)) => format!("In {}", diagnostic.headline()),
        None if diagnostic.kind == ErrorKind::BeginsWithUsersText => diagnostic.headline(),
        _ => sentence_case(&diagnostic.headline()),
    };
    html! {
        <>
            {headline}{"."}
            if let Some(hint) = &diagnostic.hint {
                <span class="hint">{" "}{sentence_case(hint)}{if hint.ends_with('?') { "" } else { "." }}</span>
            }
        </>
    }
}

/// A job's result as `show` has it, or what keeps it from being there. While the typed text has an error, which the
/// editor shows, the last result stays.
pub fn awaited<T>(reply: &Reply<T>, show: impl FnOnce(&std::rc::Rc<T>) -> Html) -> Html {
    html! {
        <>
            if reply.is_working || reply.is_stopped {
                <Interruption is_working={reply.is_working} count={if let Some(Progress::Classes(count)) = reply.progress { Some(count) } else { None }} />
            }
            {match &reply.result {
                Some(Ok(value)) => show(value),
                Some(Err(error)) if (error.is_in(&Input::Axioms) || error.is_in(&Input::Goal)) && let Some(last) = &reply.last_value => {
                    html! { <div class="kept stale">{show(last)}</div> }
                }
                Some(Err(error)) if !reply.is_stopped => html! { <p class="note">{problem(error)}</p> },
                _ => Html::default(),
            }}
        </>
    }
}

#[derive(PartialEq, Properties)]
struct InterruptionProps {
    is_working: bool,
    count: Option<Count>,
}

#[component]
fn Interruption(props: &InterruptionProps) -> Html {
    let store = use_store();
    let count = props.count.map(|Count { done, total }| format!("{done} of {total} classes. "));
    html! { <p class={classes!("interruption", props.is_working.then_some("late"))}>{count}{stop_or_retry(&store, props.is_working)}</p> }
}

pub fn stop_or_retry(store: &Store, is_working: bool) -> Html {
    let bridge = store.bridge.clone();
    if is_working {
        html! { <><span class="spinner" />{"Working… "}<button onclick={move |_| bridge.stop()}>{"Stop"}</button></> }
    } else {
        html! { <button onclick={store.on(|state, _| state.retries += 1)}>{"Try again"}</button> }
    }
}
