"""What the keys of a design file mean: their kinds of quantity, their labels and their limits."""

from dataclasses import dataclass

from torsion_core.sections import SHAPES
from torsion_core.units import kinds
from torsion_core.units.kinds import Kind

FORMAT = 1
MAX_ROWS = 2000
"""Segments, loads or discs."""
MAX_MATERIALS = 100
MAX_ORDERS = 50
MAX_NAME = 200
MAX_NOTES = 20_000

SUPPORTS = ("fixed-free", "fixed-fixed", "free-free")
MATERIAL_PROPERTIES = ("shear_modulus", "allowable_shear", "yield_strength", "density")
SHAFT_KEYS = ("section", "end_section", "material")
COUPLING_KEYS = ("stiffness", "rated_torque", "inertia")
"""A segment has the keys of one or the other."""
LOAD_FORMS = {"torque": ("torque",), "power": ("power",), "force": ("force", "arm")}
LOAD_KEYS = ("torque", "power", "force", "arm")


@dataclass(frozen=True)
class Mode:
    label: str
    takes_load: bool = True
    needs_load: bool = True
    takes_twist: bool = False
    takes_length: bool = True


MODES = {
    "twist": Mode("Twist and stress"),
    "size": Mode("Smallest size"),
    "capacity": Mode("Torque capacity", takes_load=False, needs_load=False),
    "stiffness": Mode("Stiffness", needs_load=False),
    "torque": Mode("Torque for a twist", takes_load=False, needs_load=False, takes_twist=True),
    "length": Mode("Length for a twist", needs_load=False, takes_twist=True, takes_length=False),
    "shear_modulus": Mode("Shear modulus from a test", takes_twist=True),
}

QUANTITY_KINDS: dict[str, Kind] = {
    **{
        key: kinds.SIZE
        for shape in SHAPES.values()
        for key, dimension in shape.dimensions().items()
        if dimension.counts is None
    },
    "fillet": kinds.SIZE,
    **dict.fromkeys(("length", "arm", "at", "from", "to"), kinds.LENGTH),
    **dict.fromkeys(("torque", "rated_torque"), kinds.TORQUE),
    **dict.fromkeys(("allowable_shear", "yield_strength"), kinds.STRESS),
    **dict.fromkeys(("speed", "speed_range"), kinds.SPEED),
    **dict.fromkeys(("inertia", "load_inertia"), kinds.INERTIA),
    "shear_modulus": kinds.MODULUS,
    "density": kinds.DENSITY,
    "power": kinds.POWER,
    "force": kinds.FORCE,
    "twist": kinds.ANGLE,
    "twist_rate": kinds.TWIST_RATE,
    "stiffness": kinds.STIFFNESS,
    "torque_per_length": kinds.TORQUE_PER_LENGTH,
}
