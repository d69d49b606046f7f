//! Whether a folder is one that other computers can change.

use std::path::{Component, Path, Prefix};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement {
    Local,
    /// By this service.
    Synced(&'static str),
    Remote,
}

/// Each service with how its folders' names start, and with what it keeps at their top.
const SERVICES: [(&str, &[&str], &[&str]); 7] = [
    ("Dropbox", &["dropbox"], &[".dropbox.cache"]),
    ("OneDrive", &["onedrive"], &[]),
    ("iCloud", &["mobile documents", "iclouddrive", "icloud drive"], &[]),
    ("Google Drive", &["google drive", "googledrive", "my drive"], &[".tmp.drivedownload"]),
    ("Nextcloud", &["nextcloud", "owncloud"], &[".nextcloudsync.log"]),
    ("Syncthing", &[], &[".stfolder"]),
    ("a cloud service", &["cloudstorage"], &[]),
];

impl Placement {
    /// A sync client is known by the traces of the common ones, so `Local` is no promise.
    pub fn of(file: &Path) -> Self {
        let real = std::fs::canonicalize(file).ok();
        let folder = real.as_deref().unwrap_or(file).parent().unwrap_or(file);
        let folder = std::fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned());
        if is_remote(&folder) || is_share(file) {
            return Self::Remote;
        }
        folder.ancestors().find_map(service).map_or(Self::Local, Self::Synced)
    }
}

fn service(folder: &Path) -> Option<&'static str> {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let found = SERVICES.iter().find(|(_, names, marks)| {
        names.iter().any(|start| name.starts_with(start))
            || marks.iter().any(|mark| folder.join(mark).exists())
    });
    found.map(|(service, ..)| *service)
}

fn is_share(path: &Path) -> bool {
    matches!(path.components().next(), Some(Component::Prefix(start))
        if matches!(start.kind(), Prefix::UNC(..) | Prefix::VerbatimUNC(..)))
}

/// A mapped drive's real path is that of its share.
#[cfg(windows)]
fn is_remote(real: &Path) -> bool {
    is_share(real)
}

#[cfg(target_vendor = "apple")]
fn is_remote(real: &Path) -> bool {
    const MNT_LOCAL: u32 = 0x1000;
    rustix::fs::statfs(real).is_ok_and(|volume| volume.f_flags & MNT_LOCAL == 0)
}

/// By the list of mounts, since `statfs` calls every FUSE file system the same.
#[cfg(not(any(windows, target_vendor = "apple")))]
fn is_remote(real: &Path) -> bool {
    let mounts = std::fs::read("/proc/self/mounts").unwrap_or_default();
    is_mounted_from_afar(&String::from_utf8_lossy(&mounts), real)
}

#[cfg(not(any(windows, target_vendor = "apple")))]
fn is_mounted_from_afar(mounts: &str, real: &Path) -> bool {
    const REMOTE: &str = "nfs nfs4 cifs smb3 smbfs afs ceph davfs fuse.sshfs fuse.rclone fuse.glusterfs fuse.gvfsd-fuse";
    let holders = mounts.lines().filter_map(|line| {
        let mut parts = line.split(' ').skip(1);
        let (point, kind) = (parts.next()?.replace(r"\040", " "), parts.next()?);
        real.starts_with(&point).then_some((point.len(), kind))
    });
    let innermost = holders.max_by_key(|(length, _)| *length);
    innermost.is_some_and(|(_, kind)| REMOTE.split(' ').any(|remote| remote == kind))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_synced_folder_is_known_by_its_name_or_its_mark() {
        let top = tempfile::tempdir().unwrap();
        std::fs::create_dir_all(top.path().join("Office/.stfolder")).unwrap();
        for (folder, placement) in [
            ("Books", Placement::Local),
            ("OneDrive - Harbour Ltd/Books", Placement::Synced("OneDrive")),
            ("Library/CloudStorage/Dropbox/Books", Placement::Synced("Dropbox")),
            ("Office/Books", Placement::Synced("Syncthing")),
        ] {
            std::fs::create_dir_all(top.path().join(folder)).unwrap();
            assert_eq!(Placement::of(&top.path().join(folder).join("book.db")), placement);
        }
    }

    #[test]
    #[cfg(target_os = "linux")]
    fn the_innermost_mount_says_whether_a_folder_is_remote() {
        let mounts = "/dev/a / ext4 rw 0 0\nsystemd /mnt/my\\040nas autofs rw 0 0\n\
                      //nas/x /mnt/my\\040nas cifs rw 0 0\n/dev/b /mnt/my\\040nas/usb vfat rw 0 0\n";
        let places = ["/home", "/mnt/my nas/books", "/mnt/my nas/usb/books", "/mnt/my nasal"];
        assert_eq!(
            places.map(|place| is_mounted_from_afar(mounts, Path::new(place))),
            [false, true, false, false]
        );
    }
}
