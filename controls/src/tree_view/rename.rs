//! Renaming a node in place.

use crate::rows::Refusal;

/// A new name for a node, for the app to save. The editor closes when this value is dropped, unless
/// it was refused.
#[derive(Clone)]
pub struct Rename<T> {
    pub(super) node: T,
    pub(super) name: String,
    pub(super) refusal: Refusal,
}

impl<T> Rename<T> {
    /// The node, under its old name.
    pub fn node(&self) -> &T {
        &self.node
    }

    /// The name that the user typed.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// Keeps the editor open, and tells the user why.
    pub fn refuse(&self, reason: impl Into<String>) {
        self.refusal.refuse(reason.into());
    }
}
