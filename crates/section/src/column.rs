//! A column whose geometry has been checked. It yields the parts of a section.

mod arching;
pub mod bars;
pub mod drawing;
pub mod fibres;
pub mod grid;
mod jacket;
mod nsm;
pub mod outline;
mod oval;
mod parts;
mod rounded;
pub mod shear;
mod sheet;
pub mod spec;
mod steel_jacket;
mod ties;
mod zones;

use fibrecol_materials::{
    ConcreteLaws, ConfinedConcrete, Confinement, Edge, Form, Invalid, Law, Warning, WarningCode,
    WrapConfinement, Zone,
};

use crate::polygon::{Point, edges, hull, signed_area, turn};
use crate::{ColumnSpec, Gauge, Shape, Wrap};
use bars::Bar;
use nsm::NsmBars;
use outline::Outline;
use rounded::Rounded;
use sheet::Sheets;
use ties::Core;
use zones::{Zones, wrap_zone};

/// ACI 440.2R's least radius for a corner that is wrapped, in mm.
const LEAST_CORNER_RADIUS: f64 = 13.0;

/// With a jacket, its size, zones and confinement are those of the enlarged section.
#[derive(Debug, Clone)]
pub struct Column {
    // The large fields are boxed, since a column is moved many times on its way to an analysis.
    spec: Box<ColumnSpec>,
    jacketed: Option<Box<Jacketed>>,
    is_inside_jacket: bool,
    zones: Box<Zones>,
    sheets: Option<Sheets>,
    nsm: Option<NsmBars>,
    bars: Vec<Bar>,
    arched_areas: [f64; 2],
    confinement: Confinement,
    warnings: Vec<Warning>,
}

#[derive(Debug, Clone)]
struct Jacketed {
    original: Column,
    /// The jacket as a solid column, with all that goes on its surface.
    outer: ColumnSpec,
}

impl Column {
    /// Checks the geometry and works out the shared confinement factors. The model is not consulted.
    pub fn new(spec: impl Into<Box<ColumnSpec>>) -> Result<Self, Invalid> {
        let spec = spec.into();
        match &spec.jacket {
            Some(jacket) => Self::jacketed(&spec, jacket),
            None => Self::cast(spec, None),
        }
    }

    /// One concrete with its reinforcement, which may be cast round an `original` column.
    fn cast(spec: Box<ColumnSpec>, original: Option<&Self>) -> Result<Self, Invalid> {
        spec.concrete.check()?;
        spec.ties.as_ref().map(ties::check).transpose()?;
        let mut outline = Outline::new(&spec.shape)?;
        outline.centroid = original.map_or(outline.centroid, Self::centroid);
        let mut bars = bars::place(&spec, &outline)?;
        if let Some(original) = original {
            (bars.iter_mut()).for_each(|bar| bar.stage = Self::REPAIR_STAGE);
            bars.splice(0..0, original.bars.iter().copied());
        }
        spec.lap_length
            .map(|length| Invalid::unless_positive("bars.lap_length", length))
            .transpose()?;
        let nsm = (spec.nsm.as_ref())
            .map(|nsm| NsmBars::new(&spec, nsm, &outline, &bars))
            .transpose()?;
        let sheets = spec
            .longitudinal_frp
            .as_ref()
            .map(|sheet| Sheets::new(&spec, sheet, &outline))
            .transpose()?;
        let warnings = Vec::from_iter(spec.longitudinal_frp.as_ref().and_then(sheet::warning));
        let wrap = spec.wrap.filter(|wrap| wrap.layers != 0.0);
        wrap.as_ref()
            .map(|wrap| check_wrap(wrap, &spec.shape))
            .transpose()?;
        let ties = spec.ties.filter(|ties| ties.confining);
        let core = ties
            .zip(outline.solid())
            .map(|(ties, surface)| Core::new(&spec, &ties, &surface))
            .transpose()?;
        let zones = Box::new(Zones {
            wrap: wrap.and(outline.solid()).map(wrap_zone),
            cast_round: original.map(|original| original.zones.outline.clone()),
            core,
            outline,
        });
        let form = match spec.shape {
            Shape::Rectangle { .. } => Form::Rectangle,
            Shape::Circle { .. } => Form::Circle,
            Shape::Ellipse { .. } => Form::Ellipse {
                tied: ties.is_some(),
            },
            Shape::Ring { .. } | Shape::Outline { .. } => Form::Outline {
                wrapped: wrap.is_some(),
                tied: ties.is_some(),
            },
        };
        let [width, depth] = extent(&zones.outline);
        let confinement = Confinement {
            concrete: spec.concrete,
            form,
            width,
            depth,
            corner_radius: zones.outline.rounded.map_or(0.0, |surface| surface.radius),
            gross_area: zones.outline.area,
            steel_area: bars.iter().fold(0.0, |sum, bar| sum + bar.area),
            wrap: None,
            steel_jacket: None,
            ties: None,
        };
        let mut column = Self {
            arched_areas: zones.arched_areas(),
            spec,
            jacketed: None,
            is_inside_jacket: false,
            zones,
            sheets,
            nsm,
            bars,
            confinement,
            warnings,
        };
        column.confine_by_wrap(wrap);
        column.confine_by_ties()?;
        column.confinement.steel_jacket = (column.spec.steel_jacket.as_ref())
            .map(|jacket| steel_jacket::confinement(jacket, &column.confinement))
            .transpose()?;
        Ok(column)
    }

    fn bar_area_where(&self, inside: impl Fn(Point) -> bool) -> f64 {
        self.bars
            .iter()
            .filter(|bar| inside(bar.centre()))
            .map(|bar| bar.area)
            .sum()
    }

    /// Harajli 2006, Eqs. 7 and 14, with Mander's arching between strips.
    fn confine_by_wrap(&mut self, wrap: Option<Wrap>) {
        let (zone, ellipse) = (
            self.zones.wrap.as_ref(),
            self.confinement.equivalent_circle(),
        );
        let Some(wrap) = wrap.filter(|_| zone.is_some() || ellipse.is_some()) else {
            return;
        };
        let Confinement {
            width: b,
            depth: h,
            steel_area,
            ..
        } = self.confinement;
        let spans = zone.map_or(0.0, |zone| zone.squared_spans());
        let by_arches = (1.0 - spans / (6.0 * (b * h - steel_area))).max(0.0);
        let k_ef = ellipse.map_or(by_arches, |(_, share)| share);
        let bracket = |gap: f64, side: f64| (1.0 - gap / (2.0 * side)).max(0.0);
        let k_strips = wrap.strips.map_or(1.0, |strips| {
            strips.coverage() * bracket(strips.gap, b) * bracket(strips.gap, h)
        });
        let stiffness = wrap.layers * wrap.layer_stiffness;
        let effective = k_ef * k_strips * stiffness;
        self.confinement.wrap = Some(WrapConfinement {
            stiffness,
            rupture_strain: wrap.rupture_strain,
            fibre: wrap.fibre,
            strips: wrap.strips,
            k_ef,
            k_strips,
            lateral_modulus: match ellipse {
                Some((diameter, _)) => 2.0 * effective / diameter,
                None => effective * (b + h) / (b * h),
            },
            net_zone_area: zone.map_or(self.confinement.net_area(), |zone| {
                self.arched_areas[0] - self.bar_area_where(|point| zone.contains(point))
            }),
        });
        if zone.is_some_and(|zone| zone.edge.radius < LEAST_CORNER_RADIUS && zone.has_arches()) {
            let message = format!(
                "The corner radius is under {LEAST_CORNER_RADIUS} mm, the least that ACI 440.2R allows, so the wrap may cut through at a corner before any strain assumed here. Round the corners."
            );
            self.warnings
                .push(Warning::new(WarningCode::SharpCorners, message));
        }
        if k_ef * k_strips < 0.05 {
            self.warnings.push(Warning::new(
                WarningCode::WrapIneffective,
                "The wrap confines under 5 % of the concrete, so more layers will gain next to nothing. Round the corners more, close the gaps between strips, or build the section out to a rounder shape.",
            ));
        }
    }

    fn confine_by_ties(&mut self) -> Result<(), Invalid> {
        let (Some(ties), Some(core)) = (&self.spec.ties, &self.zones.core) else {
            return Ok(());
        };
        if self.steel_area() > 0.8 * core.zone.edge.area() {
            return Err(Invalid::new(
                "cover",
                "the core inside the ties is too small to hold the bars. Check the cover against the section's size",
            ));
        }
        let in_core = |point| core.outside.clearance(point) >= 0.0;
        let net_core_area =
            signed_area(&self.zones.edge_ring(Edge::TieOutside)) - self.bar_area_where(in_core);
        let net_zone_area =
            self.arched_areas[1] - self.bar_area_where(|point| core.zone.contains(point));
        let confinement = core.confinement(ties, net_core_area, net_zone_area);
        self.warnings.extend(core.warnings(ties, &confinement));
        if self.bars.iter().any(|bar| !in_core(bar.centre())) {
            self.warnings.push(Warning::new(
                WarningCode::BarsOutsideTies,
                "Some bars lie outside the ties. Check their coordinates against `cover`.",
            ));
        }
        self.confinement.ties = Some(confinement);
        Ok(())
    }

    pub fn spec(&self) -> &ColumnSpec {
        &self.spec
    }

    /// The bare column inside a jacket.
    pub fn original(&self) -> Option<&Self> {
        self.jacketed.as_ref().map(|jacketed| &jacketed.original)
    }

    /// Has the shape, concrete, cover, bars, steel and ties of the jacket, if there is one.
    pub fn outer(&self) -> &ColumnSpec {
        (self.jacketed.as_ref()).map_or(&self.spec, |jacketed| &jacketed.outer)
    }

    /// fc·Ag, summed over its concretes.
    pub fn concrete_force(&self) -> f64 {
        let fc = self.confinement.concrete.fc;
        let old = |old: &Self| old.concrete_force() - fc * old.gross_area();
        fc * self.gross_area() + self.original().map_or(0.0, old)
    }

    /// The length of the outer face.
    pub fn perimeter(&self) -> f64 {
        self.zones.outline.perimeter()
    }

    pub fn gross_area(&self) -> f64 {
        self.confinement.gross_area
    }

    pub fn steel_area(&self) -> f64 {
        self.confinement.steel_area
    }

    /// In the coordinates that the shape was given in. Everything else is measured from here.
    pub fn centroid(&self) -> Point {
        self.zones.outline.centroid
    }

    /// The column's, then its jacket's.
    pub fn bars(&self) -> &[Bar] {
        &self.bars
    }

    /// The bars of the outermost concrete.
    pub fn own_bars(&self) -> impl Iterator<Item = &Bar> + Clone {
        self.bars.iter().filter(|bar| bar.stage == self.stage())
    }

    /// The centres and areas of near-surface FRP bars.
    pub fn nsm_bars(&self) -> &[(Point, f64)] {
        self.nsm.as_ref().map_or(&[], |nsm| &nsm.points)
    }

    /// The stage at which the outermost concrete is cast.
    pub fn stage(&self) -> usize {
        (self.zones.cast_round.as_ref()).map_or(0, |_| Self::REPAIR_STAGE)
    }

    /// The gross concrete's second moments `[∫y², ∫x²]`, for bending by Mx and by My.
    pub fn second_moments(&self) -> [f64; 2] {
        let all_edges = self.zones.outline.rings.iter().flat_map(|ring| edges(ring));
        [1, 0].map(|axis| {
            all_edges
                .clone()
                .map(|(a, b)| {
                    turn([0.0; 2], a, b)
                        * (a[axis] * a[axis] + a[axis] * b[axis] + b[axis] * b[axis])
                        / 12.0
                })
                .sum()
        })
    }

    /// Reads the greatest compression along an edge.
    pub fn gauge(&self, edge: Edge) -> Gauge {
        let rounded = self.zones.edge(edge);
        match rounded.filter(|edge| !self.zones.pokes_out(edge)) {
            Some(edge) => Gauge::over(edge.corner_centres().to_vec(), edge.radius),
            None => Gauge::over(hull(self.zones.edge_ring(edge)), 0.0),
        }
    }

    /// Reads the bar most in tension.
    pub fn bar_gauge(&self) -> Option<Gauge> {
        let centres: Vec<Point> = self.bars.iter().map(Bar::centre).collect();
        (!centres.is_empty()).then(|| Gauge::over(hull(centres), 0.0).at_depth(1.0))
    }

    pub fn confinement(&self) -> &Confinement {
        &self.confinement
    }

    /// Warnings about the geometry. The model has its own.
    pub fn warnings(&self) -> &[Warning] {
        &self.warnings
    }

    /// Applies the column's model.
    pub fn concrete(&self) -> Result<ConfinedConcrete, Invalid> {
        let (model, size) = (&self.spec.model, &self.confinement);
        let mut concrete = match self.original() {
            Some(original) => model.apply_to_jacketed(size, &original.confinement)?,
            None => model.apply(size)?,
        };
        // An ellipse has no arches: its wrap confines all of it.
        if let (Form::Ellipse { .. }, ConcreteLaws::Zoned(laws)) = (size.form, &concrete.laws) {
            let zone = Zone::new(size.wrap.is_some(), false);
            concrete.laws = ConcreteLaws::Uniform(laws[zone as usize].clone());
        }
        Ok(concrete)
    }

    /// The distinct laws of the outermost concrete, each with its zone's name and outer edge.
    pub fn zone_laws(&self, concrete: &ConfinedConcrete) -> Vec<(&'static str, Edge, Law)> {
        let mut laws = concrete.laws.named();
        if let ConcreteLaws::Zoned(_) = concrete.laws {
            let mut areas = self.zone_areas(Some(concrete)).into_iter();
            laws.retain(|_| areas.next() > Some(0.0));
        }
        if laws.iter().all(|(_, law)| *law == laws[0].1) {
            laws = vec![("all", laws[0].1)];
        }
        let zone = |(name, law): (&'static str, &Law)| {
            (self.name_of(name), concrete.laws.edge_of(name), law.clone())
        };
        laws.into_iter().map(zone).collect()
    }

    /// Tells the zones and bars of a jacket from those of the column inside it.
    fn name_of(&self, part: &'static str) -> &'static str {
        match (self.original(), part) {
            (None, "all") if self.is_inside_jacket => "original",
            (None, "cover") if self.is_inside_jacket => "original_cover",
            (None, "core") if self.is_inside_jacket => "original_core",
            (None, _) => part,
            (_, "cover") => "jacket_cover",
            (_, "core") => "jacket_core",
            (_, "bars") => "jacket_bars",
            _ => "jacket",
        }
    }
}

fn extent(outline: &Outline) -> [f64; 2] {
    if let Some(Rounded { half, .. }) = outline.rounded {
        return half.map(|half| 2.0 * half);
    }
    let reach = |axis: usize, side: f64| {
        outline.rings[0]
            .iter()
            .map(|point| side * point[axis])
            .fold(0.0, f64::max)
    };
    [0, 1].map(|axis| reach(axis, 1.0) + reach(axis, -1.0))
}

fn check_wrap(wrap: &Wrap, shape: &Shape) -> Result<(), Invalid> {
    Invalid::unless_positive("wrap.layers", wrap.layers)?;
    Invalid::unless_positive("wrap", wrap.layer_stiffness)?;
    wrap.rupture_strain
        .map(|strain| Invalid::unless_positive("wrap.rupture_strain", strain))
        .transpose()?;
    if let Some(strips) = wrap.strips {
        Invalid::unless_positive("wrap.strip_width", strips.width)?;
        if !(0.0..f64::INFINITY).contains(&strips.gap) {
            return Err(Invalid::new(
                "wrap.strip_gap",
                "the clear gap between strips cannot be negative",
            ));
        }
    }
    if matches!(
        shape,
        Shape::Rectangle {
            corner_radius: None,
            ..
        }
    ) {
        return Err(Invalid::new(
            "shape.corner_radius",
            "a wrapped rectangle must state its `corner_radius`, since the wrap's gain hangs on it. Corners are usually ground to 20 to 40 mm",
        ));
    }
    Ok(())
}
