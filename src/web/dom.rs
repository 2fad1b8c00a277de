//! Small conveniences over the browser's interfaces.

use gloo::file::{Blob, ObjectUrl};
use gloo::timers::callback::Timeout;
use js_sys::Reflect;
use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, Event, HtmlAnchorElement, HtmlElement, HtmlInputElement, ResizeObserver};
use yew::{NodeRef, hook, use_effect_with};

use crate::layout::Size;

pub fn json_string(value: &impl serde::Serialize) -> String {
    serde_json::to_string(value).expect("the page's own types are valid JSON")
}

/// An address for a text. It works until it is dropped.
pub fn object_url(text: &str, media_type: &str) -> ObjectUrl {
    Blob::new_with_options(text, Some(media_type)).into()
}

/// The text of a file that is a part of the single-file page.
pub fn embedded(file: &str) -> Option<String> {
    gloo::utils::document().get_element_by_id(file)?.text_content()
}

pub fn download(name: &str, media_type: &str, text: &str) {
    let url = object_url(text, media_type);
    download_url(name, &url);
    // The browser fetches it only once the user has chosen where to save it.
    Timeout::new(60_000, move || drop(url)).forget();
}

pub fn download_csv(name: &str, table: &str) {
    // Without a byte order mark, Excel garbles all that is not ASCII.
    download(name, "text/csv", &format!("\u{feff}{table}"));
}

pub fn download_url(name: &str, url: &str) {
    if let Ok(link) = gloo::utils::document().create_element("a").map(JsCast::unchecked_into::<HtmlAnchorElement>) {
        link.set_href(url);
        link.set_download(name);
        link.click();
    }
}

/// The control that an event came from. Selects and text areas have an input's `value` and selection too.
pub fn control(event: &Event) -> HtmlInputElement {
    event.target().expect("the event was dispatched").unchecked_into()
}

pub fn value(event: &Event) -> String {
    js_sys::Reflect::get(&control(event), &"value".into()).ok().and_then(|value| value.as_string()).unwrap_or_default()
}

/// The nearest element around an event's target that matches a selector.
pub fn closest(event: &Event, selector: &str) -> Option<Element> {
    event.target()?.dyn_into::<Element>().ok()?.closest(selector).ok()?
}

pub fn elements(parent: &Element, selector: &str) -> impl Iterator<Item = Element> + use<> {
    let found = parent.query_selector_all(selector).ok();
    (0..).map_while(move |index| found.as_ref()?.item(index)).map(JsCast::unchecked_into)
}

/// The first element of the page that matches a selector.
pub fn find(selector: &str) -> Option<Element> {
    gloo::utils::document().query_selector(selector).ok()?
}

pub fn focus(element: &Element) {
    let _ = element.unchecked_ref::<HtmlElement>().focus();
}

/// The Content-Security-Policy allows no `style` attribute, but it allows this.
pub fn set_style(element: &Element, property: &str, value: &str) {
    let _ = element.unchecked_ref::<HtmlElement>().style().set_property(property, value);
}

/// With its scroll bars. `None` while it is not displayed.
pub fn size_of(element: &HtmlElement) -> Option<Size> {
    let size = Size { width: element.offset_width().into(), height: element.offset_height().into() };
    (size.width > 0.0 && size.height > 0.0).then_some(size)
}

/// Scrolls a list, and nothing around it, to have the first match of a selector in its middle. Whether there is one.
pub fn scroll_to(list: &NodeRef, selector: &str) -> bool {
    let Some(list) = list.cast::<Element>() else { return false };
    let Some(item) = elements(&list, selector).next() else { return false };
    let below_top = item.get_bounding_client_rect().top() - list.get_bounding_client_rect().top();
    let above = (list.client_height() - item.client_height()).max(0) / 2;
    list.set_scroll_top(list.scroll_top() + below_top as i32 - above);
    true
}

/// On a phone the result is under the lists that a goal is picked from, and out of sight.
pub fn scroll_to_result() {
    if let Some(result) = find(".result")
        && result.get_bounding_client_rect().top() > f64::from(gloo::utils::document_element().client_height()) / 2.0
    {
        result.scroll_into_view();
    }
}

/// Scrolls a list as [`scroll_to`] does, whenever `key` changes.
#[hook]
pub fn use_scroll_to(list: &NodeRef, selector: &'static str, key: usize) {
    let list = list.clone();
    use_effect_with(key, move |_| _ = scroll_to(&list, selector));
}

/// Reports each change in the size of an element, until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _on_resize: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &NodeRef, on_resize: impl Fn() + 'static) -> Option<Self> {
        let on_resize = Closure::<dyn Fn()>::new(on_resize);
        let observer = ResizeObserver::new(on_resize.as_ref().unchecked_ref()).ok()?;
        observer.observe(&element.cast()?);
        Some(Self { observer, _on_resize: on_resize })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// The byte offset of a position that the browser counts in UTF-16 units.
pub fn byte_offset(text: &str, units: u32) -> usize {
    let mut passed = 0;
    let past = text.char_indices().find(|(_, c)| {
        passed += c.len_utf16();
        passed > units as usize
    });
    past.map_or(text.len(), |(offset, _)| offset)
}

pub fn utf16_length(text: &str) -> u32 {
    text.encode_utf16().count() as u32
}

/// Types into the focused control as the user would, so that undo keeps working. Whether that worked.
pub fn type_text(text: &str) -> bool {
    let document = gloo::utils::document().unchecked_into::<web_sys::HtmlDocument>();
    document.exec_command_with_show_ui_and_value("insertText", false, text).unwrap_or(false)
}

/// Selects an input's text and copies it. Whether that worked.
pub fn copy_from(input: &Element) -> bool {
    input.unchecked_ref::<HtmlInputElement>().select();
    gloo::utils::document().unchecked_into::<web_sys::HtmlDocument>().exec_command("copy").unwrap_or(false)
}

pub fn was_reloaded() -> bool {
    let Some(performance) = gloo::utils::window().performance() else { return false };
    let navigation = performance.get_entries_by_type("navigation").get(0);
    Reflect::get(&navigation, &"type".into()).is_ok_and(|kind| kind == "reload")
}

pub fn random_number() -> u32 {
    (js_sys::Math::random() * f64::from(u32::MAX)) as u32
}
