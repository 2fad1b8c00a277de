//! The lines and stanzas of an OBO file.

use std::borrow::Cow;

use crate::read::owl::next_unescaped;

/// An error is an offset and a cause.
pub type Read<T> = Result<T, (usize, String)>;

/// `tag: value {qualifiers} ! comment`
#[derive(Clone, Copy)]
pub struct Clause<'a> {
    pub tag: &'a str,
    pub value: &'a str,
    offset: usize,
}

impl<'a> Clause<'a> {
    /// The value, and the qualifiers without their braces.
    pub fn parts(self) -> (&'a str, &'a str) {
        let is_unescaped = |&(at, _): &(usize, &str)| !self.value[..at].ends_with('\\');
        let Some((end, mark)) = self.value.match_indices(['!', '{']).find(is_unescaped) else {
            return (self.value.trim(), "");
        };
        (self.value[..end].trim(), if mark == "{" { &self.value[end + 1..] } else { "" })
    }

    pub fn qualifier(self, name: &str) -> Option<&'a str> {
        let (_, qualifiers) = self.parts();
        let mut starts =
            qualifiers.match_indices(name).filter(|(at, _)| *at == 0 || qualifiers[..*at].ends_with([' ', ',']));
        let value = starts.find_map(|(at, _)| qualifiers[at + name.len()..].trim_start().strip_prefix('='))?;
        value.trim_start_matches([' ', '"']).split(['"', ',', '}']).next()
    }

    pub fn is_true(self) -> bool {
        self.parts().0 == "true"
    }

    /// The value as a name, in which `{` and `!` may be ordinary characters.
    pub fn text(self) -> Cow<'a, str> {
        let mut text = self.value.split(" !").next().unwrap_or_default().trim();
        if let Some((name, _)) = text.rsplit_once(" {").filter(|(_, rest)| rest.ends_with('}') && rest.contains('=')) {
            text = name;
        }
        unescaped(text)
    }

    /// The string that the value starts with, without its quotes.
    pub fn quoted_text(self) -> Cow<'a, str> {
        let text = self.value.trim_start().trim_start_matches('"');
        unescaped(&text[..next_unescaped(text.as_bytes(), 0, b"\"")])
    }
}

pub fn unescaped(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    let mut characters = text.chars();
    let unescape = |c| match c {
        'n' => '\n',
        't' | 'W' => ' ',
        other => other,
    };
    std::iter::from_fn(|| {
        characters.next().and_then(|c| if c == '\\' { characters.next().map(unescape) } else { Some(c) })
    })
    .collect()
}

/// Calls `visit` with the kind, offset and clauses of each stanza from `start` on. The header has the kind "".
pub fn for_each_stanza<'a>(
    text: &'a str,
    start: usize,
    mut visit: impl FnMut(&'a str, usize, &[Clause<'a>]) -> Read<()>,
) -> Read<()> {
    let (mut kind, mut begin, mut clauses) = ("", start, Vec::new());
    let mut next = start;
    for line in text[start..].split_inclusive('\n') {
        let offset = next;
        next += line.len();
        let line = line.trim_start();
        if let Some(heading) = line.strip_prefix('[') {
            visit(kind, begin, &clauses)?;
            let (heading, _) =
                heading.split_once(']').ok_or_else(|| (offset, "expected a heading such as [Term]".to_owned()))?;
            (kind, begin) = (heading, offset);
            clauses.clear();
        } else if !line.is_empty() && !line.starts_with(['!', '#']) {
            let colon =
                line.bytes().position(|byte| byte == b':').filter(|&colon| !line[..colon].trim_end().contains(' '));
            let colon = colon.ok_or_else(|| (offset, "expected a line of the form “tag: value”".to_owned()))?;
            clauses.push(Clause { tag: line[..colon].trim_end(), value: &line[colon + 1..], offset });
        }
    }
    visit(kind, begin, &clauses)
}

pub fn value_of<'a>(clauses: &[Clause<'a>], tag: &str) -> Option<&'a str> {
    clauses.iter().find(|clause| clause.tag == tag).map(|clause| clause.parts().0)
}

/// The `N` identifiers that a clause must have.
pub fn identifiers<const N: usize>(clause: Clause<'_>) -> Read<[&str; N]> {
    let found: Vec<&str> = clause.parts().0.split_whitespace().collect();
    found
        .try_into()
        .map_err(|_| (clause.offset, format!("{} takes {}", clause.tag, ["one identifier", "two identifiers"][N - 1])))
}
