//! Numbers and users' text as a reader sees them.

use fibrecol_study::rounded;
use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

/// Stands where a result does not exist.
pub const NONE: &str = "–";

/// A result to four significant figures, trailing zeros kept so that columns read evenly.
pub fn number(value: f64) -> String {
    significant(value, 4)
}

pub fn optional(value: Option<f64>) -> String {
    value.map_or_else(|| NONE.to_owned(), number)
}

/// An input: up to six significant figures, without trailing zeros.
pub fn short(value: f64) -> String {
    trimmed(value, 6)
}

pub fn trimmed(value: f64, figures: usize) -> String {
    let text = significant(value, figures);
    let (digits, exponent) = text.split_at(text.find('e').unwrap_or(text.len()));
    if digits.contains('.') {
        let digits = digits.trim_end_matches('0').trim_end_matches('.');
        format!("{digits}{exponent}")
    } else {
        text
    }
}

/// Never rounds digits before the point, and never groups them: `1,250` means two things.
fn significant(value: f64, figures: usize) -> String {
    if !value.is_finite() {
        return NONE.to_owned();
    }
    if value == 0.0 {
        return "0".to_owned();
    }
    // The exponent is read after rounding, so that 9.9996 becomes 10.00 and not 10.000.
    let figures = figures as i32;
    match rounded(value, figures).abs().log10().floor() as i32 {
        exponent @ -6..=9 => format!("{value:.*}", (figures - 1 - exponent).max(0) as usize),
        _ => format!("{value:.*e}", figures as usize - 1),
    }
}

/// "1 case", "3 cases".
pub fn count(n: usize, noun: &str) -> String {
    format!("{n} {noun}{}", if n == 1 { "" } else { "s" })
}

/// "a, b, c and 4 more", where `names` are the first of `total`.
pub fn some_of<S: AsRef<str>>(names: &[S], total: usize) -> String {
    let list: Vec<&str> = names.iter().map(AsRef::as_ref).collect();
    // The names of a sweep's cases hold commas themselves.
    let separator = if list.iter().any(|name| name.contains(',')) {
        "; "
    } else {
        ", "
    };
    match total.saturating_sub(list.len()) {
        0 => list.join(separator),
        more => format!("{} and {more} more", list.join(separator)),
    }
}

/// Replaces by a space whatever would break a line or an XML file, drive a terminal, or turn the
/// text that follows back to front.
pub fn one_line(text: &str) -> String {
    let unprintable = |c: char| {
        c.is_control()
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
    };
    text.replace(unprintable, " ")
}

/// Cuts the middle out of a text wider than `columns`: generated names differ at their ends.
pub fn elide(text: &str, columns: usize) -> String {
    fn fitting(chars: impl Iterator<Item = char>, mut room: usize) -> Vec<char> {
        chars
            .take_while(|c| {
                room.checked_sub(c.width().unwrap_or(0))
                    .map(|left| room = left)
                    .is_some()
            })
            .collect()
    }
    if text.width() <= columns {
        return text.to_owned();
    }
    let head = fitting(text.chars(), columns / 2);
    let tail = fitting(text.chars().rev(), columns.saturating_sub(columns / 2 + 1));
    head.into_iter()
        .chain(['…'])
        .chain(tail.into_iter().rev())
        .collect()
}

/// `wrap_rupture` as "Wrap rupture".
pub fn sentence(name: &str) -> String {
    let mut chars = name.chars().map(|c| if c == '_' { ' ' } else { c });
    let first = chars.next();
    first
        .into_iter()
        .flat_map(char::to_uppercase)
        .chain(chars)
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_have_four_figures() {
        for (value, text) in [
            (1392.04, "1392"),
            (12263.4, "12263"),
            (9.99996, "10.00"),
            (-0.0035, "-0.003500"),
            (-0.0, "0"),
            (1.5e-9, "1.500e-9"),
            (f64::NAN, NONE),
        ] {
            assert_eq!(number(value), text);
        }
    }

    #[test]
    fn inputs_lose_only_trailing_zeros() {
        for (value, text) in [
            (400.0, "400"),
            (0.1 + 0.2, "0.3"),
            (200_000.0, "200000"),
            (1e10, "1e10"),
        ] {
            assert_eq!(short(value), text);
        }
    }

    #[test]
    fn long_text_keeps_both_ends() {
        assert_eq!(elide("abcdefghij", 7), "abc…hij");
        assert_eq!(elide("柱柱柱柱一", 7), "柱…一");
        assert_eq!(elide("abc", 3), "abc");
    }
}
