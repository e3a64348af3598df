//! The page's calls. `page/src/api.js` states what each takes and gives.
//!
//! A call that is well formed but cannot be done answers `{"refused": why}`.

use std::io::Read;
use std::sync::{Arc, Mutex};

use fibrecol_study::MAX_STUDY_BYTES;
use fibrecol_study::draft::{self, Edit};
use oxhttp::model::{Body, Request, StatusCode};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::download::{self, File};
use super::folder::Folder;
use super::screen::{Tab, Wanted};
use super::session::{Halt, Source, Watched, lock};
use crate::Study;
use crate::examples::Example;

/// Room for a study at its limit, with four pins.
const MAX_REQUEST_BYTES: usize = 64 << 20;
const MAX_EDITS: usize = 100;
/// The results of this many browser tabs are kept.
const MAX_TABS: usize = 8;

type Refusal = (StatusCode, String);

pub struct Api {
    folder: Arc<Folder>,
    study: Option<String>,
    /// By their ids, the one that last ran first.
    tabs: Mutex<Vec<(String, Arc<Tab>)>>,
}

#[derive(Deserialize)]
struct ByName {
    name: String,
}

#[derive(Deserialize)]
struct Edits {
    text: String,
    edits: Vec<Edit>,
}

#[derive(Deserialize)]
struct Run {
    client: String,
    /// Those that the form has made, and the study's text does not hold yet.
    #[serde(default)]
    edits: Vec<Edit>,
    #[serde(flatten)]
    wanted: Wanted,
}

#[derive(Deserialize)]
struct Poll {
    client: String,
    name: Option<String>,
}

#[derive(Deserialize)]
struct OfScreen {
    client: String,
    serial: u64,
}

#[derive(Deserialize)]
struct Point {
    client: String,
    serial: u64,
    case: usize,
    curve: String,
    point: usize,
}

#[derive(Deserialize)]
struct Save {
    source: Source,
    /// Of the file to replace. Without it the file must be new.
    hash: Option<String>,
}

#[derive(Deserialize)]
struct Upload {
    name: String,
    example: Option<String>,
}

#[derive(Deserialize)]
struct Download {
    client: String,
    source: Source,
    file: File,
}

impl Api {
    pub fn new(folder: Folder, study: Option<String>) -> Self {
        Self {
            folder: Arc::new(folder),
            study,
            tabs: Mutex::default(),
        }
    }

    /// The answer's media type and bytes.
    pub fn answer(
        &self,
        call: &str,
        request: &mut Request<Body>,
    ) -> Result<(&'static str, Vec<u8>), Refusal> {
        let body = &read_body(request.body_mut())?;
        let answer = match call {
            "start" => Ok(self.start()),
            "open" => (self.folder.open(&parse::<ByName>(body)?.name)).map(|stored| json!(stored)),
            "example" => Example::find(&parse::<ByName>(body)?.name)
                .map(|example| json!({ "text": example.text().replace("\r\n", "\n") }))
                .ok_or_else(|| "There is no such example.".to_owned()),
            "edit" => {
                let Edits { text, edits } = parse(body)?;
                let answer =
                    |text: String| json!({ "outline": draft::outline(&text), "text": text });
                edited(text, &edits).map(answer)
            }
            "run" => self.run(parse(body)?),
            "readings" => {
                let OfScreen { client, serial } = parse(body)?;
                Ok(json!({ "readings": self.tab(&client).readings(serial) }))
            }
            "stop" => {
                self.tab(&parse::<Poll>(body)?.client).work.stop();
                Ok(json!({}))
            }
            "status" => Ok(self.status(parse(body)?)),
            "section" => {
                let at: Point = parse(body)?;
                let svg = self
                    .tab(&at.client)
                    .section_at(at.serial, at.case, &at.curve, at.point);
                Ok(json!({ "svg": svg }))
            }
            "save" => self.save(parse(body)?),
            "upload" => {
                let about = request.headers().get("table");
                self.upload(
                    &parse(about.map_or(&[][..], |about| about.as_bytes()))?,
                    body,
                )
            }
            "download" => match self.download(parse(body)?) {
                Ok(bytes) => return Ok(("application/octet-stream", bytes)),
                Err(halt) => Err(halt.in_words()),
            },
            _ => return Err((StatusCode::NOT_FOUND, "there is no such call".into())),
        };
        let answer = answer.unwrap_or_else(|why| json!({ "refused": why }));
        Ok(("application/json", answer.to_string().into()))
    }

    /// What is known of a tab, which is nothing until it has run.
    fn tab(&self, client: &str) -> Arc<Tab> {
        let tabs = lock(&self.tabs);
        let known = tabs.iter().find(|(id, _)| id == client);
        known.map(|(_, tab)| tab.clone()).unwrap_or_default()
    }

    fn working_tab(&self, client: &str) -> Arc<Tab> {
        let tab = self.tab(client);
        let mut tabs = lock(&self.tabs);
        tabs.retain(|(id, _)| id != client);
        tabs.insert(0, (client.to_owned(), tab.clone()));
        tabs.truncate(MAX_TABS);
        tab
    }

    fn start(&self) -> Value {
        let describe =
            |one: Example| json!({ "name": one.name, "title": one.title(), "about": one.about() });
        json!({
            "folder": self.folder.root.to_string_lossy().trim_start_matches(r"\\?\"),
            "study": self.study,
            "studies": self.folder.studies(),
            "examples": Vec::from_iter(Example::all().map(describe)),
            "keys": draft::form(),
            "case_keys": draft::case_keys(),
            "max_table_bytes": MAX_REQUEST_BYTES,
        })
    }

    fn run(&self, mut run: Run) -> Result<Value, String> {
        let source = &mut run.wanted.source;
        let mut text = None;
        if !run.edits.is_empty() {
            source.text = edited(std::mem::take(&mut source.text), &run.edits)?;
            text = Some(source.text.clone());
        }
        let tab = self.working_tab(&run.client);
        Ok(match tab.show(&self.folder, &run.wanted) {
            Ok(screen) => json!({ "screen": screen, "text": text }),
            Err(Halt::Fault(fault)) => json!({ "fault": fault }),
            Err(Halt::Stopped) => json!({}),
        })
    }

    fn status(&self, Poll { client, name }: Poll) -> Value {
        let tab = self.tab(&client);
        let (done, total) = tab.work.progress();
        json!({
            "hash": name.and_then(|name| self.folder.hash_of(&name)),
            "has_new_tables": tab.has_new_tables(&self.folder),
            "done": done,
            "total": total,
        })
    }

    fn save(&self, Save { source, hash }: Save) -> Result<Value, String> {
        check_length(&source.text)?;
        let hash = match hash {
            Some(known) => self.folder.replace(&source.name, &source.text, &known)?,
            None => {
                let mut tables = source.built_in_tables();
                tables.retain(|(name, _)| source.text.contains(name));
                Some(self.folder.create(&source.name, &source.text, &tables)?)
            }
        };
        Ok(json!({ "hash": hash }))
    }

    fn upload(&self, table: &Upload, bytes: &[u8]) -> Result<Value, String> {
        // In an example that is not yet saved, a built-in table would hide one of its name.
        let built_in = table.example.as_deref().and_then(Example::find);
        let reserved: Vec<&str> = built_in
            .into_iter()
            .flat_map(Example::files)
            .map(|file| file.0)
            .collect();
        Ok(json!({ "name": self.folder.add_table(&table.name, bytes, &reserved)? }))
    }

    fn download(&self, wanted: Download) -> Result<Vec<u8>, Halt> {
        let options = self.working_tab(&wanted.client).work.start();
        let inner = wanted.source.read(&self.folder, &[], &Watched::default())?;
        download::make(wanted.file, &Study { inner }, &self.folder, options)
    }
}

fn edited(text: String, edits: &[Edit]) -> Result<String, String> {
    check_length(&text)?;
    if edits.len() > MAX_EDITS {
        return Err(format!("at most {MAX_EDITS} edits can be made at once"));
    }
    (edits.iter()).try_fold(text, |text, edit| draft::edit(&text, edit))
}

fn check_length(text: &str) -> Result<(), String> {
    match text.len() <= MAX_STUDY_BYTES {
        true => Ok(()),
        false => Err(format!(
            "the study is larger than the limit of {} MB",
            MAX_STUDY_BYTES >> 20
        )),
    }
}

fn read_body(body: &mut Body) -> Result<Vec<u8>, Refusal> {
    match body.len() {
        None => {
            return Err((
                StatusCode::LENGTH_REQUIRED,
                "a request must state its length".into(),
            ));
        }
        Some(length) if length > MAX_REQUEST_BYTES as u64 => {
            let message = format!("a request has at most {} MB", MAX_REQUEST_BYTES >> 20);
            return Err((StatusCode::PAYLOAD_TOO_LARGE, message));
        }
        Some(_) => {}
    }
    let mut bytes = Vec::new();
    body.read_to_end(&mut bytes)
        .map_err(|error| (StatusCode::BAD_REQUEST, error.to_string()))?;
    Ok(bytes)
}

fn parse<T: DeserializeOwned>(json: &[u8]) -> Result<T, Refusal> {
    serde_json::from_slice(json).map_err(|error| (StatusCode::BAD_REQUEST, error.to_string()))
}
