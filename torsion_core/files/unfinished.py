"""A document that is still being typed, as a page's address holds it after a wrong entry."""

from typing import Any

from torsion_core.design import Document
from torsion_core.errors import InputError
from torsion_core.files import schema
from torsion_core.files.design_reader import KINDS, read_design
from torsion_core.sections import SHAPES

_CHOICES: dict[str, Any] = {
    "format": [schema.FORMAT],
    "kind": KINDS,
    "units": ["SI", "US"],
    "shape": SHAPES,
    "solve_for": schema.MODES,
    "supports": schema.SUPPORTS,
    "notch_peaks": [True, False],
}
_TEXTS = {"name", "author", "notes", "preset", "unit", "material", *schema.QUANTITY_KINDS}
_NUMBERS = {"safety_factor", "margin", "teeth", "flats", "order"}
_OBJECTS = {"", "row", "section", "end_section", "material", "limits", "excitation"}
_LISTS = {"materials": "material", "orders": "order", "speed_range": "speed"}
_LISTS |= dict.fromkeys(("segments", "loads", "discs"), "row")
_DEEPEST = 5


def read_unfinished(document: Any) -> Document:
    """The document, if it is a design or only its entries are wrong; else the reader's error."""
    try:
        return read_design(document).to_dict()
    except InputError:
        if _fits_a_form("", document, 0) and {"format", "kind"} <= document.keys():
            unfinished: Document = document
            return unfinished
        raise


def _fits_a_form(key: str, value: Any, depth: int) -> bool:
    if isinstance(value, dict):
        return (
            key in _OBJECTS
            and depth < _DEEPEST
            and ("shape" in value or not key.endswith("section"))
            and all(name and _fits_a_form(name, part, depth + 1) for name, part in value.items())
        )
    if key in ("outer", "holes"):
        rings = [value] if key == "outer" else value
        return isinstance(rings, list) and all(map(_is_ring, rings))
    if key in _LISTS:
        return (
            isinstance(value, list)
            and (len(value) == 2 if key == "speed_range" else len(value) <= schema.MAX_ROWS)
            and all(_fits_a_form(_LISTS[key], item, depth + 1) for item in value)
        )
    if key in _CHOICES:
        return isinstance(value, str | int) and value in _CHOICES[key]
    if isinstance(value, str):
        return key in _TEXTS | _NUMBERS and not any("\ud800" <= c <= "\udfff" for c in value)
    return key in _NUMBERS and isinstance(value, int | float)


def _is_ring(ring: Any) -> bool:
    return isinstance(ring, list) and all(
        isinstance(vertex, list)
        and all(isinstance(n, int | float) and abs(n) < 1e12 for n in vertex)
        for vertex in ring
    )
