//! The worker for typed axioms. It leaves out the file readers, which are most of the engine's size.

fn main() {
    elucidate::web::serve();
}
