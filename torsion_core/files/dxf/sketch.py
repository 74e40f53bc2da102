"""The geometry of DXF entities, gathered in the XY plane of the drawing."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import numpy as np

from torsion_core.files.dxf.curves import Curve, sample_arc, sample_spline, spline_through
from torsion_core.files.dxf.edges import Complexes, Stroke, unit_arc
from torsion_core.files.dxf.problems import MOST_EDGES, error_at, too_complex
from torsion_core.files.dxf.scale import ScaleClaims

DRAWN = frozenset({"LINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE", "LWPOLYLINE", "POLYLINE"})
# ezdxf would make these up: a circle that has lost its radius gets a radius of 1.
_REQUIRED = {
    "LINE": ("start", "end"),
    "CIRCLE": ("center", "radius"),
    "ARC": ("center", "radius", "start_angle", "end_angle"),
    "ELLIPSE": ("center", "major_axis", "ratio"),
}
_HIGHEST_DEGREE = 15
_LARGEST_COORDINATE = 1e15
_SPLINE_FRAME_VERTEX = 16


@dataclass
class Sketch:
    edges: list[Stroke] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    heights: list[tuple[float, complex]] = field(default_factory=list)
    """The z of the points that fix each entity, with their places."""
    ignored: Counter[str] = field(default_factory=Counter)
    widths: list[tuple[float, complex]] = field(default_factory=list)
    """Of the polylines that have one, with their places."""
    scale_claims: ScaleClaims = field(default_factory=ScaleClaims)
    edge_count: int = 0

    def add(self, entity: Any, matrix: Any) -> None:
        """Add an entity of a kind in `DRAWN`, placed in the world by `matrix`."""
        kind, dxf = entity.dxftype(), entity.dxf
        if not all(map(dxf.hasattr, _REQUIRED.get(kind, ()))):
            raise ValueError("a dimension is missing")
        if kind == "LINE":
            self._add_path([dxf.start, dxf.end], matrix)
        elif kind == "SPLINE":
            self._add_spline(entity, matrix)
        elif kind == "ELLIPSE":
            axes = (dxf.center, dxf.major_axis, entity.minor_axis)
            self._add_arc(dxf.start_param, dxf.end_param, axes, matrix)
        elif kind in ("ARC", "CIRCLE"):
            if dxf.radius < 0:
                raise ValueError("negative radius")
            ocs = entity.ocs()
            axes = (ocs.to_wcs(dxf.center), ocs.ux * dxf.radius, ocs.uy * dxf.radius)
            start, end = (dxf.start_angle, dxf.end_angle) if kind == "ARC" else (0, 360)
            self._add_arc(math.radians(start), math.radians(end), axes, matrix)
        else:
            self._add_polyline(entity, matrix)

    def _count(self, edges: int) -> None:
        self.edge_count += edges
        if self.edge_count > MOST_EDGES:
            raise too_complex(MOST_EDGES, "lines, arcs and pieces of curves")

    def _place(self, vertices: Iterable[Any], matrix: Any) -> Complexes:
        places = []
        for x, y, z in matrix.transform_vertices(vertices):
            if not abs(x) + abs(y) + abs(z) < _LARGEST_COORDINATE:
                raise ValueError("coordinate out of range")
            places.append(complex(x, y))
            self.heights.append((z, places[-1]))
        return np.array(places)

    def _add_path(self, vertices: Sequence[Any], matrix: Any) -> None:
        self._count(max(len(vertices) - 1, 1))
        self.edges.extend(Stroke(a, b) for a, b in pairwise(self._place(vertices, matrix).tolist()))

    def _add_polyline(self, entity: Any, matrix: Any) -> None:
        if entity.dxftype() == "LWPOLYLINE":
            corners, height = entity.get_points("xyb"), entity.dxf.elevation
        else:
            vertices = [v.dxf for v in entity.vertices if not v.dxf.flags & _SPLINE_FRAME_VERTEX]
            self._count(len(entity.vertices) - len(vertices))
            if entity.is_3d_polyline:
                path = [vertex.location for vertex in vertices]
                self._add_path(path + path[:1] * entity.is_closed, matrix)
                return
            corners = [(v.location.x, v.location.y, v.bulge) for v in vertices]
            # Some programs put the height on the vertices instead of on the polyline.
            height = entity.dxf.elevation.z or (vertices[0].location.z if vertices else 0.0)
        edges = [
            Stroke(complex(x, y), complex(next_x, next_y), 4 * math.atan(bulge))
            for (x, y, bulge), (next_x, next_y, _) in pairwise(
                corners + corners[:1] * entity.is_closed
            )
        ]
        ocs = entity.ocs()
        edges = [half for edge in edges for half in edge.halves_if_long()]
        self._add_flat(edges, (ocs.uz * height, ocs.ux, ocs.uy), matrix)
        if edges and entity.has_width:
            self.ignored["polyline width"] += 1
            scale = matrix.transform_direction(ocs.ux).magnitude
            self.widths.append((_polyline_width(entity) * scale, self.heights[-1][1]))

    def _add_arc(self, start: float, end: float, axes: Sequence[Any], matrix: Any) -> None:
        sweep = (end - start) % math.tau
        if abs(end - start) > 6 and sweep < 1e-3:  # a full turn, perhaps rounded up
            sweep = math.tau
        if not sweep:
            raise error_at(
                self._place(axes[:1], matrix).tolist(),
                "the arc around {places} starts and ends at the same angle, so it could be a full "
                "turn or nothing. Delete it, or draw it as a circle or an ellipse.",
            )
        self._add_flat(unit_arc(start, sweep), axes, matrix)

    def _add_flat(self, edges: Sequence[Stroke], axes: Sequence[Any], matrix: Any) -> None:
        """Edges in a plane of their own, given by its origin and its two unit vectors."""
        self._count(len(edges))
        origin, *directions = axes
        across, up = (complex(*matrix.transform_direction(axis).vec2) for axis in directions)
        handedness = 1 if (up * across.conjugate()).imag > 0 else -1
        keeps_circles = abs(up - 1j * handedness * across) <= 1e-7 * abs(across)
        for edge in edges:
            spots = (edge.start, edge.middle, edge.end)
            vertices = (origin + directions[0] * p.real + directions[1] * p.imag for p in spots)
            start, _, end = self._place(vertices, matrix).tolist()
            if abs(edge.sweep) < 1e-9 or not edge.chord:
                self.edges.append(Stroke(start, end))
            elif keeps_circles:
                self.edges.append(Stroke(start, end, handedness * edge.sweep))
            else:
                round_ = sample_arc(edge)
                self._count(len(round_.points))
                offsets, tangents = (
                    across * values.real + up * values.imag
                    for values in (round_.points - edge.start, round_.tangents)
                )
                self.curves.append(Curve(start + offsets, tangents))

    def _add_spline(self, entity: Any, matrix: Any) -> None:
        dxf, count = entity.dxf, len(entity.control_points)
        self._count(count or len(entity.fit_points))
        if count:
            controls, degree = self._place(entity.control_points, matrix), dxf.degree
            if not 0 < degree <= _HIGHEST_DEGREE:
                raise ValueError("degree out of range")
            even = np.clip(np.arange(count + degree + 1.0), degree, count)
            knots = np.array(entity.knots) if len(entity.knots) else even
            weights = np.array(entity.weights) if len(entity.weights) else np.ones(count)
            if knots.size != even.size or weights.size != count or not (weights > 0).all():
                raise ValueError("knots or weights do not suit the control points")
        else:
            # Fit points are joined in the block's own plane: stretching changes their spacing.
            self._place(entity.fit_points, matrix)
            first, last = (
                complex(*dxf.get(name).vec2) if dxf.hasattr(name) else None
                for name in ("start_tangent", "end_tangent")
            )
            through = np.array([complex(x, y) for x, y, _ in entity.fit_points])
            local, knots = spline_through(through, entity.closed, first, last)
            height = entity.fit_points[0][2]
            controls = self._place([(p.real, p.imag, height) for p in local], matrix)
            weights, degree = np.ones(controls.size), 3
        curve = sample_spline(controls, weights, knots, degree)
        if not np.isfinite([curve.points, curve.tangents]).all():
            raise ValueError("spline out of range")
        self.curves.append(curve)


def _polyline_width(polyline: Any) -> float:
    dxf = polyline.dxf
    if polyline.dxftype() == "LWPOLYLINE":
        return float(max(dxf.const_width, *map(max, polyline.get_points("se"))))
    own = (max(vertex.dxf.start_width, vertex.dxf.end_width) for vertex in polyline.vertices)
    return float(max(dxf.default_start_width, dxf.default_end_width, *own))
