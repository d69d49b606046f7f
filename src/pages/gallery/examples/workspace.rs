//! A navigation list that opens a record in the workspace beside it.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(with_context: bool) -> Element {
    let mut open = use_signal(|| None::<String>);
    let item = |(label, record): (&str, &str)| {
        let is_open = open().as_deref() == Some(record);
        NavigationItem::new(label, format!("#{record}"))
            .current(is_open)
            .context((is_open && with_context).then(|| rsx! { "{record} is open" }))
    };
    let tab = open().map(|name| {
        let content = rsx! { p { class: "padded", "All about {name}." } };
        Tab::new(&name, content)
    });
    rsx! {
        div { class: "frame low", display: "flex",
            NavigationList {
                label: "Desks",
                items: [("Venues", "Quay"), ("Agents", "Harbour")].map(item).to_vec(),
                on_navigate: move |href: String| open.set(Some(href.replace('#', ""))),
                width: "150px",
            }
            Workspace {
                tab,
                on_close: move |_| open.set(None),
                flex: "1",
            }
        }
    }
}
