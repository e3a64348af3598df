//! One-dimensional searches inside a bracket. Each takes a bounded number of steps.

/// A point `(x, f(x))`.
pub type Sample = (f64, f64);

/// Narrows a bracket of a sign change to `width`, by Brent's method (1973, chapter 4).
///
/// `a` and `b` have values of opposite sign. Returns both ends of the last bracket, the one with
/// the smaller value first. A value within `enough` of zero ends the search early. At a jump the
/// bracket closes on the jump, so the caller must judge the value.
pub fn narrow<E>(
    mut f: impl FnMut(f64) -> Result<f64, E>,
    mut a: Sample,
    mut b: Sample,
    width: f64,
    enough: f64,
) -> Result<[Sample; 2], E> {
    let mut c = a;
    let mut step = b.0 - a.0;
    let mut earlier_step = step;
    for _ in 0..300 {
        if (b.1 > 0.0) == (c.1 > 0.0) {
            c = a;
            step = b.0 - a.0;
            earlier_step = step;
        }
        if c.1.abs() < b.1.abs() {
            (a, b, c) = (b, c, b);
        }
        let least = 2.0 * f64::EPSILON * b.0.abs() + 0.5 * width;
        let half = 0.5 * (c.0 - b.0);
        if half.abs() <= least || b.1.abs() <= enough {
            break;
        }
        let trial = interpolate(a, b, c) - b.0;
        let trusted = earlier_step.abs() >= least
            && a.1.abs() > b.1.abs()
            && (0.0..1.5).contains(&(trial / half))
            && trial.abs() < 0.5 * earlier_step.abs();
        (earlier_step, step) = if trusted { (step, trial) } else { (half, half) };
        a = b;
        let x = b.0
            + if step.abs() > least {
                step
            } else {
                least.copysign(half)
            };
        b = (x, f(x)?);
    }
    Ok([b, c])
}

/// The root by inverse quadratic interpolation, or by the secant where two points coincide.
fn interpolate((xa, fa): Sample, (xb, fb): Sample, (xc, fc): Sample) -> f64 {
    let slope = (xb - xa) / (fb - fa);
    let secant = xb - fb * slope;
    if fa == fc || fb == fc {
        return secant;
    }
    secant + fa * fb * ((xc - xb) / (fc - fb) - slope) / (fc - fa)
}

/// The root of a continuous function that changes sign between `low` and `high`.
pub fn root(f: impl Fn(f64) -> f64, low: f64, high: f64) -> f64 {
    let width = 1e-14 * (high - low).abs();
    let Ok([best, _]) = narrow::<std::convert::Infallible>(
        |x| Ok(f(x)),
        (low, f(low)),
        (high, f(high)),
        width,
        0.0,
    );
    best.0
}

/// The greatest value of a function with one local maximum between `low` and `high`, by golden section.
pub fn maximum<E>(
    mut f: impl FnMut(f64) -> Result<f64, E>,
    mut low: f64,
    mut high: f64,
    width: f64,
) -> Result<Sample, E> {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let x = low + GOLDEN * (high - low);
    let mut best = (x, f(x)?);
    for _ in 0..100 {
        if high - low <= width {
            break;
        }
        let far = if high - best.0 > best.0 - low {
            high
        } else {
            low
        };
        let x = best.0 + GOLDEN * (far - best.0);
        let mut other = (x, f(x)?);
        if other.1 > best.1 {
            std::mem::swap(&mut best, &mut other);
        }
        if other.0 > best.0 {
            high = other.0;
        } else {
            low = other.0;
        }
    }
    Ok(best)
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;
    use std::convert::Infallible;

    #[test]
    fn a_smooth_root_takes_few_steps() {
        let mut calls = 0;
        let f = |x: f64| {
            calls += 1;
            Ok::<_, Infallible>(x * x * x - 2.0)
        };
        let Ok([best, _]) = narrow(f, (0.0, -2.0), (3.0, 25.0), 1e-14, 0.0);
        assert_relative_eq!(best.0, 2f64.cbrt(), max_relative = 1e-13);
        assert!(calls < 14, "{calls} calls");
    }

    #[test]
    fn a_bracket_closes_on_a_jump() {
        let f = |x: f64| Ok::<_, Infallible>(if x < 0.3 { -1.0 } else { 1.0 });
        let Ok([a, b]) = narrow(f, (0.0, -1.0), (1.0, 1.0), 1e-9, 0.0);
        assert!((a.0 - 0.3).abs() < 2e-9 && (b.0 - 0.3).abs() < 2e-9 && a.1 * b.1 < 0.0);
    }

    #[test]
    fn the_maximum_of_a_kinked_curve() {
        let Ok(best) = maximum(|x| Ok::<_, Infallible>(-(x - 0.7).abs()), 0.0, 1.0, 1e-9);
        assert_relative_eq!(best.0, 0.7, epsilon = 1e-8);
    }
}
