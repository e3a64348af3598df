//! The legend, which goes under the figure so that it can never cover a curve.

use super::Style;
use crate::svg::{Anchor, Canvas, Font, Pixel, text_width};

const SAMPLE: f64 = 38.0;
const ROW: f64 = 18.0;
const GAP: f64 = 16.0;

/// Lays `entries` out in as many columns as fit in `width`, and returns the height used.
pub fn draw(
    canvas: &mut Canvas,
    entries: &[(String, Style)],
    [left, top]: Pixel,
    width: f64,
) -> f64 {
    let labels: Vec<Vec<String>> = entries
        .iter()
        .map(|(label, _)| wrap(label, width - SAMPLE - 6.0))
        .collect();
    let widest = |column: &[Vec<String>]| {
        SAMPLE
            + 6.0
            + GAP
            + column
                .iter()
                .flatten()
                .map(|line| text_width(line))
                .fold(0.0, f64::max)
    };
    let total = |rows: usize| labels.chunks(rows).map(widest).sum::<f64>() - GAP;
    let rows = (1..labels.len())
        .find(|&rows| total(rows) <= width)
        .unwrap_or(labels.len().max(1));

    let (mut x, mut height) = (left + ((width - total(rows)) / 2.0).max(0.0), 0.0_f64);
    for (column, entries) in labels.chunks(rows).zip(entries.chunks(rows)) {
        let mut y = top;
        for (lines, (_, style)) in column.iter().zip(entries) {
            style.draw_sample(canvas, [x, y + ROW / 2.0], SAMPLE);
            for line in lines {
                canvas.text(
                    [x + SAMPLE + 6.0, y + ROW / 2.0],
                    line,
                    Font::new(Anchor::Start),
                );
                y += ROW;
            }
        }
        height = height.max(y - top);
        x += widest(column);
    }
    height
}

/// Breaks a label into lines no wider than `width`, at spaces where it has them.
fn wrap(label: &str, width: f64) -> Vec<String> {
    let mut lines = Vec::new();
    let mut line = String::new();
    for c in crate::text::elide(label, 140).chars() {
        line.push(c);
        if text_width(&line) > width {
            let cut = line
                .rfind(' ')
                .map_or(line.len() - c.len_utf8(), |space| space + 1);
            let rest = line.split_off(cut);
            lines.push(std::mem::replace(&mut line, rest));
        }
    }
    lines.push(line);
    lines
}
