"""The time to make a PDF, once the first has loaded the libraries."""

import statistics
import timeit
from functools import partial

import torsion_core as tc
from benchmarks.rig import ROOT
from torsion_core.presentation.report.pdf import write_report


def measure() -> dict[str, str]:
    seconds = {}
    for path in sorted((ROOT / "examples").glob("*.json")):
        document, runs = tc.load(path).to_dict(), []
        for run in range(4):  # Typst remembers what it has set, so each is another shaft
            result = tc.analyze(tc.load(document | {"limits": {"safety_factor": 2 + run / 10}}))
            runs.append(timeit.timeit(partial(write_report, result), number=1))
        seconds[path.stem] = statistics.median(runs[1:])
    return {
        "PDF of an example, warm": f"{min(seconds.values()):.2f} to {max(seconds.values()):.2f} s"
    }
