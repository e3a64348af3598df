import os
import shutil
import signal
import tempfile
from pathlib import Path

import pytest
from distributed import Client, LocalCluster

import fibrecol
import fibrecol.dask

pytestmark = pytest.mark.filterwarnings("ignore::fibrecol.RunWarning")

STUDY = """
column:
  shape: {width: 400, depth: 600, corner_radius: 30}
  concrete: {fc: 25}
  bars: {diameter: 20, along_width: 3, along_depth: 4}
  steel: {fy: 420}
  wrap: {layers: 4, thickness: 0.33, modulus: 230 GPa, rupture_strain: 1.6%}
analyses: {axial: {}, interaction: {points: 25}}
cases_from: ../tables/rows.csv
sample: {count: 1000, seed: 1, column.concrete.fc: {lognormal: {mean: 28, cov: 0.15}}}
"""


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=True,
        host="127.0.0.1",
        dashboard_address=None,
        # Even with no dashboard, the scheduler opens an HTTP port, by default a fixed one.
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
        local_directory=str(tmp_path_factory.mktemp("dask")),
    ) as started:
        yield started


@pytest.fixture
def client(cluster):
    with Client(cluster) as connected:
        connected.wait_for_workers(2, timeout=60)
        yield connected


@pytest.fixture
def study():
    """3,000 cases from a table outside the study's folder. A third of them fail."""
    for name, text in [
        ("input/studies/s.yaml", STUDY),
        ("input/tables/rows.csv", "name,cover\nA,30\nB,400\nC,50\n"),
    ]:
        Path(name).parent.mkdir(parents=True)
        Path(name).write_text(text)
    return fibrecol.Study("input/studies/s.yaml")


def files(folder):
    paths = (path for path in Path(folder).rglob("*") if path.is_file())
    return {path.relative_to(folder): path.read_bytes() for path in paths}


def test_a_worker_killed_in_mid_run_changes_no_byte(client, study):
    study.run_to_folder("local")
    processes = client.run(os.getpid)
    killed = []

    def kill_a_busy_worker(done, total):
        busy = [worker for worker, tasks in client.processing().items() if len(tasks) > 0]
        if done >= 2 and busy and not killed:
            os.kill(processes[busy[0]], signal.SIGKILL)
            killed.append(busy[0])
            # From here on, only the copies that were sent can be read.
            shutil.rmtree("input")

    outcome = fibrecol.dask.run_to_folder(
        study, client, "spread", shards=24, progress=kill_a_busy_worker
    )
    assert killed and killed[0] not in client.nthreads()
    assert outcome.totals.failed_count == 1000
    assert files("spread") == files("local")
    assert sorted(os.listdir()) == ["local", "spread"]


def test_a_dict_with_a_table_gives_the_local_results(client, column, tmp_path):
    Path("rows.csv").write_text("name,concrete.fc\nA,20\nB,30\nC,40\n")
    study = {"column": column, "analyses": {"axial": {}}, "cases_from": tmp_path / "rows.csv"}
    local = fibrecol.run(study)
    assert fibrecol.dask.run(study, client).to_json() == local.to_json()


def test_a_buildings_force_table_is_sent_too(client, root):
    study = root / "examples/building.yaml"
    assert fibrecol.dask.run(study, client).to_json() == fibrecol.run(study).to_json()


def test_a_table_that_changed_after_it_was_read_is_refused(client, study):
    Path("input/tables/rows.csv").write_text("name,cover\nA,35\nB,40\nC,50\n")
    with pytest.raises(fibrecol.StudyError, match="differs"):
        fibrecol.dask.run_to_folder(study, client, "out")
    assert os.listdir() == ["input"]


def test_the_shards_outlive_a_folder_that_is_refused(client, column):
    Path("out").mkdir()
    Path("out/summary.csv").write_text("mine")
    study = {"column": column, "analyses": {"axial": {}}, "sweep": {"column.cover": [30, 40]}}
    with pytest.raises(fibrecol.FolderError, match="shards are kept"):
        fibrecol.dask.run_to_folder(study, client, "out")
    fibrecol.merge(Path().glob("out-shards-*/*"), "elsewhere")
    assert fibrecol.Results.open("elsewhere").to_json() == fibrecol.run(study).to_json()
    assert Path("out/summary.csv").read_text() == "mine"


def fail_after_three(done, total):
    if done == 3:
        raise ConnectionError("the cluster is gone")


def test_a_failed_run_keeps_its_shards_and_resumes(client, study):
    study.run_to_folder("local")
    with pytest.raises(ConnectionError):
        fibrecol.dask.run_to_folder(study, client, "out", shards=24, progress=fail_after_three)
    kept = len(list(Path().glob("out-shards-*/*.json")))
    assert kept >= 3

    seen = []
    fibrecol.dask.run_to_folder(
        study, client, "out", resume=True, progress=lambda *counts: seen.append(counts)
    )
    assert seen == [(done, 24) for done in range(kept + 1, 25)]
    assert files("out") == files("local")
    assert sorted(os.listdir()) == ["input", "local", "out"]


def test_a_changed_study_neither_uses_nor_drops_the_kept_shards(client, column):
    study = {"column": column, "analyses": {"axial": {}}, "sweep": {"cover": [30, 35, 40, 45]}}
    with pytest.raises(ConnectionError):
        fibrecol.dask.run_to_folder(study, client, "out", progress=fail_after_three)
    (store,) = Path().glob("out-shards-*")
    kept = files(store)
    study["sweep"] = {"cover": [31, 36, 41, 46]}
    fibrecol.dask.run_to_folder(study, client, "out", resume=True)
    assert fibrecol.Results.open("out").to_json() == fibrecol.run(study).to_json()
    assert files(store) == kept


def test_a_run_in_memory_keeps_its_shards_only_if_it_fails(client, column, monkeypatch, capsys):
    Path("temporary").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", os.path.abspath("temporary"))
    study = {"column": column, "analyses": {"axial": {}}, "sweep": {"cover": [30, 35, 40, 45]}}
    fibrecol.dask.run(study, client)
    assert os.listdir("temporary") == []
    with pytest.raises(ConnectionError) as caught:
        fibrecol.dask.run(study, client, progress=fail_after_three)
    (store,) = Path("temporary").glob("*/results-shards-*")
    said = "".join(getattr(caught.value, "__notes__", [])) + capsys.readouterr().err
    assert store.name in said and "resume=True" in said
