//! A record's card: its title and commands, its fields, and its files.

use dioxus::prelude::*;

use super::{facts::facts, heading::DetailsHeading, linked_files::LinkedFiles};
use crate::{
    controls::{Command, CommandButton},
    model::{Filter, SavedRecord},
    pages::{
        book::use_book,
        glyphs,
        parts::{Destination, DropZone},
        records::state::{
            ListPageHandle, OpenTabs, PageSlot, PageState, Prompt, use_list_page, use_page_state,
        },
    },
};

#[component]
pub fn RecordCard(saved: SavedRecord, #[props(default)] is_tab: bool) -> Element {
    let book = use_book();
    let page = use_page_state();
    let list_page = use_list_page();
    let open_tabs = use_context::<OpenTabs>();
    let mut commands = Vec::new();
    if let Some(open) = open_tabs.open_command(page, list_page, &saved)
        && !is_tab
    {
        commands.push(open);
    }
    if !list_page.read().is_fixed(&saved) {
        commands.push(edit_command(page, saved.clone()));
        commands.push(delete_command(page, list_page, &saved));
    }
    let mut facts = facts(&saved.record, book.formats.cloned(), book.today.cloned());
    facts.retain(|(field, _)| !list_page.read().shows_in_card(*field));
    rsx! {
        DropZone {
            class: "card",
            destination: Destination::Record(page.list, saved.id),
            DetailsHeading {
                title: saved.record.title(),
                closable: !is_tab,
                for command in commands {
                    CommandButton {
                        command,
                        icon_only: true,
                        "data-variant": "quiet",
                    }
                }
            }
            {list_page.read().pane(PageSlot::CardHead(&saved))}
            dl { class: "facts",
                for (field, text) in facts {
                    div { "data-long": field.spec().is_multiline.then_some(""),
                        dt { "{field.label()}" }
                        dd { "{text}" }
                    }
                }
            }
            LinkedFiles {
                list: page.list,
                id: saved.id,
            }
        }
        {list_page.read().pane(PageSlot::CardFoot { saved: &saved, is_tab })}
    }
}

fn edit_command(page: PageState, saved: SavedRecord) -> Command {
    Command::new("Edit", move || page.open_prompt(Prompt::Edit(Some(saved.clone()))))
        .icon(glyphs::EDIT)
}

fn delete_command(page: PageState, list_page: ListPageHandle, saved: &SavedRecord) -> Command {
    let label = format!("{} this {}", list_page.read().delete_verb(), page.list.noun());
    // `page.selected()` would miss a record that a payment has just taken out of the page's filter.
    let only_this = Filter::only(page.list, vec![saved.id]);
    Command::new(label, move || page.open_prompt(Prompt::Delete(only_this.clone())))
        .icon(glyphs::DELETE)
}
