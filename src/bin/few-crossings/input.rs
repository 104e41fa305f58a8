//! Reading the input file or standard input.

use crate::Result;
use crate::args::Source;
use crate::console::Console;
use few_crossings::Spanner;
use few_crossings::io::{self, MAX_FILE_BYTES, PointFile, ReadError, ReadOptions};
use std::fs::File;
use std::io::{Error, Read, stdin};
use std::path::Path;

pub fn read(source: &Source, console: &mut Console) -> Result<PointFile> {
    let path = &source.file;
    let (name, bytes) = if path == Path::new("-") {
        ("standard input".into(), bounded(stdin().lock()))
    } else {
        (path.display().to_string(), load(path))
    };
    let bytes = bytes.map_err(|error| format!("cannot read {name}: {error}"))?;
    let mut options = ReadOptions::default();
    [options.x, options.y, options.name] = [&source.x, &source.y, &source.name].map(Clone::clone);
    (options.coordinates, options.decimal) = (source.coordinates, source.decimal);
    (options.encoding, options.sheet) = (source.encoding.clone(), source.sheet.clone());
    (options.header, options.ends) = (source.header, source.ends);
    (options.transpose, options.hidden) = (source.transpose, source.hidden);
    (options.missing, options.skip_bad_rows) = (source.missing.clone(), source.skip_bad_rows);
    let file = io::read(&bytes, &options)
        .map_err(|error| format!("{name}: {error}{}", hints(&error, &options)))?;
    file.notes.iter().for_each(|note| console.note(note));
    Ok(file)
}

/// Gives a graph that was measured again what its file says of how it was built.
pub fn restore_settings(spanner: &mut Spanner, file: &PointFile, console: &mut Console) {
    // Beside another eps, the file's labels would describe a run that never was.
    if spanner.eps == file.eps {
        (spanner.algorithm, spanner.cones) = (file.algorithm, file.cones);
        spanner.parameters = file.parameters.clone();
        (spanner.optimum, spanner.fingerprint) = (file.optimum, file.fingerprint);
        spanner.lower_from_file = file.lower_from_file;
    } else if file.optimum.is_some() {
        console.note("Left out the file's optimum, because it is for another eps.");
    }
}

/// A line for each way past the error, with the flags that it adds to the `given` ones.
fn hints(error: &ReadError, given: &ReadOptions) -> String {
    let given = serde_json::json!(given);
    let mut lines = String::new();
    for alternative in error.alternatives() {
        lines += &format!("\nhint: {}:", alternative.label);
        let options = serde_json::json!(alternative.options);
        for (key, value) in options.as_object().into_iter().flatten() {
            if given[key] != *value {
                lines += &format!(" --{}", key.replace("skipBadRows", "skip-bad-rows"));
                lines.extend(value.as_str().map(|value| format!(" {value}")));
            }
        }
    }
    lines
}

fn load(path: &Path) -> std::io::Result<Vec<u8>> {
    let file = File::open(path)?;
    if file.metadata()?.len() > MAX_FILE_BYTES as u64 {
        return Err(Error::other(format!(
            "it is larger than the limit of {} MiB",
            MAX_FILE_BYTES >> 20
        )));
    }
    bounded(file)
}

/// Stops one byte past the limit, which is enough for the reader to refuse an endless stream.
fn bounded(stream: impl Read) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    stream.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut bytes)?;
    Ok(bytes)
}
