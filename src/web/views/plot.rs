//! A small chart of points and lines.

use yew::prelude::*;

const SIZE: (f64, f64) = (340.0, 210.0);
/// Left, right, top and bottom.
const INSET: [f64; 4] = [58.0, 18.0, 16.0, 40.0];

/// An axis from the least to the greatest of its ticks.
pub struct Axis {
    pub title: &'static str,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    fn fraction(&self, value: f64) -> f64 {
        let (least, most) =
            self.ticks.iter().fold((f64::MAX, f64::MIN), |(least, most), (at, _)| (least.min(*at), most.max(*at)));
        if most > least { 0.08 + 0.84 * (value - least) / (most - least) } else { 0.5 }
    }

    /// The ticks that have room for their text.
    fn spaced(&self, room: f64) -> impl Iterator<Item = &(f64, String)> {
        let mut last = f64::MAX;
        self.ticks.iter().filter(move |(at, _)| {
            let has_room = (self.fraction(*at) - last).abs() > room;
            last = if has_room { self.fraction(*at) } else { last };
            has_room
        })
    }
}

pub struct Plot {
    pub x: Axis,
    pub y: Axis,
}

impl Plot {
    pub fn project(&self, (x, y): (f64, f64)) -> (f64, f64) {
        let [left, right, top, bottom] = INSET;
        (
            left + self.x.fraction(x) * (SIZE.0 - left - right),
            SIZE.1 - bottom - self.y.fraction(y) * (SIZE.1 - top - bottom),
        )
    }

    pub fn line(&self, class: String, points: impl IntoIterator<Item = (f64, f64)>) -> Html {
        let points: Vec<String> =
            points.into_iter().map(|point| self.project(point)).map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
        html! { <polyline {class} points={points.join(" ")} /> }
    }

    pub fn draw(&self, test_id: &'static str, label: &'static str, content: Html) -> Html {
        let [left, right, top, bottom] = INSET;
        let end = SIZE.0 - right;
        let base = SIZE.1 - bottom;
        html! {
            <svg class="plot" data-testid={test_id} viewBox={format!("0 0 {} {}", SIZE.0, SIZE.1)} role="group" aria-label={label}>
                <path class="axis" d={format!("M{left} {top}V{base}H{end}")} />
                for (at, text) in self.x.spaced(0.09) {
                    <text x={self.project((*at, 0.0)).0.to_string()} y={(base + 15.0).to_string()} text-anchor="middle">{text}</text>
                }
                for (at, text) in self.y.spaced(0.09) {
                    <g transform={format!("translate({left} {:.1})", self.project((0.0, *at)).1)}>
                        <path class="grid" d={format!("M0 0H{}", end - left)} />
                        <text x="-6" y="4" text-anchor="end">{text}</text>
                    </g>
                }
                <text x={((left + end) / 2.0).to_string()} y={(SIZE.1 - 5.0).to_string()} text-anchor="middle">{self.x.title}</text>
                <text transform={format!("translate(12 {}) rotate(-90)", (top + base) / 2.0)} text-anchor="middle">{self.y.title}</text>
                {content}
            </svg>
        }
    }
}

/// The decimal logarithm of a number that may be too long for a float.
pub fn magnitude(digits: &str) -> f64 {
    let head = digits.len().min(15);
    rough(&digits[..head]).max(1.0).log10() + (digits.len() - head) as f64
}

/// An integer, a decimal or a fraction, as nearly as a float can hold it.
pub fn rough(value: &str) -> f64 {
    let number = |text: &str| js_sys::Number::parse_float(text);
    value.split_once('/').map_or_else(|| number(value), |(above, below)| number(above) / number(below))
}
