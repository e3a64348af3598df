//! Joins the shards of a study into the results of one unbroken run.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::folder::{Folder, Journal};
use crate::json::{self, Head, Reader};
use crate::publish::Draft;
use crate::{Error, Options, Outcome, publish};

const WRITE_BYTES: usize = 1 << 20;
const LISTED_SHARDS: usize = 20;

/// Joins the folders of all a study's shards, in any order, into `folder`. It comes out as a
/// single run would have written it. Of the options, `xlsx`, `cancel` and `progress` apply.
pub fn merge(
    shards: &[impl AsRef<Path>],
    folder: impl AsRef<Path>,
    options: &Options,
) -> Result<Outcome, Error> {
    let (head, paths) = survey(shards)?;
    let target = folder.as_ref().join(json::FILE_NAME).canonicalize().ok();
    if target.is_some() && paths.iter().any(|path| path.canonicalize().ok() == target) {
        return Err(Error::Shards(format!(
            "{} is one of the shards. Choose another folder with --out",
            folder.as_ref().display()
        )));
    }
    let folder = Folder::open(folder.as_ref())?;
    publish::check_free(&folder, &head, options)?;
    let mut journal = Journal::start(&folder, &head)?;
    let mut draft = Draft::new(&head);
    match paths
        .iter()
        .try_for_each(|path| copy(path, &head, &mut journal, &mut draft, options))
    {
        Ok(()) => publish::finish(folder, journal, draft, options),
        Err(error) => {
            drop(journal);
            folder.discard_work();
            Err(error)
        }
    }
}

fn copy(
    path: &Path,
    head: &Head,
    journal: &mut Journal,
    draft: &mut Draft,
    options: &Options,
) -> Result<(), Error> {
    let (mut batch, mut bytes) = (Vec::new(), 0);
    for case in Reader::open(path)? {
        let case = Box::new(options.stop_if_cancelled().and(case)?);
        let line = head.case_line(&case, 0);
        bytes += line.len();
        batch.push((case, line));
        if bytes > WRITE_BYTES {
            draft.append(journal, std::mem::take(&mut batch))?;
            options.report_progress(draft.count(), head.header.case_count);
            bytes = 0;
        }
    }
    draft.append(journal, batch)?;
    options.report_progress(draft.count(), head.header.case_count);
    Ok(())
}

/// The head of the whole study and its shards' files in order, if these are exactly its shards.
fn survey(shards: &[impl AsRef<Path>]) -> Result<(Head, Vec<PathBuf>), Error> {
    let refuse = |message: String| Err(Error::Shards(message));
    let mut first: Option<(Head, usize, &Path)> = None;
    let mut found = BTreeMap::new();
    for given in shards.iter().map(AsRef::as_ref) {
        let (path, name) = (results_file(given)?, given.display());
        let head = Reader::open(&path)?.head;
        let Some(shard) = head.shard else {
            return refuse(format!("{name} holds a whole run, not a shard"));
        };
        let (first, count, first_name) =
            first.get_or_insert_with(|| (head.clone(), shard.count(), given));
        let other_split = || format!("it is one of {} shards, not of {count}", shard.count());
        if let Some(reason) = first
            .mismatch(&head)
            .or_else(|| (shard.count() != *count).then(other_split))
        {
            return refuse(format!(
                "{name} does not belong with {}: {reason}",
                first_name.display()
            ));
        }
        if let Some((twin, _)) = found.insert(shard.number(), (given, path)) {
            return refuse(format!(
                "shard {shard} is given twice, as {} and {name}",
                twin.display()
            ));
        }
    }
    let Some((head, count, _)) = first else {
        return refuse("no shards were given".into());
    };
    if found.len() < count {
        let missing = (1..=count)
            .filter(|number| !found.contains_key(number))
            .take(LISTED_SHARDS);
        let mut list: Vec<_> = missing.map(|number| format!("{number}/{count}")).collect();
        list.extend((count - found.len() > LISTED_SHARDS).then(|| "and more".into()));
        return refuse(format!(
            "missing shards: {}. Run them with --shard, and name every shard's folder",
            list.join(", ")
        ));
    }
    Ok((
        Head {
            shard: None,
            ..head
        },
        found.into_values().map(|(_, path)| path).collect(),
    ))
}

fn results_file(shard: &Path) -> Result<PathBuf, Error> {
    let path = if shard.is_file() {
        shard.to_owned()
    } else {
        shard.join(json::FILE_NAME)
    };
    if Folder::is_unfinished(shard) {
        Err(Error::Shards(format!(
            "the run in {} has not finished. Finish it with --resume",
            shard.display()
        )))
    } else if !path.is_file() {
        Err(Error::Shards(format!("there is no {}", path.display())))
    } else {
        Ok(path)
    }
}
