//! Finding the records that the rows of an imported file stand for.
//!
//! Rows are paired with records in passes, from the surest match to the least. Each record is
//! taken once, and among equals the first row gets the first record, so a file with repeats
//! matches what it added before.

use std::{collections::HashMap, ops::Range};

use greenroom_model::{
    Alphabet, DATE_TIME_FORMAT, Field, FieldKind, List, MatchKind, Money, Party, Record, RecordId,
    SavedRecord, Value, errors::Refusal,
};
use sqlx::AssertSqlSafe;

use super::{bulk::BulkAdd, write};
use crate::{
    error::Result,
    file::WRITER_CACHE_SIZE,
    sql::{
        Sql,
        columns::{column, key_column},
        push_ids, run,
        select::{by_ids, last_id},
        signed,
    },
};

/// SQLite's page cache while rows are paired: 16 MB. A pass runs several sorts at once, and each
/// takes as much memory as the cache.
const MATCHING_CACHE_SIZE: &str = "-16384";

/// The record that a row of a file was paired with.
pub struct Match {
    pub saved: SavedRecord,
    pub kind: MatchKind,
    /// Whether more records are equally alike than the file has rows for them.
    pub is_one_of_several: bool,
}

impl BulkAdd {
    /// Gets ready for [`Self::add_rows_to_match`]. Returns false if the list is empty, so no row
    /// can match.
    pub async fn start_matching(&mut self, list: List) -> Result<bool> {
        let keys = key_columns(list, &compared_fields(list));
        let sql = format!(
            "DROP TABLE IF EXISTS temp.incoming; DROP TABLE IF EXISTS temp.matched;
             CREATE TEMP TABLE incoming (number INTEGER PRIMARY KEY, {keys});
             CREATE TEMP TABLE matched (
                 number INTEGER PRIMARY KEY, id INTEGER UNIQUE, pass INTEGER, several INTEGER)"
        );
        run(&mut self.change.tx, sql).await?;
        Ok(last_id(&mut self.change.tx, list).await? > 0)
    }

    /// Stores the keys of the file's next rows, which are numbered from 1.
    pub async fn add_rows_to_match(&mut self, list: List, rows: &[&Record]) -> Result<()> {
        let fields = compared_fields(list);
        let alphabet = self.change.alphabet;
        let keys_of = |row: &Record| -> Result<Vec<_>> {
            fields.iter().map(|field| Ok(key_of(row.get(*field)?, alphabet))).collect()
        };
        let keys = rows.iter().map(|row| keys_of(row)).collect::<Result<Vec<_>>>()?;
        let values: String =
            (0..fields.len()).map(|index| format!(", value ->> {index}")).collect();
        let mut sql = Sql::new(format!("INSERT INTO incoming SELECT NULL{values} FROM json_each("));
        sql.push_bind(serde_json::to_string(&keys)?).push(") ORDER BY key");
        sql.build().execute(&mut *self.change.tx).await?;
        Ok(())
    }

    /// Pairs the rows with records, and returns how many pairs there are.
    pub async fn match_rows(&mut self, list: List) -> Result<u64> {
        let connection = &mut *self.change.tx;
        run(connection, format!("PRAGMA cache_size = {MATCHING_CACHE_SIZE}")).await?;
        let mut pairs = 0;
        for (number, pass) in (0_i64..).zip(list.description().passes) {
            let sql = format!(
                include_str!("matching_pass.sql"),
                table = list.name(),
                keys = key_columns(list, pass.keys),
                first_key = key_columns(list, &pass.keys[..1]),
                row_test = presence_test(list, pass.row_has, pass.row_lacks),
                record_test = presence_test(list, &[], pass.record_lacks),
            );
            let done =
                sqlx::query(AssertSqlSafe(sql)).bind(number).execute(&mut *connection).await?;
            pairs += done.rows_affected();
        }
        run(connection, format!("PRAGMA cache_size = {WRITER_CACHE_SIZE}")).await?;
        Ok(pairs)
    }

    /// The matches of the rows with these numbers, by number.
    pub async fn matches(
        &mut self,
        list: List,
        numbers: Range<u64>,
    ) -> Result<HashMap<u64, Match>> {
        let pairs: Vec<(u64, i64, u8, bool)> = sqlx::query_as(
            "SELECT number, id, pass, several FROM matched WHERE number >= ? AND number < ?",
        )
        .bind(signed(numbers.start))
        .bind(signed(numbers.end))
        .fetch_all(&mut *self.change.tx)
        .await?;
        let ids: Vec<RecordId> = pairs.iter().map(|(_, id, ..)| RecordId(*id)).collect();
        let records = by_ids(&mut self.change.tx, list, &ids).await?;
        let mut matches = HashMap::new();
        for ((number, _, pass, is_one_of_several), saved) in pairs.into_iter().zip(records) {
            let kind = list.description().passes[usize::from(pass)].kind;
            matches.insert(number, Match { saved, kind, is_one_of_several });
        }
        Ok(matches)
    }

    /// The record that a row of another list refers to, and whether it had to be added.
    ///
    /// `code` is `None` if the file has no column for it.
    pub async fn find_or_add_party(
        &mut self,
        list: List,
        name: &str,
        code: Option<&str>,
    ) -> Result<(Party, bool)> {
        let sql = format!(
            "SELECT id, name, coalesce(code_key, '') IS ?2 AS is_exact FROM {}
             WHERE name_key = ?1 AND (coalesce(?2, '') = '' OR coalesce(code_key, ?2) = ?2)
             ORDER BY is_exact DESC LIMIT 2",
            list.name()
        );
        let key = |text| self.change.alphabet.key(text);
        let query = sqlx::query_as(AssertSqlSafe(sql)).bind(key(name)).bind(code.map(key));
        let found: Vec<(i64, String, bool)> = query.fetch_all(&mut *self.change.tx).await?;
        match found.as_slice() {
            [(.., first_is_exact), (.., second_is_exact)] if first_is_exact == second_is_exact => {
                Err(Refusal::AmbiguousName { list, name: name.to_owned() }.into())
            }
            [(id, name, _), ..] => Ok((Party { id: RecordId(*id), name: name.clone() }, false)),
            [] => {
                let values = [
                    (Field::NAME, Value::text(name)),
                    (Field::CODE, Value::text(code.unwrap_or_default())),
                ];
                let record = Record::from_values(list, values)?;
                let id = write::insert(&mut self.change, list, &[record]).await?;
                Ok((Party { id, name: name.to_owned() }, true))
            }
        }
    }

    /// The name and the opening balance of each of these accounts in which that is above zero.
    pub async fn opening_debts(
        &mut self,
        list: List,
        ids: &[RecordId],
    ) -> Result<Vec<(String, Money)>> {
        let mut sql = Sql::new(format!(
            "SELECT name, opening_balance FROM {} WHERE opening_balance > 0 AND id IN ",
            list.name()
        ));
        push_ids(&mut sql, ids)?;
        sql.push(" ORDER BY id");
        let rows: Vec<(String, i64)> = sql.build_query_as().fetch_all(&mut *self.change.tx).await?;
        Ok(rows.into_iter().map(|(name, minor)| (name, Money::from_minor(minor))).collect())
    }
}

/// The fields that any of a list's passes compares.
fn compared_fields(list: List) -> Vec<Field> {
    let mut fields: Vec<_> =
        list.description().passes.iter().flat_map(|pass| pass.keys).copied().collect();
    fields.sort();
    fields.dedup();
    fields
}

/// A value as the column that is compared would hold it.
fn key_of(value: Value, alphabet: Alphabet) -> Option<String> {
    match value {
        Value::Text(text) => Some(alphabet.key(&text)),
        Value::Day(day) => Some(day.to_string()),
        Value::Moment(moment) => Some(moment.format(DATE_TIME_FORMAT).to_string()),
        _ => None,
    }
}

/// The condition that a row has a value in some fields, and none in others.
fn presence_test(list: List, has: &[Field], lacks: &[Field]) -> String {
    let mut test = "true".to_owned();
    for field in has {
        test += &format!(" AND {} NOTNULL", compared_column(list, *field));
    }
    for field in lacks {
        test += &format!(" AND {} ISNULL", compared_column(list, *field));
    }
    test
}

fn key_columns(list: List, fields: &[Field]) -> String {
    let columns: Vec<_> = fields.iter().map(|field| compared_column(list, *field)).collect();
    columns.join(", ")
}

fn compared_column(list: List, field: Field) -> String {
    match field.kind() {
        FieldKind::Text => key_column(list, field),
        _ => column(list, field),
    }
}
