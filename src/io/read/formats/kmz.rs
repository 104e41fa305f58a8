//! KMZ: a zip archive of one KML file, and of others that it links to.

use super::xml::parser::Parser;
use crate::io::read::bytes::decode::{Decoded, decode};
use crate::io::read::bytes::foreign::GIS;
use crate::io::read::bytes::zip::Zip;
use crate::io::read::error::{Result, list, unsupported};
use crate::io::read::options::ReadOptions;
use crate::io::read::syntax::text::Lines;
use std::collections::HashSet;

/// The text of the main file and then of those that are linked, and the sorted links to them.
pub(super) fn unpack(
    mut zip: Zip<'_>,
    options: &ReadOptions,
) -> Result<(Decoded<'static>, Vec<String>)> {
    let all: Vec<String> =
        zip.paths.iter().filter(|path| path.ends_with(".kml")).cloned().collect();
    let Some(main) = all.iter().min_by_key(|path| path.contains('/')) else {
        if zip.paths.iter().any(|path| path.ends_with(".shp")) {
            let cause = format!("the file is a zipped shapefile; unpack it and {GIS}");
            return Err(unsupported(cause));
        } else if zip.paths.iter().any(|path| path.ends_with(".npy")) {
            let cause = "the file holds NumPy arrays (.npz); write one with `numpy.savetxt`";
            return Err(unsupported(cause));
        }
        let cause =
            "the file is a zip archive, and neither .xlsx nor .kmz; unpack it or save it as CSV";
        return Err(unsupported(cause));
    };
    let mut unread: HashSet<_> = all.iter().filter(|path| *path != main).collect();
    let (mut paths, mut links, mut done) = (vec![main.clone()], Vec::new(), 0);
    let mut kml = Decoded { text: "".into(), encoding: encoding_rs::UTF_8, note: None };
    while let Some(path) = paths.get(done).cloned() {
        let bytes = zip.unpack(&path)?;
        let part = decode(&bytes, options.encoding.as_deref())?;
        for link in links_in(&part.text).map_err(|error| error.among(Lines::of(&part.text)))? {
            let mut targets = [&*path, ""].map(|from| resolve(from, &link)).into_iter();
            if let Some(target) = targets.find(|path| path.ends_with(".kml") && zip.contains(path))
            {
                paths.extend(unread.take(&target).cloned());
                links.push(link);
            }
        }
        kml.text.to_mut().push_str(&part.text);
        (kml.encoding, kml.note, done) = (part.encoding, kml.note.or(part.note), done + 1);
    }
    if all.len() > 1 {
        let others =
            if unread.is_empty() { "" } else { " Left out the KML that nothing links to." };
        kml.note = Some(format!("Read {} from the archive.{others}", list(&paths)));
    }
    links.sort_unstable();
    Ok((kml, links))
}

fn links_in(kml: &str) -> Result<Vec<String>> {
    let (mut xml, mut links) = (Parser::new(kml), Vec::new());
    while let Some(element) = xml.next()? {
        if matches!((element.parent, element.name), ("Link" | "Url", "href")) {
            links.push(xml.text(element)?.trim().to_owned());
        }
    }
    Ok(links)
}

/// The path that `link` leads to from the file `from`.
fn resolve(from: &str, link: &str) -> String {
    let link = link.to_lowercase().replace("%20", " ");
    let mut parts: Vec<&str> = from.split('/').collect();
    for part in [".."].into_iter().chain(link.split(['/', '\\'])) {
        match part {
            ".." => _ = parts.pop(),
            "." | "" => {}
            _ => parts.push(part),
        }
    }
    parts.join("/")
}
