"""Find the unit that a spelling means, given the kind of the field it was typed into.

Pint alone reads `Nm` as a yarn count and `lb·in` as mass × length, so no user's text reaches it.
"""

import re
import unicodedata
from collections import defaultdict
from functools import cache, lru_cache

from torsion_core.units.kinds import INERTIA, Kind

# In order: a later pattern sees what an earlier one has put in.
_WORDS = {
    r"(?:arc|angular|winkel|bogen)[ .-]?min(?:ute)?[sn]?|minutes? of arc": "arcmin",
    r"(?:arc|winkel|bogen)[ .-]?se[ck](?:ond|unde)?[sn]?": "arcsec",
    r"mill?[ií]m[eè]t(?:er|re|ro|ri)s?|мм|毫米": "mm",
    r"cent[ií]m[eè]t(?:er|re|ro|ri)s?|см|厘米": "cm",
    r"kilomet(?:er|re)s?": "km",
    r"microns?|micromet(?:er|re)s?|um|мкм": "μm",
    r"m[eè]t(?:er|re|ro|ri)s?|м|米": "m",
    r"inch(?:es)?|ins|zoll|pouces?|pulg(?:adas?)?|pollici": "in",
    r"foot|feet": "ft",
    r"yards?": "yd",
    r"mils?": "thou",
    r"kilonewtons?|кН": "kN",
    r"newtons?|Н|牛": "N",
    r"newtonmet(?:er|re)s?|Нм": "N m",
    r"кНм": "kN m",
    r"kilogram(?:me?)?s?|kgs|кг|千克|公斤": "kg",
    r"kiloponds?|kg[ -]force|кгс": "kgf",
    r"gram(?:me?)?s?|gm(?= ?[-·./]? ?c[mc])|г": "g",
    r"tonnes?|т": "t",
    r"pounds?|lbs": "lb",
    r"lb[ -]force": "lbf",
    r"ounces?": "oz",
    r"slugs": "slug",
    r"kips|klbf?": "kip",
    r"deg(?:ree|ré)?s?|grad(?:os?|i)?|град": "°",
    r"milliradians?": "mrad",
    r"radians?|rads|рад": "rad",
    r"rev(?:olution)?s?|turns?": "rev",
    r"kilowatts?|кВт|千瓦": "kW",
    r"megawatts?": "MW",
    r"watts?|Вт": "W",
    r"horsepower|[bs]hp": "hp",
    r"МПа|兆帕": "MPa",
    r"ГПа": "GPa",
    r"hertz|Гц": "Hz",
    r"sec(?:ond)?s?|sek|с": "s",
    r"minutes?|minutos?|мин|分钟?": "min",
    r"per|pro|par|por": "/",
    r"cc": "cm3",
    r"(?:sq|square)[ .]*([cm]?m|in|ft)": r"\g<1>2",
    r"(?:cu|cubic)[ .]*([cm]?m|in|ft)": r"\g<1>3",
    r"sq|squared": "2",
    # The French put the arm first. Without its separator, m·N would be a millinewton.
    r"^m[ .·*-]N(?=$|/)": "N m",
}
_WORD_PATTERNS = [
    (re.compile(rf"(?<![a-zа-я])(?:{words})(?![a-zа-я])", re.IGNORECASE), symbol)
    for words, symbol in _WORDS.items()
]
_SIGNS = str.maketrans({"º": "°", "˚": "°", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'"})
_SEPARATORS = re.compile(r"[\s·⋅∙•・×*.\-−–^_()\[\]]")
_GERMAN_RPM = ["U/min", "Upm", "Umdr/min", "Umdrehungen/min"]
_ENGLISH_RPM = ["rpm", "rev/min", "cpm"]
_POUND_UNITS = re.compile("lb|oz|kip|slug|psi|ksi|hp|cycles")
_OTHER_SPELLINGS = {
    "in": ['"', "''"],
    "ft": ["'"],
    "arcmin": ["'"],
    "psi": ["lb/in2", "lbf/in2"],
    "ksi": ["kpsi", "kip/in2"],
    "Msi": ["Mpsi"],
    "daN/mm²": ["hbar"],
    "PS": ["CV", "ch", "pk", "hk", "л.с."],
    "rpm": [
        *_ENGLISH_RPM,
        *_GERMAN_RPM,
        *("min1", "tr/mn", "t/mn", "tpm"),
        *(f"{turns}/min" for turns in ("", "1", "r", "t", "tr", "tours", "giri", "omw", "obr")),
        *(f"{turns}/min" for turns in ("ot", "varv", "об", "转", "回転")),
    ],
    "Hz": ["rev/s", "r/s", "rps", "U/s", "tr/s", "cps", "cycles/s"],
    "cycles/min": ["cpm", "c/min", "vpm"],
    "rad/s": ["rad s1"],
    "g/cm³": ["g/ml"],
    "kg/dm³": ["kg/l"],
    "lb/ft³": ["pcf"],
}
# A mass and its weight go by one name. The rest of the unit tells which is meant.
_OTHER_NAMES = {
    "kgf": ["kg", "kp"],
    "gf": ["g"],
    "tf": ["t"],
    "lbf": ["lb"],
    "ozf": ["oz"],
    "lb": ["lbf", "lbm", "lbs"],
    "oz": ["ozf", "ozs"],
    "kip": ["kipf", "kips"],
}
_FORCE_AND_ARM = re.compile(r"(lbf?|kip|ozf?|kgf|daN)·(in|ft|[cm]?m)(/.*|·s²|²|)")
FLYWHEEL_EFFECT = re.compile(r"(?<![a-z])[GPM]D ?\^?[2²]", re.IGNORECASE)
INERTIA_LABEL = re.compile(
    rf"(?P<diameter>{FLYWHEEL_EFFECT.pattern})|(?<![a-z])(?:(?:W[RK]|MR) ?\^?[2²]|[JI](?= ?[=:]))",
    re.IGNORECASE,
)
"""How a nameplate names an inertia: by the diameter of gyration, or by its radius."""


def find_unit(spelling: str, kind: Kind) -> str | None:
    """The symbol of the unit of `kind` that `spelling` means; None if unknown or ambiguous."""
    if spelling in kind.units:
        return spelling
    spelling = spelling[:60]
    if kind is INERTIA and (label := INERTIA_LABEL.search(spelling)):
        # Under such a label, a weight stands for its mass.
        rest = spelling.replace(label[0], "", 1)
        rest = re.sub(r"(?i)(k?g|t)f|(k)p", lambda weight: weight[1] or "kg", rest)
        spelling = f"{rest} GD2" if label["diameter"] else rest
    exact, any_case = _spellings(kind)
    plain = _plain(spelling)
    if plain in exact:
        return exact[plain]
    # Letter case is free except where it alone tells two units apart: mW and MW.
    matches = any_case.get(plain.lower(), set())
    return next(iter(matches)) if len(matches) == 1 else None


def thousands_mark(spelling: str, kind: Kind) -> str | None:
    """The mark that separates thousands wherever a unit is spelt so: 12,000 lb·in, 1.450 U/min.

    None for a unit that is written in both ways, which includes the inch: 1,125 Zoll.
    """
    unit, plain = find_unit(spelling, kind), _plain(spelling[:60]).lower()
    if unit is None:
        return None
    if plain in map(str.lower, _GERMAN_RPM):
        return "."
    is_english = _POUND_UNITS.match(unit) or plain in _ENGLISH_RPM
    return "," if is_english else None


@lru_cache(maxsize=4096)
def _plain(spelling: str) -> str:
    text = unicodedata.normalize("NFKC", spelling.translate(_SIGNS))
    for pattern, symbol in _WORD_PATTERNS:
        text = pattern.sub(symbol, text)
    return _SEPARATORS.sub("", text)


def _variants(symbol: str) -> list[str]:
    first = re.split("[·/]", symbol)[0]
    names = [first, *_OTHER_NAMES.get(first, [])]
    variants = [symbol.replace(first, name, 1) for name in names] + _OTHER_SPELLINGS.get(symbol, [])
    if match := _FORCE_AND_ARM.fullmatch(symbol):
        _, arm, rest = match.groups()
        if rest == "²":
            return variants + [f"{arm}2 {name}" for name in names]
        variants += [f"{arm} {name}{rest}" for name in names]
        if rest == "·s²":
            variants += [f"{name} s2 {arm}" for name in names]
        if not rest:  # ft/lbs and kg/cm are wrong, and on many a label
            variants += [slip for name in names for slip in (f"{arm}/{name}", f"{name}/{arm}")]
    return variants


@cache
def _spellings(kind: Kind) -> tuple[dict[str, str], dict[str, set[str]]]:
    exact: dict[str, str] = {}
    for symbol in kind.units:
        for variant in _variants(symbol):
            exact.setdefault(_plain(variant), symbol)
    any_case = defaultdict(set)
    for spelling, symbol in exact.items():
        any_case[spelling.lower()].add(symbol)
    return exact, dict(any_case)
