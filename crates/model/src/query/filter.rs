//! Which records of a list are meant.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{condition::Condition, highlight_rule::HighlightRule};
use crate::{
    lists::Standing,
    schema::{List, RecordId},
    values::Period,
};

/// Which records of a list are meant. Every part that is set must hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Filter {
    pub list: List,
    /// The words to search for. Each must start a word of one of the record's text fields.
    pub search: String,
    pub standing: Option<Standing>,
    pub rule: Option<RuleFilter>,
    #[serde(default)]
    pub conditions: Vec<Condition>,
    pub picked: Option<Picked>,
    /// Keeps only the records that refer to a record which matches this filter, as a booking refers
    /// to its artist.
    pub of: Option<Box<Filter>>,
    /// Keeps only the records whose start and end overlap this period.
    pub during: Option<Period>,
}

impl Filter {
    pub fn all(list: List) -> Self {
        Self {
            list,
            search: String::new(),
            standing: None,
            rule: None,
            conditions: Vec::new(),
            picked: None,
            of: None,
            during: None,
        }
    }

    /// The records of `list` that refer to any record which `named` matches.
    pub fn naming(list: List, named: Filter) -> Self {
        Self { of: Some(Box::new(named)), ..Self::all(list) }
    }

    /// A filter with this one's list and search, and nothing else.
    pub fn search_only(&self) -> Self {
        Self { search: self.search.clone(), ..Self::all(self.list) }
    }

    /// Whether the user has picked exactly one record.
    pub fn is_one_record(&self) -> bool {
        matches!(&self.picked, Some(Picked::Only(ids)) if ids.len() == 1)
    }

    /// The records with these ids.
    pub fn only(list: List, ids: Vec<RecordId>) -> Self {
        Self { picked: Some(Picked::Only(ids)), ..Self::all(list) }
    }
}

/// The records that one rule colours: those that match it and no earlier rule.
///
/// The filter carries the rules themselves, so that an editor can preview rules that are not saved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RuleFilter {
    pub rule: HighlightRule,
    pub earlier: Vec<HighlightRule>,
    pub today: NaiveDate,
}

impl RuleFilter {
    /// The filter for the rule at `index`, if there is one.
    pub fn at(rules: &[HighlightRule], index: usize, today: NaiveDate) -> Option<Self> {
        Some(Self { rule: rules.get(index)?.clone(), earlier: rules.get(..index)?.to_vec(), today })
    }
}

/// Records chosen one by one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Picked {
    Only(Vec<RecordId>),
    Except(Vec<RecordId>),
}
