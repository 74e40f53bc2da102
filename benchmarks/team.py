"""Thirty browsers on one local server, each editing its own design and fetching reports."""

import io
import threading
from contextlib import ExitStack

import psutil
from playwright.sync_api import Page, expect
from pypdf import PdfReader

import torsion_core as tc
from benchmarks import rig
from torsion_core.design import Document
from torsion_core.files.document import Path, put
from torsion_core.files.link import write_link
from torsion_core.presentation.figures import key_figures

VIEWERS, ROUNDS = 30, 8
_PATIENCE = 180_000
_KEYWAY = {"key_width": "14 mm", "key_depth": "5.5 mm", "corner_radius": "0.4 mm"}


def _design(viewer: int) -> tuple[Document, Path]:
    """A viewer's design, and the place of the diameter that it edits."""
    name = ("servo_shaft", "motor_coupling_pump", "lightest_tube", "line_shaft", "servo_shaft")
    document = tc.load(rig.ROOT / "examples" / f"{name[viewer % 5]}.json").to_dict()
    document["name"] = f"Viewer {viewer} alone"
    if document["kind"] == "stepped":
        return document, ("segments", 0, "section", "diameter")
    section = {"shape": "keyed", **_KEYWAY} if viewer % 5 == 4 else {"shape": "solid"}
    document |= {"solve_for": "twist", "section": section | {"diameter": "50 mm"}}
    return document, ("section", "diameter")


def measure() -> dict[str, str]:
    designs = [_design(viewer) for viewer in range(VIEWERS)]
    with rig.chromium() as browser, rig.serve() as server:
        process, samples, done = psutil.Process(server.pid), [0], threading.Event()

        def sample() -> None:
            while not done.wait(0.05):
                samples.append(process.memory_info().rss)

        threading.Thread(target=sample, daemon=True).start()
        pages = []
        for document, _ in designs:
            pages.append(page := browser.new_page())
            page.set_default_timeout(_PATIENCE)
            page.goto(write_link(tc.load(document), server.address) or "")
            page.get_by_role("textbox", name="Diameter", exact=True).wait_for()
        after_rounds = []
        for turn in range(ROUNDS):
            _round(pages, designs, turn)
            after_rounds.append(samples[-1])
        done.set()
    return {
        f"{VIEWERS} viewers": f"{VIEWERS * ROUNDS} edits and reports, each its viewer's own",
        "Server memory, peak": f"{max(samples) / 1e6:.0f} MB",
        "After each round": ", ".join(f"{size / 1e6:.0f}" for size in after_rounds) + " MB",
    }


def _round(pages: list[Page], designs: list[tuple[Document, Path]], turn: int) -> None:
    """Everyone edits before anyone is waited for; then the same with the reports."""
    for viewer, (page, (document, place)) in enumerate(zip(pages, designs, strict=True)):
        diameter = f"{66 + viewer + turn / 10}"
        put(document, place, f"{diameter} mm")
        field = page.get_by_role("textbox", name="Diameter", exact=True)
        field.fill(diameter)
        field.press("Enter")
    wanted = []
    for page, (document, _) in zip(pages, designs, strict=True):
        result = tc.analyze(tc.load(document))
        wanted.append([one.show(result.design.units) for one in key_figures(result).values()])
        expect(page.get_by_test_id("stMetricValue")).to_have_text(wanted[-1], timeout=_PATIENCE)
        page.get_by_role("button", name="Share").click()
    with ExitStack() as waiting:
        downloads = [waiting.enter_context(page.expect_download()) for page in pages]
        for page in pages:
            page.get_by_role("button", name="PDF report").click()
    for page, download, figures, (document, _) in zip(
        pages, downloads, wanted, designs, strict=True
    ):
        text = PdfReader(io.BytesIO(download.value.path().read_bytes())).pages[0].extract_text()
        if not all(words in text for words in (document["name"], *figures)):
            raise AssertionError(f"{document['name']} got another report: {text[:300]}")
        expect(page.get_by_test_id("stException")).to_have_count(0)
        page.keyboard.press("Escape")
