"""Read the keys of a single shaft and of a material comparison."""

from typing import Any

from torsion_core.design import ComparisonDesign, Load, SingleDesign
from torsion_core.files.entries import Entries
from torsion_core.files.material_reader import read_material
from torsion_core.files.schema import LOAD_FORMS, LOAD_KEYS, MAX_MATERIALS, MODES
from torsion_core.files.section_reader import read_section
from torsion_core.materials import Material

_SHAFT_KEYS = ("solve_for", "section", "length", *LOAD_KEYS, "speed", "twist", "load_inertia")
SINGLE_KEYS = (*_SHAFT_KEYS, "material")
COMPARISON_KEYS = (*_SHAFT_KEYS, "materials")


def read_single(entries: Entries, common: dict[str, Any]) -> SingleDesign:
    shaft = _read_shaft(entries, entries.choice("solve_for", MODES, "twist"))
    if shaft["solve_for"] == "shear_modulus" and "material" not in entries:
        material = Material("Custom material")
    else:
        material = read_material(entries, "material")
    return SingleDesign(**common, **shaft, material=material)


def read_comparison(entries: Entries, common: dict[str, Any]) -> ComparisonDesign:
    shaft = _read_shaft(entries, entries.choice("solve_for", ("twist", "size"), "twist"))
    materials = entries.items("materials", MAX_MATERIALS)
    if not materials.values:
        raise entries.error("materials", "none is chosen. Pick at least one to compare.")
    candidates = (
        SingleDesign(**common, **shaft, material=read_material(materials, index))
        for index in materials.values
    )
    return ComparisonDesign(**common, candidates=tuple(candidates))


def torque_from_power(entries: Entries, power: float, speed: float | None) -> float:
    """`entries` is the top of the document, where the speed belongs."""
    if not speed:
        cause = "is missing" if speed is None else "cannot be zero"
        raise entries.error(
            "speed", f"{cause}: a power gives a torque only at a speed. Enter one, or the torque."
        )
    return power / speed


def _read_shaft(entries: Entries, solve_for: str) -> dict[str, Any]:
    mode = MODES[solve_for]
    section = read_section(entries, "section")
    length = entries.quantity("length") if mode.takes_length else entries.optional("length")
    speed = entries.optional("speed", "zero or more")
    load = _read_load(entries, speed)
    if load is None and mode.needs_load:
        raise entries.error(
            "torque", "is missing. Enter a torque, a power and speed, or a force and arm."
        )
    twist = (
        entries.quantity("twist", "any") if mode.takes_twist else entries.optional("twist", "any")
    )
    taken = {"length": mode.takes_length, "twist": mode.takes_twist}
    taken |= dict.fromkeys(LOAD_KEYS, mode.takes_load)
    return {
        "solve_for": solve_for,
        "section": section,
        "length": length if mode.takes_length else None,
        "load": load if mode.takes_load else None,
        "speed": speed,
        "twist": twist if mode.takes_twist else None,
        "load_inertia": entries.optional("load_inertia", "zero or more"),
        "unused": tuple(key for key, used in taken.items() if key in entries and not used),
    }


def _read_load(entries: Entries, speed: float | None) -> Load | None:
    forms = [form for form, keys in LOAD_FORMS.items() if any(key in entries for key in keys)]
    match forms:
        case []:
            return None
        case ["torque"]:
            return Load(entries.quantity("torque", "any"))
        case ["power"]:
            power = entries.quantity("power", "any")
            return Load(torque_from_power(entries, power, speed), power=power)
        case ["force"]:
            force, arm = entries.quantity("force", "any"), entries.quantity("arm")
            return Load(force * arm, force=force, arm=arm)
    raise entries.error(
        forms[1], f"the load is given both as {forms[0]} and as {forms[1]}. Keep one of them."
    )
