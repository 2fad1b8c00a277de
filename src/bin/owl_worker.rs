//! The worker that can read files too. It is loaded when one is opened.

fn main() {
    elucidate::web::serve_files();
}
