//! Invoices, credit notes, the ledger and reports. The type `Money` itself is in `values`.

mod agency;
mod credit;
mod debts;
mod document;
mod document_warnings;
mod draft;
mod invoice_error;
mod language;
mod ledger;
mod report;
mod series;

pub use agency::{Address, Agency};
pub use credit::Credit;
pub use debts::{Debt, OpenDebt, OpenItems};
pub use document::{Document, DocumentKind, InvoicePreview};
pub use document_warnings::{MissingForXml, MissingLetters, XmlRequirement};
pub use draft::{Draft, DraftSource, Line, TaxSubtotal, TaxTreatment};
pub use invoice_error::{InvoiceError, LineError};
pub use language::Language;
pub use ledger::{
    EntryError, EntryId, EntryKind, HistoryLine, LedgerLine, NewEntry, Payout, PostedAmounts,
};
pub use report::{Days, Heading, Report, Table};
pub use series::{BadPattern, NumberSeries};
