//! The comparison table for a spreadsheet.

use crate::answer::Comparison;

pub fn comparison(comparison: &Comparison) -> String {
    let goal = comparison.proofs.first().map_or("", |proof| &proof.goal);
    let line = |(number, row): (usize, Vec<String>)| {
        let cells: Vec<String> =
            row.iter().map(String::as_str).chain([if number == 0 { "goal" } else { goal }]).map(cell).collect();
        cells.join(",") + "\r\n"
    };
    super::text::comparison_table(comparison).into_iter().enumerate().map(line).collect()
}

/// A spreadsheet would run a cell that starts with `=` as a formula, and read `1/2` as a date. An apostrophe
/// keeps either as text.
fn cell(text: &str) -> String {
    let is_fraction = text.contains('/') && text.bytes().all(|byte| byte == b'/' || byte.is_ascii_digit());
    let guard = if is_fraction || text.starts_with(['=', '+', '-', '@', '\t', '\r', '\'']) { "'" } else { "" };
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
    }
}
