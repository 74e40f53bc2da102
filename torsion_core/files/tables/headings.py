"""What one heading means, and the unit in it."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from torsion_core.files.tables import vocabulary
from torsion_core.files.tables.vocabulary import CONCEPTS, FILLERS, PART_WORDS, ROLE_KINDS, ROLES
from torsion_core.units.kinds import INERTIA, INPUT_KINDS, MASS, STIFFNESS, Kind
from torsion_core.units.spellings import find_unit

_LONGEST_HEADING = 100
_MOST_WORDS = 12
_MOST_WORDS_IN_A_UNIT = 5
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("⌀∅øΦφϕ", "Ø") | {"″": '"', "”": '"'})
_TOKEN = re.compile(r"""Ø|[^\W\d_Ø]+|\d+|["°%]|(?<![^\W\d])'{1,2}""")
# Between the words of outerDia, and before the unit of ODmm.
_RUN_TOGETHER = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2}|th|er|ia)(?=[cm]m\b)")
_MILLION_PSI = re.compile(r"(?i)[x×*]? ?(?:10\^?6|10\*\*6|1e6) ?psi")
FACTOR = re.compile(
    r"(?i)(?:[x×*·] ?)?(?:(?:10 ?(?:\^|\*\*) ?|(?<![\w.])1?e|(?<=x)1e)(?P<power>[-+]?0?\d)"
    r"|10(?P<raised>⁻?[¹²³⁴-⁹])|(?:\bin )?\bmillions?\b)(?![\d.,⁰-⁹¹²³])"
    r"|[x×] ?1(?P<zeros>(?:,?000){1,3})\b"
)
"""A power of ten that scales a column: x 10^6, 10⁻³, E6, millions or x 1000."""
_SYMBOL_AFTER_ITS_WORD = re.compile(
    r"(?:(?<=orque|oment)[ _]M|(?<=fness|gkeit)[ _][kKcC])(?=_| ?[(\[]|$)"
)
# Letters that mean one thing only once their unit is known.
_BY_UNIT = {
    "t": ("torque", "wall"), "k": ("stiffness",), "c": ("stiffness",), "p": ("power",),
    "n": ("speed", "power"), "e": ("youngs_modulus",),
    **dict.fromkeys(("j", "i", ""), ("inertia",)),  # "WR² (lb·ft²)" is all unit
    **dict.fromkeys(("m", "load", "applied load", "t end", "end t"), ("torque",)),
}  # fmt: skip
_WITHOUT_UNIT = {"T": ("torque",), "t": ("wall",), "E": ("youngs_modulus",)}
_UNIT_ALONE = {"rpm": ("speed", "rpm"), "hp": ("power", "hp"), "kw": ("power", "kW")}


class Meaning(NamedTuple):
    role: str = ""
    unit: str | None = None
    words: tuple[str, ...] = ()
    """The heading without its unit, in the letter case given."""
    factor: float = 1.0


@lru_cache(maxsize=4096)
def read_heading(heading: str, in_means_inner: bool = False) -> Meaning:
    """`in_means_inner` is for a table that pairs D_in with D_out."""
    return _scaled(heading) or _unscaled(heading, in_means_inner)


def _scaled(heading: str) -> Meaning | None:
    """Some makers write "× 10⁻⁶" for what they did to the figures, others for what the reader must
    do. So a factor is read only where it enlarges a stiffness, or opens an inertia's unit."""
    if not (factor := FACTOR.search(heading[:_LONGEST_HEADING])):
        return None
    before, after = heading[: factor.start()], heading[factor.end() :]
    exponent = unicodedata.normalize("NFKC", factor["power"] or factor["raised"] or "6")
    power = factor["zeros"].count("0") if factor["zeros"] else int(exponent.replace("−", "-"))
    meaning = _unscaled(f"{before} {after}", in_means_inner=False)
    kind = ROLE_KINDS[meaning.role] if meaning.unit else None
    opens_unit = before.rstrip().endswith(("(", "[")) and not after.lstrip().startswith((")", "]"))
    is_clear = (kind is STIFFNESS and power > 0) or (kind is INERTIA and opens_unit)
    return meaning._replace(factor=10.0**power) if is_clear else None


def _unscaled(heading: str, in_means_inner: bool) -> Meaning:
    text = unicodedata.normalize("NFKC", heading[: _LONGEST_HEADING + 1].translate(_DIAMETER_SIGNS))
    text = _RUN_TOGETHER.sub(" ", _SYMBOL_AFTER_ITS_WORD.sub("", text).replace("''", '"'))
    text = re.sub(r"(?i)\bmat['’]l\b", "material", _MILLION_PSI.sub(" Msi", text))
    if in_means_inner:
        text = re.sub(r"(?i)^(d|r|Ø|dia|diam|diameter|radius)[ _.-]*in(?![a-z])", r"\1 inner", text)
    tokens = list(_TOKEN.finditer(text))
    words = tuple(token[0] for token in tokens)
    if not words or len(words) > _MOST_WORDS or len(heading) > _LONGEST_HEADING:
        return Meaning()
    if text.lower() in _UNIT_ALONE:
        return Meaning(*_UNIT_ALONE[text.lower()], words)
    if re.match(r"(?i)(?:[mt]|load)\W+(?:kg|lb)[fs]? ?/", text):  # per length, so not a torque
        return Meaning(words=words)
    # From the right, so that in "Length in mm" the unit is mm and "in" is a preposition.
    for stop in range(len(words), 0, -1):
        for start in range(max(stop - _MOST_WORDS_IN_A_UNIT, 0), stop):
            rest = words[:start] + words[stop:]
            spelling = text[tokens[start].start() : tokens[stop - 1].end()]
            # Any "in" but a preposition is a second unit, as in "Length (in) (mm)".
            before = text[: tokens[start].start()]
            if "in" in map(str.lower, words[stop:]) or re.search(r"[(\[]in[)\]]", before):
                continue
            for role in _roles(rest, has_unit=True):
                if role in ROLE_KINDS and (unit := unit_in(spelling, ROLE_KINDS[role])):
                    is_doubtful = has_loose_prefix(before, spelling, ROLE_KINDS[role])
                    return Meaning(words=words) if is_doubtful else Meaning(role, unit, rest)
    return Meaning(next(iter(_roles(words, has_unit=False)), ""), None, words)


def unit_in(text: str, kind: Kind) -> str | None:
    """The unit of `kind` that `text` names, in brackets or not. "d (m)" is not dm."""
    text = _MILLION_PSI.sub("Msi", unicodedata.normalize("NFKC", text[:40].replace("″", '"')))
    symbol = re.match(r"[A-Za-z](?:_| ?[(\[])", text)
    if not 0 < len(text) < 40 or (symbol and unit_in(text[symbol.end() :], kind)):
        return None
    return find_unit(text.strip("[](){}<> "), kind)


def has_loose_prefix(before: str, spelling: str, kind: Kind) -> bool:
    """Whether a letter could be a symbol or a prefix, as in "k Nm/rad" or "(M lb-in/rad)"."""
    if re.search(r"[(\[][kM] ?$", before):
        return True
    is_bracketed = before.rstrip().endswith(("(", "[")) or spelling.startswith(("(", "["))
    return not is_bracketed and spelling[1:2] == " " and bool(unit_in(spelling[2:], kind))


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    text = re.sub(r"^(?:in|en) (?=\S)", "", text)
    return any(unit_in(text, kind) for kind in INPUT_KINDS if kind is not MASS)  # G, t


def is_scaled_unit(text: str) -> bool:
    """A unit, a factor such as "x 10^6", or both."""
    rest, factors = FACTOR.subn("", text[:_LONGEST_HEADING])
    return is_unit(text) or (factors == 1 and (is_unit(rest.strip()) or not rest.strip("()[] ")))


def plain_words(text: str) -> list[str]:
    """In lower case and without accents."""
    text = _RUN_TOGETHER.sub(" ", text[:_LONGEST_HEADING].translate(_DIAMETER_SIGNS))
    return [_plain(word) for word in _TOKEN.findall(text)]


@lru_cache(maxsize=4096)
def concepts_in(text: str) -> frozenset[str]:
    return frozenset().union(*(_concepts(word) or () for word in plain_words(text)))


@lru_cache(maxsize=4096)
def _plain(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _roles(given: tuple[str, ...], has_unit: bool) -> tuple[str, ...]:
    words = [_plain(word) for word in given]
    if " ".join(words) in _BY_UNIT:
        return _BY_UNIT[" ".join(words)] if has_unit else _WITHOUT_UNIT.get(" ".join(given), ())
    if words == ["d", "d"]:  # the ratio d/D
        return ()
    rest = [word for word in words if word not in PART_WORDS]
    if not has_unit and rest in ([], ["id"]):
        return ("id" if rest else "part",)
    found = [_concepts(word) for word in _joined(words)]
    concepts = frozenset(words) if None in found else frozenset().union(*filter(None, found))
    role = ROLES.get(concepts)
    if role in ("torque", "power") and PART_WORDS & {*words}:
        role = role if vocabulary.APPLIED_WORDS & {*words} else f"carried_{role}"  # "in segment"
    if role or not has_unit:
        return (role,) if role else ()
    telling = {*words} - FILLERS
    lines = vocabulary.LINE_WORDS.items()
    return tuple(role for role, known in lines if telling and telling <= {*known.split()})


def _joined(words: list[str]) -> list[str]:
    """O.D., d_i and M t as the single words they are; the French "de" and "d'" left out."""
    if "diametre" in words or {"module", "rayon", "epaisseur", "longueur"}.intersection(words):
        return [word for word in words if word not in ("de", "d", "l")]
    joined: list[str] = []
    for word in words:
        if joined and len(word) == len(joined[-1]) == 1 and joined[-1] + word in CONCEPTS:
            joined[-1] += word
        elif joined and joined[-1] == "ø" and word in ("i", "a", "e", "o"):
            joined[-1] = f"d{word}"
        else:
            joined.append(word)
    if "torque" in joined or "drehmoment" in joined:
        return [word for word in joined if word not in ("t", "external")]
    return [word for word in joined if word != "t" or "wall" not in joined]


@lru_cache(maxsize=4096)
def _concepts(word: str) -> frozenset[str] | None:
    """Also for two words run together, as in Innendurchmesser."""
    if word in CONCEPTS or word in FILLERS:
        return CONCEPTS.get(word, frozenset())
    for cut in range(3, len(word) - 2):
        parts = word[:cut], word[cut:]
        if all(part in CONCEPTS or part in FILLERS for part in parts):
            return frozenset().union(*(CONCEPTS.get(part, ()) for part in parts))
    return None
