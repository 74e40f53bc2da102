"""Read a `material` of a design file: a preset's name, or an object of values."""

from dataclasses import replace
from typing import Any

from torsion_core.files.entries import Entries
from torsion_core.files.schema import MATERIAL_PROPERTIES
from torsion_core.materials import Material, find_preset


def read_material(parent: Entries, key: str) -> Material:
    if key not in parent:
        raise parent.error(key, "is missing. Choose a preset or give a shear modulus.")
    if isinstance(parent.values[key], str):
        return find_preset(parent.text(key), parent.field(key))
    entries = parent.child(key)
    entries.allow("preset", "name", *MATERIAL_PROPERTIES)
    changes: dict[str, Any] = {
        name: entries.quantity(name, "zero or more" if name == "density" else "positive")
        for name in MATERIAL_PROPERTIES
        if name in entries
    }
    name = entries.text("name").strip()
    if "preset" not in entries:
        return Material(name or "Custom material", **changes)
    preset = find_preset(entries.text("preset"), entries.field("preset"))
    usual_name = f"{preset.name} (modified)" if changes else preset.name
    return replace(preset, name=name or usual_name, **changes)
