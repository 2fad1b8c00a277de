//! A scene that can be scrolled, panned, zoomed and walked through by mouse, touch and keys.

use std::rc::Rc;

use yew::prelude::*;

use super::canvas::Canvas;
use super::highlight::Looks;
use super::viewport::{Viewport, overflows};
use crate::layout::{Point, Scene, Size, Style};
use crate::web::dom::{self, SizeWatch};

/// A pointer that travels further than this many pixels drags, and does not click.
const CLICK_SLACK: f64 = 4.0;
const ZOOM_STEP: f64 = 1.25;
const PAN_STEP: f64 = 60.0;

/// What was done to a node, by its index in the scene.
#[derive(Clone, Copy, PartialEq)]
pub enum Action {
    Point(Option<usize>),
    Select(Option<usize>),
    Fold(usize),
}

#[derive(PartialEq, Properties)]
pub struct DrawingProps {
    pub id: &'static str,
    pub title: AttrValue,
    pub scene: Rc<Scene>,
    pub on_resize: Callback<Size>,
    #[prop_or_default]
    pub looks: Looks,
    #[prop_or_default]
    pub on_action: Callback<Action>,
    /// Whether the nodes of a new scene start from where their vertices were.
    #[prop_or_default]
    pub glides: bool,
    /// The attribute that marks the nodes in the spotlight as the conclusion and the premises of a step.
    #[prop_or_default]
    pub step_attribute: Option<&'static str>,
    /// Further buttons for the caption.
    #[prop_or_default]
    pub children: Html,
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

struct Pointer {
    id: i32,
    at: Point,
}

/// A node that was just folded or unfolded, and where in the frame it is to stay.
struct Pin {
    key: u64,
    at: Point,
}

pub struct Drawing {
    scroller: NodeRef,
    drawn: Rc<Scene>,
    looks: Looks,
    frame: Size,
    placed: Viewport,
    pin: Option<Pin>,
    pointers: Vec<Pointer>,
    travelled: f64,
    is_wide: bool,
    _watch: Option<SizeWatch>,
}

fn node_at(event: &Event) -> Option<usize> {
    dom::closest(event, "[data-node]")?.get_attribute("data-node")?.parse().ok()
}

impl Component for Drawing {
    type Message = Message;
    type Properties = DrawingProps;

    fn create(_: &Context<Self>) -> Self {
        Self {
            scroller: NodeRef::default(),
            drawn: Rc::default(),
            looks: Looks::default(),
            frame: Size::default(),
            placed: Viewport { offset: Point::default(), scale: 1.0 },
            pin: None,
            pointers: Vec::new(),
            travelled: 0.0,
            is_wide: false,
            _watch: None,
        }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let props = context.props();
        let Some(canvas) = Canvas::of(&self.scroller) else { return false };
        match message {
            Message::Resized => self.measure(&canvas, props),
            Message::Pressed(event) if event.button() == 0 => {
                self.pointers.push(Pointer { id: event.pointer_id(), at: canvas.position_of(&event) });
                self.travelled = if self.pointers.len() > 1 { f64::INFINITY } else { 0.0 };
            }
            Message::Pressed(_) => {}
            Message::Moved(event) => self.drag(&canvas, &event),
            Message::Released(event) => self.release(&canvas, props, &event),
            Message::Wheel(event) => self.wheel(&canvas, &event),
            Message::Key(event) => self.key(&canvas, context, &event),
            Message::Zoom(factor) => {
                let middle = Point { x: self.frame.width / 2.0, y: self.frame.height / 2.0 };
                self.place(&canvas, self.viewport(&canvas).zoom(factor, middle).within(&self.drawn, self.frame));
            }
            Message::Fit => {
                // Pressed again, it goes back to letters that can be read.
                let whole = self.drawn.size.scale_to_fit(self.frame).min(self.drawn.scale);
                let scale = if self.placed.scale == whole { self.drawn.scale } else { whole };
                self.place(&canvas, Viewport::opening(&self.drawn, scale, self.frame));
            }
            Message::Widen => {
                self.is_wide ^= true;
                return true;
            }
        }
        false
    }

    fn view(&self, context: &Context<Self>) -> Html {
        let props = context.props();
        let link = context.link();
        let point = props.on_action.reform(|event: Event| {
            let is_on_fold = dom::closest(&event, ".fold").is_some();
            Action::Point(if is_on_fold { None } else { node_at(&event) })
        });
        let leave = props.on_action.reform(|()| Action::Point(None));
        let tool = |label: &'static str, symbol: &'static str, message: fn() -> Message| {
            html! { <button class="tool" aria-label={label} title={label} onclick={link.callback(move |_| message())}>{symbol}</button> }
        };
        html! {
            <figure class={classes!("drawing", self.is_wide.then_some("wide"))}>
                <figcaption>
                    <span class="title">{&props.title}</span>
                    {props.children.clone()}
                    {tool("Zoom out", "−", || Message::Zoom(1.0 / ZOOM_STEP))}
                    {tool("Zoom in", "+", || Message::Zoom(ZOOM_STEP))}
                    {tool("Fit", "Fit", || Message::Fit)}
                    <button class="tool widen" aria-pressed={self.is_wide.to_string()} onclick={link.callback(|_| Message::Widen)}>{"Wide"}</button>
                </figcaption>
                <div class="canvas" ref={&self.scroller}>
                    <svg
                        data-testid={props.id}
                        data-layout={if has_rows(&props.scene) { "rows" } else { "paper" }}
                        role="group"
                        aria-label={format!("{}. Arrow keys move between vertices, Enter selects, Space folds, and Shift with an arrow pans.", props.title)}
                        onpointerdown={link.callback(Message::Pressed)}
                        onpointermove={link.callback(Message::Moved)}
                        onpointerup={link.callback(Message::Released)}
                        onpointercancel={link.callback(Message::Released)}
                        onwheel={link.callback(Message::Wheel)}
                        onkeydown={link.callback(Message::Key)}
                        onmouseover={point.reform(Into::into)}
                        onfocusin={point.reform(Into::into)}
                        onmouseleave={leave.reform(|_| ())}
                        onfocusout={leave.reform(|_| ())}
                    >
                        <g />
                    </svg>
                </div>
            </figure>
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let props = context.props();
        let Some(canvas) = Canvas::of(&self.scroller) else { return };
        if is_first {
            let link = context.link().clone();
            self._watch = SizeWatch::new(&self.scroller, move || link.send_message(Message::Resized));
            self.measure(&canvas, props);
        }
        if !Rc::ptr_eq(&self.drawn, &props.scene) && self.drawn != props.scene {
            self.redraw(&canvas, props);
        }
        canvas.set_looks(&props.looks, &self.looks);
        self.looks = props.looks.clone();
        if let Some(attribute) = props.step_attribute {
            canvas.mark_step(attribute, &self.drawn.spotlit);
        }
    }
}

fn has_rows(scene: &Scene) -> bool {
    scene.nodes.first().is_some_and(|node| node.style == Style::Row)
}

impl Drawing {
    fn measure(&mut self, canvas: &Canvas, props: &DrawingProps) {
        if let Some(size) = canvas.size().filter(|&size| size != self.frame) {
            self.frame = size;
            self.place(canvas, Viewport::opening(&self.drawn, self.drawn.scale, size));
            self.follow_spotlight(canvas);
            props.on_resize.emit(size);
        }
    }

    fn viewport(&self, canvas: &Canvas) -> Viewport {
        canvas.viewport(&self.drawn, self.placed, self.frame)
    }

    fn place(&mut self, canvas: &Canvas, view: Viewport) {
        self.placed = view;
        canvas.place(&self.drawn, view, self.frame);
    }

    fn redraw(&mut self, canvas: &Canvas, props: &DrawingProps) {
        let old_view = self.viewport(canvas);
        let had_focus = canvas.has_focus();
        let before = std::mem::replace(&mut self.drawn, props.scene.clone());
        let scene = &props.scene;
        if before.nodes != scene.nodes || before.curves != scene.curves {
            canvas.draw(scene);
            // Scrolling makes the browser work out the styles, which it should do only once.
            canvas.set_looks(&props.looks, &Looks::default());
            self.looks = props.looks.clone();
        }

        let pin = self.pin.take();
        let pinned = pin.as_ref().and_then(|pin| scene.nodes.iter().position(|node| node.key == pin.key));
        let is_same_scale = before.scale == scene.scale && !before.nodes.is_empty();
        let view = match (pin, pinned) {
            (Some(pin), Some(node)) if is_same_scale => {
                let now = old_view.project(scene.nodes[node].top);
                old_view.pan(pin.at.x - now.x, pin.at.y - now.y).within(scene, self.frame)
            }
            _ if is_same_scale && before.size == scene.size => old_view,
            _ if is_same_scale && has_rows(scene) && !scene.spotlit.is_empty() => old_view.within(scene, self.frame),
            _ => Viewport::opening(scene, scene.scale, self.frame),
        };
        self.place(canvas, view);
        self.follow_spotlight(canvas);
        if props.glides {
            canvas.glide(&before, old_view, scene, self.placed);
        }
        if had_focus && !canvas.has_focus() {
            canvas.focus(pinned.or(scene.spotlit.first().copied()).unwrap_or(0));
        }
    }

    fn follow_spotlight(&mut self, canvas: &Canvas) {
        let Some(bounds) = self.drawn.bounds_of(&self.drawn.spotlit) else { return };
        let scale = Viewport::scale_for(&self.drawn, bounds, self.frame);
        let mut view = self.placed;
        // A closer look by the user lasts as long as the step fits.
        let is_closer = view.scale > scale && view.scale <= bounds.size().scale_to_fit(self.frame);
        if view.scale != scale && !is_closer {
            view = Viewport::opening(&self.drawn, scale, self.frame);
        }
        self.place(canvas, view.reveal(bounds, self.frame).within(&self.drawn, self.frame));
    }

    fn fold(&mut self, canvas: &Canvas, props: &DrawingProps, index: usize) {
        let node = &self.drawn.nodes[index];
        self.pin = Some(Pin { key: node.key, at: self.viewport(canvas).project(node.top) });
        props.on_action.emit(Action::Fold(index));
    }

    fn release(&mut self, canvas: &Canvas, props: &DrawingProps, event: &PointerEvent) {
        let was_pressed = self.pointers.iter().any(|pointer| pointer.id == event.pointer_id());
        self.pointers.retain(|pointer| pointer.id != event.pointer_id());
        if !was_pressed || self.travelled > CLICK_SLACK || event.type_() != "pointerup" {
            return;
        }
        match node_at(event) {
            Some(node) if dom::closest(event, ".fold").is_some() => self.fold(canvas, props, node),
            node => props.on_action.emit(Action::Select(node)),
        }
    }

    /// One pointer pans, and two pinch.
    fn drag(&mut self, canvas: &Canvas, event: &PointerEvent) {
        if event.buttons() == 0 {
            self.pointers.clear();
        }
        let Some(own) = self.pointers.iter().position(|pointer| pointer.id == event.pointer_id()) else { return };
        let now = canvas.position_of(event);
        let before = std::mem::replace(&mut self.pointers[own].at, now);
        self.travelled += now.distance_to(before);
        if self.travelled <= CLICK_SLACK {
            return;
        }
        canvas.capture_pointer(event.pointer_id());
        let view = self.viewport(canvas);
        if self.pointers.len() == 2 {
            let other = self.pointers[1 - own].at;
            self.place(canvas, view.zoom(now.distance_to(other) / before.distance_to(other).max(1.0), other));
        } else {
            self.place(canvas, view.pan(now.x - before.x, now.y - before.y));
        }
    }

    /// The wheel scrolls rows, and whatever opens too large for the frame. It zooms the rest, and with Ctrl all.
    fn wheel(&mut self, canvas: &Canvas, event: &WheelEvent) {
        let Scene { size, scale, .. } = *self.drawn;
        let opens_in_part =
            overflows(scale * size.width, self.frame.width) || overflows(scale * size.height, self.frame.height);
        if !event.ctrl_key() && (opens_in_part || has_rows(&self.drawn)) {
            return;
        }
        event.prevent_default();
        let pixels = event.delta_y() * if event.delta_mode() == 0 { 1.0 } else { 30.0 };
        // A pinch on a touchpad comes as small turns with Ctrl.
        let speed = if event.ctrl_key() && pixels.abs() < 50.0 { 0.01 } else { 0.002 };
        self.place(canvas, self.viewport(canvas).zoom((-pixels * speed).exp(), canvas.position_of(event)));
    }

    fn key(&mut self, canvas: &Canvas, context: &Context<Self>, event: &KeyboardEvent) {
        let props = context.props();
        let Some(node) = node_at(event) else { return };
        if event.ctrl_key() || event.meta_key() || event.alt_key() {
            return;
        }
        match event.key().as_str() {
            "ArrowLeft" => self.go(canvas, node, Point { x: -1.0, y: 0.0 }, event.shift_key()),
            "ArrowRight" => self.go(canvas, node, Point { x: 1.0, y: 0.0 }, event.shift_key()),
            "ArrowUp" => self.go(canvas, node, Point { x: 0.0, y: -1.0 }, event.shift_key()),
            "ArrowDown" => self.go(canvas, node, Point { x: 0.0, y: 1.0 }, event.shift_key()),
            "Enter" => props.on_action.emit(Action::Select(Some(node))),
            "Escape" => props.on_action.emit(Action::Select(None)),
            " " => self.fold(canvas, props, node),
            "+" | "=" => context.link().send_message(Message::Zoom(ZOOM_STEP)),
            "-" => context.link().send_message(Message::Zoom(1.0 / ZOOM_STEP)),
            "0" => context.link().send_message(Message::Fit),
            _ => return,
        }
        event.prevent_default();
    }

    /// Moves the focus on from a node, or else the view.
    fn go(&mut self, canvas: &Canvas, node: usize, direction: Point, pans: bool) {
        let view = self.viewport(canvas);
        if pans {
            self.place(canvas, view.pan(-PAN_STEP * direction.x, -PAN_STEP * direction.y));
        } else if let Some(next) = self.drawn.neighbour(node, direction) {
            canvas.focus(next);
            let view = view.reveal(self.drawn.nodes[next].extent(), self.frame);
            self.place(canvas, view.within(&self.drawn, self.frame));
        }
    }
}
