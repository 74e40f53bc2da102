"""A chart is a fixed layout and the rows to draw in it.

No number is part of a layout. So Altair builds each layout once, and on a change the browser
swaps the rows of the chart it has, instead of tearing it down and drawing another.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from torsion_core.presentation.labels import ACCENT

Role = Literal[
    "band", "baseline", "fill", "curve", "level", "upright", "point", "old point", "label",
    "extent", "block", "cone", "disc", "load", "bar", "old bar", "leader",
]  # fmt: skip
DATASET = "rows"


class Row(NamedTuple):
    role: Role
    x: float | None = None
    y: float | None = None
    x2: float | None = None
    y2: float | None = None
    text: str = ""
    series: str = ""
    colour: str = ACCENT


@dataclass(frozen=True)
class Layout:
    x_title: str
    y_title: str
    roles: tuple[Role, ...]
    form: Literal["plot", "scatter", "along shaft", "profile", "bars"] = "plot"
    height: int = 280
    x_axis: bool = True
    y_log: bool = False


@dataclass(frozen=True)
class Chart:
    title: str
    layout: Layout
    rows: list[Row]

    def records(self) -> list[dict[str, Any]]:
        return [row._asdict() | {"order": order} for order, row in enumerate(self.rows)]


def line(
    role: Role, points: Iterable[tuple[float, float]], series: str = "", colour: str = ACCENT
) -> list[Row]:
    return [Row(role, x, y, series=series, colour=colour) for x, y in points]
