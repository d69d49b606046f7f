//! Drives, shares, attributes, and the names that only Windows minds.

use std::{fs, os::windows::fs::OpenOptionsExt, path::Path};

use greenroom_model::{FileName, FilePath, FolderQuery, Preview};
use greenroom_system::paths;
use windows_sys::Win32::Storage::FileSystem::FILE_ATTRIBUTE_HIDDEN;

use super::fixture::{Disk, name, path, query};
use crate::{FileError, Files, Job, Roots};

fn names(files: &Files, folder: FilePath) -> Vec<String> {
    let query = FolderQuery { folder, ..query("") };
    let (_, entries) = files.entries(&query, 0..9, &Job::default()).unwrap();
    entries.iter().map(|entry| entry.path.name()).collect()
}

#[test]
fn a_typed_path_is_found_in_any_case_with_either_slash_and_in_quotes() {
    let disk = Disk::with(["Inner/", "Inner/a"]);
    let place = disk.at("Inner").display().to_string();
    let own = Files::new(Roots::of_this_computer(), Path::new("none"));
    for text in [place.to_lowercase(), place.replace('\\', "/"), format!("\"{place}\"")] {
        assert_eq!(disk.files.roots.parse_typed(&text), Ok(path("shared/Inner")), "{text}");
        let found = own.roots.parse_typed(&text).unwrap();
        assert_eq!((found.name(), names(&own, found)), ("Inner".into(), vec!["a".into()]));
    }
    for top in ["c:", r"C:\"] {
        assert_eq!(own.roots.parse_typed(top), Ok(path("C:")));
    }
}

#[test]
fn no_name_leads_out_of_the_roots_or_into_a_stream() {
    let disk = Disk::with(["file"]);
    for odd in ["..", r"..\private", "C:", r"C:\", "file:stream", r"\private"] {
        let odd = path("shared").join(FileName::from_escaped(odd));
        assert_eq!(disk.files.entry(&odd).err(), Some(FileError::Outside), "{odd}");
    }
    assert_eq!(disk.files.roots.names().len(), 1);
    assert_eq!(disk.files.roots.parse_typed(r"C:\Windows"), Err(FileError::Outside));
}

#[test]
fn a_last_dot_is_kept_where_it_is_and_refused_where_it_is_typed() {
    let disk = Disk::with(["Acme Ltd/", "Acme Ltd/other"]);
    let dotted = paths::exact(&disk.at("")).join("Acme Ltd.");
    fs::create_dir(&dotted).unwrap();
    fs::write(dotted.join("own.txt"), "own").unwrap();
    assert_eq!(disk.names(&query("shared/Acme Ltd.")), ["own.txt"]);
    let text = disk.files.preview(&path("shared/Acme Ltd./own.txt"), 0);
    assert_eq!(text, Ok(Preview::Text("own".into(), false)));
    disk.files.rename(&path("shared/Acme Ltd."), name("Acme")).unwrap();
    for (bad, reason) in
        [("Acme Ltd.", "dot"), ("nul.txt", "device"), ("COM1", "device"), ("a:b", "':'")]
    {
        assert!(FileName::typed(bad).unwrap_err().to_string().contains(reason), "{bad}");
    }
    assert!(FileName::typed("Contracts").is_ok() && FileName::typed("Com10").is_ok());
}

#[test]
fn the_hidden_attribute_hides() {
    let disk = Disk::with(["a"]);
    let mut hidden = fs::File::options();
    hidden.write(true).create_new(true).attributes(FILE_ATTRIBUTE_HIDDEN);
    hidden.open(disk.at("desktop.ini")).unwrap();
    assert_eq!(disk.names(&query("shared")), ["a"]);
    assert_eq!(disk.names(&FolderQuery { hidden: true, ..query("shared") }), ["a", "desktop.ini"]);
}

#[test]
fn a_drive_that_comes_later_is_a_root() {
    use windows_sys::Win32::Storage::FileSystem::{DDD_REMOVE_DEFINITION, DefineDosDeviceW};

    let disk = Disk::with(["a"]);
    let own = Files::new(Roots::of_this_computer(), Path::new("none"));
    let free =
        ('M'..='Y').find(|letter| crate::disk::drives().all(|used| used != *letter)).unwrap();
    let drive = format!("{free}:");
    let before = own.stamps(&[FilePath::default()]);
    let define = |flags| {
        let wide = |text: &str| text.encode_utf16().chain([0]).collect::<Vec<_>>();
        let drive = wide(&drive);
        let target = wide(disk.at("").to_str().unwrap());
        // SAFETY: both are texts that end in a zero.
        #[allow(unsafe_code)]
        unsafe {
            DefineDosDeviceW(flags, drive.as_ptr(), target.as_ptr())
        }
    };
    assert_ne!(define(0), 0);
    let roots = own.roots.names();
    let after = own.stamps(&[FilePath::default()]);
    define(DDD_REMOVE_DEFINITION);
    assert!(roots.contains(&FileName::from_escaped(&drive)) && after != before, "{roots:?}");
}

#[test]
#[ignore = "needs GREENROOM_SHARE, a folder on a share"]
fn a_share_is_listed_changed_and_known_to_be_remote() {
    use greenroom_system::volume::Placement;

    let top = tempfile::tempdir_in(std::env::var("GREENROOM_SHARE").unwrap()).unwrap();
    fs::write(top.path().join("a"), "").unwrap();
    assert_eq!(Placement::of(&top.path().join("book.db")), Placement::Remote);
    let shared = Roots::shared(&[top.path().to_owned()]).unwrap();
    for (roots, made) in [(shared, "b"), (Roots::of_this_computer(), "c")] {
        let files = Files::new(roots, Path::new("none"));
        let folder = files.roots.parse_typed(top.path().to_str().unwrap()).unwrap();
        assert!(files.roots.names().contains(&folder.0[0]));
        let new = files.create_folder(&folder, name("new")).unwrap();
        let renamed = files.rename(&new, name(made)).unwrap();
        let places = [files.roots.entry_path(&renamed).unwrap(), top.path().join(made)];
        let [shown, real] = places.map(|place| fs::canonicalize(place).unwrap());
        assert_eq!(shown, real);
        assert!(names(&files, folder).ends_with(&[made.into(), "a".into()]));
    }
}
