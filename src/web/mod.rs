//! The page. It never reasons: it asks the [`worker`], and draws the answers.

mod app;
mod dom;
mod opening;
mod panels;
mod state;
mod views;
mod widgets;
mod worker;

pub use worker::{serve, serve_with_readers};

/// Starts the page.
pub fn mount() {
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has the element");
    root.set_inner_html("");
    yew::Renderer::<app::App>::with_root(root).render();
}
