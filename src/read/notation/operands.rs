//! Lists of operands, and the warning for one that is said to differ from itself.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::Token;
use super::parser::{Parsed, Parser};
use crate::logic::{Concept, ConceptId, Operands};

/// Placing a warning takes a pass over the text.
const MOST_WARNINGS: usize = 5;

impl Parser<'_> {
    pub fn two_or_more<T>(&mut self, mut operand: impl FnMut(&mut Self) -> Parsed<T>) -> Parsed<Vec<T>> {
        let mut operands = vec![operand(self)?];
        self.expect(Token::Comma, "a comma and a further argument")?;
        operands.extend(self.list(Token::Comma, operand)?);
        Ok(operands)
    }

    /// Two or more that are pairwise disjoint or different.
    pub fn distinct_operands(&mut self, operand: fn(&mut Self) -> Parsed<ConceptId>) -> Parsed<Operands<ConceptId>> {
        let mut met = FxHashSet::default();
        let operands = self.two_or_more(|parser| {
            let start = parser.bytes().start;
            let concept = operand(parser)?;
            if !met.insert(concept) {
                parser.warn_of_repetition(concept, parser.since(start));
            }
            Ok(concept)
        })?;
        Ok(Operands::new(operands))
    }

    /// `first` with the one that follows, which is disjoint or different from it.
    pub fn distinct_from(
        &mut self,
        first: ConceptId,
        operand: fn(&mut Self) -> Parsed<ConceptId>,
    ) -> Parsed<Operands<ConceptId>> {
        let start = self.bytes().start;
        let second = operand(self)?;
        if second == first {
            self.warn_of_repetition(second, self.since(start));
        }
        Ok(Operands::new([first, second]))
    }

    fn warn_of_repetition(&mut self, operand: ConceptId, bytes: Range<usize>) {
        if self.document.warnings.len() >= MOST_WARNINGS {
            return;
        }
        let consequence = match self.terms[operand] {
            Concept::Nominal(_) => "nothing differs from itself, so this cannot hold",
            _ => "what is disjoint from itself is empty",
        };
        let message = format!("“{}” is repeated: {consequence}", &self.text[bytes.clone()]);
        let warning = self.error_at(bytes, message).hint("remove it, or write the name that you meant");
        self.document.warnings.push(warning);
    }
}
