use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(one_row: bool) -> Element {
    let mut stages = use_signal(|| 3);
    rsx! {
        div { class: "row",
            CommandButton { command: Command::new("Add a stage", move || stages += 1) }
            CommandButton { command: Command::new("Remove a stage", move || stages -= 1).enabled_when(move || stages() > 0) }
        }
        UniformGrid { columns: one_row.then_some(stages()), height: "200px",
            for number in 1..=stages() {
                div { class: "pane", "Stage {number}" }
            }
        }
    }
}
