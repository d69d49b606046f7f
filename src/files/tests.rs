use std::{
    ffi::OsStr,
    fs,
    os::unix::{
        ffi::OsStrExt,
        fs::{PermissionsExt, symlink},
    },
    sync::atomic::Ordering,
    time::Duration,
};

use tempfile::TempDir;

use super::*;
use crate::model::{FileKind, FileName, FilePath, FileSort, FolderQuery, Preview};

/// A folder `shared`, and beside it `private` with a file `secret`.
struct Disk(TempDir, Files);

fn path(text: &str) -> FilePath {
    FilePath::from_escaped(text)
}

fn name(text: &str) -> FileName {
    FileName::typed(text).unwrap()
}

fn query(folder: &str) -> FolderQuery {
    FolderQuery { folder: path(folder), filter: String::new(), hidden: false, sort: Vec::new() }
}

impl Disk {
    /// A name that ends in `/` is a folder; a file holds its own name.
    fn with<S: AsRef<str>>(entries: impl IntoIterator<Item = S>) -> Self {
        let top = tempfile::tempdir().unwrap();
        let shared = top.path().join("shared");
        for folder in [&shared, &top.path().join("private")] {
            fs::create_dir(folder).unwrap();
        }
        fs::write(top.path().join("private/secret"), "secret").unwrap();
        for entry in entries {
            let entry = entry.as_ref();
            if entry.ends_with('/') {
                fs::create_dir_all(shared.join(entry))
            } else {
                fs::write(shared.join(entry), entry)
            }
            .unwrap();
        }
        let files = Files::new(
            Roots::shared(std::slice::from_ref(&shared)).unwrap(),
            &shared.join("books/book.db"),
        );
        Self(top, files)
    }

    fn at(&self, name: impl AsRef<Path>) -> PathBuf {
        self.0.path().join("shared").join(name)
    }

    fn list(&self, query: &FolderQuery) -> Result<Vec<(String, FileKind)>> {
        let (_, entries) = self.1.entries(query, 0..1_000, &Cancel::default())?;
        Ok(entries.into_iter().map(|entry| (entry.path.name(), entry.kind)).collect())
    }

    fn names(&self, query: &FolderQuery) -> Vec<String> {
        self.list(query).unwrap().into_iter().map(|(name, _)| name).collect()
    }

    fn stamp_after(&self, folder: &str, change: impl FnOnce()) -> bool {
        let before = self.1.stamps(&[path(folder)]);
        change();
        (0..3_000).any(|_| {
            std::thread::sleep(Duration::from_millis(10));
            self.1.stamps(&[path(folder)]) != before
        })
    }
}

#[test]
fn folders_come_first_and_numbers_sort_by_size() {
    let disk = Disk::with(["take10.wav", "Take2.wav", "zed/", ".hidden", "Été.txt"]);
    assert_eq!(disk.names(&query("shared")), ["zed", "Été.txt", "Take2.wav", "take10.wav"]);
    let by_size =
        FolderQuery { hidden: true, sort: vec![(FileSort::Size, true)], ..query("shared") };
    assert_eq!(disk.names(&by_size), ["zed", "take10.wav", "Été.txt", "Take2.wav", ".hidden"]);
    assert_eq!(disk.names(&FolderQuery { filter: "ETE".into(), ..query("shared") }), ["Été.txt"]);
}

#[test]
fn opening_a_root_with_a_thousand_subfolders_reads_one_and_watches_one() {
    let disk = Disk::with((0..1_000).map(|number| format!("{number}/inner/")));
    let (files, cancel) = (&disk.1, Cancel::default());
    assert_eq!(files.subfolders(&query("shared"), 0..5_000, &cancel).unwrap().len(), 1_000);
    assert_eq!(disk.names(&query("shared")).len(), 1_000);
    files.entry(&path("shared/7")).unwrap();
    files.stamps(&[path("shared")]);
    assert_eq!((files.folders.reads.load(Ordering::Relaxed), files.folders.watched()), (1, 1));
    files.folders.let_go(Duration::ZERO);
    assert_eq!(files.folders.watched(), 0);
}

#[test]
fn a_reading_that_is_cancelled_stops_and_spoils_no_later_one() {
    let (disk, cancel) = (Disk::with(["a"]), Cancel::default());
    cancel.cancel();
    assert!(disk.1.entries(&query("shared"), 0..9, &cancel).is_err());
    assert_eq!(disk.names(&query("shared")), ["a"]);
}

#[test]
fn a_folder_that_is_slow_to_read_blocks_no_other() {
    let disk = Disk::with(["slow/", "quick/", "quick/a"]);
    let slow = disk.1.roots.real(&path("shared/slow")).unwrap();
    let read_other_meanwhile = || {
        assert_eq!(
            std::thread::scope(|scope| scope
                .spawn(|| disk.names(&query("shared/quick")))
                .join()
                .unwrap()),
            ["a"]
        );
        Ok(Default::default())
    };
    assert!(
        disk.1
            .folders
            .listing(&slow, &disk.1.roots.open(&slow).unwrap(), read_other_meanwhile)
            .is_ok()
    );
}

#[test]
fn circular_and_dangling_links_are_marked_and_links_within_are_followed() {
    let disk = Disk::with(["real/", "real/a"]);
    for (target, link) in [("loop", "loop"), (".", "here"), ("nowhere", "dangling")] {
        symlink(target, disk.at(link)).unwrap();
    }
    symlink(disk.at("real"), disk.at("alias")).unwrap();
    let kinds = |files: &Files, folder: &FilePath| {
        ["dangling", "here", "loop"].map(|link| files.entry(&folder.join(name(link))).unwrap().kind)
    };
    assert_eq!(
        kinds(&disk.1, &path("shared")),
        [FileKind::UnsharedLink, FileKind::CircularLink, FileKind::CircularLink]
    );
    assert_eq!(disk.names(&query("shared/alias")), ["a"]);

    let own = Files::new(Roots::of_this_computer(), Path::new("none"));
    let folder = own.roots.typed(disk.at("").canonicalize().unwrap().to_str().unwrap()).unwrap();
    assert_eq!(kinds(&own, &folder)[0], FileKind::BrokenLink);
}

#[test]
fn nothing_outside_the_roots_is_listed_read_made_or_renamed() {
    let disk = Disk::with(["inner/"]);
    let private = disk.0.path().join("private");
    symlink("../private", disk.at("relative")).unwrap();
    symlink(&private, disk.at("absolute")).unwrap();
    symlink(private.join("secret"), disk.at("file.txt")).unwrap();
    let whole = FileName::from_escaped(private.to_str().unwrap());
    let mut ways: Vec<FilePath> = [
        "shared/../private",
        "shared/inner/../../private",
        "shared/%2E%2E/private",
        "shared/..%2Fprivate",
        "shared/relative",
        "shared/absolute",
        "private",
        "shared/inner%00",
    ]
    .map(path)
    .into();
    ways.extend([path("shared").join(whole.clone()), FilePath(vec![whole])]);
    for folder in ways {
        let (files, secret) = (&disk.1, folder.join(name("secret")));
        let refusals = [
            disk.list(&FolderQuery { folder: folder.clone(), ..query("") }).err(),
            files.entry(&secret).err(),
            files.entry(&folder.join(name("absent"))).err(),
            files.preview(&secret).err(),
            files.rename(&secret, name("taken")).err(),
            files.create_folder(&folder, name("made")).err(),
            files.roots.place(&secret).err(),
        ];
        assert!(
            refusals.iter().all(|refusal| *refusal == Some(FileError::Outside)),
            "{folder}: {refusals:?}"
        );
    }
    assert_eq!(disk.1.open(&path("shared/file.txt")).err(), Some(FileError::Outside));
    assert_eq!(disk.1.entry(&path("shared/file.txt")).unwrap().size, None);
    assert_eq!(
        disk.1.rename(&path("shared/inner"), FileName::from_escaped("..%2Fout")),
        Err(FileError::Outside)
    );
    assert_eq!(
        disk.1.roots.typed(&format!("{}/../private", disk.at("").display())),
        Err(FileError::Outside)
    );
    assert_eq!(
        fs::read_dir(&private).unwrap().map(|entry| entry.unwrap().file_name()).collect::<Vec<_>>(),
        ["secret"]
    );
}

#[test]
fn a_folder_swapped_for_a_link_after_it_was_checked_still_leads_nowhere() {
    let disk = Disk::with(["inner/"]);
    let checked = disk.1.roots.real(&path("shared/inner")).unwrap();
    fs::remove_dir(&checked).unwrap();
    symlink("../private", &checked).unwrap();
    assert!(disk.1.roots.open(&checked).is_err());
}

#[test]
fn an_unreadable_folder_says_so() {
    let disk = Disk::with(["locked/", "locked/a"]);
    fs::set_permissions(disk.at("locked"), fs::Permissions::from_mode(0o000)).unwrap();
    let outcome = std::thread::scope(|scope| {
        let as_a_user = || {
            // Root may read anything, so this one thread gives that up.
            #[cfg(target_os = "linux")]
            {
                let mut capabilities = rustix::thread::capabilities(None).unwrap();
                capabilities.effective = rustix::thread::CapabilitySet::empty();
                rustix::thread::set_capabilities(None, capabilities).unwrap();
            }
            disk.list(&query("shared/locked"))
        };
        scope.spawn(as_a_user).join().unwrap()
    });
    fs::set_permissions(disk.at("locked"), fs::Permissions::from_mode(0o700)).unwrap();
    assert_eq!(outcome, Err(FileError::Denied));
}

#[test]
#[cfg(target_os = "linux")]
fn a_name_that_is_not_utf8_is_shown_opened_and_renamed() {
    let disk = Disk::with::<&str>([]);
    fs::write(disk.at(OsStr::from_bytes(b"caf\xe9 100%.txt")), "menu").unwrap();
    let entry = disk.1.entries(&query("shared"), 0..1, &Cancel::default()).unwrap().1.remove(0);
    assert_eq!(entry.path.name(), "caf\u{fffd} 100%.txt");
    assert_eq!(
        disk.1.preview(&path(&entry.path.escaped())),
        Ok(Preview::Text("menu".into(), false))
    );
    disk.1.rename(&entry.path, name("café.txt")).unwrap();
    assert_eq!(disk.names(&query("shared")), ["café.txt"]);
}

#[test]
fn a_rename_never_overwrites_and_a_bad_name_is_explained() {
    let disk = Disk::with(["a", "b", "full/", "empty/", "books/", "books/book.db"]);
    symlink("nowhere", disk.at("link")).unwrap();
    for (old, new) in [("a", "b"), ("full", "empty"), ("a", "link")] {
        assert_eq!(
            disk.1.rename(&path("shared").join(name(old)), name(new)),
            Err(FileError::Taken)
        );
    }
    assert_eq!(fs::read_to_string(disk.at("b")).unwrap(), "b");
    assert_eq!(disk.1.create_folder(&path("shared"), name("a")), Err(FileError::Taken));
    assert_eq!(disk.1.rename(&path("shared/books"), name("old")), Err(FileError::TheBook));
    for (bad, reason) in [
        (" ", "needed"),
        ("..", "parent"),
        ("a/b", "'/'"),
        ("a\nb", "'\\n'"),
        (&"é".repeat(128), "255 bytes"),
    ] {
        assert!(FileName::typed(bad).unwrap_err().contains(reason), "{bad}");
    }
}

#[test]
fn previews_are_bounded_and_never_open_a_pipe_or_the_book() {
    let disk = Disk::with(["books/", "books/book.db", "a.svg"]);
    assert!(
        std::process::Command::new("mkfifo").arg(disk.at("pipe.txt")).status().unwrap().success()
    );
    fs::write(disk.at("long"), "x".repeat(100_000)).unwrap();
    fs::File::create(disk.at("huge.png")).unwrap().set_len(1 << 32).unwrap();
    fs::hard_link(disk.at("books/book.db"), disk.at("same")).unwrap();
    let preview = |file| disk.1.preview(&path("shared").join(name(file)));
    assert_eq!(preview("long"), Ok(Preview::Text("x".repeat(preview::MOST_TEXT as usize), true)));
    assert_eq!(preview("a.svg"), Ok(Preview::Image("data:image/svg+xml;base64,YS5zdmc=".into())));
    assert_eq!(
        [preview("huge.png"), preview("pipe.txt"), preview("same")],
        [Ok(Preview::TooLarge), Err(FileError::NotAFile), Err(FileError::TheBook)]
    );
    assert_eq!(disk.1.entry(&path("shared/pipe.txt")).unwrap().kind, FileKind::Special);
}

#[test]
fn an_open_folder_is_seen_to_change_to_vanish_and_to_return() {
    let disk = Disk::with(["inner/", "inner/a"]);
    let size = || {
        disk.1
            .entries(&query("shared/inner"), 0..1, &Cancel::default())
            .map(|(_, entries)| entries[0].size)
    };
    assert_eq!(size(), Ok(Some(7)));
    assert!(disk.stamp_after("shared/inner", || {
        fs::File::options().write(true).open(disk.at("inner/a")).unwrap().set_len(2).unwrap()
    }));
    assert_eq!(size(), Ok(Some(2)));
    assert!(disk.stamp_after("shared/inner", || fs::remove_dir_all(disk.at("inner")).unwrap()));
    assert_eq!(size(), Err(FileError::Missing));
    assert!(disk.stamp_after("shared/inner", || fs::create_dir(disk.at("inner")).unwrap()));
    assert!(disk.stamp_after("shared/inner", || fs::write(disk.at("inner/b"), "").unwrap()));
}

#[test]
fn a_folder_that_cannot_be_watched_says_so_and_is_refreshed_by_hand() {
    let names = || (0..=folders::MOST_WATCHED).map(|number| format!("{number}/"));
    let disk = Disk::with(names());
    let open: Vec<FilePath> = names().map(|name| path(&format!("shared/{name}"))).collect();
    assert_eq!(disk.1.stamps(&open).iter().position(Option::is_none), Some(folders::MOST_WATCHED));
    let last = FolderQuery { folder: open[folders::MOST_WATCHED].clone(), ..query("") };
    let size = || disk.1.entries(&last, 0..1, &Cancel::default()).unwrap().1[0].size;
    let file = disk.at(format!("{}/a", folders::MOST_WATCHED));
    fs::write(&file, "1").unwrap();
    assert_eq!(size(), Some(1));
    fs::write(&file, "123").unwrap();
    disk.1.refresh(&open);
    assert_eq!(size(), Some(3));
}
