"""A stepped design's segments as a table that reads back unchanged."""

import json
from bisect import bisect_left
from collections.abc import Mapping
from typing import Any

from torsion_core.design.base import FORMAT, Design, Heading
from torsion_core.design.mounted import PointLoad
from torsion_core.design.reader import read_design
from torsion_core.design.stepped import SteppedDesign
from torsion_core.errors import InputError
from torsion_core.files.tables import vocabulary as roles
from torsion_core.files.tables.totals import TOTAL
from torsion_core.files.tables.vocabulary import COUPLING_ROLES, ROLE_KINDS, role_label
from torsion_core.files.tables.writers import LONGEST_CELL
from torsion_core.inputs.base import inputs_of
from torsion_core.materials import find_preset
from torsion_core.units.kinds import SIZE, TORQUE, System
from torsion_core.units.quantity import Quantity, read_quantity

HeadedRows = tuple[list[str], list[list[str | float | None]]]
_Record = dict[str, Any]
"""One row by role: text, a count or a Quantity."""

_COLUMN_ORDER = (
    "name", "length", "shape", *roles.ROUND_ROLES, *roles.SHAPED_ROLES, "end_shape",
    "end_outer_diameter", "end_inner_diameter", "fillet", "material", "custom_material",
    *roles.PROPERTY_ROLES, *COUPLING_ROLES, *roles.TORQUE_ROLES,
)  # fmt: skip
_NOT_WORTH_NAMING = {"kind", "segments", "loads", "supports", *inputs_of(Heading)}


def fits_a_table(design: Design) -> bool:
    return isinstance(design, SteppedDesign) and not (design.is_geared or design.is_schematic)


def segment_rows(document: Mapping[str, Any]) -> HeadedRows:
    """Headings and rows. A quantity given in two units gets a column for each."""
    if not fits_a_table(design := _stepped(document)):
        problem = "a table holds no gear stage, and no part without a length. Save a design file."
        raise InputError("segments", problem)
    torques = _end_torques(design)
    records = [_record(segment, index) for index, segment in enumerate(document["segments"])]
    for index, role, torque in torques or ():
        earlier = records[index].get(role)
        total = earlier and Quantity.from_si(earlier.si + torque.si, earlier.unit, TORQUE)
        records[index][role] = total or torque
    columns = [
        (role, unit)
        for role in _COLUMN_ORDER
        for unit in dict.fromkeys(_unit(record[role]) for record in records if role in record)
    ]
    headings = [role_label(role).capitalize() + (unit and f" ({unit})") for role, unit in columns]
    return headings, [[_entry(one.get(role), unit) for role, unit in columns] for one in records]


def left_out_of_table(document: Mapping[str, Any]) -> tuple[str, ...]:
    """The parts of this design that `segment_rows` cannot hold, for telling the user."""
    design = _stepped(document)
    parts = ["supports"] if design.supports != "fixed-free" else []
    parts += ["loads"] if _end_torques(design) is None else []
    parts += ["marks on the sizes to keep"] if any(one.keep for one in design.shafts) else []
    others = (
        key for key, value in document.items() if value not in (None, [], {}) or key == "fatigue"
    )
    return (*parts, *(key.replace("_", " ") for key in others if key not in _NOT_WORTH_NAMING))


def template_rows(system: System) -> HeadedRows:
    """A small shaft to type over, with the columns that most shafts need."""
    size, torque = SIZE.usual_unit(system), TORQUE.usual_unit(system)
    sizes = ("Length", "Outer diameter", "Inner diameter", "End outer diameter", "Fillet")
    headings = ["Name", *(f"{label} ({size})" for label in sizes), "Material"]
    figures: dict[System, list[list[float | None]]] = {
        "SI": [[100, 45, 0, None, 2], [250, 55, 25, None, 2], [90, 45, 0, 40, None]],
        "US": [[4, 1.75, 0, None, 0.08], [10, 2.25, 1, None, 0.08], [3.5, 1.75, 0, 1.5, None]],
    }
    torques = (None, None, 600 if system == "SI" else 5000)
    names = ("Bearing seat", "Bored middle", "Tapered end")
    return [*headings, f"Torque at end ({torque})"], [
        [name, *row, "Steel AISI 4140", load]
        for name, row, load in zip(names, figures[system], torques, strict=True)
    ]


def _stepped(document: Mapping[str, Any]) -> SteppedDesign:
    design = read_design({"format": FORMAT, "kind": "stepped", **document})
    if not isinstance(design, SteppedDesign):
        raise InputError("kind", "only a stepped shaft has a segment table. Save a design file.")
    return design


def _end_torques(design: SteppedDesign) -> list[tuple[int, str, Quantity]] | None:
    """None unless every load fits: some of the loads would read back as a wrong load case."""
    ends = [segment.end for segment in design.segments]
    torques = []
    for given, load in zip(design.to_dict().get("loads") or (), design.loads, strict=True):
        if not isinstance(load, PointLoad) or load.given_torque is None or load.needs_a_shaft:
            return None
        index = bisect_left(ends, load.at)
        if load.at not in (0, *ends[index : index + 1]):
            return None
        role = "torque" if load.at else "start_torque"
        torques.append((index, role, read_quantity(given["torque"], TORQUE, "torque")))
    return torques


def _record(segment: Mapping[str, Any], index: int) -> _Record:
    keys = ("name", "length", "fillet", *COUPLING_ROLES)
    record: _Record = {key: segment.get(key) for key in keys}
    material = segment.get("material") or {}
    if isinstance(material, str):
        material = {"preset": material}
    if material.get("preset"):
        found = find_preset(material["preset"], "material")
        record["material"] = material["preset"] if found.assumption else found.name
    record["custom_material"] = (material.get("name") or "").strip()
    record |= {key: material.get(key) for key in roles.PROPERTY_ROLES}
    if section := segment.get("section"):
        record |= _section_record(section, index)
    # Only a shape tells a segment called Total from a total.
    if TOTAL.match((record["name"] or "").strip()):
        record["shape"] = section["shape"] if section else "coupling"
    if end_section := segment.get("end_section"):
        end = _section_record(end_section, index)
        if record.get("inner_diameter") and "inner_diameter" not in end:
            end["inner_diameter"] = f"0 {read_quantity(record['inner_diameter'], SIZE, '').unit}"
        record |= {f"end_{role}": value for role, value in end.items()}
    return {
        role: read_quantity(value, ROLE_KINDS[role], role) if role in ROLE_KINDS else value
        for role, value in record.items()
        if value not in (None, "")
    }


def _section_record(section: Mapping[str, Any], index: int) -> _Record:
    shape = section["shape"]
    given = {key: value for key, value in section.items() if key != "shape" and value is not None}
    if "outer" in given:
        outline = json.dumps(given, separators=(",", ":"), ensure_ascii=False)
        if len(outline) > LONGEST_CELL:
            problem = "this outline has too many points for a spreadsheet cell. Save a design file."
            raise InputError(f"segments.{index}.section", problem)
        return {"shape": shape, "outline": outline}
    record = {"outer_diameter" if key == "diameter" else key: value for key, value in given.items()}
    is_bored = shape == "hollow" and read_quantity(given["inner_diameter"], SIZE, "").number
    return record if shape == "solid" or is_bored else record | {"shape": shape}


def _unit(value: object) -> str:
    return value.unit if isinstance(value, Quantity) else ""


def _entry(value: Quantity | str | float | None, unit: str) -> str | float | None:
    if isinstance(value, Quantity):
        return value.number if value.unit == unit else None
    return value
