"""The outline of a section: rings of straight edges and circular arcs."""

import math
from dataclasses import dataclass

Point = tuple[float, float]
Vertex = tuple[float, float, float]
"""x, y and the bulge of the edge that starts here: tan(sweep / 4), positive anticlockwise."""
Ring = tuple[Vertex, ...]


@dataclass(frozen=True)
class Outline:
    outer: Ring
    holes: tuple[Ring, ...] = ()

    @property
    def rings(self) -> tuple[Ring, ...]:
        return (self.outer, *self.holes)

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Left, bottom, right and top."""
        xs, ys = zip(*flatten(self.outer), strict=True)
        return min(xs), min(ys), max(xs), max(ys)


def circle(diameter: float) -> Ring:
    return ((diameter / 2, 0.0, 1.0), (-diameter / 2, 0.0, 1.0))


def polygon(*corners: Point) -> Ring:
    return tuple((x, y, 0.0) for x, y in corners)


def rectangle(width: float, height: float) -> Ring:
    x, y = width / 2, height / 2
    return polygon((-x, -y), (x, -y), (x, y), (-x, y))


def flatten(ring: Ring, step: float = math.radians(3)) -> list[Point]:
    """The ring as points, with arcs divided every `step` radians or closer."""
    points: list[Point] = []
    for (x, y, bulge), (next_x, next_y, _) in zip(ring, (*ring[1:], ring[0]), strict=True):
        points.append((x, y))
        sweep = 4 * math.atan(bulge)
        pieces = math.ceil(abs(sweep) / step - 1e-9)
        chord = complex(next_x - x, next_y - y)
        for piece in range(1, pieces):
            half = sweep * piece / pieces / 2
            turn = complex(math.cos(half - sweep / 2), math.sin(half - sweep / 2))
            offset = chord * turn * math.sin(half) / math.sin(sweep / 2)
            points.append((x + offset.real, y + offset.imag))
    return points
