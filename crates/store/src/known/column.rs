//! A column as one number for each record: its value, or for text its [rank](super::ranks).

use std::{collections::HashMap, sync::Arc};

use greenroom_model::{Field, FieldKind, List, RecordId};

use super::{
    FEW, aside,
    memo::{Dated, Found},
    ranks,
};
use crate::{
    Result, Sql, Store,
    columns::{counted, order_column, status_rank},
    filter::push_ids,
    transaction::Reading,
};

/// Where a column comes from.
#[derive(Clone, PartialEq)]
pub struct Source {
    list: List,
    pub(super) expression: String,
    is_text: bool,
}

impl Source {
    /// Numbers that sort as the field does.
    pub fn order(list: List, field: Field) -> Self {
        let (expression, is_text) = match field.kind() {
            _ if field == Field::STATUS => (status_rank(), false),
            FieldKind::Text | FieldKind::Moment | FieldKind::Birthday => {
                (order_column(field), true)
            }
            _ => (order_column(field), false),
        };
        Self { list, expression, is_text }
    }

    /// What each record adds to the field's total.
    pub fn amount(list: List, field: Field) -> Self {
        Self { list, expression: counted(list, field), is_text: false }
    }

    /// Adds `FROM … WHERE …`, for the records that have a value.
    pub(super) fn push(&self, sql: &mut Sql, among: Option<&[RecordId]>) -> Result<()> {
        sql.push(format_args!(" FROM {} WHERE {} NOTNULL", self.list.name(), self.expression));
        among.map_or(Ok(()), |ids| push_ids(sql.push(" AND id IN "), ids))
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct Column {
    /// The id that `near` starts with.
    first: i64,
    near: Vec<i64>,
    /// Those whose ids lie far from the rest, or came later.
    far: HashMap<RecordId, i64>,
}

impl Column {
    /// Stands for no value, and comes after any.
    pub const BLANK: i64 = i64::MAX;

    /// Takes room for no more than four times `records`, however far apart the ids lie.
    pub(super) fn new(numbers: Vec<(RecordId, i64)>, records: usize) -> Self {
        let ids = || numbers.iter().map(|(id, _)| id.0);
        let Some((least, last)) = ids().min().zip(ids().max()) else { return Self::default() };
        let first = least.max(last.saturating_sub_unsigned(4 * records as u64));
        let near = vec![Self::BLANK; last.abs_diff(first) as usize + 1];
        let mut column = Self { first, near, far: HashMap::new() };
        numbers.into_iter().for_each(|(id, number)| column.set(id, number));
        column
    }

    /// A number that sorts the other way, if asked. A blank stays last.
    pub fn turned(number: i64, descending: bool) -> i64 {
        if descending && number != Self::BLANK { !number } else { number }
    }

    fn index(&self, id: RecordId) -> Option<usize> {
        usize::try_from(id.0.checked_sub(self.first)?).ok().filter(|index| *index < self.near.len())
    }

    pub fn get(&self, id: RecordId) -> i64 {
        match self.index(id) {
            Some(index) => self.near[index],
            None => self.far.get(&id).copied().unwrap_or(Self::BLANK),
        }
    }

    pub(super) fn set(&mut self, id: RecordId, number: i64) {
        match self.index(id) {
            Some(index) => self.near[index] = number,
            None if number == Self::BLANK => drop(self.far.remove(&id)),
            None => drop(self.far.insert(id, number)),
        }
    }

    /// Visits all that are not blank.
    pub(super) fn for_each(&mut self, mut visit: impl FnMut(RecordId, &mut i64)) {
        for (index, number) in self.near.iter_mut().enumerate() {
            if *number != Self::BLANK {
                visit(RecordId(self.first + index as i64), number);
            }
        }
        self.far.iter_mut().for_each(|(id, number)| visit(*id, number));
    }
}

impl Store {
    /// A column that holds at least these records.
    pub(crate) async fn column(
        &self,
        reading: &mut Reading,
        source: &Source,
        ids: &[RecordId],
    ) -> Result<Dated<Column>> {
        let (known, revision) = (&self.shared.known, reading.revision);
        if ids.len() <= FEW {
            let column = read(reading, source, Some(ids), ids.len()).await?;
            return Ok(Dated { value: Arc::new(column), since: revision });
        }
        let mut slot = known.columns.slot(source, revision).await;
        let column = match slot.look(|then| known.recent.between(source.list, then, revision)) {
            Found::Current(column) => return Ok(column),
            Found::Stale(old, changed) if source.is_text => {
                ranks::mend(reading, source, old, changed).await?
            }
            Found::Stale(mut column, changed) => {
                let now = read(reading, source, Some(&changed), changed.len()).await?;
                for id in changed {
                    if column.get(id) != now.get(id) {
                        Arc::make_mut(&mut column).set(id, now.get(id));
                    }
                }
                column
            }
            Found::Nothing => {
                let records = self.size(reading, source.list).await? as usize;
                Arc::new(read(reading, source, None, records).await?)
            }
        };
        let size = column.near.len() + 3 * column.far.len();
        Ok(slot.put(column, size))
    }
}

/// The numbers come as text, since sqlx passes each row between threads.
async fn read(
    reading: &mut Reading,
    source: &Source,
    among: Option<&[RecordId]>,
    records: usize,
) -> Result<Column> {
    if source.is_text {
        return ranks::read(reading, source, among, records).await;
    }
    let mut sql = Sql::new(format!("SELECT group_concat(id), group_concat({})", source.expression));
    source.push(&mut sql, among)?;
    let (ids, values): (Option<String>, Option<String>) =
        sql.build_query_as().fetch_one(&mut *reading.tx).await?;
    aside(move || {
        let [ids, values] =
            [&ids, &values].map(|all| all.as_deref().unwrap_or_default().split(','));
        let pairs = ids
            .zip(values)
            .filter_map(|(id, value)| Some((RecordId(id.parse().ok()?), value.parse().ok()?)));
        Column::new(pairs.collect(), records)
    })
    .await
}
