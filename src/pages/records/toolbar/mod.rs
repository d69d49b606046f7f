//! The controls above a list, and the menus and dialogs that they open.

mod columns_dialog;
mod export_menu;
mod filter_dialog;
mod save_view;
mod search_bar;
mod view_menu;

pub use columns_dialog::ColumnsDialog;
pub use export_menu::ExportMenu;
pub use filter_dialog::FilterDialog;
pub use save_view::SaveViewDialog;
pub use search_bar::SearchBar;
