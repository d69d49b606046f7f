//! Invoices and reports as PDF, and invoices as XML.

mod countries;
mod invoice_pdf;
mod invoice_texts;
mod invoice_words;
mod invoice_xml;
mod layout;
mod parties;
mod payment_code;
mod report_pdf;
mod sepa;
mod supply;

pub use countries::country_code;
pub use invoice_pdf::invoice_pdf;
pub use invoice_xml::{invoice_xml, missing_for_xml};
pub use layout::paper::{Printed, check_logo};
pub use report_pdf::report_pdf;
