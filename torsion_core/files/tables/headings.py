"""What one heading means, and the unit in it."""

import difflib
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from torsion_core.files.tables.options import UNIT_OPTIONS
from torsion_core.files.tables.vocabulary import (
    CONCEPTS,
    FILLERS,
    OTHER_DIMENSIONS,
    OTHER_SUBJECTS,
    PART_WORDS,
    ROLE_KINDS,
    ROLES,
)
from torsion_core.units.kinds import INPUT_KINDS, Kind
from torsion_core.units.spellings import find_unit

_LONGEST_HEADING = 100
_MOST_WORDS = 12
_MOST_WORDS_IN_A_UNIT = 5
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("⌀∅øΦφϕ", "Ø") | {"″": '"', "”": '"'})
_TOKEN = re.compile(r"""Ø|[^\W\d_Ø]+|\d+|["°%]|(?<![^\W\d])'{1,2}""")
# Between the words of outerDia, and before the unit of ODmm.
_RUN_TOGETHER = re.compile(r"(?<=[a-z]{2})(?=[A-Z])|(?<=[A-Z]{2}|th|er|ia)(?=[cm]m\b)")
_MILLION_PSI = re.compile(r"(?i)[x×*]? ?(?:10\^?6|10\*\*6|1e6) ?psi")
_BRACKETS = re.compile(r"[(\[][^)\]]*[)\]]")
# Letters that mean one thing only once their unit is known.
_BY_UNIT = {"t": ("torque", "wall"), "m": ("torque",), "k": ("stiffness",)}
_TORQUE_BY_UNIT = (["load"], ["applied", "load"], ["t", "end"], ["end", "t"])
_OFTEN_MISSPELT = ("length", "diameter", "inner", "inside", "fillet", "material", "torque")
_WITHOUT_UNIT = {"T": "torque", "t": "wall"}


class Meaning(NamedTuple):
    role: str = ""
    unit: str | None = None
    words: tuple[str, ...] = ()
    """The heading without its unit, in the letter case given."""
    resembles: str = ""
    """For a heading that is not understood, the role that some of its words suggest."""


@lru_cache(maxsize=4096)
def read_heading(heading: str, in_means_inner: bool = False) -> Meaning:
    """`in_means_inner` is for a table that pairs D_in with D_out."""
    text = unicodedata.normalize("NFKC", heading[: _LONGEST_HEADING + 1].translate(_DIAMETER_SIGNS))
    text = _RUN_TOGETHER.sub(" ", text.replace("''", '"'))
    text = re.sub(r"(?i)\bmat['’]l\b", "material", _MILLION_PSI.sub(" Msi", text))
    if in_means_inner:
        text = re.sub(r"(?i)^(d|r|Ø|dia|diam|diameter|radius)[ _.-]*in(?![a-z])", r"\1 inner", text)
    tokens = list(_TOKEN.finditer(text))
    words = tuple(token[0] for token in tokens)
    if not words or len(words) > _MOST_WORDS or len(heading) > _LONGEST_HEADING:
        return Meaning()
    # From the right, so that in "Length in mm" the unit is mm and "in" is a preposition.
    for stop in range(len(words), 0, -1):
        for start in range(max(stop - _MOST_WORDS_IN_A_UNIT, 0), stop):
            rest = words[:start] + words[stop:]
            spelling = text[tokens[start].start() : tokens[stop - 1].end()]
            # Any "in" but a preposition is a second unit, as in "Length (in) (mm)".
            if "in" in map(str.lower, words[stop:]) or re.search(
                r"[(\[]in[)\]]", text[: tokens[start].start()]
            ):
                continue
            for role in _roles(rest, has_unit=True):
                if role in ROLE_KINDS and (unit := unit_in(spelling, ROLE_KINDS[role])):
                    return Meaning(role, unit, rest)
    if roles := _roles(words, has_unit=False):
        return Meaning(roles[0], None, words)
    return Meaning(words=words, resembles=_resemblance(words))


def role_without_brackets(heading: str) -> str:
    """The role of a heading whose unit is not understood, as in "Torque (kg m)"."""
    return read_heading(_BRACKETS.sub(" ", heading)).role


def last_unit(heading: str, kind: Kind) -> str | None:
    """The unit that ends a heading whose other words are not understood."""
    words = _TOKEN.findall(heading[:_LONGEST_HEADING])
    return unit_in(words[-1], kind) if len(words) > 1 else None


def unit_in(text: str, kind: Kind) -> str | None:
    """The unit of `kind` that `text` names, in brackets or not."""
    text = _MILLION_PSI.sub("Msi", unicodedata.normalize("NFKC", text[:40].replace("″", '"')))
    return find_unit(text.strip("[](){}<> "), kind) if 0 < len(text) < 40 else None


@lru_cache(maxsize=4096)
def is_unit(text: str) -> bool:
    text = re.sub(r"^(?:in|en) (?=\S)", "", text)
    return any(unit_in(text, kind) for kind in (*UNIT_OPTIONS, *INPUT_KINDS))


def concepts_in(text: str) -> frozenset[str]:
    words = _TOKEN.findall(
        _RUN_TOGETHER.sub(" ", text[:_LONGEST_HEADING].translate(_DIAMETER_SIGNS))
    )
    return frozenset().union(*(_concepts(plain_word(word)) or () for word in words))


@lru_cache(maxsize=4096)
def plain_word(word: str) -> str:
    letters = unicodedata.normalize("NFKD", word.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _roles(given: tuple[str, ...], has_unit: bool) -> tuple[str, ...]:
    words = [plain_word(word) for word in given]
    if len(words) == 1 and words[0] in _BY_UNIT:
        return _BY_UNIT[words[0]] if has_unit else tuple(_WITHOUT_UNIT.get(given[0], "").split())
    if has_unit and words in _TORQUE_BY_UNIT:
        return ("torque",)
    if words == ["d", "d"]:  # the ratio d/D
        return ()
    if "_".join(words) in OTHER_DIMENSIONS:
        return ("_".join(words),)
    if not has_unit and words and PART_WORDS.issuperset(words):
        return ("part",)
    if [word for word in words if word not in PART_WORDS] == ["id"] and not has_unit:
        return ("id",)
    found = [_concepts(word) for word in _joined(words)]
    if None in found:
        return ()
    role = ROLES.get(frozenset().union(*filter(None, found)))
    return (role,) if role else ()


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


@lru_cache(maxsize=4096)
def _concepts_or_misspelt(word: str) -> frozenset[str]:
    if (found := _concepts(word)) is not None or len(word) < 4:
        return found or frozenset()
    nearest = difflib.get_close_matches(word, _OFTEN_MISSPELT, n=1, cutoff=0.82)
    return CONCEPTS[nearest[0]] if nearest else frozenset()


def _resemblance(given: tuple[str, ...]) -> str:
    words = _joined([plain_word(word) for word in given])
    if OTHER_SUBJECTS.intersection(words) or words[:2] == ["section", "modulus"]:
        return ""
    if words == ["d", "d"]:
        return "inner_diameter"
    found = frozenset().union(*map(_concepts_or_misspelt, words))
    if found == {"modulus"}:
        return "shear_modulus"
    if "taper" in found or (found <= {"diameter"} and {"hollow", "core"}.intersection(words)):
        return "outer_diameter" if found <= {"taper", "outer", "diameter", "end"} else ""
    if found not in ROLES and "inner" in found and not found & {"torque", "stress"}:
        return "inner_diameter"
    return ROLES.get(found, "")
