//! The router's history on a phone, which joins the router and the web view to the [`BackStack`].

use std::{cell::RefCell, rc::Rc, sync::Arc};

use dioxus::{document::Eval, prelude::*};

use super::back_stack::{BackAction, BackStack};
use crate::device::start_script;

struct PhoneHistory {
    /// The routes to go back through. The last is the one that is shown.
    routes: RefCell<Vec<String>>,
    back_stack: RefCell<BackStack>,
    /// The script that moves the web view's own history, and reports on it.
    web_view: Eval,
    /// Tells the router that the route has changed without its doing.
    notify_router: RefCell<Option<Arc<dyn Fn() + Send + Sync>>>,
}

impl PhoneHistory {
    /// Brings the web view's history to the depth that the routes and open dialogs call for.
    fn sync_web_view(&self) {
        let mut back_stack = self.back_stack.borrow_mut();
        back_stack.pages = self.routes.borrow().len().saturating_sub(1);
        while let Some(command) = back_stack.next_command() {
            let _ = self.web_view.send(command);
        }
    }

    /// Does what the user's Back meant.
    fn perform(&self, action: BackAction) {
        if let Some(command) = action.command() {
            let _ = self.web_view.send(command);
        }
        if action == BackAction::PreviousPage {
            self.go_back();
            if let Some(notify_router) = &*self.notify_router.borrow() {
                notify_router();
            }
        }
    }
}

impl History for PhoneHistory {
    fn current_route(&self) -> String {
        self.routes.borrow().last().cloned().unwrap_or_default()
    }

    fn can_go_back(&self) -> bool {
        self.routes.borrow().len() > 1
    }

    fn go_back(&self) {
        if self.can_go_back() {
            self.routes.borrow_mut().pop();
        }
        self.sync_web_view();
    }

    fn can_go_forward(&self) -> bool {
        false
    }

    fn go_forward(&self) {}

    fn push(&self, route: String) {
        if route != self.current_route() {
            self.routes.borrow_mut().push(route);
            self.sync_web_view();
        }
    }

    fn replace(&self, route: String) {
        if let Some(current) = self.routes.borrow_mut().last_mut() {
            *current = route;
        }
    }

    fn updater(&self, callback: Arc<dyn Fn() + Send + Sync>) {
        self.notify_router.replace(Some(callback));
    }
}

/// Gives the router below this component a history that the phone's Back button walks.
pub fn use_phone_history() {
    use_context_provider(|| {
        let web_view = start_script(include_str!("../../../assets/window/back.js"));
        let history = Rc::new(PhoneHistory {
            routes: RefCell::new(vec!["/".to_owned()]),
            back_stack: RefCell::default(),
            web_view,
            notify_router: RefCell::default(),
        });
        spawn(follow_web_view(history.clone()));
        history as Rc<dyn History>
    });
}

async fn follow_web_view(history: Rc<PhoneHistory>) {
    let mut web_view = history.web_view;
    while let Ok(event) = web_view.recv().await {
        let action = history.back_stack.borrow_mut().handle(event);
        if let Some(action) = action {
            history.perform(action);
        }
        history.sync_web_view();
    }
}
