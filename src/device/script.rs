//! Running the app's own JavaScript in the page.

use dioxus::document::{Eval, eval};

/// Starts one of the app's scripts in the page. The script must define `main(dioxus)`.
pub fn start_script(source: &str) -> Eval {
    eval(&format!("{source}\nawait main(dioxus);"))
}
