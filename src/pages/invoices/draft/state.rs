//! What has been typed into a draft's inputs, and the draft that it makes.

use std::collections::HashSet;

use dioxus::prelude::*;

use super::line_state::LineState;
use crate::{
    model::{
        Billable, Draft, DraftSource, Hundredths, Language, Line, List, Party, Proposal, RecordId,
        SavedRecord, TaxRate, TaxTreatment,
    },
    pages::{
        book::{Book, use_book},
        parts::ErrorMessage,
        records::party_row,
        row::Row,
    },
};

/// The values of a draft's inputs.
///
/// Its signals belong to the component that makes it, and so outlast the inputs, which are not
/// drawn during the review.
#[derive(Clone, Copy, PartialEq)]
pub struct DraftState {
    book: Book,
    /// The tax rate that a new line starts with.
    default_rate: TaxRate,
    pub customer: Signal<Option<Row<SavedRecord>>>,
    /// The bookings that the draft could bill.
    pub billable: Signal<Vec<Billable>>,
    pub date: Signal<String>,
    pub due: Signal<String>,
    /// Whether the user has ticked the box for a deposit. A percentage makes one too.
    is_ticked_as_deposit: Signal<bool>,
    pub deposit_percent: Signal<String>,
    pub language: Signal<Language>,
    pub treatment: Signal<TaxTreatment>,
    pub reason: Signal<String>,
    pub reference: Signal<String>,
    pub note: Signal<String>,
    pub lines: Signal<Vec<LineState>>,
}

/// Makes the state of a proposed draft, and keeps its lines in step with its customer and deposit.
/// `failure` is told if another customer's bookings cannot be read.
pub fn use_draft_state(
    proposal: &Proposal,
    mut failure: Signal<Option<ErrorMessage>>,
) -> DraftState {
    let book = use_book();
    let state = use_hook(|| DraftState::new(book, proposal));
    let mut customer_of_lines = use_hook(|| CopyValue::new(proposal.draft.customer.id));
    let _following_customer = use_resource(move || async move {
        let Some(id) = state.customer.read().as_ref().map(|saved| saved.id) else { return };
        if customer_of_lines.cloned() == id {
            return;
        }
        let proposal = book.api().propose(DraftSource::Customer(id)).await;
        customer_of_lines.set(id);
        failure.set(proposal.as_ref().err().cloned().map(ErrorMessage::from));
        state.change_customer(proposal.ok());
    });
    let percent = use_memo(move || state.percent().ok().flatten());
    use_effect(move || {
        let (percent, formats) = (percent(), *book.formats.peek());
        for line in state.lines.peek().iter() {
            line.clone().bill_share(percent, formats);
        }
    });
    state
}

impl DraftState {
    fn new(book: Book, Proposal { draft, billable, tax_rate }: &Proposal) -> Self {
        let formats = *book.formats.peek();
        let has_customer = draft.customer != Party::default();
        let customer =
            if has_customer { party_row(List::Customers, &draft.customer) } else { None };
        let owner = dioxus::core::current_scope_id();
        let lines = draft.lines.iter().filter(|line| line.correction.is_none());
        Self {
            book,
            default_rate: *tax_rate,
            customer: Signal::new(customer),
            billable: Signal::new(billable.clone()),
            date: Signal::new(formats.date(draft.date)),
            due: Signal::new(draft.due.map(|due| formats.date(due)).unwrap_or_default()),
            is_ticked_as_deposit: Signal::new(draft.is_deposit),
            deposit_percent: Signal::default(),
            language: Signal::new(draft.language),
            treatment: Signal::new(draft.treatment),
            reason: Signal::new(draft.reason.clone()),
            reference: Signal::new(draft.reference.clone()),
            note: Signal::new(draft.note.clone()),
            lines: Signal::new(
                lines.map(|line| LineState::new(line.clone(), formats, owner)).collect(),
            ),
        }
    }

    /// Replaces the bookings and the defaults with another customer's. The free lines stay.
    fn change_customer(mut self, proposal: Option<Proposal>) {
        self.lines.retain(|line| !line.is_booking());
        self.billable.clear();
        let Some(Proposal { draft, billable, .. }) = proposal else { return };
        self.billable.set(billable);
        self.language.set(draft.language);
        self.treatment.set(draft.treatment);
        self.reason.set(draft.reason);
        self.add_bookings(draft.lines);
    }

    fn line_state(self, line: Line) -> LineState {
        LineState::new(line, *self.book.formats.peek(), self.lines.origin_scope())
    }

    pub fn add_empty_line(mut self) {
        let line = Line { quantity: Hundredths::ONE, rate: self.default_rate, ..Line::default() };
        let mut line = self.line_state(line);
        line.price.take();
        self.lines.push(line);
    }

    /// Adds the lines of those of these bookings that have none yet, in the order of their days.
    pub fn add_bookings(mut self, new_lines: Vec<Line>) {
        // Peeking, since a resource calls this and must not run again when the lines change.
        let percent = parse_percent(&self.deposit_percent.peek()).ok().flatten();
        let mut lines = self.lines.peek().clone();
        let present: HashSet<_> = lines.iter().map(|line| line.original.booking).collect();
        for line in new_lines.into_iter().filter(|line| !present.contains(&line.booking)) {
            let line = self.line_state(line);
            line.clone().bill_share(percent, *self.book.formats.peek());
            lines.push(line);
        }
        lines.sort_by_key(|line| {
            if line.is_booking() { (false, line.original.day) } else { (true, None) }
        });
        self.lines.set(lines);
    }

    pub fn remove_bookings(mut self, bookings: &HashSet<RecordId>) {
        self.lines.retain(|line| line.original.booking.is_none_or(|id| !bookings.contains(&id)));
    }

    /// The bookings that have a line.
    pub fn billed_bookings(self) -> HashSet<RecordId> {
        self.lines.iter().filter_map(|line| line.original.booking).collect()
    }

    /// The deposit's percentage, if one is typed.
    pub fn percent(self) -> Result<Option<Hundredths>, ErrorMessage> {
        parse_percent(&self.deposit_percent.read())
    }

    pub fn is_deposit(self) -> bool {
        self.is_ticked_as_deposit.cloned() || !self.deposit_percent.read().trim().is_empty()
    }

    pub fn set_deposit(mut self, is_deposit: bool) {
        self.is_ticked_as_deposit.set(is_deposit);
        if !is_deposit {
            self.deposit_percent.take();
        }
    }

    /// The lines that the inputs make, or what is wrong with the first faulty one.
    pub fn parse_lines(self) -> Result<Vec<Line>, ErrorMessage> {
        let (formats, today) = (self.book.formats.cloned(), self.book.today.cloned());
        let is_taxed = self.treatment.cloned() == TaxTreatment::Taxed;
        let mut lines = Vec::new();
        for (number, line) in (1..).zip(self.lines.read().iter()) {
            match line.parse(is_taxed, formats, today) {
                Ok(line) => lines.push(line),
                Err(reason) => return Err(ErrorMessage::new(format!("line {number}: {reason}"))),
            }
        }
        Ok(lines)
    }

    /// The draft that the inputs make, or what is wrong with them.
    pub fn parse(self) -> Result<Draft, ErrorMessage> {
        let (formats, today) = (self.book.formats.cloned(), self.book.today.cloned());
        let Some(customer) = self.customer.cloned() else {
            return Err(ErrorMessage::new("choose the customer from the list"));
        };
        let lines = self.parse_lines()?;
        // The deposit's inputs are shown only while a booking is billed.
        let has_bookings = lines.iter().any(|line| line.booking.is_some());
        if has_bookings {
            self.percent()?;
        }
        Ok(Draft {
            customer: Party { id: customer.id, name: customer.record.name().to_owned() },
            date: formats.typed_date(&self.date.read(), today)?,
            due: match self.due.read().trim() {
                "" => None,
                text => Some(formats.typed_date(text, today)?),
            },
            is_deposit: has_bookings && self.is_deposit(),
            language: self.language.cloned(),
            treatment: self.treatment.cloned(),
            reason: self.reason.cloned(),
            reference: self.reference.cloned(),
            note: self.note.cloned(),
            lines,
        })
    }
}

fn parse_percent(text: &str) -> Result<Option<Hundredths>, ErrorMessage> {
    if text.trim().is_empty() {
        return Ok(None);
    }
    match Hundredths::typed_percent(text)? {
        Hundredths(0) => Err(ErrorMessage::new("a deposit must be more than zero percent")),
        percent => Ok(Some(percent)),
    }
}
