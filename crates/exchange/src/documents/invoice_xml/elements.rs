//! Writing elements, which are left out where they would be empty.

use chrono::NaiveDate;

use crate::documents::supply::Supply;

/// An element of the `ram` namespace, or nothing if it would be empty.
pub fn group(name: &str, parts: &[String]) -> String {
    let content = parts.concat();
    if content.is_empty() { content } else { format!("<ram:{name}>\n{content}</ram:{name}>\n") }
}

/// A `ram` element of text, or nothing if the text is blank. `name` may go on with attributes.
pub fn leaf(name: &str, text: impl ToString) -> String {
    let is_barred = |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    let text = text.to_string().replace(is_barred, " ");
    let bare = name.split(' ').next().unwrap_or(name);
    if text.trim().is_empty() {
        String::new()
    } else {
        format!("<ram:{name}>{}</ram:{bare}>\n", quick_xml::escape::escape(text.trim()))
    }
}

/// An element with a date, whose inner element is in the namespace with this `prefix`.
pub fn date(name: &str, prefix: &str, day: NaiveDate) -> String {
    group(
        name,
        &[format!(
            "<{prefix}:DateTimeString format=\"102\">{}</{prefix}:DateTimeString>\n",
            day.format("%Y%m%d")
        )],
    )
}

pub fn note(text: &str) -> String {
    group("IncludedNote", &[leaf("Content", text)])
}

pub fn period(supply: Supply) -> String {
    let days =
        [date("StartDateTime", "udt", supply.first), date("EndDateTime", "udt", supply.last)];
    group("BillingSpecifiedPeriod", &days)
}
