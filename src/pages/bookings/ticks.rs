//! Saving ticks, and asking first when many post money.

use dioxus::prelude::*;

use crate::{
    api::{
        Api, Error, {self},
    },
    controls::{Tick, TickRows},
    model::{Field, Filter, List, Money, Saved, StepId, TickPlan, text::counted},
    pages::{
        book::{Book, use_book},
        parts::{FormDialog, Toaster, sentence, submission, use_toaster},
        records::{Page, Prompt, picked, use_page},
        row::Row,
    },
};

/// One step to be set in all the bookings that match.
#[derive(Clone, PartialEq)]
pub struct BulkTick {
    pub filter: Filter,
    pub step: StepId,
    pub value: bool,
    /// Held until the change is saved or given up, so that the list shows it meanwhile.
    pub tick: Option<Tick<Row<Saved>>>,
}

impl BulkTick {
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
        let (verb, step) = (
            if self.value { "Ticked" } else { "Unticked" },
            book.overview.peek().steps.name(self.step).to_owned(),
        );
        toaster.changed(format!(
            "{verb} {step} for {}. {}",
            counted(plan.changed, "booking"),
            self.held_back(plan)
        ));
        Ok(())
    }

    /// Saves at once, unless money would move.
    pub async fn start(self, book: Book, page: Page, toaster: Toaster) {
        let outcome = match self.plan(book).await {
            Ok(plan) if self.step.posts_money() && plan.fees + plan.credit != Money::ZERO => {
                return page.ask_unless_busy(Prompt::own(
                    move |_| rsx! { ConfirmTick { bulk: self.clone(), plan } },
                ));
            }
            Ok(plan) if plan.changed == 0 => {
                return toaster.say(format!("Nothing to change. {}", self.held_back(plan)));
            }
            Ok(plan) => self.save(book.api(), plan, book, toaster).await,
            Err(error) => Err(error),
        };
        outcome.unwrap_or_else(|error| toaster.fail(&error));
    }

    fn held_back(&self, plan: TickPlan) -> String {
        let by = if self.step.posts_money() && !self.value {
            "Other steps, invoices or recorded payments"
        } else {
            "Other steps"
        };
        if plan.held == 0 {
            String::new()
        } else {
            format!("{by} hold back {}.", counted(plan.held, "booking"))
        }
    }
}

/// Saves a tick of a step's column. Include is view state, and is passed over.
pub async fn save_tick(tick: Tick<Row<Saved>>, book: Book, page: Page, toaster: Toaster) {
    let Some(Field::Step(step)) = Field::named(List::Bookings, tick.check()) else { return };
    let filter = match tick.rows() {
        TickRows::All => page.filter.cloned(),
        TickRows::Several(ids) => picked(Filter::all(List::Bookings), ids),
        TickRows::One(saved) => {
            let only = Filter::only(List::Bookings, vec![saved.id]);
            let has_credit = (step, tick.value()) == (StepId::PAID, true)
                && book
                    .api()
                    .tick_plan(only.clone(), step, true)
                    .await
                    .is_ok_and(|plan| plan.credit > Money::ZERO);
            if !has_credit {
                let outcome = book.api().tick(only, step, tick.value(), None).await;
                return outcome.map_or_else(
                    |error| tick.refuse(sentence(&format!("not saved: {error}"))),
                    drop,
                );
            }
            only
        }
    };
    BulkTick { filter, step, value: tick.value(), tick: Some(tick) }
        .start(book, page, toaster)
        .await;
}

#[component]
fn ConfirmTick(bulk: ReadSignal<BulkTick>, plan: TickPlan) -> Element {
    let (book, page, toaster) = (use_book(), use_page(), use_toaster());
    let (mut offered, mut with_credit) = (use_signal(|| plan), use_signal(|| true));
    let plan = move || match (offered(), with_credit()) {
        (plan, true) => plan,
        (plan, false) => TickPlan { fees: plan.fees + plan.credit, credit: Money::ZERO, ..plan },
    };
    let post = move |api: Api| {
        submission(async move {
            match bulk().save(api, plan(), book, toaster).await {
                Err(Error::Conflict) => {
                    offered.set(bulk().plan(book).await.map_err(|error| error.to_string())?);
                    Err("the bookings have changed meanwhile; check the new figures".to_owned())
                }
                saved => saved.map(|()| page.close_prompt()).map_err(|error| error.to_string()),
            }
        })
    };
    let BulkTick { step, value, .. } = bulk();
    let (name, total) =
        (book.overview.read().steps.name(step).to_owned(), book.formats.read().price(plan().fees));
    let entries = if step == StepId::PAID { "Payments" } else { "Charges" };
    let (verb, fate) = if value { ("Tick", "posted to") } else { ("Untick", "taken out of") };
    rsx! {
        FormDialog {
            title: format!("{verb} {name} for {}?", counted(plan().changed, "booking")),
            action: format!("{} {}", if value { "Post" } else { "Take back" }, entries.to_lowercase()),
            dangerous: !value,
            on_submit: post,
            on_close: move |()| page.close_prompt(),
            p { "{entries} of " strong { "{total}" } " in all will be {fate} the customers’ ledgers. {bulk.read().held_back(plan())}" }
            if offered().credit > Money::ZERO {
                label { class: "check",
                    input { r#type: "checkbox", checked: with_credit(), onchange: move |event| with_credit.set(event.checked()) }
                    "First use unused payments of {book.formats.read().price(offered().credit)}"
                }
            }
        }
    }
}
