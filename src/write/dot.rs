//! Graphviz.

use std::fmt::Write;

use crate::answer::{Countermodel, StructureView};

pub fn structure(view: &StructureView) -> String {
    let mut dot = String::from("digraph proof {\n  node [shape=box, style=rounded, fontname=\"DejaVu Serif\"];\n");
    for (index, vertex) in view.vertices.iter().enumerate() {
        let border = match (vertex.axiom, vertex.assumed) {
            (_, true) => ", style=\"rounded,dashed\", penwidth=2",
            (true, _) => ", penwidth=2.5",
            _ => "",
        };
        let _ = writeln!(
            dot,
            "  v{index} [label={}{border}];",
            quoted(&super::text::bracketed(&vertex.sentence, &vertex.helpers))
        );
    }
    for (index, edge) in view.edges.iter().enumerate() {
        let _ = writeln!(dot, "  e{index} [label={}, shape=plain, fontsize=11];", quoted(&edge.rule));
        for premise in &edge.premises {
            let _ = writeln!(dot, "  v{premise} -> e{index} [arrowhead=none];");
        }
        let _ = writeln!(dot, "  e{index} -> v{};", edge.conclusion);
    }
    dot + "}\n"
}

/// The element at which the goal fails has a double border.
pub fn model(model: &Countermodel) -> String {
    let mut dot = String::from("digraph model {\n  node [shape=box, style=rounded, fontname=\"DejaVu Serif\"];\n");
    for (index, (name, classes)) in model.elements.iter().enumerate() {
        let border = if index == 0 { ", peripheries=2" } else { "" };
        let _ = writeln!(dot, "  d{index} [label={}{border}];", quoted(format!("{name}\n{classes}").trim_end()));
    }
    for (from, roles, to) in &model.arrows {
        let _ = writeln!(dot, "  d{from} -> d{to} [label={}];", quoted(roles));
    }
    dot + "}\n"
}

/// Graphviz reads backslashes and HTML entities in a label.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}
