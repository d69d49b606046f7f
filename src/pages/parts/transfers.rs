//! Files on their way, one at a time, with their progress and the question of a name that is taken.

use std::collections::VecDeque;

use dioxus::{html::FileData, prelude::*};

use super::{Toaster, unsaved::use_unsaved_while, use_toaster};
use crate::{
    api::{
        Load, RequestId, pause, {self},
    },
    controls::{Command, CommandButton, Dialog},
    model::{Bin, FileName, FilePath, List, OnTaken, RecordId, file_size, text::counted},
    pages::book::{Book, use_book},
};

#[derive(Clone)]
pub enum Thing {
    /// One that the user has chosen or dropped.
    File(FileData),
    Copy(FilePath),
    Move(FilePath),
}

impl Thing {
    fn name(&self) -> String {
        match self {
            // The desktop's `name` panics on a drive.
            Self::File(file) => {
                file.path().file_name().unwrap_or_default().to_string_lossy().into_owned()
            }
            Self::Copy(path) | Self::Move(path) => path.name(),
        }
    }
}

#[derive(Clone, PartialEq)]
pub enum Goal {
    Folder(FilePath),
    /// The record's own folder, with a link.
    Record(List, RecordId),
}

#[derive(Clone, PartialEq)]
struct Current {
    name: String,
    job: RequestId,
    bytes: (u64, u64),
    /// Whether it waits to be told what to do about its name.
    is_asking: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub struct Transfers {
    book: Book,
    toaster: Toaster,
    waiting: Signal<VecDeque<(Thing, Goal)>>,
    current: Signal<Option<Current>>,
    /// `Ask` stands for passing the file over.
    answer: Signal<Option<OnTaken>>,
    is_for_all: Signal<bool>,
    is_stopping: Signal<bool>,
    is_running: Signal<bool>,
    rounds: Signal<u32>,
    /// The last thing that was moved, from and to.
    pub moved: Signal<Option<(FilePath, FilePath)>>,
}

pub fn use_transfers() -> Transfers {
    use_context()
}

impl Transfers {
    pub fn are_allowed(self) -> bool {
        self.book.overview.read().bin.is_some()
    }

    /// Rises whenever all is done.
    pub fn rounds(self) -> u32 {
        self.rounds.cloned()
    }

    pub fn add_files(self, files: Vec<FileData>, goal: Goal) {
        self.add(files.into_iter().map(Thing::File).collect(), goal);
    }

    pub fn add(mut self, things: Vec<Thing>, goal: Goal) {
        if !things.is_empty() && !self.are_allowed() {
            self.rounds += 1;
            return self
                .toaster
                .fail(&"this server takes no files; start it with --files and --files-writable");
        }
        self.waiting.write().extend(things.into_iter().map(|thing| (thing, goal.clone())));
        if !self.is_running.replace(true) {
            self.toaster.spawn(self.run());
        }
    }

    pub fn delete(mut self, paths: Vec<FilePath>) {
        self.toaster.spawn(async move {
            let (mut done, mut failure) = (0, None);
            for path in &paths {
                match self.book.api().delete_file(path.clone()).await {
                    Ok(()) => done += 1,
                    Err(error) => {
                        failure =
                            failure.or(Some(format!("{} was not deleted: {error}", path.name())))
                    }
                }
            }
            let place = if self.book.overview.peek().bin == Some(Bin::Own) {
                "Deleted files"
            } else {
                "the trash"
            };
            self.finish(
                failure,
                (done > 0).then(|| format!("Moved {} to {place}.", counted(done, "item"))),
            );
            self.rounds += 1;
        });
    }

    fn finish(self, failure: Option<String>, done: Option<String>) {
        match (failure, done) {
            (Some(failure), Some(done)) => self.toaster.fail(&format!("{done} {failure}")),
            (Some(failure), None) => self.toaster.fail(&failure),
            (None, done) => done.into_iter().for_each(|done| self.toaster.say(done)),
        }
    }

    async fn run(mut self) {
        let (mut done, mut failures, mut last) = (0, Vec::new(), None);
        while let Some((thing, goal)) = self.waiting.with_mut(VecDeque::pop_front) {
            let job = RequestId::random();
            self.current.set(Some(Current {
                name: thing.name(),
                job,
                bytes: (0, 0),
                is_asking: false,
            }));
            match self.put(&thing, goal, job).await {
                Ok(Some(path)) => (done, last) = (done + 1, path.parent()),
                Err(error) if !self.is_stopping.cloned() => {
                    failures.push(format!("{}: {error}", thing.name()))
                }
                _ => {}
            }
            self.is_stopping.set(false);
        }
        let failure = failures
            .first()
            .map(|first| format!("{} not done. {first}", counted(failures.len() as u64, "item")));
        self.finish(
            failure,
            last.map(|folder| format!("Put {} in {}.", counted(done, "item"), folder.name())),
        );
        self.current.set(None);
        self.answer.set(None);
        self.is_for_all.set(false);
        self.is_running.set(false);
        self.rounds += 1;
    }

    async fn put(
        mut self,
        thing: &Thing,
        goal: Goal,
        job: RequestId,
    ) -> api::Result<Option<FilePath>> {
        let api = self.book.api();
        let folder = match &goal {
            Goal::Folder(folder) => folder.clone(),
            Goal::Record(list, id) => api.record_folder(*list, *id).await?,
        };
        let mut on_taken = OnTaken::Ask;
        let load = match thing.clone() {
            Thing::Copy(path) => Load::Copy(path),
            Thing::Move(path) => Load::Move(path),
            Thing::File(file) => {
                // Asked before a long upload, and not after it.
                if api
                    .file_entry(folder.join(FileName::from_bytes(thing.name().as_bytes())))
                    .await
                    .is_ok()
                {
                    let Some(answer) = self.ask().await else { return Ok(None) };
                    on_taken = answer;
                }
                self.current.write().iter_mut().for_each(|current| current.bytes.1 = file.size());
                Load::Staged(self.book.device().receive(file, job).await?)
            }
        };
        while !self.is_stopping.cloned() {
            if let Some(path) = api.put_file(load.clone(), folder.clone(), on_taken, job).await? {
                if let Goal::Record(list, id) = goal {
                    api.link(path.clone(), list, id).await?;
                }
                if let Load::Move(old) = load {
                    self.moved.set(Some((old, path.clone())));
                }
                return Ok(Some(path));
            }
            let Some(answer) = self.ask().await else { break };
            on_taken = answer;
        }
        Ok(None)
    }

    async fn ask(mut self) -> Option<OnTaken> {
        if !self.is_for_all.cloned() {
            self.answer.set(None);
        }
        let mut current = self.current;
        let mut show = move |is_asking| {
            current.write().iter_mut().for_each(|current| current.is_asking = is_asking)
        };
        show(self.answer.peek().is_none());
        while self.answer.peek().is_none() && !self.is_stopping.cloned() {
            pause(30).await;
        }
        show(false);
        self.answer.cloned().filter(|answer| *answer != OnTaken::Ask)
    }

    fn stop(mut self) {
        self.waiting.take();
        self.is_for_all.set(false);
        self.is_stopping.set(true);
    }
}

/// Provides [`Transfers`] to all within it, so that they go on when the page is left.
#[component]
pub fn TransferQueue(children: Element) -> Element {
    let (book, toaster) = (use_book(), use_toaster());
    let transfers = use_context_provider(|| Transfers {
        book,
        toaster,
        waiting: Signal::default(),
        current: Signal::default(),
        answer: Signal::default(),
        is_for_all: Signal::default(),
        is_stopping: Signal::default(),
        is_running: Signal::default(),
        rounds: Signal::default(),
        moved: Signal::default(),
    });
    rsx! {
        {children}
        if transfers.is_running.cloned() {
            Progress {}
        }
    }
}

#[component]
fn Progress() -> Element {
    let mut transfers = use_transfers();
    use_unsaved_while(true);
    use_future(move || async move {
        loop {
            pause(200).await;
            let Some(job) = transfers.current.peek().as_ref().map(|current| current.job) else {
                continue;
            };
            let told = transfers.book.api().follow_job(job, transfers.is_stopping.cloned()).await;
            if let (Ok(Some((done, planned))), Some(current)) =
                (told, transfers.current.write().as_mut().filter(|current| current.job == job))
            {
                current.bytes = (done, planned.max(current.bytes.1));
            }
        }
    });
    let Some(Current { name, bytes: (done, all), is_asking, .. }) = transfers.current.cloned()
    else {
        return rsx! {};
    };
    let more = transfers.waiting.read().len() as u64;
    let answer = |label, answer| Command::new(label, move || transfers.answer.set(Some(answer)));
    rsx! {
        section { class: "transfers", aria_label: "Files on their way",
            label {
                strong { "{name}" }
                span {
                    if all > 0 { "{file_size(done)} of {file_size(all)}" }
                    if more > 0 { " · {more} more" }
                }
                progress { value: (all > 0).then_some(done), max: all.max(1) }
            }
            CommandButton { command: Command::new("Cancel", move || transfers.stop()) }
        }
        if is_asking {
            Dialog { title: "{name} is already there", on_close: move |()| transfers.stop(),
                div { class: "form",
                    div { class: "form-body",
                        p { "If you replace it, the old one can be put back from the trash." }
                        if more > 0 {
                            label { class: "check",
                                input { r#type: "checkbox", onchange: move |event| transfers.is_for_all.set(event.checked()) }
                                "Do the same for the others"
                            }
                        }
                    }
                    div { class: "form-foot",
                        CommandButton { command: answer("Skip", OnTaken::Ask) }
                        CommandButton { command: answer("Replace", OnTaken::Replace) }
                        CommandButton { command: answer("Keep both", OnTaken::KeepBoth), "data-variant": "primary", "data-autofocus": "" }
                    }
                }
            }
        }
    }
}
