//! The command line.

fn main() -> std::process::ExitCode {
    elucidate::cli::main()
}
