//! What is said about a calculus and its rules. It is plain data, so the page can show it without loading a deriver.

use serde::{Deserialize, Serialize};

/// A rule, by its position among those of its calculus. It means nothing in another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Rule(u32);

impl Rule {
    pub const fn at(position: usize) -> Self {
        Self(position as u32)
    }

    pub fn position(self) -> usize {
        self.0 as usize
    }
}

pub struct Schema {
    pub name: &'static str,
    pub premises: &'static [&'static str],
    pub conclusion: &'static str,
    /// Why the rule is sound, in English.
    pub wording: &'static str,
    /// What an instance needs besides its shape.
    pub side_condition: Option<&'static str>,
}

pub struct Description {
    /// As answers and the command line have it.
    pub name: &'static str,
    pub title: &'static str,
    /// One for each [`Rule`].
    pub schemas: &'static [Schema],
    /// The rules that a student is always offered.
    pub basic_rules: &'static [Rule],
    /// The rules that may conclude only the goal, and the sentences that it is broken into.
    pub closing_rules: &'static [Rule],
    /// If its other rules work on a normal form, the rule that brings an axiom into that.
    pub normalising_rule: Option<Rule>,
    /// What its steps are made of, as in “it only uses …”.
    pub keeps_to: &'static str,
    /// Whether the structure can be exponential in the theory. Then each search has a time limit, and looks for a
    /// first proof near the goal.
    pub is_exponential: bool,
    /// Whether its structure has every step that its rules allow. If not, a better proof may lie outside it.
    pub lists_every_step: bool,
    /// Whether it has a [normal form](super::Normalisation) that is shown with names such as `X₁`.
    pub has_fresh_names: bool,
}

impl Description {
    pub fn schema(&self, rule: Rule) -> Option<&'static Schema> {
        self.schemas.get(rule.position())
    }

    pub fn rule_named(&self, name: &str) -> Option<Rule> {
        self.schemas.iter().position(|schema| schema.name == name).map(Rule::at)
    }
}

/// Defines a constant for each rule of a calculus, and `SCHEMAS` in the same order.
macro_rules! rules {
    ($(
        $constant:ident $name:literal: [$($premise:literal),*] => $conclusion:literal, $wording:literal
        $(, provided $condition:literal)?;
    )*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position {
            $($constant,)*
        }

        $(pub const $constant: $crate::calculus::Rule = $crate::calculus::Rule::at(Position::$constant as usize);)*

        const SCHEMAS: &[$crate::calculus::Schema] = &[$($crate::calculus::Schema {
            name: $name,
            premises: &[$($premise),*],
            conclusion: $conclusion,
            wording: $wording,
            side_condition: rules!(@optional $($condition)?),
        }),*];
    };
    (@optional) => { None };
    (@optional $condition:literal) => { Some($condition) };
}

pub(super) use rules;
