//! Opening the book beside the window, which shows how far an older format has come.

use dioxus::prelude::*;
use tokio::{runtime::Runtime, sync::watch};

use crate::{
    api::{self, Api},
    model::Upgrade,
    pages::{Failure, Upgrading},
};

#[derive(Clone)]
pub enum State {
    Starting,
    Upgrading(Upgrade),
    Done(api::Result<Api>),
}

pub type Opening = watch::Receiver<State>;

/// Returns once the book is open, has failed to, or turns out to need an upgrade, which then goes on.
pub fn start<Work>(
    runtime: &Runtime,
    open: impl FnOnce(Box<dyn Fn(Upgrade) + Send + Sync>) -> Work,
) -> Opening
where
    Work: Future<Output = api::Result<Api>> + Send + 'static,
{
    let (state, mut opening) = watch::channel(State::Starting);
    let steps = state.clone();
    let work = open(Box::new(move |step| drop(steps.send_replace(State::Upgrading(step)))));
    runtime.spawn(async move {
        let opened = work.await;
        state.send_replace(State::Done(opened.clone()));
        if let Ok(api) = opened {
            api.keep_backing_up().await;
        }
    });
    let _ = runtime.block_on(opening.changed());
    opening
}

/// Draws the root component that is in the context, once the [`Opening`] there has given it a book.
#[component]
pub fn WhenOpen() -> Element {
    let opening: Opening = use_context();
    let mut state = use_signal(|| opening.borrow().clone());
    use_future(move || {
        let mut opening = opening.clone();
        async move {
            while !matches!(*state.peek(), State::Done(_)) && opening.changed().await.is_ok() {
                state.set(opening.borrow_and_update().clone());
            }
        }
    });
    match state() {
        State::Starting => rsx! {},
        State::Upgrading(step) => rsx! { Upgrading { step } },
        State::Done(Err(error)) => rsx! { Failure { reason: error.to_string() } },
        State::Done(Ok(api)) => {
            provide_context(api);
            rsx! { Root {} }
        }
    }
}

#[component]
fn Root() -> Element {
    use_context::<fn() -> Element>()()
}
