"""What the sections without a formula share: their figures come from their outline."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from torsion_core.sections.base import Section
from torsion_core.sections.corners import find_corners
from torsion_core.sections.geometry import Point
from torsion_core.sections.unit_shape import UnitShape

if TYPE_CHECKING:
    from torsion_core.sections.saint_venant import Figures


@dataclass(frozen=True)
class SolvedSection(Section):
    """Reading J or the stress raises ShapeError if the outline cannot be solved accurately."""

    @cached_property
    def unit_shape(self) -> UnitShape:
        return UnitShape.of(self.outline)

    @property
    def area(self) -> float:
        return self.unit_shape.moments.area * self.unit_shape.extent**2

    @property
    def polar_moment(self) -> float:
        return self.unit_shape.moments.polar_about_centroid * self.unit_shape.extent**4

    @property
    def torsion_constant(self) -> float:
        return self._figures.torsion_constant * self.unit_shape.extent**4

    @property
    def shear_per_torque(self) -> float:
        return self._figures.shear_per_torque / self.unit_shape.extent**3

    @property
    def sharp_corners(self) -> tuple[Point, ...]:
        return tuple(map(self.unit_shape.place, find_corners(self.unit_shape).sharp))

    @property
    def method(self) -> str:
        return (
            f"Saint-Venant torsion solved on the true outline with {self._figures.triangles:,} "
            "finite elements, refined to J within 0.3 % and the peak stress within 2 %."
        )

    @property
    def blamed_key(self) -> str:
        """The entry under which a failed solve is reported."""
        return next(iter(self.dimensions()), "outer")

    @cached_property
    def _figures(self) -> "Figures":
        from torsion_core.sections.solutions import figures  # loads SciPy

        return figures(self.unit_shape, self.blamed_key)
