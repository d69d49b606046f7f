//! Keeping the book's file whole: through backups, failures, sync clients and upgrades.

mod backups;
mod failures;
mod synced_folders;
mod upgrade;
