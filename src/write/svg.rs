//! A scene as SVG. Its colours are attributes, which the page's style sheet overrides for each theme.

use std::fmt::Write;

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::layout::text::{Line, Tone};
use crate::layout::{
    Curve, FONT_SIZE, Fold, Node, Point, RULE_FONT_SIZE, SMALL_FONT_SIZE, Scene, Segment, Shape, Style,
};

const INK: &str = "#1f2633";
const MUTED: &str = "#566072";
const ACCENT: &str = "#1f4fa3";
const VIOLET: &str = "#6636b3";
const ARROWHEAD: f64 = 7.0;

/// The colours of a shared vertex.
#[derive(Clone, Copy)]
pub(super) struct Colours {
    pub fill: &'static str,
    pub badge: &'static str,
}

/// Shared vertices take these in turn.
pub(super) const SHARED: [Colours; 6] = [
    Colours { fill: "#fdebc4", badge: "#8a5400" },
    Colours { fill: "#d7f0e2", badge: "#16663e" },
    Colours { fill: "#ebdffa", badge: VIOLET },
    Colours { fill: "#d6ecfa", badge: "#0d5c91" },
    Colours { fill: "#fbdde3", badge: "#a8254a" },
    Colours { fill: "#e9edc6", badge: "#566008" },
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
    let width = scene.size.width.ceil();
    let height = scene.size.height.ceil();
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
         font-family=\"'STIX Two Subset', 'STIX Two Math', 'Cambria Math', serif\">\n\
         <style>@font-face{{font-family:'STIX Two Subset';src:url(data:font/woff2;base64,{font})}}\
         text{{font-kerning:none}}</style>\n\
         <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{}</svg>\n",
        elements(scene, false)
    )
}

/// The curves, then for each node its step and its box, in the order of the scene: one element for each curve
/// and each node, which others rely on. The browser's time goes by the number of elements, so there are as few as can be.
pub fn elements(scene: &Scene, is_live: bool) -> String {
    let mut svg = String::new();
    for curve in &scene.curves {
        // Lanes are told apart by the colour of the shared vertex that they leave.
        let mark = if curve.is_angular && curve.from != curve.to { scene.nodes[curve.from].mark } else { None };
        let colour = mark.map_or(MUTED, |mark| SHARED[mark % SHARED.len()].badge);
        let _ = writeln!(
            svg,
            "<path class=\"curve{}\" d=\"{}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"1.4\" stroke-linejoin=\"round\"/>",
            shared_class(mark),
            curve_path(curve),
        );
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
            Shape::Gap => "gap",
        };
        let mut live = String::new();
        if is_live {
            let tab_index = if index == 0 { 0 } else { -1 };
            live = format!(" role=\"button\" tabindex=\"{tab_index}\" aria-label=\"{}\"", escape(&spoken(node)));
        }
        let _ = writeln!(
            svg,
            "<g class=\"node{}\" data-node=\"{index}\" transform=\"translate({})\">\
             <g class=\"{class}\"{live}>{}</g>{}{}{}{}</g>",
            shared_class(node.mark),
            pair(node.top),
            box_elements(node),
            rule_elements(node),
            fold_elements(node, is_live),
            mark_elements(node),
            note_elements(node),
        );
    }
    svg
}

fn shared_class(mark: Option<usize>) -> String {
    mark.map(|mark| format!(" shared shared-{}", mark % SHARED.len())).unwrap_or_default()
}

fn pair(Point { x, y }: Point) -> String {
    format!("{x:.1} {y:.1}")
}

fn position(Point { x, y }: Point) -> String {
    format!("x=\"{x:.1}\" y=\"{y:.1}\"")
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
    let note = node.note.as_ref().filter(|note| !note.is_empty()).map(|note| format!(", {note}")).unwrap_or_default();
    node.text.whole.chars().take(1200).collect::<String>() + &standing + &mark + &note
}

fn curve_path(curve: &Curve) -> String {
    let mut path = format!("M{}", pair(curve.points[0]));
    for segment in curve.segments() {
        let _ = match segment {
            Segment::Line { end } => write!(path, "L{}", pair(end)),
            Segment::Cubic { controls: [first, second], end } => {
                write!(path, "C{} {} {}", pair(first), pair(second), pair(end))
            }
        };
    }
    if let [.., before, tip] = curve.points[..]
        && curve.has_arrow
    {
        let behind = if curve.is_angular { before } else { Point { y: before.y, ..tip } };
        path += &arrowhead(tip, tip.towards(behind, ARROWHEAD));
    }
    path
}

/// A triangle that is filled by a second one inside it, so that it can be part of its line's stroke.
fn arrowhead(tip: Point, base: Point) -> String {
    let corner = |side: f64| pair(Point { x: base.x + side * (tip.y - base.y), y: base.y - side * (tip.x - base.x) });
    let triangle = |spread: f64| format!("M{}L{} {}z", pair(tip), corner(spread), corner(-spread));
    triangle(0.42) + &triangle(0.2)
}

fn rule_elements(node: &Node) -> String {
    let Some(rule) = &node.rule else { return String::new() };
    let at = position(node.rule_at());
    let mut svg =
        format!("<text class=\"rule\" {at} font-size=\"{RULE_FONT_SIZE}\" fill=\"{ACCENT}\">{}</text>", escape(rule));
    // The arrow of a step without premises starts at a bar.
    if node.fold == Fold::Fixed && node.style == Style::Paper {
        let height = Node::STEM - 6.0;
        let _ = write!(svg, "<path class=\"bar\" d=\"M-7 -{height}h14\" stroke=\"{MUTED}\" stroke-width=\"1.4\"/>");
    }
    svg
}

fn fold_elements(node: &Node, is_live: bool) -> String {
    let moved = || format!("transform=\"translate({})\"", pair(node.fold_at()));
    match &node.fold {
        Fold::Closed(hidden) => format!(
            "<g class=\"fold closed\" {}><title>Hides {hidden} vertices</title>\
             <rect x=\"{:.1}\" y=\"-10\" width=\"{:.1}\" height=\"20\" rx=\"10\" fill=\"{ACCENT}\"/>\
             <text y=\"4.5\" font-size=\"{SMALL_FONT_SIZE}\" text-anchor=\"middle\" fill=\"#fff\">+{hidden}</text></g>",
            moved(),
            -node.fold_width() / 2.0,
            node.fold_width(),
        ),
        Fold::Open if is_live => {
            format!("<path class=\"fold opened\" {} d=\"M-9 0a9 9 0 0 0 18 0a9 9 0 0 0 -18 0M-4.5 0h9\"/>", moved())
        }
        _ => String::new(),
    }
}

fn note_elements(node: &Node) -> String {
    let Some(note) = &node.note else { return String::new() };
    format!("<text class=\"value\" {} font-size=\"{FONT_SIZE}\">{}</text>", position(node.note_at()), escape(note))
}

fn box_elements(node: &Node) -> String {
    let fill = node.mark.map_or("#fff", |mark| SHARED[mark % SHARED.len()].fill);
    let border = match node.shape {
        Shape::Derived | Shape::Element => format!("stroke=\"{INK}\" stroke-width=\"1\""),
        Shape::Axiom => format!("stroke=\"{INK}\" stroke-width=\"2.6\""),
        Shape::Assumed => format!("stroke=\"{INK}\" stroke-width=\"2.4\" stroke-dasharray=\"7 4\""),
        Shape::Open | Shape::Ellipsis => format!("stroke=\"{ACCENT}\" stroke-width=\"1.4\" stroke-dasharray=\"2 4\""),
        Shape::Junction => format!("stroke=\"{MUTED}\" stroke-width=\"0.8\""),
        Shape::Gap => String::new(),
    };
    let mut svg = String::new();
    if node.text.is_shortened {
        let _ = write!(svg, "<title>{}</title>", escape(&node.text.whole));
    }
    let Node { width, height, .. } = node;
    let _ = write!(
        svg,
        "<rect x=\"{:.1}\" width=\"{width:.1}\" height=\"{height}\" rx=\"{}\" fill=\"{fill}\" {border}/>",
        -width / 2.0,
        node.corner_radius(),
    );
    let colour = if node.shape == Shape::Junction { ACCENT } else { INK };
    for (index, line) in node.lines.iter().enumerate() {
        let _ =
            write!(svg, "<text {} font-size=\"{}\" fill=\"{colour}\"", position(node.line_at(index)), node.font_size());
        if line.is_estimate {
            let _ = write!(svg, " textLength=\"{:.1}\" lengthAdjust=\"spacingAndGlyphs\"", line.width);
        }
        let _ = write!(svg, ">{}</text>", line_elements(line));
    }
    svg
}

fn line_elements(line: &Line) -> String {
    let mut svg = String::new();
    for piece in &line.pieces {
        let text = escape(&piece.text);
        let _ = match piece.tone {
            Tone::Plain => write!(svg, "{text}"),
            Tone::Helper => {
                write!(svg, "<tspan class=\"helper\" text-decoration=\"underline\" fill=\"{VIOLET}\">{text}</tspan>")
            }
            Tone::Keyword => write!(svg, "<tspan class=\"keyword\" fill=\"{ACCENT}\">{text}</tspan>"),
            Tone::Repeated => write!(svg, "<tspan class=\"repeated\" fill=\"#6b7486\">{text}</tspan>"),
        };
    }
    // So that the sentence can be searched for and copied.
    if line.ends_at_space {
        svg.push(' ');
    }
    svg
}

fn mark_elements(node: &Node) -> String {
    let Some(mark) = node.mark else { return String::new() };
    let name = Node::mark_name(mark);
    let size = if name.len() > 1 { 10.0 } else { SMALL_FONT_SIZE };
    format!(
        "<g class=\"mark\" aria-hidden=\"true\" transform=\"translate({})\"><circle r=\"9.5\" fill=\"{}\"/>\
         <text y=\"{:.1}\" font-size=\"{size}\" text-anchor=\"middle\" fill=\"#fff\">{name}</text></g>",
        pair(node.mark_at()),
        SHARED[mark % SHARED.len()].badge,
        0.3 * size,
    )
}
