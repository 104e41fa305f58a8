//! The regular 3k-gon D, and where its two copies start.
//!
//! Everything here is in an arc's own frame: s at the origin and the bisector on +x. Angles are
//! counted in ticks of α/6. The sides of D face the even ticks and its corners the odd ones.

use crate::geometry::{Cones, Point, greater, lesser};

pub(crate) struct Polygon {
    /// The unit vector at each of the 6k ticks.
    ticks: Vec<Point>,
    /// The circumradius for an arc of length 1: α/10.
    radius: f64,
    /// The apothem for an arc of length 1.
    apothem: f64,
    /// tan(α/2), 1/sin(α/2) and 1/cos(α/2).
    slope: f64,
    cosecant: f64,
    secant: f64,
}

/// The start of the two polygons for one arc.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Placement {
    /// p.
    pub target: Point,
    pub radius: f64,
    pub apothem: f64,
    /// The centres of D_s and D_p.
    pub centres: [Point; 2],
    /// The unit vector from the first centre to the second.
    pub heading: Point,
    /// 1 or −1 when D_p is held against the counterclockwise or clockwise boundary, else 0.
    pub clamp: i32,
}

impl Polygon {
    pub fn new(cones: Cones) -> Self {
        let quarter = 3 * cones.count / 2;
        let mut ticks: Vec<Point> = (0..quarter).map(|tick| cones.direction(2 * tick).0).collect();
        for tick in 0..3 * quarter as usize {
            ticks.push(ticks[tick].left());
        }
        let (radius, ray) = (cones.aperture() / 10.0, ticks[3]);
        Self {
            radius,
            apothem: radius * ticks[1].x,
            slope: ray.y / ray.x,
            cosecant: 1.0 / ray.y,
            secant: 1.0 / ray.x,
            ticks,
        }
    }

    /// The ticks in a quarter turn, an odd number.
    #[inline]
    pub fn quarter(&self) -> i32 {
        self.ticks.len() as i32 / 4
    }

    /// The unit vector at a tick, which must be within one turn of the range 0..6k.
    #[inline]
    pub fn tick(&self, tick: i32) -> Point {
        let count = self.ticks.len() as i32;
        let tick = if tick < 0 { tick + count } else { tick };
        self.ticks[if tick < count { tick } else { tick - count } as usize]
    }

    /// The centres of D_s and D_p, and the clamp, as in [`Placement`].
    #[inline]
    pub fn centres(&self, target: Point, length: f64) -> ([Point; 2], i32) {
        let apothem = self.apothem * length;
        let depth = target.x - apothem;
        let room = depth * self.slope - apothem * self.secant;
        let centres = [
            Point::new(apothem * self.cosecant, 0.0),
            Point::new(depth, greater(-room, lesser(target.y, room))),
        ];
        (centres, i32::from(target.y > room) - i32::from(target.y < -room))
    }

    /// Places the polygons for the arc from the origin to `target`, of this length.
    #[inline]
    pub fn place(&self, target: Point, length: f64) -> Placement {
        let (radius, apothem) = (self.radius * length, self.apothem * length);
        let (centres, clamp) = self.centres(target, length);
        let apart = centres[1] - centres[0];
        Placement { target, radius, apothem, centres, heading: apart * (1.0 / apart.norm()), clamp }
    }

    /// The corners of a polygon about the origin, counterclockwise.
    pub fn corners(&self, radius: f64) -> impl Iterator<Item = Point> {
        self.ticks.iter().skip(1).step_by(2).map(move |&corner| corner * radius)
    }
}
