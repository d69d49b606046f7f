//! Invoices and reports as PDF, and invoices as XML.

mod cii;
mod countries;
mod fonts;
mod invoice;
mod paper;
mod payment_code;
mod table;
mod text;
mod words;

pub use cii::{incomplete, invoice_xml};
pub use countries::country_code;
pub use invoice::invoice_pdf;
pub use paper::{Printed, check_logo};
pub use table::table_pdf;
