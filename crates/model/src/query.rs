use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use super::{Condition, Field, HighlightRule, List, Money, Period, RecordId, Standing};

/// Which records of a list are meant. Every part that is set must hold.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Filter {
    pub list: List,
    /// Each word must start a word of one of the record's text fields.
    pub search: String,
    pub standing: Option<Standing>,
    pub rule: Option<RuleFilter>,
    #[serde(default)]
    pub conditions: Vec<Condition>,
    pub picked: Option<Picked>,
    /// Only those that name a record which matches this, as a booking names its artist.
    pub of: Option<Box<Filter>>,
    /// Only those whose start and end overlap this.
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

    /// The records of a list that name any of these.
    pub fn naming(list: List, named: Filter) -> Self {
        Self { of: Some(Box::new(named)), ..Self::all(list) }
    }

    pub fn search_alone(&self) -> Self {
        Self { search: self.search.clone(), ..Self::all(self.list) }
    }

    pub fn only(list: List, ids: Vec<RecordId>) -> Self {
        Self { picked: Some(Picked::Only(ids)), ..Self::all(list) }
    }
}

/// The records that one rule colours: those that match it and no earlier rule.
///
/// It carries the rules themselves, so that an editor can preview ones that are not saved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RuleFilter {
    pub rule: HighlightRule,
    pub earlier: Vec<HighlightRule>,
    pub today: NaiveDate,
}

impl Query {
    /// Ties follow the first sort. A standing does not count, since it only parts the list in three.
    pub fn ties_descend(&self) -> bool {
        self.sort
            .iter()
            .find(|sort| !self.filter.list.is_standing(sort.field))
            .is_some_and(|sort| sort.descending)
    }

    /// With no sort, they are in the list's own order: by position if it has that, or else by age.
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

impl RuleFilter {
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Sort {
    pub field: Field,
    pub descending: bool,
}

/// Records in an order. Empty values come last, and ties go by age.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Query {
    pub filter: Filter,
    pub sort: Vec<Sort>,
}

/// How many records match, and what their amounts come to.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Summary {
    pub count: u64,
    /// The sum of the balances above zero, or of what is outstanding.
    pub owed_to_us: Money,
    /// The sum of the balances below zero, as a positive amount.
    pub owed_by_us: Money,
    /// The sum of the fees, or of the invoices’ totals.
    pub fees: Money,
}

impl Summary {
    pub fn net(self) -> Money {
        self.owed_to_us - self.owed_by_us
    }
}

/// The records that have one value in a field.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct RecordGroup {
    /// The value, folded.
    pub key: String,
    /// The value, as the oldest of them has it.
    pub label: String,
    pub count: u64,
    /// The sum of their balances or fees.
    pub amount: Money,
}

/// The fees of the bookings that start in a month.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct MonthFees {
    pub first_day: NaiveDate,
    pub fees: Money,
}

/// A way of looking at a list, under a name. The pages alone know what its two parts mean.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct SavedView {
    pub name: String,
    /// The query string of its address: search, filters, sort and groups.
    pub query: String,
    /// Its columns, as JSON.
    pub layout: String,
}
