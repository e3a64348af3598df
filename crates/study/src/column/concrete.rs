//! The unconfined concrete.

use fibrecol_materials::Concrete;

use crate::read::{Echo, Fault, Field, Key, Keys, Names, Node, Range, group, keys, number};
use crate::record::Value;
use crate::units::Quantity::{Strain, Stress};

const STRENGTH: Range = Range::new(Stress, 2.0, 300.0).bare(7.0, 200.0);

keys! {
    struct ConcreteKeys {
        /// Cylinder strength, or a class such as C30/37.
        fc: Option<f64> =>
            number(STRENGTH).or_names(Names::CylinderClasses).label("Concrete strength"),
        /// Cube strength, in place of fc: fc = 0.8 fcu.
        fcu: Option<f64> =>
            number(STRENGTH).or_names(Names::CubeClasses).label("Cube strength").unechoed(),
        /// Elastic modulus.
        Ec: Option<f64> => number(Range::new(Stress, 2000.0, 150e3))
            .label("Concrete modulus")
            .otherwise("the model's own formula"),
        /// Strain at the unconfined peak.
        peak_strain: Option<f64> => number(Range::new(Strain, 0.001, 0.01))
            .label("Concrete strain at peak")
            .otherwise("the model's own"),
        /// Tensile strength; `true` means 0.3·fc^(2/3) in MPa. A design leaves it out.
        ft: Option<Tension> => number(Range::new(Stress, 0.1, 20.0).or_zero())
            .or_words(&["true", "false"])
            .label("Concrete tensile strength")
            .otherwise("no tension"),
    }
}

#[derive(Clone, Copy)]
enum Tension {
    Usual,
    Given(f64),
}

impl Field for Tension {
    fn read(node: &Node) -> Result<Self, Fault> {
        Ok(match node.as_text() {
            Some("true") => Self::Usual,
            Some(_) => Self::Given(0.0),
            None => Self::Given(f64::read(node)?),
        })
    }

    fn shown(&self) -> Vec<Value> {
        match self {
            Self::Usual => Vec::new(),
            Self::Given(strength) => strength.shown(),
        }
    }
}

pub fn key() -> Key {
    group(ConcreteKeys::declare())
        .help("The unconfined concrete.")
        .displaces(&[("fc", &["fcu"]), ("fcu", &["fc"])])
}

pub fn read(node: &Node, echo: &mut Echo) -> Result<Concrete, Fault> {
    node.exclusive("fc", &["fcu"])?;
    let mut keys = ConcreteKeys::read(node)?;
    let mut concrete = match keys.fcu {
        Some(fcu) => Concrete::from_cube(fcu),
        None => Concrete::new(node.needed("fc", keys.fc)?),
    };
    concrete.modulus = keys.Ec;
    concrete.peak_strain = keys.peak_strain;
    concrete.tensile_strength = keys.ft.and_then(|tension| match tension {
        Tension::Usual => Some(concrete.usual_tensile_strength()),
        Tension::Given(strength) => (strength > 0.0).then_some(strength),
    });
    keys.ft = concrete.tensile_strength.map(Tension::Given);
    keys.fc = Some(concrete.fc);
    echo.show(node.key, &keys);
    Ok(concrete)
}
