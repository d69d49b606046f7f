//! How one sheet's cells are shown, for the kinds of workbook where calamine does not say.

use std::{collections::HashMap, rc::Rc};

use calamine::Dimensions;

use super::number_format::NumberFormat;

/// A row and a column, from 0.
pub type CellPosition = (u32, u32);

pub type CellFormats = HashMap<CellPosition, Rc<NumberFormat>>;

#[derive(Default)]
pub struct SheetStyles {
    pub formats: CellFormats,
    pub merged: Vec<Dimensions>,
}
