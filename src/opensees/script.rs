//! Writes the section in OpenSees' signs and axes, as the same commands in either language.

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
    units: Units,
) -> String {
    let (force, length) = units.scales();
    let mut out = Writer {
        language,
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

    fn material(&mut self, material: &Material) {
        let curve = match material.fails_at {
            Some(_) => format!("{}_backbone", material.name),
            None => material.name.clone(),
        };
        let stress = self.force / (self.length * self.length);
        let points = material.backbone.iter().rev();
        let mut arguments = vec![
            Word("ElasticMultiLinear"),
            self.tag(&curve),
            Word("-strain"),
        ];
        arguments.extend(points.clone().map(|point| Number(-point.0)));
        arguments.push(Word("-stress"));
        arguments.extend(points.map(|point| Number(-point.1 * stress)));
        self.command("uniaxialMaterial", arguments);
        if let Some(strain) = material.fails_at {
            let side = Word(if strain > 0.0 { "-min" } else { "-max" });
            let tag = self.tag(&material.name);
            let arguments = [Word("MinMax"), tag, Variable(curve), side, Number(-strain)];
            self.command("uniaxialMaterial", arguments);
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

/// Ten significant figures, always written as a float, and with no negative zero.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    format!("{:?}", rounded + 0.0)
}
