//! A scene that can be panned, zoomed and walked through by mouse, touch and keys.
//!
//! Its SVG is the one that exports use, set as markup. Looks and movements change attributes in place, which
//! keeps the focus where it is and large drawings smooth.

use std::rc::Rc;

use wasm_bindgen::JsCast;
use wasm_bindgen::closure::Closure;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::viewport::Viewport;
use super::{Look, Looks};
use crate::layout::{Point, Scene};
use crate::web::dom;
use crate::write::svg;

/// What was done to a node, by its index in the scene.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Point(Option<usize>),
    Select(Option<usize>),
    Fold(usize),
}

#[derive(Properties)]
pub struct DrawingProps {
    pub id: &'static str,
    pub title: AttrValue,
    pub scene: Rc<Scene>,
    #[prop_or_default]
    pub looks: Looks,
    #[prop_or_default]
    pub on_action: Callback<Action>,
    #[prop_or_default]
    pub on_resize: Callback<(f64, f64)>,
    /// Whether the nodes of a new scene start from where their vertices were.
    #[prop_or_default]
    pub glides: bool,
    /// Whether the view moves to keep the first node that is in focus within the frame.
    #[prop_or_default]
    pub follows_focus: bool,
    /// Further buttons for the caption.
    #[prop_or_default]
    pub children: Html,
}

impl PartialEq for DrawingProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene)
            && (&self.title, &self.looks, &self.on_action, &self.children)
                == (&other.title, &other.looks, &other.on_action, &other.children)
    }
}

pub enum Message {
    Resized,
    Pressed(PointerEvent),
    Moved(PointerEvent),
    Released(PointerEvent),
    Wheel(WheelEvent),
    Key(KeyboardEvent),
    Zoom(f64),
    Fit,
    Widen,
}

pub struct Drawing {
    svg: NodeRef,
    content: NodeRef,
    drawn: Option<Rc<Scene>>,
    frame: (f64, f64),
    /// `None` until the user moves the scene: it then follows the frame.
    moved_to: Option<Viewport>,
    /// The key of a node that was just folded or unfolded, and where it is to stay.
    pinned: Option<(u64, Point)>,
    pointers: Vec<(i32, Point)>,
    travelled: f64,
    is_wide: bool,
    observer: Option<(ResizeObserver, Closure<dyn Fn()>)>,
}

fn node_at(event: &Event) -> Option<usize> {
    dom::closest(event, "[data-node]")?.get_attribute("data-node")?.parse().ok()
}

impl Component for Drawing {
    type Message = Message;
    type Properties = DrawingProps;

    fn create(_: &Context<Self>) -> Self {
        let (svg, content, drawn, moved_to, pinned, pointers, travelled, is_wide, observer) = Default::default();
        Self { svg, content, drawn, frame: (500.0, 500.0), moved_to, pinned, pointers, travelled, is_wide, observer }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let (props, view) = (context.props(), self.viewport(&context.props().scene));
        let middle = Point { x: self.frame.0 / 2.0, y: self.frame.1 / 2.0 };
        match message {
            Message::Resized => self.measure(props),
            Message::Pressed(event) if event.button() == 0 => {
                self.pointers.push((event.pointer_id(), self.position(&event)));
                self.travelled = if self.pointers.len() > 1 { f64::INFINITY } else { 0.0 };
            }
            Message::Pressed(_) => {}
            Message::Moved(event) => self.drag(view, &event),
            Message::Released(event) => {
                let was_pressed = self.pointers.iter().any(|(id, _)| *id == event.pointer_id());
                self.pointers.retain(|(id, _)| *id != event.pointer_id());
                match node_at(&event) {
                    _ if !was_pressed || self.travelled > 4.0 || event.type_() != "pointerup" => {}
                    Some(node) if dom::closest(&event, ".fold").is_some() => self.fold(props, node),
                    node => props.on_action.emit(Action::Select(node)),
                }
            }
            Message::Wheel(event) => {
                let lines = if event.delta_mode() == 0 { 1.0 } else { 30.0 };
                let speed = if event.ctrl_key() { 0.01 } else { 0.002 };
                self.moved_to = Some(view.zoom((-event.delta_y() * lines * speed).exp(), self.position(&event)));
            }
            Message::Key(event) => self.key(context, view, &event),
            Message::Zoom(factor) => self.moved_to = Some(view.zoom(factor, middle)),
            Message::Fit => {
                self.moved_to = (!Viewport::opens_whole(&props.scene, self.frame))
                    .then(|| Viewport::whole(&props.scene, self.frame))
            }
            Message::Widen => {
                self.is_wide ^= true;
                return true;
            }
        }
        self.place(&props.scene);
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let (props, link) = (context.props(), context.link());
        let point = props
            .on_action
            .reform(|event: Event| Action::Point(node_at(&event).filter(|_| dom::closest(&event, ".fold").is_none())));
        let leave = props.on_action.reform(|()| Action::Point(None));
        let tool = |label: &'static str, symbol: &'static str, message: fn() -> Message| {
            html! { <button class="tool" aria-label={label} title={label} onclick={link.callback(move |_| message())}>{symbol}</button> }
        };
        html! {
            <figure class={classes!("drawing", self.is_wide.then_some("wide"))}>
                <figcaption>
                    <span class="title">{&props.title}</span>
                    {props.children.clone()}
                    {tool("Zoom out", "−", || Message::Zoom(0.8))}
                    {tool("Zoom in", "+", || Message::Zoom(1.25))}
                    {tool("Fit", "Fit", || Message::Fit)}
                    <button class="tool widen" aria-pressed={self.is_wide.to_string()} onclick={link.callback(|_| Message::Widen)}>{"Wide"}</button>
                </figcaption>
                <svg
                    ref={&self.svg}
                    data-testid={props.id}
                    role="group"
                    aria-label={format!("{}. Arrow keys move between vertices, Enter selects, Space folds, and Shift with an arrow pans.", props.title)}
                    onpointerdown={link.callback(Message::Pressed)}
                    onpointermove={link.callback(Message::Moved)}
                    onpointerup={link.callback(Message::Released)}
                    onpointercancel={link.callback(Message::Released)}
                    onwheel={link.callback(|event: WheelEvent| { event.prevent_default(); Message::Wheel(event) })}
                    onkeydown={link.callback(Message::Key)}
                    onmouseover={point.reform(Into::into)}
                    onfocusin={point.reform(Into::into)}
                    onmouseleave={leave.reform(|_| ())}
                    onfocusout={leave.reform(|_| ())}
                >
                    <g ref={&self.content} />
                </svg>
            </figure>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let (props, Some(content)) = (context.props(), self.content.cast::<Element>()) else { return };
        if is_first {
            self.observe(context);
            self.measure(props);
        }
        if !self.drawn.as_ref().is_some_and(|drawn| Rc::ptr_eq(drawn, &props.scene) || **drawn == *props.scene) {
            self.redraw(&content, &props.scene, props.glides);
        }
        if let Some(node) = props.looks.nodes.iter().position(|&look| props.follows_focus && look == Look::Focus) {
            self.reveal(&props.scene, node);
            self.place(&props.scene);
        }
        for (selector, looks) in [(".node", &props.looks.nodes), (".curve", &props.looks.curves)] {
            for (index, element) in dom::elements(&content, selector).enumerate() {
                let _ = element.set_attribute("data-look", looks.get(index).copied().unwrap_or_default().name());
            }
        }
    }

    fn destroy(&mut self, _: &Context<Self>) {
        self.observer.iter().for_each(|(observer, _)| observer.disconnect());
    }
}

impl Drawing {
    fn observe(&mut self, context: &Context<Self>) {
        let link = context.link().clone();
        let on_resize = Closure::<dyn Fn()>::new(move || link.send_message(Message::Resized));
        if let (Ok(observer), Some(figure)) = (
            ResizeObserver::new(on_resize.as_ref().unchecked_ref()),
            self.svg.get().and_then(|svg| svg.parent_element()),
        ) {
            observer.observe(&figure);
            self.observer = Some((observer, on_resize));
        }
    }

    fn measure(&mut self, props: &DrawingProps) {
        if let Some(bounds) =
            self.svg.cast::<Element>().map(|svg| svg.get_bounding_client_rect()).filter(|bounds| bounds.width() > 0.0)
        {
            self.frame = (bounds.width(), bounds.height());
            props.on_resize.emit(self.frame);
        }
    }

    fn viewport(&self, scene: &Scene) -> Viewport {
        self.moved_to.unwrap_or_else(|| Viewport::opening(scene, self.frame))
    }

    fn place(&self, scene: &Scene) {
        let Viewport { offset, scale } = self.viewport(scene);
        if let Some(content) = self.content.cast::<Element>() {
            let _ = content
                .set_attribute("transform", &format!("translate({:.1} {:.1}) scale({scale:.4})", offset.x, offset.y));
        }
    }

    fn reveal(&mut self, scene: &Scene, node: usize) {
        let view = self.viewport(scene);
        let revealed = view.reveal(&scene.nodes[node], self.frame);
        self.moved_to = Some(revealed).filter(|&revealed| revealed != view).or(self.moved_to);
    }

    fn redraw(&mut self, content: &Element, scene: &Rc<Scene>, glides: bool) {
        let before = self.drawn.replace(scene.clone()).map(|drawn| (self.viewport(&drawn), drawn));
        let had_focus = content.matches(":focus-within").unwrap_or(false);
        content.set_inner_html(&svg::elements(scene, true));
        let pinned =
            self.pinned.take().and_then(|(key, at)| Some((scene.nodes.iter().position(|node| node.key == key)?, at)));
        let must_keep_place = self.moved_to.is_some() || !Viewport::opens_whole(scene, self.frame);
        self.moved_to = match (&before, pinned) {
            (Some((view, _)), Some((node, at))) if must_keep_place => {
                let now = view.project(scene.nodes[node].top);
                Some(view.pan(at.x - now.x, at.y - now.y))
            }
            (Some((_, drawn)), _) if (drawn.width, drawn.height) == (scene.width, scene.height) => self.moved_to,
            _ => None,
        };
        self.place(scene);
        if let Some((view, drawn)) = before.filter(|_| glides) {
            glide(content, (&drawn, view), (scene, self.viewport(scene)));
        }
        if had_focus {
            self.focus(pinned.map_or(0, |(node, _)| node));
        }
    }

    fn focus(&self, node: usize) {
        let Some(content) = self.content.cast::<Element>() else { return };
        for (index, button) in dom::elements(&content, "[tabindex]").enumerate() {
            let _ = button.set_attribute("tabindex", if index == node { "0" } else { "-1" });
            if index == node {
                let _ = button.unchecked_ref::<web_sys::SvgElement>().focus();
            }
        }
    }

    fn fold(&mut self, props: &DrawingProps, index: usize) {
        let node = &props.scene.nodes[index];
        self.pinned = Some((node.key, self.viewport(&props.scene).project(node.top)));
        props.on_action.emit(Action::Fold(index));
    }

    fn position(&self, event: &MouseEvent) -> Point {
        let corner = self.svg.cast::<Element>().map(|svg| svg.get_bounding_client_rect());
        let (left, top) = corner.map_or((0.0, 0.0), |corner| (corner.left(), corner.top()));
        Point { x: f64::from(event.client_x()) - left, y: f64::from(event.client_y()) - top }
    }

    /// One pointer pans, and two pinch.
    fn drag(&mut self, view: Viewport, event: &PointerEvent) {
        if event.buttons() == 0 {
            self.pointers.clear();
        }
        let Some(own) = self.pointers.iter().position(|(id, _)| *id == event.pointer_id()) else { return };
        let now = self.position(event);
        let before = std::mem::replace(&mut self.pointers[own].1, now);
        let distance = |a: Point, b: Point| (a.x - b.x).hypot(a.y - b.y);
        self.travelled += distance(now, before);
        if self.travelled > 4.0 {
            self.svg.cast::<Element>().iter().for_each(|svg| _ = svg.set_pointer_capture(event.pointer_id()));
            self.moved_to = Some(match self.pointers[..] {
                [_, _] => {
                    let other = self.pointers[1 - own].1;
                    view.zoom(distance(now, other) / distance(before, other).max(1.0), other)
                }
                _ => view.pan(now.x - before.x, now.y - before.y),
            });
        }
    }

    fn key(&mut self, context: &Context<Self>, view: Viewport, event: &KeyboardEvent) {
        let (props, Some(node)) =
            (context.props(), node_at(event).filter(|_| !event.ctrl_key() && !event.meta_key() && !event.alt_key()))
        else {
            return;
        };
        let direction = [
            ("ArrowLeft", (-1.0, 0.0)),
            ("ArrowRight", (1.0, 0.0)),
            ("ArrowUp", (0.0, -1.0)),
            ("ArrowDown", (0.0, 1.0)),
        ];
        match (event.key().as_str(), direction.into_iter().find(|(key, _)| *key == event.key())) {
            (_, Some((_, (x, y)))) if event.shift_key() => self.moved_to = Some(view.pan(-60.0 * x, -60.0 * y)),
            (_, Some((_, direction))) => {
                if let Some(next) = props.scene.neighbour(node, direction) {
                    self.focus(next);
                    self.reveal(&props.scene, next);
                }
            }
            ("Enter", _) => props.on_action.emit(Action::Select(Some(node))),
            ("Escape", _) => props.on_action.emit(Action::Select(None)),
            (" ", _) => self.fold(props, node),
            ("+" | "=", _) => context.link().send_message(Message::Zoom(1.25)),
            ("-", _) => context.link().send_message(Message::Zoom(0.8)),
            ("0", _) => context.link().send_message(Message::Fit),
            _ => return,
        }
        event.prevent_default();
    }
}

/// Tells the style sheet how far each node is from the nearest earlier copy of its vertex.
fn glide(content: &Element, (before, old_view): (&Scene, Viewport), (scene, view): (&Scene, Viewport)) {
    for (node, element) in scene.nodes.iter().zip(dom::elements(content, ".node")) {
        let now = view.project(node.top);
        let offsets = before.nodes.iter().filter(|old| old.item == node.item).map(|old| old_view.project(old.top));
        if let Some(old) = offsets.min_by_key(|old| (old.x - now.x).abs() as u64) {
            let from = format!("{:.0}px {:.0}px", (old.x - now.x) / view.scale, (old.y - now.y) / view.scale);
            let _ = element.unchecked_ref::<web_sys::SvgElement>().style().set_property("--from", &from);
        }
    }
    let _ = content.set_attribute("class", "gliding");
}
