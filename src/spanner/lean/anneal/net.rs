//! A few well-spread sites that stand in for all those around a hole.

use super::table::{Port, Table};
use crate::geometry::{NONE, Sites};
use crate::graph::{Graph, Search};
use crate::{Error, sort};

/// The sites around a hole. Lengths are in a `unit` of about its width, to suit single precision.
pub(super) struct Region {
    pub unit: f64,
    pub members: Vec<u32>,
    /// For each site of the input, its place in `members`, or [`NONE`].
    pub places: Vec<u32>,
}

pub(super) struct Net {
    /// For each point, the greatest distance to a site of its *cell*: those that it is nearest to.
    pub radii: Vec<f32>,
    /// For each member of the region, the two nearest points.
    pub ports: Vec<[Port; 2]>,
    /// The straight distances, and the routes that stay inside the region.
    pub straight: Table,
    pub routes: Table,
}

impl Net {
    /// Takes `size` points by farthest-point sampling, with distances along the graph. It calls
    /// `tick` for each.
    pub fn new(
        sites: &Sites,
        graph: &Graph,
        Region { unit, members, places }: &Region,
        size: usize,
        search: &mut Search,
        tick: &mut dyn FnMut() -> Result<(), Error>,
    ) -> Result<Self, Error> {
        let routes = Table { size, lengths: vec![0.0; size * size] };
        let ports = vec![[(0, f32::INFINITY); 2]; members.len()];
        let mut net = Self { radii: vec![0.0; size], ports, straight: routes.clone(), routes };
        let (mut points, mut distances) = (Vec::new(), Vec::new());
        for point in 0..size as u32 {
            tick()?;
            let mut farthest = (-1.0, 0);
            for (&site, &[(_, gap), _]) in members.iter().zip(&net.ports) {
                farthest = if gap > farthest.0 { (gap, site) } else { farthest };
            }
            points.push(farthest.1);
            distances.clear();
            distances.resize(members.len(), f32::INFINITY);
            search.spread(sites, graph, farthest.1, &mut |site, distance| {
                let place = places[site as usize];
                if place != NONE {
                    distances[place as usize] = (distance / unit) as f32;
                }
                place != NONE
            });
            for (other, &site) in (0..).zip(&points) {
                net.routes.set([point, other], distances[places[site as usize] as usize]);
                net.straight.set([point, other], (sites.distance(site, farthest.1) / unit) as f32);
            }
            for (ports, &distance) in net.ports.iter_mut().zip(&distances) {
                if distance < ports[1].1 {
                    sort::insert(ports, (point, distance), |a, b| a.1 < b.1);
                }
            }
        }
        for &[(point, distance), _] in &net.ports {
            net.radii[point as usize] = net.radii[point as usize].max(distance);
        }
        Ok(net)
    }
}
