//! Fetching the first rows of a sort while its header is pointed at, so that a click waits for nothing.

use dioxus::{core::Task, prelude::*};

use super::{
    ListRow, SortKey,
    cache::{Ticket, whole_pages},
    sort::{after_click, within_groups},
    state::{ListCore, Model},
};

/// The first rows in another order, or the request for them.
pub struct Foreseen<T> {
    keys: Vec<SortKey>,
    /// Of the rows as they were when it was made.
    ticket: Ticket,
    /// Until the source has answered.
    task: Option<Task>,
    rows: Option<Vec<T>>,
}

impl<T: ListRow> ListCore<T> {
    /// Takes in that the pointer or the focus has come to a sortable header, or has left it.
    pub fn aim(self, column: &str, is_there: bool) {
        self.quietly(|model| {
            if is_there {
                model.aim = Some(column.to_owned());
            } else if model.aim.take_if(|aim| aim == column).is_some() {
                model.forget_foreseen();
            }
        });
        self.foresee();
    }

    /// Asks for what a click would show, once the rows in view need nothing more.
    pub fn foresee(self) {
        let wanted = self.with(|model| {
            let column = model.aim.as_ref().filter(|_| model.fetching.is_none())?;
            let keys =
                within_groups(&after_click(&self.sort.peek(), column, false), model.order.group());
            let mut at_start = model.viewport.clone();
            at_start.go_to_start();
            let range = 0..whole_pages(at_start.drawn().end);
            let ticket = Ticket { generation: model.cache.generation(), range };
            let is_asked = |old: &Foreseen<T>| (&old.keys, &old.ticket) == (&keys, &ticket);
            (!model.foreseen.as_ref().is_some_and(is_asked)).then_some((keys, ticket))
        });
        let Some((keys, ticket)) = wanted else { return };
        let ((source, mut order), count) = (self.query(), ticket.range.end);
        order.keys.clone_from(&keys);
        let task = self.spawn(async move {
            // A failure is reported when the rows are really wanted.
            let rows = source.rows.foresee(&order, count).await.ok().flatten();
            let own = dioxus::core::Runtime::current().current_task();
            match self.quietly(|model| model.fetching.take_if(|(_, task)| Some(*task) == own)) {
                Some((ticket, _)) => self.update(|model| model.show_foreseen(&ticket, rows)),
                None => self.quietly(|model| {
                    if let Some(foreseen) = &mut model.foreseen {
                        (foreseen.task, foreseen.rows) = (None, rows);
                    }
                }),
            }
        });
        self.quietly(|model| {
            model.forget_foreseen();
            model.foreseen = Some(Foreseen { keys, ticket, task: Some(task), rows: None });
        });
    }
}

impl<T: ListRow> Model<T> {
    /// Starts again from the top, after a change of nothing but the sort.
    pub fn resort(&mut self) {
        let now = (&self.order.keys, self.cache.generation());
        let foreseen = self.foreseen.take_if(|old| (&old.keys, old.ticket.generation) == now);
        self.reload(true, true);
        let Some(Foreseen { mut ticket, task, rows, .. }) = foreseen else { return };
        ticket.generation = self.cache.generation();
        match task {
            Some(task) => {
                self.fetching.replace((ticket, task)).inspect(|(_, old)| old.cancel());
            }
            None => self.show_foreseen(&ticket, rows),
        }
    }

    fn show_foreseen(&mut self, ticket: &Ticket, rows: Option<Vec<T>>) {
        if let Some(rows) = rows {
            self.cache.accept(ticket, rows);
            self.after_loading();
        }
    }

    pub fn forget_foreseen(&mut self) {
        self.foreseen.take().and_then(|foreseen| foreseen.task).inspect(|task| task.cancel());
    }
}
