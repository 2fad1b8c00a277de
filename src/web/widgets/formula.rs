//! Sentences outside drawings.

use yew::prelude::*;

use crate::answer::{AnswerVertex, FreshName};

/// With its helper names underlined.
pub fn sentence(vertex: &AnswerVertex) -> Html {
    let mut cuts = vec![0];
    for &(start, end) in &vertex.helpers {
        cuts.extend([start, end]);
    }
    cuts.push(usize::MAX);
    let piece = |(index, ends): (usize, &[usize])| {
        let text: String = vertex.sentence.chars().take(ends[1]).skip(ends[0]).collect();
        html! { <span class={classes!((index % 2 == 1).then_some("helper"))}>{text}</span> }
    };
    cuts.windows(2).enumerate().map(piece).collect()
}

/// What each fresh name stands for.
pub fn legend(names: &[FreshName]) -> Html {
    html! {
        if !names.is_empty() {
            <ul class="fresh formula" tabindex="0" aria-label="Fresh names" data-testid="fresh-names">
                for FreshName { name, meaning } in names {
                    <li><b>{name}</b><span class="note">{" stands for "}</span>{meaning}</li>
                }
            </ul>
        }
    }
}
