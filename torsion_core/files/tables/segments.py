"""One row -> one segment of a design document."""

import json
import math
import re
from contextlib import suppress
from typing import Any

from torsion_core.errors import InputError, quoted, suggestion
from torsion_core.files.tables import vocabulary as roles
from torsion_core.files.tables.columns import shape_word
from torsion_core.files.tables.options import TableQuestion
from torsion_core.files.tables.values import Values
from torsion_core.materials import PRESETS, find_preset, shear_modulus_from
from torsion_core.sections import SHAPES
from torsion_core.units.kinds import MODULUS, SIZE
from torsion_core.units.numbers import read_number
from torsion_core.units.quantity import Quantity, require_range

_GEOMETRY = (*roles.ROUND_ROLES, *roles.END_ROLES, *roles.SHAPED_ROLES, "end_shape")
_ROUND_SHAPES = ("", "round", "solid", "hollow")


def read_segment(values: Values, length: Quantity, has_materials: bool) -> dict[str, Any]:
    """`has_materials` says whether any row of the table gives one."""
    segment: dict[str, Any] = {"name": name} if (name := values.text("name")) else {}
    segment["length"], shape = str(length), _shape(values, "shape")
    if shape == "coupling" or values.filled("stiffness"):
        _require_blank(values, _GEOMETRY, "a coupling, which has a stiffness instead")
        segment |= {"stiffness": None} | values.quantities(*roles.COUPLING_ROLES)
    else:
        _require_blank(values, roles.COUPLING_ROLES, "a length of shaft, only to a coupling")
        if shape not in _ROUND_SHAPES:
            segment["section"] = _other_section(values, shape)
        elif any(not cell.is_zero for _, cell in values.filled("key_width", "key_depth")):
            segment["section"] = _keyed_section(values, shape)
        else:
            _require_blank(values, roles.SHAPED_ROLES, "a round segment")
            segment |= _round_sections(values, shape)
        segment["material"] = _material(values, has_materials)
    return segment | values.quantities("fillet")


def _require_blank(values: Values, blank: tuple[str, ...], what: str) -> None:
    for column, cell in values.filled(*blank):
        if not cell.is_zero:
            raise InputError(column.place(values.row), f"does not apply to {what}. Clear the cell.")


def _shape(values: Values, role: str) -> str:
    text = values.text(role)
    if text and shape_word(text) not in roles.SHAPE_WORDS:
        cure = suggestion(text, (*SHAPES, "coupling"))
        raise values.error(f"{quoted(text)} is not a known shape. {cure}", role)
    return roles.SHAPE_WORDS.get(shape_word(text), "")


def _round_sections(values: Values, shape: str) -> dict[str, Any]:
    outer = _diameter(values, "outer")
    if outer is None:
        problem = "the outer diameter is missing. Enter it, or delete the row."
        raise values.error(problem, "outer_diameter", "outer_radius")
    bore = _bore(values, "", outer)
    sections = {"section": _round(values, "shape", shape, outer, bore)}
    end_outer = _diameter(values, "end_outer")
    end_bore = _bore(values, "end_", end_outer or outer)
    # What the row gives stays constant along a taper: the bore, or else the wall.
    if end_outer and not end_bore and not _diameter(values, "inner"):
        end_bore = _bore_from_wall(values, "wall", end_outer)
    if end_outer or end_bore:
        end = (_shape(values, "end_shape"), end_outer or outer, end_bore or bore)
        sections["end_section"] = _round(values, "end_shape", *end)
    return sections


def _keyed_section(values: Values, shape: str) -> dict[str, str]:
    """Without a radius the corners are sharp, which the verdict points out."""
    bar, *taper = _round_sections(values, shape).values()
    key = values.quantities(*roles.KEYWAY_ROLES)
    if taper or bar["shape"] != "solid" or not key.keys() >= {"key_width", "key_depth"}:
        problem = "a keyway needs a width, a depth and a solid, straight segment."
        raise values.error(problem, *key)
    foreign = tuple(role for role in roles.SHAPED_ROLES if role not in key)
    _require_blank(values, foreign, "a keyed segment")
    return {**bar, "shape": "keyed", **key, "corner_radius": key.get("corner_radius", "0 mm")}


def _round(
    values: Values, role: str, shape: str, outer: Quantity, bore: Quantity | None
) -> dict[str, str]:
    is_bored = bore is not None and bore.number != 0
    if shape not in _ROUND_SHAPES or (shape == "solid" and is_bored):
        problem = f"{quoted(shape)} does not fit this row's diameters. Mend the shape or the bore."
        raise values.error(problem, role)
    if shape != "hollow" and not is_bored:
        return {"shape": "solid", "diameter": str(outer)}
    section = {"shape": "hollow", "outer_diameter": str(outer)}
    return section | ({"inner_diameter": str(bore)} if bore else {})


def _diameter(values: Values, side: str) -> Quantity | None:
    diameter, radius = values.quantity(f"{side}_diameter"), values.quantity(f"{side}_radius")
    if diameter and radius and not math.isclose(diameter.si, 2 * radius.si, rel_tol=1e-3):
        cure = "Head it “Fillet” if it is the shoulder's radius, or keep only one of the two."
        raise values.error(f"is not half the diameter. {cure}", f"{side}_radius")
    return diameter or (radius and Quantity(2 * radius.number, radius.unit, SIZE))


def _bore(values: Values, end: str, outer: Quantity) -> Quantity | None:
    bore, from_wall = _diameter(values, f"{end}inner"), _bore_from_wall(values, f"{end}wall", outer)
    # A catalogue rounds each of the three figures on its own.
    if bore and from_wall and abs(bore.si - from_wall.si) > 2e-3 * abs(outer.si):
        problem = f"gives a bore of {from_wall}, not {bore}. Mend it, or keep only one of the two."
        raise values.error(problem, f"{end}wall")
    return bore or from_wall


def _bore_from_wall(values: Values, role: str, outer: Quantity) -> Quantity | None:
    if (wall := values.quantity(role)) is None:
        return None
    require_range(wall, values.place(role))
    bore = round(outer.number - 2 * wall.to(outer.unit).number, 12)
    if bore < 0 < outer.number:
        raise values.error(f"is more than half of {outer}. Reduce it.", role)
    return Quantity(bore, outer.unit, SIZE)


def _other_section(values: Values, shape: str) -> dict[str, Any]:
    keys = {re.sub("^diameter", "outer_diameter", key): key for key in SHAPES[shape].dimensions()}
    foreign = tuple(role for role in _GEOMETRY if role not in (keys or ("outline",)))
    _require_blank(values, foreign, f"the shape {quoted(shape)}")
    section: dict[str, Any] = {"shape": shape}
    if not keys:
        text = values.text("outline")
        with suppress(ValueError, RecursionError, TypeError):
            return {**section, **json.loads(text), "shape": shape}
        raise values.error("holds no readable outline. Export the table again.", "outline")
    for role, key in keys.items():
        if role in roles.ROLE_KINDS:
            section |= {key: str(size)} if (size := values.quantity(role)) else {}
        elif count := values.text(role):
            section[key] = int(count) if count.isdecimal() and len(count) < 9 else count
    return section


def _material(values: Values, has_materials: bool) -> str | dict[str, str]:
    text, name = values.text("material"), values.text("custom_material")
    own = _from_elastic_constants(values) | values.quantities(*roles.PROPERTY_ROLES)
    if not text and "shear_modulus" not in own:
        if has_materials:
            problem = "is empty. Enter a material or a shear modulus on every row."
            raise values.error(problem, "material", "shear_modulus")
        if not (text := values.numbers.options.material or ""):
            question = "The table gives no material or shear modulus. What is the shaft made of?"
            raise TableQuestion("file", question, "material", tuple(PRESETS))
    text = re.sub(r"^(\d+)[.,]0$", r"\1", text)  # programs that hold 4140 as a number add .0
    try:
        found = find_preset(text, values.place("material")) if text else None
    except InputError:
        if "shear_modulus" not in own:
            raise
        found, name = None, name or text
    youngs = None if "shear_modulus" in own else values.quantity("youngs_modulus")
    if found and youngs and not 2 <= youngs.si / (found.shear_modulus or 1) <= 3:
        raise values.error(f"is not that of {found.name}. Give G as well.", "youngs_modulus")
    # A name that leaves the condition open stays as written, so that the result says so.
    preset = found and (text if found.assumption else found.name)
    if preset and not (name or own):
        return preset
    return {key: value for key, value in (("preset", preset), ("name", name)) if value} | own


def _from_elastic_constants(values: Values) -> dict[str, str]:
    youngs, ratio = values.quantity("youngs_modulus"), values.text("poissons_ratio")
    if not ratio:
        return {}
    if not youngs:
        raise values.error("gives G only together with Young's modulus.", "poissons_ratio")
    if not 0 <= (poissons := read_number(ratio, values.place("poissons_ratio"))) <= 0.5:
        raise values.error("must be from 0 to 0.5.", "poissons_ratio")
    number = float(f"{shear_modulus_from(youngs.number, poissons):.6g}")
    shear, given = Quantity(number, youngs.unit, MODULUS), values.quantity("shear_modulus")
    require_range(shear, values.place("youngs_modulus"))
    if given and not math.isclose(given.si, shear.si, rel_tol=0.05):
        raise values.error(f"gives G = {shear}, not {given}. Mend one of them.", "youngs_modulus")
    return {"shear_modulus": str(shear)}
