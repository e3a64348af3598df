//! How a sheet of FRP is named, bought and laid. Only a design's quantities use it.

use fibrecol_design::Supply;

use crate::read::{Fault, Key, Keys, Node, Range, keys, number, text};
use crate::units::Quantity::{Length, Number, SheetArea};
use crate::units::Units;

keys! {
    struct ProductKeys {
        /// The product's name.
        name: Option<String> => text(),
        /// Width of a roll, to count the rolls.
        roll_width: Option<f64> => number(Range::new(Length, 10.0, 5000.0).bare(25.0, 3000.0)),
        /// Length of a roll.
        roll_length: f64 = Supply::default().roll_length => number(Range::new(Length, 1000.0, 1e6)),
        /// Price of each m² of one layer, or of each ft² in US units.
        price: Option<f64> => number(Range::new(Number, 0.0, 1e9)),
    }
}

keys! {
    struct LapKeys {
        /// The lap of each layer on itself.
        overlap: f64 = Supply::default().overlap =>
            number(Range::new(Length, 10.0, 2000.0).bare(50.0, 2000.0).or_zero()),
    }
}

pub fn sheet_keys() -> Vec<Key> {
    let keys = ProductKeys::declare().into_iter();
    keys.map(Key::secondary).collect()
}

pub fn wrap_keys() -> Vec<Key> {
    let laps = LapKeys::declare().into_iter().map(Key::secondary);
    sheet_keys().into_iter().chain(laps).collect()
}

/// The name and the supply, from a group that has [`sheet_keys`] or [`wrap_keys`].
pub fn read(node: &Node, units: Units) -> Result<(Option<String>, Supply), Fault> {
    let keys = ProductKeys::read(node)?;
    let laps = node.key.find("overlap").map(|_| LapKeys::read(node));
    let priced_area = SheetArea.solver_units() / SheetArea.convert(1.0, units);
    let supply = Supply {
        overlap: laps.transpose()?.map_or(0.0, |laps| laps.overlap),
        roll_width: keys.roll_width,
        roll_length: keys.roll_length,
        price: keys.price.map(|price| price / priced_area),
        ..Supply::default()
    };
    Ok((keys.name, supply))
}
