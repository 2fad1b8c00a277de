//! What a JavaScript program asks for.

use std::time::Duration;

use serde::Deserialize;
use serde_json::Value;
use wasm_bindgen::JsValue;

use crate::answer::{DeriverName, MeasureName};
use crate::engine::Query;
use crate::layout::Layout;
use crate::read::Diagnostic;
use crate::write::export;

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Options {
    goal: String,
    measure: MeasureName,
    pub deriver: DeriverName,
    /// A number, or a text such as `7/2`.
    bound: Value,
    /// In seconds.
    time_limit: Option<f64>,
    pub limit: Option<usize>,
    pub view: View,
    pub layout: Layout,
}

#[derive(Clone, Copy, Default, PartialEq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum View {
    #[default]
    Hypergraph,
    Tree,
}

impl From<View> for export::View {
    fn from(view: View) -> Self {
        match view {
            View::Hypergraph => Self::Hypergraph,
            View::Tree => Self::Tree,
        }
    }
}

impl Options {
    pub fn read(options: JsValue) -> Result<Self, Diagnostic> {
        // By way of JSON's values, since a struct would be asked only for its own fields, and a slip go unnoticed.
        let Ok(Value::Object(mut fields)) = serde_wasm_bindgen::from_value(options) else {
            return Err(Diagnostic::new("a query must be a plain object").hint("write { goal: \"A ⊑ B\" }"));
        };
        fields.retain(|_, value| !value.is_null());
        serde_json::from_value(fields.into()).map_err(|error| Diagnostic::new(format!("in the query: {error}")))
    }

    pub fn query(&self) -> Result<Query, Diagnostic> {
        let mut query = Query { measure: self.measure, deriver: self.deriver, ..Query::new(&self.goal) };
        query.bound = match &self.bound {
            Value::Null => String::new(),
            Value::String(text) => text.clone(),
            other => other.to_string(),
        };
        if let Some(seconds) = self.time_limit {
            let negative = |_| Diagnostic::new("time_limit must be a number of seconds, and not negative");
            query.time_limit = Some(Duration::try_from_secs_f64(seconds).map_err(negative)?);
        }
        Ok(query)
    }
}
