//! How an owner says no to a change that a control has asked for.

use std::{cell::RefCell, rc::Rc};

use futures_channel::oneshot;

/// The control waits until this is used, or until its last clone is dropped, which means yes.
#[derive(Clone, Default)]
pub struct Refusal(Rc<RefCell<Option<oneshot::Sender<String>>>>);

impl Refusal {
    /// With the wait for it, which ends in the reason if there is one.
    pub fn new() -> (Self, impl Future<Output = Option<String>>) {
        let (sender, reason) = oneshot::channel();
        (Self(Rc::new(RefCell::new(Some(sender)))), async { reason.await.ok() })
    }

    pub fn is_awaited(&self) -> bool {
        self.0.borrow().as_ref().is_some_and(|control| !control.is_canceled())
    }

    pub fn refuse(&self, reason: String) {
        if let Some(control) = self.0.take() {
            let _ = control.send(reason);
        }
    }
}

impl PartialEq for Refusal {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}
