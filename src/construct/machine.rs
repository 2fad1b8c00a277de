//! Deterministic Turing machines, as text.

use crate::logic::{IndexMap, IndexSet};
use crate::read::{Diagnostic, Input};

pub const BLANK: char = '_';

/// The machines that come with Elucidate.
pub const MACHINES: [(&str, &str); 2] = [
    (
        "even",
        "# Accepts the words over 0 and 1 that have an even number of 1s.\n\
         start: even\naccept: yes\n\
         even 0 -> even 0 R\neven 1 -> odd 1 R\neven _ -> yes _ S\n\
         odd 0 -> odd 0 R\nodd 1 -> even 1 R\n",
    ),
    (
        "palindrome",
        "# Accepts the palindromes over a and b, by wiping out both ends.\n\
         start: first\naccept: yes\n\
         first a -> seekA _ R\nfirst b -> seekB _ R\nfirst _ -> yes _ S\n\
         seekA a -> seekA a R\nseekA b -> seekA b R\nseekA _ -> lastA _ L\n\
         seekB a -> seekB a R\nseekB b -> seekB b R\nseekB _ -> lastB _ L\n\
         lastA a -> back _ L\nlastA _ -> yes _ S\nlastB b -> back _ L\nlastB _ -> yes _ S\n\
         back a -> back a L\nback b -> back b L\nback _ -> first _ R\n",
    ),
];

pub struct Machine<'a> {
    pub start: &'a str,
    pub accepting: Vec<&'a str>,
    /// From a state and the symbol read to the next state, the symbol written and the head's move.
    pub transitions: IndexMap<(&'a str, char), (&'a str, char, isize)>,
}

impl<'a> Machine<'a> {
    pub fn read(text: &'a str) -> Result<Self, Diagnostic> {
        let mut machine = Self { start: "", accepting: Vec::new(), transitions: IndexMap::default() };
        let mut offset = 0;
        for line in text.split_inclusive('\n') {
            let bytes = offset..offset + line.trim_end().len();
            offset += line.len();
            let error =
                |message: &str| Diagnostic::new(message).at(&Input::Named("the machine".into()), text, bytes.clone());
            let state = |word: &'a str| {
                Some(word)
                    .filter(|word| word.bytes().all(|byte| byte.is_ascii_alphanumeric()))
                    .ok_or_else(|| error("a state is made of letters and digits"))
            };
            let symbol = |word: &str| {
                word.parse()
                    .ok()
                    .filter(|&c| is_symbol(c))
                    .ok_or_else(|| error("a symbol is one letter or digit, or _ for a blank"))
            };
            match line.split('#').next().unwrap_or_default().split_whitespace().collect::<Vec<_>>()[..] {
                [] => {}
                ["start:", start] => machine.start = state(start)?,
                ["accept:", ref states @ ..] => {
                    machine.accepting = states.iter().map(|word| state(word)).collect::<Result<_, _>>()?
                }
                [from, read, "->" | "→", to, written, direction] => {
                    let step = ["L", "S", "R"]
                        .iter()
                        .position(|known| *known == direction)
                        .ok_or_else(|| error("the head moves L, R, or S to stay"))?;
                    let action = (state(to)?, symbol(written)?, step as isize - 1);
                    if machine.transitions.insert((state(from)?, symbol(read)?), action).is_some() {
                        return Err(error("this is a second transition for one state and symbol"));
                    }
                }
                _ => {
                    return Err(error("expected “start: q”, “accept: q …” or a transition")
                        .hint("write a transition as: q a -> p b R"));
                }
            }
        }
        if machine.start.is_empty() {
            return Err(Diagnostic::new("the machine has no start state").hint("add a line such as “start: q0”"));
        }
        Ok(machine)
    }

    pub fn states(&self) -> IndexSet<&'a str> {
        [self.start].into_iter().chain(self.transitions.values().map(|&(state, ..)| state)).collect()
    }
}

pub fn is_symbol(c: char) -> bool {
    c == BLANK || c.is_ascii_alphanumeric()
}
