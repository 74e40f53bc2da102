"""Read a number the way it is written in any country, and never evaluate anything."""

import math
import re
from typing import Literal

from torsion_core.errors import InputError, quoted

DecimalMark = Literal[".", ","]

_VULGAR = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_TIDY = str.maketrans(
    {"−": "-", "–": "-", "‐": "-", "‑": "-", "⁄": "/", "’": "'"}
    | dict.fromkeys("\u00a0\u2009\u202f\t", " ")
    | dict.fromkeys("\u200b\ufeff", "")
    | dict(zip("０１２３４５６７８９．，＋－", "0123456789.,+-", strict=True))
    | {sign: f" {fraction}" for sign, fraction in _VULGAR.items()}
)
_SUPERSCRIPTS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-")
_NUMBER = re.compile(
    r"""[Øø⌀∅]?\ *(?P<sign>[-+]?)\ *(?:
          (?:(?P<whole>\d+)(?:\ +|-))?(?P<above>\d+)/(?P<below>\d+)(?![.,]\d)
        | (?P<digits>\d{1,3}(?:[\ ']\d{3}(?!\d))+(?:[.,]\d+)?|\d+(?:[.,]\d+)*\.?|[.,]\d+)
          (?:[eE](?P<exponent>[-+]?\d+)
           | \ *[×x*·]\ *10(?:(?:\^|\*\*|(?=-))(?P<power>[-+]?\d+)|(?P<raised>⁻?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)))?
    )""",
    re.VERBOSE | re.ASCII,
)
_TWO_READINGS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
LONGEST_ENTRY = 100


def tidied(text: str) -> str:
    """`text` with plain digits, signs, spaces and fractions."""
    return text.translate(_TIDY).strip()


def split_digits(text: str) -> tuple[str, str]:
    """The number at the start of `text` as it is written, if there is one, and what follows."""
    tidy = tidied(text)
    match = _NUMBER.match(tidy[:LONGEST_ENTRY])
    return (match[0].strip(), tidy[match.end() :].strip()) if match else ("", tidy)


def doubtful_mark(text: str) -> str | None:
    """The point or comma of a leading number such as 1.200, which could separate thousands."""
    digits = split_digits(text)[0].lstrip("Øø⌀∅+- ").removesuffix(".")
    return digits[-4] if _TWO_READINGS.fullmatch(digits) else None


def split_number(
    text: str, field: str, decimal_mark: DecimalMark | None = None
) -> tuple[float, str]:
    """The number at the start of `text`, and what follows it.

    With no `decimal_mark`, a lone point is decimal and so is a lone comma, unless it could as well
    separate thousands.
    """
    tidy = tidied(text)
    match = _NUMBER.match(tidy) if len(tidy) <= LONGEST_ENTRY else None
    if match is None:
        raise InputError(field, f"{quoted(text)} is not a number. Enter one such as 12.5.")
    if match["above"]:
        above, below = int(match["above"]), int(match["below"])
        if below == 0 or (match["whole"] and above >= below):
            raise InputError(field, f"{quoted(text)} is not a proper fraction. Enter a decimal.")
        number = int(match["whole"] or 0) + above / below
    else:
        exponent = match["exponent"] or match["power"] or match["raised"] or "0"
        if exponent != "0" and "," not in match["digits"]:
            decimal_mark = "."  # nobody groups thousands before a power of ten
        digits = _plain_digits(match["digits"], field, decimal_mark)
        number = float(f"{digits}e{exponent.translate(_SUPERSCRIPTS)}")
        if math.isinf(number) or (number == 0 and float(digits) != 0):
            raise InputError(field, f"{quoted(text)} is far out of range. Check the exponent.")
    return (-number if match["sign"] == "-" and number else number), tidy[match.end() :].strip()


def read_number(text: str, field: str, decimal_mark: DecimalMark | None = None) -> float:
    """A number with nothing after it."""
    number, rest = split_number(text, field, decimal_mark)
    if rest:
        raise InputError(field, f"{quoted(text)} is not a plain number. Enter one such as 2.5.")
    return number


def _plain_digits(digits: str, field: str, decimal_mark: DecimalMark | None) -> str:
    grouped_by_spaces = " " in digits or "'" in digits
    bare = digits.replace(" ", "").replace("'", "").removesuffix(".")
    marks = re.findall("[.,]", bare)
    if not marks:
        return bare
    if len(marks) == 1:
        may_be_thousands = _TWO_READINGS.fullmatch(bare) and not grouped_by_spaces
        if may_be_thousands and marks == [","] and decimal_mark is None:
            raise InputError(
                field,
                f"{quoted(digits)} could mean {bare.replace(',', '')} or "
                f"{float(bare.replace(',', '.')):g}. Write it as one of these.",
            )
        if may_be_thousands and decimal_mark not in (None, marks[0]):
            return bare.replace(marks[0], "")
        return bare.replace(",", ".")
    for group, point in (",.", ".,"):
        if re.fullmatch(rf"[1-9]\d{{0,2}}(\{group}\d{{3}})+(\{point}\d+)?", bare):
            return bare.replace(group, "").replace(point, ".")
    raise InputError(field, f"{quoted(digits)} is not a number. Check its points and commas.")
