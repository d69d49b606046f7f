//! How the app refuses a change that a control has asked it to save.

use std::{cell::RefCell, rc::Rc};

use futures_channel::oneshot;

/// A way to refuse a change. The control waits until `refuse` is called, or until the last clone is
/// dropped, which accepts the change.
#[derive(Clone, Default)]
pub struct Refusal(Rc<RefCell<Option<oneshot::Sender<String>>>>);

impl Refusal {
    /// Makes a refusal, and a future that gives the reason, or `None` if the change is accepted.
    pub fn new() -> (Self, impl Future<Output = Option<String>>) {
        let (sender, reason) = oneshot::channel();
        (Self(Rc::new(RefCell::new(Some(sender)))), async { reason.await.ok() })
    }

    /// Whether the control is still waiting for an answer.
    pub fn is_awaited(&self) -> bool {
        self.0.borrow().as_ref().is_some_and(|sender| !sender.is_canceled())
    }

    pub fn refuse(&self, reason: String) {
        if let Some(sender) = self.0.take() {
            let _ = sender.send(reason);
        }
    }
}

impl PartialEq for Refusal {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
