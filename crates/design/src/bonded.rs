//! FRP that lies along the column: sheets on its faces, and bars in its cover.

use fibrecol_materials::Law;
use fibrecol_materials::sheet::{PastLimit, law};
use fibrecol_section::{
    Column, Gauge, Geometry, LaterOf, Load, Material, Part, Plane, StrainLimit,
};

use crate::elastic;
use crate::error::Result;
use crate::product::Product;
use crate::request::Request;
use crate::surface::strain_limit;
use crate::working::Dimension::{Force, Strain};
use crate::working::{GIVEN, Source, Working, chosen};

/// Keeps a limit in tension where the initial strain has used up all that the FRP has.
const LEAST_LIMIT: f64 = 1e-5;

/// A face's sheet or one bar, as it was bonded.
struct Piece {
    product: usize,
    geometry: Geometry,
    /// The least and the greatest tension at its place then. The greatest lowers its force and the
    /// least hastens its debonding, which is safe where they differ.
    initial: [f64; 2],
}

pub(crate) struct Bonded<'a> {
    pub products: &'a [Product],
    /// εfd of each.
    design_strains: Vec<f64>,
    pieces: Vec<Piece>,
}

impl<'a> Bonded<'a> {
    /// `design_strain` is the guide's εfd on concrete of some fc, and `modulus` the concrete's.
    pub fn new(
        column: &Column,
        request: &Request,
        products: &'a [Product],
        modulus: f64,
        design_strain: fn(&Product, f64, &mut Working) -> f64,
        working: &mut Working,
    ) -> Result<Self> {
        working.begin("Longitudinal FRP");
        let (source, planes) = initial_strains(column, request, modulus)?;
        let (mut design_strains, mut pieces) = (Vec::new(), Vec::new());
        for (index, product) in products.iter().enumerate() {
            product.show(working);
            let mut strain = design_strain(product, column.spec().concrete.fc, working);
            if product.own_limit < strain {
                let text = "The `tension_limit` given is lower";
                strain = working.show(GIVEN, text, "εfd", Strain, product.own_limit);
            }
            design_strains.push(strain);
            let own = product.pieces();
            let largest = own.iter().map(Geometry::size).fold(0.0, f64::max);
            let text = match product.stiffness {
                Some(_) => "Force to anchor through each joint, on the widest face",
                None => "Force to anchor through each joint, in each bar",
            };
            let force = largest * product.modulus * strain;
            working.show(chosen(""), text, "Ffd", Force, force);
            pieces.extend(own.into_iter().map(|geometry| {
                let points = geometry.vertices();
                let pulls =
                    (planes.iter()).flat_map(|plane| points.iter().map(|&at| -plane.at(at)));
                let least = pulls.clone().fold(f64::INFINITY, f64::min);
                Piece {
                    product: index,
                    initial: [least, pulls.fold(0.0, f64::max)],
                    geometry,
                }
            }));
        }
        let greatest = (pieces.iter().map(|piece| piece.initial[1])).fold(0.0, f64::max);
        working.show(source.0, source.1, "εbi", Strain, greatest);
        let text = "Each face or bar has the section's tension less its own εbi, up to εfd. It carries no compression.";
        working.remark(GIVEN, text);
        working.begin("Least steel");
        Ok(Self {
            products,
            design_strains,
            pieces,
        })
    }

    /// As parts that hold their force past εfd.
    pub fn parts(&self) -> Vec<Part> {
        let part = |piece: &Piece| {
            let product = &self.products[piece.product];
            let held = law(self.design_strains[piece.product], 0.0, PastLimit::Hold);
            let law = held.combine(product.modulus, &Law::default(), 0.0);
            let (geometry, law) = (piece.geometry.clone(), law.shifted(-piece.initial[1]));
            Part {
                stage: Column::REPAIR_STAGE,
                ..Part::new(product.part.name, Material::Frp, geometry, law)
            }
        };
        self.pieces.iter().map(part).collect()
    }

    /// Where each piece reaches the strain that `allowed` gives for its product and εfd.
    pub fn limits(&self, allowed: impl Fn(&Product, f64) -> f64) -> Vec<StrainLimit> {
        let limit = |piece: &Piece| {
            let own = allowed(
                &self.products[piece.product],
                self.design_strains[piece.product],
            );
            let gauge = Gauge::over(piece.geometry.vertices(), 0.0).at_depth(1.0);
            strain_limit(gauge, -(own + piece.initial[0]).max(LEAST_LIMIT))
        };
        self.pieces.iter().map(limit).collect()
    }

    /// As parts that end the section's strength at those limits.
    pub fn parts_up_to(&self, allowed: impl Fn(&Product, f64) -> f64) -> Vec<Part> {
        let mut parts = self.parts();
        for (part, limit) in parts.iter_mut().zip(self.limits(allowed)) {
            part.limits.push(LaterOf::from(limit));
        }
        parts
    }
}

/// The strains at which the FRP may have been bonded, and what they rest on.
fn initial_strains(
    column: &Column,
    request: &Request,
    modulus: f64,
) -> Result<((Source, &'static str), Vec<Plane>)> {
    let (source, loads) = match column.spec().preload {
        Some(load) => (
            (
                GIVEN,
                "Greatest tension at the FRP under the preload, on a linear cracked section",
            ),
            vec![load],
        ),
        None => (
            (
                chosen(""),
                "Greatest tension at the FRP under any dead load given, as there is no `preload`",
            ),
            request.dead_loads().chain([Load::default()]).collect(),
        ),
    };
    let section = elastic::bare(column, modulus);
    let planes = loads.iter().map(|load| elastic::under(&section, load));
    Ok((source, planes.collect::<Result<_>>()?))
}
