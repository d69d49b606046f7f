//! Opening books beside the window, which shows how far that has come or why it failed.

use std::{
    path::{Path, PathBuf},
    rc::Rc,
    sync::Arc,
    time::Duration,
};

use dioxus::{history::MemoryHistory, prelude::*};
use futures_util::future::BoxFuture;
use tokio::{
    runtime::Handle,
    sync::{Mutex, watch},
    time::timeout,
};

use crate::{
    api::{
        Api, {self},
    },
    controls::Command,
    device::Device,
    model::{Backup, Upgrade},
    pages::{BookName, Failure, Upgrading},
};

pub type Report = Box<dyn Fn(Upgrade) + Send + Sync>;
type Open = dyn Fn(PathBuf, Report) -> BoxFuture<'static, api::Result<Device>> + Send + Sync;

#[derive(Clone)]
pub enum Wish {
    /// Makes the book if there is none.
    Start,
    #[cfg_attr(not(feature = "desktop"), expect(dead_code, reason = "a phone has one book"))]
    Existing,
    /// Puts the backup with this name in its place first.
    Restore(String),
}

#[derive(Clone)]
pub enum State {
    Starting,
    Upgrading(Upgrade),
    Open(Device),
    Failed(String, Vec<Backup>),
}

#[derive(Clone)]
pub struct Opening {
    /// Rises with each attempt.
    number: u64,
    pub path: PathBuf,
    wish: Wish,
    pub state: State,
}

/// Holds the window's one book.
#[derive(Clone)]
pub struct Opener {
    opening: watch::Sender<Opening>,
    open: Arc<Open>,
    runtime: Handle,
    turn: Arc<Mutex<()>>,
}

impl Opener {
    /// Returns once the book is open, has failed to, or turns out to need an upgrade, which then goes on.
    pub fn start(
        runtime: &Handle,
        path: PathBuf,
        wish: Wish,
        open: impl Fn(PathBuf, Report) -> BoxFuture<'static, api::Result<Device>>
        + Send
        + Sync
        + 'static,
    ) -> Self {
        let first =
            Opening { number: 0, path: path.clone(), wish: wish.clone(), state: State::Starting };
        let (opening, mut news) = watch::channel(first);
        let opener =
            Self { opening, open: Arc::new(open), runtime: runtime.clone(), turn: Arc::default() };
        opener.open(path, wish);
        drop(runtime.block_on(news.wait_for(|now| !matches!(now.state, State::Starting))));
        opener
    }

    pub fn now(&self) -> Opening {
        self.opening.borrow().clone()
    }

    /// Closes the book that is open, and opens this one.
    pub fn open(&self, path: PathBuf, wish: Wish) {
        let opener = self.clone();
        self.runtime.spawn(async move {
            let _turn = opener.turn.lock().await;
            let (number, state) = (opener.now().number + 1, State::Starting);
            let old = opener.opening.send_replace(Opening {
                number,
                path: path.clone(),
                wish: wish.clone(),
                state,
            });
            close(old.state).await;
            let state = match opener.fulfil(&path, wish).await {
                Ok(device) => {
                    tokio::spawn(device.api().keep());
                    State::Open(device)
                }
                Err(error) => State::Failed(error.to_string(), Api::backups_to_restore(&path)),
            };
            opener.opening.send_modify(|opening| opening.state = state);
        });
    }

    async fn fulfil(&self, path: &Path, wish: Wish) -> api::Result<Device> {
        match wish {
            Wish::Restore(name) => drop(Api::restore_named(path, &name).await?),
            Wish::Existing if !path.exists() => {
                let reason = "it may have been moved, or be on a drive that is not connected";
                return Err(api::Error::Failed(format!(
                    "there is no book at {}; {reason}",
                    path.display()
                )));
            }
            Wish::Start | Wish::Existing => {}
        }
        let opening = self.opening.clone();
        let report = move |step| opening.send_modify(|now| now.state = State::Upgrading(step));
        (self.open)(path.to_owned(), Box::new(report)).await
    }

    /// For the way out. An upgrade that is still under way is given up, and leaves the book as it was.
    pub fn close(&self) {
        self.runtime.block_on(close(self.now().state));
    }
}

async fn close(state: State) {
    if let State::Open(device) = state {
        // A read of the page's may still hold a connection; the log is safe to leave then.
        let _ = timeout(Duration::from_secs(5), device.api().close()).await;
    }
}

/// Follows the [`Opener`] that is in the context.
pub fn use_opening() -> Signal<Opening> {
    let opener: Opener = use_context();
    let mut news = use_hook(|| opener.opening.subscribe());
    let mut opening = use_signal(|| news.borrow_and_update().clone());
    use_hook(|| {
        spawn(async move {
            while news.changed().await.is_ok() {
                opening.set(news.borrow_and_update().clone());
            }
        })
    });
    opening
}

/// Draws the root component that is in the context, anew for each book. `others` are ways to another book.
#[component]
pub fn WhenOpen(opening: Signal<Opening>, others: Vec<Command>) -> Element {
    rsx! {
        for number in [opening.read().number] {
            Attempt { key: "{number}", opening, others: others.clone() }
        }
    }
}

#[component]
fn Attempt(opening: Signal<Opening>, others: Vec<Command>) -> Element {
    let (opener, Opening { path, wish, state, .. }) = (use_context::<Opener>(), opening());
    use_context_provider(|| BookName(path.file_name().unwrap_or_default().display().to_string()));
    use_context_provider(|| Rc::new(MemoryHistory::default()) as Rc<dyn History>);
    let again = use_callback(move |wish| opener.open(path.clone(), wish));
    match state {
        State::Starting => rsx! {},
        State::Upgrading(step) => rsx! { Upgrading { step } },
        State::Failed(reason, backups) => {
            let retry = Command::new("Try again", move || again(wish.clone()));
            let commands = [retry].into_iter().chain(others).collect::<Vec<_>>();
            rsx! { Failure { reason, backups, commands, on_restore: move |name| again(Wish::Restore(name)) } }
        }
        State::Open(device) => {
            provide_context(device);
            rsx! { Root {} }
        }
    }
}

#[component]
fn Root() -> Element {
    use_context::<fn() -> Element>()()
}
