"""Saint-Venant torsion of any outline, by Prandtl's stress function φ.

∇²φ = −2 in the material, φ = 0 on the outside and a constant round each hole. J is twice the
volume under φ, and the shear stress is T·|∇φ|/J. Nothing cancels, so thin walls lose no accuracy.
"""

from dataclasses import dataclass
from functools import partial

import numpy as np

from torsion_core.fem.adaptive import Trial, refine_until_settled
from torsion_core.fem.arrays import Complexes, Floats, Indices
from torsion_core.fem.laplace import Tie, solve_laplace
from torsion_core.fem.mesh import Spots
from torsion_core.fem.panels import Panels
from torsion_core.fem.reference import ReferenceTriangle
from torsion_core.fem.space import Space
from torsion_core.sections.corners import Corners, find_corners
from torsion_core.sections.moments import moments
from torsion_core.sections.peak import read_peak
from torsion_core.sections.unit_shape import UnitShape

_LONGEST_PANEL = 0.3
_PANELS_WITHIN_CLEARANCE = 3


@dataclass(frozen=True)
class Figures:
    """Of the unit shape."""

    torsion_constant: float
    shear_per_torque: float
    triangles: int


@dataclass(frozen=True)
class StressField:
    """Node by node for each triangle, scaled so that the reported peak is a slope of 1."""

    reference: ReferenceTriangle
    triangles: Indices
    positions: Complexes
    stress_function: Floats
    peak: complex


def solve_section(shape: UnitShape) -> tuple[Figures, StressField]:
    """Raises MeshError rather than return a result that has not settled."""
    corners = find_corners(shape)
    sharp = np.array(corners.sharp, dtype=complex)
    spots = Spots(sharp, np.full(len(sharp), corners.clearance / _PANELS_WITHIN_CLEARANCE))
    panels = Panels.of(shape.rings).no_longer_than(_LONGEST_PANEL)
    return refine_until_settled(panels, spots, partial(_trial, shape, corners))


def _trial(shape: UnitShape, corners: Corners, space: Space) -> Trial[tuple[Figures, StressField]]:
    ring = space.mesh.panels.ring
    holes = [
        Tie(space.panel_nodes[ring == index], load=-2 * moments(hole).area)
        for index, hole in enumerate(shape.rings[1:], start=1)
    ]
    solution = solve_laplace(space, held=space.panel_nodes[ring == 0], ties=holes, source=2.0)
    peak = read_peak(space, solution, corners)
    return Trial(
        result=(
            Figures(solution.energy, peak.slope / solution.energy, len(space.nodes)),
            StressField(
                space.reference,
                space.mesh.triangles,
                space.positions,
                solution.values / peak.slope,
                peak.place,
            ),
        ),
        energy_errors=solution.energy_errors,
        unsettled_panels=peak.unsettled_panels,
    )
