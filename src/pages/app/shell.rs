//! What surrounds every page: the sidebar, toasts, file transfers and notices.

use dioxus::prelude::*;

use super::{later, menu_requests::MenuRequests, navigation::Navigation, notices::Notices};
use crate::{
    controls::Icon,
    pages::{
        address::route::Route,
        glyphs,
        parts::{Toasts, TransferQueue, UndoButtons, UndoKeys},
        records::OpenTabs,
    },
};

#[component]
pub fn Shell() -> Element {
    use_context_provider(OpenTabs::default);
    use_context_provider(|| later::LOADER);
    rsx! {
        Toasts {
            header { class: "sidebar",
                div { class: "brand",
                    Icon { glyph: glyphs::BRAND }
                    "Greenroom"
                }
                Navigation {}
                UndoButtons {}
            }
            UndoKeys {}
            MenuRequests {}
            TransferQueue {
                main { Outlet::<Route> {} }
            }
            Notices {}
        }
    }
}
