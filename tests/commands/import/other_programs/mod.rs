//! Invented records, in the forms in which other programs and other people write them.

mod assertions;
mod contacts;
mod invoices;
mod money;
mod names;
mod report;
mod tours;
