"""A preset, a preset with some values overridden, or the user's own material."""

from functools import partial
from typing import Any

import streamlit as st

from pages.ui import entry, fields
from pages.ui.draft import Draft
from pages.ui.markup import remark
from torsion_core import InputError
from torsion_core.files.document import Path, readable
from torsion_core.files.schema import MATERIAL_PROPERTIES, QUANTITY_KINDS
from torsion_core.materials import PRESETS, allowable_shear_from, find_preset, shear_modulus_from
from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import MODULUS, STRESS, Kind
from torsion_core.units.quantity import Quantity

CUSTOM = "Custom"
CHOICES = {name: name for name in (*PRESETS, CUSTOM)}
_PROPERTIES = {
    "shear_modulus": ("Shear modulus G", "Not Young's modulus E, which is about 2.6 times larger."),
    "allowable_shear": ("Allowable shear", "The stress at which the safety factor is 1."),
    "yield_strength": ("Tensile yield", "The shear stress must stay below 0.577 of this."),
    "density": ("Density", "For mass and natural frequencies. 0 neglects the shaft's own inertia."),
}


def material_form(draft: Draft, path: Path, *, solves_modulus: bool = False) -> None:
    name = chosen_material(draft.get(path))
    fields.select(
        draft,
        ("choice of", *path),
        "Material",
        CHOICES,
        "A preset, whose values you can override below, or your own.",
        name,
        partial(switch_material, draft, path),
    )
    is_own = name == CUSTOM or isinstance(draft.get(path), dict)
    label = "Material values" + (", overridden" if is_own and name != CUSTOM else "")
    key = f"values {draft.kind} {name == CUSTOM}"
    box = st.expander(label, name == CUSTOM, key=key, on_change="rerun")
    if box.open:
        with box:
            property_fields(draft, path, solves_modulus=solves_modulus)


def property_fields(draft: Draft, path: Path, *, solves_modulus: bool = False) -> None:
    preset = PRESETS.get(chosen_material(draft.get(path)))
    name = (*path, "name")
    write = partial(set_property, draft, path, "name")
    fields.typed(draft, name, "Material name", "Optional.", draft.get(name) or "", write)
    for key in MATERIAL_PROPERTIES[solves_modulus:]:
        fields.quantity(
            draft,
            (*path, key),
            *_PROPERTIES[key],
            optional=True,
            otherwise=getattr(preset, key, None),
            put=partial(set_property, draft, path, key),
        )
    if strength := readable(draft.get((*path, "yield_strength")), STRESS):
        estimate = allowable_shear_from(strength.si)
        _offer(draft, path, "allowable_shear", "allowable = 0.5 × yield", estimate)
    if preset is None and not solves_modulus:
        _modulus_from_youngs(draft, path)


def chosen_material(material: Any) -> str:
    """The preset's full name, or CUSTOM."""
    name = material.get("preset") if isinstance(material, dict) else material
    try:
        return find_preset(name, "").name if name else CUSTOM
    except InputError:
        return CUSTOM


def switch_material(draft: Draft, path: Path, name: str) -> None:
    """Overrides belong to their preset, and come back with it."""
    before = chosen_material(draft.get(path))
    fresh: Any = name
    if name == CUSTOM:
        # The values of the preset before it, to type over.
        preset = PRESETS.get(before)
        values = {key: getattr(preset, key, None) for key in MATERIAL_PROPERTIES}
        fresh = {
            key: _text(draft, value, QUANTITY_KINDS[key]) for key, value in values.items() if value
        }
    draft.park(path, before)
    draft.unpark(path, fresh, name)


def set_property(draft: Draft, path: Path, key: str, value: str | None) -> None:
    material = draft.get(path)
    values = {"preset": material} if isinstance(material, str) else dict(material or {})
    values = {name: given for name, given in (values | {key: value}).items() if given}
    draft.put(path, values["preset"] if list(values) == ["preset"] else values)


def _modulus_from_youngs(draft: Draft, path: Path) -> None:
    unit = MODULUS.usual_unit(draft.system)
    youngs, poisson = (*path, "youngs", unit), (*path, "poisson")
    with st.container(horizontal=True, wrap=False):
        for name, label, start in ((youngs, f"E ({unit})", ""), (poisson, "Poisson's ν", "0.3")):
            shown = draft.memory.setdefault(name, start)
            help = "If you know E and ν instead of G. ν lies between 0 and 0.5."
            fields.typed(draft, name, label, help, shown, partial(draft.memory.__setitem__, name))
    modulus = readable(entry.join(draft.memory[youngs], unit), MODULUS)
    ratio = entry.plain_number(draft.memory[poisson])
    if modulus and modulus.si > 0 and not isinstance(ratio, str) and 0 <= ratio <= 0.5:
        _offer(draft, path, "shear_modulus", "G", shear_modulus_from(modulus.si, ratio))
    elif draft.memory[youngs]:
        remark("For G, enter an E above zero and a ν from 0 to 0.5.")


def _offer(draft: Draft, path: Path, key: str, name: str, value: float) -> None:
    kind = QUANTITY_KINDS[key]
    text = _text(draft, value, kind)
    if draft.get((*path, key)) != text:
        label = f"Use {name} = {DisplayUnits(draft.system).show(value, kind)}"
        fields.button(label, partial(set_property, draft, path, key, text), f"estimate {key}")


def _text(draft: Draft, value: float, kind: Kind) -> str:
    return str(Quantity.from_si(value, kind.usual_unit(draft.system), kind))
