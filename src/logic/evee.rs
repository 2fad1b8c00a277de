//! The sentence syntax of Evee's JSON files, such as `<A> <= (<B> n E<r>.<C>)`.

use super::print::join;
use super::spelling::closing_quote;
use super::{Concept, ConceptId, Form, Kind, NameId, Role, Sentence, Terms};

/// Names in angle brackets, strings, words, operators of two characters, and single characters, spaces among them.
fn tokens(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = text.chars().next()?;
        let length = match first {
            '<' if text.starts_with("<=") || text.starts_with("<r <") || text.starts_with("<r (") => 2,
            '<' => text.find('>').map_or(1, |end| end + 1),
            '"' => closing_quote(text).map_or(1, |end| end + 1),
            '^' if text.starts_with("^-1") => 3,
            '^' if text.starts_with("^-") => 2,
            _ if first.is_alphanumeric() => text.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(text.len()),
            _ => first.len_utf8(),
        };
        let (token, rest) = text.split_at(length);
        text = rest;
        Some(token)
    })
}

/// What a typed name cannot have between angle brackets, with the code that stands for it there.
const ESCAPES: [(&str, &str); 4] = [("%", "%25"), ("<", "%3C"), (">", "%3E"), ("=", "%3D")];

/// The names in angle brackets. Those with the scheme of an IRI are IRIs, and the rest were typed.
pub fn names(text: &str) -> impl Iterator<Item = (Form, String)> {
    let name = |inner: &str| {
        if inner.contains(":/") || inner.starts_with("urn:") {
            return (Form::Iri, inner.to_owned());
        }
        (Form::Plain, ESCAPES.iter().rev().fold(inner.to_owned(), |name, (plain, code)| name.replace(code, plain)))
    };
    tokens(text).filter_map(|token| token.strip_prefix('<')?.strip_suffix('>')).map(name)
}

/// The tokens with `(<r>)^-1` as `<r>^-`, and `domain(<r>) = <C>` as `domain(<r>, <C>)`.
fn rearranged(text: &str) -> Vec<&str> {
    let mut all: Vec<&str> = Vec::new();
    for token in tokens(text.trim()) {
        match (&all[..], token) {
            (&[.., "(", role, ")"], "^-1") => {
                all.truncate(all.len() - 3);
                all.extend([role, "^-"]);
            }
            (_, "^-1") => all.push("^-"),
            _ => all.push(token),
        }
    }
    if matches!(all[..], ["domain" | "range", "(", ..])
        && let Some(close) = all.iter().position(|&token| token == ")")
        && let Some(equals) = all[close + 1..].iter().position(|token| !token.trim().is_empty())
        && all[close + 1 + equals] == "="
    {
        all.splice(close..=close + 1 + equals, [","]);
        all.push(")");
    }
    all
}

pub(super) fn symbol_count(text: &str) -> usize {
    tokens(text)
        .filter(|token| {
            !token.trim().is_empty()
                && !matches!(*token, "." | "," | "(" | ")" | "[" | "]" | "{" | "}" | "^-" | "^-1" | "⁻")
        })
        .count()
}

impl Terms {
    /// Learns the names of a sentence, so that none is shortened to look like another. All count as classes.
    pub fn add_evee_names(&mut self, text: &str) {
        for (form, name) in names(text) {
            self.names.intern(Kind::Class, form, &name);
        }
    }

    /// Respells a sentence symbol by symbol, so that it works for any logic. Text in another syntax stays as it is.
    pub fn evee_to_notation(&self, text: &str) -> String {
        if names(text).next().is_none() && !text.contains("TOP") && !text.contains("BOTTOM")
            || text.contains(['⊑', '≡'])
        {
            return text.to_owned();
        }
        let tokens = rearranged(text);
        let respelled = tokens.iter().enumerate().map(|(index, &token)| {
            let is_quantifier = tokens.get(index + 1).is_some_and(|next| next.starts_with(['<', '(']));
            match token {
                "<=" | "<r" => "⊑".into(),
                "=" | "=r" => "≡".into(),
                "n" => "⊓".into(),
                "u" => "⊔".into(),
                "o" => "∘".into(),
                "-" => "¬".into(),
                "^-" => "⁻".into(),
                "E" if is_quantifier => "∃".into(),
                "A" if is_quantifier => "∀".into(),
                "trans" => "transitive".into(),
                "TOP" | "<http://www.w3.org/2002/07/owl#Thing>" => "⊤".into(),
                "BOTTOM" | "<http://www.w3.org/2002/07/owl#Nothing>" => "⊥".into(),
                _ => names(token)
                    .find_map(|(form, name)| self.names.find(Kind::Class, form, &name))
                    .map_or_else(|| token.to_owned(), |name| self.names.spell(name)),
            }
        });
        let keyword = if tokens.contains(&"<r") && !tokens.contains(&"o") { "role " } else { "" };
        keyword.to_owned() + &respelled.collect::<String>()
    }

    /// What Evee has no syntax for is written in the notation, with names in angle brackets.
    pub fn evee(&self, sentence: &Sentence) -> String {
        let concepts = |all: &[ConceptId], separator| join(all, separator, |&concept| self.evee_concept(concept));
        let roles = |all: &[Role], separator| join(all, separator, |&role| self.evee_role(role));
        match sentence {
            Sentence::Inclusion(sub, sup) => concepts(&[*sub, *sup], " <= "),
            Sentence::Equivalence(all) => concepts(all, " = "),
            Sentence::Disjoint(all) | Sentence::Different(all) => format!("disjoint({})", concepts(all, ",")),
            Sentence::DisjointUnion(whole, parts) => {
                format!("disjointUnion({},{})", concepts(&[*whole], ""), concepts(parts, ","))
            }
            Sentence::RoleInclusion(chain, sup) => format!("{} <r {}", roles(chain, " o "), self.evee_role(*sup)),
            Sentence::RoleEquivalence(all) => format!("role {}", roles(all, " = ")),
            Sentence::Transitive(role) => format!("trans({})", self.evee_role(*role)),
            Sentence::Reflexive(role) => format!("reflexive({})", self.evee_role(*role)),
            Sentence::Domain(role, concept) => {
                format!("domain({}) = {}", self.evee_role(*role), self.evee_concept(*concept))
            }
            Sentence::Range(role, concept) => {
                format!("range({}) = {}", self.evee_role(*role), self.evee_concept(*concept))
            }
            Sentence::Instance(individual, concept) => {
                format!("{}({})", self.evee_concept(*concept), self.evee_individual(*individual))
            }
            Sentence::Related(from, to, role) => {
                format!("{}({}, {})", self.evee_role(*role), self.evee_individual(*from), self.evee_individual(*to))
            }
            Sentence::Same(all) => format!("same({})", join(all, ",", |&individual| self.evee_individual(individual))),
            Sentence::Characteristic(characteristic, role) => {
                format!("{}({})", characteristic.word().to_ascii_lowercase(), self.evee_role(*role))
            }
            Sentence::RoleDisjoint(all) => format!("disjointRoles({})", roles(all, ",")),
            Sentence::Key(concept, all) => format!("key({},{})", self.evee_concept(*concept), roles(all, ",")),
            Sentence::Datatype(name, range) => format!("datatype({})", concepts(&[*name, *range], ",")),
            Sentence::Foreign(text) => text.to_string(),
        }
    }

    fn evee_concept(&self, id: ConceptId) -> String {
        let operands = |separator| join(self[id].children(), separator, |&child| self.evee_concept(child));
        match self[id] {
            Concept::Top => "TOP".into(),
            Concept::Bottom => "BOTTOM".into(),
            Concept::Name(name) => self.evee_name(name),
            Concept::Nominal(name) => format!("{{{}}}", self.evee_name(name)),
            Concept::And(_) => format!("({})", operands(" n ")),
            Concept::Or(_) => format!("({})", operands(" u ")),
            // Evee tells sentences apart by their text, so a helper must differ from its concept.
            Concept::Helper(_) => format!("[{}]", operands("")),
            Concept::Data(ref data) => data.show(),
            Concept::Not(_) => format!("-{}", operands("")),
            Concept::Exists(role, _) => format!("E{}.{}", self.evee_role(role), operands("")),
            Concept::ForAll(role, _) => format!("A{}.{}", self.evee_role(role), operands("")),
            Concept::Loop(role) => format!("E{}.Self", self.evee_role(role)),
            Concept::Count(bound, number, role, _) => {
                format!("{}{number} {}.{}", bound.sign(), self.evee_role(role), operands(""))
            }
        }
    }

    fn evee_individual(&self, nominal: ConceptId) -> String {
        self.evee_concept(nominal).trim_matches(['{', '}']).to_owned()
    }

    fn evee_role(&self, role: Role) -> String {
        let name = self.evee_name(role.name());
        if role.is_inverse() { format!("({name})^-1") } else { name }
    }

    fn evee_name(&self, name: NameId) -> String {
        let text = self.names.text(name);
        match self.names.form(name) {
            Form::Iri => format!("<{text}>"),
            Form::Plain | Form::Anonymous => {
                format!("<{}>", ESCAPES.iter().fold(text.to_owned(), |name, (plain, code)| name.replace(plain, code)))
            }
        }
    }
}
