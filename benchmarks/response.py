"""From Enter to the finished page, against a bare Streamlit page in the same run."""

import json
import statistics
from pathlib import Path

from playwright.sync_api import Page

from benchmarks import rig
from torsion_core.files.link import write_token

BARE = Path(__file__).with_name("bare.py")
_EDITS = 21
# Each time is taken at the first frame that can show the change.
_WATCH = """() => {
  const times = (window.times = {});
  const mark = (name) => requestAnimationFrame(() => (times[name] = performance.now()));
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    Object.assign(times, {enter: performance.now(), figure: 0, finished: 0});
  }, true);
  const observer = new MutationObserver((changes) => {
    const inside = (selector) => changes.some(({target}) =>
      (target.closest ? target : target.parentElement)?.closest(selector));
    const figure = inside('[data-testid="stMetricValue"]');
    if (figure) mark("figure");
    if (figure || inside("svg.marks, .drawing, .pictures, .st-key-verdict p, td")
        || changes.some(({addedNodes}) => [...addedNodes].some((node) => node.ownerSVGElement)))
      mark("finished");
  });
  const hosts = [...document.querySelectorAll("*")].filter((element) => element.shadowRoot);
  for (const root of [document, ...hosts.map((host) => host.shadowRoot)])
    observer.observe(root, {subtree: true, childList: true, characterData: true, attributes: true});
}"""


def edit(page: Page, text: str, label: str = "Diameter") -> tuple[float, float]:
    """Milliseconds to the new figures, and to the last change of a figure, drawing or chart."""
    field = page.get_by_role("textbox", name=label, exact=True)
    field.fill(text)
    page.wait_for_timeout(100)
    field.press("Enter")
    page.wait_for_timeout(400)  # asking the page how far it is would slow it down
    page.wait_for_function("window.times.figure", polling=200)
    rig.settle(page)
    times = page.evaluate("window.times")
    return times["figure"] - times["enter"], times["finished"] - times["enter"]


def watch(page: Page, address: str) -> Page:
    page.goto(address)
    rig.settle(page)
    page.evaluate(_WATCH)
    return page


def cases() -> dict[str, tuple[str, str, float, float]]:
    """The path, the field to edit, its first value and the step from one edit to the next."""
    example = (rig.ROOT / "examples" / "countershaft.json").read_text(encoding="utf-8")
    countershaft = f"stepped_shaft?d={write_token(json.loads(example))}"
    return {
        "Single shaft": ("single_shaft", "Diameter", 51, 1),
        "Material comparison": ("material_comparison", "Diameter", 51, 1),
        "Stepped shaft, a load": ("stepped_shaft", "Torque of load 1", 1510, 10),
        "Stepped shaft, a diameter and its notch": ("stepped_shaft", "Diameter", 61, 1),
        "Countershaft, the load": (countershaft, "Power of Wheel", 12.1, 0.1),
        "Countershaft, a diameter and its notch": (countershaft, "Diameter", 40.1, 0.1),
    }


def measure() -> dict[str, str]:
    figures: dict[str, str] = {}
    with rig.chromium() as browser, rig.serve() as server, rig.serve(BARE) as bare:
        page, floor_page = (browser.new_page(viewport={"width": 1366, "height": 768}) for _ in "12")
        watch(floor_page, bare.address)
        for name, (path, label, first, step) in cases().items():
            watch(page, f"{server.address}/{path}")
            floors, times = [], []
            for count in range(_EDITS):  # in turn, so that both meet the same machine
                floors.append(edit(floor_page, f"{count}.{len(figures)}")[1])
                times.append(edit(page, f"{first + count * step:g}", label))
            floor = statistics.median(floors)
            figure, finished = map(statistics.median, zip(*times, strict=True))
            figures[name] = (
                f"figures {figure:.0f} ms, finished {finished:.0f} ms; "
                f"bare page {floor:.0f} ms ({finished / floor:.1f}×)"
            )
    return figures
