"""A section's shape and dimensions. The fields follow from the shape's own declaration."""

import math

from pages.ui import fields
from pages.ui.draft import Draft
from pages.ui.markup import remark
from torsion_core.design.base import Document
from torsion_core.design.document import Place, example_section
from torsion_core.sections import SHAPES
from torsion_core.sections.shapes.keyways import standard_key
from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import SIZE
from torsion_core.units.quantity import Quantity, readable

_LABELS = {name: shape.label for name, shape in SHAPES.items()} | {"outline": "Outline from DXF"}
_KEYWAY = ("key_width", "key_depth", "corner_radius")


def section_form(draft: Draft, place: Place, *, trial: bool = False) -> None:
    """With `trial`, the dimensions give only the proportions of a section that is being sized."""
    shape = draft.get((*place, "shape")) or "solid"
    fields.select(
        draft,
        ("shape of", *place),
        "Section",
        _LABELS,
        draft.input_at((*place, "shape")).help,
        shape,
        lambda chosen: switch_shape(draft, place, chosen),
    )
    if shape == "outline":
        from pages.ui.forms.drawing import drawing_form

        drawing_form(draft, place)
    elif not (trial and len(SHAPES[shape].dimensions()) == 1 and draft.result):
        if trial:
            remark("These set the proportions; the size is solved.")
        dimension_fields(draft, place)
    if shape == "keyed":
        _propose_standard_key(draft, place)


def dimension_fields(draft: Draft, place: Place, prefix: str = "") -> None:
    for key, dimension in SHAPES[draft.get((*place, "shape")) or "solid"].dimensions().items():
        fields.field(draft, (*place, key), prefix and f"{prefix} {dimension.input.label.lower()}")


def switch_shape(draft: Draft, place: Place, shape: str) -> None:
    """A shape comes back as it was left, or starts at the size of the one before."""
    before = draft.get((*place, "shape"))
    if shape == before:
        return
    size = readable(draft.get((*place, size_key(before))), SIZE)
    if size and not SIZE.smallest <= size.si <= SIZE.largest:
        size = None
    unit = size.unit if size else SIZE.usual_unit(draft.system)
    fresh = example_section(SHAPES[shape], unit, size.si if size else None)
    draft.park(place, before or "")
    draft.unpark(place, fresh | _standard_keyway(fresh), shape)
    end = (*place[:-1], "end_section")
    taper = draft.get(end) if shape in ("solid", "hollow") else None
    draft.park(end, before or "")
    draft.unpark(end, taper and round_section(taper, draft.get((*place, "inner_diameter"))), shape)


def size_key(shape: str | None) -> str:
    return next(iter(SHAPES[shape or "solid"].dimensions()), "size")


def round_section(section: Document, bore: str | None) -> Document:
    """A solid or hollow section at the outer diameter of `section`."""
    outer = section.get("outer_diameter", section.get("diameter", ""))
    if bore is None:
        return {"shape": "solid", "diameter": outer}
    return {"shape": "hollow", "outer_diameter": outer, "inner_diameter": bore}


def _standard_keyway(section: Document) -> Document:
    diameter = readable(section.get("diameter"), SIZE)
    sizes = standard_key(diameter.si) if diameter and section["shape"] == "keyed" else None
    if not (diameter and sizes):
        return {}
    return {
        key: str(Quantity.from_si(size, diameter.unit, SIZE))
        for key, size in zip(_KEYWAY, sizes, strict=True)
    }


def _propose_standard_key(draft: Draft, place: Place) -> None:
    standard = _standard_keyway(draft.get(place))
    wanted = [readable(standard.get(key), SIZE) for key in _KEYWAY[:2]]
    given = [readable(draft.get((*place, key)), SIZE) for key in _KEYWAY[:2]]
    sizes = " × ".join(DisplayUnits().given(size.si, SIZE) for size in wanted if size)
    if not sizes:
        remark("DIN 6885 has no keyway for this diameter.")
    elif all(a and b and math.isclose(a.si, b.si) for a, b in zip(wanted, given, strict=True)):
        remark("Standard width and depth (DIN 6885).")
    else:
        fields.button(
            f"Use the standard keyway, {sizes.replace(' mm', '', 1)}",
            lambda: draft.put(place, draft.get(place) | _standard_keyway(draft.get(place))),
            "standard_key",
            help="Width × depth to DIN 6885, with the least corner radius that it allows.",
        )
