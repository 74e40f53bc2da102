"""How drawings and spreadsheets dress up a number: R2, 40 h6, 120 ±0.1, 1' 6", (500)."""

import math
import re

from torsion_core.errors import InputError, quoted
from torsion_core.units.numbers import read_number

_FULL_WIDTH = str.maketrans("０１２３４５６７８９．－", "0123456789.-")
# No fit is written with an e or E, which could be an exponent.
_FIT = re.compile(r"(?<=\d) ?(?:js|JS|[f-hkmnprsF-HKMNP])(?:[5-9]|1[01])$")
_TOLERANCE = re.compile(r" ?(?:±|\+/-) ?[\d.,]+")
_FEET_AND_INCHES = re.compile(r"""(\d{1,4}) ?(?:['′’]|ft) ?-? ?(\d[\d./ -]*?) ?(?:["″”]|in)""")
_FRACTION = re.compile(r"(\d+)[/⁄](\d+)")
_DENOMINATORS = (2, 3, 4, 8, 16, 32, 64)


def plain_entry(entry: str, role: str) -> str:
    """The nominal value with its unit, if it has one."""
    text = entry.removeprefix("'").translate(_FULL_WIDTH)
    if role == "fillet" or role.endswith("radius"):
        if text.startswith(tuple("Øø⌀∅")):
            raise InputError("", f"{quoted(entry)} is a diameter. Enter a radius here.")
        text = re.sub("^[Rr]", "", text)
    if role.endswith("diameter"):
        text = _FIT.sub("", text)
    if text.startswith("(") and text.endswith(")") and role.endswith("torque"):
        return f"-{text[1:-1]}"
    if role == "length" and (match := _FEET_AND_INCHES.fullmatch(text[:100])):
        return f"{12 * int(match[1]) + read_number(match[2], '', '.'):.12f} in"
    return _TOLERANCE.sub("", text)


def require_true_fraction(text: str, unit: str) -> None:
    """48/20 is an outer and an inner diameter, not 2.4."""
    if match := _FRACTION.search(text):
        above, below = int(match[1]), int(match[2])
        is_usual = unit == "in" or (above < below and math.gcd(above, below) == 1)
        if below not in _DENOMINATORS or not is_usual:
            raise InputError(
                "", f"{quoted(text)} could be a fraction or two values. Enter one decimal number."
            )
