"""One uniform shaft, in one material or in several."""

from dataclasses import dataclass, fields, replace
from typing import Any, Self

from torsion_core.design.base import Design, required, torque_from_power
from torsion_core.design.fatigue import SingleFatigueSettings, fatigue_input
from torsion_core.design.parts import MaterialInput, material_input, section_input
from torsion_core.errors import InputError
from torsion_core.inputs import choice, listed, measure
from torsion_core.materials import Material
from torsion_core.sections.base import Section
from torsion_core.units import kinds
from torsion_core.units.formatting import DisplayUnits

LOAD_FORMS = {"torque": ("torque",), "power": ("power",), "force": ("force", "arm")}
LOAD_KEYS = tuple(key for keys in LOAD_FORMS.values() for key in keys)
BENDING_KEYS = ("bending_moment", "axial_force", "bearing_span")


@dataclass(frozen=True)
class SolveMode:
    label: str
    takes_load: bool = True
    needs_load: bool = True
    takes_twist: bool = False
    takes_length: bool = True


MODES = {
    "twist": SolveMode("Twist and stress"),
    "size": SolveMode("Smallest size"),
    "capacity": SolveMode("Torque capacity", takes_load=False, needs_load=False),
    "stiffness": SolveMode("Stiffness", needs_load=False),
    "torque": SolveMode("Torque for a twist", False, needs_load=False, takes_twist=True),
    "length": SolveMode("Length for a twist", True, False, takes_twist=True, takes_length=False),
    "shear_modulus": SolveMode("Shear modulus from a test", takes_twist=True),
}


def _optional(label: str, kind: kinds.Kind, sign: Any, suggested: str, help: str) -> Any:
    return measure(label, kind, sign, suggested=suggested, help=help, default=None)


@dataclass(frozen=True, kw_only=True)
class UniformDesign(Design):
    solve_for: str = choice(
        "Solve for",
        {name: mode.label for name, mode in MODES.items()},
        help="What you want to know. The fields below change to what that needs.",
        title="Solve for",
        default="twist",
        stated=True,
    )
    section: Section = section_input("Section")
    length: float | None = _optional(
        "Length", kinds.LENGTH, "positive", "1000 mm", "The length that carries the torque."
    )
    torque: float | None = _optional(
        "Torque", kinds.TORQUE, "any", "2000 N·m", "The peak. A service factor is under Limits."
    )
    power: float | None = _optional(
        "Power", kinds.POWER, "any", "75 kW", "The power that the shaft transmits."
    )
    force: float | None = _optional(
        "Force", kinds.FORCE, "any", "4000 N", "At right angles to the arm."
    )
    arm: float | None = _optional(
        "Arm", kinds.LENGTH, "positive", "500 mm", "From the shaft's axis to the line of the force."
    )
    twist: float | None = _optional(
        "Twist", kinds.ANGLE, "any", "2 °", "The angle of one end against the other."
    )
    load_inertia: float | None = measure(
        "Load inertia",
        kinds.INERTIA,
        "zero or more",
        help="On the free end. Gives the first natural frequency. In lb·in², lb is mass.",
        default=None,
    )
    bending_moment: float | None = measure(
        "Bending moment",
        kinds.MOMENT,
        "any",
        help="The peak, where the torque acts too.",
        default=None,
    )
    axial_force: float | None = measure(
        "Axial force", kinds.FORCE, "any", help="Steady. Compression is negative.", default=None
    )
    bearing_span: float | None = measure(
        "Bearing span",
        kinds.LENGTH,
        help="For whirling and buckling. Without it, both ends are taken as pinned.",
        default=None,
    )
    fatigue: SingleFatigueSettings | None = fatigue_input(SingleFatigueSettings)
    unused: tuple[str, ...] = ()
    """Keys that were given but play no part in this mode."""

    @property
    def load_form(self) -> str | None:
        """The key by which the load is given, if it is."""
        forms = [
            form
            for form, keys in LOAD_FORMS.items()
            if any(getattr(self, key) is not None for key in keys)
        ]
        if len(forms) > 1:
            problem = f"the load is given both as {forms[0]} and as {forms[1]}. Keep one of them."
            raise InputError(forms[1], problem)
        return forms[0] if forms else None

    @property
    def applied_torque(self) -> float | None:
        """With the service factor."""
        return self.given_torque and self.given_torque * self.service_factor

    @property
    def given_torque(self) -> float | None:
        if self.load_form == "force":
            return required(self.force, "force") * required(self.arm, "arm")
        return self.torque if self.power is None else torque_from_power(self.power, self.speed)

    def completed(self, units: DisplayUnits) -> Self:
        mode = MODES[self.solve_for]
        needs_none = self.solve_for in ("twist", "size") and (
            self.limits.stiffness
            or self.limits.frequency
            or self.bending_moment
            or self.axial_force
        )
        if self.applied_torque is None and mode.needs_load and not needs_none:
            problem = "is missing. Enter a torque, a power and speed, or a force and arm."
            raise InputError("torque", problem)
        taken = {"length": mode.takes_length, "twist": mode.takes_twist}
        for key in filter(taken.get, taken):
            required(getattr(self, key), key)
        taken |= dict.fromkeys(LOAD_KEYS, mode.takes_load)
        unused = tuple(key for key in taken if not taken[key] and getattr(self, key) is not None)
        left_out: dict[str, Any] = dict.fromkeys(unused)
        if self.service_factor != 1 and self.solve_for == "shear_modulus":
            unused, left_out["service_factor"] = (*unused, "service_factor"), 1.0
        return replace(self, unused=unused, **left_out)


@dataclass(frozen=True, kw_only=True)
class SingleDesign(UniformDesign):
    kind, kind_title = "single", "Single shaft"

    material: Material = material_input("Material", default=None)

    @property
    def materials(self) -> tuple[Material, ...]:
        return (self.material.for_bar(self.section.bar_size),)

    def completed(self, units: DisplayUnits) -> Self:
        if self.material is None and self.solve_for != "shear_modulus":
            raise InputError("material", f"is missing. {MaterialInput.if_missing}")
        return replace(super().completed(units), material=self.material or Material())


@dataclass(frozen=True, kw_only=True)
class ComparisonDesign(UniformDesign):
    kind, kind_title = "comparison", "Material comparison"

    solve_for: str = choice(
        "Compare",
        {"twist": "At one geometry", "size": "Each at its smallest size"},
        help="Give every material the same shaft, or resize the shaft until each just meets the "
        "limits.",
        title="Compare",
        default="twist",
        stated=True,
    )
    compared: tuple[Material, ...] = listed(
        "Materials", MaterialInput("Material"), 100, key="materials", default=()
    )

    @property
    def materials(self) -> tuple[Material, ...]:
        return tuple(dict.fromkeys(one.for_bar(self.section.bar_size) for one in self.compared))

    def in_material(self, material: Material) -> SingleDesign:
        shared = {one.name: getattr(self, one.name) for one in fields(UniformDesign)}
        return SingleDesign(**shared, material=material)

    def completed(self, units: DisplayUnits) -> Self:
        if not self.compared:
            raise InputError("materials", "none is chosen. Pick at least one to compare.")
        return super().completed(units)
