//! Named ways of looking at a list.

use serde::{Deserialize, Serialize};

/// A way of looking at a list, under a name. Only the pages know what `query` and `layout` mean.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedView {
    pub name: String,
    /// The query string of the view's URL: search, filters, sort and groups.
    pub query: String,
    /// The view's columns, as JSON.
    pub layout: String,
}
