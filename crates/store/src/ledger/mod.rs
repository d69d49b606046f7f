//! The ledger in the book. The rules are the model's: this loads what they need, writes what they
//! return, and sums postings.

mod actions;
mod balances;
mod history;
mod insert;
mod load;
mod open_items;
mod posting;
mod posting_row;
mod save;
mod scope;

pub use actions::record;
pub use balances::{add_up_balances, balance_of, invoice_sums, refresh_invoices};
pub use history::holder_columns;
pub use load::{kept_commission_column, load, load_for_action};
pub use posting::{carry_out, follow, post, try_out};
pub use scope::Scope;
