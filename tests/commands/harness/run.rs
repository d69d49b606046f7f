//! Running the program, and asserting on how it ended.

use std::process::Command;

/// One finished run of the program.
#[derive(Debug)]
pub struct Run {
    pub status: i32,
    /// What was written to standard output.
    pub out: String,
    /// What was written to standard error.
    pub err: String,
}

impl Run {
    /// Runs a command to its end.
    pub fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let text = |bytes| String::from_utf8(bytes).unwrap();
        Self {
            status: output.status.code().unwrap(),
            out: text(output.stdout),
            err: text(output.stderr),
        }
    }

    /// Asserts that the command succeeded.
    #[track_caller]
    pub fn done(self) -> Self {
        assert_eq!(self.status, 0, "{self:?}");
        self
    }

    /// Asserts that the command failed with no result, and that its message has all these parts.
    #[track_caller]
    pub fn refused(self, parts: &[&str]) {
        assert_eq!((self.status, self.out.as_str()), (1, ""), "{self:?}");
        self.says(parts);
    }

    /// Asserts that standard error has all these parts.
    #[track_caller]
    pub fn says(self, parts: &[&str]) {
        for part in parts {
            assert!(self.err.contains(part), "{part:?} is not in {:?}", self.err);
        }
    }
}
