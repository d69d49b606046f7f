//! The masks of the two steps that move money, in a booking's `steps` column.

/// The mask of [`StepId::INVOICED`](greenroom_model::StepId::INVOICED).
pub const INVOICED: i64 = 1 << 2;
/// The mask of [`StepId::PAID`](greenroom_model::StepId::PAID).
pub const PAID: i64 = 1 << 3;
pub const INVOICED_AND_PAID: i64 = INVOICED | PAID;
