//! Proofs and countermodels as files for slides and papers.

use serde::{Deserialize, Serialize};

use super::{bussproofs, dot, latex, svg, tikz};
use crate::answer::{AnswerVertex, Countermodel, StructureView};
use crate::hypergraph::{Proof, Vertex};
use crate::layout::{Copies, Distance, Frame, Graph, Layout, Plan, Scene, Size, Sketch, VERTEX_LIMIT, draw_model};
use crate::measure::{Measure, TreeSize};
use crate::read::Diagnostic;

/// The most vertices that are written as DOT, and as bussproofs.
const DOT_LIMIT: usize = 200_000;
const BUSSPROOFS_LIMIT: usize = 5000;
/// The size of a drawing in a window of 1440×900.
const USUAL_PANE: Size = Size { width: 460.0, height: 640.0 };

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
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
    pub layout: Layout,
    /// The size of the drawing on the page, if it is there. [`Layout::Auto`] chooses as it did for that.
    pub pane: Option<Size>,
    /// Whether a drawing has each run of R⊑ as one step.
    pub fold_runs: bool,
}

/// Writes a proof, or refuses with its size.
pub fn proof(vertices: &[AnswerVertex], export: Export) -> Result<String, Diagnostic> {
    let indexed = vertices.iter().enumerate().map(|(label, vertex)| Vertex {
        label,
        rule: vertex.rule.as_ref().map(|_| ()),
        premises: vertex.premises.clone(),
    });
    let proof = Proof::new(indexed.collect()).map_err(|fault| Diagnostic::new(fault.to_string()))?;
    let is_tree = export.view == View::Tree && export.format != Format::Bussproofs;
    let (size, what) = if is_tree { (TreeSize.of(&proof), "tree") } else { (proof.size().into(), "proof") };
    let limit = match export.format {
        Format::Svg | Format::Tikz => VERTEX_LIMIT,
        Format::Dot => DOT_LIMIT,
        Format::Bussproofs => BUSSPROOFS_LIMIT,
    };
    let refusal = |cause: &str| {
        let hint = if is_tree { "export the hypergraph instead" } else { "export it as JSON instead" };
        Diagnostic::new(format!("the {what} has {size} vertices, {cause}")).hint(hint)
    };
    if size > limit.into() {
        return Err(refusal(&format!("and this format takes at most {limit}")));
    }
    let too_large = || refusal("and would be larger than a box of TeX can be");
    Ok(match export.format {
        Format::Svg => svg::document(&scene(vertices, export)),
        Format::Tikz => {
            let picture = tikz::picture(&scene(vertices, export)).ok_or_else(too_large)?;
            latex::frame(&picture, "tikz", export.is_snippet)
        }
        Format::Bussproofs => {
            let derivations = bussproofs::derivations(vertices, export.is_snippet).ok_or_else(too_large)?;
            latex::frame(&derivations, "bussproofs", export.is_snippet)
        }
        Format::Dot if is_tree && let Some((tree, _)) = proof.unravel(limit) => {
            let copy = |vertex: &Vertex<usize, ()>| AnswerVertex {
                premises: vertex.premises.clone(),
                ..vertices[vertex.label].clone()
            };
            let copies: Vec<AnswerVertex> = tree.vertices().iter().map(copy).collect();
            dot::structure(&StructureView::of_proof(&copies))
        }
        Format::Dot => dot::structure(&StructureView::of_proof(vertices)),
    })
}

fn scene(vertices: &[AnswerVertex], export: Export) -> Scene {
    let mut sketch = Sketch::of(vertices);
    if export.fold_runs {
        sketch = sketch.with_runs_folded();
    }
    let copies = if export.view == View::Tree { Copies::All } else { Copies::None };
    let frame = Frame { size: export.pane.unwrap_or(USUAL_PANE), distance: Distance::Desk, layout: export.layout };
    Plan::new(&sketch, copies, frame).draw_for_export(&sketch)
}

/// In the layout that the page has for it.
pub fn structure(view: &StructureView, export: Export) -> Result<String, Diagnostic> {
    let frame = Frame { size: export.pane.unwrap_or(USUAL_PANE), distance: Distance::Room, layout: export.layout };
    let scene = || Graph::of_structure(view).draw(frame);
    match export.format {
        Format::Svg => Ok(svg::document(&scene())),
        Format::Dot => Ok(dot::structure(view)),
        Format::Tikz => {
            let too_large = || Diagnostic::new("these steps would be larger than a box of TeX can be");
            let picture = tikz::picture(&scene()).ok_or_else(too_large)?;
            Ok(latex::frame(&picture, "tikz", export.is_snippet))
        }
        Format::Bussproofs => Err(Diagnostic::new("a structure is no derivation").hint("export it as TikZ")),
    }
}

pub fn countermodel(model: &Countermodel, export: Export) -> Result<String, Diagnostic> {
    match export.format {
        Format::Svg => Ok(svg::document(&draw_model(model, None))),
        Format::Dot => Ok(dot::model(model)),
        Format::Tikz => {
            let too_large = || Diagnostic::new("the countermodel would be larger than a box of TeX can be");
            let picture = tikz::picture(&draw_model(model, None)).ok_or_else(too_large)?;
            Ok(latex::frame(&picture, "tikz", export.is_snippet))
        }
        Format::Bussproofs => Err(Diagnostic::new("a countermodel is no derivation").hint("export it as TikZ")),
    }
}
