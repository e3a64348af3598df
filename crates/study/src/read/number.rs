//! Numbers as people type them: decimal commas, marks between thousands, and a unit after.

use super::suggest::quoted;

/// What a lone comma or point means before exactly three digits, as in `1,250`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Decimal,
    Thousands,
    Ambiguous,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Notation {
    pub comma: Mark,
    pub point: Mark,
}

impl Notation {
    /// A study's own, where nothing else settles what a comma means.
    pub const TYPED: Self = Self {
        comma: Mark::Ambiguous,
        point: Mark::Decimal,
    };
    pub const DECIMAL_POINT: Self = Self {
        comma: Mark::Thousands,
        point: Mark::Decimal,
    };
    pub const DECIMAL_COMMA: Self = Self {
        comma: Mark::Decimal,
        point: Mark::Thousands,
    };
    pub const UNKNOWN: Self = Self {
        comma: Mark::Ambiguous,
        point: Mark::Ambiguous,
    };
}

/// A number's text, cut into its parts.
struct Parts<'a> {
    negative: bool,
    /// Digits and the marks among them.
    digits: &'a str,
    exponent: &'a str,
    unit: &'a str,
}

fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

fn cut(text: &str) -> Option<Parts<'_>> {
    let text = text.trim();
    let unsigned = text.strip_prefix(['-', '−', '–']);
    let body = unsigned
        .or(text.strip_prefix('+'))
        .unwrap_or(text)
        .trim_start();
    let belongs = |&(at, c): &(usize, char)| match c {
        ' ' | '\u{a0}' | '\u{2009}' | '\u{202f}' | '\'' | '’' | '_' => {
            at > 0 && leading_digits(&body[at + c.len_utf8()..]) == 3
        }
        _ => c.is_ascii_digit() || c == '.' || c == ',',
    };
    let end = body
        .char_indices()
        .find(|next| !belongs(next))
        .map_or(body.len(), |(at, _)| at);
    let (digits, rest) = body.split_at(end);
    let power = rest
        .strip_prefix(['e', 'E'])
        .map(|power| power.strip_prefix(['+', '-']).unwrap_or(power));
    let exponent_length = match power.map(|power| (power.len(), leading_digits(power))) {
        Some((left, count @ 1..)) => rest.len() - left + count,
        _ => 0,
    };
    let (exponent, unit) = rest.split_at(exponent_length);
    let parts = Parts {
        negative: unsigned.is_some(),
        digits,
        exponent,
        unit: unit.trim(),
    };
    digits
        .contains(|c: char| c.is_ascii_digit())
        .then_some(parts)
}

/// The last comma or point, and what it means where the digits alone settle that.
fn last_mark(parts: &Parts) -> Option<(char, Mark)> {
    let at = parts.digits.rfind(['.', ','])?;
    let (head, tail) = (&parts.digits[..at], &parts.digits[at + 1..]);
    let mark = char::from(parts.digits.as_bytes()[at]);
    let could_group = (1..=3).contains(&head.len())
        && !head.starts_with('0')
        && leading_digits(head) == head.len()
        && tail.len() == 3;
    let meaning = if head.contains(mark) {
        Mark::Thousands
    } else if could_group && parts.exponent.is_empty() {
        Mark::Ambiguous
    } else {
        Mark::Decimal
    };
    Some((mark, meaning))
}

/// The decimal mark that this text proves its writer to use, with the text after the number.
pub fn decimal_mark(text: &str) -> Option<(char, &str)> {
    let parts = cut(text)?;
    let (mark, meaning) = last_mark(&parts)?;
    (meaning == Mark::Decimal).then_some((mark, parts.unit))
}

/// A finite number, and the unit typed after it.
pub fn parse(text: &str, notation: Notation) -> Result<(f64, &str), String> {
    // Nearly every number in a table is plain: digits, with a point that can only mark decimals.
    let (whole, fraction) = text.split_at(leading_digits(text));
    let is_fraction = |digits: &str| leading_digits(digits) == digits.len() && digits.len() != 3;
    if (1..16).contains(&whole.len())
        && (fraction.is_empty() || fraction.strip_prefix('.').is_some_and(is_fraction))
        && let Ok(number) = text.parse()
    {
        return Ok((number, ""));
    }
    let not_a_number = || format!("{} is not a number", quoted(text));
    let parts = cut(text).ok_or_else(not_a_number)?;
    let decimal = match last_mark(&parts) {
        None | Some((_, Mark::Thousands)) => None,
        Some((mark, Mark::Decimal)) => Some(mark),
        Some((mark, Mark::Ambiguous)) => match if mark == ',' {
            notation.comma
        } else {
            notation.point
        } {
            Mark::Decimal => Some(mark),
            Mark::Thousands => None,
            Mark::Ambiguous => return Err(ambiguity(parts.digits, mark)),
        },
    };
    let split = decimal.and_then(|mark| parts.digits.rsplit_once(mark));
    let (whole, fraction) = split.unwrap_or((parts.digits, ""));
    let mut groups = whole.split(|c: char| !c.is_ascii_digit());
    let first = groups.next().unwrap_or_default();
    let mut plain = String::with_capacity(text.len() + 2);
    plain.push_str(first);
    for group in groups {
        if group.len() != 3 || !(1..=3).contains(&first.len()) {
            return Err(not_a_number());
        }
        plain.push_str(group);
    }
    plain.extend([".", fraction, parts.exponent]);
    let size = plain
        .parse::<f64>()
        .ok()
        .filter(|size| size.is_finite())
        .ok_or_else(not_a_number)?;
    Ok((if parts.negative { 0.0 - size } else { size }, parts.unit))
}

/// Whether [`parse`] refuses a number only for want of a notation.
pub fn is_ambiguous(text: &str, notation: Notation) -> bool {
    parse(text, notation).is_err() && parse(text, Notation::DECIMAL_POINT).is_ok()
}

fn ambiguity(digits: &str, mark: char) -> String {
    let name = if mark == ',' { "comma" } else { "point" };
    let (decimal, thousands) = (digits.replace(',', "."), digits.replace(mark, ""));
    format!(
        "`{digits}` is ambiguous, since the {name} may mark decimals or thousands; write {decimal}0 or {thousands}"
    )
}

/// Rounded to this many significant digits.
pub fn rounded(value: f64, digits: i32) -> f64 {
    if value == 0.0 || !value.is_finite() {
        return value;
    }
    // Powers of ten are exact up to 1e22, which makes the quotient the nearest to the decimal.
    let shift = digits - 1 - value.abs().log10().floor() as i32;
    let scale = (0..shift.abs().min(22)).fold(1.0, |scale, _| scale * 10.0);
    match shift {
        0..=22 => (value * scale).round() / scale,
        -22..0 => (value / scale).round() * scale,
        _ => value,
    }
}

/// Without the last bits of a conversion, so that `1.6%` is the same number as `0.016`.
pub fn clean(value: f64) -> f64 {
    rounded(value, 14)
}

/// A number for a message.
pub fn short(value: f64) -> String {
    match rounded(value, 5) {
        value if value == 0.0 || (1e-6..1e12).contains(&value.abs()) => value.to_string(),
        value => format!("{value:e}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_typed() {
        for (text, number, unit) in [
            ("47,5 mm", 47.5, "mm"),
            ("0,250", 0.25, ""),
            ("1.250", 1.25, ""),
            ("1250,500", 1250.5, ""),
            ("1,250.5kN", 1250.5, "kN"),
            ("1.250,5", 1250.5, ""),
            ("1,250,000", 1_250_000.0, ""),
            ("230 000 MPa", 230_000.0, "MPa"),
            ("230'000", 230_000.0, ""),
            ("−2,3E+5", -230_000.0, ""),
            ("0.05 1/m", 0.05, "1/m"),
            (".5", 0.5, ""),
            ("6'", 6.0, "'"),
        ] {
            assert_eq!(parse(text, Notation::TYPED), Ok((number, unit)), "{text}");
        }
    }

    #[test]
    fn a_plain_number_reads_as_it_does_with_a_sign() {
        for notation in [Notation::TYPED, Notation::DECIMAL_COMMA, Notation::UNKNOWN] {
            for text in [
                "0", "007", "7.", "47.5", "1.25", "1.250", "0.250", "1250.500", "1.2500",
            ] {
                let signed = format!("+{text}");
                assert_eq!(parse(text, notation), parse(&signed, notation), "{text}");
            }
        }
    }

    #[test]
    fn a_mark_before_three_digits_needs_a_notation() {
        assert!(
            parse("1,250", Notation::TYPED)
                .unwrap_err()
                .contains("ambiguous")
        );
        assert_eq!(parse("1,250", Notation::DECIMAL_COMMA), Ok((1.25, "")));
        assert_eq!(parse("1,250", Notation::DECIMAL_POINT), Ok((1250.0, "")));
        assert_eq!(parse("1.250", Notation::DECIMAL_COMMA), Ok((1250.0, "")));
    }

    #[test]
    fn other_text_is_refused() {
        for text in [
            "", ".nan", "NaN", "-.inf", "1e999", "1,2,3", "1.2.2024", "1,25.5", "-", "1..2",
        ] {
            assert!(parse(text, Notation::TYPED).is_err(), "{text}");
        }
    }

    #[test]
    fn a_conversion_leaves_no_stray_bits() {
        assert_eq!(clean(1.1 * 0.01), 0.011);
        assert_eq!(clean(0.1 + 0.2), 0.3);
    }
}
