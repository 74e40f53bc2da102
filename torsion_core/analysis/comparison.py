"""One shaft in several materials."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Any

from torsion_core.analysis.checks import Finding, Spot
from torsion_core.analysis.result import Result
from torsion_core.analysis.single import SingleResult
from torsion_core.analysis.solve_for import analyze_single
from torsion_core.design.uniform import ComparisonDesign
from torsion_core.errors import InputError
from torsion_core.materials import Material


@dataclass(frozen=True)
class ComparisonResult(Result):
    design: ComparisonDesign
    materials: tuple[SingleResult, ...]

    @property
    def checks(self) -> tuple[Finding, ...]:
        return tuple(
            replace(finding, spot=Spot(feature=one.name))
            for one in self.materials
            for finding in one.checks
        )

    @property
    def notes(self) -> tuple[str, ...]:
        return _notes(self.materials)

    @property
    def is_bent(self) -> bool:
        return self.materials[0].is_bent

    @property
    def shown_material(self) -> SingleResult:
        """The one that is drawn, and whose steps and caveats are given."""
        return self.lightest or self.materials[0]

    @property
    def caveats(self) -> list[str]:
        settings = self.design.fatigue
        shared = bool(settings and settings.endurance_limit and len(self.materials) > 1)
        own = self.shown_material.caveats
        return own + ["Every material is given the same endurance limit."] * shared

    @property
    def resized(self) -> bool:
        return self.design.solve_for == "size"

    @property
    def passing(self) -> tuple[SingleResult, ...]:
        return tuple(material for material in self.materials if material.status == "pass")

    @property
    def lightest(self) -> SingleResult | None:
        """Of those that pass and have a mass."""
        return _lightest(self.passing)

    @property
    def lightest_with_firm_data(self) -> SingleResult | None:
        return _lightest(one for one in self.passing if not one.design.material.approximate)

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {
            "materials": [{"name": one.name} | one.to_dict() for one in self.materials],
            "lightest": self.lightest.name if self.lightest else None,
        }


def analyze_comparison(design: ComparisonDesign) -> ComparisonResult:
    results = []
    for index, material in enumerate(_with_distinct_names(design.compared)):
        try:
            results.append(analyze_single(design.in_material(material)))
        except InputError as error:
            if error.field.split(".")[0] not in ("material", "limits"):
                raise
            field = error.field.replace("material.", "")
            raise InputError(f"materials.{index}.{field}", error.problem) from None
    return ComparisonResult(design, tuple(results))


def _lightest(results: Iterable[SingleResult]) -> SingleResult | None:
    return min((one for one in results if one.mass), key=lambda one: one.mass or 0.0, default=None)


def _with_distinct_names(materials: tuple[Material, ...]) -> list[Material]:
    """Two materials under one name would share a bar in the charts."""
    renamed: dict[str, Material] = {}
    for material in materials:
        name, number = material.name, 1
        while name in renamed:
            number += 1
            name = f"{material.name} ({number})"
        renamed[name] = replace(material, name=name)
    return list(renamed.values())


def _begins_with_name(note: str, name: str) -> bool:
    return note.lower().startswith((f"{name.lower()}:", f"{name.lower()} values"))


def _notes(results: tuple[SingleResult, ...]) -> tuple[str, ...]:
    counts = Counter(note for one in results for note in one.notes)
    notes = [
        note
        if counts[note] == len(results) or _begins_with_name(note, one.name)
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
