//! Writes the section in OpenSees' signs and axes, as the same commands in either language.

use super::cyclic::{BAUSCHINGER, CRACKING_STRAIN, Hysteresis, Kind, hysteresis, ruptures};
use super::dialect::{Language, Units};
use super::section::{Material, Section};

const COMMENT_WIDTH: usize = 96;
const USAGE: &str = "add_section defines the section under `tag`, once the model exists. Its materials take the tags from `first_material` on, and it returns the next free one. GJ is the torsional stiffness, which fibrecol does not compute and a 2D model does not use.";

enum Argument {
    Word(&'static str),
    Number(f64),
    Variable(String),
}
use Argument::{Number, Variable, Word};

struct Writer {
    language: Language,
    is_cyclic: bool,
    text: String,
    /// What turns N and mm into the script's units.
    force: f64,
    length: f64,
    tags: usize,
}

pub(super) fn write(
    section: &Section,
    notes: &[String],
    language: Language,
    is_cyclic: bool,
    units: Units,
) -> String {
    let (force, length) = units.scales();
    let mut out = Writer {
        language,
        is_cyclic,
        text: String::new(),
        force,
        length,
        tags: 0,
    };
    out.comment(&format!("{}\n\n{USAGE}", notes.join("\n\n")));
    out.either(
        "\nimport openseespy.opensees as ops\n\n\ndef add_section(tag, first_material, GJ):",
        "\nproc add_section {tag first_material GJ} {",
    );
    for material in &section.materials {
        out.material(material);
    }
    // Without -noCentroid, OpenSees would measure strains from the centroid of the fibres' areas.
    // In a 2D model, OpenSeesPy ignores it unless it is the first option.
    out.either(
        "    ops.section(\"Fiber\", tag, \"-noCentroid\", \"-GJ\", float(GJ))",
        "    section Fiber $tag -noCentroid -GJ $GJ {",
    );
    for material in &section.materials {
        out.fibres(material);
    }
    out.either(
        &format!("    return first_material + {}", out.tags),
        &format!(
            "    }}\n    return [expr {{$first_material + {}}}]\n}}",
            out.tags
        ),
    );
    out.text
}

impl Writer {
    fn either(&mut self, python: &str, tcl: &str) {
        self.text += match self.language {
            Language::Python => python,
            Language::Tcl => tcl,
        };
        self.text.push('\n');
    }

    /// Only for the top level: inside a Tcl block, a brace in a comment counts.
    fn comment(&mut self, text: &str) {
        let text = text.replace(|c: char| c.is_control() && c != '\n', " ");
        for line in textwrap::wrap(&text, COMMENT_WIDTH) {
            // In Tcl, a backslash would carry the comment over the next line.
            let stop = if line.trim_end().ends_with('\\') {
                "."
            } else {
                ""
            };
            self.text += format!("# {line}{stop}").trim_end();
            self.text.push('\n');
        }
    }

    fn command(&mut self, name: &str, arguments: impl IntoIterator<Item = Argument>) {
        let is_python = self.language == Language::Python;
        let write = |argument| match argument {
            Number(value) => number(value),
            Word(word) if is_python => format!("\"{word}\""),
            Word(word) => word.into(),
            Variable(name) if is_python => name,
            Variable(name) => format!("${name}"),
        };
        let arguments: Vec<String> = arguments.into_iter().map(write).collect();
        let indent = if name == "fiber" { "        " } else { "    " };
        self.either(
            &format!("    ops.{name}({})", arguments.join(", ")),
            &format!("{indent}{name} {}", arguments.join(" ")),
        );
    }

    /// Gives the next material tag this name.
    fn tag(&mut self, name: &str) -> Argument {
        self.either(
            &format!("    {name} = first_material + {}", self.tags),
            &format!("    set {name} [expr {{$first_material + {}}}]", self.tags),
        );
        self.tags += 1;
        Variable(name.into())
    }

    /// Its law, inside whatever shifts it and makes it fail. The outermost has its name.
    fn material(&mut self, material: &Material) {
        let (zero, stress) = (
            material.zero_strain,
            self.force / (self.length * self.length),
        );
        let cyclic = hysteresis(material.kind, &material.backbone, zero).filter(|_| self.is_cyclic);
        let mut layers = match cyclic {
            Some(law) if zero != 0.0 => vec![
                hysteretic(law, stress),
                ("InitStrainMaterial", vec![Number(zero)]),
            ],
            Some(law) => vec![hysteretic(law, stress)],
            None => vec![elastic(material, stress)],
        };
        let mut limits = Vec::from_iter(material.fails_at.map(|strain| (strain > 0.0, strain)));
        if self.is_cyclic && material.kind == Kind::Frp {
            let sides = [false, true].into_iter().zip(ruptures(&material.backbone));
            limits.extend(sides.filter_map(|(is_push, strain)| Some((is_push, strain?))));
        }
        if !limits.is_empty() {
            let side = |(is_push, strain): (bool, f64)| {
                [Word(if is_push { "-min" } else { "-max" }), Number(-strain)]
            };
            layers.push(("MinMax", limits.into_iter().flat_map(side).collect()));
        }
        let (outermost, mut inner) = (layers.len() - 1, None);
        for (index, (command, values)) in layers.into_iter().enumerate() {
            let name = match index {
                _ if index == outermost => material.name.clone(),
                0 => format!("{}_backbone", material.name),
                _ => format!("{}_shifted", material.name),
            };
            let opening = [Word(command), self.tag(&name)].into_iter();
            let arguments = opening.chain(inner.replace(name).map(Variable));
            self.command("uniaxialMaterial", arguments.chain(values));
        }
        self.text.push('\n');
    }

    fn fibres(&mut self, material: &Material) {
        for &(centre, area) in &material.fibres {
            // To a nanometre, so that rounding shows as no offset from an axis.
            let [x, y] = centre.map(|mm| (mm * 1e6).round() / 1e6 * self.length);
            let area = area * self.length * self.length;
            let tag = Variable(material.name.clone());
            self.command("fiber", [Number(y), Number(-x), Number(area), tag]);
        }
    }
}

/// A material's type, and the arguments after its tag.
type Law = (&'static str, Vec<Argument>);

fn flagged(flag: &'static str, values: impl IntoIterator<Item = f64>) -> Vec<Argument> {
    let values = values.into_iter().map(Number);
    [Word(flag)].into_iter().chain(values).collect()
}

/// `stress` turns MPa into the script's units.
fn elastic(material: &Material, stress: f64) -> Law {
    let points = || material.backbone.iter().rev();
    let mut arguments = flagged("-strain", points().map(|point| -point.0));
    arguments.extend(flagged("-stress", points().map(|point| -point.1 * stress)));
    ("ElasticMultiLinear", arguments)
}

fn hysteretic(law: Hysteresis, stress: f64) -> Law {
    match law {
        Hysteresis::Damaged { modulus, points } => {
            let (modulus, strain) = (modulus * stress, CRACKING_STRAIN);
            let column =
                |index: usize, scale: f64| points.iter().map(move |own| own[index] * scale);
            let lists = [
                vec![Number(modulus)],
                flagged("-Te", [0.0, strain, 2.0 * strain, 1.0]),
                flagged("-Ts", [0.0, modulus * strain, 0.0, 0.0]),
                flagged("-Td", [0.0, 0.0, 1.0, 1.0]),
                flagged("-Ce", column(0, 1.0)),
                flagged("-Cs", column(1, stress)),
                flagged("-Cd", column(2, 1.0)),
                vec![Word("-tangent")],
            ];
            ("ASDConcrete1D", lists.into_iter().flatten().collect())
        }
        Hysteresis::Bilinear {
            fy,
            modulus,
            hardening,
        } => {
            let values = [fy * stress, modulus * stress, hardening].into_iter();
            ("Steel02", values.chain(BAUSCHINGER).map(Number).collect())
        }
        Hysteresis::Kinematic(points) => {
            let values = points.iter().flat_map(|point| [point.0, point.1 * stress]);
            ("MultiLinear", values.map(Number).collect())
        }
    }
}

/// Ten significant figures, always written as a float, and with no negative zero.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    format!("{:?}", rounded + 0.0)
}
