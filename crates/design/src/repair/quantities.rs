//! What a repair takes, over a column's clear height.

use std::f64::consts::PI;

use fibrecol_materials::Form;
use fibrecol_section::{Column, Geometry};

/// In kg/mm³.
const STEEL_DENSITY: f64 = 7.85e-6;

/// How a product is bought and laid.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Supply {
    /// Of each layer of a wrap, on itself.
    pub overlap: f64,
    pub roll_width: Option<f64>,
    pub roll_length: f64,
    /// For each mm² of sheet.
    pub price: Option<f64>,
    pub dowel_diameter: f64,
}

impl Default for Supply {
    fn default() -> Self {
        Self {
            overlap: 150.0,
            roll_width: None,
            roll_length: 50e3,
            price: None,
            dowel_diameter: 16.0,
        }
    }
}

/// What does not apply is absent.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub struct Quantities {
    /// As it is laid, with laps.
    pub sheet_area: Option<f64>,
    /// With the offcuts of whole bands.
    pub rolls: Option<f64>,
    /// Of the sheet as it is laid.
    pub cost: Option<f64>,
    /// Of near-surface bars.
    pub bar_length: Option<f64>,
    pub concrete_volume: Option<f64>,
    /// Of a jacket's bars and ties, in kg, without laps or hooks.
    pub steel_mass: Option<f64>,
    pub dowels: Option<f64>,
    pub formwork: Option<f64>,
}

impl Quantities {
    pub fn of_wrap(column: &Column, layers: f64, height: f64, supply: &Supply) -> Self {
        let strips = column.spec().wrap.and_then(|wrap| wrap.strips);
        let covered = height * strips.map_or(1.0, |strips| strips.coverage());
        let length = layers * (column.perimeter() + supply.overlap);
        sheet(length, &[covered], supply)
    }

    pub fn of_sheets(column: &Column, layers: f64, height: f64, supply: &Supply) -> Self {
        sheet(layers * height, &face_widths(column), supply)
    }

    pub fn of_nsm(column: &Column, height: f64) -> Self {
        Self {
            bar_length: Some(height * column.nsm_bars().len() as f64),
            ..Self::default()
        }
    }

    /// Nothing for a column without a jacket.
    pub fn of_jacket(
        column: &Column,
        height: f64,
        dowel_ratio: Option<f64>,
        supply: &Supply,
    ) -> Option<Self> {
        let old = column.original()?;
        let (size, outer) = (column.confinement(), column.outer());
        let ties = outer.ties.map_or(0.0, |ties| {
            let inset = 2.0 * outer.cover.unwrap_or(0.0) + ties.size.diameter;
            let length = match size.form {
                Form::Rectangle => {
                    ties.legs_x * (size.width - inset) + ties.legs_y * (size.depth - inset)
                }
                _ => column.perimeter() - PI * inset,
            };
            ((height / ties.spacing).ceil() + 1.0) * length * ties.size.area
        });
        let bars = height * (column.steel_area() - old.steel_area());
        let dowel = PI / 4.0 * supply.dowel_diameter.powi(2);
        Some(Self {
            concrete_volume: Some(height * (column.gross_area() - old.gross_area())),
            steel_mass: Some(STEEL_DENSITY * (bars + ties)),
            dowels: dowel_ratio.map(|ratio| (ratio * old.perimeter() * height / dowel).ceil()),
            formwork: Some(height * column.perimeter()),
            ..Self::default()
        })
    }
}

fn face_widths(column: &Column) -> Vec<f64> {
    let width = |line| {
        let (lines, thickness) = (vec![line], 1.0);
        Geometry::Lines { lines, thickness }.size()
    };
    column.drawing(None).sheets.into_iter().map(width).collect()
}

/// Pieces that are `length` along their fibres. Each is cut from whole widths of the roll.
fn sheet(length: f64, widths: &[f64], supply: &Supply) -> Quantities {
    let area = length * widths.iter().sum::<f64>();
    let bands = |roll: f64| -> f64 {
        widths
            .iter()
            .map(|width| (width / roll - 1e-9).ceil())
            .sum()
    };
    Quantities {
        sheet_area: Some(area),
        rolls: (supply.roll_width).map(|roll| bands(roll) * length / supply.roll_length),
        cost: supply.price.map(|price| price * area),
        ..Quantities::default()
    }
}
