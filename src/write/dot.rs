//! Graphviz.

use std::fmt::Write;

use crate::answer::StructureView;

pub fn structure(view: &StructureView) -> String {
    let mut dot = String::from("digraph proof {\n  node [shape=box, style=rounded, fontname=\"DejaVu Serif\"];\n");
    for (index, vertex) in view.vertices.iter().enumerate() {
        let border = match (vertex.axiom, vertex.assumed) {
            (_, true) => ", style=\"rounded,dashed\", penwidth=2",
            (true, _) => ", penwidth=2.5",
            _ => "",
        };
        let _ = writeln!(dot, "  v{index} [label={}{border}];", quoted(&vertex.sentence));
    }
    for (index, edge) in view.edges.iter().enumerate() {
        let _ = writeln!(dot, "  e{index} [label={}, shape=plain, fontsize=11];", quoted(&edge.rule));
        edge.premises.iter().for_each(|premise| _ = writeln!(dot, "  v{premise} -> e{index} [arrowhead=none];"));
        let _ = writeln!(dot, "  e{index} -> v{};", edge.conclusion);
    }
    dot + "}\n"
}

/// Graphviz reads backslashes and HTML entities in a label.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', r"\\").replace('"', "\\\"").replace('&', "&amp;"))
}
