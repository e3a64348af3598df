//! What makes a real column worse never improves its verdict.

use fibrecol_design::Service;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::*;

#[derive(Debug, Clone)]
struct Case {
    code: Edition,
    /// A circle has only the first.
    sides: [f64; 2],
    is_round: bool,
    cover: f64,
    fc: f64,
    fy: f64,
    bar: f64,
    tie_loss: f64,
    wrap: Wrap,
    length: f64,
    ratio: Option<f64>,
    /// Its direction, as eccentricities over the sides.
    eccentricities: [f64; 2],
    p: f64,
    /// The dead share of the unfactored load, if that is known.
    dead: Option<f64>,
}

impl Case {
    fn judge(&self, load_factor: f64) -> Design {
        let size = BarSize::from_diameter(self.bar);
        let spec = ColumnSpec {
            cover: Some(self.cover),
            concrete: Concrete::new(self.fc),
            steel: Some(Steel::new(self.fy)),
            wrap: Some(self.wrap),
            ..if self.is_round {
                ColumnSpec {
                    shape: Shape::Circle {
                        diameter: self.sides[0],
                    },
                    bars: Some(Bars::Ring {
                        size,
                        count: 8,
                        first_at: 0.0,
                        area_loss: 0.0,
                    }),
                    ties: circle(0.0, 70.0).ties.map(|ties| Ties {
                        area_loss: self.tie_loss,
                        ..ties
                    }),
                    ..square(0.0)
                }
            } else {
                ColumnSpec {
                    shape: rectangle(self.sides[0], self.sides[1], 30.0),
                    bars: Some(Bars::Rows {
                        size,
                        corner_size: None,
                        along_width: 3,
                        along_depth: 3,
                        area_loss: 0.0,
                    }),
                    ..square(0.0)
                }
            }
        };
        let part = |share: f64| {
            let p = share * load_factor * self.p;
            Load {
                p,
                mx: p * self.eccentricities[0],
                my: p * self.eccentricities[1],
            }
        };
        let mut request = request(self.code, &[part(1.0)]);
        request.bracing[0].end_moment_ratio = self.ratio;
        request.service.extend(
            self.dead
                .map(|dead| Service::of(part(dead / 1.6), part((1.0 - dead) / 1.6))),
        );
        let extras = Extras {
            working: false,
            diagrams: false,
        };
        design(
            &Column::new(spec).unwrap(),
            &braced(request, self.length),
            extras,
        )
        .unwrap()
    }

    /// With its load at this share of the greatest that it carries, where a change can tell.
    fn loaded_to(mut self, share: f64) -> Self {
        for _ in 0..3 {
            self.p /= self.judge(1.0).checks[0].utilisation;
        }
        self.p *= share;
        self
    }
}

fn cases() -> impl Strategy<Value = Case> {
    let code = prop_oneof![2 => Just(ACI), 1 => Just(european(false)), 1 => Just(european(true))];
    let section = (
        300.0..700.0,
        0.7..1.6,
        any::<bool>(),
        20.0..50.0,
        280.0..550.0,
        0.007..0.03,
    );
    let sheet = (0..6u8, 3e4..1.2e5, 0.008..0.022);
    let eccentricity = || prop_oneof![Just(0.0), 0.0..0.04, 0.0..0.5];
    let member = (
        1000.0..7000.0,
        prop::option::of(-1.0..1.0),
        eccentricity(),
        eccentricity(),
        prop::option::of(0.3..1.0),
    );
    (code, section, sheet, member, 0.85..1.15).prop_map(|(code, section, sheet, member, share)| {
        let (width, aspect, is_round, fc, fy, steel_ratio) = section;
        let (length, ratio, ex, ey, dead) = member;
        let depth: f64 = if is_round {
            width
        } else {
            f64::min(width * aspect, 890.0)
        };
        let area = width
            * depth
            * if is_round {
                std::f64::consts::FRAC_PI_4
            } else {
                1.0
            };
        let case = Case {
            code,
            sides: [width, depth],
            is_round,
            cover: 40.0,
            fc,
            fy,
            bar: BarSize::from_area(steel_ratio * area / 8.0).diameter,
            tie_loss: 0.0,
            wrap: Wrap {
                layer_stiffness: sheet.1,
                thickness: None,
                rupture_strain: Some(sheet.2),
                ..carbon(sheet.0.into())
            },
            length,
            ratio,
            eccentricities: [ex * depth, ey * width],
            p: 0.3 * fc * area,
            dead,
        };
        case.loaded_to(share)
    })
}

/// No remedy is the most layers.
fn layers(found: &Design) -> u32 {
    required(found).unwrap_or(u32::MAX)
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 200,
        rng_seed: RngSeed::Fixed(318),
        failure_persistence: None,
        max_shrink_iters: 0,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_greater_load_along_one_ray(case in cases(), factor in 1.0..1.2) {
        let (before, after) = (case.judge(1.0), case.judge(factor));
        prop_assert!(after.verdict >= before.verdict && layers(&after) >= layers(&before));
    }

    #[test]
    fn a_longer_column(case in cases(), factor in 1.0..1.4) {
        let (before, after) = (case.judge(1.0), Case { length: factor * case.length, ..case }.judge(1.0));
        prop_assert!(after.verdict >= before.verdict && layers(&after) >= layers(&before));
    }

    /// The bars stay where they are, and the corrosion that sheds the cover has taken some of the ties.
    #[test]
    fn lost_cover(case in cases(), lost in 5.0..40.0) {
        let spalled = Case {
            sides: case.sides.map(|side| side - 2.0 * lost),
            cover: case.cover - lost,
            tie_loss: 0.15,
            ..case
        };
        prop_assert!(spalled.judge(1.0).verdict >= case.judge(1.0).verdict);
    }

    #[test]
    fn a_weaker_sheet(case in cases(), stiffness in prop_oneof![Just(1.0), 0.6..1.0], strain in 0.4..1.0) {
        let wrap = Wrap {
            layer_stiffness: stiffness * case.wrap.layer_stiffness,
            rupture_strain: case.wrap.rupture_strain.map(|own| strain * own),
            ..case.wrap
        };
        let (before, after) = (case.judge(1.0), Case { wrap, ..case }.judge(1.0));
        prop_assert!(after.verdict >= before.verdict && layers(&after) >= layers(&before));
    }
}
