//! The form for one move.

use std::rc::Rc;

use yew::prelude::*;

use super::axioms::{Picks, toggle};
use super::exercise::feedback_text;
use super::rules::rule_choice;
use crate::numerals::listed;
use crate::read::notation::{Lexer, Token};
use crate::teach::practice::{Board, Exercise, Move, MoveForm};
use crate::web::dom;
use crate::web::widgets::{Field, Palette, legend};

#[derive(Clone, PartialEq)]
pub enum Target {
    /// Backwards, from the open sentence with this number.
    Open { number: usize, hint: Option<Move> },
    /// Forwards, to a sentence that the student types.
    New,
}

#[derive(PartialEq, Properties)]
pub struct StepFormProps {
    pub exercise: Rc<Exercise>,
    pub target: Target,
    /// As the student has filled it, if they have begun to.
    pub form: Option<MoveForm>,
    /// The next move, if it has not been accepted. An untouched form starts from that.
    pub refused: Option<Move>,
    pub on_fill: Callback<MoveForm>,
    pub on_move: Callback<Move>,
    /// What stands above the fields, and further buttons.
    pub heading: Html,
    pub controls: Html,
}

impl StepFormProps {
    fn filled(&self, board: &Board) -> MoveForm {
        let blank = MoveForm { after: board.accepted, ..MoveForm::default() };
        match (&self.form, &self.refused) {
            (Some(form), _) => form.clone(),
            (None, Some(step)) if self.target.is_that_of(step) => MoveForm {
                rule: Some(step.rule.clone()),
                typed: step.premises.join("; "),
                conclusion: step.conclusion.clone().unwrap_or_default(),
                ..blank
            },
            (None, _) => blank,
        }
    }
}

fn to_move(form: &MoveForm, rule: &str, target: &Target) -> Move {
    let premises = [form.ticked.clone(), sentences_in(&form.typed)].concat();
    match target {
        Target::Open { number, .. } => Move { at: *number, rule: rule.into(), premises, conclusion: None },
        Target::New => Move { at: 0, rule: rule.into(), premises, conclusion: Some(form.conclusion.clone()) },
    }
}

impl Target {
    fn is_that_of(&self, step: &Move) -> bool {
        match self {
            Self::Open { number, .. } => step.conclusion.is_none() && step.at == *number,
            Self::New => step.conclusion.is_some(),
        }
    }
}

/// They are separated by `;`, or by a `,` outside brackets. Either may also stand in a quoted name.
fn sentences_in(typed: &str) -> Vec<String> {
    let mut sentences = Vec::new();
    let mut start = 0;
    let mut depth = 0;
    for (token, bytes) in Lexer::new(typed) {
        match token {
            Token::Open | Token::OpenBrace => depth += 1,
            Token::Close | Token::CloseBrace => depth -= 1,
            Token::Comma if depth > 0 => {}
            Token::Comma | Token::Semicolon => {
                sentences.push(typed[start..bytes.start].trim().to_owned());
                start = bytes.end;
            }
            _ => {}
        }
    }
    sentences.push(typed[start..].trim().to_owned());
    sentences.retain(|sentence| !sentence.is_empty());
    sentences
}

fn hint_text(step: &Move, level: usize) -> String {
    let rule = &step.rule;
    let to = step.conclusion.as_ref().map(|conclusion| format!(" to get {conclusion}")).unwrap_or_default();
    match level {
        1 => format!("Try {rule}{to}."),
        _ if step.premises.is_empty() => format!("Try {rule}{to}, without premises."),
        _ => format!("Try {rule}{to}, from {}.", listed(step.premises.iter().cloned(), "and")),
    }
}

fn on_field<E>(props: &StepFormProps, filled: &MoveForm, fill: impl Fn(&mut MoveForm, E) + 'static) -> Callback<E> {
    let filled = filled.clone();
    props.on_fill.reform(move |event| {
        let mut next = filled.clone();
        fill(&mut next, event);
        next
    })
}

#[component]
pub fn StepForm(props: &StepFormProps) -> Html {
    let StepFormProps { exercise, target, heading, controls, .. } = props;
    let board = exercise.board.as_ref().expect("it is shown for a board");
    let filled = props.filled(board);
    let chosen = board.rules.iter().position(|rule| Some(rule) == filled.rule.as_ref());
    let rule = chosen.unwrap_or(board.first_rule);
    // Each request tells more.
    let hints = use_state_eq(|| 0);
    use_effect_with(target.clone(), {
        let set_hints = hints.setter();
        move |_| set_hints.set(0)
    });
    let hints_given = *hints;
    let step = to_move(&filled, board.rules.get(rule).map_or("", String::as_str), target);
    // The second half of a double click finds the next form, in which nothing has been done.
    let is_untouched = chosen.is_none() && step.premises.is_empty() && filled.conclusion.is_empty();
    let on_move = props.on_move.clone();
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        if !is_untouched {
            on_move.emit(step.clone());
        } else if let Some(field) = dom::find("#conclusion, #premises") {
            dom::focus(&field);
        }
    };
    let rules = board.rules.clone();
    let on_rule = on_field(props, &filled, move |filled, rule: usize| filled.rule = rules.get(rule).cloned());
    let hint = match target {
        Target::Open { hint, .. } => hint,
        Target::New => &board.hint_forwards,
    };
    let on_toggle = on_field(props, &filled, |filled, sentence| toggle(&mut filled.ticked, sentence));
    html! {
        <form class="card aside" onsubmit={submit}>
            <div class="columns">
                <div>
                    {heading.clone()}
                    <div class="slot">
                        if *target == Target::New {
                            <label class="heading" for="conclusion">{"Conclusion"}</label>
                            <Field id="conclusion" placeholder="A ⊑ ∃r.B, or A <= r some B" value={filled.conclusion.clone()} faults={Vec::new()}
                                on_input={on_field(props, &filled, |filled, text| filled.conclusion = text)} />
                        }
                    </div>
                    {rule_choice(&exercise.deriver, board, rule, on_rule)}
                    <label class="heading" for="premises">{"Premises"}</label>
                    <Field id="premises" placeholder="Tick them, or type them with ; between" value={filled.typed.clone()} faults={Vec::new()}
                        on_input={on_field(props, &filled, |filled, text| filled.typed = text)} />
                    <Palette fields={&["premises", "conclusion"][..]} is_skipped_by_tab=true />
                </div>
                <div>
                    <div class="slot">
                        if !board.derived.is_empty() {
                            <Picks title="What you have derived" sentences={board.derived.clone()} picked={filled.ticked.clone()} on_toggle={&on_toggle} />
                        }
                    </div>
                    <Picks title="Axioms" sentences={exercise.axioms.clone()} picked={filled.ticked.clone()} {on_toggle} />
                    {legend(&board.legend)}
                </div>
            </div>
            <div class="footer">
                <div aria-live="polite">
                    if let Some(mistake) = &board.mistake {
                        <p class="fault error" data-testid="mistake">{feedback_text(mistake)}</p>
                    }
                    if let Some(step) = hint && hints_given > 0 {
                        <p class="fault warning" data-testid="hint">{hint_text(step, hints_given)}</p>
                    }
                </div>
                <div class="actions">
                    <button class="primary" type="submit">{"Apply"}</button>
                    if hint.is_some() {
                        <button type="button" onclick={move |_| hints.set(hints_given + 1)}>{"Hint"}</button>
                    }
                    {controls.clone()}
                </div>
            </div>
        </form>
    }
}
