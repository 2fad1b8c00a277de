//! A scene as SVG. Its colours are attributes, which the page's style sheet overrides for each theme.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::layout::text::width;
use crate::layout::{Curve, FONT_SIZE, Fold, LINE_HEIGHT, Node, Point, RULE_FONT_SIZE, Scene, Shape};

const INK: &str = "#1f2633";
const ARC: &str = "#566072";
const ACCENT: &str = "#1f4fa3";
/// The fill and the badge of shared vertices, in turn.
pub(super) const SHARED: [(&str, &str); 6] = [
    ("#fdebc4", "#8a5400"),
    ("#d7f0e2", "#16663e"),
    ("#ebdffa", "#6636b3"),
    ("#d6ecfa", "#0d5c91"),
    ("#fbdde3", "#a8254a"),
    ("#e9edc6", "#566008"),
];

pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => escaped += "&amp;",
            '<' => escaped += "&lt;",
            '>' => escaped += "&gt;",
            '"' => escaped += "&quot;",
            // XML has no way to write these.
            '\0'..='\u{1f}' | '\u{fffe}' | '\u{ffff}' => escaped.push(' '),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// A file that stands alone, with the font inside.
pub fn document(scene: &Scene) -> String {
    let font = BASE64_STANDARD.encode(include_bytes!("../../static/fonts/stix-two-math-subset.woff2"));
    let (width, height) = (scene.width.ceil(), scene.height.ceil());
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'STIX Two Subset', 'STIX Two Math', 'Cambria Math', serif\">\n\
         <style>@font-face{{font-family:'STIX Two Subset';src:url(data:font/woff2;base64,{font})}}</style>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
        elements(scene, false)
    )
}

/// The curves, then for each node its step and its box. Each carries the index that it has in the scene.
pub fn elements(scene: &Scene, is_live: bool) -> String {
    let mut svg = String::new();
    for (index, curve) in scene.curves.iter().enumerate() {
        let _ = writeln!(svg, "<g class=\"curve\" data-curve=\"{index}\">{}</g>", curve_elements(curve));
    }
    for (index, node) in scene.nodes.iter().enumerate() {
        let class = match node.shape {
            Shape::Derived => "vertex",
            Shape::Axiom => "vertex axiom",
            Shape::Assumed => "vertex assumed",
            Shape::Open => "vertex open",
            Shape::Element => "element",
            Shape::Junction => "junction",
            Shape::Ellipsis => "ellipsis",
        };
        let shared = node.mark.map(|mark| format!(" shared shared-{}", mark % SHARED.len())).unwrap_or_default();
        let tab_index = if index == 0 { 0 } else { -1 };
        let live = format!(" role=\"button\" tabindex=\"{tab_index}\" aria-label=\"{}\"", escape(&spoken(node)));
        let _ = writeln!(
            svg,
            "<g class=\"node{shared}\" data-node=\"{index}\"><g transform=\"translate({:.1} {:.1})\">{}<g class=\"{class}\"{}>{}</g>{}</g></g>",
            node.top.x,
            node.top.y,
            step_elements(node, is_live),
            if is_live { &live } else { "" },
            box_elements(node),
            mark_elements(node),
        );
    }
    svg
}

fn spoken(node: &Node) -> String {
    let standing = match (node.shape, &node.fold, &node.rule) {
        (_, Fold::Closed(hidden), _) => format!(", folded, hiding {hidden} vertices"),
        (_, _, Some(rule)) => format!(", by {rule}"),
        (Shape::Axiom, ..) => ", axiom".into(),
        (Shape::Assumed, ..) => ", assumed".into(),
        (Shape::Open, ..) => ", open".into(),
        _ => String::new(),
    };
    let mark = node.mark.map(|mark| format!(", shared as {}", Node::mark_name(mark))).unwrap_or_default();
    node.text.chars().take(400).collect::<String>() + &standing + &mark
}

fn curve_elements(curve: &Curve) -> String {
    let mut points = curve.points.clone();
    let mut head = String::new();
    if let [.., before, end] = &mut points[..]
        && curve.has_arrow
    {
        let back = 8f64.copysign(before.y - end.y);
        head = format!("<path class=\"head\" d=\"M{:.1} {:.1}l-4.2 {back}h8.4z\" fill=\"{ARC}\"/>", end.x, end.y);
        end.y += back * 0.8;
    }
    let mut path = format!("M{:.1} {:.1}", points[0].x, points[0].y);
    for pair in points.windows(2) {
        let ([first, second], Point { x, y }) = (pair[0].controls_to(pair[1]), pair[1]);
        let _ = write!(path, "C{:.1} {:.1} {:.1} {:.1} {x:.1} {y:.1}", first.x, first.y, second.x, second.y);
    }
    format!("<path class=\"line\" d=\"{path}\" fill=\"none\" stroke=\"{ARC}\" stroke-width=\"1.4\"/>{head}")
}

/// What stands above a box: the rule's name, and the handle that folds or unfolds the step.
fn step_elements(node: &Node, is_live: bool) -> String {
    let stem = Node::STEM;
    let name = node.rule.as_ref().map(|rule| {
        format!(
            "<text class=\"rule\" x=\"8\" y=\"-8\" font-size=\"{RULE_FONT_SIZE}\" fill=\"{ACCENT}\">{}</text>",
            escape(rule)
        )
    });
    let handle = match &node.fold {
        Fold::Closed(hidden) => {
            let half = (width(hidden, 13.0) / 2.0 + 12.0).min(node.width / 2.0 + 7.0);
            format!(
                "<g class=\"fold closed\"><title>Hides {hidden} vertices</title><path d=\"M0 -6V0\" stroke=\"{ACCENT}\"/>\
                 <rect x=\"{:.1}\" y=\"-24\" width=\"{:.1}\" height=\"19\" rx=\"9.5\" fill=\"{ACCENT}\"/>\
                 <text y=\"-10\" font-size=\"13\" text-anchor=\"middle\" fill=\"#fff\">+{hidden}</text></g>",
                -half,
                2.0 * half
            )
        }
        Fold::Open if is_live => format!(
            "<g class=\"fold opened\"><title>Fold</title><circle cy=\"-{stem}\" r=\"9\"/><path d=\"M-4.5 -{stem}h9\"/></g>"
        ),
        Fold::Fixed if node.rule.is_some() => {
            format!("<path class=\"bar\" d=\"M-7 -{}h14\" stroke=\"{ARC}\" stroke-width=\"1.4\"/>", stem - 6.0)
        }
        _ => String::new(),
    };
    let note = node.note.as_ref().map(|note| {
        format!(
            "<text class=\"value\" x=\"{:.1}\" y=\"-3\" font-size=\"16\">{}</text>",
            node.width / 2.0 - 12.0,
            escape(note)
        )
    });
    format!("<g class=\"step\">{}{handle}{}</g>", name.unwrap_or_default(), note.unwrap_or_default())
}

fn box_elements(node: &Node) -> String {
    let fill = node.mark.map_or("#fff", |mark| SHARED[mark % SHARED.len()].0);
    let (border, size, colour) = match node.shape {
        Shape::Derived | Shape::Element => (format!("stroke=\"{INK}\" stroke-width=\"1.1\""), FONT_SIZE, INK),
        Shape::Axiom => (format!("stroke=\"{INK}\" stroke-width=\"2.8\""), FONT_SIZE, INK),
        Shape::Assumed => (format!("stroke=\"{INK}\" stroke-width=\"2.4\" stroke-dasharray=\"7 4\""), FONT_SIZE, INK),
        Shape::Open | Shape::Ellipsis => {
            (format!("stroke=\"{ACCENT}\" stroke-width=\"1.4\" stroke-dasharray=\"2 4\""), FONT_SIZE, INK)
        }
        Shape::Junction => (format!("stroke=\"{ARC}\" stroke-width=\"0.8\""), RULE_FONT_SIZE, ACCENT),
    };
    let Node { width, height, .. } = node;
    let radius = if node.shape == Shape::Junction { 5 } else { 15 };
    let is_cut = node.lines.last().and_then(|line| line.pieces.last()).is_some_and(|(text, _)| text.ends_with('…'));
    let mut svg = if is_cut { format!("<title>{}</title>", escape(&node.text)) } else { String::new() };
    let _ = write!(
        svg,
        "<rect x=\"{:.1}\" width=\"{width:.1}\" height=\"{height}\" rx=\"{radius}\" fill=\"{fill}\" {border}/>",
        -width / 2.0
    );
    let first_baseline = (height - LINE_HEIGHT * (node.lines.len() - 1) as f64) / 2.0 + 0.3 * size;
    for (index, line) in node.lines.iter().enumerate() {
        let fitted = if line.is_estimate {
            format!(" textLength=\"{:.1}\" lengthAdjust=\"spacingAndGlyphs\"", line.width)
        } else {
            String::new()
        };
        let y = first_baseline + LINE_HEIGHT * index as f64;
        let _ =
            write!(svg, "<text y=\"{y:.1}\" font-size=\"{size}\" text-anchor=\"middle\" fill=\"{colour}\"{fitted}>");
        for (text, is_helper) in &line.pieces {
            let _ = match is_helper {
                true => write!(
                    svg,
                    "<tspan class=\"helper\" text-decoration=\"underline\" fill=\"{}\">{}</tspan>",
                    SHARED[2].1,
                    escape(text)
                ),
                false => write!(svg, "{}", escape(text)),
            };
        }
        svg += if index + 1 < node.lines.len() { " </text>" } else { "</text>" };
    }
    svg
}

fn mark_elements(node: &Node) -> String {
    let Some(mark) = node.mark else { return String::new() };
    let (x, name) = (5.0 - node.width / 2.0, Node::mark_name(mark));
    format!(
        "<g class=\"mark\" aria-hidden=\"true\"><circle cx=\"{x:.1}\" cy=\"1\" r=\"9.5\" fill=\"{}\"/>\
         <text x=\"{x:.1}\" y=\"{}\" font-size=\"{}\" text-anchor=\"middle\" fill=\"#fff\">{name}</text></g>",
        SHARED[mark % SHARED.len()].1,
        if name.len() > 1 { 4 } else { 5 },
        if name.len() > 1 { 10 } else { 14 },
    )
}
