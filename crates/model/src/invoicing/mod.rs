//! Drafts, invoices and credit notes: what they say, and their arithmetic.

mod agency;
mod credit;
mod deposits;
mod document;
mod document_warnings;
mod draft;
mod invoice_error;

mod line_shares;
mod preview;
mod proposal;
mod series;
mod tax;

pub use agency::{Address, Agency};
pub use credit::{CreditNote, CreditRequest};
pub use deposits::BilledDeposit;
pub use document::{Deposit, Document, DocumentKind};
pub use document_warnings::{MissingForXml, MissingLetters, XmlRequirement};
pub use draft::{Correction, Draft, Line};
pub use invoice_error::{InvoiceError, LineError};

pub use line_shares::LineShare;
pub use preview::{InvoicePreview, InvoiceWarning};
pub use proposal::{Billable, DraftSource, Proposal, Reservation};
pub use series::{BadPattern, NumberSeries};
pub use tax::TaxSubtotal;
