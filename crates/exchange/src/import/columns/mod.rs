//! Which column holds which field: by the user's choice, then by headers, and then by values.

mod check;
mod guess_by_values;
mod header_names;
mod header_row;
mod mapping;
mod match_by_header;

pub use check::check_columns;
pub use guess_by_values::guess_by_values;
pub use header_row::find_header;
pub use mapping::{Columns, FieldSource, is_amount};
