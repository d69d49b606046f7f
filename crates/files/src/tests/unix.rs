//! Links, permissions and pipes.

use std::{
    fs,
    os::unix::fs::{PermissionsExt, symlink},
    path::Path,
};

use greenroom_model::{FileKind, FileName, FilePath, FolderQuery, Preview};

use super::fixture::{Disk, name, path, query};
use crate::{FileError, Files, Roots, browse};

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
        kinds(&disk.files, &path("shared")),
        [FileKind::UnsharedLink, FileKind::CircularLink, FileKind::CircularLink]
    );
    assert_eq!(disk.names(&query("shared/alias")), ["a"]);

    let own = Files::new(Roots::of_this_computer(), Path::new("none"));
    let folder =
        own.roots.parse_typed(disk.at("").canonicalize().unwrap().to_str().unwrap()).unwrap();
    assert_eq!(kinds(&own, &folder)[0], FileKind::BrokenLink);
}

#[test]
fn nothing_outside_the_roots_is_listed_read_made_or_renamed() {
    let disk = Disk::with(["inner/"]);
    let private = disk.top.path().join("private");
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
        let files = &disk.files;
        let secret = folder.join(name("secret"));
        let refusals = [
            disk.list(&FolderQuery { folder: folder.clone(), ..query("") }).err(),
            files.entry(&secret).err(),
            files.entry(&folder.join(name("absent"))).err(),
            files.preview(&secret, 0).err(),
            files.rename(&secret, name("taken")).err(),
            files.create_folder(&folder, name("made")).err(),
            files.roots.entry_path(&secret).err(),
        ];
        assert!(
            refusals.iter().all(|refusal| *refusal == Some(FileError::Outside)),
            "{folder}: {refusals:?}"
        );
    }
    assert_eq!(disk.files.open(&path("shared/file.txt")).err(), Some(FileError::Outside));
    assert_eq!(disk.files.entry(&path("shared/file.txt")).unwrap().size, None);
    assert_eq!(
        disk.files.rename(&path("shared/inner"), FileName::from_escaped("..%2Fout")),
        Err(FileError::Outside)
    );
    assert_eq!(
        disk.files.roots.parse_typed(&format!("{}/../private", disk.at("").display())),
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
    let checked = disk.files.roots.resolve(&path("shared/inner")).unwrap();
    fs::remove_dir(&checked).unwrap();
    symlink("../private", &checked).unwrap();
    assert!(disk.files.roots.open(&checked).is_err());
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
    fs::write(
        disk.at(<std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(b"caf\xe9 100%.txt")),
        "menu",
    )
    .unwrap();
    let entry =
        disk.files.entries(&query("shared"), 0..1, &crate::Job::default()).unwrap().1.remove(0);
    assert_eq!(entry.path.name(), "caf\u{fffd} 100%.txt");
    assert_eq!(
        disk.files.preview(&path(&entry.path.escaped()), 0),
        Ok(Preview::Text("menu".into(), false))
    );
    disk.files.rename(&entry.path, name("café.txt")).unwrap();
    assert_eq!(disk.names(&query("shared")), ["café.txt"]);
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
    let preview = |file| disk.files.preview(&path("shared").join(name(file)), 0);
    assert_eq!(
        preview("long"),
        Ok(Preview::Text("x".repeat(browse::MAX_TEXT_BYTES as usize), true))
    );
    assert_eq!(preview("a.svg"), Ok(Preview::Image("data:image/svg+xml;base64,YS5zdmc=".into())));
    assert_eq!(
        [preview("huge.png"), preview("pipe.txt"), preview("same")],
        [Ok(Preview::TooLarge), Err(FileError::NotAFile), Err(FileError::TheBook)]
    );
    assert_eq!(disk.files.entry(&path("shared/pipe.txt")).unwrap().kind, FileKind::Special);
}

#[test]
fn a_rename_does_not_overwrite_a_dangling_link_or_a_name_in_another_case() {
    let disk = Disk::with(["a"]);
    symlink("nowhere", disk.at("link")).unwrap();
    assert_eq!(disk.files.rename(&path("shared/a"), name("link")), Err(FileError::Taken));
    if fs::File::create_new(disk.at("A")).is_ok() {
        assert_eq!(disk.files.rename(&path("shared/a"), name("A")), Err(FileError::Taken));
    }
}
