//! Bars and concretes by name: `T25`, `#8`, `25M`, `C30/37`.

use fibrecol_section::BarSize;

use super::number::{self, Notation};
use super::suggest::quoted;
use crate::units::MM_PER_INCH as INCH;

/// Number, diameter in inches and area in square inches: ASTM A615, and the obsolete #2.
const ASTM_BARS: [(&str, f64, f64); 12] = [
    ("2", 0.250, 0.05),
    ("3", 0.375, 0.11),
    ("4", 0.500, 0.20),
    ("5", 0.625, 0.31),
    ("6", 0.750, 0.44),
    ("7", 0.875, 0.60),
    ("8", 1.000, 0.79),
    ("9", 1.128, 1.00),
    ("10", 1.270, 1.27),
    ("11", 1.410, 1.56),
    ("14", 1.693, 2.25),
    ("18", 2.257, 4.00),
];

/// Name, diameter in mm and area in mm²: CSA G30.18.
const CSA_BARS: [(&str, f64, f64); 8] = [
    ("10m", 11.3, 100.0),
    ("15m", 16.0, 200.0),
    ("20m", 19.5, 300.0),
    ("25m", 25.2, 500.0),
    ("30m", 29.9, 700.0),
    ("35m", 35.7, 1000.0),
    ("45m", 43.7, 1500.0),
    ("55m", 56.4, 2500.0),
];

/// Prefixes of a diameter in mm. `D` is left out: a Japanese D25 is 25.4 mm, and a US one a wire.
const METRIC_PREFIXES: [&str; 14] = [
    "ø", "⌀", "∅", "φ", "ϕ", "ф", "ha", "db", "t", "h", "y", "r", "n", "b",
];

/// In mm: EN 10080, with the sizes that other metric markets add.
const METRIC_BARS: [f64; 14] = [
    8.0, 10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0, 50.0,
];

/// Whether an area in mm² is that of a bar that is made, to within a share of it.
pub fn is_bar_area(area: f64, tolerance: f64) -> bool {
    let metric = METRIC_BARS.map(|diameter| BarSize::from_diameter(diameter).area);
    let mut areas = (metric.into_iter())
        .chain(ASTM_BARS.map(|bar| bar.2 * INCH * INCH))
        .chain(CSA_BARS.map(|bar| bar.2));
    areas.any(|made| (area - made).abs() <= tolerance * made)
}

/// The bar that a name stands for; `None` if the text is no bar's name.
pub fn bar(text: &str) -> Option<Result<BarSize, String>> {
    let name = text.trim().to_lowercase();
    if let Some(number) = ["#", "no.", "no"]
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix))
    {
        let found = ASTM_BARS.iter().find(|bar| bar.0 == number.trim());
        let size = found.map(|&(_, diameter, area)| BarSize {
            diameter: number::clean(diameter * INCH),
            area: number::clean(area * INCH * INCH),
        });
        let unknown = || {
            format!(
                "{} is not a US bar (#2 to #11, #14 or #18); give the diameter",
                quoted(text)
            )
        };
        return Some(size.ok_or_else(unknown));
    }
    if let Some(&(_, diameter, area)) = CSA_BARS.iter().find(|bar| bar.0 == name) {
        return Some(Ok(BarSize { diameter, area }));
    }
    let size = METRIC_PREFIXES
        .iter()
        .find_map(|prefix| name.strip_prefix(prefix))?;
    match number::parse(size, Notation::TYPED) {
        Ok((diameter, "" | "mm")) => Some(Ok(BarSize::from_diameter(diameter))),
        _ => None,
    }
}

/// The cylinder and cube strengths in MPa of a class such as `C30/37` (EN 206); `None` if the
/// text is no class.
pub fn concrete_class(text: &str) -> Option<Result<(f64, f64), String>> {
    let name = text.trim().to_lowercase();
    let strengths = name.strip_prefix("lc").or(name.strip_prefix('c'))?;
    let strength = |text: &str| text.trim().parse::<u16>().ok().map(f64::from);
    if name.starts_with("lc") && strengths.split('/').all(|text| strength(text).is_some()) {
        return Some(Err(format!(
            "{} is lightweight concrete, which has a lower modulus, strain and design strength than any model or code here assumes; only normal-weight concrete is covered",
            quoted(text)
        )));
    }
    let Some((cylinder, cube)) = strengths.split_once('/') else {
        let alone = strength(strengths)?;
        return Some(Err(format!(
            "{} is ambiguous, since codes differ on cylinder or cube; write `fc: {alone} MPa` or `fcu: {alone} MPa`",
            quoted(text)
        )));
    };
    let (cylinder, cube) = (strength(cylinder)?, strength(cube)?);
    Some(if (1.05..1.4).contains(&(cube / cylinder)) {
        Ok((cylinder, cube))
    } else {
        Err(format!(
            "{} is not a concrete class; write one such as C30/37",
            quoted(text)
        ))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use approx::assert_relative_eq;

    #[test]
    fn tabulated_areas_are_those_of_round_bars() {
        for (_, diameter, area) in ASTM_BARS.iter().chain(&CSA_BARS) {
            assert_relative_eq!(
                BarSize::from_diameter(*diameter).area,
                area,
                max_relative = 0.02
            );
        }
    }
}
