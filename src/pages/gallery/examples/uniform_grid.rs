//! A grid whose cells are all of one size, however many children it has.

use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(one_row: bool) -> Element {
    let mut stages = use_signal(|| 3);
    let add = Command::new("Add a stage", move || stages += 1);
    let remove =
        Command::new("Remove a stage", move || stages -= 1).enabled_when(move || stages() > 0);
    rsx! {
        div { class: "row",
            CommandButton { command: add }
            CommandButton { command: remove }
        }
        UniformGrid { columns: one_row.then_some(stages()), height: "200px",
            for number in 1..=stages() {
                div { class: "pane", "Stage {number}" }
            }
        }
    }
}
