//! Draws each [`Part`] and [`Pane`]. Code that only this file names is left out of a browser's
//! first load.

use dioxus::prelude::*;

use crate::{
    device::use_later,
    pages::{
        bookings::{BookingEditor, DatesFilter, FeeChart, StepsEditor},
        calendar::CalendarPage,
        customers::BalanceRange,
        files::FilesPage,
        gallery::GalleryPage,
        invoices::{
            CreditDialog, DocumentDialog, DraftDialog, DraftsDialog, InvoiceDetails, UnusedCredit,
        },
        ledger::{EntryDialog, History},
        parts::{Loader, Pane, Part},
        records::{ColumnsDialog, ImportDialog},
        reports::ReportsPage,
        rules::RulesEditor,
        settings::SettingsPage,
    },
};

fn draw(part: Part) -> Element {
    match part {
        Part::Calendar(address) => rsx! { CalendarPage { address } },
        Part::Dates => rsx! { DatesFilter {} },
        Part::Files(folder, entry) => rsx! { FilesPage { folder, entry } },
        Part::Settings => rsx! { SettingsPage {} },
        Part::Columns => rsx! { ColumnsDialog {} },
        Part::Import(list, on_close) => rsx! { ImportDialog { list, on_close } },
        Part::Rules(list, draft, on_close) => rsx! { RulesEditor { list, draft, on_close } },
        Part::Steps(on_close) => rsx! { StepsEditor { on_close } },
        Part::Booking(saved) => rsx! { BookingEditor { saved } },
        Part::Entry(holder, kind, debt, on_close) => {
            rsx! { EntryDialog { holder, kind, debt, on_close } }
        }
        Part::Draft(source, on_close) => rsx! { DraftDialog { source, on_close } },
        Part::Drafts(picked, on_close) => rsx! { DraftsDialog { picked, on_close } },
        Part::Document(id, on_close) => rsx! { DocumentDialog { id, on_close } },
        Part::Credit(id, on_close) => rsx! { CreditDialog { id, on_close } },
        Part::Reports(address) => rsx! { ReportsPage { address } },
    }
}

fn draw_pane(pane: Pane) -> Element {
    match pane {
        Pane::History(holder, opening) => rsx! { History { holder, opening } },
        Pane::Invoice(id, invoice) => rsx! { InvoiceDetails { id, invoice } },
        Pane::UnusedCredit { customer, invoice } => rsx! { UnusedCredit { customer, invoice } },
        Pane::BalanceRange => rsx! { BalanceRange {} },
        Pane::Fees(link) => rsx! { FeeChart { link } },
    }
}

fn draw_gallery(example: Option<String>) -> Element {
    rsx! { GalleryPage { example } }
}

/// Draws a part or a pane once its code has arrived. The panes are small and soon wanted, so they
/// have a wasm module of their own.
pub const LOADER: Loader =
    Loader { part: |part| rsx! { LazyPart { part } }, pane: |pane| rsx! { LazyPane { pane } } };

/// The gallery has a wasm module of its own: it is as large as all the other parts together, and a
/// bookkeeper never opens it.
#[component]
pub fn Gallery(#[props(!optional)] example: Option<String>) -> Element {
    use_later!("gallery", draw_gallery(example: Option<String>)).unwrap_or_else(waiting)
}

#[component]
fn LazyPane(pane: Pane) -> Element {
    use_later!("panes", draw_pane(pane: Pane)).unwrap_or_else(waiting)
}

#[component]
fn LazyPart(part: Part) -> Element {
    use_later!("later", draw(part: Part)).unwrap_or_else(waiting)
}

/// What is shown until a module arrives. It advises a reload, since a failed fetch is not reported.
fn waiting() -> Element {
    rsx! { p { class: "banner opening", role: "status", "Loading. If that takes long, reload the page." } }
}
