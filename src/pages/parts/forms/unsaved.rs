//! Whether leaving would lose something that was typed.

use dioxus::{core::provide_root_context, prelude::*};

/// The forms that have unsaved changes. The whole app shares one such list.
#[derive(Clone, Copy, PartialEq)]
pub struct Unsaved(Signal<Vec<ScopeId>>);

impl Unsaved {
    /// Whether any form has unsaved changes.
    pub fn is_any(self) -> bool {
        !self.0.is_empty()
    }

    fn set(mut self, form: ScopeId, is_unsaved: bool) {
        if let Ok(mut forms) = self.0.try_write() {
            forms.retain(|other| *other != form);
            if is_unsaved {
                forms.push(form);
            }
        }
    }
}

pub fn use_unsaved() -> Unsaved {
    use_hook(|| {
        try_consume_context().unwrap_or_else(|| {
            provide_root_context(Unsaved(Signal::new_in_scope(Vec::new(), ScopeId::ROOT)))
        })
    })
}

/// Counts the calling component among the [`Unsaved`] forms while `is_unsaved`.
pub fn use_unsaved_while(is_unsaved: bool) {
    let unsaved = use_unsaved();
    let form = dioxus::core::current_scope_id();
    // Set during the render: an effect would wait for the page, and the window could close first.
    if unsaved.0.peek().contains(&form) != is_unsaved {
        unsaved.set(form, is_unsaved);
    }
    use_drop(move || unsaved.set(form, false));
}
