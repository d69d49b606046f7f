//! The dialog that shows, hides and orders a list's columns.

use dioxus::prelude::*;

use crate::{
    controls::{ColumnChooser, Command, CommandButton, Dialog},
    pages::records::{list::use_columns, state::use_page_state},
};

#[component]
pub fn ColumnsDialog() -> Element {
    let page = use_page_state();
    let columns = use_columns();
    rsx! {
        Dialog {
            title: "Columns",
            class: "record-form",
            on_close: move |()| page.close_prompt(),
            div { class: "columns",
                ColumnChooser {
                    columns: columns(),
                    layout: page.layout,
                }
                p { class: "hint",
                    "A narrow list leaves some out. A header’s menu brings them back."
                }
            }
            div { class: "form-foot",
                CommandButton {
                    command: Command::new("Done", move || page.close_prompt()),
                    "data-variant": "primary",
                }
            }
        }
    }
}
