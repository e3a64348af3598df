//! The repairs that an engineer would accept, and their sizes.

use std::ops::RangeInclusive;

use fibrecol_section::{Column, ColumnSpec, Jacket, JacketSize, Nsm, Sheet, SheetStiffness, Wrap};

use super::Supply;
use crate::error::Result;
use crate::request::{Purpose, Request};
use crate::scope;
use crate::warning::{Remark, Warning};

/// One kind of repair. Several proposals are products to compare.
#[derive(Debug, Clone, PartialEq)]
pub struct Candidate(pub Vec<Proposal>);

#[derive(Debug, Clone, PartialEq)]
pub struct Proposal {
    pub name: Option<String>,
    pub method: Method,
    pub supply: Supply,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Method {
    Wrap(Wrap),
    /// One layer of longitudinal FRP.
    Sheet(Sheet),
    Nsm(Nsm),
    /// One for each size, the least first.
    Jacket(Vec<Jacket>),
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub enum Size {
    Layers(f64),
    Thickness(f64),
    /// The repair has only the size that it was described with.
    AsDescribed,
}

impl Size {
    pub fn layers(self) -> Option<f64> {
        match self {
            Self::Layers(layers) => Some(layers),
            Self::Thickness(_) | Self::AsDescribed => None,
        }
    }
}

impl Proposal {
    /// Refuses a proposal that lacks something, without solving anything.
    pub fn validate(&self, column: &Column, request: &Request) -> Result<()> {
        if let (Method::Wrap(_), Ok(mut bare)) =
            (&self.method, self.method.sizes(column.spec(), 0..=0))
        {
            scope::validate(&Column::new(bare.remove(0).1)?, request)?;
        }
        if self.method.is_longitudinal() && request.guide().is_some() {
            crate::sheet::exposure(request.exposure)?;
        }
        if let Method::Jacket(_) = &self.method
            && let Ok(sizes) = self.method.sizes(column.spec(), 0..=0)
        {
            let fitting = sizes
                .into_iter()
                .find_map(|(_, spec)| Column::new(spec).ok());
            fitting
                .map(|column| scope::validate(&column, request))
                .transpose()?;
        }
        Ok(())
    }
}

impl Method {
    /// As a study and the results give it.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Wrap(_) => "wrap",
            Self::Sheet(_) => "longitudinal_frp",
            Self::Nsm(_) => "nsm",
            Self::Jacket(_) => "jacket",
        }
    }

    pub(super) fn is_longitudinal(&self) -> bool {
        matches!(self, Self::Sheet(_) | Self::Nsm(_))
    }

    pub(super) fn purpose(&self) -> Purpose {
        Purpose::Repair {
            adds_frp: self.is_longitudinal(),
        }
    }

    /// The column with each size. FRP takes the place of any of its kind, and a jacket of all FRP.
    pub(super) fn sizes(
        &self,
        column: &ColumnSpec,
        layers: RangeInclusive<u32>,
    ) -> std::result::Result<Vec<(Size, ColumnSpec)>, Warning> {
        let each_count = |with: &dyn Fn(&mut ColumnSpec, f64)| {
            let sized = |layers: f64| {
                let mut spec = column.clone();
                with(&mut spec, layers);
                (Size::Layers(layers), spec)
            };
            layers.clone().map(f64::from).map(sized).collect()
        };
        Ok(match self {
            Self::Wrap(wrap) => {
                each_count(&|spec, layers| spec.wrap = Some(Wrap { layers, ..*wrap }))
            }
            Self::Sheet(sheet) => each_count(&|spec, layers| {
                let stiffness = match sheet.stiffness {
                    SheetStiffness::PerWidth(one) => SheetStiffness::PerWidth(layers * one),
                    SheetStiffness::Total(one) => SheetStiffness::Total(layers * one),
                };
                spec.longitudinal_frp = Some(Sheet {
                    stiffness,
                    ..sheet.clone()
                });
            }),
            Self::Nsm(bars) => {
                let mut spec = column.clone();
                spec.nsm = Some(*bars);
                vec![(Size::AsDescribed, spec)]
            }
            Self::Jacket(_) if column.jacket.is_some() => {
                let message =
                    "The column has a jacket already. Remove `column.jacket` to size one.";
                return Err(Warning::new(Remark::DoesNotFit, message));
            }
            Self::Jacket(jackets) => {
                let sized = |jacket: &Jacket| {
                    let size = match jacket.size {
                        JacketSize::Thickness { thickness, .. } => Size::Thickness(thickness),
                        JacketSize::Shape(_) => Size::AsDescribed,
                    };
                    let spec = ColumnSpec {
                        jacket: Some(jacket.clone()),
                        preload: column.preload,
                        ..column.unrepaired()
                    };
                    (size, spec)
                };
                jackets.iter().map(sized).collect()
            }
        })
    }
}
