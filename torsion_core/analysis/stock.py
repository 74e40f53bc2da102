"""Stock bar sizes."""

import math

from torsion_core.units.kinds import System

_INCH = 0.0254
_MILLIMETRES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 32, 35)
# (up to, in steps of)
_MILLIMETRE_STEPS = ((1, 0.1), (130, 5), (200, 10), (400, 20), (math.inf, 50))
_INCH_STEPS = ((1 / 8, 1 / 64), (1, 1 / 16), (3, 1 / 8), (6, 1 / 4), (12, 1 / 2), (math.inf, 1))


def next_stock_size(size: float, system: System) -> float:
    """The smallest stock size that is at least `size`, both in metres."""
    unit, steps = (1e-3, _MILLIMETRE_STEPS) if system == "SI" else (_INCH, _INCH_STEPS)
    needed = size / unit * (1 - 1e-12)
    if system == "SI" and _MILLIMETRES[0] < needed <= _MILLIMETRES[-1]:
        return next(stock for stock in _MILLIMETRES if stock >= needed) * unit
    step = next(step for top, step in steps if needed <= top)
    return math.ceil(needed / step) * step * unit
