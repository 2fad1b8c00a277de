//! A proof in a drawing, folded to fit.

use std::rc::Rc;

use yew::prelude::*;

use super::{Action, Drawing, Highlight, Look, Looks};
use crate::layout::{Fold, Sketch, Unfolding, draw_proof};

#[derive(Properties)]
pub struct ProofPaneProps {
    pub id: &'static str,
    pub title: AttrValue,
    pub sketch: Rc<Sketch>,
    /// As in [`Unfolding`]: 0 draws the tree, and by default nothing is split.
    #[prop_or(usize::MAX)]
    pub split_from: usize,
    #[prop_or_default]
    pub highlight: Highlight,
    #[prop_or_default]
    pub glides: bool,
    /// A look for each vertex, for when nothing is highlighted.
    #[prop_or_default]
    pub looks: Option<Rc<[Look]>>,
    #[prop_or_default]
    pub on_highlight: Callback<Highlight>,
    #[prop_or_default]
    pub on_select: Callback<Option<usize>>,
}

impl PartialEq for ProofPaneProps {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.sketch, &other.sketch)
            && (&self.title, self.split_from, self.highlight, &self.looks, &self.on_select)
                == (&other.title, other.split_from, other.highlight, &other.looks, &other.on_select)
    }
}

/// A sketch that is compared by identity.
#[derive(Clone)]
struct Same(Rc<Sketch>);

impl PartialEq for Same {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

#[component]
pub fn ProofPane(props: &ProofPaneProps) -> Html {
    let sketch = Same(props.sketch.clone());
    let frame = use_state_eq(|| (500.0, 500.0));
    let by_hand = use_state(|| None::<(Same, Unfolding)>);
    let fitted = use_memo((sketch.clone(), props.split_from, *frame), |(sketch, split_from, frame)| {
        Unfolding::to_fit(&sketch.0, *split_from, *frame)
    });
    let unfolding = match &*by_hand {
        Some((own, unfolding)) if *own == sketch && unfolding.split_from == props.split_from => unfolding.clone(),
        _ => (*fitted).clone(),
    };
    let scene = use_memo((sketch.clone(), unfolding.clone()), |(sketch, unfolding)| draw_proof(&sketch.0, unfolding));
    let looks = match (&props.looks, props.highlight) {
        (Some(looks), Highlight::None) => Looks::by_vertex(&scene, |vertex| looks[vertex]).without_strays(&scene),
        (_, highlight) => highlight.looks(&sketch.0, &scene),
    };

    let can_unfold = scene.nodes.iter().any(|node| matches!(node.fold, Fold::Closed(_)))
        && (unfolding.depth < usize::MAX || !unfolding.toggled.is_empty());
    let refold = Callback::from(move |unfolding| by_hand.set(Some((sketch.clone(), unfolding))));
    let (on_highlight, on_select, whole) = (
        props.on_highlight.clone(),
        props.on_select.clone(),
        Unfolding { is_narrow: unfolding.is_narrow, ..Unfolding::whole(props.split_from) },
    );
    let on_action = {
        let (scene, refold) = (scene.clone(), refold.clone());
        Callback::from(move |action| {
            let vertex = |node: Option<usize>| node.and_then(|node| scene.nodes.get(node)).map(|node| node.item);
            match action {
                Action::Point(node) => on_highlight.emit(vertex(node).map_or(Highlight::None, Highlight::Vertex)),
                Action::Select(node) => on_select.emit(vertex(node)),
                Action::Fold(node) => {
                    let (mut unfolding, key) = (unfolding.clone(), scene.nodes[node].key);
                    if !unfolding.toggled.remove(&key) {
                        unfolding.toggled.insert(key);
                    }
                    refold.emit(unfolding);
                }
            }
        })
    };
    html! {
        <Drawing id={props.id} title={&props.title} glides={props.glides} follows_focus={props.looks.is_some()} {scene} {looks} {on_action} on_resize={Callback::from(move |size| frame.set(size))}>
            if can_unfold {
                <button class="tool" onclick={refold.reform(move |_| whole.clone())}>{"Unfold"}</button>
            }
        </Drawing>
    }
}
