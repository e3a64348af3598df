//! What every result rests on.

use super::Study;
use crate::document::{Block, Part};

const ASSUMED: &[&str] = &[
    "Results labelled “mean, unfactored” are best estimates from the inputs as given. They hold no safety, \
     environmental or long-term factor.",
    "Concrete carries no tension unless it is given ft. Its stress depends on its strain and its zone alone.",
    "Loading is monotonic and short-term: no unloading, cycles, creep or shrinkage.",
    "Plane sections stay plane, and bars, sheets and a concrete jacket are perfectly bonded. A steel jacket only confines.",
    "Torsion, anchorage and fire are not analysed. Shear, lap splices and the buckling of bars limit only a cantilever's ductility. Any of them may govern.",
    "Compression is positive. x runs along the width and y along the depth. Positive Mx compresses the +y side, \
     and positive My the +x side. Moments are about the centroid of the gross concrete.",
    "The angle θ gives the direction of the moment: Mx = M cos θ and My = M sin θ.",
];

pub fn part(_: &Study<'_>) -> Part {
    let mut part = Part::new("assumptions", "Assumptions and conventions");
    part.blocks.push(Block::List(
        ASSUMED.iter().map(|&item| item.to_owned()).collect(),
    ));
    part
}
