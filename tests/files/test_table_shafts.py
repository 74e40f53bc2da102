"""Loads, positions, keyways, discs and elastic constants, against closed forms."""

import math

import pytest

import torsion_core
from tests.files.table_files import read, refusal, shaft, unread


@pytest.fixture
def result(tmp_path):
    def analyze(text, **answers):
        (tmp_path / "shaft.csv").write_text(text, "utf-8")
        return torsion_core.analyze(torsion_core.load(tmp_path / "shaft.csv", **answers)).to_dict()

    return analyze


def two_steps(heading, first=2000, second=-1500):
    return f"L (mm),D (mm),Material,{heading}\n500,25,4140,{first}\n300,40,4140,{second}"


def torques(result):
    return [segment["max_torque"] for segment in result["segments"]]


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        *((words, [2000, 1500]) for words in ("Torque in segment", "Internal torque")),
        *((words, [2000, 1500]) for words in ("Schnittmoment", "Couple transmis")),
        *((words, [500, 1500]) for words in ("Torque at end", "Applied torque", "Load")),
    ],
)
def test_a_heading_says_whether_a_torque_is_carried_or_applied(result, heading, expected):
    found = result(two_steps(f"{heading} (Nm)"))
    assert torques(found) == pytest.approx(expected)
    assert not any("--column" in note for note in found["notes"])


def test_a_torque_that_does_not_say_is_applied_and_a_note_names_the_option(result):
    found = result(two_steps("T (Nm)"))
    assert torques(found) == pytest.approx([500, 1500])
    assert any('--column "T (Nm)=carried torque"' in note for note in found["notes"])
    carried = result(two_steps("T (Nm)"), columns={"T (Nm)": "carried torque"})
    assert torques(carried) == pytest.approx([2000, 1500])


def test_a_gap_among_carried_torques_may_mean_zero_or_the_same_again():
    assert unread(two_steps("Carried torque (Nm)", second="")) == ["Carried torque (Nm)"]
    assert unread(two_steps("Carried torque (Nm)", second="-")) == []


def test_applied_torques_win_over_carried_ones_beside_them(result):
    text = two_steps("Torque at end (Nm),Internal torque (Nm)", "100,300", "200,200")
    assert torques(result(text)) == pytest.approx([300, 200])
    assert unread(text) == ["Internal torque (Nm)"]


@pytest.mark.parametrize(("heading", "first"), [("Power", 150), ("Transmitted power", 100)])
def test_power_and_speed(result, heading, first):
    found = result(two_steps(f"{heading} (kW),Speed (rpm)", "100,1450", "50,"))
    assert torques(found) == pytest.approx([9549.297 * power / 1450 for power in (first, 50)])


@pytest.mark.parametrize(("power", "doubted"), [(10, []), (20, ["HP"])])
def test_a_power_beside_its_torque_is_checked_and_not_added(power, doubted):
    text = two_steps("HP,RPM,Torque (lb·in)", ",,", f"{power},1750,360")
    assert read(text).document["loads"] == [{"at": "800 mm", "torque": "360 lb·in"}]
    assert unread(text) == doubted


@pytest.mark.parametrize(
    ("headings", "carried"),
    [
        ("Torque at start (Nm),Power at end (kW)", [0, 1000]),
        ("Torque at end (Nm),Power at start (kW)", [0, 1000]),
        ("Torque at start (Nm),Power (kW)", [1000, 0]),
    ],
)
def test_a_power_at_the_other_end_from_a_torque_is_a_second_load(result, headings, carried):
    text = two_steps(f"{headings},Speed (rad/s)", ",,", "1000,-100,100")
    assert torques(result(text)) == pytest.approx(carried)


@pytest.mark.parametrize(
    "text",
    [
        "From (mm),To (mm),D (mm),G (GPa)\n0,80,40,80\n80,330.1,50,80",
        "von [m],bis [cm],D (mm),G (GPa)\n-1,-92,40,80\n-0.92,-66.99,50,80",
        "End position (mm),D (mm),G (GPa)\n80,40,80\n330.1,50,80",
        "x start (mm),L (mm),D (mm),G (GPa)\n0,80,40,80\n80,250.1,50,80",
        "From,To,L (mm),D (mm),G (GPa)\n1,2,80,40,80\n2,3,250.1,50,80",
    ],
)
def test_positions(text):
    assert (shaft(text), unread(text)) == ([(80, 40, 0, 80), (250.1, 50, 0, 80)], [])


@pytest.mark.parametrize(("row", "words"), [("60,200", "follow on"), ("80,70", "negative")])
def test_positions_that_do_not_follow_on(row, words):
    refusal(f"From (mm),To (mm),D (mm),G (GPa)\n0,80,40,80\n{row},50,80", f"Row 3.*{words}")


def test_keyway_columns_need_no_shape():
    text = two_steps("Keyway width (mm),Keyway depth (mm),Corner radius (mm)", "0,0,", "12,5,0.4")
    plain, keyed = (segment["section"] for segment in read(text).document["segments"])
    assert plain["shape"] == "solid"
    assert list(keyed.values()) == ["keyed", "40 mm", "12 mm", "5 mm", "0.4 mm"]


def test_a_keyway_with_no_radius_or_in_a_tube_is_not_green(result):
    assert (
        result(two_steps("Nutbreite (mm),Nuttiefe (mm),T (Nm)", ",,", "12,5,9"))["status"] == "warn"
    )
    text = two_steps("Bore (mm),Key width (mm),Key depth (mm)", ",,", "20,12,5")
    assert unread(text) == ["Key width (mm)", "Key depth (mm)"]


@pytest.mark.parametrize(
    ("heading", "entry"), [("J (kg·m²)", 1), ("Disc inertia (kg m2)", 1), ("GD² (kgf·m²)", 4)]
)
def test_an_inertia_is_a_disc_at_the_right_end(result, heading, entry):
    found = result(f"L (m),D (mm),G (GPa),Density (kg/m³),{heading}\n1,50,80,0,{entry}")
    stiffness = 80e9 * math.pi * 0.05**4 / 32
    assert found["frequencies"][0] == pytest.approx(math.sqrt(stiffness) / (2 * math.pi))


def test_a_grade_with_no_condition_still_says_what_was_assumed(result):
    found = result("L (mm),D (mm),Werkstoff,T (Nm)\n80,40,42CrMo4,100")
    assert any("taken for “42CrMo4”" in note for note in found["notes"])


def test_an_unread_column_is_amber_in_the_saved_design_too():
    document = read(two_steps("Spessore (mm),T (Nm)", "2,", "2,10")).document
    saved = torsion_core.load(document).to_dict()
    assert torsion_core.analyze(torsion_core.load(saved)).status == "warn"
    assert torsion_core.analyze(torsion_core.load(saved | {"unread_columns": []})).status != "warn"


def test_youngs_modulus_with_poissons_ratio():
    assert shaft("L (mm),D (mm),E (GPa),ν\n250,50,208,0.3") == [(250, 50, 0, 80)]
    assert "E (GPa)" in unread("L (mm),D (mm),G (GPa),E (GPa),ν\n250,50,80,70,0.3")
