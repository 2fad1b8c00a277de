//! The tree of an ontology's classes, as far as it has been opened.

use yew::prelude::*;

use crate::browse::{Branch, Path, Source, TreeRow};
use crate::logic::ConceptId;
use crate::numerals::grouped;
use crate::web::dom;
use crate::web::replies::use_job;
use crate::web::widgets::awaited;
use crate::web::worker::jobs;

/// How many children of a class are listed at a time.
const CHILDREN: usize = 100;

#[derive(PartialEq, Properties)]
pub struct ClassTreeProps {
    pub source: Source,
    /// One way down to the chosen class.
    pub chosen: Path,
    pub on_pick: Callback<ConceptId>,
}

enum Change {
    Toggle(Path),
    ListMore(Path),
    /// Opens all above the end of the path.
    Reveal(Path),
}

#[derive(Clone, PartialEq)]
struct Opened(Vec<Branch>);

impl Opened {
    fn position(&self, path: &[ConceptId]) -> Option<usize> {
        self.0.iter().position(|branch| branch.path == path)
    }

    fn open(&mut self, path: &[ConceptId]) -> &mut Branch {
        let position = self.position(path).unwrap_or_else(|| {
            self.0.push(Branch { path: path.to_vec(), listed: CHILDREN });
            self.0.len() - 1
        });
        &mut self.0[position]
    }
}

impl Reducible for Opened {
    type Action = Change;

    fn reduce(self: std::rc::Rc<Self>, change: Change) -> std::rc::Rc<Self> {
        let mut next = Self::clone(&self);
        match change {
            Change::Toggle(path) => match next.position(&path) {
                Some(position) => _ = next.0.remove(position),
                None => _ = next.open(&path),
            },
            Change::ListMore(path) => next.open(&path).listed += 4 * CHILDREN,
            Change::Reveal(path) => {
                for length in 0..path.len() {
                    next.open(&path[..length]);
                }
            }
        }
        next.into()
    }
}

/// The worker lists only what is opened, so the cost does not grow with the ontology.
#[component]
pub fn ClassTree(props: &ClassTreeProps) -> Html {
    let opened = use_reducer_eq(|| Opened(vec![Branch { path: Path::new(), listed: CHILDREN }]));
    let list = use_node_ref();
    let chosen = props.chosen.last().copied();
    let reply = use_job(Some(jobs::ListClasses { source: props.source, open: opened.0.clone(), chosen }));

    // A class that was picked in the tree is in view already, perhaps under another parent.
    let picked_here = use_mut_ref(|| None);
    let is_to_be_shown = use_mut_ref(|| false);
    use_effect_with(props.chosen.clone(), {
        let opened = opened.dispatcher();
        let picked_here = picked_here.clone();
        let is_to_be_shown = is_to_be_shown.clone();
        move |path| {
            if picked_here.take() != path.last().copied() {
                opened.dispatch(Change::Reveal(path.clone()));
                is_to_be_shown.replace(true);
            }
        }
    });
    use_effect({
        let list = list.clone();
        move || {
            if *is_to_be_shown.borrow() && dom::scroll_to(&list, "[aria-current='true']") {
                is_to_be_shown.replace(false);
            }
        }
    });

    let on_pick = props.on_pick.reform(move |class| {
        picked_here.replace(Some(class));
        class
    });
    let change = {
        let opened = opened.dispatcher();
        Callback::from(move |change| opened.dispatch(change))
    };
    let row = |row: &TreeRow| match row.clone() {
        TreeRow::Class { path, name, has_children, is_inferred } => {
            let class = path[path.len() - 1];
            let is_open = opened.position(&path).is_some();
            let key = format!("{path:?}");
            html! {
                <li {key} aria-level={path.len().to_string()}>
                    {indentation(path.len() - 1)}
                    if has_children {
                        <button class="disclosure" aria-label={format!("Subclasses of {name}")} aria-expanded={is_open.to_string()} onclick={change.reform(move |_| Change::Toggle(path.clone()))} />
                    } else {
                        <span class="leaf" />
                    }
                    <button aria-current={(chosen == Some(class)).to_string()} onclick={on_pick.reform(move |_| class)}>
                        <span class="formula">{name}</span>
                        if is_inferred {
                            <small class="inferred">{"inferred"}</small>
                        }
                    </button>
                </li>
            }
        }
        TreeRow::More { parent, count } => html! {
            <li key={format!("more {parent:?}")}>
                {indentation(parent.len())}
                <span class="leaf" />
                <button class="link" onclick={change.reform(move |_| Change::ListMore(parent.clone()))}>{format!("{} more", grouped(&count.to_string()))}</button>
            </li>
        },
    };
    awaited(
        &reply,
        |rows| html! { <ul ref={list} class="list class-tree" aria-label="Class tree" data-testid="class-tree">{for rows.iter().map(row)}</ul> },
    )
}

fn indentation(depth: usize) -> Html {
    (0..depth).map(|_| html! { <span class="indent" /> }).collect()
}
