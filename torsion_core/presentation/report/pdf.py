"""Typeset the report."""

import json
import threading
from functools import cache
from pathlib import Path
from typing import Any

from torsion_core.analysis.result import Result
from torsion_core.presentation.report.content import report_content

_ONE_AT_A_TIME = threading.Lock()
"""The compiler is shared, and taking turns also caps the memory that reports can claim."""


def write_report(result: Result, link: str | None = None) -> bytes:
    with _ONE_AT_A_TIME:
        # Passed as data, never as markup, so nothing that a user typed can run as Typst code.
        content = json.dumps(report_content(result, link))
        pdf: bytes = _compiler().compile(sys_inputs={"content": content}, pdf_tags=False)
    return pdf


@cache
def _compiler() -> Any:
    import typst

    return typst.Compiler(Path(__file__).with_name("report.typ"))
