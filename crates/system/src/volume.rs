//! Whether a folder is one that other computers can change.

use std::path::{Component, Path, Prefix};

/// Where a file is kept, as far as that lets other computers change it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement {
    Local,
    /// In a folder that the named service syncs.
    Synced(&'static str),
    /// On a network share.
    Remote,
}

/// A sync service, and the traces by which its folders are recognised.
struct SyncService {
    name: &'static str,
    /// How the names of its folders start, in lower case.
    folder_prefixes: &'static [&'static str],
    /// Entries that it keeps at the top of a synced folder.
    markers: &'static [&'static str],
}

const SYNC_SERVICES: [SyncService; 7] = [
    SyncService { name: "Dropbox", folder_prefixes: &["dropbox"], markers: &[".dropbox.cache"] },
    SyncService { name: "OneDrive", folder_prefixes: &["onedrive"], markers: &[] },
    SyncService {
        name: "iCloud",
        folder_prefixes: &["mobile documents", "iclouddrive", "icloud drive"],
        markers: &[],
    },
    SyncService {
        name: "Google Drive",
        folder_prefixes: &["google drive", "googledrive", "my drive"],
        markers: &[".tmp.drivedownload"],
    },
    SyncService {
        name: "Nextcloud",
        folder_prefixes: &["nextcloud", "owncloud"],
        markers: &[".nextcloudsync.log"],
    },
    SyncService { name: "Syncthing", folder_prefixes: &[], markers: &[".stfolder"] },
    SyncService { name: "a cloud service", folder_prefixes: &["cloudstorage"], markers: &[] },
];

impl Placement {
    /// Where a file is kept. Only the common sync services are recognised, so `Local` may be wrong.
    pub fn of(file: &Path) -> Self {
        let real = std::fs::canonicalize(file).ok();
        let folder = real.as_deref().unwrap_or(file).parent().unwrap_or(file);
        let folder = std::fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned());
        if is_remote(&folder) || is_share(file) {
            return Self::Remote;
        }
        folder.ancestors().find_map(sync_service).map_or(Self::Local, Self::Synced)
    }
}

/// The name of the service that syncs `folder`, if that is the top of what it syncs.
fn sync_service(folder: &Path) -> Option<&'static str> {
    let name = folder.file_name().unwrap_or_default().to_string_lossy().to_lowercase();
    let found = SYNC_SERVICES.iter().find(|service| {
        service.folder_prefixes.iter().any(|prefix| name.starts_with(prefix))
            || service.markers.iter().any(|marker| folder.join(marker).exists())
    });
    found.map(|service| service.name)
}

/// Whether a path names a Windows share, as `\\nas\x` does.
fn is_share(path: &Path) -> bool {
    let Some(Component::Prefix(prefix)) = path.components().next() else { return false };
    matches!(prefix.kind(), Prefix::UNC(..) | Prefix::VerbatimUNC(..))
}

/// A mapped drive needs no test of its own, since its real path is that of its share.
#[cfg(windows)]
fn is_remote(real: &Path) -> bool {
    is_share(real)
}

#[cfg(target_vendor = "apple")]
fn is_remote(real: &Path) -> bool {
    const MNT_LOCAL: u32 = 0x1000;
    rustix::fs::statfs(real).is_ok_and(|volume| volume.f_flags & MNT_LOCAL == 0)
}

/// Reads the list of mounts, since `statfs` does not tell one FUSE file system from another.
#[cfg(not(any(windows, target_vendor = "apple")))]
fn is_remote(real: &Path) -> bool {
    let mounts = std::fs::read("/proc/self/mounts").unwrap_or_default();
    is_on_remote_mount(&String::from_utf8_lossy(&mounts), real)
}

/// Whether the innermost of `mounts` that holds a path is a network file system.
#[cfg(not(any(windows, target_vendor = "apple")))]
fn is_on_remote_mount(mounts: &str, real: &Path) -> bool {
    const REMOTE_TYPES: [&str; 12] = [
        "nfs",
        "nfs4",
        "cifs",
        "smb3",
        "smbfs",
        "afs",
        "ceph",
        "davfs",
        "fuse.sshfs",
        "fuse.rclone",
        "fuse.glusterfs",
        "fuse.gvfsd-fuse",
    ];
    let enclosing = mounts.lines().filter_map(|line| {
        let mut columns = line.split(' ').skip(1);
        let mount_point = columns.next()?.replace(r"\040", " ");
        let file_system = columns.next()?;
        real.starts_with(&mount_point).then_some((mount_point.len(), file_system))
    });
    let innermost = enclosing.max_by_key(|(length, _)| *length);
    innermost.is_some_and(|(_, file_system)| REMOTE_TYPES.contains(&file_system))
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
                      //nas/x /mnt/my\\040nas cifs rw 0 0\n\
                      /dev/b /mnt/my\\040nas/usb vfat rw 0 0\n";
        let places = ["/home", "/mnt/my nas/books", "/mnt/my nas/usb/books", "/mnt/my nasal"];
        assert_eq!(
            places.map(|place| is_on_remote_mount(mounts, Path::new(place))),
            [false, true, false, false]
        );
    }
}
