"""One uniform shaft, solved for whichever quantity the design leaves open."""

import math
from dataclasses import dataclass, replace
from typing import Any

from torsion_core.analysis import checks
from torsion_core.analysis.modes import Span, natural_frequencies
from torsion_core.analysis.result import Result, material_notes, pick, section_notes
from torsion_core.analysis.stock import next_stock_size
from torsion_core.design import SingleDesign
from torsion_core.errors import InputError
from torsion_core.sections.base import Section, ShapeError
from torsion_core.sections.refusal import refusal
from torsion_core.units.kinds import LENGTH, MODULUS, SIZE, Kind, system_of
from torsion_core.units.quantity import Quantity, require_range

_SIZE_EXPONENTS = {"strength": 3, "yield": 3, "twist": 4, "twist_rate": 4}
"""At fixed proportions, stress falls with the cube of the size and twist with its fourth power."""


@dataclass(frozen=True, kw_only=True)
class SingleResult(Result):
    design: SingleDesign
    section: Section
    length: float
    shear_modulus: float | None
    torque: float | None
    power: float | None
    area: float
    torsion_constant: float
    rigidity: float | None
    stiffness: float | None
    twist: float | None
    twist_rate: float | None
    max_shear: float | None
    safety_factor: float | None
    mass: float | None
    frequencies: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        return self.design.material.name

    @property
    def required_sizes(self) -> dict[str, float]:
        """For each check, the size at which this section's proportions just pass it."""
        return {
            check.name: self.section.size * check.utilisation ** (1 / _SIZE_EXPONENTS[check.name])
            for check in self.checks
            if check.utilisation
        }

    @property
    def required_size(self) -> float | None:
        return max(self.required_sizes.values(), default=None)

    @property
    def stock_size(self) -> float | None:
        """Metric or inch, as the section was given."""
        size = self.required_size
        return size and next_stock_size(size, system_of(self.design.units.unit(SIZE)))

    @property
    def torque_limits(self) -> dict[str, float]:
        """For each check, the largest torque that passes it."""
        return _torque_limits(self.design, self.section, self.length, self.shear_modulus)

    @property
    def capacity(self) -> float | None:
        return min(self.torque_limits.values(), default=None)

    def to_dict(self) -> dict[str, Any]:
        figures = pick(
            self, "length", "shear_modulus", "torque", "power", "area", "torsion_constant",
            "rigidity", "stiffness", "twist", "twist_rate", "max_shear", "safety_factor", "mass",
            "governed_by", "capacity", "required_sizes", "stock_size",
        )  # fmt: skip
        extras = {"method": self.section.method, "frequencies": list(self.frequencies)}
        return super().to_dict() | {"section": self.section.to_dict()} | figures | extras


def analyze_single(design: SingleDesign) -> SingleResult:
    try:
        result = _solve(design)
    except ShapeError as error:
        raise refusal(error, "section", design.units) from None
    return replace(result, notes=_notes(result), frequencies=_first_frequency(result))


def _solve(design: SingleDesign) -> SingleResult:
    section, length, modulus = design.section, design.length, design.material.shear_modulus
    torque = design.load.torque if design.load else None
    twist = design.twist or 0.0
    if design.solve_for != "shear_modulus" and (
        design.twist is not None or design.limits.twist or design.limits.twist_rate
    ):
        _require(modulus, "material.shear_modulus", "is missing, and twist depends on it. Enter G.")

    if length is None:
        assert modulus is not None
        _require(twist, "twist", "cannot be zero when solving for the length. Enter an angle.")
        if torque is None:
            # Any length gives the stress limits; the twist is given, so its limit sets no torque.
            limits = _torque_limits(design, section, 1.0, modulus)
            limits.pop("twist", None)
            torque = math.copysign(_least(limits), twist)
        _require(torque, _load_field(design), "cannot be zero when solving for the length.")
        length = abs(twist * modulus * section.torsion_constant / torque)
        _require_sensible(length, LENGTH, "length", design)
    elif design.solve_for == "torque":
        assert modulus is not None
        torque = twist * modulus * section.torsion_constant / length
    elif design.solve_for == "capacity":
        torque = _least(_torque_limits(design, section, length, modulus))
    elif design.solve_for == "shear_modulus":
        _require(twist, "twist", "cannot be zero when solving for G. Enter the measured angle.")
        _require(torque, _load_field(design), "cannot be zero when solving for G.")
        modulus = abs((torque or 0.0) * length / (section.torsion_constant * twist))
        _require_sensible(modulus, MODULUS, "shear_modulus", design)
    elif design.solve_for == "size":
        _require(torque, _load_field(design), "cannot be zero when solving for the size.")
        _least(_torque_limits(design, section, length, modulus))
        size = _evaluate(design, section, length, modulus, torque).required_size or 0.0
        _require_sensible(size, SIZE, "section", design)
        section = section.scaled(size / section.size)
    return _evaluate(design, section, length, modulus, torque)


def _evaluate(
    design: SingleDesign,
    section: Section,
    length: float,
    modulus: float | None,
    torque: float | None,
) -> SingleResult:
    material, limits = design.material, design.limits
    rigidity = modulus and modulus * section.torsion_constant
    shear = twist = twist_rate = power = None
    found: list[checks.Check] = []
    if torque is not None:
        shear = abs(torque) * section.shear_per_torque
        power = None if design.speed is None else torque * design.speed + 0.0
        found += checks.stress_checks(shear, material, limits)
        if rigidity:
            twist_rate = torque / rigidity
            twist = twist_rate * length
            if limits.twist:
                found.append(checks.upper_limit_check("twist", twist, limits.twist))
            if limits.twist_rate:
                found.append(checks.upper_limit_check("twist_rate", twist_rate, limits.twist_rate))
        if found and torque:
            found += checks.section_checks(section)
    return SingleResult(
        design=design,
        checks=tuple(found),
        notes=(),
        section=section,
        length=length,
        shear_modulus=modulus,
        torque=torque,
        power=power,
        area=section.area,
        torsion_constant=section.torsion_constant,
        rigidity=rigidity,
        stiffness=rigidity and rigidity / length,
        twist=twist,
        twist_rate=twist_rate,
        max_shear=shear,
        safety_factor=checks.safety_factor(shear, material),
        mass=None if material.density is None else material.density * section.area * length,
    )


def _torque_limits(
    design: SingleDesign, section: Section, length: float, modulus: float | None
) -> dict[str, float]:
    """Every check is linear in the torque, so one unit of it tells how much each can take."""
    under_unit_torque = _evaluate(design, section, length, modulus, 1.0).checks
    return {check.name: 1 / check.utilisation for check in under_unit_torque if check.utilisation}


def _least(torque_limits: dict[str, float]) -> float:
    if not torque_limits:
        raise InputError(
            "limits",
            "there is no limit to solve for. Give the material an allowable shear stress, "
            "or set a limit on twist.",
        )
    return min(torque_limits.values())


def _require(value: float | None, field: str, problem: str) -> None:
    if not value:
        raise InputError(field, problem)


def _load_field(design: SingleDesign) -> str:
    load = design.load
    if load and load.power is not None:
        return "power"
    return "force" if load and load.force is not None else "torque"


def _require_sensible(value: float, kind: Kind, field: str, design: SingleDesign) -> None:
    try:
        require_range(Quantity.from_si(value, design.units.unit(kind), kind), field)
    except InputError as error:
        problem = error.problem.replace("the number and its unit", "the load, twist and limits")
        raise InputError(field, f"the answer of {problem}") from None


def _first_frequency(result: SingleResult) -> tuple[float, ...]:
    """Of the load inertia on the free end, with the other end held."""
    design = result.design
    if design.load_inertia is None or result.stiffness is None:
        return ()
    own_inertia = (design.material.density or 0.0) * result.section.polar_moment * result.length
    span = Span(result.length, result.stiffness, own_inertia)
    return natural_frequencies([span], [0.0, design.load_inertia], True, False, count=1)


def _notes(result: SingleResult) -> tuple[str, ...]:
    design, material = result.design, result.design.material
    notes = section_notes(result.section) + material_notes(material)
    if result.torque and material.allowable_shear is None:
        notes.append("The material has no allowable shear stress, so there is no safety factor.")
    if result.shear_modulus is None:
        notes.append("The material has no shear modulus, so stiffness and twist are not known.")
    if design.load_inertia is not None and material.density is None:
        notes.append("The material has no density, so the frequency omits the shaft's own inertia.")
    if design.unused:
        notes.append(f"Given, but not used in this mode: {', '.join(design.unused)}.")
    return tuple(notes)
