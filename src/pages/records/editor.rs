//! The form that adds or edits a record of any list.

use dioxus::prelude::*;

use super::{
    form::{Inputs, use_entries},
    state::use_page,
};
use crate::{
    api::{Api, Error},
    model::Saved,
    pages::parts::{FormDialog, submission, use_toaster},
};

#[component]
pub fn RecordEditor(#[props(!optional)] saved: Option<Saved>) -> Element {
    let (page, toaster) = (use_page(), use_toaster());
    let (list, form) = (page.list, use_entries(page.list, saved.clone()));
    let save = move |api: Api| {
        submission(async move {
            let Some(record) = form.record([]) else { return Ok(()) };
            let name = record.name().to_owned();
            match form.base.cloned() {
                None => {
                    let id = api.add(record).await.map_err(|error| error.to_string())?;
                    page.show(id);
                }
                Some(base) => match api.update(Saved { record, ..base }).await {
                    Err(Error::Conflict) => {
                        let newer =
                            api.record(list, base.id).await.map_err(|error| error.to_string())?;
                        newer.into_iter().for_each(|newer| form.rebase(newer));
                        return Err(format!(
                            "{}, so nothing is saved yet. Check the marked fields, then save again",
                            Error::Conflict
                        ));
                    }
                    other => other.map_err(|error| error.to_string())?,
                },
            }
            toaster.changed(format!("Saved {name}."));
            page.close_prompt();
            Ok(())
        })
    };
    rsx! {
        FormDialog {
            title: format!("{} {}", if saved.is_some() { "Edit" } else { "Add" }, list.noun()),
            action: "Save",
            class: "record-form",
            changed: form.is_changed(),
            on_submit: save,
            on_close: move |()| page.close_prompt(),
            Inputs { entries: form }
        }
    }
}
