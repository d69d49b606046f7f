//! Short messages over the page. Good news fades; a failure stays until it is dismissed.

use dioxus::prelude::*;

use super::sentence::sentence;
use crate::{
    api,
    controls::{Command, CommandButton},
    model::{ChangeId, Export, UndoStep, text::counted},
    pages::{
        book::{Book, use_book},
        glyphs,
    },
};

/// Whether a change is to be undone or redone.
#[derive(Clone, Copy, PartialEq)]
pub enum Direction {
    Undo,
    Redo,
}

impl Direction {
    /// The label of a button that goes this way.
    pub fn label(self) -> &'static str {
        match self {
            Self::Undo => "Undo",
            Self::Redo => "Redo",
        }
    }

    pub fn is_redo(self) -> bool {
        self == Self::Redo
    }

    fn opposite(self) -> Self {
        match self {
            Self::Undo => Self::Redo,
            Self::Redo => Self::Undo,
        }
    }
}

/// A toast's button, which undoes or redoes one change.
#[derive(Clone, Copy, PartialEq)]
struct Offer {
    change: ChangeId,
    direction: Direction,
}

impl Offer {
    fn undo(change: ChangeId) -> Self {
        Self { change, direction: Direction::Undo }
    }
}

#[derive(Clone, PartialEq)]
struct Toast {
    /// The element's key. A toast that replaces another gets a new one, so its fade starts afresh.
    key: u64,
    text: String,
    is_failure: bool,
    offer: Option<Offer>,
}

/// Shows toasts, one at a time, and runs the work whose outcome they report.
#[derive(Clone, Copy, PartialEq)]
pub struct Toaster {
    current: Signal<Option<Toast>>,
    /// The newest change that a toast has announced.
    last_announced: Signal<Option<ChangeId>>,
    /// Whether an undo or a redo is under way.
    is_reversing: Signal<bool>,
    book: Book,
}

impl Toaster {
    /// Shows a message that fades.
    pub fn inform(self, text: String) {
        self.show(text, None);
    }

    /// Shows an error until the user dismisses it.
    pub fn fail(self, error: &impl ToString) {
        self.replace_toast(sentence(error), true, None);
    }

    /// Announces the change just made, in better words than its label, and offers to undo it.
    pub fn announce_change(self, text: String) {
        self.spawn(async move {
            let undo = self.book.api().undoable().await.ok().and_then(|undoable| undoable.undo);
            self.show(text, undo.map(|change| Offer::undo(change.id)));
        });
    }

    /// Runs an export, and reports its outcome.
    pub async fn save_export(self, export: Export) {
        let noun = export.noun();
        match self.book.device().save_export(export).await {
            Ok(Some(done)) => {
                let place = done.place.map(|place| format!(" to {place}")).unwrap_or_default();
                self.inform(format!("Exported {}{place}.", counted(done.count, noun)));
            }
            Ok(None) => {}
            Err(error) => self.fail(&error),
        }
    }

    /// Undoes or redoes this user's last change.
    pub fn reverse_last(self, direction: Direction) {
        self.start_reversing(None, direction);
    }

    /// Starts an undo or a redo, unless one is under way.
    fn start_reversing(mut self, expected: Option<ChangeId>, direction: Direction) {
        let was_reversing = self.is_reversing.replace(true);
        if was_reversing {
            return;
        }
        let api = self.book.api();
        self.spawn(async move {
            if let Err(error) = self.undo_or_redo(api, expected, direction).await {
                self.fail(&error);
            }
            self.is_reversing.set(false);
        });
    }

    /// Undoes or redoes the last change, unless that is not the `expected` one.
    async fn undo_or_redo(
        self,
        api: api::Api,
        expected: Option<ChangeId>,
        direction: Direction,
    ) -> api::Result<()> {
        let (verb, participle) = match direction {
            Direction::Undo => ("undo", "Undone"),
            Direction::Redo => ("redo", "Redone"),
        };
        let last = api.undoable().await?.pick(direction.is_redo());
        let Some(UndoStep { id, label }) =
            last.filter(|last| expected.is_none_or(|id| id == last.id))
        else {
            self.inform(format!("There is nothing to {verb}."));
            return Ok(());
        };
        api.undo_or_redo(id).await?;
        let opposite = direction.opposite();
        let way_back = api.undoable().await?.pick(opposite.is_redo());
        let offer = way_back.map(|change| Offer { change: change.id, direction: opposite });
        self.show(format!("{participle}: {label}."), offer);
        Ok(())
    }

    /// Spawns work that outlives the dialog, row or page that asks for it.
    pub fn spawn(self, work: impl Future<Output = ()> + 'static) {
        dioxus::core::Runtime::current().spawn(self.current.origin_scope(), work);
    }

    fn show(self, text: String, offer: Option<Offer>) {
        self.replace_toast(text, false, offer);
    }

    fn replace_toast(mut self, text: String, is_failure: bool, offer: Option<Offer>) {
        let key = self.current.peek().as_ref().map_or(0, |toast| toast.key + 1);
        let newest = offer.map(|offer| offer.change).max(*self.last_announced.peek());
        self.last_announced.set(newest);
        self.current.set(Some(Toast { key, text, is_failure, offer }));
    }
}

pub fn use_toaster() -> Toaster {
    use_context()
}

/// Provides the [`Toaster`] to its children, and draws the current toast.
#[component]
pub fn Toasts(children: Element) -> Element {
    let book = use_book();
    let toaster = use_context_provider(|| {
        let last_change = book.overview.peek().undoable.undo.as_ref().map(|change| change.id);
        Toaster {
            current: Signal::new(None),
            last_announced: Signal::new(last_change),
            is_reversing: Signal::new(false),
            book,
        }
    });
    let mut current = toaster.current;
    // Announces any change that no page has announced, so that every change offers its undo.
    use_effect(move || {
        if let Some(UndoStep { id, label }) = book.overview.read().undoable.undo.clone()
            && Some(id) > *toaster.last_announced.peek()
            && !*toaster.is_reversing.peek()
            && !current.peek().as_ref().is_some_and(|toast| toast.is_failure)
        {
            toaster.show(format!("Done: {label}."), Some(Offer::undo(id)));
        }
    });
    let reverse_command = move |Offer { change, direction }| {
        Command::new(direction.label(), move || toaster.start_reversing(Some(change), direction))
    };
    let dismiss = move || current.set(None);
    rsx! {
        {children}
        div {
            class: "toasts",
            role: "status",
            for toast in current() {
                div {
                    key: "{toast.key}",
                    class: "toast",
                    "data-failed": toast.is_failure,
                    "data-offer": toast.offer.map(|_| ""),
                    onanimationend: move |_| current.set(None),
                    span { "{toast.text}" }
                    if let Some(offer) = toast.offer {
                        CommandButton {
                            command: reverse_command(offer),
                            "data-variant": "quiet",
                        }
                    }
                    if toast.is_failure {
                        CommandButton {
                            command: Command::new("Dismiss", dismiss).icon(glyphs::CLOSE),
                            icon_only: true,
                            "data-variant": "quiet",
                        }
                    }
                }
            }
        }
    }
}
