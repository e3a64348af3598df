//! The design checks against published examples, hand calculations and their own properties.

mod arithmetic;
mod corners;
mod european;
mod properties;
mod published;
mod repairs;
mod seismic;
mod shear;
mod verdicts;
mod worsening;

use fibrecol_design::{Demand, Design, Exposure, Extras, Request, design, find_code};
use fibrecol_materials::{Concrete, Steel};
use fibrecol_section::{BarSize, Bars, Column, ColumnSpec, Fibre, Load, Shape, Ties, Wrap};

fn load(p: f64, mx: f64, my: f64) -> Load {
    Load {
        p: p * 1e3,
        mx: mx * 1e6,
        my: my * 1e6,
    }
}

fn rectangle(width: f64, depth: f64, radius: f64) -> Shape {
    Shape::Rectangle {
        width,
        depth,
        corner_radius: Some(radius),
    }
}

fn carbon(layers: f64) -> Wrap {
    Wrap {
        layers,
        layer_stiffness: 0.33 * 230e3,
        thickness: Some(0.33),
        modulus: Some(230e3),
        rupture_strain: Some(0.0167),
        fibre: Some(Fibre::Carbon),
        strips: None,
    }
}

/// 400 mm square, with eight bars of 20 mm.
fn square(layers: f64) -> ColumnSpec {
    ColumnSpec {
        cover: Some(30.0),
        bars: Some(Bars::Rows {
            size: BarSize::from_diameter(20.0),
            corner_size: None,
            along_width: 3,
            along_depth: 3,
            area_loss: 0.0,
        }),
        steel: Some(Steel::new(420.0)),
        ties: Some(Ties::new(BarSize::from_diameter(10.0), 200.0, 420.0)),
        wrap: Some(carbon(layers)),
        ..ColumnSpec::plain(rectangle(400.0, 400.0, 25.0), Concrete::new(30.0))
    }
}

/// 500 mm across, with eight bars of 25 mm and a spiral.
fn circle(layers: f64, pitch: f64) -> ColumnSpec {
    ColumnSpec {
        shape: Shape::Circle { diameter: 500.0 },
        bars: Some(Bars::Ring {
            size: BarSize::from_diameter(25.0),
            count: 8,
            first_at: 0.0,
            area_loss: 0.0,
        }),
        ties: Some(Ties {
            spiral: true,
            ..Ties::new(BarSize::from_diameter(10.0), pitch, 420.0)
        }),
        ..square(layers)
    }
}

#[derive(Debug, Clone, Copy)]
struct Edition {
    name: &'static str,
    frp_guide: Option<&'static str>,
}

const ACI: Edition = Edition {
    name: "aci318-19",
    frp_guide: None,
};

fn european(cnr_dt200: bool) -> Edition {
    Edition {
        name: "en1992-2004",
        frp_guide: cnr_dt200.then_some("cnr-dt200-2013"),
    }
}

fn request(code: Edition, loads: &[Load]) -> Request {
    let demand = |load: &Load| Demand::new("load", *load, Default::default());
    Request {
        exposure: Some(Exposure::Interior),
        loads: loads.iter().map(demand).collect(),
        frp_guide: code.frp_guide.map(Into::into),
        alpha_cc: Some(1.0),
        ..Request::new(find_code(code.name).unwrap())
    }
}

fn aci(loads: &[Load]) -> Request {
    request(ACI, loads)
}

fn braced(mut request: Request, length: f64) -> Request {
    for bracing in &mut request.bracing {
        bracing.unbraced_length = Some(length);
    }
    for demand in &mut request.loads {
        demand.bracing = request.bracing;
    }
    request
}

/// Every design in these tests also has its working's arithmetic checked.
fn run(spec: ColumnSpec, request: &Request) -> Design {
    let found = design(&Column::new(spec).unwrap(), request, Extras::ALL).unwrap();
    arithmetic::check(&found.working, request.units);
    found
}

fn utilisation(found: &Design) -> f64 {
    found.governing.as_ref().unwrap().utilisation
}

fn required(found: &Design) -> Result<u32, &'static str> {
    match &found.required {
        Some(required) => Ok(required.layers),
        None => Err(found.no_remedy.as_ref().unwrap().code.name()),
    }
}

fn warns(found: &Design, code: &str) -> bool {
    found
        .warnings
        .iter()
        .any(|warning| warning.code.name() == code)
}

/// Each value that the working gives a symbol, in order.
fn shown(found: &Design, symbol: &str) -> Vec<f64> {
    let steps = found.working.iter().flat_map(|part| &part.steps);
    let results = steps.filter_map(|step| step.result);
    results
        .filter(|term| term.symbol == symbol)
        .map(|term| term.value)
        .collect()
}

const INCH: f64 = 25.4;
const KIP: f64 = 4_448.221_615_260_5;
const KSI: f64 = KIP / (INCH * INCH);
const KIP_FOOT: f64 = 12.0 * KIP * INCH;
