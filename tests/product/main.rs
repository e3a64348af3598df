//! The command and the library as users meet them. One binary, since each takes long to link.

mod browser;
mod commands;
mod common;
mod design;
mod examples;
mod export;
mod folder;
mod manual;
mod mutation;
mod pages;
mod ratios;
mod repairs;
mod results;
mod resume;
mod server;
mod shards;
mod shear;
mod state;
mod stored;
mod studies;
mod validation;
mod verdicts;
mod what_if;
