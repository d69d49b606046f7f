//! An invoice's tax by rate. Books hold it as JSON, so names stay as they are.

use serde::{Deserialize, Serialize};

use crate::values::{Money, TaxRate, TaxTreatment};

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
