//! From Evee's syntax to the notation.

use super::tokens::{is_evee, names, symbols};
use crate::logic::{Kind, Terms};

const TOP_ROLE: &str = "owl:topObjectProperty";

impl Terms {
    /// Learns the names of a sentence, so that none is shortened to look like another. All count as classes.
    pub fn add_evee_names(&mut self, text: &str) {
        for (form, name) in names(text) {
            self.names.intern(Kind::Class, form, &name);
        }
    }

    /// Respells a sentence symbol by symbol, so that it works for any logic. Text in another syntax stays as it is.
    pub fn evee_to_notation(&self, text: &str) -> String {
        if !is_evee(text) {
            return text.to_owned();
        }
        let symbols = with_comma(with_inverse_marks(symbols(text.trim())));
        let is_role_inclusion = symbols.contains(&"<r");
        let mut notation = String::from(if is_role_inclusion && !symbols.contains(&"o") { "role " } else { "" });
        for (index, &symbol) in symbols.iter().enumerate() {
            let mut later = symbols[index + 1..].iter().copied().filter(|later| !later.trim().is_empty());
            let next = later.next().unwrap_or_default();
            let is_before_role = next.starts_with(['<', '(']) || next == "TOP";
            let is_argument = index == 2 && matches!(symbols[0], "func" | "trans" | "domain" | "range");
            notation += &match symbol {
                "<=" | "<r" => "⊑".into(),
                "=" if is_number(next) => "=".into(),
                "=" | "=r" => "≡".into(),
                ">=" => "≥".into(),
                "=<" => "≤".into(),
                "n" => "⊓".into(),
                "u" => "⊔".into(),
                "o" => "∘".into(),
                "-" => "¬".into(),
                "^-" => "⁻".into(),
                "E" if is_before_role => "∃".into(),
                "A" if is_before_role => "∀".into(),
                "trans" => "transitive".into(),
                "func" => "functional".into(),
                "TOP" if is_role_inclusion || is_argument || matches!(next, "." | "^-") => TOP_ROLE.into(),
                "TOP" | "<http://www.w3.org/2002/07/owl#Thing>" => "⊤".into(),
                "BOTTOM" | "<http://www.w3.org/2002/07/owl#Nothing>" => "⊥".into(),
                _ if is_number(symbol) && is_before_role && symbols[index + 1] == next => format!("{symbol} "),
                _ => self.evee_name_in_notation(symbol).unwrap_or_else(|| symbol.to_owned()),
            };
        }
        notation
    }

    fn evee_name_in_notation(&self, symbol: &str) -> Option<String> {
        let (form, text) = names(symbol).next()?;
        Some(self.names.spell(self.names.find(Kind::Class, form, &text)?))
    }
}

fn is_number(symbol: &str) -> bool {
    symbol.parse::<u32>().is_ok()
}

/// `(<r>)^-1` and `inv(<r>)` become `<r>^-`.
fn with_inverse_marks(symbols: Vec<&str>) -> Vec<&str> {
    let mut marked: Vec<&str> = Vec::new();
    for symbol in symbols {
        // Spaces inside the brackets of a role mean nothing, and would hide its shape.
        let is_space = |symbol: &str| symbol.trim().is_empty();
        if is_space(symbol) && matches!(marked.last(), Some(&("(" | "inv"))) {
            continue;
        }
        while symbol == ")" && marked.pop_if(|last| is_space(last)).is_some() {}
        marked.push(symbol);
        let (length, inverted) = match marked[..] {
            [.., "inv", "(", role, ")"] | [.., "(", role, ")", "^-1"] => (4, vec![role, "^-"]),
            [.., "inv", "(", role, "^-", ")"] | [.., "(", role, "^-", ")", "^-1"] => (5, vec![role]),
            [.., "^-1"] => (1, vec!["^-"]),
            _ => continue,
        };
        marked.splice(marked.len() - length.., inverted);
    }
    marked
}

/// `domain(<r>) = <C>` becomes `domain(<r>, <C>)`, and so for a range.
fn with_comma(mut symbols: Vec<&str>) -> Vec<&str> {
    if matches!(symbols[..], ["domain" | "range", "(", ..])
        && let Some(close) = symbols.iter().position(|&symbol| symbol == ")")
        && let Some(equals) = symbols[close + 1..].iter().position(|symbol| !symbol.trim().is_empty())
        && symbols[close + 1 + equals] == "="
    {
        symbols.splice(close..=close + 1 + equals, [","]);
        symbols.push(")");
    }
    symbols
}
