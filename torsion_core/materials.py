"""Materials: the presets, and how a short name finds one."""

import math
import re
from dataclasses import dataclass

from torsion_core.errors import InputError, quoted, suggestion

SHEAR_YIELD_RATIO = 0.577
"""Shear yield over tensile yield, after von Mises."""


@dataclass(frozen=True)
class Material:
    name: str
    shear_modulus: float | None = None
    allowable_shear: float | None = None
    density: float | None = None
    yield_strength: float | None = None
    use: str = ""
    yield_basis: str = ""
    caution: str = ""

    @property
    def shear_yield(self) -> float | None:
        return None if self.yield_strength is None else SHEAR_YIELD_RATIO * self.yield_strength

    def shear_limit(self, safety_factor: float) -> float:
        """The highest stress that passes both the strength and the yield check."""
        return min((self.allowable_shear or math.inf) / safety_factor, self.shear_yield or math.inf)


# fmt: off
PRESETS = {material.name: material for material in (
    # name, G, allowable shear, density, tensile yield, typical use, basis of the yield strength
    Material("Steel AISI 4140", 80e9, 460e6, 7850, 834e6, "drive and gearbox shafts",
             "quenched, tempered at 540 °C, typical"),
    Material("Steel ASTM A36", 79.3e9, 175e6, 7850, 250e6, "structures, fabrication",
             "specified minimum"),
    Material("Stainless Steel 304", 77e9, 207e6, 8000, 205e6, "wet, corrosive or food service",
             "annealed, specified minimum"),
    Material("Aluminum 6061-T6", 26e9, 152e6, 2700, 276e6, "light shafts", "typical"),
    Material("Aluminum 7075-T6", 27e9, 290e6, 2810, 505e6, "highly loaded light parts", "typical"),
    Material("Titanium Ti-6Al-4V", 41e9, 380e6, 4430, 830e6, "aircraft, medical",
             "annealed, minimum"),
    Material("Copper", 48e9, 70e6, 8960, 69e6, "conductors, heat transfer", "hot-rolled, typical"),
    Material("Brass", 37e9, 110e6, 8520, None, "instruments"),
    Material("Carbon Fiber", 5e9, 300e6, 1600, None, "racing",
             caution="Carbon fiber values are approximate: they depend on the lay-up, and "
                     "anisotropy is not covered."),
    Material("Nylon", 0.5e9, 45e6, 1140, None, "light couplings"),
)}
# fmt: on

_SYNONYMS = {
    "aluminium": "aluminum",
    "alu": "aluminum",
    "al": "aluminum",
    "fibre": "fiber",
    "ss": "stainless",
    "cfrp": "carbon fiber",
}
# The preset's name leaves out the standard that people often add.
_ALSO_CALLED = {"Stainless Steel 304": "AISI", "Steel AISI 4140": "SAE"}


def find_preset(name: str, field: str) -> Material:
    """The preset with this name, in any letter case or shortened, if only one fits."""
    if name in PRESETS:
        return PRESETS[name]
    words = _words(name[:200])
    matches = [
        preset
        for preset in PRESETS
        if words and words <= _words(f"{preset} {_ALSO_CALLED.get(preset, '')}")
    ]
    # "Carbon" is as likely to mean carbon steel, and "T6" or "4" name no material.
    if len(matches) == 1 and not words <= {"carbon", "6", "4", "v", "t", "a", "astm", "sae"}:
        return PRESETS[matches[0]]
    if len(matches) > 1:
        raise InputError(field, f"{quoted(name)} could be {' or '.join(matches)}. Name one.")
    raise InputError(
        field,
        f"{quoted(name)} is not a preset. {suggestion(name, PRESETS)} "
        "For another material, give its shear modulus.",
    )


def shear_modulus_from(youngs_modulus: float, poissons_ratio: float) -> float:
    return youngs_modulus / (2 * (1 + poissons_ratio))


def allowable_shear_from(yield_strength: float) -> float:
    """The maximum-shear-stress (Tresca) estimate."""
    return 0.5 * yield_strength


def _words(name: str) -> set[str]:
    text = re.sub(r"ti\W*6\W*al\W*4\W*v", "titanium ti 6 4 v", name.casefold())
    words = re.findall(r"[^\W\d_]+|\d+", text)
    return set(" ".join(_SYNONYMS.get(word, word) for word in words).split())
