//! Areas, zones and refusals, against closed forms and a plain count of points.

use std::f64::consts::PI;

use approx::assert_relative_eq;
use fibrecol_materials::{Concrete, ConcreteLaws, Law, Steel};
use fibrecol_section::grid::Grid;
use fibrecol_section::*;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

fn rectangle(width: f64, depth: f64, radius: f64) -> ColumnSpec {
    ColumnSpec::plain(
        Shape::Rectangle {
            width,
            depth,
            corner_radius: Some(radius),
        },
        Concrete::new(30.0),
    )
}

fn wrap() -> Option<Wrap> {
    Some(Wrap {
        layers: 2.0,
        layer_stiffness: 5e4,
        thickness: None,
        modulus: None,
        rupture_strain: Some(0.015),
        fibre: None,
        strips: None,
    })
}

fn reinforced(spec: ColumnSpec, along_width: usize, legs_y: f64) -> ColumnSpec {
    let bars = Bars::Rows {
        size: BarSize::from_diameter(16.0),
        corner_size: None,
        along_width,
        along_depth: 3,
        area_loss: 0.0,
    };
    let ties = Ties {
        legs_y,
        ..Ties::new(BarSize::from_diameter(8.0), 100.0, 400.0)
    };
    ColumnSpec {
        cover: Some(25.0),
        bars: Some(bars),
        steel: Some(Steel::new(420.0)),
        ties: Some(ties),
        ..spec
    }
}

fn outline(outline: &[Point], holes: &[&[Point]]) -> Result<Column, String> {
    let shape = Shape::Outline {
        outline: outline.to_vec(),
        holes: holes.iter().map(|hole| hole.to_vec()).collect(),
    };
    Column::new(ColumnSpec::plain(shape, Concrete::new(30.0))).map_err(|fault| fault.to_string())
}

/// A zone's net area: the force where only that zone carries 1 MPa. First by the mesh, then the grid.
fn net_zone_area(column: &Column, zone: Zone) -> [f64; 2] {
    let mut concrete = column.concrete().unwrap();
    let laws = Zone::ALL.map(|other| {
        if other == zone {
            Law::through(&[(0.0, 0.0), (1e-3, 1.0)]).held()
        } else {
            Law::default()
        }
    });
    concrete.laws = ConcreteLaws::Zoned(Box::new(laws));
    let (section, plane) = (Section::of(column, &concrete), Plane::uniform(0.01));
    let frame = section.free_frame();
    [
        frame.load(&frame.response(&frame.strains(&plane)).force),
        Grid::new(column, &concrete, 400).load(&plane, &Plane::default()),
    ]
    .map(|load| load.p - 420.0 * column.steel_area())
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 24, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Default::default() })]

    #[test]
    fn zones_fill_the_section_and_match_a_grid(width in 180.0..700.0, depth in 180.0..1200.0, radius in 0.0..90.0, along_width in 3usize..6, legs in 2u8..4) {
        let column = Column::new(ColumnSpec { wrap: wrap(), ..reinforced(rectangle(width, depth, radius), along_width, legs.into()) }).unwrap();
        let gross = width * depth - (4.0 - PI) * radius * radius;
        assert_relative_eq!(column.zone_areas(None).iter().sum::<f64>(), gross, max_relative = 1e-9);
        let areas = Zone::ALL.map(|zone| net_zone_area(&column, zone));
        assert_relative_eq!(areas.iter().map(|area| area[0]).sum::<f64>(), gross - column.steel_area(), max_relative = 1e-9);
        for ([mesh, grid], reported) in areas.into_iter().zip(column.zone_areas(None)) {
            prop_assert!((mesh - grid).abs() < 2e-3 * gross, "{mesh} against {grid}");
            prop_assert!((-2e-3 * gross..column.steel_area() + 2e-3 * gross).contains(&(reported - grid)), "{reported} against {grid}");
        }
    }
}

#[test]
fn a_squares_wrap_zone_is_ziles_eq_6() {
    let (a, r) = (150.0, 15.0);
    let column = Column::new(ColumnSpec {
        wrap: wrap(),
        ..rectangle(a, a, r)
    })
    .unwrap();
    assert_relative_eq!(
        column.zone_areas(None)[Zone::Wrap as usize],
        (a * a + 8.0 * a * r + (3.0 * PI - 20.0) * r * r) / 3.0,
        max_relative = 1e-12
    );
}

#[test]
fn a_circle_has_its_area_and_second_moment() {
    let column = Column::new(ColumnSpec::plain(
        Shape::Circle { diameter: 500.0 },
        Concrete::new(30.0),
    ))
    .unwrap();
    assert_relative_eq!(
        column.gross_area(),
        PI * 250.0 * 250.0,
        max_relative = 1e-12
    );
    assert_relative_eq!(
        column.second_moments()[0],
        PI * 500f64.powi(4) / 64.0,
        max_relative = 1e-5
    );
}

#[test]
fn three_legs_on_four_bars_make_unsymmetric_zones() {
    let mirrored = |model, legs| {
        let column = Column::new(ColumnSpec {
            model: fibrecol_materials::models::ModelChoice::named(model).unwrap(),
            ..reinforced(rectangle(500.0, 400.0, 20.0), 4, legs)
        })
        .unwrap();
        Section::of(&column, &column.concrete().unwrap()).mirrored()
    };
    assert_eq!(
        [2.0, 3.0, 4.0].map(|legs| mirrored("harajli", legs)),
        [[true, true], [false, true], [true, true]]
    );
    // Mander's core does not follow the arches.
    assert_eq!(mirrored("mander", 3.0), [true, true]);
}

const SQUARE: [Point; 4] = [[0.0, 0.0], [400.0, 0.0], [400.0, 400.0], [0.0, 400.0]];
const HOLE: [Point; 4] = [[50.0, 50.0], [250.0, 50.0], [250.0, 250.0], [50.0, 250.0]];

#[test]
fn an_outline_may_wind_either_way_and_be_closed() {
    let clockwise_and_closed = [
        [0.0, 0.0],
        [0.0, 400.0],
        [400.0, 400.0],
        [400.0, 400.0],
        [400.0, 0.0],
        [0.0, 0.0],
    ];
    for ring in [&SQUARE[..], &clockwise_and_closed] {
        let column = outline(ring, &[&HOLE]).unwrap();
        assert_relative_eq!(column.gross_area(), 120e3);
        assert_relative_eq!(
            column.centroid()[0],
            (160e3 * 200.0 - 40e3 * 150.0) / 120e3,
            max_relative = 1e-12
        );
    }
}

#[test]
fn a_bad_outline_is_refused_with_its_cause() {
    let shifted = |by: f64| HOLE.map(|[x, y]| [x + by, y]);
    let island = [[100.0, 100.0], [120.0, 100.0], [110.0, 120.0]];
    for (result, cause) in [
        (
            outline(
                &[[0.0, 0.0], [400.0, 400.0], [400.0, 0.0], [0.0, 400.0]],
                &[],
            ),
            "crosses or touches itself",
        ),
        (
            outline(&[[0.0, 0.0], [200.0, 0.0], [400.0, 0.0]], &[]),
            "crosses or touches itself",
        ),
        (
            outline(&[[0.0, 0.0], [400.0, 0.0], [0.0, 0.0]], &[]),
            "three different corners",
        ),
        (outline(&SQUARE, &[&shifted(300.0)]), "the outer edge"),
        (outline(&SQUARE, &[&shifted(900.0)]), "outside the concrete"),
        (outline(&SQUARE, &[&HOLE, &shifted(100.0)]), "another hole"),
        (outline(&SQUARE, &[&HOLE, &island]), "inside another hole"),
    ] {
        let message = result.unwrap_err();
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_bad_column_names_the_field_at_fault() {
    let good = || reinforced(rectangle(300.0, 300.0, 20.0), 3, 2.0);
    let in_hole = Bars::At(vec![PlacedBar {
        x: 150.0,
        y: 150.0,
        size: BarSize::from_diameter(20.0),
        area_loss: 0.0,
        steel: None,
    }]);
    let sheet = Sheet::new(SheetStiffness::PerWidth(1e5));
    for (spec, field) in [
        (
            ColumnSpec {
                cover: None,
                ..good()
            },
            "cover",
        ),
        (
            ColumnSpec {
                cover: Some(140.0),
                ..good()
            },
            "cover",
        ),
        (
            ColumnSpec {
                steel: None,
                ..good()
            },
            "steel",
        ),
        (rectangle(300.0, 300.0, 151.0), "shape.corner_radius"),
        (rectangle(f64::NAN, 300.0, 0.0), "shape.width"),
        (reinforced(good(), 30, 2.0), "bars"),
        (reinforced(good(), 3, 4.0), "ties.legs_y"),
        (reinforced(good(), 3, 1.0), "ties.legs_y"),
        (
            ColumnSpec {
                shape: Shape::Outline {
                    outline: SQUARE.to_vec(),
                    holes: vec![HOLE.to_vec()],
                },
                bars: Some(in_hole),
                ..good()
            },
            "bars.at.0",
        ),
        (
            ColumnSpec {
                longitudinal_frp: Some(Sheet {
                    width: Some(280.0),
                    ..sheet.clone()
                }),
                ..good()
            },
            "longitudinal_frp.width",
        ),
        (
            ColumnSpec {
                longitudinal_frp: Some(Sheet {
                    tension_limit: Some(TensionLimit::Strain(0.02)),
                    rupture_strain: Some(0.01),
                    ..sheet
                }),
                ..good()
            },
            "longitudinal_frp.rupture_strain",
        ),
    ] {
        assert_eq!(Column::new(spec).unwrap_err().field, field);
    }
}

#[test]
fn doubtful_geometry_is_warned_of() {
    let codes = |spec| {
        Column::new(spec)
            .unwrap()
            .warnings()
            .iter()
            .map(|warning| warning.code.name())
            .collect::<Vec<_>>()
    };
    assert_eq!(
        codes(ColumnSpec {
            wrap: wrap(),
            ..rectangle(300.0, 300.0, 10.0)
        }),
        ["sharp_corners"]
    );
    assert_eq!(
        codes(ColumnSpec {
            wrap: wrap(),
            ..rectangle(200.0, 900.0, 20.0)
        }),
        ["wrap_ineffective"]
    );
    assert_eq!(
        codes(reinforced(rectangle(200.0, 900.0, 20.0), 2, 2.0)),
        ["ties_ineffective"]
    );
    assert_eq!(
        codes(ColumnSpec {
            bars: None,
            ..reinforced(rectangle(300.0, 300.0, 20.0), 2, 2.0)
        }),
        ["corners_only"]
    );
    let circle = ColumnSpec {
        shape: Shape::Circle { diameter: 400.0 },
        bars: None,
        ..reinforced(rectangle(300.0, 300.0, 20.0), 3, 3.0)
    };
    assert_eq!(codes(circle), ["legs_ignored"]);
    let sheet = Sheet {
        tension_limit: Some(TensionLimit::Debonding),
        ..Sheet::new(SheetStiffness::PerWidth(1e5))
    };
    assert_eq!(
        codes(ColumnSpec {
            longitudinal_frp: Some(sheet),
            ..rectangle(300.0, 300.0, 20.0)
        }),
        ["debonding_uncapped"]
    );
}
