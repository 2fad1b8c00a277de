//! The choice of a rule, with its schema at hand.

use yew::prelude::*;

use crate::calculus::{self, described};
use crate::teach::practice::Board;
use crate::web::views::inspector::schema;
use crate::web::widgets::select;

/// `chosen` is a position in the board's rules, which are those of the calculus with the name `deriver`.
pub fn rule_choice(deriver: &str, board: &Board, chosen: usize, on_choose: Callback<usize>) -> Html {
    let Board { rules, lettering, .. } = board;
    let option = |(position, name): (usize, &String)| {
        let title = match calculus::schema(deriver, name) {
            Some(own) if own.premises.is_empty() => format!("{name}:  {}", lettering.apply(own.conclusion)),
            Some(own) => format!(
                "{name}:  {}  from  {}",
                lettering.apply(own.conclusion),
                lettering.apply(&own.premises.join(",  "))
            ),
            None => name.clone(),
        };
        (position, name.clone(), title)
    };
    html! {
        <>
            {select(("Rule", "rule"), rules.iter().enumerate().map(option), chosen, on_choose)}
            if let Some(rule) = rules.get(chosen).and_then(|name| calculus::schema(deriver, name)) {
                <div class="schema" data-testid="schema">
                    {schema(rule, lettering)}
                    <p class="note"><b>{described(deriver).map(|own| own.title)}{": "}</b>{lettering.apply(rule.wording)}{" "}{rule.side_condition.map(|condition| lettering.apply(condition))}</p>
                </div>
            }
        </>
    }
}
