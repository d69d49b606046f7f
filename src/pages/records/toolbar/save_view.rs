//! Saving a list's current view in the book, under a name.

use dioxus::prelude::*;

use crate::{
    api::Api,
    model::{SavedView, text::fold},
    pages::{
        book::use_book,
        parts::{FormDialog, TextField, submission},
        records::state::{PageState, use_page_state},
    },
};

/// The page's view and column layout as they are now, in the form that the book stores.
pub fn current_view(page: PageState, name: String) -> SavedView {
    SavedView {
        name,
        query: page.view().to_string(),
        layout: serde_json::to_string(&*page.layout.read()).unwrap_or_default(),
    }
}

#[component]
pub fn SaveViewDialog() -> Element {
    let book = use_book();
    let page = use_page_state();
    let name = use_signal(String::new);
    let has_typed_name = |view: &SavedView| fold(&view.name) == fold(&name.read());
    let is_taken = book.overview.read().views(page.list).iter().any(has_typed_name);
    let save = move |api: Api| {
        submission(async move {
            let view = current_view(page, name());
            api.save_view(page.list, view).await?;
            page.close_prompt();
            Ok(())
        })
    };
    let hint = if is_taken {
        "There is a view of this name."
    } else {
        "It keeps the search, filters, sort, groups and columns, for everyone who opens the book."
    };
    rsx! {
        FormDialog {
            title: "Save view",
            action: if is_taken { "Replace" } else { "Save" },
            on_submit: save,
            on_close: move |()| page.close_prompt(),
            TextField {
                label: "Name",
                value: name,
                autofocus: true,
                hint: Some(hint.to_owned()),
            }
        }
    }
}
