//! How an import pairs a file's rows with the book's records.

use super::field::Field;

/// One attempt to pair the rows and records that earlier attempts have left over.
pub struct MatchPass {
    /// The fields in which a row and a record must agree.
    pub keys: &'static [Field],
    /// Only rows with a value in these fields take part.
    pub row_has: &'static [Field],
    /// Only rows with no value in these fields take part.
    pub row_lacks: &'static [Field],
    /// Only records with no value in these fields take part.
    pub record_lacks: &'static [Field],
    pub kind: MatchKind,
}

impl MatchPass {
    /// A pass in which all rows and records take part.
    pub const fn by(keys: &'static [Field], kind: MatchKind) -> Self {
        Self { keys, row_has: &[], row_lacks: &[], record_lacks: &[], kind }
    }
}

/// How closely a row resembles the record that it is paired with.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum MatchKind {
    Same,
    /// A detail differs, which may have been corrected.
    Near,
    /// Only the names agree.
    NameOnly,
    /// The codes agree, and the names differ.
    CodeOnly,
}
