//! What the reader of a card or an event says about it, beside its values.
//!
//! A remark travels through the converted table as a short code in its row's first cell.

use greenroom_model::{ImportDecision, SkipReason};

/// The name of a value that says why its record is left out. No real header starts with a NUL.
pub const SKIP: &str = "\0-";
/// The name of a value that says what was decided about its record.
pub const DECIDED: &str = "\0+";
/// Joins the values of one name, and so also the codes of several decisions.
pub const JOINER: &str = "; ";

// The codes for `SKIP`.
pub const EMPTY_CARD: &str = "empty";
pub const CONTACT_GROUP: &str = "group";
pub const TASK_OR_NOTE: &str = "task";

// The codes for `DECIDED`.
pub const REPEATING_EVENT: &str = "repeats";
/// The name of the calendar's time zone follows this code, if the calendar has one.
pub const UTC_CONVERTED: &str = "utc:";

/// A remark on one row of a converted table.
pub enum Remark<'a> {
    Skip(SkipReason),
    /// The codes of decisions, for [`decisions_in`]. They stay text, so that no row allocates.
    Decided(&'a str),
}

impl<'a> Remark<'a> {
    /// Reads [`SKIP`] or [`DECIDED`], followed by its value.
    pub(super) fn parse(text: &'a str) -> Option<Self> {
        if let Some(codes) = text.strip_prefix(DECIDED) {
            return Some(Self::Decided(codes));
        }
        match text.strip_prefix(SKIP)? {
            EMPTY_CARD => Some(Self::Skip(SkipReason::EmptyCard)),
            CONTACT_GROUP => Some(Self::Skip(SkipReason::ContactGroup)),
            TASK_OR_NOTE => Some(Self::Skip(SkipReason::TaskOrNote)),
            _ => None,
        }
    }
}

/// The decisions that the codes of a [`Remark::Decided`] stand for.
pub fn decisions_in(codes: &str) -> Vec<ImportDecision> {
    let decision = |code: &str| match code.strip_prefix(UTC_CONVERTED) {
        Some("") => Some(ImportDecision::UtcConverted(None)),
        Some(zone) => Some(ImportDecision::UtcConverted(Some(zone.to_owned()))),
        None if code == REPEATING_EVENT => Some(ImportDecision::RepeatingEventOnce),
        None => None,
    };
    codes.split(JOINER).filter_map(decision).collect()
}
