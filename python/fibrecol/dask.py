"""Runs a study on a Dask cluster. The workers need fibrecol, and no files in common with you."""

from __future__ import annotations

import contextlib
import hashlib
import math
import os
import shutil
import sys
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
# How long a failing run waits for a shard that a worker has finished.
_SALVAGE_SECONDS = 10


def run(
    study: Study | Source,
    client: Client,
    *,
    shards: int | None = None,
    curves: bool = False,
    progress: Progress | None = None,
) -> Results:
    """Like `Study.run`, with the same results. `progress` is given shards done and their total."""
    scratch = Path(tempfile.mkdtemp(prefix="fibrecol-"))
    folder = scratch / "results"
    try:
        run_to_folder(study, client, folder, shards=shards, curves=curves, progress=progress)
        return Results.open(folder)
    finally:
        shutil.rmtree(folder, ignore_errors=True)
        # This fails, as it should, where a run that was cut off has left its shards.
        with contextlib.suppress(OSError):
            scratch.rmdir()


def run_to_folder(
    study: Study | Source,
    client: Client,
    folder: FilePath,
    *,
    shards: int | None = None,
    curves: bool = False,
    xlsx: bool = False,
    resume: bool = False,
    progress: Progress | None = None,
) -> Outcome:
    """Like `Study.run_to_folder`, with the same bytes, in a folder on this machine.

    A run that fails keeps its finished shards beside the folder, and `resume` goes on from them.
    """
    study = study if isinstance(study, Study) else Study(study)
    count = _shard_count(study, client, curves) if shards is None else shards
    if not 1 <= count <= _MOST_SHARDS:
        raise OptionError(f"the number of shards must be from 1 to {_MOST_SHARDS}")
    parcel = _Parcel.of(study)
    store = _Store.beside(Path(folder), study, curves, min(count, study.case_count), resume)
    try:
        _gather(client, parcel, curves, store, progress)
        outcome = merge(store.finished(), folder, xlsx=xlsx)
    except BaseException as error:
        if finished := store.finished():
            _add_note(
                error,
                f"{len(finished)} of {store.count} shards are kept in {store.folder}. To go on,"
                f" call fibrecol.dask.run_to_folder with the folder {os.fspath(folder)!r}"
                " and resume=True.",
            )
        else:
            shutil.rmtree(store.folder, ignore_errors=True)
        raise
    shutil.rmtree(store.folder)
    return outcome


def _shard_count(study: Study, client: Client, curves: bool) -> int:
    threads: int = sum(client.nthreads().values())
    size = _CASES_PER_SHARD_WITH_CURVES if curves else _CASES_PER_SHARD
    # A cluster that scales on demand has no workers yet.
    wanted = max(_SHARDS_PER_THREAD * max(threads, 8), math.ceil(study.case_count / size))
    return min(wanted, _MOST_SHARDS)


def _add_note(error: BaseException, note: str) -> None:
    if isinstance(error, FolderError):
        error.args = (f"{error}\n{note}",)
    elif sys.version_info >= (3, 11):
        error.add_note(note)
    else:
        print(note, file=sys.stderr)


@dataclass(frozen=True)
class _Store:
    """The finished shards of one run. They are as large as the results, so they share its disk."""

    folder: Path
    count: int

    @classmethod
    def beside(cls, results: Path, study: Study, curves: bool, count: int, resume: bool) -> _Store:
        # The name holds all that decides a shard's bytes, so no run can take up another's.
        run = repr((_native.VERSION, study._native.name, study._native.input_hash, curves))
        key = hashlib.sha256(run.encode()).hexdigest()[:12]
        results = results.resolve()
        store = cls(results.parent / f"{results.name}-shards-{key}", count)
        try:
            store.folder.mkdir(parents=True, exist_ok=True)
            kept = store.finished()
            if resume and kept:
                # The cluster may have changed in size, but the split must stay.
                return cls(store.folder, int(kept[0].stem.rpartition("-")[2]))
            for path in kept:
                path.unlink()
        except OSError as error:
            raise FolderError(f"cannot write beside {results}: {error}") from error
        return store

    def finished(self) -> list[Path]:
        return list(self.folder.glob("[0-9]*-of-*[0-9].json"))

    def missing(self) -> list[int]:
        return [number for number in range(1, self.count + 1) if not self._path(number).exists()]

    def save(self, number: int, packed: bytes) -> None:
        """A shard gets its name only once it is whole on the disk."""
        draft = self._path(number).with_suffix(".part")
        with draft.open("wb") as file:
            file.write(zlib.decompress(packed))
            file.flush()
            os.fsync(file.fileno())
        draft.replace(self._path(number))

    def _path(self, number: int) -> Path:
        return self.folder / f"{number}-of-{self.count}.json"


def _gather(
    client: Client, parcel: _Parcel, curves: bool, store: _Store, progress: Progress | None
) -> None:
    """Runs the missing shards, and stores each as it ends, so that no one holds them all."""
    # The result of a task can be made again if its worker dies. Scattered data would be lost.
    shipped = client.submit(_unchanged, parcel, pure=False)
    pending: dict[Future[bytes], int] = {
        client.submit(_run_shard, shipped, f"{number}/{store.count}", curves, pure=False): number
        for number in store.missing()
    }
    try:
        for future in as_completed(pending, loop=client.loop):
            store.save(pending[future], future.result())
            del pending[future]
            future.release()
            if progress:
                progress(store.count - len(pending), store.count)
    finally:
        # The cluster or the disk may be what failed, and that error is the one to show.
        with contextlib.suppress(Exception):
            done = [future for future in pending if future.status == "finished"]
            client.cancel(list(pending.keys() - done))
            for future in done:
                store.save(pending[future], future.result(timeout=_SALVAGE_SECONDS))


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
