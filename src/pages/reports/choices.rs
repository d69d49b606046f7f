//! What has been chosen on the reports' page, kept in step with its address.

use chrono::NaiveDate;
use dioxus::prelude::*;

use crate::{
    model::{Days, SavedRecord},
    pages::{
        address::{
            report_address::{ReportAddress, ReportKind},
            route::Route,
        },
        book::{Book, use_book},
        row::Row,
    },
};

#[derive(Clone, Copy, PartialEq)]
pub struct ReportChoices {
    book: Book,
    pub kind: Signal<ReportKind>,
    pub party: Signal<Option<Row<SavedRecord>>>,
    pub from: Signal<String>,
    pub to: Signal<String>,
}

impl ReportChoices {
    /// The address of these choices, unless a date that the report needs is faulty.
    pub fn address(self) -> Option<ReportAddress> {
        let optional_day = |text: Signal<String>| match text.read().trim() {
            "" => Some(None),
            text => {
                self.book.formats.read().typed_date(text, self.book.today.cloned()).ok().map(Some)
            }
        };
        let from =
            if self.kind.cloned() == ReportKind::Ageing { None } else { optional_day(self.from)? };
        Some(ReportAddress { days: Days { from, to: optional_day(self.to)? }, ..self.undated() })
    }

    /// The address of the chosen report, with no dates.
    pub fn undated(self) -> ReportAddress {
        let party = self.party.read().as_ref().map(|saved| saved.id);
        ReportAddress { kind: self.kind.cloned(), party, days: Days::default() }
    }

    pub fn show_days(mut self, days: Days) {
        let formats = *self.book.formats.peek();
        let text = |day: Option<NaiveDate>| day.map(|day| formats.date(day)).unwrap_or_default();
        self.from.set(text(days.from));
        self.to.set(text(days.to));
    }
}

/// Applies each change of the address to the choices, and each change of those to the address.
pub fn use_report_choices(address: ReportAddress) -> ReportChoices {
    let book = use_book();
    let navigator = use_navigator();
    let mut choices = use_hook(|| {
        let choices = ReportChoices {
            book,
            kind: Signal::new(address.kind),
            party: Signal::new(None),
            from: Signal::default(),
            to: Signal::default(),
        };
        choices.show_days(address.days);
        choices
    });
    // What both sides last agreed on, so that the echo of one change cannot undo the next.
    let mut synced = use_hook(|| CopyValue::new(None::<ReportAddress>));
    let _reading = use_resource(use_reactive((&address,), move |_| async move {
        let route = dioxus::history::history().current_route().parse();
        let Ok(Route::Reports(new)) = route else { return };
        if synced.cloned() == Some(new) {
            return;
        }
        let party = match (new.kind.list(), new.party) {
            (Some(list), Some(id)) => book.api().record(list, id).await.ok().flatten(),
            _ => None,
        };
        synced.set(Some(ReportAddress { party: party.as_ref().map(|saved| saved.id), ..new }));
        choices.kind.set(new.kind);
        choices.party.set(party.map(Row));
        choices.show_days(new.days);
    }));
    use_effect(move || {
        let (Some(new), Some(old)) = (choices.address(), synced.cloned()) else { return };
        synced.set(Some(new));
        if is_new_step(old, new) {
            navigator.push(Route::Reports(new));
        } else if old != new {
            navigator.replace(Route::Reports(new));
        }
    });
    choices
}

/// Whether a change deserves an entry in the history. Each key of a typed date does not.
fn is_new_step(old: ReportAddress, new: ReportAddress) -> bool {
    let outline =
        |ReportAddress { kind, party, days }| (kind, party, days.from.is_some(), days.to.is_some());
    outline(old) != outline(new)
}
