//! Turns an exported SVG into a PNG, on a canvas that every browser allows.

use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement};

use super::dom;
use crate::read::Diagnostic;

/// iOS refuses a canvas of more than 4096² pixels.
const LARGEST_AREA: f64 = 16_000_000.0;
const LONGEST_SIDE: f64 = 16_000.0;
/// Sharp on a dense screen, and in print.
const BEST_SCALE: f64 = 3.0;
/// Below this, letters are a few pixels high.
const LEAST_SCALE: f64 = 0.3;

/// The PNG as a data URL.
pub async fn from_svg(svg: &str) -> Result<String, Diagnostic> {
    let refusal = |cause: &str| Diagnostic::new(cause).hint("export SVG instead");
    let failure = |_: JsValue| refusal("the browser could not make the PNG");
    let image = decode(svg).await.map_err(failure)?;
    let width = f64::from(image.natural_width());
    let height = f64::from(image.natural_height());
    let scale = BEST_SCALE.min(LONGEST_SIDE / width.max(height)).min((LARGEST_AREA / (width * height)).sqrt());
    if scale < LEAST_SCALE {
        return Err(refusal("this drawing is too large for a PNG in which it could be read"));
    }
    paint(&image, width * scale, height * scale).map_err(failure)
}

async fn decode(svg: &str) -> Result<HtmlImageElement, JsValue> {
    let image = HtmlImageElement::new()?;
    let source = dom::object_url(svg, "image/svg+xml");
    image.set_src(&source);
    JsFuture::from(image.decode()).await?;
    Ok(image)
}

fn paint(image: &HtmlImageElement, width: f64, height: f64) -> Result<String, JsValue> {
    let canvas: HtmlCanvasElement = gloo::utils::document().create_element("canvas")?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height)?;
    let url = canvas.to_data_url()?;
    // A browser that is out of room answers with an empty URL.
    if url.starts_with("data:image/png") { Ok(url) } else { Err(JsValue::NULL) }
}
