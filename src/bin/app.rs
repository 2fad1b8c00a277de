//! The page.

fn main() {
    elucidate::web::mount();
}
