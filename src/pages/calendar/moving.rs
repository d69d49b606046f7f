//! Saving what drags and keys do.

use std::collections::VecDeque;

use chrono::TimeDelta;
use dioxus::prelude::*;
use serde::Deserialize;

use super::{
    board::{Board, use_board},
    gesture::{Spot, shifted},
};
use crate::{
    api::{
        Error, {self},
    },
    device::start_script,
    model::{CellChange, Field, List, Period, RecordId, Saved, Value},
    pages::{
        bookings::Outset,
        parts::{Toaster, use_toaster},
        row::Row,
    },
};

/// What the script reports. A booking comes with whether only its end is meant.
#[derive(Deserialize)]
enum Told {
    Drag { booking: Option<(RecordId, bool)>, from: Spot, to: Spot, is_dropped: bool },
    Nudge { booking: (RecordId, bool), minutes: i32 },
    GivenUp,
}

pub fn use_moving() {
    let (mut board, toaster) = (use_board(), use_toaster());
    let script = use_hook(|| start_script(include_str!("../../../assets/app/calendar-drag.js")));
    let mut waiting = use_hook(|| CopyValue::new(VecDeque::new()));
    // One at a time, since each starts where the last has left its booking.
    let mut shift = move |booking, by| {
        waiting.write().push_back((booking, by));
        if waiting.read().len() == 1 {
            spawn(async move {
                while let Some((booking, by)) = waiting.with(|waiting| waiting.front().copied()) {
                    save(board, toaster, booking, by)
                        .await
                        .unwrap_or_else(|error| toaster.fail(&error));
                    waiting.write().pop_front();
                }
                board.draft.set(None);
            });
        }
    };
    use_future(move || async move {
        let (mut script, mut lifted) = (script, None::<Saved>);
        while let Ok(told) = script.recv().await {
            match told {
                Told::Nudge { booking, minutes } => {
                    shift(booking, TimeDelta::minutes(minutes.into()))
                }
                Told::Drag { booking: Some(booking), from, to, is_dropped: true } => {
                    lifted = None;
                    shift(booking, from.until(to));
                }
                Told::Drag { booking: Some((id, is_end)), from, to, .. } => {
                    if lifted.is_none() {
                        lifted = board.book.api().record(List::Bookings, id).await.ok().flatten();
                    }
                    let period = lifted
                        .as_ref()
                        .and_then(|saved| shifted(saved.record.booking()?, is_end, from.until(to)));
                    board
                        .draft
                        .set(period.map(|period| (Period::new(period.start, period.end), from.2)));
                }
                Told::Drag { booking: None, from, to, is_dropped } => {
                    let (start, end, all_day) = from.drawn_to(to);
                    board.draft.set((!is_dropped).then_some((Period { start, end }, from.2)));
                    if is_dropped {
                        add(
                            board,
                            Outset { span: Some((start, end)), all_day, artist: None },
                            from.2,
                        )
                        .await;
                    }
                }
                Told::GivenUp => {
                    lifted = None;
                    board.draft.set(None);
                }
            }
        }
    });
    use_drop(move || drop(script.send(())));
}

/// Opens the form of a new booking, for this artist or else the one that is filtered by.
pub async fn add(mut board: Board, mut outset: Outset, artist: Option<RecordId>) {
    if let Some(id) = artist.or(board.artist.cloned()) {
        outset.artist = board.book.api().record(List::Artists, id).await.ok().flatten().map(Row);
    }
    board.editing.set(Some((None, outset)));
}

async fn save(
    mut board: Board,
    toaster: Toaster,
    (id, is_end): (RecordId, bool),
    by: TimeDelta,
) -> api::Result<()> {
    let api = board.book.api();
    let saved = api.record(List::Bookings, id).await?.ok_or(Error::Conflict)?;
    let Some((old, new)) =
        saved.record.booking().and_then(|old| Some((old, shifted(old, is_end, by)?)))
    else {
        return Ok(());
    };
    if (old.start, old.end) == (new.start, new.end) {
        return Ok(());
    }
    let cells = [(Field::START, old.start, new.start), (Field::END, old.end, new.end)].map(
        |(field, was, now)| CellChange {
            id,
            field,
            was: Value::Moment(was),
            now: Value::Moment(now),
        },
    );
    if let Some((_, reason)) = api.edit_cells(List::Bookings, cells.into()).await? {
        return Err(Error::Failed(reason));
    }
    if !is_end {
        board.chosen.set(Some(new.start.date()));
    }
    if let Some(now) =
        api.record(List::Bookings, id).await?.as_ref().and_then(|saved| saved.record.booking())
    {
        let (when, warning) = (
            super::chip::when(now, *board.book.formats.peek()),
            if now.clash { " It clashes with another." } else { "" },
        );
        toaster.changed(format!("{}: {when}.{warning}", now.artist.name));
    }
    Ok(())
}
