//! What must hold for any column and any load.

use fibrecol_design::Units;
use fibrecol_materials::Strips;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::corners::lopsided;
use crate::*;

pub fn columns() -> impl Strategy<Value = ColumnSpec> {
    let shapes = (0..5, 300.0..700.0, 0.55..1.8, 20.0..60.0);
    (shapes, 15.0..68.0, 280.0..600.0, 2e4..2e5).prop_map(
        |((kind, width, ratio, radius), fc, fy, layer_stiffness)| {
            let spec = match kind {
                0 => circle(0.0, 55.0),
                1 => lopsided(0.0),
                _ => ColumnSpec {
                    shape: rectangle(width, f64::min(width * ratio, 900.0), radius),
                    ..square(0.0)
                },
            };
            let strips = (kind == 2).then_some(Strips {
                width: 150.0,
                gap: 60.0,
            });
            ColumnSpec {
                concrete: Concrete::new(fc),
                steel: Some(Steel::new(fy)),
                wrap: Some(Wrap {
                    layer_stiffness,
                    strips,
                    ..carbon(0.0)
                }),
                ..spec
            }
        },
    )
}

fn loads() -> impl Strategy<Value = Vec<Load>> {
    let one = (-1500.0..6000.0, -3.0..0.3, 0.0..std::f64::consts::TAU);
    let to_load = |(p, exponent, angle): (f64, f64, f64)| {
        let moment = p.abs() * 10f64.powf(exponent);
        load(p, moment * angle.cos(), moment * angle.sin())
    };
    prop::collection::vec(one.prop_map(to_load), 12)
}

pub fn with_layers(mut spec: ColumnSpec, layers: u32) -> ColumnSpec {
    spec.wrap.as_mut().unwrap().layers = layers.into();
    spec
}

pub fn checks_only(spec: ColumnSpec, request: &Request) -> Design {
    let extras = Extras {
        working: false,
        diagrams: false,
    };
    design(&Column::new(spec).unwrap(), request, extras).unwrap()
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 150,
        rng_seed: RngSeed::Fixed(440),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn one_more_layer_never_raises_a_utilisation(
        spec in columns(), loads in loads(), is_aci: bool, length in 1e3..5e3,
    ) {
        let code = if is_aci { ACI } else { european(true) };
        let request = braced(request(code, &loads), length);
        let designs: Vec<Design> =
            (0..=10).map(|layers| checks_only(with_layers(spec.clone(), layers), &request)).collect();
        for pair in designs.windows(2) {
            for (fewer, more) in pair[0].checks.iter().zip(&pair[1].checks) {
                prop_assert!(more.utilisation <= fewer.utilisation * (1.0 + 1e-7), "{fewer:?} {more:?}");
                prop_assert_eq!(more.unwrapped_utilisation, fewer.unwrapped_utilisation);
            }
        }
    }

    #[test]
    fn the_required_layers_are_the_fewest_that_pass(
        spec in columns(), is_aci: bool, is_us: bool, share in 0.9..1.6, lever in 0.0..0.12, turn in 0.0..6.3,
    ) {
        let code = if is_aci { ACI } else { european(true) };
        let p = share * checks_only(spec.clone(), &request(code, &[])).max_axial / 1e3;
        let moment = p * lever * lever / 0.12;
        let request = Request {
            units: if is_us && is_aci { Units::Us } else { Units::Si },
            ..braced(request(code, &[load(p, moment * f64::cos(turn), moment * f64::sin(turn))]), 2200.0)
        };
        let passes = |&layers: &u32| utilisation(&checks_only(with_layers(spec.clone(), layers), &request)) <= 1.0;
        prop_assert_eq!(required(&run(spec.clone(), &request)).ok(), (0..=10).find(passes));
    }

    #[test]
    fn a_load_on_the_diagram_gives_one(
        spec in columns(), layers in 0..8u32, is_aci: bool, angle in prop_oneof![Just(0.0), Just(90.0), 0.0..360.0],
    ) {
        let code = if is_aci { ACI } else { european(true) };
        let spec = with_layers(spec, layers);
        let asked = Request { angles: Some(vec![angle]), ..request(code, &[]) };
        let diagram = &run(spec.clone(), &asked).diagrams[0];
        let [sin, cos] = fibrecol_section::direction(angle);
        let points = diagram.axial_loads.iter().zip(&diagram.moments);
        let on_diagram: Vec<Load> = points
            .filter_map(|(&p, moment)| moment.map(|moment| Load { p, mx: moment * cos, my: moment * sin }))
            .collect();
        prop_assert!(on_diagram.len() > 30);
        let nudged = |load: &Load| Load { mx: 1.0001 * load.mx, my: 1.0001 * load.my, ..*load };
        let outside: Vec<Load> = on_diagram.iter().map(nudged).collect();
        let [on, beyond] = [on_diagram, outside].map(|loads| checks_only(spec.clone(), &request(code, &loads)).checks);
        // A bar that enters ACI's stress block makes a small step in the surface.
        let near = if is_aci { 5e-3 } else { 1e-4 };
        for (on, beyond) in on.iter().zip(&beyond).filter(|(on, _)| on.kind == "strength") {
            // EN 1992's least eccentricity acts on a load, and not on the diagram.
            prop_assert!(on.utilisation < 1.0 + near || on.design_load != on.load, "{on:?}");
            // Where a wrap's gain ends at an eccentricity, the diagram runs along the load's own ray.
            let is_on_edge = on.utilisation < on.unwrapped_utilisation && beyond.utilisation > on.utilisation + near;
            let least = if is_on_edge { beyond } else { on };
            prop_assert!(least.utilisation > 1.0 - near, "{on:?} {beyond:?}");
        }
    }
}
