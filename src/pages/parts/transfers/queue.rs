//! The queue of files to upload, copy or move. They go one at a time.

use std::collections::VecDeque;

use dioxus::{html::FileData, prelude::*};

use crate::{
    api::{self, RequestId, TransferSource, pause},
    model::{Bin, FileName, FilePath, List, OnNameConflict, RecordId, text::counted},
    pages::{book::Book, parts::Toaster},
};

/// How often a transfer checks whether the user has said what to do about a name that is taken.
const ANSWER_POLL_MS: u32 = 30;

/// A file or folder to transfer.
#[derive(Clone)]
pub enum TransferItem {
    /// A file that the user has chosen or dropped.
    File(FileData),
    Copy(FilePath),
    Move(FilePath),
}

impl TransferItem {
    fn name(&self) -> String {
        match self {
            // On the desktop, `FileData::name` panics if the path is a drive.
            Self::File(file) => {
                file.path().file_name().unwrap_or_default().to_string_lossy().into_owned()
            }
            Self::Copy(path) | Self::Move(path) => path.name(),
        }
    }
}

/// Where a transfer puts its file.
#[derive(Clone, PartialEq)]
pub enum Destination {
    Folder(FilePath),
    /// A record's own folder. The file is also linked to the record.
    Record(List, RecordId),
}

/// The transfer that is under way.
#[derive(Clone, PartialEq)]
pub(super) struct ActiveTransfer {
    pub name: String,
    pub job: RequestId,
    pub bytes_done: u64,
    /// Zero while the size is not known.
    pub bytes_total: u64,
    /// Whether the name is taken, and the transfer waits for the user to say what to do.
    pub is_asking: bool,
}

/// A handle on the queue, which the whole app shares.
#[derive(Clone, Copy, PartialEq)]
pub struct Transfers {
    pub(super) book: Book,
    toaster: Toaster,
    pub(super) waiting: Signal<VecDeque<(TransferItem, Destination)>>,
    pub(super) active: Signal<Option<ActiveTransfer>>,
    /// What the user has chosen to do about a name that is taken. `Ask` means "skip the file".
    pub(super) answer: Signal<Option<OnNameConflict>>,
    /// Whether the answer also holds for the files that are waiting.
    pub(super) answer_is_for_all: Signal<bool>,
    pub(super) is_stopping: Signal<bool>,
    pub(super) is_running: Signal<bool>,
    finished_batches: Signal<u32>,
    /// The old and the new path of the file or folder that was moved last.
    pub moved: Signal<Option<(FilePath, FilePath)>>,
}

pub fn use_transfers() -> Transfers {
    use_context()
}

impl Transfers {
    pub(super) fn new(book: Book, toaster: Toaster) -> Self {
        Self {
            book,
            toaster,
            waiting: Signal::default(),
            active: Signal::default(),
            answer: Signal::default(),
            answer_is_for_all: Signal::default(),
            is_stopping: Signal::default(),
            is_running: Signal::default(),
            finished_batches: Signal::default(),
            moved: Signal::default(),
        }
    }

    /// Whether files may be added, moved and deleted.
    pub fn are_allowed(self) -> bool {
        self.book.overview.read().bin.is_some()
    }

    /// How many batches of transfers or deletions have ended. Read it to reload after each.
    pub fn finished_batches(self) -> u32 {
        self.finished_batches.cloned()
    }

    /// Queues files that the user has chosen or dropped.
    pub fn add_files(self, files: Vec<FileData>, destination: Destination) {
        self.add(files.into_iter().map(TransferItem::File).collect(), destination);
    }

    /// Queues transfers, and starts the queue if it is idle.
    pub fn add(mut self, items: Vec<TransferItem>, destination: Destination) {
        if !items.is_empty() && !self.are_allowed() {
            self.finished_batches += 1;
            let reason = "this server takes no files; start it with --files and --files-writable";
            self.toaster.fail(&reason);
            return;
        }
        self.waiting.write().extend(items.into_iter().map(|item| (item, destination.clone())));
        let was_running = self.is_running.replace(true);
        if !was_running {
            self.toaster.spawn(self.run());
        }
    }

    /// Moves files and folders to the trash, and reports the outcome.
    pub fn delete(mut self, paths: Vec<FilePath>) {
        self.toaster.spawn(async move {
            let mut deleted = 0;
            let mut first_failure = None;
            for path in &paths {
                match self.book.api().delete_file(path.clone()).await {
                    Ok(()) => deleted += 1,
                    Err(error) if first_failure.is_none() => {
                        first_failure = Some(format!("{} was not deleted: {error}", path.name()));
                    }
                    Err(_) => {}
                }
            }
            let has_own_bin = self.book.overview.peek().bin == Some(Bin::Own);
            let bin = if has_own_bin { "Deleted files" } else { "the trash" };
            let success =
                (deleted > 0).then(|| format!("Moved {} to {bin}.", counted(deleted, "item")));
            self.report(first_failure, success);
            self.finished_batches += 1;
        });
    }

    /// Shows the outcome of a batch in one toast.
    fn report(self, failure: Option<String>, success: Option<String>) {
        match (failure, success) {
            (Some(failure), Some(success)) => self.toaster.fail(&format!("{success} {failure}")),
            (Some(failure), None) => self.toaster.fail(&failure),
            (None, Some(success)) => self.toaster.inform(success),
            (None, None) => {}
        }
    }

    /// Works through the queue until it is empty.
    async fn run(mut self) {
        let mut transferred = 0;
        let mut failures = Vec::new();
        let mut last_folder = None;
        while let Some((item, destination)) = self.waiting.with_mut(VecDeque::pop_front) {
            let job = RequestId::random();
            self.active.set(Some(ActiveTransfer {
                name: item.name(),
                job,
                bytes_done: 0,
                bytes_total: 0,
                is_asking: false,
            }));
            match self.transfer(&item, destination, job).await {
                Ok(Some(path)) => {
                    transferred += 1;
                    last_folder = path.parent();
                }
                Err(error) if !self.is_stopping.cloned() => {
                    failures.push(format!("{}: {error}", item.name()));
                }
                _ => {}
            }
            self.is_stopping.set(false);
        }
        let failure = failures
            .first()
            .map(|first| format!("{} not done. {first}", counted(failures.len() as u64, "item")));
        let success = last_folder
            .map(|folder| format!("Put {} in {}.", counted(transferred, "item"), folder.name()));
        self.report(failure, success);
        self.active.set(None);
        self.answer.set(None);
        self.answer_is_for_all.set(false);
        self.is_running.set(false);
        self.finished_batches += 1;
    }

    /// Transfers one item. Returns its new path, or `None` if the user skipped it or cancelled.
    async fn transfer(
        mut self,
        item: &TransferItem,
        destination: Destination,
        job: RequestId,
    ) -> api::Result<Option<FilePath>> {
        let api = self.book.api();
        let folder = match &destination {
            Destination::Folder(folder) => folder.clone(),
            Destination::Record(list, id) => api.record_folder(*list, *id).await?,
        };
        let mut on_name_conflict = OnNameConflict::Ask;
        let source = match item.clone() {
            TransferItem::Copy(path) => TransferSource::Copy(path),
            TransferItem::Move(path) => TransferSource::Move(path),
            TransferItem::File(file) => {
                // Ask about a name that is taken before a long upload, not after it.
                let target = folder.join(FileName::from_bytes(item.name().as_bytes()));
                if api.file_entry(target).await.is_ok() {
                    let Some(answer) = self.ask_about_taken_name().await else { return Ok(None) };
                    on_name_conflict = answer;
                }
                self.update_active(|active| active.bytes_total = file.size());
                TransferSource::Staged(self.book.device().stage_chosen_file(file, job).await?)
            }
        };
        while !self.is_stopping.cloned() {
            if let Some(path) =
                api.put_file(source.clone(), folder.clone(), on_name_conflict, job).await?
            {
                if let Destination::Record(list, id) = destination {
                    api.link(path.clone(), list, id).await?;
                }
                if let TransferSource::Move(old) = source {
                    self.moved.set(Some((old, path.clone())));
                }
                return Ok(Some(path));
            }
            let Some(answer) = self.ask_about_taken_name().await else { break };
            on_name_conflict = answer;
        }
        Ok(None)
    }

    /// Waits for the user's answer, unless an earlier one holds for all files. Returns `None` if
    /// the user skips the file or cancels.
    async fn ask_about_taken_name(mut self) -> Option<OnNameConflict> {
        if !self.answer_is_for_all.cloned() {
            self.answer.set(None);
        }
        let needs_answer = self.answer.peek().is_none();
        self.update_active(|active| active.is_asking = needs_answer);
        while self.answer.peek().is_none() && !self.is_stopping.cloned() {
            pause(ANSWER_POLL_MS).await;
        }
        self.update_active(|active| active.is_asking = false);
        self.answer.cloned().filter(|answer| *answer != OnNameConflict::Ask)
    }

    pub(super) fn update_active(mut self, update: impl FnOnce(&mut ActiveTransfer)) {
        if let Some(active) = self.active.write().as_mut() {
            update(active);
        }
    }

    /// Cancels the active transfer, and all that are waiting.
    pub(super) fn stop(mut self) {
        self.waiting.take();
        self.answer_is_for_all.set(false);
        self.is_stopping.set(true);
    }
}
