//! A source of any type behind one pointer.

use std::{any::Any, ops::Range, pin::Pin};

use super::{
    Checks, Group, ListRow, ListSource, Order, Selection, Tally, Totals,
    source::{Answer, scan},
};

type Pending<'a, T> = Pin<Box<dyn Future<Output = Answer<T>> + 'a>>;

/// [`ListSource`] in a form that can stand behind a pointer.
pub(super) trait AnySource<T: ListRow>: Any {
    fn equals(&self, other: &dyn Any) -> bool;
    fn count<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, usize>;
    fn totals<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, Totals>;
    fn each<'a>(
        &'a self,
        order: &'a Order<T>,
        range: Range<usize>,
        take: &'a mut dyn FnMut(T),
    ) -> Pending<'a, ()>;
    fn groups<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, Vec<Group>>;
    fn tally<'a>(
        &'a self,
        order: &'a Order<T>,
        checks: &'a Checks<T>,
        check: &'a str,
    ) -> Pending<'a, Tally>;
    fn rows<'a>(&'a self, order: &'a Order<T>, range: Range<usize>) -> Pending<'a, Vec<T>>;
    fn foresee<'a>(&'a self, order: &'a Order<T>, count: usize) -> Pending<'a, Option<Vec<T>>>;
    fn keys<'a>(&'a self, order: &'a Order<T>, range: Range<usize>) -> Pending<'a, Vec<T::Key>>;
    fn selected<'a>(
        &'a self,
        order: &'a Order<T>,
        selection: &'a Selection<T::Key>,
        limit: usize,
    ) -> Pending<'a, Vec<T>>;
    fn position<'a>(&'a self, order: &'a Order<T>, key: &'a T::Key) -> Pending<'a, Option<usize>>;
    fn find<'a>(
        &'a self,
        order: &'a Order<T>,
        column: &'a str,
        prefix: &'a str,
        from: usize,
    ) -> Pending<'a, Option<usize>>;
}

pub struct Erased<S>(pub S);

impl<T: ListRow, S: ListSource<T>> AnySource<T> for Erased<S> {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref::<Self>().is_some_and(|other| self.0 == other.0)
    }

    fn count<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, usize> {
        Box::pin(self.0.count_matching(order))
    }

    fn totals<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, Totals> {
        Box::pin(self.0.totals(order))
    }

    fn each<'a>(
        &'a self,
        order: &'a Order<T>,
        range: Range<usize>,
        take: &'a mut dyn FnMut(T),
    ) -> Pending<'a, ()> {
        let go_on = |row| {
            take(row);
            false
        };
        Box::pin(async { scan(&self.0, order, range, go_on).await.map(drop) })
    }

    fn groups<'a>(&'a self, order: &'a Order<T>) -> Pending<'a, Vec<Group>> {
        Box::pin(self.0.groups(order))
    }

    fn tally<'a>(
        &'a self,
        order: &'a Order<T>,
        checks: &'a Checks<T>,
        check: &'a str,
    ) -> Pending<'a, Tally> {
        Box::pin(self.0.tally(order, checks, check))
    }

    fn rows<'a>(&'a self, order: &'a Order<T>, range: Range<usize>) -> Pending<'a, Vec<T>> {
        Box::pin(self.0.rows(order, range))
    }

    fn foresee<'a>(&'a self, order: &'a Order<T>, count: usize) -> Pending<'a, Option<Vec<T>>> {
        Box::pin(self.0.foresee(order, count))
    }

    fn keys<'a>(&'a self, order: &'a Order<T>, range: Range<usize>) -> Pending<'a, Vec<T::Key>> {
        Box::pin(self.0.keys(order, range))
    }

    fn selected<'a>(
        &'a self,
        order: &'a Order<T>,
        selection: &'a Selection<T::Key>,
        limit: usize,
    ) -> Pending<'a, Vec<T>> {
        Box::pin(self.0.selected(order, selection, limit))
    }

    fn position<'a>(&'a self, order: &'a Order<T>, key: &'a T::Key) -> Pending<'a, Option<usize>> {
        Box::pin(self.0.position(order, key))
    }

    fn find<'a>(
        &'a self,
        order: &'a Order<T>,
        column: &'a str,
        prefix: &'a str,
        from: usize,
    ) -> Pending<'a, Option<usize>> {
        Box::pin(self.0.find(order, column, prefix, from))
    }
}
