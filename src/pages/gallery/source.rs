//! Rust source, with its comments, strings and keywords marked.

use dioxus::prelude::*;

const KEYWORDS: &str =
    "async const else false fn for if impl in let match move mut pub rsx self struct true type use";

#[component]
pub fn Source(label: String, text: &'static str) -> Element {
    rsx! {
        pre { class: "source", tabindex: 0, role: "region", aria_label: label, dir: "ltr",
            code {
                for (kind, piece) in pieces(text) {
                    if kind.is_empty() { "{piece}" } else { span { class: kind, "{piece}" } }
                }
            }
        }
    }
}

fn pieces(text: &str) -> Vec<(&'static str, &str)> {
    let (mut pieces, mut plain, mut at) = (Vec::new(), 0, 0);
    let is_word = |letter: char| letter.is_alphanumeric() || letter == '_';
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        let word = rest.find(|letter| !is_word(letter)).unwrap_or(rest.len()).max(first.len_utf8());
        let (kind, length) = match first {
            '/' if rest.starts_with("//") => ("comment", rest.find('\n').unwrap_or(rest.len())),
            '"' => ("string", rest[1..].find('"').map_or(rest.len(), |end| end + 2)),
            _ if KEYWORDS.split(' ').any(|keyword| keyword == &rest[..word]) => ("keyword", word),
            _ => ("", word),
        };
        if !kind.is_empty() {
            pieces.extend([("", &text[plain..at]), (kind, &rest[..length])]);
            plain = at + length;
        }
        at += length;
    }
    pieces.push(("", &text[plain..]));
    pieces
}
