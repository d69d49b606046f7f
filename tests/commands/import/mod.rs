//! `greenroom import`.

mod bookings;
mod dated_ticks;
mod delimited_text;
mod example_files;
mod history;
mod invoices;
mod matching;
mod other_programs;
mod public_data;
mod vcards_and_json;
mod workbooks;
