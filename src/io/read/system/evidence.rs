//! What a format knows of its coordinates. It hands this in, and decides nothing.

#[derive(Clone, Default)]
pub struct Evidence {
    pub declared: Declared,
    pub order: Order,
    /// Whether semicolons part the cells, which hints at a decimal comma.
    pub has_semicolons: bool,
}

/// What the format, the file or its headers say the numbers are.
#[derive(Clone, Default, PartialEq)]
pub enum Declared {
    #[default]
    Nothing,
    /// The plane of a drawing or of a computed point set.
    Plane,
    /// A unit of length. It is disputed if the headers also say longitude and latitude.
    Length {
        is_disputed: bool,
    },
    Degrees,
    /// Longitude and latitude in radians.
    Radians,
    /// Degrees times ten to this power, as under `latitudeE7`, unless the numbers are small.
    ScaledDegrees(u32),
    /// Words that mean longitude and latitude, and also length and width.
    LengthAndWidth,
    /// DIMACS's road maps are in millionths of a degree, but no file says so.
    PerhapsMillionths,
    /// The name of a coordinate reference system.
    Reference(String),
}

/// Which coordinate the first cell of a position holds, unless their hemispheres tell.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Order {
    /// x, unless the coordinates option is `latlon`.
    #[default]
    Unstated,
    XFirst,
    YFirst,
}

impl Declared {
    /// This, or else what is declared `further` from the numbers, such as for the whole file.
    pub fn or(self, further: Self) -> Self {
        if self == Self::Nothing { further } else { self }
    }

    pub fn with_order(self, order: Order) -> Evidence {
        Evidence { declared: self, order, has_semicolons: false }
    }
}

impl From<Declared> for Evidence {
    fn from(declared: Declared) -> Self {
        declared.with_order(Order::Unstated)
    }
}
