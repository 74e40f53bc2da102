"""From starting the server to the first result in a new browser, against the bare page."""

import statistics
import time
from pathlib import Path

from playwright.sync_api import Browser

from benchmarks import rig
from benchmarks.response import BARE

_STARTS = 11


def _cold_start(browser: Browser, script: Path, path: str) -> float:
    page = browser.new_page(viewport={"width": 1366, "height": 768})
    start = time.perf_counter()
    with rig.serve(script) as server:
        page.goto(f"{server.address}/{path}")
        page.wait_for_function(
            "document.querySelector('[data-testid=stMetricValue]')?.textContent", polling=20
        )
        seconds = time.perf_counter() - start
        page.close()
    return seconds


def measure() -> dict[str, str]:
    app = rig.ROOT / "app.py"
    starts = ((BARE, ""), (app, "single_shaft"), (app, "stepped_shaft"))
    with rig.chromium() as browser:
        rounds = [[_cold_start(browser, *one) for one in starts] for _ in range(_STARTS)]
    floor, *pages = map(statistics.median, zip(*rounds, strict=True))
    return {
        name: f"{seconds:.1f} s; bare page {floor:.1f} s ({seconds / floor:.2f}×)"
        for name, seconds in zip(("Single shaft", "Stepped shaft"), pages, strict=True)
    }
