//! Looking after a book as a whole: backing it up, restoring it, and checking it.

mod backup;
mod check;
mod check_ledger;
mod restore;
