//! Passes progress out to JavaScript, and "cancel" and "finish" in.

use crate::{Request, reply};
use few_crossings::{Flow, Progress, Stage};
use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Performance;

/// How long a job runs between two looks at its messages.
const CHECKPOINT_INTERVAL_MS: f64 = 10.0;

/// Reports can be cheaper than reading the clock, so this many pass unseen while they come quickly.
const QUICK_REPORTS: u32 = 15;
const QUICK_MS: f64 = 1.0;

// Imported bare, because it may suspend the stack: see www/engine/worker/checkpoint.js.
#[allow(unsafe_code, reason = "the import takes nothing and returns a number")]
#[link(wasm_import_module = "checkpoint")]
unsafe extern "C" {
    /// 0 to go on, 1 to finish, 2 to cancel.
    safe fn checkpoint() -> u32;
}

pub struct Monitor {
    clock: Performance,
    report: Option<Function>,
    deadline: f64,
    last_checkpoint: f64,
    last_reading: f64,
    reports_to_skip: u32,
    stage: Option<Stage>,
}

impl Monitor {
    pub fn new(request: &Request) -> Self {
        let clock = Reflect::get(&js_sys::global(), &"performance".into());
        let clock: Performance = clock.unwrap_or_default().unchecked_into();
        let now = clock.now();
        Self {
            clock,
            report: request.function("report"),
            deadline: now + request.number("timeLimit").unwrap_or(f64::INFINITY),
            last_checkpoint: now,
            last_reading: now,
            reports_to_skip: 0,
            stage: None,
        }
    }

    pub fn on_progress(&mut self, progress: Progress) -> Flow {
        let is_new_stage = self.stage.replace(progress.stage) != Some(progress.stage);
        if self.reports_to_skip > 0 && !is_new_stage {
            self.reports_to_skip -= 1;
        } else if self.exchange(progress, is_new_stage) == Flow::Cancel {
            return Flow::Cancel;
        }
        if self.last_reading < self.deadline { Flow::Continue } else { Flow::Finish }
    }

    /// Reads the clock, and talks to JavaScript if it is time to.
    fn exchange(&mut self, progress: Progress, is_new_stage: bool) -> Flow {
        let Progress { stage, fraction, bounds, .. } = progress;
        let now = self.clock.now();
        let is_quick = !is_new_stage && now - self.last_reading < QUICK_MS;
        self.reports_to_skip = if is_quick { QUICK_REPORTS } else { 0 };
        self.last_reading = now;
        let is_due = now - self.last_checkpoint >= CHECKPOINT_INTERVAL_MS;
        if let Some(report) = self.report.as_ref().filter(|_| is_due || is_new_stage) {
            let message =
                reply::object(&[("stage", stage.name().into()), ("fraction", fraction.into())]);
            if let Some([lower, upper]) = bounds {
                reply::set(&message, "lower", &lower.into());
                reply::set(&message, "upper", &upper.into());
            }
            let _ = report.call1(&JsValue::NULL, &message);
        }
        if is_due {
            match checkpoint() {
                0 => {}
                1 => self.deadline = now,
                _ => return Flow::Cancel,
            }
            self.last_checkpoint = self.clock.now();
        }
        Flow::Continue
    }
}
