//! Jackets, near-surface bars, grades, rings and ellipses, against hand sums and a plain grid.

use std::f64::consts::PI;

use approx::assert_relative_eq;
use fibrecol_materials::models::OptionValue;
use fibrecol_materials::{Concrete, ConfinedConcrete, Steel, strength};
use fibrecol_section::grid::Grid;
use fibrecol_section::*;
use fibrecol_solver::*;

use crate::columns::{carbon, model};
use crate::random::Dice;

fn rectangle(width: f64, depth: f64, radius: f64) -> Shape {
    Shape::Rectangle {
        width,
        depth,
        corner_radius: Some(radius),
    }
}

fn eight_bars() -> Option<Bars> {
    Some(Bars::Rows {
        size: BarSize::from_diameter(20.0),
        corner_size: None,
        along_width: 3,
        along_depth: 3,
        area_loss: 0.0,
    })
}

const EIGHT_BARS: f64 = 800.0 * PI;

/// 400 mm square, of fc 25, with eight 20 mm bars and light ties.
fn square(name: &str) -> ColumnSpec {
    ColumnSpec {
        cover: Some(30.0),
        bars: eight_bars(),
        steel: Some(Steel::new(400.0)),
        ties: Some(Ties::new(BarSize::from_diameter(8.0), 200.0, 400.0)),
        model: model(name),
        ..ColumnSpec::plain(rectangle(400.0, 400.0, 0.0), Concrete::new(25.0))
    }
}

fn thickness(thickness: f64) -> JacketSize {
    JacketSize::Thickness {
        thickness,
        corner_radius: 0.0,
    }
}

/// The square in 100 mm of fc 35, with eight more bars and close ties.
fn jacketed(name: &str, preload: f64) -> ColumnSpec {
    ColumnSpec {
        jacket: Some(Jacket {
            cover: Some(30.0),
            bars: eight_bars(),
            steel: Some(Steel::new(500.0)),
            ties: Some(Ties::new(BarSize::from_diameter(10.0), 100.0, 420.0)),
            ..Jacket::plain(thickness(100.0), Concrete::new(35.0))
        }),
        preload: Some(Load {
            p: preload,
            ..Load::default()
        }),
        ..square(name)
    }
}

fn three_layers() -> Option<Wrap> {
    Some(Wrap {
        layer_stiffness: 0.167 * 230e3,
        rupture_strain: Some(0.015),
        ..carbon(3.0)
    })
}

fn concrete(spec: ColumnSpec) -> ConfinedConcrete {
    Column::new(spec).unwrap().concrete().unwrap()
}

fn squash(spec: ColumnSpec) -> AxialCurve {
    let options = AxialOptions {
        steps: 50,
        max_strain: None,
    };
    axial(
        &Specimen::new(&Column::new(spec).unwrap()).unwrap(),
        &options,
    )
    .unwrap()
}

fn bend(specimen: &Specimen, axial_load: f64, angle: f64) -> MomentCurvature {
    let options = BendingOptions {
        axial_load,
        angle,
        steps: 10,
        max_curvature: None,
    };
    moment_curvature(specimen, &options).unwrap()
}

fn peak(spec: ColumnSpec, axial_load: f64, angle: f64) -> State {
    let column = Column::new(spec).unwrap();
    (bend(&Specimen::new(&column).unwrap(), axial_load, angle).peak).unwrap()
}

#[test]
fn a_jacket_matches_a_separate_sum_over_strips() {
    for (preload, moments) in [
        (0.0, [584.73, 1131.5, 650.17]),
        (3e6, [579.38, 1138.4, 679.6]),
    ] {
        for (load, moment) in [0.0, 4e6, 10e6].into_iter().zip(moments) {
            let found = peak(jacketed("parabola_rectangle", preload), load, 0.0);
            assert_relative_eq!(found.moment / 1e6, moment, max_relative = 2e-3);
        }
    }
    let expected = 25.0 * 160e3 + 35.0 * 200e3 + (375.0 + 465.0) * EIGHT_BARS;
    let found = squash(jacketed("parabola_rectangle", 0.0)).peak_load;
    assert_relative_eq!(found, expected, max_relative = 1e-9);
}

#[test]
fn an_axial_curve_is_the_old_columns_up_to_the_preload() {
    let curve = squash(jacketed("parabola_rectangle", 3e6));
    let alone = |strain: f64| {
        let x = strain / 0.002;
        25.0 * (2.0 * x - x * x) * (160e3 - EIGHT_BARS) + 200e3 * strain * EIGHT_BARS
    };
    for point in curve.points.iter().filter(|point| point.strain < 0.002) {
        match alone(point.strain) {
            load @ ..3e6 => assert_relative_eq!(point.load, load, epsilon = 1e-3),
            load => assert!(point.load > load),
        }
    }
}

#[test]
fn a_jacket_of_the_columns_own_materials_is_the_larger_section() {
    for seed in 0..40 {
        let mut dice = Dice::new(seed);
        let (width, depth) = (dice.between(250.0, 700.0), dice.between(250.0, 900.0));
        let (more, radius) = (dice.between(70.0, 200.0), dice.between(0.0, 40.0));
        let own = Concrete::new(dice.between(15.0, 50.0));
        let old = ColumnSpec {
            shape: rectangle(width, depth, radius),
            concrete: own,
            ..square(["parabola_rectangle", "stress_block"][seed as usize % 2])
        };
        let mut spec = old.clone();
        spec.jacket = Some(Jacket {
            cover: old.cover,
            bars: eight_bars(),
            steel: old.steel,
            ..Jacket::plain(thickness(more), own)
        });
        let place = |bar: &Bar| PlacedBar {
            x: bar.x,
            y: bar.y,
            size: BarSize::from_diameter(bar.diameter),
            area_loss: 0.0,
            steel: None,
        };
        let column = Column::new(spec.clone()).unwrap();
        let larger = ColumnSpec {
            shape: rectangle(width + 2.0 * more, depth + 2.0 * more, 0.0),
            bars: Some(Bars::At(column.bars().iter().map(place).collect())),
            ..old
        };
        let (load, angle) = (
            dice.between(0.0, 0.7) * column.concrete_force(),
            dice.angle(),
        );
        // A bar on the edge of a stress block gives two balances, a little apart.
        let allowed = [1e-5, 5e-3][seed as usize % 2];
        let [a, b] = [&spec, &larger].map(|spec| peak(spec.clone(), load, angle).moment);
        assert_relative_eq!(a, b, max_relative = allowed);
        let [a, b] = [spec, larger].map(|spec| squash(spec).peak_load);
        assert_relative_eq!(a, b, max_relative = 1e-9);
    }
}

#[test]
fn staged_sections_are_within_0_2_percent_of_a_fine_grid() {
    let staged = |seed| {
        let column = Dice::new(seed).repaired_column();
        let spec = column.spec();
        (spec.jacket.is_some() && spec.preload.is_some()).then_some((seed, column))
    };
    for (seed, column) in (0..).filter_map(staged).take(30) {
        let (specimen, mut dice) = (Specimen::new(&column).unwrap(), Dice::new(!seed));
        let grid = Grid::new(&column, specimen.concrete(), 500);
        let (p, angle) = (
            dice.between(0.1, 0.5) * column.concrete_force(),
            dice.angle(),
        );
        let (curve, [sin, cos]) = (bend(&specimen, p, angle), direction(angle));
        let peak = curve.peak.unwrap();
        // A curve has no FRP before its preload's curvature, and the grid knows no history.
        let is_bonded = |state: &&State| {
            column.repair_parts().is_empty()
                || state.plane.curvature() > 2.0 * specimen.repaired_at().curvature()
        };
        let is_whole = |state: &&State| {
            let mut limits = specimen.section().events().iter();
            limits.all(|limit| limit.failure != Failure::Sheet || limit.usage(&state.plane) < 0.999)
        };
        for state in curve
            .points
            .iter()
            .step_by(3)
            .chain([&peak])
            .take_while(is_whole)
            .filter(is_bonded)
        {
            let load = grid.load(&state.plane, &specimen.repaired_at());
            let errors = [
                (load.p - p).abs() / column.concrete_force(),
                (load.mx - state.moment * cos).hypot(load.my - state.moment * sin) / peak.moment,
            ];
            assert!(
                errors.iter().all(|&error| error < 2e-3),
                "seed {seed}: {errors:?}"
            );
        }
    }
}

#[test]
fn the_fibres_of_a_jacketed_state_add_up_to_its_load() {
    let mut spec = jacketed("combined", 2e6);
    spec.concrete.tensile_strength = Some(2.5);
    let column = Column::new(spec).unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let load = Load {
        p: 5e6,
        mx: 600e6,
        my: 0.0,
    };
    let state = state_under(&specimen, &load).unwrap().unwrap();
    let fibres = state.fibres(&specimen, [40, 80]);
    let force: f64 = fibres.iter().map(|fibre| fibre.force).sum();
    let moment: f64 = fibres
        .iter()
        .map(|fibre| fibre.force * fibre.centre[1])
        .sum();
    assert_relative_eq!(force, load.p, max_relative = 2e-3);
    assert_relative_eq!(moment, load.mx, max_relative = 2e-3);
    for (_, law) in specimen.concrete().original.as_ref().unwrap().laws.named() {
        assert_relative_eq!(
            law.stress(law.cracking_strain().unwrap()),
            -2.5,
            epsilon = 1e-9
        );
    }
}

#[test]
fn a_jackets_ties_confine_the_old_concrete() {
    let old = *concrete(jacketed("mander", 0.0)).original.unwrap();
    // Gaps of 480 mm between the corner bars, in a core of 530 mm that holds sixteen bars.
    let k_e = (1.0 - 4.0 * 480.0 * 480.0 / (6.0 * 530.0 * 530.0))
        * (1.0 - 90.0 / 1060.0_f64).powi(2)
        / (1.0 - 2.0 * EIGHT_BARS / (530.0 * 530.0));
    let p = k_e * 50.0 * PI / (100.0 * 530.0) * 420.0 / 25.0;
    let strength = 25.0 * (2.254 * (1.0 + 7.94 * p).sqrt() - 1.254 - 2.0 * p);
    assert_relative_eq!(old.strength.unwrap(), strength, max_relative = 1e-9);
    for (zone, law) in old.laws.named() {
        assert_relative_eq!(law.peak(0.01), strength, max_relative = 1e-3);
        assert!(law.stress(0.008) > 15.0, "the old {zone} spalls");
    }
}

#[test]
fn a_steel_shell_follows_priestley_and_a_cage_the_circolare() {
    let shell = concrete(ColumnSpec {
        steel_jacket: Some(SteelJacket::shell(5.0, 275.0)),
        ..ColumnSpec::plain(Shape::Circle { diameter: 600.0 }, Concrete::new(25.0))
    });
    let cage = concrete(ColumnSpec {
        steel_jacket: Some(SteelJacket {
            battens: Some(Battens {
                width: 80.0,
                spacing: 250.0,
            }),
            angle: Some(Angle {
                leg: 80.0,
                thickness: 8.0,
            }),
            ..SteelJacket::shell(6.0, 262.0)
        }),
        ..square("combined")
    });
    for (found, strength, strain) in [(shell, 47.8, 0.0309), (cage, 30.27, 0.0183)] {
        assert_relative_eq!(found.strength.unwrap(), strength, max_relative = 1e-3);
        assert_relative_eq!(found.ultimate_strain().unwrap(), strain, epsilon = 5e-5);
        for (_, law) in found.laws.named() {
            assert_relative_eq!(law.peak(strain), strength, max_relative = 2e-3);
        }
    }
}

#[test]
fn shear_counts_a_jackets_ties_and_a_steel_shell() {
    let strength = |spec| {
        let options = DuctilityOptions {
            axial_load: 0.0,
            length: 3000.0,
            angle: 0.0,
            gap: None,
            hinge_length: None,
            p_delta: false,
            steps: 10,
        };
        let column = Column::new(spec).unwrap();
        let found = ductility(&Specimen::new(&column).unwrap(), &options).unwrap();
        found.idealised.unwrap().shear_envelope[0].1
    };
    // Sezen and Moehle, with the old fc of 25 MPa and d = 480 mm.
    let expected = 50.0 * PI * 420.0 * 480.0 / 100.0 + 2.5 * 0.8 * 360e3 / 4.0;
    assert_relative_eq!(
        strength(jacketed("combined", 0.0)),
        expected,
        max_relative = 1e-9
    );
    let plated = ColumnSpec {
        steel_jacket: Some(SteelJacket::shell(3.0, 275.0)),
        ..square("combined")
    };
    let gain = 2.0 * 3.0 * 275.0 * 400.0 / 35f64.to_radians().tan();
    assert_relative_eq!(
        strength(plated) - strength(square("combined")),
        gain,
        max_relative = 1e-9
    );
}

#[test]
fn a_jacket_of_plain_concrete_keeps_the_old_ties_and_the_old_lap() {
    let column = Column::new(ColumnSpec {
        jacket: Some(Jacket::plain(thickness(50.0), Concrete::new(35.0))),
        lap_length: Some(200.0),
        ..square("combined")
    })
    .unwrap();
    let options = DuctilityOptions {
        axial_load: 0.0,
        length: 3000.0,
        angle: 0.0,
        gap: None,
        hinge_length: None,
        p_delta: false,
        steps: 10,
    };
    let found = ductility(&Specimen::new(&column).unwrap(), &options).unwrap();
    let found = found.idealised.unwrap();
    // Sezen and Moehle, with the ties over 0.8 of the old 400 mm.
    let expected = 32.0 * PI * 400.0 * 320.0 / 200.0 + 2.5 * 0.8 * 250e3 / 4.0;
    assert_relative_eq!(found.shear_envelope[0].1, expected, max_relative = 1e-9);
    // The lap is half of Priestley's least length.
    assert_eq!(found.limits[0].0, CantileverFailure::Splice);
}

#[test]
fn a_wall_built_out_to_an_ellipse_follows_teng_and_lam() {
    let wall = ColumnSpec {
        shape: rectangle(300.0, 600.0, 25.0),
        wrap: three_layers(),
        ..square("combined")
    };
    let (width, depth) = (300.0 * 2f64.sqrt(), 600.0 * 2f64.sqrt());
    let size = JacketSize::Shape(Shape::Ellipse { width, depth });
    let reshaped = ColumnSpec {
        jacket: Some(Jacket::plain(size, wall.concrete)),
        ..wall.clone()
    };
    let column = Column::new(reshaped.clone()).unwrap();
    let choice = model("lam_teng").with("efficiency", OptionValue::Number(0.586));
    let formula = strength::find("teng_lam_2002").unwrap();
    let found = formula.strength(column.confinement(), &choice).unwrap();
    assert_relative_eq!(found.strength, 27.8, epsilon = 0.05);
    // Their fl is 3.68 MPa, at 0.586 of the rupture strain.
    let factors = concrete(reshaped).factors;
    let (_, q) = factors.iter().find(|factor| factor.0.name == "q").unwrap();
    assert_relative_eq!(
        *q,
        3.68 / 0.586 / 25.0 * 2f64.powf(-2.3),
        max_relative = 2e-3
    );
}

#[test]
fn a_round_ellipse_is_a_circle() {
    let spec = |shape| ColumnSpec {
        shape,
        bars: Some(Bars::Ring {
            size: BarSize::from_diameter(20.0),
            count: 10,
            first_at: 10.0,
            area_loss: 0.0,
        }),
        ties: None,
        wrap: three_layers(),
        ..square("combined")
    };
    let (width, depth) = (500.0, 500.001);
    let shapes = [
        Shape::Ellipse { width, depth },
        Shape::Circle { diameter: width },
    ];
    let [a, b] = shapes.map(|shape| peak(spec(shape), 2e6, 0.0).moment);
    assert_relative_eq!(a, b, max_relative = 1e-4);
}

#[test]
fn a_ring_and_an_ellipse_have_their_areas_and_second_moments() {
    let ring = Shape::Ring {
        diameter: 1200.0,
        inner_diameter: 800.0,
    };
    let ellipse = Shape::Ellipse {
        width: 400.0,
        depth: 800.0,
    };
    for (shape, area, inertia) in [
        (ring, 2e5 * PI, 2.6e10 * PI),
        (ellipse, 8e4 * PI, 3.2e9 * PI),
    ] {
        let spec = ColumnSpec::plain(shape, Concrete::new(30.0));
        let found = Column::new(spec.clone()).unwrap().second_moments()[0];
        assert_relative_eq!(found, inertia, max_relative = 1e-5);
        assert_relative_eq!(squash(spec).peak_load, 30.0 * area, max_relative = 1e-6);
    }
}

#[test]
fn each_bar_yields_at_its_own_grade() {
    let bar = |x, steel| PlacedBar {
        x,
        y: -150.0,
        size: BarSize::from_area(500.0),
        area_loss: 0.0,
        steel,
    };
    let bars = vec![
        bar(-99.0, None),
        bar(0.0, Some(Steel::new(600.0))),
        bar(99.0, None),
    ];
    let spec = ColumnSpec {
        bars: Some(Bars::At(bars)),
        ..square("stress_block")
    };
    let in_rows = ColumnSpec {
        corner_steel: Some(Steel::new(300.0)),
        ..square("stress_block")
    };
    for bar in Column::new(in_rows).unwrap().bars() {
        assert_eq!(bar.steel.fy == 300.0, bar.x != 0.0 && bar.y != 0.0);
    }
    let pull = 500.0 * (400.0 + 600.0 + 400.0);
    let moment = pull * (350.0 - pull / (0.85 * 25.0 * 400.0) / 2.0);
    assert_relative_eq!(peak(spec, 0.0, 0.0).moment, moment, max_relative = 1e-5);
}

#[test]
fn near_surface_bars_pull_until_they_debond_and_never_push() {
    let bare = square("parabola_rectangle");
    let spec = ColumnSpec {
        nsm: Some(Nsm {
            size: BarSize::from_area(50.0),
            modulus: 150e3,
            rupture_strain: 0.01,
            tension_limit: None,
            fibre: None,
            depth: 10.0,
            layout: NsmLayout::Rows {
                along_width: 2,
                along_depth: 0,
            },
        }),
        ..bare.clone()
    };
    let state = peak(spec.clone(), 0.0, 0.0);
    assert_relative_eq!(state.plane.at([0.0, -190.0]), -0.007, max_relative = 1e-4);
    let column = Column::new(bare.clone()).unwrap();
    let rest =
        Grid::new(&column, &concrete(bare.clone()), 600).load(&state.plane, &Plane::default());
    let pull = 100.0 * 150e3 * 0.007;
    assert_relative_eq!(rest.p, pull, max_relative = 1e-2);
    assert_relative_eq!(state.moment, rest.mx + 190.0 * pull, max_relative = 2e-3);
    assert_relative_eq!(squash(spec).peak_load, squash(bare).peak_load);
}

#[test]
fn zones_are_those_of_the_model() {
    let areas = |name, wrap| {
        let column = Column::new(ColumnSpec {
            wrap,
            ..square(name)
        })
        .unwrap();
        column.zone_areas(Some(&column.concrete().unwrap()))
    };
    let (gross, core) = (160e3, 332.0 * 332.0);
    assert_eq!(areas("combined", None), [gross - core, 0.0, core, 0.0]);
    assert_eq!(
        areas("mander", three_layers()),
        [0.0, gross - core, 0.0, core]
    );
    assert_eq!(areas("lam_teng", three_layers()), [0.0, gross, 0.0, 0.0]);
    assert_eq!(
        areas("stress_block", three_layers()),
        [gross, 0.0, 0.0, 0.0]
    );
    assert!(areas("harajli", None)[2] < 0.6 * core);
    let [_, wrap, ties, both] = areas("combined", three_layers());
    assert_relative_eq!(ties + both, core, max_relative = 1e-9);
    assert_relative_eq!(wrap + both, gross / 3.0, max_relative = 1e-9);
}

#[test]
fn a_steel_jacket_leaves_laws_that_are_given_by_zone_as_they_are() {
    let law = |strength| OptionValue::Table(vec![(0.002, strength), (0.006, strength)]);
    let mut spec = square("points");
    spec.model = model("points")
        .with("all", law(25.0))
        .with("ties", law(30.0));
    spec.concrete.tensile_strength = Some(2.5);
    let seen = |steel_jacket| {
        let column = Column::new(ColumnSpec {
            steel_jacket,
            ..spec.clone()
        })
        .unwrap();
        let specimen = Specimen::new(&column).unwrap();
        let options = BendingOptions {
            axial_load: 0.0,
            angle: 0.0,
            steps: 10,
            max_curvature: None,
        };
        let cracking = moment_curvature(&specimen, &options).unwrap().cracking;
        let concrete = specimen.concrete();
        (
            cracking.unwrap().moment,
            column.zone_areas(Some(concrete)),
            column.zone_laws(concrete),
        )
    };
    assert_eq!(seen(Some(SteelJacket::shell(5.0, 275.0))), seen(None));
}

#[test]
fn the_top_of_a_bent_jackets_diagram_is_the_peak_of_its_curve() {
    let mut spec = jacketed("mander", 500e3);
    spec.preload.as_mut().unwrap().mx = 130e6;
    let column = Column::new(spec).unwrap();
    let specimen = Specimen::new(&column).unwrap();
    let surface = Surface::new(&specimen, Kind::Peak).unwrap();
    let axial_load = surface.max_compression();
    let options = BendingOptions {
        // At the very top, rounding decides whether a curve starts.
        axial_load: (1.0 - 1e-6) * axial_load,
        angle: 0.0,
        steps: 10,
        max_curvature: None,
    };
    let peak = moment_curvature(&specimen, &options).unwrap().peak.unwrap();
    let top = surface.diagram(0.0, &[axial_load]).unwrap().moments[0].unwrap();
    assert!(peak.curvature > 0.0);
    assert_relative_eq!(top, peak.moment, max_relative = 1e-4);
}

#[test]
fn a_jacket_that_straightening_would_crush_is_refused() {
    let prepared = |mx| {
        let mut spec = jacketed("combined", 0.0);
        spec.steel.as_mut().unwrap().fu = Some(800.0);
        spec.preload = Some(Load {
            mx,
            ..Load::default()
        });
        Specimen::new(&Column::new(spec).unwrap())
            .map(|_| ())
            .map_err(|error| error.to_string())
    };
    assert_eq!(prepared(100e6), Ok(()));
    assert!(prepared(185e6).unwrap_err().contains("straightening"));
}

#[test]
fn what_has_no_meaning_is_refused() {
    let refusal = |change: &dyn Fn(&mut ColumnSpec)| {
        let mut spec = jacketed("combined", 0.0);
        change(&mut spec);
        let concrete = Column::new(spec).and_then(|column| column.concrete());
        concrete.unwrap_err().field
    };
    let sized =
        |size: JacketSize| refusal(&|spec| spec.jacket.as_mut().unwrap().size = size.clone());
    assert_eq!(sized(thickness(55.0)), "jacket.thickness");
    assert_eq!(
        sized(JacketSize::Shape(rectangle(700.0, 390.0, 0.0))),
        "jacket.shape"
    );
    assert_eq!(
        refusal(&|spec| spec.jacket.as_mut().unwrap().steel = None),
        "jacket.steel"
    );
    assert_eq!(refusal(&|spec| spec.model = model("points")), "model");
    let shell = Some(SteelJacket::shell(5.0, 275.0));
    let under_harajli =
        refusal(&|spec| (spec.steel_jacket, spec.model) = (shell, model("harajli")));
    assert_eq!(under_harajli, "model");
    let wrapped = refusal(&|spec| (spec.steel_jacket, spec.wrap) = (shell, three_layers()));
    assert_eq!(wrapped, "steel_jacket");
    let (width, depth) = (500.0, 800.0);
    let ring = Shape::Ring {
        diameter: depth,
        inner_diameter: width,
    };
    for shape in [Shape::Ellipse { width, depth }, ring] {
        let tied = |spec: &mut ColumnSpec| {
            (spec.shape, spec.bars, spec.jacket) = (shape.clone(), None, None);
        };
        assert_eq!(refusal(&tied), "model");
    }
}
