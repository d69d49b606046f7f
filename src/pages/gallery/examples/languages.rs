//! The controls take their words and their locale from the context, and follow when those change.

use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[derive(Clone, Copy)]
struct Language {
    name: &'static str,
    tag: &'static str,
    /// The column's header, which is the app's word and not the control's.
    header: &'static str,
}

const GERMAN: Language = Language { name: "Deutsch", tag: "de", header: "Auftritt" };
const FRENCH: Language = Language { name: "Français", tag: "fr", header: "Numéro" };
const SPANISH: Language = Language { name: "Español", tag: "es", header: "Actuación" };

#[component]
pub fn Example() -> Element {
    let mut language = use_signal(|| GERMAN);
    let day = use_signal(|| None);
    let mut wording = use_context_provider(|| Signal::new(Wording::german()));
    let mut locale = use_context_provider(|| Signal::new(Locale::DE_DE));
    let mut choose = move |chosen: Language| {
        language.set(chosen);
        wording.set(Wording::for_tag(chosen.tag).unwrap_or_default());
        locale.set(Locale::for_tag(chosen.tag).unwrap_or_default());
    };
    let Language { tag, header, .. } = language();
    // The column stays sorted and filtered when its header is translated.
    let act = Column::text(header, |gig: &Gig| gig.act.clone()).sortable().filter_text().editable();
    rsx! {
        div { class: "row",
            for option in [GERMAN, FRENCH, SPANISH] {
                CommandButton { command: Command::new(option.name, move || choose(option)) }
            }
        }
        DatePicker {
            label: header,
            value: day,
            lang: tag,
        }
        div { class: "frame", lang: tag,
            ListView {
                label: header,
                source: gigs(20),
                columns: vec![act],
            }
        }
    }
}
