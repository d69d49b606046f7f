//! Finding by name below a folder.

use dioxus::prelude::*;

use super::{
    entries::name,
    messages::{Find, Go, Options},
};
use crate::{
    api::MOST_ROWS,
    controls::{Column, Command, CommandButton, ListView, use_mediator, use_subscription},
    model::{FileEntry, text::grouped},
    pages::{book::use_book, parts::sentence, row::Row},
};

const MOST_FOUND: usize = MOST_ROWS as usize;
const FOLDERS_AT_ONCE: usize = 200;

/// Shows what is found in place of its children, until the user goes somewhere or changes the filter.
#[component]
pub fn OrFound(children: Element) -> Element {
    let mut wanted = use_signal(|| (0, None));
    use_subscription(move |find: Find| {
        wanted.set((wanted().0 + 1, Some(find).filter(|find| !find.1.is_empty())))
    });
    use_subscription(move |_: Go| wanted.write().1 = None);
    use_subscription(move |_: Options| wanted.write().1 = None);
    let (number, find) = wanted();
    rsx! {
        div { class: "explorer-list", hidden: find.is_some(), {children} }
        for find in find.clone() {
            Found { key: "{number}", find }
        }
    }
}

#[component]
fn Found(find: ReadSignal<Find>) -> Element {
    let (book, mediator) = (use_book(), use_mediator());
    let (mut found, mut ending) =
        (use_signal(Vec::<Row<FileEntry>>::new), use_signal(|| None::<String>));
    let mut search = use_future(move || async move {
        let Find(folder, text, hidden) = find();
        let mut pending = vec![folder];
        while !pending.is_empty() && found.len() < MOST_FOUND {
            let some = pending.split_off(pending.len().saturating_sub(FOLDERS_AT_ONCE));
            match book.api().find_files(some, text.clone(), hidden).await {
                Ok((entries, rest)) => {
                    pending.extend(rest);
                    found.write().extend(Row::wrap_all(entries));
                }
                Err(error) => return ending.set(Some(sentence(&error))),
            }
        }
        ending.set(Some(
            if found.len() < MOST_FOUND { "" } else { "There may be more; type more of the name." }
                .to_owned(),
        ));
    });
    let stop = move || {
        search.cancel();
        ending.set(Some("Stopped.".to_owned()));
    };
    let columns = use_hook(|| {
        let folder = |entry: &Row<FileEntry>| entry.path.parent().unwrap_or_default().to_string();
        let name = Column::cell("Name", name).copy_as(|entry| entry.path.name()).primary();
        [name, Column::text("Folder", folder)].map(|column| column.width(140.0).grow(1.0)).to_vec()
    });
    rsx! {
        div { class: "explorer-list",
            div { class: "finding",
                span { role: "status", "Found {grouped(found.len() as u64)} below {find().0.name()}. " {ending().unwrap_or("Looking…".to_owned())} }
                if ending.read().is_none() {
                    CommandButton { command: Command::new("Stop", stop) }
                }
            }
            ListView { label: "Found", source: found, columns, on_activate: move |entry: Row<FileEntry>| mediator.publish(Go::beside(&entry.path)), empty: rsx! { p { if ending.read().is_some() { "No name holds that." } } } }
        }
    }
}
