//! Components that talk through typed messages, and know nothing of each other.

use dioxus::prelude::*;
use greenroom::controls::*;

/// The message: so many claps.
#[derive(Clone)]
struct Applause(u32);

#[component]
pub fn Example(second_meter: bool) -> Element {
    use_mediator_provider();
    rsx! {
        div { class: "row",
            Audience {}
            Meter {}
            // A meter's subscription ends when the meter leaves the page.
            if second_meter {
                Meter {}
            }
        }
    }
}

#[component]
fn Audience() -> Element {
    let mediator = use_mediator();
    let clap = Command::new("Clap", move || mediator.publish(Applause(1)));
    rsx! { CommandButton { command: clap } }
}

#[component]
fn Meter() -> Element {
    let mut heard = use_signal(|| 0);
    use_subscription(move |Applause(claps)| heard += claps);
    rsx! { output { "Heard {heard}" } }
}
