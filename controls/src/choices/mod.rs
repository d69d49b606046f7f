//! Controls for choosing from a list of options.

mod check_combo_box;
mod column_chooser;
mod combo_box;
mod transfer_list;

pub use check_combo_box::{CheckComboBox, CheckComboBoxProps};
pub use column_chooser::{ColumnChooser, ColumnChooserProps};
pub use combo_box::{ComboBox, ComboBoxProps};
pub use transfer_list::{TransferList, TransferListProps};
