//! Options, held against the entry of their algorithm.

use super::{ConeRule, NumberRule, Parameter};
use crate::limits::{MAX_CONES, MAX_EFFORT};
use crate::spanner::promise::check_eps;
use crate::{Algorithm, Error, Options, Parameters, Promise};

/// Checks the options, and says what they promise on any points.
///
/// ```
/// use few_crossings::{Algorithm, Options, promise};
///
/// let promised = promise(&Options::new(Algorithm::H2, 0.5))?;
/// assert_eq!((promised.cones, promised.stretch), (Some(202), Some(1.5)));
/// # Ok::<(), few_crossings::Error>(())
/// ```
///
/// # Errors
///
/// [`Error::Eps`], [`Error::Effort`], [`Error::Cones`] or [`Error::OutOfRange`] for an option out
/// of range or for `cones` together with `fit`, and [`Error::TooMuchWork`] for an eps that needs
/// more cones than the limit.
pub fn promise(options: &Options) -> Result<Promise, Error> {
    let Options { algorithm, eps, cones, effort, .. } = *options;
    check_eps(eps)?;
    if !(0.0..=MAX_EFFORT).contains(&effort) {
        return Err(Error::Effort { value: effort });
    }
    if let Some(k) = cones.filter(|_| options.fit) {
        let allowed = "left out with fit, which chooses the cone count".into();
        return Err(Error::OutOfRange { name: "cones", value: k.to_string(), allowed });
    }
    cones.map(|k| check_cones(algorithm, k)).transpose()?;
    for rule in algorithm.info().numbers {
        rule.value(options).map(|value| check_number(algorithm, rule, value)).transpose()?;
    }
    algorithm.guarantee()(options)
}

/// Another name for [`promise`].
///
/// # Errors
///
/// Those of [`promise`].
pub fn guarantee(options: &Options) -> Result<Promise, Error> {
    promise(options)
}

fn check_number(algorithm: Algorithm, rule: &NumberRule, value: f64) -> Result<(), Error> {
    let NumberRule { parameter, is_whole, least, most, .. } = *rule;
    if (least..=most).contains(&value) && (!is_whole || value == libm::ceil(value)) {
        return Ok(());
    }
    let kind = if is_whole { "a whole number" } else { "a number" };
    let allowed = format!("{kind} from {least} to {most} for {algorithm}");
    let value = format!("{value:?}").trim_end_matches(".0").to_owned();
    Err(Error::OutOfRange { name: parameter.name(), value, allowed })
}

/// An algorithm without cones ignores the count.
pub(crate) fn check_cones(algorithm: Algorithm, value: u32) -> Result<(), Error> {
    let Some(ConeRule { least, step, .. }) = algorithm.info().cones else { return Ok(()) };
    let nearest = value.clamp(least, MAX_CONES) / step * step + least % step;
    if nearest == value {
        return Ok(());
    }
    let rule = match step {
        1 => format!("a whole number from {least} to {MAX_CONES}"),
        _ => format!("a number of the form {step}m + {} from {least} to {MAX_CONES}", least % step),
    };
    Err(Error::Cones { value, algorithm: algorithm.name(), rule, nearest })
}

/// The cone counts to try, if the options ask for a fitted one and their algorithm can have it.
pub(crate) fn counts_to_fit(options: &Options) -> Option<ConeRule> {
    options.algorithm.info().cones.filter(|rule| options.fit && !rule.is_first_try)
}

impl From<&Options> for Parameters {
    fn from(options: &Options) -> Self {
        let mut recorded = Self { fit: counts_to_fit(options).map(|_| true), ..Self::default() };
        let info = options.algorithm.info();
        for parameter in info.parameters {
            match parameter {
                Parameter::Eps | Parameter::Cones => {}
                Parameter::Effort => recorded.effort = Some(options.effort),
                Parameter::Objective => recorded.objective = Some(options.objective),
                Parameter::Order => {
                    let rule = info.numbers.iter().find(|rule| rule.parameter == *parameter);
                    recorded.order = rule.map(|rule| rule.count(options) as u32);
                }
                Parameter::Beta => recorded.beta = Some(options.beta),
                Parameter::Separation => {
                    recorded.separation = promise(options).ok().and_then(|it| it.separation);
                }
            }
        }
        recorded
    }
}
