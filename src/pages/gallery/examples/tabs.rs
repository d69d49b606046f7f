//! Tabs that close, each with a command for its header and one for a button outside.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(as_fields: bool) -> Element {
    let mut papers = use_signal(|| vec!["Rider", "Contract", "Invoice"]);
    let active = use_signal(String::new);
    let note = use_signal(String::new);
    let mut status = use_signal(String::new);
    let tab = |name: &'static str| {
        // The template may change while its tab shows.
        let content = if as_fields {
            rsx! { TextBox { aria_label: "Note", value: note } }
        } else {
            rsx! { "The text of the {name}." }
        };
        let refresh = move || status.set(format!("Refreshed {name}."));
        let print = move || status.set(format!("Printed {name}."));
        Tab::new(name, rsx! { div { class: "padded", {content} } })
            .closable()
            .header_command(Command::new("Refresh", refresh))
            .command(Command::new(format!("Print {name}"), print))
    };
    let tabs: Vec<Tab> = papers.read().iter().copied().map(tab).collect();
    rsx! {
        div { class: "row",
            if let Some(command) = Tab::active_command(&tabs, &active.read()) {
                CommandButton { command }
            }
            output { "{status}" }
        }
        div { class: "frame low",
            Tabs {
                label: "Papers",
                tabs,
                value: active,
                on_close: move |id: String| papers.retain(|name| *name != id),
            }
        }
    }
}
