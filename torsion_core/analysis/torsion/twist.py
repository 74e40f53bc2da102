"""The checks on twist and stiffness."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from torsion_core.analysis.checks import Check, Finding
from torsion_core.units import kinds

if TYPE_CHECKING:
    from torsion_core.analysis.shaft import ShaftResult
    from torsion_core.analysis.stepped import SteppedResult


class Twist(Check):
    name, label, kind = "twist", "Twist", kinds.ANGLE
    size_power, torque_power = 4, 1
    capacity_formula = r"\frac{<G> <J> <\theta_{\text{limit}}>}{<L>}"

    def find(self, shaft: "ShaftResult") -> Iterator[Finding]:
        if (limit := shaft.design.limits.twist) and shaft.limited_twist is not None:
            yield self.at_most(shaft.limited_twist, limit)

    def cure(self, shaft: "SteppedResult", finding: Finding) -> str:
        if shaft.design.kind != "stepped":
            return ""
        most = max(shaft.twisted, key=lambda own: own.twist_range).segment
        return f"{_stiffer(shaft, finding)}; {most.label} twists most."


class TwistRate(Check):
    name, label, kind = "twist_rate", "Twist per length", kinds.TWIST_RATE
    size_power, torque_power = 4, 1
    capacity_formula = r"<G> <J> <\phi_{\text{limit}}>"

    def find(self, shaft: "ShaftResult") -> Iterator[Finding]:
        if limit := shaft.design.limits.twist_rate:
            yield from (self.at_most(rate, limit, spot) for spot, rate in shaft.twist_rates)


class Stiffness(Check):
    name, label, kind, covers = "stiffness", "Stiffness", kinds.STIFFNESS, "stiffness"
    wording, size_power, torque_power = "{value}, at least {limit}", 4, 0

    def find(self, shaft: "ShaftResult") -> Iterator[Finding]:
        if (limit := shaft.design.limits.stiffness) and shaft.stiffness:
            yield self.at_least(shaft.stiffness, limit)

    def cure(self, shaft: "SteppedResult", finding: Finding) -> str:
        if shaft.design.kind != "stepped":
            return ""
        softest = shaft.design.segments[shaft.softest_segment]
        return f"{_stiffer(shaft, finding)}; {softest.label} is the softest."


def _stiffer(shaft: "SteppedResult", finding: Finding) -> str:
    times = shaft.design.units.least(finding.utilisation or 1.0, None)
    return f"Every segment needs {times} times its stiffness"
