//! Replacing single words of the controls, through a `Wording` in the context.

use chrono::NaiveTime;
use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(german: ReadSignal<bool>) -> Element {
    let mut wording = use_context_provider(Signal::<Wording>::default);
    use_effect(move || {
        let mut words = Wording::default();
        if german() {
            words.yes = "Ja".into();
            words.no = "Nein".into();
            words.am = "vorm.".into();
            words.pm = "nachm.".into();
        }
        wording.set(words);
    });
    let encore = use_signal(|| true);
    let curfew = use_signal(|| NaiveTime::from_hms_opt(23, 0, 0));
    rsx! {
        YesNo { label: "Encore", value: encore }
        TimePicker {
            label: "Curfew",
            value: curfew,
            twelve_hours: true,
        }
    }
}
