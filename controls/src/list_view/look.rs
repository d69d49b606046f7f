//! What there is to say of a column without its rows.

use std::any::TypeId;

use serde::{Deserialize, Serialize};

/// Where a column stays while the others scroll.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Pinned {
    /// At the left, in left-to-right writing.
    Start,
    /// It scrolls.
    #[default]
    No,
    /// At the other side.
    End,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Look {
    pub id: String,
    pub header: String,
    /// The closure that gives its cells, while its id is only its header.
    pub code: Option<TypeId>,
    pub width: f64,
    pub grow: f64,
    pub hide_below: f64,
    pub pinned: Pinned,
    pub hidden: bool,
    pub sortable: bool,
    pub align_end: bool,
    pub numeric: bool,
    pub primary: bool,
    pub fits: bool,
    pub wraps: bool,
    pub is_vacant: bool,
    pub is_position: bool,
    pub class: Option<String>,
}

impl Look {
    pub fn new(header: String, code: Option<TypeId>) -> Self {
        Self { id: header.clone(), header, code, width: 140.0, ..Self::default() }
    }

    /// The old and the new id of each column that is the same code in the same place, under another header.
    pub fn translated(old: &[&Self], new: &[&Self]) -> Vec<(String, String)> {
        let is_same = |(old, new): &(&&Self, &&Self)| {
            old.code.is_some() && old.code == new.code && old.id != new.id
        };
        let pairs = old.iter().zip(new).filter(|_| old.len() == new.len()).filter(is_same);
        let is_gone = |(old, _): &(&&Self, &&Self)| new.iter().all(|other| other.id != old.id);
        pairs.filter(is_gone).map(|(old, new)| (old.id.clone(), new.id.clone())).collect()
    }
}
