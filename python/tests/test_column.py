import base64
import json
import math
import pickle
import re
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pandas as pd
import pytest

import fibrecol

REQUESTS = {
    "axial": {"steps": 50},
    "moment_curvature": {"axial_loads": [0, 2000], "angles": [0, 90]},
    "interaction": {"angles": 30, "points": 10},
    "capacity": {"loads": [{"name": "wind", "P": 2500, "Mx": 300}]},
    "state": {"loads": [{"name": "wind", "P": 2500, "Mx": 300}]},
    "ductility": {"length": "4 m", "axial_load": 2000},
    "member": {"length": 9000, "eccentricity": 60},
    "design": {"code": "aci318-19", "exposure": "interior", "loads": [{"P": 3500, "Mx": 150}]},
    "seismic": {"code": "aci440-17", "axial_load": 2000, "length": 2000, "rotation": 0.02},
    "strength": {"formulas": ["richart"]},
}


def images(result):
    found = re.findall('src="data:image/svg\\+xml;base64,(.*?)"', result._repr_html_())
    return [base64.b64decode(data).decode() for data in found]


def test_every_analysis_has_a_method_and_a_test():
    schema = json.loads(subprocess.check_output([sys.executable, "-m", "fibrecol", "schema"]))
    assert set(schema["definitions"]["analyses"]["properties"]) == {"<<", *REQUESTS}


@pytest.mark.parametrize("analysis", REQUESTS)
def test_a_method_gives_what_a_study_gives_and_shows_a_plot(column, analysis):
    column["wrap"]["fibre"] = "carbon"
    result = getattr(fibrecol.Column(**column), analysis)(**REQUESTS[analysis])
    case = fibrecol.run({"column": column, "analyses": {analysis: REQUESTS[analysis]}})[0]
    assert result == case[analysis]
    assert pickle.loads(pickle.dumps(result)) == result
    [svg] = images(result)
    assert ElementTree.fromstring(svg).tag.endswith("svg")
    [shown] = [plot for plot in result.plots.values() if plot.svg == svg]
    assert not shown.name.startswith(("section", "stress-strain", "steel"))


def test_plain_concrete_follows_its_parabola_in_either_units():
    plain = {"shape": {"diameter": 20}, "concrete": {"fc": 5}, "model": "parabola_rectangle"}
    curve = fibrecol.Column(units="US", **plain).axial().curve
    share = np.minimum(curve.strain / 0.002, 1)
    kips = 5 * math.pi * 10**2 * (2 * share - share**2)
    assert curve.load_kN.dtype == np.float64
    np.testing.assert_allclose(curve.load_kN, 4.4482216 * kips, rtol=1e-6)


def test_a_point_with_no_value_is_nan_and_an_empty_curve_is_an_array(column):
    subject = fibrecol.Column(**column)
    moments = subject.interaction(axial_loads=[0, 50_000]).curve.moment_kNm
    assert np.isnan(moments).tolist() == [False, True]
    overloaded = subject.moment_curvature(axial_loads=50_000)
    assert (overloaded.end, overloaded.curve.moment_kNm.shape) == ("axial_overload", (0,))


def test_one_of_several_results_must_be_chosen(column):
    curves = fibrecol.Column(**column).moment_curvature(axial_loads=[0, 2000])
    assert [curve.axial_load_kN for curve in curves] == [0, 2000]
    with pytest.raises(AttributeError, match="there are 2 results"):
        _ = curves.peak_moment_kNm


def test_a_warning_points_at_the_callers_line(column):
    column["shape"]["corner_radius"] = 5
    with pytest.warns(fibrecol.ModelWarning) as caught:
        axial = fibrecol.Column(**column).axial()
    assert {warning.filename for warning in caught} == {__file__}
    assert any("[sharp_corners]" in str(warning.message) for warning in caught)
    assert "sharp_corners" in [warning.code for warning in axial.warnings]


def test_a_column_does_not_change_with_the_dict_that_made_it(column):
    wrapped = fibrecol.Column(**column)
    before = wrapped.axial().peak_load_kN
    column["concrete"]["fc"] = 50
    assert wrapped.replace(wrap=None).axial().peak_load_kN < wrapped.axial().peak_load_kN == before


def test_a_misspelt_key_is_refused(column):
    with pytest.raises(fibrecol.StudyError, match="did you mean `axial_loads`"):
        fibrecol.Column(**column).moment_curvature(axial_load=2000)
    with pytest.raises(fibrecol.StudyError, match="did you mean `wrap`"):
        fibrecol.Column(**column, warp={})


def test_a_name_stays_text_in_a_notebook(column):
    cases = [{"name": '"><script>x</script>'}, {"name": "b"}]
    results = fibrecol.run({"column": column, "analyses": {"axial": {}}, "cases": cases})
    for shown in (results, results[0]):
        assert images(shown)
        assert "<script" not in shown._repr_html_()


def test_loads_may_be_a_frame(column):
    loads = [{"name": "wind", "P": 2500, "Mx": 300.5}, {"name": "uplift", "P": -300, "Mx": 150}]
    pier, frame = fibrecol.Column(**column), pd.DataFrame(loads)
    assert pier.capacity(frame) == pier.capacity(loads)
    with pytest.raises(fibrecol.StudyError, match="`NaN` is not a number"):
        pier.capacity(frame.assign(My=[10, None]))
    with pytest.raises(fibrecol.StudyError, match="same name"):
        pier.capacity(frame.rename(columns={"Mx": "P"}))


def test_a_result_keeps_the_warnings_about_its_force_table(column, tmp_path):
    table = tmp_path / "forces.csv"
    table.write_text("Member,Load,P [kN],Mx [kNm],My [kNm]\nC1,U,900,50,0\nC2,U,9000,50,0\n")
    pier = fibrecol.Column(**column).replace(wrap=None)
    with pytest.warns(fibrecol.ModelWarning, match="C2"):
        design = pier.design("aci318-19", loads_from={"file": table, "members": "C1"})
    assert "unused_members" in [found.code for found in design.warnings]


def test_a_design_prints_its_verdict_with_what_it_lacks_and_leaves_out(column):
    pier = fibrecol.Column(**column).replace(wrap=None)
    design = pier.design("aci318-19", loads=[{"P": 900}], height="2 m", k=1.3)
    assert (design.verdict, design["pass"]) == ("incomplete", None)
    assert [lack.code for lack in design.to_supply] == ["sway"]
    assert "Fire and impact." in design.not_checked
    for words in ("INCOMPLETE", "sway moments", "Fire and impact."):
        assert words in " ".join(repr(design).split())
