//! The page in one piece, for `./x serve` and for the single file.

use elucidate::web::{Rest, mount};

fn main() {
    mount(|| Box::pin(async { Some(Rest::new()) }));
}
