//! The elements of a drawing: a scrolling box, an SVG in it, and in that a group with the scene.
//!
//! The scene's markup is the one that exports use. Looks and movements change attributes in place, which keeps the
//! focus where it is and large drawings smooth. Along an axis on which the scene is larger than the box, the browser
//! scrolls it. Along the other, the group is translated.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, MouseEvent, SvgElement};
use yew::NodeRef;

use super::highlight::{Look, Looks};
use super::viewport::{Viewport, overflows};
use crate::layout::{Point, Scene, Size};
use crate::web::dom;
use crate::write::svg;

pub struct Canvas {
    scroller: HtmlElement,
    svg: SvgElement,
    content: Element,
}

impl Canvas {
    /// `None` until it has been rendered.
    pub fn of(scroller: &NodeRef) -> Option<Self> {
        let scroller: HtmlElement = scroller.cast()?;
        let svg = scroller.first_element_child()?;
        Some(Self { content: svg.first_element_child()?, svg: svg.unchecked_into(), scroller })
    }

    /// With the scroll bars, so that it does not depend on what is drawn. `None` while it is not displayed.
    pub fn size(&self) -> Option<Size> {
        dom::size_of(&self.scroller)
    }

    pub fn position_of(&self, event: &MouseEvent) -> Point {
        let corner = self.scroller.get_bounding_client_rect();
        Point { x: f64::from(event.client_x()) - corner.left(), y: f64::from(event.client_y()) - corner.top() }
    }

    pub fn capture_pointer(&self, id: i32) {
        let _ = self.svg.set_pointer_capture(id);
    }

    pub fn draw(&self, scene: &Scene) {
        self.content.set_inner_html(&svg::elements(scene, true));
    }

    /// `placed` is how the scene was last placed. The user may have scrolled since.
    pub fn viewport(&self, scene: &Scene, placed: Viewport, frame: Size) -> Viewport {
        let mut view = placed;
        if overflows(view.scale * scene.size.width, frame.width) {
            view.offset.x = -f64::from(self.scroller.scroll_left());
        }
        if overflows(view.scale * scene.size.height, frame.height) {
            view.offset.y = -f64::from(self.scroller.scroll_top());
        }
        view
    }

    pub fn place(&self, scene: &Scene, view: Viewport, frame: Size) {
        let mut translation = view.offset;
        let scrolls_across = self.stretch("width", view.scale * scene.size.width, frame.width);
        let scrolls_down = self.stretch("height", view.scale * scene.size.height, frame.height);
        if scrolls_across {
            self.scroller.set_scroll_left(-view.offset.x.round() as i32);
            translation.x = 0.0;
        }
        if scrolls_down {
            self.scroller.set_scroll_top(-view.offset.y.round() as i32);
            translation.y = 0.0;
        }
        let transform = format!("translate({:.1} {:.1}) scale({:.4})", translation.x, translation.y, view.scale);
        let _ = self.content.set_attribute("transform", &transform);
    }

    /// Makes the SVG as long as the scene where that has to scroll, and says whether it does.
    fn stretch(&self, dimension: &str, extent: f64, room: f64) -> bool {
        let scrolls = overflows(extent, room);
        let length = if scrolls { format!("{extent:.0}px") } else { "100%".into() };
        let _ = self.svg.style().set_property(dimension, &length);
        scrolls
    }

    /// Touches only the elements whose look is not what it was `before`. A plain one has no attribute.
    pub fn set_looks(&self, looks: &Looks, before: &Looks) {
        for (selector, looks, before) in
            [(".node", &looks.nodes, &before.nodes), (".curve", &looks.curves, &before.curves)]
        {
            if looks == before {
                continue;
            }
            for (index, element) in dom::elements(&self.content, selector).enumerate() {
                let look = looks.get(index).copied().unwrap_or_default();
                let _ = match look {
                    _ if look == before.get(index).copied().unwrap_or_default() => continue,
                    Look::Plain => element.remove_attribute("data-look"),
                    _ => element.set_attribute("data-look", look.name()),
                };
            }
        }
    }

    /// Gives the first of `nodes` the attribute as `conclusion`, the others as `premise`, and takes it from the rest.
    pub fn mark_step(&self, attribute: &str, nodes: &[usize]) {
        for (index, element) in dom::elements(&self.content, "[tabindex]").enumerate() {
            let _ = match nodes.iter().position(|&node| node == index) {
                Some(0) => element.set_attribute(attribute, "conclusion"),
                Some(_) => element.set_attribute(attribute, "premise"),
                None => element.remove_attribute(attribute),
            };
        }
    }

    pub fn has_focus(&self) -> bool {
        self.content.matches(":focus-within").unwrap_or(false)
    }

    /// Makes a node the drawing's one tab stop.
    pub fn focus(&self, node: usize) {
        for (index, button) in dom::elements(&self.content, "[tabindex]").enumerate() {
            let _ = button.set_attribute("tabindex", if index == node { "0" } else { "-1" });
            if index == node {
                let _ = button.unchecked_ref::<SvgElement>().focus();
            }
        }
    }

    /// Tells the style sheet how far each node is from the nearest earlier copy of its vertex.
    pub fn glide(&self, before: &Scene, old_view: Viewport, scene: &Scene, view: Viewport) {
        for (node, element) in scene.nodes.iter().zip(dom::elements(&self.content, ".node")) {
            let now = view.project(node.top);
            let copies = before.nodes.iter().filter(|old| old.item == node.item).map(|old| old_view.project(old.top));
            if let Some(old) = copies.min_by_key(|old| old.distance_to(now) as u64) {
                let from = format!("{:.0}px {:.0}px", (old.x - now.x) / view.scale, (old.y - now.y) / view.scale);
                let _ = element.unchecked_ref::<SvgElement>().style().set_property("--from", &from);
            }
        }
        let _ = self.content.set_attribute("class", "gliding");
    }
}
