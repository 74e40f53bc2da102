"""A worked step, and the sheet on which steps are written one after another."""

import re
from dataclasses import dataclass, field, replace

from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import Kind

MOST_WORKED = 12
"""Of segments, loads and the like. Beyond it only those that matter most are worked."""
MOST_TERMS = 4
"""A longer sum is not written out."""
_PLACEHOLDER = re.compile(r"<([^<>]+)>")
_QUANTITY = re.compile(r"([−\d,.—\xa0]+)(?:×10(\S+?)(?=°| |$))? ?(.*)")
_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--")


@dataclass(frozen=True)
class Step:
    title: str
    latex: str
    """Made of numbers and fixed symbols alone; a user's text appears only in `title`."""
    remark: str = ""

    def under(self, heading: str) -> "Step":
        return replace(self, title=f"{heading}: {self.title[0].lower()}{self.title[1:]}")


@dataclass
class Working:
    """In a formula, <x> stands for the symbol x and then for the value that x was given."""

    units: DisplayUnits
    steps: list[Step] = field(default_factory=list)
    _values: dict[str, str] = field(default_factory=dict)

    def let(
        self, symbol: str, value: float | None, kind: Kind | None, unit: str | None = None
    ) -> None:
        self._values[symbol] = _latex(self.units.given(value, kind, unit))

    def step(
        self,
        title: str,
        symbol: str,
        formula: str,
        value: float | None,
        kind: Kind | None,
        *,
        unit: str | None = None,
        also_in: str | None = None,
        remark: str = "",
        limits: tuple[float | None, ...] = (),
    ) -> None:
        """Write `symbol` = formula = numbers = result, if the result is known.

        Rounding never puts the result on one of the `limits`, lest it contradict its badge.
        """
        if value is None:
            return
        parts = [
            symbol,
            _PLACEHOLDER.sub(lambda match: f"{{{match[1]}}}", formula),
            _PLACEHOLDER.sub(lambda match: rf"\left({self._values[match[1]]}\right)", formula),
            _latex(self.units.show(self.units.clear_of(value, kind, *limits), kind, unit)),
        ]
        if also_in:
            parts.append(_latex(self.units.show(value, kind, also_in)))
        self.steps.append(Step(title, " = ".join(filter(None, dict.fromkeys(parts))), remark))
        self.let(symbol, value, kind, unit)


def _latex(text: str) -> str:
    """A formatted quantity, such as "1.2×10⁸ mm⁴"."""
    number, power, unit = _QUANTITY.findall(text)[0]
    latex = rf"\text{{{number}}}"
    if power:
        latex += rf"\times 10^{{{power.translate(_DIGITS)}}}"
    if unit and unit != "°":
        latex += r"\,"
    for word, raised in re.findall(r"([^²³⁴]+)([²³⁴]?)", unit):
        latex += rf"\text{{{word}}}" + (f"^{raised.translate(_DIGITS)}" if raised else "")
    return latex.replace("·", r"}{\cdot}\text{").replace("%", r"\%")
