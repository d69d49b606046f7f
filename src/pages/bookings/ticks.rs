//! Saving the ticks of a booking's steps, with a question first when many of them post money.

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
            toaster.inform(format!("Nothing to change. {}", self.held_back_note(plan)));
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
        toaster.announce_change(format!(
            "{verb} {step} for {bookings}. {}",
            self.held_back_note(plan)
        ));
        Ok(())
    }

    /// A sentence on how many bookings cannot change and why. Empty if all of them can.
    fn held_back_note(&self, plan: TickPlan) -> String {
        if plan.held == 0 {
            return String::new();
        }
        let cause = if self.step.posts_money() && !self.value {
            "Other steps, invoices or recorded payments"
        } else {
            "Other steps"
        };
        format!("{cause} hold back {}.", counted(plan.held, "booking"))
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
            // One booking needs no question, unless an unused payment could pay for it.
            let must_ask = step == StepId::PAID && value && has_credit(book, only.clone()).await;
            if !must_ask {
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

/// Whether ticking Paid for these bookings could use their customers' unused payments.
async fn has_credit(book: Book, bookings: Filter) -> bool {
    let plan = book.api().tick_plan(bookings, StepId::PAID, true).await;
    plan.is_ok_and(|plan| plan.credit > Money::ZERO)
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
    let held_back = bulk.read().held_back_note(plan());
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
                " in all will be {effect} the customers’ ledgers. {held_back}"
            }
            if offered().credit > Money::ZERO {
                label { class: "check",
                    input {
                        r#type: "checkbox",
                        checked: with_credit(),
                        onchange: move |event| with_credit.set(event.checked()),
                    }
                    "First use unused payments of {book.formats.read().price(offered().credit)}"
                }
            }
        }
    }
}
