//! The calls that read and write files.

use crate::{Failure, Handler, Request, reply};
use few_crossings::Spanner;
use few_crossings::io::{self, Annotations, Format, ReadError, ReadOptions};
use js_sys::{Array, Float64Array, Uint8Array};
use wasm_bindgen::{JsCast, JsValue};

pub fn find(call: &str) -> Option<Handler> {
    Some(match call {
        "checkSize" => check_size,
        "read" => read,
        "preview" => preview,
        "distortion" => distortion,
        "project" => project,
        "unproject" => unproject,
        "write" => write,
        "formats" => formats,
        _ => return None,
    })
}

/// Lets JavaScript refuse a huge file before loading it.
fn check_size(request: &Request) -> Result<JsValue, Failure> {
    let (size, limit) = (request.required("size", Request::number)?, io::MAX_FILE_BYTES);
    if size > limit as f64 {
        let message = format!("the file has {size} bytes; the limit is {} MiB", limit >> 20);
        return Err(Failure::new("file-too-large", message));
    }
    Ok(JsValue::NULL)
}

fn bytes_and_options(request: &Request) -> Result<(Vec<u8>, ReadOptions), Failure> {
    let bytes: Uint8Array = request.required("bytes", Request::get)?.unchecked_into();
    let mut options = ReadOptions::default();
    options.x = request.text("x");
    options.y = request.text("y");
    options.name = request.text("name");
    options.coordinates = request.choice("coordinates")?.unwrap_or(options.coordinates);
    options.decimal = request.choice("decimal")?.unwrap_or(options.decimal);
    options.encoding = request.text("encoding");
    options.sheet = request.text("sheet");
    options.header = request.choice("header")?.unwrap_or(options.header);
    options.ends = request.choice("ends")?.unwrap_or(options.ends);
    options.missing = request.text("missing");
    [options.transpose, options.hidden, options.skip_bad_rows] =
        ["transpose", "hidden", "skipBadRows"].map(|name| request.get(name) == Some(JsValue::TRUE));
    Ok((bytes.to_vec(), options))
}

fn preview(request: &Request) -> Result<JsValue, Failure> {
    let (bytes, options) = bytes_and_options(request)?;
    reply::plain(&io::preview(&bytes, &options))
}

fn read(request: &Request) -> Result<JsValue, Failure> {
    let (bytes, options) = bytes_and_options(request)?;
    let file = match io::read(&bytes, &options) {
        Ok(file) => file,
        Err(error) => return refusal(&error),
    };
    let Annotations { names, lon_lat, backdrop, .. } = &file.annotations;
    let lon_lat = lon_lat.as_ref().map(|pairs| Float64Array::from(pairs.as_flattened()));
    Ok(reply::object(&[
        ("kind", file.kind.name().into()),
        ("points", reply::points(&file.points)),
        ("names", reply::plain(names)?),
        ("lonLat", lon_lat.map_or(JsValue::NULL, JsValue::from)),
        ("centre", reply::plain(&file.annotations.centre())?),
        ("backdrop", reply::plain(backdrop)?),
        ("edges", file.edges.as_deref().map_or(JsValue::NULL, reply::edges)),
        ("algorithm", reply::plain(&file.algorithm)?),
        ("eps", reply::plain(&file.eps)?),
        ("cones", reply::plain(&file.cones)?),
        ("parameters", reply::plain(&file.parameters)?),
        ("optimum", reply::plain(&file.optimum)?),
        ("fingerprint", reply::plain(&file.fingerprint)?),
        ("lowerFromFile", file.lower_from_file.into()),
        ("encoding", reply::plain(&file.encoding)?),
        ("sheets", reply::plain(&file.sheets)?),
        ("columnsGuessed", file.columns_guessed.into()),
        ("notes", reply::plain(&file.notes)?),
        ("alternatives", reply::plain(&file.alternatives)?),
    ]))
}

/// A refused file comes back as a value, since it has more to say than a [`Failure`] holds.
fn refusal(error: &ReadError) -> Result<JsValue, Failure> {
    let fields = reply::object(&[
        ("code", error.code().into()),
        ("message", error.to_string().into()),
        ("line", error.line().map_or(JsValue::UNDEFINED, JsValue::from)),
        ("alternatives", reply::plain(&error.alternatives())?),
    ]);
    Ok(reply::object(&[("refusal", fields)]))
}

fn distortion(request: &Request) -> Result<JsValue, Failure> {
    let places = request.required("lonLat", Request::coordinates)?;
    reply::plain(&match centre(request, "centre") {
        Some(centre) => io::distortion_about(&places, centre),
        None => io::distortion(&places),
    })
}

fn centre(request: &Request, name: &str) -> Option<[f64; 2]> {
    request.coordinates(name)?.first().copied()
}

fn project(request: &Request) -> Result<JsValue, Failure> {
    let places = request.required("lonLat", Request::coordinates)?;
    let map = io::project(&places, centre(request, "centre"))?;
    Ok(reply::object(&[
        ("points", reply::points(&map.points)),
        ("centre", reply::plain(&map.centre)?),
    ]))
}

fn unproject(request: &Request) -> Result<JsValue, Failure> {
    let places = io::unproject(&request.points()?, request.required("centre", centre)?)?;
    Ok(Float64Array::from(places.as_flattened()).into())
}

fn write(request: &Request) -> Result<JsValue, Failure> {
    let format: Format = request.required("format", Request::text)?.parse()?;
    // The result comes as JSON with its two bulky lists empty, and those as typed arrays.
    let mut spanner: Spanner = serde_json::from_str(&request.required("header", Request::text)?)
        .map_err(|error| Failure::new("argument", format!("graph is not a result: {error}")))?;
    spanner.points = request.points()?;
    spanner.edges = request.edges()?;
    let mut annotations = Annotations::default();
    annotations.names = request.get("names").map(strings);
    annotations.lon_lat = request.coordinates("lonLat");
    annotations.centre = centre(request, "centre");
    let backdrop = request.text("backdrop").map(|text| serde_json::from_str(&text)).transpose();
    annotations.backdrop = backdrop.map_err(|error| {
        Failure::new("argument", format!("backdrop is not lines and polygons: {error}"))
    })?;
    Ok(reply::object(&[
        ("text", io::write(&spanner, &annotations, format)?.into()),
        ("warning", reply::plain(&io::warning(&spanner, &annotations, format))?),
    ]))
}

fn strings(list: JsValue) -> Vec<String> {
    list.unchecked_into::<Array>().iter().filter_map(|item| item.as_string()).collect()
}

fn formats(_: &Request) -> Result<JsValue, Failure> {
    let all = reply::object(&[]);
    for format in Format::ALL {
        let fields =
            [("extension", format.extension().into()), ("mediaType", format.media_type().into())];
        reply::set(&all, format.name(), &reply::object(&fields));
    }
    Ok(all)
}
