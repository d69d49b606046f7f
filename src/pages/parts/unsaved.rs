//! Whether leaving would lose something that was typed.

use dioxus::{core::provide_root_context, prelude::*};

/// The forms that have changes. There is one for the whole app.
#[derive(Clone, Copy, PartialEq)]
pub struct Unsaved(Signal<Vec<ScopeId>>);

impl Unsaved {
    pub fn is_any(self) -> bool {
        !self.0.is_empty()
    }

    fn set(mut self, form: ScopeId, is_unsaved: bool) {
        if let Ok(mut forms) = self.0.try_write() {
            forms.retain(|other| *other != form);
            forms.extend(is_unsaved.then_some(form));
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

/// Counts this component among them while `is_unsaved`.
pub(super) fn use_unsaved_while(is_unsaved: bool) {
    let (unsaved, form) = (use_unsaved(), dioxus::core::current_scope_id());
    // At once: an effect would wait for the page, and the window could close meanwhile.
    if unsaved.0.peek().contains(&form) != is_unsaved {
        unsaved.set(form, is_unsaved);
    }
    use_drop(move || unsaved.set(form, false));
}
