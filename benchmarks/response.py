"""From Enter to the new figure and the redrawn charts, against a bare Streamlit page."""

import statistics
import time
from pathlib import Path

from playwright.sync_api import Page

from benchmarks import rig

_EDITS = 21
_PAGES = {
    "Single shaft": "single_shaft",
    "Stepped shaft": "stepped_shaft",
    "Material comparison": "material_comparison",
}
# Each time is taken at the first frame that can show the change.
_WATCH = """() => {
  const times = (window.times = {});
  const mark = (name) => requestAnimationFrame(() => (times[name] = performance.now()));
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    Object.assign(times, {enter: performance.now(), metric: 0, charts: 0});
  }, true);
  new MutationObserver((changes) => {
    const inside = (selector) => changes.some(({target}) =>
      (target.closest ? target : target.parentElement)?.closest(selector));
    if (inside('[data-testid="stMetricValue"]')) mark("metric");
    if (inside("svg.marks")) mark("charts");
  }).observe(document, {subtree: true, childList: true, characterData: true, attributes: true});
}"""


def edit(page: Page, text: str, label: str = "Diameter") -> tuple[float, float]:
    """Milliseconds to the last change of a metric, and of a chart."""
    field = page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    page.wait_for_timeout(100)
    field.press("Enter")
    page.wait_for_function("window.times.metric", polling=200)
    rig.settle(page)
    times = page.evaluate("window.times")
    return times["metric"] - times["enter"], times["charts"] - times["enter"]


def watch(page: Page, address: str) -> Page:
    page.goto(address)
    rig.settle(page)
    page.evaluate(_WATCH)
    return page


def measure() -> dict[str, str]:
    figures = {}
    with rig.chromium() as browser:
        page, floor_page = (browser.new_page(viewport={"width": 1366, "height": 768}) for _ in "12")
        start = time.perf_counter()
        with rig.serve() as server, rig.serve(Path(__file__).with_name("bare.py")) as bare:
            page.goto(f"{server.address}/single_shaft")
            page.get_by_test_id("stMetricValue").first.wait_for()
            figures["Cold start to the first result"] = f"{time.perf_counter() - start:.1f} s"
            watch(floor_page, bare.address)
            for name, path in _PAGES.items():
                watch(page, f"{server.address}/{path}")
                floors, times = [], []
                for step in range(_EDITS):  # in turn, so that both meet the same machine
                    floors.append(edit(floor_page, f"{61 + step}.{len(figures)}")[0])
                    times.append(edit(page, f"{61 + step}"))
                floor = statistics.median(floors)
                metric, charts = map(statistics.median, zip(*times, strict=True))
                figures[name] = (
                    f"figure {metric:.0f} ms ({metric / floor:.1f}×), charts {charts:.0f} ms "
                    f"({charts / floor:.1f}×); bare page {floor:.0f} ms"
                )
    return figures
