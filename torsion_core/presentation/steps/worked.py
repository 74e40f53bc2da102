"""The worked steps of any result."""

from dataclasses import replace

from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.analysis.result import Result
from torsion_core.analysis.single import SingleResult
from torsion_core.analysis.stepped import SteppedResult
from torsion_core.presentation.steps.single import single_steps
from torsion_core.presentation.steps.stepped import stepped_steps
from torsion_core.presentation.steps.working import Step


def worked_steps(result: Result) -> list[Step]:
    if isinstance(result, SingleResult):
        return single_steps(result)
    if isinstance(result, SteppedResult):
        return stepped_steps(result)
    assert isinstance(result, ComparisonResult)
    chosen = result.lightest or result.materials[0]
    first, *rest = single_steps(chosen)
    return [replace(first, title=f"Worked for {chosen.name}. {first.title}"), *rest]
