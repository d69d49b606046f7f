//! What a page is told of a finished export.

/// The result of an export that the user asked for in a page.
#[derive(Clone, Debug, PartialEq)]
pub struct Exported {
    /// How many records or rows were written.
    pub count: u64,
    /// Where the file went, unless the browser decides that.
    pub place: Option<String>,
}
