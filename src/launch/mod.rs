//! Starting the app on each platform.

#[cfg(feature = "desktop")]
pub mod desktop;
#[cfg(feature = "mobile")]
pub mod mobile;
mod opening;

/// What each window's page starts with.
fn head(scripts: &[&str]) -> String {
    let text_fields = include_str!("../../assets/window/text-fields.js");
    [text_fields].iter().chain(scripts).map(|script| format!("<script>{script}</script>")).collect()
}

// These two are plain Rust, so their tests run with all the others.
#[cfg(test)]
#[cfg(not(feature = "mobile"))]
mod mobile {
    mod outbox;
    mod trail;
}
