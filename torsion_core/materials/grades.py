"""What is published for each preset. Values are in SI."""

import math
from dataclasses import dataclass
from typing import NamedTuple


class SizeBand(NamedTuple):
    """The strengths of a bar up to a diameter."""

    up_to: float
    yield_strength: float | None
    ultimate_strength: float | None


@dataclass(frozen=True)
class Grade:
    """One grade in one condition."""

    name: str
    shear_modulus: float
    youngs_modulus: float | None
    density: float
    bands: tuple[SizeBand, ...]
    basis: str
    use: str
    allowable_shear: float | None = None
    """Where it is not half the yield strength."""
    is_steel: bool = False
    """Whether the endurance limit is half the ultimate strength. Austenitic steel's is less."""
    fatigue_strength: float | None = None
    fatigue_cycles: float | None = None
    approximate: bool = False
    caution: str = ""
    family: str = ""
    """Words that describe it without naming it, as in "mild steel"."""
    designations: tuple[str, ...] = ()
    """What people write for the grade, whatever its condition."""
    conditions: tuple[str, ...] = ()
    """What they write for this condition. An empty word means that it goes without saying."""

    @property
    def by_size(self) -> bool:
        return self.bands[0].up_to < math.inf

    def listed_for(self, band: int) -> SizeBand:
        """A bar beyond all the bands takes the last."""
        return self.bands[min(band, len(self.bands) - 1)]

    def sizes_in(self, band: int) -> str:
        """Such as "bar over 16 up to 40 mm". Empty if the strengths hold for any size."""
        up_to = self.listed_for(band).up_to
        smaller = [one.up_to for one in self.bands if one.up_to < up_to]
        over = f"over {1e3 * smaller[-1]:g} " if smaller else ""
        return f"bar {over}up to {1e3 * up_to:g} mm" if self.by_size else ""


def _by_size(*bands: tuple[float, float, float]) -> tuple[SizeBand, ...]:
    """From rows of: up to mm, yield in MPa, ultimate in MPa."""
    return tuple(SizeBand(size / 1e3, low * 1e6, high * 1e6) for size, low, high in bands)


def _any_size(yield_strength: float, ultimate_strength: float) -> tuple[SizeBand, ...]:
    return _by_size((math.inf, yield_strength, ultimate_strength))


def _steel(
    name: str,
    family: str,
    use: str,
    basis: str,
    designations: tuple[str, ...],
    conditions: tuple[str, ...],
    *bands: tuple[float, float, float],
) -> Grade:
    return Grade(
        f"Steel {name}", 80e9, 205e9, 7850, _by_size(*bands), basis, use,
        is_steel=True, family=family, designations=designations, conditions=conditions,
    )  # fmt: skip


_NO_STRENGTHS = (SizeBand(math.inf, None, None),)
_COLD_DRAWN = ("cold drawn", "CD", "cold rolled", "CR", "CRS", "cold finished", "CF")
_HOT_ROLLED = ("hot rolled", "HR", "HRS")
_TEMPERED = ("QT", "quenched tempered", "hardened tempered", "V")
_C45 = ("C45", "1.0503", "Ck45", "S45C", "C45E", "1.1191", "C45R", "1.1201")
_EN_TEMPERED = "quenched and tempered, EN 10083 minimum"

# fmt: off
FIRST_GRADES = (
    # name, G, E, density, yield and ultimate in MPa, basis, typical use, allowable shear
    Grade("Steel AISI 4140", 80e9, 205e9, 7850, _any_size(834, 951),
          "tempered at 540 °C, typical, small bar", "drive and gearbox shafts", 460e6,
          is_steel=True, family="alloy"),
    Grade("Steel ASTM A36", 79.3e9, 200e9, 7850, _any_size(250, 400),
          "as rolled, specified minimum", "structures, fabrication", 175e6,
          is_steel=True, family="mild structural carbon"),
    # The typical fatigue strength of 240 MPa belongs to an ultimate strength of 600 MPa.
    Grade("Stainless Steel 304", 77e9, 193e9, 8000, _any_size(205, 515),
          "annealed, specified minimum", "wet, corrosive or food service", 207e6,
          fatigue_strength=240e6 * 515 / 600, fatigue_cycles=1e6),
    Grade("Aluminum 6061-T6", 26e9, 69e9, 2700, _any_size(276, 310),
          "temper T6, typical", "light shafts", 152e6, fatigue_strength=95e6, fatigue_cycles=5e8),
    Grade("Aluminum 7075-T6", 27e9, 72e9, 2810, _any_size(505, 570),
          "temper T6, typical", "highly loaded light parts", 290e6,
          fatigue_strength=160e6, fatigue_cycles=5e8),
    Grade("Titanium Ti-6Al-4V", 41e9, 114e9, 4430, _any_size(830, 900),
          "annealed, minimum", "aircraft, medical", 380e6,
          fatigue_strength=510e6, fatigue_cycles=1e7),
    Grade("Copper", 48e9, 117e9, 8960, _any_size(69, 220),
          "hot rolled, typical", "conductors, heat transfer", 70e6,
          fatigue_strength=75e6, fatigue_cycles=1e8),
    Grade("Brass", 37e9, 101e9, 8520, _NO_STRENGTHS,
          "no particular alloy or temper, approximate", "instruments", 110e6, approximate=True),
    Grade("Carbon Fiber", 5e9, None, 1600, _NO_STRENGTHS,
          "no particular lay-up, approximate", "racing", 300e6, approximate=True,
          caution="Carbon fiber values are approximate: they depend on the lay-up, and "
                  "anisotropy is not covered."),
    Grade("Nylon", 0.5e9, None, 1140, _NO_STRENGTHS,
          "short-term load, approximate", "light couplings", 45e6, approximate=True,
          caution="Nylon values are approximate: it creeps under a lasting load, and moisture "
                  "or warmth can halve its stiffness and strength."),
)
"""Design files name these by any of their words, so a new grade belongs in the next list."""

SHAFT_STEELS = (
    # The conditions of one grade stand in rising order of strength.
    _steel("AISI 1018 cold drawn", "mild carbon", "lightly loaded shafts, pins",
           "cold drawn, estimated minimum", ("1018", "C1018"), _COLD_DRAWN, (32, 370, 440)),
    _steel("AISI 1045 hot rolled", "carbon", "general machine shafts",
           "hot rolled, estimated minimum", ("1045", "C1045"), _HOT_ROLLED, (32, 310, 570)),
    _steel("AISI 1045 cold drawn", "carbon", "general machine shafts",
           "cold drawn, estimated minimum", ("1045", "C1045"), _COLD_DRAWN, (32, 530, 630)),
    _steel("AISI 4340 QT", "alloy", "heavily loaded shafts",
           "tempered at 650 °C, typical", ("4340", "SNCM439"), _TEMPERED, (50, 834, 931)),
    _steel("C45 +N", "carbon", "general machine shafts", "normalized, EN 10083 minimum",
           _C45, ("N", "normalized"), (16, 340, 620), (100, 305, 580), (250, 275, 560)),
    _steel("C45 +QT", "carbon", "general machine shafts", _EN_TEMPERED,
           _C45, _TEMPERED, (16, 490, 700), (40, 430, 650), (100, 370, 630)),
    _steel("42CrMo4 +QT", "alloy", "drive and gearbox shafts", _EN_TEMPERED,
           ("42CrMo4", "1.7225", "42CD4", "SCM440", "42CrMoS4", "1.7227"), _TEMPERED,
           (16, 900, 1100), (40, 750, 1000), (100, 650, 900), (160, 550, 800), (250, 500, 750)),
    _steel("34CrNiMo6 +QT", "alloy", "large, heavily loaded shafts", _EN_TEMPERED,
           ("34CrNiMo6", "1.6582"), _TEMPERED,
           (16, 1000, 1200), (40, 900, 1100), (100, 800, 1000), (160, 700, 900), (250, 600, 800)),
    _steel("S355", "mild structural carbon", "welded shafts, rollers",
           "as rolled or normalized, EN 10025 minimum",
           ("S355", "S355JR", "S355J2", "S355J0", "S355K2", "1.0045", "1.0577"),
           ("", "N", "normalized", "AR", "as rolled", *_HOT_ROLLED),
           (16, 355, 470), (40, 345, 470), (63, 335, 470), (80, 325, 470), (100, 315, 470),
           (150, 295, 450), (200, 285, 450), (250, 275, 450)),
    Grade("Stainless Steel 316L", 77e9, 193e9, 8000, _any_size(170, 485),
          "annealed, specified minimum", "marine and chemical service",
          designations=("316L", "1.4404", "X2CrNiMo17-12-2", "S31603"),
          conditions=("", "annealed", "solution annealed", "AT")),
    Grade("Stainless Steel 17-4PH H1150", 77e9, 200e9, 7820, _any_size(725, 930),
          "aged to H1150, specified minimum", "pump and propeller shafts", is_steel=True,
          designations=("17-4PH", "630", "1.4542", "17-4", "X5CrNiCuNb16-4", "S17400"),
          conditions=("H1150",)),
)
# fmt: on

GRADES = sorted(
    (*FIRST_GRADES, *SHAFT_STEELS),
    key=lambda grade: (not grade.name.startswith("Steel"), "Steel" not in grade.name),
)
"""Steels first, then stainless steels, then the rest."""
