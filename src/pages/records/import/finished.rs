//! The dialog that reports a finished import.

use dioxus::prelude::*;

use super::messages;
use crate::{
    controls::{Command, CommandButton, Dialog},
    model::ImportReport,
    pages::book::Book,
};

/// Draws the report. `on_done` is the button's action, and `on_close` any other way out.
pub fn report_dialog(
    report: &ImportReport,
    book: Book,
    on_done: impl FnMut() + Clone + 'static,
    on_close: EventHandler,
) -> Element {
    rsx! {
        Dialog { title: report.headline().trim_end_matches('.'), on_close,
            div { class: "form-body",
                for remark in messages::remarks(report, book) {
                    p { "{remark}" }
                }
            }
            div { class: "form-foot",
                CommandButton {
                    command: Command::new("Done", on_done),
                    "data-variant": "primary",
                    "data-autofocus": "",
                }
            }
        }
    }
}
