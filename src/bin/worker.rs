//! The worker that gives the first proof. It does little else, so that it loads quickly.

fn main() {
    elucidate::web::serve_basic();
}
