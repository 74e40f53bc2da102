import math

import pytest

from tests.designs import STEEL, comparison, run
from torsion_core.presentation.verdict import verdict


def test_each_material_gets_its_own_smallest_shaft():
    result = run(comparison([STEEL, "Aluminum 6061-T6"], solve_for="size")).to_dict()
    diameters = [(16 * 1000 * 2 / (math.pi * allowed)) ** (1 / 3) for allowed in (460e6, 152e6)]
    assert [one["section"]["diameter"] for one in result["materials"]] == pytest.approx(diameters)


def test_the_lightest_that_passes_is_named_and_a_lighter_failure_is_not():
    result = run(comparison([STEEL, "Nylon", "Aluminum 7075-T6"]))
    assert verdict(result).reason.startswith("Aluminum 7075-T6 is the lightest that passes")


def test_no_green_when_nothing_passes():
    assert verdict(run(comparison(["Nylon", "Copper"], torque="5 kN·m"))).status == "fail"


def test_materials_of_one_name_stay_apart():
    own = {"name": "Mine", "shear_modulus": "80 GPa"}
    assert [one.name for one in run(comparison([own, own])).materials] == ["Mine", "Mine (2)"]
