//! The symbols of a sentence: all that is written but dots, commas and brackets.

use super::{Concept, ConceptId, NameId, Sentence, Terms};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// An inverse role is one symbol, that of its name.
    Name(NameId),
    Operator(char),
    /// A word such as `domain`, a number, a value or a datatype.
    Keyword,
}

impl Terms {
    /// The paper's |α|.
    pub fn size(&self, sentence: &Sentence) -> u64 {
        let mut size = 0;
        self.for_each_symbol(sentence, &mut |_| size += 1);
        size
    }

    /// Once for each time that it occurs.
    pub fn names_in(&self, sentence: &Sentence) -> Vec<NameId> {
        let mut names = Vec::new();
        self.for_each_symbol(sentence, &mut |symbol| {
            if let Symbol::Name(name) = symbol {
                names.push(name);
            }
        });
        names
    }

    pub fn for_each_symbol(&self, sentence: &Sentence, visit: &mut dyn FnMut(Symbol)) {
        let (symbol, count) = match sentence {
            Sentence::Inclusion(..) => (Symbol::Operator('⊑'), 1),
            Sentence::Equivalence(all) => (Symbol::Operator('≡'), all.len() - 1),
            Sentence::RoleEquivalence(all) => (Symbol::Operator('≡'), all.len() - 1),
            Sentence::RoleInclusion(chain, _) => {
                visit(Symbol::Operator('⊑'));
                (Symbol::Operator('∘'), chain.len() - 1)
            }
            Sentence::Foreign(text) => (Symbol::Keyword, super::evee::symbol_count(text)),
            _ => (Symbol::Keyword, 1),
        };
        for _ in 0..count {
            visit(symbol);
        }
        for role in sentence.roles() {
            visit(Symbol::Name(role.name()));
        }
        for concept in sentence.concepts() {
            self.symbols_of(concept, visit);
        }
    }

    fn symbols_of(&self, id: ConceptId, visit: &mut dyn FnMut(Symbol)) {
        let concept = &self[id];
        let symbol = match *concept {
            Concept::Name(name) | Concept::Nominal(name) => Symbol::Name(name),
            Concept::Helper(inner) => return self.symbols_of(inner, visit),
            Concept::Data(_) => Symbol::Keyword,
            Concept::Top => Symbol::Operator('⊤'),
            Concept::Bottom => Symbol::Operator('⊥'),
            Concept::And(_) => Symbol::Operator('⊓'),
            Concept::Or(_) => Symbol::Operator('⊔'),
            Concept::Not(_) => Symbol::Operator('¬'),
            Concept::Exists(..) | Concept::Loop(_) => Symbol::Operator('∃'),
            Concept::ForAll(..) => Symbol::Operator('∀'),
            Concept::Count(bound, ..) => Symbol::Operator(bound.sign()),
        };
        for _ in 1..concept.children().len().max(2) {
            visit(symbol);
        }
        if matches!(concept, Concept::Loop(_) | Concept::Count(..)) {
            visit(Symbol::Keyword);
        }
        if let Some(role) = concept.role() {
            visit(Symbol::Name(role.name()));
        }
        for &child in concept.children() {
            self.symbols_of(child, visit);
        }
    }
}
