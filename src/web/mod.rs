//! The page. It never reasons: it asks the [`worker`], and draws the answers.

mod address;
mod answering;
mod app;
mod dom;
mod exhibits;
mod files;
mod handed;
mod history;
mod homework;
mod identity;
mod opening;
mod panels;
mod png;
mod replies;
mod rest;
mod state;
mod storage;
mod views;
mod widgets;
mod worker;

pub use rest::{LoadRest, Rest};
pub use worker::{serve_basic, serve_files, serve_study};

/// Starts the page.
pub fn mount(load_rest: LoadRest) {
    rest::set_loader(load_rest);
    let root = gloo::utils::document().get_element_by_id("app").expect("index.html has the element");
    root.set_inner_html("");
    if let Some(theme) = &storage::theme() {
        panels::set_theme(theme);
    }
    yew::Renderer::<app::App>::with_root(root).render();
}
