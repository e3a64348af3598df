//! The P-Mx-My surface: its diagrams and its contours.

use fibrecol_solver::{Diagram, Kind, SolveError, Surface};

use super::shared::{
    MAX_ANGLES, MAX_AXIAL_LOADS, angles, axial_loads, axial_ratios, check_size, loads_of_ratios,
};
use crate::analysis::{Analysis, Basis, Context, Job};
use crate::column::load;
use crate::read::{
    Choice, Fault, Field, Key, Keys, Node, Range, choice, count, group, keys, number,
};
use crate::record::{
    NamedCurve, Output, Recorder, Row, Value, curve, figure, headline, output_with_curve, record,
};
use crate::units::Quantity::{Angle, Force, Moment};

const SURFACE_ANGLES: usize = 36;
/// A point every 5 degrees.
const CONTOUR_ANGLES: usize = 72;

/// More diagrams than this are a surface, of which only the first is a headline.
const MAIN_DIAGRAMS: usize = 4;

keys! {
    struct InteractionKeys {
        /// The greatest moment at each load (`peak`), or that at the `ultimate` point.
        kind: Kind = Kind::Peak => choice::<Kind>().label("Moment"),
        angles: Option<Vec<f64>> => angles().otherwise("0; none with `surface`"),
        /// Number of even angles of the whole surface; `true` means 36.
        surface: SurfaceAngles = SurfaceAngles(None) =>
            count(4, MAX_ANGLES).or_words(&["true", "false"]).label("Angles of the surface"),
        /// Axial loads at which to draw an Mx-My contour.
        contours: Vec<f64> = Vec::new() =>
            number(Range::FORCE).listed(MAX_ANGLES).label("Load of contour"),
        /// More contours, at shares of fc·Ag.
        contour_ratios: Option<Vec<f64>> =>
            load::ratio().listed(MAX_ANGLES).label("Load of contour over fc·Ag"),
        /// Number of even loads from pure tension to pure compression.
        points: usize = 50 => count(2, MAX_AXIAL_LOADS),
        /// The diagram's axial loads, in place of `points`.
        axial_loads: Option<Vec<f64>> => axial_loads(),
        axial_ratios: Option<Vec<f64>> => axial_ratios(),
    }
}

impl Choice for Kind {
    fn words() -> impl Iterator<Item = (&'static str, Self)> {
        [Self::Peak, Self::Ultimate]
            .map(|kind| (kind_name(kind), kind))
            .into_iter()
    }
}

fn kind_name(kind: Kind) -> &'static str {
    match kind {
        Kind::Peak => "peak",
        Kind::Ultimate => "ultimate",
    }
}

struct SurfaceAngles(Option<usize>);

impl Field for SurfaceAngles {
    fn read(node: &Node) -> Result<Self, Fault> {
        Ok(Self(match node.as_text() {
            Some(word) => (word == "true").then_some(SURFACE_ANGLES),
            None => Some(usize::read(node)?),
        }))
    }

    fn shown(&self) -> Vec<Value> {
        self.0.shown()
    }
}

pub struct Request {
    pub kind: Kind,
    /// Those of the diagrams; none where only a surface is asked for.
    pub angles: Vec<f64>,
    pub surface: Option<usize>,
    pub contours: Vec<f64>,
    pub loads: DiagramLoads,
}

/// The axial loads of a diagram.
#[derive(Clone, Debug, PartialEq)]
pub enum DiagramLoads {
    /// This many, from pure tension to pure compression.
    Even(usize),
    Given(Vec<f64>),
}

record! {
    /// A P-M diagram at one angle. The diagrams of angles all round make up the surface.
    pub struct Interaction in "interaction.0" {
        angle_deg: f64 => figure(Angle, "Angle"),
        /// `peak` or `ultimate`.
        kind: String,
        max_compression_kN: f64 => headline(Force, "Greatest compression").shared(),
        max_tension_kN: f64 => figure(Force, "Greatest tension").shared(),
        /// The greatest moment among the diagram's points.
        max_moment_kNm: Option<f64> => headline(Moment, "Greatest moment at any P"),
        load_at_max_moment_kN: Option<f64> => figure(Force, "Load at max moment"),
        /// Null if the diagram has no point at zero load.
        pure_bending_moment_kNm: Option<f64> => figure(Moment, "Pure bending moment"),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<InteractionCurve>,
    }
}

curve! {
    pub struct InteractionCurve {
        axial_load_kN: Vec<f64> => Force,
        moment_kNm: Vec<Option<f64>> => Moment,
    }
}

record! {
    /// The surface cut at one axial load.
    pub struct Contour in "contours.0" {
        axial_load_kN: f64 => figure(Force, "Contour's axial load"),
        min_moment_kNm: Option<f64> => figure(Moment, "Contour's least moment"),
        max_moment_kNm: Option<f64> => figure(Moment, "Contour's greatest moment"),
        #[serde(default, skip_serializing_if = "Option::is_none")]
        curve: Option<ContourCurve>,
    }
}

curve! {
    pub struct ContourCurve {
        angle_deg: Vec<f64> => Angle,
        moment_kNm: Vec<Option<f64>> => Moment,
        Mx_kNm: Vec<Option<f64>> => Moment,
        My_kNm: Vec<Option<f64>> => Moment,
    }
}

impl Output for Interaction {
    fn summarise(all: &[Self], row: &mut Row) {
        // An axial curve's peak has told the greatest compression already.
        let has_axial = row
            .values
            .iter()
            .any(|figure| figure.name == "axial.peak_load_kN");
        for (index, diagram) in all.iter().enumerate() {
            for figure in row.add(diagram, index) {
                figure.main &= match figure.item {
                    None => !has_axial,
                    Some(index) => index == 0 || all.len() <= MAIN_DIAGRAMS,
                };
            }
        }
    }

    fn curves(&self, name: String) -> Vec<NamedCurve<'_>> {
        NamedCurve::of(name, &self.curve)
    }

    fn keep_only_summary(&mut self) -> bool {
        self.curve = None;
        true
    }
}

output_with_curve!(Contour);

impl Analysis for Request {
    type Output = (Vec<Interaction>, Vec<Contour>);
    const BASIS: Basis = Basis::Model;

    fn key() -> Key {
        group(InteractionKeys::declare())
            .help("P-M diagrams, the P-Mx-My surface and Mx-My contours.")
            .heading("Interaction")
            .displaces(&[
                ("points", &["axial_loads", "axial_ratios"]),
                ("axial_loads", &["points", "axial_ratios"]),
                ("axial_ratios", &["points", "axial_loads"]),
            ])
    }

    fn from_keys(node: &Node, context: &mut Context) -> Result<Self, Fault> {
        node.exclusive("axial_loads", &["points"])?;
        node.exclusive("axial_ratios", &["points"])?;
        let (mut keys, column) = (InteractionKeys::read(node)?, context.column);
        keys.axial_loads = loads_of_ratios(node, &keys.axial_ratios, column)?.or(keys.axial_loads);
        let ratios = keys.contour_ratios.iter().flatten();
        keys.contours
            .extend(ratios.map(|&ratio| load::of_ratio(ratio, column)));
        if keys.surface.0.is_none() {
            keys.angles.get_or_insert_with(|| vec![0.0]);
        }
        let diagrams = keys.angles.as_ref().map_or(0, Vec::len) + keys.surface.0.unwrap_or(0);
        check_size(
            node,
            diagrams * keys.axial_loads.as_ref().map_or(keys.points, Vec::len),
        )?;
        context.echo.show(node.key, &keys);
        let loads = match keys.axial_loads {
            Some(given) => {
                context.echo.forget(node.key, &["points"]);
                DiagramLoads::Given(given)
            }
            None => DiagramLoads::Even(keys.points),
        };
        Ok(Self {
            kind: keys.kind,
            angles: keys.angles.unwrap_or_default(),
            surface: keys.surface.0,
            contours: keys.contours,
            loads,
        })
    }

    fn run(&self, job: &Job, r: &mut Recorder) -> Result<Self::Output, SolveError> {
        let surface = Surface::new(job.specimen(), self.kind)?;
        let loads = match &self.loads {
            DiagramLoads::Even(points) => surface.even_loads(*points),
            DiagramLoads::Given(loads) => loads.clone(),
        };
        let given = &self.angles;
        let others = all_round(self.surface.unwrap_or(0)).filter(|angle| !given.contains(angle));
        let angles: Vec<f64> = given.iter().copied().chain(others).collect();
        let solved = surface.diagrams(&angles, &loads)?;
        let diagrams = (angles.iter().zip(&solved))
            .map(|(&angle, diagram)| output(&surface, self.kind, angle, &loads, diagram, r))
            .collect();
        let contours = self.contours.iter().map(|&load| contour(&surface, load, r));
        Ok((diagrams, contours.collect::<Result<_, _>>()?))
    }
}

fn all_round(count: usize) -> impl Iterator<Item = f64> {
    (0..count).map(move |i| 360.0 * i as f64 / count as f64)
}

fn moments(diagram: &Diagram, r: &mut Recorder) -> Vec<Option<f64>> {
    r.warn(&diagram.warnings);
    r.sparse_column(Moment, &diagram.moments, |&moment| moment)
}

pub(super) fn output(
    surface: &Surface,
    kind: Kind,
    angle: f64,
    loads: &[f64],
    diagram: &Diagram,
    r: &mut Recorder,
) -> Interaction {
    let moments = moments(diagram, r);
    let points = || {
        loads
            .iter()
            .zip(&moments)
            .filter_map(|(&load, &moment)| Some((load, moment?)))
    };
    let greatest = points().max_by(|a, b| a.1.total_cmp(&b.1));
    Interaction {
        angle_deg: r.number(angle),
        kind: kind_name(kind).into(),
        max_compression_kN: r.force(surface.max_compression()),
        max_tension_kN: r.force(surface.max_tension()),
        max_moment_kNm: greatest.map(|(_, moment)| moment),
        load_at_max_moment_kN: greatest.map(|(load, _)| r.force(load)),
        pure_bending_moment_kNm: points()
            .find(|&(load, _)| load == 0.0)
            .map(|(_, moment)| moment),
        curve: r.curve(|| InteractionCurve {
            axial_load_kN: r.column(Force, loads, |&load| load),
            moment_kNm: moments,
        }),
    }
}

fn contour(surface: &Surface, axial_load: f64, r: &mut Recorder) -> Result<Contour, SolveError> {
    let angles: Vec<_> = all_round(CONTOUR_ANGLES).collect();
    let moments = moments(&surface.contour(axial_load, &angles)?, r);
    let component = |share: fn(f64) -> f64| {
        let along = |(angle, moment): (&f64, &Option<f64>)| {
            moment.map(|moment| r.number(moment * share(angle.to_radians())))
        };
        angles.iter().zip(&moments).map(along).collect()
    };
    Ok(Contour {
        axial_load_kN: r.force(axial_load),
        min_moment_kNm: moments.iter().flatten().copied().reduce(f64::min),
        max_moment_kNm: moments.iter().flatten().copied().reduce(f64::max),
        curve: r.curve(|| ContourCurve {
            angle_deg: angles.clone(),
            moment_kNm: moments.clone(),
            Mx_kNm: component(libm::cos),
            My_kNm: component(libm::sin),
        }),
    })
}
