//! The worker for everything about typed axioms. It is loaded when a view first needs it.

fn main() {
    elucidate::web::serve_study();
}
