//! A view of Rust source, with its comments, strings and keywords marked.

use dioxus::prelude::*;

const KEYWORDS: &str =
    "async const else false fn for if impl in let match move mut pub rsx self struct true type use";
/// The bytes that a string has besides its content.
const TWO_QUOTES: usize = 2;

#[component]
pub fn SourceView(label: String, text: &'static str) -> Element {
    rsx! {
        pre {
            class: "source",
            tabindex: 0,
            role: "region",
            aria_label: label,
            dir: "ltr",
            code {
                for (class, piece) in highlight(text) {
                    if let Some(class) = class {
                        span { class, "{piece}" }
                    } else {
                        "{piece}"
                    }
                }
            }
        }
    }
}

/// Cuts `text` into pieces, each with the CSS class that marks it, or with none if it is plain.
fn highlight(text: &str) -> Vec<(Option<&'static str>, &str)> {
    let mut pieces = Vec::new();
    let mut plain_start = 0;
    let mut position = 0;
    while position < text.len() {
        let (class, length) = first_token(&text[position..]);
        let end = position + length;
        if class.is_some() {
            pieces.push((None, &text[plain_start..position]));
            pieces.push((class, &text[position..end]));
            plain_start = end;
        }
        position = end;
    }
    pieces.push((None, &text[plain_start..]));
    pieces
}

/// The CSS class and the length in bytes of the token that `text` starts with.
/// A string ends at the next quote, even an escaped one.
fn first_token(text: &str) -> (Option<&'static str>, usize) {
    if text.starts_with("//") {
        return (Some("comment"), text.find('\n').unwrap_or(text.len()));
    }
    if let Some(inside) = text.strip_prefix('"') {
        let length = inside.find('"').map_or(text.len(), |content| content + TWO_QUOTES);
        return (Some("string"), length);
    }
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    let word_length = text.find(|letter| !is_in_word(letter)).unwrap_or(text.len());
    if word_length == 0 {
        return (None, text.chars().next().map_or(0, char::len_utf8));
    }
    let is_keyword = KEYWORDS.split(' ').any(|keyword| keyword == &text[..word_length]);
    (is_keyword.then_some("keyword"), word_length)
}
