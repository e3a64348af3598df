//! Checks a column under all its loads, and finds the fewest layers that pass.

use fibrecol_materials::Warning;
use fibrecol_section::Column;

use crate::aci318_19::Aci318;
use crate::aci440_17::Aci440;
use crate::cnr_dt200_2013::CnrDt200;
use crate::diagram::{diagram, max_axial, usual_angles};
use crate::en1992_2004::En1992;
use crate::jacket::{Jacket, sheet_per_layer};
use crate::loading::{Loading, Wrapped, notch_loads};
use crate::rules::{Guide, Rules};
use crate::verdict::{Coverage, NEVER_CHECKED, Verdict};
use crate::working::{GIVEN, Working};
use crate::{
    Check, Code, Demand, Design, Diagram, Request, Required, Result, advice, findings, scope,
};

/// What to work out beside the checks.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Extras {
    pub working: bool,
    pub diagrams: bool,
}

impl Extras {
    pub const ALL: Self = Self {
        working: true,
        diagrams: true,
    };
}

/// The column's model, the bars' hardening and longitudinal FRP play no part.
pub fn design(column: &Column, request: &Request, extras: Extras) -> Result<Design> {
    let (steel, bars) = scope::reinforcement(column, request)?;
    let product = scope::product(column, request)?;
    let (mut warnings, mut working) = (Vec::new(), Working::off());
    if extras.working {
        working.begin("The column as it stands");
    }
    let finish = |rules: &dyn Rules, guide: Counted, warnings, working| {
        Sizing::new(column, request, rules, guide)?.finish(extras, warnings, working)
    };
    match request.code {
        Code::Aci318_19 => {
            let code = &Aci318::new(column, (steel, bars), request, &mut warnings, &mut working);
            let guide = product.map(|product| Aci440 { code, product });
            finish(
                code,
                guide.as_ref().map(|guide| guide as _),
                warnings,
                working,
            )
        }
        Code::En1992_2004 { factors, .. } => {
            let code = &En1992::new(column, steel, request, factors, &mut warnings, &mut working);
            let guide = product.map(|product| CnrDt200 { code, product });
            finish(
                code,
                guide.as_ref().map(|guide| guide as _),
                warnings,
                working,
            )
        }
    }
}

/// The guide under which a wrap counts, or why none does.
type Counted<'a> = std::result::Result<&'a dyn Guide, &'a Warning>;

struct Sizing<'a> {
    column: &'a Column,
    request: &'a Request,
    rules: &'a dyn Rules,
    guide: Counted<'a>,
    loadings: Vec<Loading>,
}

/// The fewest layers that pass every load, or why there are none.
type Fewest = std::result::Result<u32, Warning>;

struct Remedy<'a> {
    fewest: Fewest,
    /// The guide, if the column needs a wrap and one could help. Only then do its limits bind.
    relied_on: Option<&'a dyn Guide>,
    limits: Vec<Check>,
}

/// The column with some count of layers.
struct Stage {
    layers: f64,
    jacket: Option<Jacket>,
    /// One for each loading.
    checks: Vec<Check>,
}

impl Stage {
    fn governing(&self) -> Option<&Check> {
        Check::worst(&self.checks).map(|index| &self.checks[index])
    }
}

impl<'a> Sizing<'a> {
    fn new(
        column: &'a Column,
        request: &'a Request,
        rules: &'a dyn Rules,
        guide: Counted<'a>,
    ) -> Result<Self> {
        let mut loadings = Vec::with_capacity(request.loads.len());
        for demand in &request.loads {
            let demand = request.with_lengths(demand.clone());
            let notches = guide.map(|guide| notch_loads(rules, guide, &demand));
            for demand in [demand].into_iter().chain(notches.unwrap_or_default()) {
                loadings.push(Loading::new(rules, demand)?);
            }
        }
        for demand in rules.combinations() {
            let loading = Loading::new(rules, demand)?;
            // The factored loads should hold these already, so they are listed only if they matter.
            if request.loads.is_empty() || !(loading.passes(None)? || loading.repeats(&loadings)) {
                loadings.push(loading);
            }
        }
        Ok(Self {
            column,
            request,
            rules,
            guide,
            loadings,
        })
    }

    fn jacket(&self, layers: f64) -> Result<Option<Jacket>> {
        match self.guide {
            Ok(guide) if layers > 0.0 => guide.jacket(layers, &mut Working::off()),
            _ => Ok(None),
        }
    }

    fn wrapped<'b>(&'b self, jacket: &'b Option<Jacket>) -> Wrapped<'b> {
        self.guide.ok().map(|guide| guide as _).zip(jacket.as_ref())
    }

    fn stage(&self, layers: f64) -> Result<Stage> {
        let jacket = self.jacket(layers)?;
        let checks = self
            .loadings
            .iter()
            .map(|loading| loading.check(self.wrapped(&jacket)));
        Ok(Stage {
            layers,
            checks: checks.collect::<Result<_>>()?,
            jacket,
        })
    }

    /// The loads that fail without a wrap, the worst first.
    fn failing(&self, unwrapped: &Stage) -> Vec<&Loading> {
        let mut failing: Vec<_> = self.loadings.iter().zip(&unwrapped.checks).collect();
        failing.retain(|(_, check)| !check.passes());
        failing.sort_by(|a, b| b.1.utilisation.total_cmp(&a.1.utilisation));
        failing.into_iter().map(|(loading, _)| loading).collect()
    }

    /// The guide by which a wrap could help with every one of these loads, or why none can.
    fn remedy(&self, failing: &[&Loading]) -> std::result::Result<&'a dyn Guide, Warning> {
        advice::too_slender(failing).map_or(Ok(()), Err)?;
        let guide = self.guide.map_err(Warning::clone)?;
        advice::too_slender_to_confine(failing).map_or(Ok(()), Err)?;
        advice::out_of_reach(failing, guide).map_or(Ok(guide), Err)
    }

    /// `broken` holds the limits that the column breaks with any wrap.
    fn size(&self, unwrapped: &Stage, broken: &[Check], own_layers: f64) -> Result<Remedy<'a>> {
        let failing = self.failing(unwrapped);
        let unwrapped = |fewest| Remedy {
            fewest,
            relied_on: None,
            limits: Vec::new(),
        };
        if let Some(reason) = advice::limit_exceeded(broken) {
            return Ok(unwrapped(Err(reason)));
        }
        let guide = match self.remedy(&failing) {
            _ if failing.is_empty() => return Ok(unwrapped(Ok(0))),
            Err(reason) => return Ok(unwrapped(Err(reason))),
            Ok(guide) => guide,
        };
        let limits = guide.limits(&mut Working::off())?;
        Ok(Remedy {
            fewest: match advice::limit_exceeded(&limits) {
                Some(reason) => Err(reason),
                None => self.fewest_layers(&failing, own_layers)?,
            },
            relied_on: Some(guide),
            limits,
        })
    }

    fn fewest_layers(&self, failing: &[&Loading], own_layers: f64) -> Result<Fewest> {
        let usual = Request::MAX_LAYERS.max(own_layers.ceil() as u32);
        let most = self.request.max_layers.unwrap_or(usual);
        'counts: for layers in 1..=most {
            let jacket = self.jacket(layers.into())?;
            for loading in failing {
                if !loading.passes(self.wrapped(&jacket))? {
                    continue 'counts;
                }
            }
            return Ok(Ok(layers));
        }
        let last = self.stage(most.into())?;
        let governing = last.governing().expect("some load fails");
        Ok(Err(advice::too_few(most, last.jacket.as_ref(), governing)))
    }

    fn explain(&self, stages: &[&Stage], working: &mut Working) -> Result<()> {
        let mut introduced = Vec::new();
        for stage in stages {
            let state = match stage.layers {
                0.0 => "Without a wrap".to_owned(),
                1.0 => "With 1 layer".to_owned(),
                layers => format!("With {layers} layers"),
            };
            if let Some(guide) = self.guide.ok().filter(|_| stage.layers > 0.0) {
                working.begin(format!("{state}: the confined concrete"));
                guide.jacket(stage.layers, working)?;
            }
            let Some(index) = Check::worst(&stage.checks) else {
                continue;
            };
            let loading = &self.loadings[index];
            working.begin(format!(
                "{state}: the governing load, {}",
                loading.demand.name
            ));
            if introduced.contains(&index) {
                working.remark(GIVEN, "The load and its design moments are as above.");
                working.recall(|working| loading.introduce(self.rules, working));
            } else {
                loading.introduce(self.rules, working);
                introduced.push(index);
            }
            loading.explain(self.rules, self.wrapped(&stage.jacket), working)?;
        }
        Ok(())
    }

    fn diagram(&self, stage: &Stage, angle: f64, axial_loads: Option<&[f64]>) -> Result<Diagram> {
        diagram(
            self.rules,
            (stage.layers, self.wrapped(&stage.jacket)),
            angle,
            axial_loads,
        )
    }

    fn own_diagrams(&self, own: &Stage) -> Result<Vec<Diagram>> {
        let (angles, axial_loads) = (
            self.request.angles.clone(),
            self.request.axial_loads.as_deref(),
        );
        let angles = angles.unwrap_or_else(|| usual_angles(self.rules));
        angles
            .into_iter()
            .map(|angle| self.diagram(own, angle, axial_loads))
            .collect()
    }

    /// Every stage's diagram, in the direction of the load that governs the last.
    fn governing_diagrams(&self, stages: &[&Stage]) -> Result<Vec<Diagram>> {
        let Some(governing) = stages.last().and_then(|stage| stage.governing()) else {
            return Ok(Vec::new());
        };
        let angle = governing.design_load.angle();
        stages
            .iter()
            .map(|stage| self.diagram(stage, angle, None))
            .collect()
    }

    /// A warning if the layers that the column was described with count for nothing.
    fn idle_wrap(&self, own: &Stage) -> Option<Warning> {
        match self.guide {
            Err(reason) if own.layers > 0.0 || reason.code == "wrap_left_out" => {
                Some(reason.clone())
            }
            Ok(_) if own.layers > 0.0 && own.jacket.is_none() => Some(Warning::new(
                "wrap_too_light",
                "The layers given are below the least confinement that the guide counts, so they add nothing to the design strength.",
            )),
            _ => None,
        }
    }

    fn finish(
        &self,
        extras: Extras,
        mut warnings: Vec<Warning>,
        mut working: Working,
    ) -> Result<Design> {
        let layers = self.column.spec().wrap.map_or(0.0, |wrap| wrap.layers);
        let (unwrapped, own) = (self.stage(0.0)?, self.stage(layers)?);
        let demands: Vec<Demand> = self
            .loadings
            .iter()
            .map(|loading| loading.demand.clone())
            .collect();
        let mut broken = self.rules.limits(&demands, &mut working);
        broken.retain(|limit| !limit.passes());
        let Remedy {
            fewest,
            relied_on,
            limits,
        } = self.size(&unwrapped, &broken, layers)?;
        let sized = fewest
            .as_ref()
            .ok()
            .map(|&layers| self.stage(layers.into()))
            .transpose()?;

        let mut stages = vec![&unwrapped];
        stages.extend(Some(&own).filter(|own| own.layers > 0.0 && self.guide.is_ok()));
        stages.extend(
            sized
                .iter()
                .filter(|sized| sized.layers > 0.0 && sized.layers != layers),
        );
        if extras.working {
            self.explain(&stages, &mut working)?;
            if let Some(guide) = relied_on {
                working.begin("Conditions for relying on a wrap");
                guide.limits(&mut working)?;
            }
        }
        let (diagrams, governing_diagrams) = if extras.diagrams {
            (self.own_diagrams(&own)?, self.governing_diagrams(&stages)?)
        } else {
            Default::default()
        };
        warnings.extend(self.idle_wrap(&own));
        warnings.extend(scope::cautions(self.column, self.request, &demands));

        // A limit that is met says nothing of how near the column is to its strength.
        let limits = [broken, limits].concat();
        let broken = limits.iter().filter(|limit| !limit.passes());
        let rivals: Vec<Check> = own.governing().into_iter().chain(broken).cloned().collect();
        let coverage = Coverage {
            request: self.request,
            demands: &demands,
            relied_on,
            unwrapped_utilisation: unwrapped.governing().map_or(0.0, |check| check.utilisation),
        };
        let to_supply = coverage.to_supply();
        let verdict = Verdict::of(&rivals, &to_supply);
        let mut findings =
            findings::of_the_column(self.column, self.rules.detailing(), self.request.units);
        if verdict != Verdict::Fails {
            let wrapped = self.wrapped(&own.jacket);
            findings.extend(findings::near_jump(self.rules, wrapped, &self.loadings)?);
            findings.extend(findings::assumed_share(
                self.rules,
                wrapped,
                &self.loadings,
            )?);
            findings.extend(findings::low_height(self.request));
        }
        let required = sized.as_ref().and_then(|sized| {
            Some(Required {
                layers: sized.layers as u32,
                governing: sized.governing()?.clone(),
            })
        });
        Ok(Design {
            layers,
            verdict,
            is_section_only: coverage.is_section_only(),
            to_supply,
            findings,
            sheet_per_layer: sheet_per_layer(self.column),
            max_axial: max_axial(self.rules, self.wrapped(&own.jacket)),
            unwrapped_max_axial: max_axial(self.rules, None),
            governing: Check::worst(&rivals).map(|index| rivals[index].clone()),
            unwrapped: unwrapped.governing().cloned(),
            required,
            no_remedy: fewest.err(),
            is_symmetric: self.rules.is_symmetric() == [true; 2],
            height: scope::height(self.request),
            diagrams,
            governing_diagrams,
            working: working.into_parts(),
            not_checked: [
                &coverage.not_checked()[..],
                &NEVER_CHECKED,
                self.rules.not_checked(),
            ]
            .concat(),
            checks: [own.checks, limits].concat(),
            warnings,
        })
    }
}
