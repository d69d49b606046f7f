//! A temporary book, with ways to run commands on it and to read it back.

use std::{fs, path::PathBuf, process::Command};

use serde_json::Value;
use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};
use tempfile::TempDir;

use super::run::Run;

/// A book named `book.db`, which the first command makes, on a device of its own.
pub struct Book {
    /// The folder that holds the book, in which commands run.
    folder: TempDir,
    /// The folder for what the device remembers.
    state_folder: TempDir,
}

impl Book {
    pub fn new() -> Self {
        Self { folder: tempfile::tempdir().unwrap(), state_folder: tempfile::tempdir().unwrap() }
    }

    /// A path among what the device remembers. Only on Linux can a test choose that folder.
    #[cfg(target_os = "linux")]
    pub fn state_path(&self, name: &str) -> PathBuf {
        self.state_folder.path().join("greenroom").join(name)
    }

    /// A path in the book's folder.
    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    /// The program with these arguments, ready to run on this book.
    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_greenroom"));
        command
            .args(arguments)
            .current_dir(self.folder.path())
            .env("GREENROOM_DB", "book.db")
            .env("XDG_STATE_HOME", self.state_folder.path())
            .env_remove("DISPLAY");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

    /// The names of the book's backups, sorted.
    pub fn backups(&self) -> Vec<String> {
        let entries = fs::read_dir(self.path("book.db.backups")).into_iter().flatten();
        let mut names: Vec<_> =
            entries.map(|entry| entry.unwrap().file_name().into_string().unwrap()).collect();
        names.sort();
        names
    }

    /// Another program's connection to the book.
    pub async fn connect(&self) -> SqliteConnection {
        SqliteConnectOptions::new().filename(self.path("book.db")).connect().await.unwrap()
    }

    /// Runs SQL behind the program's back, and returns the first column.
    pub fn sql(&self, sql: &'static str) -> Vec<String> {
        tokio::runtime::Runtime::new().unwrap().block_on(async {
            let mut connection = self.connect().await;
            let rows = sqlx::query_scalar(sql).fetch_all(&mut connection).await.unwrap();
            connection.close().await.unwrap();
            rows
        })
    }

    /// Imports a file with this content. It is named `file.csv`, whatever its kind.
    pub fn import(&self, list: &str, content: impl AsRef<[u8]>, options: &[&str]) -> Run {
        fs::write(self.path("file.csv"), content).unwrap();
        self.run(&[&["import", list, "file.csv"], options].concat())
    }

    /// A list's records, from an export as JSON.
    pub fn export(&self, list: &str) -> Vec<Value> {
        serde_json::from_str(&self.run(&["export", list, "--format", "json"]).done().out).unwrap()
    }

    /// A line for each record, with `|` between its values. `fields` has spaces between its names.
    pub fn table(&self, list: &str, fields: &str) -> Vec<String> {
        let text = |value: &Value| match value {
            Value::String(text) => text.clone(),
            Value::Null => String::new(),
            other => other.to_string(),
        };
        let line = |record: &Value| {
            fields.split(' ').map(|field| text(&record[field])).collect::<Vec<_>>().join("|")
        };
        self.export(list).iter().map(line).collect()
    }

    /// One field of every record, or `null` where that is not text.
    pub fn column(&self, list: &str, field: &str) -> Vec<String> {
        self.export(list)
            .iter()
            .map(|record| record[field].as_str().unwrap_or("null").to_owned())
            .collect()
    }
}
