//! The store's tests, by subject. They open books with [small limits](support::book::SMALL_LIMITS).

mod alphabets;
mod bookings;
mod cells;
mod changes;
mod deposits;
mod errors;
mod groups;
mod invoices;
mod ledger_corners;
mod ledger_faults;
mod ledger_properties;
mod opening;
mod paging;
mod query_cache;
mod query_plans;
mod replacing;
mod support;
mod undo;

use greenroom_model::*;
use support::book::*;
use tempfile::TempDir;

use crate::{Request, Store, StoreError, error::Result};
