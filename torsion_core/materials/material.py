"""A material as a design uses it: a listed grade at one bar size, with the user's own values."""

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from torsion_core.errors import InputError
from torsion_core.inputs import Declared, measure, text
from torsion_core.materials.grades import GRADES, Grade
from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import DENSITY, MODULUS, STRESS

SHEAR_YIELD_RATIO = 0.577
"""Shear yield over tensile yield, after von Mises."""
_STRENGTHS = ("allowable_shear", "yield_strength", "ultimate_strength")


@dataclass(frozen=True)
class Material(Declared):
    """Until `for_bar` is called, a preset has the strengths of its largest, weakest bar."""

    name: str = text("Material name", help="Optional.", default="Custom material")
    shear_modulus: float | None = measure(
        "Shear modulus G",
        MODULUS,
        help="Not Young's modulus E, which is about 2.6 times larger.",
        default=None,
    )
    allowable_shear: float | None = measure(
        "Allowable shear", STRESS, help="The stress at which the safety factor is 1.", default=None
    )
    yield_strength: float | None = measure(
        "Tensile yield",
        STRESS,
        help="The shear stress must stay below 0.577 of this.",
        default=None,
    )
    density: float | None = measure(
        "Density",
        DENSITY,
        "zero or more",
        help="For mass and natural frequencies. 0 neglects the shaft's own inertia.",
        default=None,
    )
    youngs_modulus: float | None = measure(
        "Young's modulus E",
        MODULUS,
        help="For buckling and bending. Without it, E is taken as 2.6 G.",
        default=None,
    )
    ultimate_strength: float | None = measure(
        "Ultimate strength", STRESS, help="In tension. For fatigue.", default=None
    )
    fatigue_strength: float | None = measure(
        "Fatigue strength",
        STRESS,
        help="Of a polished specimen in reversed bending. A steel needs none: it is taken as half "
        "the ultimate strength.",
        default=None,
    )
    preset: str = text("Preset", default="")
    grade: Grade | None = None
    overridden: frozenset[str] = frozenset()
    """The values that are the user's and not the grade's."""
    band: int = 0
    """The index of the grade's size band. One past the last is a bar beyond them all."""
    assumption: str = ""
    """What had to be assumed to get from the name as written to the grade."""

    @property
    def shear_yield(self) -> float | None:
        return None if self.yield_strength is None else SHEAR_YIELD_RATIO * self.yield_strength

    @property
    def elastic_modulus(self) -> float | None:
        """E as given or listed, or else 2.6 G."""
        return self.youngs_modulus or (self.shear_modulus and 2.6 * self.shear_modulus)

    @property
    def is_steel(self) -> bool:
        """Whether the endurance limit may be taken as half the ultimate strength.

        Without a grade, G and density must be those of steel. Austenitic stainless is denser.
        """
        if self.grade:
            return self.grade.is_steel
        return 75e9 <= (self.shear_modulus or 0) <= 85e9 and 7700 <= (self.density or 0) <= 7880

    @property
    def fatigue_cycles(self) -> float | None:
        """At which the listed fatigue strength holds. Not known for the user's own."""
        if self.grade is None or self._is_own("fatigue_strength"):
            return None
        return self.grade.fatigue_cycles

    @property
    def approximate(self) -> bool:
        """Whether its stiffness or allowable is a rough figure for a whole class of materials."""
        replaced = {"shear_modulus", "allowable_shear"} <= self.overridden
        return bool(self.grade and self.grade.approximate and not replaced)

    @property
    def bar_key(self) -> Hashable:
        """Equal for the parts that may be turned from one bar."""
        return self.preset or replace(self, name="")

    @property
    def size_limits(self) -> tuple[float, ...]:
        """The diameters above which the strength steps down, in rising order."""
        return tuple(band.up_to for band in self.grade.bands[:-1]) if self.grade else ()

    def for_bar(self, diameter: float) -> "Material":
        """With the strengths of a bar of this diameter, and the user's own values kept."""
        if self.grade is None:
            return self
        return self.in_band(sum(diameter > one.up_to * (1 + 1e-9) for one in self.grade.bands))

    def in_band(self, band: int) -> "Material":
        return self if band == self.band else _in_band(self, band)

    def overriding(self, **own: Any) -> "Material":
        """A preset with some values replaced. E follows a new G, at the same Poisson's ratio."""
        overridden = self.overridden.union(own)
        if "shear_modulus" in own and "youngs_modulus" not in overridden:
            modulus, before = self.youngs_modulus, self.shear_modulus
            own["youngs_modulus"] = modulus and before and modulus * own["shear_modulus"] / before
        return _in_band(replace(self, overridden=overridden, **own), self.band)

    def completed(self, units: DisplayUnits) -> "Material":
        ultimate = self.ultimate_strength if self._is_own("ultimate_strength") else None
        for key in ("yield_strength", "fatigue_strength"):
            if ultimate and self._is_own(key) and getattr(self, key) > ultimate * (1 + 1e-9):
                problem = f"is below the {key.replace('_', ' ')}. Correct one of the two."
                raise InputError("ultimate_strength", problem)
        return self

    @property
    def basis(self) -> str:
        """The condition and the source of the strengths, with the size band in use."""
        if self.grade is None:
            return "values as given"
        parts = [self.grade.basis, self.grade.sizes_in(self.band)]
        if self.overridden:
            parts.append("some values overridden")
        return ", ".join(filter(None, parts))

    @property
    def notes(self) -> tuple[str, ...]:
        """What a result in this material has to say about it. Each sentence names the material."""
        own = (f"{self.name}: {remark}" for remark in self._remarks())
        return tuple(filter(None, (self.grade.caution if self.grade else "", *own)))

    def _is_own(self, key: str) -> bool:
        return key in self.overridden if self.grade else getattr(self, key) is not None

    def _remarks(self) -> Iterator[str]:
        if self.assumption:
            yield self.assumption
        if self.grade:
            yield from self._remarks_on_listed_values(self.grade)
        elif self.is_steel and self.ultimate_strength and not self.fatigue_strength:
            yield "its shear modulus and density are those of steel, so fatigue treats it as one."
        allowable = self.allowable_shear or 0.0
        if any(map(self._is_own, _STRENGTHS)):
            if allowable > (self.shear_yield or math.inf):
                yield (
                    "the allowable shear lies above the shear yield, 0.577 × tensile yield, so "
                    "yield governs. Lower the allowable to match."
                )
            elif allowable > (self.ultimate_strength or math.inf):
                yield "the allowable shear lies above the ultimate strength. Correct one of them."
            elif self._keeps_listed_allowable:
                yield (
                    "the allowable shear is still the preset's, and governs ahead of the yield "
                    "strength given. Override it too if it should follow."
                )
        youngs, shear = self.youngs_modulus, self.shear_modulus
        if self._is_own("youngs_modulus") and youngs and shear and not 2 <= youngs / shear <= 3:
            yield "E is not 2 to 3 times G, as it is in an isotropic material. Check both."

    @property
    def _keeps_listed_allowable(self) -> bool:
        fixed = self.grade and self.grade.allowable_shear and not self._is_own("allowable_shear")
        return bool(fixed) and self._is_own("yield_strength")

    def _remarks_on_listed_values(self, grade: Grade) -> Iterator[str]:
        _, listed_yield, listed_ultimate = grade.listed_for(self.band)
        if self.band == len(grade.bands) and not self._is_own("yield_strength"):
            yield (
                f"the strengths are for a smaller bar, up to {1e3 * grade.bands[-1].up_to:g} mm. "
                "This one is likely to be weaker: enter the values from its certificate."
            )
        ultimate = self.ultimate_strength or math.inf
        if self._is_own("ultimate_strength"):
            if not self._is_own("yield_strength") and (listed_yield or 0) > ultimate:
                yield (
                    "the preset's yield lies above the ultimate strength given, and is cut down "
                    "to it. Enter the real yield, which is lower still."
                )
        elif (self.yield_strength or 0) > ultimate:
            yield "the yield given lies above the preset's ultimate strength. Enter that too."
        elif ultimate < (listed_ultimate or 0):
            yield "the ultimate strength is lowered in proportion to the yield given."
        if (self.fatigue_strength or 0) > ultimate:
            yield "the fatigue strength lies above the ultimate strength. Correct one of them."


@lru_cache(maxsize=1024)
def _in_band(material: Material, band: int) -> Material:
    """Listed strengths follow a lowered one down, but none is ever raised."""
    grade = material.grade
    assert grade
    _, listed_yield, listed_ultimate = grade.listed_for(band)
    own = {key: getattr(material, key) for key in material.overridden}

    def in_step(listed: float | None, leader: float | None, usual: float | None) -> float | None:
        return listed * min(1.0, leader / usual) if listed and leader and usual else listed

    ultimate = own.get("ultimate_strength") or in_step(
        listed_ultimate, own.get("yield_strength"), listed_yield
    )
    strength = own.get("yield_strength") or (
        listed_yield and min(listed_yield, ultimate or math.inf)
    )
    allowable = grade.allowable_shear or (strength and allowable_shear_from(strength))
    fatigue = in_step(grade.fatigue_strength, ultimate, listed_ultimate)
    return replace(
        material,
        band=band,
        yield_strength=strength,
        ultimate_strength=ultimate,
        allowable_shear=own.get("allowable_shear", allowable),
        fatigue_strength=own.get("fatigue_strength", fatigue),
    )


def shear_modulus_from(youngs_modulus: float, poissons_ratio: float) -> float:
    return youngs_modulus / (2 * (1 + poissons_ratio))


def allowable_shear_from(yield_strength: float) -> float:
    """The maximum-shear-stress (Tresca) estimate."""
    return 0.5 * yield_strength


def _preset(grade: Grade) -> Material:
    material = Material(
        grade.name,
        grade.shear_modulus,
        density=grade.density,
        youngs_modulus=grade.youngs_modulus,
        preset=grade.name,
        grade=grade,
    )
    return _in_band(material, len(grade.bands) - 1)


PRESETS = {grade.name: _preset(grade) for grade in GRADES}
