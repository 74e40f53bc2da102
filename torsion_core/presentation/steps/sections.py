"""The steps that give a section's torsion constant and its peak stress."""

from torsion_core.presentation.steps.working import Working
from torsion_core.sections.base import Section
from torsion_core.sections.shapes.closed_form import Box, Ellipse, Rectangle
from torsion_core.units import kinds
from torsion_core.units.formatting import percent

TAU = r"\tau_{\text{max}}"
_TANH_SUM = r"\sum_{n\,\text{odd}} \frac{\tanh(n\pi a/2b)}{n^5}"
_COSH_SUM = r"\sum_{n\,\text{odd}} \frac{1}{n^2 \cosh(n\pi a/2b)}"
# shape: (J, peak stress). A shape without an entry is solved numerically.
_FORMULAS = {
    "solid": (r"\frac{\pi <d>^4}{32}", r"\frac{16 <T>}{\pi <d>^3}"),
    "hollow": (r"\frac{\pi \left[<D>^4 - <d>^4\right]}{32}", r"\frac{<T> <D>}{2 <J>}"),
    "rectangle": (
        r"\frac{<a> <b>^3}{3} \left[1 - \frac{192 <b>}{\pi^5 <a>} <S_1>\right]",
        r"\frac{<T> <b>}{<J>} \left[1 - \frac{8}{\pi^2} <S_2>\right]",
    ),
    "box": (r"\frac{4 <A_m>^2 <t>}{<p>}", r"\frac{<T>}{2 <A_m> <t>}"),
    "ellipse": (r"\frac{\pi <a>^3 <b>^3}{<a>^2 + <b>^2}", r"\frac{2 <T>}{\pi <a> <b>^2}"),
    "triangle": (r"\frac{\sqrt{3} <s>^4}{80}", r"\frac{20 <T>}{<s>^3}"),
}
_SOLVED = ("", r"\frac{<T>}{<W_t>}")


def torsion_constant_steps(
    working: Working, section: Section, title: str = "Torsion constant"
) -> None:
    for key, dimension in section.dimensions().items():
        working.let(
            dimension.symbol, getattr(section, key), kinds.SIZE if dimension.is_length else None
        )
    if isinstance(section, Rectangle):
        working.let("a", section.long_side, kinds.SIZE)
        working.let("b", section.short_side, kinds.SIZE)
        remark = "a is the long side and b the short one."
        working.step(
            "Series for J", "S_1", _TANH_SUM, section.stiffness_series, None, remark=remark
        )
        working.step("Series for stress", "S_2", _COSH_SUM, section.stress_series, None)
    elif isinstance(section, Ellipse):
        for symbol, semi_axis in zip("ab", section.semi_axes, strict=True):
            working.let(symbol, semi_axis, kinds.SIZE)
    elif isinstance(section, Box):
        area, perimeter = r"[<b> - <t>] [<h> - <t>]", r"2 [<b> + <h> - 2 <t>]"
        working.step("Area inside the mid-line", "A_m", area, section.enclosed_area, kinds.AREA)
        working.step("Length of the mid-line", "p", perimeter, section.perimeter, kinds.SIZE)
    formula, constant = _FORMULAS.get(section.shape, _SOLVED)[0], section.torsion_constant
    remark = "a and b are the semi-axes. " if isinstance(section, Ellipse) else ""
    working.step(
        title, "J", formula, constant, kinds.TORSION_CONSTANT, remark=remark + section.method
    )
    if not formula:
        modulus = 1 / section.shear_per_torque
        remark = "Torque per unit of peak stress, from the same solution."
        working.step("Section modulus", "W_t", "", modulus, kinds.SECTION_MODULUS, remark=remark)
    if isinstance(section, Rectangle):
        estimate = section.handbook_torsion_constant
        formula = r"\frac{<a> <b>^3}{3} \left[1 - 0.63 \frac{<b>}{<a>}\right]"
        remark = _handbook_error(estimate, constant)
        working.step("Handbook J", "J_h", formula, estimate, kinds.TORSION_CONSTANT, remark=remark)


def stress_steps(working: Working, section: Section, torque: float) -> None:
    """After `torsion_constant_steps`. Leaves T as the torque's magnitude."""
    working.let("T", abs(torque), kinds.TORQUE)
    shear = abs(torque) * section.shear_per_torque
    working.step("Peak shear", TAU, _FORMULAS.get(section.shape, _SOLVED)[1], shear, kinds.STRESS)
    if isinstance(section, Rectangle):
        estimate = section.handbook_shear_per_torque
        remark = _handbook_error(estimate, section.shear_per_torque)
        formula, shear = r"\frac{3 <T>}{<a> <b>^2}", abs(torque) * estimate
        working.step("Handbook shear", r"\tau_h", formula, shear, kinds.STRESS, remark=remark)


def _handbook_error(estimate: float, exact: float) -> str:
    side = "low" if estimate < exact else "high"
    return f"For comparison only: this shortcut is {percent(abs(estimate / exact - 1))} {side}."
