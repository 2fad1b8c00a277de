//! An ontology's names: a tree, a search, and the superclasses of the class that the goal is about.

use yew::prelude::*;

use super::browser::{Entailments, Listed, PAGE_LENGTH, goals, search_box};
use super::class_tree::ClassTree;
use crate::answer::DeriverName;
use crate::browse::{Found, Lineage, Matches, Source, Topic};
use crate::logic::{ConceptId, Kind};
use crate::numerals::grouped;
use crate::web::replies::{Reply, use_job, use_job_on};
use crate::web::state::{Store, use_store};
use crate::web::widgets::{awaited, select};
use crate::web::worker::Bridge;
use crate::web::worker::jobs::{self, About};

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

#[derive(PartialEq, Properties)]
pub struct ClassesProps {
    /// The worker that classifies in DL. That can take minutes, in which the search and the proofs go on.
    pub classifier: Bridge,
}

#[component]
pub fn Classes(ClassesProps { classifier }: &ClassesProps) -> Html {
    let store = use_store();
    let goal = &store.document.query.goal;
    let text = use_state(String::new);
    let hierarchy = use_state(|| HIERARCHIES[0].0);
    let source = if let Hierarchy::Classes(source) = *hierarchy { source } else { Source::Asserted };
    let pick = use_state(|| None::<Pick>);

    let is_slow = source == Source::Inferred && store.document.query.deriver == DeriverName::Dl;
    let classify = jobs::ListClasses { source, open: Vec::new(), chosen: None };
    let classification = use_job_on(classifier, is_slow.then_some(classify));
    let is_classified = classification.finished_value().is_some();
    let is_pending = is_slow && !is_classified;
    let bridge = if is_classified { classifier } else { &store.bridge };

    let topic = match &*pick {
        Some(pick) if pick.goal == *goal => Topic::Class(pick.class),
        _ => Topic::SubjectOf(goal.clone()),
    };
    let placed_in = if is_pending { Source::Asserted } else { source };
    let reply = use_job_on(bridge, Some(jobs::ListSuperclasses { source: placed_in, topic }));
    let lineage = reply.last_value.as_deref().and_then(Option::as_ref);
    let is_searching = !text.trim().is_empty();
    let found =
        use_job(is_searching.then(|| jobs::SearchNames { text: (*text).clone(), kind: None, limit: PAGE_LENGTH }));

    let on_pick = {
        let goal = goal.clone();
        Callback::from(move |class| pick.set(Some(Pick { class, goal: goal.clone() })))
    };
    let on_match = {
        let on_pick = on_pick.clone();
        let set_text = text.setter();
        let set_hierarchy = hierarchy.setter();
        Callback::from(move |found: Found| match found.class {
            Some(class) if found.kind == Kind::Class => on_pick.emit(class),
            _ => {
                set_text.set(String::new());
                set_hierarchy.set(if found.kind == Kind::Individual {
                    Hierarchy::Individuals
                } else {
                    Hierarchy::Roles
                });
            }
        })
    };
    let path = lineage.map(|lineage| lineage.path.clone()).unwrap_or_default();
    let may_miss_some = store.document.query.deriver != DeriverName::Dl
        && store.ontology.as_ref().is_some_and(|open| open.summary.outside > 0);
    let set_text = text.setter();
    let set_hierarchy = hierarchy.setter();
    let list = match *hierarchy {
        _ if is_searching => awaited(&found, |found| matches(found, path.last().copied(), &on_match)),
        Hierarchy::Individuals => html! { <Entailments about={About::Individuals} /> },
        Hierarchy::Roles => html! { <Entailments about={About::Roles} /> },
        Hierarchy::Classes(_) if is_pending => on_worker(&store, classifier, pending(&classification)),
        Hierarchy::Classes(_) => on_worker(&store, bridge, html! { <ClassTree {source} chosen={path} {on_pick} /> }),
    };
    html! {
        <>
            <div class="finder">
                {search_box("search", "Name, ID or synonym", &text, move |typed| set_text.set(typed))}
                {select(("Tree", "hierarchy"), HIERARCHIES, *hierarchy, Callback::from(move |chosen| set_hierarchy.set(chosen)))}
            </div>
            <div class="hierarchy">
                <div class="names">
                    if source == Source::Inferred && may_miss_some && lineage.is_none_or(|own| own.doubt.is_none()) {
                        <p class="note">{"This is what EL finds. "}{switch_to_dl(&store, "Classify with DL")}</p>
                    }
                    {list}
                </div>
                if let Some(lineage) = lineage {
                    {superclasses(&store, lineage, source, reply.error().is_some())}
                }
            </div>
        </>
    }
}

fn on_worker(store: &Store, bridge: &Bridge, content: Html) -> Html {
    html! { <ContextProvider<Store> context={store.with_bridge(bridge.clone())}>{content}</ContextProvider<Store>> }
}

fn pending<T>(classification: &Reply<T>) -> Html {
    html! {
        <div class="list pending" data-testid="classifying">
            <p class="note">{"DL has not classified this ontology yet. Meanwhile you can search it, and prove goals."}</p>
            {awaited(classification, |_| Html::default())}
        </div>
    }
}

fn switch_to_dl(store: &Store, label: &'static str) -> Html {
    html! { <button class="link" onclick={store.on(|state, _| state.document.query.deriver = DeriverName::Dl)}>{label}</button> }
}

fn superclasses(store: &Store, lineage: &Lineage, source: Source, is_stale: bool) -> Html {
    html! {
        <div class={classes!("lineage", is_stale.then_some("stale"))} data-testid="superclasses">
            <p>{"Superclasses of "}<span class="formula">{&lineage.name}</span>{", nearest first"}</p>
            {goals(store, &lineage.superclasses, Listed::Superclasses, "No named superclass was found.")}
            if lineage.unlisted > 0 {
                <p>{format!("There are {} more.", grouped(&lineage.unlisted.to_string()))}</p>
            }
            if let Some(doubt) = &lineage.doubt {
                <p data-testid="incomplete" title={format!("More may follow from {doubt}.")}>
                    {"This may be incomplete. "}
                    if store.document.query.deriver != DeriverName::Dl {
                        {switch_to_dl(store, if source == Source::Inferred { "Classify with DL" } else { "Ask DL" })}
                    }
                </p>
            }
        </div>
    }
}

fn matches(matches: &Matches, chosen: Option<ConceptId>, on_match: &Callback<Found>) -> Html {
    if matches.found.is_empty() {
        return html! { <p class="note">{"Nothing has such a name."}</p> };
    }
    let row = |found: &Found| {
        let kind = match found.kind {
            Kind::Class => "",
            Kind::Individual => " individual",
            _ => " role",
        };
        let is_current = found.class.is_some() && found.class == chosen;
        let own = found.clone();
        html! {
            <li>
                <button aria-current={is_current.to_string()} onclick={on_match.reform(move |_| own.clone())}>
                    <span class="formula">{&found.name}</span><small>{&found.also}<i>{kind}</i></small>
                </button>
            </li>
        }
    };
    html! {
        <>
            if matches.total > matches.found.len() {
                <p class="note" data-testid="match-count">
                    {format!("The closest {} of {} matches. Type more to narrow them.", matches.found.len(), grouped(&matches.total.to_string()))}
                </p>
            }
            <ul class="list" data-testid="classes">{for matches.found.iter().map(row)}</ul>
        </>
    }
}
