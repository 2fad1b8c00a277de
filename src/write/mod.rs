//! From answers to text in every format.

mod bussproofs;
pub mod csv;
pub mod dot;
pub mod english;
pub mod evee;
pub mod export;
pub mod latex;
pub mod survey;
pub mod svg;
pub mod tables;
pub mod text;
mod tikz;

use serde_json::Value;

use crate::answer::Answer;

/// The fields that only the page gets.
const INTERNAL: [&str; 2] = ["typed", "kind"];
/// The fields that are there even if they are false, empty or null.
const REQUIRED: [&str; 7] = ["optimal", "vertices", "rule", "premises", "hint", "place", "excerpt"];

/// An answer as the command line prints it. On the page, serde skips no field.
pub fn json(answer: &Answer) -> String {
    let mut value = serde_json::to_value(answer).expect("an answer is valid JSON");
    prune(&mut value);
    format!("{value:#}\n")
}

fn prune(value: &mut Value) {
    match value {
        Value::Array(items) => {
            for item in items {
                prune(item);
            }
        }
        Value::Object(fields) => fields.retain(|name, value| {
            prune(value);
            is_printed(name, value)
        }),
        _ => {}
    }
}

fn is_printed(field: &str, value: &Value) -> bool {
    match value {
        _ if INTERNAL.contains(&field) => false,
        _ if REQUIRED.contains(&field) => true,
        Value::Null => false,
        Value::Bool(is_set) => *is_set || field == "certain",
        Value::Array(items) => !items.is_empty(),
        _ => true,
    }
}
