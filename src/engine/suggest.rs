//! “Did you mean”, for names of the goal that the theory lacks.

use rustc_hash::FxHashSet;

use crate::logic::{Form, Kind, NameId, Names, Symbol, Theory};
use crate::read::notation::{self, Document, Lexer, Statement};
use crate::read::{Diagnostic, Input};

/// A warning for each name of the goal that no axiom or declaration has.
pub fn unknown_names(
    theory: &Theory,
    goal: &Statement,
    document: &Document,
    (input, text): (&Input, &str),
) -> Vec<Diagnostic> {
    let names = &theory.terms.names;
    let mut unknown: Vec<_> = document.new_names.iter().map(|(name, bytes)| (*name, Some(bytes.clone()))).collect();
    if *input == Input::Axioms {
        // The names of a `goal:` line were read along with the axioms, so only their use tells them apart.
        let mut used = FxHashSet::default();
        theory
            .axioms
            .keys()
            .for_each(|axiom| theory.terms.for_each_symbol(axiom, &mut |symbol| _ = used.insert(symbol)));
        theory.terms.for_each_symbol(&goal.sentence, &mut |symbol| match symbol {
            Symbol::Name(name) if names.form(name) == Form::Plain && used.insert(symbol) => unknown.push((name, None)),
            _ => {}
        });
    }
    let place = |name| {
        let mut tokens = Lexer::new(text).map(|(_, bytes)| bytes).filter(|bytes| goal.bytes.contains(&bytes.start));
        tokens.find(|bytes| notation::name(&text[bytes.clone()]) == names.text(name)).unwrap_or(goal.bytes.clone())
    };
    let warn = |(name, bytes): &(NameId, Option<std::ops::Range<usize>>)| {
        let kinds = [(Kind::Class, "a class"), (Kind::Role, "a role"), (Kind::Individual, "an individual")];
        let mut others = kinds.into_iter().filter(|(kind, _)| *kind != names.kind(*name));
        let message = match others.find(|(kind, _)| !names.meanings(*kind, names.text(*name)).is_empty()) {
            Some((_, other)) => format!("{} occurs elsewhere only as {other}", names.spell(*name)),
            None => format!("{} does not occur in the theory", names.spell(*name)),
        };
        let warning = Diagnostic::new(message).at(input, text, bytes.clone().unwrap_or_else(|| place(*name)));
        match most_similar(names, *name, |other| unknown.iter().all(|(new, _)| *new != other)) {
            Some(similar) => warning.hint(format!("did you mean {}?", names.spell(similar))),
            None => warning,
        }
    };
    unknown.iter().take(5).filter(|_| !theory.axioms.is_empty()).map(warn).collect()
}

fn most_similar(names: &Names, name: NameId, is_eligible: impl Fn(NameId) -> bool) -> Option<NameId> {
    let typed = names.spellings(name).next()?.to_lowercase();
    let reach = typed.chars().count().div_ceil(3).min(4);
    let distance = |other: NameId| {
        let near = names.spellings(other).filter(|spelling| spelling.len().abs_diff(typed.len()) <= reach);
        near.map(|spelling| strsim::osa_distance(&typed, &spelling.to_lowercase())).min()
    };
    let candidates = names.declared().filter(|&other| names.kind(other) == names.kind(name) && is_eligible(other));
    let (distance, similar) = candidates.filter_map(|other| Some((distance(other)?, other))).min()?;
    (distance <= reach && distance < typed.chars().count()).then_some(similar)
}
