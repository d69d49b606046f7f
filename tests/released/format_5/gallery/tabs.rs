use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(as_fields: bool) -> Element {
    let mut papers = use_signal(|| vec!["Rider", "Contract", "Invoice"]);
    let (active, note) = (use_signal(String::new), use_signal(String::new));
    let mut said = use_signal(String::new);
    let tab = |&name: &&'static str| {
        // The template may change while its tab shows.
        let content = if as_fields {
            rsx! { TextBox { aria_label: "Note", value: note } }
        } else {
            rsx! { "The text of the {name}." }
        };
        Tab::new(name, rsx! { div { class: "padded", {content} } })
            .closable()
            .header_command(Command::new("Refresh", move || said.set(format!("Refreshed {name}."))))
            .command(Command::new(format!("Print {name}"), move || {
                said.set(format!("Printed {name}."))
            }))
    };
    let tabs: Vec<Tab> = papers.read().iter().map(tab).collect();
    rsx! {
        div { class: "row",
            if let Some(command) = Tab::active_command(&tabs, &active.read()) {
                CommandButton { command }
            }
            output { "{said}" }
        }
        div { class: "frame low",
            Tabs { label: "Papers", tabs, value: active, on_close: move |id: String| papers.retain(|name| *name != id) }
        }
    }
}
