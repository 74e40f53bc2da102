"""Kts against another program, exact limits and Peterson's fit."""

import math
import random

import pytest

from torsion_core.analysis.shoulder_factor import (
    _factor_by_ratio,
    peterson_factor,
    shoulder_factor,
    smallest_radius,
)
from torsion_core.fem import shoulder
from torsion_core.sections.base import ShapeError


@pytest.mark.parametrize(
    ("dimensions", "kts"),
    [((60, 50, 2), 1.607), ((75, 50, 5), 1.38), ((100, 50, 1), 2.134), ((60, 50, 10), 1.204),
     ((60, 50, 2, 30, 30), 1.557)],
)  # fmt: skip
def test_against_scikit_fem(dimensions, kts):
    assert shoulder_factor(*dimensions) == pytest.approx(kts, rel=0.01)


@pytest.mark.parametrize(("step", "radius"), [(0.002, 2), (0.002, 10)])
def test_a_tiny_step_under_a_large_fillet(step, radius):
    """To first order, Kts − 1 is the Hilbert transform of the surface's slope."""
    shape = max(1 + k / 1000 * math.log(1000 / k - 1) for k in range(1, 1000))
    rise = shape / math.pi * math.sqrt(2 * step / radius)
    assert shoulder_factor(50 + 2 * step, 50, radius) - 1 == pytest.approx(rise, rel=0.05)


def test_a_tiny_fillet_grows_as_its_inverse_cube_root():
    ratio = shoulder_factor(75, 50, 0.002) / shoulder_factor(75, 50, 0.016)
    assert ratio == pytest.approx(2, rel=0.01)


@pytest.mark.parametrize("excess", [-2e-3, -1e-9, 1e-9, 2e-3])
def test_no_jump_where_the_fillet_outgrows_the_step(excess):
    at_the_step = shoulder_factor(60, 50, 5)
    assert shoulder_factor(60, 50, 5 * (1 + excess)) == pytest.approx(at_the_step, rel=0.002)


def test_a_narrow_bore_changes_nothing():
    solid = shoulder_factor(60, 50, 2)
    assert shoulder_factor(60, 50, 2, 2, 0) == pytest.approx(solid, rel=0.002)
    assert shoulder_factor(60, 50, 2, 0, 2) == pytest.approx(solid, rel=0.002)


def test_a_slight_step_to_a_thin_tube_settles():
    assert shoulder_factor(1.0004, 1, 1.2831, 0.93768, 0) >= 1


@pytest.mark.parametrize("seed", range(12))
def test_a_larger_fillet_never_raises_the_stress(seed):
    rng = random.Random(seed)
    large, bore = 1 + 10 ** rng.uniform(-4, 1), rng.choice([0, rng.uniform(0, 0.99)])
    factors = [shoulder_factor(large, 1, r, bore, bore) for r in (2e-5, 1e-3, 0.05, 1, 1e6)]
    assert factors == sorted(factors, reverse=True)
    assert factors[-1] == pytest.approx(1, abs=0.01)


def test_petersons_fit_inside_its_range_only():
    assert peterson_factor(60, 50, 5) == pytest.approx(1.613 - 1.853 / 6 + 2.052 / 36 - 0.804 / 216)
    assert peterson_factor(60, 50, 2) == pytest.approx(1.607, rel=0.03)
    assert [peterson_factor(60, 50, radius) for radius in (0, 1.2, 21)] == [None] * 3


@pytest.mark.parametrize(
    ("dimensions", "words"),
    [((50, 50, 2), "needs a step"), ((80, 50, 2, 55, 0), "fits inside"), ((60, 50, 1e-4), "sharp")],
)
def test_refusals(dimensions, words):
    with pytest.raises(ShapeError, match=words):
        shoulder_factor(*dimensions)


def test_the_smallest_radius_passes_and_only_just():
    radius = smallest_radius(60, 50, 1.607)
    assert radius == pytest.approx(2, rel=0.04)
    assert shoulder_factor(60, 50, radius) <= 1.607 < shoulder_factor(60, 50, radius / 1.021)


@pytest.mark.parametrize(("allowed", "radius"), [(0.9, None), (1.001, None), (50, 0.05)])
def test_the_smallest_radius_stays_practical(allowed, radius):
    assert smallest_radius(60, 50, allowed) == radius


def test_a_thousand_fillets_are_solved_once_at_any_scale(monkeypatch):
    solves = []
    monkeypatch.setattr(shoulder, "solve_shoulder", lambda *sizes: solves.append(sizes) or 1.5)
    try:
        for scale in 1, 1e-3, 25.4:
            for index in range(1000):
                shoulder_factor(61 * scale, 50 * scale, (1 + index / 100) * scale)
    finally:
        _factor_by_ratio.cache_clear()
    assert len(solves) == 1000
