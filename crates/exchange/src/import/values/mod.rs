//! Reading the text of one cell or header, without regard to its row or column.

pub mod cell_patterns;

pub mod dates_and_times;
pub mod debit_credit;
pub mod word_lists;
