//! The formulas of docs/models.md, sharing no code with the crate. Roots are found by bisection.

use fibrecol_materials::{Concrete, Confinement, Form, Steel, SteelLaw};

pub type Curve = Box<dyn Fn(f64) -> f64>;

pub struct Expected {
    /// In the order of `each_law`.
    pub curves: Vec<Curve>,
    pub strength: f64,
    pub ultimate_strain: f64,
}

fn parabola(strain: f64, peak_strain: f64) -> f64 {
    let x = (strain / peak_strain).min(1.0);
    2.0 * x - x * x
}

fn kent_park(peak: f64, peak_strain: f64, z: f64) -> Curve {
    Box::new(move |e| {
        peak * parabola(e, peak_strain) * (1.0 - z * (e - peak_strain)).clamp(0.2, 1.0)
    })
}

/// Where a rising function reaches `target`, or the nearer end.
fn bisect(f: impl Fn(f64) -> f64, target: f64, mut low: f64, mut high: f64) -> f64 {
    for _ in 0..40 {
        let middle = (low + high) / 2.0;
        if f(middle) < target {
            low = middle;
        } else {
            high = middle;
        }
    }
    high
}

pub fn harajli(column: &Confinement, zoned: bool) -> Expected {
    let (fc, e0) = (column.concrete.fc, column.concrete.eps_0());
    let strain = move |el: f64, f: f64| e0 * (1.0 + (310.57 * el + 1.9) * (f / fc - 1.0));
    let (els, elo, acc) = column.ties.map_or((0.0, 0.002, 0.0), |t| {
        let k_v = t.arch / (1.0 - column.steel_area / t.outside_area);
        let els = t.k_es * k_v * t.rho_st * t.modulus / 2.0;
        (els, t.fy / t.modulus, t.outside_area)
    });
    let gain = 4.1 * els * elo;
    let Some(wrap) = column.wrap else {
        let mut curves = vec![kent_park(fc, e0, 14.5 * fc - 100.0)];
        if let Some(t) = column.ties {
            let shares = match zoned {
                true => vec![0.0, t.net_core_area / t.net_zone_area],
                false => vec![1.0],
            };
            let core = |share: f64| kent_park(fc + share * gain, strain(elo, fc + gain), 0.0);
            curves.extend(shares.into_iter().map(core));
        }
        return Expected {
            curves,
            strength: fc + gain,
            ultimate_strain: 0.004 + column.ties.map_or(0.0, |t| 0.9 * t.rho_st * t.fy / 300.0),
        };
    };
    let (gt, slope) = (gain * acc / column.gross_area, 4.1 * wrap.lateral_modulus);
    let limit = 0.36 * wrap.rupture_strain.unwrap();
    let axial = move |el: f64| strain(el, fc + gt + slope * el);
    let curve = |(w, t): (f64, f64)| -> Curve {
        Box::new(move |e| {
            (fc + t * gt + w * slope * bisect(axial, e, elo, limit)) * parabola(e, axial(elo))
        })
    };
    let w = column.net_area() / wrap.net_zone_area;
    let t = (column.ties).map_or(0.0, |t| column.net_area() / t.net_zone_area);
    let shares = match zoned {
        true => vec![(0.0, 0.0), (w, 0.0), (0.0, t), (w, t)],
        false => vec![(1.0, 1.0)],
    };
    Expected {
        curves: shares.into_iter().map(curve).collect(),
        strength: fc + gt + slope * limit,
        ultimate_strain: axial(limit).max(0.003),
    }
}

fn confined(fc: f64, f1: f64, f2: f64) -> f64 {
    let [f1, f2] = [f1, f2].map(|f| (f / fc).min(2.39));
    if f1 == f2 {
        return fc * (-1.254 + 2.254 * (1.0 + 7.94 * f1).sqrt() - 2.0 * f1);
    }
    let (x, q) = ((f1 + f2) / 2.0, (f1 / f2).min(f2 / f1));
    let a = 6.8886 - (0.6069 + 17.275 * q) * (-4.989 * q).exp();
    let b = 4.5 / (5.0 / a * (0.9849 - 0.6306 * (-3.8939 * q).exp()) - 0.1) - 5.0;
    fc * (1.0 + a * x * (0.1 + 0.9 / (1.0 + b * x)))
}

/// The constants are Ec/√fc, the factor in εcc, and the power on u past the peak.
fn popovics(plain: Concrete, fcc: f64, [ec, factor, power]: [f64; 3], e: f64) -> f64 {
    let ecc = plain.eps_0() * (1.0 + factor * (fcc / plain.fc - 1.0));
    let ec = ec * plain.fc.sqrt();
    let n = ec / (ec - fcc / ecc);
    let u = (e / ecc).powf(if e > ecc { power } else { 1.0 });
    fcc * u * n / (n - 1.0 + u.powf(n))
}

/// `mander`, `priestley` or `montaser`.
pub fn mander(column: &Confinement, name: &str) -> Expected {
    let (plain, fc) = (column.concrete, column.concrete.fc);
    let constants = match name {
        "montaser" => [4700.0, 2.0, 1.5],
        "combined" => [4730.0, 5.0, 1.0],
        _ => [5000.0, 5.0, 1.0],
    };
    let fw = column.wrap.map_or(0.0, |w| w.lateral_modulus * 0.004);
    let (k_e, [sx, sy]) = column.ties.map_or((0.0, [0.0; 2]), |t| {
        let k_e = t.k_es * t.arch / (1.0 - column.steel_area / t.centre_area);
        let ratios = [t.legs_x / t.cy, t.legs_y / t.cx];
        (k_e, ratios.map(|r| r * t.leg_area / t.spacing * t.fy))
    });
    let core = |fw: f64| confined(fc, k_e * sx + fw, k_e * sy + fw);
    let tie_fracture = |fw: f64| 0.004 + 1.4 * (sx + sy) * 0.1 / core(fw);
    let (cover, fcc) = (confined(fc, fw, fw), core(fw));
    let mut ultimate_strain = tie_fracture(fw);
    let mut curves: Vec<Curve> = Vec::new();
    if let Some(wrap) = column.wrap {
        curves.push(Box::new(move |e| popovics(plain, cover, constants, e)));
        ultimate_strain = ultimate_strain.max(plain.eps_0() * (5.0 * cover / fc - 4.0));
        if name == "priestley" {
            let c = if column.form == Form::Circle {
                2.5
            } else {
                1.25
            };
            let sides = 1.0 / column.width + 1.0 / column.depth;
            let energy = wrap.stiffness * wrap.k_strips * wrap.rupture_strain.unwrap().powi(2);
            let jacket = 0.004 + c * 2.0 * sides * energy / fcc;
            ultimate_strain = ultimate_strain.max(jacket).max(tie_fracture(0.0));
        }
    } else {
        curves.push(Box::new(move |e| {
            popovics(plain, fc, constants, e.min(0.004)) * ((0.0064 - e) / 0.0024).clamp(0.0, 1.0)
        }));
    }
    if column.ties.is_some() {
        curves.push(Box::new(move |e| popovics(plain, fcc, constants, e)));
    }
    Expected {
        curves,
        strength: fcc,
        ultimate_strain,
    }
}

/// Wei and Wu's mean stress, held past the rupture, and εw.
fn wei_wu_mean(column: &Confinement) -> (impl Fn(f64) -> f64 + Copy + use<>, f64) {
    let (fc, e0) = (column.concrete.fc, column.concrete.eps_0());
    let (b, h, ec) = (column.width, column.depth, 4730.0 * fc.sqrt());
    let k = 2.0 * column.corner_radius / b;
    let q = column
        .wrap
        .map_or(0.0, |w| 2.0 * w.stiffness * w.k_strips * 0.015 / (b * fc));
    let fw = fc * (0.5 + 2.7 * k.powf(0.4) * q.powf(0.73) * b / h);
    let f1 = fc * (1.0 + 0.43 * k.powf(0.68) * q * b / h);
    let ew = e0
        * (1.75
            + 12.0 * q.powf(0.75) * (30.0 / fc).powf(0.62) * (0.36 * k + 0.64) * (b / h).powf(0.3));
    // The knee is where the parabola's slope is that of the line, or zero if the line falls.
    let kink = |e: f64| ((fw - f1) / (ew - e)).max(0.0) - (2.0 * f1 / e - ec);
    let e1 = bisect(kink, 0.0, 0.0, 2.0 * f1 / ec);
    let mean = move |e: f64| match e < e1 {
        true => ec * e + (f1 - ec * e1) * (e / e1).powi(2),
        false => f1 + (fw - f1) * (e.min(ew) - e1) / (ew - e1),
    };
    (mean, ew)
}

fn greatest(curve: impl Fn(f64) -> f64, last: f64) -> f64 {
    let at = |i| curve(last * (f64::from(i) / 3000.0).powi(2));
    (1..=3000).map(at).fold(0.0, f64::max)
}

pub fn wei_wu(column: &Confinement) -> Expected {
    let (mean, ew) = wei_wu_mean(column);
    Expected {
        curves: vec![Box::new(mean)],
        strength: greatest(mean, ew),
        ultimate_strain: ew,
    }
}

pub fn combined(column: &Confinement) -> Expected {
    let bare = Confinement {
        wrap: None,
        ..column.clone()
    };
    let own = || mander(&bare, "combined");
    let Some(wrap) = column.wrap else {
        return own();
    };
    let (plain, (mean, ew)) = (column.concrete, wei_wu_mean(column));
    let law = |zone: usize, weight: f64| -> Curve {
        let own = own().curves.into_iter().take(zone + 1).next_back().unwrap();
        Box::new(move |e| {
            let w = (mean(e).min(plain.fc) + weight * (mean(e) - plain.fc).max(0.0))
                * (1.0 - (e - ew) / 0.0024).clamp(0.0, 1.0);
            let plain = popovics(plain, plain.fc, [4730.0, 5.0, 1.0], e.min(plain.eps_0()));
            own(e) + (w - own(e).min(plain)).max(0.0)
        })
    };
    let weight = column.net_area() / wrap.net_zone_area;
    let curves = match (column.form, column.ties) {
        (Form::Circle, None) => vec![law(0, 1.0)],
        (Form::Circle, Some(_)) => vec![law(0, 1.0), law(1, 1.0)],
        _ => vec![law(0, 0.0), law(0, weight), law(1, 0.0), law(1, weight)],
    };
    let ultimate_strain = ew.max(own().ultimate_strain);
    Expected {
        curves,
        strength: greatest(law(1, 1.0), ultimate_strain).max(law(1, 1.0)(ew)),
        ultimate_strain,
    }
}

/// `lam_teng` or `teng_2009`.
pub fn lam_teng(column: &Confinement, name: &str) -> Expected {
    let (fc, e0) = (column.concrete.fc, column.concrete.eps_0());
    let (b, h, r) = (column.width, column.depth, column.corner_radius);
    let et = column.wrap.map_or(0.0, |w| w.stiffness * w.k_strips);
    let eh = 0.586 * 0.015;
    let (fcc, ecu) = if name == "teng_2009" {
        let (rho_k, rho_e) = (2.0 * et * e0 / (fc * b), eh / e0);
        (
            fc * (1.0 + 3.5 * (rho_k - 0.01).max(0.0) * rho_e),
            e0 * (1.75 + 6.5 * rho_k.powf(0.8) * rho_e.powf(1.45)),
        )
    } else {
        let rho = column.steel_area / column.gross_area;
        let spans = b / h * (h - 2.0 * r).powi(2) + h / b * (b - 2.0 * r).powi(2);
        let ae = (1.0 - spans / (3.0 * column.gross_area) - rho) / (1.0 - rho);
        let (ka, kb, d) = match column.form {
            Form::Circle => (1.0, 1.0, b),
            _ => ((b / h).powi(2) * ae, (h / b).sqrt() * ae, b.hypot(h)),
        };
        let fl = 2.0 * et * eh / d;
        (
            fc + 3.3 * ka * fl * f64::from(ka * fl >= 0.07 * fc),
            e0 * (1.75 + 12.0 * kb * fl / fc * (eh / e0).powf(0.45)),
        )
    };
    let (ec, e2) = (4730.0 * fc.sqrt(), (fcc - fc) / ecu);
    let curve = move |e: f64| match e < 2.0 * fc / (ec - e2) {
        true => ec * e - ((ec - e2) * e).powi(2) / (4.0 * fc),
        false => fc + e2 * e,
    };
    Expected {
        curves: vec![Box::new(curve)],
        strength: fcc,
        ultimate_strain: ecu,
    }
}

/// The paper's own statement: the hoop strain is a fixed point of stress and dilation.
pub fn spoelstra_monti(column: &Confinement) -> Expected {
    let (plain, fc) = (column.concrete, column.concrete.fc);
    let (ec, elf) = (5700.0 * fc.sqrt(), column.wrap.map(|w| w.lateral_modulus));
    let beta = ec / fc - 1.0 / plain.eps_0();
    let stress = move |e: f64, el: f64| {
        let p = elf.unwrap_or(0.0) * el;
        popovics(plain, confined(fc, p, p), [5700.0, 5.0, 1.0], e)
    };
    let dilation = move |e: f64, el: f64| (ec * e - stress(e, el)) / (2.0 * beta * stress(e, el));
    let limit = 0.586 * 0.015;
    let curve = move |e: f64| stress(e, bisect(|el| el - dilation(e, el), 0.0, 0.0, limit));
    let ultimate_strain = elf.map_or(0.004, |_| bisect(|e| dilation(e, limit), limit, 0.0, 0.2));
    let stresses = (1..=300).map(|i| curve(ultimate_strain * f64::from(i) / 300.0));
    Expected {
        strength: stresses.fold(0.0, f64::max),
        curves: vec![Box::new(curve)],
        ultimate_strain,
    }
}

pub fn scott(column: &Confinement) -> Expected {
    let (fc, e0) = (column.concrete.fc, column.concrete.eps_0());
    let half = (3.0 + 0.29 * fc) / (145.0 * fc - 1000.0);
    let mut expected = Expected {
        curves: vec![kent_park(fc, e0, 0.5 / (half - e0))],
        strength: fc,
        ultimate_strain: 0.004,
    };
    // With two legs each way, ρs is that of the perimeter hoop.
    if let Some(t) = column.ties {
        let k = 1.0 + t.rho_st * t.fy / fc;
        let hc = t.cx.min(t.cy) + t.diameter;
        let z = 0.5 / (half + 0.75 * t.rho_st * (hc / t.spacing).sqrt() - k * e0);
        expected.curves.push(kent_park(k * fc, k * e0, z));
        expected.strength = k * fc;
        expected.ultimate_strain += 0.9 * t.rho_st * t.fy / 300.0;
    }
    expected
}

pub fn parabola_rectangle(column: &Confinement) -> Expected {
    Expected {
        curves: vec![kent_park(column.concrete.fc, 0.002, 0.0)],
        strength: column.concrete.fc,
        ultimate_strain: 0.0035,
    }
}

pub fn steel(steel: &Steel, strain: f64) -> f64 {
    let (fy, fu, esu) = (steel.fy, steel.fu.unwrap(), steel.ultimate_strain);
    let (e, ey) = (strain.abs().min(esu), fy / steel.modulus);
    let size = match (steel.law, steel.hardening_strain) {
        _ if e <= ey => steel.modulus * e,
        (SteelLaw::King, Some(esh)) => {
            let (q, x) = (esu - esh, (e - esh).max(0.0));
            let square = (30.0 * q + 1.0).powi(2);
            let m = (fu / fy * square - 60.0 * q - 1.0) / (15.0 * q * q);
            fy * ((m * x + 2.0) / (60.0 * x + 2.0) + x * (60.0 - m) / (2.0 * square))
        }
        _ => fy + (fu - fy) * (e - ey) / (esu - ey),
    };
    size.copysign(strain)
}
