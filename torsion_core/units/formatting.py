"""Numbers for reading: four significant figures, thousands separators, real symbols."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field

from torsion_core.units.kinds import Kind, System
from torsion_core.units.languages import NO_MARK, is_misread, viewers_thousands

NOT_KNOWN = "—"
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def format_number(value: float | None, *, figures: int = 4, trim: bool = False) -> str:
    """`trim` drops trailing zeros, which suits a given value: 50, not 50.00.

    A viewer who would misread 1,500 or 2.345 gets 1 500, and one more figure: 2.3451.
    """
    if value is None or not math.isfinite(value):
        return NOT_KNOWN
    if value == 0:
        return "0"
    mantissa, power = f"{abs(value):.{figures - 1}e}".split("e")
    exponent, suffix = int(power), ""
    if -4 <= exponent < 8:
        digits = f"{float(f'{mantissa}e{power}'):,.{max(0, figures - 1 - exponent)}f}"
    else:
        digits, suffix = mantissa, f"×10{str(exponent).translate(_SUPERSCRIPTS)}"
    if trim and "." in digits:
        digits = digits.rstrip("0").removesuffix(".")
    if viewers_thousands.get() != ",":
        digits = digits.replace(",", NO_MARK)
    if is_misread(digits) and not suffix:
        digits = f"{abs(value):.4f}"
    return f"{'−' if value < 0 else ''}{digits}{suffix}"


def with_unit(number: str, unit: str) -> str:
    return f"{number}{unit}" if unit in ("°", "") else f"{number} {unit}"


def percent(share: float | None, *limits: float | None) -> str:
    """To three figures, which never land on one of the `limits` unless the share does."""
    if share is None:
        return NOT_KNOWN
    number = _clear_of(100 * share, [100 * limit for limit in limits if limit], 3)
    return f"{format_number(number, figures=3, trim=True)} %"


def _stepped(number: float, figures: int, way: Callable[[float], int]) -> float:
    """A positive number rounded up or down, unless it is there already but for rounding dust."""
    step = 10.0 ** (math.floor(math.log10(number)) - figures + 1)
    return float(way(round(number / step, 7)) * step)


def _clear_of(number: float, limits: Iterable[float], figures: int) -> float:
    size, rounded = abs(number), float(f"{abs(number):.{figures}g}")
    for limit in limits:
        shown = float(f"{limit:.{figures}g}")
        reaches = (rounded - limit) * (size - limit) <= 0 or rounded == shown
        if size and reaches and not math.isclose(size, limit, rel_tol=2e-9):
            way, beyond = (math.ceil, max) if size > limit else (math.floor, min)
            start = beyond(size, shown * (1 + math.copysign(1e-8, size - limit)))
            return math.copysign(_stepped(start, figures, way), number)
    return number


@dataclass(frozen=True)
class DisplayUnits:
    """The units in which a design's results are shown: its system's, or the user's own."""

    system: System = "SI"
    chosen: Mapping[Kind, str] = field(default_factory=dict, hash=False)

    def unit(self, kind: Kind) -> str:
        return self.chosen.get(kind) or kind.usual_unit(self.system)

    def number(self, value: float, kind: Kind) -> float:
        return value / self._factor(kind)

    def show(self, value: float | None, kind: Kind | None, unit: str | None = None) -> str:
        """A result, such as "49,090 N·m/rad". No `kind` means a plain ratio."""
        return self._text(value, kind, unit, figures=4, trim=False)

    def given(self, value: float | None, kind: Kind | None, unit: str | None = None) -> str:
        """An input or a limit, without trailing zeros: "50 mm"."""
        return self._text(value, kind, unit, figures=5, trim=True)

    def rounded_up(self, value: float, kind: Kind | None) -> float:
        """A least value at four figures of its unit, so that typing it in passes."""
        return _stepped(value / self._factor(kind), 4, math.ceil) * self._factor(kind)

    def rounded_down(self, value: float, kind: Kind | None) -> float:
        """The same for a value that must not be exceeded, of either sign."""
        size = abs(value) / self._factor(kind)
        return value and math.copysign(_stepped(size, 4, math.floor) * self._factor(kind), value)

    def least(self, value: float, kind: Kind | None) -> str:
        return self.show(self.rounded_up(value, kind), kind)

    def clear_of(
        self, value: float | None, kind: Kind | None, *limits: float | None
    ) -> float | None:
        """The value, or its neighbour at four figures where rounding would put it on a limit."""
        factor = self._factor(kind)
        return (
            value and _clear_of(value / factor, [one / factor for one in limits if one], 4) * factor
        )

    def _factor(self, kind: Kind | None) -> float:
        return kind.factor(self.unit(kind)) if kind else 1.0

    def heading(self, label: str, kind: Kind | None) -> str:
        return f"{label} ({self.unit(kind)})" if kind else label

    def _text(
        self, value: float | None, kind: Kind | None, unit: str | None, figures: int, trim: bool
    ) -> str:
        if value is None or kind is None:
            return format_number(value, figures=figures, trim=trim)
        unit = unit or self.unit(kind)
        return with_unit(format_number(value / kind.factor(unit), figures=figures, trim=trim), unit)
