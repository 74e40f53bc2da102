"""Cross-sections: geometry -> area, J, peak stress per torque, outline."""

from torsion_core.sections.base import Section
from torsion_core.sections.closed_form import Box, Ellipse, Rectangle, Triangle
from torsion_core.sections.round import Hollow, Solid

# In the order of the picker: common shapes first.
_ALL: tuple[type[Section], ...] = (Solid, Hollow, Rectangle, Box, Ellipse, Triangle)
SHAPES = {shape.shape: shape for shape in _ALL}
