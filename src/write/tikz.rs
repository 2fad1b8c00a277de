//! A scene as a TikZ picture.

use std::fmt::Write;

use super::latex::{at_most, displayed, text};
use super::svg::SHARED;
use crate::layout::text::{Line, Tone};
use crate::layout::{Curve, FONT_SIZE, Node, Point, Scene, Segment, Shape, Style};

/// TeX points for each unit of the scene.
const UNIT: f64 = 0.56;
const LARGEST_BOX: f64 = 15_000.0;

/// `None` if the picture is too large for TeX.
pub fn picture(scene: &Scene) -> Option<String> {
    if scene.size.width.max(scene.size.height) * UNIT > LARGEST_BOX {
        return None;
    }
    let mut tikz =
        String::from("\\begin{tikzpicture}[x=1pt,y=1pt,font=\\fontsize{10}{12}\\selectfont,inner sep=0pt,>=stealth]\n");
    let marks = scene.nodes.iter().filter_map(|node| node.mark).max().map_or(0, |last| last + 1);
    for (number, colours) in SHARED.iter().enumerate().take(marks) {
        for (name, colour) in [("shared", colours.fill), ("mark", colours.badge)] {
            let _ = writeln!(tikz, r"\definecolor{{{name}{number}}}{{HTML}}{{{}}}", colour[1..].to_uppercase());
        }
    }
    for curve in &scene.curves {
        write_curve(&mut tikz, curve);
    }
    for node in &scene.nodes {
        write_node(&mut tikz, node);
    }
    Some(displayed(&(tikz + r"\end{tikzpicture}")))
}

fn at(Point { x, y }: Point) -> String {
    format!("({:.1},{:.1})", x * UNIT, -y * UNIT)
}

fn write_curve(tikz: &mut String, curve: &Curve) {
    let _ = write!(tikz, r"\draw[black!70{}] {}", if curve.has_arrow { ",->" } else { "" }, at(curve.points[0]));
    for segment in curve.segments() {
        let _ = match segment {
            Segment::Line { end } => write!(tikz, " -- {}", at(end)),
            Segment::Cubic { controls: [first, second], end } => {
                write!(tikz, " .. controls {} and {} .. {}", at(first), at(second), at(end))
            }
        };
    }
    *tikz += ";\n";
}

fn write_node(tikz: &mut String, node: &Node) {
    let beside = |offset: Point| at(Point { x: node.top.x + offset.x, y: node.top.y + offset.y });
    let border = match node.shape {
        Shape::Axiom => "line width=1.5pt",
        Shape::Assumed => "line width=1.3pt,dashed",
        Shape::Junction => "line width=0.4pt",
        _ => "line width=0.6pt",
    };
    let fill = node.mark.map_or("white".into(), |mark| format!("shared{}", mark % SHARED.len()));
    let bounds = node.bounds();
    let _ = writeln!(
        tikz,
        r"\draw[{border},fill={fill},rounded corners={:.0}pt] {} rectangle {};",
        node.corner_radius() * UNIT,
        at(Point { x: bounds.left, y: bounds.top }),
        at(Point { x: bounds.right, y: bounds.bottom }),
    );
    for (index, line) in node.lines.iter().enumerate() {
        // TeX's font is not the one that the line was measured in.
        let fitted = at_most(&format!("{:.1}pt", (line.width + 4.0) * UNIT), &line_text(line));
        let start = node.line_at(index);
        let (anchor, point) = match node.style {
            Style::Paper => ("base", Point { x: 0.0, ..start }),
            Style::Row => ("base west", start),
        };
        let scale = if node.font_size() < FONT_SIZE { r"\small " } else { "" };
        let _ = writeln!(tikz, r"\node[anchor={anchor}] at {} {{{scale}{fitted}}};", beside(point));
    }
    if let Some(rule) = &node.rule {
        let _ = writeln!(tikz, r"\node[anchor=base west,scale=0.8] at {} {{{}}};", beside(node.rule_at()), text(rule));
    }
    if let Some(note) = &node.note {
        let _ = writeln!(tikz, r"\node[anchor=base west] at {} {{{}}};", beside(node.note_at()), text(note));
    }
    if let Some(mark) = node.mark {
        let _ = writeln!(
            tikz,
            r"\node[circle,fill=mark{},text=white,minimum size=13pt,scale=0.75] at {} {{{}}};",
            mark % SHARED.len(),
            beside(node.mark_at()),
            Node::mark_name(mark),
        );
    }
}

fn line_text(line: &Line) -> String {
    let mut latex = String::new();
    for piece in &line.pieces {
        let piece_text = text(&piece.text);
        let _ = match piece.tone {
            Tone::Plain => write!(latex, "{piece_text}"),
            Tone::Helper => write!(latex, r"\underline{{{piece_text}}}"),
            Tone::Keyword => write!(latex, r"\textit{{{piece_text}}}"),
            Tone::Repeated => write!(latex, r"\textcolor{{black!60}}{{{piece_text}}}"),
        };
    }
    latex
}
