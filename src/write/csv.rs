//! Tables for a spreadsheet.

use crate::answer::{Comparison, MeasureName, Survey};

pub fn comparison(comparison: &Comparison) -> String {
    let goal = comparison.proofs.first().map_or("", |proof| &proof.goal);
    let mut table = super::text::comparison_table(comparison);
    let cutwidth = table[0].iter().position(|name| name == MeasureName::Cutwidth.name());
    for (number, row) in table.iter_mut().enumerate() {
        row.push(if number == 0 { "goal" } else { goal }.into());
        // Programs may go by the position of a column, so one that is newer than `goal` comes after it.
        if let Some(column) = cutwidth {
            row[column..].rotate_left(1);
        }
    }
    lines(&table)
}

pub fn survey(survey: &Survey, has_header: bool) -> String {
    let header = has_header.then(|| super::survey::header(&survey.measures));
    lines(&header.into_iter().chain(super::survey::rows(survey)).collect::<Vec<_>>())
}

/// For a cell that is text even if it looks like a number or a date, as `0123` and `1-2` do.
pub fn name(text: &str) -> String {
    let has_word = text.chars().any(|c| c.is_alphabetic() && !c.eq_ignore_ascii_case(&'e'));
    if !has_word && text.starts_with(|c: char| c.is_ascii_digit()) { format!("'{text}") } else { text.into() }
}

pub fn lines(table: &[Vec<String>]) -> String {
    let line = |row: &Vec<String>| row.iter().map(|text| cell(text)).collect::<Vec<_>>().join(",") + "\r\n";
    table.iter().map(line).collect()
}

/// A spreadsheet would run a cell that starts with `=` as a formula, and read `1/2` as a date. An apostrophe
/// keeps either as text.
fn cell(text: &str) -> String {
    let is_fraction = text.contains('/') && text.bytes().all(|byte| byte == b'/' || byte.is_ascii_digit());
    let guard = if is_fraction || text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r']) {
        "'"
    } else {
        ""
    };
    if text.contains([',', '"', '\n', '\r', ';']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

#[cfg(test)]
mod tests {
    use super::cell;

    #[test]
    fn cells_stay_text() {
        assert_eq!(cell("=2 r.A ⊑ B"), "'=2 r.A ⊑ B");
        assert_eq!(cell("a, \"b\""), "\"a, \"\"b\"\"\"");
        assert_eq!(cell("1/2"), "'1/2");
        assert_eq!(cell("12"), "12");
        assert_eq!(cell("'heart valve' ⊑ A"), "'heart valve' ⊑ A");
        assert_eq!(cell("'=1+1' ⊑ A"), "''=1+1' ⊑ A");
    }
}
