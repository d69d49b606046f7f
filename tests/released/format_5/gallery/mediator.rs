use dioxus::prelude::*;
use greenroom::controls::*;

#[derive(Clone)]
struct Applause(u32);

#[component]
pub fn Example(second_meter: bool) -> Element {
    use_mediator_provider();
    rsx! {
        div { class: "row",
            Audience {}
            Meter {}
            // Its subscription ends when it leaves.
            if second_meter {
                Meter {}
            }
        }
    }
}

#[component]
fn Audience() -> Element {
    let mediator = use_mediator();
    rsx! { CommandButton { command: Command::new("Clap", move || mediator.publish(Applause(1))) } }
}

#[component]
fn Meter() -> Element {
    let mut heard = use_signal(|| 0);
    use_subscription(move |Applause(claps)| heard += claps);
    rsx! { output { "Heard {heard}" } }
}
