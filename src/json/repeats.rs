//! Compact JSON that does not work out a number's digits twice running.
//!
//! Digits are most of the cost of a curve, and many of its columns are level for long stretches.

use std::io::{self, Write};

use serde_json::ser::Formatter;

/// The longest that an `f64` is written.
const LONGEST: usize = 24;

#[derive(Default)]
pub(super) struct Repeats {
    buffer: zmij::Buffer,
    /// The bits of the last number.
    last: Option<u64>,
    /// Its digits and their count, once it has come twice.
    digits: Option<([u8; LONGEST], usize)>,
}

impl Formatter for Repeats {
    #[inline]
    fn write_f64<W: ?Sized + Write>(&mut self, writer: &mut W, value: f64) -> io::Result<()> {
        if self.last.replace(value.to_bits()) != Some(value.to_bits()) {
            self.digits = None;
            return writer.write_all(self.buffer.format_finite(value).as_bytes());
        }
        let (digits, count) = self.digits.get_or_insert_with(|| {
            let (text, mut digits) = (self.buffer.format_finite(value), [0; LONGEST]);
            digits[..text.len()].copy_from_slice(text.as_bytes());
            (digits, text.len())
        });
        writer.write_all(&digits[..*count])
    }
}

#[cfg(test)]
mod tests {
    use serde::Serialize;

    use super::*;

    #[test]
    fn the_text_is_what_serde_json_writes() {
        let longest = [-f64::MIN_POSITIVE, -1.234_567_890_123_456_7e-5, f64::MIN];
        let numbers = [0.0, -0.0, 0.1, f64::NAN, 1e21, 3.0].iter().chain(&longest);
        let numbers: Vec<f64> = numbers.flat_map(|&number| [number; 3]).collect();
        let mut text = Vec::new();
        let mut serializer = serde_json::Serializer::with_formatter(&mut text, Repeats::default());
        numbers.serialize(&mut serializer).unwrap();
        assert_eq!(text, serde_json::to_vec(&numbers).unwrap());
    }
}
