//! The form that adds or edits a booking.

mod clashes;
mod state;
mod times;

use clashes::{find_clashes, use_clashes, use_taken_days};
use dioxus::prelude::*;
pub use state::BookingDefaults;
use state::FormState;
use times::{AllDayBox, Times, TimesFields};

use crate::{
    api::{Api, Error},
    model::{List, Record, RecordId, SavedRecord},
    pages::{
        book::use_book,
        parts::{ErrorMessage, FormDialog, submission, use_toaster},
        records::{LinkedFiles, PartyField, RecordInputs, use_record_form},
    },
};

/// Edits the `saved` booking, or with none adds one that starts from `defaults`.
#[component]
pub fn BookingForm(
    #[props(!optional)] saved: Option<SavedRecord>,
    defaults: BookingDefaults,
    on_added: EventHandler<RecordId>,
    on_close: EventHandler,
) -> Element {
    let book = use_book();
    let toaster = use_toaster();
    let plain_fields = use_record_form(List::Bookings, saved.clone());
    let form = use_hook(|| {
        let form = FormState {
            book,
            artist: Signal::new(defaults.artist.clone()),
            customer: Signal::default(),
            times: Times::default(),
            plain_fields,
        };
        if let Some(span) = defaults.span {
            form.times.fill(span, defaults.all_day);
        }
        if let Some(saved) = &saved {
            form.fill_own(&saved.record);
        }
        form
    });
    let mut tried = use_signal(|| false);
    let (look, on_month) = use_taken_days(form);
    let clashes = use_clashes(form);

    let is_warned = !clashes.is_empty();
    let save = move |api: Api| {
        submission(async move {
            tried.set(true);
            let own = form.own_values();
            let is_complete = own.is_some();
            let Some(record) = plain_fields.record(own.unwrap_or_default())? else { return Ok(()) };
            if !is_complete {
                return Ok(());
            }
            // The form may be submitted before the clash warning has loaded. Then nothing is saved,
            // so that the user sees the warning first.
            if !is_warned && find_clashes(form).await.is_some_and(|clashes| !clashes.is_empty()) {
                return Ok(());
            }
            match plain_fields.base.cloned() {
                Some(base) => update(api, form, base, &record).await?,
                None => on_added(api.add(record.clone()).await?),
            }
            toaster.announce_change(format!("Saved {}.", record.title()));
            on_close(());
            Ok(())
        })
    };
    let changed = form.is_changed(&defaults);
    rsx! {
        FormDialog {
            title: if saved.is_some() { "Edit booking" } else { "Add booking" },
            action: if clashes.is_empty() { "Save" } else { "Save anyway" },
            class: "record-form booking-form",
            changed,
            on_submit: save,
            on_close,
            PartyField {
                list: List::Artists,
                value: form.artist,
                tried: tried(),
                autofocus: true,
            }
            PartyField {
                list: List::Customers,
                value: form.customer,
                tried: tried(),
            }
            TimesFields {
                times: form.times,
                look,
                on_month,
                tried: tried(),
            }
            if !clashes.is_empty() {
                div {
                    class: "warning",
                    role: "alert",
                    "data-colour": "amber",
                    strong { "This artist is already booked then." }
                    for clash in &clashes {
                        p { "{clash}" }
                    }
                }
            }
            RecordInputs { form: plain_fields, note: form.money_note(),
                // All day comes after the fee, so that tabbing to the fee passes no check box.
                AllDayBox { times: form.times }
            }
            if let Some(saved) = &saved {
                LinkedFiles {
                    list: List::Bookings,
                    id: saved.id,
                    frozen: changed,
                }
            }
        }
    }
}

/// Saves `record` over `base`. If someone else has saved meanwhile, nothing is saved: the form is
/// rebased on their version, and the error lists their changes.
async fn update(
    api: Api,
    form: FormState,
    base: SavedRecord,
    record: &Record,
) -> Result<(), ErrorMessage> {
    match api.update(SavedRecord { record: record.clone(), ..base }).await {
        Err(Error::Conflict) => {
            let newer = api.record(List::Bookings, base.id).await?.ok_or(Error::Conflict)?;
            Err(ErrorMessage::new(form.rebase(&base.record, record, newer)?))
        }
        outcome => Ok(outcome?),
    }
}
