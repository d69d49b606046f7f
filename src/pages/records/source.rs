//! The book's records as a source for the list view.

use std::ops::Range;

use dioxus::prelude::*;

use super::{
    columns::sorts,
    state::{Counted, Page, picked},
};
use crate::{
    api::FirstRows,
    controls::{Checks, Group, ListSource, Order, Selection, Source, SourceError, Tally},
    device::start_script,
    model::{Field, Filter, Query, RecordId, Saved},
    pages::{book::Book, parts::sentence, row::Row},
};

const ROWS_A_REQUEST: usize = crate::api::MOST_ROWS as usize;

/// The records that match a filter.
#[derive(PartialEq)]
pub struct Records {
    book: Book,
    filter: Filter,
    counted: Option<Signal<Option<Counted>>>,
}

impl Records {
    /// Reads the book's revision, so whoever calls it is drawn again when the book changes.
    pub fn source(book: Book, filter: Filter) -> Source<Row<Saved>> {
        Source::new(Self { book, filter, counted: None }).revision(*book.revision.read())
    }

    /// The same for a page's own list, which shares each count with the totals.
    pub fn of_page(book: Book, page: Page) -> Source<Row<Saved>> {
        let records = Self { book, filter: page.filter.cloned(), counted: Some(page.counted) };
        Source::new(records).revision(*book.revision.read())
    }

    fn query(&self, order: &Order<Row<Saved>>) -> Query {
        Query::new(self.filter.clone(), sorts(self.filter.list, order.keys()))
    }
}

fn wide(range: Range<usize>) -> Range<u64> {
    range.start as u64..range.end as u64
}

impl ListSource<Row<Saved>> for Records {
    async fn count(&self) -> Result<usize, SourceError> {
        // Later the overview may lag behind a record that has just been added.
        let is_first = self.counted.is_some_and(|counted| counted.peek().is_none());
        let count = if is_first && self.filter == Filter::all(self.filter.list) {
            self.book.overview.peek().count(self.filter.list)
        } else {
            self.book.api().count(self.filter.clone()).await?
        };
        if let Some(mut counted) = self.counted {
            counted.set(Some((self.filter.clone(), count)));
        }
        Ok(count.try_into()?)
    }

    async fn rows(
        &self,
        order: &Order<Row<Saved>>,
        range: Range<usize>,
    ) -> Result<Vec<Row<Saved>>, SourceError> {
        let (query, range) = (self.query(order), wide(range));
        let is_start = query == Query::shown(self.filter.list) && range == FirstRows::RANGE;
        match self.book.take_first_rows(self.filter.list).filter(|_| is_start) {
            Some(rows) => {
                // By then the list knows its width, and draws no column that it would take away again.
                let mut frame = start_script(include_str!("../../../assets/app/next-frame.js"));
                let _ = frame.recv::<bool>().await;
                Ok(Row::wrap_all(rows))
            }
            None => Ok(Row::wrap_all(self.book.api().rows(query, range).await?)),
        }
    }

    async fn foresee(
        &self,
        order: &Order<Row<Saved>>,
        count: usize,
    ) -> Result<Option<Vec<Row<Saved>>>, SourceError> {
        let rows = self.book.api().rows_at_hand(self.query(order), count as u64).await?;
        Ok(rows.map(Row::wrap_all))
    }

    async fn keys(
        &self,
        order: &Order<Row<Saved>>,
        range: Range<usize>,
    ) -> Result<Vec<RecordId>, SourceError> {
        Ok(self.book.api().ids(self.query(order), wide(range)).await?)
    }

    async fn selected(
        &self,
        order: &Order<Row<Saved>>,
        selection: &Selection<RecordId>,
        limit: usize,
    ) -> Result<Vec<Row<Saved>>, SourceError> {
        let query = Query { filter: picked(self.filter.clone(), selection), ..self.query(order) };
        let mut rows = Vec::new();
        for start in (0..limit).step_by(ROWS_A_REQUEST) {
            rows.extend(
                self.book
                    .api()
                    .rows(query.clone(), wide(start..limit.min(start + ROWS_A_REQUEST)))
                    .await?,
            );
            if rows.len() < start + ROWS_A_REQUEST {
                break;
            }
        }
        Ok(Row::wrap_all(rows))
    }

    async fn groups(&self, order: &Order<Row<Saved>>) -> Result<Vec<Group>, SourceError> {
        let Some(by) = self.query(order).sort.first().copied() else { return Ok(Vec::new()) };
        let groups = self
            .book
            .api()
            .groups(self.filter.clone(), by)
            .await
            .map_err(|error| SourceError::new(sentence(&error)))?;
        let formats = *self.book.formats.peek();
        let shown = groups.into_iter().map(|found| {
            let mut group = Group::new(found.label, found.count.try_into()?);
            group.key = found.key;
            group.totals.extend(
                self.filter
                    .list
                    .described()
                    .amount
                    .map(|field| (field.name().into_owned(), formats.money(found.amount))),
            );
            Ok(group)
        });
        shown.collect()
    }

    async fn tally(
        &self,
        _: &Order<Row<Saved>>,
        checks: &Checks<Row<Saved>>,
        check: &str,
    ) -> Result<Tally, SourceError> {
        let (api, filter) = (self.book.api(), self.filter.clone());
        let (ticked, open) = if let Some(Field::Step(step)) = Field::named(filter.list, check) {
            let groups = api.tick_groups(filter).await?;
            let ticked =
                groups.iter().filter(|group| group.ticks.has(step)).map(|group| group.count).sum();
            let needed = self.book.overview.peek().steps.blockers(step, true).0;
            let open = groups
                .iter()
                .filter(|group| !group.ticks.has(step) && group.ticks.0 & needed == needed);
            (ticked, open.map(|group| group.count).sum())
        } else {
            let ticked =
                api.count(picked(filter.clone(), &checks.ticks(check).unwrap_or_default())).await?;
            (ticked, api.count(filter).await?.saturating_sub(ticked))
        };
        Ok(Tally { ticked: ticked.try_into()?, open: open.try_into()? })
    }

    async fn position(
        &self,
        order: &Order<Row<Saved>>,
        id: &RecordId,
    ) -> Result<Option<usize>, SourceError> {
        let position = self.book.api().position(self.query(order), *id).await?;
        Ok(position.map(usize::try_from).transpose()?)
    }

    async fn find(
        &self,
        order: &Order<Row<Saved>>,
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
