//! Whether tax is charged, and if not why.

use serde::{Deserialize, Serialize};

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
    pub const LABELS: [&str; 4] = [
        Self::Taxed.label(),
        Self::Exempt.label(),
        Self::ReverseCharge.label(),
        Self::OutsideScope.label(),
    ];

    /// The treatment with this label, in any case, and with `_` or `-` for its space.
    pub fn named(name: &str) -> Option<Self> {
        let name = name.trim().replace(['_', '-'], " ");
        Self::ALL.into_iter().find(|own| own.label().eq_ignore_ascii_case(&name))
    }

    pub const fn label(self) -> &'static str {
        match self {
            Self::Taxed => "Taxed",
            Self::Exempt => "Exempt",
            Self::ReverseCharge => "Reverse charge",
            Self::OutsideScope => "Outside scope",
        }
    }
}
