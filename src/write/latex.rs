//! What the two LaTeX formats share: text that pdflatex can set, and the document around it.

use crate::logic::spelling::{is_invisible, subscript_digit};
use crate::unicode::{decomposed, normalised};

const SYMBOLS: &[(char, &str)] = &[
    ('⊑', r"\sqsubseteq"),
    ('≡', r"\equiv"),
    ('⊓', r"\sqcap"),
    ('⊔', r"\sqcup"),
    ('∃', r"\exists"),
    ('∀', r"\forall"),
    ('⊤', r"\top"),
    ('⊥', r"\bot"),
    ('¬', r"\neg"),
    ('∘', r"\circ"),
    ('≥', r"\geq"),
    ('≤', r"\leq"),
    ('∅', r"\emptyset"),
    ('⁻', "^-"),
    ('⁺', "^+"),
    ('°', r"^\circ"),
    ('★', r"\star"),
    ('×', r"\times"),
    ('−', "-"),
    ('≠', r"\neq"),
    ('∈', r"\in"),
    ('⊆', r"\subseteq"),
    ('⊨', r"\models"),
    ('→', r"\to"),
    ('⇒', r"\Rightarrow"),
    ('⊢', r"\vdash"),
    ('⋢', r"\not\sqsubseteq"),
    ('∉', r"\notin"),
    ('′', "'"),
    ('ϕ', r"\phi"),
    ('ℰ', r"\mathcal{E}"),
    ('ℒ', r"\mathcal{L}"),
    ('ℐ', r"\mathcal{I}"),
    ('𝒜', r"\mathcal{A}"),
    ('𝒞', r"\mathcal{C}"),
    ('𝒯', r"\mathcal{T}"),
    ('…', r"\ldots"),
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
    ('\\', r"\backslash"),
    ('{', r"\{"),
    ('}', r"\}"),
    ('µ', r"\mu"),
    ('ο', "o"),
];
const GREEK: &str = "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma sigma \
                     tau upsilon varphi chi psi omega";

/// From Α to Ω. TeX has no command for a capital that looks like a Latin one, and sets that letter upright.
const GREEK_CAPITALS: &str =
    r"A B \Gamma \Delta E Z H \Theta I K \Lambda M N \Xi O \Pi P - \Sigma T \Upsilon \Phi X \Psi \Omega";

/// The combining marks that TeX can put on any letter.
const ACCENTS: &[(char, char)] = &[
    ('\u{300}', '`'),
    ('\u{301}', '\''),
    ('\u{302}', '^'),
    ('\u{303}', '~'),
    ('\u{304}', '='),
    ('\u{306}', 'u'),
    ('\u{307}', '.'),
    ('\u{308}', '"'),
    ('\u{30a}', 'r'),
    ('\u{30b}', 'H'),
    ('\u{30c}', 'v'),
    ('\u{323}', 'd'),
    // A comma below is set as a cedilla, as it long was in print.
    ('\u{326}', 'c'),
    ('\u{327}', 'c'),
    ('\u{328}', 'k'),
    ('\u{331}', 'b'),
];

/// For text mode. A character that pdflatex has no glyph for is written as its code point.
pub fn text(plain: &str) -> String {
    let mut letters: Vec<String> = Vec::new();
    for character in normalised(plain, false).chars().filter(|&character| !is_invisible(character)) {
        if let Some(glyph) = glyph(character) {
            letters.push(glyph);
        } else if let Some(accented) = with_accent(letters.last(), character) {
            letters.pop();
            letters.push(accented);
        } else {
            letters.push(composed(character).unwrap_or_else(|| format!("{{[U+{:04X}]}}", u32::from(character))));
        }
    }
    letters.concat()
}

fn with_accent(letter: Option<&String>, mark: char) -> Option<String> {
    let (_, command) = ACCENTS.iter().find(|(known, _)| *known == mark)?;
    Some(format!("\\{command}{{{}}}", letter?))
}

/// A letter that the fonts lack, built from a letter and accents that they have.
fn composed(character: char) -> Option<String> {
    let decomposition = decomposed(&character.to_string());
    let mut parts = decomposition.chars();
    let mut letter = glyph(parts.next()?)?;
    // TeX can put an accent above a plain letter only, but one below any box.
    let (below, above): (Vec<char>, Vec<char>) = parts.partition(|mark| ('\u{323}'..='\u{331}').contains(mark));
    for mark in above.into_iter().chain(below) {
        letter = with_accent(Some(&letter), mark)?;
    }
    Some(letter)
}

fn glyph(c: char) -> Option<String> {
    Some(match c {
        _ if let Some((_, symbol)) = SYMBOLS.iter().find(|(known, _)| *known == c) => format!("${symbol}$"),
        _ if let Some(digit) = subscript_digit(c) => format!("$_{digit}$"),
        '_' | '%' | '&' | '#' | '$' => format!("\\{c}"),
        '"' => r"\texttt{\char34}".into(),
        '\'' => r"\textquotesingle{}".into(),
        '^' | '~' | '`' => format!("\\{c}{{}}"),
        // Braces keep these from forming a ligature, or being taken for an optional argument.
        '-' | ',' | '[' | ']' => format!("{{{c}}}"),
        '‐' | '‑' => "{-}".into(),
        '\u{a0}' | '\u{2007}' | '\u{202f}' => "~".into(),
        _ if c.is_whitespace() => " ".into(),
        'ﬀ'..='ﬄ' => ["ff", "fi", "fl", "ffi", "ffl"][c as usize - 'ﬀ' as usize].into(),
        'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' | 'ſ' => return None,
        ' '..='~' | '¡'..='ſ' | '–' | '—' | '‘' | '’' | '‚' | '“' | '”' | '„' | '•' | '€' | '™' => {
            c.into()
        }
        'Α'..='Ρ' | 'Σ'..='Ω' => {
            format!("$\\mathrm{{{}}}$", GREEK_CAPITALS.split(' ').nth(c as usize - 'Α' as usize)?)
        }
        _ => format!("$\\{}$", GREEK.split_whitespace().nth((c as usize).checked_sub('α' as usize)?)?),
    })
}

/// Shrinks a box to at most this width.
pub fn at_most(width: &str, content: &str) -> String {
    format!("\\resizebox{{\\ifdim\\width>{width} {width}\\else\\width\\fi}}{{!}}{{{content}}}")
}

/// Centres a box on a line of its own, shrunk to fit a page or a slide.
pub fn displayed(content: &str) -> String {
    let narrowed = at_most(r"\linewidth", &format!("%\n{content}%\n"));
    format!(
        "\\begin{{center}}\n\\resizebox*{{!}}{{\\ifdim\\totalheight>0.8\\textheight 0.8\\textheight\\else\\totalheight\\fi}}{{{narrowed}}}\n\\end{{center}}\n"
    )
}

/// One box of several, each under the one before, so that they can be shrunk together.
pub fn stacked(boxes: &[String]) -> String {
    format!("\\begin{{tabular}}{{@{{}}l@{{}}}}\n{}\n\\end{{tabular}}", boxes.join("\\\\\\noalign{\\medskip}\n"))
}

pub fn frame(body: &str, package: &str, is_snippet: bool) -> String {
    let packages = format!("\\usepackage[T1]{{fontenc}}\\usepackage{{lmodern,graphicx,{package}}}");
    if is_snippet {
        return format!("% The preamble needs: {packages}\n{body}");
    }
    format!(
        "\\documentclass{{article}}\n\\usepackage[a4paper,margin=18mm]{{geometry}}\n{packages}\n\\pagestyle{{empty}}\n\\begin{{document}}\n{body}\\end{{document}}\n"
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pasted_text_is_set_as_it_looks() {
        for (plain, latex) in [
            ("10\u{a0}kg\u{2009}±\u{ad}1", "10~kg ±1"),
            ("Ge\u{301}rard", "Gérard"),
            ("Việt x\u{304}", r"Vi\d{\^{e}}t \={x}"),
            ("de\u{fb01}ne", "define"),
            ("\u{301}한", "{[U+0301]}{[U+D55C]}"),
        ] {
            assert_eq!(text(plain), latex);
        }
    }
}
