//! Elements that share a value, so that the pointer on one marks them all.

use dioxus::prelude::*;
use greenroom::controls::*;

const CITIES: [(&str, &str); 3] = [("Cork", "Ireland"), ("Lyon", "France"), ("Oslo", "Norway")];

#[component]
pub fn Example(caption: bool) -> Element {
    let link = use_hover_link::<&str>();
    rsx! {
        UniformGrid {
            div {
                for (city, _) in CITIES {
                    HoverTarget {
                        link,
                        value: city,
                        class: "padded",
                        "{city}"
                    }
                }
            }
            div {
                for (city, country) in CITIES.into_iter().rev() {
                    HoverTarget {
                        link,
                        value: city,
                        class: "padded",
                        "{country}"
                    }
                }
            }
        }
        if caption {
            output {
                if let Some(city) = link.current() { "That is {city}." } else { "Point at a name." }
            }
        }
    }
}
