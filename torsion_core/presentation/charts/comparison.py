"""The charts of a material comparison."""

import math

from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.presentation.charts.chart import Chart, Layout, Role, Row
from torsion_core.presentation.labels import STATUS_COLOURS, STATUS_SIGNS, one_line
from torsion_core.presentation.tables import material_figures
from torsion_core.units import kinds
from torsion_core.units.formatting import DisplayUnits, format_number

_HEIGHT = 340
_MOST_NAMED = 18
_LINE = 15 / (_HEIGHT - 64)
"""A label's height, as a share of the plot's."""


def rankings(result: ComparisonResult) -> list[str]:
    return list(material_figures(result.materials[0], result.resized))


def ranked_bars(
    result: ComparisonResult, by: str, baseline: ComparisonResult | None = None
) -> Chart:
    units = result.design.units
    kind = material_figures(result.materials[0], result.resized)[by][1]

    def values(compared: ComparisonResult) -> dict[str, float]:
        found = {
            one.name: material_figures(one, result.resized).get(by, (None,))[0]
            for one in compared.materials
        }
        scale = units.number(1.0, kind) if kind else 1.0
        return {name: abs(value) * scale for name, value in found.items() if value is not None}

    now, before = values(result), values(baseline) if baseline else {}
    statuses = {one.name: one.status for one in result.materials}
    less_is_better = kind in (kinds.MASS, kinds.SIZE, kinds.ANGLE)
    rows = []
    for rank, name in enumerate(sorted(now, key=now.__getitem__, reverse=not less_is_better)):
        status, series = statuses[name], one_line(name)
        text = f"{format_number(now[name])} {STATUS_SIGNS[status]}"
        rows.append(
            Row("bar", now[name], rank, text=text, series=series, colour=STATUS_COLOURS[status])
        )
        if name in before:
            rows.append(Row("old bar", before[name], rank, series=series))
    height = max(_HEIGHT, 60 + 20 * len(now))
    layout = Layout(units.heading(by, kind), "Material", ("bar", "old bar"), "bars", height)
    return Chart(f"Ranked by {by.lower()}", layout, rows)


def mass_against_stiffness(
    result: ComparisonResult, baseline: ComparisonResult | None = None
) -> Chart | None:
    units = result.design.units
    points = _points(result, "point", units)
    if not points:
        return None
    old = _points(baseline, "old point", units) if baseline else []
    xs = [math.log(row.x or 1.0) for row in points + old]
    ys = [math.log(row.y or 1.0) for row in points + old]
    width, height = max(max(xs) - min(xs), 1.0), max(max(ys) - min(ys), 0.5)
    left, right = min(xs) - 0.1 * width, max(xs) + 0.2 * width
    bottom, top = min(ys) - 0.1 * height, max(ys) + 0.1 * height

    # Steels lie almost on one spot, so the names stand in a column, each with a leader line.
    named = sorted(points, key=lambda point: -(point.y or 0.0))[:_MOST_NAMED]
    gap, level, labels = _LINE * (top - bottom), math.inf, []
    for index, point in enumerate(named):
        room_for_the_rest = bottom + gap * (len(named) - 1 - index)
        level = max(min(math.log(point.y or 1.0), level - gap), room_for_the_rest)
        end = math.exp(right), math.exp(level)
        labels.append(Row("leader", point.x, point.y, *end, text=point.series))
    extent = [Row("extent", math.exp(x), math.exp(y)) for x, y in ((left, bottom), (right, top))]
    layout = Layout(
        units.heading("Stiffness, log scale", kinds.STIFFNESS),
        units.heading("Mass, log scale", kinds.MASS),
        ("extent", "leader", "old point", "point"),
        "scatter",
        _HEIGHT,
        y_log=True,
    )
    return Chart("Mass against stiffness", layout, extent + points + old + labels)


def _points(result: ComparisonResult, role: Role, units: DisplayUnits) -> list[Row]:
    return [
        Row(
            role,
            units.number(one.stiffness, kinds.STIFFNESS),
            units.number(one.mass, kinds.MASS),
            series=one_line(one.name),
            colour=STATUS_COLOURS[one.status],
        )
        for one in result.materials
        if one.stiffness and one.mass
    ]
