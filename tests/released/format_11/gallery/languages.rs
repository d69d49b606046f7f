use dioxus::prelude::*;
use greenroom::controls::*;

use super::gigs::{Gig, gigs};

#[component]
pub fn Example() -> Element {
    let (mut language, day) = (use_signal(|| ("de", "Auftritt")), use_signal(|| None));
    let mut wording = use_context_provider(|| Signal::new(Wording::german()));
    let mut locale = use_context_provider(|| Signal::new(Locale::DE_DE));
    let (tag, header) = language();
    // It stays sorted and filtered when its header is translated.
    let columns =
        vec![Column::text(header, |gig: &Gig| gig.act.clone()).sortable().filter_text().editable()];
    rsx! {
        div { class: "row",
            for (name, tag, header) in [("Deutsch", "de", "Auftritt"), ("Français", "fr", "Numéro"), ("Español", "es", "Actuación")] {
                CommandButton {
                    command: Command::new(name, move || {
                        language.set((tag, header));
                        wording.set(Wording::for_tag(tag).unwrap_or_default());
                        locale.set(Locale::for_tag(tag).unwrap_or_default());
                    }),
                }
            }
        }
        DatePicker { label: header, value: day, lang: tag }
        div { class: "frame", lang: tag, ListView { label: header, source: gigs(20), columns } }
    }
}
