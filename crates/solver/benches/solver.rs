//! Each job from a column's description to its result, meshing included, on one thread.

#[path = "../tests/solver/columns.rs"]
mod columns;
#[path = "../tests/solver/eight.rs"]
mod eight;

use divan::counter::ItemsCount;
use divan::{Bencher, black_box};
use fearless_simd::Level;
use fibrecol_section::lanes::WIDTH;
use fibrecol_section::{Column, ColumnSpec, Frame, Load, Plane, Section, Shape};
use fibrecol_solver::*;
use nalgebra::Vector3;

const COLUMNS: [&str; 4] = ["unconfined", "wrapped", "mander", "default"];

fn main() {
    rayon::ThreadPoolBuilder::new()
        .num_threads(1)
        .use_current_thread()
        .build_global()
        .expect("the first thread pool");
    divan::main();
}

fn job<T>(bencher: Bencher, name: &str, work: impl Fn(&Specimen) -> T) {
    let spec = match name {
        "unconfined" => columns::unconfined(),
        "wrapped" => columns::wrapped(),
        "default" => ColumnSpec {
            wrap: Some(columns::carbon(4.0)),
            ..columns::tied("combined")
        },
        model => columns::tied(model),
    };
    bencher.bench_local(|| {
        work(&Specimen::new(&Column::new(black_box(&spec).clone()).unwrap()).unwrap())
    });
}

fn curve(specimen: &Specimen, steps: usize) -> MomentCurvature {
    moment_curvature(
        specimen,
        &BendingOptions {
            axial_load: 2e6,
            angle: 0.0,
            steps,
            max_curvature: None,
        },
    )
    .unwrap()
}

#[divan::bench(args = COLUMNS)]
fn prepare(bencher: Bencher, name: &str) {
    job(bencher, name, |specimen| {
        specimen.section().frame(0.0).is_symmetric()
    });
}

#[divan::bench(args = COLUMNS)]
fn axial_500_steps(bencher: Bencher, name: &str) {
    job(bencher, name, |specimen| {
        axial(
            specimen,
            &AxialOptions {
                steps: 500,
                max_strain: None,
            },
        )
        .unwrap()
    });
}

#[divan::bench(args = COLUMNS)]
fn curve_200_steps(bencher: Bencher, name: &str) {
    job(bencher, name, |specimen| curve(specimen, 200));
}

#[divan::bench(args = COLUMNS)]
fn diagram_100_points(bencher: Bencher, name: &str) {
    job(bencher, name, |specimen| {
        let surface = Surface::new(specimen, Kind::Peak).unwrap();
        surface.diagram(0.0, &surface.even_loads(100)).unwrap()
    });
}

#[divan::bench(args = COLUMNS, sample_count = 20)]
fn surface_36_by_50(bencher: Bencher, name: &str) {
    job(bencher, name, |specimen| {
        let surface = Surface::new(specimen, Kind::Peak).unwrap();
        let loads = surface.even_loads(50);
        (0..36)
            .map(|i| surface.diagram(10.0 * f64::from(i), &loads).unwrap())
            .collect::<Vec<_>>()
    });
}

#[divan::bench(args = COLUMNS, sample_count = 3)]
fn load_checks_10000(bencher: Bencher, name: &str) {
    let load = |i: f64| Load {
        p: 800.0 * i - 1e6,
        mx: 5e8 * i.cos(),
        my: 3e8 * (1.7 * i).sin(),
    };
    let loads: Vec<Load> = (0..10_000).map(f64::from).map(load).collect();
    job(bencher, name, |specimen| {
        Surface::new(specimen, Kind::Peak)
            .unwrap()
            .utilisations(&loads)
            .unwrap()
    });
}

#[divan::bench(args = COLUMNS, sample_count = 20)]
fn member_200_steps(bencher: Bencher, name: &str) {
    let options = MemberOptions {
        length: 9e3,
        eccentricity: 60.0,
        angle: 0.0,
        steps: 200,
    };
    job(bencher, name, |specimen| {
        member(specimen, &options).unwrap()
    });
}

#[divan::bench(args = [200, 2000, 20_000])]
fn growth_with_steps(bencher: Bencher, steps: usize) {
    job(bencher, "wrapped", |specimen| curve(specimen, steps));
}

/// A plain round column drawn as an outline, which has one strip for each edge.
fn polygon(edges: u32) -> ColumnSpec {
    let corner = |i: u32| {
        fibrecol_section::direction(360.0 * f64::from(i) / f64::from(edges))
            .map(|unit| 300.0 * unit)
    };
    ColumnSpec {
        shape: Shape::Outline {
            outline: (0..edges).map(corner).collect(),
            holes: Vec::new(),
        },
        bars: None,
        ..columns::unconfined()
    }
}

#[divan::bench(args = [20, 200, 2000])]
fn growth_with_strips(bencher: Bencher, edges: u32) {
    let column = Column::new(polygon(edges)).unwrap();
    bencher.bench_local(|| curve(&Specimen::new(&column).unwrap(), 200));
}

fn instruction_sets() -> Vec<(&'static str, Level)> {
    let best = Level::new();
    #[cfg(target_arch = "x86_64")]
    let sets = [
        ("sse2", Some(Level::baseline())),
        ("avx2", best.as_avx2().map(Level::Avx2)),
        ("avx512", best.as_avx512().map(Level::Avx512)),
    ];
    #[cfg(not(target_arch = "x86_64"))]
    let sets = [("native", Some(best))];
    sets.into_iter()
        .filter_map(|(name, level)| Some((name, level?)))
        .collect()
}

/// 2000 corners, under strains that compress them all.
fn many_corners(set: &str, work: impl FnOnce(Frame, Vector3<f64>)) {
    let level = instruction_sets()
        .into_iter()
        .find(|known| known.0 == set)
        .unwrap()
        .1;
    let column = Column::new(polygon(2000)).unwrap();
    let section = Section::of(&column, &column.concrete().unwrap()).with_instructions(level);
    let frame = section.free_frame();
    let plane = Plane {
        strain: 1e-3,
        kx: 2e-6,
        ky: 1e-6,
    };
    work(frame, frame.strains(&plane));
}

/// Forces and the whole stiffness matrix under one plane.
#[divan::bench(args = instruction_sets().into_iter().map(|set| set.0))]
fn corners(bencher: Bencher, set: &str) {
    many_corners(set, |frame, strains| {
        bencher
            .counter(ItemsCount::new(2000u32))
            .bench_local(|| frame.response(black_box(&strains)));
    });
}

/// The same under eight planes at once.
#[divan::bench(args = instruction_sets().into_iter().map(|set| set.0))]
fn corners_in_lanes(bencher: Bencher, set: &str) {
    many_corners(set, |frame, strains| {
        bencher
            .counter(ItemsCount::new(2000 * WIDTH))
            .bench_local(|| eight::responses(&frame, black_box(&[strains; WIDTH])));
    });
}
