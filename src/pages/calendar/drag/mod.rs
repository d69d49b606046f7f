//! Moving, lengthening and drawing bookings by a drag or by keys.

mod times;

use std::collections::VecDeque;

use chrono::TimeDelta;
use dioxus::prelude::*;
use serde::Deserialize;
use times::{GridPoint, shifted};

use super::{
    duration::full_times,
    state::{CalendarContext, DragPreview, use_calendar},
};
use crate::{
    api::Error,
    device::start_script,
    model::{CellChange, Field, List, Period, RecordId, SavedRecord, Value},
    pages::{
        bookings::BookingDefaults,
        parts::{ErrorMessage, Toaster, use_toaster},
    },
};

const SCRIPT: &str = include_str!("../../../../assets/app/calendar-drag.js");

/// The part of a booking that is moved. The script sends it as an array, in this order.
#[derive(Clone, Copy, Deserialize)]
struct Handle {
    id: RecordId,
    /// Whether the end moves alone, which changes the booking's length.
    is_end: bool,
}

/// What the script reports.
#[derive(Deserialize)]
enum ScriptEvent {
    /// A drag has moved or ended. With no booking, it draws a new one over empty time.
    Drag { booking: Option<Handle>, from: GridPoint, to: GridPoint, is_dropped: bool },
    /// A key has moved the focused booking.
    Nudge { booking: Handle, minutes: i32 },
    /// The drag has been cancelled.
    GivenUp,
}

/// Runs the drag script while the page is open, previews each drag, and saves what is dropped.
pub fn use_dragging() {
    let mut calendar = use_calendar();
    let toaster = use_toaster();
    let script = use_hook(|| start_script(SCRIPT));
    let mut queue = use_hook(|| CopyValue::new(VecDeque::new()));
    // Moves are saved one at a time, since each starts where the last has left its booking.
    let mut queue_move = move |handle, offset| {
        queue.write().push_back((handle, offset));
        let is_already_saving = queue.read().len() > 1;
        if is_already_saving {
            return;
        }
        spawn(async move {
            while let Some((handle, offset)) = queue.with(|queue| queue.front().copied()) {
                if let Err(error) = save_move(calendar, toaster, handle, offset).await {
                    toaster.fail(&error);
                }
                queue.write().pop_front();
            }
            calendar.drag_preview.set(None);
        });
    };
    use_future(move || async move {
        let mut script = script;
        // The booking that is being dragged, loaded once for each drag.
        let mut dragged = None::<SavedRecord>;
        while let Ok(event) = script.recv().await {
            match event {
                ScriptEvent::Nudge { booking, minutes } => {
                    queue_move(booking, TimeDelta::minutes(minutes.into()));
                }
                ScriptEvent::Drag { booking: Some(handle), from, to, is_dropped: true } => {
                    dragged = None;
                    queue_move(handle, from.offset_to(to));
                }
                ScriptEvent::Drag { booking: Some(handle), from, to, is_dropped: false } => {
                    if dragged.is_none() {
                        let api = calendar.book.api();
                        dragged = api.record(List::Bookings, handle.id).await.ok().flatten();
                    }
                    let preview =
                        dragged.as_ref().and_then(|saved| preview_move(saved, handle, from, to));
                    calendar.drag_preview.set(preview);
                }
                ScriptEvent::Drag { booking: None, from, to, is_dropped } => {
                    draw_booking(calendar, from, to, is_dropped).await;
                }
                ScriptEvent::GivenUp => {
                    dragged = None;
                    calendar.drag_preview.set(None);
                }
            }
        }
    });
    // Any message tells the script to stop.
    use_drop(move || {
        let _ = script.send(());
    });
}

fn preview_move(
    saved: &SavedRecord,
    handle: Handle,
    from: GridPoint,
    to: GridPoint,
) -> Option<DragPreview> {
    let moved = shifted(saved.record.booking()?, handle.is_end, from.offset_to(to))?;
    Some(DragPreview { period: Period::new(moved.start, moved.end), artist: from.artist })
}

/// Previews a drag over empty time, and opens the form of a new booking once it is dropped.
async fn draw_booking(
    mut calendar: CalendarContext,
    from: GridPoint,
    to: GridPoint,
    is_dropped: bool,
) {
    let (start, end, all_day) = from.drawn_to(to);
    if is_dropped {
        calendar.drag_preview.set(None);
        let defaults = BookingDefaults { span: Some((start, end)), all_day, artist: None };
        calendar.open_new_booking(defaults, from.artist).await;
    } else {
        let preview = DragPreview { period: Period { start, end }, artist: from.artist };
        calendar.drag_preview.set(Some(preview));
    }
}

/// Moves a booking or its end by `offset`, and says in a toast when it now is.
async fn save_move(
    mut calendar: CalendarContext,
    toaster: Toaster,
    Handle { id, is_end }: Handle,
    offset: TimeDelta,
) -> Result<(), ErrorMessage> {
    let api = calendar.book.api();
    let saved = api.record(List::Bookings, id).await?.ok_or(Error::Conflict)?;
    let Some(old) = saved.record.booking() else { return Ok(()) };
    let Some(new) = shifted(old, is_end, offset) else { return Ok(()) };
    if old.start == new.start && old.end == new.end {
        return Ok(());
    }
    let change = |field, was, now| CellChange {
        id,
        field,
        was: Value::Moment(was),
        now: Value::Moment(now),
    };
    let cells =
        vec![change(Field::START, old.start, new.start), change(Field::END, old.end, new.end)];
    if let Some((_, error)) = api.edit_cells(List::Bookings, cells).await? {
        return Err(error.into());
    }
    if !is_end {
        calendar.chosen_date.set(Some(new.start.date()));
    }
    // Only the book knows whether the booking now clashes.
    let reloaded = api.record(List::Bookings, id).await?;
    if let Some(booking) = reloaded.as_ref().and_then(|saved| saved.record.booking()) {
        let times = full_times(booking, *calendar.book.formats.peek());
        let warning = if booking.clash { " It clashes with another." } else { "" };
        toaster.announce_change(format!("{}: {times}.{warning}", booking.artist.name));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use serde_json::json;

    use super::*;

    #[test]
    fn the_scripts_arrays_are_read_in_the_order_of_the_fields() {
        let sent = json!({ "Drag": {
            "booking": [7, true],
            "from": ["2031-03-09", 600, null],
            "to": ["2031-03-10", null, 3],
            "is_dropped": false,
        } });
        let event = serde_json::from_value(sent).unwrap();
        assert!(matches!(
            event,
            ScriptEvent::Drag {
                booking: Some(Handle { id: RecordId(7), is_end: true }),
                from: GridPoint { minute: Some(600), artist: None, .. },
                to: GridPoint { minute: None, artist: Some(RecordId(3)), .. },
                is_dropped: false,
            }
        ));
    }
}
