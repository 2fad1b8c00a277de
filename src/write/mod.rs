//! From answers to text in every format.

mod bussproofs;
pub mod csv;
pub mod dot;
pub mod english;
pub mod evee;
mod latex;
pub mod svg;
pub mod text;
mod tikz;

use serde::{Deserialize, Serialize};

use serde_json::Value;

use crate::answer::{Answer, AnswerVertex, StructureView};
use crate::hypergraph::{Proof, Vertex};
use crate::layout::{Sketch, Unfolding, VERTEX_LIMIT, draw_proof};
use crate::measure::{Measure, TreeSize};
use crate::read::Diagnostic;

/// The most vertices that are written as DOT, and as bussproofs.
const DOT_LIMIT: usize = 200_000;
const BUSSPROOFS_LIMIT: usize = 5000;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(not(target_family = "wasm"), derive(clap::ValueEnum))]
pub enum View {
    #[default]
    Hypergraph,
    Tree,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Format {
    Svg,
    Dot,
    Tikz,
    /// Always the tree, with lemmas if it is large.
    Bussproofs,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Export {
    pub format: Format,
    pub view: View,
    /// For LaTeX: whether to leave out the document around it.
    pub is_snippet: bool,
}

/// Writes a proof, or refuses with its size.
pub fn export(vertices: &[AnswerVertex], Export { format, view, is_snippet }: Export) -> Result<String, Diagnostic> {
    let indexed = vertices.iter().enumerate().map(|(label, v)| Vertex {
        label,
        rule: v.rule.as_ref().map(|_| ()),
        premises: v.premises.clone(),
    });
    let proof = Proof::new(indexed.collect()).map_err(|fault| Diagnostic::new(fault.to_string()))?;
    let is_tree = view == View::Tree && format != Format::Bussproofs;
    let (size, what) = if is_tree { (TreeSize.of(&proof), "tree") } else { (proof.size().into(), "proof") };
    let limit = match format {
        Format::Svg | Format::Tikz => VERTEX_LIMIT,
        Format::Dot => DOT_LIMIT,
        Format::Bussproofs => BUSSPROOFS_LIMIT,
    };
    let refusal = |cause: String| {
        Diagnostic::new(format!("the {what} has {size} vertices, {cause}")).hint(if is_tree {
            "export the hypergraph instead"
        } else {
            "export it as JSON instead"
        })
    };
    if size > limit.into() {
        return Err(refusal(format!("and this format takes at most {limit}")));
    }
    let too_wide = || refusal("and would be larger than a box of TeX can be".into());
    let scene = || {
        let unfolding = Unfolding::whole(if is_tree { 0 } else { usize::MAX });
        draw_proof(&Sketch::of(vertices), &Unfolding { most_premises: usize::MAX, ..unfolding })
    };
    Ok(match format {
        Format::Svg => svg::document(&scene()),
        Format::Tikz => latex::frame(&tikz::picture(&scene()).ok_or_else(too_wide)?, "tikz", is_snippet),
        Format::Bussproofs => {
            latex::frame(&bussproofs::derivations(vertices).ok_or_else(too_wide)?, "bussproofs", is_snippet)
        }
        Format::Dot => {
            let tree = proof.unravel(limit).filter(|_| is_tree).map(|(tree, _)| {
                let copy = |vertex: &Vertex<usize, ()>| AnswerVertex {
                    premises: vertex.premises.clone(),
                    ..vertices[vertex.label].clone()
                };
                tree.vertices().iter().map(copy).collect::<Vec<_>>()
            });
            dot::structure(&StructureView::of_proof(tree.as_deref().unwrap_or(vertices)))
        }
    })
}

/// An answer as the command line prints it, without the optional fields that are empty.
pub fn json(answer: &Answer) -> String {
    fn prune(value: &mut Value) {
        let is_empty =
            |value: &Value| value.is_null() || *value == false || value.as_array().is_some_and(Vec::is_empty);
        let Some(fields) = value.as_object_mut() else { return };
        fields.retain(|name, value| ["optimal", "vertices", "rule", "premises"].contains(&&**name) || !is_empty(value));
        fields.get_mut("vertices").and_then(Value::as_array_mut).into_iter().flatten().for_each(prune);
    }
    let mut value = serde_json::to_value(answer).expect("an answer is valid JSON");
    prune(&mut value);
    format!("{value:#}\n")
}
