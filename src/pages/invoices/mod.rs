//! The invoices' page, and the dialogs that write, show and credit one.

mod agency;
mod credit;
mod details;
mod document;
mod draft;

pub use agency::AgencyForm;
pub use credit::CreditDialog;
pub use details::{InvoiceDetails, UnusedCredit};
use dioxus::prelude::*;
pub use document::DocumentDialog;
pub use draft::{DraftDialog, DraftsDialog};

use super::{
    address::{route::Route, view::View},
    glyphs,
    ledger::entry_command,
    parts::{Blank, Later, LaterPane, Pane, Part},
    records::{
        ListPage, PageSlot, PageState, Prompt, RecordsPage, editable, use_list_page_provider,
        use_page_state_provider,
    },
};
use crate::{
    controls::{Column, Command, CommandButton, Glyph},
    model::{
        Debt, DraftSource, EntryKind, Field, Formats, Holder, List, Money, Record, RecordId,
        SavedRecord, Summary,
    },
    pages::row::Row,
};

#[component]
pub fn InvoicesPage(#[props(!optional)] open: Option<RecordId>, view: View) -> Element {
    let page = use_page_state_provider(List::Invoices, open, view);
    let on_close = use_callback(move |()| page.close_prompt());
    use_list_page_provider(|| Invoices { page, on_close });
    rsx! { RecordsPage {} }
}

/// What the invoices add to the page that all lists share.
struct Invoices {
    page: PageState,
    on_close: Callback,
}

impl ListPage for Invoices {
    fn glyph(&self) -> Glyph {
        glyphs::CHARGE
    }

    fn search_prompt(&self) -> &'static str {
        "Search number, customer…"
    }

    fn columns(&self, formats: Formats) -> (Vec<Column<Row<SavedRecord>>>, usize) {
        let column = |field, width| editable(self.page.list, field, formats).width(width);
        let columns = vec![
            column(Field::NUMBER, 104.0).primary(),
            column(Field::CUSTOMER, 100.0).grow(2.0),
            column(Field::SUBJECT, 140.0).grow(3.0).hide_below(1_000.0),
            column(Field::DATE, 116.0).hide_below(820.0),
            column(Field::DUE, 116.0).hide_below(600.0),
            column(Field::STAGE, 94.0).hide_below(480.0),
            column(Field::TOTAL, 96.0).hide_below(700.0),
            column(Field::OUTSTANDING, 112.0),
        ];
        let before_total = columns.len() - 2;
        (columns, before_total)
    }

    fn pane(&self, slot: PageSlot) -> Element {
        match slot {
            PageSlot::Actions => {
                let open_reports = || {
                    navigator().push(Route::Reports(Default::default()));
                };
                rsx! {
                    CommandButton {
                        command: Command::new("Reports", open_reports).icon(glyphs::CHART),
                        class: "shrinks",
                    }
                }
            }
            PageSlot::CardHead(saved) => rsx! {
                div { class: "actions ledger-actions",
                    for command in self.commands(saved) {
                        CommandButton { command }
                    }
                }
                if let Some(invoice) = saved.record.invoice().filter(|own| own.outstanding > Money::ZERO) {
                    LaterPane { pane: Pane::UnusedCredit { customer: invoice.customer.id, invoice: saved.id } }
                }
            },
            PageSlot::CardFoot {
                saved: SavedRecord { id, record: Record::Invoice(invoice), .. },
                ..
            } => {
                rsx! { LaterPane { pane: Pane::Invoice(*id, invoice.clone()) } }
            }
            _ => rsx! {},
        }
    }

    fn commands(&self, saved: &SavedRecord) -> Vec<Command> {
        let Some(invoice) = saved.record.invoice() else { return Vec::new() };
        let page = self.page;
        let id = saved.id;
        let command = |label, glyph, prompt: Prompt| {
            Command::new(label, move || page.open_prompt(prompt.clone())).icon(glyph)
        };
        let open_label = if invoice.draft { "Finish and issue" } else { "Show" };
        let mut commands = Vec::new();
        if !invoice.imported {
            commands.push(command(open_label, glyphs::TEXT, Prompt::Edit(Some(saved.clone()))));
        }
        if invoice.outstanding > Money::ZERO {
            let holder = Holder::Customer(invoice.customer.id);
            for kind in [EntryKind::Payment, EntryKind::WriteOff] {
                commands.push(entry_command(page, holder, kind, Some(Debt::Invoice(id))));
            }
        }
        if invoice.can_be_credited() {
            let credit = Prompt::later(move |on_close| Part::Credit(id, on_close));
            commands.push(command("Credit note", glyphs::UNDO, credit));
        }
        commands
    }

    fn sums(&self, summary: Summary) -> Vec<(&'static str, Money)> {
        vec![("Billed", summary.fees), ("Outstanding", summary.owed_to_us)]
    }

    fn totals(&self, summary: Summary) -> Vec<(Field, Money)> {
        vec![(Field::TOTAL, summary.fees), (Field::OUTSTANDING, summary.owed_to_us)]
    }

    fn is_fixed(&self, saved: &SavedRecord) -> bool {
        !saved.record.is_void()
    }

    fn delete_warning(&self, _: Summary, _: Formats) -> String {
        "Only drafts can be deleted.".into()
    }

    fn editor(&self, saved: Option<SavedRecord>) -> Option<Element> {
        let part = match saved {
            Some(saved) if self.is_fixed(&saved) => Part::Document(saved.id, self.on_close),
            draft => Part::Draft(draft.map(|saved| DraftSource::Saved(saved.id)), self.on_close),
        };
        Some(rsx! { Later { part } })
    }

    fn welcome(&self) -> Option<Element> {
        let page = self.page;
        let write = Command::new("Write an invoice", move || page.open_prompt(Prompt::Edit(None)));
        Some(rsx! {
            Blank {
                glyph: glyphs::CHARGE,
                title: "No invoices yet",
                text: "Include some bookings and choose Invoice there, \
                       or start with a customer here.",
                CommandButton { command: write, "data-variant": "primary" }
            }
        })
    }
}
