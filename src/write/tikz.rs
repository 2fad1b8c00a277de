//! A scene as a TikZ picture.

use std::fmt::Write;

use super::latex::{at_most, displayed, text};
use super::svg::SHARED;
use crate::layout::{LINE_HEIGHT, Node, Point, Scene, Shape};

/// TeX points for each unit of the scene.
const UNIT: f64 = 0.56;
const LARGEST_BOX: f64 = 15_000.0;

/// `None` if the picture is too large for TeX.
pub fn picture(scene: &Scene) -> Option<String> {
    if scene.width.max(scene.height) * UNIT > LARGEST_BOX {
        return None;
    }
    let at = |Point { x, y }: Point| format!("({:.1},{:.1})", x * UNIT, -y * UNIT);
    let mut tikz =
        String::from("\\begin{tikzpicture}[x=1pt,y=1pt,font=\\fontsize{10}{12}\\selectfont,inner sep=0pt,>=stealth]\n");
    for (number, (fill, badge)) in
        SHARED.iter().enumerate().take(scene.nodes.iter().filter_map(|node| node.mark).max().map_or(0, |last| last + 1))
    {
        let (fill, badge) = (fill[1..].to_uppercase(), badge[1..].to_uppercase());
        let _ = writeln!(
            tikz,
            r"\definecolor{{shared{number}}}{{HTML}}{{{fill}}}\definecolor{{mark{number}}}{{HTML}}{{{badge}}}"
        );
    }
    for curve in &scene.curves {
        let _ = write!(tikz, r"\draw[black!70{}] {}", if curve.has_arrow { ",->" } else { "" }, at(curve.points[0]));
        for pair in curve.points.windows(2) {
            let [first, second] = pair[0].controls_to(pair[1]);
            let _ = if first.x == second.x {
                write!(tikz, " -- {}", at(pair[1]))
            } else {
                write!(tikz, " .. controls {} and {} .. {}", at(first), at(second), at(pair[1]))
            };
        }
        tikz += ";\n";
    }
    for node in &scene.nodes {
        let offset = |x: f64, y: f64| at(Point { x: node.top.x + x, y: node.top.y + y });
        let border = match node.shape {
            Shape::Axiom => "line width=1.5pt",
            Shape::Assumed => "line width=1.3pt,dashed",
            _ => "line width=0.6pt",
        };
        let fill = node.mark.map_or("white".into(), |mark| format!("shared{}", mark % SHARED.len()));
        let half = node.width / 2.0;
        let _ = writeln!(
            tikz,
            r"\draw[{border},fill={fill},rounded corners=8pt] {} rectangle {};",
            offset(-half, 0.0),
            offset(half, node.height)
        );
        for (row, line) in node.lines.iter().enumerate() {
            let piece = |(piece, is_helper): &(String, bool)| {
                if *is_helper { format!(r"\underline{{{}}}", text(piece)) } else { text(piece) }
            };
            let fitted = at_most(
                &format!("{:.0}pt", (node.width - 14.0) * UNIT),
                &line.pieces.iter().map(piece).collect::<String>(),
            );
            let _ =
                writeln!(tikz, r"\node[anchor=base] at {} {{{fitted}}};", offset(0.0, 22.5 + LINE_HEIGHT * row as f64));
        }
        if let Some(rule) = &node.rule {
            let _ = writeln!(tikz, r"\node[anchor=base west,scale=0.8] at {} {{{}}};", offset(8.0, -8.0), text(rule));
        }
        if let Some(mark) = node.mark {
            let (colour, name) = (mark % SHARED.len(), Node::mark_name(mark));
            let _ = writeln!(
                tikz,
                r"\node[circle,fill=mark{colour},text=white,minimum size=13pt,scale=0.75] at {} {{{name}}};",
                offset(5.0 - half, 1.0)
            );
        }
    }
    Some(displayed(&(tikz + r"\end{tikzpicture}")))
}
