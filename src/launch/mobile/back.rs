//! Joins the router and the web view to the [`Trail`].

use std::{cell::RefCell, rc::Rc, sync::Arc};

use dioxus::{document::Eval, prelude::*};

use super::trail::{Step, Trail};
use crate::device::start_script;

struct PhoneHistory {
    /// The last is the one that is shown.
    routes: RefCell<Vec<String>>,
    trail: RefCell<Trail>,
    view: Eval,
    tell_router: RefCell<Option<Arc<dyn Fn() + Send + Sync>>>,
}

impl PhoneHistory {
    fn give_orders(&self) {
        let mut trail = self.trail.borrow_mut();
        trail.pages = self.routes.borrow().len().saturating_sub(1);
        std::iter::from_fn(|| trail.order()).for_each(|order| drop(self.view.send(order)));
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
        self.give_orders();
    }

    fn can_go_forward(&self) -> bool {
        false
    }

    fn go_forward(&self) {}

    fn push(&self, route: String) {
        if route != self.current_route() {
            self.routes.borrow_mut().push(route);
            self.give_orders();
        }
    }

    fn replace(&self, route: String) {
        self.routes.borrow_mut().last_mut().into_iter().for_each(|last| last.clone_from(&route));
    }

    fn updater(&self, callback: Arc<dyn Fn() + Send + Sync>) {
        self.tell_router.replace(Some(callback));
    }
}

/// Gives the router below a history that Back walks.
pub fn use_back() {
    use_context_provider(|| {
        let mut view = start_script(include_str!("../../../assets/window/back.js"));
        let history = Rc::new(PhoneHistory {
            routes: RefCell::new(vec!["/".to_owned()]),
            trail: RefCell::default(),
            view,
            tell_router: RefCell::default(),
        });
        let follower = history.clone();
        spawn(async move {
            while let Ok(news) = view.recv().await {
                let step = follower.trail.borrow_mut().hear(news);
                step.iter().filter_map(Step::order).for_each(|order| drop(view.send(order)));
                if step == Some(Step::PreviousPage) {
                    follower.go_back();
                    follower.tell_router.borrow().iter().for_each(|tell| tell());
                }
                follower.give_orders();
            }
        });
        history as Rc<dyn History>
    });
}
