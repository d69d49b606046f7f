//! What this device last saved to a book, kept apart from it, in case the book's file is replaced.

use std::{
    fs::{
        File, TryLockError, {self},
    },
    io::Write,
    path::{Path, PathBuf},
    sync::{Mutex, PoisonError},
    time::Duration,
};

use greenroom_model::Notice;
use greenroom_system::volume::Placement;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use sqlx::SqliteConnection;

use super::{Result, backup, wal};

/// A revision, and its stamp.
type Mark = (i64, i64);

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Record {
    book: String,
    latest: Option<Mark>,
    /// What the copy holds.
    copied: Option<Mark>,
    is_warned: bool,
    notices: Vec<Notice>,
}

pub struct Witness {
    book: PathBuf,
    /// With none, nothing is remembered.
    folder: Option<PathBuf>,
    /// The notices that have arisen in this process.
    fresh: Mutex<Vec<Notice>>,
}

/// The right to change the record, which one program has at a time.
pub struct Turn<'a> {
    witness: &'a Witness,
    record: Record,
    _lock: Option<File>,
}

impl Witness {
    pub fn new(book: &Path, state: Option<&Path>) -> Self {
        let real = || Some(book.parent()?.canonicalize().ok()?.join(book.file_name()?));
        let name = fs::canonicalize(book).ok().or_else(real).unwrap_or_else(|| book.to_owned());
        let digest = Sha256::digest(name.as_os_str().as_encoded_bytes());
        let hash: String = digest.iter().take(8).map(|byte| format!("{byte:02x}")).collect();
        let folder = state.map(|state| match fs::create_dir_all(state) {
            Ok(()) => state.join("books").join(&hash),
            // A service's user may have no home.
            Err(_) => backup::folder(book).join(".device").join(&hash),
        });
        Self { book: book.to_owned(), folder, fresh: Mutex::default() }
    }

    fn file(&self, name: &str) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join(name))
    }

    pub fn knows_book(&self) -> bool {
        self.folder.as_deref().is_some_and(Path::exists)
    }

    /// Those that no one has dismissed.
    pub fn notices(&self) -> Vec<Notice> {
        self.folder.as_deref().map(read).unwrap_or_default().notices
    }

    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        std::mem::take(&mut self.fresh.lock().unwrap_or_else(PoisonError::into_inner))
    }

    pub async fn turn(&self) -> Turn<'_> {
        if !self.knows_book() {
            self.folder.as_deref().and_then(Path::parent).into_iter().for_each(forget_gone_books);
        }
        let lock = self.folder.as_deref().and_then(|folder| {
            make_private_folder(folder).and_then(|()| File::create(folder.join("lock"))).ok()
        });
        while let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            tokio::time::sleep(Duration::from_millis(10)).await;
        }
        let record = self.folder.as_deref().map(read).unwrap_or_default();
        Turn { witness: self, record, _lock: lock }
    }
}

impl Turn<'_> {
    /// Notes the book's last change, and keeps a copy of the book or else drops the old one.
    pub async fn note(&mut self, book: &mut SqliteConnection, with_copy: bool) -> Result<()> {
        let sql = "SELECT revision, stamp FROM stamps ORDER BY revision DESC LIMIT 1";
        let latest = sqlx::query_as(sql).fetch_optional(&mut *book).await?;
        let Some(copy) = self.witness.file("latest.db").filter(|_| latest.is_some()) else {
            return Ok(());
        };
        self.record.latest = latest;
        self.save();
        if self.record.copied != latest {
            match with_copy {
                true => backup::copy_from(book, &copy).await?,
                false => drop(fs::remove_file(copy)),
            }
            self.record.copied = latest.filter(|_| with_copy);
            self.save();
        }
        Ok(())
    }

    /// Whether the book lacks what was last noted.
    pub async fn has_parted(&self, book: &mut SqliteConnection) -> Result<bool> {
        let Some((revision, stamp)) = self.record.latest else { return Ok(false) };
        let sql = "SELECT NOT EXISTS (SELECT 1 FROM stamps WHERE revision = ? AND stamp = ?)";
        Ok(sqlx::query_scalar(sql).bind(revision).bind(stamp).fetch_one(book).await?)
    }

    /// Puts this device's version among the backups, and leaves a notice.
    pub fn keep_own_version(&mut self) {
        let (latest, copied) = (self.record.latest.take(), self.record.copied.take());
        let copy = self.witness.file("latest.db").filter(|copy| copied.is_some() && copy.exists());
        let kept = copy.map(|copy| {
            let moved = backup::new_name(&self.witness.book, "replaced")
                .and_then(|kept| backup::move_file(&copy, &kept).map(|()| kept));
            // Where the book's folder takes nothing, it at least makes way for the next copy.
            moved.unwrap_or_else(|_| {
                let kept = copy.with_file_name(format!("replaced-{}.db", uuid::Uuid::new_v4()));
                fs::rename(&copy, &kept).map_or(copy, |()| kept)
            })
        });
        tracing::warn!("the book's file was replaced; a copy is kept: {}", kept.is_some());
        self.tell(Notice::replaced(kept.as_deref(), copied == latest));
    }

    pub fn set_log_aside(&mut self) -> Result<()> {
        let kept = backup::new_name(&self.witness.book, "replaced")?.with_extension("old-log");
        wal::set_aside(&self.witness.book, &kept)?;
        tracing::warn!("the write-ahead log was not the book's own, and was set aside");
        self.tell(Notice::log_set_aside(&kept));
        Ok(())
    }

    pub fn warn_once(&mut self, placement: Placement) {
        let notice = match placement {
            Placement::Local => return,
            Placement::Synced(service) => Notice::synced(service),
            Placement::Remote => Notice::remote(),
        };
        if !std::mem::replace(&mut self.record.is_warned, true) {
            self.tell(notice);
        }
    }

    pub fn dismiss(&mut self, notice: &Notice) {
        self.record.notices.retain(|other| other != notice);
        self.save();
    }

    /// For a new book, where there was an earlier one.
    pub fn start_anew(&mut self) {
        self.record = Record::default();
        self.witness.file("latest.db").into_iter().for_each(|copy| drop(fs::remove_file(copy)));
        self.save();
    }

    fn tell(&mut self, notice: Notice) {
        self.witness.fresh.lock().unwrap_or_else(PoisonError::into_inner).push(notice.clone());
        self.record.notices.push(notice);
        self.save();
    }

    /// The book must stay usable even if this fails.
    fn save(&mut self) {
        let Some(folder) = &self.witness.folder else { return };
        self.record.book = self.witness.book.to_string_lossy().into_owned();
        let saved = tempfile::NamedTempFile::new_in(folder).and_then(|mut draft| {
            draft.write_all(&serde_json::to_vec(&self.record)?)?;
            draft.as_file().sync_all()?;
            Ok(draft.persist(folder.join("record.json"))?)
        });
        if let Err(error) = saved {
            tracing::error!("this device's record of the book was not saved: {}", error.kind());
        }
    }
}

fn read(folder: &Path) -> Record {
    let text = fs::read(folder.join("record.json")).unwrap_or_default();
    serde_json::from_slice(&text).unwrap_or_default()
}

fn make_private_folder(folder: &Path) -> std::io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

/// So that no copy outlives a book that was deleted.
fn forget_gone_books(all: &Path) {
    for folder in fs::read_dir(all).into_iter().flatten().flatten().map(|entry| entry.path()) {
        let Record { book, notices, .. } = read(&folder);
        // A name that is not text cannot be looked for.
        let can_tell = !book.is_empty() && !book.contains(char::REPLACEMENT_CHARACTER);
        if can_tell && notices.is_empty() && fs::exists(book).is_ok_and(|is_there| !is_there) {
            let _ = fs::remove_dir_all(folder);
        }
    }
}
