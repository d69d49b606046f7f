//! `greenroom import`.

mod bookings;
mod delimited_text;
mod example_files;
mod matching;
mod other_programs;
mod public_data;
mod vcards_and_json;
mod workbooks;
