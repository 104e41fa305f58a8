//! What a saved graph says of how it was built, as our JSON and our GraphML record it.

use super::context::Context;
use super::error::{Result, invalid, quote};
use super::syntax::number;
use crate::Parameters;

/// More bytes than any setting takes.
const MAX_LENGTH: usize = 200;

/// Records the setting `key`, if it is one, whose `text` stands at `at`. Another program's file may
/// mean something else by the key, so a value that does not fit is passed over unless `is_strict`.
pub(super) fn read(
    context: &mut Context<'_>,
    key: &str,
    text: &str,
    at: &str,
    is_strict: bool,
) -> Result<()> {
    let number = number::plain(text.trim()).filter(|number| number.is_finite());
    let whole =
        number.filter(|&number| f64::from(number as u32) == number).map(|number| number as u32);
    let file = &mut context.file;
    let (fits, kind) = match key {
        "eps" => (set(&mut file.eps, number), Some("a number")),
        "cones" => (set(&mut file.cones, whole), Some("a whole number")),
        "algorithm" => (set(&mut file.algorithm, text.parse().ok()), None),
        "optimum" => (set(&mut file.optimum, serde_json::from_str(text).ok()), None),
        "fingerprint" => (set(&mut file.fingerprint, whole) || file.optimum.is_none(), None),
        _ if key.len().max(text.len()) > MAX_LENGTH => return Ok(()),
        _ => (add_parameter(&mut file.parameters, key, number, text).is_ok(), None),
    };
    match kind {
        _ if fits || !is_strict => {}
        None => context.file.note(format!("Ignored the unknown {key} {}.", quote(text))),
        Some(kind) => {
            let cause = format!("{key} is {}; it must be {kind} or null", quote(text));
            return Err(invalid(cause).at(at));
        }
    }
    Ok(())
}

fn set<T>(setting: &mut Option<T>, value: Option<T>) -> bool {
    *setting = value;
    setting.is_some()
}

/// Goes through serde, which knows the keys and their types, and ignores any other key.
fn add_parameter(
    parameters: &mut Parameters,
    key: &str,
    number: Option<f64>,
    text: &str,
) -> serde_json::Result<()> {
    let bare = number.map(|number| number.to_string());
    let bare = bare
        .or_else(|| text.trim().to_lowercase().parse::<bool>().ok().map(|flag| flag.to_string()));
    let value = bare.map_or_else(|| serde_json::to_string(text), Ok)?;
    let (key, known) = (serde_json::to_string(key)?, serde_json::to_string(parameters)?);
    let comma = if known == "{}" { "" } else { "," };
    *parameters = serde_json::from_str(&format!("{{{key}:{value}{comma}{}", &known[1..]))?;
    Ok(())
}
