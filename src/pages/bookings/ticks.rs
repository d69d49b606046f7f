//! Saving the ticks of a booking's steps, with a question first when much money, or old money, would move.

use dioxus::prelude::*;

use crate::{
    api::{self, Api, Error},
    controls::{Tick, TickRows},
    model::{Field, Filter, List, Money, SavedRecord, StepId, TickPlan, text::counted},
    pages::{
        book::{Book, use_book},
        parts::{ErrorMessage, FormDialog, Toaster, sentence, submission, use_toaster},
        records::{PageState, Prompt, picked, use_page_state},
        row::Row,
    },
};

/// One step to be ticked or unticked in all the bookings that match a filter.
#[derive(Clone, PartialEq)]
pub struct BulkTick {
    pub filter: Filter,
    pub step: StepId,
    pub value: bool,
    /// The list's tick. Until it is dropped, the list shows the change that is not yet saved.
    pub tick: Option<Tick<Row<SavedRecord>>>,
}

impl BulkTick {
    /// Saves the change at once, or asks first if it would move money.
    pub async fn start(self, book: Book, page: PageState, toaster: Toaster) {
        let plan = match self.plan(book).await {
            Ok(plan) => plan,
            Err(error) => return toaster.fail(&error),
        };
        if self.step.posts_money() && plan.fees + plan.credit != Money::ZERO {
            let confirm =
                Prompt::custom(move |_| rsx! { ConfirmTick { bulk: self.clone(), plan } });
            page.open_prompt_if_none(confirm);
        } else if plan.changed == 0 {
            toaster.inform(format!("Nothing to change. {}", self.left_out_note(plan)));
        } else if let Err(error) = self.save(book.api(), plan, book, toaster).await {
            toaster.fail(&error);
        }
    }

    async fn plan(&self, book: Book) -> api::Result<TickPlan> {
        book.api().tick_plan(self.filter.clone(), self.step, self.value).await
    }

    async fn save(
        &self,
        api: Api,
        plan: TickPlan,
        book: Book,
        toaster: Toaster,
    ) -> api::Result<()> {
        api.tick(self.filter.clone(), self.step, self.value, Some(plan)).await?;
        let verb = if self.value { "Ticked" } else { "Unticked" };
        let step = book.overview.peek().steps.name(self.step).to_owned();
        let bookings = counted(plan.changed, "booking");
        toaster
            .announce_change(format!("{verb} {step} for {bookings}. {}", self.left_out_note(plan)));
        Ok(())
    }

    /// Sentences on how many bookings stay as they are, and why. Empty if all of them change.
    fn left_out_note(&self, plan: TickPlan) -> String {
        let mut sentences = Vec::new();
        if plan.held > 0 {
            let cause = match (self.step, self.value) {
                (StepId::PAID, true) => "Other steps, or fees that are still to bill,",
                (StepId::PAID, false) => "Other steps, recorded payments or write-offs",
                (StepId::INVOICED, false) => "Other steps, invoices or recorded payments",
                _ => "Other steps",
            };
            sentences.push(format!("{cause} hold back {}.", counted(plan.held, "booking")));
        }
        if plan.cancelled > 0 {
            sentences
                .push(format!("This leaves out {}.", counted(plan.cancelled, "cancelled booking")));
        }
        sentences.join(" ")
    }
}

/// Saves a tick in a step's column. A tick in Include is only view state, and is ignored.
pub async fn save_tick(
    tick: Tick<Row<SavedRecord>>,
    book: Book,
    page: PageState,
    toaster: Toaster,
) {
    let Some(Field::Step(step)) = Field::named(List::Bookings, tick.check()) else { return };
    let value = tick.value();
    let filter = match tick.rows() {
        TickRows::All => page.filter.cloned(),
        TickRows::Several(ids) => picked(Filter::all(List::Bookings), ids),
        TickRows::One(saved) => {
            let only = Filter::only(List::Bookings, vec![saved.id]);
            if !needs_question(book, only.clone(), step, value).await {
                if let Err(error) = book.api().tick(only, step, value, None).await {
                    tick.refuse(sentence(&format!("not saved: {error}")));
                }
                return;
            }
            only
        }
    };
    let bulk = BulkTick { filter, step, value, tick: Some(tick) };
    bulk.start(book, page, toaster).await;
}

/// Whether a tick in one booking could use the customer's credit, or reverse an earlier day's payment.
async fn needs_question(book: Book, booking: Filter, step: StepId, value: bool) -> bool {
    if step != StepId::PAID {
        return false;
    }
    let plan = book.api().tick_plan(booking, step, value).await;
    plan.is_ok_and(|plan| plan.changed > 0 && (plan.credit > Money::ZERO || plan.old_payments > 0))
}

/// Shows how much money a bulk tick would post or take back, and saves it once confirmed.
#[component]
fn ConfirmTick(bulk: ReadSignal<BulkTick>, plan: TickPlan) -> Element {
    let book = use_book();
    let page = use_page_state();
    let toaster = use_toaster();
    let mut offered = use_signal(|| plan);
    let mut with_credit = use_signal(|| true);
    let plan = move || match (offered(), with_credit()) {
        (plan, true) => plan,
        (plan, false) => TickPlan { fees: plan.fees + plan.credit, credit: Money::ZERO, ..plan },
    };
    let post = move |api: Api| {
        submission(async move {
            match bulk().save(api, plan(), book, toaster).await {
                Ok(()) => {
                    page.close_prompt();
                    Ok(())
                }
                Err(Error::Conflict) => {
                    offered.set(bulk().plan(book).await?);
                    let reason = "the bookings have changed meanwhile; check the new figures";
                    Err(ErrorMessage::new(reason))
                }
                Err(error) => Err(error.into()),
            }
        })
    };

    let BulkTick { step, value, .. } = bulk();
    let name = book.overview.read().steps.name(step).to_owned();
    let total = book.formats.read().price(plan().fees);
    let entries = if step == StepId::PAID { "Payments" } else { "Charges" };
    let verb = if value { "Tick" } else { "Untick" };
    let action = if value { "Post" } else { "Take back" };
    let effect = if value { "posted to" } else { "taken out of" };
    let left_out = bulk.read().left_out_note(plan());
    rsx! {
        FormDialog {
            title: format!("{verb} {name} for {}?", counted(plan().changed, "booking")),
            action: format!("{action} {}", entries.to_lowercase()),
            dangerous: !value,
            on_submit: post,
            on_close: move |()| page.close_prompt(),
            p {
                "{entries} of "
                strong { "{total}" }
                " in all will be {effect} the customers’ ledgers. {left_out}"
            }
            if plan().old_payments > 0 {
                p { class: "warning", "data-colour": "amber",
                    "{counted(plan().old_payments, \"payment\")} from an earlier day will be reversed as of today. "
                    "Do this only if the money never came."
                }
            }
            if offered().credit > Money::ZERO {
                label { class: "check",
                    input {
                        r#type: "checkbox",
                        checked: with_credit(),
                        onchange: move |event| with_credit.set(event.checked()),
                    }
                    "First use unused credit of {book.formats.read().price(offered().credit)}"
                }
            }
        }
    }
}
