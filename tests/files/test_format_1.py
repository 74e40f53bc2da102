"""The files and links in format_1 are frozen. Every later version must open them whole."""

import json
import math
from pathlib import Path

import pytest

import torsion_core as tc
from torsion_core.files.link import PAGE_PATHS, expand_token

FROZEN = Path(__file__).with_name("format_1")


# The brass bar of the comparison carries 63.5 MPa of an allowable 110.
@pytest.mark.parametrize(
    ("kind", "status"), [("single", "pass"), ("stepped", "pass"), ("comparison", "warn")]
)
def test_a_frozen_file_and_its_link_open_whole(kind, status):
    path = FROZEN / f"{kind}.json"
    document = json.loads(path.read_text(encoding="utf-8"))
    address, token = path.with_suffix(".link").read_text().strip().split("?d=")
    assert address.endswith(f"/{PAGE_PATHS[kind]}")
    assert tc.load(path).to_dict() == tc.load(expand_token(token)).to_dict() == document
    assert tc.analyze(tc.load(path)).status == status


def test_the_frozen_single_shaft_keeps_its_meaning():
    torque = 140 * 745.69987158 / (160 * math.tau / 60)
    constant = torque * 3.048 / (80e9 * math.radians(1))
    diameter = (32 * constant / (math.pi * (1 - 0.75**4))) ** 0.25
    assert tc.analyze(tc.load(FROZEN / "single.json")).section.size == pytest.approx(diameter)


COMMON = {"status", "checks", "notes"}


@pytest.mark.parametrize(
    ("kind", "keys"),
    [
        (
            "single",
            "section length shear_modulus torque power area torsion_constant rigidity stiffness "
            "twist twist_rate max_shear safety_factor mass governed_by",
        ),
        (
            "stepped",
            "stiffness twist max_twist max_shear safety_factor mass reactions segments shoulders "
            "frequencies",
        ),
        ("comparison", "materials"),
    ],
)
def test_released_result_keys_stay(kind, keys):
    assert tc.analyze(tc.load(FROZEN / f"{kind}.json")).to_dict().keys() >= COMMON | {*keys.split()}
