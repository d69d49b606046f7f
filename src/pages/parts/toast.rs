//! Short messages over the page. Good news fades; a failure stays until it is dismissed.

use dioxus::prelude::*;

use super::sentence;
use crate::{
    controls::{Command, CommandButton},
    model::{ChangeId, Export, Reversible, text::counted},
    pages::{
        book::{Book, use_book},
        glyphs,
    },
};

#[derive(Clone, PartialEq)]
struct Toast {
    number: u64,
    text: String,
    failed: bool,
    /// A change to take back, and whether that is a redo.
    offer: Option<(ChangeId, bool)>,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Toaster {
    current: Signal<Option<Toast>>,
    /// The last change that has been told of.
    told: Signal<Option<ChangeId>>,
    is_reversing: Signal<bool>,
    book: Book,
}

impl Toaster {
    pub fn say(self, text: String) {
        self.show(text, false, None);
    }

    pub fn fail(self, error: &impl ToString) {
        self.show(sentence(error), true, None);
    }

    /// Tells of the change that was just made, in better words than its label, and offers to undo it.
    pub fn changed(self, text: String) {
        self.spawn(async move {
            let undo = self.book.api().undoable().await.ok().and_then(|undoable| undoable.undo);
            self.show(text, false, undo.map(|change| (change.id, false)));
        });
    }

    /// Exports, and tells how that went.
    pub async fn deliver(self, export: Export) {
        let noun = export.noun();
        match self.book.device().deliver(export).await {
            Ok(Some(done)) => {
                let place = done.place.map(|place| format!(" to {place}")).unwrap_or_default();
                self.say(format!("Exported {}{place}.", counted(done.count, noun)));
            }
            Ok(None) => {}
            Err(error) => self.fail(&error),
        }
    }

    /// Undoes or redoes this user's last change.
    pub fn reverse_last(self, is_redo: bool) {
        self.reverse(None, is_redo);
    }

    fn reverse(mut self, wanted: Option<ChangeId>, is_redo: bool) {
        if self.is_reversing.replace(true) {
            return;
        }
        let (api, verb, done) = (
            self.book.api(),
            if is_redo { "redo" } else { "undo" },
            if is_redo { "Redone" } else { "Undone" },
        );
        let work = async move {
            let last = api.undoable().await?.pick(is_redo);
            let Some(Reversible { id, label }) =
                last.filter(|last| wanted.is_none_or(|id| id == last.id))
            else {
                self.say(format!("There is nothing to {verb}."));
                return Ok(());
            };
            api.reverse(id).await?;
            let back = api.undoable().await?.pick(!is_redo);
            self.show(format!("{done}: {label}."), false, back.map(|back| (back.id, !is_redo)));
            crate::api::Result::Ok(())
        };
        self.spawn(async move {
            work.await.unwrap_or_else(|error| self.fail(&error));
            self.is_reversing.set(false);
        });
    }

    /// The work outlives the dialog, row or page that asks for it.
    pub fn spawn(self, work: impl Future<Output = ()> + 'static) {
        dioxus::core::Runtime::current().spawn(self.current.origin_scope(), work);
    }

    fn show(mut self, text: String, failed: bool, offer: Option<(ChangeId, bool)>) {
        let number = self.current.peek().as_ref().map_or(0, |toast| toast.number + 1);
        let told = offer.map(|(id, _)| id).max(*self.told.peek());
        self.told.set(told);
        self.current.set(Some(Toast { number, text, failed, offer }));
    }
}

pub fn use_toaster() -> Toaster {
    use_context()
}

#[component]
pub fn Toasts(children: Element) -> Element {
    let book = use_book();
    let toaster = use_context_provider(|| Toaster {
        current: Signal::new(None),
        told: Signal::new(book.overview.peek().undoable.undo.as_ref().map(|change| change.id)),
        is_reversing: Signal::new(false),
        book,
    });
    let mut current = toaster.current;
    // So that no kind of change goes without its offer.
    use_effect(move || {
        if let Some(Reversible { id, label }) = book.overview.read().undoable.undo.clone()
            && Some(id) > *toaster.told.peek()
            && !*toaster.is_reversing.peek()
            && !current.peek().as_ref().is_some_and(|toast| toast.failed)
        {
            toaster.show(format!("Done: {label}."), false, Some((id, false)));
        }
    });
    rsx! {
        {children}
        div { class: "toasts", role: "status",
            for toast in current() {
                div { key: "{toast.number}", class: "toast", "data-failed": toast.failed, "data-offer": toast.offer.map(|_| ""), onanimationend: move |_| current.set(None),
                    span { "{toast.text}" }
                    if let Some((id, is_redo)) = toast.offer {
                        CommandButton { command: Command::new(if is_redo { "Redo" } else { "Undo" }, move || toaster.reverse(Some(id), is_redo)), "data-variant": "quiet" }
                    }
                    if toast.failed {
                        CommandButton { command: Command::new("Dismiss", move || current.set(None)).icon(glyphs::CLOSE), icon_only: true, "data-variant": "quiet" }
                    }
                }
            }
        }
    }
}
