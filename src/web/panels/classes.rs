//! An ontology's classes: a tree, a search, and the superclasses of the class that the goal is about.

use yew::prelude::*;

use super::browser::{Listed, Others, PAGE_LENGTH, goals, search_box};
use crate::answer::DeriverName;
use crate::browse::{Branch, Found, Lineage, Path, Source, Topic, TreeRow};
use crate::logic::{ConceptId, Kind};
use crate::numerals::grouped;
use crate::web::dom;
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{awaited, select};
use crate::web::worker::Job;

/// How many children of a class are listed at a time.
const CHILDREN: usize = 100;

#[derive(Clone, Copy, PartialEq)]
enum Hierarchy {
    Classes(Source),
    Individuals,
    Roles,
}

const HIERARCHIES: [(Hierarchy, &str, &str); 4] = [
    (Hierarchy::Classes(Source::Asserted), "asserted", "asserted"),
    (Hierarchy::Classes(Source::Inferred), "inferred", "inferred"),
    (Hierarchy::Individuals, "individuals", "individuals"),
    (Hierarchy::Roles, "roles", "roles"),
];

/// A class that was clicked. It holds until the goal changes.
struct Pick {
    class: ConceptId,
    goal: String,
}

#[component]
pub fn Classes() -> Html {
    let store = use_store();
    let goal = &store.document.query.goal;
    let text = use_state(String::new);
    let hierarchy = use_state(|| HIERARCHIES[0].0);
    let source = if let Hierarchy::Classes(source) = *hierarchy { source } else { Source::Asserted };
    let pick = use_state(|| None::<Pick>);

    let topic = match &*pick {
        Some(pick) if pick.goal == *goal => Topic::Class(pick.class),
        _ => Topic::SubjectOf(goal.clone()),
    };
    let reply: Reply<Option<Lineage>> = use_job(Some(Job::Lineage { source, topic }));
    let lineage = reply.last_value.as_deref().and_then(Option::as_ref);
    let is_searching = !text.trim().is_empty();
    let search = Job::Search { text: (*text).clone(), kind: Some(Kind::Class), limit: PAGE_LENGTH };
    let found: Reply<Vec<Found>> = use_job(is_searching.then_some(search));

    let on_pick = {
        let goal = goal.clone();
        Callback::from(move |class| pick.set(Some(Pick { class, goal: goal.clone() })))
    };
    let path = lineage.map(|lineage| lineage.path.clone()).unwrap_or_default();
    let may_miss_some = store.document.query.deriver != DeriverName::Dl
        && store.ontology.as_ref().is_some_and(|open| open.summary.outside > 0);
    let set_text = text.setter();
    let set_hierarchy = hierarchy.setter();
    html! {
        <>
            <div class="finder">
                {search_box("search", "Name, ID or synonym", &text, move |typed| set_text.set(typed))}
                {select(("Tree", "hierarchy"), HIERARCHIES, *hierarchy, Callback::from(move |chosen| set_hierarchy.set(chosen)))}
            </div>
            if source == Source::Inferred && may_miss_some {
                <p class="note">
                    {"This is what EL finds. "}
                    <button class="link" onclick={store.on(|state, _| state.document.query.deriver = DeriverName::Dl)}>{"Classify with DL"}</button>
                </p>
            }
            if is_searching {
                {awaited(&found, |found| matches(found, path.last().copied(), &on_pick))}
            } else if *hierarchy == Hierarchy::Individuals {
                <Others job={Job::Individuals} />
            } else if *hierarchy == Hierarchy::Roles {
                <Others job={Job::Roles} />
            } else {
                <ClassTree {source} chosen={path} on_pick={&on_pick} />
            }
            if let Some(lineage) = lineage {
                <div class={classes!("lineage", reply.error().is_some().then_some("stale"))} data-testid="superclasses">
                    <p>{"Superclasses of "}<span class="formula">{&lineage.name}</span>{", nearest first"}</p>
                    {goals(&store, &lineage.superclasses, Listed::Superclasses, "No named superclass was found.")}
                </div>
            }
        </>
    }
}

fn matches(found: &[Found], chosen: Option<ConceptId>, on_pick: &Callback<ConceptId>) -> Html {
    if found.is_empty() {
        return html! { <p class="note">{"No class has such a name."}</p> };
    }
    let row = |found: &Found| {
        let class = found.class?;
        Some(html! {
            <li>
                <button aria-current={(chosen == Some(class)).to_string()} onclick={on_pick.reform(move |_| class)}>
                    <span class="formula">{&found.name}</span><small>{&found.also}</small>
                </button>
            </li>
        })
    };
    html! { <ul class="list" data-testid="classes">{for found.iter().filter_map(row)}</ul> }
}

#[derive(PartialEq, Properties)]
struct ClassTreeProps {
    source: Source,
    /// One way down to the chosen class.
    chosen: Path,
    on_pick: Callback<ConceptId>,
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
fn ClassTree(props: &ClassTreeProps) -> Html {
    let opened = use_reducer_eq(|| Opened(vec![Branch { path: Path::new(), listed: CHILDREN }]));
    let list = use_node_ref();
    let chosen = props.chosen.last().copied();
    let reply: Reply<Vec<TreeRow>> =
        use_job(Some(Job::ClassTree { source: props.source, open: opened.0.clone(), chosen }));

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
