//! What the book keeps beside its records: settings, rules, views, import mappings and sign-in.

mod general;
mod import_mappings;
pub mod rules;
mod sign_in;
mod views;
