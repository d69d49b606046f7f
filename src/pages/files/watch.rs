//! Keeps the open folders watched, and says when one has changed.

use std::collections::HashMap;

use dioxus::prelude::*;

use super::messages::{
    AllWatched, EntrySelected, ExpandedFolders, FolderChanged, GoTo, Refresh, Renamed,
};
use crate::{
    api::{MOST_ROWS, pause},
    controls::{Mediator, use_mediator, use_subscription},
    model::FilePath,
    pages::{
        book::{Book, use_book},
        parts::use_transfers,
    },
};

const POLL_MILLISECONDS: u32 = 600;

/// Draws nothing. It is a component so that its subscriptions and its polling end with the page.
#[component]
pub fn FolderWatcher() -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut location = use_hook(|| CopyValue::new(GoTo::folder(FilePath::default())));
    let mut expanded = use_hook(|| CopyValue::new(Vec::new()));
    use_subscription(move |go: GoTo| location.set(go));
    use_subscription(move |EntrySelected(path)| {
        location.write().entry = path.and_then(|mut path| path.0.pop());
    });
    use_subscription(move |ExpandedFolders(folders)| expanded.set(folders));
    let open_folders = move || {
        let shown = location.read().folder.clone();
        // The empty path stands for the roots, which change as drives come and go.
        let mut folders = vec![shown.clone(), FilePath::default()];
        folders.extend(expanded.cloned().into_iter().filter(|folder| *folder != shown));
        folders.truncate(MOST_ROWS as usize);
        folders
    };
    use_subscription(move |Refresh| {
        spawn(async move {
            // If this fails, so does the reading after it, and each pane says why.
            let _ = book.api().refresh_folders(open_folders()).await;
            for folder in open_folders() {
                mediator.publish(FolderChanged(folder));
            }
        });
    });
    // The folder that is shown and the entry that is selected stay so under their new names.
    use_subscription(move |Renamed { old, new }| {
        if let Some(parent) = new.parent() {
            mediator.publish(FolderChanged(parent));
        }
        let GoTo { folder, entry } = location.cloned();
        if let Some(folder) = folder.moved(&old, &new) {
            mediator.publish(GoTo { folder, entry });
        } else if entry.is_some_and(|name| folder.join(name) == old) && old.parent() == new.parent()
        {
            mediator.publish(GoTo::reveal(&new));
        }
    });
    use_transfer_announcements(mediator);
    use_future(move || poll_folders(book, mediator, open_folders));
    rsx! {}
}

/// Tells the panes of what uploads, copies and moves have done since the page opened.
fn use_transfer_announcements(mediator: Mediator) {
    let transfers = use_transfers();
    let batches_before = use_hook(|| transfers.finished_batches());
    let moved_before = use_hook(|| transfers.moved.cloned());
    use_effect(move || {
        if transfers.finished_batches() != batches_before {
            spawn(async move { mediator.publish(Refresh) });
        }
    });
    use_effect(move || {
        let moved = transfers.moved.cloned();
        if moved != moved_before
            && let Some((old, new)) = moved
        {
            spawn(async move { mediator.publish(Renamed { old, new }) });
        }
    });
}

/// Asks again and again for the stamp of each open folder, and announces those that have changed.
/// A folder that cannot be watched has no stamp.
async fn poll_folders(book: Book, mediator: Mediator, open_folders: impl Fn() -> Vec<FilePath>) {
    let mut stamps = HashMap::<FilePath, Option<u64>>::new();
    // After a poll has failed, any folder may have changed unseen.
    let mut has_missed_a_poll = false;
    loop {
        pause(POLL_MILLISECONDS).await;
        let folders = open_folders();
        let Ok(latest) = book.api().folder_stamps(folders.clone()).await else {
            has_missed_a_poll = true;
            continue;
        };
        mediator.publish(AllWatched(latest.iter().all(Option::is_some)));
        let earlier = std::mem::replace(&mut stamps, folders.into_iter().zip(latest).collect());
        for (folder, stamp) in &stamps {
            // A folder that has only just been opened is compared with the stamp 0.
            let earlier_stamp = earlier.get(folder).unwrap_or(&Some(0));
            if has_missed_a_poll || (stamp.is_some() && stamp != earlier_stamp) {
                mediator.publish(FolderChanged(folder.clone()));
            }
        }
        has_missed_a_poll = false;
    }
}
