"""Gears and pulleys, which have no mass or inertia until a disc is put there."""

import math
from collections.abc import Iterable, Sequence

from torsion_core.design.mounted import Disc, DistributedLoad, PointLoad
from torsion_core.design.stepped import SteppedDesign

_WIDTH_IN_DIAMETERS, _STEEL_DENSITY = 0.2, 7850.0
"""Of the solid disc that stands in for a wheel. Most real ones are lighter."""


def bare_wheels(
    loads: Iterable[PointLoad | DistributedLoad], discs: Sequence[Disc]
) -> list[PointLoad]:
    """The gears and pulleys that have none of these discs within their width."""
    return [
        load
        for load in loads
        if isinstance(load, PointLoad)
        and (diameter := load.wheel_diameter)
        and all(abs(disc.at - load.at) > _WIDTH_IN_DIAMETERS * diameter / 2 for disc in discs)
    ]


def wheels_without_inertia(design: SteppedDesign) -> list[PointLoad]:
    return bare_wheels(design.loads, [one for one in design.discs if one.inertia])


def stand_in_mass(wheel: PointLoad) -> float:
    return _STEEL_DENSITY * math.pi / 4 * _WIDTH_IN_DIAMETERS * (wheel.wheel_diameter or 0.0) ** 3
