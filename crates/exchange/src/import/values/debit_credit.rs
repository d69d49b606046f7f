//! The marks by which accounting programs say that an amount is a debit or a credit.

use greenroom_model::text::fold;

/// The side of an account.
#[derive(Clone, Copy, PartialEq)]
pub enum Side {
    Debit,
    Credit,
}

impl Side {
    pub fn of(mark: &str) -> Option<Self> {
        match fold(mark).trim_end_matches('.') {
            "s" | "soll" | "d" | "dr" | "db" | "debit" | "debe" | "debet" => Some(Self::Debit),
            "h" | "haben" | "c" | "cr" | "credit" | "haber" | "kredit" => Some(Self::Credit),
            _ => None,
        }
    }

    /// Takes the mark off `250,00 H`, `1,200.00CR` or `Dr 40`.
    pub fn split(cell: &str) -> (&str, Option<Self>) {
        let is_letter = |c: char| c.is_ascii_alphabetic();
        let (amount, suffix) = cell.split_at(cell.trim_end_matches(is_letter).len());
        if !suffix.is_empty()
            && let Some(side) = Self::of(suffix)
        {
            return (amount.trim_end(), Some(side));
        }
        // A mark in front needs a space after it, which tells it from the C of C$.
        let (prefix, amount) = cell.split_at(cell.len() - cell.trim_start_matches(is_letter).len());
        if amount.starts_with(' ')
            && let Some(side) = Self::of(prefix)
        {
            return (amount.trim_start(), Some(side));
        }
        (cell, None)
    }
}
