//! FRP that lies along the column: sheets on its faces, and bars in its cover.

use fibrecol_materials::sheet::{PastLimit, law};
use fibrecol_materials::{Invalid, Law};
use fibrecol_section::{
    Column, Fibre, Gauge, Geometry, LaterOf, Load, Material, Part, Plane, StrainLimit,
};

use crate::elastic;
use crate::error::Result;
use crate::request::{Purpose, Request};
use crate::sheet::{conditions, environmental_factor};
use crate::surface::strain_limit;
use crate::warning::{Remark, Warning};
use crate::working::Dimension::{Area, Force, Number, Strain, Stress};
use crate::working::{GIVEN, Source, Working, chosen};

/// Keeps a limit in tension where the initial strain has used up all that the FRP has.
const LEAST_LIMIT: f64 = 1e-5;

/// A product, with what a guide needs to know of it.
pub(crate) struct Product {
    pub fibre: Fibre,
    pub rupture_strain: f64,
    /// CE, which is also the Italian guide's ηa.
    pub environment: f64,
    conditions: String,
    /// n·tf·Ef of a sheet. Bars have none.
    pub stiffness: Option<f64>,
    /// A limit in tension that the study gives.
    own_limit: f64,
    /// What its law's strain is multiplied by: a bar's modulus, or 1 for a sheet.
    modulus: f64,
    part: Part,
}

/// The column's longitudinal FRP if it counts, or why it does not. Most columns have none.
pub(crate) type ProductsOrReason = std::result::Result<Vec<Product>, Warning>;

pub(crate) fn products(
    column: &Column,
    request: &Request,
    purpose: Purpose,
) -> Result<ProductsOrReason> {
    let spec = column.spec();
    let parts = column.repair_parts();
    if parts.is_empty() {
        return Ok(Ok(Vec::new()));
    }
    let left_out = |reason: &str| {
        let message = format!("The design leaves out the longitudinal FRP: {reason}.");
        Ok(Err(Warning::new(Remark::LongitudinalFrpIgnored, message)))
    };
    let has_ends = !request.short && request.least_length().is_some();
    let is_anchored = (request.frp_anchored)
        .unwrap_or(purpose == (Purpose::Repair { adds_frp: true }) || !has_ends);
    if request.guide().is_none() {
        return left_out(&format!(
            "{} has no rule for it without an `frp_guide`",
            request.code.title
        ));
    } else if column.original().is_some() {
        return left_out("the guides' formulas are for one concrete, and it lies on a jacket");
    } else if !is_anchored {
        return left_out(
            "none counts at a column's ends unless it is anchored through the joints. If it is, give `frp_anchored: true`",
        );
    }
    let mut products = Vec::new();
    for part in parts {
        let (fibre, rupture_strain, own_limit, modulus, stiffness) =
            match (&part.geometry, &spec.longitudinal_frp, spec.nsm) {
                (&Geometry::Lines { thickness, .. }, Some(sheet), _) => {
                    let own = sheet.own_tension_limit();
                    (sheet.fibre, sheet.rupture_strain, own, 1.0, Some(thickness))
                }
                (_, _, Some(bars)) => {
                    let rupture = Some(bars.rupture_strain);
                    (bars.fibre, rupture, bars.tension_limit, bars.modulus, None)
                }
                _ => return Err(Invalid::new("longitudinal_frp", "is not described").into()),
            };
        let (Some(fibre), Some(rupture_strain), Some(exposure)) =
            (fibre, rupture_strain, request.exposure)
        else {
            return left_out(
                "to count, it needs its `fibre` and `rupture_strain`, and the design's `exposure`",
            );
        };
        products.push(Product {
            fibre,
            rupture_strain,
            environment: environmental_factor(fibre, exposure),
            conditions: conditions(fibre, exposure),
            stiffness,
            own_limit: own_limit.unwrap_or(f64::INFINITY),
            modulus,
            part,
        });
    }
    Ok(Ok(products))
}

impl Product {
    /// Shows the product, with its environmental factor as CE and a sheet's stiffness as Et.
    fn show(&self, working: &mut Working) {
        match self.stiffness {
            Some(stiffness) => {
                let text = "Longitudinal sheet: layers × thickness × modulus, over 1 mm";
                working.show(GIVEN, text, "Et", Stress, stiffness);
            }
            None => {
                let area = self.part.geometry.size();
                working.show(GIVEN, "Area of the near-surface bars", "Af", Area, area);
                working.show(GIVEN, "Their modulus", "Ef", Stress, self.modulus);
            }
        }
        working.show(GIVEN, "Rupture strain", "εfu", Strain, self.rupture_strain);
        working.show(GIVEN, &self.conditions, "CE", Number, self.environment);
    }

    /// Each face, or each bar.
    fn pieces(&self) -> Vec<Geometry> {
        match &self.part.geometry {
            &Geometry::Lines {
                ref lines,
                thickness,
            } => Vec::from_iter(lines.iter().map(|line| Geometry::Lines {
                lines: vec![line.clone()],
                thickness,
            })),
            Geometry::Points(bars) => {
                Vec::from_iter(bars.iter().map(|&bar| Geometry::Points(vec![bar])))
            }
            area @ Geometry::Area { .. } => vec![area.clone()],
        }
    }
}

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
    /// `design_strain` is the guide's εfd, and `modulus` the concrete's.
    pub fn new(
        (column, request): (&Column, &Request),
        products: &'a [Product],
        modulus: f64,
        design_strain: impl Fn(&Product, &mut Working) -> f64,
        working: &mut Working,
    ) -> Result<Self> {
        working.begin("Longitudinal FRP");
        let (source, planes) = initial_strains(column, request, modulus)?;
        let (mut design_strains, mut pieces) = (Vec::new(), Vec::new());
        for (index, product) in products.iter().enumerate() {
            product.show(working);
            let mut strain = design_strain(product, working);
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
