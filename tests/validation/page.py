"""Write docs/validation.md: each reference, our value and the error."""

from tests.designs import ROOT
from tests.validation.references import GROUPS
from torsion_core.units.formatting import DisplayUnits, format_number

PAGE = ROOT / "docs" / "validation.md"
_INTRODUCTION = """# Validation

`make validation` writes this page from `tests/validation/references.py`, and `make test` holds
every row to its tolerance.
"""


def _row(reference):
    ours, units = reference.ours(), DisplayUnits()
    expected, found = (
        units.given(value, reference.kind, reference.unit) for value in (reference.expected, ours)
    )
    error = f"{100 * abs(ours / reference.expected - 1):.3f} %"
    allowed = format_number(max(100 * reference.tolerance, 0.001), figures=2, trim=True)
    return f"| {reference.name} | {expected} | {found} | {error} | ≤ {allowed} % |"


def main():
    parts = [_INTRODUCTION]
    for title, (source, references) in GROUPS.items():
        heading = "| Case | Reference | Ours | Error | Allowed |\n|---|--:|--:|--:|--:|"
        parts.append("\n".join([f"## {title}\n\n{source}\n", heading, *map(_row, references), ""]))
    PAGE.write_text("\n".join(parts), encoding="utf-8")


if __name__ == "__main__":
    main()
