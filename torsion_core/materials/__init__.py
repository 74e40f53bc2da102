"""Materials: the listed grades, a design's own values on top of them, and their names."""

from torsion_core.materials.material import (
    PRESETS,
    Material,
    allowable_shear_from,
    shear_modulus_from,
)
from torsion_core.materials.names import find_preset, other_names

__all__ = [
    "PRESETS",
    "Material",
    "allowable_shear_from",
    "find_preset",
    "other_names",
    "shear_modulus_from",
]
