"""Tell real corners from the vertices of a divided arc. Geometry alone decides, never the mesh."""

import math
from dataclasses import dataclass
from typing import NamedTuple

from torsion_core.sections.geometry import Edge
from torsion_core.sections.unit_shape import UnitShape, turn

_TANGENT = math.radians(0.1)
_ALWAYS_A_KINK = math.radians(5.001)
_ALWAYS_A_CORNER = math.radians(20.001)
_LONGEST_FACET = 0.2
_LONGEST_REACH = 0.05
_REACH_ALONG_AN_ARC = 0.1  # radians


class Kink(NamedTuple):
    """A slight turn in what stands for a smooth surface. The stress is averaged across it."""

    edge: int
    """The edge that starts here, within its ring."""
    behind: float
    ahead: float


@dataclass(frozen=True)
class Corners:
    sharp: tuple[complex, ...]
    clearance: float
    """How far from a sharp corner the stress is read: see SHARP_CORNER_RULE."""
    kinks: tuple[list[Kink], ...]
    """For each ring."""


def find_corners(shape: UnitShape) -> Corners:
    sharp: list[complex] = []
    kinks: list[list[Kink]] = []
    longest_reach = min(_LONGEST_REACH, 2 * shape.mean_thickness)
    for ring in shape.rings:
        turns = [turn(ring[index - 1], edge) for index, edge in enumerate(ring)]
        lengths = [edge.length for edge in ring]
        kinks.append([])
        for index, angle in enumerate(turns):
            if abs(angle) <= _TANGENT:
                continue
            if abs(angle) <= _ALWAYS_A_KINK or _divides_an_arc(index, turns, lengths):
                # The second shortest, so that one stray sliver does not set the scale.
                facet = sorted(lengths[(index + step) % len(ring)] for step in (-2, -1, 0, 1))[1]
                behind, ahead = (
                    min(_reach(edge, facet), longest_reach)
                    for edge in (ring[index - 1], ring[index])
                )
                kinks[-1].append(Kink(index, behind, ahead))
            elif angle < 0:
                sharp.append(ring[index].start)
    return Corners(tuple(sharp), min(0.005, shape.mean_thickness / 10), tuple(kinks))


def _divides_an_arc(index: int, turns: list[float], lengths: list[float]) -> bool:
    """A gentle turn, with a like one a short edge away."""
    neighbours = (
        (turns[index - 1], lengths[index - 1]),
        (turns[(index + 1) % len(turns)], lengths[index]),
    )
    return abs(turns[index]) <= _ALWAYS_A_CORNER and any(
        abs(other) <= _ALWAYS_A_CORNER and other / turns[index] > 0.2 and length <= _LONGEST_FACET
        for other, length in neighbours
    )


def _reach(edge: Edge, facet: float) -> float:
    """To the middle of a facet. Along a true arc much less, or its own peak would be blurred."""
    reach = min(max(edge.length, facet) / 2, facet)
    return min(reach, _REACH_ALONG_AN_ARC * edge.length / abs(edge.sweep)) if edge.sweep else reach
