//! A filter's records in an order.

use serde::{Deserialize, Serialize};

use super::filter::Filter;
use crate::schema::{Field, List};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sort {
    pub field: Field,
    pub descending: bool,
}

/// A filter's records in an order. Empty values come last, and ties go in order of creation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Query {
    pub filter: Filter,
    pub sort: Vec<Sort>,
}

impl Query {
    /// Whether ties go from the newest to the oldest. They follow the direction of the first sort,
    /// not counting a sort by standing, which only parts the list in three.
    pub fn ties_descend(&self) -> bool {
        self.sort
            .iter()
            .find(|sort| !self.filter.list.is_standing(sort.field))
            .is_some_and(|sort| sort.descending)
    }

    /// With no sort, the query has the list's own order: by position if the list has that field, or
    /// else in order of creation.
    pub fn new(filter: Filter, mut sort: Vec<Sort>) -> Self {
        if sort.is_empty() && filter.list.has(Field::POSITION) {
            sort.push(Sort { field: Field::POSITION, descending: false });
        }
        Self { filter, sort }
    }

    /// A whole list, as its page first shows it.
    pub fn shown(list: List) -> Self {
        Self::new(Filter::all(list), Vec::new())
    }

    /// A whole list, in order of creation.
    pub fn all(list: List) -> Self {
        Self { filter: Filter::all(list), sort: Vec::new() }
    }
}
