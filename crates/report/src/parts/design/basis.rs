//! What a design rests on, and what it leaves out.

use fibrecol_study::results::Design;

use super::remarks::{by_column, not_checked};
use crate::document::{Block, Part};
use crate::parts::Study;

pub const TRUST: &str = "No provision was checked against a code's own text, and most clause numbers are recalled. \
    Each line of the working says what it rests on. “Confirmed”: another public program or a published example agrees. \
    “Not confirmed”: it is recalled, and nothing confirms it. “Our choice”: no source settles it. \
    Check each against the code before signing.";

const CONVENTIONS: &str = "Compression is positive. x runs along the width b and y along the depth h. Positive Mx compresses the +y side, \
    and positive My the +x side, about the centroid of the gross concrete. θ is the moment's direction: Mx = M cos θ and My = M sin θ. \
    Utilisation is the factor by which a load must be divided to lie on the factored surface; in shear it is the shear over the design strength under that load. Vy acts along y, with Mx. \
    Bars are elastic-plastic and displace concrete. In a table of strain compatibility a bar's force is net of that concrete, and its strain is the section's: a jacket's bars have ε0 less. The column's model and the bars' hardening play no part.";

pub fn part(study: &Study<'_>) -> Part {
    let mut part = Part::new("basis", "Basis of the design");
    let designs = &study.survey.designs;
    if !designs.exist {
        return part;
    }
    let is_used = |name: &str| {
        designs
            .each()
            .any(|(_, design)| design.code == name || design.frp_guide.as_deref() == Some(name))
    };
    let used = Design::documents().filter(|(name, _)| is_used(name));
    part.blocks.push(Block::List(
        used.map(|(_, words)| words.to_owned()).collect(),
    ));
    part.text(TRUST);
    part.text(CONVENTIONS);
    let sources = by_column(designs, |design| {
        Vec::from_iter(design.load_source.as_deref())
    });
    if !sources.is_empty() {
        part.blocks
            .push(Block::Heading("Loads from a table".into()));
        part.blocks.push(Block::List(sources));
    }
    part.blocks.push(Block::Heading("Not checked".into()));
    let mut left = not_checked(designs);
    left.push("Whether the loads given are factored and complete.".to_owned());
    part.blocks.push(Block::List(left));
    part.blocks.push(Block::Signatures);
    part
}
