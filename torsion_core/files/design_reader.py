"""Document -> Design. Files, links, examples, tables and the pages all come through here."""

import json
from dataclasses import replace
from typing import Any

from torsion_core.design import DEFAULT_SAFETY_FACTOR, ComparisonDesign, Design, Limits
from torsion_core.files.entries import Entries
from torsion_core.files.schema import FORMAT, MAX_NOTES
from torsion_core.files.single_reader import (
    COMPARISON_KEYS,
    SINGLE_KEYS,
    read_comparison,
    read_single,
)
from torsion_core.files.stepped_reader import STEPPED_KEYS, read_stepped
from torsion_core.units.formatting import DisplayUnits
from torsion_core.units.kinds import LENGTH, SIZE, STIFFNESS, System, system_of

_COMMON_KEYS = ("format", "kind", "name", "author", "notes", "units", "limits")
KINDS: dict[str, tuple[Any, tuple[str, ...]]] = {
    "single": (read_single, SINGLE_KEYS),
    "stepped": (read_stepped, STEPPED_KEYS),
    "comparison": (read_comparison, COMPARISON_KEYS),
}


def read_design(document: object) -> Design:
    entries = Entries(document, "", {})
    _require_known_format(entries)
    read_kind, keys = KINDS[entries.choice("kind", KINDS)]
    entries.allow(*_COMMON_KEYS, *keys)
    common = {
        "source": "",
        "name": entries.text("name"),
        "author": entries.text("author"),
        "notes": entries.text("notes", MAX_NOTES),
        "limits": _read_limits(entries.child("limits")),
        # Fills as reading goes on, so that a message can already use the units met so far.
        "units": DisplayUnits(chosen=entries.units_seen),
    }
    design: Design = read_kind(entries, common)
    settled: dict[str, Any] = {
        "source": json.dumps(document, ensure_ascii=False, default=dict),
        "units": _display_units(entries),
    }
    if isinstance(design, ComparisonDesign):
        settled["candidates"] = tuple(replace(one, **settled) for one in design.candidates)
    return replace(design, **settled)


def _require_known_format(entries: Entries) -> None:
    version = entries.values.get("format")
    number = version if isinstance(version, int | float) and not isinstance(version, bool) else 0
    if number > FORMAT:
        raise entries.error(
            "format",
            f"this design uses a later format than {FORMAT}, the newest this version reads. "
            "Update the dashboard to open it.",
        )
    if number != FORMAT:
        cause = "is missing" if version is None else "is not a known version"
        raise entries.error("format", f'{cause}. A design file starts with "format": {FORMAT}.')


def _read_limits(entries: Entries) -> Limits:
    entries.allow("safety_factor", "twist", "twist_rate")
    return Limits(
        entries.number("safety_factor", 1, 100, DEFAULT_SAFETY_FACTOR),
        entries.optional("twist"),
        entries.optional("twist_rate"),
    )


def _display_units(entries: Entries) -> DisplayUnits:
    # One coupling's catalogue unit should not set the unit of every stiffness.
    chosen = {kind: unit for kind, unit in entries.units_seen.items() if kind is not STIFFNESS}
    apparent = system_of(chosen.get(SIZE) or chosen[LENGTH])
    system: System = "US" if entries.choice("units", ("SI", "US"), apparent) == "US" else "SI"
    return DisplayUnits(system, chosen)
