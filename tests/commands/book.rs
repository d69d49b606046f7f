use std::{fs, path::PathBuf, process::Command};

use serde_json::Value;
use sqlx::{ConnectOptions, Connection, SqliteConnection, sqlite::SqliteConnectOptions};
use tempfile::TempDir;

/// A folder with a book in it, in which commands run, and one for what the device remembers.
pub struct Book(TempDir, TempDir);

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub out: String,
    pub err: String,
}

impl Book {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap())
    }

    /// Where only Linux can be told to keep it.
    #[cfg(target_os = "linux")]
    pub fn state(&self, name: &str) -> PathBuf {
        self.1.path().join("greenroom").join(name)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_greenroom"));
        command
            .args(arguments)
            .current_dir(self.0.path())
            .env("GREENROOM_DB", "book.db")
            .env("XDG_STATE_HOME", self.1.path())
            .env_remove("DISPLAY");
        command
    }

    pub fn run(&self, arguments: &[&str]) -> Run {
        Run::of(&mut self.command(arguments))
    }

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

    pub fn import(&self, list: &str, content: impl AsRef<[u8]>, options: &[&str]) -> Run {
        fs::write(self.path("file.csv"), content).unwrap();
        self.run(&[&["import", list, "file.csv"], options].concat())
    }

    pub fn export(&self, list: &str) -> Vec<Value> {
        serde_json::from_str(&self.run(&["export", list, "--format", "json"]).done().out).unwrap()
    }

    /// Some fields of every record, with a bar between them.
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

    /// One field of every record, as text.
    pub fn column(&self, list: &str, field: &str) -> Vec<String> {
        self.export(list)
            .iter()
            .map(|record| record[field].as_str().unwrap_or("null").to_owned())
            .collect()
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }
    #[track_caller]
    pub fn done(self) -> Self {
        assert_eq!(self.status, 0, "{self:?}");
        self
    }

    #[track_caller]
    pub fn refused(self, naming: &[&str]) {
        assert_eq!((self.status, self.out.as_str()), (1, ""), "{self:?}");
        self.says(naming);
    }

    #[track_caller]
    pub fn says(self, parts: &[&str]) {
        for part in parts {
            assert!(self.err.contains(part), "{part:?} is not in {:?}", self.err);
        }
    }
}
