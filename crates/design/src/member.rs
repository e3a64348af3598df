//! How a load's moments vary along the column, where a force table says.

use fibrecol_section::Load;

/// One combination's moment about one axis, over a whole member.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct MemberMoment {
    /// The greatest at any station, with its sign.
    pub greatest: f64,
    /// M1/M2, negative in single curvature. It is −1 under side load.
    pub ratio: f64,
    /// The moment between the ends passes both.
    pub is_side_loaded: bool,
}

impl MemberMoment {
    /// Mx and My, from each station's position and forces. Nothing unless there are two ends, each
    /// with one set of forces.
    pub fn along(stations: &[(f64, Load)]) -> Option<[Self; 2]> {
        let positions = stations.iter().map(|&(position, _)| position);
        let (first, last) = (
            positions.clone().reduce(f64::min)?,
            positions.reduce(f64::max)?,
        );
        let end = |at: f64| {
            let mut loads = stations.iter().filter(|station| station.0 == at);
            let (_, load) = loads.next()?;
            loads.all(|other| other.1 == *load).then_some(*load)
        };
        let ends = [end(first)?, end(last).filter(|_| last > first)?];
        Some([0, 1].map(|axis| {
            let moment = |load: &Load| [load.mx, load.my][axis];
            let larger = |a: f64, b: f64| if b.abs() > a.abs() { b } else { a };
            let [a, b] = ends.each_ref().map(moment);
            let (m1, m2) = if b.abs() > a.abs() { (a, b) } else { (b, a) };
            let moments = stations.iter().map(|(_, load)| moment(load));
            let greatest = moments.fold(m2, larger);
            let is_side_loaded = greatest != m2;
            Self {
                greatest,
                ratio: if is_side_loaded || m2 == 0.0 {
                    -1.0
                } else {
                    0.0 - m1 / m2
                },
                is_side_loaded,
            }
        }))
    }
}
