"""A shoulder as a body of revolution: ∇·(r³∇ψ) = 0, with points written as z + ir."""

import math

import numpy as np

from torsion_core.fem.adaptive import Trial, refine_until_settled, unsettled
from torsion_core.fem.arrays import Complexes, Floats
from torsion_core.fem.laplace import Tie, solve_laplace
from torsion_core.fem.mesh import MeshError, Spots
from torsion_core.fem.panels import Panels
from torsion_core.fem.space import Space

_END_LENGTH_IN_WALLS = 2.5  # the step's disturbance dies away at least as fast as exp(−πz/wall)
_NEGLIGIBLE = 1e-3
_SMALL_END, _SMALL_SURFACE, _FILLET = range(3)
_FILLET_PANEL_SWEEP = math.radians(15.01)
_FILLET_PANELS = 4
_RUN_OUT = 0.02
_STRICTER = 4  # Kts is held to a closer tolerance than a section's stress


def solve_shoulder(
    large: float, small: float, fillet: float, large_bore: float, small_bore: float
) -> float:
    """Kts, from the radii of the surfaces, the fillet and the bores. Raises MeshError."""
    if large <= small or small <= max(large_bore, small_bore):
        raise MeshError("it has no step or no wall", 0j)
    neck = small - max(large_bore, small_bore)
    if abs(large_bore - small_bore) < _NEGLIGIBLE * neck:
        large_bore = small_bore
    vertices = _profile(large, small, fillet, large_bore, small_bore)
    points = [point for point, _ in vertices]
    left, right, inner = min(p.real for p in points), points[0].real, min(large_bore, small_bore)
    centre, extent = complex(left + right, inner + large) / 2, max(right - left, large - inner)
    unit = [(point - centre) / extent for point in points]
    ring = list(zip(unit, unit[1:] + unit[:1], [sweep for _, sweep in vertices], strict=True))
    large_end = next(index for index, point in enumerate(points) if point.real == left)

    def radius(places: Complexes) -> Floats:
        return np.asarray((places.imag * extent + centre.imag) / small)

    def attempt(space: Space) -> Trial[float]:
        edge = space.mesh.panels.edge
        # The torque that twists the smaller segment by 1 per length: its nominal stress is 1.
        torque = (1 - (small_bore / small) ** 4) / 4 * small / extent
        solution = solve_laplace(
            space,
            held=space.panel_nodes[edge == large_end],
            ties=[Tie(space.panel_nodes[edge == _SMALL_END], torque)],
            coefficient=lambda places: radius(places) ** 3,
        )
        gradients, headings = space.surface_gradients(solution.values)
        stress = gradients / headings * radius(space.along_panels(space.positions))
        stress[(edge != _FILLET) & (edge != _SMALL_SURFACE)] = 0
        stress = stress @ space.reference.to_samples
        # No stress can cross a free surface, so what seems to is a measure of the error.
        readings, errors = np.abs(stress.real), np.abs(stress.imag) * _STRICTER
        # Except in the outside corner where the fillet runs out, however fine the mesh is there.
        run_out = np.flatnonzero(edge == _FILLET)[-1]
        if space.mesh.panels.length[run_out] < _RUN_OUT * min(longest[_FILLET], neck / extent):
            errors[run_out] = 0
        peak = float(readings.max())
        return Trial(max(peak, 1.0), solution.energy_errors, unsettled(readings, errors, peak))

    panels = Panels.of([ring])
    longest = np.full(len(ring), 0.3)
    longest[_FILLET] = min(0.3, panels.length[_FILLET] / _FILLET_PANELS)
    places, sizes = [unit[_FILLET]], [min(longest[_FILLET], neck / extent)]
    if large_bore != small_bore:
        places.append((1j * max(large_bore, small_bore) - centre) / extent)
        places.append((1j * min(large_bore, small_bore) - centre) / extent)
        sizes += [min(neck, abs(large_bore - small_bore)) / extent / 8] * 2
    spots = Spots(np.array(places), np.array(sizes))
    return refine_until_settled(panels.no_longer_than(longest, _FILLET_PANEL_SWEEP), spots, attempt)


def _profile(
    large: float, small: float, fillet: float, large_bore: float, small_bore: float
) -> list[tuple[complex, float]]:
    """Anticlockwise vertices and sweeps, with the shoulder at z = 0 and the small end right."""
    step = large - small
    has_face = step > fillet * (1 + _NEGLIGIBLE)
    # A fillet larger than the step is tangent to the small diameter and runs out at the large one.
    sweep = math.pi / 2 if step >= fillet else 2 * math.asin(math.sqrt(step / fillet / 2))
    toe = fillet * math.sin(sweep)
    left = -_END_LENGTH_IN_WALLS * (large - large_bore)
    right = toe + _END_LENGTH_IN_WALLS * (small - small_bore)
    bore_step = [1j * large_bore, 1j * small_bore] if large_bore != small_bore else []
    face = [1j * (small + fillet)] if has_face else []
    rest = [*face, 1j * large, complex(left, large), complex(left, large_bore), *bore_step]
    return [
        (complex(right, small_bore), 0.0),
        (complex(right, small), 0.0),
        (complex(toe, small), -sweep),
        *((point, 0.0) for point in rest),
    ]
