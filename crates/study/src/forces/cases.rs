//! What kind of loading an output case is.

#[derive(Clone, Copy, PartialEq)]
pub enum CaseKind {
    Combination,
    /// Mode shapes are not loads.
    Mode,
    /// Its values have no sign, and no gravity.
    Spectrum,
    Other,
    /// The table has no Case Type.
    Unknown,
}

impl CaseKind {
    pub fn of_type(case_type: &str) -> Self {
        let case_type = case_type.to_lowercase();
        let has = |words: &[&str]| words.iter().any(|word| case_type.contains(word));
        match case_type.as_str() {
            "" => Self::Unknown,
            _ if has(&["eigen", "ritz", "buckl", "linmodal"]) => Self::Mode,
            _ if has(&["spec"]) => Self::Spectrum,
            _ if has(&["comb"]) => Self::Combination,
            _ => Self::Other,
        }
    }
}

/// One action alone, which is no factored load.
#[derive(Clone, Copy, PartialEq)]
pub enum Pattern {
    Dead,
    Live,
    Other,
}

impl Pattern {
    /// From a name such as `Dead`, `2 LIVE LOAD` or `EQX(ST)`. `1.4D` and `D+L` are combinations.
    pub fn named(name: &str) -> Option<Self> {
        if name.contains(['.', ',', '+']) {
            return None;
        }
        let name = name.to_lowercase();
        let fillers = [
            "",
            "load",
            "loads",
            "case",
            "lc",
            "st",
            "x",
            "y",
            "self",
            "super",
            "superimposed",
            "roof",
        ];
        let mut words =
            (name.split(|c: char| !c.is_alphabetic())).filter(|word| !fillers.contains(word));
        let pattern = match words.next()? {
            "dead" | "dl" | "sdl" | "sidl" | "sw" | "weight" | "selfweight" | "d" | "g" | "gk"
            | "permanent" | "finishes" | "cladding" => Self::Dead,
            "live" | "ll" | "imposed" | "variable" | "l" | "lr" | "q" | "qk" => Self::Live,
            "wind" | "wl" | "w" | "wx" | "wy" | "snow" | "quake" | "seismic" | "eq" | "eqx"
            | "eqy" | "ex" | "ey" => Self::Other,
            _ => return None,
        };
        words.next().is_none().then_some(pattern)
    }
}

/// `Modal 3`, in a table that ends a case's name with its step.
pub fn is_numbered_mode(name: &str) -> bool {
    name.rsplit_once(' ').is_some_and(|(word, number)| {
        let is_word = |known: &&str| word.eq_ignore_ascii_case(known);
        ["modal", "mode"].iter().any(is_word) && number.parse::<u32>().is_ok()
    })
}
