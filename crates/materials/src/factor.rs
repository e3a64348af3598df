//! The intermediate values that models report, so that a reader can follow them.

#[derive(Debug, PartialEq, Eq)]
pub struct Factor {
    /// As results store it.
    pub name: &'static str,
    pub symbol: &'static str,
    /// Else it has no unit.
    pub is_stress: bool,
    /// Empty where the model's source defines it.
    pub meaning: &'static str,
}

const fn number(name: &'static str, meaning: &'static str) -> Factor {
    Factor {
        name,
        symbol: name,
        is_stress: false,
        meaning,
    }
}

const fn stress(name: &'static str, symbol: &'static str, meaning: &'static str) -> Factor {
    Factor {
        name,
        symbol,
        is_stress: true,
        meaning,
    }
}

macro_rules! factors {
    ($($name:ident = $factor:expr;)*) => {
        impl Factor {
            $(pub const $name: &Self = &$factor;)*
            pub const ALL: &[&Self] = &[$(Self::$name),*];
        }
    };
}

factors! {
    K_EF = number("k_ef", "share of the concrete that the wrap confines");
    K_ES = number("k_es", "share of the core that the ties confine, in plan");
    ARCH = number("arch", "share left by arching between ties");
    K_V = number("k_v", "that share, of the core without its bars");
    K_E = number("k_e", "effectiveness of the ties");
    RHO_ST = number("rho_st", "volume ratio of the ties");
    ELF = stress("Elf_MPa", "Elf", "confining stiffness of the wrap");
    ELS = stress("Els_MPa", "Els", "confining stiffness of the ties");
    EPS_CO = number("eps_co", "strain at the end of the first branch");
    F_CO = stress("f_co_MPa", "f_co", "stress there");
    K_STRIPS = number("k_strips", "share left by the gaps between strips");
    K_A = number("k_a", "shape factor for strength");
    K_B = number("k_b", "shape factor for strain");
    RHO_X = number("rho_x", "ratio of tie legs along x");
    RHO_Y = number("rho_y", "ratio of tie legs along y");
    FX = stress("fx_MPa", "fx", "pressure of the ties along x");
    FY = stress("fy_MPa", "fy", "pressure of the ties along y");
    FW = stress("fw_MPa", "fw", "pressure of the wrap");
    FL = stress("fl_MPa", "fl", "confining pressure");
    EPS_CC = number("eps_cc", "strain at the confined strength");
    EC = stress("Ec_MPa", "Ec", "initial modulus");
    EPS_0 = number("eps_0", "strain at the unconfined peak");
    Q = number("q", "confinement ratio of the wrap");
    F_1 = stress("f_1_MPa", "f_1", "mean stress of wrapped plain concrete at its knee");
    EPS_1 = number("eps_1", "strain there");
    F_W = stress("f_w_MPa", "f_w", "that stress at the wrap's rupture");
    EPS_W = number("eps_w", "strain there");
    FL_JACKET = stress("fl_jacket_MPa", "fl_jacket", "effective pressure of the steel jacket");
    FCC_JACKET = stress("fcc_jacket_MPa", "fcc_jacket", "strength under that pressure");
    EPS_CU_JACKET = number("eps_cu_jacket", "ultimate strain in the steel jacket");
    E2 = stress("E2_MPa", "E2", "slope of the second branch");
    BETA = number("beta", "");
    BETA_1 = number("beta_1", "");
    RHO_K = number("rho_K", "");
    RHO_EPS = number("rho_eps", "");
    RHO_S = number("rho_s", "");
    K = number("K", "");
    Z = number("Z", "");
}
