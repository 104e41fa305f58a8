//! Well-known binary (WKB, ISO 19125) in hexadecimal, as databases print it, with PostGIS's extensions.

/// PostGIS keeps flags in the top bits of the type. This one says that a system's code follows.
const HAS_SRID: u32 = 0x2000_0000;
const FLAGS: u32 = 0xE000_0000;
/// ISO adds a thousand for a height, two for a measure and three for both.
const ISO_STEP: u32 = 1000;
const POINT: u32 = 1;
const MULTIPOINT: u32 = 4;
const COLLECTION: u32 = 7;
/// The last type that the standard defines, the triangle.
const LAST_TYPE: u32 = 17;
/// The digits of a point, which is the shortest geometry that is not empty.
const MIN_DIGITS: usize = 42;

pub struct Wkb {
    /// The code of its reference system.
    pub srid: Option<u32>,
    /// x and y, if it is just one point.
    pub position: Option<[f64; 2]>,
    /// Whether it is a line or a surface.
    pub is_shape: bool,
}

/// The digits of `text`, if it is hexadecimal and long enough to be a geometry.
pub fn digits(text: &str) -> Option<&str> {
    let digits = ["\\x", "0x"].iter().find_map(|start| text.strip_prefix(start)).unwrap_or(text);
    (digits.len() >= MIN_DIGITS && digits.bytes().all(|it| it.is_ascii_hexdigit()))
        .then_some(digits)
}

/// Whether `text` may be a geometry in binary: any hexadecimal, or a point in Base64.
pub fn is_binary(text: &str) -> bool {
    digits(text).is_some() || ["AQEAA", "AAAAAAF"].iter().any(|start| text.starts_with(start))
}

pub fn parse(text: &str) -> Option<Wkb> {
    let mut rest = Digits { rest: digits(text)?, is_little_endian: false };
    let (kind, srid) = rest.header()?;
    let is_single =
        kind == POINT || (kind == MULTIPOINT && rest.whole()? == 1 && rest.header()?.0 == POINT);
    let position = if is_single { Some([rest.number()?, rest.number()?]) } else { None };
    Some(Wkb {
        srid,
        // An empty point is written as two NaNs.
        position: position.filter(|pair| !pair.iter().any(|it| it.is_nan())),
        is_shape: ![POINT, MULTIPOINT, COLLECTION].contains(&kind),
    })
}

struct Digits<'a> {
    rest: &'a str,
    is_little_endian: bool,
}

impl Digits<'_> {
    /// The type of the geometry that starts here, and the code of its system.
    fn header(&mut self) -> Option<(u32, Option<u32>)> {
        let [order @ (0 | 1)] = self.bytes()? else { return None };
        self.is_little_endian = order == 1;
        let flagged = self.whole()?;
        let (dimensions, kind) = ((flagged & !FLAGS) / ISO_STEP, (flagged & !FLAGS) % ISO_STEP);
        let srid = if flagged & HAS_SRID == 0 { None } else { Some(self.whole()?) };
        (dimensions <= 3 && (POINT..=LAST_TYPE).contains(&kind)).then_some((kind, srid))
    }

    /// The next bytes, the most significant first.
    fn bytes<const N: usize>(&mut self) -> Option<[u8; N]> {
        let mut bytes = [0; N];
        for byte in &mut bytes {
            let (pair, rest) = self.rest.split_at_checked(2)?;
            (*byte, self.rest) = (u8::from_str_radix(pair, 16).ok()?, rest);
        }
        if self.is_little_endian {
            bytes.reverse();
        }
        Some(bytes)
    }

    fn whole(&mut self) -> Option<u32> {
        self.bytes().map(u32::from_be_bytes)
    }

    fn number(&mut self) -> Option<f64> {
        self.bytes().map(f64::from_be_bytes)
    }
}
