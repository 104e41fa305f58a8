//! Feeds the reader any bytes, and the writers whatever it accepts.
#![no_main]

#[path = "../../tests/files/invariants.rs"]
mod invariants;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    invariants::check(bytes);
});
