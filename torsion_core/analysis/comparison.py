"""One shaft in several materials."""

from collections import Counter
from dataclasses import dataclass, replace
from typing import Any

from torsion_core.analysis.result import Result
from torsion_core.analysis.single import SingleResult, analyze_single
from torsion_core.design import ComparisonDesign, SingleDesign
from torsion_core.errors import InputError


@dataclass(frozen=True, kw_only=True)
class ComparisonResult(Result):
    design: ComparisonDesign
    materials: tuple[SingleResult, ...]

    @property
    def resized(self) -> bool:
        return self.materials[0].design.solve_for == "size"

    @property
    def passing(self) -> tuple[SingleResult, ...]:
        return tuple(material for material in self.materials if material.status == "pass")

    @property
    def lightest(self) -> SingleResult | None:
        """Of those that pass and have a mass."""
        weighed = (material for material in self.passing if material.mass)
        return min(weighed, key=lambda material: material.mass or 0.0, default=None)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {
            "materials": [{"name": one.name} | one.to_dict() for one in self.materials],
            "lightest": self.lightest.name if self.lightest else None,
        }


def analyze_comparison(design: ComparisonDesign) -> ComparisonResult:
    results = []
    for index, candidate in enumerate(_with_distinct_names(design.candidates)):
        try:
            results.append(analyze_single(candidate))
        except InputError as error:
            if error.field.split(".")[0] not in ("material", "limits"):
                raise
            field = error.field.replace("material.", "")
            raise InputError(f"materials.{index}.{field}", error.problem) from None
    checks = (replace(check, where=one.name) for one in results for check in one.checks)
    return ComparisonResult(
        design=design, checks=tuple(checks), notes=_notes(results), materials=tuple(results)
    )


def _with_distinct_names(candidates: tuple[SingleDesign, ...]) -> list[SingleDesign]:
    """Two materials under one name would share a bar in the charts."""
    taken: set[str] = set()
    renamed = []
    for candidate in candidates:
        name, number = candidate.material.name, 1
        while name in taken:
            number += 1
            name = f"{candidate.material.name} ({number})"
        taken.add(name)
        renamed.append(replace(candidate, material=replace(candidate.material, name=name)))
    return renamed


def _notes(results: list[SingleResult]) -> tuple[str, ...]:
    counts = Counter(note for one in results for note in one.notes)
    notes = [
        note
        if counts[note] == len(results) or note.lower().startswith(f"{one.name.lower()} values")
        else f"{one.name}: {note}"
        for one in results
        for note in one.notes
    ]
    notes += [
        f"{one.name} has no density, so it is not ranked by mass."
        for one in results
        if not one.mass
    ]
    return tuple(dict.fromkeys(notes))
