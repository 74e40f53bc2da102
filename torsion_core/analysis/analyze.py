"""`analyze`: the right analysis for each kind of design."""

from torsion_core.analysis.comparison import analyze_comparison
from torsion_core.analysis.result import Result
from torsion_core.analysis.single import analyze_single
from torsion_core.analysis.stepped import analyze_stepped
from torsion_core.design import ComparisonDesign, Design, SingleDesign, SteppedDesign


def analyze(design: Design) -> Result:
    """The figures, checks and notes of a design from `load`."""
    match design:
        case SingleDesign():
            return analyze_single(design)
        case SteppedDesign():
            return analyze_stepped(design)
        case ComparisonDesign():
            return analyze_comparison(design)
    raise TypeError(f"analyze takes a Design from load(), not {type(design).__name__}")
