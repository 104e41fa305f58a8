//! The command line, run through a POSIX shell as its users run it.
#![cfg(all(feature = "cli", unix))]

mod commands;
mod manual;
mod output;

use std::path::{Path, PathBuf};
use std::process::Command;

/// A scratch folder with `square.csv` in it, and the binary on the path.
struct Shell(tempfile::TempDir);

struct Outcome {
    status: i32,
    stdout: String,
    stderr: String,
}

impl Shell {
    fn new() -> Self {
        let shell = Self(tempfile::tempdir().unwrap());
        std::fs::write(shell.path("square.csv"), "name,x,y\nA,0,0\nB,1,0\nC,1,1\nD,0,1\n").unwrap();
        shell
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn run(&self, line: &str) -> Outcome {
        let folder = Path::new(env!("CARGO_BIN_EXE_few-crossings")).parent().unwrap();
        let search = format!("{}:{}", folder.display(), std::env::var("PATH").unwrap());
        let mut command = Command::new("sh");
        command.args(["-c", line]).current_dir(&self.0).env("PATH", search);
        let output = command
            .env("SAMPLES", concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files/samples"))
            .output()
            .unwrap();
        let [stdout, stderr] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), stdout, stderr }
    }

    /// The standard output of a command that must succeed.
    #[track_caller]
    fn ok(&self, line: &str) -> String {
        let Outcome { status, stdout, stderr } = self.run(line);
        assert_eq!(status, 0, "{line}\n{stderr}");
        stdout
    }

    /// Checks for one message with `phrase` in it, this status, and no output.
    #[track_caller]
    fn fails(&self, line: &str, expected: i32, phrase: &str) {
        let Outcome { status, stdout, stderr } = self.run(line);
        assert_eq!(
            (status, &*stdout, stderr.matches("error:").count()),
            (expected, "", 1),
            "{line}\n{stderr}"
        );
        assert!(stderr.contains(phrase), "{line}\n{stderr}");
    }
}
