"""What sits on a stepped shaft, at some x: loads, discs, bearings and notches."""

from dataclasses import dataclass
from typing import Any, Self

from torsion_core.design.base import required
from torsion_core.design.drives import Gear, Pulley, slope_limit
from torsion_core.design.fatigue import fatigue_factor
from torsion_core.design.parts import material_input
from torsion_core.design.segments import MAX_ROWS, Part
from torsion_core.errors import InputError
from torsion_core.inputs import Measure, choice, group, measure, number, switch
from torsion_core.inputs.base import declaring
from torsion_core.materials import Material
from torsion_core.sections.shapes.round import Hollow
from torsion_core.units import kinds
from torsion_core.units.formatting import DisplayUnits


@dataclass(frozen=True)
class Position(Measure):
    """An x, which must lie on the shaft."""

    kind: kinds.Kind = kinds.LENGTH
    sign: None = None


def position(label: str = "At x", **options: Any) -> Any:
    return declaring(Position)(label, help="From the left end of the shaft.", **options)


@dataclass(frozen=True, kw_only=True)
class Mounted(Part):
    at: float = position(default=None)
    station: int | None = number(
        "At station",
        0,
        MAX_ROWS,
        whole=True,
        help="0 is the left end, and n the right end of segment n. It needs no lengths.",
        default=None,
    )
    passed: int = 0
    """How many segments lie wholly to its left. It orders parts that share an x."""
    speed_ratio: float = 1.0

    @property
    def node(self) -> tuple[int, float]:
        return self.passed, self.at

    @property
    def needs_a_shaft(self) -> bool:
        """Whether it makes no sense on a coupling."""
        return True


def _force(label: str, help: str) -> Any:
    return measure(label, kinds.FORCE, "any", help=help, default=None)


@dataclass(frozen=True, kw_only=True)
class PointLoad(Mounted):
    noun, described_as = "load", "a load at one place"

    given_torque: float | None = measure(
        "Torque",
        kinds.TORQUE,
        "any",
        help="Signed by the right-hand rule about +x.",
        key="torque",
        default=None,
    )
    power: float | None = measure(
        "Power",
        kinds.POWER,
        "any",
        help="In is positive, out negative. Needs the running speed.",
        default=None,
    )
    balance: bool = switch(
        "Takes the rest",
        help="On a shaft in bearings, its torque balances all the other loads.",
        default=False,
    )
    force_y: float | None = _force("Force y", "Across the shaft. Up in the drawing is positive.")
    force_z: float | None = _force("Force z", "Across the shaft. Towards you is positive.")
    force_x: float | None = _force("Force x", "Along the shaft. To the right is positive.")
    gear: Gear | None = group("Gear", (Gear,), default=None)
    pulley: Pulley | None = group("Pulley", (Pulley,), default=None)
    torque: float = 0.0
    """What it applies, however that was given, with the service factor."""

    @property
    def needs_a_shaft(self) -> bool:
        return bool(self.gear or self.pulley or self.force_x or self.force_y or self.force_z)

    @property
    def wheel_diameter(self) -> float | None:
        """Of its gear or pulley."""
        if self.gear:
            return self.gear.pitch_diameter
        return self.pulley.diameter if self.pulley else None

    @property
    def has_forces(self) -> bool:
        return any(one is not None for one in (self.force_x, self.force_y, self.force_z))

    def completed(self, units: DisplayUnits) -> Self:
        ways = {"torque": self.given_torque, "power": self.power, "balance": self.balance or None}
        given = [key for key, value in ways.items() if value is not None]
        if len(given) > 1:
            problem = f"the load is given both as {given[0]} and as {given[1]}. Keep one of them."
            raise InputError(given[1], problem)
        if self.gear and self.pulley:
            raise InputError("pulley", "the load is both a gear and a pulley. Keep one of them.")
        if not given and (self.gear or self.pulley or not self.has_forces):
            required(None, "torque")
        return self


@dataclass(frozen=True, kw_only=True)
class DistributedLoad(Part):
    noun, described_as = "load", "a distributed load, which has from, to and a torque per length"

    start: float = position("From x", key="from")
    end: float = position("To x", key="to")
    given_per_length: float = measure(
        "Torque per length",
        kinds.TORQUE_PER_LENGTH,
        "any",
        help="Spread evenly between the two.",
        key="torque_per_length",
    )
    torque_per_length: float = 0.0
    """With the service factor."""
    speed_ratio: float = 1.0

    @property
    def torque(self) -> float:
        return self.torque_per_length * (self.end - self.start)


def _by_size(label: str, sign: Any = "positive") -> Any:
    help = "To work out the inertia from size and material."
    return measure(label, kinds.SIZE, sign, help=help, default=None)


@dataclass(frozen=True, kw_only=True)
class Disc(Mounted):
    noun = "disc"

    given_inertia: float | None = measure(
        "Inertia",
        kinds.INERTIA,
        "zero or more",
        help="Polar mass moment: kg·m², lb·in², lb·ft² or lbf·in·s².",
        key="inertia",
        default=None,
    )
    given_mass: float | None = measure(
        "Mass",
        kinds.MASS,
        "zero or more",
        help="For whirling and weight.",
        key="mass",
        default=None,
    )
    diameter: float | None = _by_size("Diameter")
    inner_diameter: float | None = _by_size("Bore", "zero or more")
    width: float | None = _by_size("Width")
    material: Material | None = material_input("Material", default=None)
    inertia: float = 0.0
    mass: float | None = None
    """Both as given, or from its size."""

    @property
    def needs_a_shaft(self) -> bool:
        return False

    def completed(self, units: DisplayUnits) -> Self:
        keys = ("diameter", "width", "inner_diameter", "material")
        sized_by = next((key for key in keys if getattr(self, key) is not None), None)
        if sized_by is None:
            if self.given_mass is None:
                required(self.given_inertia, "inertia")
            return self.but(inertia=self.given_inertia or 0.0, mass=self.given_mass)
        if self.given_inertia is not None or self.given_mass is not None:
            other = "mass" if self.given_inertia is None else "inertia"
            raise InputError(sized_by, f"the disc is given both by {other} and by size. Keep one.")
        face = Hollow(required(self.diameter, "diameter"), self.inner_diameter or 0.0)
        if face.bore >= face.size:
            diameter = units.given(face.size, kinds.SIZE)
            raise InputError("inner_diameter", f"must be less than the diameter, {diameter}.")
        width = required(self.width, "width")
        density = self.material.density if self.material else None
        if density is None:
            place = "material.density" if self.material else "material"
            raise InputError(place, "is missing. Enter it, or give the disc's inertia.")
        return self.but(
            inertia=density * width * face.polar_moment, mass=density * width * face.area
        )


@dataclass(frozen=True, kw_only=True)
class Bearing(Mounted):
    noun = "bearing"

    thrust: bool = switch(
        "Takes the thrust", help="It holds the shaft against axial forces.", default=False
    )
    slope_limit: float | None = slope_limit(
        "The misalignment that this kind of bearing takes. Check its catalogue.",
        {
            "tapered roller": "0.5 mrad",
            "cylindrical roller": "0.8 mrad",
            "deep-groove ball": "1 mrad",
            "self-aligning": "26 mrad",
        },
    )


_NOTCH_TYPES = {
    "keyseat": "End-milled keyseat",
    "sled_runner": "Sled-runner keyseat",
    "ring_groove": "Retaining-ring groove",
    "press_fit": "Press fit",
}


@dataclass(frozen=True, kw_only=True)
class PlacedNotch(Mounted):
    """One that is not drawn. Without a type, its factors replace those of a joint there."""

    noun = "notch"

    type: str = choice("Type", _NOTCH_TYPES, help="It sets the handbook's factors.", default="")
    kf: float | None = fatigue_factor("Kf", "bending")
    kfs: float | None = fatigue_factor("Kfs", "torsion")

    @property
    def feature(self) -> str:
        return f"the {_NOTCH_TYPES[self.type].lower()}" if self.type else self.label

    def completed(self, units: DisplayUnits) -> Self:
        if not (self.type or (self.kf and self.kfs)):
            key = "type" if not (self.kf or self.kfs) else "kfs" if self.kf else "kf"
            raise InputError(key, "is missing. Give the notch a type, or both Kf and Kfs.")
        return self
