//! Links from records to files and folders.

use greenroom_model::{LinkId, LinkedRecord, List, RecordId};
use serde::Serialize;

use crate::{
    error::{Result, StoreError},
    sql::{Sql, select::by_ids},
    store::Store,
};

const MOST_LINKS_SHOWN: i64 = 200;

impl Store {
    pub async fn link(&self, path: &str, list: List, id: RecordId) -> Result<()> {
        let mut change = self.change().await?;
        if by_ids(&mut change.tx, list, &[id]).await?.is_empty() {
            return Err(StoreError::Gone);
        }
        let mut sql = Sql::new(format!(
            "INSERT OR IGNORE INTO file_links ({}_id, path) VALUES (",
            list.noun()
        ));
        sql.push_bind(id.0).push(", ").push_bind(path).push(")");
        sql.build().execute(&mut *change.tx).await?;
        change.commit("Link file", ()).await
    }

    pub async fn unlink(&self, link: LinkId) -> Result<()> {
        let mut change = self.change().await?;
        sqlx::query("DELETE FROM file_links WHERE id = ?")
            .bind(link.0)
            .execute(&mut *change.tx)
            .await?;
        change.commit("Unlink file", ()).await
    }

    /// The paths that a record is linked to, newest first.
    pub async fn linked_paths(&self, list: List, id: RecordId) -> Result<Vec<(LinkId, String)>> {
        let mut sql =
            Sql::new(format!("SELECT id, path FROM file_links WHERE {}_id = ", list.noun()));
        sql.push_bind(id.0).push(" ORDER BY id DESC LIMIT ").push_bind(MOST_LINKS_SHOWN);
        let rows: Vec<(i64, String)> =
            sql.build_query_as().fetch_all(&mut *self.read().await?.tx).await?;
        Ok(rows.into_iter().map(|(link, path)| (LinkId(link), path)).collect())
    }

    /// The records that are linked to a path, list by list and newest first.
    pub async fn linked_records(&self, path: &str) -> Result<Vec<LinkedRecord>> {
        let mut snapshot = self.read().await?;
        let mut records = Vec::new();
        for list in List::ALL {
            let mut sql = Sql::new(format!(
                "SELECT id, {0}_id FROM file_links WHERE {0}_id IS NOT NULL AND path = ",
                list.noun()
            ));
            sql.push_bind(path).push(" ORDER BY id DESC LIMIT ").push_bind(MOST_LINKS_SHOWN);
            let links: Vec<(i64, i64)> = sql.build_query_as().fetch_all(&mut *snapshot.tx).await?;
            for (link, id) in links {
                let found = by_ids(&mut snapshot.tx, list, &[RecordId(id)]).await?;
                records.extend(found.iter().map(|saved| LinkedRecord {
                    link: LinkId(link),
                    list,
                    id: saved.id,
                    title: saved.record.title(),
                }));
            }
        }
        Ok(records)
    }

    /// The distinct prefixes of `length` characters among the linked paths that begin with `start`.
    pub async fn link_prefixes(&self, start: &str, length: usize) -> Result<Vec<String>> {
        let sql = "SELECT DISTINCT substr(path, 1, ?2) FROM file_links
                   WHERE substr(path, 1, length(?1)) = ?1";
        let query = sqlx::query_scalar(sql).bind(start).bind(length as i64);
        Ok(query.fetch_all(&mut *self.read().await?.tx).await?)
    }

    /// Moves the links to `old`, and to all under it, but only if `rename` then succeeds.
    pub async fn move_links<T: Serialize, E: From<StoreError>>(
        &self,
        old: &str,
        new: &str,
        rename: impl Future<Output = Result<T, E>>,
    ) -> Result<T, E> {
        let mut change = self.change().await?;
        sqlx::query(
            "UPDATE OR REPLACE file_links SET path = ?2 || substr(path, length(?1) + 1)
             WHERE path = ?1 OR substr(path, 1, length(?1) + 1) = ?1 || ?3",
        )
        .bind(old)
        .bind(new)
        .bind(std::path::MAIN_SEPARATOR_STR)
        .execute(&mut *change.tx)
        .await
        .map_err(StoreError::from)?;
        let answer = rename.await?;
        Ok(change.commit_without_undo(answer).await?)
    }
}
