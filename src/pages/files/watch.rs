//! Keeps the open folders watched, and says when one has changed.

use std::collections::HashMap;

use dioxus::prelude::*;

use super::messages::{Changed, Chosen, Expanded, Go, Refresh, Renamed, Watching};
use crate::{
    api::{MOST_ROWS, pause},
    controls::{use_mediator, use_subscription},
    model::FilePath,
    pages::{book::use_book, parts::use_transfers},
};

const EVERY_MILLISECONDS: u32 = 600;

#[component]
pub fn Watch() -> Element {
    let (book, mediator) = (use_book(), use_mediator());
    let (mut place, mut expanded) =
        use_hook(|| (CopyValue::new(Go::folder(FilePath::default())), CopyValue::new(Vec::new())));
    use_subscription(move |go: Go| place.set(go));
    use_subscription(move |Chosen(path)| {
        place.write().entry = path.and_then(|mut path| path.0.pop())
    });
    use_subscription(move |Expanded(folders)| expanded.set(folders));
    let open = move || {
        let shown = place.read().folder.clone();
        let others = expanded.cloned().into_iter().filter(|folder| *folder != shown);
        // The empty path stands for the roots, which change as drives come and go.
        [shown.clone(), FilePath::default()]
            .into_iter()
            .chain(others)
            .take(MOST_ROWS as usize)
            .collect::<Vec<FilePath>>()
    };
    use_subscription(move |Refresh| {
        spawn(async move {
            // If this fails, so does the reading after it, and each pane says why.
            let _ = book.api().refresh_folders(open()).await;
            open().into_iter().for_each(|folder| mediator.publish(Changed(folder)));
        });
    });
    // What was being shown stays so, under its new name.
    use_subscription(move |Renamed { old, new }| {
        new.parent().into_iter().for_each(|folder| mediator.publish(Changed(folder)));
        let Go { folder, entry } = place.cloned();
        match folder.moved(&old, &new) {
            Some(folder) => mediator.publish(Go { folder, entry }),
            None if entry.is_some_and(|name| folder.join(name) == old)
                && old.parent() == new.parent() =>
            {
                mediator.publish(Go::beside(&new))
            }
            None => {}
        }
    });
    let transfers = use_transfers();
    // What was done before this page opened is no news.
    let (before, moved_before) = use_hook(|| (transfers.rounds(), transfers.moved.cloned()));
    use_effect(move || {
        if transfers.rounds() != before {
            spawn(async move { mediator.publish(Refresh) });
        }
    });
    use_effect(move || {
        if let Some((old, new)) =
            transfers.moved.cloned().filter(|moved| Some(moved) != moved_before.as_ref())
        {
            spawn(async move { mediator.publish(Renamed { old, new }) });
        }
    });
    use_future(move || async move {
        let mut known = HashMap::<FilePath, Option<u64>>::new();
        let mut was_out = false;
        loop {
            pause(EVERY_MILLISECONDS).await;
            let folders = open();
            let Ok(stamps) = book.api().folder_stamps(folders.clone()).await else {
                was_out = true;
                continue;
            };
            mediator.publish(Watching(stamps.iter().all(Option::is_some)));
            let before = std::mem::replace(&mut known, folders.into_iter().zip(stamps).collect());
            let has_changed = |folder: &FilePath, stamp: &Option<u64>| {
                was_out || stamp.is_some() && stamp != before.get(folder).unwrap_or(&Some(0))
            };
            known
                .iter()
                .filter(|(folder, stamp)| has_changed(folder, stamp))
                .for_each(|(folder, _)| mediator.publish(Changed(folder.clone())));
            was_out = false;
        }
    });
    rsx! {}
}
