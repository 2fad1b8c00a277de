//! One line of the notation in colour.

use std::ops::Range;

use yew::prelude::*;

use crate::layout::sorting::sort_by;
use crate::read::notation::{Lexer, Token};
use crate::teach::sheet::is_prose;

#[derive(PartialEq)]
pub struct Underline {
    pub characters: Range<usize>,
    /// `error` or `warning`.
    pub class: &'static str,
}

#[derive(PartialEq, Properties)]
pub struct LineProps {
    pub text: AttrValue,
    pub is_lit: bool,
    pub is_used: bool,
    /// Errors come first.
    pub faults: Vec<Underline>,
    /// The byte at which to put `anchored`.
    pub anchor: Option<usize>,
    pub anchored: Html,
}

fn class_of(token: Token) -> &'static str {
    match token {
        Token::Word | Token::Quoted | Token::Iri | Token::Unclosed | Token::Unknown => "",
        Token::Comment => "comment",
        Token::Included | Token::Equivalent | Token::Goal => "relation",
        Token::Dot
        | Token::Comma
        | Token::Semicolon
        | Token::Open
        | Token::Close
        | Token::OpenBrace
        | Token::CloseBrace => "",
        _ => "operator",
    }
}

#[component]
pub fn Line(props: &LineProps) -> Html {
    let text = props.text.as_str();
    let byte = |character: usize| text.char_indices().nth(character).map_or(text.len(), |(offset, _)| offset);
    let in_bytes = |own: &Underline| (byte(own.characters.start)..byte(own.characters.end), own.class);
    let faults: Vec<_> = props.faults.iter().map(in_bytes).collect();
    let tokens: Vec<_> = Lexer::new(if is_prose(text) { "" } else { text })
        .map(|(token, bytes)| (class_of(token), bytes))
        .filter(|(class, _)| !class.is_empty())
        .take(400)
        .collect();

    let ranges = tokens.iter().map(|(_, bytes)| bytes).chain(faults.iter().map(|(bytes, _)| bytes));
    let mut cuts: Vec<usize> =
        ranges.flat_map(|bytes| [bytes.start, bytes.end]).chain([0, text.len()]).chain(props.anchor).collect();
    sort_by(&mut cuts, Ord::cmp);
    cuts.dedup();
    let piece = |(index, &start): (usize, &usize)| {
        let piece = &text[start..cuts.get(index + 1).copied().unwrap_or(start)];
        let token = tokens.iter().find(|(_, bytes)| bytes.contains(&start)).map(|(class, _)| *class);
        let marked = faults.iter().find(|(bytes, _)| bytes.contains(&start)).map(|(_, class)| *class);
        html! {
            <>
                if props.anchor == Some(start) {
                    <span class="anchor">{props.anchored.clone()}</span>
                }
                if faults.iter().any(|(bytes, _)| *bytes == (start..start)) {
                    <span class="missing" />
                }
                <span aria-hidden="true" class={classes!(token, marked)}>{piece}</span>
            </>
        }
    };
    html! {
        <div class={classes!("line", props.is_lit.then_some("lit"), props.is_used.then_some("used"), faults.first().map(|(_, class)| format!("has-{class}")))}>
            {for cuts.iter().enumerate().map(piece)}
        </div>
    }
}
