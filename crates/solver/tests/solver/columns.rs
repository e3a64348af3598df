//! The columns that tests and benchmarks share.

use fibrecol_materials::models::ModelChoice;
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{BarSize, Bars, ColumnSpec, Shape, Ties, Wrap};

pub fn model(name: &str) -> ModelChoice {
    ModelChoice::named(name).expect("a model's name")
}

fn rows(diameter: f64) -> Option<Bars> {
    Some(Bars::Rows {
        size: BarSize::from_diameter(diameter),
        corner_size: None,
        along_width: 3,
        along_depth: 4,
        area_loss: 0.0,
    })
}

/// 400 by 600 mm with ten 25 mm bars, under the parabola-rectangle law.
pub fn unconfined() -> ColumnSpec {
    let shape = Shape::Rectangle {
        width: 400.0,
        depth: 600.0,
        corner_radius: None,
    };
    ColumnSpec {
        cover: Some(47.5),
        bars: rows(25.0),
        steel: Some(Steel::new(500.0)),
        model: model("parabola_rectangle"),
        ..ColumnSpec::plain(shape, Concrete::new(30.0))
    }
}

/// 400 by 600 mm with ten 20 mm bars and ties, under a named model.
pub fn tied(name: &str) -> ColumnSpec {
    let shape = Shape::Rectangle {
        width: 400.0,
        depth: 600.0,
        corner_radius: Some(30.0),
    };
    let ties = Ties {
        legs_y: 3.0,
        ..Ties::new(BarSize::from_diameter(10.0), 150.0, 420.0)
    };
    ColumnSpec {
        cover: Some(40.0),
        bars: rows(20.0),
        steel: Some(Steel::new(420.0)),
        ties: Some(ties),
        model: model(name),
        ..ColumnSpec::plain(shape, Concrete::new(25.0))
    }
}

pub fn carbon(layers: f64) -> Wrap {
    Wrap {
        layers,
        layer_stiffness: 0.33 * 230e3,
        thickness: None,
        modulus: None,
        rupture_strain: Some(0.016),
        fibre: None,
        strips: None,
    }
}

/// The tied column in four layers of carbon, under Harajli's zoned model.
pub fn wrapped() -> ColumnSpec {
    ColumnSpec {
        wrap: Some(carbon(4.0)),
        ..tied("harajli")
    }
}
