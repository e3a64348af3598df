# Three layers raise the diagram only above the balanced line. Values: worked from the formulas of the manual by a
# separate program.
# expect: cases.0.design.diagram.0.curve.moment_kNm.0 = 153.61 +- 0.5%
# expect: cases.0.design.diagram.0.curve.moment_kNm.1 = 220.64 +- 0.5%
# expect: cases.0.design.diagram.0.curve.moment_kNm.2 = 222.42 +- 0.5%
# expect: cases.0.design.diagram.0.curve.moment_kNm.3 = 241.32 +- 0.5%
# expect: cases.0.design.diagram.0.curve.moment_kNm.4 = 231.44 +- 0.5%
# expect: cases.0.design.diagram.0.curve.moment_kNm.5 = 156.29 +- 0.5%
# expect: cases.helped.design.governing.unwrapped_utilisation = 1.1527 +- 0.5%
# expect: cases.helped.design.governing.utilisation = 0.928 +- 0.5%
# expect: cases.helped.design.required_layers is 3
# expect: cases.one-more.design.governing.unwrapped_utilisation = 1.26 +- 0.5%
# expect: cases.one-more.design.governing.utilisation = 1.0107 +- 0.5%
# expect: cases.one-more.design.required_layers is 4
# expect: cases.no-help.design.governing.unwrapped_utilisation = 1.058 +- 0.5%
# expect: cases.no-help.design.governing.utilisation = 1.058 +- 0.5%
# expect: cases.no-help.design.required_layers is null
column:
  shape: {width: 400, depth: 400, corner_radius: 25}
  concrete: {fc: 30}
  cover: 30
  bars: {diameter: 20, along_width: 3, along_depth: 3}
  steel: {fy: 420}
  ties: {diameter: 10, spacing: 200, fy: 420}
  wrap: {fibre: carbon, layers: 3, thickness: 0.33, modulus: 230 GPa, rupture_strain: 0.0167}
analyses:
  design: {code: aci318-19, exposure: interior, max_layers: 8, axial_loads: [0, 500, 1000, 1500, 2000, 3000]}
cases:
  - {name: helped, analyses: {design: {loads: [{P: 2400, Mx: 180}]}}}
  - {name: one-more, analyses: {design: {loads: [{P: 2000, Mx: 235}]}}}
  - {name: no-help, analyses: {design: {loads: [{P: 500, Mx: 230}]}}}
