"""Thirty viewers on one local server, each editing its own design and fetching reports.

Beside them, others open the heaviest designs that are allowed.
"""

import cmath
import io
import json
import math
import statistics
import threading
import time
from collections.abc import Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing
from functools import partial
from itertools import count

import psutil
from pypdf import PdfReader

import torsion_core as tc
from benchmarks import rig
from benchmarks.size import long_shaft
from benchmarks.viewer import Viewer
from torsion_core.design.base import Document
from torsion_core.design.document import Place, put
from torsion_core.files.link import PAGE_PATHS, write_link
from torsion_core.presentation.content import key_figures

VIEWERS, WAVES, EDITS, OUTLINES = 30, 8, 6, 2
_EXAMPLES = sorted((rig.ROOT / "examples").glob("*.json"))
_LABELS = {"mm": "Diameter", "N·m/arcmin": "Stiffness, right end"}
_KEYED = {"shape": "keyed", "key_width": "14 mm", "key_depth": "5.5 mm", "corner_radius": "0.4 mm"}


def measure() -> dict[str, str]:
    with rig.serve() as server, ThreadPoolExecutor(VIEWERS + OUTLINES) as pool:
        return _waves(server, pool) | _beside_long_work(server.address, pool)


def _waves(server: rig.Server, pool: ThreadPoolExecutor) -> dict[str, str]:
    process, sizes, done = psutil.Process(server.pid), [0], threading.Event()
    numbers = count()

    def sample() -> None:
        while not done.wait(0.01):
            sizes.append(process.memory_info().rss)

    def solve_outlines() -> None:
        _open(
            server.address, "single", (_perforated(next(numbers)) for _ in iter(done.is_set, True))
        )

    threading.Thread(target=sample, daemon=True).start()
    solvers = [pool.submit(solve_outlines) for _ in range(OUTLINES)]
    peaks: list[int] = []
    waits: list[float] = []
    try:
        for wave in range(WAVES):
            first, team = len(sizes), range(wave * VIEWERS, (wave + 1) * VIEWERS)
            waits += pool.map(partial(_visit, server.address), team)
            peaks.append(max(sizes[first:]))
    finally:
        done.set()
    for solver in solvers:
        solver.result()
    visits = VIEWERS * WAVES
    return {
        f"{WAVES} waves of {VIEWERS} viewers": (
            f"{visits * EDITS:,} edits, {visits} reports, {next(numbers)} intricate outlines"
        ),
        "An edit while all edit at once, median": f"{statistics.median(waits):.1f} s",
        "Server memory, peak of each wave": ", ".join(f"{one / 1e6:.0f}" for one in peaks) + " MB",
    }


def _beside_long_work(address: str, pool: ThreadPoolExecutor) -> dict[str, str]:
    """One viewer edits a keyed shaft, which takes a small mesh each time, twice a second."""
    document, *_ = _design([one.stem for one in _EXAMPLES].index("driveshaft"))
    diameters = (f"{60 + number / 100:.2f}" for number in count())
    with closing(Viewer(write_link(tc.load(document), address) or "")) as viewer:

        def edit_during(work: Future[None]) -> str:
            start, seconds = time.perf_counter(), []
            while not work.done():
                seconds.append(_timed_edit(viewer, "Diameter", next(diameters)))
                time.sleep(0.5)
            work.result()
            typical, worst = statistics.median(seconds) * 1000, max(seconds) * 1000
            lasted = time.perf_counter() - start
            return f"median {typical:.0f} ms, worst {worst:.0f} ms, over {lasted:.0f} s"

        heavy = {"2,000 distinct fillets": _filleted(), "an intricate outline": _perforated(-1)}
        return {"An edit alone": edit_during(pool.submit(time.sleep, 8))} | {
            f"An edit beside {name}": edit_during(pool.submit(_open, address, one["kind"], [one]))
            for name, one in heavy.items()
        }


def _perforated(number: int) -> Document:
    """200 holes, nearly 5,000 vertices and about 22,000 elements. No two are the same shape."""
    holes = [
        [
            complex(hole % 15 - 7, hole // 15 - 7) * 6
            + cmath.rect(2, corner * math.tau / 24 + hole)
            for corner in range(24)
        ]
        for hole in range(200)
    ]
    half = 50 + number / 20
    section = {
        "shape": "outline",
        "unit": "mm",
        "outer": [[-half, -half], [half, -half], [half, half], [-half, half]],
        "holes": [[[point.real, point.imag] for point in hole] for hole in holes],
    }
    shaft = tc.load(rig.ROOT / "examples" / "driveshaft.json").to_dict()
    return shaft | {"solve_for": "twist", "section": section}


def _filleted() -> Document:
    shaft = long_shaft(2000)
    return shaft | {"segments": [one | {"fillet": "1 mm"} for one in shaft["segments"]]}


def _open(address: str, kind: str, documents: Iterable[Document]) -> None:
    """One viewer opens each in turn. One that is refused after its last round is as heavy."""
    with closing(Viewer(f"{address}/{PAGE_PATHS[kind]}")) as viewer:
        for document in documents:
            before = viewer.metrics
            viewer.open_file(json.dumps(document).encode())
            if viewer.metrics in ([], before) and "does not settle" not in viewer.alerts:
                raise AssertionError(f"A heavy design did not open: {viewer.alerts}")


def _timed_edit(viewer: Viewer, label: str, text: str) -> float:
    start = time.perf_counter()
    viewer.type(label, text)
    return time.perf_counter() - start


def _design(number: int) -> tuple[Document, Place, str]:
    """A viewer's design, and the place and unit of the number that it edits."""
    example = _EXAMPLES[number % len(_EXAMPLES)]
    document = tc.load(example).to_dict()
    document["name"] = f"Viewer {number} alone"
    if example.stem == "servo_axis":
        return document, ("segments", 0, "stiffness"), "N·m/arcmin"
    if document["kind"] == "stepped":
        return document, ("segments", 0, "section", "diameter"), "mm"
    section = _KEYED if example.stem == "driveshaft" else {"shape": "solid"}
    document["section"] = section | {"diameter": "50 mm"}
    if document.get("solve_for") == "size":
        document["solve_for"] = "twist"
    return document, ("section", "diameter"), "mm"


def _visit(address: str, number: int) -> float:
    """Raises unless every figure and the report are this viewer's own. Gives an edit's seconds."""
    document, place, unit = _design(number)
    with closing(Viewer(write_link(tc.load(document), address) or "")) as viewer:
        seconds, steps = [], []
        for edit in range(EDITS):
            text = f"{66 + number / 10 + edit / 100:.2f}"
            seconds.append(_timed_edit(viewer, _LABELS[unit], text))
            result = tc.analyze(tc.load(put(document, place, f"{text} {unit}")))
            steps.append([one.show(result.design.units) for one in key_figures(result).values()])
            _require_figures(viewer, steps[-1])
        viewer.press("Undo")
        _require_figures(viewer, figures := steps[-2])
        text = PdfReader(io.BytesIO(viewer.download("PDF report"))).pages[0].extract_text()
    if not all(words in text for words in (document["name"], *figures)):
        raise AssertionError(f"Viewer {number} got another report: {text[:300]}")
    return statistics.median(seconds)


def _require_figures(viewer: Viewer, figures: list[str]) -> None:
    if viewer.metrics[: len(figures)] != figures:
        raise AssertionError(f"A viewer saw {viewer.metrics}, not {figures}.")
