"""How a name, as people write it, finds its preset. A doubtful name finds none."""

import re
from dataclasses import replace
from functools import cache, lru_cache

from torsion_core.errors import InputError, quoted, suggestion
from torsion_core.materials.grades import FIRST_GRADES, GRADES, SHAFT_STEELS, Grade
from torsion_core.materials.material import PRESETS, Material

_SYNONYMS = {
    "aluminium": "aluminum",
    "alu": "aluminum",
    "al": "aluminum",
    "fibre": "fiber",
    "ss": "stainless",
    "cfrp": "carbon fiber",
    "normalised": "normalized",
}
# The preset's name leaves out the standard that people often add.
_ALSO_CALLED = {"Stainless Steel 304": "AISI", "Steel AISI 4140": "SAE"}
# "Carbon" is as likely to mean carbon steel, and "T6" or "4" name no material.
_TOO_VAGUE = {"carbon", "6", "4", "v", "t", "a", "astm", "sae"}
_PADDING = {
    "steel", "aisi", "sae", "astm", "uns", "en", "din", "jis", "w", "nr", "wnr", "grade", "type",
    "condition", "and",
}  # fmt: skip
_STRONGER_THAN_316L = ("316", "1.4401")


def find_preset(name: str, field: str) -> Material:
    """The preset with this name, shortened or under another designation, if only one fits."""
    found = PRESETS.get(name) or _preset_or_reason(name[:200])
    if isinstance(found, str):
        raise InputError(field, f"{quoted(name)} {found}")
    return found


def other_names(preset: str) -> tuple[str, ...]:
    """The designations that a preset's name does not show."""
    grade = PRESETS[preset].grade
    return tuple(one for one in grade.designations if one not in preset) if grade else ()


@lru_cache(maxsize=256)
def _preset_or_reason(name: str) -> Material | str:
    words = _words(name)
    return _by_some_words(set(words)) or _by_designation(words, name) or _why_not(words, name)


def _by_some_words(words: set[str]) -> Material | None:
    matches = [
        grade
        for grade in FIRST_GRADES
        if words <= set(_words(f"{grade.name} {_ALSO_CALLED.get(grade.name, '')}"))
    ]
    return PRESETS[matches[0].name] if len(matches) == 1 and not words <= _TOO_VAGUE else None


def _by_designation(words: list[str], name: str) -> Material | None:
    for grade in SHAFT_STEELS:
        assumed = _spellings(grade).get(_run_together(words, grade))
        if assumed is not None:
            assumption = assumed and f"taken for {quoted(name)}, {assumed}."
            return replace(PRESETS[grade.name], assumption=assumption)
    return None


@cache
def _spellings(grade: Grade) -> dict[str, str]:
    """Every way to write the grade, with what that way leaves to be assumed."""
    alone = sum(other.designations == grade.designations for other in SHAFT_STEELS) == 1
    unstated = (
        f"as the {'only' if alone else 'weakest'} condition listed. A bar in another condition "
        "can be weaker"
    )
    grades = dict.fromkeys(grade.designations, "")
    if "316L" in grades:
        grades |= dict.fromkeys(_STRONGER_THAN_316L, "on the safe side: 316L is a little weaker")
    conditions = {"": unstated} | dict.fromkeys(grade.conditions, "")
    return {
        _run_together(_words(written), grade): of_grade or of_condition
        for designation, of_grade in grades.items()
        for condition, of_condition in conditions.items()
        for written in (f"{designation} {condition}", f"{condition} {designation}")
    }


def _run_together(words: list[str], grade: Grade) -> str:
    """Without the words that do not tell one grade from another."""
    stainless = ("stainless", "sus") if "Stainless" in grade.name else ()
    padding = _PADDING.union(grade.family.split(), stainless)
    return "".join(word for word in words if word not in padding)


def _why_not(words: list[str], name: str) -> str:
    described = [
        grade.name
        for grade in GRADES
        if words and set(words) <= set(_words(f"{grade.name} {grade.family}"))
    ]
    if len(described) > 1:
        return f"could be {' or '.join(described)}. Name one."
    if related := [grade.name for grade in GRADES if _is_variant_of(grade, words)]:
        return (
            f"is not a listed grade and condition. Listed: {' and '.join(related)}. "
            "For another, start from a preset and override its strengths."
        )
    # Another number is another grade, and no slip of the pen.
    telling = {word for word in words if word.isdigit() or word == "steel"}
    near = [preset for preset in PRESETS if telling <= set(_words(preset))]
    advice = suggestion(name, near) if near else f"Use one of: {', '.join(PRESETS)}."
    return f"is not a preset. {advice} For another material, give its shear modulus."


def _is_variant_of(grade: Grade, words: list[str]) -> bool:
    """Whether the name starts with the grade's and goes on, as "304L" and "C45 +A" do."""
    written = _run_together(words, grade)
    designations = grade.designations or grade.name.split()[-1:]
    return any(written.startswith(_run_together(_words(one), grade)) for one in designations)


def _words(name: str) -> list[str]:
    text = re.sub(r"ti\W*6\W*al\W*4\W*v", "titanium ti 6 4 v", name.casefold())
    words = re.findall(r"[^\W\d_]+|\d+", text)
    return " ".join(_SYNONYMS.get(word, word) for word in words).split()
