//! The command line's grammar. The doc comments are its help.

use std::path::PathBuf;

use clap::{Parser, Subcommand, ValueHint};
use clap_complete::Shell;

use crate::Shard;
use crate::opensees::{Cells, Language, Units};

/// Fibre-section analysis of reinforced concrete columns strengthened with FRP
#[derive(Parser)]
#[command(name = "fibrecol", bin_name = "fibrecol", version)]
#[command(
    after_help = "To begin: `fibrecol open`. Or `fibrecol new`, then `fibrecol run first.yaml`."
)]
pub(super) struct Args {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Edit a study in the browser, with results that follow each keystroke
    Open(Open),
    /// Run a study: print a table, and write a report, plots and data to a folder
    Run(Run),
    /// Validate a study, count its cases and show what was understood, without running it
    Check {
        /// The study's YAML file
        #[arg(value_hint = ValueHint::FilePath)]
        study: PathBuf,
    },
    /// Write a commented study to start from, in the current folder
    New {
        /// One of the built-in examples
        #[arg(default_value = "first")]
        example: String,
        /// List the examples instead
        #[arg(long)]
        list: bool,
    },
    /// List the concrete models with their options, and the strength formulas
    Models,
    /// Join the shards of a study into one results folder
    Merge(Merge),
    /// Write a case's section for another program
    #[command(subcommand)]
    Export(Export),
    /// Print the JSON Schema of a study, for completion and help in an editor
    Schema,
    /// Print a completion script for a shell
    Completions { shell: Shell },
}

#[derive(clap::Args)]
pub(super) struct Open {
    /// The study's YAML file, or a folder to work in [default: the examples, in the current folder]
    #[arg(value_hint = ValueHint::AnyPath)]
    pub study: Option<PathBuf>,
    /// The port to listen on; 0 is any [default: 8642, or any if that is taken]
    #[arg(long, value_name = "N")]
    pub port: Option<u16>,
    /// Only print the page's address
    #[arg(long)]
    pub no_browser: bool,
}

#[derive(clap::Args)]
pub(super) struct Run {
    /// The study's YAML file
    #[arg(value_hint = ValueHint::FilePath)]
    pub study: PathBuf,
    /// Change an input for this run, in every case, as in fc=22 or wrap.layers=3; may be repeated
    #[arg(long, value_name = "KEY=VALUE")]
    pub set: Vec<String>,
    /// The results folder [default: STUDY-results, in the current folder]
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out: Option<PathBuf>,
    /// Print the results as JSON, and write files only if --out is given
    #[arg(long)]
    pub json: bool,
    /// Keep every curve, even of a study of more than 100 cases
    #[arg(long)]
    pub curves: bool,
    /// Also write summary.xlsx
    #[arg(long, conflicts_with = "shard")]
    pub xlsx: bool,
    /// The number of threads [default: one for each core]
    #[arg(long, value_name = "N")]
    pub threads: Option<usize>,
    /// Go on from where a run into the same folder was cut off
    #[arg(long)]
    pub resume: bool,
    /// Run only part I of N, counted from 1, for `merge` to join
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
}

#[derive(clap::Args)]
pub(super) struct Merge {
    /// The folder of every shard, in any order, or a pattern such as STUDY-shard-*
    #[arg(required = true, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub shards: Vec<PathBuf>,
    /// The results folder [default: STUDY-results, or else merged-results]
    #[arg(long, short, value_name = "DIR", value_hint = ValueHint::DirPath)]
    pub out: Option<PathBuf>,
    /// Print the results as JSON in place of the table
    #[arg(long)]
    pub json: bool,
    /// Also write summary.xlsx
    #[arg(long)]
    pub xlsx: bool,
}

#[derive(Subcommand)]
pub(super) enum Export {
    /// The fibre section and its monotonic laws, as an OpenSeesPy or Tcl script
    Opensees(OpenSees),
}

#[derive(clap::Args)]
pub(super) struct OpenSees {
    /// The study's YAML file
    #[arg(value_hint = ValueHint::FilePath)]
    pub study: PathBuf,
    /// The case's name, where the study has several
    #[arg(long, value_name = "NAME")]
    pub case: Option<String>,
    /// The case's number instead, counted from 1 as in summary.csv
    #[arg(long, value_name = "N", conflicts_with = "case")]
    pub number: Option<usize>,
    /// A new file for the script [default: standard output]
    #[arg(long, short, value_name = "FILE", value_hint = ValueHint::FilePath)]
    pub out: Option<PathBuf>,
    /// python or tcl [default: tcl for a file named *.tcl, else python]
    #[arg(long)]
    pub language: Option<Language>,
    /// N-mm, N-m, kN-m or kip-in [default: N-mm, or kip-in for a study in US units]
    #[arg(long)]
    pub units: Option<Units>,
    /// The grid's cells each way, or along x and y as in 1x100 [default: 80]
    #[arg(long, value_name = "N")]
    pub cells: Option<Cells>,
    /// Hysteretic laws, for cyclic and dynamic analyses
    #[arg(long)]
    pub cyclic: bool,
}
