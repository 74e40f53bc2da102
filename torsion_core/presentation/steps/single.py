"""The worked steps of a single shaft."""

from torsion_core.analysis.single import SingleResult
from torsion_core.design import Limits
from torsion_core.materials import Material
from torsion_core.presentation.labels import CHECK_LABELS, rounded_up, size_label
from torsion_core.presentation.steps.sections import TAU, stress_steps, torsion_constant_steps
from torsion_core.presentation.steps.working import Step, Working
from torsion_core.units import kinds

THETA, OMEGA = r"\theta", r"\omega"
_ALLOWABLE, _TARGET = r"\tau_{\text{allow}}", r"\text{SF}_{\text{target}}"
_TWIST_LIMIT, _RATE_LIMIT = r"\theta_{\text{limit}}", r"\phi_{\text{limit}}"
_TORQUE_LIMITS = {
    "strength": rf"\frac{{<{_ALLOWABLE}> <W_t>}}{{<{_TARGET}>}}",
    "yield": r"0.577 <S_y> <W_t>",
    "twist": rf"\frac{{<G> <J> <{_TWIST_LIMIT}>}}{{<L>}}",
    "twist_rate": rf"<G> <J> <{_RATE_LIMIT}>",
}


def single_steps(result: SingleResult) -> list[Step]:
    design, section = result.design, result.section
    working = Working(design.units)
    working.let("L", result.length, kinds.LENGTH)
    working.let("G", result.shear_modulus, kinds.MODULUS)
    working.let(THETA, result.twist, kinds.ANGLE, "rad")
    working.let(OMEGA, design.speed, kinds.SPEED, "rad/s")
    let_limits(working, design.material, design.limits)
    _load_steps(working, result)
    if design.solve_for == "size":
        _size_steps(working, result)
    torsion_constant_steps(working, section)
    _solved_steps(working, result)

    working.step("Rigidity", "{G} {J}", "<G> <J>", result.rigidity, kinds.RIGIDITY)
    working.step("Stiffness", "k", r"\frac{<G> <J>}{<L>}", result.stiffness, kinds.STIFFNESS)
    if result.torque is not None:
        if design.twist is None:
            formula = r"\frac{<T> <L>}{<G> <J>}"
            working.step(
                "Twist", THETA, formula, result.twist, kinds.ANGLE, unit="rad", also_in="°"
            )
        rate = rf"\frac{{<{THETA}>}}{{<L>}}"
        working.step("Twist per length", r"\phi", rate, result.twist_rate, kinds.TWIST_RATE)
        if design.load is None or design.load.power is None:
            working.step("Power", "P", f"<T> <{OMEGA}>", result.power, kinds.POWER)
        stress_steps(working, section, result.torque)
        strength_steps(working, design.material, result.safety_factor)
    working.let(r"\rho", design.material.density, kinds.DENSITY)
    working.let("A", result.area, kinds.AREA)
    working.step("Mass", "m", r"<\rho> <A> <L>", result.mass, kinds.MASS)
    _frequency_steps(working, result)
    return working.steps


def let_limits(working: Working, material: Material, limits: Limits) -> None:
    working.let(_ALLOWABLE, material.allowable_shear, kinds.STRESS)
    working.let("S_y", material.yield_strength, kinds.STRESS)
    working.let(_TARGET, limits.safety_factor, None)
    working.let(_TWIST_LIMIT, limits.twist, kinds.ANGLE, "rad")
    working.let(_RATE_LIMIT, limits.twist_rate, kinds.TWIST_RATE, "rad/m")


def strength_steps(
    working: Working, material: Material, factor: float | None, stress: str = TAU
) -> None:
    working.step(
        "Safety factor", r"\text{SF}", rf"\frac{{<{_ALLOWABLE}>}}{{<{stress}>}}", factor, None
    )
    remark = "The peak shear must stay below this as well."
    working.step(
        "Shear yield", r"\tau_y", "0.577 <S_y>", material.shear_yield, kinds.STRESS, remark=remark
    )


def _load_steps(working: Working, result: SingleResult) -> None:
    load = result.design.load
    working.let("T", result.torque, kinds.TORQUE)
    if load and load.power is not None:
        working.let("P", load.power, kinds.POWER)
        remark = f"At {working.units.given(result.design.speed, kinds.SPEED)}."
        working.step(
            "Torque", "T", rf"\frac{{<P>}}{{<{OMEGA}>}}", load.torque, kinds.TORQUE, remark=remark
        )
    elif load and load.force is not None:
        working.let("F", load.force, kinds.FORCE)
        working.let("r", load.arm, kinds.LENGTH)
        working.step("Torque", "T", "<F> <r>", load.torque, kinds.TORQUE)


def _size_steps(working: Working, result: SingleResult) -> None:
    """Size from the given section's capacity: it grows as size³ for stress, size⁴ for twist."""
    given, label = result.design.section, size_label(result.section)
    torsion_constant_steps(working, given, "Torsion constant at the trial size")
    _modulus_step(working, 1 / given.shear_per_torque)
    working.let("x_0", given.size, kinds.SIZE)
    working.let("T", abs(result.torque or 0.0), kinds.TORQUE)
    formulas = {
        "strength": rf"<x_0> \sqrt[3]{{\frac{{<T> <{_TARGET}>}}{{<{_ALLOWABLE}> <W_t>}}}}",
        "yield": r"<x_0> \sqrt[3]{\frac{<T>}{0.577 <S_y> <W_t>}}",
        "twist": rf"<x_0> \sqrt[4]{{\frac{{<T> <L>}}{{<G> <J> <{_TWIST_LIMIT}>}}}}",
        "twist_rate": rf"<x_0> \sqrt[4]{{\frac{{<T>}}{{<G> <J> <{_RATE_LIMIT}>}}}}",
    }
    for name, size in result.required_sizes.items():
        governs = name == result.governed_by
        remark = "The largest, so it governs; the other steps use this size." if governs else ""
        title = f"{label} that {CHECK_LABELS[name].lower()} needs"
        working.step(
            title, "x", formulas[name], rounded_up(size, working.units), kinds.SIZE, remark=remark
        )
    working.let("T", result.torque, kinds.TORQUE)


def _modulus_step(working: Working, modulus: float) -> None:
    if not any(step.title == "Section modulus" for step in working.steps):
        remark = "Torque per unit of peak stress."
        formula = rf"\frac{{T}}{{{TAU}}}"
        working.step(
            "Section modulus", "W_t", formula, modulus, kinds.SECTION_MODULUS, remark=remark
        )


def _solved_steps(working: Working, result: SingleResult) -> None:
    design, mode = result.design, result.design.solve_for
    if mode == "capacity" or (mode == "length" and design.load is None):
        _modulus_step(working, 1 / result.section.shear_per_torque)
        for name, torque in result.torque_limits.items():
            if mode == "capacity" or name != "twist":
                title = f"Torque that {CHECK_LABELS[name].lower()} allows"
                working.step(title, "T", _TORQUE_LIMITS[name], torque, kinds.TORQUE)
        working.step("The least of these", "T", "", result.torque, kinds.TORQUE)
    if mode == "torque":
        working.step(
            "Torque", "T", rf"\frac{{<G> <J> <{THETA}>}}{{<L>}}", result.torque, kinds.TORQUE
        )
    elif mode == "length":
        working.step(
            "Length", "L", rf"\frac{{<G> <J> <{THETA}>}}{{<T>}}", result.length, kinds.LENGTH
        )
    elif mode == "shear_modulus":
        formula = rf"\frac{{<T> <L>}}{{<J> <{THETA}>}}"
        working.step("Shear modulus", "G", formula, result.shear_modulus, kinds.MODULUS)


def _frequency_steps(working: Working, result: SingleResult) -> None:
    if result.frequencies:
        remark = (
            "The first root of β·tan β = I(shaft)/I(load), with β = 2πf·√(I(shaft)/k): "
            "one end held, the shaft's own inertia distributed, no damping."
        )
        working.step(
            "First frequency", "f_1", "", result.frequencies[0], kinds.FREQUENCY, remark=remark
        )
