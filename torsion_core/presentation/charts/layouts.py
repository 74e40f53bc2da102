"""The Altair layout of each form of chart. Importing Altair takes a while, so import this late."""

import json
import threading
from functools import lru_cache
from typing import Any

import altair as alt

from torsion_core.presentation.charts.chart import DATASET, STATION, Layout, Role
from torsion_core.presentation.labels import FAINT
from torsion_core.units.languages import NO_MARK, viewers_thousands

_NUMBER = ",.4~r"
_INK = "currentColor"  # the page's text colour, light or dark
_FONT_SIZE = 13
_NAME_PIXELS, _LEFT_PIXELS, _TITLE_PIXELS = 120, 80, 26
_ALTAIR = threading.Lock()
"""Altair numbers its parameters and views with global counters."""


def vega_lite(layout: Layout, title: str = "") -> dict[str, Any]:
    """A fresh copy of the spec, whose rows are left to a dataset named DATASET.

    A plot only makes room for its `title`, which may hold a figure, and reads it from a row.
    """
    with _ALTAIR:
        spec: dict[str, Any] = json.loads(_as_json(layout, bool(title)))
    if "title" in spec:
        spec["title"]["text"] = title
    if (thousands := viewers_thousands.get()) != ",":
        decimal = "," if thousands == "." else "."  # a tooltip's 1.401 must not pass for 1401
        marks = {"decimal": decimal, "thousands": NO_MARK, "grouping": [3], "currency": ["", ""]}
        spec["config"]["locale"] = {"number": marks}
    return spec


@lru_cache(maxsize=256)
def _as_json(layout: Layout, is_titled: bool) -> str:
    builder = _bar_layer if layout.form == "bars" else _plot_layer
    layers = [layer for role in layout.roles for layer in builder(role, layout)]
    headroom = _TITLE_PIXELS if is_titled else 0
    chart = alt.layer(*layers, data=alt.NamedData(DATASET), height=layout.height + headroom)
    if is_titled:
        chart = _titled(chart, layout)
    spec = chart.to_dict(validate=False)
    spec["config"] = {
        "view": {"stroke": None},
        "aria": False,  # the chart is named as a whole; a label on each mark slows every edit
        "axis": {
            "labelColor": _INK,
            "titleColor": _INK,
            "labelFontSize": _FONT_SIZE,
            "titleFontSize": _FONT_SIZE,
            "titleFontWeight": "normal",
            "titlePadding": 8,
            "labelPadding": 6,
            "domainColor": FAINT,
            "tickColor": FAINT,
            "gridColor": FAINT,
            "gridOpacity": 0.2,
        },
    }
    if layout.form != "bars":
        # Fixed margins keep the plot still as labels change, and stacked charts on one x axis.
        spec["autosize"] = {"type": "none", "contains": "padding"}
        right = _NAME_PIXELS + 6 if layout.is_scatter else 24
        spec["padding"] = {
            "left": _LEFT_PIXELS,
            "right": right,
            "top": 18 + headroom,
            "bottom": 46 if layout.x_axis else 6,
        }
    return json.dumps(spec)


def _titled(chart: Any, layout: Layout) -> Any:
    """In a plot it is a mark at a fixed place. Vega's own title would move with the labels."""
    look: dict[str, Any] = {"color": _INK, "fontSize": 15, "fontWeight": 600}
    if layout.form == "bars":
        return chart.properties(title=alt.Title("", **look, anchor="start", offset=12))
    place: dict[str, Any] = {"x": -_LEFT_PIXELS, "y": -_TITLE_PIXELS - 11, "align": "left"}
    return chart + _rows("title").mark_text(**look, **place).encode(text="text:N")


def _rows(role: Role) -> Any:
    return alt.Chart().transform_filter(f"datum.role === '{role}'")


def _colour() -> Any:
    return alt.Color("colour:N", scale=None)


def _text(rows: Any, **placing: Any) -> Any:
    return rows.mark_text(fill=_INK, fontSize=_FONT_SIZE, **placing).encode(text="text:N")


def _x(layout: Layout) -> Any:
    scale = alt.Scale(nice=False, zero=False)
    if layout.is_scatter:
        scale = alt.Scale(type="log", nice=False)
    axis = alt.Axis(format=_NUMBER, labels=layout.x_axis, ticks=False, domain=False)
    if layout.is_scatter:
        axis.ticks = axis.domain = True
    axis.tickCount, axis.labelOverlap, axis.labelSeparation = 6, "greedy", 10
    axis.grid = not layout.is_scatter
    if layout.x_title == STATION:
        axis.tickMinStep = 1
    return alt.X("x:Q", title=layout.x_title if layout.x_axis else None, scale=scale, axis=axis)


def _y(layout: Layout) -> Any:
    scale = alt.Scale(type="log", nice=False) if layout.is_scatter else alt.Scale()
    axis = alt.Axis(
        format=_NUMBER, tickCount=5 if layout.height > 200 else 3, labelOverlap="greedy"
    )
    axis.titleX, axis.labelSeparation, axis.grid = -64, 6, not layout.is_scatter
    if layout.is_scatter:
        axis.ticks = axis.domain = True
    return alt.Y("y:Q", title=layout.y_title, scale=scale, axis=axis)


def _tooltip(layout: Layout) -> list[Any]:
    return [
        alt.Tooltip("x:Q", title=layout.x_title, format=_NUMBER),
        alt.Tooltip("y:Q", title=layout.y_title, format=_NUMBER),
    ]


def _plot_layer(role: Role, layout: Layout) -> list[Any]:
    rows, x, y, tooltip = _rows(role), _x(layout), _y(layout), _tooltip(layout)
    path = {"x": x, "y": y, "order": "order:Q", "detail": "series:N"}
    named = [alt.Tooltip("series:N", title=" "), *tooltip]
    match role:
        case "band":
            return [
                rows.mark_rect(opacity=0.16).encode(
                    x=x, x2="x_end:Q", color=_colour(), tooltip="text:N"
                )
            ]
        case "baseline":
            return [rows.mark_line(color=FAINT, strokeDash=[5, 4], opacity=0.8).encode(**path)]
        case "fill":
            area = _rows("curve").mark_area(opacity=0.14, orient="vertical")
            return [area.encode(x=x, y=y.stack(None), y2=alt.datum(0), color=_colour())]
        case "curve":
            hover = rows.mark_circle(size=260, opacity=0).encode(x=x, y=y, tooltip=tooltip)
            return [rows.mark_line(strokeWidth=2.5).encode(**path, color=_colour()), hover]
        case "level":
            rule = rows.mark_rule(strokeDash=[6, 3], strokeWidth=1.5)
            label = _text(rows, align="left", baseline="bottom", x=6, dy=-3).encode(y=y)
            return [rule.encode(y=y, color=_colour(), tooltip=[named[0], tooltip[1]]), label]
        case "point":
            dot = rows.mark_circle(size=110, opacity=1)
            return [dot.encode(x=x, y=y, color=_colour(), tooltip=named)]
        case "old point":
            return [rows.mark_point(size=90, color=FAINT).encode(x=x, y=y, tooltip=named)]
        case "label":
            near_edge = "scale('x', datum.x) > width - 7 * length(datum.text) - 10"
            align, dx = (
                alt.expr(f"{near_edge} ? 'right' : 'left'"),
                alt.expr(f"{near_edge} ? -9 : 9"),
            )
            return [_text(rows, align=align, dx=dx, dy=-9).encode(x=x, y=y)]
        case "leader":
            rule = rows.mark_rule(color=FAINT, opacity=0.6).encode(
                x=x, y=y, x2="x_end:Q", y2="y_end:Q"
            )
            name = _text(rows, align="left", x="width", dx=4, limit=_NAME_PIXELS)
            return [rule, name.encode(y=alt.Y("y_end:Q", title=layout.y_title))]
    return [rows.mark_point(opacity=0).encode(x=x, y=y)]  # it only sets the range


def _bar_layer(role: Role, layout: Layout) -> list[Any]:
    rows = _rows(role)
    x = alt.X("x:Q", title=layout.x_title, axis=alt.Axis(format=_NUMBER, tickCount=4))
    order = alt.EncodingSortField("y", op="min")
    y = alt.Y("series:N", title=None, sort=order, axis=alt.Axis(labelLimit=180, labelOverlap=False))
    tooltip = [alt.Tooltip("series:N", title=layout.y_title), _tooltip(layout)[0]]
    if role == "old bar":
        return [rows.mark_tick(color=FAINT, thickness=3).encode(x=x, y=y, tooltip=tooltip)]
    bars = rows.mark_bar().encode(x=x, y=y, color=_colour(), tooltip=tooltip)
    return [bars, _text(rows, align="left", dx=5).encode(x=x, y=y)]
