//! Proofs, structures and models, each laid out for the frame that its drawing turns out to have.

use std::rc::Rc;

use yew::prelude::*;

use super::drawing::{Action, Drawing};
use super::highlight::{Highlight, Look, Looks};
use crate::answer::Countermodel;
use crate::layout::{
    Copies, Distance, Fold, Frame, Graph, Node, Plan, Scene, Shape, Size, Sketch, Spotlight, Unfolding, draw_model,
};
use crate::numerals::counted;
use crate::web::identity::ByIdentity;
use crate::web::state::use_store;

struct Framing {
    /// `None` until the drawing has been measured.
    frame: Option<Frame>,
    on_resize: Callback<Size>,
}

#[hook]
fn use_framing(distance: Distance) -> Framing {
    let store = use_store();
    let size = use_state_eq(|| None);
    let on_resize = use_callback(size.setter(), |size, set_size| set_size.set(Some(size)));
    let distance = if store.is_presenting { Distance::Hall } else { distance };
    Framing { frame: size.map(|size| Frame { size, distance, layout: store.document.layout }), on_resize }
}

pub type SharedSketch = ByIdentity<Sketch>;

#[derive(PartialEq, Properties)]
pub struct ProofPaneProps {
    pub id: &'static str,
    pub title: AttrValue,
    pub sketch: SharedSketch,
    #[prop_or_default]
    pub copies: Copies,
    #[prop_or_default]
    pub distance: Distance,
    #[prop_or_default]
    pub highlight: Highlight,
    /// A look for each vertex, for when nothing is highlighted.
    #[prop_or_default]
    pub looks: Option<Rc<[Look]>>,
    #[prop_or_default]
    pub spotlight: Option<Spotlight>,
    /// As for a [`Drawing`].
    #[prop_or_default]
    pub step_attribute: Option<&'static str>,
    #[prop_or_default]
    pub glides: bool,
    #[prop_or_default]
    pub on_highlight: Callback<Highlight>,
    #[prop_or_default]
    pub on_select: Callback<Option<usize>>,
}

/// What the user has folded and unfolded in one sketch.
struct Refolded {
    sketch: SharedSketch,
    unfolding: Unfolding,
}

#[component]
pub fn ProofPane(props: &ProofPaneProps) -> Html {
    let Framing { frame, on_resize } = use_framing(props.distance);
    let sketch = &props.sketch;
    let refolded = use_state(|| None::<Refolded>);
    let plan = use_memo((sketch.clone(), props.copies, frame), |(sketch, copies, frame)| {
        frame.map(|frame| Plan::new(sketch, *copies, frame))
    });
    let unfolding = match (&*refolded, &*plan) {
        (Some(own), _) if own.sketch == *sketch && own.unfolding.copies == props.copies => own.unfolding.clone(),
        (_, Some(plan)) => plan.unfolding.clone(),
        _ => Unfolding::whole(sketch, props.copies),
    };
    // Whoever unfolds all wants no row left out.
    let whole = Unfolding::whole(sketch, props.copies);
    let spotlight = match props.spotlight {
        Some(Spotlight::Some(_)) if unfolding == whole => None,
        ref own => own.clone(),
    };
    let scene =
        use_memo((sketch.clone(), plan, unfolding.clone(), spotlight), |(sketch, plan, unfolding, spotlight)| {
            match &**plan {
                Some(plan) => plan.draw(sketch, unfolding, spotlight.as_ref()),
                None => Scene::default(),
            }
        });
    let looks = match (&props.looks, props.highlight) {
        _ if scene.nodes.is_empty() => Looks::default(),
        (Some(looks), Highlight::None) if props.copies == Copies::All => {
            Looks::by_vertex(&scene, |vertex| looks[vertex]).without_strays(&scene)
        }
        (Some(looks), Highlight::None) => Looks::by_vertex(&scene, |vertex| looks[vertex]),
        (_, highlight) => highlight.looks(sketch, &scene),
    };

    let hides_some = |node: &Node| {
        matches!(node.fold, Fold::Closed(_)) || node.shape == Shape::Gap && props.step_attribute.is_none()
    };
    let can_unfold = unfolding != whole && scene.nodes.iter().any(hides_some);
    let refold = {
        let sketch = sketch.clone();
        Callback::from(move |unfolding| refolded.set(Some(Refolded { sketch: sketch.clone(), unfolding })))
    };
    let on_action = {
        let scene = scene.clone();
        let refold = refold.clone();
        let on_highlight = props.on_highlight.clone();
        let on_select = props.on_select.clone();
        Callback::from(move |action| {
            let vertex =
                |node: Option<usize>| Some(scene.nodes.get(node?).filter(|node| node.shape != Shape::Gap)?.item);
            match action {
                Action::Point(node) => on_highlight.emit(vertex(node).map_or(Highlight::None, Highlight::Vertex)),
                Action::Select(node) => on_select.emit(vertex(node)),
                Action::Fold(node) => {
                    let mut unfolding = unfolding.clone();
                    unfolding.toggle(scene.nodes[node].key);
                    refold.emit(unfolding);
                }
            }
        })
    };
    let is_part = scene.nodes.first().is_some_and(|root| root.item != sketch.sink());
    let title = if is_part { format!("{}: the part above this step", props.title).into() } else { props.title.clone() };
    html! {
        <Drawing id={props.id} {title} glides={props.glides} step_attribute={props.step_attribute} {scene} {looks} {on_action} {on_resize}>
            if can_unfold {
                <button class="tool" onclick={refold.reform(move |_| whole.clone())}>{"Unfold"}</button>
            }
        </Drawing>
    }
}

#[derive(PartialEq, Properties)]
pub struct GraphPaneProps {
    pub id: &'static str,
    pub title: AttrValue,
    pub graph: Rc<Graph>,
    pub vertex_looks: Rc<[Look]>,
    pub junction_looks: Rc<[Look]>,
    #[prop_or_default]
    pub distance: Distance,
    #[prop_or_default]
    pub children: Html,
}

#[component]
pub fn GraphPane(props: &GraphPaneProps) -> Html {
    let Framing { frame, on_resize } = use_framing(props.distance);
    let scene = use_memo((props.graph.clone(), frame), |(graph, frame)| {
        frame.map(|frame| graph.draw(frame)).unwrap_or_default()
    });
    let looks = Looks::by_item(&scene, |vertex| props.vertex_looks[vertex], |junction| props.junction_looks[junction]);
    html! { <Drawing id={props.id} title={&props.title} {scene} {looks} {on_resize}>{props.children.clone()}</Drawing> }
}

#[derive(PartialEq, Properties)]
pub struct ModelPaneProps {
    pub model: Countermodel,
    #[prop_or("Countermodel")]
    pub title: &'static str,
}

#[component]
pub fn ModelPane(ModelPaneProps { model, title }: &ModelPaneProps) -> Html {
    let Framing { frame, on_resize } = use_framing(Distance::Desk);
    let scene = use_memo((model.clone(), frame), |(model, frame)| match frame {
        Some(_) => draw_model(model, *frame),
        None => Scene::default(),
    });
    let look = |element| if element == 0 && model.has_witness() { Look::Focus } else { Look::Plain };
    let looks = Looks::by_item(&scene, look, |_| Look::Plain);
    let title = if model.is_whole {
        (*title).into()
    } else {
        format!("{title}: the part around ★, of {}", counted(model.size, "element"))
    };
    html! { <Drawing id="countermodel" {title} {scene} {looks} {on_resize} /> }
}
