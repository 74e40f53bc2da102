"""Results as text to copy, as spreadsheets, and under a safe file name."""

import re
from contextlib import suppress

from torsion_core.analysis.comparison import ComparisonResult
from torsion_core.analysis.result import Result
from torsion_core.design import Design, SteppedDesign
from torsion_core.errors import InputError
from torsion_core.files.tables import segment_rows, to_csv, to_xlsx
from torsion_core.presentation import tables
from torsion_core.presentation.labels import KIND_TITLES, one_line
from torsion_core.presentation.tables import Table
from torsion_core.presentation.verdict import verdict

_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|com\d|lpt\d", re.IGNORECASE)


def title(design: Design) -> str:
    return one_line(design.name) or KIND_TITLES[design.kind]


def file_name(design: Design, ending: str) -> str:
    stem = re.sub(r"\W+", "-", design.name)[:60].strip("-_") or f"{design.kind}-shaft"
    return f"{stem}-shaft{ending}" if _WINDOWS_DEVICES.fullmatch(stem) else stem + ending


def results_text(result: Result) -> str:
    shown = [tables.inputs_table(result.design), tables.figures_table(result)]
    if result.checks and not isinstance(result, ComparisonResult):
        shown.append(tables.checks_table(result))
    blocks = [f"{title(result.design)}\n{one_line(str(verdict(result)))}"]
    blocks += ["\n".join(table.lines()) for table in shown + tables.detail_tables(result)]
    if result.notes:
        blocks.append("\n".join(f"Note: {one_line(note)}" for note in result.notes))
    return "\n\n".join(blocks)


def export_tables(result: Result) -> list[Table]:
    """Every table with numbers as numbers; a stepped shaft's own segments come first."""
    found = tables.detail_tables(result)
    if not isinstance(result, ComparisonResult):
        found.append(tables.figures_as_numbers(result))
    if isinstance(result.design, SteppedDesign):
        with suppress(InputError):  # an outline too long for a cell travels in the design file
            found.insert(0, Table("Segments", *segment_rows(result.design.to_dict())))
    return found


def results_csv(result: Result) -> bytes:
    """A row for each segment or material, or one for a single shaft."""
    table = (tables.detail_tables(result) or [tables.figures_as_numbers(result)])[0]
    return to_csv(table.headings, table.rows)


def workbook(result: Result) -> bytes:
    notes = Table("Notes", ["Note"], [[text] for text in (str(verdict(result)), *result.notes)])
    sheets = [*export_tables(result), notes]
    return to_xlsx({table.title: (table.headings, table.rows) for table in sheets})
