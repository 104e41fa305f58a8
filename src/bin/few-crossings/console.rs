//! Standard error: notes, errors, and a line of progress if it is a terminal.

use few_crossings::{Flow, Progress};
use std::io::{IsTerminal, Write, stderr};
use std::time::{Duration, Instant};

/// The least time between two lines of progress.
const PACE: Duration = Duration::from_millis(100);

pub struct Console {
    quiet: bool,
    shows_progress: bool,
    last_shown: Instant,
    /// The length of the line of progress now on the screen.
    shown: usize,
}

impl Console {
    pub fn new(quiet: bool) -> Self {
        let shows_progress = !quiet && stderr().is_terminal();
        Self { quiet, shows_progress, last_shown: Instant::now(), shown: 0 }
    }

    pub fn note(&mut self, text: &str) {
        if !self.quiet {
            self.clear();
            print(&format!("note: {text}\n"));
        }
    }

    pub fn error(&mut self, text: &str) {
        self.clear();
        print(&format!("error: {text}\n"));
    }

    pub fn progress(&mut self, at: Progress) -> Flow {
        if self.shows_progress && (self.shown == 0 || self.last_shown.elapsed() >= PACE) {
            let line = format!("{:<10} {:3.0}%", at.stage, 100.0 * at.fraction);
            print(&format!("\r{line}"));
            (self.last_shown, self.shown) = (Instant::now(), line.len());
        }
        Flow::Continue
    }

    /// Wipes the line of progress.
    pub fn clear(&mut self) {
        if self.shown > 0 {
            print(&format!("\r{}\r", " ".repeat(self.shown)));
            self.shown = 0;
        }
    }
}

/// Unlike `eprint!`, this does not panic when nobody reads standard error.
fn print(text: &str) {
    stderr().write_all(text.as_bytes()).ok();
}
