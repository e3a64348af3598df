"""Runs exported scripts in OpenSees, which shares no code with our solver."""

import ast
import subprocess
from pathlib import Path

import numpy as np
import openseespy.opensees as ops
import pytest

import fibrecol

WRAP = {"layers": 4, "thickness": 0.33, "modulus": "230 GPa", "rupture_strain": 0.016}
SHEET = {"layers": 3, "thickness": 0.33, "modulus": "230 GPa"}
HELD_SHEET = {**SHEET, "past_limit": "hold"}
CIRCLE = {"shape": {"diameter": 600}, "bars": {"diameter": 25, "count": 9}}
BARE = {"ties": None, "wrap": None, "cover": None, "model": "parabola_rectangle"}
L_SHAPE = {
    **BARE,
    "shape": {"outline": [[0, 0], [600, 0], [600, 250], [250, 250], [250, 700], [0, 700]]},
    "bars": {"diameter": 25, "at": [[50, 50], [550, 50], [550, 200], [50, 650], [200, 650]]},
}
HOLLOW = {
    **BARE,
    "shape": {
        "outline": [[0, 0], [900, 0], [900, 700], [0, 700]],
        "holes": [[[150, 150], [600, 150], [600, 500], [150, 500]]],
    },
    "bars": {"diameter": 32, "at": [[70, 70], [830, 70], [830, 630], [70, 630]]},
}
KING = {"fy": 420, "fu": 620, "ultimate_strain": 0.09, "law": "king"}
JACKET = {
    "thickness": 100,
    "corner_radius": 30,
    "concrete": {"fc": 40},
    "cover": 30,
    "bars": {"diameter": 20, "along_width": 3, "along_depth": 3},
    "steel": {"fy": 500},
    "ties": {"diameter": 10, "spacing": 100, "fy": 420},
}
ELLIPSE = {"shape": {"ellipse": {"width": 570, "depth": 850}}, "concrete": {"fc": 30}}
CAGE = {
    "thickness": 6,
    "fy": 275,
    "batten_width": 80,
    "batten_spacing": 250,
    "angle": {"leg": 80, "thickness": 8},
}
NSM = {"diameter": 8, "modulus": "150 GPa", "rupture_strain": 0.015, "depth": 10}

# Changes to the wrapped column, and the axial load in kN.
COLUMNS = {
    "four zones": ({}, 2000),
    "no axial load": ({}, 0),
    "tension": ({}, -400),
    "ft": ({"concrete": {"fc": 25, "ft": True}}, 500),
    "tied only": ({"wrap": None}, 1000),
    "averaged": ({"model": {"name": "harajli", "distribution": "average"}}, 2000),
    "wall": ({"shape": {"width": 250, "depth": 1500, "corner_radius": 25}}, 2500),
    "strips": ({"wrap": {**WRAP, "strip_width": 100, "strip_gap": 80}}, 1500),
    "mander": ({"wrap": None, "model": "mander", "steel": KING}, 1200),
    "scott": ({"wrap": None, "model": "scott"}, 1200),
    "priestley": ({"model": "priestley", "steel": KING}, 1200),
    "circle": (CIRCLE, 2000),
    "lam_teng": ({**CIRCLE, "model": "lam_teng"}, 2000),
    "teng_2009": ({**CIRCLE, "model": "teng_2009"}, 2000),
    "spoelstra_monti": ({**CIRCLE, "model": "spoelstra_monti"}, 2000),
    "table": ({"model": {"name": "points", "all": [[0.002, 25], [0.01, 35]]}}, 2000),
    "no bars": ({"bars": None, "ties": None, "steel": None}, 2000),
    "L": (L_SHAPE, 1000),
    "hollow": (HOLLOW, 2000),
    "sheet on two faces": ({"longitudinal_frp": {**HELD_SHEET, "faces": ["-y", "+x"]}}, 1000),
    "sheet that drops": ({"longitudinal_frp": SHEET}, 1000),
    "sheet round a circle": ({**CIRCLE, "longitudinal_frp": HELD_SHEET}, 1000),
    "preload": ({"longitudinal_frp": HELD_SHEET, "preload": {"P": 3000}}, 3000),
    "jacket": ({"wrap": None, "jacket": JACKET, "preload": {"P": 2500}}, 4000),
    "wrapped jacket": ({"jacket": JACKET}, 4000),
    "reshaped": ({"jacket": ELLIPSE}, 3000),
    "cage": ({"wrap": None, "steel_jacket": CAGE}, 2000),
    "near-surface bars": ({"nsm": {**NSM, "along_width": 3, "along_depth": 1}}, 1000),
    "two grades": ({"wrap": None, "corner_steel": {"fy": 600}}, 1000),
    "ring": (
        {**CIRCLE, **BARE, "cover": 40, "shape": {"diameter": 900, "inner_diameter": 600}},
        2000,
    ),
}


def build(script, dimensions=3):
    """A zero-length element of the script's section, from node 1 to node 2."""
    ops.wipe()
    ops.model("basic", "-ndm", dimensions)
    names = {}
    exec(script, names)
    # Tags that are not 1 show that the script follows those it is given.
    free_tag = names["add_section"](7, 101, 1e12)
    ops.uniaxialMaterial("Elastic", free_tag, 1.0)
    for node in (1, 2):
        ops.node(node, *[0.0] * dimensions)
    ops.fix(1, *([1] * 6 if dimensions == 3 else [1] * 3))
    ops.fix(2, *([0, 1, 1, 1, 0, 0] if dimensions == 3 else [0, 1, 0]))
    ops.element("zeroLengthSection", 1, 1, 2, 7)
    ops.system("FullGeneral")
    ops.numberer("Plain")
    ops.constraints("Plain")
    ops.test("NormDispIncr", 1e-11, 200)
    ops.algorithm("Newton")
    ops.integrator("LoadControl", 0.1)
    ops.analysis("Static")


def load(tag, *forces):
    ops.timeSeries("Linear", tag)
    ops.pattern("Plain", tag, tag)
    ops.load(2, *map(float, forces))


def hold(*forces):
    load(1, *forces)
    assert ops.analyze(10) == 0
    ops.loadConst("-time", 0.0)


def bend_to(freedom, curvature):
    ops.integrator("DisplacementControl", 2, freedom, curvature - ops.nodeDisp(2, freedom))
    if ops.analyze(1) != 0:
        # Newton's method can cycle between the straight lines of a softening law.
        ops.algorithm("KrylovNewton")
        assert ops.analyze(1) == 0
        ops.algorithm("Newton")
    return ops.getLoadFactor(2)


def follow(script, curve, axial_load, angle):
    """OpenSees' moments at our curvatures about one axis, and how far off its other one is."""
    # The strain gives the curvature's whole size, with what the axial load alone causes.
    size = np.nan_to_num(curve.concrete_strain / curve.neutral_axis_depth_mm)
    turn = np.radians(np.nan_to_num(curve.neutral_axis_angle_deg))
    ours = {6: size * np.cos(turn), 5: size * np.sin(turn)}
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    driven, other = (6, 5) if abs(cos) > abs(sin) else (5, 6)
    build(script)
    hold(-1e3 * axial_load, 0, 0, 0, 0, 0)
    load(2, 0, 0, 0, 0, 1e6 * sin, 1e6 * cos)
    found = [(bend_to(driven, to), ops.nodeDisp(2, other)) for to in ours[driven][1:-1]]
    moments, sideways = np.transpose(found)
    return moments, np.abs(sideways - ours[other][1:-1]) / size.max()


def away_from_drops(curve):
    """A drop comes a little earlier or later, so it leaves out 2 % of the curvature either side."""
    curvature, moment = curve.curvature_per_m, curve.moment_kNm
    at_once = (np.diff(curvature) < 1e-5 * curvature[1:]) | (moment[1:] < 0.9 * moment[:-1])
    # Here half a percent of curvature, which the grid can cause, is a whole percent of moment.
    steep = -np.diff(moment) * curvature[1:] > 2 * np.diff(curvature) * np.abs(moment[1:])
    drops = curvature[1:][at_once | steep]
    return np.array([not np.any(np.abs(at - drops) < 0.02 * at) for at in curvature])


def varied(column, name):
    changes, axial_load = COLUMNS[name]
    return fibrecol.Column(**column).replace(**changes), axial_load


@pytest.mark.parametrize(
    ("name", "angle"),
    [(name, angle) for name in COLUMNS for angle in (0, 90)]
    + [("L", 180), ("L", 270), ("L", 30), ("four zones", 35), ("sheet on two faces", 180)],
)
def test_opensees_gives_our_curve_within_one_percent(column, name, angle):
    subject, axial_load = varied(column, name)
    curve = subject.moment_curvature(axial_loads=axial_load, angles=angle, steps=100).curve
    moments, sideways = follow(subject.to_opensees(), curve, axial_load, angle)
    compared = away_from_drops(curve)[1:-1]
    assert compared.sum() > 90
    np.testing.assert_allclose(moments[compared], curve.moment_kNm[1:-1][compared], rtol=0.01)
    assert sideways[compared].max() < 0.01


def test_a_sheet_bonded_under_a_moment_matches_from_that_moment_on(column):
    preload = {"P": 1500, "Mx": 350}
    subject = fibrecol.Column(**column, longitudinal_frp=HELD_SHEET, preload=preload)
    with pytest.warns(fibrecol.ModelWarning, match="Apply the preload first"):
        script = subject.to_opensees()
    curve = subject.moment_curvature(axial_loads=1500).curve
    moments, _ = follow(script, curve, 1500, 0)
    later = curve.moment_kNm[1:-1] >= 350
    np.testing.assert_allclose(moments[later], curve.moment_kNm[1:-1][later], rtol=0.002)


def test_a_jacket_cast_under_a_moment_matches(column):
    parts = {"wrap": None, "jacket": JACKET, "preload": {"P": 1500, "Mx": 250}}
    subject = fibrecol.Column(**column).replace(**parts)
    with pytest.warns(fibrecol.ModelWarning, match="Apply the preload first"):
        script = subject.to_opensees()
    curve = subject.moment_curvature(axial_loads=3000, steps=100).curve
    moments, _ = follow(script, curve, 3000, 0)
    # The moment passes through zero on the way to the preload's curvature.
    np.testing.assert_allclose(moments, curve.moment_kNm[1:-1], atol=0.002 * moments.max())


@pytest.mark.parametrize(
    ("units", "newton", "millimetre"),
    [("N-mm", 1, 1), ("N-m", 1, 1e-3), ("kN-m", 1e-3, 1e-3), ("kip-in", 1 / 4448.2216, 1 / 25.4)],
)
def test_a_plane_model_in_any_units(column, units, newton, millimetre):
    subject = fibrecol.Column(**column, longitudinal_frp={**HELD_SHEET, "faces": "-y"})
    curve = subject.moment_curvature(axial_loads=2000, steps=40).curve
    build(subject.to_opensees(units=units, cells="1x100"), dimensions=2)
    hold(-2e6 * newton, 0, 0)
    load(2, 0, 0, 1e6 * newton * millimetre)
    sizes = (curve.concrete_strain / curve.neutral_axis_depth_mm)[1:-1]
    moments = [bend_to(3, size / millimetre) for size in sizes]
    np.testing.assert_allclose(moments, curve.moment_kNm[1:-1], rtol=0.002)


@pytest.mark.parametrize("dimensions", [2, 3])
def test_moments_are_about_the_centroid_of_the_concrete(column, dimensions):
    """Concrete and bars are symmetric, so only the sheet, 300 mm below, couples N with Mz."""
    sheet = {"axial_stiffness": "500 MN", "faces": "-y"}
    build(fibrecol.Column(**column, longitudinal_frp=sheet).to_opensees(), dimensions)
    assert ops.eleResponse(1, "section", "stiffness")[1] == pytest.approx(500e6 * 300, rel=1e-4)


def test_an_unloaded_section_has_its_uncracked_stiffness(column):
    table = {"name": "points", "all": [[0.001, 25], [0.004, 25]]}
    subject = fibrecol.Column(**column | {"model": table})
    section = subject.axial().case.section
    build(subject.to_opensees())
    stiffness = ops.eleResponse(1, "section", "stiffness")[0]
    steel = section.steel_area_mm2
    assert stiffness == pytest.approx(25e3 * (section.gross_area_mm2 - steel) + 2e5 * steel)


def force_at(script, strain):
    build(script, dimensions=2)
    materials = {}
    for command, *arguments in commands_of(script):
        if command == "fiber":
            materials[arguments[3]] = materials.get(arguments[3], 0) + arguments[2]
    force = 0
    for tag, area in materials.items():
        ops.testUniaxialMaterial(tag)
        ops.setStrain(-strain)
        force -= area * ops.getStress()
    return force / 1e3


def test_strength_is_lost_at_rupture_and_at_fracture(column):
    subject = fibrecol.Column(**column | {"steel": {"fy": 420, "ultimate_strain": 0.05}})
    axial, script = subject.axial(), subject.to_opensees()
    bars = 0.42 * axial.case.section.steel_area_mm2
    assert force_at(script, 0.9999 * axial.end_strain) == pytest.approx(axial.end_load_kN, rel=1e-3)
    # The core is lost at once, and the cover over the strain that it takes to spall.
    assert force_at(script, 1.0001 * axial.end_strain) < 0.5 * axial.end_load_kN
    assert force_at(script, axial.end_strain + 0.0025) == pytest.approx(bars)
    assert force_at(script, -0.0499) == pytest.approx(-bars)
    assert force_at(script, -0.0501) == pytest.approx(0, abs=1e-3)


def commands_of(script):
    """What a Python script asks of OpenSees, with no other statement run."""
    commands = []

    class Recorder:
        def __getattr__(self, name):
            return lambda *arguments: commands.append([name, *arguments])

    imported, defined = ast.parse(script).body
    assert ast.unparse(imported) == "import openseespy.opensees as ops"
    names = {"ops": Recorder()}
    exec(ast.unparse(defined), names)
    commands.append(["next", names["add_section"](7, 101, 1e12)])
    return commands


STUBS = """
proc uniaxialMaterial args { puts "uniaxialMaterial [join $args]" }
proc fiber args { puts "fiber [join $args]" }
proc section args {
    puts "section [join [lrange $args 0 end-1]]"
    uplevel 1 [lindex $args end]
}
source section.tcl
puts "next [add_section 7 101 1e12]"
"""


def commands_of_tcl(script):
    Path("section.tcl").write_text(script, encoding="utf-8")
    Path("stubs.tcl").write_text(STUBS)
    printed = subprocess.run(["tclsh", "stubs.tcl"], capture_output=True, text=True, check=True)

    def value(word):
        try:
            return float(word)
        except ValueError:
            return word

    return [[value(word) for word in line.split()] for line in printed.stdout.splitlines()]


@pytest.mark.parametrize("name", ["four zones", "mander", "L", "preload"])
def test_tcl_gives_the_same_commands(column, name):
    subject, _ = varied(column, name)
    expected = commands_of(subject.to_opensees())
    assert len(expected) > 500
    assert commands_of_tcl(subject.to_opensees(language="tcl")) == expected


@pytest.mark.parametrize(
    "text",
    ["a\nputs b\nprint(1)", "coding: utf-7", "a\r} {[b] $c", "a\\", "\x1a\x00\u2028", "\\" * 300],
)
def test_a_title_or_a_name_stays_text(column, text):
    study = {"column": column, "analyses": {"axial": {}}}
    plain = commands_of(fibrecol.Study(study).to_opensees(cells=2))
    named = fibrecol.Study({**study, "title": text, "cases": [{"name": text}]})
    script = named.to_opensees(cells=2)
    assert commands_of(script.encode()) == plain
    assert commands_of_tcl(named.to_opensees(cells=2, language="tcl")) == plain


@pytest.mark.parametrize("cells", [1, 7, "3x50", 90])
@pytest.mark.parametrize("name", ["four zones", "wall", "circle", "mander", "L", "hollow"])
def test_any_grid_keeps_the_areas_and_the_centroid(column, name, cells):
    subject, _ = varied(column, name)
    section = subject.axial().case.section
    commands = commands_of(subject.to_opensees(cells=cells))
    y, z, area, tag = np.transpose([command[1:] for command in commands if command[0] == "fiber"])
    assert area.sum() == pytest.approx(section.gross_area_mm2, rel=1e-7)
    assert [area @ y / area.sum(), area @ z / area.sum()] == pytest.approx([0, 0], abs=1e-4)
    assert area[area < 0].sum() == pytest.approx(-section.steel_area_mm2)
    if name in ("four zones", "wall", "circle"):
        found = [area[(tag == zone) & (area > 0)].sum() for zone in np.unique(tag)[:-1]]
        zones = [zone for zone in section.zone_areas_mm2.values() if zone > 0]
        assert found == pytest.approx(zones, abs=1e-4 * section.gross_area_mm2)


def test_more_fibres_than_opensees_holds_are_refused(column):
    with pytest.raises(fibrecol.OptionError, match="wrong forces"):
        fibrecol.Column(**column).to_opensees(cells=110)


def test_a_stress_block_is_refused(column):
    with pytest.raises(fibrecol.StudyError, match="(?s)no stiffness.*stress_block"):
        fibrecol.Column(**column, model="stress_block").to_opensees()


def push(script, axial_load, curvatures):
    """The moments along a path of curvatures, in a plane model."""
    build(script, dimensions=2)
    hold(-1e3 * axial_load, 0, 0)
    load(2, 0, 0, 1e6)
    return np.array([bend_to(3, curvature) for curvature in curvatures])


@pytest.mark.parametrize(
    "name",
    [
        "four zones",
        "no axial load",
        "tied only",
        "mander",
        "priestley",
        "lam_teng",
        "table",
        "sheet that drops",
        "preload",
    ],
)
def test_cyclic_laws_reach_our_peak_and_dissipate(column, name):
    subject, axial_load = varied(column, name)
    ours = subject.moment_curvature(axial_loads=axial_load, steps=100)
    script = subject.to_opensees(cells="1x60", cyclic=True)
    last = ours.peak.curvature_per_m / 1e3
    moments = push(script, axial_load, np.linspace(0, 0.995 * last, 150)[1:])
    assert moments.max() == pytest.approx(ours.peak.moment_kNm, rel=0.03)

    reach = 2.5 * ours.first_yield.curvature_per_m / 1e3
    path = np.interp(np.arange(1, 201), [0, 40, 120, 200], [0, reach, -reach, reach])

    def damping(script):
        """Of the closed loop, as a share of the critical."""
        loop = push(script, axial_load, path)[39:]
        energy = np.sum((loop[1:] + loop[:-1]) / 2 * np.diff(path[39:]))
        return energy / (2 * np.pi * loop.max() * reach)

    assert 0.05 < damping(script) < 0.45
    assert abs(damping(subject.to_opensees(cells="1x60"))) < 0.005


def test_cyclic_laws_are_the_same_in_other_units_and_in_tcl(column):
    subject = fibrecol.Column(**column, longitudinal_frp=SHEET)
    path = np.interp(np.arange(1, 61), [0, 20, 60], [0, 1.5e-5, -1.5e-5])
    script = subject.to_opensees(cells="1x40", cyclic=True)
    expected = push(script, 1000, path)
    build(subject.to_opensees(cells="1x40", cyclic=True, units="kN-m"), dimensions=2)
    hold(-1000, 0, 0)
    load(2, 0, 0, 1)
    moments = [bend_to(3, 1e3 * curvature) for curvature in path]
    np.testing.assert_allclose(moments, expected, atol=0.5)
    tcl = subject.to_opensees(cells="1x40", cyclic=True, language="tcl")
    assert commands_of_tcl(tcl) == commands_of(script)
