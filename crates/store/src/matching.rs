//! Finding the records that the rows of a file stand for.
//!
//! Rows are paired with records in passes, from the surest likeness to the least. Each record is
//! taken once, and among equals the first row gets the first record, so a file with repeats
//! matches what it added before.

use std::{collections::HashMap, ops::Range};

use greenroom_model::{
    Field, FieldKind, Likeness, List, MOMENT, Party, Pass, Record, RecordId, Saved, Value,
    text::quoted,
};
use sqlx::AssertSqlSafe;

use super::{
    Result, Sql, StoreError,
    bulk::BulkAdd,
    columns,
    open::WRITER_CACHE,
    run,
    select::{by_ids, last_id},
    write,
};

pub struct Match {
    pub saved: Saved,
    pub likeness: Likeness,
    /// Whether more records are as alike as there are rows to tell them apart.
    pub is_one_of_several: bool,
}

/// The fields that any of a list's passes compares.
fn compared(list: List) -> Vec<Field> {
    let mut fields: Vec<_> =
        list.described().passes.iter().flat_map(|pass| pass.alike).copied().collect();
    fields.sort();
    fields.dedup();
    fields
}

/// The condition that a row has a value in some fields, and none in others.
fn having(has: &[Field], lacks: &[Field]) -> String {
    let tests = has
        .iter()
        .map(|field| (field, "NOTNULL"))
        .chain(lacks.iter().map(|field| (field, "ISNULL")));
    tests.fold("true".to_owned(), |all, (field, test)| {
        format!("{all} AND {} {test}", key_columns(&[*field]))
    })
}

fn key_columns(fields: &[Field]) -> String {
    let column = |field: &Field| match field.kind() {
        FieldKind::Text => columns::key_column(*field),
        _ => columns::column(*field),
    };
    fields.iter().map(column).collect::<Vec<_>>().join(", ")
}

impl BulkAdd {
    /// Gets ready to be told of a file's rows, unless the list is empty and none can match.
    pub async fn start_matching(&mut self, list: List) -> Result<bool> {
        let sql = format!(
            "DROP TABLE IF EXISTS temp.incoming; DROP TABLE IF EXISTS temp.matched;
             CREATE TEMP TABLE incoming (number INTEGER PRIMARY KEY, {});
             CREATE TEMP TABLE matched (number INTEGER PRIMARY KEY, id INTEGER UNIQUE, pass INTEGER, several INTEGER)",
            key_columns(&compared(list))
        );
        run(&mut self.change.tx, sql).await?;
        Ok(last_id(&mut self.change.tx, list).await? > 0)
    }

    /// Takes note of the next rows, which are numbered from 1.
    pub async fn note_rows(&mut self, list: List, rows: &[&Record]) -> Result<()> {
        let (fields, alphabet) = (compared(list), self.change.alphabet);
        let key = |value| match value {
            Value::Text(text) => Some(alphabet.key(&text)),
            Value::Day(day) => Some(day.to_string()),
            Value::Moment(moment) => Some(moment.format(MOMENT).to_string()),
            _ => None,
        };
        let keys = |record: &&Record| {
            fields.iter().map(|field| key(record.get(*field))).collect::<Vec<_>>()
        };
        let values: String =
            (0..fields.len()).map(|index| format!(", value ->> {index}")).collect();
        let mut sql = Sql::new(format!("INSERT INTO incoming SELECT NULL{values} FROM json_each("));
        sql.push_bind(serde_json::to_string(&rows.iter().map(keys).collect::<Vec<_>>())?);
        sql.push(") ORDER BY key").build().execute(&mut *self.change.tx).await?;
        Ok(())
    }

    /// Pairs the rows with records, and returns how many pairs there are.
    pub async fn pair(&mut self, list: List) -> Result<u64> {
        // A pass runs several sorts at once, and each takes as much memory as the cache.
        run(&mut self.change.tx, "PRAGMA cache_size = -16384".to_owned()).await?;
        let mut pairs = 0;
        for (pass, Pass { alike: fields, row_has, row_lacks, record_lacks, .. }) in
            (0_i64..).zip(list.described().passes)
        {
            let (rows, records) = (having(row_has, row_lacks), having(&[], record_lacks));
            let (keys, first, table) =
                (key_columns(fields), key_columns(&fields[..1]), list.name());
            let ranked = |id| {
                format!(
                    "SELECT {id}, json_array({keys}) AS key, row_number() OVER (PARTITION BY {keys} ORDER BY {id}) AS place,
                            count(*) OVER (PARTITION BY {keys}) AS alike"
                )
            };
            let sql = format!(
                "WITH free AS MATERIALIZED (SELECT * FROM incoming WHERE {rows} AND number NOT IN (SELECT number FROM matched)),
                      old AS MATERIALIZED ({} FROM {table} WHERE {records} AND {first} IN (SELECT {first} FROM free)
                                                             AND id NOT IN (SELECT id FROM matched))
                 INSERT INTO matched
                 SELECT number, id, ?, old.alike > new.alike
                 FROM ({} FROM free WHERE EXISTS (SELECT 1 FROM old)) AS new JOIN old USING (key, place)",
                ranked("id"),
                ranked("number")
            );
            pairs += sqlx::query(AssertSqlSafe(sql))
                .bind(pass)
                .execute(&mut *self.change.tx)
                .await?
                .rows_affected();
        }
        run(&mut self.change.tx, format!("PRAGMA cache_size = {WRITER_CACHE}")).await?;
        Ok(pairs)
    }

    /// The matches of the rows with these numbers.
    pub async fn matches(
        &mut self,
        list: List,
        numbers: Range<u64>,
    ) -> Result<HashMap<u64, Match>> {
        let pairs: Vec<(u64, i64, u8, bool)> = sqlx::query_as(
            "SELECT number, id, pass, several FROM matched WHERE number >= ? AND number < ?",
        )
        .bind(columns::signed(numbers.start))
        .bind(columns::signed(numbers.end))
        .fetch_all(&mut *self.change.tx)
        .await?;
        let ids: Vec<RecordId> = pairs.iter().map(|pair| RecordId(pair.1)).collect();
        let found = pairs.into_iter().zip(by_ids(&mut self.change.tx, list, &ids).await?);
        let found = found.map(|((number, _, pass, is_one_of_several), saved)| {
            (
                number,
                Match {
                    saved,
                    likeness: list.described().passes[usize::from(pass)].likeness,
                    is_one_of_several,
                },
            )
        });
        Ok(found.collect())
    }

    /// The record that a row of another list names, and whether it had to be added.
    ///
    /// `code` is `None` if the file has no column for it.
    pub async fn party(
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
            [(.., first), (.., second)] if first == second => Err(StoreError::Refused(format!(
                "more than one {noun} is called {}; give them different codes, and the file a column \"{noun}_code\"",
                quoted(name),
                noun = list.noun()
            ))),
            [(id, name, _), ..] => Ok((Party { id: RecordId(*id), name: name.clone() }, false)),
            [] => {
                let values = [
                    (Field::NAME, Value::text(name)),
                    (Field::CODE, Value::text(code.unwrap_or_default())),
                ];
                let id =
                    write::insert(&mut self.change, list, &[Record::from_values(list, values)])
                        .await?;
                Ok((Party { id, name: name.to_owned() }, true))
            }
        }
    }
}
