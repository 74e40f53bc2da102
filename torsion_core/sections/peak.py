"""Read the peak stress off a solution: along the surface, where it always lies."""

from dataclasses import dataclass

import numpy as np

from torsion_core.fem.adaptive import unsettled
from torsion_core.fem.arrays import Complexes, Flags, Floats, nearby, times
from torsion_core.fem.laplace import Solution
from torsion_core.fem.panels import Panels
from torsion_core.fem.reference import ReferenceTriangle
from torsion_core.fem.space import Space
from torsion_core.sections.corners import Corners, Kink


@dataclass(frozen=True)
class Peak:
    slope: float
    """|∇φ|, which is the shear stress over G times the twist per length."""
    place: complex
    unsettled_panels: Flags


def read_peak(space: Space, solution: Solution, corners: Corners) -> Peak:
    """The reactions give the stress; the slope inside the triangles, less exact, checks it."""
    panels, reference = space.mesh.panels, space.reference
    gradients, headings = space.surface_gradients(solution.values)
    from_reactions = -solution.reactions[space.panel_nodes] / space.surface_shares()
    readings, checks = (
        np.abs(_along_surface(slopes, panels, reference, corners))
        for slopes in (from_reactions, (gradients / headings).imag)
    )
    errors = np.abs(readings - checks)
    places = times(space.along_panels(space.positions), reference.to_samples)
    if corners.sharp:
        readings, errors = _clear_of_corners(readings, errors, _beyond(places, corners))
    slope, place = readings.max(), places.flat[readings.argmax()]
    if corners.sharp:
        # Where corners crowd the surface, the highest stress clear of them lies beneath it.
        inner = space.positions[:, -1]
        inside = np.abs(reference.gradients(space.positions, solution.values)[:, -1])
        inside[_beyond(inner, corners) < 0] = 0
        if inside.max() > slope:
            slope, place = inside.max(), inner[inside.argmax()]
    return Peak(float(slope), complex(place), unsettled(readings, errors, slope))


def _along_surface(
    slopes: Floats, panels: Panels, reference: ReferenceTriangle, corners: Corners
) -> Floats:
    """From each panel's nodes to its evenly spaced samples, averaged across kinks."""
    readings = slopes @ reference.to_samples
    for ring, kinks in enumerate(corners.kinks):
        if kinks:
            own = panels.ring == ring
            length = panels.length[own, None]
            distance = _running_total(length * reference.sample_fractions)
            integral = _running_total(length * (slopes[own] @ reference.to_sample_integrals))
            at_vertices = distance[panels.first[own] == 0, 0]
            readings[own] = _averaged(readings[own], distance, integral, at_vertices, kinks)
    return readings


def _running_total(within_panels: Floats) -> Floats:
    totals = within_panels[:, -1:]
    return np.asarray(within_panels + np.cumsum(totals, axis=0) - totals)


def _averaged(
    readings: Floats, distance: Floats, integral: Floats, at_vertices: Floats, kinks: list[Kink]
) -> Floats:
    edge, behind, ahead = np.array(kinks).T
    centres = at_vertices[edge.astype(int)]
    perimeter, total = distance[-1, -1], integral[-1, -1]
    laps, within = np.divmod([centres - behind, centres + ahead], perimeter)
    before, after = laps * total + np.interp(within, distance.ravel(), integral.ravel())
    means = (after - before) / (behind + ahead)

    # A sample takes the mean of the kink before it or else the one after it, if within reach.
    following = np.searchsorted(centres, distance)
    slack = perimeter * 1e-9
    for kink, reach, sign in ((following % len(kinks), behind, -1), (following - 1, ahead, 1)):
        gap = (sign * (distance - centres[kink]) + slack) % perimeter
        readings = np.where(gap <= reach[kink] + 2 * slack, means[kink], readings)
    return readings


def _beyond(places: Complexes, corners: Corners) -> Floats:
    """How far each place is outside the clearance of the nearest sharp corner."""
    distances, _ = nearby(places.ravel(), np.array(corners.sharp), count=1)
    return np.asarray(distances.min(axis=1).reshape(places.shape) - corners.clearance * (1 - 1e-9))


def _clear_of_corners(readings: Floats, errors: Floats, beyond: Floats) -> tuple[Floats, Floats]:
    """Blank what is too near a corner. The last sample blanked stands for the clearance itself."""
    is_clear = beyond >= 0
    kept, kept_errors = readings * is_clear, errors * is_clear
    panel, sample = np.nonzero(is_clear[:, :-1] != is_clear[:, 1:])
    first, second = (panel, sample), (panel, sample + 1)
    fraction = beyond[first] / (beyond[first] - beyond[second])
    blanked = panel, sample + is_clear[first]
    kept[blanked] = readings[first] + fraction * (readings[second] - readings[first])
    kept_errors[blanked] = errors[first] + fraction * (errors[second] - errors[first])
    return kept, kept_errors
