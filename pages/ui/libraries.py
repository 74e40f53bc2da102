"""What the first result does not need, and takes longer to load than that result to find.

A page imports these inside the functions that use them, which all run after `load`.
"""

import gc
from functools import cache
from importlib import import_module

from torsion_core.memory import keep_lean
from torsion_core.turns import IMPORTING

_LATE = (
    "pandas",
    "pyarrow",
    "torsion_core.presentation.charts.layouts",
    "pages.ui.forms.drawing",
    "pages.ui.share",
    "pages.ui.tables.importer",
    "pages.ui.tables.parts",
)

keep_lean()  # before any of them, or another viewer's thread, claims memory


@cache
def load() -> None:
    """Every page calls this before its first widget, table or chart.

    Streamlit and Altair look for pandas themselves, and fail if another thread has it half loaded.
    """
    with IMPORTING:
        for name in _LATE:
            import_module(name)
    gc.freeze()  # or every full collection walks through all the libraries, in someone's edit
