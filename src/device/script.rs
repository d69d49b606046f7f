use dioxus::document::{Eval, eval};

/// Starts one of the app's scripts in the page. The script defines `main`.
pub fn start_script(source: &str) -> Eval {
    eval(&format!("{source}\nawait main(dioxus);"))
}
