"""A chart is a fixed layout and the marks to draw in it.

No number is part of a layout. So Altair builds each layout once, and on a change the browser
swaps the marks of the chart it has, instead of tearing it down and drawing another.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Literal, NamedTuple

from torsion_core.presentation.labels import ACCENT, one_line
from torsion_core.units.formatting import percent

Role = Literal[
    "band", "baseline", "fill", "curve", "level", "point", "old point", "label",
    "extent", "bar", "old bar", "leader", "title",
]  # fmt: skip
Placing = Literal["half", "wide", "stacked", "page only"]
DATASET = "rows"
STATION = "Station"
"""The title of an axis that counts stations, and so has whole ticks only."""
_MOST_BARS = 8


Points = list[tuple[float, float]]


class Mark(NamedTuple):
    """A point of something drawn, in the units of the axes."""

    role: Role
    x: float | None = None
    y: float | None = None
    x_end: float | None = None
    y_end: float | None = None
    """Where a band or a leader line ends."""
    text: str = ""
    series: str = ""
    colour: str = ACCENT


@dataclass(frozen=True)
class Layout:
    x_title: str
    y_title: str
    roles: tuple[Role, ...]
    form: Literal["plot", "scatter", "bars"] = "plot"
    height: int = 280
    x_axis: bool = True

    @property
    def is_scatter(self) -> bool:
        """Then both axes are logarithmic."""
        return self.form == "scatter"


@dataclass(frozen=True)
class Chart:
    title: str
    layout: Layout
    marks: list[Mark]
    placing: Placing = "half"
    """Two abreast, alone, under each other on one x axis, or alone and left out of the report."""


def line(
    role: Role, points: Iterable[tuple[float, float]], series: str = "", colour: str = ACCENT
) -> list[Mark]:
    return [Mark(role, x, y, series=series, colour=colour) for x, y in points]


def share_bars(
    title: str, axis: str, shares: Mapping[str, float], placing: Placing = "wide"
) -> Chart:
    """The largest few, by the name of their segment."""
    largest = sorted(shares, key=lambda name: -shares[name])[:_MOST_BARS]
    marks = [
        Mark(
            "bar",
            100 * shares[name],
            rank,
            text=percent(round(shares[name], 4)),
            series=one_line(name),
        )
        for rank, name in enumerate(largest)
    ]
    return Chart(
        title, Layout(axis, "Segment", ("bar",), "bars", 70 + 26 * len(marks)), marks, placing
    )
