//! A section of two concretes and two steels in two stages, built from parts alone.

use fibrecol_materials::{Law, Steel};
use fibrecol_section::{
    Failure, Gauge, Geometry, Load, Material, Part, Plane, Point, Section, StrainLimit,
};
use fibrecol_solver::*;

/// Half the sides of the old column and of its jacket.
const OLD: Point = [150.0, 200.0];
const NEW: Point = [250.0, 300.0];
const COVER: f64 = 45.0;
const BAR: f64 = 490.0;
const CAST_AT: [Plane; 2] = [
    Plane {
        strain: 8e-4,
        kx: 0.0,
        ky: 0.0,
    },
    Plane {
        strain: 6e-4,
        kx: 2e-6,
        ky: -1e-6,
    },
];

fn corners([x, y]: Point) -> Vec<Point> {
    vec![[x, -y], [x, y], [-x, y], [-x, -y]]
}

fn bar_centres(half: Point) -> Vec<Point> {
    corners(half.map(|half| half - COVER))
}

/// The concrete and the steel of each stage.
fn laws() -> [(Law, Law); 2] {
    let softening = [(0.0, 0.0), (0.001, 15.0), (0.002, 20.0), (0.006, 8.0)];
    [
        (Law::through(&softening).held(), Steel::new(280.0).curve()),
        (
            Law::parabola_then_level(0.002, 35.0),
            Steel::new(500.0).curve(),
        ),
    ]
}

fn jacketed(laws: [(Law, Law); 2], cast_at: Plane) -> Section {
    let hole = corners(OLD).into_iter().rev().collect();
    let rings = [vec![corners(OLD)], vec![corners(NEW), hole]];
    let mut parts = Vec::new();
    for (stage, ((concrete, steel), rings)) in laws.into_iter().zip(rings).enumerate() {
        let half = [OLD, NEW][stage];
        let crushing = StrainLimit {
            gauge: Gauge::over(corners(half), 0.0),
            strain: 0.0035,
            failure: Failure::Crushing,
        };
        let area = Geometry::Area {
            rings,
            mirrored: [true; 2],
        };
        let bars = Geometry::Points(bar_centres(half).iter().map(|&at| (at, BAR)).collect());
        parts.extend([
            Part {
                stage,
                limits: vec![crushing.into()],
                ..Part::new("concrete", Material::Concrete, area, concrete.clone())
            },
            Part {
                stage,
                replaces: concrete,
                ..Part::new("bars", Material::Steel, bars, steel)
            },
        ]);
    }
    let (stages, surface) = ([Plane::default(), cast_at], Gauge::over(corners(NEW), 0.0));
    Section::from_parts(parts, &stages, surface, 9e6)
}

/// The sum over cells of 2 mm.
fn grid_sum(plane: &Plane, cast_at: &Plane) -> Load {
    let (laws, planes) = (laws(), [*plane, plane.minus(cast_at)]);
    let mut load = Load::default();
    let mut add = |[x, y]: Point, force: f64| {
        (load.p, load.mx, load.my) = (load.p + force, load.mx + force * y, load.my + force * x);
    };
    for x in (0..250).map(|i| f64::from(2 * i + 1) - NEW[0]) {
        for y in (0..300).map(|i| f64::from(2 * i + 1) - NEW[1]) {
            let stage = usize::from(x.abs() > OLD[0] || y.abs() > OLD[1]);
            add([x, y], 4.0 * laws[stage].0.stress(planes[stage].at([x, y])));
        }
    }
    for (((concrete, steel), plane), half) in laws.iter().zip(planes).zip([OLD, NEW]) {
        for at in bar_centres(half) {
            add(
                at,
                BAR * (steel.stress(plane.at(at)) - concrete.stress(plane.at(at))),
            );
        }
    }
    load
}

#[test]
fn a_section_of_two_stages_matches_the_grid_sum() {
    for cast_at in CAST_AT {
        let section = PreparedSection::new(jacketed(laws(), cast_at));
        let surface = Surface::new(&section, Kind::Peak).unwrap();
        let uniform = (0..=40).map(|i| Plane::uniform(8.75e-5 * f64::from(i)));
        let squash = uniform
            .map(|plane| grid_sum(&plane, &cast_at).p)
            .fold(0.0, f64::max);
        assert!((surface.max_compression() / squash - 1.0).abs() < 2e-3);
        for (axial_load, angle) in [(0.0, 0.0), (2e6, 35.0), (6e6, 90.0)] {
            let options = BendingOptions {
                axial_load,
                angle,
                steps: 6,
                max_curvature: None,
            };
            let curve = moment_curvature(&section, &options).unwrap();
            let (peak, (sin, cos)) = (curve.peak.unwrap().moment, angle.to_radians().sin_cos());
            for state in &curve.points {
                let sum = grid_sum(&state.plane, &cast_at);
                let error = (sum.mx - state.moment * cos).hypot(sum.my - state.moment * sin);
                assert!((sum.p - axial_load).abs() < 2e-3 * squash && error < 2e-3 * peak);
            }
            let last = curve.points.last().unwrap().plane;
            let usage = section.section().governing_limit(&last).1;
            assert!((usage - 1.0).abs() < 1e-6, "{usage}");
            let half = Load {
                p: axial_load / 2.0,
                mx: peak * cos / 2.0,
                my: peak * sin / 2.0,
            };
            let utilisation = surface.along(&half).unwrap().ratio().unwrap();
            assert!((utilisation - 0.5).abs() < 1e-4, "{utilisation}");
        }
    }
}

#[test]
fn the_shortcut_finds_the_limit_of_a_later_stage_as_the_tracer_does() {
    let mut laws = laws();
    laws[0].0 = Law::parabola_then_level(0.002, 20.0);
    for cast_at in CAST_AT {
        let direct = Ultimate::new(jacketed(laws.clone(), cast_at));
        let section = PreparedSection::new(jacketed(laws.clone(), cast_at));
        let traced = Surface::new(&section, Kind::Peak).unwrap();
        for (axial_load, angle) in [
            (-5e5, 200.0),
            (0.0, 0.0),
            (2e6, 35.0),
            (6e6, 90.0),
            (8e6, 250.0),
        ] {
            let capacity = traced.at_load(axial_load, angle, None).unwrap().unwrap();
            let found = direct.at_load(axial_load, angle, None).unwrap().unwrap();
            assert!((found.moment_along(angle) / capacity.moment_along(angle) - 1.0).abs() < 1e-5);
            let ratio = direct.along(&capacity.load).unwrap().ratio().unwrap();
            assert!((ratio - 1.0).abs() < 1e-5, "{ratio}");
        }
    }
}
