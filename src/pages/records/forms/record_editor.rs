//! The form that adds or edits a record of any list.

use dioxus::prelude::*;

use super::{
    form_state::{RecordFormState, use_record_form},
    inputs::RecordInputs,
};
use crate::{
    api::{Api, Error},
    model::SavedRecord,
    pages::{
        parts::{ErrorMessage, FormDialog, submission, use_toaster},
        records::state::use_page_state,
    },
};

/// The dialog that edits `saved`, or with `None` adds a record.
#[component]
pub fn RecordEditor(#[props(!optional)] saved: Option<SavedRecord>) -> Element {
    let page = use_page_state();
    let toaster = use_toaster();
    let form = use_record_form(page.list, saved.clone());
    let save = move |api: Api| {
        submission(async move {
            let Some(record) = form.record([])? else { return Ok(()) };
            let name = record.name().to_owned();
            match form.base.cloned() {
                None => {
                    let id = api.add(record).await?;
                    page.show(id);
                }
                Some(base) => update(&api, SavedRecord { record, ..base }, form).await?,
            }
            toaster.announce_change(format!("Saved {name}."));
            page.close_prompt();
            Ok(())
        })
    };
    let verb = if saved.is_some() { "Edit" } else { "Add" };
    rsx! {
        FormDialog {
            title: "{verb} {page.list.noun()}",
            action: "Save",
            class: "record-form",
            changed: form.is_changed(),
            on_submit: save,
            on_close: move |()| page.close_prompt(),
            RecordInputs { form }
        }
    }
}

/// Saves an edited record. If someone else has saved it meanwhile, this fails, and brings their
/// changes into the form.
async fn update(api: &Api, edited: SavedRecord, form: RecordFormState) -> Result<(), ErrorMessage> {
    let id = edited.id;
    match api.update(edited).await {
        Err(Error::Conflict) => {
            if let Some(newer) = api.record(form.list, id).await? {
                form.rebase(newer);
            }
            Err(ErrorMessage::new(format!(
                "{}, so nothing is saved yet. Check the marked fields, then save again",
                Error::Conflict
            )))
        }
        outcome => Ok(outcome?),
    }
}
