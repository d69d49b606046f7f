//! Keeping the columns and the rows' heights in step with the props and with what the page measures.

use std::rc::Rc;

use dioxus::prelude::*;
use serde::Deserialize;

use super::{
    Column, ListRow, ListViewProps, ViewMode,
    layout::rename,
    look::Look,
    placement::Placement,
    state::{ListCore, Model},
};
use crate::{platform::use_script, rows::ScrollReport};

impl<T: ListRow> ListCore<T> {
    pub fn follow_columns(mut self, props: &ListViewProps<T>) {
        let old = self.with(|model| model.order.columns.clone());
        let is_new = *old != *props.columns;
        for (old, new) in
            if is_new { Look::translated(&looks(&old), &looks(&props.columns)) } else { Vec::new() }
        {
            self.sort
                .write()
                .iter_mut()
                .filter(|key| key.column == old)
                .for_each(|key| key.column.clone_from(&new));
            self.layout.write().rename(&old, &new);
            rename(&mut self.filters.write(), &old, &new);
        }
        let layout = self.layout.read();
        self.quietly(|model| {
            if is_new {
                model.order.columns = props.columns.as_slice().into();
            }
            if is_new || model.room.layout != *layout || model.room.stack_below != props.stack_below
            {
                (model.room.layout, model.room.stack_below) = (layout.clone(), props.stack_below);
                model.place_columns();
            }
            if !model.is_uneven(props) {
                model.viewport.reset_heights();
            }
        });
    }

    /// Takes in the scroll position and size.
    pub fn take_report(self, report: ScrollReport) {
        self.change_size(|model| {
            let height = model.viewport.page();
            report.apply(&mut model.viewport);
            model.left = report.left;
            let size = (report.width, report.scale.max(1.0));
            if report.width > 0.0 && size != (model.room.width, model.room.scale) {
                (model.room.width, model.room.scale) = size;
                model.place_columns();
            }
            model.placement.scroll(model.left, model.room.width);
            report.resized && model.viewport.page() < height
        });
    }

    /// Renders again only if what is drawn has changed. `change` says whether fewer rows now fit.
    fn change_size(self, change: impl FnOnce(&mut Model<T>) -> bool) {
        let picture = |model: &Model<T>| {
            let (viewport, drawn) = (&model.viewport, model.viewport.drawn());
            let tops = (
                viewport.row_top(drawn.start),
                viewport.row_top(drawn.end),
                viewport.track_height(),
            );
            let width = (model.view_mode == ViewMode::Tiles).then_some(model.room.width);
            (drawn, tops, viewport.request(), model.placement.slots.clone(), width)
        };
        let has_changed = self.quietly(|model| {
            let (before, cursor) = (
                picture(model),
                model.cursor_line().filter(|line| model.viewport.visible().contains(line)),
            );
            if let (true, Some(line)) = (change(model), cursor) {
                model.viewport.reveal(line);
            }
            picture(model) != before
        });
        if has_changed {
            self.update(|_| ());
        }
    }
}

fn looks<T>(columns: &[Column<T>]) -> Vec<&Look> {
    columns.iter().map(|column| &column.look).collect()
}

impl<T: ListRow> Model<T> {
    fn place_columns(&mut self) {
        let placement = Placement::new(&self.order.columns, &self.room);
        if !placement.is_like(&self.placement) {
            self.placement = placement;
        }
        self.placement.scroll(self.left, self.room.width);
    }

    /// Draws a column that is out of sight, so that the page can scroll to it.
    pub fn draw_column(&mut self, place: usize) {
        if let Some(left) = self.placement.left_for(place) {
            self.left = left;
            self.placement.scroll(left, self.room.width);
        }
    }

    pub fn is_uneven(&self, props: &ListViewProps<T>) -> bool {
        match props.view_mode {
            ViewMode::Details => {
                props.auto_height
                    || self.placement.is_stacked
                    || self.placement.visible.iter().any(|column| column.look.wraps)
            }
            ViewMode::List => props.auto_height,
            ViewMode::Tiles => false,
        }
    }
}

/// What list-measure.js reports.
#[derive(Deserialize)]
enum Measured {
    /// Of the lines from this one on.
    Heights(usize, Vec<f64>),
    Width(String, f64),
}

/// Measures rows and cells, for as long as it is rendered.
#[component]
pub fn Measuring<T: ListRow>(state: ListCore<T>, id: Rc<str>) -> Element {
    let source = concat!(
        include_str!("../../assets/scripts/list-measure.js"),
        include_str!("../../assets/scripts/list-widths.js")
    );
    use_script(source, id.to_string(), move |measured| {
        state.change_size(|model| {
            let visible = model.viewport.visible();
            match measured {
                Measured::Heights(first, heights) => model.viewport.measure(first, &heights),
                Measured::Width(column, width) => {
                    model.room.fitted.insert(column, width);
                    model.place_columns();
                }
            }
            model.viewport.visible().end < visible.end
        });
    });
    rsx! {}
}
