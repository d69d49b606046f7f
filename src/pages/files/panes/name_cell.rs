//! An entry's icon and name, as the list and the search results draw them.

use dioxus::prelude::*;

use crate::{
    controls::{Column, Icon},
    model::{FileEntry, FileKind},
    pages::{glyphs, row::Row},
};

pub fn name_column() -> Column<Row<FileEntry>> {
    Column::cell("Name", name_cell).copy_as(|entry| entry.path.name()).primary()
}

pub fn name_cell(entry: &Row<FileEntry>) -> Element {
    rsx! {
        span {
            class: "file-name",
            "data-folder": entry.kind == FileKind::Folder,
            "data-path": entry.path.escaped(),
            Icon { glyph: glyphs::of_file(entry.kind) }
            span { "{entry.path.name()}" }
        }
    }
}
