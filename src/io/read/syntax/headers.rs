//! What the words of a table's header, or of a JSON object's key, say its column holds.

/// Words with spaces between them.
pub type Vocabulary = &'static str;

pub const X: Vocabulary = "x xs х easting eastings east rechtswert ostwert este";
pub const Y: Vocabulary = "y ys у northing northings north hochwert nordwert norte";
pub const LON: Vocabulary = "lon lng long longitude longitud longitudine longtitude \
    längengrad laengengrad lengtegraad lengdegrad længdegrad pituusaste boylam bujur долгота \
    довгота 经度 經度 経度 경도";
pub const LAT: Vocabulary = "lat latitude latitud latitudine lattitude breitengrad \
    breedtegraad breddegrad leveysaste enlem lintang широта 纬度 緯度 위도";
/// In these languages the words for longitude and latitude also mean length and width.
pub const LENGTH: Vocabulary = "länge laenge lengte lengde længde längd pituus długość dlugosc \
    délka dĺžka hosszúság dužina дължина μήκος";
pub const WIDTH: Vocabulary = "breite breedte bredde bredd leveys szerokość szerokosc \
    šířka šírka szélesség širina ширина πλάτος";
/// Words that are x and y only as whole headers, and only if nothing else is.
pub const EAST: Vocabulary = "e est ost oost øst öst rechts";
pub const NORTH: Vocabulary = "n nord noord hoch";

/// Headers of names, the best first.
const NAMES: Vocabulary = "name label title city place";
/// Headers of columns that tell the rows apart and are no coordinates.
const IDS: Vocabulary = "id index idx no nr node vertex point fid gid objectid i";
/// Words that add nothing to a header such as `x`.
const FILLERS: Vocabulary = "coord coords coordinate pos";
/// Numbers that describe a place and do not locate it.
pub const MEASURES: Vocabulary = "population pop elevation elev altitude alt depth area \
    count weight demand capacity price year date time zip postcode";
/// Headers of a column that holds both coordinates.
const LOCATIONS: Vocabulary = "wkt geom geometry location position pos coords coordinates \
    point centroid centre center koordinaten coordenadas coordonnées координаты";
/// The same, where latitude comes first by custom.
pub const GPS: Vocabulary = "gps geo geopoint geolocation";

/// Headers of geometry in a form of its own.
pub const ENCODED: Vocabulary = "wkb ewkb shape geog geography geohash mgrs";
/// Headers and keys under which a file names its coordinate reference system.
pub const REFERENCE: Vocabulary = "crs srs srid epsg spatialreference";
pub const LENGTH_UNITS: Vocabulary = "m km dm cm mm µm μm um nm ft yd mi px pixel pixels meter meters \
    metre metres mètres metros metri kilometer kilometers kilometre kilometres centimeter \
    centimeters centimetres zentimeter millimeter millimeters millimetres feet inch inches zoll \
    miles nmi м км см мм";
pub const RADIAN_UNITS: Vocabulary = "rad radian radians";
pub const DEGREE_UNITS: Vocabulary = "deg degree degrees grad dd dms";

/// The words of a header in lower case: `posX`, `POS_X` and `pos x` all give `pos` and `x`.
pub fn all_words(header: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lower = false;
    for c in header.chars().take(80) {
        if after_lower && c.is_ascii_uppercase() {
            spaced.push(' ');
        }
        after_lower = c.is_ascii_lowercase();
        spaced.extend(if c.is_alphanumeric() { c } else { ' ' }.to_lowercase());
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// The words without fillers, and without a unit in brackets.
pub fn words(header: &str) -> Vec<String> {
    let header = header.trim_start_matches(['(', '[']);
    let mut words = all_words(header.split(['(', '[', '（']).next().unwrap_or(header));
    words.retain(|word| !has(FILLERS, word));
    words.iter().map(|word| word.trim_end_matches("coord").to_owned()).collect()
}

pub fn has(vocabulary: Vocabulary, word: &str) -> bool {
    vocabulary.contains(word) && vocabulary.split(' ').any(|known| known == word)
}

/// Whether the header is one word of the vocabulary and no more.
pub fn is_one_of(header: &str, vocabulary: Vocabulary) -> bool {
    are_one_of(&words(header), vocabulary)
}

pub fn are_one_of(words: &[String], vocabulary: Vocabulary) -> bool {
    has(vocabulary, &words.concat())
}

/// Whether the header is a short phrase with such a word in it, as `stop_lat` is.
pub fn mentions(header: &str, vocabulary: Vocabulary) -> bool {
    mention(&words(header), vocabulary)
}

pub fn mention(words: &[String], vocabulary: Vocabulary) -> bool {
    words.len() <= 3 && words.iter().any(|word| has(vocabulary, word))
}

/// Which word of a header of any length is in the vocabulary. A long one may be part of a compound,
/// as in `decimallatitude`, and digits may follow, as in `lat84`.
fn find(header: &str, vocabulary: Vocabulary) -> Option<usize> {
    all_words(header).iter().position(|word| {
        let word = word.trim_end_matches(|c: char| c.is_ascii_digit());
        vocabulary
            .split(' ')
            .any(|known| known == word || (known.len() > 5 && word.contains(known)))
    })
}

pub fn contains(header: &str, vocabulary: Vocabulary) -> bool {
    find(header, vocabulary).is_some()
}

pub fn is_filler(word: &str) -> bool {
    has(FILLERS, &all_words(word).concat())
}

pub fn is_id(header: &str) -> bool {
    words(header).is_empty() || is_one_of(header, IDS) || mentions(header, "id unnamed")
}

/// Whether the header says that edges may refer to a node by this value.
pub fn names_node(header: &str) -> bool {
    is_one_of(header, IDS)
        || is_one_of(header, "key number num uid vid nid")
        || mentions(header, "id")
}

/// The column whose header says that it holds names.
pub fn name_column(headers: &[&str]) -> Option<usize> {
    let exact = NAMES.split(' ').find_map(|name| headers.iter().position(|h| is_one_of(h, name)));
    exact.or_else(|| headers.iter().position(|header| mentions(header, "name label")))
}

/// Whether `x` turns into `y` by changing one letter x to y, as `CenterX_px` does.
/// Errors, sizes and velocities, such as `dx` and `size_x`, do not count.
pub fn differ_by_axis(x: &str, y: &str) -> bool {
    let same = x.bytes().zip(y.bytes()).take_while(|(a, b)| a == b).count();
    let (Some((before, x)), Some(y)) = (x.split_at_checked(same), y.get(same..)) else {
        return false;
    };
    let after =
        x.strip_prefix(['x', 'X']).filter(|&after| y.strip_prefix(['y', 'Y']) == Some(after));
    let others = "d v s ma sd std err error sigma size scale vel velocity delta";
    after.is_some_and(|after| {
        !all_words(&format!("{before} {after}")).iter().any(|word| has(others, word))
    })
}

/// Whether `y` turns into `x` by changing lat to lon, as `INTPTLAT` does.
pub fn differ_by_degrees(x: &str, y: &str) -> bool {
    let y = y.to_ascii_lowercase();
    y.contains("lat")
        && ["lon", "long", "lng"]
            .iter()
            .any(|lon| y.replacen("lat", lon, 1).eq_ignore_ascii_case(x))
}

/// What a header such as `latlon` or `(x, y)` says of the pairs under it.
#[derive(Clone, Copy)]
pub struct Order {
    pub is_x_first: bool,
    pub is_in_degrees: bool,
}

pub fn order(header: &str) -> Option<Order> {
    let kinds = [
        ([LON, LAT], ["lonlat lnglat longlat", "latlon latlng latlong"], true),
        ([X, Y], ["xy", "yx"], false),
    ];
    kinds.into_iter().find_map(|(axes, joined, is_in_degrees)| {
        let is_x_first = match axes.map(|axis| find(header, axis)) {
            [Some(x), Some(y)] if x != y => x < y,
            _ => joined.iter().position(|words| contains(header, words))? == 0,
        };
        Some(Order { is_x_first, is_in_degrees })
    })
}

/// Whether the header suits a column that holds both coordinates.
pub fn names_pair(header: &str) -> bool {
    order(header).is_some() || contains(header, LOCATIONS) || contains(header, GPS)
}

/// Whether the header suits a column of the letters N and S, or E and W.
pub fn names_hemisphere(header: &str) -> bool {
    let is_letters = is_one_of(header, "ns sn ew we latns lonew longew latdir londir");
    is_letters || [LON, LAT, "hemisphere hemi hem"].iter().any(|words| contains(header, words))
}
