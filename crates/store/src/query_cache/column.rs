//! A column in memory, as one number for each record: its value, or for text its rank.

use std::collections::HashMap;

use greenroom_model::{Field, FieldKind, List, RecordId};

use crate::{
    error::Result,
    sql::{
        Sql,
        columns::{order_column, standing_rank, summand},
        push_ids,
    },
};

/// The dense part of a column covers no more than this many ids for each record.
const MOST_IDS_PER_RECORD: u64 = 4;
/// An entry of a hash map takes about as much memory as this many numbers.
const SPARSE_ENTRY_SIZE: usize = 3;

/// The SQL expression that a [`Column`] is read from.
#[derive(Clone, PartialEq)]
pub struct ColumnSource {
    pub(super) list: List,
    pub(super) expression: String,
    /// Whether the expression gives text, which is held as ranks.
    pub(super) is_text: bool,
}

impl ColumnSource {
    /// Numbers that sort as the field does.
    pub fn order(list: List, field: Field) -> Self {
        if list.is_standing(field) {
            return Self { list, expression: standing_rank(), is_text: false };
        }
        let is_text =
            matches!(field.kind(), FieldKind::Text | FieldKind::Moment | FieldKind::Birthday);
        Self { list, expression: order_column(list, field), is_text }
    }

    /// What each record adds to the field's total.
    pub fn amount(list: List, field: Field) -> Self {
        Self { list, expression: summand(list, field), is_text: false }
    }

    /// Adds `FROM … WHERE …` for the records that have a value: all of them, or those in `among`.
    pub(super) fn push_from_where(&self, sql: &mut Sql, among: Option<&[RecordId]>) -> Result<()> {
        sql.push(format_args!(" FROM {} WHERE {} NOTNULL", self.list.name(), self.expression));
        if let Some(ids) = among {
            push_ids(sql.push(" AND id IN "), ids)?;
        }
        Ok(())
    }
}

/// A number for each record of a list, looked up by id.
#[derive(Clone, Default, PartialEq)]
pub struct Column {
    /// The id of the first number in `dense`.
    first_id: i64,
    dense: Vec<i64>,
    /// The numbers of records whose ids lie far from the rest, or that were added later.
    sparse: HashMap<RecordId, i64>,
}

impl Column {
    /// Stands for no value, and sorts after any value.
    pub const BLANK: i64 = i64::MAX;

    /// The memory that a column takes depends on `record_count`, however far apart the ids lie.
    pub(super) fn new(numbers: Vec<(RecordId, i64)>, record_count: usize) -> Self {
        let ids = || numbers.iter().map(|(id, _)| id.0);
        let Some((lowest, highest)) = ids().min().zip(ids().max()) else { return Self::default() };
        let widest_span = MOST_IDS_PER_RECORD * record_count as u64;
        let first_id = lowest.max(highest.saturating_sub_unsigned(widest_span));
        let dense = vec![Self::BLANK; highest.abs_diff(first_id) as usize + 1];
        let mut column = Self { first_id, dense, sparse: HashMap::new() };
        for (id, number) in numbers {
            column.set(id, number);
        }
        column
    }

    /// The key that sorts a number in the given direction. A blank comes last in both.
    pub fn sort_key(number: i64, descending: bool) -> i64 {
        if descending && number != Self::BLANK { !number } else { number }
    }

    /// The memory that the column takes, in numbers.
    pub(super) fn size(&self) -> usize {
        self.dense.len() + SPARSE_ENTRY_SIZE * self.sparse.len()
    }

    fn dense_index(&self, id: RecordId) -> Option<usize> {
        let index = usize::try_from(id.0.checked_sub(self.first_id)?).ok()?;
        (index < self.dense.len()).then_some(index)
    }

    pub fn get(&self, id: RecordId) -> i64 {
        match self.dense_index(id) {
            Some(index) => self.dense[index],
            None => self.sparse.get(&id).copied().unwrap_or(Self::BLANK),
        }
    }

    pub(super) fn set(&mut self, id: RecordId, number: i64) {
        if let Some(index) = self.dense_index(id) {
            self.dense[index] = number;
        } else if number == Self::BLANK {
            self.sparse.remove(&id);
        } else {
            self.sparse.insert(id, number);
        }
    }

    /// Visits every number that is not blank.
    pub(super) fn for_each(&mut self, mut visit: impl FnMut(RecordId, &mut i64)) {
        for (index, number) in self.dense.iter_mut().enumerate() {
            if *number != Self::BLANK {
                visit(RecordId(self.first_id + index as i64), number);
            }
        }
        for (id, number) in &mut self.sparse {
            visit(*id, number);
        }
    }
}
