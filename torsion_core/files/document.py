"""Reach into a document by path, and convert its units. It need not be a valid design yet."""

import copy
from collections.abc import Iterator
from typing import Any

from torsion_core.design import Document
from torsion_core.errors import InputError
from torsion_core.files.schema import QUANTITY_KINDS
from torsion_core.sections.base import Section
from torsion_core.units.kinds import ANGLE, SIZE, SPEED, Kind, System, system_of
from torsion_core.units.quantity import Quantity, read_quantity
from torsion_core.units.spellings import find_unit

Path = tuple[str | int, ...]


def get(document: Any, path: Path) -> Any:
    """The value at `path`, or None."""
    value = document
    for key in path:
        if isinstance(value, dict):
            value = value.get(key)
        elif isinstance(value, list) and isinstance(key, int) and key < len(value):
            value = value[key]
        else:
            return None
    return value


def put(document: Any, path: Path, value: Any) -> None:
    """Set the value at `path`. None removes the key; in a list it holds the place."""
    *parents, last = path
    if value is None and get(document, path) is None:
        return
    for key in parents:
        if get(document, (key,)) is None:
            document[key] = {}
        document = document[key]
    if value is None and isinstance(document, dict):
        del document[last]
    else:
        document[last] = value


def leaves(value: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """Every plain value with its path. An outline's rings count as one value each."""
    if isinstance(value, dict):
        for key, child in value.items():
            yield from leaves(child, (*path, key))
    elif isinstance(value, list) and path[-1] not in ("outer", "holes", "orders"):
        for index, child in enumerate(value):
            yield from leaves(child, (*path, index))
    elif value is not None:
        yield path, value


def kind_at(path: Path) -> Kind | None:
    return QUANTITY_KINDS.get(next(key for key in reversed(path) if isinstance(key, str)))


def readable(value: Any, kind: Kind | None) -> Quantity | None:
    """The quantity that `value` spells, if it spells one."""
    if kind is None or not isinstance(value, str):
        return None
    try:
        return read_quantity(value, kind, "")
    except InputError:
        return None


def system_used(document: Document) -> System:
    """The stated system, or else that of the first dimension."""
    if document.get("units") in ("SI", "US"):
        return "US" if document["units"] == "US" else "SI"
    for path, value in leaves(document):
        if path[-1] == "unit":
            return system_of(find_unit(str(value), SIZE) or "")
        if "section" in path and (size := readable(value, kind_at(path))):
            return system_of(size.unit)
    length = ("segments", 0, "length")
    first = readable(get(document, length), kind_at(length))
    return system_of(first.unit) if first else "SI"


def in_system(document: Document, system: System) -> Document:
    """The same design with every quantity in the usual unit of `system`."""
    converted = copy.deepcopy(document)
    for path, value in leaves(document):
        quantity = readable(value, kind_at(path))
        if quantity and quantity.kind not in (ANGLE, SPEED):  # both systems share these
            put(converted, path, str(quantity.to(quantity.kind.usual_unit(system))))
        elif path[-1] == "unit":
            section = get(converted, path[:-1])
            old, new = find_unit(value, SIZE), SIZE.usual_unit(system)
            if old and old != new:
                section.update(
                    _scaled_rings(section, SIZE.factor(old) / SIZE.factor(new)), unit=new
                )
    return converted


def scaled_section(section: Document, factor: float) -> Document:
    """A valid `section` object at another size, in the same units."""
    if "outer" in section:
        return section | _scaled_rings(section, factor)
    lengths = {key: readable(value, kind_at((key,))) for key, value in section.items()}
    return section | {
        key: str(Quantity.from_si(length.si * factor, length.unit, SIZE))
        for key, length in lengths.items()
        if length
    }


def example_section(shape: type[Section], unit: str, size: float | None = None) -> Document:
    """A `section` object in the shape's example proportions, at `size` metres if given."""
    dimensions = shape.dimensions()
    section: Document = {"shape": shape.shape}
    if not dimensions:
        return section
    factor = size / next(iter(dimensions.values())).example if size else 1e-3
    for index, (key, dimension) in enumerate(dimensions.items()):
        number = Quantity.from_si(dimension.example * factor, unit, SIZE).number
        number = number if size and index == 0 else float(f"{number:.3g}")
        section[key] = (
            int(dimension.example) if dimension.counts else str(Quantity(number, unit, SIZE))
        )
    return section


def _scaled_rings(section: Document, factor: float) -> Document:
    def scaled(ring: list[list[float]]) -> list[list[float]]:
        return [[*(float(f"{n * factor:.14g}") for n in point[:2]), *point[2:]] for point in ring]

    rings: Document = {"outer": scaled(section["outer"])}
    if section.get("holes"):
        rings["holes"] = [scaled(hole) for hole in section["holes"]]
    return rings
