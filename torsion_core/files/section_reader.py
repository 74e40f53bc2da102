"""Read the `section` object of a design file."""

from typing import Any

from torsion_core.errors import InputError, quoted
from torsion_core.files.entries import Entries
from torsion_core.sections import SHAPES
from torsion_core.sections.base import Section, ShapeError
from torsion_core.sections.geometry import Outline, Ring
from torsion_core.sections.refusal import refusal
from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import SIZE
from torsion_core.units.quantity import Quantity, require_range
from torsion_core.units.spellings import find_unit

_MAX_HOLES = 1000
_MAX_COORDINATE = 1e12


def read_section(parent: Entries, key: str) -> Section:
    if key not in parent:
        raise parent.error(key, "is missing. Give its shape and dimensions.")
    entries = parent.child(key)
    shape = SHAPES[entries.choice("shape", SHAPES)]
    section = (
        _read_dimensions(entries, shape) if shape.dimensions() else _read_drawn(entries, shape)
    )
    try:
        section.check()
    except ShapeError as error:
        in_field = error.key in entries and error.key in shape.dimensions()
        is_length = in_field and shape.dimensions()[error.key].counts is None
        unit = entries.given(error.key).unit if is_length else entries.units_seen[SIZE]
        raise refusal(error, entries.place, DisplayUnits(chosen={SIZE: unit})) from None
    return section


def _read_dimensions(entries: Entries, shape: type[Section]) -> Section:
    entries.allow("shape", *shape.dimensions())
    values: dict[str, Any] = {}
    for key, dimension in shape.dimensions().items():
        if dimension.counts is None:
            sign: Any = "zero or more" if dimension.may_be_zero else "positive"
            values[key] = entries.quantity(key, sign)
            continue
        count = entries.number(key, dimension.counts[0], dimension.counts[-1])
        if not count.is_integer():
            raise entries.error(key, f"{count:g} is not a whole number. Enter a whole one.")
        values[key] = int(count)
    return shape(**values)


def _read_drawn(entries: Entries, shape: Any) -> Section:
    entries.allow("shape", "unit", "outer", "holes")
    if "outer" not in entries:
        raise InputError(entries.place, "has no outline. Upload a DXF drawing, or give “outer”.")
    spelling = entries.text("unit")
    unit = find_unit(spelling, SIZE)
    if unit is None:
        cause = f"{quoted(spelling)} is not a unit of length" if spelling else "is missing"
        raise entries.error("unit", f"{cause}. Use {', '.join(SIZE.offered)}.")
    entries.units_seen.setdefault(SIZE, unit)
    scale = SIZE.factor(unit)
    holes = entries.items("holes", _MAX_HOLES)
    outline = Outline(
        _read_ring(entries, "outer", scale),
        tuple(_read_ring(holes, index, scale) for index in holes.values),
    )
    xs, ys, _ = zip(*outline.outer, strict=True)
    extent = max(max(xs) - min(xs), max(ys) - min(ys))
    require_range(Quantity.from_si(extent, unit, SIZE), entries.field("outer"))
    section: Section = shape(outline)
    return section


def _read_ring(entries: Entries, key: str, scale: float) -> Ring:
    vertices = entries.values.get(key)
    if not isinstance(vertices, list | tuple) or len(vertices) < 2:
        raise entries.error(key, "must be a list of [x, y] or [x, y, bulge] vertices.")
    ring = []
    for index, vertex in enumerate(vertices):
        if not (
            isinstance(vertex, list | tuple)
            and len(vertex) in (2, 3)
            and all(_is_coordinate(number) for number in vertex)
        ):
            raise InputError(
                f"{entries.field(key)}.{index}", "must be [x, y] or [x, y, bulge], in numbers."
            )
        bulge = float(vertex[2]) if len(vertex) == 3 else 0.0
        ring.append((vertex[0] * scale, vertex[1] * scale, bulge))
    return tuple(ring)


def _is_coordinate(number: object) -> bool:
    if isinstance(number, bool) or not isinstance(number, int | float):
        return False
    return abs(number) < _MAX_COORDINATE
