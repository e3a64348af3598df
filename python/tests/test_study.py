import json
import math
import multiprocessing
import pickle
import signal
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import fibrecol


def command(*arguments):
    installed = Path(sys.executable).with_name("fibrecol")
    return subprocess.run([installed, *arguments], capture_output=True, text=True)


@pytest.fixture
def swept(column):
    """Six cases, of which the two with 400 mm of cover fail."""
    sweep = {"column.cover": [30, 400, 50], "column.concrete.fc": np.array([20.0, 30.0])}
    return {"column": column, "analyses": {"axial": {}}, "sweep": sweep}


def test_the_installed_command_and_the_package_give_the_same_results():
    assert command("new").returncode == 0
    assert command("run", "first.yaml").returncode == 0
    written = json.loads(Path("first-results/results.json").read_text())
    assert json.loads(fibrecol.run("first.yaml").to_json()) == written
    assert list(fibrecol.Results.open("first-results")) == list(fibrecol.run(Path("first.yaml")))
    assert command("--version").stdout == f"fibrecol {fibrecol.__version__}\n"


def test_a_refusal_has_the_commands_message(column):
    column["wrap"]["modulus"] = 230
    Path("s.yaml").write_text(json.dumps({"column": column, "analyses": {"axial": {}}}, indent=1))
    refused = command("run", "s.yaml")
    with pytest.raises(fibrecol.StudyError, match="GPa") as caught:
        fibrecol.run("s.yaml")
    assert (refused.returncode, refused.stderr) == (2, f"error: {caught.value}\n")
    assert type(pickle.loads(pickle.dumps(caught.value))) is fibrecol.StudyError


@pytest.mark.parametrize("value", [math.nan, math.inf, True, {25}, object(), "\ud800", 10**400, []])
def test_a_value_that_is_no_strength_is_refused(column, value):
    with pytest.raises(fibrecol.StudyError):
        fibrecol.Column(**column | {"concrete": {"fc": value}})


def test_a_dict_that_holds_itself_is_refused(column):
    column["shape"] = column
    with pytest.raises(fibrecol.StudyError, match="Circular"):
        fibrecol.Study({"column": column})


@pytest.mark.parametrize("name", ["عمود ٤", "a: #b", "1.10", "😀", 'say "x"', "a\\b"])
def test_a_name_comes_back_as_given(column, name):
    study = {"column": column, "analyses": {"axial": {}}, "cases": [{"name": name}]}
    assert fibrecol.run(study)[name].name == name


def test_numpy_values_ranges_and_paths_are_read(column, tmp_path):
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables/rows.csv").write_text("name,concrete.fc\nA,20\nB,30\n")
    study = {
        "column": column | {"cover": np.int32(40)},
        "analyses": {"moment_curvature": {"axial_loads": (np.float32(500), 1e-05)}},
        "cases_from": tmp_path / "tables/rows.csv",
        "sweep": {"column.wrap.layers": range(3), "column.steel.fy": pd.Series([400, 500])},
    }
    assert len(fibrecol.run(study)) == 12
    assert fibrecol.Study(study | {"cases_from": "rows.csv"}, base="tables").case_count == 12


def test_the_summary_is_that_of_the_csv(swept):
    with pytest.warns(fibrecol.RunWarning, match="2 of the cases failed"):
        frame = fibrecol.run(swept).summary()
        outcome = fibrecol.Study(swept).run_to_folder("out")
    assert Path("out/report.html") in outcome.files
    written = pd.read_csv("out/summary.csv").fillna({"warnings": "", "error": ""})
    pd.testing.assert_frame_equal(frame, written, check_dtype=False, rtol=1e-5)


def test_a_load_that_cannot_be_carried_is_not_lost_by_a_filter():
    plain = {"shape": {"diameter": 400}, "concrete": {"fc": 30}}
    frame = fibrecol.run({"column": plain, "analyses": {"capacity": {"loads": {"P": -100}}}})
    assert (frame.summary()["capacity.utilisation"] > 1).all()


def test_a_member_that_no_column_takes_is_warned_of(column):
    heading = "Member,Load,P [kN],Mx [kNm],My [kNm]"
    Path("forces.csv").write_text(f"{heading}\nC1,U1,2000,50,0\nC2,U1,900,9,0\n")
    design = {"code": "aci318-19", "loads_from": "forces.csv"}
    study = fibrecol.Study(
        {
            "column": column | {"wrap": None},
            "analyses": {"design": design},
            "cases": [{"name": "C1"}],
        }
    )
    with pytest.warns(fibrecol.ModelWarning, match="C2"):
        frame = study.run().summary()
    with pytest.warns(fibrecol.ModelWarning, match="C2"):
        study.run_to_folder("out")
    assert frame["design.pass"].all()
    assert not np.isinf(frame.select_dtypes("number")).any(axis=None)


def test_a_failed_case_gives_its_reason_and_no_number(swept):
    with pytest.warns(fibrecol.RunWarning):
        results = fibrecol.run(swept)
    assert [case.status for case in results] == ["ok"] * 2 + ["failed"] * 2 + ["ok"] * 2
    assert [case.index for case in results[4:]] == [4, 5]
    assert results[-1] == results[results[5].name]
    with pytest.raises(fibrecol.CaseError, match="cover"):
        _ = results[2].axial
    with pytest.raises(IndexError):
        results[6]


def test_a_large_study_keeps_curves_on_request(column):
    sweep = {"column.concrete.fc": {"from": 20, "to": 40, "count": 101}}
    study = fibrecol.Study({"column": column, "analyses": {"axial": {}}, "sweep": sweep})
    with pytest.raises(AttributeError, match="curves=True"):
        _ = study.run()[100].axial.curve
    axial = study.run(curves=True)[100].axial
    assert axial.curve.load_kN.max() == pytest.approx(axial.peak_load_kN)


@pytest.mark.filterwarnings("ignore::fibrecol.RunWarning")
def test_shards_merge_and_faults_are_typed(swept):
    study = fibrecol.Study(swept)
    for shard in (1, 2):
        study.run_to_folder(f"part{shard}", shard=f"{shard}/2")
    with pytest.raises(fibrecol.FolderError, match="missing shards: 2/2"):
        fibrecol.merge(["part1"], "whole")
    assert fibrecol.merge(Path().glob("part*"), "whole").totals.failed_count == 2
    assert fibrecol.Results.open("whole").to_json() == study.run(threads=1).to_json()
    with pytest.raises(fibrecol.OptionError, match="threads"):
        study.run(threads=-1)
    with pytest.raises(fibrecol.FolderError):
        fibrecol.Results.open("nowhere")


def test_other_threads_run_during_a_study(endless):
    """The helper can answer only if the run, which ends on that answer, has released the GIL."""
    started, answered = threading.Event(), threading.Event()
    helper = threading.Thread(target=lambda: started.wait() and answered.set())
    helper.start()

    def progress(done, total):
        if answered.is_set():
            raise TimeoutError
        started.set()

    interval = sys.getswitchinterval()
    # Python would otherwise hand the GIL over by itself, inside `progress`.
    sys.setswitchinterval(1000)
    try:
        with pytest.raises(TimeoutError):
            fibrecol.run(endless, progress=progress)
    finally:
        sys.setswitchinterval(interval)
        helper.join()


INTERRUPTED = """
import fibrecol, itertools
calls = itertools.count()
study = fibrecol.Study("s.json")
try:
    study.run_to_folder("out", progress=lambda *_: next(calls) or print(flush=True))
except KeyboardInterrupt:
    print("stopped")
"""


def test_ctrl_c_stops_a_run_and_leaves_it_to_resume(endless):
    Path("s.json").write_text(json.dumps(endless))
    child = subprocess.Popen(
        [sys.executable, "-c", INTERRUPTED],
        stdout=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    )
    try:
        child.stdout.readline()
        child.send_signal(signal.SIGINT)
        assert child.communicate(timeout=60)[0] == "stopped\n"
    finally:
        child.kill()
    assert Path("out/.fibrecol/work/results.json").exists()


@pytest.mark.filterwarnings("ignore:.*fork")
def test_a_forked_process_runs_a_study_and_sends_it_back(column):
    sweep = {"column.concrete.fc": {"from": 20, "to": 40, "count": 200}}
    study = {"column": column, "analyses": {"axial": {}}, "sweep": sweep}
    here = fibrecol.run(study)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        there = pool.apply_async(fibrecol.run, [study]).get(timeout=60)
    assert there.to_json() == here.to_json()


def test_run_takes_a_study_and_merge_takes_one_path(column, tmp_path):
    study = fibrecol.Study({"column": column, "analyses": {"axial": {}}})
    results = fibrecol.run(study)
    study.run_to_folder("shard", shard="1/1")
    fibrecol.merge(tmp_path / "shard", "whole")
    assert fibrecol.Results.open("whole")[-1] == results[0]
    for place in (1, -2):
        with pytest.raises(IndexError, match="places are 0 to 0"):
            results[place]
