//! Tables of sentences as text, LaTeX or CSV.

use std::fmt::Write;

use serde::{Deserialize, Serialize};

use super::{csv, latex, text};
use crate::read::Diagnostic;

/// A list goes on to a new line after this many characters.
const LIST_WIDTH: usize = 48;
/// The most lines down and characters across that a snippet can have: TeX's boxes end at 16,383 points.
const LARGEST_SNIPPET: usize = 800;
/// A page can break only between the rows of a table, so a longer row is split.
const LINES_KEPT_TOGETHER: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum TableFormat {
    Text,
    /// A snippet is shrunk to fit a slide. A document goes on over as many pages as it takes.
    Latex {
        is_snippet: bool,
    },
    Csv,
}

pub enum Cell {
    Lines(Vec<String>),
    /// Items with commas between them.
    List(Vec<String>),
}

pub struct Grid {
    header: Vec<String>,
    pub rows: Vec<Vec<Cell>>,
}

impl Cell {
    pub fn of(text: &str) -> Self {
        Self::Lines(vec![text.into()])
    }

    fn lines(&self) -> Vec<String> {
        let items = match self {
            Self::Lines(lines) => return lines.clone(),
            Self::List(items) => items,
        };
        let mut lines: Vec<String> = Vec::new();
        for item in items {
            match lines.last_mut() {
                Some(line) if line.chars().count() + item.chars().count() < LIST_WIDTH => *line += &format!(", {item}"),
                Some(line) => {
                    line.push(',');
                    lines.push(item.clone());
                }
                None => lines.push(item.clone()),
            }
        }
        lines
    }

    fn on_one_line(&self) -> String {
        match self {
            Self::Lines(lines) => lines.join("; "),
            Self::List(items) => items.join(", "),
        }
    }
}

impl Grid {
    pub fn new(header: &[&str]) -> Self {
        Self { header: header.iter().map(|&title| title.into()).collect(), rows: Vec::new() }
    }

    /// The header, and then each row on as many lines as its longest cell takes.
    fn lines(&self) -> Vec<Vec<String>> {
        let mut lines = vec![self.header.clone()];
        lines.extend(self.rows.iter().flat_map(|row| lines_of(row)));
        lines
    }

    /// One row of the environment has at most `lines_together` lines, which takes `p` columns if it is more than 1.
    fn to_latex(&self, environment: &str, columns: &str, lines_together: usize) -> String {
        let mut body = format!("\\begin{{{environment}}}{{@{{}}{columns}@{{}}}}\n");
        let _ = writeln!(body, r"{} \\ \hline", self.header.join(" & "));
        for row in &self.rows {
            body += "\\noalign{\\smallskip}\n";
            for lines in lines_of(row).chunks(lines_together) {
                let cell = |column: usize| {
                    let filled = lines.iter().map(|line| &line[column]).filter(|text| !text.is_empty());
                    filled.map(|text| latex::text(text)).collect::<Vec<_>>().join(r"\newline ")
                };
                let cells: Vec<String> = (0..row.len()).map(cell).collect();
                // The braces keep a `*` from being read as a part of the `\\` before it.
                let _ = writeln!(body, r"{{}}{} \\", cells.join(" & "));
            }
        }
        body + &format!("\\end{{{environment}}}")
    }
}

fn lines_of(row: &[Cell]) -> Vec<Vec<String>> {
    let cells: Vec<Vec<String>> = row.iter().map(Cell::lines).collect();
    let count = cells.iter().map(Vec::len).max().unwrap_or(0);
    (0..count).map(|line| cells.iter().map(|cell| cell.get(line).cloned().unwrap_or_default()).collect()).collect()
}

/// One under the other, and then the note if there is one. Any but the first is left out if it has no rows.
pub fn write(grids: &[Grid], note: &str, format: TableFormat) -> Result<String, Diagnostic> {
    let mut shown = vec![&grids[0]];
    shown.extend(grids[1..].iter().filter(|grid| !grid.rows.is_empty()));
    Ok(match format {
        TableFormat::Text => plain(&shown, note),
        TableFormat::Csv => spreadsheet(&shown, note),
        TableFormat::Latex { is_snippet: true } => snippet(&shown, note)?,
        TableFormat::Latex { is_snippet: false } => document(&shown, note),
    })
}

fn plain(grids: &[&Grid], note: &str) -> String {
    let mut plain = String::new();
    for grid in grids {
        for line in text::aligned(&grid.lines(), usize::MAX).lines() {
            let _ = writeln!(plain, "{}", line.trim_end());
        }
        plain.push('\n');
    }
    format!("{}\n", (plain + note).trim_end())
}

/// Each line has as many cells as the widest.
fn spreadsheet(grids: &[&Grid], note: &str) -> String {
    let mut lines: Vec<Vec<String>> = Vec::new();
    for grid in grids {
        if !lines.is_empty() {
            lines.push(Vec::new());
        }
        lines.push(grid.header.clone());
        for row in &grid.rows {
            lines.push(row.iter().map(|cell| csv::name(&cell.on_one_line())).collect());
        }
    }
    if !note.is_empty() {
        lines.push(vec![note.into()]);
    }
    let width = lines.iter().map(Vec::len).max().unwrap_or(0);
    for line in &mut lines {
        line.resize(width, String::new());
    }
    csv::lines(&lines)
}

fn snippet(grids: &[&Grid], note: &str) -> Result<String, Diagnostic> {
    let size = plain(grids, note);
    if size.lines().count() > LARGEST_SNIPPET || size.lines().any(|line| line.chars().count() > LARGEST_SNIPPET) {
        return Err(
            Diagnostic::new("the table would be larger than a box of TeX can be").hint("export the whole document")
        );
    }
    let mut parts: Vec<String> =
        grids.iter().map(|grid| grid.to_latex("tabular", &"l".repeat(grid.header.len()), 1)).collect();
    if !note.is_empty() {
        parts.push(latex::text(note));
    }
    Ok(latex::frame(&latex::displayed(&latex::stacked(&parts)), "array", true))
}

fn document(grids: &[&Grid], note: &str) -> String {
    let mut body = String::from("\\small\n");
    for grid in grids {
        let lines = grid.lines();
        let widths: Vec<usize> = (0..grid.header.len()).map(|column| share_of_page(&lines, column)).collect();
        let total: usize = widths.iter().sum();
        let mut columns = String::new();
        for width in widths {
            let _ = write!(columns, r">{{\raggedright\arraybackslash}}p{{0.{:02}\linewidth}}", 94 * width / total);
        }
        let _ = writeln!(body, "{}", grid.to_latex("longtable", &columns, LINES_KEPT_TOGETHER));
    }
    let _ = writeln!(body, "{}", latex::text(note));
    latex::frame(&body, "array,longtable", false)
}

/// A line can be broken and a word cannot, so the longest word counts most.
fn share_of_page(lines: &[Vec<String>], column: usize) -> usize {
    let cells = || lines.iter().map(|line| &line[column]);
    let longest_word = cells().flat_map(|cell| cell.split(' ')).map(|word| word.chars().count()).max().unwrap_or(0);
    let longest_line = cells().map(|cell| cell.chars().count()).max().unwrap_or(0);
    2 + longest_word + longest_line.min(LIST_WIDTH) / 4
}
