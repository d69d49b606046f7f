//! Unicode normalisation.

/// Decomposes text to Unicode's form NFKD. On the web the browser does this, since the tables would
/// add 40 kB to the page.
pub fn decomposed(text: &str) -> impl Iterator<Item = char> {
    #[cfg(all(target_arch = "wasm32", target_os = "unknown"))]
    return String::from(js_sys::JsString::from(text).normalize("NFKD"))
        .chars()
        .collect::<Vec<_>>()
        .into_iter();
    #[cfg(not(all(target_arch = "wasm32", target_os = "unknown")))]
    unicode_normalization::UnicodeNormalization::nfkd(text)
}
