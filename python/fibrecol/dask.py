"""Runs a study on a Dask cluster. The workers need fibrecol, and no files in common with you."""

from __future__ import annotations

import math
import os
import shutil
import tempfile
import zlib
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from distributed import Client, Future, as_completed

from . import _native
from ._errors import FolderError, OptionError, StudyError
from ._results import Outcome, Results
from ._study import FilePath, Progress, Source, Study, merge

__all__ = ["run", "run_to_folder"]

# Enough shards to even out slow workers, each small enough to lose or to hold in memory.
_SHARDS_PER_THREAD = 4
_CASES_PER_SHARD = 20_000
_CASES_PER_SHARD_WITH_CURVES = 1_000
_MOST_SHARDS = 100_000


def run(
    study: Study | Source,
    client: Client,
    *,
    shards: int | None = None,
    curves: bool = False,
    progress: Progress | None = None,
) -> Results:
    """Like `Study.run`, with the same results. `progress` is given shards done and their total."""
    with tempfile.TemporaryDirectory() as folder:
        run_to_folder(study, client, folder, shards=shards, curves=curves, progress=progress)
        return Results.open(folder)


def run_to_folder(
    study: Study | Source,
    client: Client,
    folder: FilePath,
    *,
    shards: int | None = None,
    curves: bool = False,
    xlsx: bool = False,
    progress: Progress | None = None,
) -> Outcome:
    """Like `Study.run_to_folder`, with the same bytes, in a folder on this machine."""
    study = study if isinstance(study, Study) else Study(study)
    count = _shard_count(study, client, curves) if shards is None else shards
    if not 1 <= count <= _MOST_SHARDS:
        raise OptionError(f"the number of shards must be from 1 to {_MOST_SHARDS}")
    parcel = _Parcel.of(study)
    store = _store_beside(Path(folder))
    try:
        paths = _gather(client, parcel, min(count, study.case_count), curves, store, progress)
    except BaseException:
        shutil.rmtree(store)
        raise
    try:
        outcome = merge(paths, folder, xlsx=xlsx)
    except FolderError as error:
        kept = f"The shards are kept in {store}, for `fibrecol merge` to join."
        raise FolderError(f"{error}\n{kept}") from None
    shutil.rmtree(store)
    return outcome


def _shard_count(study: Study, client: Client, curves: bool) -> int:
    threads: int = sum(client.nthreads().values())
    size = _CASES_PER_SHARD_WITH_CURVES if curves else _CASES_PER_SHARD
    # A cluster that scales on demand has no workers yet.
    wanted = max(_SHARDS_PER_THREAD * max(threads, 8), math.ceil(study.case_count / size))
    return min(wanted, _MOST_SHARDS)


def _store_beside(folder: Path) -> Path:
    """The shards are as large as the results, so they go on the same disk."""
    folder = folder.resolve()
    try:
        folder.parent.mkdir(parents=True, exist_ok=True)
        return Path(tempfile.mkdtemp(prefix=f"{folder.name}-shards-", dir=folder.parent))
    except OSError as error:
        raise FolderError(f"cannot write beside {folder}: {error}") from error


def _gather(
    client: Client,
    parcel: _Parcel,
    count: int,
    curves: bool,
    store: Path,
    progress: Progress | None,
) -> list[Path]:
    """Runs the shards, and writes each to `store` as it ends, so that no one holds them all."""
    # The result of a task can be made again if its worker dies. Scattered data would be lost.
    shipped = client.submit(_unchanged, parcel, pure=False)
    pending: dict[Future[bytes], int] = {
        client.submit(_run_shard, shipped, f"{number}/{count}", curves, pure=False): number
        for number in range(1, count + 1)
    }
    try:
        for future in as_completed(pending, loop=client.loop):
            path = store / f"{pending[future]}.json"
            path.write_bytes(zlib.decompress(future.result()))
            del pending[future]
            future.release()
            if progress:
                progress(count - len(pending), count)
    finally:
        if pending:
            client.cancel([shipped, *pending])
    return list(store.iterdir())


def _unchanged(parcel: _Parcel) -> _Parcel:
    return parcel


def _run_shard(parcel: _Parcel, shard: str, curves: bool) -> bytes:
    with tempfile.TemporaryDirectory() as scratch:
        study, out = parcel.unpack(Path(scratch, "in")), Path(scratch, "out")
        # Dask gives each task one thread, and the GIL is released.
        study.run_to_folder(out, _native.Settings(threads=1, curves=curves, shard=shard))
        return zlib.compress((out / "results.json").read_bytes(), 1)


@dataclass(frozen=True, repr=False)
class _Parcel:
    """A study with copies of its files, each under its path from the root of the disk."""

    version: str
    input_hash: str
    # A dict's text. Without it, the study is the first file.
    text: str | None
    folder: str
    files: tuple[tuple[str, bytes], ...]

    @classmethod
    def of(cls, study: Study) -> _Parcel:
        paths = dict.fromkeys(study._native.input_files)
        try:
            files = tuple((_from_root(path), path.read_bytes()) for path in paths)
        except OSError as error:
            raise StudyError(f"cannot read {error.filename}: {error.strerror}") from error
        folder = _from_root(study._folder)
        return cls(_native.VERSION, study._native.input_hash, study._text, folder, files)

    def unpack(self, root: Path) -> _native.Study:
        if self.version != _native.VERSION:
            raise OptionError(
                f"a worker has fibrecol {_native.VERSION}, and the client {self.version}"
            )
        (root / self.folder).mkdir(parents=True)
        for name, content in self.files:
            (root / name).parent.mkdir(parents=True, exist_ok=True)
            (root / name).write_bytes(content)
        advice = (
            "A worker is sent the tables that the study names by a relative path, as they are when"
            " the run starts. One with an absolute path must be the same on every worker."
        )
        try:
            if self.text is None:
                study = _native.Study.load(root / self.files[0][0])
            else:
                study = _native.Study.parse(self.text, root / self.folder)
        except StudyError as error:
            raise StudyError(f"{error}\n{advice}") from None
        if study.input_hash != self.input_hash:
            raise StudyError(f"a worker's copy of the study differs from the one read. {advice}")
        return study


def _from_root(path: Path) -> str:
    return str(PurePosixPath(*Path(os.path.abspath(path)).parts[1:]))
