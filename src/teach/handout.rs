//! The normal form and the completion table as files, as far as a lecture has got with them.

use super::normal_form::{NormalForm, Outcome, Rewriting};
use super::table::Table;
use crate::answer::FreshName;
use crate::numerals::counted;
use crate::read::Diagnostic;
use crate::write::tables::{self, Cell, Grid, TableFormat};

/// Its first `shown` rows, in the order of the page: the axioms, the goal, and the fresh names.
pub fn normal_form(form: &NormalForm, shown: usize, format: TableFormat) -> Result<String, Diagnostic> {
    let mut axioms = Grid::new(&["Axiom", "In normal form"]);
    axioms.rows.extend(form.axioms.iter().map(rewriting));
    let mut goal = Grid::new(&["Goal", "In normal form"]);
    goal.rows.extend(form.goal.iter().map(rewriting));
    let mut definitions = Grid::new(&["Fresh name", "Stands for", "Adds to the theory"]);
    for definition in &form.definitions {
        let mut row = legend_row(&definition.fresh);
        row.push(Cell::Lines(definition.sentences.clone()));
        definitions.rows.push(row);
    }

    let mut grids = [axioms, goal, definitions];
    let mut left = shown;
    for grid in &mut grids {
        grid.rows.truncate(left);
        left -= grid.rows.len();
    }
    tables::write(&grids, &note(form.more_axioms, "axiom"), format)
}

/// As it is after `position` additions.
pub fn table(table: &Table, position: usize, format: TableFormat) -> Result<String, Diagnostic> {
    let mut rows = Grid::new(&["Name", "Subsumers", "Successors"]);
    for row in &table.rows {
        let cell = |is_existential: bool| {
            let own = row.entries.iter().filter(|entry| entry.is_existential == is_existential);
            Cell::List(own.filter(|entry| entry.since <= position).map(|entry| entry.right_side.clone()).collect())
        };
        rows.rows.push(vec![Cell::of(&row.name), cell(false), cell(true)]);
    }
    let mut legend = Grid::new(&["Fresh name", "Stands for"]);
    legend.rows.extend(table.legend.iter().map(legend_row));
    tables::write(&[rows, legend], &note(table.more_rows, "name"), format)
}

fn rewriting(Rewriting { stated, outcome }: &Rewriting) -> Vec<Cell> {
    let outcome = match outcome {
        Outcome::AlreadyNormal => Cell::of("(as it stands)"),
        Outcome::Becomes(sentences) if sentences.is_empty() => Cell::of("(nothing, since it always holds)"),
        Outcome::Becomes(sentences) => Cell::Lines(sentences.clone()),
        Outcome::LeftOut(reason) => Cell::of(&format!("({reason})")),
    };
    vec![Cell::of(stated), outcome]
}

fn legend_row(fresh: &FreshName) -> Vec<Cell> {
    vec![Cell::of(&fresh.name), Cell::of(&fresh.meaning)]
}

fn note(more: usize, noun: &str) -> String {
    if more == 0 { String::new() } else { format!("The theory has {} more.", counted(more, noun)) }
}
