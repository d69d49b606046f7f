//! Keeping text from being run as a formula by a spreadsheet, in a way that can be undone.

use std::borrow::Cow;

fn needs_guard(text: &str) -> bool {
    text.trim_start_matches('\'').starts_with(['=', '+', '-', '@', '\t', '\r'])
}

/// Text with an apostrophe in front if it would start a formula.
pub fn guard(text: &str) -> Cow<'_, str> {
    if needs_guard(text) { format!("'{text}").into() } else { text.into() }
}

/// Undoes [`guard`], and the `="007"` by which other programs keep leading zeros.
pub fn unguard(cell: &str) -> &str {
    if let Some(guarded) = cell.strip_prefix('\'')
        && needs_guard(guarded)
    {
        return guarded;
    }
    match cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')) {
        Some(inner) if !inner.contains('"') => inner,
        _ => cell,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    proptest! {
        #![proptest_config(greenroom_testing::seeded(512))]

        #[test]
        fn guarded_text_is_no_formula_and_reads_back(text in "['=+@\"a1-]{0,5}") {
            let guarded = guard(&text);
            prop_assert!(!guarded.starts_with(['=', '+', '-', '@']));
            prop_assert_eq!(unguard(&guarded), &text);
        }
    }
}
