//! The book's records as a source for the list view.

use std::ops::Range;

use dioxus::prelude::*;

use crate::{
    api::{FirstRows, MOST_ROWS},
    controls::{Checks, Group, ListSource, Order, Selection, Source, SourceError, Tally},
    device::start_script,
    model::{Field, Filter, Query, RecordId, SavedRecord},
    pages::{
        book::Book,
        parts::sentence,
        records::state::{PageState, RowCount, picked, to_sorts},
        row::Row,
    },
};

const ROWS_PER_REQUEST: usize = MOST_ROWS as usize;

/// The records that match a filter.
#[derive(PartialEq)]
pub struct Records {
    book: Book,
    filter: Filter,
    /// Where a page's own list publishes each count.
    last_count: Option<Signal<Option<RowCount>>>,
}

impl Records {
    /// A source of the records that match `filter`. This reads the book's revision, so the calling
    /// component is drawn again when the book changes.
    pub fn source(book: Book, filter: Filter) -> Source<Row<SavedRecord>> {
        Source::new(Self { book, filter, last_count: None }).revision(*book.revision.read())
    }

    /// The source of a page's own list. Unlike [`Self::source`], it shares each count with the
    /// totals.
    pub fn of_page(book: Book, page: PageState) -> Source<Row<SavedRecord>> {
        let records =
            Self { book, filter: page.filter.cloned(), last_count: Some(page.last_count) };
        Source::new(records).revision(*book.revision.read())
    }

    fn query(&self, order: &Order<Row<SavedRecord>>) -> Query {
        Query::new(self.filter.clone(), to_sorts(self.filter.list, order.keys()))
    }
}

fn to_u64(range: Range<usize>) -> Range<u64> {
    range.start as u64..range.end as u64
}

/// Waits until the page has drawn its next frame.
async fn next_frame() {
    let mut script = start_script(include_str!("../../../../assets/app/next-frame.js"));
    let _ = script.recv::<bool>().await;
}

impl ListSource<Row<SavedRecord>> for Records {
    async fn count(&self) -> Result<usize, SourceError> {
        // Only the first count is taken from the overview. Later, the overview may lag behind a
        // record that has just been added.
        let is_first = self.last_count.is_some_and(|last_count| last_count.peek().is_none());
        let count = if is_first && self.filter == Filter::all(self.filter.list) {
            self.book.overview.peek().count(self.filter.list)
        } else {
            self.book.api().count(self.filter.clone()).await?
        };
        if let Some(mut last_count) = self.last_count {
            last_count.set(Some(RowCount { filter: self.filter.clone(), count }));
        }
        Ok(count.try_into()?)
    }

    async fn rows(
        &self,
        order: &Order<Row<SavedRecord>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<SavedRecord>>, SourceError> {
        let query = self.query(order);
        let range = to_u64(range);
        let wants_first_rows = query == Query::shown(self.filter.list) && range == FirstRows::RANGE;
        // The rows that were fetched ahead are taken even if unwanted: they serve only one request.
        if let Some(rows) = self.book.take_first_rows(self.filter.list)
            && wants_first_rows
        {
            // After a frame the list knows its width, and draws no column that it would then hide.
            next_frame().await;
            return Ok(Row::wrap_all(rows));
        }
        Ok(Row::wrap_all(self.book.api().rows(query, range).await?))
    }

    async fn foresee(
        &self,
        order: &Order<Row<SavedRecord>>,
        count: usize,
    ) -> Result<Option<Vec<Row<SavedRecord>>>, SourceError> {
        let rows = self.book.api().rows_at_hand(self.query(order), count as u64).await?;
        Ok(rows.map(Row::wrap_all))
    }

    async fn keys(
        &self,
        order: &Order<Row<SavedRecord>>,
        range: Range<usize>,
    ) -> Result<Vec<RecordId>, SourceError> {
        Ok(self.book.api().ids(self.query(order), to_u64(range)).await?)
    }

    async fn selected(
        &self,
        order: &Order<Row<SavedRecord>>,
        selection: &Selection<RecordId>,
        limit: usize,
    ) -> Result<Vec<Row<SavedRecord>>, SourceError> {
        let query = Query { filter: picked(self.filter.clone(), selection), ..self.query(order) };
        let mut rows = Vec::new();
        for start in (0..limit).step_by(ROWS_PER_REQUEST) {
            let end = limit.min(start + ROWS_PER_REQUEST);
            rows.extend(self.book.api().rows(query.clone(), to_u64(start..end)).await?);
            if rows.len() < start + ROWS_PER_REQUEST {
                break;
            }
        }
        Ok(Row::wrap_all(rows))
    }

    async fn groups(&self, order: &Order<Row<SavedRecord>>) -> Result<Vec<Group>, SourceError> {
        let Some(by) = self.query(order).sort.first().copied() else { return Ok(Vec::new()) };
        let outcome = self.book.api().groups(self.filter.clone(), by).await;
        let found_groups = outcome.map_err(|error| SourceError::new(sentence(&error)))?;
        let formats = *self.book.formats.peek();
        let mut groups = Vec::new();
        for found in found_groups {
            let mut group = Group::new(found.label, found.count.try_into()?);
            group.key = found.key;
            if let Some(field) = self.filter.list.description().amount {
                group.totals.insert(field.name().into_owned(), formats.money(found.amount));
            }
            groups.push(group);
        }
        Ok(groups)
    }

    async fn tally(
        &self,
        _order: &Order<Row<SavedRecord>>,
        checks: &Checks<Row<SavedRecord>>,
        check: &str,
    ) -> Result<Tally, SourceError> {
        let api = self.book.api();
        let filter = self.filter.clone();
        let mut ticked = 0;
        let mut open = 0;
        if let Some(Field::Step(step)) = Field::named(filter.list, check) {
            let groups = api.tick_groups(filter).await?;
            // A step can be ticked only where all the steps that it requires are.
            let required = self.book.overview.peek().steps.blockers(step, true).0;
            for group in groups {
                if group.ticks.has(step) {
                    ticked += group.count;
                } else if group.ticks.0 & required == required {
                    open += group.count;
                }
            }
        } else {
            let ticks = checks.ticks(check).unwrap_or_default();
            ticked = api.count(picked(filter.clone(), &ticks)).await?;
            open = api.count(filter).await?.saturating_sub(ticked);
        }
        Ok(Tally { ticked: ticked.try_into()?, open: open.try_into()? })
    }

    async fn position(
        &self,
        order: &Order<Row<SavedRecord>>,
        id: &RecordId,
    ) -> Result<Option<usize>, SourceError> {
        let position = self.book.api().position(self.query(order), *id).await?;
        Ok(position.map(usize::try_from).transpose()?)
    }

    async fn find(
        &self,
        order: &Order<Row<SavedRecord>>,
        column: &str,
        prefix: &str,
        from: usize,
    ) -> Result<Option<usize>, SourceError> {
        let Some(field) = Field::named(self.filter.list, column) else { return Ok(None) };
        let position =
            self.book.api().find(self.query(order), field, prefix.to_owned(), from as u64).await?;
        Ok(position.map(usize::try_from).transpose()?)
    }
}
