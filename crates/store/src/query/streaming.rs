//! Reading all the records of a query one at a time, as an export does.

use futures_util::TryStreamExt;
use greenroom_model::{Query, SavedRecord};
use sqlx::Row;

use crate::{
    error::StoreError,
    sql::{Sql, columns::column, filter::push_from_where, rows, select::push_order},
    store::Store,
};

impl Store {
    /// Hands over every record that matches, all from one revision, with the codes of the records
    /// that it refers to.
    pub async fn for_each<E: From<StoreError>>(
        &self,
        query: &Query,
        mut take: impl FnMut(SavedRecord, Vec<Option<String>>) -> Result<(), E>,
    ) -> Result<(), E> {
        let list = query.filter.list;
        let references = list.description().references;
        let mut snapshot = self.read().await?;
        let mut sql = Sql::new("SELECT ");
        sql.push(rows::selected_columns(list));
        for reference in references {
            let table = reference.list.name();
            let id = column(list, reference.id);
            sql.push(format_args!(", (SELECT code FROM {table} WHERE {table}.id = {id})"));
        }
        push_from_where(&mut sql, &query.filter)?;
        push_order(&mut sql, query)?;
        let mut found = sql.build().fetch(&mut *snapshot.tx);
        while let Some(row) = found.try_next().await.map_err(StoreError::from)? {
            let first_code = row.len() - references.len();
            let codes = (first_code..row.len()).map(|index| row.try_get(index));
            let codes = codes.collect::<sqlx::Result<_>>().map_err(StoreError::from)?;
            take(rows::decode(list, &row)?, codes)?;
        }
        Ok(())
    }
}
