"""A section's outline from a DXF drawing.

The bytes become a document, its visible entities a sketch of edges and curves, the curves tangent
arcs, the edges closed contours, and the contours one body with holes. Whatever is left out or
mended on the way is listed, and anything doubtful is refused with its place.
"""

from torsion_core.files.dxf.drawing import Drawing, read_dxf
from torsion_core.files.dxf.problems import DrawingError

__all__ = ["Drawing", "DrawingError", "read_dxf"]
