//! Finding files by name below a folder, and the list of what is found.

use dioxus::prelude::*;

use super::name_cell::name_column;
use crate::{
    api::MOST_ROWS,
    controls::{Column, Command, CommandButton, ListView, use_mediator, use_subscription},
    model::{FileEntry, text::grouped},
    pages::{
        book::use_book,
        files::messages::{Find, GoTo, ViewOptions},
        parts::sentence,
        row::Row,
    },
};

const MAX_FOUND: usize = MOST_ROWS as usize;
const FOLDERS_PER_REQUEST: usize = 200;

#[derive(Clone, Default)]
struct CurrentSearch {
    /// Counts the searches, so that asking for the same one again starts it anew.
    number: u32,
    find: Option<Find>,
}

/// Shows a search's results in place of its children, until the user goes somewhere or changes
/// the filter.
#[component]
pub fn SearchResultsOr(children: Element) -> Element {
    let mut current = use_signal(CurrentSearch::default);
    use_subscription(move |find: Find| {
        let find = if find.text.is_empty() { None } else { Some(find) };
        current.set(CurrentSearch { number: current().number + 1, find });
    });
    use_subscription(move |_: GoTo| current.write().find = None);
    use_subscription(move |_: ViewOptions| current.write().find = None);
    let CurrentSearch { number, find } = current();
    rsx! {
        div { class: "explorer-list", hidden: find.is_some(), {children} }
        // A loop, since Dioxus remounts a component for a new key only inside one.
        for find in find.clone() {
            SearchResults { key: "{number}", find }
        }
    }
}

#[component]
fn SearchResults(find: ReadSignal<Find>) -> Element {
    let book = use_book();
    let mediator = use_mediator();
    let mut found = use_signal(Vec::<Row<FileEntry>>::new);
    // The note that follows the count: `None` while the search runs, and empty if it found all.
    let mut end_note = use_signal(|| None::<String>);
    let mut search = use_future(move || async move {
        let Find { folder, text, includes_hidden } = find();
        let mut pending = vec![folder];
        while !pending.is_empty() && found.len() < MAX_FOUND {
            let batch = pending.split_off(pending.len().saturating_sub(FOLDERS_PER_REQUEST));
            match book.api().find_files(batch, text.clone(), includes_hidden).await {
                Ok((entries, unsearched)) => {
                    pending.extend(unsearched);
                    found.write().extend(Row::wrap_all(entries));
                }
                Err(error) => return end_note.set(Some(sentence(&error))),
            }
        }
        let is_complete = found.len() < MAX_FOUND;
        let note = if is_complete { "" } else { "There may be more; type more of the name." };
        end_note.set(Some(note.to_owned()));
    });
    let stop = move || {
        search.cancel();
        end_note.set(Some("Stopped.".to_owned()));
    };
    let columns = use_hook(|| {
        let folder = |entry: &Row<FileEntry>| entry.path.parent().unwrap_or_default().to_string();
        let columns = [name_column(), Column::text("Folder", folder)];
        columns.map(|column| column.width(140.0).grow(1.0)).to_vec()
    });
    let reveal = move |entry: Row<FileEntry>| mediator.publish(GoTo::reveal(&entry.path));
    rsx! {
        div { class: "explorer-list",
            div { class: "finding",
                span { role: "status",
                    "Found {grouped(found.len() as u64)} below {find().folder.name()}. "
                    {end_note().unwrap_or("Looking…".to_owned())}
                }
                if end_note.read().is_none() {
                    CommandButton { command: Command::new("Stop", stop) }
                }
            }
            ListView {
                label: "Found",
                source: found,
                columns,
                on_activate: reveal,
                empty: rsx! {
                    p {
                        if end_note.read().is_some() { "No name holds that." }
                    }
                },
            }
        }
    }
}
