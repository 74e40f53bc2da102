"""The stress concentration of a shoulder fillet in torsion.

A body of revolution obeys ∇·(r³∇ψ) = 0 in the (z, r) half-plane, where ψ is the rotation, and its
shear stress is G·r·|∇ψ|.
"""

import math
from functools import lru_cache

from torsion_core.sections.base import ShapeError, require
from torsion_core.turns import IMPORTING, SOLVING

# All in diameters of the smaller segment.
_SMALLEST_RADIUS = 2e-5
_SMALLEST_PRACTICAL_RADIUS = 1e-3
_LARGEST_PRACTICAL_RADIUS = 1.0
# Beyond these Kts changes by less than 0.01 %.
_LARGEST_RADIUS = 2000.0
_LARGEST_DIAMETER = 12.0
_RADIUS_WITHIN = 1.02
_MAX_SEARCH_STEPS = 12


def shoulder_factor(
    large_diameter: float,
    small_diameter: float,
    radius: float,
    large_bore: float = 0.0,
    small_bore: float = 0.0,
) -> float:
    """Kts: the fillet's peak stress over the nominal stress of the smaller segment.

    Where the bores differ they step in the plane of the shoulder. That corner is not counted.
    """
    require(
        large_diameter > small_diameter > small_bore >= 0,
        "fillet",
        "needs a step between two diameters. Remove it, or change a diameter.",
    )
    require(
        0 <= large_bore < small_diameter * (1 - 1e-9),
        "fillet",
        "cannot be solved, because the smaller segment, {}, fits inside the bore of the larger, "
        "{}. Reduce that bore or remove the fillet.",
        small_diameter,
        large_bore,
    )
    require(
        radius >= _SMALLEST_RADIUS * small_diameter * (1 - 1e-9),
        "fillet",
        "is as good as a sharp corner, where the stress has no limit. Enter at least {}.",
        _SMALLEST_RADIUS * small_diameter,
    )
    ratios = (
        min(large_diameter / small_diameter, _LARGEST_DIAMETER),
        min(radius / small_diameter, _LARGEST_RADIUS),
        large_bore / small_diameter,
        small_bore / small_diameter,
    )
    factor = _factor_by_ratio(*(round(ratio, 12) for ratio in ratios))
    if factor is None:
        raise ShapeError(
            "fillet",
            "cannot be solved accurately: the radius, the step or a wall is too small beside the "
            "rest. Enlarge it or remove the fillet.",
        )
    return factor


def peterson_factor(large_diameter: float, small_diameter: float, radius: float) -> float | None:
    """Peterson's fit for a solid shaft, which holds for a step of 0.25 to 4 fillet radii."""
    step = (large_diameter - small_diameter) / 2
    if not (radius > 0 and 0.25 <= round(step / radius, 9) <= 4):
        return None
    x, y = step / radius, 2 * step / large_diameter
    rows = (
        (0.905, 0.783, -0.075),
        (-0.437, -1.969, 0.553),
        (1.557, 1.073, -0.578),
        (-1.061, 0.171, 0.086),
    )
    return sum((a + b * math.sqrt(x) + c * x) * y**power for power, (a, b, c) in enumerate(rows))


def smallest_radius(
    large_diameter: float,
    small_diameter: float,
    allowed_factor: float,
    large_bore: float = 0.0,
    small_bore: float = 0.0,
) -> float | None:
    """A radius whose Kts is within `allowed_factor`, at most 2 % above the least that is.

    Radii from a thousandth of the smaller diameter up to that diameter count as practical.
    """

    def excess(radius: float) -> float:
        """Kts − 1 is nearly a power of the radius, so this is nearly linear in its logarithm."""
        factor = shoulder_factor(large_diameter, small_diameter, radius, large_bore, small_bore)
        return math.log(max(factor - 1, 1e-12)) - math.log(allowed_factor - 1)

    fails = _SMALLEST_PRACTICAL_RADIUS * small_diameter
    passes = _LARGEST_PRACTICAL_RADIUS * small_diameter
    if allowed_factor <= 1 or (under := excess(passes)) > 0:
        return None
    if (over := excess(fails)) <= 0:
        return fails
    margin = math.sqrt(_RADIUS_WITHIN)
    tried = [(fails, over), (passes, under)]
    while passes > fails * _RADIUS_WITHIN:
        (older, older_excess), (newer, newer_excess) = tried[-2:]
        guess = math.sqrt(fails * passes)
        if older_excess != newer_excess and len(tried) < _MAX_SEARCH_STEPS:
            steps = newer_excess / (older_excess - newer_excess)
            secant = math.log(newer) + steps * math.log(newer / older)
            if math.log(fails) <= secant <= math.log(passes):
                # Kept off the ends, so that a good guess closes the bracket from its far side.
                guess = min(max(math.exp(secant), fails * margin), passes / margin)
        tried.append((guess, excess(guess)))
        fails, passes = (guess, passes) if tried[-1][1] > 0 else (fails, guess)
    return passes


@lru_cache(maxsize=4096)
def _factor_by_ratio(
    large: float, radius: float, large_bore: float, small_bore: float
) -> float | None:
    with IMPORTING:
        from torsion_core.fem.mesh import MeshError  # these load SciPy
        from torsion_core.fem.shoulder import solve_shoulder

    try:
        with SOLVING:
            return solve_shoulder(large / 2, 0.5, radius, large_bore / 2, small_bore / 2)
    except MeshError:
        return None
