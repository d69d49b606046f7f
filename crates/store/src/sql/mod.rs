//! SQL that is made from the lists' descriptions or from the schema, and needs only a connection.

pub mod columns;
pub mod conditions;
pub mod dropped_schema;
pub mod filter;
pub mod guards;
pub mod rows;
pub mod search_index;
pub mod select;
mod statement;
pub mod step_bits;
pub mod text_keys;
pub mod undo_journal;

pub use statement::{Sql, fetch_json, portions, push_ids, run, run_all, signed};
