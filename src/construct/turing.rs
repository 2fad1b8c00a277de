//! Acceptance by a space-bounded machine as a question about tree size.
//!
//! A set of names is a configuration, and its `next`-successor is the one after it. Acceptance is passed back along
//! the run, so the goal has a proof exactly if the machine accepts.

use super::counter::write_detour;
use super::machine::{BLANK, Machine, is_symbol};
use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::logic::IndexSet;
use crate::measure::Natural;
use crate::read::Diagnostic;

const MOST_CELLS: usize = 64;

/// The tape has one cell more than the word unless `cells` says otherwise, and a machine that leaves it rejects.
/// With `force`, a counter makes the goal entailed even then.
pub fn turing(machine: &str, word: &str, cells: Option<usize>, force: bool) -> Result<Construction, Diagnostic> {
    let machine = Machine::read(machine)?;
    let cells = cells.unwrap_or(word.len() + 1);
    if !word.chars().all(is_symbol) {
        return Err(Diagnostic::new("a word is made of letters and digits"));
    }
    if !(word.len().max(1)..=MOST_CELLS).contains(&cells) {
        return Err(Diagnostic::new(format!("the tape must hold the word, and have from 1 to {MOST_CELLS} cells")));
    }
    let tape: Vec<char> = word.chars().chain(std::iter::repeat(BLANK)).take(cells).collect();
    let symbols: IndexSet<char> =
        tape.iter().copied().chain(machine.transitions.values().map(|&(_, written, _)| written)).collect();

    // A move takes 5 vertices for the state, for the written symbol and for each cell's head flag, 4 for each
    // cell that stays, 2 · cells applications of CR4 to gather them, and 3 to pass acceptance back.
    let per_move = 11 * cells + 9;
    let configurations = Natural::from(symbols.len()).pow(cells as u32) * cells * machine.states().len();
    let threshold = (&configurations - 1u8) * per_move + 3u8;

    let mut draft = Draft::default();
    draft.comment(format!("Threshold: tree size {threshold}. The goal has a proof within it exactly if the machine accepts “{word}” on {cells} cells."));
    draft.comment(format!("An accepting run repeats none of the {configurations} configurations. Each move adds {per_move} vertices to the tree, and acceptance 3."));
    let state = |name: &str| format!("State_{name}");
    let holds = |cell: usize, symbol: char| {
        format!("Cell{cell}_{}", if symbol == BLANK { "blank".into() } else { symbol.to_string() })
    };
    let head = |cell: usize, position: usize| format!("{}{cell}", if cell == position { "Head" } else { "Away" });

    draft.axiom(&["Start"], state(machine.start));
    for (cell, &symbol) in tape.iter().enumerate() {
        draft.axiom(&["Start"], holds(cell, symbol));
        draft.axiom(&["Start"], head(cell, 0));
    }
    for (&(from, read), &(to, written, step)) in &machine.transitions {
        if !symbols.contains(&read) {
            continue;
        }
        for cell in 0..cells {
            let Some(next) = cell.checked_add_signed(step).filter(|&next| next < cells) else { continue };
            let condition = [state(from), holds(cell, read), head(cell, cell)];
            draft.axiom(&condition, format!("∃next.{}", state(to)));
            draft.axiom(&condition, format!("∀next.{}", holds(cell, written)));
            for other in 0..cells {
                draft.axiom(&condition, format!("∀next.{}", head(other, next)));
            }
        }
    }
    for cell in 0..cells {
        for &symbol in &symbols {
            draft.axiom(&[holds(cell, symbol), format!("Away{cell}")], format!("∀next.{}", holds(cell, symbol)));
        }
    }
    for name in &machine.accepting {
        draft.axiom(&[state(name)], "Accept");
    }
    draft.axiom(&["Accept"], "∀next⁻.Accept");
    if force {
        write_detour(&mut draft, &threshold, "", "Start", "Accept")?;
    }
    Ok(draft.finish("Start ⊑ Accept", DeriverName::Eli, MeasureName::TreeSize, threshold))
}
