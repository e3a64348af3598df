//! One point of an interaction surface, under a given axial load.

use fibrecol_section::{Load, Plane, direction};

use crate::PreparedSection;
use crate::corrector::Hold;
use crate::error::Result;
use crate::line::{Equilibrium, Line, Strains};
use crate::newton::BALANCED;
use crate::path::{Goal, Path, Place};
use crate::ultimate;

/// A moment that is this small under uniform strain is rounding.
const NO_MOMENT: f64 = 1e-12;

/// Which moment of the moment-curvature curve a surface shows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Default)]
pub enum Kind {
    #[default]
    Peak,
    Ultimate,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Capacity {
    pub plane: Plane,
    pub load: Load,
}

impl Capacity {
    pub(crate) fn new(line: &Line, state: &Equilibrium) -> Self {
        Self {
            plane: line.plane(&state.strains),
            load: line.load(state.value),
        }
    }

    /// The moment's part along `angle`.
    pub fn moment_along(&self, angle: f64) -> f64 {
        let [sin, cos] = direction(angle);
        self.load.mx * cos + self.load.my * sin
    }
}

/// A section, and how the points of its surface are found.
#[derive(Clone, Copy)]
pub struct Capacities<'a> {
    pub prepared: &'a PreparedSection,
    /// `None` where nothing softens, so that every kind of point lies on a strain limit.
    pub traced_to: Option<Kind>,
}

impl Capacities<'_> {
    /// The state at an end of the axial range, `Some(None)` beyond it, and `None` within it.
    pub fn at_range_end(&self, axial_load: f64, angle: f64) -> Option<Option<Capacity>> {
        let uniform = &self.prepared.uniform;
        let Some(end) = uniform.end_at(axial_load) else {
            return (!uniform.contains(axial_load)).then_some(None);
        };
        let line = Line::bending(self.prepared.section.frame(angle), end.force);
        let (mut moment, mut across) = (0.0, 0.0);
        if self.prepared.section.mirrored() != [true; 2] {
            let iterate = line.iterate(Strains::x() * end.strain);
            (moment, across) = (iterate.value, iterate.excess[1]);
        }
        let moment = Some(moment).filter(|moment| moment.abs() >= NO_MOMENT);
        Some((across.abs() <= BALANCED).then(|| Capacity {
            plane: Plane::uniform(end.strain),
            load: line.load(moment.unwrap_or(0.0)),
        }))
    }

    /// Whether a place is still to be solved, given what `at_range_end` found there. With a
    /// curvature locked in, the straight section need not be the strongest at the top.
    fn needs_search(&self, place: &Place, end: &Option<Option<Capacity>>) -> bool {
        end.is_none_or(|end| end.is_some() && place.axial_load > 0.0 && self.prepared.is_cast_bent)
    }

    /// The point whose moment lies along the angle, with none across it. The strains of a point
    /// nearby make the shortcut quicker.
    pub fn at(&self, place: Place, nearby: Option<&Plane>) -> Result<Option<Capacity>> {
        place.check()?;
        let (prepared, line) = (self.prepared, place.line(self.prepared));
        let end = self.at_range_end(place.axial_load, place.angle);
        if !self.needs_search(&place, &end) {
            return Ok(end.flatten());
        }
        if end.is_none()
            && self.traced_to.is_none()
            && ultimate::meets_limit_once(prepared, &line.frame, place.axial_load)
        {
            let found = (nearby.filter(|plane| plane.curvature() > 0.0))
                .and_then(|plane| ultimate::nearby(&line, plane).correct(Hold::Limit))
                .or_else(|| ultimate::search(&line));
            if found.is_none_or(|state| state.error == 0.0) {
                return Ok(found.map(|state| Capacity::new(&line, &state)));
            }
        }
        Ok(self.traced(&[place])?[0])
    }

    /// The same at many places, each by a trace.
    pub fn traced(&self, places: &[Place]) -> Result<Vec<Option<Capacity>>> {
        places.iter().try_for_each(Place::check)?;
        let (mut found, mut within) = (
            Vec::with_capacity(places.len()),
            Vec::with_capacity(places.len()),
        );
        for (index, place) in places.iter().enumerate() {
            let end = self.at_range_end(place.axial_load, place.angle);
            within.extend(self.needs_search(place, &end).then_some(index));
            found.push(end.flatten());
        }
        let goal = match self.traced_to {
            Some(Kind::Peak) => Goal::Peak,
            Some(Kind::Ultimate) | None => Goal::Curve(None),
        };
        let places = Vec::from_iter(within.iter().map(|&index| places[index]));
        for (index, path) in
            within
                .into_iter()
                .zip(&Path::each_bending(self.prepared, &places, goal)?)
        {
            let Some(path) = path else { continue };
            let state = match self.traced_to {
                Some(Kind::Peak) => path.peak(),
                Some(Kind::Ultimate) => &path.ultimate()?,
                None => path.last(),
            };
            found[index] = Some(Capacity::new(path.line(), state));
        }
        Ok(found)
    }
}
