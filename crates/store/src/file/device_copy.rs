//! What this device last saved to a book, kept elsewhere in case the book's file is replaced.

use std::{
    fs::{self, File, TryLockError},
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

use super::{backups, sidecar, wal};
use crate::error::Result;

const RECORD_FILE: &str = "record.json";
const COPY_FILE: &str = "latest.db";
/// How many bytes of the hash of a book's path make the name of its folder on the device.
const FOLDER_NAME_BYTES: usize = 8;
const LOCK_POLL_INTERVAL: Duration = Duration::from_millis(10);

/// A revision, and the random number that the book stamped it with.
type StampedRevision = (i64, i64);

/// What the device remembers about one book. It is saved as JSON in [`RECORD_FILE`], so renaming a
/// field loses its value.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct DeviceRecord {
    /// The book's path.
    book: String,
    /// The last revision that this device saved.
    latest: Option<StampedRevision>,
    /// The revision that [`COPY_FILE`] holds.
    copied: Option<StampedRevision>,
    /// Whether the user has been warned that the book is synced or remote.
    is_warned: bool,
    notices: Vec<Notice>,
}

/// This device's folder for one book, with a record of its last change and a copy of it.
pub struct DeviceCopy {
    book: PathBuf,
    /// With no folder, nothing is remembered.
    folder: Option<PathBuf>,
    /// The notices that have arisen in this process.
    fresh_notices: Mutex<Vec<Notice>>,
}

/// The right to change a [`DeviceCopy`], which one program has at a time.
pub struct DeviceCopyGuard<'a> {
    owner: &'a DeviceCopy,
    record: DeviceRecord,
    _lock: Option<File>,
}

impl DeviceCopy {
    pub fn new(book: &Path, state_folder: Option<&Path>) -> Self {
        let name = folder_name(book);
        let folder = state_folder.map(|state| match fs::create_dir_all(state) {
            Ok(()) => state.join("books").join(&name),
            // A service's user may have no home.
            Err(_) => sidecar::backups_folder(book).join(".device").join(&name),
        });
        Self { book: book.to_owned(), folder, fresh_notices: Mutex::default() }
    }

    fn copy_path(&self) -> Option<PathBuf> {
        Some(self.folder.as_ref()?.join(COPY_FILE))
    }

    fn record(&self) -> DeviceRecord {
        self.folder.as_deref().map(read_record).unwrap_or_default()
    }

    /// Whether this device has a folder for the book yet.
    pub fn exists(&self) -> bool {
        self.folder.as_deref().is_some_and(Path::exists)
    }

    /// The notices that no one has dismissed.
    pub fn notices(&self) -> Vec<Notice> {
        self.record().notices
    }

    pub fn take_fresh_notices(&self) -> Vec<Notice> {
        std::mem::take(&mut self.fresh_notices.lock().unwrap_or_else(PoisonError::into_inner))
    }

    /// Waits until no other program is changing the copy.
    pub async fn lock(&self) -> DeviceCopyGuard<'_> {
        if !self.exists()
            && let Some(all_books) = self.folder.as_deref().and_then(Path::parent)
        {
            forget_deleted_books(all_books);
        }
        let lock = self.folder.as_deref().and_then(|folder| {
            make_private_folder(folder).ok()?;
            File::create(folder.join("lock")).ok()
        });
        while let Some(Err(TryLockError::WouldBlock)) = lock.as_ref().map(File::try_lock) {
            tokio::time::sleep(LOCK_POLL_INTERVAL).await;
        }
        DeviceCopyGuard { owner: self, record: self.record(), _lock: lock }
    }
}

impl DeviceCopyGuard<'_> {
    /// Records the book's last change, and either copies the book or deletes the outdated copy.
    pub async fn update(&mut self, book: &mut SqliteConnection, with_copy: bool) -> Result<()> {
        let sql = "SELECT revision, stamp FROM stamps ORDER BY revision DESC LIMIT 1";
        let latest = sqlx::query_as(sql).fetch_optional(&mut *book).await?;
        if latest.is_none() {
            return Ok(());
        }
        let Some(copy) = self.owner.copy_path() else { return Ok(()) };
        self.record.latest = latest;
        self.save();
        if self.record.copied != latest {
            if with_copy {
                backups::copy_from(book, &copy).await?;
                self.record.copied = latest;
            } else {
                let _ = fs::remove_file(copy);
                self.record.copied = None;
            }
            self.save();
        }
        Ok(())
    }

    /// Whether the book lacks the last change that this device recorded.
    pub async fn has_diverged(&self, book: &mut SqliteConnection) -> Result<bool> {
        let Some((revision, stamp)) = self.record.latest else { return Ok(false) };
        let sql = "SELECT NOT EXISTS (SELECT 1 FROM stamps WHERE revision = ? AND stamp = ?)";
        Ok(sqlx::query_scalar(sql).bind(revision).bind(stamp).fetch_one(book).await?)
    }

    /// Puts this device's copy among the book's backups, and leaves a notice.
    pub fn move_to_backups(&mut self) {
        let latest = self.record.latest.take();
        let copied = self.record.copied.take();
        let kept = match self.owner.copy_path() {
            Some(copy) if copied.is_some() && copy.exists() => {
                Some(preserve_copy(copy, &self.owner.book))
            }
            _ => None,
        };
        tracing::warn!("the book's file was replaced; a copy is kept: {}", kept.is_some());
        self.add_notice(Notice::replaced(kept.as_deref(), copied == latest));
    }

    /// Puts another file's write-ahead log among the book's backups, and leaves a notice.
    pub fn set_log_aside(&mut self) -> Result<()> {
        let kept = backups::unused_path(&self.owner.book, "replaced")?.with_extension("old-log");
        wal::set_aside(&self.owner.book, &kept)?;
        tracing::warn!("the write-ahead log was not the book's own, and was set aside");
        self.add_notice(Notice::wal_set_aside(&kept));
        Ok(())
    }

    /// Leaves a notice the first time that the book is found in a synced or remote folder.
    pub fn warn_once(&mut self, placement: Placement) {
        let notice = match placement {
            Placement::Local => return,
            Placement::Synced(service) => Notice::synced(service),
            Placement::Remote => Notice::remote(),
        };
        if !self.record.is_warned {
            self.record.is_warned = true;
            self.add_notice(notice);
        }
    }

    pub fn dismiss(&mut self, notice: &Notice) {
        self.record.notices.retain(|other| other != notice);
        self.save();
    }

    /// Forgets an earlier book, when a new one is made at the same path.
    pub fn reset(&mut self) {
        self.record = DeviceRecord::default();
        if let Some(copy) = self.owner.copy_path() {
            let _ = fs::remove_file(copy);
        }
        self.save();
    }

    fn add_notice(&mut self, notice: Notice) {
        let fresh = &self.owner.fresh_notices;
        fresh.lock().unwrap_or_else(PoisonError::into_inner).push(notice.clone());
        self.record.notices.push(notice);
        self.save();
    }

    /// Writes the record. A failure is only logged, since the book must stay usable.
    fn save(&mut self) {
        let Some(folder) = &self.owner.folder else { return };
        self.record.book = self.owner.book.to_string_lossy().into_owned();
        if let Err(error) = write_record(folder, &self.record) {
            tracing::error!("this device's record of the book was not saved: {}", error.kind());
        }
    }
}

/// A hash of the book's real path. The book's file need not exist yet.
fn folder_name(book: &Path) -> String {
    let in_real_folder = || Some(book.parent()?.canonicalize().ok()?.join(book.file_name()?));
    let path =
        fs::canonicalize(book).ok().or_else(in_real_folder).unwrap_or_else(|| book.to_owned());
    let digest = Sha256::digest(path.as_os_str().as_encoded_bytes());
    digest.iter().take(FOLDER_NAME_BYTES).map(|byte| format!("{byte:02x}")).collect()
}

/// Moves a copy to where the next one will not overwrite it, and returns where it now is.
fn preserve_copy(copy: PathBuf, book: &Path) -> PathBuf {
    if let Ok(backup) = backups::unused_path(book, "replaced")
        && backups::move_file(&copy, &backup).is_ok()
    {
        return backup;
    }
    // The book's folder cannot be written to, so the copy stays on the device under another name.
    let renamed = copy.with_file_name(format!("replaced-{}.db", uuid::Uuid::new_v4()));
    if fs::rename(&copy, &renamed).is_ok() { renamed } else { copy }
}

fn read_record(folder: &Path) -> DeviceRecord {
    let text = fs::read(folder.join(RECORD_FILE)).unwrap_or_default();
    serde_json::from_slice(&text).unwrap_or_default()
}

fn write_record(folder: &Path, record: &DeviceRecord) -> std::io::Result<()> {
    let mut temporary = tempfile::NamedTempFile::new_in(folder)?;
    temporary.write_all(&serde_json::to_vec(record)?)?;
    temporary.as_file().sync_all()?;
    temporary.persist(folder.join(RECORD_FILE))?;
    Ok(())
}

fn make_private_folder(folder: &Path) -> std::io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

/// Removes the folders of books that were deleted, so that no copy outlives its book.
fn forget_deleted_books(all_books: &Path) {
    let Ok(entries) = fs::read_dir(all_books) else { return };
    for entry in entries.flatten() {
        let folder = entry.path();
        let DeviceRecord { book, notices, .. } = read_record(&folder);
        // A path that was not valid Unicode cannot be looked for.
        let is_path_known = !book.is_empty() && !book.contains(char::REPLACEMENT_CHARACTER);
        if is_path_known && notices.is_empty() && matches!(fs::exists(book), Ok(false)) {
            let _ = fs::remove_dir_all(folder);
        }
    }
}
