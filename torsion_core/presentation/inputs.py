"""A design's inputs as labelled text, and the differences between two designs."""

import math
from typing import Any

from torsion_core.design import Design
from torsion_core.errors import describe_field
from torsion_core.files.document import Path, kind_at, leaves, readable
from torsion_core.files.schema import MODES
from torsion_core.presentation.labels import SUPPORT_LABELS, percent
from torsion_core.sections import SHAPES
from torsion_core.sections.geometry import Outline
from torsion_core.units.formatting import NOT_KNOWN, format_number, with_unit

_NOT_INPUTS = {"format", "kind", "name", "author", "notes", "units"}
_DEFAULTS: dict[Path, Any] = {("limits", "safety_factor"): 2}
_LABELS = {
    "solve_for": "Solve for",
    "limits.safety_factor": "Target safety factor",
    "excitation.speed_range.0": "Excitation, lowest speed",
    "excitation.speed_range.1": "Excitation, highest speed",
    "notch_peaks": "Notch peaks counted",
}


def input_values(design: Design) -> dict[Path, Any]:
    """Every input by its path, with the defaults that the document leaves unsaid."""
    values = {path: value for path, value in leaves(design.to_dict()) if path[0] not in _NOT_INPUTS}
    defaults = dict(_DEFAULTS)
    if design.kind == "stepped":
        defaults |= {("supports",): "fixed-free", ("notch_peaks",): True}
    else:
        defaults[("solve_for",)] = "twist"
    # A preset reads the same whether it is given by name or as the base of other values.
    values = {path[:-1] if path[-1] == "preset" else path: value for path, value in values.items()}
    if values.get(("solve_for",)) == "size":
        # The section gives only proportions, and must not be taken for the answer.
        for path, value in values.items():
            if path[0] == "section" and kind_at(path):
                values[path] = f"{input_text(path, value)} (trial)"
    return values | {path: value for path, value in defaults.items() if path not in values}


def input_label(path: Path) -> str:
    field = ".".join(map(str, path))
    return _LABELS.get(field) or describe_field(field)


def input_text(path: Path, value: Any) -> str:
    if value is None:
        return NOT_KNOWN
    if quantity := readable(value, kind_at(path)):
        return with_unit(format_number(quantity.number, figures=6, trim=True), quantity.unit)
    match path[-1]:
        case "shape":
            return SHAPES[value].label
        case "solve_for":
            return MODES[value].label
        case "supports":
            return SUPPORT_LABELS[value]
        case "outer":
            ring = tuple((x, y, bulge[0] if bulge else 0.0) for x, y, *bulge in value)
            left, bottom, right, top = Outline(ring).bounds
            spans = " × ".join(
                format_number(span, trim=True) for span in (right - left, top - bottom)
            )
            return f"{spans} overall, {len(value):,} vertices"
        case "holes":
            return str(len(value))
        case "margin" if not isinstance(value, str):
            return percent(value)
        case "orders":
            return ", ".join(map(str, value))
    if isinstance(value, bool):
        return "yes" if value else "no"
    return f"{value:g}" if isinstance(value, float) else str(value)


def changed_inputs(baseline: Design, design: Design) -> list[tuple[str, str, str]]:
    """The label, the baseline's value and the present value of each input that differs."""
    before, after = input_values(baseline), input_values(design)
    return [
        (input_label(path), input_text(path, before.get(path)), input_text(path, after.get(path)))
        for path in after | before
        if not _same(path, before.get(path), after.get(path))
    ]


def _same(path: Path, first: Any, second: Any) -> bool:
    if first == second:
        return True
    one, other = (readable(value, kind_at(path)) for value in (first, second))
    return bool(one and other and math.isclose(one.si, other.si, rel_tol=1e-12))
