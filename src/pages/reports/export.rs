//! The Export button and its menu, for the report that is shown and for the whole ledger.

use dioxus::prelude::*;

use crate::{
    controls::{Anchor, Command, CommandButton, Menu, MenuItem},
    model::{Export, ExportFormat, Report},
    pages::{glyphs, parts::Toaster},
};

pub fn export_button(
    report: Memo<Option<Report>>,
    mut is_menu_open: Signal<bool>,
    toaster: Toaster,
) -> Element {
    let mut items = Vec::new();
    for format in [ExportFormat::Pdf, ExportFormat::Xlsx] {
        let export = report().map(|report| Export::Report(report, format));
        items.push(menu_item(format!("This report as {}", format.label()), export, toaster));
    }
    items.push(MenuItem::Separator);
    for format in [ExportFormat::Xlsx, ExportFormat::Csv, ExportFormat::Journal] {
        let export = Some(Export::Ledger(format));
        items.push(menu_item(format!("The whole ledger as {}", format.label()), export, toaster));
    }
    rsx! {
        CommandButton {
            command: Command::new("Export", move || is_menu_open.set(true)).icon(glyphs::EXPORT),
            id: "export",
            aria_haspopup: "menu",
            aria_expanded: is_menu_open(),
        }
        if is_menu_open() {
            Menu {
                label: "Export",
                items,
                anchor: Anchor::Below("export".into()),
                on_close: move |()| is_menu_open.set(false),
            }
        }
    }
}

/// An item that delivers `export`, and is disabled if there is none.
fn menu_item(label: String, export: Option<Export>, toaster: Toaster) -> MenuItem {
    let is_enabled = export.is_some();
    let save_export = move || {
        if let Some(export) = export.clone() {
            toaster.spawn(toaster.save_export(export));
        }
    };
    Command::new(label, save_export).enabled_when(move || is_enabled).into()
}
