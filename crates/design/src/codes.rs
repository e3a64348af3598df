//! The editions of the design codes. An edition is one module here, and one line in [`CODES`].

mod aci318_19;
mod en1992_2004;
mod en1998_3_2005;

use crate::request::Code;
use crate::seismic::request::SeismicCode;

pub static CODES: &[&Code] = &[&aci318_19::CODE, &en1992_2004::CODE];

pub fn find_code(name: &str) -> Option<&'static Code> {
    CODES.iter().copied().find(|code| code.name == name)
}

pub static SEISMIC_CODES: &[&SeismicCode] = &[&en1998_3_2005::CODE, &aci318_19::seismic::CODE];

pub fn find_seismic_code(name: &str) -> Option<&'static SeismicCode> {
    SEISMIC_CODES.iter().copied().find(|code| code.name == name)
}

/// The name of every code and guide, with what a report says of it.
pub fn documents() -> impl Iterator<Item = (&'static str, &'static str)> {
    CODES.iter().flat_map(|code| {
        let guide = code.frp_guide.map(|guide| (guide.name, guide.basis));
        [(code.name, code.basis)].into_iter().chain(guide)
    })
}
