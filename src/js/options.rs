//! What a JavaScript program asks for.

use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;
use wasm_bindgen::JsValue;

use crate::answer::{DeriverName, MeasureName};
use crate::engine::Query;
use crate::layout::Layout;
use crate::numerals::listed;
use crate::read::Diagnostic;
use crate::write::export::View;

#[derive(Default)]
pub struct Options {
    pub query: Query,
    pub limit: Option<usize>,
    pub view: View,
    pub layout: Layout,
}

impl Options {
    pub fn read(options: JsValue) -> Result<Self, Diagnostic> {
        let Ok(Value::Object(fields)) = serde_wasm_bindgen::from_value(options) else {
            return Err(Diagnostic::new("a query must be a plain object").hint("write { goal: \"A ⊑ B\" }"));
        };
        let mut options = Self::default();
        for (name, value) in fields.iter().filter(|(_, value)| !value.is_null()) {
            options.set(name, value)?;
        }
        if !options.query.formula.is_empty() {
            if fields.get("measure").is_some_and(|measure| !measure.is_null()) {
                return Err(Diagnostic::new("a query has a measure or a formula, not both"));
            }
            options.query.measure = MeasureName::Formula;
        }
        Ok(options)
    }

    fn set(&mut self, name: &str, value: &Value) -> Result<(), Diagnostic> {
        let query = &mut self.query;
        let expected = |what: &str| Diagnostic::new(format!("{name} must be {what}, not {value}"));
        let one_of = |names: Vec<&str>| expected(&listed(names.into_iter().map(String::from), "or"));
        match name {
            "goal" => query.goal = value.as_str().ok_or_else(|| expected("a text"))?.into(),
            "measure" => {
                let measures = MeasureName::fixed();
                let chosen = measures.iter().find(|measure| value == measure.name());
                query.measure = *chosen.ok_or_else(|| one_of(measures.iter().map(|own| own.name()).collect()))?;
            }
            "formula" => query.formula = value.as_str().ok_or_else(|| expected("a text"))?.into(),
            "deriver" => {
                let chosen = value.as_str().and_then(DeriverName::named);
                query.deriver =
                    chosen.ok_or_else(|| one_of(DeriverName::ALL.iter().map(|own| own.name()).collect()))?;
            }
            "bound" => query.bound = value.as_str().map_or_else(|| value.to_string(), String::from),
            "time_limit" => {
                let limit = value.as_f64().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
                query.time_limit = Some(limit.ok_or_else(|| expected("a number of seconds"))?);
            }
            "limit" => self.limit = Some(usize::deserialize(value).map_err(|_| expected("a whole number"))?),
            "view" => self.view = View::deserialize(value).map_err(|_| expected("hypergraph or tree"))?,
            "layout" => self.layout = Layout::deserialize(value).map_err(|_| expected("auto, paper or rows"))?,
            _ => return Err(Diagnostic::new(format!("a query has no field {name}"))),
        }
        Ok(())
    }
}
