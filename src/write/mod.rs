//! From answers to text in every format.

mod bussproofs;
pub mod csv;
pub mod dot;
pub mod english;
pub mod evee;
pub mod export;
mod latex;
pub mod svg;
pub mod text;
mod tikz;

use serde_json::Value;

use crate::answer::Answer;

/// An answer as the command line prints it, without the optional fields that are empty.
pub fn json(answer: &Answer) -> String {
    fn prune(value: &mut Value) {
        let is_empty =
            |value: &Value| value.is_null() || *value == false || value.as_array().is_some_and(Vec::is_empty);
        let Some(fields) = value.as_object_mut() else { return };
        fields.retain(|name, value| name != "certain" || !value.is_null());
        fields.retain(|name, value| {
            ["certain", "optimal", "vertices", "rule", "premises"].contains(&&**name) || !is_empty(value)
        });
        fields.get_mut("vertices").and_then(Value::as_array_mut).into_iter().flatten().for_each(prune);
    }
    let mut value = serde_json::to_value(answer).expect("an answer is valid JSON");
    prune(&mut value);
    format!("{value:#}\n")
}
