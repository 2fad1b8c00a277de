//! What the two LaTeX formats share: text that pdflatex can set, and the document around it.

use crate::logic::spelling::subscript_digit;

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

/// For text mode. A character that pdflatex has no glyph for is written as its code point.
pub fn text(plain: &str) -> String {
    let greek = |c: char| GREEK.split_whitespace().nth((c as usize).checked_sub('α' as usize)?);
    let escape = |c: char| match c {
        _ if let Some((_, symbol)) = SYMBOLS.iter().find(|(known, _)| *known == c) => format!("${symbol}$"),
        _ if let Some(digit) = subscript_digit(c) => format!("$_{digit}$"),
        '_' | '%' | '&' | '#' | '$' => format!("\\{c}"),
        '"' => r"\texttt{\char34}".into(),
        '\'' => r"\textquotesingle{}".into(),
        '^' | '~' | '`' => format!("\\{c}{{}}"),
        // Braces keep these from forming a ligature, or being taken for an optional argument.
        '-' | ',' | '[' | ']' => format!("{{{c}}}"),
        'Ħ' | 'ħ' | 'ĸ' | 'Ŀ' | 'ŀ' | 'ŉ' | 'Ŧ' | 'ŧ' | 'ſ' => format!("{{[U+{:04X}]}}", c as u32),
        ' '..='~' | 'À'..='ſ' | '–' | '—' | '‘' | '’' | '“' | '”' => c.into(),
        'Α'..='Ρ' | 'Σ'..='Ω' if let Some(letter) = GREEK_CAPITALS.split(' ').nth(c as usize - 'Α' as usize) => {
            format!("$\\mathrm{{{letter}}}$")
        }
        _ if let Some(letter) = greek(c) => format!("$\\{letter}$"),
        _ => format!("{{[U+{:04X}]}}", c as u32),
    };
    plain.chars().map(escape).collect()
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
