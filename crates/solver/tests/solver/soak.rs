//! Random columns under random loads. `FIBRECOL_SOAK=100000` sets how many.
//! `FIBRECOL_SOAK_FROM` sets the first seed. A soak of one column prints it, to look into a fault.

use fibrecol_section::{Column, Failure, Load, Material, Plane, Section, StrainLimit, direction};
use fibrecol_solver::*;
use rayon::prelude::*;

use crate::random::Dice;
use crate::scan;
use crate::stored::{Stored, stored};

type Outcome = Result<(), Box<dyn std::error::Error + Send + Sync>>;

fn ensure(holds: bool, fault: impl FnOnce() -> String) -> Outcome {
    if holds { Ok(()) } else { Err(fault().into()) }
}

/// How far a state is from carrying its load, as a share of fc·Ag, on the whole mesh.
fn imbalance(section: &Section, plane: &Plane, load: &Load) -> f64 {
    let frame = section.free_frame();
    (frame.response(&frame.strains(plane)).force - frame.force(load)).amax()
}

fn load_along(p: f64, moment: f64, angle: f64) -> Load {
    // Rounding off a plane of symmetry would decide whether the neutral axis turns.
    let [sin, cos] = direction(angle);
    Load {
        p,
        mx: moment * cos,
        my: moment * sin,
    }
}

fn check_curve(
    column: &Column,
    specimen: &Specimen,
    options: &BendingOptions,
    curve: &MomentCurvature,
) -> Outcome {
    let section = specimen.section();
    let without_sheet = section.without(Material::Frp);
    let scale = section.moment_scale();
    let peak = curve.peak.map_or(f64::NAN, |peak| peak.moment);
    let above_peak = match section.behaviour().has_step {
        true => allowed(specimen),
        false => 1e-3,
    };
    for state in &curve.points {
        let load = load_along(options.axial_load, state.moment, options.angle);
        let mut error = imbalance(section, &state.plane, &load);
        let mut usage = section.governing_limit(&state.plane).1;
        if !column.repair_parts().is_empty() {
            error = error.min(imbalance(&without_sheet, &state.plane, &load));
            usage = usage.min(without_sheet.governing_limit(&state.plane).1);
        }
        // A last step may cross the sheer edge of a crack or a drop.
        let allowed = if section.events().is_empty() {
            1e-6
        } else {
            1e-4
        };
        ensure(error < allowed, || format!("out of balance by {error:e}"))?;
        ensure(usage < 1.0 + 1e-3, || "past a strain limit".into())?;
        ensure(
            state.moment <= peak + above_peak * peak.abs() + 1e-6 * scale,
            || format!("{} is above the peak {peak}", state.moment),
        )?;
        ensure(state.curvature.is_finite(), || {
            "a curvature is not a number".into()
        })?;
    }
    ensure(
        curve.points.is_empty() == (curve.end == End::AxialOverload),
        || "an empty curve".into(),
    )
}

fn check_surface(
    specimen: &Specimen,
    options: &BendingOptions,
    curve: &MomentCurvature,
) -> Outcome {
    let (surface, section) = (Surface::new(specimen, Kind::Peak)?, specimen.section());
    let scale = section.moment_scale();
    let moment = surface
        .diagram(options.angle, &[options.axial_load])?
        .moments[0];
    let Some(peak) = curve.peak else {
        let in_range = (0.999 * surface.max_tension()..0.999 * surface.max_compression())
            .contains(&options.axial_load)
            && surface.max_tension() < 0.0;
        ensure(
            !(in_range && section.frame(options.angle).is_symmetric()),
            || "a load in range is called an overload".into(),
        )?;
        return ensure(
            moment.is_none_or(|moment| moment.abs() < 1e-5 * scale),
            || format!("the diagram has {moment:?} where there is no curve"),
        );
    };
    let moment = moment.ok_or("the diagram has no point where the curve has a peak")?;
    let allowed = allowed(specimen);
    ensure(
        (moment - peak.moment).abs() <= allowed * moment.abs() + 1e-5 * scale,
        || format!("the diagram has {moment}, and the curve {}", peak.moment),
    )?;
    let beyond = moment + allowed * moment.abs() + 1e-4 * scale;
    let utilisation = surface
        .utilisations(&[load_along(options.axial_load, beyond, options.angle)])?
        .values[0];
    ensure(
        utilisation.is_none_or(|value| value > 1.0 && value.is_finite()),
        || format!("a load outside the surface has a utilisation of {utilisation:?}"),
    )
}

/// The share by which a peak may differ from the scan's. A bar on the edge of a stress block gives
/// two balances, a little apart, and so do cracks and sheets that drop.
fn allowed(specimen: &Specimen) -> f64 {
    let behaviour = specimen.section().behaviour();
    match (
        behaviour.has_step,
        behaviour.drops || behaviour.cracks_at.is_some(),
    ) {
        (true, _) => 4e-2,
        (false, true) => 1e-2,
        (false, false) => 2e-3,
    }
}

/// Surfaces end at the greatest loads under uniform strain. With locked-in strains or several steels
/// a bent section can carry more, which is left out.
fn scan(specimen: &Specimen, load: f64, angle: f64) -> Option<scan::Peak> {
    let (section, surface) = (specimen.section(), Surface::new(specimen, Kind::Peak).ok()?);
    let is_plain = !section.is_staged() && section.yields().len() <= 1;
    let is_in_range = (surface.max_tension()..=surface.max_compression()).contains(&load);
    (is_plain || is_in_range).then(|| scan::peak(specimen, load, angle))?
}

fn check_peak(specimen: &Specimen, options: &BendingOptions, curve: &MomentCurvature) -> Outcome {
    let Some(scanned) = scan(specimen, options.axial_load, options.angle) else {
        return Ok(());
    };
    let slack = allowed(specimen) * scanned.most.abs() + 1e-5 * specimen.section().moment_scale();
    let peak = curve.peak.map_or(0.0, |peak| peak.moment);
    ensure(
        (scanned.least - slack..=scanned.most + slack).contains(&peak),
        || format!("the curve peaks at {peak}, and the scan at {scanned:?}"),
    )
}

/// A load's capacity lies inside the scanned surface when a little smaller, and outside when larger.
fn check_utilisation(specimen: &Specimen, load: &Load) -> Outcome {
    let Some(ratio) = Surface::new(specimen, Kind::Peak)?.along(load)?.ratio() else {
        return Ok(());
    };
    let slack = 1e-5 * specimen.section().moment_scale();
    let scan = |factor: f64, turn: f64| scan(specimen, factor * load.p, load.angle() + turn);
    let [smaller, larger] = [-1.0, 1.0].map(|way| (1.0 + way * allowed(specimen)) / ratio);
    let inside = scan(smaller, 0.0);
    ensure(
        inside.is_none_or(|peak| peak.most + slack >= smaller * load.moment()),
        || format!("{load:?} has a utilisation of {ratio}, which is too low for {inside:?}"),
    )?;
    // A notch may be narrower than the allowance.
    let is_outside = |turn, moment: f64| {
        [larger, 1.00001 / ratio].into_iter().any(|factor| {
            scan(factor, turn).is_none_or(|peak| peak.least - slack <= factor * moment)
        })
    };
    ensure(
        is_outside(0.0, load.moment()) || is_outside(180.0, -load.moment()),
        || {
            format!(
                "{load:?} has a utilisation of {ratio}, which is too high for {:?}",
                scan(larger, 0.0)
            )
        },
    )
}

/// A whole diagram is solved eight loads at a time, and a lone load by itself.
fn check_diagram(specimen: &Specimen, angle: f64, loads: &[f64]) -> Outcome {
    if specimen.section().behaviour().has_step {
        return Ok(());
    }
    let surface = Surface::new(specimen, Kind::Peak)?;
    for (&load, moment) in loads.iter().zip(surface.diagram(angle, loads)?.moments) {
        let alone = surface.at_load(load, angle, None)?;
        let alone = alone.map(|capacity| capacity.moment_along(angle));
        let agree = |(a, b): (f64, f64)| {
            (a - b).abs() <= 2e-3 * b.abs() + 1e-5 * specimen.section().moment_scale()
        };
        ensure(
            moment == alone || moment.zip(alone).is_some_and(agree),
            || format!("under {load} a diagram has {moment:?}, and the load alone {alone:?}"),
        )?;
    }
    Ok(())
}

fn check_members(dice: &mut Dice, specimen: &Specimen, options: &BendingOptions) -> Outcome {
    let size = specimen.section().length_scale();
    let (length, angle) = (dice.between(8.0, 60.0) * size, options.angle);
    // These refuse a column with no bars, and one that carries nothing at this eccentricity.
    let refused = |error: SolveError| {
        if matches!(error, SolveError::Request { .. }) {
            Ok(())
        } else {
            Err(error)
        }
    };
    let cantilever = DuctilityOptions {
        axial_load: options.axial_load,
        length,
        angle,
        gap: None,
        hinge_length: None,
        p_delta: dice.chance(0.5),
        steps: 10,
    };
    let mut printed = String::new();
    ductility(specimen, &cantilever)
        .map(|result| printed = format!("{result:?}"))
        .or_else(refused)?;
    if dice.chance(0.05) {
        let eccentricity = if dice.chance(0.2) {
            0.0
        } else {
            dice.between(0.0, 1.5) * size
        };
        member(
            specimen,
            &MemberOptions {
                length,
                eccentricity,
                angle,
                steps: 8,
            },
        )
        .map(|result| printed += &format!("{result:?}"))
        .or_else(refused)?;
    }
    ensure(
        !printed.contains("NaN") && !printed.contains(": inf") && !printed.contains("-inf"),
        || "a result is not a number".into(),
    )
}

fn check(seed: u64, draw: fn(&mut Dice) -> Column) -> Outcome {
    let mut dice = Dice::new(seed);
    let column = draw(&mut dice);
    let specimen = Specimen::new(&column)?;
    let squash = axial(
        &specimen,
        &AxialOptions {
            steps: 10,
            max_strain: None,
        },
    )?;
    ensure(
        squash
            .points
            .iter()
            .all(|point| point.load <= squash.peak_load * (1.0 + 1e-9)),
        || "an axial load is above the peak".into(),
    )?;
    let section = specimen.section();
    let cracks = |limit: &StrainLimit| limit.failure == Failure::Cracking;
    ensure(
        squash.peak_load > 0.0
            && section.behaviour().cracks_at.is_some() == section.events().iter().any(cracks),
        || "the section has no strength, or no event where it cracks".into(),
    )?;
    let tension = Surface::new(&specimen, Kind::Peak)?.max_tension();
    let axial_load = match dice.between(0.0, 1.0) {
        ..0.1 => 0.0,
        ..0.3 => tension * dice.between(0.0, 1.05),
        _ => squash.peak_load * dice.between(0.0, 1.05),
    };
    let options = BendingOptions {
        axial_load,
        angle: dice.angle(),
        steps: 25,
        max_curvature: None,
    };
    if std::env::var("FIBRECOL_SOAK").is_ok_and(|count| count == "1") {
        println!("{:?}\n{options:?}", column.spec());
    }
    check_members(&mut dice, &specimen, &options)?;
    let moment = 0.3 * specimen.section().moment_scale() * dice.between(0.0, 1.0).powi(2);
    check_utilisation(&specimen, &load_along(axial_load, moment, options.angle))?;
    let loads: Vec<f64> = (0..5)
        .map(|_| dice.between(tension, squash.peak_load))
        .collect();
    check_section(&column, &options, &loads)
}

fn check_section(column: &Column, options: &BendingOptions, diagram_loads: &[f64]) -> Outcome {
    let specimen = Specimen::new(column)?;
    let curve = moment_curvature(&specimen, options)?;
    check_curve(column, &specimen, options, &curve)?;
    check_peak(&specimen, options, &curve)?;
    check_surface(&specimen, options, &curve)?;
    check_diagram(&specimen, options.angle, diagram_loads)
}

#[test]
fn every_random_column_is_solved_and_in_balance() {
    soak(Dice::column, 1000);
}

#[test]
fn every_repaired_column_is_solved_and_in_balance() {
    soak(Dice::repaired_column, 300);
}

fn soak(draw: fn(&mut Dice) -> Column, usual_count: u64) {
    let setting = |name: &str, default: u64| {
        std::env::var(name).map_or(default, |text| text.parse().expect("a whole number"))
    };
    let (first, count) = (
        setting("FIBRECOL_SOAK_FROM", 0),
        setting("FIBRECOL_SOAK", usual_count),
    );
    let faults: Vec<String> = (first..first + count)
        .into_par_iter()
        .filter_map(|seed| {
            check(seed, draw)
                .err()
                .map(|fault| format!("seed {seed}: {fault}"))
        })
        .collect();
    println!("{count} columns, {} faults", faults.len());
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn hard_columns_are_solved() {
    let fault = |one: &Stored| {
        let specimen = Specimen::new(&one.column).unwrap();
        let check_loads =
            || (one.checks.iter()).try_for_each(|load| check_utilisation(&specimen, load));
        let outcome =
            check_section(&one.column, &one.options, &one.loads).and_then(|()| check_loads());
        outcome.err().map(|fault| format!("{}: {fault}", one.name))
    };
    let faults = Vec::from_iter(stored().iter().filter_map(fault));
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
