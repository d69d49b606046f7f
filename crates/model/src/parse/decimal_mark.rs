//! The point or the comma in an amount.

use serde::{Deserialize, Serialize};

/// The sign between whole units and hundredths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum DecimalMark {
    Point,
    Comma,
}
