//! What stands in place of the drawings when the goal has no proof.

use std::rc::Rc;

use yew::prelude::*;

use crate::answer::Status;
use crate::engine::Countermodel;
use crate::layout::{Junction, Scene, Shape, draw_graph};
use crate::numerals::counted;
use crate::web::app::Shown;
use crate::web::state::use_store;
use crate::web::widgets::{Drawing, Look, Looks, awaited, sentence_case};
use crate::web::worker::{Job, Reply, use_job};

#[derive(PartialEq, Properties)]
pub struct RefutationProps {
    pub shown: Shown,
    pub is_current: bool,
}

fn draw(model: &Countermodel) -> Scene {
    let text =
        |(name, labels): &(String, String)| if labels.is_empty() { name.clone() } else { format!("{name}\n{labels}") };
    let texts: Vec<String> = model.elements.iter().map(text).collect();
    let vertices: Vec<_> = texts.iter().map(|text| (text.as_str(), Shape::Element)).collect();
    let arrows = model.arrows.iter().map(|(from, label, to)| Junction {
        label,
        sources: std::slice::from_ref(from),
        target: *to,
    });
    let mut scene = draw_graph(&vertices, &arrows.collect::<Vec<_>>(), true);
    scene.nodes[0].note = Some("★".into());
    scene
}

#[component]
pub fn Refutation(RefutationProps { shown, is_current }: &RefutationProps) -> Html {
    let store = use_store();
    let is_refuted = shown.status == Status::NotEntailed;
    let reply: Reply<Option<Countermodel>> =
        use_job((is_refuted && *is_current).then(|| Job::Countermodel(store.document.query.clone())));
    let model = reply.value().and_then(|model| model.as_ref().as_ref()).filter(|_| !reply.is_working);
    let title = match (is_refuted, shown.caveats.is_empty()) {
        (true, true) => "Not entailed",
        (true, false) => "Not entailed by the axioms as read",
        (false, _) => "No answer",
    };
    let explain = |found: &Rc<Option<Countermodel>>| match (model, found.is_some()) {
        (Some(Countermodel { sides: Some((sub, sup)), elements, .. }), _) => html! {
            <p>
                {"The model satisfies every axiom as read, yet its element "}<span class="formula">{&elements[0].0}</span>{" (★) is in "}
                <span class="formula">{sub}</span>{" and not in "}<span class="formula">{sup}</span>{"."}
            </p>
        },
        (Some(_), _) => html! { <p>{"The model satisfies every axiom as read, but not the goal."}</p> },
        (None, true) => Html::default(),
        (None, false) => html! { <p>{"No countermodel was found."}</p> },
    };
    let drawing = model.map(|model| {
        let scene = Rc::new(draw(model));
        let looks =
            Looks::by_item(&scene, |element| if element == 0 { Look::Focus } else { Look::Plain }, |_| Look::Plain);
        let title = if model.is_whole {
            "Countermodel".into()
        } else {
            format!("Countermodel: the part around ★, of {}", counted(model.size, "element"))
        };
        html! { <Drawing id="countermodel" {title} {scene} {looks} /> }
    });
    html! {
        <div class="pair refutation">
            <div class="verdict" tabindex="0">
                <h2>{title}</h2>
                <p class="formula large">{&shown.goal}</p>
                if let Some(reason) = &shown.reason {
                    <p>{sentence_case(reason)}{"."}</p>
                }
                {awaited(&reply, explain)}
                if !shown.caveats.is_empty() {
                    <p class="note">{"The goal may still follow from what was left out:"}</p>
                    <ul>{for shown.caveats.iter().map(|caveat| html! { <li>{caveat}</li> })}</ul>
                }
            </div>
            {drawing.unwrap_or_default()}
        </div>
    }
}
