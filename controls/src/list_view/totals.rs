//! What columns add up to, under the list and in the headers of groups.

use std::{collections::BTreeMap, ops::Add, rc::Rc};

use dioxus::{core::Task, prelude::*};

use super::{Column, ListRow, placement::Slots, state::ListCore};
use crate::Wording;

/// The text of each total, by the [id](Column::id) of its column.
pub type Totals = BTreeMap<String, String>;

/// A sum under way. It is given each row and then `None`, for which it answers with its text.
type Sum<T> = Box<dyn FnMut(Option<&T>) -> Option<String>>;
/// Starts a sum.
pub type Summing<T> = Rc<dyn Fn() -> Sum<T>>;

pub fn summing<T: 'static, V: Default + Add<Output = V> + 'static>(
    value: impl Fn(&T) -> V + 'static,
    format: impl Fn(V) -> String + 'static,
) -> Summing<T> {
    let parts = Rc::new((value, format));
    Rc::new(move || {
        let (parts, mut sum) = (parts.clone(), V::default());
        Box::new(move |row| {
            let so_far = std::mem::take(&mut sum);
            let Some(row) = row else { return Some(parts.1(so_far)) };
            sum = so_far + parts.0(row);
            None
        })
    })
}

pub struct Sums<T>(Vec<(String, Sum<T>)>);

impl<T> Sums<T> {
    pub fn of(columns: &[Column<T>]) -> Self {
        Self(
            columns
                .iter()
                .filter_map(|column| Some((column.look.id.clone(), column.total.as_ref()?())))
                .collect(),
        )
    }

    pub fn add(&mut self, row: &T) {
        self.0.iter_mut().for_each(|(_, sum)| drop(sum(Some(row))));
    }

    pub fn totals(self) -> Totals {
        self.0.into_iter().filter_map(|(id, mut sum)| Some((id, sum(None)?))).collect()
    }
}

/// The totals row, if the list has one, and the generation of rows for which its source was asked.
#[derive(Default)]
pub struct Totalling {
    pub shown: Option<Totals>,
    asked: Option<(u64, Task)>,
}

impl<T: ListRow> ListCore<T> {
    pub fn follow_totals(self, given: Option<&Totals>) {
        let (has_any, generation) = self.with(|model| {
            (
                !model.source.is_open_ended
                    && model.order.columns.iter().any(|column| column.total.is_some()),
                model.cache.generation(),
            )
        });
        if given.is_some() || !has_any {
            let old = self.quietly(|model| {
                std::mem::replace(
                    &mut model.totalling,
                    Totalling { shown: given.cloned(), asked: None },
                )
            });
            return old.asked.map_or((), |(_, task)| task.cancel());
        }
        if self.with(|model| model.totalling.asked.is_some_and(|(asked, _)| asked == generation)) {
            return;
        }
        let (source, order) = self.query();
        let task = self.spawn(async move {
            let totals = source
                .rows
                .totals(&order)
                .await
                .map_err(|error| self.notify(|_| error.to_string()));
            self.update(|model| model.totalling.shown = Some(totals.unwrap_or_default()));
        });
        self.quietly(|model| {
            model.totalling.shown.get_or_insert_default();
            model.totalling.asked.replace((generation, task)).inspect(|(_, old)| old.cancel());
        });
    }
}

/// Its cells are no `gridcell`s, since no cursor goes there.
pub fn footer<T>(totals: &Totals, slots: &Slots<T>, wording: &Wording) -> Element {
    let unused = slots.iter().position(|slot| {
        slot.column.check_id().is_none() && !totals.contains_key(&slot.column.look.id)
    });
    rsx! {
        div {
            class: "gr-list-footer",
            role: "rowgroup",
            "data-sticky": "",
            div { role: "row",
                for (at, slot) in slots.iter().enumerate() {
                    div {
                        key: "{slot.place}",
                        role: "cell",
                        "data-total": totals.get(&slot.column.look.id).map(|_| ""),
                        ..slot.attributes.clone(),
                        if unused == Some(at) {
                            "{wording.total}"
                        } else {
                            {totals.get(&slot.column.look.id).cloned()}
                        }
                    }
                }
            }
        }
    }
}
