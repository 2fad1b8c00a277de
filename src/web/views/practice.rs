//! Building a proof backwards from the goal.

use std::rc::Rc;

use yew::prelude::*;

use super::inspector::schema;
use crate::answer::Answer;
use crate::calculus;
use crate::engine::Query;
use crate::layout::{Shape, Sketch, SketchVertex, Spotlight};
use crate::teach::{Exercise, Move, Task};
use crate::web::answering::Shown;
use crate::web::dom;
use crate::web::identity::ByIdentity;
use crate::web::jobs::{Reply, use_job};
use crate::web::state::use_store;
use crate::web::widgets::{Look, ProofPane, SharedSketch, awaited, legend, select};
use crate::web::worker::Job;

#[derive(PartialEq, Properties)]
pub struct PracticeProps {
    pub optimum: Option<Shown>,
    /// Whether the page has moved on to a question without an answer, to which no move can be added.
    pub is_stale: bool,
}

#[component]
pub fn PracticeView(PracticeProps { optimum, is_stale }: &PracticeProps) -> Html {
    let store = use_store();
    let picked = use_state(|| None::<usize>);
    let query = Query { bound: String::new(), ..store.document.query.clone() };
    let reply: Reply<Exercise> =
        use_job(optimum.is_some().then(|| Job::Practise { query, moves: store.document.practice.clone() }));
    let sketch = ByIdentity(use_memo(reply.value().cloned(), |exercise| {
        let mut vertices: Vec<SketchVertex> =
            exercise.iter().flat_map(|exercise| &exercise.vertices).map(SketchVertex::from).collect();
        for task in exercise.iter().flat_map(|exercise| &exercise.tasks) {
            vertices[task.vertex].shape = Shape::Open;
        }
        Sketch::new(vertices)
    }));
    let Some(optimum) = optimum else { return super::needs_proof() };

    awaited(&reply, |exercise| {
        let accepted = exercise.accepted;
        let back_to = |count: usize| store.on(move |state, _| state.document.practice.truncate(count));
        let controls = html! {
            <>
                <button disabled={accepted == 0} onclick={back_to(accepted.saturating_sub(1))}>{"Undo"}</button>
                <button disabled={accepted == 0} onclick={back_to(0)}>{"Start again"}</button>
            </>
        };
        if let Some(own) = &exercise.finished {
            return html! {
                <>
                    <div class="actions" inert={*is_stale}><p class="narration" role="status" data-testid="finished">{judge(own, optimum)}</p>{controls}</div>
                    <div class="pair">
                        <ProofPane id="practice" title="Your proof" {sketch} />
                        <ProofPane id="optimum" title={if optimum.optimal { "An optimal proof" } else { "The best proof found" }} sketch={SharedSketch::from(Sketch::of(&optimum.vertices))} />
                    </div>
                </>
            };
        }
        let task = exercise.tasks.iter().find(|task| Some(task.vertex) == *picked).unwrap_or(&exercise.tasks[0]);
        let looks: Rc<[Look]> = (0..exercise.vertices.len())
            .map(|vertex| if vertex == task.vertex { Look::Focus } else { Look::Plain })
            .collect();
        let on_move = store.on(move |state, step| {
            state.document.practice.truncate(accepted);
            state.document.practice.push(step);
        });
        html! {
            <div class="pair">
                <ProofPane id="practice" title="Your proof; dotted sentences are open" {sketch} {looks} spotlight={Spotlight::Vertex(task.vertex)} on_select={move |vertex| picked.set(vertex)} />
                <div class="card aside" inert={*is_stale}>
                    <StepForm key={format!("{accepted} {}", task.vertex)} exercise={exercise.clone()} task={task.clone()} takes_focus={accepted > 0} {on_move} />
                    <div class="actions">{controls}</div>
                </div>
            </div>
        }
    })
}

fn judge(own: &Answer, optimum: &Answer) -> String {
    let name = own.measure.title().to_ascii_lowercase();
    let value = own.value(own.measure);
    let best = optimum.value(own.measure);
    match (value == best, optimum.optimal) {
        (true, true) => format!("Proved, with {name} {value}. That is optimal."),
        (false, true) => format!("Proved, with {name} {value}. The optimum is {best}."),
        (_, false) => format!("Proved, with {name} {value}. The best that the search found is {best}."),
    }
}

#[derive(PartialEq, Properties)]
struct StepFormProps {
    exercise: Rc<Exercise>,
    task: Task,
    takes_focus: bool,
    on_move: Callback<Move>,
}

#[derive(Clone, Default)]
struct Draft {
    rule: usize,
    ticked: Vec<String>,
    typed: String,
    hints: usize,
}

#[component]
fn StepForm(StepFormProps { exercise, task, takes_focus, on_move }: &StepFormProps) -> Html {
    let draft = use_state(Draft::default);
    let form = use_node_ref();
    use_effect_with(*takes_focus, {
        let form = form.clone();
        move |&takes_focus| {
            if takes_focus
                && let Some(form) = form.cast()
                && let Some(menu) = dom::elements(&form, "select").next()
            {
                dom::focus(&menu);
            }
        }
    });
    let change = {
        let draft = draft.clone();
        Callback::from(move |change: Box<dyn FnOnce(&mut Draft)>| {
            let mut next = (*draft).clone();
            change(&mut next);
            draft.set(next);
        })
    };
    let rule = exercise.rules.get(draft.rule).cloned().unwrap_or_default();
    let typed = draft.typed.split(';').map(str::trim).filter(|premise| !premise.is_empty()).map(String::from);
    let step =
        Move { at: task.hint.at, rule: rule.clone(), premises: draft.ticked.iter().cloned().chain(typed).collect() };
    let submit = on_move.reform(move |event: SubmitEvent| {
        event.prevent_default();
        step.clone()
    });
    let candidate = |sentence: &String| {
        let own = sentence.clone();
        let is_ticked = draft.ticked.contains(sentence);
        let tick = change.reform(move |_| {
            let own = own.clone();
            Box::new(
                move |draft| {
                    if is_ticked { draft.ticked.retain(|other| *other != own) } else { draft.ticked.push(own) }
                },
            )
        });
        html! { <label class="check"><input type="checkbox" checked={is_ticked} onchange={tick} /><span class="formula">{sentence}</span></label> }
    };
    let rules = exercise.rules.iter().enumerate().map(|(index, name)| (index, name.clone(), name.clone()));
    let hint = match (draft.hints, &task.hint.premises[..]) {
        (0, _) => None,
        (1, _) => Some(format!("Try {}.", task.hint.rule)),
        (_, []) => Some(format!("Try {}, without premises.", task.hint.rule)),
        (_, premises) => Some(format!("Try {} from {}.", task.hint.rule, premises.join(" and "))),
    };
    html! {
        <form ref={form} onsubmit={submit}>
            <h2 class="heading">{"To prove"}</h2>
            <p class="formula large" data-testid="open">{&exercise.vertices[task.vertex].sentence}</p>
            {select(("By the rule", "rule"), rules, draft.rule, change.reform(|rule| Box::new(move |draft| draft.rule = rule)))}
            {calculus::schema(&exercise.deriver, &rule).map(schema)}
            <fieldset><legend class="heading">{"From the premises"}</legend>{for task.candidates.iter().map(candidate)}</fieldset>
            {legend(&exercise.legend)}
            <input
                aria-label="Other premises"
                placeholder="Others, with ; between them"
                data-testid="premises"
                value={draft.typed.clone()}
                oninput={change.reform(|event: InputEvent| Box::new(move |draft| draft.typed = dom::value(&event)))}
            />
            <div class="footer">
                <div aria-live="polite">
                    if let Some(mistake) = &exercise.mistake {
                        <p class="fault error" data-testid="mistake">{mistake}</p>
                    }
                    if let Some(hint) = hint {
                        <p class="fault warning" data-testid="hint">{hint}</p>
                    }
                </div>
                <div class="actions">
                    <button class="primary" type="submit">{"Apply"}</button>
                    <button type="button" onclick={change.reform(|_| Box::new(|draft| draft.hints += 1))}>{"Hint"}</button>
                </div>
            </div>
        </form>
    }
}
