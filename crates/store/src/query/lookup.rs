//! Finding a record by the name or code that a user gave.

use greenroom_model::{List, RecordId, SavedRecord};

use crate::{
    error::Result,
    sql::{Sql, select, text_keys},
    store::Store,
};

const MOST_RECORDS_FOUND: u32 = 5;

impl Store {
    /// The first few records that have this name, or else those that have it as their code.
    pub async fn find_by_name_or_code(&self, list: List, name: &str) -> Result<Vec<SavedRecord>> {
        let mut snapshot = self.read().await?;
        let key = text_keys::alphabet(&mut snapshot.tx).await?.key(name.trim());
        for column in ["name_key", "code_key"] {
            let mut sql = Sql::new(format!("SELECT id FROM {} WHERE {column} = ", list.name()));
            sql.push_bind(&key).push(format_args!(" LIMIT {MOST_RECORDS_FOUND}"));
            let ids: Vec<i64> = sql.build_query_scalar().fetch_all(&mut *snapshot.tx).await?;
            if !ids.is_empty() {
                let ids: Vec<_> = ids.into_iter().map(RecordId).collect();
                return select::by_ids(&mut snapshot.tx, list, &ids).await;
            }
        }
        Ok(Vec::new())
    }
}
