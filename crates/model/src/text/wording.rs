//! Numbers and quotations as messages write them.

/// A whole number with thousands marks.
pub fn grouped(number: u64) -> String {
    let digits = number.to_string();
    let mut text = String::new();
    for (index, digit) in digits.chars().enumerate() {
        if index > 0 && (digits.len() - index).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// A number with its noun: "1 row", "1,200 rows".
pub fn counted(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// A user's text as a message quotes it: cut short, and with no control codes for a terminal to
/// obey.
pub fn quoted(text: &str) -> String {
    const MAX_CHARS: usize = 60;
    let shown: String =
        text.chars().take(MAX_CHARS).map(|c| if c.is_control() { '�' } else { c }).collect();
    let ellipsis = if text.chars().nth(MAX_CHARS).is_some() { "…" } else { "" };
    format!("\"{shown}{ellipsis}\"")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quoted_text_cannot_steer_a_terminal() {
        assert_eq!(quoted("a\u{1b}[2Jb"), "\"a�[2Jb\"");
        assert_eq!(quoted(&"x".repeat(500)).chars().count(), 63);
    }
}
