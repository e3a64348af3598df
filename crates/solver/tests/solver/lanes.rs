//! Eight states at a time give what one at a time does.

use fearless_simd::Level;
use fibrecol_materials::models::OptionValue;
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::lanes::WIDTH;
use fibrecol_section::{BarSize, Bars, Column, ColumnSpec, Load, Shape, Ties};
use fibrecol_solver::*;
use nalgebra::Vector3;

use crate::columns::{model, tied, unconfined};
use crate::eight::responses;
use crate::random::Dice;
use crate::stored::{Stored, stored};

#[test]
fn the_two_kernels_agree_and_every_instruction_set_gives_the_same_bits() {
    for seed in 0..600 {
        let mut dice = Dice::new(seed);
        let column = dice.column();
        let Ok(specimen) = Specimen::new(&column) else {
            continue;
        };
        let angle = dice.angle();
        let frame = specimen.section().frame(angle);
        // From nearly no curvature, where a strip's two ends cancel, to a great deal.
        let size = 10f64.powf(dice.between(-7.0, -1.0));
        let planes: [Vector3<f64>; WIDTH] = std::array::from_fn(|_| {
            let bend = dice.between(0.5, 1.0) * if dice.chance(0.5) { size } else { -size };
            let across = f64::from(!frame.is_symmetric()) * dice.between(-size, size);
            Vector3::new(dice.between(-2e-3, 8e-3), bend, across)
        });
        let [best, plainest] = [Level::new(), Level::baseline()].map(|level| {
            let section = column.section(specimen.section().parts().to_vec(), specimen.bonded_at());
            responses(&section.with_instructions(level).frame(angle), &planes)
        });
        for ((plane, wide), plain) in planes.iter().zip(best).zip(plainest) {
            let one = frame.response(plane);
            assert_eq!((wide.force, wide.stiffness), (plain.force, plain.stiffness));
            assert!((wide.force - one.force).amax() < 1e-9, "seed {seed}");
            let allowed = 1e-6 * (one.stiffness.amax() + 500.0);
            assert!(
                (wide.stiffness - one.stiffness).amax() < allowed,
                "seed {seed}"
            );
        }
    }
}

#[test]
fn a_diagram_keeps_its_loads_in_the_order_given() {
    for spec in [unconfined(), tied("mander")] {
        let column = Column::new(spec).unwrap();
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let loads = [3e6, -5e5, 1e9, 0.0, 3e6, 5e6, 3e6, -1e9, 1e6, 2e6, 4e6, 0.0];
        for angle in [0.0, 30.0] {
            let moments = surface.diagram(angle, &loads).unwrap().moments;
            for (load, moment) in loads.iter().zip(moments) {
                let alone = surface.at_load(*load, angle, None).unwrap();
                assert_eq!(moment.is_some(), load.abs() < 1e8);
                let [a, b] = [moment, alone.map(|alone| alone.moment_along(angle))];
                approx::assert_relative_eq!(
                    a.unwrap_or(0.0),
                    b.unwrap_or(0.0),
                    max_relative = 1e-4
                );
            }
        }
    }
}

#[test]
fn loads_checked_together_are_checked_as_alone() {
    for seed in 0..40 {
        let mut dice = Dice::new(seed);
        let column = dice.column();
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let (force, moment) = (
            surface.max_compression(),
            0.1 * specimen.section().moment_scale(),
        );
        let mut load = |_| Load {
            p: dice.between(-0.1, 0.8) * force,
            mx: dice.between(-1.0, 1.0) * moment,
            my: dice.between(-1.0, 1.0) * moment * f64::from(dice.chance(0.6)),
        };
        let loads: Vec<Load> = (0..12).map(&mut load).collect();
        for (load, together) in loads
            .iter()
            .zip(surface.utilisations(&loads).unwrap().values)
        {
            let alone = surface.along(load).unwrap().ratio();
            approx::assert_relative_eq!(
                together.unwrap_or(-1.0),
                alone.unwrap_or(-1.0),
                max_relative = 1e-4
            );
        }
    }
}

#[test]
fn a_maximum_between_two_steps_is_found() {
    for Stored {
        name,
        column,
        options,
        mut loads,
        ..
    } in stored()
    {
        if !name.starts_with("a narrow maximum") {
            continue;
        }
        let specimen = Specimen::new(&column).unwrap();
        loads.push(options.axial_load);
        let diagram = Surface::new(&specimen, Kind::Peak)
            .unwrap()
            .diagram(options.angle, &loads);
        let on_diagram = diagram.unwrap().moments.pop().flatten().unwrap();
        let curve = moment_curvature(
            &specimen,
            &BendingOptions {
                steps: 3000,
                ..options
            },
        )
        .unwrap();
        let highest = curve
            .points
            .iter()
            .map(|state| state.moment)
            .fold(f64::MIN, f64::max);
        for moment in [on_diagram, curve.peak.unwrap().moment] {
            assert!((moment / highest - 1.0).abs() < 2e-4, "{name}");
        }
    }
}

fn round_spiral() -> Column {
    let ties = Ties::new(BarSize::from_diameter(10.0), 60.0, 420.0);
    let bars = Bars::Ring {
        size: BarSize::from_diameter(25.0),
        count: 12,
        first_at: 0.0,
        area_loss: 0.0,
    };
    Column::new(ColumnSpec {
        cover: Some(40.0),
        bars: Some(bars),
        steel: Some(Steel::new(700.0)),
        ties: Some(ties),
        model: model("harajli"),
        ..ColumnSpec::plain(Shape::Circle { diameter: 600.0 }, Concrete::new(50.0))
    })
    .unwrap()
}

#[test]
fn a_curve_goes_on_through_a_dip_below_its_start_to_a_higher_peak() {
    let column = round_spiral();
    let specimen = Specimen::new(&column).unwrap();
    let loads: Vec<f64> = (0..40).map(|i| 16_400e3 + 5e3 * f64::from(i)).collect();
    let diagram = Surface::new(&specimen, Kind::Peak)
        .unwrap()
        .diagram(0.0, &loads)
        .unwrap();
    let (mut dips, mut peaks) = (0, Vec::new());
    for (&axial_load, moment) in loads.iter().zip(diagram.moments) {
        let options = BendingOptions {
            axial_load,
            angle: 0.0,
            steps: 1000,
            max_curvature: None,
        };
        let curve = moment_curvature(&specimen, &options).unwrap();
        let peak = curve.peak.unwrap().moment;
        approx::assert_relative_eq!(moment.unwrap(), peak, max_relative = 1e-3);
        dips += usize::from(curve.points.iter().any(|state| state.moment < -1e4));
        peaks.push(peak);
    }
    assert!(dips > 0);
    assert!(
        peaks
            .windows(2)
            .all(|pair| (pair[1] / pair[0] - 1.0).abs() < 0.05),
        "{peaks:?}"
    );
}

#[test]
fn a_peak_beyond_a_gap_in_the_law_does_not_depend_on_the_other_loads() {
    let table = vec![
        (0.002, 15.0),
        (0.003, 0.0),
        (0.005, 0.0),
        (0.008, 18.0),
        (0.01, 18.0),
    ];
    let shape = Shape::Rectangle {
        width: 250.0,
        depth: 300.0,
        corner_radius: Some(25.0),
    };
    let mut spec = ColumnSpec::plain(shape, Concrete::new(15.0));
    spec.model = model("points");
    spec.model.options.push(("all", OptionValue::Table(table)));
    let column = Column::new(spec).unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let last = |loads: &[f64]| {
        surface
            .diagram(0.0, loads)
            .unwrap()
            .moments
            .pop()
            .flatten()
            .unwrap()
    };
    approx::assert_relative_eq!(
        last(&[368_819.0]),
        last(&[4e4, 7e4, 11e4, 368_819.0]),
        max_relative = 1e-4
    );
}

#[test]
fn mirrored_angles_share_a_diagram_only_where_the_section_is_symmetric() {
    let angles = [20.0, 160.0, 200.0, -20.0, 90.0, 270.0, 380.0];
    for seed in 0..40 {
        let column = Dice::new(seed).column();
        let specimen = Specimen::new(&column).unwrap();
        let surface = Surface::new(&specimen, Kind::Peak).unwrap();
        let load = 0.3 * surface.max_compression();
        let contour = surface.contour(load, &angles).unwrap().moments;
        let diagrams = surface.diagrams(&angles, &[load]).unwrap();
        for ((angle, diagram), on_contour) in angles.into_iter().zip(diagrams).zip(contour) {
            let alone = surface.diagram(angle, &[load]).unwrap().moments[0].unwrap();
            for moment in [diagram.moments[0], on_contour] {
                approx::assert_relative_eq!(moment.unwrap(), alone, max_relative = 1e-4);
            }
        }
    }
}
