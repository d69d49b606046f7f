//! What is added to the `<head>` of a window's page.

const TEXT_FIELDS_SCRIPT: &str = include_str!("../../assets/window/text-fields.js");

/// The `<script>` elements for the script that every window needs, then for `platform_scripts`.
pub fn with_scripts(platform_scripts: &[&str]) -> String {
    let scripts = [TEXT_FIELDS_SCRIPT].iter().chain(platform_scripts);
    scripts.map(|script| format!("<script>{script}</script>")).collect()
}
