//! Filling values into the wording's texts.

use super::english::Wording;

impl Wording {
    /// A date pattern in the letters of this language, such as TT.MM.JJJJ.
    pub(crate) fn date_prompt(&self, pattern: &str) -> String {
        let translated =
            |letter| "dMy".find(letter).and_then(|at| self.date_letters.chars().nth(at));
        pattern.chars().map(|letter| translated(letter).unwrap_or(letter)).collect()
    }

    /// Replaces `{count}` in `text` with a formatted count.
    pub(crate) fn counted(&self, text: &str, count: usize) -> String {
        text.replace("{count}", &self.number(count))
    }

    /// Formats a count with thousands separators.
    pub(crate) fn number(&self, number: usize) -> String {
        match number {
            ..1_000 => number.to_string(),
            _ => format!(
                "{}{}{:03}",
                self.number(number / 1_000),
                self.thousands_mark,
                number % 1_000
            ),
        }
    }

    /// The message that asks for a value within these limits.
    pub(crate) fn range(&self, min: Option<String>, max: Option<String>) -> String {
        let text = match (&min, &max) {
            (Some(_), Some(_)) => &self.range_between,
            (Some(_), None) => &self.range_from,
            (None, _) => &self.range_to,
        };
        text.replace("{min}", &min.unwrap_or_default()).replace("{max}", &max.unwrap_or_default())
    }
}
