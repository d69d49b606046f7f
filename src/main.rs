//! x
fn main() -> std::process::ExitCode {
    greenroom::cli::run(|_, _| Ok(()))
}
