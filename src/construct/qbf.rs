//! The truth of a quantified Boolean formula as a question about depth.

use super::counter::write_detour;
use super::formula::{Formula, Matrix};
use super::{Construction, Draft};
use crate::answer::{DeriverName, MeasureName};
use crate::logic::spelling::quoted_if_needed;
use crate::read::Diagnostic;

/// With `force`, a counter makes the goal entailed even if the formula is false.
pub fn qbf(text: &str, force: bool) -> Result<Construction, Diagnostic> {
    let formula = Formula::read(text)?;
    let count = formula.prefix.len();
    let height = height(&formula.matrix);
    let threshold = (height + 2).max(count + 1) + 3 * count;

    let mut draft = Draft::default();
    draft.comment(format!("Threshold: depth {threshold}. The goal has a proof within it exactly if this is true:"));
    draft.comment(text.split_whitespace().collect::<Vec<_>>().join(" "));
    draft.comment(format!(
        "A valuation takes at most {} steps to build and {} to evaluate, side by side, and each of the {count} quantifiers takes at most 3 to pass the result back.",
        count + 1,
        height + 2
    ));
    draft.axiom(&["A"], "Level0");
    for (variable, (_, is_universal)) in formula.prefix.iter().enumerate() {
        let before = format!("Level{variable}");
        let level = format!("Level{}", variable + 1);
        for (role, value, half) in [("yes", true, "BYes"), ("no", false, "BNo")] {
            let literal = literal(&formula, variable, value);
            draft.axiom(&[&before], format!("∃{role}.({level} ⊓ {literal})"));
            if variable + 1 < count {
                for role in &["yes", "no"] {
                    draft.axiom(&[&literal], format!("∀{role}.{literal}"));
                }
            }
            draft.axiom(&[&level, "B"], format!("∀{role}⁻.{}", if *is_universal { half } else { "B" }));
        }
    }
    draft.axiom(&["BYes", "BNo"], "B");
    let whole = write_matrix(&mut draft, &formula, &formula.matrix, &mut 0);
    draft.axiom(&[whole], "B");
    if force {
        write_detour(&mut draft, &threshold.into(), "", "A", "B")?;
    }
    Ok(draft.finish("A ⊑ B", DeriverName::Eli, MeasureName::Depth, threshold))
}

fn height(matrix: &Matrix) -> usize {
    match matrix {
        Matrix::Literal(..) => 0,
        Matrix::And(parts) | Matrix::Or(parts) => 1 + parts.iter().map(height).max().unwrap_or(0),
    }
}

fn literal(formula: &Formula, variable: usize, value: bool) -> String {
    quoted_if_needed(&format!("{}_{}", if value { "True" } else { "False" }, formula.prefix[variable].0)).into_owned()
}

/// Returns the name that holds where the matrix does.
fn write_matrix(draft: &mut Draft, formula: &Formula, matrix: &Matrix, count: &mut usize) -> String {
    let (parts, needed) = match matrix {
        &Matrix::Literal(variable, value) => return literal(formula, variable, value),
        Matrix::And(parts) => (parts, parts.len()),
        Matrix::Or(parts) => (parts, 1),
    };
    let parts: Vec<String> = parts.iter().map(|part| write_matrix(draft, formula, part, count)).collect();
    *count += 1;
    let name = format!("Part{count}");
    for sufficient in parts.chunks(needed) {
        draft.axiom(sufficient, &name);
    }
    name
}
