"""Find the unit that a spelling means, given the kind of the field it was typed into.

Pint alone reads `Nm` as a yarn count and `lb·in` as mass × length, so no user's text reaches it.
"""

import re
import unicodedata
from collections import defaultdict
from functools import cache

from torsion_core.units.kinds import Kind

_WORDS = {
    r"millimet(?:er|re)s?": "mm",
    r"centimet(?:er|re)s?": "cm",
    r"kilomet(?:er|re)s?": "km",
    r"microns?|micromet(?:er|re)s?|um": "μm",
    r"met(?:er|re)s?": "m",
    r"inch(?:es)?|ins": "in",
    r"foot|feet": "ft",
    r"yards?": "yd",
    r"mils?": "thou",
    r"kilonewtons?": "kN",
    r"newtons?": "N",
    r"pounds?|lbs": "lb",
    r"kips": "kip",
    r"deg(?:ree)?s?": "°",
    r"radians?|rads": "rad",
    r"rev(?:olution)?s?|turns?": "rev",
    r"kilowatts?": "kW",
    r"watts?": "W",
    r"horsepower|bhp": "hp",
    r"hertz": "Hz",
    r"sec(?:ond)?s?": "s",
    r"minutes?": "min",
    r"per": "/",
}
_WORD_PATTERNS = [
    (re.compile(rf"(?<![a-z])(?:{words})(?![a-z])", re.IGNORECASE), symbol)
    for words, symbol in _WORDS.items()
]
_SIGNS = str.maketrans({"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'"})
_SEPARATORS = re.compile(r"[\s·⋅∙•×*.\-−–^_()]")
_OTHER_SPELLINGS = {
    "in": ['"', "''"],
    "ft": ["'"],
    "lbf": ["lb"],
    "psi": ["lb/in2", "lbf/in2"],
    "ksi": ["kpsi", "kip/in2"],
    "Msi": ["Mpsi"],
    "PS": ["CV", "ch"],
    "rpm": ["1/min", "/min", "min1", "r/min", "rev/min", "U/min", "tr/min", "cpm"],
    "Hz": ["rev/s", "r/s", "rps"],
    "rad/s": ["rad s1"],
    "lbf·in·s²": ["lb in s2", "in lb s2", "in lbf s2"],
    "lbf·ft·s²": ["lb ft s2", "ft lb s2", "ft lbf s2"],
}
_US_TORQUE = re.compile(r"(lb|kip|oz)·(in|ft)(/.*)?")


def find_unit(spelling: str, kind: Kind) -> str | None:
    """The symbol of the unit of `kind` that `spelling` means; None if unknown or ambiguous."""
    if spelling in kind.units:
        return spelling
    exact, any_case = _spellings(kind)
    plain = _plain(spelling[:60])
    if plain in exact:
        return exact[plain]
    # Letter case is free except where it alone tells two units apart: mW and MW.
    matches = any_case.get(plain.lower(), set())
    return next(iter(matches)) if len(matches) == 1 else None


def _plain(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.translate(_SIGNS))
    for pattern, symbol in _WORD_PATTERNS:
        text = pattern.sub(symbol, text)
    return _SEPARATORS.sub("", text)


def _variants(symbol: str) -> list[str]:
    variants = [symbol, *_OTHER_SPELLINGS.get(symbol, [])]
    if match := _US_TORQUE.fullmatch(symbol):
        force, arm, rest = match.groups("")
        for name in (force, f"{force}f", f"{force}s"):
            variants += [f"{name} {arm}{rest}", f"{arm} {name}{rest}"]
    elif re.fullmatch(r"lb(·..²|/..³)", symbol):
        variants.append(symbol.replace("lb", "lbm"))
    return variants


@cache
def _spellings(kind: Kind) -> tuple[dict[str, str], dict[str, set[str]]]:
    exact = {_plain(variant): symbol for symbol in kind.units for variant in _variants(symbol)}
    any_case = defaultdict(set)
    for spelling, symbol in exact.items():
        any_case[spelling.lower()].add(symbol)
    return exact, dict(any_case)
