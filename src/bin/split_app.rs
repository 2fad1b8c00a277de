//! The page for the site. `./x dist` moves all code that only [`rest`] leads to into a file of its own.

use elucidate::web::{Rest, mount};
use wasm_split_helpers::{SplitLoaderError, wasm_split};

#[wasm_split(rest, fallible)]
fn rest() -> Result<Rest, SplitLoaderError> {
    Ok(Rest::new())
}

fn main() {
    mount(|| Box::pin(async { rest().await.ok() }));
}
