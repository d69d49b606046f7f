//! The ids of a booking's steps, and sets of them.

use serde::{Deserialize, Serialize};

/// A step's bit in [`Ticks`], from 0 to 31. The id of a removed step may be used again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "u8", into = "u8")]
pub struct StepId(u8);

impl StepId {
    /// The first step of a new book.
    pub const CONFIRMED: Self = Self(0);
    /// The step that posts the fee as a charge.
    pub const INVOICED: Self = Self(2);
    /// The step that posts what is outstanding as a payment.
    pub const PAID: Self = Self(3);
    const COUNT: u8 = 32;

    pub fn all() -> impl Iterator<Item = Self> {
        (0..Self::COUNT).map(Self)
    }

    pub fn bit(self) -> u8 {
        self.0
    }

    /// Other programs' headers for the step's column, beside the name that the book gives the step.
    pub fn headers(self) -> &'static str {
        match self {
            Self::INVOICED => {
                "billed berechnet facture facturado invoicedon fakturiert gefactureerd fatturato"
            }
            Self::PAID => {
                "bezahlt paye pagado paidon paiddate datepaid bezahltam payele betaald pagato"
            }
            Self::CONFIRMED => "bestatigt confirme confirmado booked",
            _ => "",
        }
    }

    pub fn posts_money(self) -> bool {
        self == Self::INVOICED || self == Self::PAID
    }
}

impl TryFrom<u8> for StepId {
    type Error = &'static str;

    fn try_from(bit: u8) -> Result<Self, Self::Error> {
        if bit < Self::COUNT { Ok(Self(bit)) } else { Err("there is no such step") }
    }
}

impl From<StepId> for u8 {
    fn from(step: StepId) -> Self {
        step.0
    }
}

/// A set of steps, with one bit for each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Ticks(pub u32);

impl Ticks {
    pub fn has(self, step: StepId) -> bool {
        self.0 & (1 << step.0) != 0
    }

    /// The set with one step ticked or unticked.
    pub fn with(self, step: StepId, ticked: bool) -> Self {
        let bit = 1 << step.0;
        if ticked { Self(self.0 | bit) } else { Self(self.0 & !bit) }
    }
}

impl FromIterator<StepId> for Ticks {
    fn from_iter<I: IntoIterator<Item = StepId>>(steps: I) -> Self {
        steps.into_iter().fold(Self(0), |ticks, step| ticks.with(step, true))
    }
}
