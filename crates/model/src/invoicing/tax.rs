//! How an invoice is taxed. Books hold these as JSON, so names stay as they are.

use serde::{Deserialize, Serialize};

use crate::values::{Money, TaxRate};

/// How an invoice is treated for tax.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum TaxTreatment {
    #[default]
    Taxed,
    Exempt,
    ReverseCharge,
    /// The supply is outside the scope of VAT.
    OutsideScope,
}

impl TaxTreatment {
    pub const ALL: [Self; 4] = [Self::Taxed, Self::Exempt, Self::ReverseCharge, Self::OutsideScope];

    pub const fn label(self) -> &'static str {
        match self {
            Self::Taxed => "Taxed",
            Self::Exempt => "Exempt",
            Self::ReverseCharge => "Reverse charge",
            Self::OutsideScope => "Outside scope",
        }
    }
}

/// The net and the tax of all of a document's lines that are taxed alike.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct TaxSubtotal {
    pub rate: TaxRate,
    pub net: Money,
    pub tax: Money,
    /// Set only where it is not the document's own, as when a deposit's tax is corrected.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub treatment: Option<TaxTreatment>,
}

/// What the lines of one [`TaxSubtotal`] have in common: its rate and its treatment.
pub(super) type TaxGroup = (TaxRate, Option<TaxTreatment>);

impl TaxSubtotal {
    pub(super) fn group(&self) -> TaxGroup {
        (self.rate, self.treatment)
    }
}
