//! Values from outside this program.

use approx::assert_relative_eq;
use fibrecol_design::{Request, Units};
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{BarSize, Bars, ColumnSpec, Load, PlacedBar, Wrap};

use crate::*;

/// A square in inches and ksi, with bars of one area in in².
fn us_square(side: f64, radius: f64, fc: f64, area: f64, places: &[[f64; 2]]) -> ColumnSpec {
    let bar = |&[x, y]: &[f64; 2]| PlacedBar {
        x: x * INCH,
        y: y * INCH,
        size: BarSize::from_area(area * INCH * INCH),
        area_loss: 0.0,
        steel: None,
    };
    ColumnSpec {
        bars: Some(Bars::At(places.iter().map(bar).collect())),
        steel: Some(Steel {
            modulus: 29_000.0 * KSI,
            ..Steel::new(60.0 * KSI)
        }),
        ..ColumnSpec::plain(
            rectangle(side * INCH, side * INCH, radius * INCH),
            Concrete::new(fc * KSI),
        )
    }
}

fn us(p: f64, mx: f64) -> Request {
    let load = Load {
        p: p * KIP,
        mx: mx * KIP_FOOT,
        my: 0.0,
    };
    Request {
        units: Units::Us,
        ..request(ACI, &[load])
    }
}

/// StructurePoint's tied 16 in square, ACI 318-19: (φPn in kip, φMn in kip-ft).
#[test]
fn structure_point_tied_column() {
    let places = [-5.5, 5.5]
        .map(|y| [-5.5, -1.8, 1.8, 5.5].map(|x| [x, y]))
        .concat();
    let column = || us_square(16.0, 0.0, 5.0, 1.0, &places);
    for (p, moment) in [
        (622.3, 169.86),
        (421.9, 220.05),
        (270.9, 250.77),
        (171.6, 286.75),
        (0.0, 213.96),
    ] {
        let request = Request {
            axial_loads: Some(vec![p * KIP]),
            ..us(p, moment)
        };
        let found = run(column(), &request);
        assert_relative_eq!(found.max_axial / KIP, 797.7, max_relative = 1e-3);
        assert_relative_eq!(
            found.diagrams[0].moments[0].unwrap() / KIP_FOOT,
            moment,
            max_relative = 1e-3
        );
        assert_relative_eq!(utilisation(&found), 1.0, max_relative = 2e-3);
    }
    assert_relative_eq!(
        utilisation(&run(column(), &us(-432.0, 0.0))),
        1.0,
        max_relative = 1e-9
    );
}

/// The column of ACI 440.2R-17's examples 16.8 and 16.9, as recalled.
fn guide_column(layers: f64) -> ColumnSpec {
    let third = 10.0 / 3.0;
    let faces = [-10.0, 10.0].map(|y| [-10.0, -third, third, 10.0].map(|x| [x, y]));
    let sides = [
        [-10.0, -third],
        [-10.0, third],
        [10.0, -third],
        [10.0, third],
    ];
    ColumnSpec {
        wrap: Some(Wrap {
            layer_stiffness: 0.013 * INCH * 33_000.0 * KSI,
            thickness: Some(0.013 * INCH),
            modulus: Some(33_000.0 * KSI),
            ..carbon(layers)
        }),
        ..us_square(24.0, 1.0, 6.5, 1.27, &[faces[0], faces[1], sides].concat())
    }
}

/// The guide ignores the rounded corners in Ag, which makes 0.15 % of difference.
#[test]
fn aci_440_example_16_8_needs_six_layers_for_axial_load() {
    let found = run(guide_column(6.0), &us(2504.0, 0.0));
    assert_eq!(required(&found), Ok(6));
    assert_relative_eq!(found.unwrapped_max_axial / KIP, 2087.0, max_relative = 2e-3);
    assert_relative_eq!(found.max_axial / KIP, 2523.0, max_relative = 2e-3);
    assert_relative_eq!(shown(&found, "ka")[0], 0.425, epsilon = 2e-3);
    assert_relative_eq!(shown(&found, "fcc")[0] / KSI, 8.26, epsilon = 0.01);
}

/// The guide's B (2210, 682) and C (1320, 992) let no bar displace concrete. With that put
/// right by a separate program they are (2173, 657) and (1298, 969).
#[test]
fn aci_440_example_16_9_needs_six_layers_with_bending() {
    let request = Request {
        axial_loads: Some(vec![2173.0 * KIP, 1298.0 * KIP]),
        ..us(2470.0, 494.0)
    };
    let found = run(guide_column(6.0), &request);
    assert_eq!(required(&found), Ok(6));
    assert_relative_eq!(shown(&found, "fcc")[1] / KSI, 7.31, epsilon = 0.01);
    assert_relative_eq!(shown(&found, "εccu")[1], 0.0043, epsilon = 1e-4);
    let moments = found.diagrams[0]
        .moments
        .iter()
        .map(|moment| moment.unwrap() / KIP_FOOT);
    for (moment, (corrected, printed)) in moments.zip([(657.0, 682.0), (969.0, 992.0)]) {
        assert_relative_eq!(moment, corrected, max_relative = 3e-3);
        assert!(moment < printed);
    }
}

/// By hand: fcd = 20, fyd = 365.2, Ag = 159463.5, As = 2513.3, kH = 0.48787 and εfd = 0.004, so
/// fl,eff = 2.2217 and fccd = 32.016.
#[test]
fn cnr_dt_200_by_hand() {
    let found = run(
        square(3.0),
        &request(european(true), &[load(5000.0, 0.0, 0.0)]),
    );
    assert_relative_eq!(found.max_axial, 5486.0e3, max_relative = 2e-4);
    assert_relative_eq!(utilisation(&found), 5000.0 / 5486.0, max_relative = 2e-4);
    assert_eq!(required(&found), Ok(2));
}

/// EN 1992-1-1, Table 3.1, which rounds to two figures.
#[test]
fn high_strength_classes_match_the_printed_table() {
    for (fck, n, peak, ultimate) in [
        (55.0, 1.75, 2.2, 3.1),
        (70.0, 1.45, 2.4, 2.7),
        (90.0, 1.4, 2.6, 2.6),
    ] {
        let spec = ColumnSpec {
            concrete: Concrete::new(fck),
            ..square(0.0)
        };
        let found = run(spec, &request(european(false), &[load(5000.0, 100.0, 0.0)]));
        assert_relative_eq!(shown(&found, "nc")[0], n, epsilon = 0.02);
        assert_relative_eq!(shown(&found, "εc2")[0] * 1e3, peak, epsilon = 0.05);
        assert_relative_eq!(shown(&found, "εcu2")[0] * 1e3, ultimate, epsilon = 0.05);
    }
}
