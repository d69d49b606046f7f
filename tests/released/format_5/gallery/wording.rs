use dioxus::prelude::*;
use greenroom::controls::*;

#[component]
pub fn Example(german: ReadSignal<bool>) -> Element {
    let mut wording = use_context_provider(Signal::<Wording>::default);
    use_effect(move || {
        let mut words = Wording::default();
        if german() {
            (words.yes, words.no) = ("Ja".into(), "Nein".into());
            (words.am, words.pm) = ("vorm.".into(), "nachm.".into());
        }
        wording.set(words);
    });
    let (encore, curfew) =
        (use_signal(|| true), use_signal(|| chrono::NaiveTime::from_hms_opt(23, 0, 0)));
    rsx! {
        YesNo { label: "Encore", value: encore }
        TimePicker { label: "Curfew", value: curfew, twelve_hours: true }
    }
}
